/* The lowest waveguide modes of a shielded section, by adaptive finite elements of high degree. */
#ifndef EEM_MODES_CUTOFF_H
#define EEM_MODES_CUTOFF_H

#include "modes/spectrum.h"

enum { EEM_MAX_MODES = 100 };

typedef struct {
    eem_mode_kind kind;
    double wavenumber;          /* at cut-off, in the largest er, per unit of the user's length */
    double error;               /* relative */
    const double *coefficients; /* EEM_SHAPES for each element; the mean square is 1 */
    /* For each element, what turns the gradient over the wavenumber into the electric field with
     * a mean square of 1. */
    const double *weights;
} eem_mode;

typedef struct {
    eem_mode modes[EEM_MAX_MODES]; /* ascending */
    double least_er, largest_er;   /* in the field region */
    eem_point origin;              /* the elements' coordinates are (user's - origin) / scale */
    double scale;
    eem_spectrum spectrum; /* holds the elements and the coefficients */
} eem_cutoff;

/* A mode's error is above `tol` if rounding or the size limits stop the refinement. Free the
 * result whatever the status. */
eem_status eem_cutoff_solve(const eem_section *section, int count, double tol, eem_cutoff *result,
                            eem_error *error);
void eem_cutoff_free(eem_cutoff *result);

#endif
