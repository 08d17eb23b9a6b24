#include "geometry/boundary.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "geometry/chain.h"
#include "geometry/junction.h"
#include "geometry/pockets.h"
#include "geometry/seams.h"

double eem_permittivity(const eem_boundary *boundary, int filling)
{
    return filling >= 0 ? boundary->outlines.section.parts[filling].er : filling == EEM_IN_VACUUM;
}

bool eem_is_underside(const eem_part *part, const eem_curve *curve)
{
    const double level = 1e-6; /* radians: far above rounding, and far below any wall's slope */
    const eem_point chord = (curve->to - curve->from) * (part->inverted ? 1 : -1);
    return curve->radius == 0 && fabs(cimag(chord)) < level * creal(chord);
}

static int filling_of(const eem_section *section, int dielectric)
{
    static const eem_part vacuum = {.role = EEM_DIELECTRIC, .er = 1};
    const eem_part *parts = section->parts;
    if (dielectric < 0 || eem_same_material(parts + dielectric, &vacuum))
        return EEM_IN_VACUUM;
    int first = 0;
    while (!eem_same_material(parts + first, parts + dielectric))
        first++;
    return first;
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

/* Makes an edge of a seam, unless the same stuff lies on both sides. */
static void add_edge(eem_boundary *boundary, const eem_seam *seam)
{
    const eem_section *section = &boundary->outlines.section;
    eem_edge edge = {
        .curve = seam->curve,
        .from = seam->from,
        .to = seam->to,
        .left = seam->metal[0] >= 0 ? EEM_IN_METAL : filling_of(section, seam->dielectric[0]),
        .right = seam->metal[1] >= 0 ? EEM_IN_METAL : filling_of(section, seam->dielectric[1])};
    const int solid = seam->metal[seam->metal[1] >= 0], metal = solid >= 0 ? solid : seam->sheet;
    if (edge.left == edge.right && (solid >= 0 || metal < 0))
        return;
    edge.conductor = metal >= 0 ? boundary->outlines.parts[metal].conductor : EEM_INTERFACE;
    edge.part = metal >= 0 ? metal : seam->dielectric[seam->dielectric[1] > seam->dielectric[0]];
    if (edge.left == EEM_IN_METAL)
        reverse(&edge);
    boundary->edges[boundary->edge_count++] = edge;
}

/* Green's theorem, for the metal on each side. */
static void add_areas(eem_boundary *boundary, const eem_seam *seam)
{
    const eem_outlines *outlines = &boundary->outlines;
    for (int side = 0; side < 2; side++) {
        const int part = seam->metal[side];
        if (part < 0)
            continue;
        const eem_point nearby = outlines->curves[outlines->parts[part].first].from;
        boundary->areas[part] += (1 - 2 * side) * eem_swept_area(&seam->curve, nearby);
    }
}

static eem_status find_edges(eem_boundary *boundary, const eem_seams *seams, eem_error *error)
{
    boundary->edges = eem_calloc((size_t)seams->count, sizeof *boundary->edges);
    boundary->areas = eem_calloc((size_t)boundary->outlines.section.count, sizeof(double));
    if (!boundary->edges || !boundary->areas)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < seams->count; k++) {
        add_edge(boundary, seams->seams + k);
        add_areas(boundary, seams->seams + k);
    }
    return eem_fill_pockets(boundary, seams->point_count, error);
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
        (a->conductor != EEM_INTERFACE && !eem_same_material(one, other)) ||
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
static void join_edges(eem_boundary *boundary, const eem_seams *seams, meeting *meetings)
{
    eem_edge *edges = boundary->edges;
    for (int k = 0; k < 2 * boundary->edge_count; k++) {
        meeting *at = meetings + (k % 2 ? edges[k / 2].to : edges[k / 2].from);
        at->edges[at->degree++ % 2] = k / 2;
    }
    for (int point = 0; point < seams->point_count; point++) {
        meeting *at = meetings + point;
        const int kept = at->edges[0], gone = at->edges[1];
        if (at->degree == 2 && join(&boundary->outlines, edges + kept, edges[gone], point)) {
            meeting *far = meetings + (edges[gone].from + edges[gone].to - point);
            far->edges[far->edges[0] != gone] = kept;
            edges[gone].from = -1;
        } else if (at->degree > 0) {
            const eem_point z = seams->points[point];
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

static eem_status find_vertices(eem_boundary *boundary, const eem_seams *seams, eem_error *error)
{
    meeting *meetings = eem_calloc((size_t)seams->point_count, sizeof *meetings);
    boundary->vertices = eem_calloc((size_t)seams->point_count, sizeof *boundary->vertices);
    const bool allocated = meetings && boundary->vertices;
    if (allocated)
        join_edges(boundary, seams, meetings);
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
    eem_seams seams = {0};
    *boundary = (eem_boundary){.signal_count = eem_signal_count(section),
                               .floating_count = eem_floating_count(section)};
    eem_status status = eem_outlines_build(section, &boundary->outlines, error);
    if (status == EEM_OK)
        status = eem_roles_check(section, error);
    if (status == EEM_OK)
        status = eem_seams_find(&boundary->outlines, with_dielectrics, &seams, error);
    if (status == EEM_OK)
        status = find_edges(boundary, &seams, error);
    if (status == EEM_OK)
        status = find_vertices(boundary, &seams, error);
    if (status == EEM_OK)
        boundary->filling = common_filling(boundary);
    eem_seams_free(&seams);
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
