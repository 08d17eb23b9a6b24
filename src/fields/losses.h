/* The integrals of a solved line from which its losses follow at every frequency. */
#ifndef EEM_FIELDS_LOSSES_H
#define EEM_FIELDS_LOSSES_H

#include "statics/line.h"

/* The caller's arrays, zeroed, with an entry or a signals-by-signals page for each part. */
typedef struct {
    double *skin;       /* the integral of Ji Jj over the surface, for unit currents; 1/length */
    double *skin_under; /* the share of that on the base; see eem_is_underside */
    double *dc_by_er;   /* the derivative of the capacitance by the part's permittivity */
    double *area;       /* of metal, counting overlaps once */
    double *perimeter;  /* that faces the field */
    double *crowding;   /* see fields/crowding.h, for `solid` too */
} eem_losses;

/* The line must have been solved with fluxes. */
eem_status eem_find_losses(const eem_line *line, const double *solid, const eem_losses *losses,
                           eem_error *error);

#endif
