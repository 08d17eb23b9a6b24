#include "fields/probe.h"

#include "base/constants.h"
#include "base/vector_math.h"

enum { BATCH = 32, GROUP = 8, TERMS = 20 };
static const double farthest = 1e100; /* scaled; nothing changes beyond */

/* Where two cells meet, each one's field is singular and rounding spoils their sum, so a point
 * keeps this fraction of a cell away. */
static const double joint_margin = 1e-8;

typedef struct {
    double x[BATCH], y[BATCH];
    double potential[BATCH], ex[BATCH], ey[BATCH];
    int on_cell[BATCH]; /* a cell that the point all but touches, or -1 */
} batch;

static eem_point scaled_probe(const eem_field *field, const eem_probes *probes, size_t k)
{
    const eem_point z =
        eem_to_scaled(&field->boundary.outlines, eem_xy(probes->x[k], probes->y[k]));
    return eem_xy(fmax(-farthest, fmin(farthest, creal(z))),
                  fmax(-farthest, fmin(farthest, cimag(z))));
}

static double margin_on(const eem_field *field, int cell)
{
    const double snap = field->boundary.outlines.snap * field->sources[cell].nodes.inverse_length;
    return fmin(0.25, fmax(joint_margin, snap));
}

static void add_near(const eem_field *field, int cell, int k, batch *points)
{
    const eem_source *source = field->sources + cell;
    const eem_element *element = source->nodes.element;
    const eem_point z = (eem_xy(points->x[k], points->y[k]) - element->anchor) - element->start;
    const eem_point r = eem_element_parameter(element, z);
    const double margin = margin_on(field, cell);
    const double before = element->start == 0 ? 1e-14 * source->nodes.inverse_length : margin;
    if (fabs(cimag(r)) <= margin && creal(r) >= -before && creal(r) <= 1 + margin)
        points->on_cell[k] = cell;
    eem_complex_lanes value, slope;
    eem_element_logs(element, &source->bend_integrals, z, r, &value, &slope);
    for (int j = 0; j < source->nodes.size; j++) {
        const double charge = source->charges[j] * (1 / (2 * EEM_PI));
        points->potential[k] -= charge * value.re[j];
        points->ex[k] += charge * slope.re[j];
        points->ey[k] -= charge * slope.im[j];
    }
}

EEM_VECTORISED static void add_cell(const eem_field *field, int cell, int count,
                                    batch *restrict points)
{
    const eem_source *source = field->sources + cell;
    const eem_nodes *nodes = &source->nodes;
    const eem_element *element = nodes->element;
    double x[BATCH], y[BATCH], far[BATCH], nearest = INFINITY;
#pragma omp simd reduction(min : nearest)
    for (int k = 0; k < BATCH; k++) {
        x[k] = (points->x[k] - creal(element->anchor)) - creal(element->start);
        y[k] = (points->y[k] - cimag(element->anchor)) - cimag(element->start);
        const double u = x[k] - creal(element->chord), v = y[k] - cimag(element->chord);
        const double ellipse =
            (sqrt(x[k] * x[k] + y[k] * y[k]) + sqrt(u * u + v * v) - nodes->bulge) *
            nodes->inverse_length;
        const bool is_far = ellipse >= nodes->needed[EEM_RULES - 1];
        far[k] = is_far ? 1 / (2 * EEM_PI) : 0;
        nearest = is_far && ellipse < nearest ? ellipse : nearest;
    }
    const int rule = eem_rule_for(nodes, nearest);
    for (int node = eem_rule_start(rule); nearest < INFINITY && node < eem_rule_start(rule + 1);
         node++)
#pragma omp simd
        for (int k = 0; k < BATCH; k++) {
            const double u = x[k] - nodes->x[node], v = y[k] - nodes->y[node];
            const double square = u * u + v * v + 1e-300,
                         charge = far[k] * source->node_charges[node];
            const double strength = charge / square;
            points->potential[k] -= 0.5 * charge * eem_log(square);
            points->ex[k] += strength * u;
            points->ey[k] += strength * v;
        }
    for (int k = 0; k < count; k++)
        if (far[k] == 0)
            add_near(field, cell, k, points);
}

/* A Taylor series about a batch's centre, for the cells that are far from all its points. Each term
 * is kept as GROUP partial sums. */
typedef struct {
    eem_point center;
    double radius;
    double re[TERMS][GROUP], im[TERMS][GROUP];
} series;

