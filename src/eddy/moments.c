#include "eddy/moments.h"

#include <stdlib.h>
#include <string.h>

#include "base/legendre.h"
#include "base/memory.h"

/* K0 is bounded in a sector only, so Gauss rules converge more slowly for it than for a logarithm:
 * as 2.4^-2n and not 3^-2n on an interval graded fourfold. */
#define SECTOR_LOSS 1.25

/* Across a thin layer the field is a small difference of integrals over parallel panels, so those
 * go to rounding. They are one-dimensional, and cheap. */
#define PARALLEL_DIGITS 34.0

/* Where panels touch, grading stops at this share of their length or of the skin's depth. */
#define TOUCHING_SHARE 1e-2

/* Coordinates and directions that differ by less than this differ by rounding. */
#define ROUNDING 1e-14

enum { MOST_PRODUCTS = EEM_MOST_PANEL_SIZE * EEM_MOST_PANEL_SIZE };

eem_moments *eem_moments_new(const eem_gauss_rules *rules, eem_bins bins, double accuracy,
                             double depth)
{
    const size_t row = (size_t)bins.count * EEM_BIN_TERMS * EEM_LAYER_KINDS;
    eem_moments *moments = malloc(sizeof *moments);
    double *values = malloc(row * (MOST_PRODUCTS + EEM_MOST_PANEL_SIZE) * sizeof *values);
    if (!moments || !values) {
        free(moments);
        free(values);
        return NULL;
    }
    moments->rules = rules;
    moments->bins = bins;
    moments->digits = -log(accuracy) * (bins.count > 1 ? SECTOR_LOSS : 1);
    moments->depth = depth;
    moments->pair.values = values;
    moments->point.values = values + row * MOST_PRODUCTS;
    return moments;
}

void eem_moments_free(eem_moments *moments)
{
    if (moments)
        free(moments->pair.values);
    free(moments);
}

EEM_INLINE void add_terms(double *restrict sum, double factor, const double *restrict terms)
{
#pragma omp simd
    for (int m = 0; m < EEM_BIN_TERMS; m++)
        sum[m] += factor * terms[m];
}

static void empty(eem_moment_rows *rows)
{
    rows->first = 0;
    rows->last = -1;
}

/* Widens the range of bins to hold `bin`, and returns its place in the first row. */
EEM_INLINE double *open_bin(eem_moment_rows *rows, int count, int stride, int bin)
{
    if (rows->last < rows->first) {
        rows->first = bin;
        rows->last = bin - 1;
    }
    while (bin < rows->first || bin > rows->last) {
        double *fresh =
            rows->values + EEM_BIN_TERMS * (bin < rows->first ? --rows->first : ++rows->last);
        for (int row = 0; row < count; row++)
            memset(fresh + row * stride, 0, EEM_BIN_TERMS * sizeof *fresh);
    }
    return rows->values + EEM_BIN_TERMS * bin;
}

/* Adds node k's three factors times each of `count` products of polynomials. */
EEM_INLINE void add_node(const eem_moments *moments, int k, const double *products, int count,
                         eem_moment_rows *rows)
{
    double terms[EEM_BIN_TERMS];
    const int stride = moments->bins.count * EEM_BIN_TERMS;
    const int bin = eem_bin_terms(&moments->bins, moments->log_r[k], terms);
    double *sum = open_bin(rows, EEM_LAYER_KINDS * count, stride, bin);
    for (int kind = 0; kind < EEM_LAYER_KINDS; kind++) {
        const double factor = moments->factors[k][kind];
        for (int j = 0; j < count && factor != 0; j++)
            add_terms(sum + (kind * count + j) * stride, factor * products[j], terms);
    }
}

EEM_INLINE void polynomials(const eem_track *track, int size, double fraction, double *values)
{
    const double t = track->reversed ? 1 - fraction : fraction;
    if (size <= EEM_MOST_PANEL_SIZE / 2)
        eem_legendre(EEM_MOST_PANEL_SIZE / 2, t, values);
    else
        eem_legendre(EEM_MOST_PANEL_SIZE, t, values);
}

/* Sets node k from its weight, its squared distance, and how far each of its two points lies to
 * the right of the other's panel. */
EEM_INLINE void set_node(eem_moments *moments, int k, double weight, double r2, double test_right,
                         double source_right)
{
    r2 += 1e-200;
    moments->log_r[k] = r2;
    moments->factors[k][EEM_SINGLE_LAYER] = weight;
    moments->factors[k][EEM_SOURCE_DIPOLES] = weight / r2 * test_right;
    moments->factors[k][EEM_TEST_DIPOLES] = weight / r2 * source_right;
}

