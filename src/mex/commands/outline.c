/* o = gateway('outline', caller, section): for each piece, its outline o.xy, whether that is
 * o.closed, and the outlines of its o.holes, which run clockwise. Only each shape by itself is
 * checked, so that an impossible section can be drawn. */
#include "geometry/outline.h"
#include "mex/commands.h"
#include "mex/engine.h"

static const double widest_step = 0.03; /* radians: a circle then looks round at any usual size */

static int steps_on(const eem_curve *curve)
{
    return 1 + (int)(fabs(curve->sweep) / widest_step);
}

static mxArray *pack_loop(const eem_outlines *outlines, const eem_curve *curves, int count,
                          bool closed)
{
    size_t rows = !closed, row = 0;
    for (int k = 0; k < count; k++)
        rows += (size_t)steps_on(curves + k);
    mxArray *loop = mxCreateDoubleMatrix((mwSize)rows, 2, mxREAL);
    double *xy = mxGetPr(loop);
    for (int k = 0; k < count; k++) {
        const int steps = steps_on(curves + k);
        for (int step = 0; step < steps + !closed; step++, row++) {
            const eem_point z =
                eem_to_user(outlines, eem_curve_at(curves + k, (double)step / steps));
            xy[row] = creal(z);
            xy[rows + row] = cimag(z);
        }
    }
    return loop;
}

static void pack_outline(const eem_outlines *outlines, int part, mxArray *result)
{
    const eem_outline *outline = outlines->parts + part;
    mxArray *holes = mxCreateCellMatrix(1, outlines->section.parts[part].hole_count);
    const int end = outline->first + outline->count;
    for (int first = outline->first, next = first; first < end; first = next) {
        const int number = outlines->loops[first];
        while (next < end && outlines->loops[next] == number)
            next++;
        mxArray *loop =
            pack_loop(outlines, outlines->curves + first, next - first, outline->closed);
        if (number == 0)
            mxSetField(result, part, "xy", loop);
        else
            mxSetCell(holes, number - 1, loop);
    }
    mxSetField(result, part, "holes", holes);
    mxSetField(result, part, "closed", mxCreateLogicalScalar(outline->closed));
}

void eem_outline_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 2);
    const eem_section section = eem_gateway_section(prhs[1]);
    const char *fields[] = {"xy", "closed", "holes"};
    plhs[0] = mxCreateStructMatrix(1, section.count, 3, fields);
    eem_outlines outlines;
    eem_error error;
    const eem_status status = eem_outlines_build(&section, &outlines, &error);
    for (int k = 0; k < section.count && status == EEM_OK; k++)
        pack_outline(&outlines, k, plhs[0]);
    eem_outlines_free(&outlines);
    eem_gateway_check(status, &error);
}
