/* Metal holds its potential, and an interface holds no free charge. A floating conductor has no
 * net charge, which fixes its potential, and all charges sum to zero, which fixes the potential far
 * away. Each of those last conditions is met with one more right-hand side. */
#include "statics/charges.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/memory.h"

eem_materials eem_cell_materials(const eem_mesh *mesh, const eem_cell *cell)
{
    const double left = eem_permittivity(mesh->boundary, cell->ray->left);
    const double right = eem_permittivity(mesh->boundary, cell->ray->right);
    return (eem_materials){(left + right) / 2, left - right};
}

/* Turns each interface row into its free charge over its mean permittivity. */
static eem_status apply_materials(const eem_mesh *mesh, double *matrix, eem_error *error)
{
    const size_t n = (size_t)mesh->unknowns;
    double *factors = eem_calloc(n, sizeof *factors);
    if (!factors)
        return EEM_NO_MEMORY(error);
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        const eem_materials sides = eem_cell_materials(mesh, cell);
        for (int i = 0; i < cell->size; i++)
            factors[eem_unknown(cell, i)] = eem_is_metal(cell) ? 1 : sides.jump / sides.mean;
    }
    for (size_t column = 0; column < n; column++)
        for (size_t row = 0; row < n; row++)
            matrix[row + column * n] *= factors[row];
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
        for (int i = 0; i < cell->size && !eem_is_metal(cell); i++)
            matrix[(size_t)eem_unknown(cell, i) * (n + 1)] += 1;
    free(factors);
    return EEM_OK;
}

/* The potentials to hold, and the functionals that give each conductor's free charge; the last
 * column is a common potential and the total charge. Taking free charge from the flux, and not from
 * the density, keeps the capacitance's error of second order. */
static void set_sides(const eem_mesh *mesh, const eem_operator *system, double *potentials,
                      double *functionals)
{
    const size_t n = (size_t)mesh->unknowns;
    const size_t last = (size_t)(mesh->boundary->signal_count + mesh->boundary->floating_count) * n;
    for (int k = 0; k < mesh->count; k++) {
        const eem_cell *cell = mesh->cells + k;
        const size_t row = (size_t)cell->first;
        potentials[last + row] = eem_is_metal(cell);
        functionals[last + row] = 1;
        if (cell->ray->edge->conductor < 0)
            continue;
        const size_t column = (size_t)cell->ray->edge->conductor * n;
        potentials[column + row] = 1;
        if (system->symmetric) {
            functionals[column + row] = 1;
            continue;
        }
        const eem_materials sides = eem_cell_materials(mesh, cell);
        const double *flux = system->cell_flux + (size_t)system->flux_column[k] * n;
        functionals[column + row] += sides.mean;
        for (size_t j = 0; j < n; j++)
            functionals[column + j] += sides.jump * flux[j];
    }
}

/* The unknowns without and with top degrees, and the matrix's four blocks. */
typedef struct {
    int n, low, top, columns;
    double *a11, *a21, *a12, *a22;
} partition;

static void copy_top(const partition *p, const double *from, double *to)
{
    for (size_t column = 0; column < (size_t)p->columns; column++)
        memcpy(to + column * (size_t)p->top, from + (size_t)p->low + column * (size_t)p->n,
               (size_t)p->top * sizeof *to);
}

static eem_status solve_symmetric(const partition *p, eem_charges *result, eem_error *error)
{
    const eem_status status = eem_cholesky(p->n, p->a11, p->n, error);
    if (status != EEM_OK)
        return status;
    eem_lower_solve('N', p->n, p->columns, p->a11, p->n, result->charges, p->n);
    copy_top(p, result->charges, result->residuals);
    eem_lower_multiply('N', p->top, p->columns, p->a22, p->n, result->residuals, p->top);
    eem_lower_solve('T', p->n, p->columns, p->a11, p->n, result->charges, p->n);
    memcpy(result->duals, result->charges, (size_t)p->n * (size_t)p->columns * sizeof(double));
    return EEM_OK;
}

