#include "skeleton/factor.h"

#include <stdlib.h>
#include <string.h>

#include "base/jobs.h"
#include "base/memory.h"

/* Items within this many radii of a cluster give it their own rows, and a series stands for all the
 * others. Nearer makes that series longer; on buses the time is within a tenth from 1.5 to 2. */
static const double series_distance = 1.5;

/* LAPACK cannot be interrupted while it picks a skeleton. At this size that is about 1e10
 * operations, or a second. */
enum { LARGEST_COMPRESSED = 1200 };

typedef struct {
    const eem_kernel_matrix *matrix;
    eem_skeleton *skeleton;
    bool *active; /* for each unknown: not eliminated at a lower height */
    int active_count, height;
} progress;

static double *entry_of(const eem_elimination *step, int row, int column)
{
    return step->block + row + (size_t)column * (size_t)step->size;
}

/* Lists the children's skeletons, then the cluster's own unknowns. `ends` gets where each stops. */
static eem_status list_unknowns(const progress *work, const eem_cluster *cluster,
                                eem_elimination *step, int ends[3], eem_error *error)
{
    const eem_item *items = work->matrix->items;
    const int *own = work->skeleton->tree.order + cluster->first;
    for (int k = 0; k < 2; k++) {
        step->size += cluster->height > 0 ? work->skeleton->steps[cluster->children[k]].rank : 0;
        ends[k] = step->size;
    }
    for (int k = 0; k < cluster->own; k++)
        step->size += items[own[k]].size;
    ends[2] = step->size;
    int *next = step->unknowns = eem_calloc((size_t)step->size, sizeof *step->unknowns);
    if (!next)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < 2 && cluster->height > 0; k++) {
        const eem_elimination *child = work->skeleton->steps + cluster->children[k];
        memcpy(next, child->unknowns, (size_t)child->rank * sizeof *next);
        next += child->rank;
    }
    for (int k = 0; k < cluster->own; k++)
        for (int i = 0; i < items[own[k]].size; i++)
            *next++ = items[own[k]].first + i;
    return EEM_OK;
}

/* Between different groups the entries are still the matrix's own. */
static eem_status fill_block(const progress *work, const eem_cluster *cluster, const int ends[3],
                             eem_elimination *step, eem_error *error)
{
    const eem_kernel_matrix *matrix = work->matrix;
    const size_t n = (size_t)step->size;
    eem_status status = eem_new_matrix(n, n, &step->block, error);
    for (int group = 0, start = 0; group < 3 && status == EEM_OK; start = ends[group++]) {
        const eem_selection own = {step->unknowns + start, ends[group] - start};
        if (own.count == 0)
            continue;
        if (group == 2)
            matrix->entries(matrix->context, own, own, entry_of(step, start, start), NULL,
                            step->size);
        for (int j = 0; group < 2 && j < own.count; j++)
            memcpy(entry_of(step, start, start + j),
                   entry_of(work->skeleton->steps + cluster->children[group], 0, j),
                   (size_t)own.count * sizeof *step->block);
        double *both = NULL;
        const size_t across = (size_t)start * (size_t)own.count;
        status = eem_new_matrix(across, 2, &both, error);
        if (status == EEM_OK)
            matrix->entries(matrix->context, (eem_selection){step->unknowns, start}, own, both,
                            both + across, start);
        for (int j = 0; j < own.count && status == EEM_OK; j++)
            for (int i = 0; i < start; i++) {
                *entry_of(step, i, start + j) = both[(size_t)j * (size_t)start + (size_t)i];
                *entry_of(step, start + j, i) =
                    both[across + (size_t)j * (size_t)start + (size_t)i];
            }
        free(both);
    }
    return status == EEM_OK ? eem_poll(error) : status;
}

static eem_item disc_round(const progress *work, const eem_cluster *cluster)
{
    const int *members = work->skeleton->tree.order + cluster->first;
    eem_box box = EEM_EMPTY_BOX;
    for (int k = 0; k < cluster->count; k++) {
        const eem_item *item = work->matrix->items + members[k];
        const double x = creal(item->centre), y = cimag(item->centre), r = item->radius;
        box = eem_box_union(box, (eem_box){x - r, x + r, y - r, y + r});
    }
    eem_item disc = {.centre = eem_xy(box.left + box.right, box.bottom + box.top) / 2};
    for (int k = 0; k < cluster->count; k++) {
        const eem_item *item = work->matrix->items + members[k];
        disc.radius = fmax(disc.radius, eem_abs(item->centre - disc.centre) + item->radius);
    }
    return disc;
}

