#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/jobs.h"
#include "base/memory.h"
#include "base/vector_math.h"
#include "statics/assemble.h"
#include "statics/equations.h"

/* The top degrees' equations are scaled by this, exactly, so that pivoting takes them last. The
 * factors then hold those of the matrix without top degrees. */
static const double top_scale = 0x1p-100;

/* Up to this many right-hand sides are faster one by one, as OpenBLAS then copies no factors. */
enum { FEW_COLUMNS = 3 };

/* One parity: its matrix, and its part of each array of the equations. */
typedef struct {
    int n, low, top, columns; /* low + top = n */
    double *a, *x, *y, *residuals;
    int lda, ld, ldr;
} partition;

EEM_VECTORISED static void scale_rows(const double *restrict factors, size_t rows, size_t columns,
                                      double *restrict a, size_t ld)
{
    for (size_t column = 0; column < columns; column++, a += ld)
        for (size_t row = 0; row < rows; row++)
            a[row] *= factors[row];
}

/* Turns each interface row into its free charge over its mean permittivity. */
static void apply_materials(const eem_coupler *coupler, const partition *p, double *factors)
{
    const eem_mesh *mesh = coupler->mesh;
    for (int k = 0; k < mesh->count; k++)
        for (int i = 0; i < mesh->cells[k].size; i++) {
            const int row = eem_unknown(mesh->cells + k, i);
            factors[row] = coupler->terms[k].factor * (row < p->low ? 1 : top_scale);
        }
    scale_rows(factors, (size_t)p->n, (size_t)p->n, p->a, (size_t)p->lda);
    for (int k = 0; k < mesh->count; k++)
        for (int i = 0; i < mesh->cells[k].size && !coupler->terms[k].metal; i++) {
            const int row = eem_unknown(mesh->cells + k, i);
            p->a[(size_t)row * ((size_t)p->lda + 1)] += row < p->low ? 1 : top_scale;
        }
}

static void copy_block(int rows, int columns, const double *from, int from_ld, double *to,
                       int to_ld)
{
    for (int column = 0; column < columns; column++, from += from_ld, to += to_ld)
        memcpy(to, from, (size_t)rows * sizeof *to);
}

static eem_status solve_symmetric(const partition *p, eem_error *error)
{
    const eem_status status = eem_cholesky(p->n, p->a, p->lda, error);
    if (status != EEM_OK)
        return status;
    const double *corner = p->a + (size_t)p->low * ((size_t)p->lda + 1);
    eem_lower_solve('N', p->n, p->columns, p->a, p->lda, p->x, p->ld);
    copy_block(p->top, p->columns, p->x + p->low, p->ld, p->residuals, p->ldr);
    eem_lower_multiply('N', p->top, p->columns, corner, p->lda, p->residuals, p->ldr);
    eem_lower_solve('T', p->n, p->columns, p->a, p->lda, p->x, p->ld);
    return EEM_OK;
}

static void substitute(const partition *p, char op, int order, const eem_lapack_int *pivots,
                       double *b, int ldb)
{
    const int width = p->columns <= FEW_COLUMNS ? 1 : p->columns;
    for (int done = 0; done < p->columns; done += width, b += ldb)
        eem_lu_solve(op, order, width, p->a, p->lda, pivots, b, ldb);
}

/* `top_rows` keeps those rows from before the factorisation, and `coarse` gets the solutions
 * without top degrees. No potential is given on a top row, so the scale shows only in the duals. */
static eem_status factor_and_solve(const partition *p, eem_lapack_int *pivots, double *top_rows,
                                   double *coarse, eem_error *error)
{
    copy_block(p->top, p->low, p->a + p->low, p->lda, top_rows, p->top);
    const eem_status status = eem_lu(p->n, p->a, p->lda, pivots, error);
    if (status != EEM_OK)
        return status;
    copy_block(p->n, p->columns, p->x, p->ld, coarse, p->n);
    substitute(p, 'N', p->low, pivots, coarse, p->n);
    eem_multiply('N', 'N', p->top, p->columns, p->low, -1 / top_scale, top_rows, p->top, coarse,
                 p->n, 0, p->residuals, p->ldr);
    substitute(p, 'N', p->n, pivots, p->x, p->ld);
    substitute(p, 'T', p->n, pivots, p->y, p->ld);
    for (size_t column = 0; column < (size_t)p->columns; column++)
        for (size_t row = (size_t)p->low; row < (size_t)p->n; row++)
            p->y[row + column * (size_t)p->ld] *= top_scale;
    return EEM_OK;
}

