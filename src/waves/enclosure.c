#include "waves/enclosure.h"

#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/memory.h"

typedef struct {
    double along; /* the way round the box from its lower left corner */
    int vertex;
    int filling; /* from here on; not known at a corner */
} stop;

static double way_round(eem_point z)
{
    const double x = creal(z), y = cimag(z), f = EEM_FRAME;
    return y == -f ? x + f : x == f ? y + 3 * f : y == f ? 5 * f - x : 7 * f - y;
}

static int by_way_round(const void *first, const void *second)
{
    const stop *a = first, *b = second;
    return (a->along > b->along) - (a->along < b->along);
}

static eem_point square_over(double low, double high)
{
    return low <= high ? eem_xy((low + high) / 2, (high - low) / 2) : 0;
}

eem_square eem_finite_square(const eem_boundary *boundary)
{
    eem_box box = EEM_EMPTY_BOX;
    for (const eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count;
         edge++) {
        const eem_point ends[] = {edge->curve.from, edge->curve.to};
        if (edge->curve.radius > 0)
            box = eem_box_union(box, eem_curve_box(&edge->curve, 0));
        for (int k = 0; k < 2; k++) {
            const double x = creal(ends[k]), y = cimag(ends[k]);
            if (fabs(x) != EEM_FRAME)
                box = eem_box_union(box, (eem_box){x, x, INFINITY, -INFINITY});
            if (fabs(y) != EEM_FRAME)
                box = eem_box_union(box, (eem_box){INFINITY, -INFINITY, y, y});
        }
    }
    const eem_point x = square_over(box.left, box.right), y = square_over(box.bottom, box.top);
    return (eem_square){eem_xy(creal(x), creal(y)), fmax(cimag(x), cimag(y))};
}

eem_box eem_signals_box(const eem_boundary *boundary)
{
    eem_box box = EEM_EMPTY_BOX;
    for (int e = 0; e < boundary->edge_count; e++)
        if (boundary->edges[e].conductor >= 0)
            box = eem_box_union(box, eem_curve_box(&boundary->edges[e].curve, 0));
    return box;
}

/* What lay on the frame stays there. */
static eem_point shrunk(eem_point z, eem_point center, double factor)
{
    const eem_point moved = factor * (z - center);
    return eem_xy(fabs(creal(z)) == EEM_FRAME ? creal(z) : creal(moved),
                  fabs(cimag(z)) == EEM_FRAME ? cimag(z) : cimag(moved));
}

/* Shrinks the boundary, and lists where its endless edges meet the box. */
static int shrink(eem_boundary *boundary, double core, stop *stops, bool *grounded)
{
    const eem_square square = eem_finite_square(boundary);
    const eem_point center = square.center;
    const double factor = core / square.half;
    int count = 0;
    boundary->outlines.origin = eem_to_user(&boundary->outlines, center);
    boundary->outlines.scale /= factor;
    for (int v = 0; v < boundary->vertex_count; v++)
        boundary->vertices[v].at = shrunk(boundary->vertices[v].at, center, factor);
    for (eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count; edge++) {
        edge->curve = (eem_curve){
            shrunk(edge->curve.from, center, factor), shrunk(edge->curve.to, center, factor),
            factor * (edge->curve.center - center), factor * edge->curve.radius, edge->curve.sweep};
        for (int end = 0; end < 2; end++) {
            const int v = end ? edge->to : edge->from;
            if (!boundary->vertices[v].endless)
                continue;
            stops[count++] =
                (stop){way_round(boundary->vertices[v].at), v, end ? edge->left : edge->right};
            *grounded = *grounded || edge->conductor != EEM_INTERFACE;
        }
    }
    return count;
}

/* What fills the far distance where no edge is endless. */
static int background(const eem_outlines *outlines)
{
    const int part = eem_part_at(outlines, eem_xy(EEM_FRAME, EEM_FRAME));
    const bool metal = part >= 0 && outlines->section.parts[part].role != EEM_DIELECTRIC;
    return metal ? EEM_IN_METAL : part;
}

static void add_box(eem_boundary *boundary, stop *stops, int count, bool grounded)
{
    const int first_corner = boundary->vertex_count;
    for (int k = 0; k < 4; k++) {
        const eem_point at = EEM_FRAME * eem_xy(k % 2 ? 1 : -1, k / 2 ? 1 : -1);
        stops[count++] = (stop){way_round(at), boundary->vertex_count, 0};
        boundary->vertices[boundary->vertex_count++] =
            (eem_vertex){.at = at, .exponent = 2, .next_exponent = 4, .smooth = true};
    }
    qsort(stops, (size_t)count, sizeof *stops, by_way_round);
    int filling = background(&boundary->outlines);
    for (int k = 0; k < 2 * count; k++) {
        const int from = stops[k % count].vertex, to = stops[(k + 1) % count].vertex;
        if (from < first_corner)
            filling = stops[k % count].filling;
        if (k >= count)
            boundary->edges[boundary->edge_count++] = (eem_edge){
                .curve = {.from = boundary->vertices[from].at, .to = boundary->vertices[to].at},
                .from = from,
                .to = to,
                .left = filling,
                .right = EEM_IN_METAL,
                .conductor = grounded ? EEM_GROUNDED : EEM_MAGNETIC,
                .part = -1};
    }
}