/* The active unknowns of other clusters that reach into a circle. */
static int list_neighbours(const progress *work, const eem_cluster *cluster, eem_point centre,
                           double radius, int *neighbours)
{
    int count = 0;
    for (int k = 0; k < work->matrix->item_count; k++) {
        const eem_item *item = work->matrix->items + work->skeleton->tree.order[k];
        const eem_point apart = item->centre - centre;
        const double reach = radius + item->radius;
        if (eem_dot(apart, apart) >= reach * reach ||
            (k >= cluster->first && k < cluster->first + cluster->count))
            continue;
        for (int unknown = item->first; unknown < item->first + item->size; unknown++)
            if (work->active[unknown])
                neighbours[count++] = unknown;
    }
    return count;
}

/* From all that the cluster's unknowns do to the others, and the others to them. */
static eem_status find_skeleton(const progress *work, const eem_cluster *cluster,
                                const eem_elimination *step, eem_interpolation *found,
                                eem_error *error)
{
    const eem_kernel_matrix *matrix = work->matrix;
    const eem_selection own = {step->unknowns, step->size};
    const eem_item disc = disc_round(work, cluster);
    const double radius = series_distance * disc.radius;
    int *neighbours = malloc((size_t)work->active_count * sizeof *neighbours);
    if (!neighbours)
        return EEM_NO_MEMORY(error);
    const int count = list_neighbours(work, cluster, disc.centre, radius, neighbours);
    const int terms = (int)ceil(-log(matrix->tolerance) / log(series_distance));
    const int directions = matrix->symmetric ? 1 : 2, filled = directions * (count + 2 * terms + 1);
    const int rows = filled > own.count ? filled : own.count;
    double *outside = NULL;
    eem_status status = eem_new_matrix((size_t)rows, (size_t)own.count, &outside, error);
    if (status == EEM_OK) {
        if (rows > filled)
            memset(outside, 0, (size_t)rows * (size_t)own.count * sizeof *outside);
        matrix->entries(matrix->context, (eem_selection){neighbours, count}, own, outside,
                        matrix->symmetric ? NULL : outside + count, rows);
        matrix->series(matrix->context, own, disc.centre, radius, terms,
                       outside + directions * count, rows);
        status = eem_poll(error);
    }
    if (status == EEM_OK)
        status = eem_interpolate(rows, own.count, outside, matrix->tolerance, found, error);
    free(outside);
    free(neighbours);
    return status;
}

typedef struct {
    int unknown, place;
} member;

static int by_unknown(const void *a, const void *b)
{
    return ((const member *)a)->unknown - ((const member *)b)->unknown;
}

/* Puts the skeleton first, in the order of its unknowns, which keeps each item's together. */
static eem_status reorder(const eem_interpolation *found, eem_elimination *step, eem_error *error)
{
    const size_t n = (size_t)step->size, rank = (size_t)found->rank;
    member *members = eem_calloc(n, sizeof *members);
    double *block = malloc(n * n * sizeof *block);
    step->weights = eem_calloc(rank * (n - rank), sizeof *step->weights);
    if (!members || !block || !step->weights) {
        free(members);
        free(block);
        return EEM_NO_MEMORY(error);
    }
    for (size_t k = 0; k < n; k++)
        members[k] = (member){step->unknowns[found->order[k]], (int)k};
    qsort(members, rank, sizeof *members, by_unknown);
    for (size_t j = 0; j < n - rank; j++)
        for (size_t i = 0; i < rank; i++)
            step->weights[i + j * rank] = found->weights[(size_t)members[i].place + j * rank];
    for (size_t k = 0; k < n; k++) {
        step->unknowns[k] = members[k].unknown;
        members[k].place = found->order[members[k].place];
    }
    for (size_t j = 0; j < n; j++)
        for (size_t i = 0; i < n; i++)
            block[i + j * n] = *entry_of(step, members[i].place, members[j].place);
    free(step->block);
    free(members);
    step->block = block;
    step->rank = found->rank;
    return EEM_OK;
}

