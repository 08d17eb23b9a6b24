#include "statics/estimate.h"

#include <float.h>
#include <stdlib.h>

#include "base/dense.h"
#include "base/memory.h"

/* One excitation of unit energy. */
typedef struct {
    const double *charges, *duals, *residuals;
} mode;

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

static void add_mode(const eem_mesh *mesh, const mode *m, int index, double *top_energy,
                     eem_estimate *estimate)
{
    const int low = mesh->unknowns - EEM_TOP_DEGREES * mesh->count;
    double degrees = 0, pressure = 0, charges = 0, duals = 0;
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
        estimate->shares[k * estimate->modes + index] = share;
        degrees += share;
        charges += square(charge);
        duals += square(dual);

        /* Moving a surface changes the energy by the electric pressure on it. */
        if (eem_is_metal(cell))
            pressure += fabs(charge * dual) /
                        fmax(eem_abs(cell->element.chord), 1e-3 * cell->ray->clearance);
    }
    const double amplification = sqrt(charges * duals);
    estimate->degrees = fmax(estimate->degrees, degrees);
    estimate->tails = fmax(estimate->tails, tail_error(mesh, m));
    estimate->amplification = fmax(estimate->amplification, amplification);
    estimate->rounding =
        fmax(estimate->rounding, DBL_EPSILON * (100 + pressure / 2 + 4 * amplification));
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
    const int modes = charges->signals, n = charges->unknowns, top = EEM_TOP_DEGREES * mesh->count;
    const size_t cells = (size_t)mesh->count, entries = (size_t)modes * (size_t)modes;
    *estimate = (eem_estimate){.modes = modes,
                               .shares = eem_calloc(cells * (size_t)modes, sizeof(double)),
                               .decays = eem_calloc(cells, sizeof(double))};
    double *volts = eem_calloc(2 * entries + cells + 3 * (size_t)n, sizeof *volts);
    if (!estimate->shares || !estimate->decays || !volts) {
        free(volts);
        return EEM_NO_MEMORY(error);
    }
    double *top_energy = volts + 2 * entries, *x = top_energy + cells, *y = x + n, *r = y + n;
    const eem_status status = find_modes(charges, volts + entries, volts, error);
    for (int k = 0; k < modes && status == EEM_OK; k++) {
        eem_multiply('N', 'T', n, 1, k + 1, 1, charges->charges, n, volts + k, modes, 0, x, n);
        eem_multiply('N', 'T', n, 1, k + 1, 1, charges->duals, n, volts + k, modes, 0, y, n);
        eem_multiply('N', 'T', top, 1, k + 1, 1, charges->residuals, top, volts + k, modes, 0, r,
                     top);
        add_mode(mesh, &(mode){x, y, r}, k, top_energy, estimate);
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
