/* r = gateway('surface_field', caller, section, [low high], tol, wall): the arrays `curves`,
 * `omegas` and `terms` of metal/surface_field.h over that band, for the command 'waves'. */
#include <string.h>

#include "eddy/impedance.h"
#include "mex/commands.h"
#include "mex/engine.h"

static mxArray *report(const eem_impedance *impedance)
{
    const eem_outlines *outlines = &impedance->layout.outlines;
    const size_t panels = (size_t)impedance->panels.count, count = (size_t)impedance->samples.count;
    const size_t terms = EEM_MOST_PANEL_SIZE * panels * (size_t)impedance->layout.signal_count;
    const char *fields[] = {"curves", "omegas", "terms"};
    mxArray *r = mxCreateStructMatrix(1, 1, sizeof fields / sizeof *fields, fields);
    eem_curve *curves =
        (eem_curve *)eem_gateway_field(r, 0, "curves", EEM_CURVE_DOUBLES, panels, 1);
    for (size_t k = 0; k < panels; k++) {
        const eem_curve *own = &impedance->panels.panels[k].curve;
        curves[k] = (eem_curve){eem_to_user(outlines, own->from), eem_to_user(outlines, own->to),
                                eem_to_user(outlines, own->center), own->radius * outlines->scale,
                                own->sweep};
    }
    memcpy(eem_gateway_field(r, 0, "omegas", 1, count, 1), impedance->samples.omegas,
           count * sizeof(double));
    memcpy(eem_gateway_field(r, 0, "terms", 2, terms, count), impedance->surface,
           terms * count * sizeof *impedance->surface);
    return r;
}

void eem_surface_field_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 5);
    const eem_section section = eem_gateway_section(prhs[1]);
    size_t count = 0;
    const double *band = eem_gateway_doubles(prhs[2], "band", &count);
    if (count != 2)
        eem_gateway_reject("band needs two values");
    const eem_eddy_request request = {{band[0], band[1], false},
                                      eem_gateway_scalar(prhs[3], "tol"),
                                      eem_gateway_scalar(prhs[4], "wall"),
                                      true};
    eem_error error;
    eem_impedance impedance;
    const eem_status status = eem_impedance_solve(&section, request, &impedance, &error);
    if (status == EEM_OK)
        plhs[0] = report(&impedance);
    eem_impedance_free(&impedance);
    eem_gateway_check(status, &error);
}
