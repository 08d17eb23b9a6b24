#include "waves/points.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/legendre.h"
#include "base/memory.h"

/* At a knife's edge the integral has no limit, and within 20 degrees of one the skin bounds it. */
static const double least_power = 0.06;

static const double in_line = 1e-9; /* of two unit tangents' sum: they differ only by rounding */

/* Whether the metal runs on through a vertex with no kink, as where only a dielectric ends. */
static bool runs_on(const eem_boundary *boundary, int vertex)
{
    eem_point sum = 0;
    for (const eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count;
         edge++) {
        if (edge->conductor != EEM_INTERFACE && edge->from == vertex)
            sum += eem_curve_tangent(&edge->curve, 0);
        if (edge->conductor != EEM_INTERFACE && edge->to == vertex)
            sum -= eem_curve_tangent(&edge->curve, 1);
    }
    return eem_abs(sum) < in_line;
}

/* The field's angle at each vertex where the current is unbounded, and 0 at the others. */
static void measure_angles(const eem_grid *grid, double *angles)
{
    const eem_element2d *first = grid->space.elements, *last = first + grid->space.count;
    for (const eem_element2d *element = first; element < last; element++) {
        const eem_point *z = element->patch.corner;
        for (int k = 0; k < 3; k++)
            if (element->touches[k] >= EEM_GROUNDED &&
                isfinite(eem_singular_exponent(grid->boundary, element->node[k])))
                angles[element->node[k] - EEM_FRAME_POINTS] +=
                    fabs(carg((z[(k + 1) % 3] - z[k]) / (z[(k + 2) % 3] - z[k])));
    }
    for (int v = 0; v < grid->boundary->vertex_count; v++)
        if (angles[v] <= EEM_PI || runs_on(grid->boundary, v))
            angles[v] = 0;
}

static bool at_corner(const eem_grid *grid, const double *angles, const eem_element2d *element,
                      int k)
{
    const int vertex = element->node[k] - EEM_FRAME_POINTS;
    return vertex < grid->boundary->vertex_count && angles[vertex] > 0;
}

static bool on_metal(const eem_grid *grid, const eem_element2d *element, int side)
{
    return element->neighbour[side] < 0 && grid->boundary->edges[element->edge[side]].part >= 0;
}

static bool counts(const eem_grid *grid, const double *angles, const eem_element2d *element,
                   int side)
{
    return on_metal(grid, element, side) &&
           !at_corner(grid, angles, element, eem_side_start(side)) &&
           !at_corner(grid, angles, element, eem_side_end(side));
}

/* For each end of each edge that is a sharp corner. */
typedef struct {
    double omitted; /* the length of the side there */
    double power;   /* the squared current goes as the distance to this power, less 1 */
    double sampled; /* the sum that the edge's points make of that, with weights that fall away */
} corner;

static void measure_corners(const eem_grid *grid, const double *angles, corner *corners)
{
    const eem_element2d *first = grid->space.elements, *last = first + grid->space.count;
    for (const eem_element2d *element = first; element < last; element++) {
        for (int k = 0; k < 6; k++) {
            const int side = k / 2, own = k % 2 ? eem_side_start(side) : eem_side_end(side);
            if (!on_metal(grid, element, side) || !at_corner(grid, angles, element, own))
                continue;
            const int v = element->node[own] - EEM_FRAME_POINTS, edge = element->edge[side];
            const double length =
                eem_abs(element->patch.corner[own] - element->patch.corner[3 - side - own]);
            corners[2 * edge + (grid->boundary->edges[edge].to == v)] =
                (corner){length, 2 * EEM_PI / angles[v] - 1, 0};
        }
    }
}

static eem_metal_point describe(const eem_grid *grid, const eem_element2d *element, int side,
                                eem_point z, const corner *corners)
{
    const eem_boundary *boundary = grid->boundary;
    const eem_edge *edge = boundary->edges + element->edge[side];
    const bool under =
        eem_is_underside(boundary->outlines.section.parts + edge->part, &edge->curve);
    eem_metal_point point = {.z = z,
                             .part = edge->part,
                             .under = under,
                             .end = -1,
                             .corner = INFINITY,
                             .radius = edge->curve.radius > 0 ? edge->curve.radius : INFINITY};
    for (int k = 0; k < 2; k++) {
        const int end = 2 * element->edge[side] + k;
        const double distance = eem_abs(z - boundary->vertices[k ? edge->to : edge->from].at);
        if (corners[end].omitted > 0 && distance < point.corner) {
            point.end = end;
            point.corner = distance;
            point.reach = eem_curve_length(&edge->curve) / 2;
        }
    }
    return point;
}

/* Shares out the weights with which an edge's points give the strength of a corner's singularity.
 */
