/* The paper's line as a section. */
#ifndef EEM_GEOMETRY_RECTCOAX_H
#define EEM_GEOMETRY_RECTCOAX_H

#include "geometry/section.h"

typedef struct {
    double a, b;   /* height and width of the bar */
    double c, d;   /* height and width of the shield */
    double p, s;   /* the bar's centre */
    double alpha;  /* its rotation, counter-clockwise */
    double radius; /* of its corners */
} eem_rectcoax;

/* The empty line; the section borrows `parts`. */
eem_section eem_rectcoax_section(const eem_rectcoax *line, eem_part parts[2]);

/* EEM_BAD_GEOMETRY unless the bar lies clear inside the shield. */
eem_status eem_rectcoax_check(const eem_rectcoax *line, eem_error *error);

#endif
