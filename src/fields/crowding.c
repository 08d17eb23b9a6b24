#include "fields/crowding.h"

#include <stdlib.h>

#include "base/dense.h"
#include "base/memory.h"
#include "statics/assemble.h"

/* The integral of each density's polynomial along the cell: a current of 1 per length. */
static void project_even(const eem_mesh *mesh, const eem_cell *cell, double *even)
{
    const eem_rules *rules = eem_tables_rules(mesh->tables);
    const eem_element *element = &cell->element;
    for (int node = eem_rule_start(1); node < eem_rule_start(2); node++) {
        const double speed = eem_abs(eem_element_velocity(element, rules->nodes[node]));
        for (int j = 0; j < cell->size; j++)
            even[eem_unknown(cell, j)] += speed * element->basis->flux_weights[node][j];
    }
}

/* The even currents less the crowded ones, with a column for each signal. */
static void find_change(const eem_mesh *mesh, const double *currents, const double *solid,
                        double *even, double *change)
{
    const size_t n = (size_t)mesh->unknowns, signals = (size_t)mesh->boundary->signal_count;
    double lengths[1 + EEM_MAX_PARTS] = {0}; /* of the ground, then of each other conductor */
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        project_even(mesh, cell, even);
        lengths[1 + cell->ray->edge->conductor] += even[cell->first];
    }
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        const int conductor = cell->ray->edge->conductor;
        for (size_t signal = 0; signal < signals && solid[cell->ray->edge->part]; signal++) {
            const double net = conductor == EEM_GROUNDED ? -1 : conductor == (int)signal;
            for (int j = 0; j < cell->size; j++) {
                const size_t k = (size_t)eem_unknown(cell, j);
                change[k + signal * n] =
                    net * even[k] / lengths[1 + conductor] - currents[signal + k * signals];
            }
        }
    }
}

/* The unknowns of the grounds that screen, those of degree 0 first. */
static int list_screens(const eem_mesh *mesh, const double *solid, size_t *list, int *cells)
{
    int count = 0;
    for (int j = 0; j < EEM_DEGREES; j++) {
        for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
            if (cell->ray->edge->conductor == EEM_GROUNDED && !solid[cell->ray->edge->part] &&
                j < cell->size)
                list[count++] = (size_t)eem_unknown(cell, j);
        if (j == 0)
            *cells = count;
    }
    return count;
}

/* Puts into `change` the screens' currents, of no net value, that level `potentials` on them. */
static eem_status screen(const eem_mesh *mesh, const double *matrix, const double *solid,
                         const double *potentials, double *change, eem_error *error)
{
    const size_t n = (size_t)mesh->unknowns, signals = (size_t)mesh->boundary->signal_count;
    size_t *list = eem_calloc(n, sizeof *list);
    if (!list)
        return EEM_NO_MEMORY(error);
    int cells = 0;
    const int count = list_screens(mesh, solid, list, &cells);
    const size_t m = (size_t)count;
    double *block = NULL;
    eem_status status = m > 0 ? eem_new_matrix(m, m + signals + 1, &block, error) : EEM_OK;
    if (block) {
        double *sides = block + m * m, *common = sides + m * signals;
        for (size_t i = 0; i < m; i++) {
            for (size_t j = 0; j < m; j++)
                block[j + i * m] = matrix[list[j] + list[i] * n];
            for (size_t signal = 0; signal < signals; signal++)
                sides[i + signal * m] = -potentials[list[i] + signal * n];
            common[i] = i < (size_t)cells;
        }
        status = eem_cholesky(count, block, count, error);
        if (status == EEM_OK) {
            eem_lower_solve('N', count, (int)signals + 1, block, count, sides, count);
            eem_lower_solve('T', count, (int)signals + 1, block, count, sides, count);
        }
        for (size_t signal = 0; signal < signals && status == EEM_OK; signal++) {
            const double *own = sides + signal * m;
            double net = 0, common_net = 0;
            for (int i = 0; i < cells; i++) {
                net += own[i];
                common_net += common[i];
            }
            for (size_t i = 0; i < m; i++)
                change[list[i] + signal * n] = own[i] - common[i] * net / common_net;
        }
    }
    free(block);
    free(list);
    return status;
}

static void add_shares(const eem_mesh *mesh, const double *change, const double *potentials,
                       double *energy)
{
    const size_t n = (size_t)mesh->unknowns, signals = (size_t)mesh->boundary->signal_count;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
        for (int j = 0; j < cell->size; j++)
            for (size_t k = (size_t)eem_unknown(cell, j); k < n * signals; k += n)
                energy[cell->ray->edge->part] += change[k] * potentials[k];
}

eem_status eem_find_crowding(const eem_solution *solution, const double *currents,
                             const double *solid, double *energy, eem_error *error)
{
    const eem_mesh *mesh = &solution->mesh;
    const int order = mesh->unknowns, signals = mesh->boundary->signal_count;
    const size_t n = (size_t)order;
    double *even = eem_calloc(n * (1 + 2 * (size_t)signals), sizeof *even);
    if (!even)
        return EEM_NO_MEMORY(error);
    double *change = even + n, *potentials = change + n * (size_t)signals;
    find_change(mesh, currents, solid, even, change);

    double *a = NULL;
    eem_status status = eem_assemble_potentials(mesh, solution->precision, &a, error);
    if (status == EEM_OK) {
        for (size_t j = 0; j < n; j++) {
            a[j + j * n] += solution->shift;
            for (size_t i = 0; i < j; i++)
                a[i + j * n] = a[j + i * n];
        }
        eem_multiply('N', 'N', order, signals, order, 1, a, order, change, order, 0, potentials,
                     order);
        status = screen(mesh, a, solid, potentials, change, error);
    }
    if (status == EEM_OK) {
        eem_multiply('N', 'N', order, signals, order, 1, a, order, change, order, 0, potentials,
                     order);
        add_shares(mesh, change, potentials, energy);
    }
    free(a);
    free(even);
    return status;
}
