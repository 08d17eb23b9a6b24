/* Items in the plane, gathered into a binary tree of neighbours. */
#ifndef EEM_SKELETON_TREE_H
#define EEM_SKELETON_TREE_H

#include "base/status.h"
#include "geometry/curve.h"

/* An item lies within a disc, and has the unknowns from `first` to below first + size. */
typedef struct {
    eem_point centre;
    double radius;
    int first, size;
} eem_item;

/* A cluster's items are a range of the tree's order. The first `own` of them are in neither child:
 * all of a leaf's, and elsewhere those that are too large to go deeper. */
typedef struct {
    int first, count, own;
    int children[2]; /* -1 in a leaf */
    int height;      /* 0 in a leaf */
} eem_cluster;

typedef struct {
    int *order;            /* of the items */
    eem_cluster *clusters; /* children before parents, so the root is last */
    int count;
} eem_tree;

/* Free the tree whatever the status. */
eem_status eem_tree_build(const eem_item *items, int count, eem_tree *tree, eem_error *error);
void eem_tree_free(eem_tree *tree);

#endif
