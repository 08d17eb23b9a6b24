/* The boundary cut into elements. Each edge is two rays, one from each vertex, so that a corner is
 * always at an element's start. */
#ifndef EEM_STATICS_MESH_H
#define EEM_STATICS_MESH_H

#include "elements/tables.h"
#include "statics/symmetry.h"

/* The top degrees of every element are numbered last: what they add estimates the error. */
enum { EEM_TOP_DEGREES = 2, EEM_MIN_SIZE = 3 };

/* A full matrix of the first order takes 3.2 GB. A compressed one of the second takes less, with
 * right-hand sides for as many signals as a section may have. */
enum { EEM_MAX_UNKNOWNS = 20000, EEM_MAX_COMPRESSED_UNKNOWNS = 150000 };

/* Scaled. Beyond this, rounding cannot tell the faces of a layer apart. */
#define EEM_FARTHEST_REACH 1e12

/* Below this order a factorisation takes milliseconds, and OpenBLAS is held to one thread, which
 * keeps results the same to the last bit. */
enum { EEM_ORDER_WORTH_BLAS_THREADS = 700 };

/* What may be left out when only the capacitance is wanted. */
typedef struct {
    bool planes;  /* a ground plane's charge, and whatever lies behind planes */
    bool mirrors; /* the mirror images of cells */
    bool bases;   /* the last digits of corners' exponents, so that similar lines share tables */
    bool blocks;  /* the detail of the matrix between distant cells; this rules out mirrors */
} eem_savings;

typedef struct {
    eem_point anchor;
    eem_point chord; /* to the middle of the edge; one unit long on an endless ray */
    double sweep;
    bool endless;
    int origin;               /* rays that start at one point share this number */
    const eem_vertex *vertex; /* NULL in the middle of an edge that is endless both ways */
    const eem_edge *edge;
    int start_on, end_on;   /* the lines of reflection that pass through its two ends */
    int left, right;        /* fillings, looking along the ray */
    double clearance;       /* from the anchor to the nearest edge that does not reach it */
    const eem_basis *basis; /* of the element at the anchor */
} eem_ray;

typedef struct {
    eem_element element;
    const eem_ray *ray;
    double from, to; /* fractions of the ray */
    int size;        /* densities */
    int first, top;  /* the numbers of its lowest unknown and of its top ones */
} eem_cell;

typedef struct {
    const eem_boundary *boundary;
    eem_tables *tables;
    eem_symmetry symmetry;
    bool compressed;
    eem_ray *rays;
    eem_cell *cells;
    int ray_count, count, capacity;
    int unknowns;
    double reach;      /* where endless rays are cut off; 0 if there are none */
    double contrast;   /* the highest permittivity over the lowest */
    double narrowness; /* the largest ratio of a ray's length to a gap beside it */
} eem_mesh;

static inline int eem_unknown(const eem_cell *cell, int degree)
{
    const int lower = cell->size - EEM_TOP_DEGREES;
    return degree < lower ? cell->first + degree : cell->top + degree - lower;
}

static inline bool eem_is_metal(const eem_cell *cell)
{
    return cell->ray->edge->conductor != EEM_INTERFACE;
}

static inline int eem_most_unknowns(const eem_mesh *mesh)
{
    return mesh->compressed ? EEM_MAX_COMPRESSED_UNKNOWNS : EEM_MAX_UNKNOWNS;
}

/* Free charge on a cell is mean * (total charge) + jump * (mean flux to the left). */
typedef struct {
    double mean, jump;
} eem_materials;

eem_materials eem_cell_materials(const eem_mesh *mesh, const eem_cell *cell);

/* A mesh with its rays and no cells yet, for a relative error of `goal`. It borrows the boundary
 * and the tables; free it whatever the status. */
eem_status eem_mesh_start(const eem_boundary *boundary, eem_tables *tables, eem_savings savings,
                          double goal, eem_mesh *mesh, eem_error *error);
void eem_mesh_free(eem_mesh *mesh);

/* The cell on part of a ray, not yet in the mesh. */
eem_cell eem_mesh_cell(const eem_mesh *mesh, const eem_ray *ray, double from, double to, int size);
eem_status eem_mesh_add(eem_mesh *mesh, const eem_cell *cell, eem_error *error);

/* Whether the energy beyond the reach falls as its cube, and not as its square. */
bool eem_has_faint_tails(const eem_mesh *mesh);

/* Lengthens the endless rays to at least `reach`, with degrees for a relative error of `goal`. */
eem_status eem_mesh_extend(eem_mesh *mesh, double reach, double goal, eem_error *error);

/* The size at which a cell's top degrees add about `goal`, if its series converges as rho^-n. */
int eem_size_for(double goal, double rho);

/* The slowest convergence at which the largest size still meets `goal`. */
double eem_least_rho(double goal);

void eem_mesh_number(eem_mesh *mesh);

/* How the test cell meets the source's image in a reflection; 0 gives the source itself. */
eem_contact eem_cell_contact(const eem_cell *test, const eem_cell *source, int reflection);

#endif
