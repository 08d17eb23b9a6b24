/* Solving, estimating the error and refining the panels, until the goal is met. */
#ifndef EEM_EDDY_PASSES_H
#define EEM_EDDY_PASSES_H

#include "eddy/impedance.h"

/* Fills outer, inner and err, from the first panels and all the rest. Where the goal is out of
 * reach, err says so. */
eem_status eem_refine_impedance(eem_impedance *result, double goal, eem_error *error);

#endif
