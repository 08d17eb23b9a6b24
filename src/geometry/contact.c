#include "geometry/contact.h"

#include <stdlib.h>

#include "base/memory.h"

static eem_status report_contact(const eem_outlines *outlines, int a, int b, eem_point z,
                                 eem_error *error)
{
    const eem_section *section = &outlines->section;
    const bool a_first =
        section->parts[a].role == EEM_SIGNAL && (section->parts[b].role != EEM_SIGNAL || a < b);
    z = eem_to_user(outlines, z);
    const double noise = outlines->snap * outlines->scale;
    return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                    "%s touches or crosses %s at (%g, %g); leave a gap between them",
                    eem_part_label(section, a_first ? a : b).text,
                    eem_part_label(section, a_first ? b : a).text,
                    fabs(creal(z)) > noise ? creal(z) : 0, fabs(cimag(z)) > noise ? cimag(z) : 0);
}

/* Outlines that meet share a point of the arrangement. */
static eem_status check_shared_points(const eem_outlines *outlines,
                                      const eem_arrangement *arrangement, eem_error *error)
{
    const eem_part *parts = outlines->section.parts;
    const eem_piece **first_metal = eem_calloc((size_t)arrangement->point_count, sizeof(void *));
    if (!first_metal)
        return EEM_NO_MEMORY(error);
    eem_status status = EEM_OK;
    for (int k = 0; k < 2 * arrangement->piece_count && status == EEM_OK; k++) {
        const eem_piece *piece = arrangement->pieces + k / 2;
        const int point = k % 2 ? piece->to : piece->from, part = piece->part;
        if (parts[part].role == EEM_DIELECTRIC)
            continue;
        if (!first_metal[point])
            first_metal[point] = piece;
        const int other = first_metal[point]->part;
        if (other != part && (parts[part].role == EEM_SIGNAL || parts[other].role == EEM_SIGNAL))
            status = report_contact(outlines, part, other, arrangement->points[point], error);
    }
    free(first_metal);
    return status;
}

/* Of outlines that do not meet, any one point tells whether one lies in the other. */
static eem_status check_nesting(const eem_outlines *outlines, eem_error *error)
{
    const eem_section *section = &outlines->section;
    for (int inner = 0; inner < section->count; inner++) {
        const eem_role role = section->parts[inner].role;
        const eem_point z = outlines->curves[outlines->parts[inner].first].from;
        for (int outer = 0; outer < section->count && (role == EEM_SIGNAL || role == EEM_GROUND);
             outer++) {
            const eem_role around = section->parts[outer].role;
            if (outer == inner || around == EEM_DIELECTRIC ||
                (role != EEM_SIGNAL && around != EEM_SIGNAL) ||
                !eem_part_covers(outlines, outer, z))
                continue;
            return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                            around == EEM_SHIELD   ? "%s lies outside %s; it must fit inside"
                            : around == EEM_GROUND ? "%s lies inside %s, which is solid metal; use "
                                                     "eem_shield for a hollow one"
                                                   : "%s lies inside %s, which is solid metal",
                            eem_part_label(section, inner).text,
                            eem_part_label(section, outer).text);
        }
    }
    return EEM_OK;
}

eem_status eem_check_contacts(const eem_outlines *outlines, const eem_arrangement *arrangement,
                              eem_error *error)
{
    const eem_status status = check_shared_points(outlines, arrangement, error);
    return status == EEM_OK ? check_nesting(outlines, error) : status;
}
