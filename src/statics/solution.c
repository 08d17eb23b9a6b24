#include "statics/solution.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/threads.h"
#include "statics/grading.h"
#include "statics/refine.h"

/* Awkward random sections take up to about five passes. A pass has stalled unless it cuts the
 * distance from the goal to this share of the best so far, which halving the cell at a metal corner
 * does. */
enum { MAX_PASSES = 24, MAX_STALLS = 3 };
static const double least_progress = 0.7;

/* Shifts of the diagonal start at the rounding of a sum of a hundred entries, and reach the
 * largest, which still leaves the default tol within reach, in four steps. */
static const double smallest_shift = 1e-14, shift_growth = 30, largest_shift = 1e-9;

/* The rounding's estimate changes a little with the mesh, so no pass aims nearer to it than this.
 */
static const double above_rounding = 1.1;

/* Of the error that is attainable, the mesh may always keep the first share, even while other
 * errors fill it. Of what rounding leaves, the tails and the quadrature each aim for the second. */
static const double least_mesh_share = 0.05, spare_share = 0.25;

/* The quadrature's share of the error at first: digits cost little there. */
static const double quadrature_share = 0.01;

static const double finest_tolerance = 1e-14; /* what rounding alone leaves in the estimate */

/* A field's error is the root of the energy's, so fields get the square of the tolerance while a
 * pass takes milliseconds, and its power of 1.5 while it takes under a second. */
enum { CHEAP_ORDER = 600, AFFORDABLE_ORDER = 2500 };

/* Rough times in nanoseconds on one core, from profiles of buses and polygons: of an operation in
 * LAPACK, of a pair of cells, and of an unknown in a compressed solve for each factor of ten in the
 * goal. Only their ratios matter. */
static const double operation_time = 0.033, pair_time = 200, compressed_time = 6000;

/* Cells to a ray on a bus. A mesh that is graded more steeply has more near pairs, which
 * compression integrates once for each level. */
static const double plain_cells = 1.5;

static eem_precision precision_for(double goal, double amplification)
{
    const double margin = quadrature_share / amplification;
    return (eem_precision){fmax(EEM_FINEST_PRECISION, margin * goal),
                           fmax(EEM_FINEST_PRECISION, margin * sqrt(goal))};
}

/* The error that the top degrees may hold. */
static double goal_for(eem_request request, int unknowns)
{
    if (!request.pointwise)
        return request.tolerance;
    const double power = unknowns < CHEAP_ORDER ? 2 : (unknowns < AFFORDABLE_ORDER ? 1.5 : 1);
    return fmax(EEM_FINEST_PRECISION, pow(request.tolerance, power));
}

static eem_status solve_once(eem_solution *solution, bool with_fluxes, eem_estimate *estimate,
                             eem_error *error)
{
    const eem_mesh *mesh = &solution->mesh;
    eem_charges_free(&solution->charges);
    eem_estimate_free(estimate);
    const bool small_blocks = mesh->compressed || mesh->unknowns < EEM_ORDER_WORTH_BLAS_THREADS;
    const int held = small_blocks ? eem_blas_hold() : 1;
    eem_status status = eem_find_charges(mesh, solution->precision, solution->shift, with_fluxes,
                                         &solution->charges, error);
    if (status == EEM_OK)
        status = eem_estimate_error(mesh, &solution->charges, estimate, error);
    eem_blas_release(held);
    return status;
}

static eem_status build_mesh(const eem_boundary *boundary, eem_tables *tables, eem_request request,
                             double goal, eem_mesh *mesh, eem_error *error)
{
    eem_mesh_free(mesh);
    eem_status status = eem_mesh_start(boundary, tables, request.savings, goal, mesh, error);
    if (status == EEM_OK)
        status = eem_mesh_grade(mesh, goal, request.tolerance, error);
    if (status == EEM_OK)
        status = eem_mesh_extend(mesh, fmin(request.reach, EEM_FARTHEST_REACH), goal, error);
    eem_mesh_number(mesh);
    return status;
}

