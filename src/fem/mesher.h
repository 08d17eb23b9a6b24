/* Delaunay refinement of the field region: the space inside the metal that a signal can reach. */
#ifndef EEM_FEM_MESHER_H
#define EEM_FEM_MESHER_H

#include "fem/patch.h"
#include "fem/walls.h"

enum { EEM_MAX_TRIANGLES = 50000 };

/* The triangle that holds `at` is to have no side longer than `size`. */
typedef struct {
    eem_point at;
    double size;
    int node; /* one nearby */
} eem_demand;

typedef struct {
    int triangles;
    int regions; /* separate pieces of the field region */
    double perimeter;
} eem_extent;

/* Marks the field region's triangles, each with its filling and the number of its piece, and
 * refines them until they are well shaped and meet the demands. Those across a narrow gap stay
 * long, with their corners face to face. EEM_BAD_GEOMETRY if the line is open. */
eem_status eem_mesher_refine(eem_walls *walls, const eem_demand *demands, int demand_count,
                             eem_extent *extent, eem_error *error);

/* A triangle with its arcs. Its corners are in the order of their nodes, which `order` gets as
 * places in the triangle; so the two patches at a side run along it in the same direction. */
eem_patch eem_mesher_patch(const eem_walls *walls, int triangle, int order[3]);

#endif
