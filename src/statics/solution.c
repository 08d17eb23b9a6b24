#include "statics/solution.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/threads.h"
#include "statics/grading.h"
#include "statics/refine.h"

enum { MAX_PASSES = 24, MAX_STALLS = 3, ORDER_WORTH_THREADS = 700 };
static const double finest_precision = 1e-16, largest_shift = 1e-9, farthest_reach = 1e12;

static eem_precision precision_for(double goal, double amplification)
{
    const double margin = 0.01 / amplification;
    return (eem_precision){fmax(finest_precision, margin * goal),
                           fmax(finest_precision, margin * sqrt(goal))};
}

/* The error that the top degrees may hold. A field's error is the root of it, so fields get the
 * square of the tolerance while that is cheap. */
static double goal_for(eem_request request, int unknowns)
{
    if (!request.pointwise)
        return request.tolerance;
    const double power = unknowns < 600 ? 2 : (unknowns < EEM_MAX_UNKNOWNS / 8 ? 1.5 : 1);
    return fmax(1e-16, pow(request.tolerance, power));
}

static eem_status solve_once(eem_solution *solution, bool with_fluxes, eem_estimate *estimate,
                             eem_error *error)
{
    eem_operator system;
    eem_charges_free(&solution->charges);
    eem_estimate_free(estimate);
    const int held = solution->mesh.unknowns < ORDER_WORTH_THREADS ? eem_blas_hold() : 1;
    eem_status status = eem_assemble(&solution->mesh, solution->precision, &system, error);
    for (size_t k = 0; k < (size_t)system.order && status == EEM_OK; k++)
        system.matrix[k * ((size_t)system.order + 1)] += solution->shift;
    if (status == EEM_OK)
        status = eem_find_charges(&solution->mesh, &system, with_fluxes, &solution->charges, error);
    eem_operator_free(&system);
    if (status == EEM_OK)
        status = eem_estimate_error(&solution->mesh, &solution->charges, estimate, error);
    eem_blas_release(held);
    return status;
}

static eem_status first_mesh(const eem_boundary *boundary, eem_tables *tables, eem_request request,
                             eem_solution *solution, eem_error *error)
{
    eem_mesh *mesh = &solution->mesh;
    eem_status status = EEM_OK;
    double goal = 0;
    while (status == EEM_OK && goal < goal_for(request, mesh->unknowns)) {
        goal = goal_for(request, mesh->unknowns);
        eem_mesh_free(mesh);
        status = eem_mesh_start(boundary, tables, mesh, error);
        if (status == EEM_OK)
            status = eem_mesh_grade(mesh, goal, request.tolerance, error);
        if (status == EEM_OK)
            status = eem_mesh_extend(mesh, fmin(request.reach, farthest_reach), goal, error);
        eem_mesh_number(mesh);
    }
    if (status != EEM_OK)
        return status;
    if (mesh->unknowns > EEM_MAX_UNKNOWNS)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the section needs %d unknowns for a tol of %g, and the limit is %d; "
                        "loosen tol or simplify the section",
                        mesh->unknowns, request.tolerance, EEM_MAX_UNKNOWNS);
    solution->precision = precision_for(goal, mesh->narrowness * mesh->contrast);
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
    if (finer.unknowns > EEM_MAX_UNKNOWNS)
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
            solution->precision = (eem_precision){finest_precision, finest_precision};
            solution->shift = fmax(1e-14, 30 * solution->shift);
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
        const double attainable = fmax(tolerance, 1.1 * estimate->rounding);
        const double sought = goal < tolerance ? goal * attainable / tolerance
                                               : fmax(attainable - others, attainable / 20);
        if (solution->err <= attainable && estimate->degrees <= sought)
            return EEM_OK;
        const double distance = fmax(solution->err / attainable, estimate->degrees / sought);
        stalls = distance < 0.7 * best ? 0 : stalls + 1;
        best = fmin(best, distance);
        if (pass >= MAX_PASSES || stalls >= MAX_STALLS)
            return EEM_OK;

        const double spare = (attainable - estimate->rounding) / 4;
        const double reach = mesh->reach * sqrt(estimate->tails / spare);
        const eem_status improved = improve_mesh(mesh, estimate, fmax(sought, fmin(goal, spare)),
                                                 fmin(reach, farthest_reach), error);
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
    if (!(request.tolerance >= 1e-14 && request.tolerance < 1))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "tol is %g; it must be from 1e-14 to below 1",
                        request.tolerance);
    eem_status status = first_mesh(boundary, tables, request, solution, error);
    if (status != EEM_OK)
        return status;
    eem_estimate estimate = {0};
    status = adapt(solution, request, &estimate, error);
    eem_estimate_free(&estimate);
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
    solution->precision = (eem_precision){finest_precision, finest_precision};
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
