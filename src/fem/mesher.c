#include "fem/mesher.h"

#include <stdlib.h>

#include "base/memory.h"

static const double thinnest = 0.29;      /* the sine of the smallest angle allowed, 17 degrees */
static const double bluntest = -0.65;     /* the cosine of the widest angle facing a wall, 130 */
static const double least_jacobian = 0.4; /* of a curved triangle, over that of its chords */
static const double smallest = 1e-13;     /* sides are not refined into the rounding */
enum {
    MOST_ROUNDS = 2000, /* against an endless loop; a halving takes a few, and there are 43 */
    MOST_VISITS = EEM_MAX_TRIANGLES,
    NEARBY = 16 /* triangles that are still searched once a wall is known to be in the way */
};

typedef struct {
    int triangle, entered; /* through that side */
} visit;

typedef struct {
    eem_walls *walls;
    eem_delaunay *mesh;
    visit *visits;
    bool marked; /* a wall is to be cut */
} mesher;

eem_patch eem_mesher_patch(const eem_walls *walls, int triangle, int order[3])
{
    const eem_triangle *own = walls->mesh.triangles + triangle;
    const int *node = own->corner;
    order[0] = order[1] = order[2] = 0;
    for (int k = 0; k < 3; k++)
        order[(node[k] > node[(k + 1) % 3]) + (node[k] > node[(k + 2) % 3])] = k;
    eem_patch patch = {0};
    for (int k = 0; k < 3; k++) {
        patch.corner[k] = eem_corner_at(&walls->mesh, triangle, order[k]);
        const int wall = own->side[order[k]].wall;
        if (wall < 0)
            continue;
        const double sweep = eem_wall_curve(walls, wall).sweep;
        patch.sweep[k] = walls->walls[wall].from == node[order[eem_side_start(k)]] ? sweep : -sweep;
    }
    return patch;
}

/* What fills a triangle's own face of a wall, or the other face. */
static int filling_at(const eem_walls *walls, const eem_triangle *triangle, int k, bool own)
{
    const eem_wall *wall = walls->walls + triangle->side[k].wall;
    const eem_edge *edge = walls->boundary->edges + wall->edge;
    return (wall->from == triangle->corner[(k + 1) % 3]) == own ? edge->left : edge->right;
}

/* The filling of a triangle that faces a signal or floating metal; else EEM_IN_METAL. */
static int filling_by_signal(const eem_walls *walls, const eem_triangle *triangle)
{
    for (int k = 0; k < 3; k++)
        if (eem_side_conductor(walls, triangle->side[k]) >= 0)
            return filling_at(walls, triangle, k, true);
    return EEM_IN_METAL;
}

static void enter(eem_triangle *triangle, int filling, int region)
{
    triangle->field = true;
    triangle->filling = filling;
    triangle->region = region;
}

/* Marks all that can be reached from one triangle; false if that takes in the frame. */
static bool flood(eem_walls *walls, int start, int filling, int *stack, eem_extent *extent)
{
    eem_delaunay *mesh = &walls->mesh;
    int count = 0;
    stack[count++] = start;
    enter(mesh->triangles + start, filling, extent->regions++);
    while (count > 0) {
        const int t = stack[--count];
        const eem_triangle *own = mesh->triangles + t;
        extent->triangles++;
        for (int k = 0; k < 3; k++) {
            const eem_side side = own->side[k];
            if (side.beyond < 0)
                return false;
            if (eem_side_conductor(walls, side) != EEM_INTERFACE) {
                extent->perimeter +=
                    eem_abs(eem_corner_at(mesh, t, k + 1) - eem_corner_at(mesh, t, k + 2));
            } else if (!mesh->triangles[side.beyond].field) {
                enter(mesh->triangles + side.beyond,
                      side.wall < 0 ? own->filling : filling_at(walls, own, k, false), own->region);
                stack[count++] = side.beyond;
            }
        }
    }
    return true;
}

static eem_status find_field(eem_walls *walls, eem_extent *extent, eem_error *error)
{
    eem_delaunay *mesh = &walls->mesh;
    int *stack = eem_calloc((size_t)mesh->triangle_count, sizeof *stack);
    if (!stack)
        return EEM_NO_MEMORY(error);
    *extent = (eem_extent){0};
    for (int t = 0; t < mesh->triangle_count; t++)
        mesh->triangles[t].field = false;
    bool closed = true;
    for (int t = 0; t < mesh->triangle_count && closed; t++) {
        const int filling = filling_by_signal(walls, mesh->triangles + t);
        if (!mesh->triangles[t].field && filling != EEM_IN_METAL)
            closed = flood(walls, t, filling, stack, extent);
    }
    free(stack);
    if (!closed)
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the line is open, so it has no cut-off frequencies; enclose every signal "
                        "with eem_shield, or with grounds that close round it, such as side walls "
                        "where the vias stand");
    if (extent->triangles > EEM_MAX_TRIANGLES)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the mesh needs more than %d triangles, which is the limit; use fewer "
                        "corners, or widen the narrowest curved gap",
                        EEM_MAX_TRIANGLES);
    return eem_poll(error);
}

