/* [psi, dx, dy, inside] = gateway('mode_field', caller, frame, patches, coefficients, x, y,
 * weights): a mode's field and its gradient times the weights, from what 'cutoff' gave. The weights
 * may be left out. */
#include "modes/mode_field.h"
#include "mex/commands.h"
#include "mex/gateway.h"

static const double *finite_numbers(const mxArray *array, const char *name, size_t *count)
{
    const double *numbers = eem_gateway_doubles(array, name, count);
    for (size_t i = 0; i < *count; i++)
        if (!isfinite(numbers[i]))
            eem_gateway_reject("%s is not finite; get the mode again from eem_cutoff", name);
    return numbers;
}

static eem_mode_field read_field(const mxArray *arrays[])
{
    size_t frame_size = 0, patch_size = 0, coefficient_size = 0;
    const double *frame = finite_numbers(arrays[0], "mode.field.frame", &frame_size);
    const double *patches = finite_numbers(arrays[1], "mode.field.patches", &patch_size);
    const double *coefficients =
        finite_numbers(arrays[2], "mode.field.coefficients", &coefficient_size);
    const size_t count = patch_size / EEM_PATCH_NUMBERS;
    if (frame_size != 3 || frame[2] <= 0 || count == 0 || patch_size != count * EEM_PATCH_NUMBERS ||
        coefficient_size != count * EEM_SHAPES)
        eem_gateway_reject("mode.field is damaged; get the mode again from eem_cutoff");
    return (eem_mode_field){patches,  coefficients, count, eem_xy(frame[0], frame[1]),
                            frame[2], NULL};
}

void eem_mode_field_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, nrhs == 7 ? 7 : 6);
    eem_mode_field field = read_field(prhs + 1);
    size_t count = field.count, y_count = 0;
    if (nrhs == 7)
        field.weights = finite_numbers(prhs[6], "mode.field.weights", &count);
    if (count != field.count)
        eem_gateway_reject("mode.field is damaged; get the mode again from eem_cutoff");
    const double *x = eem_gateway_doubles(prhs[4], "x", &count);
    const double *y = eem_gateway_doubles(prhs[5], "y", &y_count);
    if (y_count != count || nlhs != 4)
        eem_gateway_reject("'mode_field' needs as many x as y, and has four outputs");
    const mwSize rank = mxGetNumberOfDimensions(prhs[4]), *size = mxGetDimensions(prhs[4]);
    for (int k = 0; k < 3; k++)
        plhs[k] = mxCreateNumericArray(rank, size, mxDOUBLE_CLASS, mxREAL);
    plhs[3] = mxCreateLogicalArray(rank, size);
    const eem_mode_points points = {x,
                                    y,
                                    count,
                                    mxGetPr(plhs[0]),
                                    mxGetPr(plhs[1]),
                                    mxGetPr(plhs[2]),
                                    (bool *)mxGetLogicals(plhs[3])};
    eem_error error;
    eem_gateway_check(eem_mode_field_at(&field, &points, &error), &error);
}
