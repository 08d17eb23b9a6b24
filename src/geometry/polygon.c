#include "geometry/polygon.h"

#include <string.h>

static bool is_on_the_way(eem_point before, eem_point corner, eem_point after, double snap)
{
    if (eem_abs(corner - before) <= snap || eem_abs(corner - after) <= snap)
        return true;
    const eem_curve side = {.from = before, .to = after};
    return eem_abs(after - before) > snap && eem_curve_distance(&side, corner) <= snap;
}

int eem_polygon_tidy(eem_point *corners, int count, double snap)
{
    for (int k = 0, kept_in_a_row = 0; count > 2 && kept_in_a_row < count; k %= count) {
        if (is_on_the_way(corners[(k + count - 1) % count], corners[k], corners[(k + 1) % count],
                          snap)) {
            count--;
            memmove(corners + k, corners + k + 1, (size_t)(count - k) * sizeof *corners);
            kept_in_a_row = 0;
        } else {
            kept_in_a_row++;
            k++;
        }
    }
    double area = 0;
    for (int k = 2; k < count; k++)
        area += eem_cross(corners[k - 1] - corners[0], corners[k] - corners[0]);
    for (int k = 0; area < 0 && k < count / 2; k++) {
        const eem_point swapped = corners[k];
        corners[k] = corners[count - 1 - k];
        corners[count - 1 - k] = swapped;
    }
    return count;
}

/* The arc that rounds corner k, which is the bare corner if it would be shorter than rounding. */
static eem_curve fillet(const eem_point *corners, int count, int k, double radius, double snap)
{
    const eem_point corner = corners[k];
    const eem_curve bare = {.from = corner, .to = corner};
    if (radius == 0)
        return bare;
    eem_point in = corner - corners[(k + count - 1) % count],
              out = corners[(k + 1) % count] - corner;
    in /= eem_abs(in);
    out /= eem_abs(out);
    const double turn = atan2(eem_cross(in, out), eem_dot(in, out));
    if (radius * fabs(turn) <= 8 * snap)
        return bare;
    const double setback = radius * tan(fabs(turn) / 2);
    const eem_point from = corner - setback * in;
    return (eem_curve){from, corner + setback * out,
                       from + eem_times(in, eem_xy(0, copysign(radius, turn))), radius, turn};
}

int eem_polygon_curves(const eem_point *corners, int count, double radius, double snap,
                       eem_curve *curves)
{
    int written = 0;
    eem_curve arc = fillet(corners, count, 0, radius, snap);
    for (int k = 0; k < count; k++) {
        const int next = (k + 1) % count;
        const eem_curve next_arc = fillet(corners, count, next, radius, snap);
        const eem_point side = corners[next] - corners[k];
        const double straight = eem_dot(next_arc.from - arc.to, side) / eem_abs(side);
        if (!(straight >= -2 * snap))
            return 0;
        const bool has_straight = arc.radius == 0 || straight > 2 * snap;
        if (!has_straight)
            arc.to = next_arc.from;
        if (arc.radius > 0)
            curves[written++] = arc;
        if (has_straight && arc.to != next_arc.from)
            curves[written++] = (eem_curve){.from = arc.to, .to = next_arc.from};
        arc = next_arc;
    }
    return written;
}

bool eem_chain_meets_itself(const eem_curve *curves, int count, double snap, eem_point *where)
{
    for (int i = 0; i < count; i++) {
        const eem_box box = eem_curve_box(curves + i, snap);
        for (int j = 0; j < count; j++) {
            const bool follows = j == (i + 1) % count, precedes = i == (j + 1) % count;
            *where = curves[j].from;
            if (j != i && !follows && eem_box_holds(&box, *where) &&
                eem_curve_distance(curves + i, *where) <= snap)
                return true;
            if (j <= i || follows || precedes)
                continue;
            const eem_box other = eem_curve_box(curves + j, snap);
            eem_point found[2];
            if (eem_boxes_meet(&box, &other) &&
                eem_curve_crossings(curves + i, curves + j, snap, found) > 0) {
                *where = found[0];
                return true;
            }
        }
    }
    return false;
}
