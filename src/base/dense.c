#include "base/dense.h"

typedef eem_lapack_int integer;
typedef const integer *in;

/* The trailing size_t arguments are the lengths that Fortran expects with each character. */
void EEM_FORTRAN(dpotrf)(const char *, in, double *, in, integer *, size_t);
void EEM_FORTRAN(dgetrf)(in, in, double *, in, integer *, integer *);
void EEM_FORTRAN(dgetrs)(const char *, in, in, const double *, in, in, double *, in, integer *,
                         size_t);
void EEM_FORTRAN(dlaswp)(in, double *, in, in, in, in, in);
void EEM_FORTRAN(dsyrk)(const char *, const char *, in, in, const double *, const double *, in,
                        const double *, double *, in, size_t, size_t);
void EEM_FORTRAN(dgemm)(const char *, const char *, in, in, in, const double *, const double *, in,
                        const double *, in, const double *, double *, in, size_t, size_t);
typedef void triangular_routine(const char *, const char *, const char *, const char *, in, in,
                                const double *, const double *, in, double *, in, size_t, size_t,
                                size_t, size_t);
triangular_routine EEM_FORTRAN(dtrsm), EEM_FORTRAN(dtrmm);

static const double one = 1, minus_one = -1;

/* A call into LAPACK cannot be interrupted, so a large matrix goes to it in panels. */
enum {
    LARGEST_WHOLE_ORDER = 4500, /* takes about a second on two cores */
    PANEL_WIDTH = 384           /* wide enough for the updates to run at dgemm's full speed */
};

static integer panel_width(integer remaining)
{
    return remaining > LARGEST_WHOLE_ORDER ? PANEL_WIDTH : remaining;
}

static double *entry(double *a, integer ld, integer row, integer column)
{
    return a + row + (size_t)column * (size_t)ld;
}

eem_status eem_cholesky(int n, double *a, int ld, eem_error *error)
{
    const integer lda = ld;
    for (integer done = 0; done < n;) {
        const integer width = panel_width(n - done), rest = n - done - width;
        double *corner = entry(a, lda, done, done);
        integer info = 0;
        EEM_FORTRAN(dpotrf)("L", &width, corner, &lda, &info, 1);
        if (info != 0)
            return EEM_FAIL(error, EEM_SINGULAR, "the matrix is not positive definite");
        if (rest == 0)
            break;
        double *below = corner + width, *trailing = entry(corner, lda, width, width);
        EEM_FORTRAN(dtrsm)
        ("R", "L", "T", "N", &rest, &width, &one, corner, &lda, below, &lda, 1, 1, 1, 1);
        EEM_FORTRAN(dsyrk)
        ("L", "N", &rest, &width, &minus_one, below, &lda, &one, trailing, &lda, 1, 1);
        done += width;
        if (eem_interrupted())
            return eem_poll(error);
    }
    return EEM_OK;
}

eem_status eem_lu(int n, double *a, int ld, eem_lapack_int *pivots, eem_error *error)
{
    const integer lda = ld, step = 1;
    for (integer done = 0; done < n;) {
        const integer rows = n - done, width = panel_width(rows), rest = rows - width;
        const integer first = done + 1, last = done + width;
        double *corner = entry(a, lda, done, done);
        integer info = 0;
        EEM_FORTRAN(dgetrf)(&rows, &width, corner, &lda, pivots + done, &info);
        if (info != 0)
            return EEM_FAIL(error, EEM_SINGULAR, "the matrix is singular");
        for (integer row = done; row < last; row++)
            pivots[row] += done;
        if (done > 0)
            EEM_FORTRAN(dlaswp)(&done, a, &lda, &first, &last, pivots, &step);
        if (rest == 0)
            break;
        double *right = entry(corner, lda, 0, width);
        EEM_FORTRAN(dlaswp)(&rest, entry(a, lda, 0, last), &lda, &first, &last, pivots, &step);
        EEM_FORTRAN(dtrsm)
        ("L", "L", "N", "U", &width, &rest, &one, corner, &lda, right, &lda, 1, 1, 1, 1);
        eem_multiply('N', 'N', (int)rest, (int)rest, (int)width, -1, corner + width, ld, right, ld,
                     1, right + width, ld);
        done = last;
        if (eem_interrupted())
            return eem_poll(error);
    }
    return EEM_OK;
}

void eem_lu_solve(char op, int n, int columns, const double *a, int lda,
                  const eem_lapack_int *pivots, double *b, int ldb)
{
    const integer size[] = {n, columns, lda, ldb};
    integer info = 0;
    if (n > 0)
        EEM_FORTRAN(dgetrs)(&op, size, size + 1, a, size + 2, pivots, b, size + 3, &info, 1);
}

static void apply_lower(triangular_routine *routine, char op, int n, int columns, const double *l,
                        int ldl, double *b, int ldb)
{
    const integer size[] = {n, columns, ldl, ldb};
    if (n > 0)
        routine("L", "L", &op, "N", size, size + 1, &one, l, size + 2, b, size + 3, 1, 1, 1, 1);
}

void eem_lower_solve(char op, int n, int columns, const double *l, int ldl, double *b, int ldb)
{
    apply_lower(EEM_FORTRAN(dtrsm), op, n, columns, l, ldl, b, ldb);
}

void eem_lower_multiply(char op, int n, int columns, const double *l, int ldl, double *b, int ldb)
{
    apply_lower(EEM_FORTRAN(dtrmm), op, n, columns, l, ldl, b, ldb);
}

void eem_multiply(char op_a, char op_b, int m, int n, int k, double alpha, const double *a, int lda,
                  const double *b, int ldb, double beta, double *c, int ldc)
{
    const integer size[] = {m, n, k, lda, ldb, ldc};
    if (m == 0 || n == 0)
        return;
    EEM_FORTRAN(dgemm)
    (&op_a, &op_b, size, size + 1, size + 2, &alpha, a, size + 3, b, size + 4, &beta, c, size + 5,
     1, 1);
}
