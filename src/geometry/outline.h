/* Each part's shape as a chain of curves, in scaled coordinates. */
#ifndef EEM_GEOMETRY_OUTLINE_H
#define EEM_GEOMETRY_OUTLINE_H

#include "geometry/curve.h"
#include "geometry/section.h"

/* Layers are cut off this far from the origin, well clear of every finite part. */
#define EEM_FRAME 2.0

static inline bool eem_on_frame(eem_point z)
{
    return fabs(creal(z)) == EEM_FRAME || fabs(cimag(z)) == EEM_FRAME;
}

typedef struct {
    int first, count; /* its curves, with the shape on their left: the outside, then each hole */
    bool closed;      /* false when it has no thickness */
    int conductor;    /* as eem_conductor_of gives it */
    eem_box box;
} eem_outline;

typedef struct {
    eem_section section;
    eem_point origin; /* in the user's units */
    double scale;
    double snap;        /* points nearer than this differ only by rounding */
    eem_outline *parts; /* one for each part of the section */
    eem_curve *curves;
    int *loops; /* for each curve: 0 on the outside, or the number of its hole */
    int curve_count;
} eem_outlines;

/* Rejects shapes that cross themselves or have no size, and holes that do not fit. Free the
 * outlines whatever the status. */
eem_status eem_outlines_build(const eem_section *section, eem_outlines *outlines, eem_error *error);
void eem_outlines_free(eem_outlines *outlines);

eem_point eem_to_scaled(const eem_outlines *outlines, eem_point user);
eem_point eem_to_user(const eem_outlines *outlines, eem_point scaled);

/* The same, with zero for a coordinate that is only rounding. */
eem_point eem_to_message(const eem_outlines *outlines, eem_point scaled);

/* Whether a part covers a point that is not on its outline. A shield covers its outside. */
bool eem_part_covers(const eem_outlines *outlines, int part, eem_point z);

/* The part seen at a point: metal before dielectric, later before earlier; -1 for vacuum. */
int eem_part_at(const eem_outlines *outlines, eem_point z);

#endif
