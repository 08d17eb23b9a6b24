#include "eddy/page.h"

#include <string.h>

#include "eddy/slopes.h"

/* Below this (kappa * diameter)^2 a region's conductance is that at DC, to rounding. Taking just
 * that value keeps the rounding out of a reactance that may be 1e-10 of the resistance. */
#define STILL_SQUARE 1e-6

static void start_with_air(const eem_eddy_system *system, int order, double complex *matrix)
{
    const size_t size = (size_t)system->order[order];
    const int n = eem_rim_order(system->rims + EEM_AIR, order),
              *unknowns = system->unknowns[EEM_AIR];
    for (size_t j = 0; j < size; j++)
        memset(matrix + j * (size + 1), 0, (size - j) * sizeof *matrix);
    for (int j = 0; j < n; j++) {
        const double *column = system->air[order] + j * n;
        for (int i = 0; i < n && unknowns[j] >= 0; i++)
            if (unknowns[i] >= unknowns[j])
                matrix[(size_t)unknowns[i] + (size_t)unknowns[j] * size] += column[i];
    }
}

/* Where a conductor's reactance passes its resistance, A is close to c on it, and their difference
 * takes A's place as the unknown. Either choice would lose every digit at the wrong end. */
static bool screens(const eem_eddy_system *system, int conductor, double omega)
{
    const eem_layout *layout = system->layout;
    double strength = 0;
    for (const eem_region *region = layout->regions + 1;
         region < layout->regions + layout->region_count; region++)
        if (region->conductor == conductor)
            strength += region->area * eem_abs(eem_kappa_squared(region, omega)) / region->mur;
    return strength > 1;
}

/* The unknown for the mean of A on a panel of the conductor's real metal; else -1. */
static int mean_on(const eem_eddy_system *system, int panel, int conductor)
{
    const eem_face *face = system->panels->panels[panel].face;
    return eem_face_conductor(system->layout, face) == conductor ? system->means[panel] : -1;
}

static double complex *lower_entry(double complex *matrix, int size, int i, int j)
{
    return matrix + (i > j ? i + j * size : j + i * size);
}

/* Makes that change of unknowns in the air's share of the matrix. */
static void shift_by_level(const eem_eddy_system *system, int conductor, int size,
                           eem_eddy_work *work)
{
    const int level = eem_level_of(system, conductor), panels = system->panels->count;
    double complex *sum = work->solutions, *own = lower_entry(work->matrix, size, level, level);
    memset(sum, 0, (size_t)size * sizeof *sum);
    for (int k = 0; k < panels; k++)
        for (int i = 0, mean = mean_on(system, k, conductor); i < size && mean >= 0; i++)
            sum[i] += *lower_entry(work->matrix, size, i, mean);
    for (int i = 0; i < size; i++)
        *lower_entry(work->matrix, size, i, level) += sum[i];
    *own += sum[level];
    for (int k = 0; k < panels; k++)
        *own += mean_on(system, k, conductor) >= 0 ? sum[system->means[k]] : 0;
}

static void shift_back(const eem_eddy_system *system, int conductor, int size, eem_eddy_work *work)
{
    for (int k = 0; k < system->panels->count; k++)
        for (int j = 0, mean = mean_on(system, k, conductor);
             j < system->layout->signal_count && mean >= 0; j++)
            work->solutions[mean + j * size] +=
                work->solutions[eem_level_of(system, conductor) + j * size];
}

static void add_metal(const eem_eddy_system *system, int region, int order, double omega,
                      const double complex *map, double complex *matrix)
{
    const eem_rim *rim = system->rims + region;
    const int n = eem_rim_order(rim, order), size = system->order[order];
    const int *unknowns = system->unknowns[region],
              level = eem_level_of(system, rim->region->conductor);
    const double weight = 1 / rim->region->mur;
    /* After the shift, perfect metal in the region is at zero, and the level plays no part. */
    const bool shifted = level >= 0 && screens(system, rim->region->conductor, omega);
    const int zero = shifted ? level : -1;
    for (int j = 0; j < n; j++) {
        const int own = unknowns[j];
        if (own < 0 || own == zero)
            continue;
        for (int i = 0; i < n; i++)
            if (unknowns[i] >= own && unknowns[i] != zero)
                matrix[unknowns[i] + own * size] += weight * map[i + j * n];
        if (level >= 0 && !shifted)
            *lower_entry(matrix, size, own, level) -=
                (own == level ? 2 : 1) * weight * map[j + n * n];
    }
    if (level < 0 || shifted)
        return;
    double complex flux = 0;
    for (int k = 0; k < rim->count; k++)
        flux += map[rim->sides[k].first + n * n];
    const double area = system->areas[order * system->layout->region_count + region];
    const double square = omega * rim->region->slowness;
    if (area > 0 && square * pow(rim->region->diameter, 2) < STILL_SQUARE)
        flux = eem_xy(creal(flux), square * area);
    matrix[level * (size + 1)] += weight * flux;
}

