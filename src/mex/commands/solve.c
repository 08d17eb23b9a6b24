/* r = gateway('solve', caller, sections, tol, invalid_is_nan): for each section of a cell array,
 * r.C and r.C0 (with and without dielectrics, over eps0), r.err and r.unknowns. */
#include "mex/commands.h"
#include "mex/engine.h"

typedef struct {
    eem_section section;
    double *capacitance, *vacuum_capacitance, *err, *unknowns;
} member;

static eem_section section_of(void *context, size_t index, eem_part scratch[2])
{
    (void)scratch;
    return ((const member *)context)[index].section;
}

static void report(void *context, size_t index, const eem_line *line)
{
    const member *own = (const member *)context + index;
    eem_line_result result = {own->capacitance, own->vacuum_capacitance, NAN, 0};
    if (line)
        eem_line_report(line, &result);
    const int signals = eem_signal_count(&own->section);
    for (int k = 0; !line && (k == 0 || k < signals * signals); k++)
        own->capacitance[k] = own->vacuum_capacitance[k] = NAN;
    *own->err = result.err;
    *own->unknowns = result.unknowns;
}

static void check_member(eem_status status, size_t index, size_t count, eem_error *error)
{
    if (status != EEM_OK && count > 1)
        eem_prefix(error, "in section %zu of %zu, ", index + 1, count);
    eem_gateway_check(status, error);
}

void eem_solve_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 4);
    if (!mxIsCell(prhs[1]))
        eem_gateway_reject("the sections must come in a cell array");
    const size_t count = mxGetNumberOfElements(prhs[1]);
    const char *fields[] = {"C", "C0", "err", "unknowns"};
    mxArray *results =
        mxCreateStructArray(mxGetNumberOfDimensions(prhs[1]), mxGetDimensions(prhs[1]), 4, fields);
    member *members = mxCalloc(count + 1, sizeof *members);
    eem_error error;
    for (size_t k = 0; k < count; k++) {
        member *own = members + k;
        check_member(eem_read_section(mxGetCell(prhs[1], (mwIndex)k), &own->section, &error), k,
                     count, &error);
        const size_t signals = (size_t)fmax(1, eem_signal_count(&own->section));
        own->capacitance = eem_gateway_field(results, k, "C", signals, signals, 1);
        own->vacuum_capacitance = eem_gateway_field(results, k, "C0", signals, signals, 1);
        own->err = eem_gateway_field(results, k, "err", 1, 1, 1);
        own->unknowns = eem_gateway_field(results, k, "unknowns", 1, 1, 1);
    }
    const eem_sweep sweep = {.count = count,
                             .tolerance = eem_gateway_scalar(prhs[2], "tol"),
                             .skip_impossible = mxGetScalar(prhs[3]) != 0,
                             .section = section_of,
                             .report = report,
                             .context = members};
    size_t failed = 0;
    const eem_status status = eem_sweep_run(&sweep, eem_gateway_workers(), &failed, &error);
    check_member(status, failed, count, &error);
    plhs[0] = results;
}
