/* The equivalent electrodes of Milovanovic and Koprivica, "Calculation of Characteristic Impedance
 * of Eccentric Rectangular Coaxial Lines". Equation numbers in this folder are theirs. */
#ifndef EEM_CLASSIC_ELECTRODES_H
#define EEM_CLASSIC_ELECTRODES_H

#include <stddef.h>

#include "base/status.h"

enum { EEM_MAX_ELECTRODES = 40000 };

/* The arrays are borrowed. */
typedef struct {
    int count;
    const double *x, *y, *radius;
    const double *conductor; /* 1 inner, 0 outer */
} eem_electrodes;

eem_status eem_check_electrode_count(double count, eem_error *error);

/* Checks the count and each electrode's own numbers. */
eem_status eem_electrodes_check(const eem_electrodes *electrodes, eem_error *error);

typedef struct {
    double center[2];
    double diameter; /* at least that of the set, radii included */
} eem_electrode_extent;

eem_electrode_extent eem_electrodes_extent(const eem_electrodes *electrodes);

/* Whether an inner electrode overlaps an outer one; if so, `pair` names them. */
bool eem_electrodes_overlap(const eem_electrodes *electrodes, int pair[2]);

#endif
