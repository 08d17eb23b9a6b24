#include "metal/mirror.h"

#include <stdlib.h>

#include "base/memory.h"

enum { UNSEEN = -2 };

static bool coincide(const eem_layout *layout, eem_point a, eem_point b)
{
    return eem_abs(a - b) <= layout->outlines.snap;
}

/* 1 if the face lies on the right, -1 on the left, and 0 if its middle is on the axis. */
static int side_of(const eem_layout *layout, const eem_face *face)
{
    const double x = creal(eem_curve_at(&face->curve, 0.5));
    return (x > layout->outlines.snap) - (x < -layout->outlines.snap);
}

static bool agrees(int *known, int value)
{
    *known = *known == UNSEEN ? value : *known;
    return *known == value;
}

/* A conductor with a twin must keep to one side. */
static bool pair_conductors(const eem_layout *layout, int a, int b, int side,
                            eem_eddy_mirror *mirror)
{
    if (a < 0 || b < 0)
        return a == b;
    const int n = layout->signal_count;
    return (a < n) == (b < n) && (a == layout->ground) == (b == layout->ground) &&
           agrees(mirror->conductors + a, b) && agrees(mirror->sides + a, a == b ? 0 : side);
}

/* And so must a region with a twin; their sides are noted after the images. */
static bool pair_regions(const eem_layout *layout, int a, int b, int side, eem_eddy_mirror *mirror)
{
    if (a <= EEM_AIR || b <= EEM_AIR)
        return a == b;
    const eem_region *one = layout->regions + a, *other = layout->regions + b;
    return one->slowness == other->slowness && one->screening == other->screening &&
           one->mur == other->mur && agrees(mirror->regions + a, b) &&
           agrees(mirror->regions + layout->region_count + a, a == b ? 0 : side) &&
           pair_conductors(layout, one->conductor, other->conductor, side, mirror);
}

static bool has_image(const eem_layout *layout, const eem_face *face, eem_eddy_mirror *mirror)
{
    const eem_curve image = eem_curve_image(&face->curve);
    const int side = side_of(layout, face);
    for (const eem_face *other = layout->faces; other < layout->faces + layout->face_count;
         other++) {
        const bool turned = !coincide(layout, image.from, other->curve.from);
        const eem_curve curve = turned ? eem_curve_reversed(&other->curve) : other->curve;
        if (!coincide(layout, image.from, curve.from) || !coincide(layout, image.to, curve.to) ||
            !coincide(layout, eem_curve_at(&image, 0.5), eem_curve_at(&curve, 0.5)))
            continue;
        /* A face may cross the axis only as its own image, and may not lie along it. */
        const double beyond = fmax(side * creal(curve.from), side * creal(curve.to));
        if (side == 0 ? other != face || !turned : beyond > layout->outlines.snap)
            return false;
        return pair_regions(layout, face->region[0], other->region[!turned], side, mirror) &&
               pair_regions(layout, face->region[1], other->region[turned], side, mirror) &&
               pair_conductors(layout, face->held, other->held, side, mirror);
    }
    return false;
}

eem_status eem_eddy_mirror_find(const eem_layout *layout, eem_eddy_mirror *mirror, eem_error *error)
{
    const int conductors = layout->ground + 1, count = 2 * (layout->region_count + conductors);
    int *all = eem_calloc((size_t)count, sizeof *all);
    *mirror = (eem_eddy_mirror){.regions = all};
    if (!all)
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < count; k++)
        all[k] = UNSEEN;
    mirror->conductors = all + 2 * layout->region_count;
    mirror->sides = mirror->conductors + conductors;
    mirror->regions[EEM_AIR] = EEM_AIR;
    mirror->found = true;
    for (int k = 0; k < layout->face_count && mirror->found; k++)
        mirror->found = has_image(layout, layout->faces + k, mirror);
    for (int k = 0; k < conductors; k++)
        mirror->found &= mirror->conductors[k] != UNSEEN;
    return EEM_OK;
}

