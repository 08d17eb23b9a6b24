#include "waves/surface.h"

#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/memory.h"

static const double least_bend = 1e-6; /* so that a surface with no bend has a weight too */
enum { AT_ONCE = 16 }; /* fields: enough for the factors' products to run at speed */

/* Solves Poisson's equation in vacuum with each of a family's fields, on some cells, as its source,
 * and samples the results. */
static eem_status sample_spread(const eem_wave_basis *basis, eem_scalar_solver *solver,
                                const eem_metal_points *points, eem_family family, eem_zone zone,
                                eem_zmatrix to, eem_error *error)
{
    const eem_cells *cells = basis->cells;
    const ptrdiff_t rows = cells->rows, shapes = cells->shapes, m = solver->space[family].unknowns;
    double *fields = NULL, local[EEM_SHAPES * AT_ONCE];
    eem_status status = eem_new_matrix((size_t)rows, (size_t)2 * AT_ONCE, &fields, error);
    for (int first = basis->span[family].fixed; first < to.columns && status == EEM_OK;
         first += AT_ONCE) {
        const int count = to.columns - first < AT_ONCE ? to.columns - first : AT_ONCE;
        double *sums = fields + rows * AT_ONCE;
        memset(sums, 0, (size_t)(m * count) * sizeof *sums);
        for (int c = zone.first; c < zone.first + zone.count; c++) {
            const int *unknown = solver->unknown[family] + c * shapes;
            eem_cell_apply(cells, c, EEM_PLAIN_MASS, count,
                           basis->span[family].fields + first * rows, local, NULL, (int)shapes);
            for (int j = 0; j < count; j++)
                for (int i = 0; i < shapes; i++)
                    if (unknown[i] >= 0)
                        sums[j * m + unknown[i]] += local[j * shapes + i];
        }
        status = eem_scalar_solve(solver, family, family, 1, count, sums, error);
        eem_scalar_spread(solver, family, count, sums, fields);
        eem_metal_points_sample(cells, points, family == EEM_STREAMS ? EEM_ALONG : EEM_ACROSS,
                                fields, eem_zcolumns(to, first, count));
    }
    free(fields);
    return status;
}

eem_status eem_wave_surface_build(const eem_wave_basis *basis, eem_scalar_solver *solver,
                                  const eem_surface_field *field, eem_wave_surface *surface,
                                  eem_error *error)
{
    const eem_cells *cells = basis->cells;
    const eem_span *potentials = basis->span + EEM_POTENTIALS, *streams = basis->span + EEM_STREAMS;
    const eem_metal_points *points = &surface->points;
    *surface = (eem_wave_surface){.cells = cells, .field = field, .scratch.error = error};
    eem_scratch *s = &surface->scratch;
    s->status = eem_metal_points_build(cells, &surface->points, error);
    if (field)
        surface->drive = eem_drive_sample(s, field, cells->grid->boundary, points);
    surface->slope = eem_znew(s, points->count, potentials->count);
    surface->value = eem_znew(s, points->count, streams->count);
    surface->curl = eem_znew(s, points->count, streams->count);
    eem_metal_points_sample(cells, points, EEM_ACROSS, potentials->fields, surface->slope);
    eem_metal_points_sample(cells, points, EEM_VALUE, streams->fields, surface->value);
    if (cells->grid->absorbs) {
        eem_metal_points_sample(cells, points, EEM_ALONG, streams->fields, surface->curl);
        return s->status;
    }
    eem_scalar_empty(solver);
    surface->spread = eem_znew(s, points->count, cells->zone_count * potentials->count);
    if (s->status == EEM_OK)
        s->status = sample_spread(basis, solver, points, EEM_STREAMS,
                                  (eem_zone){.count = cells->count}, surface->curl, error);
    for (int z = 0; z < cells->zone_count && s->status == EEM_OK; z++)
        s->status = sample_spread(
            basis, solver, points, EEM_POTENTIALS, cells->zones[z],
            eem_zcolumns(surface->spread, z * potentials->count, potentials->count), error);
    return s->status;
}

void eem_wave_surface_free(eem_wave_surface *surface)
{
    free(surface->points.at);
    (void)eem_scratch_clear(&surface->scratch);
}

/* Adds op(a) diag(weights) a. */
static void add_gram(eem_scratch *s, eem_zmatrix to, char op, eem_zmatrix a, eem_zmatrix weights)
{
    const eem_zmatrix weighted = eem_znew(s, a.rows, a.columns);
    for (int j = 0; j < weighted.columns && weights.at; j++)
        for (int i = 0; i < weighted.rows; i++)
            *eem_zentry(weighted, i, j) = eem_times(weights.at[i], *eem_zentry(a, i, j));
    eem_zadd_product(to, 1, op, a, weighted);
}

/* The same with a conjugate, for the weighted means of each run of rows. They are free of the
 * ripple that the elements leave along a side. */
static void add_gram_of_means(eem_scratch *s, eem_zmatrix to, eem_zmatrix a, eem_zmatrix weights,
                              int run)
{
    const eem_zmatrix sums = eem_znew(s, a.rows / run, a.columns),
                      totals = eem_znew(s, a.rows / run, 1);
    for (int i = 0; i < a.rows && totals.at; i++) {
        totals.at[i / run] += weights.at[i];
        for (int j = 0; j < a.columns; j++)
            *eem_zentry(sums, i / run, j) += creal(weights.at[i]) * *eem_zentry(a, i, j);
    }
    for (int i = 0; i < totals.rows && totals.at; i++)
        totals.at[i] = creal(totals.at[i]) > 0 ? 1 / creal(totals.at[i]) : 0;
    add_gram(s, to, 'C', sums, totals);
}

