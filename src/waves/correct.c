#include "waves/correct.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "waves/step.h"

/* A correction is added if its error is above these shares of the tolerance and of the worst. */
static const double of_tolerance = 0.4, of_worst = 0.1;

/* A stream's error counts in full once the streams hold this share of the energy; below that its
 * effect on any result falls with them. The loss of lossy metal sees them sooner. */
static const double full_streams = 0.1, full_streams_on_metal = 0.003;

/* The four equations of waves/pencil.h; that of psi is divided by -eeff. */
static void add_residuals(const eem_step *at, int cell)
{
    const int n = at->n, size = n * at->cells->shapes;
    const double k = at->medium.k;
    const eem_complex er = er_of(at, at->cells->cells[cell].zone), over = eem_over(1, er);
    eem_complex *stiff = at->corrector->local, *mass = stiff + 4 * size, *twist = mass + 2 * size;
    eem_cell_times(at->cells, cell, EEM_STIFFNESS, k > 0 ? 4 * n : 2 * n, fields_of(at, PHI),
                   stiff);
    if (k > 0) {
        eem_cell_times(at->cells, cell, EEM_MASS, 2 * n, fields_of(at, H), mass);
        eem_cell_times(at->cells, cell, EEM_TWIST, 2 * n, fields_of(at, PSI), twist);
    }
    for (int j = 0, first = 0; j < n; j++, first += at->cells->shapes) {
        eem_complex *phi = stiff + first, *psi = phi + size, *w = psi + size, *h = w + size;
        const eem_complex eeff = at->eeff[j], slowing = k * k * (1 - eeff * over);
        for (int i = 0; i < at->cells->shapes && k > 0; i++) {
            const eem_complex ez = k * k * mass[size + first + i], own_w = w[i];
            phi[i] += eem_times(eeff, ez);
            psi[i] += eem_times(er, ez) - eem_times(k * over, twist[size + first + i]);
            w[i] = eem_times(slowing, own_w) - h[i] - eem_times(k * eeff, twist[first + i]);
            h[i] = mass[first + i] - eem_times(over, own_w);
        }
        eem_step_gather(at, EEM_POTENTIALS, OF_PHI, j, cell, er, phi);
        eem_step_gather(at, EEM_POTENTIALS, OF_PSI, j, cell, 1, psi);
        if (k > 0) {
            eem_step_gather(at, EEM_STREAMS, OF_W, j, cell, over, w);
            eem_step_gather(at, EEM_STREAMS, OF_H, j, cell, 1, h);
        }
    }
}

/* In one filling, phi - psi decays and er phi - eeff psi is harmonic. The residual of the latter
 * has no mass in it, which an inexact solve would magnify by the size of the box. The corrections
 * of phi, of psi and of their difference go into PHI, PSI and EZ. */
static eem_status correct_potentials(const eem_step *at)
{
    const double k = at->medium.k;
    eem_status status = eem_step_solve(at, EMPTY_DECAYING, OF_PSI, PSI);
    if (status == EEM_OK)
        status = eem_step_solve(at, k > 0 ? FILLED_DECAYING : FILLED, OF_PHI, PHI);
    if (k == 0 || status != EEM_OK)
        return status;
    for (int z = 0; z < at->cells->zone_count; z++) {
        const double er = cabs(er_of(at, z));
        for (int j = 0; j < at->n; j++)
            eem_step_mix(at, z, j, W, er * er, PHI, -er * at->eeff[j], PSI);
    }
    eem_step_clear_sums(at, EEM_POTENTIALS, OF_PHI);
    eem_step_add_form(at, EEM_PLAIN_MASS, W, EEM_POTENTIALS, OF_PHI);
    status = eem_step_solve(at, FILLED, OF_PHI, W);
    eem_step_mix_all(at, EZ, 1, PHI, -1, PSI);
    eem_step_mix_all(at, PHI, 1, PHI, -k * k, W);
    eem_step_mix_all(at, PSI, 1, PSI, -k * k, W);
    return status;
}

/* OF_W = heavy OF_PSI, with each unknown's weight from one of its cells. Where the mass rules, a
 * decaying solve then divides by the mass alone. */
static void weigh_by_mass(const eem_step *at)
{
    const ptrdiff_t m = unknowns_of(at, EEM_STREAMS), shapes = at->cells->shapes;
    const eem_scalar_solver *solver = &at->corrector->solver;
    double *heavy = sums_of(at, OF_PHI), *w = sums_of(at, OF_W);
    const double *h = sums_of(at, OF_PSI);
    for (int c = 0; c < at->cells->count; c++) {
        const eem_weights own =
            eem_scalar_weights(solver, STREAM_DECAYING)[at->cells->cells[c].zone];
        for (ptrdiff_t i = c * shapes; i < (c + 1) * shapes; i++)
            if (solver->unknown[EEM_STREAMS][i] >= 0)
                heavy[solver->unknown[EEM_STREAMS][i]] = own.heavy;
    }
    for (ptrdiff_t c = 0; c < 2 * at->n; c++)
        for (ptrdiff_t i = 0; i < m; i++)
            w[c * m + i] = heavy[i] * h[c * m + i];
}

