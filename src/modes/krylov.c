#include "modes/krylov.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/dense_eigen.h"
#include "base/memory.h"

enum {
    MOST_STEPS = 300,   /* against an endless loop; the errors then tell how far it got */
    ROWS_AT_ONCE = 256, /* of the basis, which bounds the room that a rotation needs */
    /* Columns beyond those wanted widen the gap on which convergence rests: two, and one more for
     * every eight. */
    SPARE_COLUMNS = 2,
    WANTED_PER_SPARE = 8,
    KEPT_BLOCKS = 2, /* at a restart, as in locally optimal methods */
    MOST_BLOCKS = 4
};

/* An overlap whose square is below rounding leaves the columns orthonormal. */
static const double harmless_overlap = 1e-16;

/* Relative residuals: one that pins an eigenvalue to its approximation, and one that rounding
 * would keep from falling further. */
static const double located = 0.01, rounded = 1e-13;

/* With L L' = stiffness + shift mass, S = L \ mass / L' is symmetric, and its eigenvalues
 * mu = 1 / (lambda + shift) are largest for the lowest lambda. */
typedef struct {
    const eem_space *space;
    const eem_eigen_request *request;
    eem_factor factor;
    int rows, block, most, used;
    double *basis, *image; /* rows by most: orthonormal columns V, and S V */
    double *fresh;         /* rows by block: the columns to add next */
    double *projected;     /* most by most: V' S V, its upper triangle */
    double *ritz, *mu;     /* its eigenvectors and eigenvalues, descending */
    double *residual, *work;
} iteration;

static double *column(const iteration *it, double *matrix, int j)
{
    return matrix + (ptrdiff_t)j * it->rows;
}

static eem_status allocate(iteration *it, eem_error *error)
{
    const size_t most = (size_t)it->most, block = (size_t)it->block;
    const size_t work =
        (2 * (size_t)it->factor.widest + 2 * (size_t)EEM_SHAPES + ROWS_AT_ONCE + most) * most;
    it->projected = eem_calloc(2 * most * most + most + block + work, sizeof(double));
    if (!it->projected)
        return EEM_NO_MEMORY(error);
    it->ritz = it->projected + most * most;
    it->mu = it->ritz + most * most;
    it->residual = it->mu + most;
    it->work = it->residual + block;
    const eem_status status = eem_new_matrix((size_t)it->rows, 2 * most + block, &it->basis, error);
    if (status == EEM_OK) {
        it->image = column(it, it->basis, it->most);
        it->fresh = column(it, it->image, it->most);
    }
    return status;
}

/* result = S x, which spoils x. */
static void apply(const iteration *it, int count, double *x, double *result)
{
    eem_factor_backward(&it->factor, count, x, it->work);
    eem_space_mass(it->space, count, x, result, it->work);
    eem_factor_forward(&it->factor, count, result, it->work);
}

/* The fresh columns are residuals, so nearly orthogonal to the basis, but may nearly depend on
 * each other: hence the order of the steps. */
static eem_status extend(iteration *it, int count, eem_error *error)
{
    const int n = it->rows, used = it->used;
    eem_status status = eem_orthonormalise(n, count, it->fresh, n, error);
    if (status == EEM_OK && used > 0) {
        eem_multiply('T', 'N', used, count, n, 1, it->basis, n, it->fresh, n, 0, it->work, used);
        eem_multiply('N', 'N', n, count, used, -1, it->basis, n, it->work, used, 1, it->fresh, n);
        double overlap = 0;
        for (int i = 0; i < used * count; i++)
            overlap += it->work[i] * it->work[i];
        if (overlap > harmless_overlap)
            status = eem_orthonormalise(n, count, it->fresh, n, error);
    }
    if (status != EEM_OK)
        return status;
    memcpy(column(it, it->basis, used), it->fresh, (size_t)n * (size_t)count * sizeof(double));
    apply(it, count, it->fresh, column(it, it->image, used));
    it->used += count;
    eem_multiply('T', 'N', it->used, count, n, 1, it->basis, n, column(it, it->image, used), n, 0,
                 it->projected + used * it->most, it->most);
    return eem_poll(error);
}

/* The best approximations in the basis; the first block's residuals go into `fresh`. */
static eem_status rayleigh_ritz(iteration *it, eem_error *error)
{
    const int n = it->rows, ld = it->most;
    for (int i = 0; i < ld * it->used; i++)
        it->ritz[i] = -it->projected[i];
    const eem_status status = eem_symmetric_eigen(it->used, it->ritz, ld, it->mu, error);
    if (status != EEM_OK)
        return status;
    for (int j = 0; j < it->used; j++)
        it->mu[j] = -it->mu[j];
    for (int i = 0; i < ld * it->block; i++)
        it->work[i] = it->ritz[i] * it->mu[i / ld];
    eem_multiply('N', 'N', n, it->block, it->used, 1, it->image, n, it->ritz, ld, 0, it->fresh, n);
    eem_multiply('N', 'N', n, it->block, it->used, -1, it->basis, n, it->work, ld, 1, it->fresh, n);
    for (int j = 0; j < it->block; j++) {
        const double *r = column(it, it->fresh, j);
        eem_multiply('T', 'N', 1, 1, n, 1, r, n, r, n, 0, it->residual + j, 1);
        it->residual[j] = sqrt(it->residual[j]);
    }
    return eem_poll(error);
}