static eem_status eliminate(eem_elimination *step, bool symmetric, eem_error *error)
{
    const int n = step->size, rank = step->rank, rest = n - rank;
    if (rest == 0)
        return EEM_OK;
    double *below = entry_of(step, rank, 0), *beside = entry_of(step, 0, rank);
    if (rank > 0) {
        eem_multiply('T', 'N', rest, n, rank, -1, step->weights, rank, step->block, n, 1, below, n);
        eem_multiply('N', 'N', n, rest, rank, -1, step->block, n, step->weights, rank, 1, beside,
                     n);
    }
    step->pivots = eem_calloc((size_t)rest, sizeof *step->pivots);
    if (!step->pivots)
        return EEM_NO_MEMORY(error);
    const eem_status status = symmetric ? eem_cholesky(rest, beside + rank, n, error)
                                        : eem_lu(rest, beside + rank, n, step->pivots, error);
    if (status == EEM_OK && rank > 0) {
        eem_solve_step(step, symmetric, 'N', rank, below, n);
        eem_multiply('N', 'N', rank, rank, rest, -1, beside, n, below, n, 1, step->block, n);
    }
    return status;
}

static eem_status take_step(const void *context, int index, eem_error *error)
{
    const progress *work = context;
    const eem_cluster *cluster = work->skeleton->tree.clusters + index;
    if (cluster->height != work->height)
        return EEM_OK;
    eem_elimination *step = work->skeleton->steps + index;
    const bool root = index + 1 == work->skeleton->tree.count;
    int ends[3];
    eem_status status = list_unknowns(work, cluster, step, ends, error);
    if (status == EEM_OK)
        status = fill_block(work, cluster, ends, step, error);
    step->rank = root ? 0 : step->size;
    if (status == EEM_OK && step->rank > 0 && step->size <= LARGEST_COMPRESSED) {
        eem_interpolation found = {0};
        status = find_skeleton(work, cluster, step, &found, error);
        if (status == EEM_OK)
            status = reorder(&found, step, error);
        eem_interpolation_free(&found);
    }
    return status == EEM_OK ? eliminate(step, work->matrix->symmetric, error) : status;
}

/* Clusters of one height see each other as they were before it, in whatever order they come. */
static eem_status take_steps(progress *work, eem_error *error)
{
    const eem_tree *tree = &work->skeleton->tree;
    const eem_status status =
        eem_run_jobs(take_step, work, tree->count, work->matrix->threaded, error);
    for (int k = 0; k < tree->count && status == EEM_OK; k++) {
        const eem_elimination *step = work->skeleton->steps + k;
        if (tree->clusters[k].height != work->height)
            continue;
        for (int i = step->rank; i < step->size; i++)
            work->active[step->unknowns[i]] = false;
        work->active_count -= step->size - step->rank;
        if (step->size > work->skeleton->largest)
            work->skeleton->largest = step->size;
    }
    return status;
}

eem_status eem_skeleton_factor(const eem_kernel_matrix *matrix, eem_skeleton *skeleton,
                               eem_error *error)
{
    *skeleton = (eem_skeleton){.symmetric = matrix->symmetric};
    eem_status status = eem_tree_build(matrix->items, matrix->item_count, &skeleton->tree, error);
    if (status != EEM_OK)
        return status;
    skeleton->steps = eem_calloc((size_t)skeleton->tree.count, sizeof *skeleton->steps);
    progress work = {matrix, skeleton, eem_calloc((size_t)matrix->order, sizeof(bool)),
                     matrix->order, 0};
    status = skeleton->steps && work.active ? EEM_OK : EEM_NO_MEMORY(error);
    for (int k = 0; k < matrix->order && status == EEM_OK; k++)
        work.active[k] = true;
    const int top = skeleton->tree.clusters[skeleton->tree.count - 1].height;
    for (; work.height <= top && status == EEM_OK; work.height++)
        status = take_steps(&work, error);
    free(work.active);
    return status;
}

void eem_skeleton_free(eem_skeleton *skeleton)
{
    for (int k = 0; skeleton->steps && k < skeleton->tree.count; k++) {
        free(skeleton->steps[k].unknowns);
        free(skeleton->steps[k].weights);
        free(skeleton->steps[k].block);
        free(skeleton->steps[k].pivots);
    }
    free(skeleton->steps);
    eem_tree_free(&skeleton->tree);
    *skeleton = (eem_skeleton){0};
}
