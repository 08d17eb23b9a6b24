/* Solves Eq. 10 for 1 V on the inner conductor. */
#ifndef EEM_CLASSIC_CHARGES_H
#define EEM_CLASSIC_CHARGES_H

#include "classic/electrodes.h"

typedef struct {
    double capacitance; /* Eq. 16, over the permittivity */
    double phi0;        /* the potential far away */
    int unknowns;       /* charges solved for, after symmetry */
} eem_charge_summary;

/* `charge` receives each electrode's charge per length, over the permittivity. */
eem_status eem_solve_charges(const eem_electrodes *electrodes, double *charge,
                             eem_charge_summary *summary, eem_error *error);

#endif
