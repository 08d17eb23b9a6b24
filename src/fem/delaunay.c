#include "fem/delaunay.h"

#include <stdint.h>
#include <stdlib.h>

#include "base/memory.h"

#define TOO_FINE(error)                                                                            \
    EEM_FAIL(error, EEM_TOO_LARGE,                                                                 \
             "the section has details too fine to mesh; widen its narrowest gap, or close it")

/* Four points this near to one circle are left as they are, so that flips cannot go on for ever. */
static const double cocircular = 1e-12;

typedef struct {
    int from, to;
} segment;

/* Side k of a triangle. */
typedef struct {
    int triangle, k;
} place;

static eem_point on_grid(eem_point z)
{
    return 0x1p-50 * eem_xy(rint(0x1p50 * creal(z)), rint(0x1p50 * cimag(z)));
}

/* a b - c d by Kahan's method, which is free of cancellation. */
static double determinant(double a, double b, double c, double d)
{
    const double rounded = c * d;
    return fma(a, b, -rounded) - fma(c, d, -rounded);
}

double eem_orientation(eem_point a, eem_point b, eem_point c)
{
    const eem_point u = b - a, v = c - a;
    return determinant(creal(u), cimag(v), cimag(u), creal(v));
}

/* The cosine and sine of the angle at a, both times the same positive number. */
static eem_point angle_at(eem_point a, eem_point b, eem_point c)
{
    const eem_point u = b - a, v = c - a;
    return eem_xy(determinant(creal(u), creal(v), -cimag(u), cimag(v)), eem_orientation(a, b, c));
}

/* It is inside when the two angles that face the side add up to more than pi. */
bool eem_circle_holds(const eem_delaunay *mesh, int triangle, int k, eem_point z)
{
    const eem_point b = eem_corner_at(mesh, triangle, k + 1);
    const eem_point c = eem_corner_at(mesh, triangle, k + 2);
    const eem_point own = angle_at(eem_corner_at(mesh, triangle, k), b, c), far = angle_at(z, c, b);
    const double first = cimag(own) * creal(far), second = creal(own) * cimag(far);
    return first + second < -cocircular * (fabs(first) + fabs(second));
}

static int corner_of(const eem_triangle *triangle, int node)
{
    return triangle->corner[0] == node ? 0 : triangle->corner[1] == node ? 1 : 2;
}

int eem_side_facing(const eem_triangle *triangle, int neighbour)
{
    return triangle->side[0].beyond == neighbour   ? 0
           : triangle->side[1].beyond == neighbour ? 1
                                                   : 2;
}

static void enqueue(eem_delaunay *mesh, int t)
{
    eem_triangle *triangle = mesh->triangles + t;
    if (triangle->queued)
        return;
    triangle->queued = true;
    triangle->next = mesh->queue;
    mesh->queue = t;
}

/* Gives triangle t new corners and sides. */
static void rewrite(eem_delaunay *mesh, int t, const int corner[3], const eem_side side[3])
{
    eem_triangle *triangle = mesh->triangles + t;
    for (int k = 0; k < 3; k++) {
        triangle->corner[k] = corner[k];
        triangle->side[k] = side[k];
        mesh->nodes[corner[k]].triangle = t;
    }
    enqueue(mesh, t);
}

/* Tells the neighbour beyond side k that t is now next to it. */
static void introduce(eem_delaunay *mesh, int t, int k)
{
    const eem_triangle *triangle = mesh->triangles + t;
    if (triangle->side[k].beyond < 0)
        return;
    eem_triangle *other = mesh->triangles + triangle->side[k].beyond;
    other->side[(corner_of(other, triangle->corner[(k + 1) % 3]) + 1) % 3].beyond = t;
}

/* The node that faces a side from beyond it. */
static int far_node(const eem_delaunay *mesh, place at)
{
    const eem_triangle *other = mesh->triangles + mesh->triangles[at.triangle].side[at.k].beyond;
    return other->corner[eem_side_facing(other, at.triangle)];
}

static void flip(eem_delaunay *mesh, place at)
{
    const int t = at.triangle, k = at.k, u = mesh->triangles[t].side[k].beyond;
    const eem_triangle own = mesh->triangles[t], other = mesh->triangles[u];
    const int j = eem_side_facing(&other, t);
    const int a = own.corner[k], b = own.corner[(k + 1) % 3], c = own.corner[(k + 2) % 3];
    const int d = other.corner[j];
    rewrite(mesh, t, (int[]){a, b, d},
            (eem_side[]){other.side[(j + 1) % 3], {u, -1}, own.side[(k + 2) % 3]});
    rewrite(mesh, u, (int[]){d, c, a},
            (eem_side[]){own.side[(k + 1) % 3], {t, -1}, other.side[(j + 2) % 3]});
    introduce(mesh, t, 0);
    introduce(mesh, u, 0);
}

