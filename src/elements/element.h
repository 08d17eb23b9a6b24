/* The shape of one element: z(r) = start + chord r / (bend + (1 - bend) r), for r from 0 to 1.
 * With bend = 1 it is straight, otherwise a true arc. This map turns log(z - z(r)) into the
 * logarithm for a straight element plus smooth terms, so one set of integrals serves both. */
#ifndef EEM_ELEMENTS_ELEMENT_H
#define EEM_ELEMENTS_ELEMENT_H

#include "elements/basis.h"

typedef struct {
    eem_point anchor; /* a vertex; offsets from it keep their digits on tiny elements */
    eem_point start, chord;
    eem_point bend; /* exp(i sweep / 2) */
    const eem_basis *basis;
} eem_element;

static inline bool eem_is_straight(const eem_element *element)
{
    return cimag(element->bend) == 0;
}

/* Positions are relative to the element's start. */
static inline eem_point eem_element_at(const eem_element *element, double r)
{
    if (eem_is_straight(element))
        return element->chord * r;
    return eem_over(element->chord * r, element->bend + (1 - element->bend) * r);
}

/* dz/dr. */
static inline eem_point eem_element_velocity(const eem_element *element, double r)
{
    if (eem_is_straight(element))
        return element->chord;
    const eem_point below = element->bend + (1 - element->bend) * r;
    return eem_over(eem_times(element->chord, element->bend), eem_times(below, below));
}

/* What the inverse map divides by; it vanishes opposite an arc's middle, and is kept from zero. */
static inline eem_point eem_element_divisor(const eem_element *element, eem_point z)
{
    const eem_point divisor = element->chord - eem_times(z, 1 - element->bend);
    return divisor != 0 ? divisor : 1e-16 * element->chord;
}

/* The complex r that maps to z. */
static inline eem_point eem_element_parameter(const eem_element *element, eem_point z)
{
    return eem_over(eem_times(element->bend, z), eem_element_divisor(element, z));
}

/* The complex t that maps to r, on the sheet nearest the element. */
eem_point eem_element_root(const eem_element *element, eem_point r);

/* The start of `other`, relative to the start of `element`. */
static inline eem_point eem_element_offset(const eem_element *element, const eem_element *other)
{
    return (other->anchor - element->anchor) + (other->start - element->start);
}

typedef struct {
    eem_lanes re, im;
} eem_complex_lanes;

/* A corner's potential is found by doubling z until it is far, so the corner itself is moved off
 * by less than any element's rounding. */
static inline eem_point eem_off_corner(eem_point z)
{
    const double least = 1e-30;
    return eem_dot(z, z) < least * least ? eem_xy(0, copysign(least, cimag(z))) : z;
}

/* For each density, the integral of log(z - t^power) and, if wanted, its derivative by z. They are
 * good to rounding at any distance; the sign of z's imaginary part picks the side. */
void eem_log_integrals(const eem_basis *basis, eem_point z, eem_complex_lanes *value,
                       eem_complex_lanes *slope);

/* For each density, the integral of log(1 + r (1 - bend) / bend): what an arc adds. */
void eem_bend_integrals(const eem_rules *rules, const eem_element *element,
                        eem_complex_lanes *value);

/* For each density, the integral of log(z - z(r)), but for a constant angle in density 0. `r` is
 * the parameter of z. */
void eem_element_logs(const eem_element *element, const eem_complex_lanes *bend_integrals,
                      eem_point z, eem_point r, eem_complex_lanes *value, eem_complex_lanes *slope);

#endif
