/* The eddy currents' electric field on the metal, as weights for the currents at its points. By
 * reciprocity, the integral of that field times a change in perfect metal's current is half of what
 * the change does to the real metal's impedance. That holds at corners and under platings too,
 * where no surface impedance does. */
#ifndef EEM_WAVES_DRIVE_H
#define EEM_WAVES_DRIVE_H

#include "metal/surface_field.h"
#include "waves/points.h"

/* A column for each point, and a row for each signal and sample in turn. */
eem_zmatrix eem_drive_sample(eem_scratch *scratch, const eem_surface_field *field,
                             const eem_boundary *boundary, const eem_metal_points *points);

/* From those, a row for each signal at an angular frequency. */
eem_zmatrix eem_drive_at(eem_scratch *scratch, const eem_surface_field *field, eem_zmatrix samples,
                         double omega);

#endif