/* Likewise h decays, and w has a harmonic part. Both see the correction of psi. */
static eem_status correct_streams(const eem_step *at)
{
    const double k = at->medium.k;
    for (int z = 0; z < at->cells->zone_count; z++)
        for (int j = 0; j < at->n; j++)
            eem_step_mix(at, z, j, W, k * at->eeff[j] / er_of(at, z), PSI, 0, PSI);
    eem_step_add_form(at, EEM_TWIST, W, EEM_STREAMS, OF_W);
    memcpy(sums_of(at, OF_PSI), sums_of(at, OF_H),
           (size_t)(2 * at->n * unknowns_of(at, EEM_STREAMS)) * sizeof(double));
    eem_status status = eem_step_solve(at, STREAM_DECAYING, OF_W, H);
    if (status == EEM_OK)
        status = eem_step_solve(at, STREAM_DECAYING, OF_H, PSI);
    eem_step_clear_sums(at, EEM_STREAMS, OF_W);
    eem_step_add_form(at, EEM_PLAIN_MASS, H, EEM_STREAMS, OF_W);
    if (status == EEM_OK)
        status = eem_step_solve(at, STREAM, OF_W, W);
    eem_step_mix_all(at, W, 1, W, 1, PSI);
    weigh_by_mass(at);
    if (status == EEM_OK)
        status = eem_step_solve(at, STREAM_DECAYING, OF_W, PSI);
    eem_step_mix_all(at, H, 1, H, -1, PSI);
    /* The basis could not drop either of phi's and psi's corrections, however small, as their long
     * tails must cancel. So it gets their difference. */
    eem_step_mix_all(at, PSI, 1, EZ, 0, EZ);
    return status;
}

/* Adds each column's product with the one in `product`, weighted with a power of |er| and a scale,
 * and over |eeff| if `relative`, to the sizes of a block. */
static void add_sizes(const eem_step *at, int block, int of, const double *product, int power,
                      double scale, bool relative)
{
    const ptrdiff_t rows = at->cells->rows, shapes = at->cells->shapes;
    for (int c = 0; c < 2 * at->n; c++) {
        double sum = 0;
        for (int z = 0; z < at->cells->zone_count; z++) {
            const ptrdiff_t start = c * rows + at->cells->zones[z].first * shapes;
            const int length = at->cells->zones[z].count * (int)shapes;
            eem_multiply('N', 'N', 1, 1, length, pow(cabs(er_of(at, z)), power),
                         fields_of(at, of) + start, 1, product + start, length, 1, &sum, 1);
        }
        double *size = at->corrector->sizes + block * 2 * at->n + c;
        *size += scale * fabs(sum) / (relative ? cabs(at->eeff[c / 2]) : 1);
    }
}

/* The corrections' energies, relative to the modes'. Those of w and h are one, in W. */
static void find_sizes(const eem_step *at)
{
    const double k = at->medium.k;
    double *product = sums_of(at, OF_PHI);
    for (int block = PHI; block <= (k > 0 ? H : PSI); block++) {
        if (block != H)
            eem_cells_apply(at->cells, EEM_PLAIN_STIFFNESS, 2 * at->n, fields_of(at, block),
                            product);
        if (block == PHI)
            add_sizes(at, PHI, PHI, product, 1, 1, true);
        if (block <= PSI)
            add_sizes(at, block, block, product, 0, 1, false);
        if (block == W) {
            add_sizes(at, W, W, product, -1, k * k, true);
            add_sizes(at, W, H, product, -1, 2, true);
        }
        if (k == 0 || (block != PSI && block != H))
            continue;
        eem_cells_apply(at->cells, EEM_PLAIN_MASS, 2 * at->n, fields_of(at, block), product);
        add_sizes(at, block == H ? W : PSI, block, product, block == PSI, block == H ? 1 : k * k,
                  block == H);
    }
}

