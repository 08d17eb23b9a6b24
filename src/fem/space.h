/* The finite elements of a mesh, and the numbering of their unknowns. */
#ifndef EEM_MODES_SPACE_H
#define EEM_MODES_SPACE_H

#include "fem/mesher.h"
#include "fem/patch_integrals.h"

/* A TE mode's Hz is free at the metal, and differs on the two faces of a strip; a TM mode's Ez is
 * zero there. */
typedef enum { EEM_TE, EEM_TM } eem_mode_kind;

typedef struct {
    eem_patch patch;
    int node[3];
    int neighbour[3];        /* the element beyond each side; -1 at metal */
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

void eem_space_number(eem_space *space, const eem_delaunay *mesh, eem_mode_kind kind);

/* An element's stiffness + shift * mass. */
void eem_space_matrix(const eem_space *space, int element, double shift, double *matrix);

/* An element's coefficients in each column of x. */
void eem_space_gather(const eem_space *space, int element, int columns, const double *x,
                      double *local);

/* y = mass x. `work` holds 2 EEM_SHAPES numbers for each column. */
void eem_space_mass(const eem_space *space, int columns, const double *x, double *y, double *work);

#endif
