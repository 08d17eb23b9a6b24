#include "geometry/outline.h"

#include <float.h>
#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "geometry/chain.h"
#include "geometry/polygon.h"

/* In scaled units. The least snap is some thousand roundings, which a user's sums may gather; past
 * the largest, fewer than four digits of the shape are left. */
static const double least_snap = 1e-12, largest_snap = 1e-4;
static const double least_reach = 1e-290; /* snaps of a smaller section would underflow */
static const double least_size = 100;     /* in snaps, so that a shape's corners stay apart */

eem_point eem_to_scaled(const eem_outlines *outlines, eem_point user)
{
    return (user - outlines->origin) / outlines->scale;
}

eem_point eem_to_user(const eem_outlines *outlines, eem_point scaled)
{
    return outlines->origin + scaled * outlines->scale;
}

eem_point eem_to_message(const eem_outlines *outlines, eem_point scaled)
{
    const eem_point z = eem_to_user(outlines, scaled);
    const double noise = outlines->snap * outlines->scale;
    return eem_xy(fabs(creal(z)) > noise ? creal(z) : 0, fabs(cimag(z)) > noise ? cimag(z) : 0);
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
        for (int loop = 0; loop <= part->hole_count; loop++)
            if (eem_loop_shape(part, loop)->kind != EEM_LAYER) {
                stretch_over_shape(eem_loop_shape(part, loop), x, y);
                shielded = shielded || part->role == EEM_SHIELD;
            }
    const double everywhere[] = {-INFINITY, INFINITY};
    for (const eem_part *part = parts; part < end; part++)
        for (int loop = 0; loop <= part->hole_count; loop++) {
            const eem_shape *shape = eem_loop_shape(part, loop);
            if (shape->kind != EEM_LAYER)
                continue;
            stretch_over_limits(x, shape->x, shielded ? x : everywhere);
            stretch_over_limits(y, shape->y, shielded ? y : everywhere);
        }
    if (x[0] > x[1])
        x[0] = x[1] = 0;
    if (y[0] > y[1])
        y[0] = y[1] = 0;
    const double reach = fmax(x[1] - x[0], y[1] - y[0]) / 2;
    const double farthest = fmax(fmax(-x[0], x[1]), fmax(-y[0], y[1]));
    outlines->origin = eem_xy((x[0] + x[1]) / 2, (y[0] + y[1]) / 2);
    /* A power of two, so that scaling rounds nothing. */
    outlines->scale = reach > least_reach ? ldexp(1, ilogb(reach) + 1) : fmax(1, farthest);
    outlines->snap = fmax(least_snap, 4 * DBL_EPSILON * farthest / outlines->scale);
    if (outlines->snap > largest_snap)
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

/* Writes a shape's curves after those already traced. Returns what is wrong with it, or NULL. */
static const char *trace(eem_outlines *outlines, const eem_shape *shape, eem_point *corners,
                         eem_outline *loop)
{
    eem_curve *curves = outlines->curves + outlines->curve_count;
    const bool rounded = shape->kind == EEM_RECT || shape->kind == EEM_POLYGON;
    const double radius = rounded ? shape->radius / outlines->scale : 0, snap = outlines->snap;
    const int count = shape->kind == EEM_CIRCLE ? 4 : shape_corners(outlines, shape, corners);

    *loop = (eem_outline){.first = outlines->curve_count, .closed = count > 2};
    if (count < 3 && shape->kind == EEM_POLYGON)
        return "has no area: its corners lie on one line";
    if (shape->kind == EEM_CIRCLE)
        loop->count = circle_curves(outlines, shape, curves);
    else if (count > 2)
        loop->count = eem_polygon_curves(corners, count, radius, snap, curves);
    else if (count == 2 && radius <= 4 * snap)
        curves[loop->count++] = (eem_curve){.from = corners[0], .to = corners[1]};
    if (count >= 2 && loop->count == 0)
        return "has a corner radius too large for its sides";

    loop->box = eem_chain_box(curves, loop->count, snap);
    if (!(fmax(loop->box.right - loop->box.left, loop->box.top - loop->box.bottom) >
          least_size * snap))
        return "has no size, or too little to tell from rounding in a section this large";
    return NULL;
}

/* Where a traced hole fails to lie clear inside the loops before it, if anywhere. */
static bool hole_strays(const eem_outlines *outlines, const eem_outline *part,
                        const eem_outline *hole, eem_point *where)
{
    const eem_curve *before = outlines->curves + part->first, *own = outlines->curves + hole->first;
    if (eem_chains_meet(before, part->count, own, hole->count, outlines->snap, where))
        return true;
    *where = own->from;
    if (eem_chain_winding(before, part->count, *where) == 0)
        return true;
    for (int k = 0; k < part->count; k++) {
        *where = before[k].from;
        if (eem_box_holds(&hole->box, *where) && eem_chain_winding(own, hole->count, *where) != 0)
            return true;
    }
    return false;
}

static eem_status add_loop(eem_outlines *outlines, int k, int number, eem_point *corners,
                           eem_error *error)
{
    const eem_section *section = &outlines->section;
    const eem_part *part = section->parts + k;
    const eem_shape *shape = eem_loop_shape(part, number);
    const char *hole = number > 0 ? "the hole in " : "";
    eem_outline loop;
    const char *fault = trace(outlines, shape, corners, &loop);
    if (!fault && !loop.closed && part->hole_count > 0)
        fault = "has no area, which a hollow shape and its hole both need";
    if (!fault && !loop.closed && (part->role == EEM_SHIELD || part->role == EEM_DIELECTRIC))
        fault = "has no area; only a signal, a ground or floating metal may have no thickness";
    if (fault)
        return EEM_FAIL(error, EEM_BAD_GEOMETRY, "%s%s %s", hole, eem_part_label(section, k).text,
                        fault);

    eem_curve *curves = outlines->curves + loop.first;
    eem_point where = 0;
    if (shape->kind == EEM_POLYGON &&
        eem_chain_meets_itself(curves, loop.count, outlines->snap, &where)) {
        where = eem_to_message(outlines, where);
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the polygon of %s%s crosses or touches itself at (%g, %g); list its "
                        "corners in order round the outline",
                        hole, eem_part_label(section, k).text, creal(where), cimag(where));
    }
    if (number == 0) {
        outlines->parts[k] = loop;
    } else if (hole_strays(outlines, outlines->parts + k, &loop, &where)) {
        where = eem_to_message(outlines, where);
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the hole in %s leaves its shape%s near (%g, %g); a hole must lie inside, "
                        "with a wall all round it",
                        eem_part_label(section, k).text, number > 1 ? " or meets another hole" : "",
                        creal(where), cimag(where));
    } else {
        eem_chain_reverse(curves, loop.count);
        outlines->parts[k].count += loop.count;
    }
    while (outlines->curve_count < loop.first + loop.count)
        outlines->loops[outlines->curve_count++] = number;
    return EEM_OK;
}

