/* Complex symmetric (not Hermitian) matrices, called by value as in base/dense.h. */
#ifndef EEM_BASE_DENSE_SYMMETRIC_H
#define EEM_BASE_DENSE_SYMMETRIC_H

#include <complex.h>

#include "base/dense.h"

/* A = L L.' in the lower triangle, without pivoting. That is stable where the real and imaginary
 * parts are both positive semidefinite (Higham, Mathematics of Computation 67, 1998). */
eem_status eem_symmetric_factor(int n, double complex *a, int ld, eem_error *error);

/* B = A \ B from that factor. */
void eem_symmetric_solve(int n, int columns, const double complex *l, int ldl, double complex *b,
                         int ldb);

#endif
