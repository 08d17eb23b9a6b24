#include "statics/grading.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"

static const double clear_ellipse = 1.3; /* rho = 2.1: nearer, a cut saves more than it adds */
static const double remote_ellipse = 4;  /* rho = 7.9: no faster convergence is counted on */
static const double least_ellipse = 1.2; /* rho = 1.9: nor any slower, in a corner's own t */
static const double widest_sweep = EEM_PI / 3; /* keeps the pole of an arc's map beyond rho = 7 */
enum { MAX_DEPTH = 200 }; /* halvings: far more than lie between the frame and a rounding */

/* A cut at a quarter leaves rho = 3. It is made if the singular point is this near, and lies this
 * far from the cell's middle: a cut in half would then need another at once. */
static const double quarter_rho = 3, quarter_ellipse = 1.4, quarter_offset = 0.3;

/* A corner's energy goes as the square of its exponent's distance from 1, and is taken as whole
 * from a right angle's on. With an exponent of 1 only curvature makes it singular. */
static const double right_angle_kink = 1.0 / 3, curvature_strength = 0.1;

/* A ray of this share of its part's width plus height, or more, may hold much of its charge: an
 * octagon's has a tenth. */
static const double weighty_share = 1.0 / 16;

/* Circles that miss each other by less than this share of a radius are tangent. */
static const double tangent_share = 1e-12;

/* No field enters a narrow gap within one conductor, so its limit points are taken to lie at least
 * this share of the radius deep. That meshes strands that all but touch like those that do. */
static const double screened_depth = 0.3;

/* First guesses, wide enough for ordinary lines. Between two planes the field dies within `guided`
 * times the root of the contrast; a layer carries it `carried` times the contrast. Beyond that the
 * energy left is under (open / reach)^2 for a dipole, or imaged / reach^3 if only interfaces go on,
 * above a plane whose charge is an image. */
static const double guided_reach = 16, carried_reach = 30, open_reach = 4, imaged_reach = 10;

/* A singular point, relative to the ray's anchor, with a rough measure of its energy. */
typedef struct {
    eem_point at;
    double strength;
} feature;

static double corner_strength(const eem_vertex *vertex)
{
    const double kink = (vertex->exponent - 1) / right_angle_kink;
    return vertex->exponent == 1 ? curvature_strength : fmin(1, kink * kink);
}

/* One side of a many-sided polygon holds little of its charge. */
static double ray_strength(const eem_mesh *mesh, const eem_ray *ray)
{
    const eem_box *box = &mesh->boundary->outlines.parts[ray->edge->part].box;
    const double share =
        eem_abs(ray->chord) / (weighty_share * (box->right - box->left + box->top - box->bottom));
    return fmin(1, share * share);
}

/* Between two circles that do not meet, or a circle and a line, the field is that of a line
 * charge at the point whose mirror images in both coincide. */
static bool find_limit_point(const eem_curve *a, const eem_curve *b, bool screened,
                             eem_point *point)
{
    const eem_curve *arc = b->radius == 0 || (a->radius > 0 && a->radius < b->radius) ? a : b;
    const eem_curve *other = arc == a ? b : a;
    const double r = arc->radius;
    eem_point toward = 0;
    double axis = 0; /* from the arc's centre to the line midway between the two limit points */
    if (other->radius == 0) {
        toward = eem_times(eem_curve_tangent(other, 0), eem_xy(0, 1));
        axis = eem_dot(toward, other->from - arc->center);
    } else {
        const double apart = eem_abs(other->center - arc->center);
        toward = (other->center - arc->center) / apart;
        axis = ((apart - other->radius) * (apart + other->radius) + r * r) / (2 * apart);
    }
    if (!(fabs(axis) > r * (1 + tangent_share)) || isinf(axis))
        return false;
    if (screened)
        axis = copysign(fmax(fabs(axis), r * hypot(1, screened_depth)), axis);
    const double depth = sqrt((axis - r) * (axis + r));
    *point = arc->center + toward * (r * r / (axis + copysign(depth, axis)));
    /* It counts if the curves, and not only their circles, come near it. */
    return eem_curve_distance(a, *point) <= 2 * depth && eem_curve_distance(b, *point) <= 2 * depth;
}

