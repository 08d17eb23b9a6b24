/* A constrained Delaunay triangulation of the square from -4 to 4. Points are rounded to a grid on
 * which their differences are exact, so that every orientation test is exact too. */
#ifndef EEM_FEM_DELAUNAY_H
#define EEM_FEM_DELAUNAY_H

#include "base/status.h"
#include "geometry/curve.h"

/* The square's own corners are the first points. */
enum { EEM_FRAME_POINTS = 4 };

typedef struct {
    eem_point at;
    int triangle; /* one that has this corner; before insertion, one nearby or -1 */
    bool on_wall;
} eem_node;

typedef struct {
    int beyond; /* the triangle on the other side, or -1 */
    int wall;   /* the constraint that lies here, or -1 */
} eem_side;

typedef struct {
    int corner[3];       /* counter-clockwise */
    eem_side side[3];    /* each opposite its corner */
    bool field;          /* handed on to the triangles that replace this one */
    int filling, region; /* of the field; see eem_mesher_refine */
    bool queued;         /* for the Delaunay test, in a list linked by `next` */
    int next;
} eem_triangle;

typedef struct {
    eem_node *nodes;
    eem_triangle *triangles;
    int node_count, node_capacity, inserted;
    int triangle_count, triangle_capacity;
    int queue;
} eem_delaunay;

/* Free it whatever the status. */
eem_status eem_delaunay_start(eem_delaunay *mesh, eem_error *error);
void eem_delaunay_free(eem_delaunay *mesh);

/* Appends a node; it joins the triangles at the next eem_delaunay_insert. */
eem_status eem_delaunay_add(eem_delaunay *mesh, eem_node node, eem_error *error);
eem_status eem_delaunay_insert(eem_delaunay *mesh, eem_error *error);

/* Makes the segment from node a to node b a side that is never flipped, and undoes that. */
eem_status eem_delaunay_constrain(eem_delaunay *mesh, int a, int b, int wall, eem_error *error);
void eem_delaunay_release(eem_delaunay *mesh, int a, int b);

/* The triangle that holds `z`, found by walking from `start`; -1 outside the square. */
int eem_delaunay_locate(const eem_delaunay *mesh, eem_point z, int start);

/* Which of a triangle's sides faces a neighbour. */
int eem_side_facing(const eem_triangle *triangle, int neighbour);

/* Corner k, counted round and round. */
static inline eem_point eem_corner_at(const eem_delaunay *mesh, int triangle, int k)
{
    return mesh->nodes[mesh->triangles[triangle].corner[k % 3]].at;
}

/* Twice the signed area, to a few ulp however thin the triangle. */
double eem_orientation(eem_point a, eem_point b, eem_point c);

/* Whether `z`, on the far side of side k, is clearly inside the triangle's circumcircle. */
bool eem_circle_holds(const eem_delaunay *mesh, int triangle, int k, eem_point z);

#endif
