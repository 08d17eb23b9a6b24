#include "modes/cutoff.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/threads.h"
#include "modes/adapt.h"

enum { MOST_MESHES = 20 };

/* Rounding grows as the square of an element's length over its width. */
static const double most_slender = 1e7;

/* Triangles times modes, which bounds the memory to about 2 GB. */
static const double most_work = 1e6;

typedef struct {
    eem_walls walls;
    eem_extent extent;
    eem_reference reference;
    int wanted;
    double tol; /* of the eigenvalues */
} job;

/* The range of permittivity that the signals see, from one interface to the next. */
static eem_status find_fillings(const eem_section *section, eem_cutoff *result, eem_error *error)
{
    eem_boundary boundary;
    const eem_status status = eem_boundary_build(section, EEM_WITH_DIELECTRICS, &boundary, error);
    bool flags[EEM_MAX_PARTS - EEM_IN_METAL] = {0}, *seen = flags - EEM_IN_METAL;
    result->least_er = INFINITY;
    for (bool spreading = status == EEM_OK; spreading;) {
        spreading = false;
        for (int k = 0; k < 2 * boundary.edge_count; k++) {
            const eem_edge *edge = boundary.edges + k / 2;
            const int near = k % 2 ? edge->left : edge->right,
                      far = k % 2 ? edge->right : edge->left;
            const bool reached =
                edge->conductor >= 0 || (edge->conductor == EEM_INTERFACE && seen[near]);
            if (!reached || far == EEM_IN_METAL || seen[far])
                continue;
            seen[far] = spreading = true;
            result->least_er = fmin(result->least_er, eem_permittivity(&boundary, far));
            result->largest_er = fmax(result->largest_er, eem_permittivity(&boundary, far));
        }
    }
    eem_boundary_free(&boundary);
    return status;
}

/* Asks for the longest triangles to be smaller. */
static int demand_even_mesh(const eem_walls *walls, eem_demand *demands)
{
    double longest = 0;
    int count = 0, order[3];
    for (int t = 0; t < walls->mesh.triangle_count; t++) {
        if (!walls->mesh.triangles[t].field)
            continue;
        const eem_patch patch = eem_mesher_patch(walls, t, order);
        longest = fmax(longest, eem_patch_size(&patch));
        demands[count++] = (eem_demand){(patch.corner[0] + patch.corner[1] + patch.corner[2]) / 3,
                                        0, walls->mesh.triangles[t].corner[0]};
    }
    for (int d = 0; d < count; d++)
        demands[d].size = 0.8 * longest;
    return count;
}

static eem_status check_gaps(const eem_walls *walls, eem_error *error)
{
    int order[3];
    for (int t = 0; t < walls->mesh.triangle_count; t++) {
        if (!walls->mesh.triangles[t].field)
            continue;
        const eem_patch patch = eem_mesher_patch(walls, t, order);
        const double size = eem_patch_size(&patch);
        const double width =
            fabs(eem_orientation(patch.corner[0], patch.corner[1], patch.corner[2])) / size;
        if (size > most_slender * width) {
            const eem_point at = eem_to_user(&walls->boundary->outlines, patch.corner[0]);
            return EEM_FAIL(
                error, EEM_TOO_LARGE,
                "the gap near (%g, %g) is %.2g wide, and over %g times as long, which is "
                "the limit; widen it, or close it",
                creal(at), cimag(at), width * walls->boundary->outlines.scale, most_slender);
        }
    }
    return EEM_OK;
}

/* The first mesh has room for the modes, and for the eigensolver's basis. */
static eem_status first_mesh(job *work, eem_error *error)
{
    eem_status status = eem_mesher_refine(&work->walls, NULL, 0, &work->extent, error);
    if (status == EEM_OK)
        status = check_gaps(&work->walls, error);
    for (int before = 0; status == EEM_OK &&
                         work->extent.triangles < 3 * (work->wanted + work->extent.regions) + 8;) {
        if (work->extent.triangles == before)
            return EEM_FAIL(error, EEM_TOO_LARGE,
                            "the field region is too small a part of the section to mesh");
        before = work->extent.triangles;
        eem_demand *demands = eem_calloc((size_t)before, sizeof *demands);
        if (!demands)
            return EEM_NO_MEMORY(error);
        const int count = demand_even_mesh(&work->walls, demands);
        status = eem_mesher_refine(&work->walls, demands, count, &work->extent, error);
        free(demands);
    }
    return status;
}

static eem_status refine(job *work, const eem_spectrum *spectrum, eem_error *error)
{
    eem_demand *demands = eem_calloc(3 * (size_t)spectrum->space.count, sizeof *demands);
    if (!demands)
        return EEM_NO_MEMORY(error);
    int count = 0;
    eem_status status = eem_plan_refinement(work->walls.boundary, spectrum, work->wanted, work->tol,
                                            demands, &count, error);
    if (status == EEM_OK && count > 0)
        status = eem_mesher_refine(&work->walls, demands, count, &work->extent, error);
    free(demands);
    return status;
}

static eem_status solve(job *work, eem_spectrum *spectrum, eem_error *error)
{
    *spectrum = (eem_spectrum){0};
    const int columns = work->wanted + work->extent.regions;
    if (work->extent.triangles > most_work / columns)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the mesh has %d triangles, and the limit for this many modes is %.0f; ask "
                        "for fewer modes",
                        work->extent.triangles, most_work / columns);
    return eem_spectrum_solve(&work->walls, &work->extent, &work->reference, work->wanted,
                              work->tol, spectrum, error);
}