/* Room for one ray's features, and each edge's box. */
typedef struct {
    feature *features;
    eem_box *boxes;
} workspace;

static bool is_screened(const eem_ray *ray, const eem_edge *edge)
{
    return edge->conductor == ray->edge->conductor && edge->conductor != EEM_INTERFACE;
}

static void find_clearance(eem_mesh *mesh, eem_ray *ray, const eem_box *boxes)
{
    const eem_boundary *boundary = mesh->boundary;
    const double x = creal(ray->anchor), y = cimag(ray->anchor);
    double clearance = 2 * EEM_FRAME;
    for (int k = 0; ray->vertex && k < boundary->edge_count; k++) {
        const eem_edge *edge = boundary->edges + k;
        if (x < boxes[k].left - clearance || x > boxes[k].right + clearance ||
            y < boxes[k].bottom - clearance || y > boxes[k].top + clearance)
            continue;
        if (edge->from != ray->origin && edge->to != ray->origin &&
            !(ray->vertex->smooth && is_screened(ray, edge)))
            clearance = fmin(clearance, eem_curve_distance(&edge->curve, ray->anchor));
    }
    ray->clearance = fmax(clearance, boundary->outlines.snap);
    /* The unit length of an endless interface says nothing of how its errors grow. */
    if (!ray->endless || ray->edge->conductor != EEM_INTERFACE)
        mesh->narrowness = fmax(mesh->narrowness, eem_abs(ray->chord) / ray->clearance);
}

/* Leaves out those that are remote from the first `extent` of the ray. */
static int list_features(eem_mesh *mesh, const eem_ray *ray, double extent, feature *features)
{
    const eem_boundary *boundary = mesh->boundary;
    const double length = eem_abs(ray->chord), remote = 2 * remote_ellipse * extent * length;
    int count = 0;
    for (int k = 0; k < boundary->vertex_count; k++) {
        const eem_vertex *vertex = boundary->vertices + k;
        const eem_point at = vertex->at - ray->anchor;
        if (eem_dot(at, at) < remote * remote && !vertex->smooth)
            features[count++] = (feature){at, corner_strength(vertex)};
    }
    for (const eem_edge *edge = boundary->edges; edge < boundary->edges + boundary->edge_count;
         edge++) {
        eem_point point = 0;
        if ((edge->curve.radius == 0 && ray->sweep == 0) ||
            !find_limit_point(&ray->edge->curve, &edge->curve, is_screened(ray, edge), &point))
            continue;
        if (eem_abs(point - ray->anchor) < remote)
            features[count++] = (feature){point - ray->anchor, 1};
        mesh->narrowness =
            fmax(mesh->narrowness, length / eem_curve_distance(&ray->edge->curve, point));
    }
    return count;
}

static double rho_of(double ellipse)
{
    return ellipse + sqrt(ellipse * ellipse - 1);
}

/* Sizes the cell, or returns the fraction at which it must be split. */
static double judge(const eem_mesh *mesh, eem_cell *cell, const feature *features, int count,
                    double goal)
{
    const eem_ray *ray = cell->ray;
    const eem_element *element = &cell->element;
    const bool at_corner = cell->from == 0 && ray->vertex && !ray->vertex->smooth;
    const double length = eem_abs(element->chord);
    const double least_rho = eem_least_rho(goal);
    const bool may_quarter = least_rho < quarter_rho;
    /* A corner's images in nearby surfaces are singular too, twice the clearance away. */
    if (at_corner && length > ray->clearance)
        return may_quarter && length > 2 * ray->clearance ? 0.25 : 0.5;
    if (fabs(ray->sweep) * (cell->to - cell->from) > widest_sweep)
        return 0.5;
    double nearest = fmax(clear_ellipse, (least_rho + 1 / least_rho) / 2), split = 0;
    cell->size = eem_size_for(goal / ray_strength(mesh, ray), rho_of(remote_ellipse));
    for (int k = 0; k < count + at_corner; k++) {
        const feature point = k < count ? features[k] : (feature){0, corner_strength(ray->vertex)};
        if (k < count && at_corner && point.at == 0)
            continue;
        const eem_point r = k < count ? eem_element_parameter(element, point.at - element->start)
                                      : eem_xy(0, 2 * ray->clearance / length);
        const double ellipse = eem_ellipse(r);
        if (ellipse < nearest) {
            nearest = ellipse;
            const bool at_end =
                may_quarter && ellipse < quarter_ellipse && fabs(creal(r) - 0.5) > quarter_offset;
            split = at_end ? 0.5 + copysign(0.25, creal(r) - 0.5) : 0.5;
        }
        if (split > 0 || ellipse > remote_ellipse * fmax(1, element->basis->power))
            continue;
        const int size =
            eem_size_for(goal / point.strength,
                         rho_of(fmax(least_ellipse, eem_ellipse(eem_element_root(element, r)))));
        cell->size = size > cell->size ? size : cell->size;
    }
    return split;
}

