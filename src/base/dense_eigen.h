/* LAPACK's orthogonal factorisations, called by value as in base/dense.h. */
#ifndef EEM_BASE_DENSE_EIGEN_H
#define EEM_BASE_DENSE_EIGEN_H

#include "base/dense.h"

/* Replaces the columns with orthonormal ones that span at least as much, whatever their rank. */
eem_status eem_orthonormalise(int rows, int columns, double *a, int ld, eem_error *error);

/* The eigenvalues, ascending, of the symmetric matrix in the upper triangle of `a`, which is
 * replaced by the eigenvectors. */
eem_status eem_symmetric_eigen(int n, double *a, int ld, double *values, eem_error *error);

#endif