/* By blocks, so that pivoting cannot mix the top degrees with the rest. */
static eem_status solve_general(const partition *p, eem_charges *result, eem_error *error)
{
    const int n = p->n, low = p->low, top = p->top, columns = p->columns;
    eem_lapack_int *pivots = eem_calloc((size_t)n, sizeof *pivots);
    eem_status status = pivots ? eem_lu(low, p->a11, n, pivots, error) : EEM_NO_MEMORY(error);
    const int panel = 512; /* columns between looks at Ctrl-C */
    for (int done = 0; done < top && status == EEM_OK; done += panel) {
        const int width = top - done < panel ? top - done : panel;
        double *upper = p->a12 + (size_t)done * (size_t)n;
        eem_lu_solve('N', low, width, p->a11, n, pivots, upper, n);
        eem_multiply('N', 'N', top, width, low, -1, p->a21, n, upper, n, 1, upper + low, n);
        status = eem_poll(error);
    }
    if (status == EEM_OK)
        status = eem_lu(top, p->a22, n, pivots + low, error);
    if (status == EEM_OK) {
        double *x = result->charges, *y = result->duals;
        eem_lu_solve('N', low, columns, p->a11, n, pivots, x, n);
        eem_multiply('N', 'N', top, columns, low, -1, p->a21, n, x, n, 1, x + low, n);
        copy_top(p, x, result->residuals);
        eem_lu_solve('N', top, columns, p->a22, n, pivots + low, x + low, n);
        eem_multiply('N', 'N', low, columns, top, -1, p->a12, n, x + low, n, 1, x, n);

        eem_multiply('T', 'N', top, columns, low, -1, p->a12, n, y, n, 1, y + low, n);
        eem_lu_solve('T', top, columns, p->a22, n, pivots + low, y + low, n);
        eem_multiply('T', 'N', low, columns, top, -1, p->a21, n, y + low, n, 1, y, n);
        eem_lu_solve('T', low, columns, p->a11, n, pivots, y, n);
    }
    free(pivots);
    return status;
}

/* Adds to each signal's solution as much of the later ones as leaves the floating conductors and
 * the whole section neutral. `responses` holds every functional of every solution. */
static eem_status neutralise(const partition *p, double *responses, double er, eem_charges *result,
                             eem_error *error)
{
    const int n = p->n, signals = result->signals, all = p->columns, held = all - signals;
    double *below = responses + signals, *beside = responses + (size_t)signals * (size_t)all;
    double *dual_amounts = eem_calloc((size_t)held * (size_t)signals, sizeof *dual_amounts);
    eem_lapack_int *pivots = eem_calloc((size_t)held, sizeof *pivots);
    const eem_status status = dual_amounts && pivots
                                  ? eem_lu(held, beside + signals, all, pivots, error)
                                  : EEM_NO_MEMORY(error);
    if (status == EEM_OK) {
        for (int k = 0; k < signals; k++)
            for (int j = 0; j < held; j++)
                dual_amounts[j + k * held] = beside[k + j * all];
        eem_lu_solve('T', held, signals, beside + signals, all, pivots, dual_amounts, held);
        eem_lu_solve('N', held, signals, beside + signals, all, pivots, below, all);
        eem_multiply('N', 'N', signals, signals, held, -er, beside, all, below, all, er, responses,
                     all);
        const size_t later = (size_t)signals * (size_t)n;
        eem_multiply('N', 'N', n, signals, held, -1, result->charges + later, n, below, all, 1,
                     result->charges, n);
        eem_multiply('N', 'N', n, signals, held, -er, result->duals + later, n, dual_amounts, held,
                     er, result->duals, n);
        eem_multiply('N', 'N', p->top, signals, held, -1,
                     result->residuals + (size_t)signals * (size_t)p->top, p->top, below, all, 1,
                     result->residuals, p->top);
    }
    for (int k = 0; k < signals && status == EEM_OK; k++) {
        for (int j = 0; j < signals; j++)
            result->capacitance[j + k * signals] = responses[j + k * all];
        for (int j = 0; j < held - 1; j++)
            result->floating_potential[j + k * (held - 1)] = -below[j + k * all];
        result->far_potential[k] = below[held - 1 + k * all];
    }
    free(dual_amounts);
    free(pivots);
    return status;
}