static eem_status trace_all(eem_outlines *outlines, eem_point *corners, eem_error *error)
{
    const eem_section *section = &outlines->section;
    eem_status status = EEM_OK;
    for (int k = 0; k < section->count && status == EEM_OK; k++) {
        for (int loop = 0; loop <= section->parts[k].hole_count && status == EEM_OK; loop++)
            status = add_loop(outlines, k, loop, corners, error);
        outlines->parts[k].conductor = eem_conductor_of(section, k);
    }
    return status;
}

eem_status eem_outlines_build(const eem_section *section, eem_outlines *outlines, eem_error *error)
{
    *outlines = (eem_outlines){.section = *section};
    eem_status status = eem_parts_check(section, error);
    if (status == EEM_OK)
        status = choose_scale(outlines, error);
    if (status != EEM_OK)
        return status;
    const size_t sides = eem_side_count(section);
    eem_point *corners = eem_calloc(sides, sizeof *corners);
    outlines->parts = eem_calloc((size_t)section->count, sizeof *outlines->parts);
    outlines->curves = eem_calloc(2 * sides, sizeof *outlines->curves);
    outlines->loops = eem_calloc(2 * sides, sizeof *outlines->loops);
    status = corners && outlines->parts && outlines->curves && outlines->loops
                 ? trace_all(outlines, corners, error)
                 : EEM_NO_MEMORY(error);
    free(corners);
    return status;
}

void eem_outlines_free(eem_outlines *outlines)
{
    free(outlines->parts);
    free(outlines->curves);
    free(outlines->loops);
    *outlines = (eem_outlines){0};
}

bool eem_part_covers(const eem_outlines *outlines, int part, eem_point z)
{
    const eem_outline *outline = outlines->parts + part;
    /* Nothing changes beyond the finite parts, so a far point is brought inside the frame. */
    z = eem_xy(clamp(creal(z), 0.9 * EEM_FRAME), clamp(cimag(z), 0.9 * EEM_FRAME));
    const bool inside =
        outline->closed && eem_box_holds(&outline->box, z) &&
        eem_chain_winding(outlines->curves + outline->first, outline->count, z) != 0;
    return inside != (outlines->section.parts[part].role == EEM_SHIELD);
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
