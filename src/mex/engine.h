/* What the commands of the converged method share. */
#ifndef EEM_MEX_ENGINE_H
#define EEM_MEX_ENGINE_H

#include "fields/field.h"
#include "mex/section_input.h"
#include "statics/sweep.h"

/* Quadrature tables, kept until the host unloads the gateway: they cost more than a small solve. */
eem_workers *eem_gateway_workers(void);

/* The field for the arguments section, tol and volts. The last one is kept likewise. */
eem_field *eem_gateway_solve_field(const mxArray *const arguments[3], eem_box window);

/* Sets a field of a struct to a new array of zeros, and returns its elements. */
double *eem_gateway_field(mxArray *record, size_t index, const char *name, size_t rows,
                          size_t columns, size_t pages);

/* A new array of zeros with the size of another. */
mxArray *eem_gateway_like(const mxArray *model);

/* Hands over as many results as the caller asked for. */
void eem_gateway_return(int nlhs, mxArray *plhs[], int count, mxArray *results[]);

#endif
