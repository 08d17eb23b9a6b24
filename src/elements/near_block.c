/* One element's potential is exact at any point, and along the other it is smooth except near the
 * first one's ends. So only those places need short panels, however narrow the gap. */
#include "elements/block.h"

#include <string.h>

#include "base/constants.h"
#include "base/legendre.h"
#include "elements/potentials.h"
#include "elements/product.h"

enum { MAX_DEPTH = 160 }; /* cuts of a quarter at least reach any length in fewer */

/* rho = 2.85, at which 32 nodes give every digit of the highest density. Panels at a corner have
 * rules of half the degree, and keep rho = 4.8 away. */
static const double clear_ellipse = 1.6, corner_ellipse = 2.5;

/* Where elements touch, a panel this short, relative to both, leaves only rounding. */
static const double shortest_panel = 2e-6, least_scale = 1e-9;

/* A flux comes from the angles by parts, which multiplies their errors by the slope of a density:
 * about this much for those that carry charge of the first order. */
static const double slope_margin = 10;

typedef struct {
    const eem_rules *rules;
    const eem_element *test;
    int size;
    eem_potential_source source;
    double lowest, highest;      /* minus the logarithms of the precisions */
    eem_point offset;            /* from the source's start to the test's */
    int singular;                /* points: the source's ends, and the pole of an arc's map */
    eem_point ends[3], roots[3]; /* those points, in the test's r and t */
    double scale;                /* the source's length over the test's, if below 1 */
    double angle;                /* at the last point, to follow the branch */
} walk;

static double nearest_branch(double angle, double reference)
{
    const double jump = angle - reference;
    return fabs(jump) > EEM_PI ? angle - 2 * EEM_PI * round(jump / (2 * EEM_PI)) : angle;
}

/* The shortest rule for a panel of this length that is clear to this ellipse. A short panel holds
 * little of the integral, and both elements' densities have a lower degree along it. */
static int rule_for_panel(const walk *along, double length, double ellipse, bool at_corner)
{
    const double rate = eem_log(ellipse + sqrt((ellipse - 1) * (ellipse + 1)));
    const bool sharp = along->source.element->basis->power != 1 || length > along->scale;
    const double share = eem_log(sharp || at_corner ? length : length * length / along->scale);
    const double degree = fmin(along->size, 2 + 2 * along->size * sqrt(length)) - 1;
    const double source_degree = along->source.size * sqrt(fmin(1, length / along->scale)) / 2;
    const double lowest = (along->lowest + share) / rate, highest = (along->highest + share) / rate;
    const double nodes = at_corner ? fmax(lowest, highest + source_degree)
                                   : fmax(lowest, fmax(1, highest) + degree + source_degree) / 2;
    int rank = 0;
    while (eem_rule_size(eem_rule_ranked(rank)) < fmin(nodes, EEM_MAX_POINTS))
        rank++;
    return eem_rule_ranked(rank);
}

/* The weights of a corner's own rule, shrunk to the first `high` of its t. */
static void corner_weights(const walk *along, int rule, double high, eem_lanes *weights)
{
    const eem_lanes *whole = along->test->basis->charge_weights + eem_rule_start(rule);
    const int count = eem_rule_size(rule);
    if (high == 1) {
        memcpy(weights, whole, (size_t)count * sizeof *weights);
        return;
    }
    _Alignas(64) eem_lanes restriction[EEM_DEGREES];
    eem_restriction(along->rules, high, restriction);
    for (int l = 0; l < along->size; l++)
        for (int j = 0; j < EEM_DEGREES; j++)
            restriction[l][j] *= high;
    eem_lanes_product((eem_strided){whole[0], EEM_LANES, 1}, restriction[0], count, along->size,
                      along->size, weights);
}

/* weights[density][node], with the vector lanes across the nodes. */
EEM_INLINE void gauss_weights(const double *restrict t, const double *restrict shares, int count,
                              double length, double weights[restrict EEM_DEGREES][EEM_MAX_POINTS])
{
    for (int tile = 0; tile < count; tile += EEM_TILE)
#pragma omp simd
        for (int k = tile; k < tile + EEM_TILE; k++) {
            double before = 0, now = length * shares[k];
#pragma GCC unroll 12
            for (int i = 0; i < EEM_DEGREES; i++) {
                const double next =
                    (2 * i + 1.0) / (i + 1) * (2 * t[k] - 1) * now - i / (i + 1.0) * before;
                weights[i][k] = sqrt(2 * i + 1) * now;
                before = now;
                now = next;
            }
        }
}

