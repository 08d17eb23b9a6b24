/* Galerkin's matrices in full, one for each parity. */
#ifndef EEM_STATICS_ASSEMBLE_H
#define EEM_STATICS_ASSEMBLE_H

#include "statics/couple.h"

/* Metal cells whose flux is wanted have a row each below the square part. In one filling only the
 * lower triangle is set. */
typedef struct {
    int order, rows;
    double *matrices[EEM_REFLECTIONS];
} eem_operator;

/* Free the operator whatever the status. */
eem_status eem_assemble(const eem_coupler *coupler, eem_operator *result, eem_error *error);
void eem_operator_free(eem_operator *result);

/* The lower triangle of the one matrix of a whole mesh in one filling. The caller frees it. */
eem_status eem_assemble_potentials(const eem_mesh *mesh, eem_precision precision, double **matrix,
                                   eem_error *error);

#endif
