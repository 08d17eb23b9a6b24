/* An element's potentials at many points at once, for the integrals between near elements. This is
 * eem_element_logs, with the vector lanes across the points and only the digits that are needed. */
#ifndef EEM_ELEMENTS_POTENTIALS_H
#define EEM_ELEMENTS_POTENTIALS_H

#include "elements/element.h"

enum { EEM_MAX_POINTS = 32 };

/* [point][density]. */
typedef struct {
    _Alignas(64) eem_lanes re[EEM_MAX_POINTS], im[EEM_MAX_POINTS];
} eem_potentials;

typedef struct {
    const eem_element *element;
    int size;                      /* densities wanted */
    double digits;                 /* minus the logarithm of the error allowed */
    eem_complex_lanes shape_terms; /* taken off at every point */
} eem_potential_source;

void eem_potential_source_build(const eem_rules *rules, const eem_element *element, int size,
                                double precision, eem_potential_source *source);

/* For each density, the integral of log(z - z(r)). Density 0 is right but for whole turns. The
 * points are relative to the element's start. */
void eem_find_potentials(const eem_potential_source *source, int count, const eem_point *points,
                         eem_potentials *values);

#endif
