/* The interpolative decomposition: a few columns of a matrix, from which the others follow. */
#ifndef EEM_SKELETON_INTERPOLATE_H
#define EEM_SKELETON_INTERPOLATE_H

#include "base/status.h"

/* Column order[rank + j] is the sum over i of column order[i] times weights[i + j * rank]. */
typedef struct {
    int rank;
    int *order;
    double *weights;
} eem_interpolation;

/* Leaves no column a residual longer than `tolerance`. It consumes the matrix, which needs at least
 * as many rows as columns. Free the result whatever the status. */
eem_status eem_interpolate(int rows, int columns, double *matrix, double tolerance,
                           eem_interpolation *result, eem_error *error);
void eem_interpolation_free(eem_interpolation *result);

#endif
