#include "statics/assemble.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "base/threads.h"

enum { CELLS_WORTH_THREADS = 100 };
static const double per_radian = -1 / (2 * EEM_PI);

typedef struct {
    const eem_mesh *mesh;
    const eem_nodes *nodes;
    eem_operator *out;
    double log_reference;
} assembly;

/* Potentials are zero this far from a charge, which makes the matrix positive definite. */
static double reference_distance(const eem_mesh *mesh)
{
    return 4 * fmax(1, mesh->reach);
}

static double *column_of(const eem_operator *out, const eem_cell *source, int degree)
{
    return out->matrix + (size_t)eem_unknown(source, degree) * (size_t)out->order;
}

/* Writes a block, or its transpose, into the test cell's rows. */
static void store(const eem_operator *out, const eem_cell *test, const eem_cell *source,
                  const double *block, bool transposed)
{
    const int lower = test->size - EEM_TOP_DEGREES;
    const ptrdiff_t down = transposed ? EEM_LANES : 1, across = transposed ? 1 : EEM_LANES;
    for (int j = 0; j < source->size; j++, block += across) {
        double *column = column_of(out, source, j);
        for (int i = 0; i < lower; i++)
            column[test->first + i] = per_radian * block[i * down];
        for (int i = 0; i < EEM_TOP_DEGREES; i++)
            column[test->top + i] = per_radian * block[(lower + i) * down];
    }
}

/* `log_length` is the logarithm of the unit in which the block was measured. */
static void store_logs(const assembly *work, const eem_cell *test, const eem_cell *source,
                       const double *logs, double log_length)
{
    const double net = per_radian * (logs[0] + (log_length - work->log_reference));
    if (eem_is_metal(test)) {
        store(work->out, test, source, logs, false);
        column_of(work->out, source, 0)[test->first] = net;
    }
    if (work->out->symmetric) {
        /* Of the transpose, only the source's top rows reach below the diagonal. */
        const int lower = source->size - EEM_TOP_DEGREES;
        for (int i = 0; i < test->size - EEM_TOP_DEGREES; i++)
            for (int j = 0; j < EEM_TOP_DEGREES; j++)
                column_of(work->out, test, i)[source->top + j] =
                    per_radian * logs[(lower + j) * EEM_LANES + i];
    } else if (eem_is_metal(source)) {
        store(work->out, source, test, logs, true);
        column_of(work->out, test, 0)[source->first] = net;
    }
}

static bool needs_flux(const assembly *work, int cell)
{
    return !work->out->symmetric && work->mesh->cells[cell].ray->edge->conductor != EEM_GROUNDED;
}

static void store_angles(const assembly *work, int test, int source, const double *angles)
{
    const eem_cell *cells = work->mesh->cells;
    if (!eem_is_metal(cells + test)) {
        store(work->out, cells + test, cells + source, angles, false);
        return;
    }
    double *flux =
        work->out->cell_flux + (size_t)work->out->flux_column[test] * (size_t)work->out->order;
    for (int j = 0; j < cells[source].size; j++, angles += EEM_LANES)
        flux[eem_unknown(cells + source, j)] = per_radian * angles[0];
}

/* In both of these, test >= source, and both directions are filled. */
static void add_touching_pair(const assembly *work, int test, int source)
{
    const eem_mesh *mesh = work->mesh;
    const eem_cell *one = mesh->cells + test, *other = mesh->cells + source;
    const eem_block *block = eem_tables_block(mesh->tables, &one->element, &other->element,
                                              eem_cell_contact(one, other));
    store_logs(work, one, other, block->logs[0], log(eem_abs(one->element.chord)));
    if (needs_flux(work, test))
        store_angles(work, test, source, block->angles[0]);
    if (test != source && needs_flux(work, source)) {
        block = eem_tables_block(mesh->tables, &other->element, &one->element,
                                 eem_cell_contact(other, one));
        store_angles(work, source, test, block->angles[0]);
    }
}

