/* A layout that is its own mirror image in x = 0 falls into an even and an odd problem, each on its
 * right half. That saves three quarters of the algebra, and more where no signal has a twin. */
#ifndef EEM_METAL_MIRROR_H
#define EEM_METAL_MIRROR_H

#include "metal/layout.h"

typedef struct {
    int *regions, *conductors; /* the image of each */
    int *sides;                /* of each conductor: 1 on the right, -1 on the left, 0 on both */
    bool found;
} eem_eddy_mirror;

/* Free the mirror, and the half, whatever the status. */
eem_status eem_eddy_mirror_find(const eem_layout *layout, eem_eddy_mirror *mirror,
                                eem_error *error);
void eem_eddy_mirror_free(eem_eddy_mirror *mirror);

/* The number that a conductor, or its image, has in the half of that parity, 1 or -1. A conductor
 * on the axis stays at zero in the odd half, and so is part of its ground. */
int eem_conductor_in_half(const eem_layout *layout, const eem_eddy_mirror *mirror, int parity,
                          int conductor);

eem_status eem_layout_halve(const eem_layout *layout, const eem_eddy_mirror *mirror, int parity,
                            eem_layout *half, eem_error *error);

static inline eem_curve eem_curve_image(const eem_curve *curve)
{
    return (eem_curve){-conj(curve->from), -conj(curve->to), -conj(curve->center), curve->radius,
                       -curve->sweep};
}

#endif
