/* The lowest TE and TM modes on one mesh, each with its errors. */
#ifndef EEM_MODES_SPECTRUM_H
#define EEM_MODES_SPECTRUM_H

#include "fem/space.h"

/* Errors are relative errors of the eigenvalue. */
typedef struct {
    eem_mode_kind kind;
    double value;         /* the squared cut-off wavenumber, in scaled lengths */
    double mesh_error;    /* the sum of `local` */
    double solver_error;  /* from the iteration and from rounding; a finer mesh would not help */
    double *local;        /* the error that each element causes */
    double *coefficients; /* EEM_SHAPES for each element; of unit mass */
} eem_eigenmode;

typedef struct {
    eem_space space;
    eem_eigenmode *modes; /* ascending */
    int count;
    double least_er, largest_er; /* on the mesh; wavenumbers are those in the largest */
} eem_spectrum;

/* The `wanted` lowest modes, and a few more that a finer mesh might move below them. Free the
 * spectrum whatever the status. */
eem_status eem_spectrum_solve(const eem_walls *walls, const eem_extent *extent,
                              const eem_reference *reference, int wanted, double tol,
                              eem_spectrum *spectrum, eem_error *error);
void eem_spectrum_free(eem_spectrum *spectrum);

/* Sets the elements' weights. At its cut-off a mode is purely TE or TM whatever the filling: Hz
 * then has 1 / er in its stiffness, and Ez has er in its mass. */
void eem_spectrum_weigh(eem_spectrum *spectrum, const eem_boundary *boundary, eem_mode_kind kind);

#endif
