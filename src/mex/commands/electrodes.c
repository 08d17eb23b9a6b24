/* [e, gap] = gateway('electrodes', caller, [a b c d p s alpha], counts, quarter)
 * `counts` is [N1 N2 N3 N4] or the total. */
#include "classic/placement.h"
#include "mex/commands.h"
#include "mex/gateway.h"

static mxArray *pack_electrodes(const eem_layout *layout)
{
    const char *names[] = {"x", "y", "radius", "conductor"};
    mxArray *columns[4];
    for (int k = 0; k < 4; k++)
        columns[k] = mxCreateDoubleMatrix((mwSize)layout->total, 1, mxREAL);
    eem_place_electrodes(layout, mxGetPr(columns[0]), mxGetPr(columns[1]), mxGetPr(columns[2]),
                         mxGetPr(columns[3]));
    mxArray *packed = mxCreateStructMatrix(1, 1, 4, names);
    for (int k = 0; k < 4; k++)
        mxSetFieldByNumber(packed, 0, k, columns[k]);
    return packed;
}

void eem_electrodes_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, 4);
    size_t dimensions = 0, count = 0;
    const double *v = eem_gateway_doubles(prhs[1], "the line", &dimensions);
    const double *counts = eem_gateway_doubles(prhs[2], "counts", &count);
    if (dimensions != 7 || (count != 1 && count != 4))
        eem_gateway_reject("the line takes 7 numbers, and counts 1 or 4");
    const eem_rectcoax line = {v[0], v[1], v[2], v[3], v[4], v[5], v[6], 0};
    const eem_placement placement =
        eem_gateway_scalar(prhs[3], "quarter") != 0 ? EEM_PLACE_QUARTER : EEM_PLACE_PAPER;

    eem_layout layout;
    eem_error error;
    eem_gateway_check(eem_plan_layout(&line, placement, counts, count, &layout, &error), &error);
    plhs[0] = pack_electrodes(&layout);
    if (nlhs > 1)
        plhs[1] = mxCreateDoubleScalar(layout.gap);
}