static bool is_worth_compressing(const eem_mesh *mesh, double goal)
{
    const double n = mesh->unknowns, cells = mesh->count, copies = eem_copy_count(&mesh->symmetry);
    const double operations = (mesh->boundary->filling == EEM_IN_METAL ? 2 : 1) * n * n * n / 3;
    const double in_full = operation_time * operations * mesh->symmetry.parity_count +
                           pair_time * copies * cells * cells / 2;
    const double grading = fmax(1, cells / (plain_cells * mesh->ray_count));
    return in_full > compressed_time * grading * copies * n * (1 - log10(goal));
}

/* Mirrors and compression exclude each other, so the mesh is first made with mirrors. */
static eem_status choose_mesh(const eem_boundary *boundary, eem_tables *tables, eem_request request,
                              double goal, eem_mesh *mesh, eem_error *error)
{
    eem_request in_full = request;
    in_full.savings.blocks = false;
    const eem_status status = build_mesh(boundary, tables, in_full, goal, mesh, error);
    const bool too_large = status == EEM_TOO_LARGE;
    if (!request.savings.blocks || (status != EEM_OK && !too_large))
        return status;
    if (!too_large && !is_worth_compressing(mesh, goal))
        return EEM_OK;
    if (too_large || mesh->symmetry.mirrors != 0)
        return build_mesh(boundary, tables, request, goal, mesh, error);
    mesh->compressed = true;
    return EEM_OK;
}

static eem_status first_mesh(const eem_boundary *boundary, eem_tables *tables, eem_request request,
                             eem_solution *solution, eem_error *error)
{
    eem_mesh *mesh = &solution->mesh;
    eem_status status = EEM_OK;
    double goal = 0;
    while (status == EEM_OK && goal < goal_for(request, mesh->unknowns)) {
        goal = goal_for(request, mesh->unknowns);
        status = choose_mesh(boundary, tables, request, goal, mesh, error);
    }
    if (status != EEM_OK)
        return status;
    if (mesh->unknowns > eem_most_unknowns(mesh))
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the section needs %d unknowns for a tol of %g, and the limit is %d; "
                        "loosen tol or simplify the section",
                        mesh->unknowns, request.tolerance, eem_most_unknowns(mesh));
    /* A narrow gap between conductors amplifies errors by up to `worst`, which must still fit the
     * spare share. One within a conductor amplifies only their square. */
    const double worst = mesh->narrowness * mesh->contrast;
    solution->precision =
        precision_for(goal, fmax(sqrt(worst), worst * quadrature_share / spare_share));
    return EEM_OK;
}

/* Refines a copy of the mesh, and adopts it unless it is past the limit of size. */
static eem_status improve_mesh(eem_mesh *mesh, const eem_estimate *estimate, double goal,
                               double reach, eem_error *error)
{
    eem_mesh finer = *mesh;
    finer.cells = eem_calloc((size_t)mesh->capacity, sizeof *finer.cells);
    if (!finer.cells)
        return EEM_NO_MEMORY(error);
    memcpy(finer.cells, mesh->cells, (size_t)mesh->count * sizeof *finer.cells);
    eem_status status = eem_mesh_refine(&finer, estimate, goal, error);
    if (status == EEM_OK)
        status = eem_mesh_extend(&finer, reach, goal, error);
    eem_mesh_number(&finer);
    if (finer.unknowns > eem_most_unknowns(mesh))
        status = EEM_TOO_LARGE;
    free(status == EEM_OK ? mesh->cells : finer.cells);
    if (status == EEM_OK)
        *mesh = finer;
    return status;
}

