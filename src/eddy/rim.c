#include "eddy/rim.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/dense.h"
#include "base/memory.h"
#include "metal/mirror.h"

enum { MOST_ROWS = EEM_LAYER_KINDS * EEM_MOST_PANEL_SIZE * EEM_MOST_PANEL_SIZE };

static void measure_distances(eem_rim *rim)
{
    eem_box box = EEM_EMPTY_BOX;
    double least = INFINITY;
    for (const eem_side *a = rim->sides; a < rim->sides + rim->count; a++) {
        box = eem_box_union(box, eem_curve_box(&a->panel->curve, 0));
        for (const eem_side *b = rim->sides; b <= a; b++)
            for (int k = 0; k < 4; k++) {
                const eem_point apart = (k / 2 ? a->panel->curve.to : a->panel->curve.from) -
                                        (k % 2 ? b->panel->curve.to : b->panel->curve.from);
                const double square = eem_dot(apart, apart);
                least = square > 0 && square < least ? square : least;
            }
    }
    box.left = rim->region->parity ? -box.right : box.left;
    rim->finest = sqrt(least);
    rim->widest = hypot(box.right - box.left, box.top - box.bottom);
}

eem_status eem_rim_start(const eem_layout *layout, const eem_panels *panels, int region,
                         eem_rim *rim, eem_error *error)
{
    *rim = (eem_rim){.region = layout->regions + region,
                     .sides = eem_calloc((size_t)panels->count, sizeof *rim->sides)};
    if (!rim->sides)
        return EEM_NO_MEMORY(error);
    for (const eem_panel *panel = panels->panels; panel < panels->panels + panels->count; panel++) {
        const bool left = panel->face->region[0] == region,
                   right = panel->face->region[1] == region;
        if (left || right) {
            rim->sides[rim->count++] = (eem_side){panel, left - right, rim->lower, 0};
            rim->lower += panel->size - 1;
        }
    }
    rim->size = rim->lower;
    for (int k = 0; k < rim->count; k++)
        rim->sides[k].top = rim->size++;
    measure_distances(rim);
    return EEM_OK;
}

static void free_pages(eem_rim *rim)
{
    free(rim->single);
    free(rim->change);
    free(rim->still);
    rim->single = rim->still = NULL;
    rim->change = NULL;
}

void eem_rim_free(eem_rim *rim)
{
    free_pages(rim);
    free(rim->sides);
    *rim = (eem_rim){0};
}

/* The integrals over a pair of panels: for each kind of layer, a row for each product of their
 * polynomials. */
typedef struct {
    const eem_side *test, *source;
    int count; /* of products */
    double still[MOST_ROWS];
    double *columns; /* as the kernels have them */
} block;

/* Adds `share` of a source, which has the region on the side that `sign` tells. */
static void add_source(const eem_panel *source, int sign, double share, const eem_kernels *kernels,
                       eem_moments *moments, block *sum)
{
    const eem_panel *test = sum->test->panel;
    eem_pair_moments(test, source, moments);
    const double weights[] = {1, sign * eem_curve_length(&source->curve),
                              sum->test->sign * eem_curve_length(&test->curve)};
    const int stride = moments->bins.count * EEM_BIN_TERMS, count = sum->count;
    const int first = moments->pair.first * EEM_BIN_TERMS;
    const int terms = (moments->pair.last + 1) * EEM_BIN_TERMS - first;
    const double before = source == sum->source->panel ? 0 : 1;
    for (int kind = 0; kind < EEM_LAYER_KINDS; kind++) {
        const double weight = share * weights[kind] / (2 * EEM_PI);
        const double *values = moments->pair.values + kind * count * stride + first;
        for (int row = 0; row < count; row++) {
            double total = 0;
            for (int term = 0; term < terms; term += EEM_BIN_TERMS)
                total += values[row * stride + term];
            sum->still[kind * count + row] += weight * total;
        }
        if (kind == EEM_SINGLE_LAYER || kernels->columns > 1)
            eem_multiply('T', 'N', count, kernels->columns, terms, weight, values, stride,
                         (kind == EEM_SINGLE_LAYER ? kernels->single : kernels->twin) + first,
                         stride, before, sum->columns + kind * count, EEM_LAYER_KINDS * count);
    }
}

