#include "statics/estimate.h"

#include <float.h>
#include <stdlib.h>

#include "base/dense.h"
#include "base/memory.h"

/* A cell's charge spreads its pressure over this share of its clearance at least, since rounding
 * moves a whole corner and not its tiniest cell alone. */
static const double least_pressed_length = 1e-3;

/* Roundings of the result in any solve, of a coordinate under pressure, and of a matrix entry: a
 * sum of many terms, half a last place, and a short quadrature. BENCH=honesty checks them. */
static const double plain_roundings = 100, pressure_roundings = 0.5, entry_roundings = 4;

enum { MODES_AT_ONCE = 32 }; /* enough for BLAS's full speed */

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
            sums->pressure += fabs(charge * dual) / (length > least ? length : least);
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
    /* A plane that is not meshed bears as much pressure as what faces it, at most. */
    const double surfaces = mesh->symmetry.imaged ? 2 : 1;
    const double moved = surfaces * pressure_roundings * DBL_EPSILON + mesh->symmetry.mismatch;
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

eem_status eem_estimate_error(const eem_mesh *mesh, const eem_charges *charges,
                              eem_estimate *estimate, eem_error *error)
{
    const int modes = charges->signals, parities = mesh->symmetry.parity_count;
    const int n = parities * mesh->unknowns, top = parities * EEM_TOP_DEGREES * mesh->count;
    const int panel = modes < MODES_AT_ONCE ? modes : MODES_AT_ONCE;
    const size_t cells = (size_t)mesh->count, entries = (size_t)modes * (size_t)modes;
    const size_t block = (size_t)panel * (size_t)n;
    *estimate = (eem_estimate){.modes = modes,
                               .shares = eem_calloc(cells * (size_t)modes, sizeof(double)),
                               .decays = eem_calloc(cells, sizeof(double))};
    double *volts = eem_calloc(2 * entries + cells + 3 * block, sizeof *volts);
    if (!estimate->shares || !estimate->decays || !volts) {
        free(volts);
        return EEM_NO_MEMORY(error);
    }
    double *top_energy = volts + 2 * entries, *x = top_energy + cells, *y = x + block,
           *r = y + block;
    const eem_status status = find_modes(charges, volts + entries, volts, error);
    for (int first = 0; first < modes && status == EEM_OK; first += panel) {
        const int width = modes - first < panel ? modes - first : panel, depth = first + width;
        const double *own = volts + first;
        eem_multiply('N', 'T', n, width, depth, 1, charges->charges, n, own, modes, 0, x, n);
        eem_multiply('N', 'T', n, width, depth, 1, charges->duals, n, own, modes, 0, y, n);
        eem_multiply('N', 'T', top, width, depth, 1, charges->residuals, top, own, modes, 0, r,
                     top);
        for (int k = 0; k < width; k++)
            add_mode(mesh, (mode){x + k * n, y + k * n, r + k * top}, first + k, top_energy,
                     estimate);
    }
    for (size_t k = 0; k < cells; k++)
        estimate->decays[k] = top_energy[k] / (estimate->decays[k] + DBL_MIN);
    free(volts);
    return status;
}

void eem_estimate_free(eem_estimate *estimate)
{
    free(estimate->shares);
    free(estimate->decays);
    *estimate = (eem_estimate){0};
}
