#include "classic/placement.h"

#include <math.h>

enum { SIDES = 4 };

/* In electrodes: far above the rounding of a share, so that the unit of length breaks no tie. */
static const double tie_margin = 1e-9;

/* Largest remainders, in steps of `step` electrodes a side; no side that has a length is left
 * empty. copies[k] is how often side k occurs. */
static void share_by_length(double total, int step, const double length[SIDES],
                            const int copies[SIDES], int counts[SIDES])
{
    double perimeter = 0, due[SIDES], left = total;
    for (int k = 0; k < SIDES; k++)
        perimeter += copies[k] * length[k];
    for (int k = 0; k < SIDES; k++) {
        due[k] = total * (length[k] / perimeter);
        counts[k] = copies[k] ? step * (int)fmax(1, floor(due[k] / step)) : 0;
        left -= copies[k] * counts[k];
    }
    while (left != 0) {
        const int sign = left > 0 ? 1 : -1;
        int best = -1;
        for (int k = 0; k < SIDES; k++) {
            if (!copies[k] || copies[k] * step > fabs(left) || counts[k] + sign * step < step)
                continue;
            if (best < 0 ||
                sign * (due[k] - counts[k]) > sign * (due[best] - counts[best]) + tie_margin)
                best = k;
        }
        if (best < 0)
            break;
        counts[best] += sign * step;
        left -= sign * step * copies[best];
    }
}

static eem_status take_counts(const double *asked, int step, const int copies[SIDES],
                              int counts[SIDES], eem_error *error)
{
    for (int k = 0; k < SIDES; k++) {
        if (copies[k] && !(asked[k] >= 1 && fmod(asked[k], step) == 0))
            return EEM_FAIL(error, EEM_BAD_ARGUMENT, "counts(%d) is %.10g, but must be %s", k + 1,
                            asked[k],
                            step == 1 ? "a whole number, at least 1"
                                      : "even and at least 2 with the placement 'paper-quarter'");
        counts[k] = copies[k] ? (int)asked[k] : 0;
    }
    return EEM_OK;
}

static eem_status settle_counts(const double *asked, size_t asked_count, const double length[SIDES],
                                eem_layout *layout, eem_error *error)
{
    const int step = layout->placement == EEM_PLACE_QUARTER ? 2 : 1;
    const int bar_copies = length[0] > 0 && length[1] > 0 ? 2 : 1;
    const int copies[SIDES] = {length[0] > 0 ? bar_copies : 0, length[1] > 0 ? bar_copies : 0, 2,
                               2};
    double total = asked_count == SIDES ? 0 : asked[0];
    int fewest = 0;
    for (int k = 0; k < SIDES; k++) {
        fewest += step * copies[k];
        if (asked_count == SIDES && copies[k])
            total += copies[k] * fmax(asked[k], 0);
    }
    eem_status status = eem_check_electrode_count(total, error);
    if (status != EEM_OK)
        return status;
    if (asked_count == SIDES)
        status = take_counts(asked, step, copies, layout->counts, error);
    else if (total < fewest)
        status = EEM_FAIL(error, EEM_BAD_ARGUMENT,
                          "electrodes is %g, but must be at least %d to cover every side", total,
                          fewest);
    else
        share_by_length(floor(total), step, length, copies, layout->counts);
    for (int k = 0; k < SIDES; k++)
        layout->total += copies[k] * layout->counts[k];
    return status;
}

static double clearance(const eem_rectcoax *line)
{
    const double cosine = fabs(cos(line->alpha)), sine = fabs(sin(line->alpha));
    return fmin((line->d - line->b * cosine - line->a * sine) / 2 - fabs(line->p),
                (line->c - line->b * sine - line->a * cosine) / 2 - fabs(line->s));
}

eem_status eem_plan_layout(const eem_rectcoax *line, eem_placement placement, const double *asked,
                           size_t asked_count, eem_layout *layout, eem_error *error)
{
    *layout = (eem_layout){.line = *line, .placement = placement, .gap = clearance(line)};
    const eem_status status = eem_rectcoax_check(line, error);
    if (status != EEM_OK)
        return status;
    if (placement == EEM_PLACE_QUARTER && (line->p != 0 || line->s != 0 || line->alpha != 0))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                        "the placement 'paper-quarter' needs a centred, unrotated bar, but p = %g, "
                        "s = %g and alpha = %g; use 'paper'",
                        line->p, line->s, line->alpha);

    const double length[SIDES] = {line->a, line->b, line->c, line->d};
    return settle_counts(asked, asked_count, length, layout, error);
}

/* The distance of electrode n = 1..count from the middle of a side of unit length. */
static double position(eem_placement placement, int n, int count)
{
    double steps = n - (count + 1) / 2.;
    if (placement == EEM_PLACE_QUARTER)
        steps += steps < 0 ? -0.5 : 0.5;
    return steps / (count + 1);
}

/* One rectangle about the origin, sides in the order right, top, left, bottom. */
static int place_rectangle(eem_placement placement, double height, double width,
                           const int counts[2], double *x, double *y, double *radius)
{
    const int sides = height > 0 && width > 0 ? 4 : 2;
    int placed = 0;
    for (int side = 0; side < sides; side++) {
        const bool upright = side % 2 == 0;
        const double sign = side < 2 ? 1 : -1, length = upright ? height : width;
        const int count = counts[side % 2];
        for (int n = 1; n <= count; n++, placed++) {
            const double along = length * position(placement, n, count);
            x[placed] = sign * (upright ? width / 2 : -along);
            y[placed] = sign * (upright ? along : height / 2);
            radius[placed] = length / (4 * count);
        }
    }
    return placed;
}

eem_electrodes eem_place_electrodes(const eem_layout *layout, double *x, double *y, double *radius,
                                    double *conductor)
{
    const eem_rectcoax *line = &layout->line;
    const int inner =
        place_rectangle(layout->placement, line->a, line->b, layout->counts, x, y, radius);
    const double cosine = cos(line->alpha), sine = sin(line->alpha);
    for (int k = 0; k < inner; k++) {
        const double u = x[k], v = y[k];
        x[k] = line->p + (cosine * u - sine * v);
        y[k] = line->s + (sine * u + cosine * v);
    }
    place_rectangle(layout->placement, line->c, line->d, layout->counts + 2, x + inner, y + inner,
                    radius + inner);
    for (int k = 0; k < layout->total; k++)
        conductor[k] = k < inner;
    return (eem_electrodes){layout->total, x, y, radius, conductor};
}
