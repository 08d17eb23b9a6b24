/* Charge and field along the surfaces, in the user's units. */
#ifndef EEM_FIELDS_SURFACE_H
#define EEM_FIELDS_SURFACE_H

#include "fields/probe.h"

typedef struct {
    eem_point at;
    double charge;   /* free, over eps0 */
    double strength; /* of the field, on the stronger side */
} eem_sample;

/* At the parameter t of a cell, which must not be 0 at a corner. */
eem_sample eem_surface_sample(const eem_field *field, int cell, double t);

/* A cell's total charge and its length, both per unit of t and scaled. */
double eem_source_charge(const eem_source *source, double t);
double eem_element_speed(const eem_element *element, double t);

/* The metal cells near the finite parts, in order along each edge; `cells` has room for all. The
 * second half of an edge comes with falling t, which eem_runs_backward tells. */
int eem_list_metal_cells(const eem_mesh *mesh, const eem_cell **cells);
bool eem_runs_backward(const eem_cell *cell);

#endif
