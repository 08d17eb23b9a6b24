/* Small complex matrices, for formulas that read as they do on paper. They live in a scratch space
 * that is freed at once. Its first failure sticks: every later result is then empty, and an
 * operation on an empty matrix does nothing, so a formula's status is tested only at its end. */
#ifndef EEM_BASE_DENSE_COMPLEX_H
#define EEM_BASE_DENSE_COMPLEX_H

#include <complex.h>

#include "base/dense.h"

typedef double complex eem_complex;

typedef struct {
    int rows, columns, ld;
    eem_complex *at; /* NULL when empty */
} eem_zmatrix;

typedef struct {
    void **blocks;
    int count, capacity;
    eem_status status;
    eem_error *error;
} eem_scratch;

/* Frees every matrix, and returns the status. The scratch can be used again. */
eem_status eem_scratch_clear(eem_scratch *scratch);

static inline eem_complex *eem_zentry(eem_zmatrix a, int row, int column)
{
    return a.at + row + (ptrdiff_t)column * a.ld;
}

static inline double eem_zsquare(eem_complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

eem_zmatrix eem_znew(eem_scratch *scratch, int rows, int columns); /* of zeros */
eem_zmatrix eem_zcopy(eem_scratch *scratch, eem_zmatrix a);

/* Views, which share the entries. */
eem_zmatrix eem_zpart(eem_zmatrix a, int row, int column, int rows, int columns);
eem_zmatrix eem_zrows(eem_zmatrix a, int first, int count);
eem_zmatrix eem_zcolumns(eem_zmatrix a, int first, int count);

/* to += scale op(a) and to += scale op(a) b, where `op` is 'N', 'T' or 'C'. In eem_zadd `to` may be
 * the larger, and its leading block changes. */
void eem_zadd(eem_zmatrix to, eem_complex scale, char op, eem_zmatrix a);
void eem_zadd_product(eem_zmatrix to, eem_complex scale, char op, eem_zmatrix a, eem_zmatrix b);

/* op(a) b */
eem_zmatrix eem_zproduct(eem_scratch *scratch, char op, eem_zmatrix a, eem_zmatrix b);

typedef struct {
    eem_zmatrix factors;
    eem_lapack_int *pivots;
} eem_zlu;

/* Overwrites `a`. A zero pivot is EEM_SINGULAR. */
eem_zlu eem_zfactorise(eem_scratch *scratch, eem_zmatrix a);
void eem_zdivide(eem_zlu lu, eem_zmatrix b); /* b = a \ b */

eem_zmatrix eem_zsolve(eem_scratch *scratch, eem_zmatrix a, eem_zmatrix b); /* a \ b */
eem_zmatrix eem_zinverse(eem_scratch *scratch, eem_zmatrix a);

/* The right eigenvectors; `values` gets a column. Overwrites `a`. */
eem_zmatrix eem_zeigen(eem_scratch *scratch, eem_zmatrix a, eem_zmatrix *values);

/* The eigenvectors of the Hermitian matrix in the lower triangle of `a`, which they replace, and
 * its eigenvalues, ascending. */
eem_zmatrix eem_zhermitian_eigen(eem_scratch *scratch, eem_zmatrix a, double *values);

/* Makes column j orthonormal to the orthonormal ones before it, and returns the share of its
 * length that was left. */
double eem_zorthonormalise(eem_zmatrix a, int j);

#endif
