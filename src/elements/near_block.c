/* The source's potential is exact at any point, and along the test element it is smooth except
 * near the source's ends. So only those places need short panels, however narrow the gap. */
#include "elements/block.h"

#include <string.h>

#include "base/constants.h"
#include "base/legendre.h"

enum { MAX_DEPTH = 160 };
static const double clear_ellipse = 1.6;

typedef struct {
    eem_point t;
    double shortest; /* a panel this short leaves only rounding */
} singularity;

typedef struct {
    const eem_rules *rules;
    const eem_element *test, *source;
    eem_point offset;
    eem_complex_lanes bend_integrals;
    double scale; /* the source's length over the test's, if below 1 */
    double angle; /* at the last point, to follow the branch */
} walk;

static void potentials_at(walk *along, double t, eem_complex_lanes *value)
{
    const double power = along->test->basis->power;
    const eem_point z = along->offset + eem_element_at(along->test, power == 1 ? t : pow(t, power));
    eem_element_logs(along->source, &along->bend_integrals, z,
                     eem_element_parameter(along->source, z), value, NULL);
    const double jump = value->im[0] - along->angle;
    if (fabs(jump) > EEM_PI)
        value->im[0] -= 2 * EEM_PI * round(jump / (2 * EEM_PI));
    along->angle = value->im[0];
}

EEM_VECTORISED static void integrate_panel(walk *along, double low, double high,
                                           eem_log_moments *restrict moments)
{
    const double length = high - low;
    const int rule = length > 0.1 ? 2 : length > 1e-3 * along->scale;
    for (int k = eem_rule_start(rule); k < eem_rule_start(rule + 1); k++) {
        const double t = low + length * along->rules->nodes[k];
        double densities[EEM_DEGREES];
        eem_complex_lanes value;
        potentials_at(along, t, &value);
        eem_legendre(EEM_DEGREES, t, densities);
        for (int i = 0; i < EEM_DEGREES; i++) {
            const double weight = length * along->rules->weights[k] * densities[i];
#pragma omp simd
            for (int j = 0; j < EEM_LANES; j++) {
                moments->inside[i].re[j] += weight * value.re[j];
                moments->inside[i].im[j] += weight * value.im[j];
            }
        }
    }
}

/* The fraction at which to split a panel, or 0 if it is clear of every singularity. */
static double split_point(const singularity points[3], double low, double high)
{
    double nearest = clear_ellipse, split = 0;
    for (int k = 0; k < 3; k++) {
        const eem_point local = (points[k].t - low) / (high - low);
        if (high - low > points[k].shortest && eem_ellipse(local) < nearest) {
            nearest = eem_ellipse(local);
            split = fmin(0.75, fmax(0.25, creal(local)));
        }
    }
    return split;
}

void eem_near_block(const eem_rules *rules, const eem_element *test, const eem_element *source,
                    eem_block *block)
{
    const double power = test->basis->power;
    walk along = {.rules = rules,
                  .test = test,
                  .source = source,
                  .offset = eem_element_offset(source, test),
                  .scale = fmax(1e-9, fmin(1, eem_abs(source->chord) / eem_abs(test->chord))) /
                           fmax(1, power)};
    eem_bend_integrals(rules, source, &along.bend_integrals);
    const singularity points[] = {
        {eem_element_root(test, eem_element_parameter(test, -along.offset)), 2e-6 * along.scale},
        {eem_element_root(test, eem_element_parameter(test, source->chord - along.offset)),
         2e-6 * along.scale},
        {0, power == floor(power) ? 1 : pow(1e-11, 1 / (1 + power))}};

    eem_log_moments moments;
    memset(&moments, 0, sizeof moments);
    potentials_at(&along, 0, moments.ends);
    double low = 0, highs[MAX_DEPTH] = {1};
    for (int depth = 0; depth >= 0;) {
        const double high = highs[depth], split = split_point(points, low, high);
        if (split > 0 && depth + 1 < MAX_DEPTH) {
            highs[++depth] = low + split * (high - low);
        } else {
            integrate_panel(&along, low, high, &moments);
            low = highs[depth--];
        }
    }
    potentials_at(&along, 1, moments.ends + 1);
    eem_block_from_moments(&moments, block);
}

EEM_VECTORISED void eem_block_from_moments(const eem_log_moments *moments, eem_block *block)
{
    /* P_i' is 2 sqrt(2i + 1) times the sum of sqrt(2l + 1) P_l over lower l of the other parity. */
    eem_lanes lower[2] = {{0}, {0}};
    memset(block, 0, sizeof *block);
    for (int i = 0; i < EEM_DEGREES; i++) {
        const double norm = sqrt(2 * i + 1), at_start = i % 2 ? -1 : 1;
        for (int j = 0; j < EEM_DEGREES; j++) {
            block->logs[j][i] = moments->inside[i].re[j];
            block->angles[j][i] =
                norm * (moments->ends[1].im[j] - at_start * moments->ends[0].im[j] -
                        2 * lower[1 - i % 2][j]);
            lower[i % 2][j] += norm * moments->inside[i].im[j];
        }
    }
}