static void extrapolate(const eem_metal_points *points, corner *corners)
{
    eem_metal_point *last = points->at + points->count;
    for (eem_metal_point *point = points->at; point < last; point++) {
        corner *own = point->end < 0 ? NULL : corners + point->end;
        if (!own || own->power < least_power)
            continue;
        const double away = point->corner / own->omitted;
        point->omitted = own->omitted;
        point->power = own->power;
        point->extra = eem_abs(point->length) / (away * away);
        own->sampled += point->extra * pow(away, own->power - 1);
    }
    for (eem_metal_point *point = points->at; point < last; point++)
        if (point->extra > 0)
            point->extra *= point->omitted / (point->power * corners[point->end].sampled);
}

/* With the unit tangent t, the normal is (t_y, -t_x), and a curl along it is a slope along t. The
 * tangent has the triangle on its right, so that the normal points out of the metal. */
static void add_side(const eem_cells *cells, int cell, int side, const corner *corners,
                     const double rule[2][EEM_RULE_ORDER], eem_metal_points *points)
{
    const eem_cell *own = cells->cells + cell;
    const eem_element2d *element = eem_cell_element(cells, cell);
    const int first = eem_side_start(side), last = eem_side_end(side);
    const eem_point from = eem_xy(first == 1, 0), way = eem_xy(last == 1, last == 2) - from;
    for (int q = 0; q < points->order; q++) {
        const eem_point uv = from + rule[0][q] * way;
        const eem_mapped map = eem_patch_map(&element->patch, uv);
        const eem_complex plain[] = {creal(map.du), cimag(map.du), creal(map.dv), cimag(map.dv)};
        const eem_complex *u = own->stiffness[1] ? own->by_u : plain;
        const eem_complex *v = own->stiffness[1] ? own->by_v : plain + 2;
        const eem_complex tx = creal(way) * u[0] + cimag(way) * v[0];
        const eem_complex ty = creal(way) * u[1] + cimag(way) * v[1];
        const eem_complex length = csqrt(tx * tx + ty * ty);
        const double sense = (eem_cross(map.du, map.dv) > 0) == (side == 1) ? 1 : -1;
        const eem_complex scale = sense / (length * (u[0] * v[1] - u[1] * v[0]));
        eem_metal_point *point = points->at + points->count++;
        *point =
            describe(cells->grid, element, side, element->patch.corner[0] + map.offset, corners);
        point->cell = cell;
        point->uv = uv;
        point->length = rule[1][q] * length;
        point->along[0] = sense * creal(way) / length;
        point->along[1] = sense * cimag(way) / length;
        point->across[0] = scale * (tx * v[0] + ty * v[1]);
        point->across[1] = -scale * (tx * u[0] + ty * u[1]);
    }
}

eem_status eem_metal_points_build(const eem_cells *cells, eem_metal_points *points,
                                  eem_error *error)
{
    const eem_grid *grid = cells->grid;
    *points = (eem_metal_points){.order = grid->degree + 1};
    double *angles = eem_calloc((size_t)grid->boundary->vertex_count, sizeof *angles);
    if (!angles)
        return EEM_NO_MEMORY(error);
    measure_angles(grid, angles);
    int count = 0;
    for (int k = 0; k < 3 * cells->count; k++)
        count += counts(grid, angles, eem_cell_element(cells, k / 3), k % 3) ? points->order : 0;
    points->at = eem_calloc((size_t)count, sizeof *points->at);
    corner *corners = eem_calloc(2 * (size_t)grid->boundary->edge_count, sizeof *corners);
    const eem_status status = points->at && corners ? EEM_OK : EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        measure_corners(grid, angles, corners);
    double rule[2][EEM_RULE_ORDER];
    eem_gauss_rule(points->order, rule[0], rule[1]);
    for (int k = 0; k < 3 * cells->count && status == EEM_OK; k++)
        if (counts(grid, angles, eem_cell_element(cells, k / 3), k % 3))
            add_side(cells, k / 3, k % 3, corners, (const double(*)[EEM_RULE_ORDER])rule, points);
    if (status == EEM_OK)
        extrapolate(points, corners);
    free(corners);
    free(angles);
    return status;
}

void eem_metal_points_sample(const eem_cells *cells, const eem_metal_points *points,
                             eem_trace trace, const double *fields, eem_zmatrix to)
{
    for (int p = 0; p < to.rows; p++) {
        const eem_metal_point *point = points->at + p;
        const eem_complex *by = trace == EEM_ALONG ? point->along : point->across;
        eem_sample shapes[EEM_SHAPES];
        eem_complex weights[EEM_SHAPES];
        eem_triangle_basis(point->uv, shapes);
        for (int i = 0; i < cells->shapes; i++) {
            const eem_sample shape = shapes[cells->shape[i]];
            weights[i] = trace == EEM_VALUE
                             ? shape.value
                             : by[0] * creal(shape.slope) + by[1] * cimag(shape.slope);
        }
        const double *x = fields + (ptrdiff_t)point->cell * cells->shapes;
        for (int j = 0; j < to.columns; j++, x += cells->rows) {
            eem_complex sum = 0;
            for (int i = 0; i < cells->shapes; i++)
                sum += x[i] * weights[i];
            *eem_zentry(to, p, j) = sum;
        }
    }
}
