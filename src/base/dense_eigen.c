#include "base/dense_eigen.h"

#include <stdlib.h>

#include "base/memory.h"

typedef eem_lapack_int integer;
typedef const integer *in;

enum { QR_BLOCK = 64 }; /* workspace for each column: twice the block that LAPACK's ilaenv picks */

void EEM_FORTRAN(dgeqrf)(in, in, double *, in, double *, double *, in, integer *);
void EEM_FORTRAN(dorgqr)(in, in, in, double *, in, const double *, double *, in, integer *);
void EEM_FORTRAN(dsyevd)(const char *, const char *, in, double *, in, double *, double *, in,
                         integer *, in, integer *, size_t, size_t);

eem_status eem_orthonormalise(int rows, int columns, double *a, int ld, eem_error *error)
{
    const integer m = rows, n = columns, lda = ld, room = QR_BLOCK * n + 1;
    double *factors = eem_calloc((size_t)n + (size_t)room, sizeof *factors);
    if (!factors)
        return EEM_NO_MEMORY(error);
    integer info = 0;
    EEM_FORTRAN(dgeqrf)(&m, &n, a, &lda, factors, factors + n, &room, &info);
    EEM_FORTRAN(dorgqr)(&m, &n, &n, a, &lda, factors, factors + n, &room, &info);
    free(factors);
    return EEM_OK;
}

eem_status eem_symmetric_eigen(int n, double *a, int ld, double *values, eem_error *error)
{
    /* The workspaces are the least that dsyevd documents. */
    const integer order = n, lda = ld, reals = 1 + 6 * n + 2 * n * n, integers = 3 + 5 * n;
    double *work = eem_calloc((size_t)reals, sizeof *work);
    integer *indices = eem_calloc((size_t)integers, sizeof *indices), info = 0;
    const eem_status status = work && indices ? EEM_OK : EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        EEM_FORTRAN(dsyevd)
    ("V", "U", &order, a, &lda, values, work, &reals, indices, &integers, &info, 1, 1);
    free(work);
    free(indices);
    return info == 0 ? status : EEM_FAIL(error, EEM_SINGULAR, "the eigenvalues do not converge");
}
