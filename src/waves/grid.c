#include "waves/grid.h"

#include <stdlib.h>

#include "base/memory.h"

/* Each level leaves this share of the last one's energy in the triangles at a corner. With the
 * higher degree, that cuts the error by about ten. */
static const double corner_gain = 0.25;
/* Lossy metal starts from this share of an edge, so that the current is sound on most of it. */
static const double edge_share = 0.45;
static const double least_corner = 1e-7; /* of its first size, however strong the singularity */
static const double tip_offset = 0.05; /* of the wanted size: a point in the triangle at the tip */

/* A triangle may span this many radians of the fastest change in its filling, or else this many
 * times its distance from where the field is made. Both fall once the degree can rise no more. */
static const double longest_phase = 2.5, widest_view = 4, late_gain = 0.6;
static const double longest_share = 1.5; /* of the section: its static field changes within that */
static const double finest_share = 0.02; /* of the section: a skin is not resolved all along it */

/* The box's effect falls as the square of its size, but only as its size between two plates. */
enum {
    FIRST_ROOM_BITS = 3,
    MOST_ROOM_BITS = 15,
    LATE_LEVEL = 4 /* a larger box is then slow to converge */
};

/* A mode whose eeff is this near to that of the wave between two plates mixes with it, and spreads
 * sideways for many wavelengths, further than any real line's planes go unjoined. So they are
 * joined this many gaps from the line, where its static energy has fallen below 1e-5. */
static const double too_alike = 0.1, fence_gaps = 2;

enum { MOST_PASSES = 12 }; /* each about halves the triangles that are too large */

typedef struct {
    eem_grid *grid;
    const eem_grid_request *request;
    eem_walls walls;
    eem_extent extent;
} builder;

static eem_point middle_of(const eem_patch *patch)
{
    return (patch->corner[0] + patch->corner[1] + patch->corner[2]) / 3;
}

/* The shortest edge of lossy metal at a vertex's node. */
static double shortest_metal(const builder *b, int node)
{
    const eem_boundary *boundary = b->grid->boundary;
    double shortest = INFINITY;
    for (const eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count;
         edge++)
        if (b->request->lossy_metal && edge->conductor != EEM_INTERFACE &&
            (edge->from == node - EEM_FRAME_POINTS || edge->to == node - EEM_FRAME_POINTS))
            shortest = fmin(shortest, eem_curve_length(&edge->curve));
    return shortest;
}

static int demand_corners(const builder *b, eem_demand *demands)
{
    int count = 0, order[3];
    for (int t = 0; t < b->walls.mesh.triangle_count; t++) {
        if (!b->walls.mesh.triangles[t].field)
            continue;
        const eem_patch patch = eem_mesher_patch(&b->walls, t, order);
        for (int k = 0; k < 3; k++) {
            const int node = b->walls.mesh.triangles[t].corner[order[k]];
            const double exponent = eem_singular_exponent(b->grid->boundary, node);
            if (isinf(exponent))
                continue;
            /* A singularity's strength fades as its exponent nears 1. */
            const double strength = fmin(1, pow(3 * (1 - exponent), 2));
            const double share = pow(corner_gain, b->request->level - 1) / strength;
            const double first = edge_share * shortest_metal(b, node) / eem_patch_size(&patch);
            const double factor =
                fmin(1, first) * fmin(1, fmax(least_corner, pow(share, 0.5 / exponent)));
            if (factor < 1)
                demands[count++] = (eem_demand){
                    patch.corner[k] + tip_offset * factor * (middle_of(&patch) - patch.corner[k]),
                    factor * eem_patch_size(&patch), node};
        }
    }
    return count;
}

/* From a box to the one round a patch's corners. */
static double distance_between(const eem_box *box, const eem_patch *patch)
{
    eem_box own = EEM_EMPTY_BOX;
    for (int k = 0; k < 3; k++) {
        const double x = creal(patch->corner[k]), y = cimag(patch->corner[k]);
        own = eem_box_union(own, (eem_box){x, x, y, y});
    }
    return eem_abs(eem_xy(fmax(0, fmax(box->left - own.right, own.left - box->right)),
                          fmax(0, fmax(box->bottom - own.top, own.bottom - box->top))));
}

static int demand_wavelengths(const builder *b, eem_demand *demands)
{
    const eem_grid *grid = b->grid;
    const eem_grid_request *request = b->request;
    const double k = request->k * grid->boundary->outlines.scale, core = grid->core.half;
    const double late = pow(late_gain, request->level + 1 - grid->degree);
    const double x = creal(grid->core.center), y = cimag(grid->core.center);
    const eem_box section = {x - core, x + core, y - core, y + core};
    const eem_box signals = eem_signals_box(grid->boundary);
    int count = 0, order[3];
    for (int t = 0; t < b->walls.mesh.triangle_count; t++) {
        const eem_triangle *triangle = b->walls.mesh.triangles + t;
        if (!triangle->field)
            continue;
        const eem_patch patch = eem_mesher_patch(&b->walls, t, order);
        const eem_complex er = eem_filling_er(request->er, triangle->filling);
        const double rate = k * sqrt(fmax(cabs(er - request->least_eeff), request->least_eeff));
        const bool travels = creal(er) > request->least_eeff && (grid->absorbs || !grid->open);
        const double away = distance_between(travels ? &section : &signals, &patch);
        const double close =
            fmax(fmin(longest_phase / rate, longest_share * core), finest_share * core);
        const double size = late * fmax(close, widest_view * away);
        if (eem_patch_size(&patch) > size)
            demands[count++] = (eem_demand){middle_of(&patch), size, triangle->corner[0]};
    }
    return count;
}

