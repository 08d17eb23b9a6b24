#include "geometry/seams.h"

#include <stdlib.h>

#include "base/memory.h"
#include "geometry/arrangement.h"
#include "geometry/contact.h"

static eem_seam survey(const eem_outlines *outlines, bool with_dielectrics,
                       const eem_cut *coincident, int count)
{
    eem_seam seam = {coincident->curve, coincident->from, coincident->to, {-1, -1}, {-1, -1}, -1};
    const eem_point middle = eem_curve_at(&coincident->curve, 0.5);
    for (int part = 0; part < outlines->section.count; part++) {
        const eem_role role = outlines->section.parts[part].role;
        if (role == EEM_DIELECTRIC && !with_dielectrics)
            continue;
        int *sides = role == EEM_DIELECTRIC ? seam.dielectric : seam.metal;
        int own = 0;
        while (own < count && coincident[own].part != part)
            own++;
        if (own < count && !outlines->parts[part].closed)
            seam.sheet = part;
        else if (own < count)
            sides[coincident[own].forward == (role == EEM_SHIELD)] = part;
        else if (eem_part_covers(outlines, part, middle))
            sides[0] = sides[1] = part;
    }
    return seam;
}

static bool coincide(const eem_cut *a, const eem_cut *b, double snap)
{
    const double bulge = eem_abs(a->curve.to - a->curve.from) / 8;
    return a->from == b->from && a->to == b->to &&
           bulge * fabs(a->curve.sweep - b->curve.sweep) <= 4 * snap;
}

static eem_status survey_all(const eem_outlines *outlines, bool with_dielectrics,
                             const eem_arrangement *arrangement, eem_seams *seams, eem_error *error)
{
    seams->seams = eem_calloc((size_t)arrangement->cut_count, sizeof *seams->seams);
    eem_status status = seams->seams ? EEM_OK : EEM_NO_MEMORY(error);
    for (int first = 0, count = 1; first < arrangement->cut_count && status == EEM_OK;
         first += count) {
        const eem_cut *cut = arrangement->cuts + first;
        for (count = 1;
             first + count < arrangement->cut_count && coincide(cut, cut + count, outlines->snap);)
            count++;
        seams->seams[seams->count++] = survey(outlines, with_dielectrics, cut, count);
        status = eem_poll(error);
    }
    return status;
}

eem_status eem_seams_find(const eem_outlines *outlines, bool with_dielectrics, eem_seams *seams,
                          eem_error *error)
{
    *seams = (eem_seams){0};
    eem_arrangement arrangement;
    eem_status status = eem_arrange(outlines, with_dielectrics, &arrangement, error);
    if (status == EEM_OK)
        status = eem_check_contacts(outlines, &arrangement, error);
    if (status == EEM_OK)
        status = survey_all(outlines, with_dielectrics, &arrangement, seams, error);
    seams->points = arrangement.points;
    seams->point_count = arrangement.point_count;
    arrangement.points = NULL;
    eem_arrangement_free(&arrangement);
    return status;
}

void eem_seams_free(eem_seams *seams)
{
    free(seams->points);
    free(seams->seams);
    *seams = (eem_seams){0};
}