eem_status eem_enclose(const eem_boundary *open, double room, eem_enclosure *enclosure,
                       eem_error *error)
{
    const size_t vertices = (size_t)open->vertex_count, edges = (size_t)open->edge_count;
    *enclosure = (eem_enclosure){*open, open->edge_count, EEM_FRAME / room};
    eem_boundary *boundary = &enclosure->boundary;
    boundary->vertices = eem_calloc(vertices + 4, sizeof *boundary->vertices);
    boundary->edges = eem_calloc(edges + vertices + 4, sizeof *boundary->edges);
    stop *stops = eem_calloc(vertices + 4, sizeof *stops);
    const bool allocated = boundary->vertices && boundary->edges && stops;
    if (allocated) {
        memcpy(boundary->vertices, open->vertices, vertices * sizeof *open->vertices);
        memcpy(boundary->edges, open->edges, edges * sizeof *open->edges);
        bool grounded = false;
        const int count = shrink(boundary, enclosure->core, stops, &grounded);
        add_box(boundary, stops, count, grounded);
    }
    free(stops);
    return allocated ? EEM_OK : EEM_NO_MEMORY(error);
}

void eem_enclosure_free(eem_enclosure *enclosure)
{
    free(enclosure->boundary.vertices);
    free(enclosure->boundary.edges);
    *enclosure = (eem_enclosure){0};
}

/* What ends a box edge at a vertex: metal, an interface, or a corner of the box (EEM_MAGNETIC). */
static int ended_by(const eem_enclosure *enclosure, int vertex)
{
    for (int e = 0; e < enclosure->first_box_edge; e++) {
        const eem_edge *edge = enclosure->boundary.edges + e;
        if (edge->from == vertex || edge->to == vertex)
            return edge->conductor;
    }
    return EEM_MAGNETIC;
}

eem_plates eem_find_plates(const eem_enclosure *enclosure, const eem_complex *er)
{
    eem_plates plates = {.all_round = true};
    double gap = 0, in_series = 0;
    for (int e = enclosure->first_box_edge; e < enclosure->boundary.edge_count; e++) {
        const eem_edge *edge = enclosure->boundary.edges + e;
        if (edge->left == EEM_IN_METAL)
            continue;
        const int start = ended_by(enclosure, edge->from), end = ended_by(enclosure, edge->to);
        if (start != EEM_INTERFACE)
            gap = in_series = start == EEM_GROUNDED ? 0 : INFINITY;
        gap += eem_curve_length(&edge->curve);
        in_series +=
            eem_curve_length(&edge->curve) / (er ? creal(eem_filling_er(er, edge->left)) : 1);
        plates.all_round = plates.all_round && start != EEM_MAGNETIC && end != EEM_MAGNETIC;
        if (end == EEM_GROUNDED && isfinite(gap) && gap > plates.gap) {
            plates.gap = gap;
            plates.eeff = gap / in_series;
        }
    }
    plates.all_round = plates.all_round && plates.gap > 0;
    return plates;
}

/* A wave's field along the layers, and its slope across them times the weight. */
typedef struct {
    double value, flux;
} profile;

/* Carries a profile through a layer in which value'' = -square value; false if it has a zero. */
static bool cross_layer(profile *wave, double square, double weight, double thickness)
{
    const double phase = sqrt(fabs(square)) * thickness;
    const double even = square > 0 ? cos(phase) : 1; /* a decaying one is scaled by 1 / cosh */
    const double odd =
        thickness * (phase == 0 ? 1 : (square > 0 ? sin(phase) : tanh(phase)) / phase);
    *wave = (profile){even * wave->value + odd * wave->flux / weight,
                      even * wave->flux - square * odd * weight * wave->value};
    return wave->value > 0 && (square <= 0 || phase < EEM_PI);
}

/* By Sturm's theorem a stack of layers has a slower wave just if the profile with this eeff, which
 * suits the stack's one end, comes to zero or turns too far for the other. */
static bool has_slower_wave(const eem_enclosure *enclosure, const eem_complex *er, double k,
                            double eeff, bool magnetic)
{
    profile wave = {0};
    for (int e = enclosure->first_box_edge; e < enclosure->boundary.edge_count; e++) {
        const eem_edge *edge = enclosure->boundary.edges + e;
        if (edge->left == EEM_IN_METAL)
            continue;
        const double own = creal(eem_filling_er(er, edge->left)), square = k * k * (own - eeff);
        const double weight = magnetic ? 1 / own : 1, decay = weight * sqrt(fabs(square));
        const int start = ended_by(enclosure, edge->from), end = ended_by(enclosure, edge->to);
        const bool endless = start == EEM_MAGNETIC || end == EEM_MAGNETIC;
        if (start == EEM_GROUNDED)
            wave = (profile){magnetic, !magnetic};
        if (start == EEM_MAGNETIC)
            wave = (profile){1, decay};
        if (endless ? square > 0
                    : !cross_layer(&wave, square, weight, eem_curve_length(&edge->curve)))
            return true;
        if (end == EEM_MAGNETIC ? wave.flux + decay * wave.value < 0
                                : end == EEM_GROUNDED && magnetic && wave.flux < 0)
            return true;
    }
    return false;
}

bool eem_is_bound(const eem_enclosure *enclosure, const eem_complex *er, double k, double eeff)
{
    return !has_slower_wave(enclosure, er, k, eeff, true) &&
           !has_slower_wave(enclosure, er, k, eeff, false);
}
