#include "base/dense_complex.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"

typedef eem_lapack_int integer;
typedef const integer *in;

enum { EIGEN_BLOCK = 64 }; /* workspace for each column: twice the block that LAPACK picks */

void EEM_FORTRAN(zgemm)(const char *, const char *, in, in, in, const eem_complex *,
                        const eem_complex *, in, const eem_complex *, in, const eem_complex *,
                        eem_complex *, in, size_t, size_t);
void EEM_FORTRAN(zgemv)(const char *, in, in, const eem_complex *, const eem_complex *, in,
                        const eem_complex *, in, const eem_complex *, eem_complex *, in, size_t);
void EEM_FORTRAN(zgetrf)(in, in, eem_complex *, in, integer *, integer *);
void EEM_FORTRAN(zgetrs)(const char *, in, in, const eem_complex *, in, in, eem_complex *, in,
                         integer *, size_t);
void EEM_FORTRAN(zgeev)(const char *, const char *, in, eem_complex *, in, eem_complex *,
                        eem_complex *, in, eem_complex *, in, eem_complex *, in, double *,
                        integer *, size_t, size_t);
void EEM_FORTRAN(zheevd)(const char *, const char *, in, eem_complex *, in, double *, eem_complex *,
                         in, double *, in, integer *, in, integer *, size_t, size_t);

#define ZGEMM EEM_FORTRAN(zgemm)
#define ZGEMV EEM_FORTRAN(zgemv)
#define ZGETRF EEM_FORTRAN(zgetrf)
#define ZGETRS EEM_FORTRAN(zgetrs)
#define ZGEEV EEM_FORTRAN(zgeev)
#define ZHEEVD EEM_FORTRAN(zheevd)

eem_status eem_scratch_clear(eem_scratch *scratch)
{
    const eem_status status = scratch->status;
    for (int k = 0; k < scratch->count; k++)
        free(scratch->blocks[k]);
    free((void *)scratch->blocks);
    *scratch = (eem_scratch){.error = scratch->error};
    return status;
}

static void *take(eem_scratch *scratch, size_t count, size_t size)
{
    if (scratch->status != EEM_OK)
        return NULL;
    void **grown = (void **)eem_grow((void *)scratch->blocks, scratch->count, &scratch->capacity,
                                     sizeof *grown);
    if (grown)
        scratch->blocks = grown;
    void *block = grown ? eem_calloc(count, size) : NULL;
    if (block)
        grown[scratch->count++] = block;
    else
        scratch->status = EEM_NO_MEMORY(scratch->error);
    return block;
}

/* Some of OpenBLAS's kernels read a little past a matrix's end, hence the spare column. */
eem_zmatrix eem_znew(eem_scratch *scratch, int rows, int columns)
{
    const int ld = rows > 0 ? rows : 1;
    eem_complex *at = take(scratch, (size_t)ld * ((size_t)columns + 1), sizeof *at);
    return at ? (eem_zmatrix){rows, columns, ld, at} : (eem_zmatrix){0};
}

eem_zmatrix eem_zcopy(eem_scratch *scratch, eem_zmatrix a)
{
    const eem_zmatrix copy = eem_znew(scratch, a.rows, a.columns);
    eem_zadd(copy, 1, 'N', a);
    return a.at ? copy : a;
}

eem_zmatrix eem_zpart(eem_zmatrix a, int row, int column, int rows, int columns)
{
    if (!a.at)
        return a;
    return (eem_zmatrix){rows, columns, a.ld, rows && columns ? eem_zentry(a, row, column) : a.at};
}

eem_zmatrix eem_zrows(eem_zmatrix a, int first, int count)
{
    return eem_zpart(a, first, 0, count, a.columns);
}

eem_zmatrix eem_zcolumns(eem_zmatrix a, int first, int count)
{
    return eem_zpart(a, 0, first, a.rows, count);
}

void eem_zadd(eem_zmatrix to, eem_complex scale, char op, eem_zmatrix a)
{
    if (!to.at || !a.at)
        return;
    const double re = creal(scale), im = cimag(scale), sign = op == 'C' ? -1 : 1;
    const ptrdiff_t step = 2 * (ptrdiff_t)(op == 'N' ? 1 : to.ld);
    for (int j = 0; j < a.columns && a.rows > 0; j++) {
        const double *from = (const double *)eem_zentry(a, 0, j);
        double *sum = (double *)(op == 'N' ? eem_zentry(to, 0, j) : eem_zentry(to, j, 0));
        for (ptrdiff_t i = 0; i < a.rows; i++) {
            const double x = from[2 * i], y = sign * from[2 * i + 1];
            sum[i * step] += re * x - im * y;
            sum[i * step + 1] += re * y + im * x;
        }
    }
}

void eem_zadd_product(eem_zmatrix to, eem_complex scale, char op, eem_zmatrix a, eem_zmatrix b)
{
    if (!to.at || !a.at || !b.at || to.rows == 0 || to.columns == 0 || b.rows == 0)
        return;
    const integer m = to.rows, n = to.columns, k = b.rows, lda = a.ld, ldb = b.ld, ldc = to.ld;
    const integer rows = a.rows, columns = a.columns, step = 1;
    const eem_complex one = 1;
    if (n == 1)
        ZGEMV(&op, &rows, &columns, &scale, a.at, &lda, b.at, &step, &one, to.at, &step, 1);
    else
        ZGEMM(&op, "N", &m, &n, &k, &scale, a.at, &lda, b.at, &ldb, &one, to.at, &ldc, 1, 1);
}