static eem_status solve_general(const eem_coupler *coupler, const partition *p, eem_error *error)
{
    eem_lapack_int *pivots = eem_calloc((size_t)p->n, sizeof *pivots);
    double *work = NULL;
    const size_t n = (size_t)p->n, columns = (size_t)p->columns;
    eem_status status =
        pivots ? eem_new_matrix(n, columns + (size_t)p->top, &work, error) : EEM_NO_MEMORY(error);
    if (status == EEM_OK) {
        apply_materials(coupler, p, work);
        status = factor_and_solve(p, pivots, work + n * columns, work, error);
    }
    free(work);
    free(pivots);
    return status;
}

typedef struct {
    const eem_equations *equations;
    const eem_operator *system;
} assembled;

static eem_status solve_parity(const void *context, int parity, eem_error *error)
{
    const eem_equations *equations = ((const assembled *)context)->equations;
    const eem_operator *system = ((const assembled *)context)->system;
    const eem_mesh *mesh = equations->coupler->mesh;
    const int n = system->order, top = EEM_TOP_DEGREES * mesh->count, lda = system->rows;
    const int parities = mesh->symmetry.parity_count, flux_rows = lda - n;
    double *a = system->matrices[parity];
    const partition p = {.n = n,
                         .low = n - top,
                         .top = top,
                         .columns = equations->columns,
                         .lda = lda,
                         .a = a,
                         .x = equations->charges + parity * n,
                         .y = equations->duals + parity * n,
                         .residuals = equations->residuals + parity * top,
                         .ld = parities * n,
                         .ldr = parities * top};
    for (size_t k = 0; k < (size_t)n; k++)
        a[k * ((size_t)lda + 1)] += equations->shift;
    if (equations->coupler->symmetric)
        return solve_symmetric(&p, error);
    if (flux_rows > 0)
        eem_multiply('T', 'N', n, p.columns, flux_rows, 1, a + n, lda,
                     equations->flux_weights + parity * flux_rows, parities * flux_rows, 1, p.y,
                     p.ld);
    return solve_general(equations->coupler, &p, error);
}

/* `matrix` is the operator as it was assembled. */
static void find_fluxes(const eem_equations *equations, const double *matrix, int rows)
{
    const eem_mesh *mesh = equations->coupler->mesh;
    const int n = mesh->unknowns, columns = equations->columns;
    eem_multiply('N', 'N', n, columns, n, 1, matrix, rows, equations->charges, n, 0,
                 equations->fluxes, n);
    for (int k = 0; k < mesh->count; k++) {
        const eem_cell_terms *terms = equations->coupler->terms + k;
        if (eem_is_metal(mesh->cells + k) && terms->flux_rows > 0)
            eem_multiply('N', 'N', 1, columns, n, 1, matrix + terms->flux_row, rows,
                         equations->charges, n, 0, equations->fluxes + mesh->cells[k].first, n);
    }
}

eem_status eem_solve_in_full(const eem_equations *equations, eem_error *error)
{
    eem_operator system;
    eem_status status = eem_assemble(equations->coupler, &system, error);
    const size_t rows = (size_t)system.rows, order = (size_t)system.order;
    double *copy = NULL;
    if (status == EEM_OK && equations->fluxes)
        status = eem_new_matrix(rows, order, &copy, error);
    if (copy)
        memcpy(copy, system.matrices[0], rows * order * sizeof *copy);
    const eem_coupler *coupler = equations->coupler;
    const bool side_by_side = coupler->threaded && system.order < EEM_ORDER_WORTH_BLAS_THREADS;
    if (status == EEM_OK)
        status = eem_run_jobs(solve_parity, &(assembled){equations, &system},
                              coupler->mesh->symmetry.parity_count, side_by_side, error);
    if (status == EEM_OK && copy)
        find_fluxes(equations, copy, system.rows);
    free(copy);
    eem_operator_free(&system);
    return status;
}
