/* How wrong the capacitance may be, and where. Errors are relative, for the worst of a set of
 * excitations that are orthonormal in energy, so that a weak mode counts as much as a strong one.
 */
#ifndef EEM_STATICS_ESTIMATE_H
#define EEM_STATICS_ESTIMATE_H

#include "statics/charges.h"

typedef struct {
    double degrees;       /* what the top degrees added: the error without them */
    double tails;         /* from cutting endless edges off */
    double rounding;      /* of the coordinates and the matrix */
    double amplification; /* of an error in the matrix's entries */
    int modes;
    double *shares; /* [cell][mode] of `degrees` */
    double *decays; /* [cell]: the energy in its top degrees over that in the two below */
} eem_estimate;

/* Free the estimate whatever the status. */
eem_status eem_estimate_error(const eem_mesh *mesh, const eem_charges *charges,
                              eem_estimate *estimate, eem_error *error);
void eem_estimate_free(eem_estimate *estimate);

#endif
