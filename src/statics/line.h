/* A transmission line: the section solved as it is, for C, and in vacuum, for L. */
#ifndef EEM_STATICS_LINE_H
#define EEM_STATICS_LINE_H

#include "statics/solution.h"

typedef struct {
    eem_boundary boundary, metal;
    eem_solution filled, empty; /* `metal` and `empty` are unused if one filling is everywhere */
} eem_line;

/* The line borrows the section and the tables, and must not move. Free it whatever the status. */
eem_status eem_line_solve(const eem_section *section, eem_tables *tables, eem_request request,
                          eem_line *line, eem_error *error);
void eem_line_free(eem_line *line);

/* The solution whose charges are proportional to the currents. */
const eem_solution *eem_line_currents(const eem_line *line);

typedef struct {
    double *capacitance, *vacuum_capacitance; /* the caller's, signals by signals; over eps0 */
    double err;
    int unknowns; /* of the larger system */
} eem_line_result;

void eem_line_report(const eem_line *line, eem_line_result *result);

#endif