static eem_status solve_charges(const eem_mesh *mesh, eem_operator *system, eem_charges *result,
                                eem_error *error)
{
    const int signals = mesh->boundary->signal_count, top = EEM_TOP_DEGREES * mesh->count;
    const size_t n = (size_t)mesh->unknowns, low = n - (size_t)top;
    const size_t floating = (size_t)mesh->boundary->floating_count;
    const size_t columns = (size_t)signals + floating + 1;
    double *a = system->matrix;
    const partition p = {(int)n, (int)low, top,         (int)columns,
                         a,      a + low,  a + low * n, a + low * (n + 1)};
    *result =
        (eem_charges){.unknowns = (int)n,
                      .signals = signals,
                      .charges = eem_calloc(n * columns, sizeof(double)),
                      .duals = eem_calloc(n * columns, sizeof(double)),
                      .residuals = eem_calloc((size_t)top * columns, sizeof(double)),
                      .capacitance = eem_calloc(columns * columns, sizeof(double)),
                      .far_potential = eem_calloc(columns, sizeof(double)),
                      .floating_potential = eem_calloc(floating * (size_t)signals, sizeof(double))};
    double *functionals = eem_calloc((n + columns) * columns, sizeof(double));
    if (!result->charges || !result->duals || !result->residuals || !result->capacitance ||
        !result->far_potential || !result->floating_potential || !functionals) {
        free(functionals);
        return EEM_NO_MEMORY(error);
    }
    set_sides(mesh, system, result->charges, functionals);
    memcpy(result->duals, functionals, n * columns * sizeof(double));

    eem_status status =
        system->symmetric ? solve_symmetric(&p, result, error) : apply_materials(mesh, a, error);
    if (status == EEM_OK && !system->symmetric)
        status = solve_general(&p, result, error);
    if (status == EEM_OK) {
        const double er =
            system->symmetric ? eem_permittivity(mesh->boundary, mesh->boundary->filling) : 1;
        double *responses = functionals + n * columns;
        eem_multiply('T', 'N', p.columns, p.columns, p.n, 1, functionals, p.n, result->charges, p.n,
                     0, responses, p.columns);
        status = neutralise(&p, responses, er, result, error);
    }
    free(functionals);
    return status;
}

static eem_status find_fluxes(const eem_mesh *mesh, const eem_operator *system,
                              const double *matrix, eem_charges *result, eem_error *error)
{
    const int n = result->unknowns;
    result->fluxes = eem_calloc((size_t)n * (size_t)result->signals, sizeof(double));
    if (!result->fluxes)
        return EEM_NO_MEMORY(error);
    eem_multiply('N', 'N', n, result->signals, n, 1, matrix, n, result->charges, n, 0,
                 result->fluxes, n);
    for (int k = 0; k < mesh->count; k++)
        if (system->flux_column[k] >= 0)
            eem_multiply('T', 'N', 1, result->signals, n, 1,
                         system->cell_flux + (size_t)system->flux_column[k] * (size_t)n, n,
                         result->charges, n, 0, result->fluxes + mesh->cells[k].first, n);
    return EEM_OK;
}

eem_status eem_find_charges(const eem_mesh *mesh, eem_operator *system, bool with_fluxes,
                            eem_charges *result, eem_error *error)
{
    const size_t n = (size_t)mesh->unknowns;
    double *copy = NULL;
    *result = (eem_charges){0};
    eem_status status =
        with_fluxes && !system->symmetric ? eem_new_matrix(n, n, &copy, error) : EEM_OK;
    if (copy)
        memcpy(copy, system->matrix, n * n * sizeof *copy);
    if (status == EEM_OK)
        status = solve_charges(mesh, system, result, error);
    if (status == EEM_OK && copy)
        status = find_fluxes(mesh, system, copy, result, error);
    free(copy);
    return status;
}

void eem_charges_free(eem_charges *result)
{
    free(result->charges);
    free(result->duals);
    free(result->residuals);
    free(result->capacitance);
    free(result->far_potential);
    free(result->floating_potential);
    free(result->fluxes);
    *result = (eem_charges){0};
}
