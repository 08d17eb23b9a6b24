/* Charge and field along the surfaces, where the field's peak must lie. In the user's units. */
#ifndef EEM_BEM_SURFACE_H
#define EEM_BEM_SURFACE_H

#include "bem/probe.h"

typedef struct {
    eem_point at;
    double charge;   /* free, over eps0 */
    double strength; /* of the field, on the stronger side */
} eem_sample;

/* At the parameter t of a cell, which must not be 0 at a corner. */
eem_sample eem_surface_sample(const eem_field *field, int cell, double t);

typedef struct {
    eem_point at;
    double strength; /* infinite at a sharp corner */
    double err;
    int sharp_part; /* whose corner that is, or -1 */
} eem_peak;

eem_status eem_find_peak(const eem_field *field, eem_peak *peak, eem_error *error);

/* The metal cells near the finite parts, in order along each edge; `cells` has room for all. The
 * second half of an edge comes with falling t, which eem_runs_backward tells. */
int eem_list_metal_cells(const eem_mesh *mesh, const eem_cell **cells);
bool eem_runs_backward(const eem_cell *cell);

#endif
