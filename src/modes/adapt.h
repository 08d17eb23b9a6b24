/* From a spectrum's errors to the places where its mesh should be finer. */
#ifndef EEM_MODES_ADAPT_H
#define EEM_MODES_ADAPT_H

#include "modes/spectrum.h"

/* Lists what should bring the `wanted` lowest eigenvalues within `tol`, which is nothing once they
 * are. There is room in `demands` for three for each element. */
eem_status eem_plan_refinement(const eem_boundary *boundary, const eem_spectrum *spectrum,
                               int wanted, double tol, eem_demand *demands, int *count,
                               eem_error *error);

#endif
