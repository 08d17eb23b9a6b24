/* Galerkin's equations with their right-hand sides, which either solver turns into solutions. */
#ifndef EEM_STATICS_EQUATIONS_H
#define EEM_STATICS_EQUATIONS_H

#include "statics/couple.h"

/* Each array has a column for each right-hand side, in which the parities follow one another. */
typedef struct {
    const eem_coupler *coupler;
    double shift; /* added to the diagonal */
    int columns;
    double *charges;      /* given as the potentials to hold */
    double *duals;        /* given as the functionals' weights on the unknowns */
    double *flux_weights; /* their weights on the flux rows of metal */
    double *residuals;    /* of the solution without top degrees, tested with them */
    double *fluxes;       /* laid out as the charges; NULL if not wanted */
} eem_equations;

/* By LAPACK's factors of the whole matrix. In one filling the duals are left as they were given. */
eem_status eem_solve_in_full(const eem_equations *equations, eem_error *error);

/* The same by skeletons, for a mesh without mirrors. It gives no fluxes. */
eem_status eem_solve_compressed(const eem_equations *equations, eem_error *error);

#endif
