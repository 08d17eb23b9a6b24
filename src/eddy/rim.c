#include "eddy/rim.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/dense.h"
#include "base/memory.h"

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

typedef struct {
    const eem_side *test, *source;
    double weights[EEM_LAYER_KINDS];
    int count;                /* of products of polynomials */
    size_t places[MOST_ROWS]; /* in a page, for each row of the moments */
} placing;

static void place_pair(const eem_rim *rim, const eem_side *a, const eem_side *b, placing *to)
{
    const double lengths[] = {eem_curve_length(&a->panel->curve),
                              eem_curve_length(&b->panel->curve)};
    const bool swap = lengths[1] < lengths[0];
    to->test = swap ? b : a;
    to->source = swap ? a : b;
    to->weights[EEM_SINGLE_LAYER] = 1 / (2 * EEM_PI);
    to->weights[EEM_SOURCE_DIPOLES] = to->source->sign * lengths[!swap] / (2 * EEM_PI);
    to->weights[EEM_TEST_DIPOLES] = to->test->sign * lengths[swap] / (2 * EEM_PI);
    to->count = to->test->panel->size * to->source->panel->size;
    const size_t n = (size_t)rim->size;
    for (int i = 0, row = 0; i < to->test->panel->size; i++)
        for (int j = 0; j < to->source->panel->size; j++, row++) {
            const size_t own = (size_t)eem_side_index(to->test, i);
            const size_t other = (size_t)eem_side_index(to->source, j);
            to->places[row] = own > other ? own + other * n : other + own * n;
            to->places[to->count + row] = own + other * n;
            to->places[2 * to->count + row] = other + own * n;
        }
}

static void store_still(eem_rim *rim, const placing *to, const eem_moments *moments)
{
    const int stride = moments->bins.count * EEM_BIN_TERMS, size = to->test->panel->size;
    for (int row = to->count; row < EEM_LAYER_KINDS * to->count; row++) {
        double sum = 0;
        for (int bin = moments->pair.first; bin <= moments->pair.last; bin++)
            sum += moments->pair.values[row * stride + bin * EEM_BIN_TERMS];
        rim->still[to->places[row]] = sum * to->weights[row / to->count];
    }
    for (int i = 0; i < size && to->test == to->source; i++)
        rim->still[to->places[i * (size + 1)]] += to->test->sign ? 0.5 : 1;
}

/* `block` has room for every row of the moments at every frequency. */
static void store_pages(eem_rim *rim, const placing *to, const eem_moments *moments,
                        const eem_kernels *kernels, double *block)
{
    const int stride = moments->bins.count * EEM_BIN_TERMS, count = to->count;
    const int first = moments->pair.first * EEM_BIN_TERMS, columns = kernels->columns;
    const int terms = (moments->pair.last + 1) * EEM_BIN_TERMS - first;
    const double *values = moments->pair.values + first;
    const size_t n = (size_t)rim->size;
    eem_multiply('T', 'N', count, columns, terms, to->weights[0], values, stride,
                 kernels->single + first, stride, 0, block, count);
    if (!rim->change) {
        for (int row = 0; row < count; row++)
            rim->single[to->places[row]] = block[row];
        return;
    }
    for (int column = 0; column < columns; column += 2) {
        double complex *page = (double complex *)rim->single + (size_t)column / 2 * n * n;
        const double *part = block + column * count;
        for (int row = 0; row < count; row++)
            page[to->places[row]] = eem_xy(part[row], part[count + row]);
    }
    eem_multiply('T', 'N', 2 * count, columns, terms, 1, values + count * stride, stride,
                 kernels->twin + first, stride, 0, block, 2 * count);
    for (int column = 0; column < columns; column += 2) {
        double complex *page = rim->change + (size_t)column / 2 * n * (n + 1);
        const double *part = block + 2 * column * count;
        for (int row = 0; row < 2 * count; row++)
            page[to->places[count + row]] =
                to->weights[1 + (row >= count)] * eem_xy(part[row], part[2 * count + row]);
    }
}

static eem_status integrate(eem_rim *rim, const eem_kernels *kernels, double depth,
                            const eem_gauss_rules *rules, double accuracy, eem_error *error)
{
    int starved = 0;
#pragma omp parallel reduction(+ : starved)
    {
        eem_moments *moments = eem_moments_new(rules, kernels->bins, accuracy, depth);
        double *block = malloc(MOST_ROWS * (size_t)kernels->columns * sizeof *block);
        starved += !moments || !block;
#pragma omp for schedule(dynamic)
        for (int a = rim->count - 1; a >= 0; a--)
            for (int b = 0; b <= a && moments && block && !eem_interrupted(); b++) {
                placing to;
                place_pair(rim, rim->sides + a, rim->sides + b, &to);
                eem_pair_moments(to.test->panel, to.source->panel, moments);
                store_still(rim, &to, moments);
                store_pages(rim, &to, moments, kernels, block);
            }
        eem_moments_free(moments);
        free(block);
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
