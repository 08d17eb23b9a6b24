/* r = gateway('waves', caller, section): a glance at the line. r.seen marks the vacuum and then
 * each piece that is a filling of its field, r.size is half its extent, r.span is that of its
 * signals, r.perimeter that of its metal, r.plates says whether endless grounds face each other,
 * and r.spaces marks, as r.seen does, what fills the far corners of the plane.
 *
 * r = gateway('waves', caller, section, k, er, depth, least_eeff, level, curves, omegas, terms):
 * its modes, as waves/band.h defines them. The last three are from 'surface_field', or empty.
 * Complex numbers pass both ways as pairs along the first dimension. Past a limit r has only the
 * field `refused`, which says why. */
#include <string.h>

#include "fem/fillings.h"
#include "metal/samples.h"
#include "mex/commands.h"
#include "mex/section_input.h"
#include "waves/band.h"

enum { MOST_FREQUENCIES = 100000 };

static double *add_field(mxArray *result, const char *name, int rows, int columns)
{
    mxArray *array = mxCreateDoubleMatrix((mwSize)rows, (mwSize)columns, mxREAL);
    mxSetFieldByNumber(result, 0, mxAddField(result, name), array);
    return mxGetPr(array);
}

static void add_complex(mxArray *result, const char *name, eem_zmatrix pages)
{
    const int count = pages.rows * pages.columns;
    memcpy(add_field(result, name, 2, count), pages.at, (size_t)count * sizeof *pages.at);
}

static eem_status glance(const eem_boundary *boundary, mxArray *result, eem_error *error)
{
    const eem_fillings fillings = eem_fillings_seen(boundary);
    const int count = boundary->outlines.section.count + 1;
    double *seen = add_field(result, "seen", 1, count);
    for (int k = 0; k < count; k++)
        seen[k] = fillings.has[k];
    *add_field(result, "size", 1, 1) = eem_finite_square(boundary).half * boundary->outlines.scale;
    double *perimeter = add_field(result, "perimeter", 1, 1);
    for (const eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count;
         edge++)
        if (edge->conductor != EEM_INTERFACE)
            *perimeter += (edge->right == EEM_IN_METAL ? 1 : 2) * eem_curve_length(&edge->curve) *
                          boundary->outlines.scale;
    const eem_box signals = eem_signals_box(boundary);
    *add_field(result, "span", 1, 1) =
        fmax(signals.right - signals.left, signals.top - signals.bottom) * boundary->outlines.scale;
    double *plates = add_field(result, "plates", 1, 1);
    eem_enclosure enclosure;
    const eem_status status = eem_enclose(boundary, EEM_FRAME, &enclosure, error);
    *plates = status == EEM_OK && eem_find_plates(&enclosure, NULL).gap > 0;
    double *spaces = add_field(result, "spaces", 1, count);
    for (int e = enclosure.first_box_edge; status == EEM_OK && e < enclosure.boundary.edge_count;
         e++) {
        const eem_edge *edge = enclosure.boundary.edges + e;
        const bool from_corner = edge->from >= boundary->vertex_count;
        if (from_corner && edge->left != EEM_IN_METAL)
            spaces[edge->left - EEM_IN_VACUUM] = 1;
    }
    eem_enclosure_free(&enclosure);
    return status;
}

static void pack(const eem_band *band, int count, mxArray *result)
{
    add_complex(result, "eeff", band->circuit.eeff);
    add_complex(result, "inductance", band->circuit.inductance);
    add_complex(result, "by_power", band->circuit.by_power);
    add_complex(result, "absorbed", band->circuit.absorbed);
    add_complex(result, "quasi", band->circuit.quasi);
    add_complex(result, "along", band->metal.along);
    add_complex(result, "everywhere", band->metal.everywhere);
    add_complex(result, "at_bends", band->metal.at_bends);
    add_complex(result, "driven", band->metal.driven);
    add_complex(result, "across", band->metal.across);
    memcpy(add_field(result, "doubt", 1, count), band->doubt, (size_t)count * sizeof(double));
    double *bound = add_field(result, "bound", 1, count);
    for (int f = 0; f < count; f++)
        bound[f] = band->bound[f];
    *add_field(result, "absorbs", 1, 1) = band->absorbs;
    *add_field(result, "room", 1, 1) = band->room;
    *add_field(result, "fence", 1, 1) = band->fence;
    *add_field(result, "plate_eeff", 1, 1) = band->plate_eeff;
    *add_field(result, "triangles", 1, 1) = band->triangles;
    *add_field(result, "fields", 1, 1) = band->fields;
    *add_field(result, "steps", 1, 1) = band->steps;
}

