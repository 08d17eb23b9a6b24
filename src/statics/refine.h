/* A better mesh, from the errors on the last one. */
#ifndef EEM_STATICS_REFINE_H
#define EEM_STATICS_REFINE_H

#include "statics/estimate.h"

/* Raises the degree where a cell's series converges fast, and splits the cell where it does not,
 * so that the estimate should fall well below `goal`. */
eem_status eem_mesh_refine(eem_mesh *mesh, const eem_estimate *estimate, double goal,
                           eem_error *error);

#endif
