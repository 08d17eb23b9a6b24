#include "modes/cutoff.h"

#include <stdlib.h>

#include "base/dense.h"
#include "base/memory.h"
#include "base/threads.h"
#include "fem/fillings.h"
#include "modes/adapt.h"

enum {
    MOST_MESHES = 20, /* against an endless loop; each aims at the tolerance in one step */
    /* The first mesh's triangles, so that it has more unknowns than the eigensolver has columns. */
    TRIANGLES_PER_MODE = 3,
    SPARE_TRIANGLES = 8
};

static const double evening = 0.8; /* of the longest side: cuts those about as long too */

/* After a limit, the tolerance is loosened by the first factor, if the error that was reached is
 * above the new one by the second. */
static const double loosening = 10, worth_a_retry = 3;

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
        demands[d].size = evening * longest;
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
    for (int before = 0;
         status == EEM_OK &&
         work->extent.triangles <
             TRIANGLES_PER_MODE * (work->wanted + work->extent.regions) + SPARE_TRIANGLES;) {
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
        work->tol *= loosening;
        if (!(reached > worth_a_retry * work->tol))
            return EEM_OK;
    }
}

/* The mean squares of a mode and of its electric field, as yet unscaled. */
static void mean_squares(const eem_space *space, const double *coefficients, double *along,
                         double *across)
{
    const eem_reference *reference = space->reference;
    double area = 0, work[2 * EEM_RULE_POINTS];
    *along = *across = 0;
    for (int e = 0; e < space->count; e++, coefficients += EEM_SHAPES) {
        const eem_element2d *element = space->elements + e;
        const bool curved = eem_patch_is_curved(&element->patch);
        eem_mapped map = eem_patch_map(&element->patch, 0);
        eem_multiply('N', 'N', EEM_RULE_POINTS, 1, EEM_SHAPES, 1, (const double *)reference->value,
                     EEM_RULE_POINTS, coefficients, EEM_SHAPES, 0, work, EEM_RULE_POINTS);
        for (int q = 0; q < EEM_RULE_POINTS; q++) {
            if (curved)
                map = eem_patch_map(&element->patch, reference->point[q]);
            area += reference->weight[q] * fabs(map.jacobian);
            *along += reference->weight[q] * fabs(map.jacobian) * work[q] * work[q];
        }
        eem_patch_add_energy(reference, &element->patch, element->stiff * element->stiff, 1,
                             coefficients, across, work);
    }
    *along /= area;
    *across /= area;
}

/* Scales a mode to a mean square of 1, with its largest coefficient positive. Its `local` errors
 * have served, and give way to its weights. */
static void normalise(const eem_space *space, const eem_eigenmode *mode)
{
    const int count = space->count * EEM_SHAPES;
    double largest = 0, along = 0, across = 0;
    mean_squares(space, mode->coefficients, &along, &across);
    for (int i = 0; i < count; i++)
        if (i % EEM_SHAPES < 3 && fabs(mode->coefficients[i]) > fabs(largest))
            largest = mode->coefficients[i];
    const double factor = copysign(1 / sqrt(along), largest);
    for (int i = 0; i < count; i++)
        mode->coefficients[i] *= factor;
    for (int e = 0; e < space->count; e++)
        mode->local[e] = space->elements[e].stiff * sqrt(mode->value * along / across);
}

/* Every eigenvalue is too high, so a mode's error allows for a later one that belongs before it.
 * A wavenumber has half the relative error of its square; the other half is a margin. */
static void report(const eem_boundary *boundary, eem_cutoff *result, int wanted)
{
    eem_spectrum *spectrum = &result->spectrum;
    double floor = INFINITY;
    for (int j = spectrum->count - 1; j >= 0; j--) {
        const eem_eigenmode *mode = spectrum->modes + j;
        floor = fmin(floor, mode->value / (1 + mode->mesh_error + mode->solver_error));
        if (j >= wanted)
            continue;
        eem_spectrum_weigh(spectrum, boundary, mode->kind);
        normalise(&spectrum->space, mode);
        result->modes[j] = (eem_mode){mode->kind, sqrt(mode->value) / result->scale,
                                      mode->value / floor - 1, mode->coefficients, mode->local};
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
        report(boundary, result, count);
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
    eem_boundary boundary;
    eem_status status = eem_boundary_build(section, EEM_WITH_DIELECTRICS, &boundary, error);
    if (status == EEM_OK) {
        const eem_fillings seen = eem_fillings_seen(&boundary);
        result->least_er = seen.least_er;
        result->largest_er = seen.largest_er;
    }
    /* Where er is the same throughout, the dielectrics' outlines need not be meshed. */
    if (status == EEM_OK && result->least_er == result->largest_er) {
        eem_boundary_free(&boundary);
        status = eem_boundary_build(section, EEM_METAL_ONLY, &boundary, error);
    }
    if (status == EEM_OK)
        status = solve_boundary(&boundary, count, tol, result, error);
    if (status == EEM_OK && result->least_er < result->largest_er) {
        result->least_er = result->spectrum.least_er;
        result->largest_er = result->spectrum.largest_er;
    }
    eem_boundary_free(&boundary);
    return status;
}

void eem_cutoff_free(eem_cutoff *result)
{
    eem_spectrum_free(&result->spectrum);
}
