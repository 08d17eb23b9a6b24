#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/jobs.h"
#include "base/memory.h"
#include "statics/assemble.h"
#include "statics/equations.h"

/* Columns solved between looks at Ctrl-C: about a second's work at the largest order. */
enum { PANEL = 512 };

/* One parity: the unknowns without and with top degrees, and the matrix's four blocks. */
typedef struct {
    int n, low, top, columns, lda;
    double *a11, *a21, *a12, *a22;
    double *x, *y, *residuals;
    int ld, ldr;
} partition;

/* Turns each interface row into its free charge over its mean permittivity. */
static eem_status apply_materials(const eem_coupler *coupler, const partition *p, eem_error *error)
{
    const eem_mesh *mesh = coupler->mesh;
    const size_t n = (size_t)p->n, lda = (size_t)p->lda;
    double *factors = eem_calloc(n, sizeof *factors);
    if (!factors)
        return EEM_NO_MEMORY(error);
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
        for (int i = 0; i < cell->size; i++)
            factors[eem_unknown(cell, i)] = coupler->terms[cell - mesh->cells].factor;
    for (size_t column = 0; column < n; column++)
        for (size_t row = 0; row < n; row++)
            p->a11[row + column * lda] *= factors[row];
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
        for (int i = 0; i < cell->size && !eem_is_metal(cell); i++)
            p->a11[(size_t)eem_unknown(cell, i) * (lda + 1)] += 1;
    free(factors);
    return EEM_OK;
}

static void keep_residuals(const partition *p)
{
    for (size_t column = 0; column < (size_t)p->columns; column++)
        memcpy(p->residuals + column * (size_t)p->ldr, p->x + p->low + column * (size_t)p->ld,
               (size_t)p->top * sizeof *p->x);
}

static eem_status solve_symmetric(const partition *p, eem_error *error)
{
    const eem_status status = eem_cholesky(p->n, p->a11, p->lda, error);
    if (status != EEM_OK)
        return status;
    eem_lower_solve('N', p->n, p->columns, p->a11, p->lda, p->x, p->ld);
    keep_residuals(p);
    eem_lower_multiply('N', p->top, p->columns, p->a22, p->lda, p->residuals, p->ldr);
    eem_lower_solve('T', p->n, p->columns, p->a11, p->lda, p->x, p->ld);
    return EEM_OK;
}

/* By blocks, so that pivoting cannot mix the top degrees with the rest. */
static eem_status solve_general(const partition *p, eem_error *error)
{
    const int low = p->low, top = p->top, columns = p->columns, lda = p->lda, ld = p->ld;
    eem_lapack_int *pivots = eem_calloc((size_t)p->n, sizeof *pivots);
    eem_status status = pivots ? eem_lu(low, p->a11, lda, pivots, error) : EEM_NO_MEMORY(error);
    for (int done = 0; done < top && status == EEM_OK; done += PANEL) {
        const int width = top - done < PANEL ? top - done : PANEL;
        double *upper = p->a12 + (size_t)done * (size_t)lda;
        eem_lu_solve('N', low, width, p->a11, lda, pivots, upper, lda);
        eem_multiply('N', 'N', top, width, low, -1, p->a21, lda, upper, lda, 1, upper + low, lda);
        status = eem_poll(error);
    }
    if (status == EEM_OK)
        status = eem_lu(top, p->a22, lda, pivots + low, error);
    if (status == EEM_OK) {
        double *x = p->x, *y = p->y;
        eem_lu_solve('N', low, columns, p->a11, lda, pivots, x, ld);
        eem_multiply('N', 'N', top, columns, low, -1, p->a21, lda, x, ld, 1, x + low, ld);
        keep_residuals(p);
        eem_lu_solve('N', top, columns, p->a22, lda, pivots + low, x + low, ld);
        eem_multiply('N', 'N', low, columns, top, -1, p->a12, lda, x + low, ld, 1, x, ld);

        eem_multiply('T', 'N', top, columns, low, -1, p->a12, lda, y, ld, 1, y + low, ld);
        eem_lu_solve('T', top, columns, p->a22, lda, pivots + low, y + low, ld);
        eem_multiply('T', 'N', low, columns, top, -1, p->a21, lda, y + low, ld, 1, y, ld);
        eem_lu_solve('T', low, columns, p->a11, lda, pivots, y, ld);
    }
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
    const size_t low = (size_t)(n - top);
    double *a = system->matrices[parity];
    const partition p = {.n = n,
                         .low = n - top,
                         .top = top,
                         .columns = equations->columns,
                         .lda = lda,
                         .a11 = a,
                         .a21 = a + low,
                         .a12 = a + low * (size_t)lda,
                         .a22 = a + low * ((size_t)lda + 1),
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
    const eem_status status = apply_materials(equations->coupler, &p, error);
    return status == EEM_OK ? solve_general(&p, error) : status;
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
