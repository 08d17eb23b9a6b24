/* A solution refined for its field, with given voltages on the signals. */
#ifndef EEM_FIELDS_FIELD_H
#define EEM_FIELDS_FIELD_H

#include "statics/solution.h"

typedef struct {
    eem_nodes nodes;
    double node_charges[EEM_ALL_NODES];
    eem_lanes charges; /* of each density */
    eem_complex_lanes bend_integrals;
} eem_source;

typedef struct {
    eem_section section; /* its own copy */
    eem_request request;
    eem_tables *tables;
    eem_boundary boundary;
    eem_solution solution;
    eem_source *sources;         /* one for each cell */
    double volts[EEM_MAX_PARTS]; /* of the signals, then of the floating conductors */
    double far_potential;
    bool refined; /* past its request, so it is not reused */
} eem_field;

/* Makes the field good within a window, in the user's units. The field starts as zeros and must
 * not move. If it already holds this very solution, only the voltages are set again, so that a
 * loop of calls costs one solve. Free it whatever the status. */
eem_status eem_field_solve(const eem_section *section, double tolerance, eem_box window,
                           const double *volts, eem_field *field, eem_error *error);
void eem_field_free(eem_field *field);

/* As eem_solution_refine. After a failure the field can only be solved again, or freed. */
eem_status eem_field_refine(eem_field *field, const eem_estimate *estimate, double goal,
                            eem_error *error);

#endif
