#include "fem/walls.h"

#include <stdlib.h>

#include "base/memory.h"

static const double largest_sweep = 0.53; /* just over 30 degrees */
static const double clearance = 6;        /* from an arc to other metal, in heights of the arc */
static const double growth = 3;           /* of the walls' lengths, away from a corner */
static const double acute_cosine = 0.45;  /* 63 degrees: Ruppert's method may not end below 60 */
static const double regular = 0.999;      /* an exponent so near 1 is too weak to refine for */
static const double graded_share = 0.4;   /* of an edge, from each end: the two never meet */
static const double wedge_share = 3;      /* a wedge's walls take a third of the room there */

eem_curve eem_wall_curve(const eem_walls *walls, int wall)
{
    const eem_wall *piece = walls->walls + wall;
    eem_curve curve = walls->boundary->edges[piece->edge].curve;
    curve.from = walls->mesh.nodes[piece->from].at;
    curve.to = walls->mesh.nodes[piece->to].at;
    curve.sweep = curve.radius > 0 ? curve.sweep * (piece->end - piece->start) : 0;
    return curve;
}

int eem_side_conductor(const eem_walls *walls, eem_side side)
{
    return side.wall < 0 ? EEM_INTERFACE
                         : walls->boundary->edges[walls->walls[side.wall].edge].conductor;
}

double eem_singular_exponent(const eem_boundary *boundary, int node)
{
    const int v = node - EEM_FRAME_POINTS;
    const bool singular = v < boundary->vertex_count && boundary->vertices[v].exponent < regular;
    return singular ? boundary->vertices[v].exponent : INFINITY;
}

eem_wedge *eem_wedge_at(const eem_walls *walls, int node)
{
    const int vertex = node - EEM_FRAME_POINTS;
    const bool acute = vertex < walls->boundary->vertex_count && walls->wedges[vertex].chord > 0;
    return acute ? walls->wedges + vertex : NULL;
}

static eem_wedge *wedge_of(const eem_walls *walls, const eem_wall *wall)
{
    eem_wedge *wedge = eem_wedge_at(walls, wall->from);
    return wedge ? wedge : eem_wedge_at(walls, wall->to);
}

/* The fraction of a curve that a chord of this length spans. */
static double spanned(const eem_curve *curve, double chord)
{
    const double along =
        curve->radius > 0 ? 2 * curve->radius * asin(chord / (2 * curve->radius)) : chord;
    return along / eem_curve_length(curve);
}

/* Curves that do not cross come nearest at an end, or on a normal that they share. */
static double distance_from_arc(const eem_curve *arc, const eem_curve *other)
{
    const eem_point facing = eem_curve_at(other, eem_curve_nearest(other, arc->center));
    const eem_point center = other->radius > 0 ? other->center : facing;
    const eem_point towards[] = {
        arc->from, arc->to, other->from, other->to, facing, center, 2 * arc->center - center};
    double least = INFINITY;
    for (size_t k = 0; k < sizeof towards / sizeof *towards; k++) {
        const eem_point z = eem_curve_at(arc, eem_curve_nearest(arc, towards[k]));
        least = fmin(least, eem_curve_distance(other, z));
    }
    return least;
}

static bool ends_at(const eem_edge *edge, int vertex)
{
    return edge->from == vertex || edge->to == vertex;
}

static bool too_curved(const eem_walls *walls, int w)
{
    const eem_wall *wall = walls->walls + w;
    const eem_curve arc = eem_wall_curve(walls, w);
    if (arc.radius == 0 || wedge_of(walls, wall))
        return false;
    if (fabs(arc.sweep) > largest_sweep)
        return true;
    const double needed = clearance * arc.radius * arc.sweep * arc.sweep / 8;
    const eem_box box = eem_curve_box(&arc, needed);
    for (int e = 0; e < walls->boundary->edge_count; e++) {
        const eem_edge *edge = walls->boundary->edges + e;
        if (e != wall->edge && eem_boxes_meet(&box, walls->boxes + e) &&
            !ends_at(edge, wall->from - EEM_FRAME_POINTS) &&
            !ends_at(edge, wall->to - EEM_FRAME_POINTS) &&
            distance_from_arc(&arc, &edge->curve) < needed)
            return true;
    }
    return false;
}

