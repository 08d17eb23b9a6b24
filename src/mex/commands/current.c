/* [re, im, err] = gateway('current', caller, section, f, tol, wall, amps, x, y): the current
 * density at the points, for these currents in the signals, and the relative error of R and L. */
#include "eddy/density.h"
#include "mex/commands.h"
#include "mex/engine.h"

void eem_current_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, 8);
    const eem_section section = eem_gateway_section(prhs[1]);
    const double f = eem_gateway_scalar(prhs[2], "f");
    const eem_eddy_request request = {{f, f, f == 0},
                                      eem_gateway_scalar(prhs[3], "tol"),
                                      eem_gateway_scalar(prhs[4], "wall"),
                                      true};
    size_t signals = 0, count = 0;
    const double *amps = eem_gateway_doubles(prhs[5], "amps", &signals);
    eem_density density = {.x = eem_gateway_doubles(prhs[6], "x", &count)};
    density.y = eem_gateway_doubles(prhs[7], "y", &density.count);
    if (count != density.count || signals != (size_t)eem_signal_count(&section))
        eem_gateway_reject("x and y must be of one size, and each signal needs a current");
    mxArray *results[] = {eem_gateway_like(prhs[6]), eem_gateway_like(prhs[6]),
                          mxCreateDoubleScalar(0)};
    density.real = mxGetPr(results[0]);
    density.imaginary = mxGetPr(results[1]);
    eem_error error;
    eem_impedance impedance;
    eem_status status = eem_impedance_solve(&section, request, &impedance, &error);
    if (status == EEM_OK)
        status = eem_find_density(&impedance, amps, &density, &error);
    *mxGetPr(results[2]) = impedance.err[0];
    eem_impedance_free(&impedance);
    eem_gateway_check(status, &error);
    eem_gateway_return(nlhs, plhs, 3, results);
}
