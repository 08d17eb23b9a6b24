/* What two cells contribute to Galerkin's matrix, in units where eps0 = 1 and the unknowns are
 * total charges, free and bound. A row on metal tests the potential. A row on an interface tests
 * the flux across it, to the left and as the mean of its two sides. */
#ifndef EEM_STATICS_COUPLE_H
#define EEM_STATICS_COUPLE_H

#include "base/constants.h"
#include "elements/far_block.h"
#include "statics/mesh.h"

/* Turns a coupling's logs into potentials, and its angles into fluxes. */
#define EEM_PER_RADIAN (-1 / (2 * EEM_PI))

/* A conductor's free charge sums `charge` times the total charge of each of its cells, and `flux`
 * times the mean flux through it. */
typedef struct {
    double charge, flux;
    double factor; /* an interface's equation is its total charge plus this times its flux */
    bool metal;
    int size;
    int flux_rows; /* densities whose flux is integrated: all on an interface, 0 or 1 on metal */
    int flux_row;  /* on metal, that one's number: such rows follow those of the unknowns */
} eem_cell_terms;

typedef struct {
    const eem_mesh *mesh;
    eem_precision precision;
    eem_nodes *nodes;      /* for each cell */
    eem_cell_terms *terms; /* likewise */
    int rows;              /* those of the unknowns, and the flux rows of metal */
    double log_reference;  /* of the distance from a charge at which its potential is zero */
    bool symmetric;        /* one filling: there are only potentials */
    bool threaded;         /* threads share the work, and so the mesh's tables */
} eem_coupler;

/* `with_fluxes` asks for them on all metal but the grounds. Free it whatever the status. */
eem_status eem_coupler_start(const eem_mesh *mesh, eem_precision precision, bool with_fluxes,
                             eem_coupler *coupler, eem_error *error);
void eem_coupler_free(eem_coupler *coupler);

/* All that the rows of both cells need. */
static inline eem_wanted eem_rows_wanted(const eem_coupler *coupler, int test, int source)
{
    const eem_cell_terms *one = coupler->terms + test, *other = coupler->terms + source;
    return (eem_wanted){{one->size, other->size},
                        one->metal || other->metal,
                        {one->flux_rows, test == source ? 0 : other->flux_rows}};
}

/* Between the test cell and the source's copy in a mirror, less their images in the plane. */
void eem_couple(const eem_coupler *coupler, int test, int source, int reflection, eem_wanted wanted,
                eem_coupling *coupling);

/* sum = first + sign * second. `sum` may be either of them. */
void eem_add_couplings(const eem_coupling *first, double sign, const eem_coupling *second,
                       eem_wanted wanted, eem_coupling *sum);

#endif
