#include "bem/surface.h"

#include <stdlib.h>

#include "base/legendre.h"

enum { SCAN_POINTS = 16 };

static double series(const eem_source *source, int first, double t)
{
    double densities[EEM_DEGREES], sum = 0;
    eem_legendre(EEM_DEGREES, t, densities);
    for (int j = first; j < source->nodes.size; j++)
        sum += source->charges[j] * densities[j];
    return sum;
}

/* Length along the cell per unit of t. */
static double speed(const eem_element *element, double t)
{
    const double power = element->basis->power;
    return eem_abs(eem_element_velocity(element, pow(t, power))) * power * pow(t, power - 1);
}

eem_sample eem_surface_sample(const eem_field *field, int cell, double t)
{
    const eem_boundary *boundary = &field->boundary;
    const eem_ray *ray = field->solution.mesh.cells[cell].ray;
    const eem_element *element = &field->solution.mesh.cells[cell].element;
    const double r = pow(t, element->basis->power);
    const double total = series(field->sources + cell, 0, t) / speed(element, t);
    /* The field on the left, in the frame of the surface; the total charge is its normal jump. */
    eem_point left = eem_xy(0, ray->left == EEM_IN_METAL ? 0 : total);
    if (ray->left != EEM_IN_METAL && ray->right != EEM_IN_METAL) {
        const eem_point along = eem_element_velocity(element, r);
        left = eem_over(eem_field_beside(field, cell, r), along / eem_abs(along));
    }
    const eem_point right = left - eem_xy(0, total);
    const double charge = eem_permittivity(boundary, ray->left) * cimag(left) -
                          eem_permittivity(boundary, ray->right) * cimag(right);
    const eem_point at = element->anchor + (element->start + eem_element_at(element, r));
    return (eem_sample){eem_to_user(&boundary->outlines, at), charge / boundary->outlines.scale,
                        fmax(eem_abs(left), eem_abs(right)) / boundary->outlines.scale};
}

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
        const double singular =
            fabs(leads ? series(source, 0, 0) : source->charges[0]) * source->nodes.inverse_length;
        if (singular > strongest) {
            strongest = singular;
            sharpest = k;
        }
    }
    return strongest > 1e-4 * typical ? sharpest : -1;
}

/* The parameter of a cell's strongest field: a scan, then scans of the bracket it leaves. */
static double strongest_point(const eem_field *field, int cell, int scans, double *strength)
{
    const eem_cell *own = field->solution.mesh.cells + cell;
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

eem_status eem_find_peak(const eem_field *field, eem_peak *peak, eem_error *error)
{
    const eem_mesh *mesh = &field->solution.mesh;
    const eem_outlines *outlines = &field->boundary.outlines;
    const int sharpest = sharpest_cell(field);
    if (sharpest >= 0) {
        const eem_ray *ray = mesh->cells[sharpest].ray;
        *peak = (eem_peak){eem_to_user(outlines, ray->anchor), INFINITY, 0, ray->edge->part};
        return EEM_OK;
    }
    *peak = (eem_peak){.sharp_part = -1};
    for (int k = 0; k < mesh->count && !eem_interrupted(); k++) {
        const eem_cell *cell = mesh->cells + k;
        double strength = 0;
        (void)strongest_point(field, k, 1, &strength);
        if (strength < 0.9 * peak->strength)
            continue;
        const double t = strongest_point(field, k, 6, &strength);
        if (strength <= peak->strength)
            continue;
        /* The top degrees at their largest, which is at the cell's end. */
        double top = 0;
        for (int j = cell->size - EEM_TOP_DEGREES; j < cell->size; j++)
            top += fabs(field->sources[k].charges[j]) * sqrt(2 * j + 1);
        const double doubt = top / speed(&cell->element, t) / outlines->scale / strength;
        *peak = (eem_peak){eem_surface_sample(field, k, t).at, strength,
                           doubt + field->solution.err, -1};
    }
    return eem_poll(error);
}

bool eem_runs_backward(const eem_cell *cell)
{
    return cell->ray->endless ? creal(cell->ray->chord) + cimag(cell->ray->chord) < 0
                              : cell->ray->origin == cell->ray->edge->to;
}

static int along_edges(const void *a, const void *b)
{
    const eem_cell *x = *(const eem_cell *const *)a, *y = *(const eem_cell *const *)b;
    if (x->ray->edge != y->ray->edge)
        return x->ray->edge > y->ray->edge ? 1 : -1;
    const bool backward = eem_runs_backward(x);
    if (x->ray != y->ray) /* an endless edge is entered from the far end of its backward ray */
        return backward != x->ray->endless ? 1 : -1;
    return (x->from > y->from) != backward ? 1 : -1;
}

int eem_list_metal_cells(const eem_mesh *mesh, const eem_cell **cells)
{
    int count = 0;
    for (const eem_cell *cell = mesh->cells; cell < mesh->cells + mesh->count; cell++)
        if (eem_is_metal(cell) && cell->from < 8 * EEM_FRAME)
            cells[count++] = cell;
    qsort((void *)cells, (size_t)count, sizeof(const eem_cell *), along_edges);
    return count;
}
