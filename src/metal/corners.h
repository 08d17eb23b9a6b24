/* How finely the field must be resolved: at the points where faces meet, and far from them. */
#ifndef EEM_METAL_CORNERS_H
#define EEM_METAL_CORNERS_H

#include "metal/layout.h"

/* Rounding blurs a shorter panel. */
#define EEM_SHORTEST_PANEL 1e-11

typedef struct {
    eem_point at;
    double finest; /* no panel need be shorter for its sake; infinite if it is of no account */
    bool sharp;
} eem_corner;

/* Fills a corner for each of the layout's points. Returns the relative error that is left where
 * the skin is too thin for any panel. */
double eem_find_corners(const eem_layout *layout, double omega, double goal, eem_corner *corners);

/* Beyond `spread`, the share of the field's energy that lies past x is (spread / x)^decay. */
typedef struct {
    double spread, decay;
} eem_far_field;

eem_far_field eem_find_far_field(const eem_layout *layout, double omega);

#endif
