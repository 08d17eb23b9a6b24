#include "statics/estimate.h"

#include <float.h>
#include <stdlib.h>

#include "base/dense.h"
#include "base/jobs.h"
#include "base/memory.h"
#include "base/threads.h"

/* A cell's charge spreads its pressure over this share of its clearance at least, since rounding
 * moves a whole corner and not its tiniest cell alone. */
static const double least_pressed_length = 1e-3;

/* Roundings of the result in any solve, of a coordinate under pressure, and of a matrix entry: a
 * sum of many terms, half a last place, and a short quadrature. BENCH=honesty checks them. */
static const double plain_roundings = 100, pressure_roundings = 0.5, entry_roundings = 4;

enum { MODES_AT_ONCE = 16 }; /* enough for BLAS, and few enough to stay in the cache */

/* One excitation of unit energy, or one parity of it. */
typedef struct {
    const double *charges, *duals, *residuals;
} mode;

/* Its sums over cells and parities. */
typedef struct {
    double degrees, tails, pressure, charges, duals;
} totals;

static double square(double x)
{
    return x * x;
}

/* What lies beyond the cut has less energy than the last cell before it. Metal faces that run side
 * by side count as one, since rounding moves charge freely between them. */
static double tail_error(const eem_mesh *mesh, const mode *m)
{
    double charges[4] = {0}, duals[4] = {0}, sum = 0;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        if (!cell->ray->endless || cell->to != mesh->reach)
            continue;
        const eem_point way = cell->ray->chord;
        const int direction = 2 * (cimag(way) != 0) + (creal(way) + cimag(way) > 0);
        if (eem_is_metal(cell)) {
            charges[direction] += m->charges[cell->first];
            duals[direction] += m->duals[cell->first];
        } else {
            sum += fabs(m->charges[cell->first] * m->duals[cell->first]);
        }
    }
    for (int direction = 0; direction < 4; direction++)
        sum += fabs(charges[direction] * duals[direction]);
    return sum;
}

/* A plane that is not meshed bears the same pressure as a cell that lies close over it. */
static double pressed_surfaces(const eem_mesh *mesh, const eem_element *element, double length)
{
    const double height = cimag(element->anchor + element->start - mesh->symmetry.centre);
    return mesh->symmetry.imaged && fabs(height) < length ? 2 : 1;
}

static void add_parity(const eem_mesh *mesh, const mode *m, int index, double *top_energy,
                       totals *sums, eem_estimate *estimate)
{
    const int low = mesh->unknowns - EEM_TOP_DEGREES * mesh->count;
    for (int k = 0; k < mesh->count; k++) {
        const eem_cell *cell = mesh->cells + k;
        const double charge = m->charges[cell->first], dual = m->duals[cell->first];
        double share = 0;
        for (int i = 0; i < EEM_TOP_DEGREES; i++) {
            share += fabs(m->duals[cell->top + i] * m->residuals[cell->top + i - low]);
            top_energy[k] += square(m->charges[cell->top + i]);
            if (cell->size - EEM_TOP_DEGREES - 1 - i >= 0)
                estimate->decays[k] +=
                    square(m->charges[cell->first + cell->size - EEM_TOP_DEGREES - 1 - i]);
        }
        estimate->shares[k * estimate->modes + index] += share;
        sums->degrees += share;
        sums->charges += square(charge);
        sums->duals += square(dual);

        /* Moving a surface changes the energy by the electric pressure on it. */
        const double length = eem_abs(cell->element.chord);
        const double least = least_pressed_length * cell->ray->clearance;
        if (eem_is_metal(cell))
            sums->pressure += pressed_surfaces(mesh, &cell->element, length) * fabs(charge * dual) /
                              (length > least ? length : least);
    }
    if (mesh->reach > 0)
        sums->tails += tail_error(mesh, m);
}

static void add_mode(const eem_mesh *mesh, mode m, int index, double *top_energy,
                     eem_estimate *estimate)
{
    totals sums = {0};
    for (int parity = 0; parity < mesh->symmetry.parity_count; parity++) {
        add_parity(mesh, &m, index, top_energy, &sums, estimate);
        m = (mode){m.charges + mesh->unknowns, m.duals + mesh->unknowns,
                   m.residuals + EEM_TOP_DEGREES * mesh->count};
    }
    const double amplification = sqrt(sums.charges * sums.duals);
    const double moved = pressure_roundings * DBL_EPSILON + mesh->symmetry.mismatch;
    const double rounding = DBL_EPSILON * (plain_roundings + entry_roundings * amplification);
    estimate->degrees = fmax(estimate->degrees, sums.degrees);
    estimate->tails = fmax(estimate->tails, sums.tails);
    estimate->amplification = fmax(estimate->amplification, amplification);
    estimate->rounding = fmax(estimate->rounding, rounding + moved * sums.pressure);
}

