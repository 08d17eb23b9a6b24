#include "metal/layout.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "geometry/seams.h"

/* In units of the distance at which points count as one. */
#define LEAST_WALL 100

static int conductor_of(const eem_layout *layout, int part)
{
    const int conductor = layout->outlines.parts[part].conductor;
    return conductor == EEM_GROUNDED ? layout->ground : conductor;
}

static bool is_metal(const eem_layout *layout, int part)
{
    return part >= 0 && part < layout->walled.metal_count;
}

static int root_of(const int *parent, int part)
{
    while (parent[part] != part)
        part = parent[part];
    return part;
}

/* Pieces of one metal that share a stretch of outline are one region. */
static void join_pieces(const eem_layout *layout, const eem_seams *seams, int *parent)
{
    for (int part = 0; part < layout->walled.count; part++)
        parent[part] = part;
    for (const eem_seam *seam = seams->seams; seam < seams->seams + seams->count; seam++) {
        if (!is_metal(layout, seam->metal[0]) || !is_metal(layout, seam->metal[1]))
            continue;
        const eem_part *a = layout->walled.parts + seam->metal[0];
        const eem_part *b = layout->walled.parts + seam->metal[1];
        const int one = root_of(parent, seam->metal[0]), other = root_of(parent, seam->metal[1]);
        if (a->sigma == b->sigma && a->mur == b->mur && a->london == b->london)
            parent[one > other ? one : other] = one > other ? other : one;
    }
}

/* Makes the region when its metal is first seen, so that hidden pieces have none. */
static int region_of(eem_layout *layout, const int *parent, int part)
{
    if (!is_metal(layout, part))
        return EEM_AIR;
    const eem_part *metal = layout->walled.parts + part;
    const int conductor = conductor_of(layout, part);
    layout->lossless[conductor] |= isinf(metal->sigma) || metal->london > 0;
    if (isinf(metal->sigma))
        return layout->region_of[part] = EEM_PERFECT;
    int *region = layout->region_of + root_of(parent, part);
    if (*region == EEM_AIR) {
        const double scale = layout->outlines.scale, mu0 = EEM_ETA0 / EEM_LIGHT_SPEED;
        const double depths = metal->london > 0 ? scale / metal->london : 0;
        *region = layout->region_count++;
        layout->regions[*region] =
            (eem_region){.slowness = mu0 * metal->mur * metal->sigma * scale * scale,
                         .screening = depths * depths,
                         .mur = metal->mur,
                         .conductor = conductor};
    }
    return layout->region_of[part] = *region;
}

static eem_status add_face(eem_layout *layout, const int *parent, const eem_seam *seam,
                           eem_error *error)
{
    eem_face face = {seam->curve, seam->from, seam->to, {0, 0}, EEM_NO_CONDUCTOR};
    const bool on_frame = eem_on_frame(eem_curve_at(&seam->curve, 0.5));
    const bool leaves = eem_on_frame(seam->curve.from) || eem_on_frame(seam->curve.to);
    for (int side = 0; side < 2; side++) {
        const int part = seam->metal[side];
        const int region = face.region[side] = region_of(layout, parent, part);
        if (region == EEM_PERFECT)
            face.held = conductor_of(layout, part);
        if (region == EEM_AIR)
            continue;
        const bool open_shield =
            layout->walled.parts[part].role == EEM_SHIELD &&
            (region == EEM_PERFECT || layout->walled.count == layout->walled.metal_count);
        layout->endless_ground |= leaves || open_shield;
        if (region != EEM_PERFECT)
            layout->regions[region].endless |= leaves || open_shield;
    }
    /* A perfect strip counts unless later or perfect metal covers it. */
    const bool bare = seam->metal[0] < 0 && seam->metal[1] < 0;
    const bool perfect = seam->sheet >= 0 && isinf(layout->walled.parts[seam->sheet].sigma);
    if (seam->sheet >= 0 && !perfect && bare)
        return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                        "metal of no thickness has no finite loss; give it a thickness, or "
                        "'sigma', Inf");
    const bool strip =
        perfect && face.held < 0 && (seam->sheet > seam->metal[0] || seam->sheet > seam->metal[1]);
    if (strip) {
        face.held = conductor_of(layout, seam->sheet);
        layout->lossless[face.held] = true;
        layout->endless_ground |= leaves;
    }
    if (!on_frame && (face.region[0] != face.region[1] || strip))
        layout->faces[layout->face_count++] = face;
    return EEM_OK;
}

