#include "geometry/boundary.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "geometry/arrangement.h"
#include "geometry/contact.h"
#include "geometry/junction.h"

double eem_permittivity(const eem_boundary *boundary, int filling)
{
    return filling >= 0 ? boundary->outlines.section.parts[filling].er : filling == EEM_IN_VACUUM;
}

static int filling_of(const eem_section *section, int dielectric)
{
    const eem_part *parts = section->parts;
    if (dielectric < 0 || (parts[dielectric].er == 1 && parts[dielectric].tand == 0))
        return EEM_IN_VACUUM;
    int first = 0;
    while (parts[first].role != EEM_DIELECTRIC || parts[first].er != parts[dielectric].er ||
           parts[first].tand != parts[dielectric].tand)
        first++;
    return first;
}

static int conductor_of(const eem_section *section, int metal)
{
    if (section->parts[metal].role != EEM_SIGNAL)
        return EEM_GROUNDED;
    return eem_signal_count(&(eem_section){section->parts, metal});
}

static void reverse(eem_edge *edge)
{
    *edge = (eem_edge){eem_curve_reversed(&edge->curve),
                       edge->to,
                       edge->from,
                       edge->right,
                       edge->left,
                       edge->conductor,
                       edge->part};
}

/* The last part of each kind on the left (0) and right (1) of a piece, or -1. */
typedef struct {
    int metal[2], dielectric[2];
    int sheet; /* metal of no thickness along it */
} surroundings;

static surroundings survey(const eem_outlines *outlines, bool with_dielectrics,
                           const eem_piece *coincident, int count)
{
    surroundings seen = {{-1, -1}, {-1, -1}, -1};
    const eem_point middle = eem_curve_at(&coincident->curve, 0.5);
    for (int part = 0; part < outlines->section.count; part++) {
        const eem_role role = outlines->section.parts[part].role;
        if (role == EEM_DIELECTRIC && !with_dielectrics)
            continue;
        int *sides = role == EEM_DIELECTRIC ? seen.dielectric : seen.metal;
        int own = 0;
        while (own < count && coincident[own].part != part)
            own++;
        if (own < count && !outlines->parts[part].closed)
            seen.sheet = part;
        else if (own < count)
            sides[coincident[own].forward == (role == EEM_SHIELD)] = part;
        else if (eem_part_covers(outlines, part, middle))
            sides[0] = sides[1] = part;
    }
    return seen;
}

/* Makes an edge of a piece, unless the same stuff lies on both sides. */
static void add_edge(eem_boundary *boundary, const eem_piece *piece, const surroundings *seen)
{
    const eem_section *section = &boundary->outlines.section;
    eem_edge edge = {
        .curve = piece->curve,
        .from = piece->from,
        .to = piece->to,
        .left = seen->metal[0] >= 0 ? EEM_IN_METAL : filling_of(section, seen->dielectric[0]),
        .right = seen->metal[1] >= 0 ? EEM_IN_METAL : filling_of(section, seen->dielectric[1])};
    const int solid = seen->metal[seen->metal[1] >= 0], metal = solid >= 0 ? solid : seen->sheet;
    if (edge.left == edge.right && (solid >= 0 || metal < 0))
        return;
    edge.conductor = metal >= 0 ? conductor_of(section, metal) : EEM_INTERFACE;
    edge.part = metal >= 0 ? metal : seen->dielectric[seen->dielectric[1] > seen->dielectric[0]];
    if (edge.left == EEM_IN_METAL)
        reverse(&edge);
    boundary->edges[boundary->edge_count++] = edge;
}

/* Green's theorem, for the metal on each side. */
static void add_areas(eem_boundary *boundary, const eem_curve *curve, const surroundings *seen)
{
    const eem_outlines *outlines = &boundary->outlines;
    const double bulge = curve->radius * curve->radius * (curve->sweep - sin(curve->sweep));
    for (int side = 0; side < 2; side++) {
        const int part = seen->metal[side];
        if (part < 0)
            continue;
        const eem_point nearby = outlines->curves[outlines->parts[part].first].from;
        boundary->areas[part] +=
            (0.5 - side) * (eem_cross(curve->from - nearby, curve->to - nearby) + bulge);
    }
}

static bool coincide(const eem_piece *a, const eem_piece *b, double snap)
{
    const double bulge = eem_abs(a->curve.to - a->curve.from) / 8;
    return a->from == b->from && a->to == b->to &&
           bulge * fabs(a->curve.sweep - b->curve.sweep) <= 4 * snap;
}

static eem_status find_edges(eem_boundary *boundary, bool with_dielectrics,
                             const eem_arrangement *arrangement, eem_error *error)
{
    boundary->edges = eem_calloc((size_t)arrangement->piece_count, sizeof *boundary->edges);
    boundary->areas = eem_calloc((size_t)boundary->outlines.section.count, sizeof(double));
    if (!boundary->edges || !boundary->areas)
        return EEM_NO_MEMORY(error);
    for (int first = 0, count = 1; first < arrangement->piece_count; first += count) {
        const eem_piece *piece = arrangement->pieces + first;
        for (count = 1; first + count < arrangement->piece_count &&
                        coincide(piece, piece + count, boundary->outlines.snap);)
            count++;
        const surroundings seen = survey(&boundary->outlines, with_dielectrics, piece, count);
        add_edge(boundary, piece, &seen);
        add_areas(boundary, &piece->curve, &seen);
    }
    return EEM_OK;
}

