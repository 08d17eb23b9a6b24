/* A finite element's shape: a triangle whose sides may be circular arcs, as a map from barycentric
 * coordinates. */
#ifndef EEM_FEM_PATCH_H
#define EEM_FEM_PATCH_H

#include "geometry/curve.h"

/* Side k lies opposite corner k, and runs from the lower of its corners to the higher. */
typedef struct {
    eem_point corner[3]; /* in either direction */
    double sweep[3];     /* of each side; 0 when straight, and well under 1 in size */
} eem_patch;

static inline int eem_side_start(int k)
{
    return k == 0 ? 1 : 0;
}

static inline int eem_side_end(int k)
{
    return k == 2 ? 1 : 2;
}

/* A point of the reference triangle is u + i v, with barycentric coordinates 1 - u - v, u, v. */
static inline double eem_barycentric(eem_point uv, int k)
{
    return k == 0 ? 1 - creal(uv) - cimag(uv) : k == 1 ? creal(uv) : cimag(uv);
}

static inline eem_point eem_barycentric_gradient(int k)
{
    return k == 0 ? eem_xy(-1, -1) : k == 1 ? eem_xy(1, 0) : eem_xy(0, 1);
}

typedef struct {
    eem_point offset; /* from corner 0 */
    eem_point du, dv; /* its derivatives */
    double jacobian;
} eem_mapped;

eem_mapped eem_patch_map(const eem_patch *patch, eem_point uv);
bool eem_patch_is_curved(const eem_patch *patch);
double eem_patch_size(const eem_patch *patch);  /* its longest chord */
double eem_patch_bulge(const eem_patch *patch); /* no point is further outside the chords */

/* A point near `uv` and clear of the corners, where the map of a cusp is singular. */
eem_point eem_pulled_inside(eem_point uv, double margin);

/* The gradient in the plane of a function whose derivatives by u and v are `slope`. */
static inline eem_point eem_plane_gradient(const eem_mapped *map, eem_point slope)
{
    const eem_point turned = cimag(slope) * map->du - creal(slope) * map->dv;
    return eem_xy(-cimag(turned), creal(turned)) * (1 / map->jacobian);
}

/* Whether `z` lies in the patch, or less than `slack` outside it; if so, where. */
bool eem_patch_find(const eem_patch *patch, eem_point z, double slack, eem_point *uv);

#endif
