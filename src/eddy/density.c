#include "eddy/density.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/legendre.h"
#include "base/memory.h"
#include "eddy/page.h"

/* A panel this many of eem_depth away adds under 1e-6 of the density on it. */
#define REACH_IN_DEPTHS 20

/* A point this near a panel, over the region's finest length, is on it. */
#define ON_PANEL 1e-4

/* One region's potential and slope on its rim, and what turns them into its potential inside. */
typedef struct {
    const eem_rim *rim;
    eem_kernels kernels;
    double depth;
    double complex *potential, *slope;
} interior;

static double complex side_share(const interior *in, const eem_side *side, eem_point z,
                                 eem_moments *moments)
{
    eem_point_moments(z, side->panel, moments);
    const int stride = moments->bins.count * EEM_BIN_TERMS, size = side->panel->size;
    const int first = moments->point.first * EEM_BIN_TERMS;
    const int end = (moments->point.last + 1) * EEM_BIN_TERMS;
    const double *single = in->kernels.single, *twin = in->kernels.twin;
    const double length = side->sign * eem_curve_length(&side->panel->curve);
    double complex sum = 0;
    for (int j = 0; j < size; j++) {
        const double *charges = moments->point.values + j * stride,
                     *dipoles = charges + size * stride;
        double complex of_slope = 0, of_potential = 0;
        for (int m = first; m < end; m++) {
            of_slope += charges[m] * eem_xy(single[m], single[stride + m]);
            of_potential +=
                dipoles[m] * eem_xy(twin[m] + (m % EEM_BIN_TERMS == 0), twin[stride + m]);
        }
        const int index = eem_side_index(side, j);
        sum += eem_times(of_slope, in->slope[index]) -
               length * eem_times(of_potential, in->potential[index]);
    }
    return sum / (2 * EEM_PI);
}

/* On the rim itself the integrals give half the potential, so such a point takes the rim's own. */
static double complex potential_at(const interior *in, eem_point z, eem_moments *moments)
{
    double complex sum = 0;
    for (const eem_side *side = in->rim->sides; side < in->rim->sides + in->rim->count; side++) {
        const eem_curve *curve = &side->panel->curve;
        const double distance = eem_curve_distance(curve, z);
        if (distance < ON_PANEL * fmin(in->rim->finest, in->depth)) {
            double values[EEM_MOST_PANEL_SIZE];
            eem_legendre(side->panel->size, eem_curve_nearest(curve, z), values);
            sum = 0;
            for (int j = 0; j < side->panel->size; j++)
                sum += values[j] * in->potential[eem_side_index(side, j)];
            return sum;
        }
        if (distance < REACH_IN_DEPTHS * in->depth)
            sum += side_share(in, side, z, moments);
    }
    return sum;
}

static int region_at(const eem_layout *layout, eem_point z)
{
    const int part = eem_part_at(&layout->outlines, z);
    return part >= 0 && part < layout->walled.metal_count ? layout->region_of[part] : EEM_AIR;
}

static eem_status fill_region(const eem_eddy_system *system, const interior *in, double omega,
                              const int *regions, const eem_density *density, eem_error *error)
{
    const eem_outlines *outlines = &system->layout->outlines;
    const eem_region *region = in->rim->region;
    const double complex factor =
        -eem_kappa_squared(region, omega) / (region->mur * outlines->scale * outlines->scale);
    int starved = 0;
#pragma omp parallel reduction(+ : starved)
    {
        eem_moments *moments =
            eem_moments_new(&system->rules, in->kernels.bins, system->accuracy, in->depth);
        starved += !moments;
#pragma omp for schedule(dynamic, 64)
        for (size_t k = 0; k < density->count; k++) {
            if (!moments || regions[k] != in->rim - system->rims || eem_interrupted())
                continue;
            const eem_point z = eem_to_scaled(outlines, eem_xy(density->x[k], density->y[k]));
            const double complex value = factor * potential_at(in, z, moments);
            density->real[k] = creal(value);
            density->imaginary[k] = cimag(value);
        }
        eem_moments_free(moments);
    }
    return starved ? EEM_NO_MEMORY(error) : eem_poll(error);
}

static eem_status fill_all(const eem_eddy_system *system, double omega,
                           const double complex *solution, const int *regions,
                           const eem_density *density, eem_error *error)
{
    eem_status status = EEM_OK;
    for (int region = 1; region < system->layout->region_count && status == EEM_OK; region++) {
        const eem_rim *rim = system->rims + region;
        interior in = {rim, .potential = eem_calloc(2 * (size_t)rim->size, sizeof *in.potential)};
        if (!in.potential)
            return EEM_NO_MEMORY(error);
        in.slope = in.potential + rim->size;
        for (const eem_side *side = rim->sides; side < rim->sides + rim->count; side++)
            for (int j = 0; j < side->panel->size; j++) {
                const int index = eem_side_index(side, j);
                in.potential[index] = eem_eddy_potential(system, region, solution, side, j);
                in.slope[index] = eem_eddy_slope(system, region, 0, solution, index);
            }
        status = eem_rim_kernels(rim, &omega, 1, system->accuracy, &in.kernels, &in.depth, error);
        if (status == EEM_OK)
            status = fill_region(system, &in, omega, regions, density, error);
        eem_kernels_free(&in.kernels);
        free(in.potential);
    }
    return status;
}

eem_status eem_find_density(const eem_impedance *impedance, const double *amps,
                            const eem_density *density, eem_error *error)
{
    const eem_layout *layout = &impedance->layout;
    const int n = layout->signal_count;
    const double omega = impedance->samples.omegas[0];
    eem_eddy_system system;
    eem_eddy_work work = {0};
    eem_status status =
        eem_eddy_system_start(layout, &impedance->panels, impedance->accuracy, &system, error);
    const int order = system.order[EEM_FULL];
    int *regions = eem_calloc(density->count, sizeof *regions);
    double complex *solution = eem_calloc((size_t)order + (size_t)(n * n), sizeof *solution);
    if (status == EEM_OK)
        status =
            regions && solution ? eem_eddy_work_start(&system, &work, error) : EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        status = eem_eddy_prepare(&system, &omega, 1, error);
    if (status == EEM_OK)
        status = eem_eddy_solve_page(&system, 0, omega, &work,
                                     (double complex *const[]){solution + order, NULL}, error);
    for (int k = 0; k < order * n && status == EEM_OK; k++)
        solution[k % order] += amps[k / order] * work.solutions[k];
    for (size_t k = 0; k < density->count && status == EEM_OK; k++) {
        const eem_point z = eem_to_scaled(&layout->outlines, eem_xy(density->x[k], density->y[k]));
        regions[k] = isfinite(creal(z) + cimag(z)) ? region_at(layout, z) : EEM_AIR;
        density->real[k] = density->imaginary[k] = NAN;
        status = eem_poll(error);
    }
    if (status == EEM_OK)
        status = fill_all(&system, omega, solution, regions, density, error);
    free(regions);
    free(solution);
    eem_eddy_work_free(&work);
    eem_eddy_system_free(&system);
    return status;
}
