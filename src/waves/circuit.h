/* From modes to a line's matrices, which have a row for each conductor. */
#ifndef EEM_WAVES_CIRCUIT_H
#define EEM_WAVES_CIRCUIT_H

#include "waves/pencil.h"

/* Inductances are over mu0 and capacitances over eps0. */
typedef struct {
    eem_zmatrix eeff;       /* C L, whose eigenvalues are the modes' */
    eem_zmatrix inductance; /* from the integral of E x H, which makes it symmetric */
    eem_zmatrix by_power;   /* what E x conj(H) adds to it */
    eem_zmatrix
        absorbed;      /* the change in L C L that the imaginary part of er makes, to first order */
    eem_zmatrix quasi; /* the static capacitance with the same er */
} eem_wave_circuit;

/* Adds to the matrices, and returns the combinations of the modes that carry unit currents. */
eem_waves eem_find_circuit(eem_scratch *scratch, const eem_wave_basis *basis,
                           const eem_pencil *pencil, eem_medium medium, const eem_waves *waves,
                           const eem_wave_circuit *circuit);

#endif
