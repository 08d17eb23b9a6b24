/* Galerkin's matrix, in units where eps0 = 1 and the unknowns are total charges, free and bound. */
#ifndef EEM_BEM_ASSEMBLE_H
#define EEM_BEM_ASSEMBLE_H

#include "elements/far_block.h"
#include "statics/mesh.h"

typedef struct {
    int order;
    bool symmetric; /* one filling: only the lower triangle is set, and there is no cell_flux */
    /* A row on metal tests the potential. A row on an interface tests the field across it, to the
     * left and as the mean of its two sides. */
    double *matrix;
    double *cell_flux; /* a column for each signal cell: that mean flux through the whole cell */
    int *flux_column;  /* for each cell, or -1 */
} eem_operator;

/* Free the operator whatever the status. */
eem_status eem_assemble(const eem_mesh *mesh, eem_precision precision, eem_operator *result,
                        eem_error *error);
void eem_operator_free(eem_operator *result);

#endif
