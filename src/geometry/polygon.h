/* From a list of corners to a closed chain of curves. Internal to the geometry code. */
#ifndef EEM_GEOMETRY_POLYGON_H
#define EEM_GEOMETRY_POLYGON_H

#include "geometry/curve.h"

/* Drops repeated and collinear corners, turns the rest counter-clockwise and counts them. */
int eem_polygon_tidy(eem_point *corners, int count, double snap);

/* Writes up to 2 * count curves and counts them; 0 if the radius does not fit. */
int eem_polygon_curves(const eem_point *corners, int count, double radius, double snap,
                       eem_curve *curves);

/* Whether a closed chain crosses or touches itself, and where. */
bool eem_chain_meets_itself(const eem_curve *curves, int count, double snap, eem_point *where);

#endif