eem_zmatrix eem_zproduct(eem_scratch *scratch, char op, eem_zmatrix a, eem_zmatrix b)
{
    if (!a.at || !b.at)
        return (eem_zmatrix){0};
    const eem_zmatrix product = eem_znew(scratch, op == 'N' ? a.rows : a.columns, b.columns);
    eem_zadd_product(product, 1, op, a, b);
    return product;
}

eem_zlu eem_zfactorise(eem_scratch *scratch, eem_zmatrix a)
{
    const integer n = a.rows, ld = a.ld;
    integer *pivots = a.at ? take(scratch, (size_t)n, sizeof *pivots) : NULL, info = 0;
    if (pivots && n > 0)
        ZGETRF(&n, &n, a.at, &ld, pivots, &info);
    if (info != 0)
        scratch->status = EEM_FAIL(scratch->error, EEM_SINGULAR, "a matrix is singular");
    return pivots && info == 0 ? (eem_zlu){a, pivots} : (eem_zlu){0};
}

void eem_zdivide(eem_zlu lu, eem_zmatrix b)
{
    const integer n = b.rows, columns = b.columns, lda = lu.factors.ld, ldb = b.ld;
    integer info = 0;
    if (lu.pivots && b.at && n > 0 && columns > 0)
        ZGETRS("N", &n, &columns, lu.factors.at, &lda, lu.pivots, b.at, &ldb, &info, 1);
}

eem_zmatrix eem_zsolve(eem_scratch *scratch, eem_zmatrix a, eem_zmatrix b)
{
    const eem_zlu lu = eem_zfactorise(scratch, eem_zcopy(scratch, a));
    const eem_zmatrix x = lu.pivots ? eem_zcopy(scratch, b) : (eem_zmatrix){0};
    eem_zdivide(lu, x);
    return x;
}

eem_zmatrix eem_zinverse(eem_scratch *scratch, eem_zmatrix a)
{
    const eem_zmatrix identity = eem_znew(scratch, a.rows, a.rows);
    for (int i = 0; i < identity.rows; i++)
        *eem_zentry(identity, i, i) = 1;
    return eem_zsolve(scratch, a, identity);
}

static bool is_finite(eem_zmatrix a)
{
    double sum = 0;
    for (int j = 0; j < a.columns; j++)
        for (int i = 0; i < a.rows; i++)
            sum += eem_zsquare(*eem_zentry(a, i, j));
    return isfinite(sum);
}

static eem_zmatrix no_eigenvectors(eem_scratch *scratch)
{
    if (scratch->status == EEM_OK)
        scratch->status = EEM_FAIL(scratch->error, EEM_SINGULAR, "the eigenvalues do not converge");
    return (eem_zmatrix){0};
}

eem_zmatrix eem_zeigen(eem_scratch *scratch, eem_zmatrix a, eem_zmatrix *values)
{
    *values = eem_znew(scratch, a.rows, 1);
    const eem_zmatrix vectors = eem_znew(scratch, a.rows, a.rows);
    const eem_zmatrix work = eem_znew(scratch, a.rows, EIGEN_BLOCK + 1);
    const integer n = a.rows, ld = a.ld, room = EIGEN_BLOCK * n;
    integer info = 1;
    /* LAPACK aborts on a NaN. */
    if (work.at && n > 0 && is_finite(a))
        ZGEEV("N", "V", &n, a.at, &ld, values->at, vectors.at, &n, vectors.at, &n, work.at, &room,
              (double *)(work.at + room), &info, 1, 1);
    if (info == 0)
        return vectors;
    return *values = no_eigenvectors(scratch);
}

eem_zmatrix eem_zhermitian_eigen(eem_scratch *scratch, eem_zmatrix a, double *values)
{
    /* The least workspaces that zheevd documents, and room for it to work in blocks. */
    const integer n = a.rows, ld = a.ld, room = (n + 2) * n + EIGEN_BLOCK * (n + 2 * EIGEN_BLOCK);
    const integer reals = 1 + 5 * n + 2 * n * n, integers = 3 + 5 * n;
    eem_complex *work = take(scratch, (size_t)room, sizeof *work);
    double *real_work = take(scratch, (size_t)reals, sizeof *real_work);
    integer *indices = take(scratch, (size_t)integers, sizeof *indices), info = 1;
    if (indices && n > 0 && is_finite(a))
        ZHEEVD("V", "L", &n, a.at, &ld, values, work, &room, real_work, &reals, indices, &integers,
               &info, 1, 1);
    return info == 0 ? a : no_eigenvectors(scratch);
}

static double length_of(const eem_complex *x, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += eem_zsquare(x[i]);
    return sqrt(sum);
}

/* Gram and Schmidt's method, twice over: the second pass takes out what rounding left. */
double eem_zorthonormalise(eem_zmatrix a, int j)
{
    enum { AT_ONCE = 64 };
    if (!a.at)
        return 0;
    const eem_zmatrix x = eem_zcolumns(a, j, 1);
    const double before = length_of(x.at, x.rows);
    for (int pass = 0; pass < 2; pass++) {
        for (int first = 0; first < j; first += AT_ONCE) {
            eem_complex room[AT_ONCE + 1] = {0};
            const eem_zmatrix others =
                eem_zcolumns(a, first, j - first < AT_ONCE ? j - first : AT_ONCE);
            const eem_zmatrix shares = {others.columns, 1, AT_ONCE, room};
            eem_zadd_product(shares, 1, 'C', others, x);
            eem_zadd_product(x, -1, 'N', others, shares);
        }
    }
    const double after = length_of(x.at, x.rows);
    for (int i = 0; i < x.rows && after > 0; i++)
        x.at[i] /= after;
    return after > 0 ? after / before : 0;
}
