/* The outlines, cut wherever they meet, with what lies on each side of every stretch. Stretches
 * that coincide count once. Those hidden in other metal are here too. */
#ifndef EEM_GEOMETRY_SEAMS_H
#define EEM_GEOMETRY_SEAMS_H

#include "geometry/outline.h"

typedef struct {
    eem_curve curve;
    int from, to;                /* points */
    int metal[2], dielectric[2]; /* the last part of each kind on the left and right, or -1 */
    int sheet;                   /* the last metal of no thickness along it, or -1 */
} eem_seam;

typedef struct {
    eem_point *points; /* a layer's endless edges stop at points on the frame */
    eem_seam *seams;
    int point_count, count;
} eem_seams;

/* Refuses conductors that touch each other. Free the seams whatever the status. */
eem_status eem_seams_find(const eem_outlines *outlines, bool with_dielectrics, eem_seams *seams,
                          eem_error *error);
void eem_seams_free(eem_seams *seams);

#endif
