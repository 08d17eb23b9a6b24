#include "mex/engine.h"

#include "base/memory.h"

static eem_workers workers;
static eem_field field;

static void free_kept(void)
{
    eem_workers_free(&workers);
    eem_field_free(&field);
}

eem_workers *eem_gateway_workers(void)
{
    mexAtExit(free_kept);
    return &workers;
}

eem_field *eem_gateway_solve_field(const mxArray *const arguments[3], eem_box window)
{
    const eem_section section = eem_gateway_section(arguments[0]);
    const double tolerance = eem_gateway_scalar(arguments[1], "tol");
    size_t count = 0;
    const double *volts = eem_gateway_doubles(arguments[2], "volts", &count);
    if (count != (size_t)eem_signal_count(&section))
        eem_gateway_reject("volts has %zu values; it needs one for each of the %d signals", count,
                           eem_signal_count(&section));
    eem_error error;
    mexAtExit(free_kept);
    eem_gateway_check(eem_field_solve(&section, tolerance, window, volts, &field, &error), &error);
    return &field;
}

double *eem_gateway_field(mxArray *record, size_t index, const char *name, size_t rows,
                          size_t columns, size_t pages)
{
    eem_error error;
    eem_gateway_check(
        eem_check_memory(8.0 * (double)rows * (double)columns * (double)pages, &error), &error);
    const mwSize size[] = {(mwSize)rows, (mwSize)columns, (mwSize)pages};
    mxArray *array = mxCreateNumericArray(3, size, mxDOUBLE_CLASS, mxREAL);
    mxSetField(record, (mwIndex)index, name, array);
    return mxGetPr(array);
}

mxArray *eem_gateway_like(const mxArray *model)
{
    eem_error error;
    eem_gateway_check(eem_check_memory(8.0 * (double)mxGetNumberOfElements(model), &error), &error);
    return mxCreateNumericArray(mxGetNumberOfDimensions(model), mxGetDimensions(model),
                                mxDOUBLE_CLASS, mxREAL);
}

void eem_gateway_return(int nlhs, mxArray *plhs[], int count, mxArray *results[])
{
    for (int k = 0; k < count && (k == 0 || k < nlhs); k++)
        plhs[k] = results[k];
}