static void read_currents(const eem_wave_surface *surface, eem_medium medium,
                          const eem_waves *waves, eem_zmatrix currents)
{
    eem_zadd_product(currents, medium.k, 'N', surface->curl, waves->w);
    for (int i = 0; i < currents.rows; i++) {
        const int filling = eem_cell_element(surface->cells, surface->points.at[i].cell)->filling;
        for (int j = 0; j < currents.columns; j++)
            *eem_zentry(currents, i, j) /= eem_filling_er(medium.er, filling);
    }
    eem_zadd_product(currents, -1, 'N', surface->slope, waves->psi);
}

/* u has the curl k h and the divergence k^2 er (phi - psi), and the conductors unit currents. */
static void make_currents(eem_scratch *s, const eem_wave_surface *surface, const eem_pencil *pencil,
                          eem_medium medium, const eem_waves *waves, eem_zmatrix currents)
{
    const int n = pencil->conductors, m = pencil->potentials;
    const double k = medium.k;
    const eem_zmatrix ez = eem_zcopy(s, waves->phi), charges = eem_znew(s, n, n);
    eem_zadd(ez, -1, 'N', waves->psi);
    for (int j = 0; j < charges.rows; j++)
        *eem_zentry(charges, j, j) = 1;
    eem_zadd_product(charges, -k * k, 'N', eem_zrows(pencil->filled_mass, 0, n), ez);
    eem_zadd_product(currents, -1, 'N', eem_zcolumns(surface->slope, 0, n),
                     eem_zsolve(s, eem_zpart(pencil->empty, 0, 0, n, n), charges));
    eem_zadd_product(currents, k, 'N', surface->curl, waves->h);
    for (int z = 0; z < surface->cells->zone_count; z++)
        eem_zadd_product(currents,
                         k * k * eem_filling_er(medium.er, surface->cells->zones[z].filling), 'N',
                         eem_zcolumns(surface->spread, z * m, m), ez);
}

void eem_surface_losses(eem_scratch *scratch, eem_wave_surface *surface, const eem_pencil *pencil,
                        eem_medium medium, const eem_waves *waves, const eem_complex *depth,
                        const eem_surface_integrals *integrals)
{
    const int n = waves->psi.columns, count = surface->points.count, run = surface->points.order;
    const eem_zmatrix both = eem_znew(scratch, count, 2 * n), own = eem_zcolumns(both, n, n);
    const eem_zmatrix weights = eem_znew(scratch, count, 5);
    const double scale = surface->cells->grid->boundary->outlines.scale;
    if (scratch->status != EEM_OK)
        return;
    if (surface->spread.at)
        make_currents(scratch, surface, pencil, medium, waves, own);
    else
        read_currents(surface, medium, waves, own);
    if (!surface->still.at)
        surface->still = eem_zcopy(&surface->scratch, own);
    eem_zadd(both, 1, 'N', surface->still);
    for (int i = 0; i < count; i++) {
        const eem_metal_point *point = surface->points.at + i;
        const eem_complex *depths = depth + (ptrdiff_t)EEM_DEPTHS * point->part;
        const eem_complex scaled = depths[point->under] / scale;
        const eem_complex in_field = surface->field ? depths[EEM_SMOOTH_DEPTH] / scale : 0;
        const double size = eem_abs(scaled), length = eem_abs(point->length);
        const double in_skin =
            point->extra > 0
                ? point->extra * pow(fmin(size, point->reach) / point->omitted, point->power)
                : 0;
        *eem_zentry(weights, i, 0) = scaled * (point->length + point->extra);
        *eem_zentry(weights, i, 4) = (scaled - in_field) * (point->length + point->extra);
        *eem_zentry(weights, i, 3) = scaled * (point->length + point->extra * point->power);
        *eem_zentry(weights, i, 1) = size * length;
        *eem_zentry(weights, i, 2) =
            size * (length * fmin(1, least_bend + size / point->radius) + in_skin);
    }
    add_gram(scratch, integrals->along, 'T', both, weights);
    add_gram(scratch, integrals->driven, 'T', both, eem_zcolumns(weights, 4, 1));
    if (surface->field && medium.k > 0)
        eem_zadd_product(eem_zrows(integrals->driven, 0, surface->field->signals), 1, 'N',
                         eem_drive_at(scratch, surface->field, surface->drive,
                                      medium.k / scale * EEM_LIGHT_SPEED),
                         both);
    add_gram_of_means(scratch, integrals->everywhere, both, eem_zcolumns(weights, 1, 1), run);
    add_gram_of_means(scratch, integrals->at_bends, both, eem_zcolumns(weights, 2, 1), run);
    add_gram(scratch, integrals->across, 'T', eem_zproduct(scratch, 'N', surface->value, waves->h),
             eem_zcolumns(weights, 3, 1));
    if (scratch->status == EEM_OK)
        scratch->status = surface->scratch.status;
}