/* Extends `a` over `b` if nothing changes at the point that they share. */
static bool join(const eem_outlines *outlines, eem_edge *a, eem_edge b, int point)
{
    eem_edge joined = *a;
    const bool turned = joined.to != point;
    if (turned)
        reverse(&joined);
    if (b.from != point)
        reverse(&b);
    const eem_part *one = outlines->section.parts + a->part,
                   *other = outlines->section.parts + b.part;
    if (joined.left != b.left || joined.right != b.right || a->conductor != b.conductor ||
        (a->conductor != EEM_INTERFACE &&
         (one->sigma != other->sigma || one->roughness != other->roughness)) ||
        !eem_curve_continues(&joined.curve, &b.curve, outlines->snap) ||
        fabs(joined.curve.sweep + b.curve.sweep) > 0.99 * EEM_PI)
        return false;
    joined.to = b.to;
    joined.curve.to = b.curve.to;
    joined.curve.sweep += b.curve.sweep;
    if (turned)
        reverse(&joined);
    *a = joined;
    return true;
}

typedef struct {
    int degree, edges[2];
    int vertex;
} meeting;

/* Removes the cuts that hidden outlines left, and numbers the points that remain. */
static void join_edges(eem_boundary *boundary, const eem_arrangement *arrangement,
                       meeting *meetings)
{
    eem_edge *edges = boundary->edges;
    for (int k = 0; k < 2 * boundary->edge_count; k++) {
        meeting *at = meetings + (k % 2 ? edges[k / 2].to : edges[k / 2].from);
        at->edges[at->degree++ % 2] = k / 2;
    }
    for (int point = 0; point < arrangement->point_count; point++) {
        meeting *at = meetings + point;
        const int kept = at->edges[0], gone = at->edges[1];
        if (at->degree == 2 && join(&boundary->outlines, edges + kept, edges[gone], point)) {
            meeting *far = meetings + (edges[gone].from + edges[gone].to - point);
            far->edges[far->edges[0] != gone] = kept;
            edges[gone].from = -1;
        } else if (at->degree > 0) {
            const eem_point z = arrangement->points[point];
            at->vertex = boundary->vertex_count++;
            boundary->vertices[at->vertex] = (eem_vertex){.at = z, .endless = eem_on_frame(z)};
        }
    }
    int count = 0;
    for (int k = 0; k < boundary->edge_count; k++) {
        if (edges[k].from < 0)
            continue;
        edges[count] = edges[k];
        edges[count].from = meetings[edges[count].from].vertex;
        edges[count].to = meetings[edges[count].to].vertex;
        count++;
    }
    boundary->edge_count = count;
}

static eem_status find_vertices(eem_boundary *boundary, const eem_arrangement *arrangement,
                                eem_error *error)
{
    meeting *meetings = eem_calloc((size_t)arrangement->point_count, sizeof *meetings);
    boundary->vertices = eem_calloc((size_t)arrangement->point_count, sizeof *boundary->vertices);
    const bool allocated = meetings && boundary->vertices;
    if (allocated)
        join_edges(boundary, arrangement, meetings);
    free(meetings);
    return allocated ? eem_analyse_junctions(boundary, error) : EEM_NO_MEMORY(error);
}

static int common_filling(const eem_boundary *boundary)
{
    const int filling = boundary->edges[0].left;
    for (int k = 0; k < boundary->edge_count; k++) {
        const eem_edge *edge = boundary->edges + k;
        if (edge->left != filling || (edge->right != filling && edge->right != EEM_IN_METAL))
            return EEM_IN_METAL;
    }
    return filling;
}

eem_status eem_boundary_build(const eem_section *section, eem_boundary_scope scope,
                              eem_boundary *boundary, eem_error *error)
{
    const bool with_dielectrics = scope == EEM_WITH_DIELECTRICS;
    eem_arrangement arrangement = {0};
    *boundary = (eem_boundary){.signal_count = eem_signal_count(section)};
    eem_status status = eem_outlines_build(section, &boundary->outlines, error);
    if (status == EEM_OK)
        status = eem_roles_check(section, error);
    if (status == EEM_OK)
        status = eem_arrange(&boundary->outlines, with_dielectrics, &arrangement, error);
    if (status == EEM_OK)
        status = eem_check_contacts(&boundary->outlines, &arrangement, error);
    if (status == EEM_OK)
        status = find_edges(boundary, with_dielectrics, &arrangement, error);
    if (status == EEM_OK)
        status = find_vertices(boundary, &arrangement, error);
    if (status == EEM_OK)
        boundary->filling = common_filling(boundary);
    eem_arrangement_free(&arrangement);
    return status;
}

void eem_boundary_free(eem_boundary *boundary)
{
    eem_outlines_free(&boundary->outlines);
    free(boundary->edges);
    free(boundary->vertices);
    free(boundary->areas);
    *boundary = (eem_boundary){0};
}
