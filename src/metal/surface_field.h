/* The electric field along the line on the metal's faces, as the eddy currents give it. It is over
 * s mu0 and for a unit current in each signal, so on a flat face it is the field's depth times the
 * surface current. */
#ifndef EEM_METAL_SURFACE_FIELD_H
#define EEM_METAL_SURFACE_FIELD_H

#include "metal/panels.h"

/* It borrows its arrays. Lengths are the user's. */
typedef struct {
    int panels, signals, samples;
    const eem_curve *curves;
    const double *omegas;        /* rising */
    const double complex *terms; /* EEM_MOST_PANEL_SIZE for each panel, signal and sample in turn */
} eem_surface_field;

/* Adds the field at a point, times a weight, to a value for each signal and sample in turn. There
 * is no field away from the panels. */
void eem_surface_field_add(const eem_surface_field *field, eem_point z, double complex weight,
                           double complex *values);

/* The weight of each sample in the field at an angular frequency. */
void eem_surface_field_weights(const eem_surface_field *field, double omega, double *weights);

#endif
