/* The fillings that a line's field can reach, found without a mesh. */
#ifndef EEM_FEM_FILLINGS_H
#define EEM_FEM_FILLINGS_H

#include "geometry/boundary.h"

typedef struct {
    bool has[EEM_MAX_PARTS + 1]; /* by filling - EEM_IN_VACUUM */
    int count;
    double least_er, largest_er;
} eem_fillings;

/* Those that touch a signal or floating metal, those that border on them, and so on. A material
 * that also lies out of reach may bring in its neighbours there. */
eem_fillings eem_fillings_seen(const eem_boundary *boundary);

#endif
