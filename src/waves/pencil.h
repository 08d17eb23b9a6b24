/* The modes' eigenproblem within the basis, at one frequency. With the potentials phi and psi and
 * the streams w and h, a mode has
 *     Et = -grad phi + k curl w / er,         Ez = j beta (phi - psi),
 *     Ht = z x u beta / (k eta0),             u = -grad psi + k curl w / er,
 *     Hz = j h / eta0,                        h = curl Et / k, weakly,
 * and A x = eeff B x, where x'Ax integrates er Et^2 - h^2 and x'Bx integrates
 * u^2 - k^2 er (phi - psi)^2. Nothing is singular at k = 0, where phi and psi are the static
 * potentials with and without the dielectrics. */
#ifndef EEM_WAVES_PENCIL_H
#define EEM_WAVES_PENCIL_H

#include "waves/basis.h"

typedef struct {
    double k;              /* the wavenumber in vacuum, in the mesh's units */
    const eem_complex *er; /* of each part */
} eem_medium;

/* A column of coefficients for each mode. */
typedef struct {
    eem_zmatrix phi, psi, w, h;
    eem_zmatrix eeff;
} eem_waves;

/* The unknowns are phi, then phi - psi without its fixed part, then h without its constants. */
typedef struct {
    int conductors, potentials, constants, streams;
    double k;
    eem_zmatrix filled, empty, filled_mass; /* the potentials' stiffness with and without er */
    eem_zmatrix twist;                      /* over er */
    eem_zmatrix w_energy;                   /* the streams' stiffness over er^2 */
    eem_zmatrix to_w, to_h;                 /* all their coefficients from the unknowns of h */
    eem_zmatrix a, b;                       /* only if k > 0 */
} eem_pencil;

eem_pencil eem_pencil_build(eem_scratch *scratch, const eem_wave_basis *basis, eem_medium medium);

/* The static capacitance over eps0 for a stiffness, and the potentials of unit voltages. */
eem_zmatrix eem_pencil_capacitance(eem_scratch *scratch, const eem_pencil *pencil,
                                   eem_zmatrix stiffness, eem_zmatrix *potentials);

/* The modes that the line would have at k = 0. */
eem_waves eem_static_waves(eem_scratch *scratch, const eem_pencil *pencil);

/* From modes, which may be those of a smaller basis, to the pencil's unknowns, and back. */
eem_zmatrix eem_pencil_unknowns(eem_scratch *scratch, const eem_pencil *pencil,
                                const eem_waves *waves);
eem_waves eem_pencil_waves(eem_scratch *scratch, const eem_pencil *pencil, eem_zmatrix unknowns,
                           eem_zmatrix eeff);

#endif
