/* The boundary of a section: the edges that carry charge, and the vertices at which they meet.
 * Space that no field reaches, such as a pocket between strands, counts as metal and has none.
 * Building the boundary makes every geometric check. Coordinates are (user's - origin) / scale,
 * which puts the finite parts inside the square from -1 to 1. */
#ifndef EEM_GEOMETRY_BOUNDARY_H
#define EEM_GEOMETRY_BOUNDARY_H

#include "geometry/curve.h"
#include "geometry/outline.h"
#include "geometry/section.h"

/* What fills one side of an edge, when it is not the dielectric with that part index. Parts of
 * equal material go by the first one's index. */
enum { EEM_IN_METAL = -2, EEM_IN_VACUUM = -1 };

typedef struct {
    eem_curve curve;
    int from, to;    /* vertices */
    int left, right; /* fillings; solid metal is always on the right, and a strip has none */
    int conductor;   /* see eem_conductor_of */
    int part;        /* whose surface this is */
} eem_edge;

typedef struct {
    eem_point at;
    bool endless; /* a layer's edge goes on from here for ever */
    /* The potential nearby is a sum of powers r^exponent. This is the lowest: below 1 the field is
     * unbounded. */
    double exponent;
    double next_exponent; /* the one after it, or a lower bound on it */
    bool smooth;          /* whole powers only: the charge on each edge is analytic here */
} eem_vertex;

typedef struct {
    eem_outlines outlines; /* also holds origin, scale and snap */
    eem_edge *edges;
    eem_vertex *vertices;
    double *areas; /* of each finite metal part, less what later metal covers */
    int edge_count, vertex_count;
    int signal_count, floating_count;
    int filling; /* of the whole field region, or EEM_IN_METAL if there are several */
} eem_boundary;

typedef enum { EEM_WITH_DIELECTRICS, EEM_METAL_ONLY } eem_boundary_scope;

/* The boundary borrows the section. Free it whatever the status. */
eem_status eem_boundary_build(const eem_section *section, eem_boundary_scope scope,
                              eem_boundary *boundary, eem_error *error);
void eem_boundary_free(eem_boundary *boundary);

/* The relative permittivity of a filling; 0 for metal. */
double eem_permittivity(const eem_boundary *boundary, int filling);

/* Whether a curve of a part's surface, with the metal on its right, lies on the part's base. */
bool eem_is_underside(const eem_part *part, const eem_curve *curve);

#endif
