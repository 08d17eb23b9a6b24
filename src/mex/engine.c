#include "mex/engine.h"

#include "base/memory.h"

static eem_workers workers;

static void free_workers(void)
{
    eem_workers_free(&workers);
}

eem_workers *eem_gateway_workers(void)
{
    mexAtExit(free_workers);
    return &workers;
}

eem_tables *eem_gateway_tables(void)
{
    eem_error error;
    eem_gateway_check(eem_tables_prepare(eem_gateway_workers()->tables, &error), &error);
    return workers.tables[0];
}

const double *eem_gateway_volts(const mxArray *array, const eem_section *section)
{
    size_t count = 0;
    const double *volts = eem_gateway_doubles(array, "volts", &count);
    if (count != (size_t)eem_signal_count(section))
        eem_gateway_reject("volts has %zu values; it needs one for each of the %d signals", count,
                           eem_signal_count(section));
    for (size_t k = 0; k < count; k++)
        if (!isfinite(volts[k]))
            eem_gateway_reject("volts(%zu) is %g; it must be finite", k + 1, volts[k]);
    return volts;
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
