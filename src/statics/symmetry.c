#include "statics/symmetry.h"

#include <float.h>
#include <stdlib.h>

#include "base/memory.h"
#include "geometry/chain.h"

/* Mirror images must agree to this many roundings of a coordinate. That allows for the sines of a
 * regular polygon and the crossings of slanted walls; err counts what they really differ by. */
static const double roundings_allowed = 32;

/* Edges are sorted along this direction, which no row of drawn parts is likely to lie across. */
static const double sorting_slope = 0.6180339887498949;

/* A plane's image adds to the cost of every integral, and a box's floor has too few cells to repay
 * that. So a plane needs to be endless, or to have this share of the edges. */
static const double share_worth_an_image = 0.25;

static double rounding_of(const eem_outlines *outlines)
{
    const double magnitude = 1 + eem_abs(outlines->origin) / outlines->scale;
    return fmin(roundings_allowed * DBL_EPSILON * magnitude, outlines->snap / 4);
}

/* Ground layers that span the frame, with every signal on one side. */
static void find_planes(const eem_outlines *outlines, eem_symmetry *symmetry)
{
    const eem_part *parts = outlines->section.parts;
    eem_box signals = EEM_EMPTY_BOX;
    for (int k = 0; k < outlines->section.count; k++)
        if (parts[k].role == EEM_SIGNAL || parts[k].role == EEM_FLOATING)
            signals = eem_box_union(signals, outlines->parts[k].box);
    for (int k = 0; k < outlines->section.count; k++) {
        if (parts[k].role != EEM_GROUND || parts[k].shape.kind != EEM_LAYER ||
            parts[k].hole_count > 0)
            continue;
        const eem_outline *outline = outlines->parts + k;
        const eem_box box = eem_chain_box(outlines->curves + outline->first, outline->count, 0);
        if (box.left > -EEM_FRAME || box.right < EEM_FRAME)
            continue;
        if (box.top < signals.bottom)
            symmetry->floor = fmax(symmetry->floor, box.top);
        if (box.bottom > signals.top)
            symmetry->ceiling = fmin(symmetry->ceiling, box.bottom);
    }
}

static bool lies_at(const eem_edge *edge, double height, double snap)
{
    return edge->curve.radius == 0 && fabs(cimag(edge->curve.from) - height) <= snap &&
           fabs(cimag(edge->curve.to) - height) <= snap;
}

bool eem_is_spared(const eem_symmetry *symmetry, const eem_boundary *boundary, const eem_edge *edge)
{
    if (isinf(symmetry->floor) && isinf(symmetry->ceiling))
        return false;
    const double snap = boundary->outlines.snap, height = cimag(eem_curve_at(&edge->curve, 0.5));
    if (symmetry->imaged && lies_at(edge, cimag(symmetry->centre), snap))
        return true;
    if (lies_at(edge, symmetry->floor, snap) || lies_at(edge, symmetry->ceiling, snap))
        return false;
    return height < symmetry->floor || height > symmetry->ceiling;
}

int eem_snap_to_mirrors(const eem_symmetry *symmetry, const eem_boundary *boundary, eem_point *z)
{
    const eem_point off = *z - symmetry->centre;
    const double rounding = rounding_of(&boundary->outlines);
    const bool on_x = symmetry->mirrors & EEM_FLIP_X && fabs(creal(off)) <= rounding;
    const bool on_y = symmetry->imaged
                          ? fabs(cimag(off)) <= boundary->outlines.snap
                          : symmetry->mirrors & EEM_FLIP_Y && fabs(cimag(off)) <= rounding;
    *z = eem_xy(creal(on_x ? symmetry->centre : *z), cimag(on_y ? symmetry->centre : *z));
    return (on_x ? EEM_FLIP_X : 0) | (on_y ? EEM_FLIP_Y : 0);
}

/* All that a mirror must keep of an edge. An endless end stands one unit from the other end. */
typedef struct {
    eem_point ends[2], middle;
    bool endless[2];
    double sides[2]; /* permittivities, left and right */
    int conductor;
    double key;
} sketch;

