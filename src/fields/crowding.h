/* What it costs to spread the current evenly round each solid conductor, as it is at DC. */
#ifndef EEM_FIELDS_CROWDING_H
#define EEM_FIELDS_CROWDING_H

#include "statics/solution.h"

/* Adds to `energy`, for each part, its share of the inductance (over mu0) that the even spread
 * gains over `currents`, summed over 1 A in each signal. `currents` has a row of signals for each
 * unknown of a solution in one filling. `solid` is nonzero for the parts that spread theirs; of the
 * grounds, that must be all or none. Other grounds screen the change, as perfect metal does. */
eem_status eem_find_crowding(const eem_solution *solution, const double *currents,
                             const double *solid, double *energy, eem_error *error);

#endif
