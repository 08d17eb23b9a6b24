#include "statics/mesh.h"

#include <stdlib.h>

#include "base/memory.h"

/* Endless rays grow by this factor from cell to cell, from this length on. */
static const double tail_growth = 4;

/* A dipole's energy beyond a distance is taken as this over its square, which leaves a wide margin
 * for a section of size 1. Growth by 4 leaves each cell rho = 3. */
static const double tail_energy = 100, tail_rho = 3;

/* Exponents count as close below this ratio, just short of a metal corner's 2. Powers stop where
 * t^power underflows for most t. */
static const double crowded_ratio = 1.99, highest_power = 200;

/* A power that is off by d leaves an energy of about (d / 200)^2 beyond the sixth degree. Steps of
 * this many times the root of the goal keep that under a hundredth of the goal. */
static const double power_step = 16, coarsest_power_step = 1.0 / 64;

/* With r = t^power the leading term, r^exponent, is a polynomial in t. Where dielectrics put the
 * next exponent close behind, twice the power makes that term smooth as well. */
static double corner_power(const eem_boundary *boundary, const eem_vertex *vertex)
{
    if (!vertex || vertex->smooth || vertex->exponent == 1 || vertex->exponent >= 2)
        return 1;
    const bool crowded = boundary->filling == EEM_IN_METAL && vertex->exponent < 1 &&
                         vertex->next_exponent < crowded_ratio * vertex->exponent;
    return fmin(highest_power, (crowded ? 2 : 1) / vertex->exponent);
}

/* An endless ray runs exactly along an axis, as layers do: a tilt from rounding would tell far
 * away. An edge that is endless both ways is cut abreast of the centre. */
static void make_endless(const eem_mesh *mesh, const eem_curve *curve, eem_ray *ray)
{
    const eem_point way = ray->chord / eem_abs(ray->chord), centre = mesh->symmetry.centre;
    ray->chord = eem_xy(round(creal(way)), round(cimag(way)));
    if (!ray->vertex->endless)
        return;
    ray->anchor = cimag(ray->chord) == 0 ? eem_xy(creal(centre), cimag(curve->from))
                                         : eem_xy(creal(curve->from), cimag(centre));
    ray->origin = ray->edge->from;
    ray->vertex = NULL;
}

/* Of each ray's mirror images, the one to the right and above is meshed. */
static bool is_meshed(const eem_symmetry *symmetry, const eem_ray *ray)
{
    const eem_point inside = (ray->anchor - symmetry->centre) + ray->chord / 2;
    return !(symmetry->mirrors & EEM_FLIP_X && creal(inside) < 0) &&
           !(symmetry->mirrors & EEM_FLIP_Y && cimag(inside) < 0);
}

static void add_ray(eem_mesh *mesh, const eem_edge *edge, bool backward)
{
    const eem_boundary *boundary = mesh->boundary;
    const eem_symmetry *symmetry = &mesh->symmetry;
    eem_curve curve = backward ? eem_curve_reversed(&edge->curve) : edge->curve;
    const eem_vertex *start = boundary->vertices + (backward ? edge->to : edge->from);
    const eem_vertex *end = boundary->vertices + (backward ? edge->from : edge->to);
    if ((start->endless && !end->endless) || eem_is_spared(symmetry, boundary, edge))
        return;
    eem_snap_to_mirrors(symmetry, boundary, &curve.from);
    eem_snap_to_mirrors(symmetry, boundary, &curve.to);
    const eem_curve from_anchor = {0, curve.to - curve.from, 0, curve.radius, curve.sweep};
    eem_ray ray = {.anchor = curve.from,
                   .chord = eem_curve_at(&from_anchor, 0.5),
                   .sweep = curve.sweep / 2,
                   .endless = end->endless,
                   .origin = (int)(start - boundary->vertices),
                   .vertex = start,
                   .edge = edge,
                   .left = backward ? edge->right : edge->left,
                   .right = backward ? edge->left : edge->right};
    if (ray.endless)
        make_endless(mesh, &curve, &ray);
    eem_point middle = ray.anchor + ray.chord;
    ray.start_on = eem_snap_to_mirrors(symmetry, boundary, &ray.anchor);
    ray.end_on = ray.endless ? 0 : eem_snap_to_mirrors(symmetry, boundary, &middle);
    ray.end_on &= symmetry->mirrors;
    if (!is_meshed(symmetry, &ray))
        return;
    mesh->rays[mesh->ray_count++] = ray;
    if (ray.endless)
        mesh->reach = tail_growth;
}

