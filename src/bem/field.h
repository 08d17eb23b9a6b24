/* Potential and field for given voltages on the signals, from a solution refined for them. */
#ifndef EEM_BEM_FIELD_H
#define EEM_BEM_FIELD_H

#include "bem/solution.h"

typedef struct {
    eem_nodes nodes;
    double node_charges[EEM_ALL_NODES];
    eem_lanes charges; /* of each density */
    eem_complex_lanes bend_integrals;
} eem_source;

typedef struct {
    eem_boundary boundary;
    eem_solution solution;
    const double *volts;
    eem_source *sources; /* one for each cell */
    double far_potential;
} eem_field;

/* Points in the user's units, and room for the results. */
typedef struct {
    size_t count;
    const double *x, *y;
    double *potential, *ex, *ey;
    double *part; /* the number of the part seen there, from 1; 0 in vacuum */
} eem_probes;

/* Solves for a field that is good as far out as the probes, which may be none. The field borrows
 * the section, tables and volts, and must not move. Free it whatever the status. */
eem_status eem_field_solve(const eem_section *section, eem_tables *tables, double tolerance,
                           const double *volts, const eem_probes *probes, eem_field *field,
                           eem_error *error);
void eem_field_free(eem_field *field);

/* A point on a surface, to within rounding, gets the field outside the metal, or else above. */
eem_status eem_field_probe(const eem_field *field, const eem_probes *probes, eem_error *error);

/* The field just to the left of a cell, at its parameter r; scaled. */
eem_point eem_field_beside(const eem_field *field, int cell, double r);

#endif
