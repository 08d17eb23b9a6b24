/* A direct solver for matrices of Laplace's kernel, by recursive skeletonisation (Martinsson and
 * Rokhlin; Ho and Greengard). Seen from outside, a cluster's unknowns act like a few of them, its
 * skeleton. The others are eliminated within the cluster, and the skeletons pass to its parent. */
#ifndef EEM_SKELETON_FACTOR_H
#define EEM_SKELETON_FACTOR_H

#include "base/dense.h"
#include "skeleton/interpolate.h"
#include "skeleton/tree.h"

/* Unknowns of one item follow one another in such a list, in rising order. */
typedef struct {
    const int *unknowns;
    int count;
} eem_selection;

/* The functions are called from any thread, and write column-major blocks. */
typedef struct {
    const eem_item *items;
    int item_count, order;
    bool symmetric;   /* and positive definite */
    double tolerance; /* on an entry */
    bool threaded;
    /* The block A(rows, columns), and unless it is NULL the transpose of A(columns, rows). Either
     * the two lists are one and the same, or no item is in both. */
    void (*entries)(const void *context, eem_selection rows, eem_selection columns, double *block,
                    double *opposite, int ld);
    /* What each unknown adds to the potential outside a circle, as 2 * terms + 1 real coefficients
     * of its series there. Unless the matrix is symmetric, as many rows follow: what the unknown's
     * equation makes of each term of a series inside. */
    void (*series)(const void *context, eem_selection unknowns, eem_point centre, double radius,
                   int terms, double *block, int ld);
    const void *context;
} eem_kernel_matrix;

/* One cluster's step. With s its skeleton and r the rest, `block` holds [S, B_sr; B_rr \ B_rs, the
 * factors of B_rr], where B is the cluster's matrix once r has no field outside. */
typedef struct {
    int size, rank;
    int *unknowns; /* s, then r */
    double *weights, *block;
    eem_lapack_int *pivots;
} eem_elimination;

typedef struct {
    eem_tree tree;
    eem_elimination *steps; /* for each cluster */
    bool symmetric;
    int largest; /* size of a step */
} eem_skeleton;

/* Free the skeleton whatever the status. */
eem_status eem_skeleton_factor(const eem_kernel_matrix *matrix, eem_skeleton *skeleton,
                               eem_error *error);
void eem_skeleton_free(eem_skeleton *skeleton);

/* B = op(A) \ B. `work` has room for skeleton->largest times `columns`. */
void eem_skeleton_solve(const eem_skeleton *skeleton, char op, int columns, double *b, int ldb,
                        double *work);

/* B = op(B_rr) \ B, for one step. */
void eem_solve_step(const eem_elimination *step, bool symmetric, char op, int columns, double *b,
                    int ldb);

#endif
