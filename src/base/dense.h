/* LAPACK and BLAS, called by value. Matrices are column-major; `ld` is the distance between
 * columns. */
#ifndef EEM_BASE_DENSE_H
#define EEM_BASE_DENSE_H

#include <stddef.h>
#include <stdint.h>

#include "base/status.h"

/* src/Makefile takes the size from Octave, whose w64-64 builds have a BLAS of 64-bit integers. */
#if defined(EEM_MATLAB) || (defined(EEM_LAPACK_INT_BYTES) && EEM_LAPACK_INT_BYTES == 8)
typedef int64_t eem_lapack_int;
#else
typedef int eem_lapack_int;
#endif

/* A build defines this itself for a library that decorates its names in another way. */
#ifndef EEM_FORTRAN
#if defined(EEM_MATLAB) && defined(_WIN32)
#define EEM_FORTRAN(name) name
#else
#define EEM_FORTRAN(name) name##_
#endif
#endif

/* A = L L' in the lower triangle. EEM_SINGULAR when A is not positive definite. */
eem_status eem_cholesky(int n, double *a, int ld, eem_error *error);

/* P A = L U. EEM_SINGULAR on a zero pivot. */
eem_status eem_lu(int n, double *a, int ld, eem_lapack_int *pivots, eem_error *error);

/* B = op(A) \ B from eem_lu's factors; `op` is 'N' or 'T' here and below. */
void eem_lu_solve(char op, int n, int columns, const double *a, int lda,
                  const eem_lapack_int *pivots, double *b, int ldb);

/* B = op(L) \ B and B = op(L) B, for a lower triangle L of order n. */
void eem_lower_solve(char op, int n, int columns, const double *l, int ldl, double *b, int ldb);
void eem_lower_multiply(char op, int n, int columns, const double *l, int ldl, double *b, int ldb);

/* C = alpha op(A) op(B) + beta C, where C is m by n and the sum runs over k. */
void eem_multiply(char op_a, char op_b, int m, int n, int k, double alpha, const double *a, int lda,
                  const double *b, int ldb, double beta, double *c, int ldc);

#endif
