/* Space that no field reaches. Internal to the geometry code. */
#ifndef EEM_GEOMETRY_POCKETS_H
#define EEM_GEOMETRY_POCKETS_H

#include "geometry/boundary.h"

/* Drops the edges in and round every region that one conductor walls off from all others: a pocket
 * between strands, an empty tube, or the far side of a plane. They would carry no charge. The
 * edges' ends are still points of the seams, of which there are `point_count`. */
eem_status eem_fill_pockets(eem_boundary *boundary, int point_count, eem_error *error);

#endif
