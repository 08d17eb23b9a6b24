#include "eddy/system.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense_symmetric.h"
#include "base/memory.h"
#include "base/threads.h"
#include "eddy/slopes.h"

/* At this (kappa * diameter)^2 a region conducts as at DC, to rounding. */
#define NEARLY_DC 1e-9

/* Up to this aspect ratio, thin tubes meet their Bessel functions with the usual integrals; and
 * rounding lets no integral be better than the second. */
#define STOUT_ASPECT 30.0
#define BEST_ACCURACY 1e-14

/* Below this order the BLAS is faster on one thread. */
enum { THREADED_ORDER = 500 };

static eem_status number_unknowns(eem_eddy_system *system, eem_error *error)
{
    const eem_panels *panels = system->panels;
    eem_side *own = eem_calloc((size_t)panels->count, sizeof *own);
    if (!own)
        return EEM_NO_MEMORY(error);
    int count = 0;
    for (int k = 0; k < panels->count; k++) {
        own[k] = (eem_side){.panel = panels->panels + k, .first = count};
        count += own[k].panel->face->held < 0 ? own[k].panel->size - 1 : 0;
    }
    system->levels = count;
    system->level_count = system->layout->ground + !system->layout->endless_ground;
    system->order[EEM_REDUCED] = count += system->level_count;
    for (int k = 0; k < panels->count; k++)
        own[k].top = own[k].panel->face->held < 0 ? count++ : -1;
    system->order[EEM_FULL] = count;
    for (int k = 0; k < panels->count; k++)
        system->means[k] = own[k].panel->face->held < 0 ? own[k].first : -1;

    eem_status status = EEM_OK;
    for (int region = 0; region < system->layout->region_count && status == EEM_OK; region++) {
        const eem_rim *rim = system->rims + region;
        int *unknowns = system->unknowns[region] = eem_calloc((size_t)rim->size, sizeof *unknowns);
        status = unknowns ? EEM_OK : EEM_NO_MEMORY(error);
        for (const eem_side *side = rim->sides; side < rim->sides + rim->count && unknowns; side++)
            for (int degree = 0, held = side->panel->face->held; degree < side->panel->size;
                 degree++)
                unknowns[eem_side_index(side, degree)] =
                    held < 0 ? eem_side_index(own + (side->panel - panels->panels), degree)
                             : eem_level_of(system, degree == 0 ? held : -1);
    }
    free(own);
    return status;
}

eem_status eem_solve_levels(const eem_eddy_system *system, int order, int levels,
                            double complex *matrix, double complex *solutions,
                            double complex *result, eem_error *error)
{
    const int n = system->layout->signal_count, ground = levels + system->layout->ground;
    const bool finite = !system->layout->endless_ground;
    memset(solutions, 0, (size_t)order * (size_t)n * sizeof *solutions);
    for (int j = 0; j < n; j++) {
        solutions[levels + j + j * order] = 1;
        if (finite)
            solutions[ground + j * order] = -1;
    }
    const eem_status status = eem_symmetric_factor(order, matrix, order, error);
    if (status != EEM_OK)
        return status;
    eem_symmetric_solve(order, n, matrix, order, solutions, order);
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            result[i + j * n] =
                solutions[levels + i + j * order] - (finite ? solutions[ground + j * order] : 0);
    return EEM_OK;
}

static eem_status find_outer(eem_eddy_system *system, eem_error *error)
{
    const eem_rim *air = system->rims + EEM_AIR;
    const int m = system->level_count, n = system->layout->signal_count;
    double complex *matrix = eem_calloc(3 * (size_t)m * (size_t)m, sizeof *matrix);
    if (!matrix)
        return EEM_NO_MEMORY(error);
    for (const eem_side *a = air->sides; a < air->sides + air->count; a++)
        for (const eem_side *b = air->sides; b < air->sides + air->count; b++) {
            const int i = eem_face_conductor(system->layout, a->panel->face);
            const int j = eem_face_conductor(system->layout, b->panel->face);
            if (i < m && j < m)
                matrix[i + j * m] += system->air[EEM_FULL][a->first + b->first * air->size];
        }
    double complex *result = matrix + 2 * m * m;
    const eem_status status = eem_solve_levels(system, m, 0, matrix, matrix + m * m, result, error);
    for (int k = 0; k < n * n; k++)
        system->outer[k] = creal(result[k]);
    free(matrix);
    return status;
}

static eem_status solve_air(eem_eddy_system *system, eem_error *error)
{
    eem_rim *air = system->rims + EEM_AIR;
    int held = eem_blas_hold();
    eem_status status = eem_rim_assemble(air, NULL, 1, &system->rules, system->accuracy, error);
    if (air->size > THREADED_ORDER) {
        eem_blas_release(held);
        held = 0;
    }
    for (int order = 0; order < EEM_ORDERS && status == EEM_OK; order++)
        status = eem_air_slopes(air, eem_rim_order(air, order), system->air + order, error);
    for (int k = 0; k < air->count && status == EEM_OK; k++)
        system->air_stiffness[k] = air->single[air->sides[k].top * (air->size + 1)];
    if (status == EEM_OK)
        status = find_outer(system, error);
    eem_blas_release(held);
    free(air->single);
    free(air->still);
    air->single = air->still = NULL;
    return status;
}

