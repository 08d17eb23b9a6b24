/* The matrix of Eqs. 10-15, without its factor 1/(4 pi eps). */
#ifndef EEM_CLASSIC_POTENTIALS_H
#define EEM_CLASSIC_POTENTIALS_H

#include "classic/symmetry.h"

typedef enum {
    /* The lower triangle only, for a section shrunk to a diameter below 1. That adds a constant,
     * which charges that sum to zero do not feel, and makes the block positive definite. */
    EEM_FILL_FOR_CHOLESKY,
    /* Every entry and the border, in the electrodes' own unit of length. */
    EEM_FILL_BORDERED
} eem_fill;

/* Entry (i, j) is the potential of orbit i when a unit charge is spread over orbit j, times
 * `factor`. The matrix has orbits->count + 1 rows and columns. */
eem_status eem_fill_potentials(const eem_electrodes *electrodes, const eem_orbits *orbits,
                               eem_fill fill, double factor, double *matrix, eem_error *error);

#endif
