/* Galerkin's matrix in the form that src/skeleton takes: any block on demand. Each cell is an item.
 * Its unknowns are its densities, and then the flux through it, if it is metal that needs one. That
 * unknown has an equation of its own and acts on nothing. */
#ifndef EEM_STATICS_KERNEL_MATRIX_H
#define EEM_STATICS_KERNEL_MATRIX_H

#include "skeleton/factor.h"
#include "statics/couple.h"

typedef struct {
    eem_kernel_matrix matrix;
    const eem_coupler *coupler;
    double shift;
    eem_item *items;
    int *cells; /* of each unknown */
} eem_mesh_matrix;

/* It borrows the coupler, and must not move. Free it whatever the status. */
eem_status eem_mesh_matrix_start(const eem_coupler *coupler, double shift, eem_mesh_matrix *result,
                                 eem_error *error);
void eem_mesh_matrix_free(eem_mesh_matrix *result);

#endif
