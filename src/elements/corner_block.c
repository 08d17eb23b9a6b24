/* Duffy's method. For elements 1 and 2 from one point, with initial velocities a, and t < s,
 *
 *   log(z1(s) - z2(t)) = log a1 + power log s - g1(s) - g2(t) + log(1 - k(s) (t/s)^power),
 *
 * where g is an arc's term (eem_bend_integrals) and k is constant between straight elements. The
 * triangle t > s is the same with the roles exchanged. */
#include "elements/block.h"

#include <string.h>

#include "base/constants.h"
#include "base/legendre.h"

/* The graded rule's panels shrink fourfold, down to 6e-8, where t dt leaves only rounding. Those
 * before these two numbers have 24 and 16 nodes, and the rest 8. */
enum { PANELS = 13, FINE_PANELS = 2, MIDDLING_PANELS = 6 };

/* Elements that leave a point at an angle below the inverse of this count as tangent: curves that
 * are a snap from tangent cross at about its root, 1e-6. */
static const double tangent_slope = 1e5;

static void add_panel(const eem_rules *rules, int rule, double low, double high,
                      eem_corner_rule *corner)
{
    for (int k = eem_rule_start(rule); k < eem_rule_start(rule + 1); k++) {
        const int node = corner->count++;
        const double t = corner->nodes[node] = low + (high - low) * rules->nodes[k];
        eem_legendre(EEM_DEGREES, t, corner->weights[node]);
        for (int i = 0; i < EEM_DEGREES; i++)
            corner->weights[node][i] *= (high - low) * rules->weights[k] * t;
        eem_restriction(rules, t, corner->restrictions[node]);
    }
}

void eem_corner_rules_build(const eem_rules *rules, eem_corner_rules *corner)
{
    memset(corner, 0, sizeof *corner);
    add_panel(rules, EEM_GAUSS_16, 0, 1, &corner->exact);
    for (int panel = 0; panel < PANELS; panel++) {
        const int inner_rule = panel < MIDDLING_PANELS ? EEM_GAUSS_16 : EEM_GAUSS_8;
        const double high = ldexp(1, -2 * panel);
        add_panel(rules, panel < FINE_PANELS ? EEM_GAUSS_24 : inner_rule,
                  panel + 1 < PANELS ? high / 4 : 0, high, &corner->graded);
    }
    /* By parts, this is minus the integral of the two antiderivatives' product over t. */
    for (int k = 0; k < corner->exact.count; k++) {
        const double t = corner->exact.nodes[k], *mean = corner->exact.restrictions[k][0];
        for (int i = 0; i < EEM_DEGREES; i++)
            for (int j = 0; j < EEM_DEGREES; j++)
                corner->log_max[i][j] -=
                    rules->weights[eem_rule_start(EEM_GAUSS_16) + k] * t * mean[i] * mean[j];
    }
}

static eem_point initial_velocity(const eem_element *element)
{
    return eem_times(element->chord, conj(element->bend));
}

/* k(s) = ratio + drift s^power. */
typedef struct {
    eem_point ratio, drift;
    double side;  /* on which the second element leaves the first: 1 for left, -1 for right */
    bool tangent; /* then curvature chooses the side, and rounding must not */
} wedge;

static wedge wedge_between(const eem_element *one, const eem_element *two)
{
    const eem_point a2 = initial_velocity(two);
    wedge shape = {
        eem_over(a2, initial_velocity(one)),
        eem_times(a2, eem_over(1 - one->bend, one->chord) - eem_over(1 - two->bend, two->chord)), 1,
        false};
    shape.tangent = creal(shape.ratio) > tangent_slope * fabs(cimag(shape.ratio));
    shape.side = copysign(1, cimag(shape.ratio + (shape.tangent ? shape.drift / 2 : 0)));
    return shape;
}