static double contrast_of(const eem_boundary *boundary)
{
    double lowest = INFINITY, highest = 1;
    for (int k = 0; k < 2 * boundary->edge_count; k++) {
        const int filling = k % 2 ? boundary->edges[k / 2].left : boundary->edges[k / 2].right;
        if (filling != EEM_IN_METAL) {
            lowest = fmin(lowest, eem_permittivity(boundary, filling));
            highest = fmax(highest, eem_permittivity(boundary, filling));
        }
    }
    return highest / lowest;
}

eem_materials eem_cell_materials(const eem_mesh *mesh, const eem_cell *cell)
{
    const double left = eem_permittivity(mesh->boundary, cell->ray->left);
    const double right = eem_permittivity(mesh->boundary, cell->ray->right);
    return (eem_materials){(left + right) / 2, left - right};
}

eem_status eem_mesh_start(const eem_boundary *boundary, eem_tables *tables, eem_savings savings,
                          double goal, eem_mesh *mesh, eem_error *error)
{
    *mesh = (eem_mesh){.boundary = boundary,
                       .tables = tables,
                       .compressed = savings.blocks,
                       .contrast = contrast_of(boundary)};
    const eem_status status = eem_find_symmetry(
        boundary, savings.planes, savings.mirrors && !savings.blocks, &mesh->symmetry, error);
    if (status != EEM_OK)
        return status;
    mesh->rays = eem_calloc(2 * (size_t)boundary->edge_count, sizeof *mesh->rays);
    if (!mesh->rays || !eem_tables_basis(tables, 1))
        return EEM_NO_MEMORY(error);
    for (int k = 0; k < 2 * boundary->edge_count; k++)
        add_ray(mesh, boundary->edges + k / 2, k % 2);
    if (mesh->ray_count * EEM_MIN_SIZE > eem_most_unknowns(mesh))
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the section has %d edges, too many for the limit of %d unknowns",
                        boundary->edge_count, eem_most_unknowns(mesh));
    const double step = exp2(floor(log2(fmin(coarsest_power_step, power_step * sqrt(goal)))));
    for (eem_ray *ray = mesh->rays; ray < mesh->rays + mesh->ray_count; ray++) {
        const double power = corner_power(boundary, ray->vertex);
        ray->basis = eem_tables_basis(tables, savings.bases ? step * round(power / step) : power);
        if (!ray->basis)
            return EEM_NO_MEMORY(error);
        if (eem_interrupted())
            return eem_poll(error);
    }
    return EEM_OK;
}

void eem_mesh_free(eem_mesh *mesh)
{
    eem_symmetry_free(&mesh->symmetry);
    free(mesh->rays);
    free(mesh->cells);
    *mesh = (eem_mesh){0};
}

eem_cell eem_mesh_cell(const eem_mesh *mesh, const eem_ray *ray, double from, double to, int size)
{
    eem_element element = {ray->anchor, ray->chord * from, ray->chord * (to - from), 1,
                           from == 0 ? ray->basis : eem_tables_basis(mesh->tables, 1)};
    if (ray->sweep != 0) {
        const double half = ray->sweep / 2;
        const eem_point diameter = ray->chord / sin(half);
        element.start = eem_times(diameter, eem_turn((from - 1) * half)) * sin(from * half);
        element.bend = eem_turn((to - from) * half);
        element.chord = eem_times(diameter, eem_turn((from + to - 1) * half)) * cimag(element.bend);
    }
    return (eem_cell){.element = element, .ray = ray, .from = from, .to = to, .size = size};
}

