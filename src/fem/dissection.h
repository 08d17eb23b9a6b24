/* Nested dissection: an order of the field's triangles in which each half of the list, each half of
 * a half and so on shares few sides with the rest. It keeps the Cholesky factor sparse. */
#ifndef EEM_FEM_DISSECTION_H
#define EEM_FEM_DISSECTION_H

#include "fem/delaunay.h"

/* `list` gets the `count` triangles in order, and `place` each triangle's place in it, or -1. Both
 * have room for every triangle of the mesh. */
eem_status eem_dissect(const eem_delaunay *mesh, int *list, int *place, int *count,
                       eem_error *error);

#endif