/* Replaces a matrix's first columns with their combinations for the best approximations. */
static void rotate(const iteration *it, double *matrix, int count)
{
    for (int first = 0; first < it->rows; first += ROWS_AT_ONCE) {
        const int rows = it->rows - first < ROWS_AT_ONCE ? it->rows - first : ROWS_AT_ONCE;
        eem_multiply('N', 'N', rows, count, it->used, 1, matrix + first, it->rows, it->ritz,
                     it->most, 0, it->work, rows);
        for (int j = 0; j < count; j++)
            memcpy(column(it, matrix, j) + first, it->work + j * rows,
                   (size_t)rows * sizeof(double));
    }
}

static void restart(iteration *it)
{
    const int kept = KEPT_BLOCKS * it->block;
    rotate(it, it->basis, kept);
    rotate(it, it->image, kept);
    memset(it->projected, 0, (size_t)it->most * (size_t)it->most * sizeof(double));
    for (int j = 0; j < kept; j++)
        it->projected[j * it->most + j] = it->mu[j];
    it->used = kept;
}

/* A residual r bounds the error of mu by r, and by r^2 over the gap to the spectrum outside the
 * block. Zero eigenvalues are judged against the first that is not. */
static double relative_error(const iteration *it, int j)
{
    const double r = it->residual[j], mu = it->mu[j];
    const double gap = mu - it->mu[it->block - 1] - it->residual[it->block - 1];
    const double share =
        1 - it->request->shift * it->mu[j < it->request->zeros ? it->request->zeros : j];
    return (gap > r ? r * r / gap : r) / fabs(mu * share);
}

static bool above_ceiling(const iteration *it, int j)
{
    const double r = it->residual[j], mu = it->mu[j];
    return r < located * mu && (mu + 2 * r) * (it->request->ceiling + it->request->shift) < 1;
}

static bool settled(const iteration *it, int j)
{
    return relative_error(it, j) < it->request->tol || it->residual[j] < rounded * it->mu[j];
}

/* Returns in `found` how many of the leading approximations count, zeros included. */
static eem_status iterate(iteration *it, int *found, eem_error *error)
{
    uint64_t seed = 1;
    for (size_t i = 0; i < (size_t)it->rows * (size_t)it->block; i++) {
        seed = seed * 6364136223846793005U + 1442695040888963407U;
        it->image[i] = (double)(seed >> 11U) * 0x1p-53 - 0.5;
    }
    apply(it, it->block, it->image, it->fresh);
    int count = it->block;
    for (int step = 1;; step++) {
        eem_status status = extend(it, count, error);
        if (status == EEM_OK)
            status = rayleigh_ritz(it, error);
        if (status != EEM_OK)
            return status;
        bool done = true;
        for (*found = 0;
             *found < it->request->zeros + it->request->count && !above_ceiling(it, *found);
             ++*found)
            done = done && settled(it, *found);
        if (done || step == MOST_STEPS)
            return EEM_OK;
        count = 0;
        for (int j = 0; j < it->block; j++)
            if (j >= *found || !settled(it, j))
                memmove(column(it, it->fresh, count++), column(it, it->fresh, j),
                        (size_t)it->rows * sizeof(double));
        if (it->used + count > it->most)
            restart(it);
    }
}

static eem_status extract(const iteration *it, int count, double *errors, double **vectors,
                          eem_error *error)
{
    const int zeros = it->request->zeros;
    const eem_status status = eem_new_matrix((size_t)it->rows, (size_t)count, vectors, error);
    if (status != EEM_OK)
        return status;
    for (int j = 0; j < count; j++) {
        const double mu = it->mu[zeros + j];
        errors[j] = relative_error(it, zeros + j);
        for (int i = 0; i < it->used; i++)
            it->work[j * it->used + i] = it->ritz[(zeros + j) * it->most + i] / sqrt(mu);
    }
    eem_multiply('N', 'N', it->rows, count, it->used, 1, it->basis, it->rows, it->work, it->used, 0,
                 *vectors, it->rows);
    eem_factor_backward(&it->factor, count, *vectors, it->work);
    return EEM_OK;
}

eem_status eem_lowest_eigenvectors(const eem_space *space, const eem_eigen_request *request,
                                   double *errors, double **vectors, int *found, eem_error *error)
{
    const int block =
        request->zeros + request->count + SPARE_COLUMNS + request->count / WANTED_PER_SPARE;
    iteration it = {.space = space,
                    .request = request,
                    .rows = space->unknowns,
                    .block = block,
                    .most = MOST_BLOCKS * block};
    *vectors = NULL;
    *found = 0;
    eem_status status = eem_factor_build(space, request->shift, &it.factor, error);
    if (status == EEM_OK)
        status = allocate(&it, error);
    if (status == EEM_OK)
        status = iterate(&it, found, error);
    if (status == EEM_OK) {
        *found -= request->zeros;
        status = extract(&it, *found, errors, vectors, error);
    }
    eem_factor_free(&it.factor);
    free(it.basis);
    free(it.projected);
    return status;
}
