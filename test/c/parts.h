/* Short ways to write sections in the C tests. */
#ifndef EEM_TEST_PARTS_H
#define EEM_TEST_PARTS_H

#include <math.h>

#include "geometry/section.h"

#define SECTION(parts) (&(eem_section){parts, (int)(sizeof(parts) / sizeof *(parts))})

static inline eem_shape rect(double width, double height, double x, double y)
{
    return (eem_shape){.kind = EEM_RECT, .size = {width, height}, .center = {x, y}};
}

static inline eem_shape circle(double radius, double x, double y)
{
    return (eem_shape){.kind = EEM_CIRCLE, .radius = radius, .center = {x, y}};
}

static inline eem_shape layer(double bottom, double top)
{
    return (eem_shape){.kind = EEM_LAYER, .x = {-INFINITY, INFINITY}, .y = {bottom, top}};
}

static inline eem_part metal(eem_role role, eem_shape shape)
{
    return (eem_part){.role = role, .shape = shape, .sigma = 5.8e7, .mur = 1};
}

static inline eem_part dielectric(eem_shape shape, double er)
{
    return (eem_part){.role = EEM_DIELECTRIC, .shape = shape, .er = er};
}

#endif
