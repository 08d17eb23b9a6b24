/* A boundary's edges cut into walls: pieces so short that their chords can stand for them in a
 * triangulation. */
#ifndef EEM_FEM_WALLS_H
#define EEM_FEM_WALLS_H

#include "fem/delaunay.h"
#include "geometry/boundary.h"

enum { EEM_MAX_WALLS = 30000 };

/* The conductor of an edge that stands for open space: no field line ends on it. */
enum { EEM_MAGNETIC = EEM_INTERFACE - 1 };

typedef struct {
    int edge;
    int from, to;      /* nodes; vertex v of the boundary is node EEM_FRAME_POINTS + v */
    double start, end; /* fractions of the edge */
    double cut;        /* where it is to be cut next, or 0 */
    bool placed;       /* in the triangulation */
} eem_wall;

/* Where edges meet at an acute angle, the walls at that vertex all have chords of one length and
 * are cut together. They then cannot cross, even where the edges are tangent. */
typedef struct {
    double chord; /* 0 at any other vertex */
    bool shrink;
} eem_wedge;

typedef struct {
    const eem_boundary *boundary; /* borrowed */
    eem_delaunay mesh;
    eem_wall *walls;
    int count, capacity;
    eem_wedge *wedges; /* one for each vertex */
    eem_box *boxes;    /* one for each edge */
} eem_walls;

/* Cuts the edges, finer towards corners, and triangulates. Free the walls whatever the status. */
eem_status eem_walls_build(const eem_boundary *boundary, eem_walls *walls, eem_error *error);
void eem_walls_free(eem_walls *walls);

eem_curve eem_wall_curve(const eem_walls *walls, int wall);

/* The conductor along a side; EEM_INTERFACE wherever the field goes on beyond it. */
int eem_side_conductor(const eem_walls *walls, eem_side side);

/* The lowest power of r in the field at a node; infinite where the field is not singular. */
double eem_singular_exponent(const eem_boundary *boundary, int node);

/* The wedge at a node, or NULL. */
eem_wedge *eem_wedge_at(const eem_walls *walls, int node);

/* Asks for a cut a fraction `u` of the way along a wall; eem_walls_cut makes those asked for. */
void eem_wall_mark(eem_walls *walls, int wall, double u);
eem_status eem_walls_cut(eem_walls *walls, eem_error *error);

#endif
