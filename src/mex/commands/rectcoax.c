/* [C0, err, unknowns] = gateway('rectcoax', caller, {a, b, c, d, p, s, alpha, radius}, tol,
 * invalid_is_nan): the empty line's capacitance over eps0. Each array is a scalar or has the one
 * common size. */
#include "geometry/rectcoax.h"
#include "mex/commands.h"
#include "mex/engine.h"

enum { DIMENSIONS = 8 };

typedef struct {
    const double *values[DIMENSIONS];
    size_t counts[DIMENSIONS];
    double *capacitance, *err, *unknowns;
} lines;

static eem_rectcoax line_of(const lines *all, size_t index)
{
    double v[DIMENSIONS];
    for (int k = 0; k < DIMENSIONS; k++)
        v[k] = all->values[k][all->counts[k] == 1 ? 0 : index];
    return (eem_rectcoax){v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
}

static eem_section section_of(void *context, size_t index, eem_part scratch[2])
{
    const eem_rectcoax line = line_of(context, index);
    return eem_rectcoax_section(&line, scratch);
}

static void report(void *context, size_t index, const eem_line *line)
{
    const lines *all = context;
    double capacitance = NAN;
    eem_line_result result = {&capacitance, &capacitance, NAN, 0};
    if (line)
        eem_line_report(line, &result);
    all->capacitance[index] = capacitance;
    all->err[index] = result.err;
    if (all->unknowns)
        all->unknowns[index] = result.unknowns;
}

void eem_rectcoax_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    eem_gateway_open(nrhs, prhs, 4);
    if (!mxIsCell(prhs[1]) || mxGetNumberOfElements(prhs[1]) != DIMENSIONS)
        eem_gateway_reject("the dimensions must come as a cell array of %d", DIMENSIONS);
    lines all;
    const mxArray *model = mxGetCell(prhs[1], 0);
    size_t count = 1;
    for (int k = 0; k < DIMENSIONS; k++) {
        all.values[k] = eem_gateway_doubles(mxGetCell(prhs[1], k), "a dimension", all.counts + k);
        if (all.counts[k] == 1)
            continue;
        if (count != 1 && all.counts[k] != count)
            eem_gateway_reject("the dimensions must be scalars or of one size");
        model = mxGetCell(prhs[1], k);
        count = all.counts[k];
    }
    mxArray *results[] = {eem_gateway_like(model), eem_gateway_like(model),
                          nlhs > 2 ? eem_gateway_like(model) : NULL};
    all.capacitance = mxGetPr(results[0]);
    all.err = mxGetPr(results[1]);
    all.unknowns = results[2] ? mxGetPr(results[2]) : NULL;
    const eem_sweep sweep = {.count = count,
                             .tolerance = eem_gateway_scalar(prhs[2], "tol"),
                             .skip_impossible = mxGetScalar(prhs[3]) != 0,
                             .section = section_of,
                             .report = report,
                             .context = &all};
    eem_error error;
    size_t failed = 0;
    const eem_status status = eem_sweep_run(&sweep, eem_gateway_workers(), &failed, &error);
    if (status != EEM_OK) {
        const eem_rectcoax line = line_of(&all, failed);
        eem_prefix(&error, "with a = %g, b = %g, c = %g, d = %g, p = %g, s = %g, alpha = %g, ",
                   line.a, line.b, line.c, line.d, line.p, line.s, line.alpha);
        if (count > 1)
            eem_prefix(&error, "in member %zu of %zu, ", failed + 1, count);
    }
    eem_gateway_check(status, &error);
    eem_gateway_return(nlhs, plhs, 3, results);
}
