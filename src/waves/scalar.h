/* Real, definite problems stiffness + mass on the mesh, with weights for each zone. They only
 * precondition, so factors are kept for as long as the weights stay near. */
#ifndef EEM_WAVES_SCALAR_H
#define EEM_WAVES_SCALAR_H

#include "fem/frontal.h"
#include "waves/basis.h"

enum { EEM_SCALAR_PROBLEMS = 5 };

typedef struct {
    double stiff, heavy;
} eem_weights;

typedef struct {
    const eem_cells *cells; /* borrowed */
    eem_space space[2];     /* numbered for each family */
    int *unknown[2];        /* of each of a field's numbers, or -1 */
    double least_mass;      /* over the stiffness: what keeps a constant stream's energy from 0 */
    eem_factor factor[EEM_SCALAR_PROBLEMS];
    eem_weights *weights; /* those wanted, for each zone, then those of each factor */
} eem_scalar_solver;

/* Free the solver whatever the status. */
eem_status eem_scalar_start(const eem_cells *cells, eem_scalar_solver *solver, eem_error *error);
void eem_scalar_free(eem_scalar_solver *solver);

/* Solves for columns of the family's unknowns, in place, with solver->weights. If that takes new
 * factors, their mass is `ahead` times as heavy, which suits the frequencies to come. */
eem_status eem_scalar_solve(eem_scalar_solver *solver, int problem, eem_family family, double ahead,
                            int columns, double *x, eem_error *error);

/* Drops all factors, and sets the weights to those of Laplace's equation in vacuum. */
void eem_scalar_empty(eem_scalar_solver *solver);

/* The weights of a problem's present factors. */
static inline eem_weights *eem_scalar_weights(const eem_scalar_solver *solver, int problem)
{
    return solver->weights + (problem + 1) * solver->cells->zone_count;
}

/* From columns of unknowns to fields. */
void eem_scalar_spread(const eem_scalar_solver *solver, eem_family family, int columns,
                       const double *x, double *fields);

#endif
