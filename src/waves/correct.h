/* Davidson's step: the modes' residuals on the whole mesh, turned into new fields for the basis by
 * solving scalar problems of the kind that each equation has within one filling. */
#ifndef EEM_WAVES_CORRECT_H
#define EEM_WAVES_CORRECT_H

#include "waves/pencil.h"
#include "waves/scalar.h"

typedef struct {
    eem_wave_basis *basis; /* borrowed */
    eem_scalar_solver solver;
    int conductors;
    double top_k;     /* the highest wavenumber to come */
    bool lossy_metal; /* false at the start */
    double *fields, *sums;
    double *sizes;
    eem_complex *local;
} eem_corrector;

/* The real columns in the widest product and in the widest extension, for each conductor. */
enum { EEM_CORRECTOR_PRODUCT = 8, EEM_CORRECTOR_EXTENSION = 4 };

/* Gives the basis its fixed potentials; `first` has k = 0. Free the corrector whatever the status.
 */
eem_status eem_corrector_start(eem_wave_basis *basis, eem_medium first, int conductors,
                               double top_k, eem_corrector *corrector, eem_error *error);
void eem_corrector_free(eem_corrector *corrector);

/* Finds the largest relative error that the basis leaves in a mode's field, and extends the basis
 * if that is above `tol`. The waves come back scaled. */
eem_status eem_correct(eem_corrector *corrector, const eem_pencil *pencil, eem_medium medium,
                       const eem_waves *waves, double tol, double *left, eem_error *error);

#endif
