#include "base/dense_symmetric.h"

#include <math.h>

typedef eem_lapack_int integer;
typedef const integer *in;
typedef double complex number;

void EEM_FORTRAN(ztrsm)(const char *, const char *, const char *, const char *, in, in,
                        const number *, const number *, in, number *, in, size_t, size_t, size_t,
                        size_t);
void EEM_FORTRAN(zsyrk)(const char *, const char *, in, in, const number *, const number *, in,
                        const number *, number *, in, size_t, size_t);

static const number one = 1, minus_one = -1;

/* Below this order a call into the BLAS costs more than it saves. */
enum { PLAIN_ORDER = 12 };

static eem_status factor_plainly(int n, number *a, size_t ld, eem_error *error)
{
    for (int k = 0; k < n; k++) {
        number *column = a + (size_t)k * ld;
        const double size = fabs(creal(column[k])) + fabs(cimag(column[k]));
        if (!(size > 0 && isfinite(size)))
            return EEM_FAIL(error, EEM_SINGULAR, "the matrix is singular");
        column[k] = csqrt(column[k]);
        const number inverse = 1 / column[k];
        for (int i = k + 1; i < n; i++)
            column[i] *= inverse;
        for (int j = k + 1; j < n; j++)
            for (int i = j; i < n; i++)
                a[(size_t)i + (size_t)j * ld] -= column[i] * column[j];
    }
    return EEM_OK;
}

eem_status eem_symmetric_factor(int n, number *a, int ld, eem_error *error)
{
    if (n <= PLAIN_ORDER)
        return factor_plainly(n, a, (size_t)ld, error);
    const integer lda = ld, half = (n / 2 + 3) / 4 * 4, rest = n - half;
    number *below = a + half, *trailing = below + (size_t)half * (size_t)ld;
    eem_status status = eem_symmetric_factor((int)half, a, ld, error);
    if (status != EEM_OK)
        return status;
    EEM_FORTRAN(ztrsm)("R", "L", "T", "N", &rest, &half, &one, a, &lda, below, &lda, 1, 1, 1, 1);
    status = eem_poll(error);
    if (status != EEM_OK)
        return status;
    EEM_FORTRAN(zsyrk)("L", "N", &rest, &half, &minus_one, below, &lda, &one, trailing, &lda, 1, 1);
    return eem_symmetric_factor((int)rest, trailing, ld, error);
}

void eem_symmetric_solve(int n, int columns, const number *l, int ldl, number *b, int ldb)
{
    const integer size[] = {n, columns, ldl, ldb};
    for (const char *op = "NT"; *op && n > 0; op++)
        EEM_FORTRAN(ztrsm)
    ("L", "L", op, "N", size, size + 1, &one, l, size + 2, b, size + 3, 1, 1, 1, 1);
}
