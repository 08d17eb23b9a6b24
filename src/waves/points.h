/* Quadrature points along the metal. The current in the triangles at a sharp corner converges too
 * slowly to use, so it is extrapolated from the next ones. */
#ifndef EEM_WAVES_POINTS_H
#define EEM_WAVES_POINTS_H

#include "waves/cells.h"

typedef struct {
    int cell;
    eem_point uv, z;
    eem_complex along[2],
        across[2]; /* from slopes by u and v to those along and out of the metal */
    int part;
    bool under; /* whether it is on the part's underside */
    eem_complex length;
    double radius; /* of curvature, or infinity */

    /* Of the nearer sharp corner of its edge. */
    int end;        /* twice the edge, plus one at the edge's end; -1 if it has none */
    double corner;  /* the distance to it */
    double reach;   /* half of the edge */
    double omitted; /* the length that is left out there */
    double power;   /* the loss within a distance of it goes as this power of the distance */
    double extra;   /* the length that the point stands for in what is left out */
} eem_metal_point;

typedef struct {
    eem_metal_point *at;
    int count, order; /* in all, and on each side of a triangle */
} eem_metal_points;

/* Free points->at whatever the status. */
eem_status eem_metal_points_build(const eem_cells *cells, eem_metal_points *points,
                                  eem_error *error);

typedef enum { EEM_VALUE, EEM_ALONG, EEM_ACROSS } eem_trace;

/* Writes a row for each point, and a column for each of as many fields as `to` has columns. */
void eem_metal_points_sample(const eem_cells *cells, const eem_metal_points *points,
                             eem_trace trace, const double *fields, eem_zmatrix to);

#endif