eem_status eem_eddy_system_start(const eem_layout *layout, const eem_panels *panels,
                                 double accuracy, eem_eddy_system *system, eem_error *error)
{
    const size_t regions = (size_t)layout->region_count, n = (size_t)layout->signal_count;
    *system = (eem_eddy_system){.layout = layout,
                                .panels = panels,
                                .accuracy = accuracy,
                                .rims = eem_calloc(regions, sizeof *system->rims),
                                .unknowns = eem_calloc(regions, sizeof *system->unknowns),
                                .areas = eem_calloc(EEM_ORDERS * regions, sizeof(double)),
                                .means = eem_calloc((size_t)panels->count, sizeof(int)),
                                .air_stiffness = eem_calloc((size_t)panels->count, sizeof(double)),
                                .outer = eem_calloc(n * n, sizeof(double))};
    if (!system->rims || !system->unknowns || !system->areas || !system->means ||
        !system->air_stiffness || !system->outer)
        return EEM_NO_MEMORY(error);
    eem_gauss_rules_fill(&system->rules);
    eem_status status = EEM_OK;
    for (int region = 0; region < layout->region_count && status == EEM_OK; region++)
        status = eem_rim_start(layout, panels, region, system->rims + region, error);
    if (status == EEM_OK)
        status = number_unknowns(system, error);
    if (status == EEM_OK)
        status =
            eem_check_memory(2 * eem_eddy_work_bytes(system) + eem_eddy_page_bytes(system), error);
    return status == EEM_OK ? solve_air(system, error) : status;
}

void eem_eddy_system_free(eem_eddy_system *system)
{
    for (int k = 0; system->rims && system->unknowns && k < system->layout->region_count; k++) {
        eem_rim_free(system->rims + k);
        free(system->unknowns[k]);
    }
    for (int order = 0; order < EEM_ORDERS; order++) {
        free(system->air[order]);
        free(system->resistance[order]);
    }
    free(system->rims);
    free(system->unknowns);
    free(system->areas);
    free(system->means);
    free(system->air_stiffness);
    free(system->outer);
    *system = (eem_eddy_system){0};
}

double eem_eddy_page_bytes(const eem_eddy_system *system)
{
    double entries = 0;
    for (int region = 1; region < system->layout->region_count; region++)
        entries += 2.0 * system->rims[region].size * system->rims[region].size;
    return entries * sizeof(double complex);
}

static size_t scratch_size(const eem_eddy_system *system)
{
    size_t largest = 0;
    for (int region = 1; region < system->layout->region_count; region++)
        if ((size_t)system->rims[region].size > largest)
            largest = (size_t)system->rims[region].size;
    return largest * (largest + 2);
}

double eem_eddy_work_bytes(const eem_eddy_system *system)
{
    const double order = system->order[EEM_FULL];
    return (order * (order + system->layout->signal_count) + (double)scratch_size(system)) *
           sizeof(double complex);
}

eem_status eem_eddy_work_start(const eem_eddy_system *system, eem_eddy_work *work, eem_error *error)
{
    const size_t order = (size_t)system->order[EEM_FULL];
    double *all = NULL;
    const eem_status status =
        eem_new_matrix((size_t)eem_eddy_work_bytes(system) / sizeof *all, 1, &all, error);
    *work = (eem_eddy_work){.matrix = (double complex *)all};
    if (status == EEM_OK) {
        work->scratch = work->matrix + order * order;
        work->solutions = work->scratch + scratch_size(system);
    }
    return status;
}

void eem_eddy_work_free(eem_eddy_work *work)
{
    free(work->matrix);
    *work = (eem_eddy_work){0};
}

/* In thin metal the conductance is a small difference between the two faces, and near DC L is a
 * small part of that again. */
static double stoutness(const eem_region *region)
{
    return region->endless ? 1 : fmin(1, STOUT_ASPECT * region->area / pow(region->diameter, 2));
}

/* With one more page, near DC, if the region's areas are wanted. */
static eem_status prepare_region(eem_eddy_system *system, int region, double *omegas, int count,
                                 double *areas, eem_error *error)
{
    eem_rim *rim = system->rims + region;
    const bool measured = areas && !system->layout->lossless[rim->region->conductor];
    if (measured)
        omegas[count] = NEARLY_DC / (rim->region->slowness * pow(rim->region->diameter, 2));
    const double accuracy = fmax(system->accuracy * pow(stoutness(rim->region), 2), BEST_ACCURACY);
    eem_status status =
        eem_rim_assemble(rim, omegas, count + measured, &system->rules, accuracy, error);
    if (status != EEM_OK || !measured)
        return status;
    double complex *scratch = eem_calloc((size_t)rim->size, sizeof *scratch);
    status = scratch ? eem_factor_page(rim, count, error) : EEM_NO_MEMORY(error);
    for (int order = 0; order < EEM_ORDERS && status == EEM_OK; order++)
        areas[order * system->layout->region_count + region] =
            eem_apparent_area(rim, count, eem_rim_order(rim, order), omegas[count], scratch);
    free(scratch);
    return status;
}

eem_status eem_eddy_prepare(eem_eddy_system *system, const double *omegas, int count,
                            eem_error *error)
{
    const int regions = system->layout->region_count, n = system->layout->signal_count;
    const bool first = !system->resistance[EEM_FULL];
    double *own = eem_calloc((size_t)count + 1, sizeof *own);
    if (!own)
        return EEM_NO_MEMORY(error);
    double *areas = system->areas;
    memcpy(own, omegas, (size_t)count * sizeof *own);
    eem_status status = EEM_OK;
    const int held = eem_blas_hold();
    for (int region = 1; region < regions && status == EEM_OK; region++)
        status = prepare_region(system, region, own, count, first ? areas : NULL, error);
    eem_blas_release(held);
    for (int order = 0; order < EEM_ORDERS && first && status == EEM_OK; order++) {
        system->resistance[order] = eem_calloc((size_t)n * (size_t)n, sizeof(double));
        if (system->resistance[order])
            eem_layout_resistance(system->layout, areas + order * regions,
                                  system->resistance[order]);
        else
            status = EEM_NO_MEMORY(error);
    }
    free(own);
    return status;
}