eem_status eem_eddy_solve_page(eem_eddy_system *system, int page, double omega, eem_eddy_work *work,
                               double complex *const inner[EEM_ORDERS], eem_error *error)
{
    const int regions = system->layout->region_count, n = system->layout->signal_count;
    eem_status status = EEM_OK;
    for (int region = 1; region < regions && status == EEM_OK; region++)
        status = eem_factor_page(system->rims + region, page, error);
    for (int order = inner[EEM_REDUCED] ? EEM_REDUCED : EEM_FULL; order >= 0 && status == EEM_OK;
         order--) {
        start_with_air(system, order, work->matrix);
        for (int conductor = 0; conductor < system->level_count; conductor++)
            if (screens(system, conductor, omega))
                shift_by_level(system, conductor, system->order[order], work);
        for (int region = 1; region < regions && !eem_interrupted(); region++) {
            eem_rim *rim = system->rims + region;
            add_metal(system, region, order, omega,
                      eem_metal_slopes(rim, page, eem_rim_order(rim, order), work->scratch),
                      work->matrix);
        }
        status = eem_poll(error);
        if (status == EEM_OK)
            status = eem_solve_levels(system, system->order[order], system->levels, work->matrix,
                                      work->solutions, inner[order], error);
        for (int k = 0; k < n * n && status == EEM_OK; k++)
            inner[order][k] -= eem_xy(system->outer[k], -system->resistance[order][k] / omega);
    }
    for (int conductor = 0; conductor < system->level_count && status == EEM_OK; conductor++)
        if (screens(system, conductor, omega))
            shift_back(system, conductor, system->order[EEM_FULL], work);
    return status;
}

static double complex level_in(const eem_eddy_system *system, int region,
                               const double complex *solution)
{
    const int level = eem_level_of(system, system->layout->regions[region].conductor);
    return level >= 0 ? solution[level] : 0;
}

double complex eem_eddy_potential(const eem_eddy_system *system, int region,
                                  const double complex *solution, const eem_side *side, int degree)
{
    const int unknown = system->unknowns[region][eem_side_index(side, degree)];
    return (unknown >= 0 ? solution[unknown] : 0) -
           (degree == 0 ? level_in(system, region, solution) : 0);
}

double complex eem_eddy_slope(const eem_eddy_system *system, int region, int page,
                              const double complex *solution, int index)
{
    const int n = system->rims[region].size, *unknowns = system->unknowns[region];
    double complex slope = 0;
    if (region == EEM_AIR) {
        for (int k = 0; k < n; k++)
            slope +=
                unknowns[k] >= 0 ? system->air[EEM_FULL][k + index * n] * solution[unknowns[k]] : 0;
        return slope;
    }
    const double complex *map = system->rims[region].change + (size_t)page * (size_t)(n * (n + 1));
    for (int k = 0; k < n; k++)
        slope += unknowns[k] >= 0 ? eem_times(map[k + index * n], solution[unknowns[k]]) : 0;
    return slope - map[index + n * n] * level_in(system, region, solution);
}

void eem_eddy_surface_terms(const eem_eddy_system *system, const eem_eddy_work *work,
                            double complex *terms)
{
    const eem_panels *panels = system->panels;
    for (ptrdiff_t signal = 0; signal < system->layout->signal_count; signal++) {
        const double complex *solution = work->solutions + signal * system->order[EEM_FULL];
        for (int region = 1; region < system->layout->region_count; region++) {
            const eem_rim *rim = system->rims + region;
            for (const eem_side *side = rim->sides; side < rim->sides + rim->count; side++) {
                const ptrdiff_t panel = signal * panels->count + (side->panel - panels->panels);
                for (int j = 0; j < side->panel->size; j++)
                    terms[panel * EEM_MOST_PANEL_SIZE + j] =
                        -eem_eddy_potential(system, region, solution, side, j);
            }
        }
    }
}