EEM_VECTORISED static void integrate_panel(walk *along, double low, double high, double ellipse,
                                           eem_log_moments *restrict moments)
{
    const double power = along->test->basis->power, length = high - low;
    const bool at_corner = low == 0 && power != 1;
    const int rule = rule_for_panel(along, length, ellipse, at_corner), count = eem_rule_size(rule);
    const double *nodes = along->rules->nodes + eem_rule_start(rule);
    const double extent = at_corner ? pow(high, power) : length;
    _Alignas(64) double t[EEM_MAX_POINTS], by_node[EEM_DEGREES][EEM_MAX_POINTS];
    _Alignas(64) eem_lanes by_density[EEM_MAX_POINTS], sums[2][EEM_DEGREES];
    eem_point points[EEM_MAX_POINTS];
    for (int k = 0; k < count; k++) {
        t[k] = low + extent * nodes[k];
        const double r = at_corner || power == 1 ? t[k] : pow(t[k], power);
        points[k] = along->offset + eem_element_at(along->test, r);
    }
    if (at_corner)
        corner_weights(along, rule, high, by_density);
    else
        gauss_weights(t, along->rules->weights + eem_rule_start(rule), count, length, by_node);
    const eem_strided weights = at_corner ? (eem_strided){by_density[0], 1, EEM_LANES}
                                          : (eem_strided){by_node[0], EEM_MAX_POINTS, 1};
    eem_potentials values;
    eem_find_potentials(&along->source, count, points, &values);
    for (int k = 0; k < count; k++)
        along->angle = values.im[k][0] = nearest_branch(values.im[k][0], along->angle);
    eem_lanes_product(weights, values.re[0], along->size, count, along->source.size, sums[0]);
    eem_lanes_product(weights, values.im[0], along->size, count, along->source.size, sums[1]);
    for (int tile = 0; tile < along->source.size; tile += EEM_TILE)
        for (int i = 0; i < along->size; i++)
#pragma omp simd
            for (int j = tile; j < tile + EEM_TILE; j++) {
                moments->inside[i].re[j] += sums[0][i][j];
                moments->inside[i].im[j] += sums[1][i][j];
            }
}

/* Finds the ellipse to which a panel is clear, and returns where to split it, or 0. */
static double split_point(const walk *along, double low, double high, double *ellipse)
{
    const double power = along->test->basis->power, length = high - low;
    const bool at_corner = low == 0 && power != 1;
    const double extent = at_corner ? pow(high, power) : length;
    double nearest = 0;
    *ellipse = INFINITY;
    for (int k = 0; k < along->singular; k++) {
        const eem_point local = (at_corner ? along->ends[k] : along->roots[k] - low) / extent;
        if (eem_ellipse(local) < *ellipse) {
            *ellipse = eem_ellipse(local);
            nearest = creal(local);
        }
    }
    /* The corner itself is singular in t. */
    if (!at_corner && power != floor(power) && 1 + 2 * low / length < *ellipse) {
        *ellipse = 1 + 2 * low / length;
        nearest = 0;
    }
    const double clear = at_corner ? corner_ellipse : clear_ellipse;
    const bool short_enough = length <= shortest_panel * along->scale;
    if (*ellipse >= clear || short_enough) {
        *ellipse = fmax(*ellipse, clear);
        return 0;
    }
    if (at_corner)
        return high * pow(nearest > 0.75 ? 0.5 : 0.25, 1 / power);
    return low + length * fmin(0.75, fmax(0.25, nearest));
}

static void copy_end(const eem_potentials *values, int end, eem_complex_lanes *lanes)
{
    memcpy(lanes->re, values->re[end], EEM_DEGREES * sizeof(double));
    memcpy(lanes->im, values->im[end], EEM_DEGREES * sizeof(double));
}

static void find_moments(const eem_rules *rules, const eem_element *test, const eem_element *source,
                         int test_size, int source_size, eem_precision precision,
                         eem_log_moments *moments)
{
    const double ratio = eem_abs(source->chord) / eem_abs(test->chord);
    walk along = {.rules = rules,
                  .test = test,
                  .size = test_size,
                  .lowest = -log(precision.lowest / slope_margin),
                  .highest = -log(precision.highest / (slope_margin * test_size * test_size)),
                  .offset = eem_element_offset(source, test),
                  .scale = fmax(least_scale, fmin(1, ratio)) / fmax(1, test->basis->power)};
    eem_potential_source_build(rules, source, source_size, precision.lowest / slope_margin,
                               &along.source);
    along.singular = eem_is_straight(test) ? 2 : 3;
    for (int k = 0; k < along.singular; k++) {
        along.ends[k] = k < 2 ? eem_element_parameter(test, k * source->chord - along.offset)
                              : eem_over(test->bend, test->bend - 1);
        along.roots[k] = eem_element_root(test, along.ends[k]);
    }
    eem_potentials at_ends;
    eem_find_potentials(&along.source, 2, (eem_point[]){along.offset, along.offset + test->chord},
                        &at_ends);
    along.angle = at_ends.im[0][0];

    memset(moments, 0, sizeof *moments);
    double low = 0, highs[MAX_DEPTH];
    highs[0] = 1;
    for (int depth = 0; depth >= 0;) {
        double ellipse = 0;
        const double split = split_point(&along, low, highs[depth], &ellipse);
        if (split > 0 && depth + 1 < MAX_DEPTH) {
            highs[++depth] = split;
        } else {
            integrate_panel(&along, low, highs[depth], ellipse, moments);
            low = highs[depth--];
        }
    }
    at_ends.im[1][0] = nearest_branch(at_ends.im[1][0], along.angle);
    copy_end(&at_ends, 0, moments->ends);
    copy_end(&at_ends, 1, moments->ends + 1);
}

