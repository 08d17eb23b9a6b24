#include "geometry/outline.h"

#include <float.h>
#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "geometry/polygon.h"

eem_point eem_to_scaled(const eem_outlines *outlines, eem_point user)
{
    return (user - outlines->origin) / outlines->scale;
}

eem_point eem_to_user(const eem_outlines *outlines, eem_point scaled)
{
    return outlines->origin + scaled * outlines->scale;
}

static double clamp(double x, double limit)
{
    return x < -limit ? -limit : (x > limit ? limit : x);
}

static void stretch(double range[2], double middle, double reach)
{
    if (fabs(middle) > EEM_LONGEST)
        return;
    range[0] = fmin(range[0], middle - reach);
    range[1] = fmax(range[1], middle + reach);
}

/* An end of a layer that sticks out of the shield might as well be infinite. */
static void stretch_over_limits(double range[2], const double limits[2], const double shield[2])
{
    if (limits[0] >= shield[0])
        stretch(range, limits[0], 0);
    if (limits[1] <= shield[1])
        stretch(range, limits[1], 0);
}

static void stretch_over_shape(const eem_shape *shape, double x[2], double y[2])
{
    if (shape->kind == EEM_POLYGON || shape->kind == EEM_STRIP) {
        for (int k = 0; k < shape->points; k++) {
            stretch(x, shape->xy[k], 0);
            stretch(y, shape->xy[shape->points + k], 0);
        }
    } else {
        const double c = fabs(cos(shape->angle)) / 2, s = fabs(sin(shape->angle)) / 2;
        const double *size = shape->size;
        const bool round = shape->kind == EEM_CIRCLE;
        stretch(x, shape->center[0], round ? shape->radius : c * size[0] + s * size[1]);
        stretch(y, shape->center[1], round ? shape->radius : s * size[0] + c * size[1]);
    }
}

static eem_status choose_scale(eem_outlines *outlines, eem_error *error)
{
    const eem_part *parts = outlines->section.parts, *end = parts + outlines->section.count;
    double x[] = {INFINITY, -INFINITY}, y[] = {INFINITY, -INFINITY};
    bool shielded = false;
    for (const eem_part *part = parts; part < end; part++)
        if (part->shape.kind != EEM_LAYER) {
            stretch_over_shape(&part->shape, x, y);
            shielded = shielded || part->role == EEM_SHIELD;
        }
    const double everywhere[] = {-INFINITY, INFINITY};
    for (const eem_part *part = parts; part < end; part++)
        if (part->shape.kind == EEM_LAYER) {
            stretch_over_limits(x, part->shape.x, shielded ? x : everywhere);
            stretch_over_limits(y, part->shape.y, shielded ? y : everywhere);
        }
    if (x[0] > x[1])
        x[0] = x[1] = 0;
    if (y[0] > y[1])
        y[0] = y[1] = 0;
    const double reach = fmax(x[1] - x[0], y[1] - y[0]) / 2;
    const double farthest = fmax(fmax(-x[0], x[1]), fmax(-y[0], y[1]));
    outlines->origin = eem_xy((x[0] + x[1]) / 2, (y[0] + y[1]) / 2);
    /* A power of two, so that scaling rounds nothing. */
    outlines->scale = reach > 1e-290 ? ldexp(1, ilogb(reach) + 1) : fmax(1, farthest);
    outlines->snap = fmax(1e-12, 4 * DBL_EPSILON * farthest / outlines->scale);
    if (outlines->snap > 1e-4)
        return EEM_FAIL(
            error, EEM_BAD_GEOMETRY,
            "the section is %.3g across but %.3g from the origin, so rounding hides its "
            "shape; move it nearer",
            2 * reach, farthest);
    return EEM_OK;
}

