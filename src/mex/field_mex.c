/* [V, Ex, Ey, part, err] = field_mex(caller, section, tol, volts, x, y) */
#include "bem/field.h"
#include "mex/engine.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, 6);
    const eem_section section = eem_gateway_section(prhs[1]);
    const double tolerance = eem_gateway_scalar(prhs[2], "tol");
    const double *volts = eem_gateway_volts(prhs[3], &section);
    size_t count = 0, y_count = 0;
    const double *x = eem_gateway_doubles(prhs[4], "x", &count);
    const double *y = eem_gateway_doubles(prhs[5], "y", &y_count);
    if (count != y_count)
        eem_gateway_reject("x has %zu points and y has %zu; they must be of one size", count,
                           y_count);
    mxArray *results[] = {eem_gateway_like(prhs[4]), eem_gateway_like(prhs[4]),
                          eem_gateway_like(prhs[4]), eem_gateway_like(prhs[4]),
                          mxCreateDoubleScalar(0)};
    const eem_probes probes = {count,
                               x,
                               y,
                               mxGetPr(results[0]),
                               mxGetPr(results[1]),
                               mxGetPr(results[2]),
                               mxGetPr(results[3])};
    eem_field field;
    eem_error error;
    eem_status status =
        eem_field_solve(&section, eem_gateway_tables(), tolerance, volts, &probes, &field, &error);
    if (status == EEM_OK)
        status = eem_field_probe(&field, &probes, &error);
    *mxGetPr(results[4]) = field.solution.err;
    eem_field_free(&field);
    eem_gateway_check(status, &error);
    eem_gateway_return(nlhs, plhs, 5, results);
}
