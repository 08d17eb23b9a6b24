#include <stdlib.h>
#include <string.h>

#include "base/jobs.h"
#include "base/memory.h"
#include "statics/equations.h"
#include "statics/kernel_matrix.h"

/* Right-hand sides solved together: enough for BLAS, and few enough to stay in the cache. */
enum { PANEL = 16 };

typedef struct {
    const eem_equations *equations;
    eem_mesh_matrix whole;
    eem_skeleton skeleton;
} compressed;

/* Copies a column between the mesh's numbering and the items'. */
static void take_column(const compressed *system, const double *values, const double *flux_weights,
                        double *column)
{
    const eem_coupler *coupler = system->equations->coupler;
    const eem_mesh *mesh = coupler->mesh;
    for (int k = 0; k < mesh->count; k++) {
        const eem_cell *cell = mesh->cells + k;
        for (int i = 0; i < cell->size; i++)
            *column++ = values[eem_unknown(cell, i)];
        if (system->whole.items[k].size > cell->size)
            *column++ =
                flux_weights ? flux_weights[coupler->terms[k].flux_row - mesh->unknowns] : 0;
    }
}

static void give_column(const compressed *system, const double *column, double *values)
{
    const eem_mesh *mesh = system->equations->coupler->mesh;
    for (int k = 0; k < mesh->count; k++)
        for (int i = 0; i < mesh->cells[k].size; i++)
            values[eem_unknown(mesh->cells + k, i)] = column[system->whole.items[k].first + i];
}

/* The jobs are the panels of the charges, and then those of the duals. */
static eem_status solve_panel(const void *context, int job, eem_error *error)
{
    const compressed *system = context;
    const eem_equations *equations = system->equations;
    const size_t n = (size_t)equations->coupler->mesh->unknowns;
    const size_t rows = (size_t)equations->coupler->rows;
    const int panels = (equations->columns + PANEL - 1) / PANEL, first = job % panels * PANEL;
    const int width = equations->columns - first < PANEL ? equations->columns - first : PANEL;
    const bool dual = job >= panels;
    double *values = (dual ? equations->duals : equations->charges) + (size_t)first * n;
    const double *flux_weights = equations->flux_weights + (size_t)first * (rows - n);
    double *b = malloc((rows + (size_t)system->skeleton.largest) * (size_t)width * sizeof *b);
    if (!b)
        return EEM_NO_MEMORY(error);
    for (size_t j = 0; j < (size_t)width; j++)
        take_column(system, values + j * n, dual ? flux_weights + j * (rows - n) : NULL,
                    b + j * rows);
    eem_skeleton_solve(&system->skeleton, dual ? 'T' : 'N', width, b, (int)rows,
                       b + rows * (size_t)width);
    for (size_t j = 0; j < (size_t)width; j++)
        give_column(system, b + j * rows, values + j * n);
    free(b);
    return EEM_OK;
}

/* Turns the block of some cells, which has their lower degrees first, into the Schur complement of
 * those degrees, and multiplies that with the top degrees' charges. */
