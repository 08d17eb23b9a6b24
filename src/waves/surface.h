/* The modes' currents on the metal, from which its loss follows.
 *
 * The magnetic field is z x u, and u as waves/pencil.h has it is the difference of two fields with
 * the dielectrics' singularities, whose errors would swamp it at a corner. So it is made afresh, in
 * vacuum, from its divergence and its curl. Only where cells are moved, and there are no factors
 * for that, is it read directly. */
#ifndef EEM_WAVES_SURFACE_H
#define EEM_WAVES_SURFACE_H

#include "waves/drive.h"
#include "waves/pencil.h"
#include "waves/scalar.h"

/* The matrices have a row for each point, and a column for each field of the basis. */
typedef struct {
    const eem_cells *cells; /* borrowed */
    eem_metal_points points;
    eem_zmatrix slope; /* of each potential, across the metal */
    eem_zmatrix value; /* of each stream */
    eem_zmatrix curl;  /* across the metal: of the stream, or of the one that it is the source of */
    eem_zmatrix
        spread; /* for each zone: the slope of the potential whose source is a potential there */
    eem_zmatrix still; /* the static currents; the first call of eem_surface_losses sets them */
    const eem_surface_field *field; /* borrowed, or NULL */
    eem_zmatrix drive;              /* its samples; see waves/drive.h */
    eem_scratch scratch;
} eem_wave_surface;

/* The basis must have stopped growing; the solver's factors are spoilt. Free the surface whatever
 * the status. */
eem_status eem_wave_surface_build(const eem_wave_basis *basis, eem_scalar_solver *solver,
                                  const eem_surface_field *field, eem_wave_surface *surface,
                                  eem_error *error);
void eem_wave_surface_free(eem_wave_surface *surface);

/* Integrals round the metal, weighted with its depth: its surface impedance over j w mu0. */
typedef struct {
    /* Of the products of the static currents along the line, then the waves': as they are; and of
     * their means on each side, with a conjugate and the depth's size, first all round and then
     * only within a depth of a corner and at tight bends, where a depth does not describe the
     * metal. */
    eem_zmatrix along, everywhere, at_bends;
    eem_zmatrix across; /* of the products of the waves' currents across the line */
    /* Of the static currents' electric field times those currents, then the waves', in the
     * signals' rows. Without a surface field they are those of `along`. */
    eem_zmatrix driven;
} eem_surface_integrals;

/* Each part has the depths of its top and sides, of its underside, and without roughness. */
enum { EEM_SMOOTH_DEPTH = 2, EEM_DEPTHS };

/* Adds to the integrals. The waves have unit currents, and `depth` is in the user's units. */
void eem_surface_losses(eem_scratch *scratch, eem_wave_surface *surface, const eem_pencil *pencil,
                        eem_medium medium, const eem_waves *waves, const eem_complex *depth,
                        const eem_surface_integrals *integrals);

#endif
