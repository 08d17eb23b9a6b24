#include "fem/dissection.h"

#include <stdlib.h>

#include "base/memory.h"

typedef struct {
    double key;
    int triangle;
} ranked;

typedef struct {
    const eem_delaunay *mesh;
    int *list, *place, *queue;
    ranked *ranks;
} ordering;

static void adopt_queue(const ordering *order, int low, int high)
{
    for (int i = low; i < high; i++) {
        order->list[i] = order->queue[i];
        order->place[order->list[i]] = i;
    }
}

/* Reorders a stretch of the list breadth first, from its last triangle. */
static void sweep(const ordering *order, int low, int high)
{
    int end = low;
    for (int next = low, seed = high - 1; next < high; next++) {
        while (end == next) {
            const int t = order->list[seed--];
            if (order->place[t] >= 0) {
                order->place[t] = -1;
                order->queue[end++] = t;
            }
        }
        for (int k = 0; k < 3; k++) {
            const eem_side side = order->mesh->triangles[order->queue[next]].side[k];
            if (order->place[side.beyond] >= low && order->place[side.beyond] < high) {
                order->place[side.beyond] = -1;
                order->queue[end++] = side.beyond;
            }
        }
    }
    adopt_queue(order, low, high);
}

static int by_key(const void *first, const void *second)
{
    const ranked *a = first, *b = second;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->triangle - b->triangle;
}

/* Way 0 follows the mesh, which suits gaps and graded corners: its first sweep ends at a far end,
 * so that the second runs along the piece. Ways 1 and 2 go by x and by y. */
static void arrange(const ordering *order, int low, int high, int way)
{
    if (way == 0) {
        sweep(order, low, high);
        sweep(order, low, high);
        return;
    }
    for (int i = low; i < high; i++) {
        const int t = order->list[i];
        const eem_point sum = eem_corner_at(order->mesh, t, 0) + eem_corner_at(order->mesh, t, 1) +
                              eem_corner_at(order->mesh, t, 2);
        order->ranks[i] = (ranked){way == 1 ? creal(sum) : cimag(sum), t};
    }
    qsort(order->ranks + low, (size_t)(high - low), sizeof *order->ranks, by_key);
    for (int i = low; i < high; i++)
        order->queue[i] = order->ranks[i].triangle;
    adopt_queue(order, low, high);
}

static int sides_between_halves(const ordering *order, int low, int high)
{
    const int middle = (low + high) / 2;
    int count = 0;
    for (int i = low; i < middle; i++) {
        for (int k = 0; k < 3; k++) {
            const eem_side side = order->mesh->triangles[order->list[i]].side[k];
            count += order->place[side.beyond] >= middle && order->place[side.beyond] < high;
        }
    }
    return count;
}

static void dissect(const ordering *order, int low, int high)
{
    enum { WAYS = 3, FEW_SIDES = 6 /* a cut this short leaves too little to gain */ };
    if (high - low < 3)
        return;
    int best = 0, fewest = 0, way = 0;
    for (; way == 0 || (way < WAYS && fewest > FEW_SIDES); way++) {
        arrange(order, low, high, way);
        const int sides = sides_between_halves(order, low, high);
        if (way == 0 || sides < fewest) {
            best = way;
            fewest = sides;
        }
    }
    if (best != way - 1)
        arrange(order, low, high, best);
    dissect(order, low, (low + high) / 2);
    dissect(order, (low + high) / 2, high);
}

eem_status eem_dissect(const eem_delaunay *mesh, int *list, int *place, int *count,
                       eem_error *error)
{
    *count = 0;
    for (int t = 0; t < mesh->triangle_count; t++) {
        place[t] = mesh->triangles[t].field ? *count : -1;
        if (place[t] >= 0)
            list[(*count)++] = t;
    }
    const ordering order = {mesh, list, place, eem_calloc((size_t)*count, sizeof(int)),
                            eem_calloc((size_t)*count, sizeof(ranked))};
    const eem_status status = order.queue && order.ranks ? EEM_OK : EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        dissect(&order, 0, *count);
    free(order.queue);
    free(order.ranks);
    return status;
}