/* Lawson's flips, until every queued triangle is Delaunay. */
static void settle(eem_delaunay *mesh)
{
    while (mesh->queue >= 0) {
        const int t = mesh->queue;
        eem_triangle *triangle = mesh->triangles + t;
        mesh->queue = triangle->next;
        triangle->queued = false;
        for (int k = 0; k < 3; k++) {
            const place at = {t, k};
            if (triangle->side[k].beyond >= 0 && triangle->side[k].wall < 0 &&
                eem_circle_holds(mesh, t, k, mesh->nodes[far_node(mesh, at)].at)) {
                flip(mesh, at);
                break;
            }
        }
    }
}

static eem_status add_two_triangles(eem_delaunay *mesh, bool field, eem_error *error)
{
    for (int k = 0; k < 2; k++) {
        eem_triangle *grown = eem_grow(mesh->triangles, mesh->triangle_count,
                                       &mesh->triangle_capacity, sizeof *grown);
        if (!grown)
            return EEM_NO_MEMORY(error);
        mesh->triangles = grown;
        grown[mesh->triangle_count++] = (eem_triangle){.field = field};
    }
    return EEM_OK;
}

eem_status eem_delaunay_add(eem_delaunay *mesh, eem_node node, eem_error *error)
{
    eem_node *grown = eem_grow(mesh->nodes, mesh->node_count, &mesh->node_capacity, sizeof *grown);
    if (!grown)
        return EEM_NO_MEMORY(error);
    mesh->nodes = grown;
    node.at = on_grid(node.at);
    grown[mesh->node_count++] = node;
    return EEM_OK;
}

eem_status eem_delaunay_start(eem_delaunay *mesh, eem_error *error)
{
    *mesh = (eem_delaunay){.inserted = EEM_FRAME_POINTS, .queue = -1};
    const eem_point frame[] = {eem_xy(-4, -4), eem_xy(4, -4), eem_xy(4, 4), eem_xy(-4, 4)};
    eem_status status = add_two_triangles(mesh, false, error);
    for (int k = 0; k < EEM_FRAME_POINTS && status == EEM_OK; k++)
        status = eem_delaunay_add(mesh, (eem_node){.at = frame[k]}, error);
    if (status != EEM_OK)
        return status;
    rewrite(mesh, 0, (int[]){0, 1, 2}, (eem_side[]){{-1, -1}, {1, -1}, {-1, -1}});
    rewrite(mesh, 1, (int[]){2, 3, 0}, (eem_side[]){{-1, -1}, {0, -1}, {-1, -1}});
    return EEM_OK;
}

void eem_delaunay_free(eem_delaunay *mesh)
{
    free(mesh->nodes);
    free(mesh->triangles);
}

/* The sides are tried in a shuffled order, since a fixed one can walk in circles. */
int eem_delaunay_locate(const eem_delaunay *mesh, eem_point z, int start)
{
    z = on_grid(z);
    uint32_t shuffle = 1;
    int t = start;
    for (int tried = 0, k = 0; tried < 3 && t >= 0;) {
        if (eem_orientation(eem_corner_at(mesh, t, k + 1), eem_corner_at(mesh, t, k + 2), z) < 0) {
            t = mesh->triangles[t].side[k].beyond;
            shuffle = shuffle * 1664525U + 1013904223U;
            k = (int)((shuffle >> 16U) % 3);
            tried = 0;
        } else {
            k = (k + 1) % 3;
            tried++;
        }
    }
    return t;
}

/* A node that falls on a side leaves a triangle of no area, which the first flip removes. */
static eem_status insert_node(eem_delaunay *mesh, int node, int start, eem_error *error)
{
    const eem_point z = mesh->nodes[node].at;
    const int t = eem_delaunay_locate(mesh, z, start);
    if (t < 0)
        return TOO_FINE(error);
    const eem_triangle old = mesh->triangles[t];
    for (int k = 0; k < 3; k++) {
        const eem_point from = eem_corner_at(mesh, t, k + 1), to = eem_corner_at(mesh, t, k + 2);
        if (from == z || (old.side[k].wall >= 0 && eem_orientation(from, to, z) == 0))
            return TOO_FINE(error);
    }
    const int made[] = {t, mesh->triangle_count, mesh->triangle_count + 1};
    const eem_status status = add_two_triangles(mesh, old.field, error);
    if (status != EEM_OK)
        return status;
    for (int k = 0; k < 3; k++) {
        const int i = (k + 1) % 3, j = (k + 2) % 3;
        rewrite(mesh, made[k], (int[]){node, old.corner[i], old.corner[j]},
                (eem_side[]){old.side[k], {made[i], -1}, {made[j], -1}});
        introduce(mesh, made[k], 0);
    }
    settle(mesh);
    return EEM_OK;
}