/* Weighs the streams' sizes by the share of the energy that h has or is about to have. */
static void weigh_streams(const eem_step *at, eem_scratch *s, const eem_waves *waves)
{
    const eem_wave_basis *basis = at->corrector->basis;
    const int m = waves->h.rows;
    const eem_zmatrix mass_h = eem_znew(s, m, at->n);
    for (int z = 0; z < at->cells->zone_count; z++)
        eem_zadd_product(mass_h, 1, 'N', eem_zpart(basis->zones[z].mass[EEM_STREAMS], 0, 0, m, m),
                         waves->h);
    const eem_zmatrix energy = eem_zproduct(s, 'C', waves->h, mass_h);
    double *of_w = at->corrector->sizes + W * 2 * at->n, *of_h = of_w + 2 * at->n;
    for (int c = 0; c < 2 * energy.columns; c++) {
        const double share = cabs(*eem_zentry(energy, c / 2, c / 2) / at->eeff[c / 2]) + of_w[c];
        of_h[c] = of_w[c] *=
            fmin(1, share / (at->corrector->lossy_metal ? full_streams_on_metal : full_streams));
    }
}

/* Gives each mode about unit energy in vacuum, and its largest voltage no phase, so that the
 * imaginary parts are as small as the losses. */
static void scale_waves(const eem_pencil *pencil, const eem_waves *waves)
{
    const eem_zmatrix blocks[] = {waves->phi, waves->psi, waves->w, waves->h};
    for (int j = 0; j < pencil->conductors; j++) {
        double energy = 0;
        eem_complex largest = 0;
        for (int i = 0; i < pencil->potentials; i++) {
            const eem_complex value = *eem_zentry(waves->psi, i, j);
            energy += eem_zsquare(value) * cabs(*eem_zentry(pencil->empty, i, i));
            if (i < pencil->conductors && eem_zsquare(value) > eem_zsquare(largest))
                largest = value;
        }
        const eem_complex factor = cexp(eem_xy(0, -carg(largest))) / sqrt(energy);
        for (int b = PHI; b <= H; b++)
            for (int i = 0; i < blocks[b].rows; i++)
                *eem_zentry(blocks[b], i, j) *= factor;
    }
}

static void find_residuals(const eem_step *at, const eem_waves *waves)
{
    const eem_wave_basis *basis = at->corrector->basis;
    const ptrdiff_t size = (ptrdiff_t)2 * at->n * at->cells->rows;
    eem_wave_basis_expand(basis, EEM_POTENTIALS, waves->phi, fields_of(at, PHI));
    eem_wave_basis_expand(basis, EEM_POTENTIALS, waves->psi, fields_of(at, PSI));
    if (at->medium.k > 0) {
        eem_wave_basis_expand(basis, EEM_STREAMS, waves->w, fields_of(at, W));
        eem_wave_basis_expand(basis, EEM_STREAMS, waves->h, fields_of(at, H));
        for (ptrdiff_t i = 0; i < size; i++)
            fields_of(at, EZ)[i] = fields_of(at, PHI)[i] - fields_of(at, PSI)[i];
    }
    memset(sums_of(at, OF_PHI), 0, (size_t)(SUM_BLOCKS * size) * sizeof(double));
    memset(at->corrector->sizes, 0, (size_t)(EZ * 2 * at->n) * sizeof(double));
    for (int c = 0; c < at->cells->count; c++)
        add_residuals(at, c);
}

/* Extends a family with those of two blocks' columns whose size is above the least. */
static eem_status extend(const eem_step *at, eem_family family, int block, double least)
{
    const ptrdiff_t rows = at->cells->rows;
    double *fields = fields_of(at, block);
    int count = 0;
    for (int c = 0; c < EEM_CORRECTOR_EXTENSION * at->n; c++)
        if (at->corrector->sizes[block * 2 * at->n + c] > least)
            memmove(fields + rows * count++, fields + rows * c, (size_t)rows * sizeof *fields);
    return eem_wave_basis_extend(at->corrector->basis, family, count, fields, at->error);
}

eem_status eem_correct(eem_corrector *corrector, const eem_pencil *pencil, eem_medium medium,
                       const eem_waves *waves, double tol, double *left, eem_error *error)
{
    const eem_step at = {corrector,      corrector->basis->cells, medium,
                         waves->eeff.at, corrector->conductors,   error};
    scale_waves(pencil, waves);
    find_residuals(&at, waves);
    eem_scratch s = {.error = error};
    s.status = correct_potentials(&at);
    if (s.status == EEM_OK && medium.k > 0)
        s.status = correct_streams(&at);
    find_sizes(&at);
    weigh_streams(&at, &s, waves);
    eem_status status = eem_scratch_clear(&s);
    double worst = 0;
    for (int c = 0; c < EZ * 2 * at.n && status == EEM_OK; c++) {
        worst = fmax(worst, corrector->sizes[c]);
        if (!isfinite(corrector->sizes[c]))
            status = EEM_FAIL(error, EEM_SINGULAR, "rounding swamps the field");
    }
    *left = sqrt(worst);
    const double least = pow(fmax(of_tolerance * tol, of_worst * *left), 2);
    if (status == EEM_OK && *left > tol)
        status = extend(&at, EEM_POTENTIALS, PHI, least);
    if (status == EEM_OK && *left > tol)
        status = extend(&at, EEM_STREAMS, W, least);
    return status;
}