/* A rectangle's corners; only the two ends if it has no thickness, and fewer if it has no size. */
static int box_corners(const eem_box *box, double snap, eem_point *corners)
{
    const bool wide = box->right - box->left > 4 * snap, high = box->top - box->bottom > 4 * snap;
    corners[0] = eem_xy(box->left, box->bottom);
    corners[1] = wide ? eem_xy(box->right, box->bottom) : eem_xy(box->left, box->top);
    corners[2] = eem_xy(box->right, box->top);
    corners[3] = eem_xy(box->left, box->top);
    return wide && high ? 4 : (wide || high ? 2 : 1);
}

static int shape_corners(const eem_outlines *outlines, const eem_shape *shape, eem_point *corners)
{
    const double scale = outlines->scale;
    if (shape->kind == EEM_LAYER) {
        const double x = creal(outlines->origin), y = cimag(outlines->origin);
        const eem_box box = {clamp((shape->x[0] - x) / scale, EEM_FRAME),
                             clamp((shape->x[1] - x) / scale, EEM_FRAME),
                             clamp((shape->y[0] - y) / scale, EEM_FRAME),
                             clamp((shape->y[1] - y) / scale, EEM_FRAME)};
        return box_corners(&box, outlines->snap, corners);
    }
    if (shape->kind == EEM_RECT) {
        const double x = shape->size[0] / scale / 2, y = shape->size[1] / scale / 2;
        const eem_point center =
            eem_to_scaled(outlines, eem_xy(shape->center[0], shape->center[1]));
        const eem_point turn = eem_turn(shape->angle);
        const int count = box_corners(&(eem_box){-x, x, -y, y}, outlines->snap, corners);
        for (int k = 0; k < count; k++)
            corners[k] = center + eem_times(turn, corners[k]);
        return count;
    }
    for (int k = 0; k < shape->points; k++)
        corners[k] = eem_to_scaled(outlines, eem_xy(shape->xy[k], shape->xy[shape->points + k]));
    return eem_polygon_tidy(corners, shape->points, outlines->snap);
}

static int circle_curves(const eem_outlines *outlines, const eem_shape *shape, eem_curve *curves)
{
    const eem_point center = eem_to_scaled(outlines, eem_xy(shape->center[0], shape->center[1]));
    const double r = shape->radius / outlines->scale;
    const eem_point spokes[] = {eem_xy(r, 0), eem_xy(0, r), eem_xy(-r, 0), eem_xy(0, -r)};
    for (int k = 0; k < 4; k++)
        curves[k] =
            (eem_curve){center + spokes[k], center + spokes[(k + 1) % 4], center, r, EEM_PI / 2};
    return 4;
}

static eem_box chain_box(const eem_curve *curves, int count, double margin)
{
    eem_box all = EEM_EMPTY_BOX;
    for (int k = 0; k < count; k++)
        all = eem_box_union(all, eem_curve_box(curves + k, margin));
    return all;
}

/* Appends a part's curves. Returns what is wrong with its shape, or NULL. */
static const char *trace(eem_outlines *outlines, int k, eem_point *corners)
{
    const eem_part *part = outlines->section.parts + k;
    const eem_shape *shape = &part->shape;
    eem_outline *outline = outlines->parts + k;
    eem_curve *curves = outlines->curves + outlines->curve_count;
    const bool rounded = shape->kind == EEM_RECT || shape->kind == EEM_POLYGON;
    const double radius = rounded ? shape->radius / outlines->scale : 0, snap = outlines->snap;
    const int count = shape->kind == EEM_CIRCLE ? 4 : shape_corners(outlines, shape, corners);

    *outline = (eem_outline){.first = outlines->curve_count, .closed = count > 2};
    if (count < 3 && shape->kind == EEM_POLYGON)
        return "has no area: its corners lie on one line";
    if (count == 2 && (part->role == EEM_SHIELD || part->role == EEM_DIELECTRIC))
        return "has no area; only a signal or a ground may have no thickness";
    if (shape->kind == EEM_CIRCLE)
        outline->count = circle_curves(outlines, shape, curves);
    else if (count > 2)
        outline->count = eem_polygon_curves(corners, count, radius, snap, curves);
    else if (count == 2 && radius <= 4 * snap)
        curves[outline->count++] = (eem_curve){.from = corners[0], .to = corners[1]};
    if (count >= 2 && outline->count == 0)
        return "has a corner radius too large for its sides";

    outline->box = chain_box(curves, outline->count, snap);
    if (!(fmax(outline->box.right - outline->box.left, outline->box.top - outline->box.bottom) >
          100 * snap))
        return "has no size, or too little to tell from rounding in a section this large";
    outlines->curve_count += outline->count;
    return NULL;
}