static double key_of(eem_point z)
{
    return creal(z) + sorting_slope * cimag(z);
}

static int by_key(const void *a, const void *b)
{
    const sketch *x = a, *y = b;
    return (x->key > y->key) - (x->key < y->key);
}

static sketch sketch_of(const eem_boundary *boundary, const eem_edge *edge, eem_point centre)
{
    sketch s = {{edge->curve.from, edge->curve.to},
                eem_curve_at(&edge->curve, 0.5),
                {boundary->vertices[edge->from].endless, boundary->vertices[edge->to].endless},
                {eem_permittivity(boundary, edge->left), eem_permittivity(boundary, edge->right)},
                edge->conductor,
                0};
    if (s.endless[0] || s.endless[1]) {
        const eem_point span = (s.ends[1] - s.ends[0]) / eem_abs(s.ends[1] - s.ends[0]);
        const eem_point way = eem_xy(round(creal(span)), round(cimag(span)));
        const eem_point abreast = cimag(way) == 0 ? eem_xy(creal(centre), cimag(s.middle))
                                                  : eem_xy(creal(s.middle), cimag(centre));
        const eem_point anchor = s.endless[0] && s.endless[1] ? abreast : s.ends[s.endless[0]];
        s.ends[0] = s.endless[0] ? anchor - way : anchor;
        s.ends[1] = s.endless[1] ? anchor + way : anchor;
        s.middle = (s.ends[0] + s.ends[1]) / 2;
    }
    s.key = key_of(s.middle);
    return s;
}

/* Of the finite ends and middles, which a mirror maps on to each other. */
static eem_point find_centre(const eem_boundary *boundary, const eem_symmetry *symmetry)
{
    eem_box box = EEM_EMPTY_BOX;
    for (const eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count;
         edge++) {
        const eem_vertex *ends[] = {boundary->vertices + edge->from, boundary->vertices + edge->to};
        for (int k = 0; k < 2 && !eem_is_spared(symmetry, boundary, edge); k++) {
            const double x = creal(ends[k]->at), y = cimag(ends[k]->at);
            if (!ends[k]->endless)
                box = eem_box_union(box, (eem_box){x, x, y, y});
        }
    }
    return eem_xy((box.left + box.right) / 2, (box.bottom + box.top) / 2);
}

/* How far `other` is from the mirror image of `one`; infinite if they differ in kind. */
static double distance_from_image(const sketch *one, const sketch *other, eem_point centre,
                                  int mirror)
{
    const eem_point start = eem_reflect(centre, one->ends[0], mirror);
    const int turned = eem_abs(start - other->ends[1]) < eem_abs(start - other->ends[0]);
    double distance = eem_abs(eem_reflect(centre, one->middle, mirror) - other->middle);
    for (int k = 0; k < 2; k++) {
        /* A mirror exchanges left and right, and so does turning round. */
        if (one->endless[k] != other->endless[k ^ turned] ||
            one->sides[k] != other->sides[(1 - k) ^ turned])
            return INFINITY;
        const eem_point image = eem_reflect(centre, one->ends[k], mirror);
        distance = fmax(distance, eem_abs(image - other->ends[k ^ turned]));
    }
    /* An edge along the mirror is its own image point by point, and an odd field has no charge
     * there. Such a mirror is passed over. */
    return one == other && !turned ? INFINITY : distance;
}

typedef struct {
    sketch *edges; /* sorted by key */
    int count;
    double rounding;
} drawing;

static const sketch *find_image(const drawing *all, const sketch *edge, int mirror,
                                eem_symmetry *symmetry)
{
    const double key = key_of(eem_reflect(symmetry->centre, edge->middle, mirror));
    const double slack = 4 * all->rounding;
    int low = 0;
    for (int high = all->count; low < high;) {
        const int middle = (low + high) / 2;
        if (all->edges[middle].key < key - slack)
            low = middle + 1;
        else
            high = middle;
    }
    for (; low < all->count && all->edges[low].key <= key + slack; low++) {
        const double distance =
            distance_from_image(edge, all->edges + low, symmetry->centre, mirror);
        if (distance <= all->rounding) {
            symmetry->mismatch = fmax(symmetry->mismatch, distance);
            return all->edges + low;
        }
    }
    return NULL;
}