eem_status eem_mesh_add(eem_mesh *mesh, const eem_cell *cell, eem_error *error)
{
    if (mesh->count * EEM_MIN_SIZE > eem_most_unknowns(mesh))
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the section has too much detail for the limit of %d unknowns",
                        eem_most_unknowns(mesh));
    eem_cell *cells = eem_grow(mesh->cells, mesh->count, &mesh->capacity, sizeof *cells);
    if (!cells)
        return EEM_NO_MEMORY(error);
    mesh->cells = cells;
    cells[mesh->count++] = *cell;
    return EEM_OK;
}

/* Theory has the energy fall as rho^-2n. These two constants are fitted so that most ordinary
 * lines meet any tolerance on their first mesh; the estimate catches the rest. */
static const double first_share = 0.25, rate = 2.25;

double eem_least_rho(double goal)
{
    return pow(first_share / goal, 1 / (rate * (EEM_DEGREES - EEM_TOP_DEGREES)));
}

int eem_size_for(double goal, double rho)
{
    const double size = EEM_TOP_DEGREES + ceil(log(first_share / goal) / (rate * log(rho)));
    return size > EEM_MIN_SIZE ? (int)fmin(size, EEM_DEGREES) : EEM_MIN_SIZE;
}

bool eem_has_faint_tails(const eem_mesh *mesh)
{
    for (const eem_ray *ray = mesh->rays; ray < mesh->rays + mesh->ray_count; ray++)
        if (ray->endless && (ray->edge->conductor != EEM_INTERFACE || cimag(ray->chord) != 0))
            return false;
    return mesh->symmetry.imaged;
}

eem_status eem_mesh_extend(eem_mesh *mesh, double reach, double goal, eem_error *error)
{
    eem_status status = EEM_OK;
    while (mesh->reach > 0 && mesh->reach < reach) {
        const int size = eem_size_for(goal * mesh->reach * mesh->reach / tail_energy, tail_rho);
        for (int k = 0; k < mesh->ray_count && status == EEM_OK; k++) {
            if (!mesh->rays[k].endless)
                continue;
            const eem_cell cell =
                eem_mesh_cell(mesh, mesh->rays + k, mesh->reach, tail_growth * mesh->reach, size);
            status = eem_mesh_add(mesh, &cell, error);
        }
        mesh->reach *= tail_growth;
    }
    return status;
}

void eem_mesh_number(eem_mesh *mesh)
{
    mesh->unknowns = 0;
    for (int k = 0; k < mesh->count; k++) {
        mesh->cells[k].first = mesh->unknowns;
        mesh->unknowns += mesh->cells[k].size - EEM_TOP_DEGREES;
    }
    for (int k = 0; k < mesh->count; k++) {
        mesh->cells[k].top = mesh->unknowns;
        mesh->unknowns += EEM_TOP_DEGREES;
    }
}

eem_contact eem_cell_contact(const eem_cell *test, const eem_cell *source, int reflection)
{
    const eem_ray *one = test->ray, *other = source->ray;
    if (one->origin == other->origin && test->from == 0 && source->from == 0 &&
        (one->start_on & reflection) == reflection)
        return EEM_START_START;
    if (test == source && reflection == 0)
        return EEM_START_START;
    if (reflection != 0)
        return test == source && test->to == 1 && one->end_on == reflection ? EEM_END_END
                                                                            : EEM_APART;
    if (one == other && test->to == source->from)
        return EEM_END_START;
    if (one == other && test->from == source->to)
        return EEM_START_END;
    if (one->edge == other->edge && !one->endless && test->to == 1 && source->to == 1)
        return EEM_END_END;
    return EEM_APART;
}
