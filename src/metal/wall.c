#include "metal/wall.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "geometry/polygon.h"

typedef struct {
    eem_point through, along;
} line;

static bool endless(double end)
{
    return fabs(end) > EEM_LONGEST;
}

/* Returns whether the range had exactly one end. */
static bool close_range(double range[2], double wall)
{
    if (endless(range[0]) == endless(range[1]))
        return false;
    if (endless(range[0]))
        range[0] = range[1] - wall;
    else
        range[1] = range[0] + wall;
    return true;
}

static void thin_half_space(eem_shape *layer, double wall)
{
    if (!close_range(layer->y, wall) && endless(layer->y[0]))
        close_range(layer->x, wall);
}

static eem_point meeting(const line *a, const line *b)
{
    const double sine = eem_cross(a->along, b->along);
    if (fabs(sine) < 1e-12)
        return b->through;
    return a->through + a->along * (eem_cross(b->through - a->through, b->along) / sine);
}

/* The first side that moving out has turned round, or that faces its neighbour; else -1. */
static int swallowed_side(const line *sides, int count)
{
    for (int k = 0; k < count; k++) {
        const line *before = sides + (k + count - 1) % count, *after = sides + (k + 1) % count;
        if (eem_abs(sides[k].along + after->along) < 1e-9 ||
            eem_dot(meeting(sides + k, after) - meeting(before, sides + k), sides[k].along) <= 0)
            return k;
    }
    return -1;
}

/* Moves every side out by `wall`, keeping the corners sharp. A notch narrower than two walls
 * fills up. */
static eem_status widen_polygon(eem_shape *shape, double wall, double *xy, eem_error *error)
{
    eem_point *corners = eem_calloc((size_t)shape->points, sizeof *corners);
    line *sides = eem_calloc((size_t)shape->points, sizeof *sides);
    if (corners && sides) {
        double size = 0;
        for (int k = 0; k < shape->points; k++) {
            corners[k] = eem_xy(shape->xy[k], shape->xy[shape->points + k]);
            size = fmax(size, eem_abs(corners[k] - corners[0]));
        }
        int count = eem_polygon_tidy(corners, shape->points, 1e-12 * size);
        for (int k = 0; k < count; k++) {
            const eem_point chord = corners[(k + 1) % count] - corners[k];
            const eem_point along = chord / eem_abs(chord);
            sides[k] = (line){corners[k] + wall * eem_xy(cimag(along), -creal(along)), along};
        }
        for (int gone = 0; count > 3 && (gone = swallowed_side(sides, count)) >= 0;)
            memmove(sides + gone, sides + gone + 1, (size_t)(--count - gone) * sizeof *sides);
        for (int k = 0; k < count; k++) {
            const eem_point z = meeting(sides + (k + count - 1) % count, sides + k);
            xy[k] = creal(z);
            xy[count + k] = cimag(z);
        }
        shape->xy = xy;
        shape->points = count;
    }
    const eem_status status = corners && sides ? EEM_OK : EEM_NO_MEMORY(error);
    free(corners);
    free(sides);
    return status;
}

static eem_status add_outsides(eem_walled *walled, double wall, eem_error *error)
{
    double *xy = walled->corners;
    for (int k = 0; k < walled->metal_count; k++) {
        const eem_part *shield = walled->parts + k;
        if (shield->role != EEM_SHIELD || isinf(shield->sigma))
            continue;
        eem_part *outside = walled->parts + walled->count++;
        *outside = *shield;
        outside->hole_count = 0;
        outside->continues = false;
        outside->name = "the outside of the shield's wall";
        eem_shape *shape = &outside->shape;
        shape->radius += shape->radius > 0 ? wall : 0;
        for (int end = 0; end < 2; end++) {
            shape->size[end] += 2 * wall;
            shape->x[end] += end ? wall : -wall;
            shape->y[end] += end ? wall : -wall;
        }
        if (shape->kind == EEM_POLYGON) {
            const eem_status status = widen_polygon(shape, wall, xy, error);
            if (status != EEM_OK)
                return status;
            xy += 2 * shape->points;
        }
    }
    return EEM_OK;
}

eem_status eem_walled_build(const eem_section *section, double wall, eem_walled *walled,
                            eem_error *error)
{
    *walled = (eem_walled){.parts = eem_calloc(2 * (size_t)section->count, sizeof(eem_part)),
                           .corners = eem_calloc(2 * eem_side_count(section), sizeof(double))};
    if (!walled->parts || !walled->corners)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < section->count; k++)
        if (section->parts[k].role != EEM_DIELECTRIC && section->parts[k].role != EEM_SHIELD)
            walled->parts[walled->count++] = section->parts[k];
    const int before_shields = walled->count;
    for (int k = 0; k < section->count; k++)
        if (section->parts[k].role == EEM_SHIELD)
            walled->parts[walled->count++] = section->parts[k];
    walled->metal_count = walled->count;
    if (endless(4 * wall))
        return EEM_OK;
    if (walled->count > before_shields)
        return add_outsides(walled, wall, error);
    for (eem_part *part = walled->parts; part < walled->parts + walled->count; part++)
        if (part->shape.kind == EEM_LAYER && isfinite(part->sigma))
            thin_half_space(&part->shape, wall);
    return EEM_OK;
}

void eem_walled_free(eem_walled *walled)
{
    free(walled->parts);
    free(walled->corners);
    *walled = (eem_walled){0};
}