static eem_status adapt(eem_solution *solution, eem_request request, eem_estimate *estimate,
                        eem_error *error)
{
    eem_mesh *mesh = &solution->mesh;
    const double tolerance = request.tolerance;
    double best = INFINITY;
    for (int pass = 1, stalls = 0;; pass++) {
        const eem_status status = solve_once(solution, request.with_fluxes, estimate, error);
        if (status == EEM_SINGULAR && solution->shift < largest_shift) {
            solution->precision = EEM_FULL_PRECISION;
            solution->shift = fmax(smallest_shift, shift_growth * solution->shift);
            continue;
        }
        if (status != EEM_OK)
            return status;
        estimate->rounding += 2 * solution->shift * estimate->amplification;
        const double quadrature = solution->precision.lowest * estimate->amplification;
        const double others = estimate->tails + estimate->rounding + quadrature;
        solution->err = estimate->degrees + others;

        /* Nothing is gained by refining far below the rounding. */
        const double goal = goal_for(request, mesh->unknowns);
        const double attainable = fmax(tolerance, above_rounding * estimate->rounding);
        const double sought = goal < tolerance
                                  ? goal * attainable / tolerance
                                  : fmax(attainable - others, least_mesh_share * attainable);
        if (solution->err <= attainable && estimate->degrees <= sought)
            return EEM_OK;
        const double distance = fmax(solution->err / attainable, estimate->degrees / sought);
        stalls = distance < least_progress * best ? 0 : stalls + 1;
        best = fmin(best, distance);
        if (pass >= MAX_PASSES || stalls >= MAX_STALLS)
            return EEM_OK;

        const double spare = spare_share * (attainable - estimate->rounding);
        const double reach = mesh->reach * sqrt(estimate->tails / spare);
        const eem_status improved = improve_mesh(mesh, estimate, fmax(sought, fmin(goal, spare)),
                                                 fmin(reach, EEM_FARTHEST_REACH), error);
        if (improved != EEM_OK)
            return EEM_OK; /* the answer in hand stands, with its honest error */
        if (quadrature > spare)
            solution->precision = precision_for(fmin(goal, spare), estimate->amplification);
    }
}

eem_status eem_solve_boundary(const eem_boundary *boundary, eem_tables *tables, eem_request request,
                              eem_solution *solution, eem_error *error)
{
    *solution = (eem_solution){0};
    if (!(request.tolerance >= finest_tolerance && request.tolerance < 1))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "tol is %g; it must be from %g to below 1",
                        request.tolerance, finest_tolerance);
    eem_status status = first_mesh(boundary, tables, request, solution, error);
    if (status != EEM_OK)
        return status;
    eem_estimate estimate = {0};
    status = adapt(solution, request, &estimate, error);
    eem_estimate_free(&estimate);
    /* Across a very narrow gap, the roundings by which two halves differ can exceed the tolerance.
     */
    if (status == EEM_OK && solution->err > request.tolerance &&
        solution->mesh.symmetry.mismatch > 0) {
        eem_solution_free(solution);
        request.savings.mirrors = false;
        return eem_solve_boundary(boundary, tables, request, solution, error);
    }
    if (status == EEM_SINGULAR)
        return EEM_FAIL(error, EEM_SINGULAR,
                        "rounding swamps the solution: the section has a gap or a thickness too "
                        "small for its size, or permittivities too far apart");
    return status;
}

eem_status eem_solution_refine(eem_solution *solution, const eem_estimate *estimate, double goal,
                               eem_error *error)
{
    eem_estimate unused = {0};
    solution->precision = EEM_FULL_PRECISION;
    eem_status status = improve_mesh(&solution->mesh, estimate, goal, 0, error);
    if (status == EEM_OK)
        status = solve_once(solution, false, &unused, error);
    eem_estimate_free(&unused);
    return status;
}

void eem_solution_free(eem_solution *solution)
{
    eem_mesh_free(&solution->mesh);
    eem_charges_free(&solution->charges);
}

void eem_solution_capacitance(const eem_solution *solution, double *capacitance)
{
    const int n = solution->charges.signals;
    const double *found = solution->charges.capacitance;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            capacitance[i + j * n] = (found[i + j * n] + found[j + i * n]) / 2;
}
