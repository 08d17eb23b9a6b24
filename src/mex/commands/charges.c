/* [q, summary, overlap] = gateway('charges', caller, e), for 1 V and a permittivity of 1.
 * `summary` has C, phi0 and unknowns; `overlap` is empty, or an inner and an outer electrode. */
#include "classic/charges.h"
#include "mex/commands.h"
#include "mex/unpack_electrodes.h"

void eem_charges_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, 2);
    const eem_electrodes electrodes = eem_unpack_electrodes(prhs[1]);
    plhs[0] = mxCreateDoubleMatrix((mwSize)electrodes.count, 1, mxREAL);

    eem_charge_summary summary;
    eem_error error;
    eem_gateway_check(eem_solve_charges(&electrodes, mxGetPr(plhs[0]), &summary, &error), &error);
    if (nlhs > 1) {
        const char *names[] = {"C", "phi0", "unknowns"};
        const double values[] = {summary.capacitance, summary.phi0, summary.unknowns};
        plhs[1] = mxCreateStructMatrix(1, 1, 3, names);
        for (int k = 0; k < 3; k++)
            mxSetFieldByNumber(plhs[1], 0, k, mxCreateDoubleScalar(values[k]));
    }
    if (nlhs > 2) {
        int pair[2] = {0, 0};
        const bool overlap = eem_electrodes_overlap(&electrodes, pair);
        const double numbers[] = {pair[0] + 1, pair[1] + 1};
        plhs[2] = eem_gateway_matrix(1, overlap ? 2 : 0, numbers);
    }
}