static eem_status append(eem_walls *walls, eem_wall wall, eem_error *error)
{
    if (walls->count >= EEM_MAX_WALLS)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the mesh needs more than %d sides along the metal, which is the limit; "
                        "use fewer corners, or widen the narrowest curved gap",
                        EEM_MAX_WALLS);
    eem_wall *grown = eem_grow(walls->walls, walls->count, &walls->capacity, sizeof *grown);
    if (!grown)
        return EEM_NO_MEMORY(error);
    walls->walls = grown;
    grown[walls->count++] = wall;
    return EEM_OK;
}

/* Cuts at a fraction `u` of the edge. The second piece becomes the last wall. */
static eem_status split(eem_walls *walls, int w, double u, eem_error *error)
{
    const eem_wall old = walls->walls[w];
    const int node = walls->mesh.node_count;
    const eem_point at = eem_curve_at(&walls->boundary->edges[old.edge].curve, u);
    if (old.placed)
        eem_delaunay_release(&walls->mesh, old.from, old.to);
    const int nearby = old.placed ? walls->mesh.nodes[old.from].triangle : -1;
    const eem_status status = eem_delaunay_add(&walls->mesh, (eem_node){at, nearby, true}, error);
    if (status != EEM_OK)
        return status;
    walls->walls[w] = (eem_wall){old.edge, old.from, node, old.start, u, 0, false};
    return append(walls, (eem_wall){old.edge, node, old.to, u, old.end, 0, false}, error);
}

static eem_status flatten(eem_walls *walls, int w, eem_error *error)
{
    eem_status status = eem_poll(error);
    while (status == EEM_OK && too_curved(walls, w))
        status = split(walls, w, (walls->walls[w].start + walls->walls[w].end) / 2, error);
    return status;
}

static eem_status place_new_walls(eem_walls *walls, eem_error *error)
{
    eem_status status = EEM_OK;
    for (int w = 0; w < walls->count && status == EEM_OK; w++)
        if (!walls->walls[w].placed)
            status = flatten(walls, w, error);
    if (status == EEM_OK)
        status = eem_delaunay_insert(&walls->mesh, error);
    for (int w = 0; w < walls->count && status == EEM_OK; w++) {
        eem_wall *wall = walls->walls + w;
        if (!wall->placed)
            status = eem_delaunay_constrain(&walls->mesh, wall->from, wall->to, w, error);
        wall->placed = true;
    }
    return status;
}

void eem_wall_mark(eem_walls *walls, int wall, double u)
{
    eem_wall *piece = walls->walls + wall;
    eem_wedge *wedge = wedge_of(walls, piece);
    if (wedge)
        wedge->shrink = true;
    else
        piece->cut = piece->start + u * (piece->end - piece->start);
}

eem_status eem_walls_cut(eem_walls *walls, eem_error *error)
{
    eem_status status = EEM_OK;
    for (int w = 0, count = walls->count; w < count && status == EEM_OK; w++) {
        const eem_wall *wall = walls->walls + w;
        const eem_wedge *wedge = wedge_of(walls, wall);
        if (wedge && wedge->shrink) {
            const double u = spanned(&walls->boundary->edges[wall->edge].curve, wedge->chord / 2);
            status = split(walls, w, eem_wedge_at(walls, wall->from) ? u : 1 - u, error);
        } else if (wall->cut > 0) {
            status = split(walls, w, wall->cut, error);
        }
    }
    for (int v = 0; v < walls->boundary->vertex_count; v++)
        if (walls->wedges[v].shrink)
            walls->wedges[v] = (eem_wedge){walls->wedges[v].chord / 2, false};
    return status == EEM_OK ? place_new_walls(walls, error) : status;
}

/* The direction in which an edge leaves one of its vertices. */
static eem_point leaving(const eem_edge *edge, int vertex)
{
    return edge->from == vertex ? eem_curve_tangent(&edge->curve, 0)
                                : -eem_curve_tangent(&edge->curve, 1);
}

