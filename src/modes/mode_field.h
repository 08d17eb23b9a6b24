/* A mode's field at any points. */
#ifndef EEM_MODES_MODE_FIELD_H
#define EEM_MODES_MODE_FIELD_H

#include <stddef.h>

#include "base/status.h"
#include "fem/triangle_basis.h"

/* Patches are stored as EEM_PATCH_NUMBERS doubles: three x, three y and three sweeps. */
enum { EEM_PATCH_NUMBERS = 9 };
void eem_patch_store(const eem_patch *patch, double *numbers);

typedef struct {
    const double *patches;      /* in the coordinates (user's - origin) / scale */
    const double *coefficients; /* EEM_SHAPES for each patch */
    size_t count;
    eem_point origin;
    double scale;
    const double *weights; /* of the gradient on each patch, or NULL for ones */
} eem_mode_field;

typedef struct {
    const double *x, *y;
    size_t count;
    double *value, *dx, *dy; /* left as they are outside the field region */
    bool *inside;            /* false on entry */
} eem_mode_points;

/* Any finite numbers in the field are safe. */
eem_status eem_mode_field_at(const eem_mode_field *field, const eem_mode_points *points,
                             eem_error *error);

#endif
