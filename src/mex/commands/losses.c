/* r = gateway('losses', caller, section, tol, solid): r.C, r.C0 and r.err as from 'solve', and for
 * each piece k the pages r.skin, r.skin_under and r.dC, and r.area(k), r.perimeter(k) and
 * r.crowding(k), which fields/losses.h defines. */
#include "fields/losses.h"
#include "mex/commands.h"
#include "mex/engine.h"

void eem_losses_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 4);
    const eem_section section = eem_gateway_section(prhs[1]);
    const eem_request request = {.tolerance = eem_gateway_scalar(prhs[2], "tol"),
                                 .with_fluxes = true};
    eem_error error;
    eem_gateway_check(eem_roles_check(&section, &error), &error);
    const size_t n = (size_t)eem_signal_count(&section), parts = (size_t)section.count;
    size_t count = 0;
    const double *solid = eem_gateway_doubles(prhs[3], "solid", &count);
    if (count != parts)
        eem_gateway_reject("solid needs a value for each piece");
    const char *fields[] = {"C",  "C0",   "err",       "skin",    "skin_under",
                            "dC", "area", "perimeter", "crowding"};
    mxArray *r = plhs[0] = mxCreateStructMatrix(1, 1, 9, fields);
    eem_line_result result = {eem_gateway_field(r, 0, "C", n, n, 1),
                              eem_gateway_field(r, 0, "C0", n, n, 1), 0, 0};
    double *err = eem_gateway_field(r, 0, "err", 1, 1, 1);
    const eem_losses losses = {eem_gateway_field(r, 0, "skin", n, n, parts),
                               eem_gateway_field(r, 0, "skin_under", n, n, parts),
                               eem_gateway_field(r, 0, "dC", n, n, parts),
                               eem_gateway_field(r, 0, "area", 1, parts, 1),
                               eem_gateway_field(r, 0, "perimeter", 1, parts, 1),
                               eem_gateway_field(r, 0, "crowding", 1, parts, 1)};
    eem_tables **tables = eem_gateway_workers()->tables;
    eem_gateway_check(eem_tables_prepare(tables, &error), &error);
    eem_line line;
    eem_status status = eem_line_solve(&section, *tables, request, &line, &error);
    if (status == EEM_OK) {
        eem_line_report(&line, &result);
        *err = result.err;
        status = eem_find_losses(&line, solid, &losses, &error);
    }
    eem_line_free(&line);
    eem_gateway_check(status, &error);
}
