/* o = gateway('outline', caller, section): for each part, its outline o.xy and whether it is
 * o.closed. Only each shape by itself is checked, so that an impossible section can be drawn. */
#include "geometry/outline.h"
#include "mex/commands.h"
#include "mex/engine.h"

static int steps_on(const eem_curve *curve)
{
    return 1 + (int)(fabs(curve->sweep) / 0.03);
}

static void pack_outline(const eem_outlines *outlines, int part, mxArray *result)
{
    const eem_outline *outline = outlines->parts + part;
    const eem_curve *curves = outlines->curves + outline->first;
    size_t rows = !outline->closed, row = 0;
    for (int k = 0; k < outline->count; k++)
        rows += (size_t)steps_on(curves + k);
    double *xy = eem_gateway_field(result, (size_t)part, "xy", rows, 2, 1);
    for (int k = 0; k < outline->count; k++) {
        const int steps = steps_on(curves + k);
        for (int step = 0; step < steps + !outline->closed; step++, row++) {
            const eem_point z =
                eem_to_user(outlines, eem_curve_at(curves + k, (double)step / steps));
            xy[row] = creal(z);
            xy[rows + row] = cimag(z);
        }
    }
    mxSetField(result, part, "closed", mxCreateLogicalScalar(outline->closed));
}

void eem_outline_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 2);
    const eem_section section = eem_gateway_section(prhs[1]);
    const char *fields[] = {"xy", "closed"};
    plhs[0] = mxCreateStructMatrix(1, section.count, 2, fields);
    eem_outlines outlines;
    eem_error error;
    const eem_status status = eem_outlines_build(&section, &outlines, &error);
    for (int k = 0; k < section.count && status == EEM_OK; k++)
        pack_outline(&outlines, k, plhs[0]);
    eem_outlines_free(&outlines);
    eem_gateway_check(status, &error);
}
