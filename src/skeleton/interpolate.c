#include "skeleton/interpolate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/memory.h"

typedef eem_lapack_int integer;
typedef const integer *in;

void EEM_FORTRAN(dgeqrt)(in, in, in, double *, in, double *, in, double *, integer *);
void EEM_FORTRAN(dgeqp3)(in, in, double *, in, integer *, double *, double *, in, integer *);
void EEM_FORTRAN(dpstrf)(const char *, in, double *, in, integer *, integer *, const double *,
                         double *, integer *, size_t);
void EEM_FORTRAN(dsyrk)(const char *, const char *, in, in, const double *, const double *, in,
                        const double *, double *, in, size_t, size_t);
void EEM_FORTRAN(dtrsm)(const char *, const char *, const char *, const char *, in, in,
                        const double *, const double *, in, double *, in, size_t, size_t, size_t,
                        size_t);

enum { BLOCK = 16 }; /* columns in a step of QR; the time is flat from 8 to 32 */

/* The columns' products with each other tell residuals down to this share of the longest column:
 * its square is ten roundings. */
static const double reach_of_products = 5e-8;

static const double one = 1, zero = 0;

/* Both of these leave the pivoted R in the upper triangle of `r`, and return its rank. */
static integer factor_by_products(integer m, integer n, const double *matrix, double tolerance,
                                  double *r, integer *pivots, double *work)
{
    const double least_pivot = tolerance * tolerance;
    integer rank = 0, info = 0;
    EEM_FORTRAN(dsyrk)("U", "T", &n, &m, &one, matrix, &m, &zero, r, &n, 1, 1);
    EEM_FORTRAN(dpstrf)("U", &n, r, &n, pivots, &rank, &least_pivot, work, &info, 1);
    return rank;
}

/* Pivoting is slow, so it is left until the matrix is square. */
static integer factor_by_reflections(integer m, integer n, double *matrix, double tolerance,
                                     double *r, integer *pivots, double *work)
{
    const integer block = n < BLOCK ? n : BLOCK, room = (2 * BLOCK - 1) * (n + 1);
    integer rank = 0, info = 0;
    EEM_FORTRAN(dgeqrt)(&m, &n, &block, matrix, &m, work, &block, work + block * n, &info);
    for (size_t j = 0; j < (size_t)n; j++)
        memcpy(r + j * (size_t)n, matrix + j * (size_t)m, (j + 1) * sizeof *r);
    EEM_FORTRAN(dgeqp3)(&n, &n, r, &n, pivots, work, work + n, &room, &info);
    while (rank < n && fabs(r[rank * (n + 1)]) > tolerance)
        rank++;
    return rank;
}

static double longest_column(size_t rows, size_t columns, const double *matrix)
{
    double longest = 0;
    for (size_t j = 0; j < columns; j++, matrix += rows) {
        double sum = 0;
#pragma omp simd reduction(+ : sum)
        for (size_t i = 0; i < rows; i++)
            sum += matrix[i] * matrix[i];
        longest = fmax(longest, sum);
    }
    return sqrt(longest);
}

static eem_status find_weights(integer n, integer rank, const double *r, const integer *pivots,
                               eem_interpolation *result, eem_error *error)
{
    const integer rest = n - rank;
    *result = (eem_interpolation){(int)rank, eem_calloc((size_t)n, sizeof *result->order),
                                  eem_calloc((size_t)rank * (size_t)rest, sizeof *result->weights)};
    if (!result->order || !result->weights)
        return EEM_NO_MEMORY(error);
    for (integer k = 0; k < n; k++)
        result->order[k] = (int)pivots[k] - 1;
    for (integer j = 0; j < rest; j++)
        memcpy(result->weights + j * rank, r + (rank + j) * n, (size_t)rank * sizeof *r);
    if (rank > 0 && rest > 0)
        EEM_FORTRAN(dtrsm)
    ("L", "U", "N", "N", &rank, &rest, &one, r, &n, result->weights, &rank, 1, 1, 1, 1);
    return EEM_OK;
}

eem_status eem_interpolate(int rows, int columns, double *matrix, double tolerance,
                           eem_interpolation *result, eem_error *error)
{
    const size_t n = (size_t)columns;
    double *r = eem_calloc(n * n + 2 * BLOCK * (n + 1), sizeof *r);
    integer *pivots = eem_calloc(n, sizeof *pivots);
    *result = (eem_interpolation){0};
    eem_status status = r && pivots ? EEM_OK : EEM_NO_MEMORY(error);
    if (status == EEM_OK) {
        const bool coarse =
            tolerance >= reach_of_products * longest_column((size_t)rows, n, matrix);
        const integer rank =
            coarse ? factor_by_products(rows, columns, matrix, tolerance, r, pivots, r + n * n)
                   : factor_by_reflections(rows, columns, matrix, tolerance, r, pivots, r + n * n);
        status = find_weights(columns, rank, r, pivots, result, error);
    }
    free(r);
    free(pivots);
    return status;
}

void eem_interpolation_free(eem_interpolation *result)
{
    free(result->order);
    free(result->weights);
    *result = (eem_interpolation){0};
}
