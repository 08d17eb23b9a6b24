/* A wall is a run of solid metal's edges, followed with the field on the left until it closes or
 * reaches the frame. One that turns counter-clockwise encloses a region. */
#include "geometry/pockets.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "geometry/chain.h"

enum { NONE = -1, FRAME_CURVES = 5 };

typedef struct {
    int sibling; /* the next solid edge that leaves the same point */
    int wall;    /* the first edge of its wall, once followed */
    bool dropped;
} link;

typedef struct {
    const eem_boundary *boundary;
    int *leaving; /* for each point, the first solid edge that leaves it */
    link *links;
    eem_curve *curves; /* of the wall in hand */
    int count;
} walk;

static bool is_solid(const eem_edge *edge)
{
    return edge->right == EEM_IN_METAL;
}

static double bearing(const eem_curve *curve, double reach)
{
    return carg(eem_curve_tangent(curve, 0)) + eem_curve_bend(curve, reach);
}

/* Where several edges leave a point, as between touching strands, the wall turns farthest left. */
static int following(const walk *walker, const eem_edge *arriving)
{
    const eem_edge *edges = walker->boundary->edges;
    int chosen = walker->leaving[arriving->to];
    if (chosen == NONE || walker->links[chosen].sibling == NONE)
        return chosen;
    const eem_curve back = eem_curve_reversed(&arriving->curve);
    double reach = eem_abs(back.to - back.from) / 2, least = INFINITY;
    for (int k = chosen; k != NONE; k = walker->links[k].sibling)
        reach = fmin(reach, eem_abs(edges[k].curve.to - edges[k].curve.from) / 2);
    for (int k = chosen; k != NONE; k = walker->links[k].sibling) {
        const double turn = bearing(&back, reach) - bearing(&edges[k].curve, reach);
        const double clockwise = turn - 2 * EEM_PI * floor(turn / (2 * EEM_PI));
        if (clockwise < least) {
            least = clockwise;
            chosen = k;
        }
    }
    return chosen;
}

/* Goes counter-clockwise along the frame, from the wall's end to its start. */
static void close_along_frame(walk *walker)
{
    const eem_point start = walker->curves[0].from;
    eem_point at = walker->curves[walker->count - 1].to;
    eem_point corner = eem_xy(EEM_FRAME, -EEM_FRAME), way = eem_xy(1, 0);
    /* `way` runs along a side to `corner`; the sides are gone round twice, to start at any. */
    for (int side = 0; side < 2 * 4; side++) {
        if (eem_cross(way, at - corner) == 0) {
            const bool arrives =
                eem_cross(way, start - corner) == 0 && eem_dot(way, start - at) >= 0;
            const eem_point to = arrives ? start : corner;
            if (to != at)
                walker->curves[walker->count++] = (eem_curve){.from = at, .to = to};
            if (arrives)
                return;
            at = to;
        }
        corner = eem_times(corner, eem_xy(0, 1));
        way = eem_times(way, eem_xy(0, 1));
    }
}

/* Gathers the wall that starts with an edge, and tells whether it encloses a region. */
static bool follow_wall(walk *walker, int first)
{
    const eem_edge *edges = walker->boundary->edges;
    int next = first;
    walker->count = 0;
    while (next != NONE && walker->links[next].wall == NONE) {
        walker->links[next].wall = first;
        walker->curves[walker->count++] = edges[next].curve;
        next = following(walker, edges + next);
    }
    if (next == NONE && eem_on_frame(walker->curves[0].from) &&
        eem_on_frame(walker->curves[walker->count - 1].to))
        close_along_frame(walker);
    else if (next != first)
        return false; /* outlines that all but meet; the junctions' check names the place */
    double area = 0;
    for (int k = 0; k < walker->count; k++)
        area += eem_swept_area(walker->curves + k, walker->curves[0].from);
    return area > 0;
}

static bool encloses(const walk *walker, const eem_box *box, const eem_edge *edge)
{
    return eem_box_holds(box, edge->curve.from) &&
           eem_chain_winding(walker->curves, walker->count, eem_curve_at(&edge->curve, 0.5)) != 0;
}

static void fill_if_empty(walk *walker, int first)
{
    const eem_edge *edges = walker->boundary->edges;
    const int count = walker->boundary->edge_count, own = edges[first].conductor;
    const eem_box box = eem_chain_box(walker->curves, walker->count, 0);
    for (int k = 0; k < count; k++)
        if (edges[k].conductor != own && edges[k].conductor != EEM_INTERFACE &&
            encloses(walker, &box, edges + k))
            return;
    for (int k = 0; k < count; k++)
        if (walker->links[k].wall == first || encloses(walker, &box, edges + k))
            walker->links[k].dropped = true;
}

static void drop_pockets(walk *walker, int point_count, eem_boundary *boundary)
{
    eem_edge *edges = boundary->edges;
    const int count = boundary->edge_count;
    for (int point = 0; point < point_count; point++)
        walker->leaving[point] = NONE;
    for (int k = 0; k < count; k++) {
        walker->links[k] = (link){walker->leaving[edges[k].from], NONE, false};
        if (is_solid(edges + k))
            walker->leaving[edges[k].from] = k;
    }
    /* Endless walls come first, so that each is followed from its start. */
    for (int k = 0; k < 2 * count; k++) {
        const int first = k % count;
        if (is_solid(edges + first) && walker->links[first].wall == NONE &&
            (k >= count || eem_on_frame(edges[first].curve.from)) && follow_wall(walker, first))
            fill_if_empty(walker, first);
    }
    boundary->edge_count = 0;
    for (int k = 0; k < count; k++)
        if (!walker->links[k].dropped)
            edges[boundary->edge_count++] = edges[k];
}

eem_status eem_fill_pockets(eem_boundary *boundary, int point_count, eem_error *error)
{
    const size_t count = (size_t)boundary->edge_count;
    walk walker = {boundary, eem_calloc((size_t)point_count, sizeof(int)),
                   eem_calloc(count, sizeof(link)),
                   eem_calloc(count + FRAME_CURVES, sizeof(eem_curve)), 0};
    const bool allocated = walker.leaving && walker.links && walker.curves;
    if (allocated)
        drop_pockets(&walker, point_count, boundary);
    free(walker.leaving);
    free(walker.links);
    free(walker.curves);
    return allocated ? EEM_OK : EEM_NO_MEMORY(error);
}