static eem_status solve(const eem_boundary *boundary, const eem_band_request *request,
                        mxArray *result, eem_error *error)
{
    eem_band band;
    const eem_status status = eem_band_solve(boundary, request, &band, error);
    if (status == EEM_OK)
        pack(&band, request->count, result);
    eem_band_free(&band);
    if (status == EEM_OK || status == EEM_INTERRUPTED)
        return status;
    mxSetFieldByNumber(result, 0, mxAddField(result, "refused"), mxCreateString(error->message));
    return EEM_OK;
}

static eem_surface_field read_field(const mxArray *arrays[], int signals)
{
    size_t numbers = 0, samples = 0, count = 0;
    const double *curves = eem_gateway_doubles(arrays[0], "curves", &numbers);
    const double *omegas = eem_gateway_doubles(arrays[1], "omegas", &samples);
    const double *terms = eem_gateway_doubles(arrays[2], "terms", &count);
    const size_t panels = numbers / EEM_CURVE_DOUBLES;
    if (panels > EEM_MOST_EDDY_UNKNOWNS || samples > EEM_MOST_SAMPLES ||
        count != (size_t)signals * panels * samples * 2 * EEM_MOST_PANEL_SIZE)
        eem_gateway_reject("'waves' needs a surface field as 'surface_field' gives it");
    return (eem_surface_field){(int)panels,  signals,
                               (int)samples, (const eem_curve *)curves,
                               omegas,       (const eem_complex *)terms};
}

static eem_band_request read_request(const mxArray *arrays[], size_t parts,
                                     const eem_surface_field *field)
{
    size_t count = 0, ers = 0, depths = 0;
    const double *k = eem_gateway_doubles(arrays[0], "k", &count);
    const double *er = eem_gateway_doubles(arrays[1], "er", &ers);
    const double *depth = eem_gateway_doubles(arrays[2], "depth", &depths);
    if (count > MOST_FREQUENCIES || ers != 2 * parts * count || depths != EEM_DEPTHS * ers)
        eem_gateway_reject("'waves' needs one er and three depths for each piece and frequency");
    const double least_eeff = eem_gateway_scalar(arrays[3], "least_eeff");
    const double level =
        fmin(fmax(eem_gateway_scalar(arrays[4], "level"), 0), EEM_MAX_WAVE_LEVEL + 1);
    return (eem_band_request){
        (int)count, k,          (const eem_complex *)er,          (const eem_complex *)depth,
        least_eeff, (int)level, field->samples > 0 ? field : NULL};
}

void eem_waves_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, nrhs == 2 ? 2 : 10);
    const eem_section section = eem_gateway_section(prhs[1]);
    const eem_surface_field field =
        nrhs == 2 ? (eem_surface_field){0} : read_field(prhs + 7, eem_signal_count(&section));
    const eem_band_request request =
        nrhs == 2 ? (eem_band_request){0} : read_request(prhs + 2, (size_t)section.count, &field);
    plhs[0] = mxCreateStructMatrix(1, 1, 0, NULL);
    eem_boundary boundary;
    eem_error error;
    eem_status status = eem_boundary_build(&section, EEM_WITH_DIELECTRICS, &boundary, &error);
    if (status == EEM_OK)
        status = nrhs == 2 ? glance(&boundary, plhs[0], &error)
                           : solve(&boundary, &request, plhs[0], &error);
    eem_boundary_free(&boundary);
    eem_gateway_check(status, &error);
}
