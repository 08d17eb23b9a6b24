#include "geometry/curve.h"

double eem_curve_length(const eem_curve *curve)
{
    return curve->radius > 0 ? curve->radius * fabs(curve->sweep)
                             : eem_abs(curve->to - curve->from);
}

eem_point eem_curve_at(const eem_curve *curve, double u)
{
    const eem_point chord = curve->to - curve->from;
    if (curve->radius == 0)
        return curve->from + u * chord;
    /* From the chord, which keeps its digits on a short arc of a large circle. */
    const double half = curve->sweep / 2;
    return curve->from + eem_times(chord, eem_turn((u - 1) * half)) * (sin(u * half) / sin(half));
}

eem_point eem_curve_tangent(const eem_curve *curve, double u)
{
    const eem_point chord = curve->to - curve->from, along = chord / eem_abs(chord);
    return curve->radius == 0 ? along : eem_times(along, eem_turn((u - 0.5) * curve->sweep));
}

double eem_curve_bend(const eem_curve *curve, double reach)
{
    return curve->radius > 0 ? copysign(asin(fmin(1, reach / (2 * curve->radius))), curve->sweep)
                             : 0;
}

eem_curve eem_curve_reversed(const eem_curve *curve)
{
    return (eem_curve){curve->to, curve->from, curve->center, curve->radius, -curve->sweep};
}

double eem_curve_nearest(const eem_curve *curve, eem_point z)
{
    const eem_point chord = curve->to - curve->from;
    double u = 0;
    if (curve->radius == 0) {
        u = eem_dot(z - curve->from, chord) / eem_dot(chord, chord);
    } else {
        const eem_point bulge = eem_xy(cimag(chord), -creal(chord)) * copysign(1, curve->sweep);
        const eem_point ray = z - curve->center;
        u = 0.5 + atan2(eem_cross(bulge, ray), eem_dot(bulge, ray)) / curve->sweep;
    }
    return u > 0 ? (u < 1 ? u : 1) : 0;
}

double eem_curve_distance(const eem_curve *curve, eem_point z)
{
    const double u = eem_curve_nearest(curve, z);
    if (u == 0 || u == 1)
        return eem_abs(z - (u == 0 ? curve->from : curve->to));
    if (curve->radius > 0)
        return fabs(eem_abs(z - curve->center) - curve->radius);
    return eem_abs(z - eem_curve_at(curve, u));
}

eem_box eem_curve_box(const eem_curve *curve, double margin)
{
    const double x[] = {creal(curve->from), creal(curve->to)};
    const double y[] = {cimag(curve->from), cimag(curve->to)};
    const bool leftward = x[1] < x[0], downward = y[1] < y[0];
    margin += curve->radius * curve->sweep * curve->sweep / 8; /* at least the arc's bulge */
    return (eem_box){x[leftward] - margin, x[!leftward] + margin, y[downward] - margin,
                     y[!downward] + margin};
}

bool eem_box_holds(const eem_box *box, eem_point z)
{
    return creal(z) >= box->left && creal(z) <= box->right && cimag(z) >= box->bottom &&
           cimag(z) <= box->top;
}

bool eem_boxes_meet(const eem_box *a, const eem_box *b)
{
    return a->left <= b->right && b->left <= a->right && a->bottom <= b->top && b->bottom <= a->top;
}

/* Whether b's ends lie clearly on opposite sides of a's line, and at what fraction b crosses. */
static bool straddles(const eem_curve *a, const eem_curve *b, double snap, double *u)
{
    const eem_point along = eem_curve_tangent(a, 0);
    const double start = eem_cross(along, b->from - a->from),
                 end = eem_cross(along, b->to - a->from);
    if (fabs(start) <= snap || fabs(end) <= snap || (start > 0) == (end > 0))
        return false;
    *u = start / (start - end);
    return true;
}

static int lines_cross(const eem_curve *a, const eem_curve *b, double snap, eem_point found[2])
{
    double u = 0;
    if (!straddles(b, a, snap, &u) || !straddles(a, b, snap, &u))
        return 0;
    found[0] = eem_curve_at(b, u);
    return 1;
}

static int line_meets_circle(const eem_curve *line, const eem_curve *arc, double snap,
                             eem_point found[2])
{
    const eem_point along = eem_curve_tangent(line, 0);
    const double height = eem_cross(along, line->from - arc->center);
    const double depth = arc->radius - fabs(height);
    found[0] = arc->center + eem_times(along, eem_xy(0, height));
    if (depth <= snap)
        return depth >= -snap;
    const eem_point half_chord = along * sqrt(depth * (arc->radius + fabs(height)));
    found[1] = found[0] + half_chord;
    found[0] -= half_chord;
    return 2;
}

static int circles_meet(const eem_curve *a, const eem_curve *b, double snap, eem_point found[2])
{
    /* Measured from the smaller circle, whose digits matter more. */
    const eem_curve *small = a->radius < b->radius ? a : b, *large = small == a ? b : a;
    const double r = small->radius, big = large->radius;
    const double apart = eem_abs(large->center - small->center);
    const double outside = apart - (big + r), inside = (big - r) - apart;
    if (apart <= snap || outside > snap || inside > snap)
        return 0;
    const eem_point along = (large->center - small->center) / apart;
    if (outside >= -snap || inside >= -snap) {
        found[0] = small->center + along * (outside >= -snap ? r : -r);
        return 1;
    }
    const double x = ((apart - big) * (apart + big) + r * r) / (2 * apart);
    const double y = sqrt(fmax(0, (r - x) * (r + x)));
    found[0] = small->center + eem_times(along, eem_xy(x, y));
    found[1] = small->center + eem_times(along, eem_xy(x, -y));
    return 2;
}

int eem_curve_crossings(const eem_curve *a, const eem_curve *b, double snap, eem_point found[2])
{
    if (a->radius == 0 && b->radius == 0)
        return lines_cross(a, b, snap, found);
    const int candidates = a->radius == 0   ? line_meets_circle(a, b, snap, found)
                           : b->radius == 0 ? line_meets_circle(b, a, snap, found)
                                            : circles_meet(a, b, snap, found);
    int count = 0;
    for (int k = 0; k < candidates; k++)
        if (eem_curve_distance(a, found[k]) <= snap && eem_curve_distance(b, found[k]) <= snap)
            found[count++] = found[k];
    return count;
}

int eem_curve_winding(const eem_curve *curve, eem_point z)
{
    const eem_point chord = curve->to - curve->from;
    /* A point on the chord counts as a hair to the right of where it is, then a finer one above. */
    double side = eem_cross(chord, z - curve->from);
    if (side == 0)
        side = cimag(chord) != 0 ? -cimag(chord) : creal(chord);
    const bool starts_below = cimag(curve->from) <= cimag(z);
    const bool ends_below = cimag(curve->to) <= cimag(z);
    int winding =
        (starts_below && !ends_below && side > 0) - (ends_below && !starts_below && side < 0);
    if (curve->radius > 0 && (side > 0) != (curve->sweep > 0) &&
        eem_abs(z - curve->center) < curve->radius)
        winding += curve->sweep > 0 ? 1 : -1;
    return winding;
}

bool eem_curve_continues(const eem_curve *a, const eem_curve *b, double snap)
{
    if (a->radius > 0 || b->radius > 0)
        return a->sweep * b->sweep > 0 && eem_abs(a->center - b->center) <= snap;
    const eem_curve whole = {.from = a->from, .to = b->to};
    return eem_dot(a->to - a->from, b->to - b->from) > 0 &&
           eem_curve_distance(&whole, a->to) <= snap;
}
