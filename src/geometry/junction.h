/* How the field behaves where edges meet. Internal to the geometry code. */
#ifndef EEM_GEOMETRY_JUNCTION_H
#define EEM_GEOMETRY_JUNCTION_H

#include "geometry/boundary.h"

/* Sets every vertex's exponents, and rejects one whose edges disagree on what lies between them. */
eem_status eem_analyse_junctions(eem_boundary *boundary, eem_error *error);

#endif