static void store(eem_rim *rim, const block *sum, int columns)
{
    const size_t n = (size_t)rim->size;
    const int count = sum->count, rows = EEM_LAYER_KINDS * count;
    size_t places[MOST_ROWS] = {0};
    for (int i = 0, row = 0; i < sum->test->panel->size; i++)
        for (int j = 0; j < sum->source->panel->size; j++, row++) {
            const size_t own = (size_t)eem_side_index(sum->test, i);
            const size_t other = (size_t)eem_side_index(sum->source, j);
            const double jump = own != other ? 0 : (sum->test->sign ? 0.5 : 1);
            places[row] = own > other ? own + other * n : other + own * n;
            rim->still[places[count + row] = own + other * n] = sum->still[count + row] + jump;
            rim->still[places[2 * count + row] = other + own * n] =
                sum->still[2 * count + row] + jump;
        }
    for (int row = 0; row < count && !rim->change; row++)
        rim->single[places[row]] = sum->columns[row];
    for (size_t page = 0; page < (size_t)columns / 2 && rim->change; page++) {
        double complex *single = (double complex *)rim->single + page * n * n;
        double complex *change = rim->change + page * n * (n + 1);
        const double *real = sum->columns + 2 * page * (size_t)rows, *imaginary = real + rows;
        for (int row = 0; row < count; row++)
            single[places[row]] = eem_xy(real[row], imaginary[row]);
        for (int row = count; row < rows; row++)
            change[places[row]] = eem_xy(real[row], imaginary[row]);
    }
}

static void integrate_pair(eem_rim *rim, const eem_side *a, const eem_side *b,
                           const eem_kernels *kernels, eem_moments *moments, double *columns)
{
    const bool swap = eem_curve_length(&b->panel->curve) < eem_curve_length(&a->panel->curve);
    block sum = {swap ? b : a, swap ? a : b, a->panel->size * b->panel->size, {0}, columns};
    add_source(sum.source->panel, sum.source->sign, 1, kernels, moments, &sum);
    if (rim->region->parity) {
        eem_panel image = *sum.source->panel;
        image.curve = eem_curve_image(&image.curve);
        add_source(&image, -sum.source->sign, rim->region->parity, kernels, moments, &sum);
    }
    store(rim, &sum, kernels->columns);
}

static eem_status integrate(eem_rim *rim, const eem_kernels *kernels, double depth,
                            const eem_gauss_rules *rules, double accuracy, eem_error *error)
{
    int starved = 0;
#pragma omp parallel reduction(+ : starved)
    {
        eem_moments *moments = eem_moments_new(rules, kernels->bins, accuracy, depth);
        double *columns = malloc(MOST_ROWS * (size_t)kernels->columns * sizeof *columns);
        starved += !moments || !columns;
#pragma omp for schedule(dynamic)
        for (int a = rim->count - 1; a >= 0; a--)
            for (int b = 0; b <= a && moments && columns && !eem_interrupted(); b++)
                integrate_pair(rim, rim->sides + a, rim->sides + b, kernels, moments, columns);
        eem_moments_free(moments);
        free(columns);
    }
    return starved ? EEM_NO_MEMORY(error) : eem_poll(error);
}

eem_status eem_rim_kernels(const eem_rim *rim, const double *omegas, int count, double accuracy,
                           eem_kernels *kernels, double *depth, eem_error *error)
{
    *depth = INFINITY;
    for (int k = 0; k < count && rim->region->conductor != EEM_NO_CONDUCTOR; k++)
        *depth = fmin(*depth, eem_depth(rim->region, omegas[k]));
    return eem_kernels_build(rim->region, omegas, count, fmin(rim->finest, *depth), rim->widest,
                             accuracy, kernels, error);
}

eem_status eem_rim_assemble(eem_rim *rim, const double *omegas, int count,
                            const eem_gauss_rules *rules, double accuracy, eem_error *error)
{
    const size_t n = (size_t)rim->size, pages = (size_t)count;
    const bool metal = rim->region->conductor != EEM_NO_CONDUCTOR;
    free_pages(rim);
    eem_kernels kernels;
    double depth = 0, *change = NULL;
    eem_status status = eem_rim_kernels(rim, omegas, count, accuracy, &kernels, &depth, error);
    if (status == EEM_OK)
        status = eem_new_matrix(n, n * (size_t)kernels.columns, &rim->single, error);
    if (status == EEM_OK)
        status = eem_new_matrix(n, n, &rim->still, error);
    if (status == EEM_OK && metal)
        status = eem_new_matrix(2 * n, (n + 1) * pages, &change, error);
    rim->change = (double complex *)change;
    if (status == EEM_OK)
        status = integrate(rim, &kernels, depth, rules, accuracy, error);
    eem_kernels_free(&kernels);
    return status;
}
