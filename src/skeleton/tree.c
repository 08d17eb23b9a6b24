#include "skeleton/tree.h"

#include <stdlib.h>

#include "base/memory.h"

/* A few times a skeleton's size. On buses and polygons the time is flat from 70 to 170. */
enum { LEAF_UNKNOWNS = 110 };

/* An item stays behind if its radius is this share of the cluster's extent, since it would make a
 * child as wide as its parent. */
static const double large_share = 0.25;

/* A cut may leave the middle by this share of the items, to pass through a wide gap. Few items then
 * lie close to it, and the skeletons are small. */
static const double cut_freedom = 0.15;

typedef struct {
    const eem_item *item;
    double key;
} entry;

static int by_key(const void *a, const void *b)
{
    const entry *x = a, *y = b;
    return x->key != y->key ? (x->key > y->key) - (x->key < y->key)
                            : (x->item > y->item) - (x->item < y->item);
}

static bool fits_a_leaf(const entry *entries, int count)
{
    int unknowns = 0;
    for (int k = 0; k < count && unknowns <= LEAF_UNKNOWNS; k++)
        unknowns += entries[k].item->size;
    return unknowns <= LEAF_UNKNOWNS;
}

/* The width and height that the centres span. */
static eem_point extent_of(const entry *entries, int count)
{
    eem_box box = EEM_EMPTY_BOX;
    for (int k = 0; k < count; k++) {
        const double x = creal(entries[k].item->centre), y = cimag(entries[k].item->centre);
        box = eem_box_union(box, (eem_box){x, x, y, y});
    }
    return eem_xy(box.right - box.left, box.top - box.bottom);
}

/* Moves the large items to the front, and counts them. */
static int set_aside_large(entry *entries, int count)
{
    int own = 0;
    for (int before = -1; own > before && !fits_a_leaf(entries + own, count - own);) {
        const double extent = eem_abs(extent_of(entries + own, count - own));
        before = own;
        for (int k = own; k < count; k++)
            if (entries[k].item->radius >= large_share * extent) {
                const entry large = entries[k];
                entries[k] = entries[own];
                entries[own++] = large;
            }
    }
    return own;
}

/* Sorts the items along their longer side, and returns how many lie before the cut. */
static int cut(entry *entries, int count)
{
    const eem_point extent = extent_of(entries, count);
    for (int k = 0; k < count; k++) {
        const eem_point centre = entries[k].item->centre;
        entries[k].key = creal(extent) >= cimag(extent) ? creal(centre) : cimag(centre);
    }
    qsort(entries, (size_t)count, sizeof *entries, by_key);
    const int freedom = (int)(cut_freedom * count);
    int best = count / 2;
    for (int k = count / 2 - freedom; k <= count / 2 + freedom; k++)
        if (entries[k].key - entries[k - 1].key > entries[best].key - entries[best - 1].key)
            best = k;
    return best;
}

static int add_cluster(entry *entries, int first, int count, eem_tree *tree)
{
    eem_cluster cluster = {first, count, set_aside_large(entries + first, count), {-1, -1}, 0};
    const int rest = first + cluster.own, left = count - cluster.own;
    if (fits_a_leaf(entries + rest, left)) {
        cluster.own = count;
    } else {
        const int before = cut(entries + rest, left);
        cluster.children[0] = add_cluster(entries, rest, before, tree);
        cluster.children[1] = add_cluster(entries, rest + before, left - before, tree);
        const int heights[] = {tree->clusters[cluster.children[0]].height,
                               tree->clusters[cluster.children[1]].height};
        cluster.height = 1 + heights[heights[1] > heights[0]];
    }
    tree->clusters[tree->count] = cluster;
    return tree->count++;
}

eem_status eem_tree_build(const eem_item *items, int count, eem_tree *tree, eem_error *error)
{
    *tree = (eem_tree){eem_calloc((size_t)count, sizeof *tree->order),
                       eem_calloc(2 * (size_t)count, sizeof *tree->clusters), 0};
    entry *entries = eem_calloc((size_t)count, sizeof *entries);
    const bool allocated = entries && tree->order && tree->clusters;
    if (allocated) {
        for (int k = 0; k < count; k++)
            entries[k].item = items + k;
        add_cluster(entries, 0, count, tree);
        for (int k = 0; k < count; k++)
            tree->order[k] = (int)(entries[k].item - items);
    }
    free(entries);
    return allocated ? EEM_OK : EEM_NO_MEMORY(error);
}

void eem_tree_free(eem_tree *tree)
{
    free(tree->order);
    free(tree->clusters);
    *tree = (eem_tree){0};
}
