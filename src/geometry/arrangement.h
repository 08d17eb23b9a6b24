/* The outlines, cut wherever they meet. Internal to the geometry code. */
#ifndef EEM_GEOMETRY_ARRANGEMENT_H
#define EEM_GEOMETRY_ARRANGEMENT_H

#include "geometry/outline.h"

enum { EEM_MAX_POINTS = 12000 };

typedef struct {
    eem_curve curve;
    int from, to; /* points; from < to */
    int part;
    bool forward; /* the way its outline runs, so that the shape lies on its left */
} eem_cut;

typedef struct {
    eem_point *points;
    eem_cut *cuts; /* sorted by their ends, so that coincident ones are neighbours */
    int point_count, point_capacity, cut_count, cut_capacity;
} eem_arrangement;

/* Free the arrangement whatever the status. */
eem_status eem_arrange(const eem_outlines *outlines, bool with_dielectrics,
                       eem_arrangement *arrangement, eem_error *error);
void eem_arrangement_free(eem_arrangement *arrangement);

#endif
