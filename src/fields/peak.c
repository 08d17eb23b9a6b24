#include "fields/peak.h"

#include <stdlib.h>

#include "base/memory.h"

/* Each scan narrows the bracket eightfold, so six place the peak to 4e-6 of a cell. */
enum { SCAN_POINTS = 16, FINE_SCANS = 6, MAX_PASSES = 8 };
static const double peak_goal = 1e-5;   /* a tenth of the error above which eem_power warns */
static const double unreached = 1e-4;   /* of the densest charge: the root of the default tol */
static const double contender = 0.9;    /* one scan of a cell misses its peak by far less */
static const double influential = 0.25; /* of the peak; weaker cells barely move it */
static const double straight = 1e-6;    /* radians: far above rounding, below any drawn corner */

static bool at_sharp_corner(const eem_cell *cell)
{
    return cell->from == 0 && cell->ray->vertex && cell->ray->vertex->exponent < 1;
}

/* The cell whose singular term is strongest, or -1. A corner that the field does not reach, such
 * as one outside a closed box, does not count. */
static int sharpest_cell(const eem_field *field)
{
    const eem_mesh *mesh = &field->solution.mesh;
    double typical = 0, strongest = 0;
    int sharpest = -1;
    for (int k = 0; k < mesh->count; k++) {
        const eem_source *source = field->sources + k;
        const eem_cell *cell = mesh->cells + k;
        typical = fmax(typical, fabs(source->charges[0]) * source->nodes.inverse_length);
        if (!at_sharp_corner(cell))
            continue;
        const bool leads = cell->element.basis->power * cell->ray->vertex->exponent < 1.5;
        const double singular = fabs(leads ? eem_source_charge(source, 0) : source->charges[0]) *
                                source->nodes.inverse_length;
        if (singular > strongest) {
            strongest = singular;
            sharpest = k;
        }
    }
    return strongest > unreached * typical ? sharpest : -1;
}

static eem_peak blame(const eem_mesh *mesh, const eem_ray *sharp)
{
    eem_peak peak = {eem_to_user(&mesh->boundary->outlines, sharp->anchor), INFINITY, 0,
                     sharp->edge->part, -1};
    eem_point turn = 0; /* zero if the metal runs straight through */
    int metal = -1, dielectric = -1;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++) {
        if (cell->from > 0 || cell->ray->vertex != sharp->vertex)
            continue;
        const eem_point along = eem_element_velocity(&cell->element, 0);
        if (eem_is_metal(cell)) {
            turn += along / eem_abs(along);
            metal = cell->ray->edge->part;
        } else {
            dielectric = cell->ray->edge->part;
        }
    }
    if (metal >= 0) {
        peak.sharp_part = metal;
        peak.met_part = eem_abs(turn) < straight ? dielectric : -1;
    }
    return peak;
}

/* The parameter of a cell's strongest field: a scan, then scans of the bracket it leaves. */
static double strongest_point(const eem_field *field, int cell, int scans, double *strength)
{
    const eem_cell *own = field->solution.mesh.cells + cell;
    /* Clear of t = 0, where a cell has no speed and an unreached corner magnifies rounding. */
    const double lowest = at_sharp_corner(own) ? 0.1 : 1e-9;
    double low = lowest, high = 1, best = 1;
    *strength = -1;
    for (int scan = 0; scan < scans; scan++) {
        const double step = (high - low) / SCAN_POINTS;
        for (int k = 0; k <= SCAN_POINTS; k++) {
            const double found = eem_surface_sample(field, cell, low + k * step).strength;
            if (found > *strength) {
                *strength = found;
                best = low + k * step;
            }
        }
        low = fmax(lowest, best - step);
        high = fmin(1, best + step);
    }
    return best;
}

/* The field of two degrees of a cell, from `degree` up, at their largest. */
static double strength_of_degrees(const eem_field *field, int cell, int degree, double t)
{
    double charge = 0;
    for (int j = degree < 0 ? 0 : degree; j < degree + EEM_TOP_DEGREES; j++)
        charge += fabs(field->sources[cell].charges[j]) * sqrt(2 * j + 1);
    return charge / eem_element_speed(&field->solution.mesh.cells[cell].element, t) /
           field->boundary.outlines.scale;
}

static double doubt_of(const eem_field *field, int cell, double t)
{
    const int top = field->solution.mesh.cells[cell].size - EEM_TOP_DEGREES;
    return strength_of_degrees(field, cell, top, t);
}

static eem_peak scan_cells(const eem_field *field)
{
    eem_peak peak = {.sharp_part = -1, .met_part = -1};
    for (int k = 0; k < field->solution.mesh.count && !eem_interrupted(); k++) {
        double strength = 0;
        (void)strongest_point(field, k, 1, &strength);
        if (strength < contender * peak.strength)
            continue;
        const double t = strongest_point(field, k, FINE_SCANS, &strength);
        if (strength > peak.strength)
            peak = (eem_peak){eem_surface_sample(field, k, t).at, strength,
                              doubt_of(field, k, t) / strength, -1, -1};
    }
    return peak;
}

/* A small radius holds almost none of the energy by which the solver refines. So refine by the
 * error of the field itself, wherever that is of the peak's order. */
static eem_status refine_near(const eem_peak *peak, eem_field *field, eem_error *error)
{
    const eem_mesh *mesh = &field->solution.mesh;
    eem_estimate estimate = {.modes = 1,
                             .shares = eem_calloc((size_t)mesh->count, sizeof(double)),
                             .decays = eem_calloc((size_t)mesh->count, sizeof(double))};
    eem_status status = estimate.shares && estimate.decays ? EEM_OK : EEM_NO_MEMORY(error);
    for (int k = 0; k < mesh->count && status == EEM_OK; k++) {
        const eem_cell *cell = mesh->cells + k;
        if (at_sharp_corner(cell) ||
            eem_surface_sample(field, k, 0.5).strength < influential * peak->strength)
            continue;
        const double doubt = doubt_of(field, k, 0.5);
        const double below = strength_of_degrees(field, k, cell->size - 2 * EEM_TOP_DEGREES, 0.5);
        estimate.shares[k] = pow(doubt / peak->strength, 2);
        estimate.decays[k] = below > 0 ? pow(doubt / below, 2) : 1;
    }
    if (status == EEM_OK)
        status = eem_field_refine(field, &estimate, peak_goal * peak_goal, error);
    eem_estimate_free(&estimate);
    return status;
}

eem_status eem_find_peak(eem_field *field, eem_peak *peak, eem_error *error)
{
    const int sharpest = sharpest_cell(field);
    if (sharpest >= 0) {
        *peak = blame(&field->solution.mesh, field->solution.mesh.cells[sharpest].ray);
        return EEM_OK;
    }
    *peak = scan_cells(field);
    const double energy_err = field->solution.err;
    for (int pass = 0; pass < MAX_PASSES && peak->err > fmax(peak_goal, energy_err); pass++) {
        const eem_status status = refine_near(peak, field, error);
        if (status == EEM_TOO_LARGE || status == EEM_SINGULAR)
            break; /* the peak in hand stands, with its honest error */
        if (status != EEM_OK)
            return status;
        const eem_peak finer = scan_cells(field);
        if (!(finer.err < peak->err))
            break;
        *peak = finer;
    }
    peak->err += energy_err;
    return eem_poll(error);
}
