#include "classic/electrodes.h"

#include <math.h>

/* Leaves room below DBL_MAX, 1.8e308, for sums of lengths and for scaling by their inverse. */
static const double longest = 1e300;

eem_status eem_check_electrode_count(double count, eem_error *error)
{
    if (count <= EEM_MAX_ELECTRODES)
        return EEM_OK;
    return EEM_FAIL(error, EEM_TOO_LARGE, "%.10g electrodes are more than the limit of %d", count,
                    EEM_MAX_ELECTRODES);
}

eem_status eem_electrodes_check(const eem_electrodes *e, eem_error *error)
{
    if (e->count < 1)
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "there are no electrodes");
    for (int k = 0; k < e->count; k++) {
        const bool placed = fabs(e->x[k]) < longest && fabs(e->y[k]) < longest;
        if (!(placed && e->radius[k] > 1 / longest && e->radius[k] < longest))
            return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                            "electrode %d has x = %g, y = %g and radius %g, but lengths must be "
                            "below 1e300 and radii above 1e-300",
                            k + 1, e->x[k], e->y[k], e->radius[k]);
        if (e->conductor[k] != 0 && e->conductor[k] != 1)
            return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                            "e.conductor(%d) is %g, but must be 1 (inner) or 0 (outer)", k + 1,
                            e->conductor[k]);
    }
    return eem_check_electrode_count(e->count, error);
}

eem_electrode_extent eem_electrodes_extent(const eem_electrodes *e)
{
    double left = INFINITY, right = -INFINITY, bottom = INFINITY, top = -INFINITY, radius = 0;
    for (int k = 0; k < e->count; k++) {
        left = fmin(left, e->x[k]);
        right = fmax(right, e->x[k]);
        bottom = fmin(bottom, e->y[k]);
        top = fmax(top, e->y[k]);
        radius = fmax(radius, e->radius[k]);
    }
    return (eem_electrode_extent){{(left + right) / 2, (bottom + top) / 2},
                                  hypot(right - left, top - bottom) + 2 * radius};
}

bool eem_electrodes_overlap(const eem_electrodes *e, int pair[2])
{
    for (int i = 0; i < e->count; i++) {
        if (e->conductor[i] == 0)
            continue;
        for (int j = 0; j < e->count; j++) {
            const double reach = e->radius[i] + e->radius[j], dx = e->x[i] - e->x[j];
            if (fabs(dx) > reach || e->conductor[j] != 0 || hypot(dx, e->y[i] - e->y[j]) > reach)
                continue;
            pair[0] = i;
            pair[1] = j;
            return true;
        }
    }
    return false;
}
