/* The Cholesky factor L of stiffness + shift * mass, by the multifrontal method: dense blocks for
 * LAPACK, one for each piece of the space's nested dissection. */
#ifndef EEM_FEM_FRONTAL_H
#define EEM_FEM_FRONTAL_H

#include "fem/space.h"

typedef struct {
    int size, pivots;
    int *unknown;    /* the pivots first */
    double *inverse; /* pivots by size: this front's rows of the inverse of L' */
} eem_front;

typedef struct {
    eem_front *fronts;
    int count, capacity;
    int unknowns, widest;
} eem_factor;

/* EEM_SINGULAR if the matrix is not positive definite. Free the factor whatever the status. */
eem_status eem_factor_build(const eem_space *space, double shift, eem_factor *factor,
                            eem_error *error);
void eem_factor_free(eem_factor *factor);

/* x = L \ x and x = L' \ x. `work` holds 2 * widest numbers for each column. */
void eem_factor_forward(const eem_factor *factor, int columns, double *x, double *work);
void eem_factor_backward(const eem_factor *factor, int columns, double *x, double *work);

#endif
