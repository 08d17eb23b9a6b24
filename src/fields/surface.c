#include "fields/surface.h"

#include <stdlib.h>

#include "base/legendre.h"

double eem_source_charge(const eem_source *source, double t)
{
    double densities[EEM_DEGREES], sum = 0;
    eem_legendre(EEM_DEGREES, t, densities);
    for (int j = 0; j < source->nodes.size; j++)
        sum += source->charges[j] * densities[j];
    return sum;
}

double eem_element_speed(const eem_element *element, double t)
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
    const double total =
        eem_source_charge(field->sources + cell, t) / eem_element_speed(element, t);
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

bool eem_runs_backward(const eem_cell *cell)
{
    const eem_curve *curve = &cell->ray->edge->curve;
    return cell->ray->endless ? eem_dot(cell->ray->chord, curve->to - curve->from) < 0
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