void eem_eddy_mirror_free(eem_eddy_mirror *mirror)
{
    free(mirror->regions);
    *mirror = (eem_eddy_mirror){0};
}

/* How many conductors before this one have a level of their own in the half. */
static int kept_before(const eem_eddy_mirror *mirror, int parity, int conductor)
{
    int count = 0;
    for (int k = 0; k < conductor; k++)
        count += mirror->sides[k] > 0 || (mirror->sides[k] == 0 && parity > 0);
    return count;
}

int eem_conductor_in_half(const eem_layout *layout, const eem_eddy_mirror *mirror, int parity,
                          int conductor)
{
    if (conductor < 0)
        return conductor;
    const int side = mirror->sides[conductor];
    if (side == 0 && parity < 0)
        conductor = layout->ground;
    return kept_before(mirror, parity, side < 0 ? mirror->conductors[conductor] : conductor);
}

static eem_point onto_axis(const eem_layout *layout, eem_point z)
{
    return fabs(creal(z)) <= layout->outlines.snap ? eem_xy(0, cimag(z)) : z;
}

static eem_face right_half(const eem_layout *layout, eem_face face, eem_layout *half)
{
    if (side_of(layout, &face) == 0) {
        const eem_point middle = eem_xy(0, cimag(eem_curve_at(&face.curve, 0.5)));
        const bool rightward = creal(face.curve.to) > 0;
        *(rightward ? &face.curve.from : &face.curve.to) = middle;
        *(rightward ? &face.from : &face.to) = half->point_count++;
        face.curve.sweep /= 2;
    }
    face.curve.from = onto_axis(layout, face.curve.from);
    face.curve.to = onto_axis(layout, face.curve.to);
    return face;
}

eem_status eem_layout_halve(const eem_layout *layout, const eem_eddy_mirror *mirror, int parity,
                            eem_layout *half, eem_error *error)
{
    *half = (eem_layout){.regions = eem_calloc((size_t)layout->region_count, sizeof(eem_region)),
                         .faces = eem_calloc((size_t)layout->face_count, sizeof(eem_face)),
                         .lossless = eem_calloc((size_t)layout->ground + 1, sizeof(bool)),
                         .point_count = layout->point_count,
                         .signal_count = kept_before(mirror, parity, layout->signal_count),
                         .ground = kept_before(mirror, parity, layout->ground),
                         .endless_ground = layout->endless_ground || parity < 0};
    int *numbers = eem_calloc((size_t)layout->region_count, sizeof *numbers);
    if (!half->regions || !half->faces || !half->lossless || !numbers) {
        free(numbers);
        return EEM_NO_MEMORY(error);
    }
    for (int k = 0; k <= layout->ground; k++)
        half->lossless[eem_conductor_in_half(layout, mirror, parity, k)] |= layout->lossless[k];
    half->lossless[half->ground] |= parity < 0;
    for (int k = 0; k < layout->region_count; k++) {
        const bool across = mirror->regions[k] == k;
        if (!across && mirror->regions[layout->region_count + k] <= 0)
            continue;
        eem_region *region = half->regions + (numbers[k] = half->region_count++);
        *region = layout->regions[k];
        region->conductor = eem_conductor_in_half(layout, mirror, parity, region->conductor);
        region->parity = across ? parity : 0;
        region->area /= across ? 2 : 1;
    }
    for (int k = 0; k < layout->face_count; k++) {
        if (side_of(layout, layout->faces + k) < 0)
            continue;
        eem_face *face = half->faces + half->face_count++;
        *face = right_half(layout, layout->faces[k], half);
        face->held = eem_conductor_in_half(layout, mirror, parity, face->held);
        for (int side = 0; side < 2; side++)
            face->region[side] = face->region[side] < 0 ? EEM_PERFECT : numbers[face->region[side]];
    }
    free(numbers);
    return EEM_OK;
}