/* fluxes[j][i] through the first `count` densities i of an element, from the angles to the other's
 * densities j, inside it and at its ends. P_i' is 2 sqrt(2i + 1) times the sum of sqrt(2l + 1) P_l
 * over the lower l of the other parity. */
static void integrate_by_parts(eem_strided inside, const double *start, const double *end,
                               int count, int others, eem_lanes *fluxes)
{
    eem_lanes lower[2] = {{0}, {0}};
    for (int i = 0; i < count; i++) {
        const double norm = sqrt(2 * i + 1), at_start = i % 2 ? -1 : 1;
        for (int j = 0; j < others; j++) {
            fluxes[j][i] = norm * (end[j] - at_start * start[j] - 2 * lower[1 - i % 2][j]);
            lower[i % 2][j] += norm * inside.first[i * inside.row_step + j * inside.column_step];
        }
    }
}

/* Seen from either element the angles are the same, but for half a turn. */
static void find_backward_fluxes(const eem_rules *rules, const eem_element *test,
                                 const eem_element *source, int test_size, int count,
                                 double precision, const eem_log_moments *moments,
                                 eem_lanes *fluxes)
{
    eem_potential_source charges;
    eem_potentials ends;
    const eem_point start = eem_element_offset(test, source);
    eem_potential_source_build(rules, test, test_size, precision / slope_margin, &charges);
    eem_find_potentials(&charges, 2, (eem_point[]){start, start + source->chord}, &ends);
    for (int k = 0; k < 2; k++)
        ends.im[k][0] = nearest_branch(ends.im[k][0] + EEM_PI, moments->inside[0].im[0]);
    integrate_by_parts((eem_strided){moments->inside[0].im, 1, 2 * EEM_LANES}, ends.im[0],
                       ends.im[1], count, test_size, fluxes);
}

void eem_near_coupling(const eem_rules *rules, const eem_element *const elements[2],
                       eem_precision precision, eem_wanted wanted, eem_coupling *coupling)
{
    const int *sizes = wanted.sizes;
    /* The shorter element needs fewer panels. */
    const int own = eem_abs(elements[1]->chord) < eem_abs(elements[0]->chord), other = 1 - own;
    eem_log_moments moments;
    find_moments(rules, elements[own], elements[other], sizes[own], sizes[other], precision,
                 &moments);
    memset(coupling, 0, sizeof *coupling);
    for (int j = 0; wanted.logs && j < sizes[1]; j++)
        for (int i = 0; i < sizes[0]; i++)
            coupling->logs[j][i] = own == 0 ? moments.inside[i].re[j] : moments.inside[j].re[i];
    integrate_by_parts((eem_strided){moments.inside[0].im, 2 * EEM_LANES, 1}, moments.ends[0].im,
                       moments.ends[1].im, wanted.fluxes[own], sizes[other], coupling->fluxes[own]);
    if (wanted.fluxes[other] > 0)
        find_backward_fluxes(rules, elements[own], elements[other], sizes[own],
                             wanted.fluxes[other], precision.lowest, &moments,
                             coupling->fluxes[other]);
}

void eem_near_block(const eem_rules *rules, const eem_element *test, const eem_element *source,
                    eem_block *block)
{
    eem_log_moments moments;
    find_moments(rules, test, source, EEM_DEGREES, EEM_DEGREES, EEM_FULL_PRECISION, &moments);
    eem_block_from_moments(&moments, block);
}

void eem_block_from_moments(const eem_log_moments *moments, eem_block *block)
{
    memset(block, 0, sizeof *block);
    for (int j = 0; j < EEM_DEGREES; j++)
        for (int i = 0; i < EEM_DEGREES; i++)
            block->logs[j][i] = moments->inside[i].re[j];
    integrate_by_parts((eem_strided){moments->inside[0].im, 2 * EEM_LANES, 1}, moments->ends[0].im,
                       moments->ends[1].im, EEM_DEGREES, EEM_DEGREES, block->angles);
}
