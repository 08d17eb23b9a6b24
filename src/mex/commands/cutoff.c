/* r = gateway('cutoff', caller, section, n, tol): r.tm, r.kc and r.err, a row for each mode; r.er,
 * the least and largest permittivity; and the fields: r.frame = [x0 y0 scale], r.patches, and
 * r.coefficients and r.weights with a page for each mode. */
#include <string.h>

#include "mex/commands.h"
#include "mex/gateway.h"
#include "mex/section_input.h"
#include "modes/cutoff.h"
#include "modes/mode_field.h"

static double *add_field(mxArray *result, const char *name, int rows, int columns, int pages)
{
    const mwSize size[] = {rows, columns, pages};
    mxArray *array = mxCreateNumericArray(3, size, mxDOUBLE_CLASS, mxREAL);
    mxSetFieldByNumber(result, 0, mxAddField(result, name), array);
    return mxGetPr(array);
}

static mxArray *pack(const eem_cutoff *cutoff, int count)
{
    const eem_space *space = &cutoff->spectrum.space;
    mxArray *result = mxCreateStructMatrix(1, 1, 0, NULL);
    double *tm = add_field(result, "tm", count, 1, 1), *kc = add_field(result, "kc", count, 1, 1);
    double *err = add_field(result, "err", count, 1, 1);
    double *coefficients = add_field(result, "coefficients", EEM_SHAPES, space->count, count);
    double *weights = add_field(result, "weights", 1, space->count, count);
    const size_t page = (size_t)EEM_SHAPES * (size_t)space->count;
    for (int j = 0; j < count; j++) {
        tm[j] = cutoff->modes[j].kind == EEM_TM;
        kc[j] = cutoff->modes[j].wavenumber;
        err[j] = cutoff->modes[j].error;
        memcpy(coefficients + (size_t)j * page, cutoff->modes[j].coefficients,
               page * sizeof(double));
        memcpy(weights + (ptrdiff_t)j * space->count, cutoff->modes[j].weights,
               (size_t)space->count * sizeof(double));
    }
    double *patches = add_field(result, "patches", EEM_PATCH_NUMBERS, space->count, 1);
    for (int e = 0; e < space->count; e++)
        eem_patch_store(&space->elements[e].patch, patches + e * EEM_PATCH_NUMBERS);
    const double frame[] = {creal(cutoff->origin), cimag(cutoff->origin), cutoff->scale};
    const double er[] = {cutoff->least_er, cutoff->largest_er};
    memcpy(add_field(result, "frame", 1, 3, 1), frame, sizeof frame);
    memcpy(add_field(result, "er", 1, 2, 1), er, sizeof er);
    return result;
}

void eem_cutoff_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 4);
    const eem_section section = eem_gateway_section(prhs[1]);
    const int count = (int)fmin(fmax(eem_gateway_scalar(prhs[2], "n"), 0), EEM_MAX_MODES + 1);
    const double tol = eem_gateway_scalar(prhs[3], "tol");
    eem_cutoff cutoff;
    eem_error error;
    const eem_status status = eem_cutoff_solve(&section, count, tol, &cutoff, &error);
    if (status == EEM_OK)
        plhs[0] = pack(&cutoff, count);
    eem_cutoff_free(&cutoff);
    eem_gateway_check(status, &error);
}
