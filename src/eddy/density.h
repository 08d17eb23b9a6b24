/* The current density inside the metal. */
#ifndef EEM_EDDY_DENSITY_H
#define EEM_EDDY_DENSITY_H

#include "eddy/impedance.h"

typedef struct {
    const double *x, *y; /* in the user's units */
    size_t count;
    double *real, *imaginary; /* A/m^2; NaN outside real metal */
} eem_density;

/* At the first sample of an impedance that was solved whole, for these currents in the signals. */
eem_status eem_find_density(const eem_impedance *impedance, const double *amps,
                            const eem_density *density, eem_error *error);

#endif