EEM_INLINE void take_logarithms(eem_moments *moments, int count)
{
    for (int k = 0; k < count; k++)
        moments->log_r[k] = eem_log(moments->log_r[k]) / 2;
}

static double way(const eem_track *track)
{
    return track->reversed ? -1 : 1;
}

/* `forward` is the test panel's own direction at z. */
EEM_VECTORISED static void integrate_source(eem_point z, eem_point forward, const eem_track *source,
                                            int size, eem_moments *moments)
{
    const eem_integrand integrand = {moments->rules,  {eem_track_spot(source, z)}, 1, size - 1,
                                     moments->digits, ROUNDING * source->length};
    eem_nodes *nodes = &moments->inner;
    nodes->count = 0;
    eem_add_graded_nodes(&integrand, 0, source->length, nodes);
    const double per_length = 1 / source->length;
    for (int k = 0; k < nodes->count; k++) {
        eem_point heading = 0;
        const eem_point apart = eem_track_at(source, nodes->at[k], &heading) - z;
        set_node(moments, k, nodes->weight[k] * per_length, eem_dot(apart, apart),
                 way(source) * eem_cross(heading, apart), eem_cross(apart, forward));
    }
    take_logarithms(moments, nodes->count);
    empty(&moments->point);
    for (int k = 0; k < nodes->count; k++) {
        double values[EEM_MOST_PANEL_SIZE];
        polynomials(source, size, nodes->at[k] * per_length, values);
        add_node(moments, k, values, size, &moments->point);
    }
}

/* The source's potential is analytic along the test panel, but for the source's two ends. */
EEM_VECTORISED static void integrate_in_turn(const eem_track *test, int test_size,
                                             const eem_track *source, int source_size,
                                             eem_moments *moments)
{
    eem_point heading = 0;
    const eem_point end = eem_track_at(source, source->length, &heading);
    eem_integrand integrand = {moments->rules,
                               {eem_track_spot(test, source->start), eem_track_spot(test, end)},
                               2,
                               test_size - 1,
                               moments->digits,
                               TOUCHING_SHARE * fmin(test->length, moments->depth)};
    eem_nodes *nodes = &moments->outer;
    nodes->count = 0;
    eem_add_graded_nodes(&integrand, 0, test->length, nodes);
    const int stride = moments->bins.count * EEM_BIN_TERMS, count = test_size * source_size;
    for (int k = 0; k < nodes->count; k++) {
        const eem_point z = eem_track_at(test, nodes->at[k], &heading);
        integrate_source(z, way(test) * heading, source, source_size, moments);
        double values[EEM_MOST_PANEL_SIZE];
        polynomials(test, test_size, nodes->at[k] / test->length, values);
        const double weight = nodes->weight[k] / test->length;
        for (int bin = moments->point.first; bin <= moments->point.last; bin++) {
            double *sum = open_bin(&moments->pair, EEM_LAYER_KINDS * count, stride, bin);
            const double *inner = moments->point.values + bin * EEM_BIN_TERMS;
            for (int kind = 0; kind < EEM_LAYER_KINDS; kind++)
                for (int i = 0; i < test_size; i++)
                    for (int j = 0; j < source_size; j++, sum += stride)
                        add_terms(sum, weight * values[i],
                                  inner + (kind * source_size + j) * stride);
        }
    }
}

/* A source that is parallel or concentric, in the test's coordinates. */
typedef struct {
    double start, span; /* along; the span is negative if it runs the other way */
    double left;
} alongside;

/* The distance depends only on the shift between the two points, so the integral over the rest is
 * of a polynomial. */
