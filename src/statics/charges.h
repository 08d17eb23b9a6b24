/* The charges on one mesh, for 1 V on each signal in turn. */
#ifndef EEM_STATICS_CHARGES_H
#define EEM_STATICS_CHARGES_H

#include "elements/far_block.h"
#include "statics/mesh.h"

/* Each array has a column for each signal. On a mesh with mirrors, a column of charges, duals or
 * residuals holds each parity in turn, and the duals count for all of a cell's copies. */
typedef struct {
    int unknowns, signals;
    double *charges;
    double *duals;       /* the adjoint solution; in one filling, the free charges */
    double *residuals;   /* of the solution without top degrees, tested with them */
    double *capacitance; /* over eps0, not yet made symmetric */
    double *far_potential;
    double *floating_potential; /* a row for each floating conductor; grounds are at 0 V */
    /* If asked for: the mean flux to the left, on interface rows and on metal that is not ground.
     */
    double *fluxes;
} eem_charges;

/* `shift` is added to the matrix's diagonal. Fluxes need a mesh that is neither reduced nor
 * compressed. Free the charges whatever the status. */
eem_status eem_find_charges(const eem_mesh *mesh, eem_precision precision, double shift,
                            bool with_fluxes, eem_charges *result, eem_error *error);
void eem_charges_free(eem_charges *result);

#endif