static eem_status apply_complement(const eem_equations *equations, const int *members, int count,
                                   int n, double *block, eem_error *error)
{
    const eem_mesh *mesh = equations->coupler->mesh;
    const int top = EEM_TOP_DEGREES * count, low = n - top, columns = equations->columns;
    const int all_top = EEM_TOP_DEGREES * mesh->count, all_low = mesh->unknowns - all_top;
    eem_lapack_int *pivots = eem_calloc((size_t)low, sizeof *pivots);
    double *x = eem_calloc(2 * (size_t)top * (size_t)columns, sizeof *x);
    const eem_status status =
        pivots && x ? eem_lu(low, block, n, pivots, error) : EEM_NO_MEMORY(error);
    if (status == EEM_OK) {
        double *beside = block + (size_t)low * (size_t)n, *r = x + top * columns;
        eem_lu_solve('N', low, top, block, n, pivots, beside, n);
        eem_multiply('N', 'N', top, top, low, -1, block + low, n, beside, n, 1, beside + low, n);
        for (int j = 0; j < columns; j++)
            for (int k = 0; k < count; k++)
                memcpy(x + j * top + EEM_TOP_DEGREES * k,
                       equations->charges + (size_t)j * (size_t)mesh->unknowns +
                           mesh->cells[members[k]].top,
                       EEM_TOP_DEGREES * sizeof *x);
        eem_multiply('N', 'N', top, columns, top, 1, beside + low, n, x, top, 0, r, top);
        for (int j = 0; j < columns; j++)
            for (int k = 0; k < count; k++)
                memcpy(equations->residuals + (size_t)j * (size_t)all_top +
                           (mesh->cells[members[k]].top - all_low),
                       r + j * top + EEM_TOP_DEGREES * k, EEM_TOP_DEGREES * sizeof *r);
    }
    free(pivots);
    free(x);
    return status;
}

/* The residuals are the Schur complement of the lower degrees times the top degrees' charges. Top
 * degrees have hardly any field beyond their neighbours, so each cluster's own cells are taken
 * alone. Less charge can then move to screen them, which errs on the safe side. */
static eem_status find_residuals(const void *context, int index, eem_error *error)
{
    const compressed *system = context;
    const eem_cluster *cluster = system->skeleton.tree.clusters + index;
    const int *members = system->skeleton.tree.order + cluster->first;
    const eem_cell *cells = system->equations->coupler->mesh->cells;
    int n = 0;
    for (int k = 0; k < cluster->own; k++)
        n += cells[members[k]].size;
    if (n == 0)
        return EEM_OK;
    const size_t size = (size_t)n;
    double *block = NULL;
    int *unknowns = eem_calloc(2 * size, sizeof *unknowns);
    eem_status status =
        unknowns ? eem_new_matrix(size, 2 * size, &block, error) : EEM_NO_MEMORY(error);
    if (status == EEM_OK) {
        int *places = unknowns + n;
        for (int k = 0, next = 0, low = 0, top = n - EEM_TOP_DEGREES * cluster->own;
             k < cluster->own; k++)
            for (int i = 0; i < cells[members[k]].size; i++) {
                unknowns[next] = system->whole.items[members[k]].first + i;
                places[next++] = i < cells[members[k]].size - EEM_TOP_DEGREES ? low++ : top++;
            }
        const eem_selection own = {unknowns, n};
        double *by_cell = block + size * size;
        system->whole.matrix.entries(&system->whole, own, own, by_cell, NULL, n);
        status = eem_poll(error);
        for (size_t j = 0; j < size && status == EEM_OK; j++)
            for (size_t i = 0; i < size; i++)
                block[(size_t)places[i] + (size_t)places[j] * size] = by_cell[i + j * size];
    }
    if (status == EEM_OK)
        status = apply_complement(system->equations, members, cluster->own, n, block, error);
    free(unknowns);
    free(block);
    return status;
}

eem_status eem_solve_compressed(const eem_equations *equations, eem_error *error)
{
    const eem_coupler *coupler = equations->coupler;
    const int panels = (equations->columns + PANEL - 1) / PANEL;
    compressed system = {.equations = equations};
    eem_status status = eem_mesh_matrix_start(coupler, equations->shift, &system.whole, error);
    if (status == EEM_OK)
        status = eem_skeleton_factor(&system.whole.matrix, &system.skeleton, error);
    if (status == EEM_OK)
        status = eem_run_jobs(solve_panel, &system, coupler->symmetric ? panels : 2 * panels,
                              coupler->threaded, error);
    if (status == EEM_OK)
        status = eem_run_jobs(find_residuals, &system, system.skeleton.tree.count,
                              coupler->threaded, error);
    eem_skeleton_free(&system.skeleton);
    eem_mesh_matrix_free(&system.whole);
    return status;
}
