#include "geometry/contact.h"

#include <stdlib.h>

#include "base/memory.h"

static eem_status report_contact(const eem_outlines *outlines, int a, int b, eem_point z,
                                 eem_error *error)
{
    const eem_section *section = &outlines->section;
    const int one = outlines->parts[a].conductor, other = outlines->parts[b].conductor;
    const bool a_first = one != EEM_GROUNDED && (other == EEM_GROUNDED || a < b);
    z = eem_to_message(outlines, z);
    return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                    "%s touches or crosses %s at (%g, %g); leave a gap between them%s",
                    eem_part_label(section, a_first ? a : b).text,
                    eem_part_label(section, a_first ? b : a).text, creal(z), cimag(z),
                    section->parts[a].role == section->parts[b].role
                        ? ", or give both shapes to one conductor as its pieces, {a, b}"
                        : "");
}

/* Outlines that meet share a point of the arrangement. */
static eem_status check_shared_points(const eem_outlines *outlines,
                                      const eem_arrangement *arrangement, eem_error *error)
{
    const eem_outline *parts = outlines->parts;
    const eem_cut **first_metal = eem_calloc((size_t)arrangement->point_count, sizeof(void *));
    if (!first_metal)
        return EEM_NO_MEMORY(error);
    eem_status status = EEM_OK;
    for (int k = 0; k < 2 * arrangement->cut_count && status == EEM_OK; k++) {
        const eem_cut *cut = arrangement->cuts + k / 2;
        const int point = k % 2 ? cut->to : cut->from, part = cut->part;
        if (parts[part].conductor == EEM_INTERFACE)
            continue;
        if (!first_metal[point])
            first_metal[point] = cut;
        const int other = first_metal[point]->part;
        if (parts[part].conductor != parts[other].conductor)
            status = report_contact(outlines, part, other, arrangement->points[point], error);
    }
    free(first_metal);
    return status;
}

static const char *nesting_advice(const eem_part *around)
{
    if (around->role == EEM_SHIELD)
        return "; it must fit inside";
    if (around->hole_count > 0)
        return ", and not in its hole";
    return around->role == EEM_GROUND
               ? ", which is solid metal; use eem_shield or eem_hollow for a hollow one"
               : ", which is solid metal; use eem_hollow for a tube";
}

/* Of outlines that do not meet, any one point tells whether one lies in the other. */
static eem_status check_nesting(const eem_outlines *outlines, eem_error *error)
{
    const eem_section *section = &outlines->section;
    const eem_outline *parts = outlines->parts;
    for (int inner = 0; inner < section->count; inner++) {
        if (parts[inner].conductor == EEM_INTERFACE || section->parts[inner].role == EEM_SHIELD)
            continue;
        const eem_point z = outlines->curves[parts[inner].first].from;
        for (int outer = 0; outer < section->count; outer++)
            if (parts[outer].conductor != EEM_INTERFACE &&
                parts[outer].conductor != parts[inner].conductor &&
                eem_part_covers(outlines, outer, z))
                return EEM_FAIL(
                    error, EEM_BAD_GEOMETRY, "%s lies %s %s%s", eem_part_label(section, inner).text,
                    section->parts[outer].role == EEM_SHIELD ? "outside" : "inside",
                    eem_part_label(section, outer).text, nesting_advice(section->parts + outer));
    }
    return EEM_OK;
}

eem_status eem_check_contacts(const eem_outlines *outlines, const eem_arrangement *arrangement,
                              eem_error *error)
{
    const eem_status status = check_shared_points(outlines, arrangement, error);
    return status == EEM_OK ? check_nesting(outlines, error) : status;
}
