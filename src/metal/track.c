#include "metal/track.h"

#include "base/legendre.h"

/* Just under the rho of an interval from x to 4x, with the spot at 0. Grading fourfold needs about
 * the fewest nodes. */
#define LEAST_RHO 2.9
#define GRADING 4

/* Sines and cosines grow off the real axis, so on an arc no spot counts as more radii away. */
#define FARTHEST_RADII 3

/* With t = u^4, this many nodes integrate log(t) to 1e-8. */
enum { SINGULAR_NODES = 12 };

eem_track eem_track_of(const eem_curve *curve, bool reversed, eem_point origin)
{
    const eem_curve way = reversed ? eem_curve_reversed(curve) : *curve;
    const eem_point chord = way.to - way.from;
    const double span = eem_abs(chord), half = way.sweep / 2;
    eem_track track = {way.from - origin, chord / span, 0, span, reversed};
    if (way.radius > 0) {
        const eem_point turn = eem_turn(-half);
        track.heading = eem_times(track.heading, turn);
        track.length = -span * half / cimag(turn);
        track.curvature = way.sweep / track.length;
    }
    return track;
}

eem_point eem_track_coordinates(const eem_track *track, eem_point z)
{
    const eem_point local = eem_times(z - track->start, conj(track->heading));
    const double k = track->curvature, x = creal(local), y = cimag(local);
    if (k == 0)
        return local;
    const double radii = eem_abs(eem_xy(k * x, 1 - k * y));
    return eem_xy(atan2(k * x, 1 - k * y) / k, (2 * y - k * (x * x + y * y)) / (1 + radii));
}

eem_spot eem_track_spot(const eem_track *track, eem_point z)
{
    const eem_point at = eem_track_coordinates(track, z);
    const double k = track->curvature;
    if (k == 0)
        return (eem_spot){creal(at), fabs(cimag(at))};
    const double radii = k * cimag(at) < 1 ? fabs(log1p(-k * cimag(at))) : INFINITY;
    return (eem_spot){creal(at), fmin(radii, FARTHEST_RADII) / fabs(k)};
}

double eem_spot_rho(eem_spot spot, double from, double to)
{
    const double axis = (eem_abs(eem_xy(spot.along - from, spot.off)) +
                         eem_abs(eem_xy(spot.along - to, spot.off))) /
                        (to - from);
    return axis > 1 ? axis + sqrt(axis * axis - 1) : 1;
}

void eem_gauss_rules_fill(eem_gauss_rules *rules)
{
    for (int count = 1; count <= EEM_MOST_GAUSS; count++)
        eem_gauss_rule(count, rules->nodes[count], rules->weights[count]);
}

static void add_plain(const eem_integrand *integrand, double from, double to, double rho,
                      eem_nodes *nodes)
{
    /* The highest polynomials come with the smallest coefficients, and so count half. */
    const double wanted = (integrand->digits / eem_log(rho) + integrand->degree / 2.0) / 2;
    const int least = integrand->degree / 2 + 2;
    int count = wanted < EEM_MOST_GAUSS - 1 ? (int)wanted + 1 : EEM_MOST_GAUSS;
    count = count > least ? count : least;
    for (int k = 0; k < count && nodes->count < EEM_MOST_NODES; k++) {
        nodes->at[nodes->count] = from + (to - from) * integrand->rules->nodes[count][k];
        nodes->weight[nodes->count++] = (to - from) * integrand->rules->weights[count][k];
    }
}

static void add_singular(const eem_gauss_rules *rules, double spot, double end, eem_nodes *nodes)
{
    for (int k = 0; k < SINGULAR_NODES && nodes->count < EEM_MOST_NODES; k++) {
        const double u = rules->nodes[SINGULAR_NODES][k], cube = u * u * u;
        nodes->at[nodes->count] = spot + (end - spot) * u * cube;
        nodes->weight[nodes->count++] =
            fabs(end - spot) * 4 * cube * rules->weights[SINGULAR_NODES][k];
    }
}

void eem_add_graded_nodes(const eem_integrand *integrand, double from, double to, eem_nodes *nodes)
{
    if (!(to > from) || nodes->count == EEM_MOST_NODES)
        return;
    double rho = INFINITY, along = 0;
    for (int k = 0; k < integrand->spot_count; k++) {
        const double own = eem_spot_rho(integrand->spots[k], from, to);
        along = own < rho ? integrand->spots[k].along : along;
        rho = own < rho ? own : rho;
    }
    const double length = to - from, margin = 1e-3 * length;
    const bool at_start = along - from < to - along;
    double cut = at_start ? from + length / GRADING : to - length / GRADING;
    if (along > from + margin && along < to - margin)
        cut = along;
    if (rho >= LEAST_RHO) {
        add_plain(integrand, from, to, rho, nodes);
    } else if (length <= integrand->shortest || !(cut > from && cut < to)) {
        add_singular(integrand->rules, at_start ? from : to, at_start ? to : from, nodes);
    } else {
        eem_add_graded_nodes(integrand, from, cut, nodes);
        eem_add_graded_nodes(integrand, cut, to, nodes);
    }
}
