/* The lowest eigenvalues of stiffness x = lambda mass x, by block Lanczos iteration with shift and
 * inversion. The block starts at random and is wider than the number wanted, so it holds every
 * copy of a repeated eigenvalue. */
#ifndef EEM_MODES_KRYLOV_H
#define EEM_MODES_KRYLOV_H

#include "fem/frontal.h"

typedef struct {
    int count;
    int zeros;      /* eigenvalues known to be 0, which come first and are not counted */
    double shift;   /* positive, and no larger than the lowest eigenvalues */
    double tol;     /* relative */
    double ceiling; /* eigenvalues above it are not wanted */
} eem_eigen_request;

/* Up to request->count vectors of unit mass, by rising eigenvalue, and the relative error that the
 * iteration leaves in each eigenvalue. Free the vectors whatever the status. */
eem_status eem_lowest_eigenvectors(const eem_space *space, const eem_eigen_request *request,
                                   double *errors, double **vectors, int *found, eem_error *error);

#endif
