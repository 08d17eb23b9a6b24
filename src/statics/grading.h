/* The first mesh, from the geometry alone. */
#ifndef EEM_STATICS_GRADING_H
#define EEM_STATICS_GRADING_H

#include "statics/mesh.h"

/* Cuts the rays into cells that are clear of every place where the charge density, continued off
 * the surface, is singular, and chooses sizes for a relative error of `goal`. Endless rays go as
 * far as `tolerance` is likely to need. */
eem_status eem_mesh_grade(eem_mesh *mesh, double goal, double tolerance, eem_error *error);

#endif