/* Adds the cell unless it is too near. For a charge at w, and z = center + radius u,
 * log(z - w) = log(center - w) - sum of (u radius / (w - center))^k / k. */
EEM_VECTORISED static bool add_to_series(const eem_source *source, series *restrict sum)
{
    const eem_nodes *nodes = &source->nodes;
    const eem_element *element = nodes->element;
    const eem_point z = (sum->center - element->anchor) - element->start;
    const double span = eem_abs(z) + eem_abs(z - element->chord) - nodes->bulge;
    const int rule = eem_rule_for(nodes, (span - 2 * sum->radius) * nodes->inverse_length);
    const double along = fmax(0, fmin(1, creal(eem_over(z, element->chord))));
    const double radii = (eem_abs(z - along * element->chord) - nodes->bulge) / sum->radius;
    if (rule == EEM_RULES || !(radii >= 4))
        return false;
    const int terms = 3 + (int)((TERMS - 3) * eem_log(4) / eem_log(radii));
    for (int first = eem_rule_start(rule); first < eem_rule_start(rule + 1); first += GROUP) {
        double ratio_re[GROUP], ratio_im[GROUP], re[GROUP], im[GROUP];
#pragma omp simd
        for (int k = 0; k < GROUP; k++) {
            const double x = nodes->x[first + k] - creal(z), y = nodes->y[first + k] - cimag(z);
            const double square = x * x + y * y, scale = sum->radius / square;
            ratio_re[k] = x * scale;
            ratio_im[k] = -y * scale;
            re[k] = source->node_charges[first + k];
            im[k] = 0;
            sum->re[0][k] += 0.5 * re[k] * eem_log(square);
        }
        for (int term = 1; term < terms; term++) {
#pragma omp simd
            for (int k = 0; k < GROUP; k++) {
                const double next = re[k] * ratio_re[k] - im[k] * ratio_im[k];
                im[k] = re[k] * ratio_im[k] + im[k] * ratio_re[k];
                re[k] = next;
                sum->re[term][k] += re[k];
                sum->im[term][k] += im[k];
            }
        }
    }
    return true;
}

EEM_VECTORISED static void add_series(const series *sum, batch *restrict points)
{
    double re[TERMS] = {0}, im[TERMS] = {0};
    for (int term = 0; term < TERMS; term++)
        for (int k = 0; k < GROUP; k++) {
            re[term] += sum->re[term][k] * (1 / (2 * EEM_PI));
            im[term] += sum->im[term][k] * (1 / (2 * EEM_PI));
        }
#pragma omp simd
    for (int k = 0; k < BATCH; k++) {
        const double x = (points->x[k] - creal(sum->center)) / sum->radius;
        const double y = (points->y[k] - cimag(sum->center)) / sum->radius;
        double power_re = 1, power_im = 0, potential = -re[0], ex = 0, ey = 0;
#pragma GCC unroll 32
        for (int term = 1; term < TERMS; term++) {
            ex -= re[term] * power_re - im[term] * power_im;
            ey += re[term] * power_im + im[term] * power_re;
            const double next = power_re * x - power_im * y;
            power_im = power_re * y + power_im * x;
            power_re = next;
            potential += (re[term] * power_re - im[term] * power_im) * (1.0 / term);
        }
        points->potential[k] += potential;
        points->ex[k] += ex / sum->radius;
        points->ey[k] += ey / sum->radius;
    }
}

/* For the first `count` points. */
static void evaluate(const eem_field *field, int count, batch *points)
{
    eem_box box = EEM_EMPTY_BOX;
    for (int k = 0; k < BATCH; k++) {
        points->x[k] = points->x[k < count ? k : 0];
        points->y[k] = points->y[k < count ? k : 0];
        points->potential[k] = field->far_potential;
        points->ex[k] = points->ey[k] = 0;
        points->on_cell[k] = -1;
        box = eem_box_union(box, (eem_box){points->x[k], points->x[k], points->y[k], points->y[k]});
    }
    series far = {.center = eem_xy(box.left + box.right, box.bottom + box.top) / 2,
                  .radius =
                      1e-16 + eem_abs(eem_xy(box.right - box.left, box.top - box.bottom)) / 2};
    for (int cell = 0; cell < field->solution.mesh.count; cell++)
        if (!add_to_series(field->sources + cell, &far))
            add_cell(field, cell, count, points);
    add_series(&far, points);
}

