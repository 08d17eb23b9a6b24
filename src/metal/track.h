/* A line or arc followed from one end, and rules for integrating along it near singular points.
 * Positions count from a nearby origin, so that short distances keep their digits. */
#ifndef EEM_METAL_TRACK_H
#define EEM_METAL_TRACK_H

#include "geometry/curve.h"

typedef struct {
    eem_point start, heading;
    double curvature, length;
    bool reversed; /* against the curve's own direction */
} eem_track;

/* A point as a track sees it: at its distance `along` and `off` to the side, a function of the
 * distance from that point is singular. */
typedef struct {
    double along, off;
} eem_spot;

eem_track eem_track_of(const eem_curve *curve, bool reversed, eem_point origin);

/* The point at a distance along the track, and the heading there. */
static inline eem_point eem_track_at(const eem_track *track, double along, eem_point *heading)
{
    *heading = track->heading;
    if (track->curvature == 0)
        return track->start + along * track->heading;
    const eem_point half = eem_turn(along * track->curvature / 2);
    const eem_point chord = eem_times(track->heading, half);
    *heading = eem_times(chord, half);
    return track->start + chord * (2 * cimag(half) / track->curvature);
}

/* How far `z` lies along the track and to its left. */
eem_point eem_track_coordinates(const eem_track *track, eem_point z);
eem_spot eem_track_spot(const eem_track *track, eem_point z);

/* Polynomials on the interval approach a function with this singular spot as rho^-degree. */
double eem_spot_rho(eem_spot spot, double from, double to);

enum { EEM_MOST_GAUSS = 24, EEM_MOST_NODES = 2048 };

typedef struct {
    double nodes[EEM_MOST_GAUSS + 1][EEM_MOST_GAUSS], weights[EEM_MOST_GAUSS + 1][EEM_MOST_GAUSS];
} eem_gauss_rules;

void eem_gauss_rules_fill(eem_gauss_rules *rules);

/* What is to be integrated: a polynomial times a function that is singular at the spots. */
typedef struct {
    const eem_gauss_rules *rules;
    eem_spot spots[2];
    int spot_count, degree;
    double digits;   /* the natural logarithm of one over the error allowed */
    double shortest; /* an interval this short is not split again */
} eem_integrand;

typedef struct {
    double at[EEM_MOST_NODES], weight[EEM_MOST_NODES];
    int count;
} eem_nodes;

/* Appends a rule for the interval, graded towards the spots. */
void eem_add_graded_nodes(const eem_integrand *integrand, double from, double to, eem_nodes *nodes);

#endif
