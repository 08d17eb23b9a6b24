#include "elements/far_block.h"

#include <string.h>

#include "base/vector_math.h"

enum { TILE = 8 };

EEM_VECTORISED void eem_nodes_build(const eem_rules *rules, const eem_element *element, int size,
                                    eem_precision precision, bool for_flux, eem_nodes *nodes)
{
    const eem_element shape = *element;
    const double length = eem_abs(shape.chord);
    const double slant = fabs(cimag(shape.bend)) / (1 + creal(shape.bend)); /* tan(sweep / 4) */
    nodes->element = element;
    nodes->size = size;
    nodes->inverse_length = 1 / length;
    nodes->bulge = slant * length / 2;

    const double lowest = -eem_log(precision.lowest), highest = -eem_log(precision.highest);
    for (int rule = 0; rule < EEM_RULES; rule++) {
        const int count = eem_rule_size(rule);
        /* A corner's rule only interpolates, so it has half the degree of Gauss's. */
        const double log_rho = shape.basis->power == 1
                                   ? fmax(lowest / (2 * count), highest / (2 * count + 1 - size))
                                   : fmax(lowest - 3, highest) / count;
        const double rho = exp(log_rho);
        /* An arc's own map has a pole, at about rho = 2 / slant. */
        nodes->needed[rule] = rho * slant > 2 ? INFINITY : (rho + 1 / rho) / 2;
    }
    for (int k = 0; k < EEM_ALL_NODES; k++) {
        const eem_point z = eem_element_at(&shape, rules->nodes[k]);
        nodes->x[k] = creal(z);
        nodes->y[k] = cimag(z);
    }
    for (int k = 0; for_flux && k < EEM_ALL_NODES; k++) {
        const eem_point velocity = eem_element_velocity(&shape, rules->nodes[k]);
        nodes->dx[k] = creal(velocity);
        nodes->dy[k] = cimag(velocity);
    }
}

int eem_rule_against(const eem_nodes *nodes, const eem_nodes *other)
{
    const double scale = nodes->inverse_length;
    const eem_point inverse = conj(nodes->element->chord) * (scale * scale);
    const eem_point start = eem_times(eem_element_offset(nodes->element, other->element), inverse);
    const eem_point chord = eem_times(other->element->chord, inverse);
    /* The other chord meets its smallest ellipse where it would reflect light from focus to focus.
     */
    const double first = fabs(eem_cross(chord, start)), second = fabs(eem_cross(chord, start - 1));
    const double focus = first / (first + second + 1e-300);
    const double u = eem_dot(focus - start, chord) / eem_dot(chord, chord);
    const double ellipse = eem_ellipse(start + chord * (u > 0 ? (u < 1 ? u : 1) : 0));
    return eem_rule_for(nodes, ellipse - (nodes->bulge + 2 * other->bulge) * scale);
}

/* out[i][j] = sum over k of a[k][i] b[k][j], for one tile that stays in registers. */
EEM_INLINE void multiply_tile(int depth, const double *restrict a, int a_stride,
                              const double *restrict b, double *restrict out)
{
    double sums[TILE][TILE] = {{0}};
    for (int k = 0; k < depth; k++, a += a_stride, b += EEM_LANES) {
#pragma GCC unroll 8
        for (int i = 0; i < TILE; i++) {
#pragma omp simd
            for (int j = 0; j < TILE; j++)
                sums[i][j] += a[i] * b[j];
        }
    }
    for (int i = 0; i < TILE; i++, out += EEM_LANES)
        memcpy(out, sums[i], sizeof sums[i]);
}

EEM_INLINE void integrate(const eem_nodes *test, int test_rule, const eem_nodes *source,
                          int source_rule, bool flux, eem_lanes *out)
{
    const int rows = eem_rule_size(test_rule), columns = eem_rule_size(source_rule);
    const int first = eem_rule_start(test_rule);
    const double *restrict source_x = source->x + eem_rule_start(source_rule);
    const double *restrict source_y = source->y + eem_rule_start(source_rule);
    const eem_point offset = eem_element_offset(source->element, test->element);
    _Alignas(64) double kernel[EEM_MAX_NODES][EEM_MAX_NODES];
    for (int tile = 0; tile < columns; tile += TILE)
        for (int a = 0; a < rows; a++) {
            const double x = creal(offset) + test->x[first + a],
                         y = cimag(offset) + test->y[first + a];
#pragma omp simd
            for (int b = 0; b < TILE; b++) {
                const double u = x - source_x[tile + b], v = y - source_y[tile + b];
                kernel[a][tile + b] =
                    flux ? (u * test->dy[first + a] - v * test->dx[first + a]) / (u * u + v * v)
                         : 0.5 * eem_log(u * u + v * v);
            }
        }

    const eem_basis *basis = test->element->basis;
    const double *test_weights = flux ? basis->flux_weights[first] : basis->charge_weights[first];
    const double *source_weights =
        source->element->basis->charge_weights[eem_rule_start(source_rule)];
    _Alignas(64) eem_lanes tested[EEM_MAX_NODES];
    for (int i = 0; i < test->size; i += TILE) {
        for (int b = 0; b < columns; b += TILE)
            multiply_tile(rows, kernel[0] + b, EEM_MAX_NODES, test_weights + i, tested[b] + i);
        for (int j = 0; j < source->size; j += TILE)
            multiply_tile(columns, source_weights + j, EEM_LANES, tested[0] + i, out[j] + i);
    }
}

EEM_VECTORISED void eem_far_logs(const eem_nodes *test, int test_rule, const eem_nodes *source,
                                 int source_rule, eem_lanes *logs)
{
    integrate(test, test_rule, source, source_rule, false, logs);
}

EEM_VECTORISED void eem_far_angles(const eem_nodes *test, int test_rule, const eem_nodes *source,
                                   int source_rule, eem_lanes *angles)
{
    integrate(test, test_rule, source, source_rule, true, angles);
}