/* Leaves the last complete result in `best`, whatever the status. */
static eem_status converge(const eem_boundary *boundary, job *work, eem_spectrum *best,
                           eem_error *error)
{
    eem_status status = eem_walls_build(boundary, &work->walls, error);
    if (status == EEM_OK)
        status = first_mesh(work, error);
    for (int round = 0; round < MOST_MESHES && status == EEM_OK; round++) {
        eem_spectrum finer;
        status = solve(work, &finer, error);
        eem_spectrum_free(status == EEM_OK ? best : &finer);
        if (status != EEM_OK)
            break;
        *best = finer;
        status = refine(work, best, error);
        if (work->extent.triangles == best->space.count)
            break;
    }
    eem_walls_free(&work->walls);
    return status;
}

/* Once there is a result, a limit is no failure: the modes' errors tell the user. If the limit left
 * them far from the tolerance, a looser one gets nearer. */
static eem_status converge_within_limits(const eem_boundary *boundary, job *work,
                                         eem_spectrum *best, eem_error *error)
{
    for (;;) {
        const eem_status status = converge(boundary, work, best, error);
        if (status == EEM_SINGULAR && best->count == 0)
            return EEM_FAIL(
                error, EEM_TOO_LARGE,
                "rounding swamps the field in the narrowest gap; widen it, or close it");
        if (status == EEM_OK || status == EEM_INTERRUPTED || best->count == 0)
            return status;
        double reached = 0;
        for (int j = 0; j < work->wanted; j++)
            reached = fmax(reached, best->modes[j].mesh_error);
        work->tol *= 10;
        if (!(reached > 3 * work->tol))
            return EEM_OK;
    }
}

static double field_area(const eem_space *space)
{
    double area = 0;
    for (int e = 0; e < space->count; e++) {
        const eem_element2d *element = space->elements + e;
        for (int q = 0; q < EEM_RULE_POINTS; q++)
            area += space->reference->weight[q] *
                    fabs(eem_patch_map(&element->patch, space->reference->point[q]).jacobian);
    }
    return area;
}

/* Scales a mode to a mean square of 1, with its largest coefficient positive. */
static void normalise(double *coefficients, int count, double area)
{
    double largest = 0;
    for (int i = 0; i < count; i++)
        if (i % EEM_SHAPES < 3 && fabs(coefficients[i]) > fabs(largest))
            largest = coefficients[i];
    const double factor = copysign(sqrt(area), largest);
    for (int i = 0; i < count; i++)
        coefficients[i] *= factor;
}

/* Every eigenvalue is too high, so a mode's error allows for a later one that belongs before it.
 * A wavenumber has half the relative error of its square; the other half is a margin. */
static void report(eem_cutoff *result, int wanted)
{
    const eem_spectrum *spectrum = &result->spectrum;
    const double area = field_area(&spectrum->space);
    double floor = INFINITY;
    for (int j = spectrum->count - 1; j >= 0; j--) {
        const eem_eigenmode *mode = spectrum->modes + j;
        floor = fmin(floor, mode->value / (1 + mode->mesh_error + mode->solver_error));
        if (j >= wanted)
            continue;
        normalise(mode->coefficients, spectrum->space.count * EEM_SHAPES, area);
        result->modes[j] = (eem_mode){mode->kind, sqrt(mode->value) / result->scale,
                                      mode->value / floor - 1, mode->coefficients};
    }
}

static eem_status solve_boundary(const eem_boundary *boundary, int count, double tol,
                                 eem_cutoff *result, eem_error *error)
{
    job *work = eem_calloc(1, sizeof *work);
    if (!work)
        return EEM_NO_MEMORY(error);
    work->wanted = count;
    work->tol = tol;
    result->origin = boundary->outlines.origin;
    result->scale = boundary->outlines.scale;
    const int held = eem_blas_hold(); /* the blocks are too small to share */
    eem_reference_build(&work->reference);
    const eem_status status = converge_within_limits(boundary, work, &result->spectrum, error);
    if (status == EEM_OK)
        report(result, count);
    eem_blas_release(held);
    result->spectrum.space.reference = NULL;
    free(work);
    return status;
}

eem_status eem_cutoff_solve(const eem_section *section, int count, double tol, eem_cutoff *result,
                            eem_error *error)
{
    *result = (eem_cutoff){0};
    if (count < 1 || !(tol > 0 && tol < 1))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "n must be at least 1, and tol between 0 and 1");
    if (count > EEM_MAX_MODES)
        return EEM_FAIL(error, EEM_TOO_LARGE, "n is above the limit of %d modes", EEM_MAX_MODES);
    eem_status status = find_fillings(section, result, error);
    if (status != EEM_OK)
        return status;
    eem_boundary boundary;
    status = eem_boundary_build(section, EEM_METAL_ONLY, &boundary, error);
    if (status == EEM_OK)
        status = solve_boundary(&boundary, count, tol, result, error);
    eem_boundary_free(&boundary);
    return status;
}

void eem_cutoff_free(eem_cutoff *result)
{
    eem_spectrum_free(&result->spectrum);
}
