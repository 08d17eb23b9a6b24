#include "geometry/arrangement.h"

#include <stdlib.h>

#include "base/memory.h"

typedef struct {
    const eem_curve *curve;
    eem_box box;
    int part;
    int ends[2];
} stroke;

typedef struct {
    double u;
    int point;
} stop;

static eem_status add_point(eem_arrangement *arrangement, eem_point z, double snap, int *index,
                            eem_error *error)
{
    for (*index = 0; *index < arrangement->point_count; ++*index) {
        const eem_point apart = arrangement->points[*index] - z;
        if (eem_dot(apart, apart) <= snap * snap)
            return EEM_OK;
    }
    if (*index == EEM_MAX_POINTS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the shapes have more than %d corners and crossings",
                        EEM_MAX_POINTS);
    eem_point *points =
        eem_grow(arrangement->points, *index, &arrangement->point_capacity, sizeof z);
    if (!points)
        return EEM_NO_MEMORY(error);
    arrangement->points = points;
    points[arrangement->point_count++] = z;
    return EEM_OK;
}

static int list_strokes(const eem_outlines *outlines, bool with_dielectrics, stroke *strokes)
{
    int count = 0;
    for (int part = 0; part < outlines->section.count; part++) {
        if (!with_dielectrics && outlines->section.parts[part].role == EEM_DIELECTRIC)
            continue;
        const eem_curve *curve = outlines->curves + outlines->parts[part].first;
        for (int k = 0; k < outlines->parts[part].count; k++, curve++)
            if (!eem_on_frame((curve->from + curve->to) / 2))
                strokes[count++] =
                    (stroke){curve, eem_curve_box(curve, 2 * outlines->snap), part, {0}};
    }
    return count;
}

static eem_status find_points(stroke *strokes, int count, double snap, eem_arrangement *arrangement,
                              eem_error *error)
{
    eem_status status = EEM_OK;
    for (int k = 0; k < 2 * count && status == EEM_OK; k++) {
        stroke *line = strokes + k / 2;
        status = add_point(arrangement, k % 2 ? line->curve->to : line->curve->from, snap,
                           line->ends + k % 2, error);
    }
    for (int i = 0; i < count && status == EEM_OK; i++) {
        for (int j = 0; strokes[j].part < strokes[i].part && status == EEM_OK; j++) {
            if (!eem_boxes_meet(&strokes[i].box, &strokes[j].box))
                continue;
            eem_point found[2];
            const int crossings =
                eem_curve_crossings(strokes[i].curve, strokes[j].curve, snap, found);
            for (int k = 0, index = 0; k < crossings && status == EEM_OK; k++)
                status = add_point(arrangement, found[k], snap, &index, error);
        }
        if (status == EEM_OK)
            status = eem_poll(error);
    }
    return status;
}

static int by_fraction(const void *a, const void *b)
{
    const stop *x = a, *y = b;
    return x->u != y->u ? (x->u > y->u) - (x->u < y->u) : x->point - y->point;
}

static int by_ends(const void *a, const void *b)
{
    const eem_cut *x = a, *y = b;
    if (x->from != y->from || x->to != y->to)
        return x->from != y->from ? x->from - y->from : x->to - y->to;
    if (x->curve.sweep != y->curve.sweep)
        return x->curve.sweep > y->curve.sweep ? 1 : -1;
    return x->part - y->part;
}

static int list_stops(const stroke *line, double snap, const eem_arrangement *arrangement,
                      stop *stops)
{
    int count = 0;
    stops[count++] = (stop){0, line->ends[0]};
    for (int k = 0; k < arrangement->point_count; k++) {
        const eem_point z = arrangement->points[k];
        if (k == line->ends[0] || k == line->ends[1] || !eem_box_holds(&line->box, z))
            continue;
        /* A merged point may sit a snap away from where the curves met. */
        const double u = eem_curve_nearest(line->curve, z);
        if (u > 0 && u < 1 && eem_curve_distance(line->curve, z) <= 2 * snap)
            stops[count++] = (stop){u, k};
    }
    qsort(stops + 1, (size_t)count - 1, sizeof *stops, by_fraction);
    stops[count++] = (stop){1, line->ends[1]};
    return count;
}

static eem_status add_cuts(const stroke *line, const stop *stops, int count,
                           eem_arrangement *arrangement, eem_error *error)
{
    for (int k = 1; k < count; k++) {
        const int from = stops[k - 1].point, to = stops[k].point;
        if (from == to)
            continue;
        eem_curve curve = *line->curve;
        curve.from = arrangement->points[from];
        curve.to = arrangement->points[to];
        curve.sweep *= stops[k].u - stops[k - 1].u;
        if (fabs(curve.sweep) < 1e-14)
            curve.sweep = curve.radius = 0;
        if (arrangement->cut_count == 20 * EEM_MAX_POINTS)
            return EEM_FAIL(error, EEM_TOO_LARGE,
                            "the shapes cut each other into more than %d pieces",
                            arrangement->cut_count);
        eem_cut *cuts = eem_grow(arrangement->cuts, arrangement->cut_count,
                                 &arrangement->cut_capacity, sizeof *cuts);
        if (!cuts)
            return EEM_NO_MEMORY(error);
        arrangement->cuts = cuts;
        cuts[arrangement->cut_count++] =
            from < to ? (eem_cut){curve, from, to, line->part, true}
                      : (eem_cut){eem_curve_reversed(&curve), to, from, line->part, false};
    }
    return EEM_OK;
}

eem_status eem_arrange(const eem_outlines *outlines, bool with_dielectrics,
                       eem_arrangement *arrangement, eem_error *error)
{
    *arrangement = (eem_arrangement){0};
    stroke *strokes = eem_calloc((size_t)outlines->curve_count, sizeof *strokes);
    if (!strokes)
        return EEM_NO_MEMORY(error);
    const int count = list_strokes(outlines, with_dielectrics, strokes);
    eem_status status = find_points(strokes, count, outlines->snap, arrangement, error);
    stop *stops = eem_calloc((size_t)arrangement->point_count + 2, sizeof *stops);
    if (!stops)
        status = EEM_NO_MEMORY(error);
    for (int k = 0; k < count && status == EEM_OK; k++)
        status = add_cuts(strokes + k, stops,
                          list_stops(strokes + k, outlines->snap, arrangement, stops), arrangement,
                          error);
    if (status == EEM_OK && arrangement->cuts)
        qsort(arrangement->cuts, (size_t)arrangement->cut_count, sizeof(eem_cut), by_ends);
    free(stops);
    free(strokes);
    return status;
}

void eem_arrangement_free(eem_arrangement *arrangement)
{
    free(arrangement->points);
    free(arrangement->cuts);
    *arrangement = (eem_arrangement){0};
}