/* From coarse to fine: nodes taken in order along a curve would cost quadratically many flips. */
eem_status eem_delaunay_insert(eem_delaunay *mesh, eem_error *error)
{
    const int count = mesh->node_count - mesh->inserted;
    int stride = 1, last = 0;
    while (2 * stride <= count)
        stride *= 2;
    for (; stride >= 1; stride /= 2) {
        for (int k = stride; k <= count; k += 2 * stride) {
            const int node = mesh->inserted + k - 1, hint = mesh->nodes[node].triangle;
            const eem_status status = insert_node(mesh, node, hint >= 0 ? hint : last, error);
            if (status != EEM_OK)
                return status;
            last = mesh->nodes[node].triangle;
        }
    }
    mesh->inserted = mesh->node_count;
    return EEM_OK;
}

/* The side, opposite node a, of the triangle at a through which the way to b leads. If a b is a
 * side, this is the triangle on its left. */
static place heading(const eem_delaunay *mesh, int a, int b)
{
    const eem_point from = mesh->nodes[a].at, to = mesh->nodes[b].at;
    for (int t = mesh->nodes[a].triangle;;) {
        const int k = corner_of(mesh->triangles + t, a);
        if (eem_orientation(from, eem_corner_at(mesh, t, k + 1), to) >= 0 &&
            eem_orientation(from, eem_corner_at(mesh, t, k + 2), to) < 0)
            return (place){t, k};
        t = mesh->triangles[t].side[(k + 1) % 3].beyond;
    }
}

/* The place of a side that exists. It turns about the later node, which is not on the frame. */
static place find_side(const eem_delaunay *mesh, segment s)
{
    const place at = s.from > s.to ? heading(mesh, s.from, s.to) : heading(mesh, s.to, s.from);
    return (place){at.triangle, (at.k + 2) % 3};
}

static void set_wall(eem_delaunay *mesh, segment s, int wall)
{
    const place at = find_side(mesh, s);
    eem_side *side = mesh->triangles[at.triangle].side + at.k;
    eem_triangle *other = mesh->triangles + side->beyond;
    side->wall = other->side[eem_side_facing(other, at.triangle)].wall = wall;
    enqueue(mesh, at.triangle);
    settle(mesh);
}

void eem_delaunay_release(eem_delaunay *mesh, int a, int b)
{
    set_wall(mesh, (segment){a, b}, -1);
}

/* Counts the sides that cross s, and lists them if there is a list; -1 if a wall or a node is in
 * the way. */
static int crossing_sides(const eem_delaunay *mesh, segment s, segment *list)
{
    const eem_point from = mesh->nodes[s.from].at, to = mesh->nodes[s.to].at;
    place at = heading(mesh, s.from, s.to);
    int node = mesh->triangles[at.triangle].corner[(at.k + 1) % 3], count = 0;
    while (node != s.to) {
        const eem_triangle *triangle = mesh->triangles + at.triangle;
        if (eem_orientation(from, to, mesh->nodes[node].at) == 0 || triangle->side[at.k].wall >= 0)
            return -1;
        if (list)
            list[count] =
                (segment){triangle->corner[(at.k + 1) % 3], triangle->corner[(at.k + 2) % 3]};
        count++;
        node = far_node(mesh, at);
        const bool passes_left = eem_orientation(from, to, mesh->nodes[node].at) < 0;
        at.triangle = triangle->side[at.k].beyond;
        at.k = (corner_of(mesh->triangles + at.triangle, node) + (passes_left ? 2 : 1)) % 3;
    }
    return count;
}

/* Whether the ends of `s` lie strictly on either side of the line through `line`. */
static bool straddles(const eem_delaunay *mesh, segment s, segment line)
{
    const eem_point a = mesh->nodes[line.from].at, b = mesh->nodes[line.to].at;
    return eem_orientation(a, b, mesh->nodes[s.from].at) *
               eem_orientation(a, b, mesh->nodes[s.to].at) <
           0;
}

/* Sloan's method: flip each crossing side whose two triangles form a convex figure, in turn. */
eem_status eem_delaunay_constrain(eem_delaunay *mesh, int a, int b, int wall, eem_error *error)
{
    const segment wanted = {a, b};
    int count = crossing_sides(mesh, wanted, NULL);
    if (count < 0)
        return TOO_FINE(error);
    segment *crossing = eem_calloc((size_t)count, sizeof *crossing);
    if (!crossing)
        return EEM_NO_MEMORY(error);
    (void)crossing_sides(mesh, wanted, crossing);
    while (count > 0) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            segment s = crossing[i];
            const place at = find_side(mesh, s);
            const segment other = {mesh->triangles[at.triangle].corner[at.k], far_node(mesh, at)};
            if (straddles(mesh, s, other)) {
                flip(mesh, at);
                s = other;
            }
            if (straddles(mesh, s, wanted))
                crossing[kept++] = s;
        }
        count = kept;
    }
    free(crossing);
    set_wall(mesh, wanted, wall);
    return EEM_OK;
}