/* At the parameter r and a distance `left` from the cell, both kept from where rounding rules. */
static void evaluate_beside(const eem_field *field, int cell, double r, double left, batch *point)
{
    const eem_element *element = field->sources[cell].nodes.element;
    const double margin = margin_on(field, cell);
    /* Cells that meet at a vertex measure from it exactly, so only the point's own rounding counts.
     */
    const double at_vertex = field->boundary.outlines.snap / eem_abs(element->chord) / 100;
    r = fmax(element->start == 0 ? at_vertex : margin, fmin(1 - margin, r));
    left = copysign(fmax(fabs(left), field->boundary.outlines.snap / 100), left);
    const eem_point along = eem_element_velocity(element, r);
    const eem_point z = element->anchor + (element->start + eem_element_at(element, r) +
                                           eem_times(along, eem_xy(0, left / eem_abs(along))));
    point->x[0] = creal(z);
    point->y[0] = cimag(z);
    evaluate(field, 1, point);
}

eem_point eem_field_beside(const eem_field *field, int cell, double r)
{
    batch point;
    evaluate_beside(field, cell, r, 0, &point);
    return eem_xy(point.ex[0], point.ey[0]);
}

static void evaluate_on_surface(const eem_field *field, int index, eem_point z, batch *point)
{
    const eem_cell *cell = field->solution.mesh.cells + index;
    const eem_element *element = &cell->element;
    const eem_point r = eem_element_parameter(element, (z - element->anchor) - element->start);
    const eem_point along = eem_element_velocity(element, creal(r));
    double left = cimag(r) * eem_abs(along);
    if (fabs(left) <= field->boundary.outlines.snap) {
        const bool left_is_up =
            fabs(creal(along)) > 1e-9 * eem_abs(along) ? creal(along) > 0 : cimag(along) < 0;
        const bool go_left =
            cell->ray->right == EEM_IN_METAL || (cell->ray->left != EEM_IN_METAL && left_is_up);
        left = go_left ? 0.0 : -0.0;
    }
    evaluate_beside(field, index, creal(r), left, point);
}

static void report(const eem_field *field, const batch *points, int k, const eem_probes *probes,
                   size_t probe)
{
    const eem_outlines *outlines = &field->boundary.outlines;
    const bool known = !isnan(probes->x[probe]) && !isnan(probes->y[probe]);
    const int part = known ? eem_part_at(outlines, eem_xy(points->x[k], points->y[k])) : -1;
    const eem_role role = part < 0 ? EEM_DIELECTRIC : outlines->section.parts[part].role;
    probes->part[probe] = eem_part_number(&outlines->section, part);
    if (role == EEM_DIELECTRIC) {
        probes->potential[probe] = known ? points->potential[k] : NAN;
        probes->ex[probe] = known ? points->ex[k] / outlines->scale : NAN;
        probes->ey[probe] = known ? points->ey[k] / outlines->scale : NAN;
        return;
    }
    const int conductor = outlines->parts[part].conductor;
    probes->potential[probe] = conductor == EEM_GROUNDED ? 0 : field->volts[conductor];
    probes->ex[probe] = probes->ey[probe] = 0;
}

eem_status eem_field_probe(const eem_field *field, const eem_probes *probes, eem_error *error)
{
#pragma omp parallel for schedule(dynamic, 8) if (probes->count > 1000)
    for (size_t first = 0; first < probes->count; first += BATCH) {
        if (eem_interrupted())
            continue;
        const int count = probes->count - first < BATCH ? (int)(probes->count - first) : BATCH;
        batch points, moved;
        for (int k = 0; k < count; k++) {
            const eem_point z = scaled_probe(field, probes, first + (size_t)k);
            points.x[k] = creal(z);
            points.y[k] = cimag(z);
        }
        evaluate(field, count, &points);
        for (int k = 0; k < count; k++) {
            const bool touches = points.on_cell[k] >= 0;
            if (touches)
                evaluate_on_surface(field, points.on_cell[k], eem_xy(points.x[k], points.y[k]),
                                    &moved);
            moved.potential[0] =
                points.potential[k]; /* which is continuous, and needed no moving */
            report(field, touches ? &moved : &points, touches ? 0 : k, probes, first + (size_t)k);
        }
    }
    return eem_poll(error);
}

eem_box eem_probes_box(const eem_probes *probes)
{
    eem_box box = EEM_EMPTY_BOX;
    for (size_t k = 0; k < probes->count; k++) {
        const double x = probes->x[k], y = probes->y[k];
        if (isfinite(x) && isfinite(y))
            box = eem_box_union(box, (eem_box){x, x, y, y});
    }
    return box;
}