static void add_separate_pair(const assembly *work, int test, int source)
{
    const eem_cell *cells = work->mesh->cells;
    const int pair[] = {test, source};
    const eem_nodes *nodes[] = {work->nodes + test, work->nodes + source};
    const int rules[] = {eem_rule_against(nodes[0], nodes[1]),
                         eem_rule_against(nodes[1], nodes[0])};
    const bool near = rules[0] == EEM_RULES || rules[1] == EEM_RULES;
    bool logs_wanted = eem_is_metal(cells + test) || eem_is_metal(cells + source);
    _Alignas(64) eem_block block;
    if (logs_wanted && !near) {
        eem_far_logs(nodes[0], rules[0], nodes[1], rules[1], block.logs);
        store_logs(work, cells + test, cells + source, block.logs[0], 0);
    }
    for (int k = 0; k < 2; k++) {
        const bool flux_wanted = needs_flux(work, pair[k]);
        /* Either direction gives the logs; the shorter element makes the cheaper test. */
        const bool for_logs =
            logs_wanted && (k == 1 || (!needs_flux(work, source) &&
                                       nodes[0]->inverse_length >= nodes[1]->inverse_length));
        if (near && (flux_wanted || for_logs))
            eem_near_block(eem_tables_rules(work->mesh->tables), nodes[k]->element,
                           nodes[1 - k]->element, &block);
        else if (flux_wanted)
            eem_far_angles(nodes[k], rules[k], nodes[1 - k], rules[1 - k], block.angles);
        if (flux_wanted)
            store_angles(work, pair[k], pair[1 - k], block.angles[0]);
        if (near && logs_wanted && (flux_wanted || for_logs)) {
            eem_lanes ordered[EEM_DEGREES];
            for (int j = 0; j < EEM_DEGREES; j++)
                for (int i = 0; i < EEM_DEGREES; i++)
                    ordered[j][i] = k == 0 ? block.logs[j][i] : block.logs[i][j];
            store_logs(work, cells + test, cells + source, ordered[0], 0);
            logs_wanted = false;
        }
    }
}

static void add_column(const assembly *work, int source, bool touching)
{
    const eem_mesh *mesh = work->mesh;
    for (int test = source; test < mesh->count && !eem_interrupted(); test++) {
        if ((eem_cell_contact(mesh->cells + test, mesh->cells + source) != EEM_APART) != touching)
            continue;
        if (touching)
            add_touching_pair(work, test, source);
        else
            add_separate_pair(work, test, source);
    }
}

static eem_status allocate(const eem_mesh *mesh, eem_operator *result, eem_error *error)
{
    const size_t order = (size_t)mesh->unknowns;
    const eem_status status = eem_new_matrix(order, order, &result->matrix, error);
    if (status != EEM_OK || result->symmetric)
        return status;
    result->flux_column = eem_calloc((size_t)mesh->count, sizeof *result->flux_column);
    if (!result->flux_column)
        return EEM_NO_MEMORY(error);
    int columns = 0;
    for (int k = 0; k < mesh->count; k++)
        result->flux_column[k] = mesh->cells[k].ray->edge->conductor >= 0 ? columns++ : -1;
    return eem_new_matrix(order, (size_t)columns, &result->cell_flux, error);
}

eem_status eem_assemble(const eem_mesh *mesh, eem_precision precision, eem_operator *result,
                        eem_error *error)
{
    *result = (eem_operator){.order = mesh->unknowns,
                             .symmetric = mesh->boundary->filling != EEM_IN_METAL};
    const eem_status status = allocate(mesh, result, error);
    if (status != EEM_OK)
        return status;
    eem_nodes *nodes = malloc((size_t)mesh->count * sizeof *nodes);
    if (!nodes)
        return EEM_NO_MEMORY(error);
    const assembly work = {mesh, nodes, result, log(reference_distance(mesh))};
    for (int k = 0; k < mesh->count; k++) {
        eem_nodes_build(eem_tables_rules(mesh->tables), &mesh->cells[k].element,
                        mesh->cells[k].size, precision, !result->symmetric, nodes + k);
        add_column(&work, k, true); /* on one thread, since it writes to the tables */
    }
#pragma omp parallel for schedule(dynamic) if (mesh->count >= CELLS_WORTH_THREADS &&               \
                                               !eem_in_parallel())
    for (int k = 0; k < mesh->count; k++)
        add_column(&work, k, false);
    free(nodes);
    return eem_poll(error);
}

void eem_operator_free(eem_operator *result)
{
    free(result->matrix);
    free(result->cell_flux);
    free(result->flux_column);
    *result = (eem_operator){0};
}
