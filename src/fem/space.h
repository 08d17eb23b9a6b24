/* The finite elements of a mesh, and the numbering of their unknowns. */
#ifndef EEM_FEM_SPACE_H
#define EEM_FEM_SPACE_H

#include "fem/mesher.h"
#include "fem/patch_integrals.h"

/* A TE mode's Hz is free at the metal, and differs on the two faces of a strip; a TM mode's Ez is
 * zero there. At a magnetic wall it is the other way round. */
typedef enum { EEM_TE, EEM_TM } eem_mode_kind;

typedef struct {
    eem_patch patch;
    int node[3];
    int neighbour[3]; /* the element beyond each side; -1 at metal */
    int edge[3];      /* of the boundary, along each side with no neighbour */
    int touches[3];   /* the conductor at each corner, or EEM_INTERFACE */
    int filling, region;
    double stiff, heavy;     /* the weights of its stiffness and mass, at first 1 */
    int unknown[EEM_SHAPES]; /* -1 where the coefficient is held at zero */
    const double *matrices;  /* stiffness, then mass; only curved elements keep them */
} eem_element2d;

/* The elements are in the order of fem/dissection.h. */
typedef struct {
    const eem_reference *reference; /* borrowed */
    eem_element2d *elements;
    int count, unknowns;
    double *kept;
} eem_space;

/* Free the space whatever the status. */
eem_status eem_space_build(const eem_walls *walls, const eem_reference *reference, eem_space *space,
                           eem_error *error);
void eem_space_free(eem_space *space);

/* Shapes above the degree get no unknown. */
void eem_space_number(eem_space *space, eem_mode_kind kind, int degree);

/* An element's stiffness + shift * mass, each with its weight. */
void eem_space_matrix(const eem_space *space, int element, double shift, double *matrix);

/* An element's coefficients in each column of x. */
void eem_space_gather(const eem_space *space, int element, int columns, const double *x,
                      double *local);

/* y = mass x. `work` holds 2 EEM_SHAPES numbers for each column. */
void eem_space_mass(const eem_space *space, int columns, const double *x, double *y, double *work);

#endif
