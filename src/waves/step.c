#include "waves/step.h"

#include <string.h>

static const double most_ahead = 1.3; /* of the mass, so that factors reach the next check */

void eem_step_gather(const eem_step *at, eem_family family, int block, int mode, int cell,
                     eem_complex weight, const eem_complex *local)
{
    const int shapes = at->cells->shapes;
    const int *unknown = at->corrector->solver.unknown[family] + (ptrdiff_t)cell * shapes;
    double *real = sums_of(at, block) + 2 * mode * unknowns_of(at, family);
    double *imaginary = real + unknowns_of(at, family);
    for (int i = 0; i < shapes; i++) {
        if (unknown[i] < 0)
            continue;
        const eem_complex term = eem_times(weight, local[i]);
        real[unknown[i]] += creal(term);
        imaginary[unknown[i]] += cimag(term);
    }
}

void eem_step_clear_sums(const eem_step *at, eem_family family, int block)
{
    memset(sums_of(at, block), 0, (size_t)(2 * at->n * unknowns_of(at, family)) * sizeof(double));
}

void eem_step_add_form(const eem_step *at, eem_form form, int from, eem_family family, int to)
{
    eem_complex *local = at->corrector->local;
    for (int c = 0; c < at->cells->count; c++) {
        eem_cell_times(at->cells, c, form, at->n, fields_of(at, from), local);
        for (int j = 0; j < at->n; j++)
            eem_step_gather(at, family, to, j, c, 1, local + j * at->cells->shapes);
    }
}

void eem_step_mix(const eem_step *at, int zone, int mode, int to, eem_complex a, int first,
                  eem_complex b, int second)
{
    const ptrdiff_t rows = at->cells->rows, shapes = at->cells->shapes;
    const ptrdiff_t start = 2 * mode * rows + at->cells->zones[zone].first * shapes;
    const double *x = fields_of(at, first) + start, *y = fields_of(at, second) + start;
    double *sum = fields_of(at, to) + start;
    for (ptrdiff_t i = 0; i < at->cells->zones[zone].count * shapes; i++) {
        const eem_complex value =
            eem_times(a, eem_xy(x[i], x[rows + i])) + eem_times(b, eem_xy(y[i], y[rows + i]));
        sum[i] = creal(value);
        sum[rows + i] = cimag(value);
    }
}

void eem_step_mix_all(const eem_step *at, int to, double a, int first, double b, int second)
{
    const double *x = fields_of(at, first), *y = fields_of(at, second);
    double *sum = fields_of(at, to);
    for (ptrdiff_t i = 0; i < (ptrdiff_t)2 * at->n * at->cells->rows; i++)
        sum[i] = a * x[i] + b * y[i];
}

eem_status eem_step_solve(const eem_step *at, int problem, int block, int to)
{
    eem_scalar_solver *solver = &at->corrector->solver;
    const double k = at->medium.k;
    const eem_family family = problem >= STREAM ? EEM_STREAMS : EEM_POTENTIALS;
    for (int z = 0; z < at->cells->zone_count; z++) {
        const eem_complex er = er_of(at, z);
        double decay = 0;
        for (int j = 0; j < at->n && problem != FILLED && problem != STREAM && k > 0; j++)
            decay += k * k * cabs(at->eeff[j] - er) / at->n;
        const double stiff = problem >= STREAM           ? 1 / cabs(er)
                             : problem == EMPTY_DECAYING ? 1
                                                         : cabs(er);
        solver->weights[z] = (eem_weights){stiff, stiff * decay};
    }
    const double ahead = k > 0 ? fmin(most_ahead, pow(at->corrector->top_k / k, 2)) : 1;
    const eem_status status =
        eem_scalar_solve(solver, problem, family, ahead, 2 * at->n, sums_of(at, block), at->error);
    eem_scalar_spread(solver, family, 2 * at->n, sums_of(at, block), fields_of(at, to));
    if (family == EEM_STREAMS)
        eem_remove_means(at->corrector->basis, 2 * at->n, fields_of(at, to));
    return status;
}
