/* Gives shields and half-space planes the thickness that 'wall' asks for. */
#ifndef EEM_METAL_WALL_H
#define EEM_METAL_WALL_H

#include "geometry/section.h"

/* The shields come after all other metal, since they clip it. Parts from `metal_count` on are
 * shields too, but stand for the air beyond a wall. */
typedef struct {
    eem_part *parts;
    double *corners;
    int count, metal_count;
} eem_walled;

/* Leaves the dielectrics out, and borrows the section's points. Free it whatever the status. */
eem_status eem_walled_build(const eem_section *section, double wall, eem_walled *walled,
                            eem_error *error);
void eem_walled_free(eem_walled *walled);

#endif