EEM_VECTORISED static void integrate_by_shift(const eem_track *test, int test_size,
                                              const eem_track *source, int source_size,
                                              alongside beside, eem_moments *moments)
{
    const double a = test->length, k = test->curvature, radii = 1 - k * beside.left;
    const double low = beside.start + fmin(beside.span, 0);
    const double high = beside.start + fmax(beside.span, 0);
    const double breaks[] = {low - a, fmin(low, high - a), fmax(low, high - a), high};
    const double shortest = TOUCHING_SHARE * fmin(a, moments->depth);
    const eem_integrand integrand = {
        moments->rules,  {{0, fabs(beside.left) / sqrt(radii)}}, 1, test_size + source_size - 1,
        PARALLEL_DIGITS, beside.left == 0 ? shortest : 0};
    eem_nodes *nodes = &moments->inner;
    nodes->count = 0;
    for (int piece = 0; piece < 3; piece++)
        eem_add_graded_nodes(&integrand, breaks[piece], breaks[piece + 1], nodes);
    const double source_way = copysign(1, beside.span) * way(source);
    for (int node = 0; node < nodes->count; node++) {
        const double shift = nodes->at[node], chord = k == 0 ? shift : 2 * sin(k * shift / 2) / k;
        const double sag = k * chord * chord / 2;
        set_node(moments, node, nodes->weight[node] / (a * fabs(beside.span)),
                 beside.left * beside.left + radii * chord * chord,
                 source_way * (beside.left - sag), -way(test) * (beside.left + radii * sag));
    }
    take_logarithms(moments, nodes->count);

    const int order = (test_size + source_size) / 2, count = test_size * source_size;
    for (int node = 0; node < nodes->count; node++) {
        const double shift = nodes->at[node], from = low - shift > 0 ? low - shift : 0;
        const double overlap = (high - shift < a ? high - shift : a) - from;
        double products[MOST_PRODUCTS], p[EEM_MOST_PANEL_SIZE], q[EEM_MOST_PANEL_SIZE];
        memset(products, 0, (size_t)count * sizeof *products);
        for (int m = 0; m < order; m++) {
            const double x = from + overlap * moments->rules->nodes[order][m];
            const double weight = overlap * moments->rules->weights[order][m];
            polynomials(test, test_size, x / a, p);
            polynomials(source, source_size, (x + shift - beside.start) / beside.span, q);
            for (int i = 0; i < test_size; i++)
                for (int j = 0; j < source_size; j++)
                    products[i * source_size + j] += weight * p[i] * q[j];
        }
        add_node(moments, node, products, count, &moments->pair);
    }
}

static bool run_alongside(const eem_curve *a, const eem_curve *b, const eem_track *test,
                          const eem_track *source, alongside *beside)
{
    const double noise = ROUNDING * (eem_abs(a->from) + eem_abs(b->from) + a->radius);
    const double crossing = fabs(eem_cross(test->heading, source->heading)) * test->length;
    if ((a->radius > 0) != (b->radius > 0) ||
        (a->radius > 0 ? eem_abs(a->center - b->center) : crossing) > noise)
        return false;
    const eem_point at = eem_track_coordinates(test, source->start);
    const bool level = a->radius > 0 ? fabs(a->radius - b->radius) <= noise
                                     : fabs(cimag(at)) <= ROUNDING * fabs(creal(at));
    const double left = level ? 0 : cimag(at);
    const double sense = a->radius > 0 ? test->curvature * source->curvature
                                       : eem_dot(test->heading, source->heading);
    *beside = (alongside){creal(at), copysign(source->length / (1 - test->curvature * left), sense),
                          left};
    const double low = beside->start + fmin(beside->span, 0);
    const double gap = fmax(fmax(low - test->length, -low - fabs(beside->span)), 0);
    return hypot(gap, left) < test->length;
}

void eem_pair_moments(const eem_panel *test, const eem_panel *source, eem_moments *moments)
{
    const eem_point ends[2][2] = {{test->curve.from, test->curve.to},
                                  {source->curve.from, source->curve.to}};
    int nearest = 0;
    double least = INFINITY;
    for (int k = 0; k < 4; k++) {
        const eem_point apart = ends[0][k / 2] - ends[1][k % 2];
        nearest = eem_dot(apart, apart) < least ? k : nearest;
        least = fmin(least, eem_dot(apart, apart));
    }
    const eem_point origin = ends[0][nearest / 2];
    const eem_track one = eem_track_of(&test->curve, nearest / 2, origin);
    const eem_track other = eem_track_of(&source->curve, nearest % 2, origin);
    alongside beside;
    empty(&moments->pair);
    if (run_alongside(&test->curve, &source->curve, &one, &other, &beside))
        integrate_by_shift(&one, test->size, &other, source->size, beside, moments);
    else
        integrate_in_turn(&one, test->size, &other, source->size, moments);
}

void eem_point_moments(eem_point z, const eem_panel *source, eem_moments *moments)
{
    const eem_track track = eem_track_of(&source->curve, false, z);
    integrate_source(0, 0, &track, source->size, moments);
}