/* For each density P_l(v), the integral of log(1 - k v^power). */
static void wedge_integrals(const eem_basis *basis, const wedge *shape, double s,
                            eem_complex_lanes *value)
{
    const eem_point k =
        shape->ratio + (shape->drift != 0 ? shape->drift * pow(s, basis->power) : 0);
    const eem_point inverse = eem_over(1, k);
    const eem_point z =
        shape->tangent ? eem_xy(creal(inverse), copysign(cimag(inverse), -shape->side)) : inverse;
    eem_log_integrals(basis, z, value, NULL);
    value->re[0] -= log(eem_abs(z));
    value->im[0] -= carg(z);
}

/* The triangle in which the outer element's parameter is the larger: [outer density]. */
EEM_VECTORISED static void integrate_triangle(const eem_corner_rules *corner,
                                              const eem_basis *basis, const wedge *shape,
                                              double angle, double log_speed,
                                              eem_complex_lanes sums[restrict EEM_DEGREES])
{
    const eem_corner_rule *rule = shape->drift != 0 ? &corner->graded : &corner->exact;
    eem_complex_lanes inner;
    memset(sums, 0, EEM_DEGREES * sizeof *sums);
    for (int k = 0; k < rule->count; k++) {
        if (k == 0 || shape->drift != 0) {
            wedge_integrals(basis, shape, rule->nodes[k], &inner);
            inner.re[0] += log_speed;
            inner.im[0] += angle;
        }
        eem_complex_lanes row = {{0}, {0}};
        for (int l = 0; l < EEM_DEGREES; l++)
#pragma omp simd
            for (int j = 0; j < EEM_LANES; j++) {
                row.re[j] += inner.re[l] * rule->restrictions[k][l][j];
                row.im[j] += inner.im[l] * rule->restrictions[k][l][j];
            }
        for (int i = 0; i < EEM_DEGREES; i++)
#pragma omp simd
            for (int j = 0; j < EEM_LANES; j++) {
                sums[i].re[j] += rule->weights[k][i] * row.re[j];
                sums[i].im[j] += rule->weights[k][i] * row.im[j];
            }
    }
}

void eem_corner_block(const eem_rules *rules, const eem_corner_rules *corner,
                      const eem_element *test, const eem_element *source, eem_block *block)
{
    const eem_basis *basis = test->basis;
    const bool itself = test->chord == source->chord && test->bend == source->bend;
    const wedge below = itself ? (wedge){1, 0, 1, true} : wedge_between(test, source);
    wedge above = itself ? below : wedge_between(source, test);
    above.side = -below.side;
    /* arg(-a2) - arg(a1), followed through the wedge. */
    const double turn = below.side * (fabs(carg(below.ratio)) - EEM_PI);

    eem_log_moments moments;
    eem_complex_lanes exchanged[EEM_DEGREES], test_bend, source_bend;
    integrate_triangle(corner, basis, &below, 0, log(eem_abs(test->chord)), moments.inside);
    integrate_triangle(corner, basis, &above, turn, log(eem_abs(source->chord)), exchanged);
    eem_bend_integrals(rules, test, &test_bend);
    eem_bend_integrals(rules, source, &source_bend);
    wedge_integrals(basis, &below, 1, moments.ends + 1);

    /* The source's bend adds a constant angle to each of its densities, which makes no flux. */
    const double across = !itself; /* an element's own jump in flux is not part of this integral */
    for (int i = 0; i < EEM_DEGREES; i++) {
        eem_complex_lanes *row = moments.inside + i;
        for (int j = 0; j < EEM_DEGREES; j++) {
            row->re[j] += exchanged[j].re[i] + basis->power * corner->log_max[i][j] -
                          (i == 0 ? source_bend.re[j] : 0);
            row->im[j] = across * (row->im[j] + exchanged[j].im[i]);
        }
        row->re[0] -= test_bend.re[i];
        row->im[0] -= test_bend.im[i];
        moments.ends[0].im[i] = i == 0 ? across * turn : 0;
        moments.ends[1].im[i] = across * moments.ends[1].im[i] + (i == 0 ? carg(test->bend) : 0);
    }
    eem_block_from_moments(&moments, block);
}