static eem_status trace_all(eem_outlines *outlines, eem_point *corners, eem_error *error)
{
    const eem_section *section = &outlines->section;
    for (int k = 0; k < section->count; k++) {
        const char *fault = trace(outlines, k, corners);
        if (fault)
            return EEM_FAIL(error, EEM_BAD_GEOMETRY, "%s %s", eem_part_label(section, k).text,
                            fault);
        const eem_outline *outline = outlines->parts + k;
        eem_point where = 0;
        if (section->parts[k].shape.kind == EEM_POLYGON &&
            eem_chain_meets_itself(outlines->curves + outline->first, outline->count,
                                   outlines->snap, &where)) {
            where = eem_to_user(outlines, where);
            return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                            "the polygon of %s crosses or touches itself at (%g, %g); list its "
                            "corners in order round the outline",
                            eem_part_label(section, k).text, creal(where), cimag(where));
        }
    }
    return EEM_OK;
}

eem_status eem_outlines_build(const eem_section *section, eem_outlines *outlines, eem_error *error)
{
    *outlines = (eem_outlines){.section = *section};
    eem_status status = eem_parts_check(section, error);
    if (status == EEM_OK)
        status = choose_scale(outlines, error);
    if (status != EEM_OK)
        return status;
    size_t sides = 0;
    for (int k = 0; k < section->count; k++) {
        const eem_shape *shape = &section->parts[k].shape;
        sides += shape->kind == EEM_POLYGON ? (size_t)shape->points : 4;
    }
    eem_point *corners = eem_calloc(sides, sizeof *corners);
    outlines->parts = eem_calloc((size_t)section->count, sizeof *outlines->parts);
    outlines->curves = eem_calloc(2 * sides, sizeof *outlines->curves);
    status = corners && outlines->parts && outlines->curves ? trace_all(outlines, corners, error)
                                                            : EEM_NO_MEMORY(error);
    free(corners);
    return status;
}

void eem_outlines_free(eem_outlines *outlines)
{
    free(outlines->parts);
    free(outlines->curves);
    *outlines = (eem_outlines){0};
}

bool eem_part_covers(const eem_outlines *outlines, int part, eem_point z)
{
    const eem_outline *outline = outlines->parts + part;
    /* Nothing changes beyond the finite parts, so a far point is brought inside the frame. */
    z = eem_xy(clamp(creal(z), 0.9 * EEM_FRAME), clamp(cimag(z), 0.9 * EEM_FRAME));
    int winding = 0;
    if (outline->closed && eem_box_holds(&outline->box, z))
        for (int k = 0; k < outline->count; k++)
            winding += eem_curve_winding(outlines->curves + outline->first + k, z);
    return (winding != 0) != (outlines->section.parts[part].role == EEM_SHIELD);
}

int eem_part_at(const eem_outlines *outlines, eem_point z)
{
    int seen = -1;
    for (int k = outlines->section.count - 1; k >= 0; k--) {
        const bool metal = outlines->section.parts[k].role != EEM_DIELECTRIC;
        if ((metal || seen < 0) && eem_part_covers(outlines, k, z)) {
            if (metal)
                return k;
            seen = k;
        }
    }
    return seen;
}