static eem_status meet(builder *b, int (*plan)(const builder *, eem_demand *), bool *changed,
                       eem_error *error)
{
    const int before = b->extent.triangles;
    eem_demand *demands = eem_calloc(3 * (size_t)before, sizeof *demands);
    if (!demands)
        return EEM_NO_MEMORY(error);
    const int count = before > EEM_MAX_WAVE_TRIANGLES ? 0 : plan(b, demands);
    const eem_status status =
        count > 0 ? eem_mesher_refine(&b->walls, demands, count, &b->extent, error) : EEM_OK;
    free(demands);
    *changed = b->extent.triangles > before;
    return status;
}

static eem_status first_mesh(builder *b, eem_error *error)
{
    eem_walls_free(&b->walls);
    const eem_status status = eem_walls_build(b->grid->boundary, &b->walls, error);
    return status == EEM_OK ? eem_mesher_refine(&b->walls, NULL, 0, &b->extent, error) : status;
}

static eem_status enclose(builder *b, eem_error *error)
{
    eem_grid *grid = b->grid;
    const eem_grid_request *request = b->request;
    const eem_boundary *open = grid->boundary;
    eem_status status = eem_enclose(open, EEM_FRAME, &grid->enclosure, error);
    if (status != EEM_OK)
        return status;
    grid->plates = eem_find_plates(&grid->enclosure, request->er);
    grid->fenced =
        grid->plates.all_round && fabs(request->least_eeff / grid->plates.eeff - 1) < too_alike;
    const double fence = 1 + fence_gaps * grid->plates.gap / grid->enclosure.core;
    /* The static eeff is no guide once the section is a radian across. */
    const double k = fmin(request->k * grid->enclosure.boundary.outlines.scale,
                          1 / (grid->enclosure.core * sqrt(request->least_eeff)));
    grid->absorbs =
        !grid->fenced && !eem_is_bound(&grid->enclosure, request->er, k, request->least_eeff);
    const int level = request->level;
    const int bits = FIRST_ROOM_BITS + (grid->plates.gap > 0 && request->k > 0 ? 2 * level
                                        : level < LATE_LEVEL                   ? level + level / 2
                                                             : level + LATE_LEVEL / 2);
    eem_enclosure_free(&grid->enclosure);
    status = eem_enclose(open,
                         grid->fenced ? fmax(fence, EEM_FRAME)
                                      : ldexp(1, bits < MOST_ROOM_BITS ? bits : MOST_ROOM_BITS),
                         &grid->enclosure, error);
    grid->boundary = &grid->enclosure.boundary;
    grid->core = (eem_square){0, grid->enclosure.core};
    grid->open = !grid->fenced;
    return status == EEM_OK ? first_mesh(b, error) : status;
}

eem_status eem_grid_build(const eem_boundary *boundary, const eem_grid_request *request,
                          eem_grid *grid, eem_error *error)
{
    *grid = (eem_grid){.boundary = boundary, .core = eem_finite_square(boundary)};
    grid->degree = request->level < EEM_MODE_DEGREE ? request->level + 1 : EEM_MODE_DEGREE;
    eem_reference_build(&grid->reference);
    builder b = {.grid = grid, .request = request};
    eem_status status = first_mesh(&b, error);
    if (status == EEM_BAD_GEOMETRY)
        status = enclose(&b, error);
    bool changed = true;
    if (status == EEM_OK)
        status = meet(&b, demand_corners, &changed, error);
    changed = true;
    for (int pass = 0; pass < MOST_PASSES && changed && status == EEM_OK; pass++)
        status = meet(&b, demand_wavelengths, &changed, error);
    if (status == EEM_OK && b.extent.triangles > EEM_MAX_WAVE_TRIANGLES)
        status = EEM_FAIL(error, EEM_TOO_LARGE,
                          "the mesh needs more than %d triangles, which is the limit",
                          EEM_MAX_WAVE_TRIANGLES);
    if (status == EEM_OK)
        status = eem_space_build(&b.walls, &grid->reference, &grid->space, error);
    grid->regions = b.extent.regions;
    eem_walls_free(&b.walls);
    return status;
}

void eem_grid_free(eem_grid *grid)
{
    eem_space_free(&grid->space);
    eem_enclosure_free(&grid->enclosure);
}
