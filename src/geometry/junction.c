/* Near a vertex the potential is r^exponent f(angle), with f a sinusoid in each wedge of
 * dielectric, f and er f' continuous from wedge to wedge, and f zero on metal. */
#include "geometry/junction.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"

static const double highest_exponent = 64; /* as good as smooth */

/* An edge as it leaves a vertex, and the wedge counter-clockwise from it. */
typedef struct {
    eem_curve curve;
    int vertex, left, right;
    bool metal;
    double heading; /* of the tangent */
    double bearing; /* of a point a little way along, which orders tangent edges too */
    double angle, er;
} spoke;

typedef struct {
    const spoke *spokes;
    int count;        /* round the vertex */
    int first, width; /* the wedges in this sector */
} sector;

static const spoke *wedge(const sector *part, int k)
{
    return part->spokes + (part->first + k) % part->count;
}

/* Pruefer's phase across the sector, from f = 0. It grows with the exponent. */
static double phase(const sector *part, double exponent)
{
    double turned = exponent * wedge(part, 0)->angle;
    for (int k = 1; k < part->width; k++) {
        const double whole = EEM_PI * round(turned / EEM_PI);
        turned = whole + atan(tan(turned - whole) * wedge(part, k)->er / wedge(part, k - 1)->er);
        turned += exponent * wedge(part, k)->angle;
    }
    return turned;
}

/* The trace, less 2, of the map that carries (f, er f') once round: zero where f is periodic. */
static double mismatch(const sector *ring, double exponent)
{
    double f[] = {1, 0}, flux[] = {0, 1};
    for (int k = 0; k < ring->width; k++) {
        const double c = cos(exponent * wedge(ring, k)->angle), er = wedge(ring, k)->er;
        const double s = sin(exponent * wedge(ring, k)->angle);
        for (int j = 0; j < 2; j++) {
            const double next = c * f[j] + s * flux[j] / er;
            flux[j] = c * flux[j] - s * er * f[j];
            f[j] = next;
        }
    }
    return f[0] + flux[1] - 2;
}

static double bisect(double (*rising)(const sector *, double), const sector *part, double target,
                     double low, double high)
{
    for (int step = 0; step < 48; step++) {
        const double middle = (low + high) / 2;
        *(rising(part, middle) < target ? &low : &high) = middle;
    }
    return high;
}

/* The exponent whose f has `lobes` lobes between metal faces. */
static double between_metal(const sector *part, int lobes)
{
    if (part->width == 1)
        return lobes * EEM_PI / fmax(wedge(part, 0)->angle, lobes * EEM_PI / highest_exponent);
    return bisect(phase, part, lobes * EEM_PI, 0, highest_exponent);
}

static bool is_whole(double exponent)
{
    return exponent > 0.5 && fabs(exponent - round(exponent)) < 1e-7;
}

static void record(eem_vertex *vertex, double exponent)
{
    if (is_whole(exponent))
        exponent = round(exponent);
    else
        vertex->smooth = false;
    if (exponent < vertex->exponent) {
        vertex->next_exponent = vertex->exponent;
        vertex->exponent = exponent;
    } else {
        vertex->next_exponent = fmin(vertex->next_exponent, exponent);
    }
}

static void find_exponents(const spoke *spokes, int count, eem_vertex *vertex)
{
    bool has_metal = false;
    for (int k = 0; k < count; k++) {
        has_metal = has_metal || spokes[k].metal;
        vertex->smooth = vertex->smooth && spokes[k].curve.radius == 0;
        if (!spokes[k].metal || spokes[k].left == EEM_IN_METAL)
            continue;
        sector part = {spokes, count, k, 1};
        while (!wedge(&part, part.width)->metal)
            part.width++;
        record(vertex, between_metal(&part, 1));
        record(vertex, between_metal(&part, 2));
    }
    if (has_metal)
        return;
    /* Periodic exponents interlace with those of the ring cut by a metal sheet. */
    const sector ring = {spokes, count, 0, count};
    const double second = between_metal(&ring, 2);
    record(vertex, bisect(mismatch, &ring, -1e-14, between_metal(&ring, 1), second));
    record(vertex, second);
}