static double side_length(const eem_delaunay *mesh, int t, int k)
{
    return eem_abs(eem_corner_at(mesh, t, k + 1) - eem_corner_at(mesh, t, k + 2));
}

static int shortest_side(const eem_delaunay *mesh, int t)
{
    const double a = side_length(mesh, t, 0), b = side_length(mesh, t, 1),
                 c = side_length(mesh, t, 2);
    return a <= b && a <= c ? 0 : b <= c ? 1 : 2;
}

static void mark(mesher *m, int wall, double u)
{
    const eem_curve curve = eem_wall_curve(m->walls, wall);
    if (eem_abs(curve.to - curve.from) * fmin(u, 1 - u) < smallest)
        return;
    eem_wall_mark(m->walls, wall, u);
    m->marked = true;
}

/* Metal that stands close in front of a wall gets a node opposite. Long triangles in a gap then
 * have right angles, and so lose no accuracy. */
static void match_walls(mesher *m, int t)
{
    const eem_triangle *triangle = m->mesh->triangles + t;
    for (int k = 0; k < 3; k++) {
        const eem_point apex = eem_corner_at(m->mesh, t, k);
        const eem_point a = eem_corner_at(m->mesh, t, k + 1) - apex,
                        b = eem_corner_at(m->mesh, t, k + 2) - apex;
        if (triangle->side[k].wall < 0 || !m->mesh->nodes[triangle->corner[k]].on_wall ||
            eem_dot(a, b) > bluntest * eem_abs(a) * eem_abs(b))
            continue;
        const eem_curve curve = eem_wall_curve(m->walls, triangle->side[k].wall);
        mark(m, triangle->side[k].wall, eem_curve_nearest(&curve, apex));
    }
}

/* Halves arcs that bend so far into their triangle that its map comes near to folding. The tip of
 * a wedge is let off, since between tangent edges the map must pinch there. */
static void unfold(mesher *m, int t)
{
    const eem_triangle *triangle = m->mesh->triangles + t;
    int order[3];
    const eem_patch patch = eem_mesher_patch(m->walls, t, order);
    if (!eem_patch_is_curved(&patch))
        return;
    const double flat = eem_orientation(patch.corner[0], patch.corner[1], patch.corner[2]);
    bool folds = false;
    for (int k = 0; k < 3; k++) {
        const int c = order[k];
        const bool tip = eem_wedge_at(m->walls, triangle->corner[c]) &&
                         triangle->side[(c + 1) % 3].wall >= 0 &&
                         triangle->side[(c + 2) % 3].wall >= 0;
        const double ratio = eem_patch_map(&patch, eem_xy(k == 1, k == 2)).jacobian / flat;
        folds = folds || (tip ? ratio > 2 / least_jacobian : ratio < least_jacobian);
    }
    for (int k = 0; k < 3 && folds; k++)
        if (patch.sweep[k] != 0)
            mark(m, triangle->side[order[k]].wall, 0.5);
}

/* The wall along which a triangle lies if its shortest side bridges a gap, else -1. An edge of no
 * part only cuts off an endless layer, and so bridges its gap too. */
static int gap_wall(const eem_walls *walls, int t)
{
    const eem_delaunay *mesh = &walls->mesh;
    const eem_triangle *triangle = mesh->triangles + t;
    const int k = shortest_side(mesh, t), i = (k + 1) % 3, j = (k + 2) % 3;
    const int across = triangle->side[k].wall;
    if ((across >= 0 && walls->boundary->edges[walls->walls[across].edge].part >= 0) ||
        !mesh->nodes[triangle->corner[i]].on_wall || !mesh->nodes[triangle->corner[j]].on_wall)
        return -1;
    return triangle->side[i].wall >= 0 ? triangle->side[i].wall : triangle->side[j].wall;
}

static bool is_thin(const eem_delaunay *mesh, int t)
{
    const int k = shortest_side(mesh, t);
    const double area = eem_orientation(eem_corner_at(mesh, t, 0), eem_corner_at(mesh, t, 1),
                                        eem_corner_at(mesh, t, 2));
    return area < thinnest * side_length(mesh, t, k + 1) * side_length(mesh, t, k + 2);
}

