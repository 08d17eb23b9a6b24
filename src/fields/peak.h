/* The strongest field, which lies on a surface. In the user's units. */
#ifndef EEM_FIELDS_PEAK_H
#define EEM_FIELDS_PEAK_H

#include "fields/surface.h"

typedef struct {
    eem_point at;
    double strength; /* infinite at a sharp corner */
    double err;
    int sharp_part; /* whose corner that is, or -1 */
    int met_part;   /* the dielectric that meets it there, if its own surface is smooth; or -1 */
} eem_peak;

/* It may refine the field, which must then be solved again before any other use. */
eem_status eem_find_peak(eem_field *field, eem_peak *peak, eem_error *error);

#endif
