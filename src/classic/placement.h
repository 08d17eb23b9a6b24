/* Where the electrodes of a rectangular coaxial line sit: Eqs. 1-8. */
#ifndef EEM_CLASSIC_PLACEMENT_H
#define EEM_CLASSIC_PLACEMENT_H

#include "classic/electrodes.h"
#include "geometry/rectcoax.h"

typedef enum { EEM_PLACE_PAPER, EEM_PLACE_QUARTER } eem_placement;

typedef struct {
    eem_rectcoax line;
    eem_placement placement;
    int counts[4]; /* N1..N4, on one side of length a, b, c, d */
    int total;     /* on all sides; a bar of no thickness has one row */
    double gap;    /* between bar and shield */
} eem_layout;

/* Checks the line and settles the counts. `asked` holds N1..N4 if `asked_count` is 4, else the
 * total, which is shared by length. */
eem_status eem_plan_layout(const eem_rectcoax *line, eem_placement placement, const double *asked,
                           size_t asked_count, eem_layout *layout, eem_error *error);

/* Fills arrays of layout->total: the bar first, each conductor counter-clockwise from its lower
 * right corner. */
eem_electrodes eem_place_electrodes(const eem_layout *layout, double *x, double *y, double *radius,
                                    double *conductor);

#endif
