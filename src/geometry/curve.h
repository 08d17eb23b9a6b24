/* Straight segments and circular arcs. Points are complex numbers. */
#ifndef EEM_GEOMETRY_CURVE_H
#define EEM_GEOMETRY_CURVE_H

#include <complex.h>
#include <math.h>
#include <stdbool.h>

typedef double complex eem_point;

typedef struct {
    eem_point from, to;
    eem_point center; /* arcs only */
    double radius;    /* 0 when straight */
    double sweep;     /* the angle turned, counter-clockwise, at most pi either way */
} eem_curve;

typedef struct {
    double left, right, bottom, top;
} eem_box;

#define EEM_EMPTY_BOX ((eem_box){INFINITY, -INFINITY, INFINITY, -INFINITY})

static inline eem_box eem_box_union(eem_box a, eem_box b)
{
    return (eem_box){a.left < b.left ? a.left : b.left, a.right > b.right ? a.right : b.right,
                     a.bottom < b.bottom ? a.bottom : b.bottom, a.top > b.top ? a.top : b.top};
}

static inline eem_point eem_xy(double x, double y)
{
    const union {
        double parts[2];
        eem_point z;
    } point = {{x, y}};
    return point.z;
}

static inline double eem_dot(eem_point a, eem_point b)
{
    return creal(a) * creal(b) + cimag(a) * cimag(b);
}

static inline double eem_cross(eem_point a, eem_point b)
{
    return creal(a) * cimag(b) - cimag(a) * creal(b);
}

/* These three skip C's care for overflow, which scaled coordinates do not need. */
static inline double eem_abs(eem_point a)
{
    return sqrt(eem_dot(a, a));
}

static inline eem_point eem_times(eem_point a, eem_point b)
{
    return eem_xy(eem_dot(conj(a), b), eem_cross(conj(a), b));
}

static inline eem_point eem_over(eem_point a, eem_point b)
{
    return eem_times(a, conj(b)) * (1 / eem_dot(b, b));
}

static inline eem_point eem_turn(double angle)
{
    return eem_xy(cos(angle), sin(angle));
}

double eem_curve_length(const eem_curve *curve);

/* The point, and the unit tangent, a fraction `u` of the way along. */
eem_point eem_curve_at(const eem_curve *curve, double u);
eem_point eem_curve_tangent(const eem_curve *curve, double u);

/* How far the direction to the point `reach` away from the start turns from the tangent there.
 * Added to the tangent's angle, it orders curves that leave a point side by side. */
double eem_curve_bend(const eem_curve *curve, double reach);

eem_curve eem_curve_reversed(const eem_curve *curve);

/* The fraction at which the curve comes nearest to `z`, and the distance there. */
double eem_curve_nearest(const eem_curve *curve, eem_point z);
double eem_curve_distance(const eem_curve *curve, eem_point z);

/* A box that holds the curve with `margin` to spare. */
eem_box eem_curve_box(const eem_curve *curve, double margin);
bool eem_box_holds(const eem_box *box, eem_point z);
bool eem_boxes_meet(const eem_box *a, const eem_box *b);

/* Where two curves cross, or are tangent to within `snap`. A stretch in common gives none. */
int eem_curve_crossings(const eem_curve *a, const eem_curve *b, double snap, eem_point found[2]);

/* Whether b, which starts where a ends, goes on along the same line or circle. */
bool eem_curve_continues(const eem_curve *a, const eem_curve *b, double snap);

/* The curve's share of a closed loop's winding number about `z`. */
int eem_curve_winding(const eem_curve *curve, eem_point z);

#endif
