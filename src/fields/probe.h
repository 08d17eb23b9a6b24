/* Potential and field at any points. */
#ifndef EEM_FIELDS_PROBE_H
#define EEM_FIELDS_PROBE_H

#include "fields/field.h"

/* Points in the user's units, and room for the results. */
typedef struct {
    size_t count;
    const double *x, *y;
    double *potential, *ex, *ey;
    double *part; /* the number of the part seen there, from 1; 0 in vacuum */
} eem_probes;

/* The smallest box that holds the finite probes. */
eem_box eem_probes_box(const eem_probes *probes);

/* A point on a surface, to within rounding, gets the field outside the metal, or else above. */
eem_status eem_field_probe(const eem_field *field, const eem_probes *probes, eem_error *error);

/* The field just to the left of a cell, at its parameter r; scaled. */
eem_point eem_field_beside(const eem_field *field, int cell, double r);

#endif