static bool is_acute(const eem_boundary *boundary, int vertex)
{
    const eem_edge *edges = boundary->edges;
    for (int e = 0; e < boundary->edge_count; e++) {
        if (!ends_at(edges + e, vertex))
            continue;
        for (int other = 0; other < e; other++)
            if (ends_at(edges + other, vertex) &&
                eem_dot(leaving(edges + e, vertex), leaving(edges + other, vertex)) > acute_cosine)
                return true;
    }
    return false;
}

/* The length of the first walls at a vertex. At a corner the field changes within the distance to
 * the nearest other metal, which a longer wall in a narrow gap would hide from the error estimate.
 */
static double first_length(eem_walls *walls, int vertex)
{
    const eem_boundary *boundary = walls->boundary;
    const eem_point at = boundary->vertices[vertex].at;
    const bool acute = is_acute(boundary, vertex);
    if (!acute && boundary->vertices[vertex].smooth)
        return INFINITY;
    double reach = INFINITY;
    for (int e = 0; e < boundary->edge_count; e++) {
        const eem_curve *curve = &boundary->edges[e].curve;
        const eem_box around = {creal(at) - reach, creal(at) + reach, cimag(at) - reach,
                                cimag(at) + reach};
        if (ends_at(boundary->edges + e, vertex))
            reach = fmin(
                reach, fmin(eem_curve_length(curve), curve->radius > 0 ? curve->radius : INFINITY));
        else if (eem_boxes_meet(&around, walls->boxes + e))
            reach = fmin(reach, eem_curve_distance(curve, at));
    }
    if (!acute)
        return reach;
    return walls->wedges[vertex].chord = reach / wedge_share;
}

static eem_status cut_edge(eem_walls *walls, int e, const double *first, eem_error *error)
{
    const eem_edge *edge = walls->boundary->edges + e;
    const double limit = graded_share * eem_curve_length(&edge->curve);
    const eem_wall whole = {.edge = e,
                            .from = EEM_FRAME_POINTS + edge->from,
                            .to = EEM_FRAME_POINTS + edge->to,
                            .end = 1};
    eem_status status = append(walls, whole, error);
    double chord = first[edge->from];
    while (status == EEM_OK && chord < limit) {
        status = split(walls, walls->count - 1, spanned(&edge->curve, chord), error);
        chord *= growth;
    }
    const int middle = walls->count - 1;
    chord = first[edge->to];
    while (status == EEM_OK && chord < limit) {
        status = split(walls, middle, 1 - spanned(&edge->curve, chord), error);
        chord *= growth;
    }
    return status;
}

eem_status eem_walls_build(const eem_boundary *boundary, eem_walls *walls, eem_error *error)
{
    *walls = (eem_walls){.boundary = boundary};
    walls->wedges = eem_calloc((size_t)boundary->vertex_count, sizeof *walls->wedges);
    walls->boxes = eem_calloc((size_t)boundary->edge_count, sizeof *walls->boxes);
    double *first = eem_calloc((size_t)boundary->vertex_count, sizeof *first);
    eem_status status = walls->wedges && walls->boxes && first
                            ? eem_delaunay_start(&walls->mesh, error)
                            : EEM_NO_MEMORY(error);
    for (int e = 0; e < boundary->edge_count && status == EEM_OK; e++)
        walls->boxes[e] = eem_curve_box(&boundary->edges[e].curve, 0);
    for (int v = 0; v < boundary->vertex_count && status == EEM_OK; v++) {
        first[v] = first_length(walls, v);
        status =
            eem_delaunay_add(&walls->mesh, (eem_node){boundary->vertices[v].at, -1, true}, error);
    }
    for (int e = 0; e < boundary->edge_count && status == EEM_OK; e++)
        status = cut_edge(walls, e, first, error);
    free(first);
    return status == EEM_OK ? place_new_walls(walls, error) : status;
}

void eem_walls_free(eem_walls *walls)
{
    eem_delaunay_free(&walls->mesh);
    free(walls->walls);
    free(walls->wedges);
    free(walls->boxes);
}
