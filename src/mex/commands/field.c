/* [V, Ex, Ey, part, err] = gateway('field', caller, section, tol, volts, x, y) */
#include "fields/probe.h"
#include "mex/commands.h"
#include "mex/engine.h"

void eem_field_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, 6);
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
    const eem_field *field = eem_gateway_solve_field(prhs + 1, eem_probes_box(&probes));
    eem_error error;
    eem_gateway_check(eem_field_probe(field, &probes, &error), &error);
    *mxGetPr(results[4]) = field->solution.err;
    eem_gateway_return(nlhs, plhs, 5, results);
}
