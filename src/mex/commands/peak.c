/* p = gateway('peak', caller, section, tol, volts): the strongest field p.Emax at p.at, with its
 * relative error p.err; p.sharp, the part at whose corner the field is unbounded, or 0; p.met, the
 * dielectric that makes it so on smooth metal, or 0; and p.C, the capacitance over eps0. */
#include "fields/peak.h"
#include "mex/commands.h"
#include "mex/engine.h"

void eem_peak_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 4);
    eem_field *field = eem_gateway_solve_field(prhs + 1, EEM_EMPTY_BOX);
    const char *fields[] = {"Emax", "at", "err", "sharp", "met", "C"};
    mxArray *p = plhs[0] = mxCreateStructMatrix(1, 1, 6, fields);
    const size_t n = (size_t)field->boundary.signal_count;
    eem_solution_capacitance(&field->solution, eem_gateway_field(p, 0, "C", n, n, 1));

    eem_peak peak;
    eem_error error;
    eem_gateway_check(eem_find_peak(field, &peak, &error), &error);
    double *at = eem_gateway_field(p, 0, "at", 1, 2, 1);
    at[0] = creal(peak.at);
    at[1] = cimag(peak.at);
    *eem_gateway_field(p, 0, "Emax", 1, 1, 1) = peak.strength;
    *eem_gateway_field(p, 0, "err", 1, 1, 1) = peak.err;
    *eem_gateway_field(p, 0, "sharp", 1, 1, 1) = peak.sharp_part + 1;
    *eem_gateway_field(p, 0, "met", 1, 1, 1) = peak.met_part + 1;
}