static void measure_region(eem_layout *layout, int index)
{
    eem_region *region = layout->regions + index;
    eem_box box = EEM_EMPTY_BOX;
    const eem_point *nearby = NULL;
    for (const eem_face *face = layout->faces; face < layout->faces + layout->face_count; face++) {
        const eem_curve *curve = &face->curve;
        const int sign = (face->region[0] == index) - (face->region[1] == index);
        if (sign == 0)
            continue;
        nearby = nearby ? nearby : &curve->from;
        const double bulge = curve->radius * curve->radius * (curve->sweep - sin(curve->sweep));
        region->area += sign * (eem_cross(curve->from - *nearby, curve->to - *nearby) + bulge) / 2;
        box = eem_box_union(box, eem_curve_box(curve, 0));
    }
    region->diameter = hypot(box.right - box.left, box.top - box.bottom);
    layout->lossless[region->conductor] |= region->endless;
}

static eem_status find_faces(eem_layout *layout, const eem_seams *seams, eem_error *error)
{
    const size_t parts = (size_t)layout->walled.count;
    int *parent = eem_calloc(parts, sizeof *parent);
    layout->region_of = eem_calloc(parts, sizeof *layout->region_of);
    layout->regions = eem_calloc(parts + 1, sizeof *layout->regions);
    layout->faces = eem_calloc((size_t)seams->count, sizeof *layout->faces);
    layout->lossless = eem_calloc((size_t)layout->ground + 1, sizeof *layout->lossless);
    layout->point_count = seams->point_count;
    if (!parent || !layout->region_of || !layout->regions || !layout->faces || !layout->lossless) {
        free(parent);
        return EEM_NO_MEMORY(error);
    }
    layout->regions[layout->region_count++] =
        (eem_region){.mur = 1, .conductor = EEM_NO_CONDUCTOR, .endless = true};
    join_pieces(layout, seams, parent);
    eem_status status = EEM_OK;
    for (int k = 0; k < seams->count && status == EEM_OK; k++)
        status = add_face(layout, parent, seams->seams + k, error);
    for (int region = 1; region < layout->region_count; region++)
        measure_region(layout, region);
    free(parent);
    return status;
}

eem_status eem_layout_build(const eem_section *section, double wall, eem_layout *layout,
                            eem_error *error)
{
    const int signals = eem_signal_count(section);
    *layout =
        (eem_layout){.signal_count = signals, .ground = signals + eem_floating_count(section)};
    eem_seams seams = {0};
    eem_status status = eem_parts_check(section, error);
    if (status == EEM_OK)
        status = eem_roles_check(section, error);
    if (status == EEM_OK)
        status = eem_walled_build(section, wall, &layout->walled, error);
    const eem_section metal = {layout->walled.parts, layout->walled.count};
    if (status == EEM_OK)
        status = eem_outlines_build(&metal, &layout->outlines, error);
    if (status == EEM_OK && wall < LEAST_WALL * layout->outlines.snap * layout->outlines.scale)
        status = EEM_FAIL(error, EEM_BAD_GEOMETRY, "a wall of %g m is lost in rounding", wall);
    if (status == EEM_OK)
        status = eem_seams_find(&layout->outlines, false, &seams, error);
    if (status == EEM_OK)
        status = find_faces(layout, &seams, error);
    eem_seams_free(&seams);
    return status;
}

void eem_layout_free(eem_layout *layout)
{
    eem_outlines_free(&layout->outlines);
    eem_walled_free(&layout->walled);
    free(layout->region_of);
    free(layout->regions);
    free(layout->faces);
    free(layout->lossless);
    *layout = (eem_layout){0};
}

static double conductor_resistance(const eem_layout *layout, const double *areas, int conductor)
{
    if (layout->lossless[conductor])
        return 0;
    double conductance = 0;
    for (int k = 1; k < layout->region_count; k++) {
        const eem_region *region = layout->regions + k;
        if (region->conductor == conductor)
            conductance += region->slowness / region->mur * (areas ? areas[k] : region->area);
    }
    return 1 / conductance;
}

void eem_layout_resistance(const eem_layout *layout, const double *areas, double *resistance)
{
    const int n = layout->signal_count;
    const double shared = conductor_resistance(layout, areas, layout->ground);
    for (int k = 0; k < n * n; k++)
        resistance[k] = shared;
    for (int k = 0; k < n; k++)
        resistance[k + k * n] += conductor_resistance(layout, areas, k);
}
