/* What every command shares. A command's first argument is the name of the public function that
 * the user called, with which each message starts. */
#ifndef EEM_MEX_GATEWAY_H
#define EEM_MEX_GATEWAY_H

#include <stddef.h>

#include "mex.h"

#include "base/status.h"
#include "geometry/curve.h"

/* A curve passes to the host and back as this many doubles. */
#define EEM_CURVE_DOUBLES (sizeof(eem_curve) / sizeof(double))

/* Call first: notes the caller, checks the number of arguments and connects Ctrl-C. */
void eem_gateway_open(int nrhs, const mxArray *prhs[], int expected);

/* Raises the error that belongs to a status, if any. Free what malloc gave before calling;
 * the host frees what mxMalloc gave. */
void eem_gateway_check(eem_status status, const eem_error *error);

/* Raises eem:argument. */
_Noreturn void eem_gateway_reject(const char *format, ...) EEM_PRINTF(1, 2);

/* The elements of a real, full double array; anything else is rejected under `name`. */
const double *eem_gateway_doubles(const mxArray *array, const char *name, size_t *count);
double eem_gateway_scalar(const mxArray *array, const char *name);

/* A new rows-by-columns array, copied from `values`. */
mxArray *eem_gateway_matrix(size_t rows, size_t columns, const double *values);

#endif