static int by_vertex_and_bearing(const void *a, const void *b)
{
    const spoke *x = a, *y = b;
    return x->vertex != y->vertex ? x->vertex - y->vertex
                                  : (x->bearing > y->bearing) - (x->bearing < y->bearing);
}

/* Sorts one vertex's spokes counter-clockwise and measures the wedges; false if they disagree. */
static bool measure_wedges(const eem_boundary *boundary, spoke *spokes, int count)
{
    double reach = INFINITY;
    for (int k = 0; k < count; k++)
        reach = fmin(reach, eem_abs(spokes[k].curve.to - spokes[k].curve.from) / 2);
    for (spoke *s = spokes; s < spokes + count; s++) {
        const double bend = eem_curve_bend(&s->curve, reach);
        s->bearing = remainder(carg(eem_curve_tangent(&s->curve, 0)) + bend, 2 * EEM_PI);
        s->heading = s->bearing - bend;
    }
    qsort(spokes, (size_t)count, sizeof *spokes, by_vertex_and_bearing);
    for (int k = 0; k < count; k++) {
        const spoke *next = spokes + (k + 1) % count;
        if (spokes[k].left != next->right)
            return false;
        spokes[k].angle =
            fmax(0, next->heading - spokes[k].heading + (k + 1 == count) * 2 * EEM_PI);
        spokes[k].er = eem_permittivity(boundary, spokes[k].left);
    }
    return true;
}

static bool analyse(const eem_boundary *boundary, spoke *spokes, int count, eem_vertex *vertex)
{
    vertex->exponent = 1;
    vertex->next_exponent = 2;
    vertex->smooth = true;
    if (vertex->endless)
        return count == 1;
    if (!measure_wedges(boundary, spokes, count))
        return false;
    const eem_curve arriving = eem_curve_reversed(&spokes->curve);
    if (count == 2 && spokes[0].metal == spokes[1].metal &&
        eem_curve_continues(&arriving, &spokes[1].curve, boundary->outlines.snap))
        return true;
    vertex->exponent = vertex->next_exponent = highest_exponent;
    find_exponents(spokes, count, vertex);
    return true;
}

eem_status eem_analyse_junctions(eem_boundary *boundary, eem_error *error)
{
    const int total = 2 * boundary->edge_count;
    spoke *spokes = eem_calloc((size_t)total, sizeof *spokes);
    if (!spokes)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < total; k++) {
        const eem_edge *edge = boundary->edges + k / 2;
        const bool back = k % 2;
        spokes[k] = (spoke){.curve = back ? eem_curve_reversed(&edge->curve) : edge->curve,
                            .vertex = back ? edge->to : edge->from,
                            .left = back ? edge->right : edge->left,
                            .right = back ? edge->left : edge->right,
                            .metal = edge->conductor != EEM_INTERFACE};
    }
    qsort(spokes, (size_t)total, sizeof *spokes, by_vertex_and_bearing);
    eem_status status = EEM_OK;
    for (int first = 0, count = 1; first < total && status == EEM_OK; first += count) {
        for (count = 1;
             first + count < total && spokes[first + count].vertex == spokes[first].vertex;)
            count++;
        eem_vertex *vertex = boundary->vertices + spokes[first].vertex;
        const eem_point z = eem_to_user(&boundary->outlines, vertex->at);
        if (!analyse(boundary, spokes + first, count, vertex))
            status =
                EEM_FAIL(error, EEM_BAD_GEOMETRY,
                         "near (%g, %g), outlines miss each other by little more than rounding; "
                         "make them meet exactly or move them apart",
                         creal(z), cimag(z));
    }
    free(spokes);
    return status;
}
