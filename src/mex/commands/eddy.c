/* r = gateway('eddy', caller, section, [low high dc], tol, wall): per metre the metal has
 * Z = r.Rdc + s*(r.outer + inner), and inner is r.real + j*r.imaginary at the frequencies r.f, with
 * a relative error r.err in R and L. An RL network through those errs by r.between more within the
 * band, and none of its loops decays at a rate below r.slowest. r.still is the frequency whose L
 * stands for that at DC, and r.unknowns the mesh's size. */
#include <string.h>

#include "base/constants.h"
#include "eddy/impedance.h"
#include "mex/commands.h"
#include "mex/engine.h"

static mxArray *report(const eem_impedance *impedance)
{
    const eem_samples *samples = &impedance->samples;
    const size_t n = (size_t)impedance->layout.signal_count, count = (size_t)samples->count;
    const double mu0 = EEM_ETA0 / EEM_LIGHT_SPEED;
    const char *fields[] = {"Rdc", "outer",   "f",     "real",    "imaginary",
                            "err", "between", "still", "slowest", "unknowns"};
    mxArray *r = mxCreateStructMatrix(1, 1, sizeof fields / sizeof *fields, fields);
    double *resistance = eem_gateway_field(r, 0, "Rdc", n, n, 1);
    double *outer = eem_gateway_field(r, 0, "outer", n, n, 1);
    for (size_t k = 0; k < n * n; k++) {
        resistance[k] = mu0 * impedance->resistance[k];
        outer[k] = mu0 * impedance->outer[k];
    }
    double *real = eem_gateway_field(r, 0, "real", n, n, count);
    double *imaginary = eem_gateway_field(r, 0, "imaginary", n, n, count);
    for (size_t k = 0; k < n * n * count; k++) {
        real[k] = mu0 * creal(impedance->inner[k]);
        imaginary[k] = mu0 * cimag(impedance->inner[k]);
    }
    double *f = eem_gateway_field(r, 0, "f", 1, count, 1);
    for (size_t k = 0; k < count; k++)
        f[k] = samples->omegas[k] / (2 * EEM_PI);
    memcpy(eem_gateway_field(r, 0, "err", 1, count, 1), impedance->err, count * sizeof(double));
    *eem_gateway_field(r, 0, "between", 1, 1, 1) = samples->err;
    *eem_gateway_field(r, 0, "still", 1, 1, 1) = samples->slowest > 0 ? 0 : EEM_NEARLY_STILL;
    *eem_gateway_field(r, 0, "slowest", 1, 1, 1) = samples->slowest;
    *eem_gateway_field(r, 0, "unknowns", 1, 1, 1) = impedance->unknowns;
    return r;
}

void eem_eddy_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 5);
    const eem_section section = eem_gateway_section(prhs[1]);
    size_t count = 0;
    const double *band = eem_gateway_doubles(prhs[2], "band", &count);
    if (count != 3)
        eem_gateway_reject("band needs three values");
    const eem_eddy_request request = {{band[0], band[1], band[2] != 0},
                                      eem_gateway_scalar(prhs[3], "tol"),
                                      eem_gateway_scalar(prhs[4], "wall"),
                                      false};
    eem_error error;
    eem_impedance impedance;
    const eem_status status = eem_impedance_solve(&section, request, &impedance, &error);
    if (status == EEM_OK)
        plhs[0] = report(&impedance);
    eem_impedance_free(&impedance);
    eem_gateway_check(status, &error);
}