static eem_status grade_ray(eem_mesh *mesh, eem_ray *ray, workspace work, double goal,
                            eem_error *error)
{
    double from = 0, ends[MAX_DEPTH] = {ray->endless ? mesh->reach : 1};
    find_clearance(mesh, ray, work.boxes);
    const int count = list_features(mesh, ray, ends[0], work.features);
    eem_status status = eem_poll(error);
    for (int depth = 0; depth >= 0 && status == EEM_OK;) {
        eem_cell cell = eem_mesh_cell(mesh, ray, from, ends[depth], EEM_DEGREES);
        const double split = judge(mesh, &cell, work.features, count, goal);
        if (split > 0 && depth + 1 < MAX_DEPTH &&
            eem_abs(cell.element.chord) > mesh->boundary->outlines.snap) {
            ends[++depth] = from + split * (cell.to - from);
        } else {
            status = eem_mesh_add(mesh, &cell, error);
            from = ends[depth--];
        }
    }
    return status;
}

/* A guess, which the solver checks. */
static double likely_reach(const eem_mesh *mesh, double tolerance)
{
    double lowest = INFINITY, highest = -INFINITY;
    bool below = isfinite(mesh->symmetry.floor), above = isfinite(mesh->symmetry.ceiling);
    for (const eem_ray *ray = mesh->rays; ray < mesh->rays + mesh->ray_count; ray++)
        if (ray->edge->conductor >= 0) {
            lowest = fmin(lowest, cimag(ray->anchor));
            highest = fmax(highest, cimag(ray->anchor));
        }
    for (const eem_ray *ray = mesh->rays; ray < mesh->rays + mesh->ray_count; ray++)
        if (!ray->vertex && cimag(ray->chord) == 0 && ray->edge->conductor == EEM_GROUNDED) {
            below = below || cimag(ray->anchor) < lowest;
            above = above || cimag(ray->anchor) > highest;
        }
    if (below && above)
        return guided_reach * sqrt(mesh->contrast);
    const double reach =
        eem_has_faint_tails(mesh) ? cbrt(imaged_reach / tolerance) : open_reach / sqrt(tolerance);
    return fmin(EEM_FARTHEST_REACH, fmax(reach, carried_reach * mesh->contrast));
}

eem_status eem_mesh_grade(eem_mesh *mesh, double goal, double tolerance, eem_error *error)
{
    const eem_boundary *boundary = mesh->boundary;
    const size_t edges = (size_t)boundary->edge_count;
    const workspace work = {eem_calloc((size_t)boundary->vertex_count + edges, sizeof(feature)),
                            eem_calloc(edges, sizeof(eem_box))};
    eem_status status = work.features && work.boxes ? EEM_OK : EEM_NO_MEMORY(error);
    for (size_t k = 0; k < edges && status == EEM_OK; k++)
        work.boxes[k] = eem_curve_box(&boundary->edges[k].curve, 0);
    mesh->narrowness = 1;
    for (int k = 0; k < mesh->ray_count && status == EEM_OK; k++)
        status = grade_ray(mesh, mesh->rays + k, work, goal, error);
    free(work.features);
    free(work.boxes);
    if (status == EEM_OK)
        status = eem_mesh_extend(mesh, likely_reach(mesh, tolerance), goal, error);
    return status;
}
