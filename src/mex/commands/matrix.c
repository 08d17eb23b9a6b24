/* A = gateway('matrix', caller, e, factor): Eq. 10's matrix, with `factor` for 1/(4 pi eps). */
#include <stdlib.h>

#include "base/memory.h"
#include "classic/potentials.h"
#include "mex/commands.h"
#include "mex/unpack_electrodes.h"

void eem_matrix_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 3);
    const eem_electrodes electrodes = eem_unpack_electrodes(prhs[1]);
    const double factor = eem_gateway_scalar(prhs[2], "factor");
    const mwSize order = (mwSize)electrodes.count + 1;

    /* Room for two, since Octave copies what a gateway returns. */
    eem_error error;
    eem_gateway_check(eem_check_memory(2 * (double)(order * order) * sizeof(double), &error),
                      &error);
    plhs[0] = mxCreateDoubleMatrix(order, order, mxREAL);

    eem_orbits orbits;
    eem_status status = eem_find_orbits(&electrodes, false, &orbits, &error);
    if (status == EEM_OK)
        status = eem_fill_potentials(&electrodes, &orbits, EEM_FILL_BORDERED, factor,
                                     mxGetPr(plhs[0]), &error);
    free(orbits.member);
    eem_gateway_check(status, &error);
}
