#include "waves/scalar.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Factors serve while no weight is off by more than this; past it the extra steps cost more. */
static const double stale_ratio = 2.2;

/* Over the square of the field's extent: a millionth of the lowest eigenvalue that is not 0. */
static const double constant_share = 1e-5;

static double extent_of(const eem_space *space)
{
    double extent = 0;
    for (int e = 0; e < space->count; e++)
        for (int k = 0; k < 3; k++)
            extent = fmax(extent, eem_abs(space->elements[e].patch.corner[k] -
                                          space->elements[0].patch.corner[0]));
    return 2 * extent;
}

eem_status eem_scalar_start(const eem_cells *cells, eem_scalar_solver *solver, eem_error *error)
{
    const eem_space *whole = &cells->grid->space;
    *solver = (eem_scalar_solver){.cells = cells};
    solver->least_mass = constant_share / pow(extent_of(whole), 2);
    solver->weights =
        eem_calloc((EEM_SCALAR_PROBLEMS + 1) * (size_t)cells->zone_count, sizeof *solver->weights);
    for (int family = 0; family < 2; family++) {
        eem_space *space = solver->space + family;
        *space = (eem_space){.reference = whole->reference, .count = whole->count};
        space->elements = eem_calloc((size_t)whole->count, sizeof *space->elements);
        int *unknown = solver->unknown[family] = eem_calloc((size_t)cells->rows, sizeof *unknown);
        if (!solver->weights || !space->elements || !unknown)
            return EEM_NO_MEMORY(error);
        memcpy(space->elements, whole->elements, (size_t)whole->count * sizeof *whole->elements);
        eem_space_number(space, family == EEM_STREAMS ? EEM_TE : EEM_TM, cells->grid->degree);
        for (int c = 0; c < cells->count; c++)
            for (int i = 0; i < cells->shapes; i++)
                *unknown++ = space->elements[cells->cells[c].element].unknown[cells->shape[i]];
    }
    return EEM_OK;
}

void eem_scalar_free(eem_scalar_solver *solver)
{
    for (int family = 0; family < 2; family++) {
        eem_space_free(solver->space + family);
        free(solver->unknown[family]);
    }
    for (int problem = 0; problem < EEM_SCALAR_PROBLEMS; problem++)
        eem_factor_free(solver->factor + problem);
    free(solver->weights);
}

void eem_scalar_empty(eem_scalar_solver *solver)
{
    const int zones = solver->cells->zone_count;
    for (int k = 0; k < (EEM_SCALAR_PROBLEMS + 1) * zones; k++)
        solver->weights[k] = (eem_weights){k < zones, 0};
    for (int problem = 0; problem < EEM_SCALAR_PROBLEMS; problem++)
        eem_factor_free(solver->factor + problem);
}

static bool within(double a, double b, double ratio)
{
    return a <= ratio * b && b <= ratio * a;
}

static eem_status refresh(eem_scalar_solver *solver, int problem, eem_space *space, double ahead,
                          eem_error *error)
{
    const eem_cells *cells = solver->cells;
    eem_weights *wanted = solver->weights, *own = eem_scalar_weights(solver, problem);
    bool fresh = true;
    for (int z = 0; z < cells->zone_count; z++) {
        const double least =
            solver->least_mass / constant_share * wanted[z].stiff; /* of no effect */
        fresh = fresh && within(wanted[z].stiff, own[z].stiff, stale_ratio) &&
                within(wanted[z].heavy + least, own[z].heavy + least, stale_ratio);
    }
    if (fresh)
        return EEM_OK;
    for (int z = 0; z < cells->zone_count; z++)
        own[z] = (eem_weights){wanted[z].stiff, ahead * wanted[z].heavy};
    const double least = space == solver->space + EEM_STREAMS ? solver->least_mass : 0;
    for (const eem_cell *cell = cells->cells; cell < cells->cells + cells->count; cell++) {
        space->elements[cell->element].stiff = own[cell->zone].stiff;
        space->elements[cell->element].heavy =
            own[cell->zone].heavy + least * own[cell->zone].stiff;
    }
    eem_factor_free(solver->factor + problem);
    return eem_factor_build(space, 1, solver->factor + problem, error);
}

eem_status eem_scalar_solve(eem_scalar_solver *solver, int problem, eem_family family, double ahead,
                            int columns, double *x, eem_error *error)
{
    const eem_status status = refresh(solver, problem, solver->space + family, ahead, error);
    if (status != EEM_OK)
        return status;
    const eem_factor *factor = solver->factor + problem;
    double *work = eem_calloc(2 * (size_t)factor->widest * (size_t)columns, sizeof *work);
    if (!work)
        return EEM_NO_MEMORY(error);
    eem_factor_forward(factor, columns, x, work);
    eem_factor_backward(factor, columns, x, work);
    free(work);
    return eem_poll(error);
}

void eem_scalar_spread(const eem_scalar_solver *solver, eem_family family, int columns,
                       const double *x, double *fields)
{
    const int *unknown = solver->unknown[family];
    for (int c = 0; c < columns; c++, x += solver->space[family].unknowns)
        for (int i = 0; i < solver->cells->rows; i++)
            *fields++ = unknown[i] < 0 ? 0 : x[unknown[i]];
}