/* Adopts the mirror if it maps edges on to edges, and whole conductors on to whole conductors. */
static void try_mirror(const drawing *all, int conductors, int mirror, eem_symmetry *symmetry)
{
    eem_symmetry found = *symmetry;
    int *twins = found.twins + (mirror == EEM_FLIP_Y);
    bool exchanges = false;
    for (int k = 0; k < conductors; k++)
        twins[2 * k] = EEM_GROUNDED;
    for (const sketch *edge = all->edges; edge < all->edges + all->count; edge++) {
        const sketch *image = find_image(all, edge, mirror, &found);
        if (!image)
            return;
        if (edge->conductor < 0 || image->conductor < 0) {
            if (edge->conductor != image->conductor)
                return;
            continue;
        }
        int *twin = twins + 2 * edge->conductor;
        if (*twin != EEM_GROUNDED && *twin != image->conductor)
            return;
        *twin = image->conductor;
        exchanges = exchanges || *twin != edge->conductor;
    }
    found.mirrors |= mirror;
    for (int k = 0; exchanges && k < symmetry->parity_count; k++)
        found.parities[found.parity_count++] = found.parities[k] | mirror;
    *symmetry = found;
}

static bool is_worth_an_image(const drawing *all, double height, double snap)
{
    int count = 0;
    for (const sketch *edge = all->edges; edge < all->edges + all->count; edge++) {
        if (fabs(cimag(edge->middle) - height) > snap)
            continue;
        if (edge->endless[0] || edge->endless[1])
            return true;
        count++;
    }
    return count >= share_worth_an_image * all->count;
}

eem_status eem_find_symmetry(const eem_boundary *boundary, bool planes, bool mirrors,
                             eem_symmetry *symmetry, eem_error *error)
{
    const int conductors = eem_conductor_count(boundary);
    *symmetry = (eem_symmetry){.floor = -INFINITY, .ceiling = INFINITY, .parity_count = 1};
    if (!planes && !mirrors)
        return EEM_OK;
    symmetry->twins = eem_calloc(2 * (size_t)conductors, sizeof *symmetry->twins);
    drawing all = {eem_calloc((size_t)boundary->edge_count, sizeof *all.edges), 0,
                   rounding_of(&boundary->outlines)};
    if (!symmetry->twins || !all.edges) {
        free(all.edges);
        return EEM_NO_MEMORY(error);
    }
    if (planes)
        find_planes(&boundary->outlines, symmetry);
    symmetry->centre = find_centre(boundary, symmetry);
    for (int k = 0; k < boundary->edge_count; k++)
        if (!eem_is_spared(symmetry, boundary, boundary->edges + k))
            all.edges[all.count++] = sketch_of(boundary, boundary->edges + k, symmetry->centre);
    qsort(all.edges, (size_t)all.count, sizeof *all.edges, by_key);
    for (int mirror = EEM_FLIP_X; mirrors && mirror <= EEM_FLIP_Y; mirror++)
        try_mirror(&all, conductors, mirror, symmetry);

    const double plane = isfinite(symmetry->floor) ? symmetry->floor : symmetry->ceiling;
    if (isfinite(plane) && !(symmetry->mirrors & EEM_FLIP_Y) &&
        is_worth_an_image(&all, plane, boundary->outlines.snap)) {
        symmetry->imaged = true;
        symmetry->centre = eem_xy(creal(symmetry->centre), plane);
    }
    free(all.edges);
    return EEM_OK;
}

void eem_symmetry_free(eem_symmetry *symmetry)
{
    free(symmetry->twins);
    symmetry->twins = NULL;
}
