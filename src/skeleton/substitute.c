/* Solving with a skeleton's factors: up the tree, and down again. */
#include "skeleton/factor.h"

void eem_solve_step(const eem_elimination *step, bool symmetric, char op, int columns, double *b,
                    int ldb)
{
    const int n = step->size, rest = n - step->rank;
    const double *factors = step->block + (size_t)step->rank * ((size_t)n + 1);
    if (symmetric) {
        eem_lower_solve('N', rest, columns, factors, n, b, ldb);
        eem_lower_solve('T', rest, columns, factors, n, b, ldb);
    } else {
        eem_lu_solve(op, rest, columns, factors, n, step->pivots, b, ldb);
    }
}

/* Returns whether any value is not zero: a conductor's column is zero in most clusters. */
static bool gather(const eem_elimination *step, int columns, const double *b, int ldb, double *own)
{
    bool any = false;
    for (int j = 0; j < columns; j++, b += ldb, own += step->size)
        for (int i = 0; i < step->size; i++) {
            own[i] = b[step->unknowns[i]];
            any |= own[i] != 0;
        }
    return any;
}

static void scatter(const eem_elimination *step, int columns, const double *own, double *b, int ldb)
{
    for (int j = 0; j < columns; j++, b += ldb, own += step->size)
        for (int i = 0; i < step->size; i++)
            b[step->unknowns[i]] = own[i];
}

/* to -= op(a) from, for an m by k op(a). */
static void take_off(char op, int m, int k, const double *a, int lda, int columns,
                     const double *from, double *to, int ld)
{
    if (k > 0 && m > 0)
        eem_multiply(op, 'N', m, columns, k, -1, a, lda, from, ld, 1, to, ld);
}

static void go_up(const eem_elimination *step, bool symmetric, char op, int columns, double *own)
{
    const int n = step->size, rank = step->rank, rest = n - rank;
    const double *below = step->block + rank, *beside = step->block + (size_t)rank * (size_t)n;
    take_off('T', rest, rank, step->weights, rank, columns, own, own + rank, n);
    if (op == 'N')
        eem_solve_step(step, symmetric, op, columns, own + rank, n);
    take_off(op, rank, rest, op == 'N' ? beside : below, n, columns, own + rank, own, n);
}

static void go_down(const eem_elimination *step, bool symmetric, char op, int columns, double *own)
{
    const int n = step->size, rank = step->rank, rest = n - rank;
    const double *below = step->block + rank, *beside = step->block + (size_t)rank * (size_t)n;
    take_off(op, rest, rank, op == 'N' ? below : beside, n, columns, own, own + rank, n);
    if (op == 'T')
        eem_solve_step(step, symmetric, op, columns, own + rank, n);
    take_off('N', rank, rest, step->weights, rank, columns, own + rank, own, n);
}

void eem_skeleton_solve(const eem_skeleton *skeleton, char op, int columns, double *b, int ldb,
                        double *work)
{
    const int count = skeleton->tree.count;
    for (int k = 0; k < 2 * count; k++) {
        const eem_elimination *step = skeleton->steps + (k < count ? k : 2 * count - 1 - k);
        if (step->rank == step->size || !gather(step, columns, b, ldb, work))
            continue;
        (k < count ? go_up : go_down)(step, skeleton->symmetric, op, columns, work);
        scatter(step, columns, work, b, ldb);
    }
}