/* The excitations, as the rows of the inverse of the capacitance's Cholesky factor. */
static eem_status find_modes(const eem_charges *charges, double *factor, double *volts,
                             eem_error *error)
{
    const int n = charges->signals;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++) {
            factor[i + j * n] =
                (charges->capacitance[i + j * n] + charges->capacitance[j + i * n]) / 2;
            volts[i + j * n] = i == j;
            if (!isfinite(factor[i + j * n]))
                return EEM_FAIL(error, EEM_SINGULAR, "the capacitance is not finite");
        }
    const eem_status status = eem_cholesky(n, factor, n, error);
    if (status == EEM_OK)
        eem_lower_solve('N', n, n, factor, n, volts, n);
    return status;
}

/* A panel of modes, with sums of its own so that panels can go to different threads. */
typedef struct {
    eem_estimate estimate; /* it shares the whole's `shares` */
    double *top_energy;
} panel;

typedef struct {
    const eem_mesh *mesh;
    const eem_charges *charges;
    const double *volts;
    panel *panels;
} excitations;

static eem_status add_panel(const void *context, int index, eem_error *error)
{
    const excitations *all = context;
    const eem_mesh *mesh = all->mesh;
    const eem_charges *charges = all->charges;
    const int modes = charges->signals, first = index * MODES_AT_ONCE;
    const int width = modes - first < MODES_AT_ONCE ? modes - first : MODES_AT_ONCE;
    const int n = mesh->symmetry.parity_count * mesh->unknowns, depth = first + width;
    const int top = mesh->symmetry.parity_count * EEM_TOP_DEGREES * mesh->count;
    double *x = malloc((size_t)width * (size_t)(2 * n + top) * sizeof *x);
    if (!x)
        return EEM_NO_MEMORY(error);
    double *y = x + width * n, *r = y + width * n;
    const double *own = all->volts + first;
    eem_multiply('N', 'T', n, width, depth, 1, charges->charges, n, own, modes, 0, x, n);
    eem_multiply('N', 'T', n, width, depth, 1, charges->duals, n, own, modes, 0, y, n);
    eem_multiply('N', 'T', top, width, depth, 1, charges->residuals, top, own, modes, 0, r, top);
    for (int k = 0; k < width; k++)
        add_mode(mesh, (mode){x + k * n, y + k * n, r + k * top}, first + k,
                 all->panels[index].top_energy, &all->panels[index].estimate);
    free(x);
    return EEM_OK;
}

static void join_panels(const panel *panels, int count, int cells, eem_estimate *estimate)
{
    for (const panel *own = panels; own < panels + count; own++) {
        estimate->degrees = fmax(estimate->degrees, own->estimate.degrees);
        estimate->tails = fmax(estimate->tails, own->estimate.tails);
        estimate->amplification = fmax(estimate->amplification, own->estimate.amplification);
        estimate->rounding = fmax(estimate->rounding, own->estimate.rounding);
    }
    for (int k = 0; k < cells; k++) {
        double top = 0, below = DBL_MIN;
        for (const panel *own = panels; own < panels + count; own++) {
            top += own->top_energy[k];
            below += own->estimate.decays[k];
        }
        estimate->decays[k] = top / below;
    }
}

eem_status eem_estimate_error(const eem_mesh *mesh, const eem_charges *charges,
                              eem_estimate *estimate, eem_error *error)
{
    const int modes = charges->signals, count = (modes + MODES_AT_ONCE - 1) / MODES_AT_ONCE;
    const size_t cells = (size_t)mesh->count, entries = (size_t)modes * (size_t)modes;
    *estimate = (eem_estimate){.modes = modes,
                               .shares = eem_calloc(cells * (size_t)modes, sizeof(double)),
                               .decays = eem_calloc(cells, sizeof(double))};
    double *volts = eem_calloc(2 * (entries + (size_t)count * cells), sizeof *volts);
    panel *panels = eem_calloc((size_t)count, sizeof *panels);
    eem_status status = estimate->shares && estimate->decays && volts && panels
                            ? find_modes(charges, volts + entries, volts, error)
                            : EEM_NO_MEMORY(error);
    for (size_t k = 0; k < (size_t)count && status == EEM_OK; k++) {
        double *sums = volts + 2 * (entries + k * cells);
        panels[k] =
            (panel){{.modes = modes, .shares = estimate->shares, .decays = sums}, sums + cells};
    }
    /* With a full matrix, BLAS has the threads. */
    if (status == EEM_OK)
        status = eem_run_jobs(add_panel, &(excitations){mesh, charges, volts, panels}, count,
                              mesh->compressed && !eem_in_parallel(), error);
    if (status == EEM_OK)
        join_panels(panels, count, mesh->count, estimate);
    free(volts);
    free(panels);
    return status;
}

void eem_estimate_free(eem_estimate *estimate)
{
    free(estimate->shares);
    free(estimate->decays);
    *estimate = (eem_estimate){0};
}