static eem_point circumcentre(const eem_delaunay *mesh, int t)
{
    const int k = shortest_side(mesh, t) + 1;
    const eem_point a = eem_corner_at(mesh, t, k), b = eem_corner_at(mesh, t, k + 1),
                    c = eem_corner_at(mesh, t, k + 2);
    const eem_point turned = eem_dot(c - a, c - a) * (b - a) - eem_dot(b - a, b - a) * (c - a);
    return a + eem_xy(-cimag(turned), creal(turned)) * (0.5 / eem_orientation(a, b, c));
}

/* Marks the walls that a new node at `z` would come too near to, or lie behind. The triangles that
 * the node would replace form a tree, which is searched outwards from `start`. */
static bool crowds_walls(mesher *m, int start, eem_point z)
{
    bool crowds = false;
    int count = 0;
    m->visits[count++] = (visit){start, -1};
    for (int next = 0; next < count && !(crowds && next > NEARBY); next++) {
        const int t = m->visits[next].triangle;
        for (int k = 0; k < 3; k++) {
            if (k == m->visits[next].entered)
                continue;
            const eem_side side = m->mesh->triangles[t].side[k];
            const eem_point a = eem_corner_at(m->mesh, t, k + 1);
            const eem_point b = eem_corner_at(m->mesh, t, k + 2);
            const bool behind = eem_orientation(a, b, z) <= 0;
            if (side.wall < 0) {
                const int back = eem_side_facing(m->mesh->triangles + side.beyond, t);
                if (count == MOST_VISITS)
                    return true;
                if (behind || eem_circle_holds(m->mesh, side.beyond, back, z))
                    m->visits[count++] = (visit){side.beyond, back};
            } else if (behind || eem_dot(a - z, b - z) < 0) {
                mark(m, side.wall, 0.5);
                crowds = true;
            }
        }
    }
    return crowds;
}

/* Ruppert's step: a node at the circumcentre, or else cuts in the walls that are in its way. */
static eem_status subdivide(mesher *m, int t, eem_error *error)
{
    const int wall = gap_wall(m->walls, t);
    if (wall >= 0 && is_thin(m->mesh, t)) {
        mark(m, wall, 0.5);
        return EEM_OK;
    }
    const eem_point z = circumcentre(m->mesh, t);
    if (eem_abs(z - eem_corner_at(m->mesh, t, 0)) < smallest || crowds_walls(m, t, z))
        return EEM_OK;
    const eem_status status = eem_delaunay_add(m->mesh, (eem_node){z, t, false}, error);
    return status == EEM_OK ? eem_delaunay_insert(m->mesh, error) : status;
}

static eem_status meet(mesher *m, const eem_demand *demand, eem_error *error)
{
    const int t = eem_delaunay_locate(m->mesh, demand->at, m->mesh->nodes[demand->node].triangle);
    if (t < 0 || !m->mesh->triangles[t].field)
        return EEM_OK;
    for (int k = 0; k < 3; k++)
        if (side_length(m->mesh, t, k) > demand->size)
            return subdivide(m, t, error);
    return EEM_OK;
}

static eem_status improve(mesher *m, const eem_demand *demands, int demand_count, eem_error *error)
{
    const int count = m->mesh->triangle_count;
    for (int t = 0; t < count; t++)
        if (m->mesh->triangles[t].field)
            match_walls(m, t);
    if (m->marked)
        return EEM_OK;
    eem_status status = EEM_OK;
    for (int t = 0; t < count && status == EEM_OK; t++) {
        if (!m->mesh->triangles[t].field)
            continue;
        if (is_thin(m->mesh, t) && gap_wall(m->walls, t) < 0)
            status = subdivide(m, t, error);
        else
            unfold(m, t);
    }
    for (int d = 0; d < demand_count && status == EEM_OK; d++)
        status = meet(m, demands + d, error);
    return status;
}

static eem_status settle(mesher *m, const eem_demand *demands, int demand_count, eem_extent *extent,
                         eem_error *error)
{
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const int nodes = m->mesh->node_count;
        m->marked = false;
        eem_status status = find_field(m->walls, extent, error);
        if (status == EEM_OK)
            status = improve(m, demands, demand_count, error);
        if (status == EEM_OK && m->marked)
            status = eem_walls_cut(m->walls, error);
        if (status != EEM_OK || m->mesh->node_count == nodes)
            return status;
    }
    return EEM_FAIL(error, EEM_TOO_LARGE,
                    "the section is too intricate to mesh; widen its narrowest gaps");
}

eem_status eem_mesher_refine(eem_walls *walls, const eem_demand *demands, int demand_count,
                             eem_extent *extent, eem_error *error)
{
    mesher m = {walls, &walls->mesh, eem_calloc(MOST_VISITS, sizeof(visit)), false};
    const eem_status status =
        m.visits ? settle(&m, demands, demand_count, extent, error) : EEM_NO_MEMORY(error);
    free(m.visits);
    return status;
}
