#include "geometry/rectcoax.h"

#include "geometry/boundary.h"

eem_section eem_rectcoax_section(const eem_rectcoax *line, eem_part parts[2])
{
    parts[0] = (eem_part){.role = EEM_SHIELD,
                          .shape = {.kind = EEM_RECT, .size = {line->d, line->c}},
                          .sigma = INFINITY,
                          .mur = 1,
                          .name = "the outer conductor"};
    parts[1] = (eem_part){.role = EEM_SIGNAL,
                          .shape = {.kind = EEM_RECT,
                                    .size = {line->b, line->a},
                                    .center = {line->p, line->s},
                                    .angle = line->alpha,
                                    .radius = line->radius},
                          .sigma = INFINITY,
                          .mur = 1,
                          .name = "the inner conductor"};
    return (eem_section){parts, 2};
}

eem_status eem_rectcoax_check(const eem_rectcoax *line, eem_error *error)
{
    eem_part parts[2];
    const eem_section section = eem_rectcoax_section(line, parts);
    eem_boundary boundary;
    const eem_status status = eem_boundary_build(&section, EEM_METAL_ONLY, &boundary, error);
    eem_boundary_free(&boundary);
    return status;
}