/* One volt at a conductor's corners, less the field that cancels its residual. */
static eem_status add_liftings(const eem_step *at)
{
    const eem_cells *cells = at->cells;
    const ptrdiff_t rows = cells->rows;
    double *steps = fields_of(at, PHI), *rest = fields_of(at, PSI);
    memset(steps, 0, (size_t)(rows * 2 * at->n) * sizeof *steps);
    eem_step_clear_sums(at, EEM_POTENTIALS, OF_PSI);
    for (int c = 0; c < cells->count; c++)
        for (int k = 0; k < 3; k++)
            if (eem_cell_element(cells, c)->touches[k] >= 0)
                steps[eem_cell_element(cells, c)->touches[k] * rows + c * cells->shapes + k] = 1;
    eem_step_add_form(at, EEM_PLAIN_STIFFNESS, PHI, EEM_POTENTIALS, OF_PSI);
    const eem_status status = eem_step_solve(at, EMPTY_DECAYING, OF_PSI, PSI);
    for (ptrdiff_t i = 0; i < rows * at->n; i++)
        steps[i] -= rest[i];
    if (status == EEM_OK)
        eem_wave_basis_fix(at->corrector->basis, EEM_POTENTIALS, at->n, steps);
    return status;
}

/* With no endless ground, the current in the dielectric all over the box returns through the line's
 * metal. A potential that is 1 far from the metal keeps the sum of the currents at zero. */
static eem_status add_far_potential(const eem_step *at)
{
    const eem_cells *cells = at->cells;
    eem_scalar_solver *solver = &at->corrector->solver;
    double *field = fields_of(at, PHI);
    memset(field, 0, (size_t)cells->rows * 2 * (size_t)at->n * sizeof *field);
    for (int k = 0; k < 3 * cells->count; k++)
        field[k / 3 * cells->shapes + k % 3] = 1;
    eem_step_clear_sums(at, EEM_POTENTIALS, OF_PSI);
    eem_step_add_form(at, EEM_PLAIN_MASS, PHI, EEM_POTENTIALS, OF_PSI);
    for (int z = 0; z < cells->zone_count; z++)
        solver->weights[z] = (eem_weights){1, pow(cells->grid->core.half, -2)};
    const eem_status status = eem_scalar_solve(solver, EMPTY_DECAYING, EEM_POTENTIALS, 1, 1,
                                               sums_of(at, OF_PSI), at->error);
    eem_scalar_spread(solver, EEM_POTENTIALS, 1, sums_of(at, OF_PSI), field);
    return status == EEM_OK
               ? eem_wave_basis_extend(at->corrector->basis, EEM_POTENTIALS, 1, field, at->error)
               : status;
}

eem_status eem_corrector_start(eem_wave_basis *basis, eem_medium first, int conductors,
                               double top_k, eem_corrector *corrector, eem_error *error)
{
    const size_t columns = 2 * (size_t)conductors, rows = (size_t)basis->cells->rows;
    *corrector = (eem_corrector){.basis = basis, .conductors = conductors, .top_k = top_k};
    eem_status status = eem_scalar_start(basis->cells, &corrector->solver, error);
    if (status == EEM_OK)
        status = eem_new_matrix(rows, FIELD_BLOCKS * columns, &corrector->fields, error);
    if (status == EEM_OK)
        status = eem_new_matrix(rows, SUM_BLOCKS * columns, &corrector->sums, error);
    if (status != EEM_OK)
        return status;
    corrector->sizes = eem_calloc(FIELD_BLOCKS * columns, sizeof *corrector->sizes);
    corrector->local = eem_calloc(4 * columns * EEM_SHAPES, sizeof *corrector->local);
    if (!corrector->sizes || !corrector->local)
        return EEM_NO_MEMORY(error);
    const eem_step at = {corrector, basis->cells, first, NULL, conductors, error};
    const eem_boundary *boundary = basis->cells->grid->boundary;
    const bool magnetic = boundary->edges[boundary->edge_count - 1].conductor == EEM_MAGNETIC;
    status = add_liftings(&at);
    return status == EEM_OK && magnetic && top_k > 0 ? add_far_potential(&at) : status;
}

void eem_corrector_free(eem_corrector *corrector)
{
    eem_scalar_free(&corrector->solver);
    free(corrector->fields);
    free(corrector->sums);
    free(corrector->sizes);
    free(corrector->local);
}
