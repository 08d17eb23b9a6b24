/* Random sections on a coarse grid, where edges, corners and tangents often coincide; then the
 * same with coordinates shaken near the rounding limit, and with numbers damaged.
 * EEM_FUZZ=n in the environment makes the run n times as long. */
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "check.h"
#include "geometry/seams.h"
#include "parts.h"
#include "statics/line.h"

enum { MOST_PARTS = 7, MOST_POINTS = 6 };

typedef struct {
    eem_part parts[MOST_PARTS];
    double xy[MOST_PARTS][2 * MOST_POINTS];
    eem_shape holes[MOST_PARTS];
    eem_section section;
} sample;

static eem_tables *tables;
static int length_factor = 1;

/* Tenths, which binary fractions miss, so that equal coordinates differ by rounding. */
static double on_grid(uint64_t *seed, int low, int high)
{
    return 0.1 * (low + check_pick(seed, high - low + 1));
}

static eem_shape random_shape(uint64_t *seed, bool may_be_endless, double *xy)
{
    const double x = on_grid(seed, -4, 4), y = on_grid(seed, -4, 4);
    const int kind = check_pick(seed, may_be_endless ? 10 : 8);
    eem_shape shape = rect(2 * on_grid(seed, 0, 3), 2 * on_grid(seed, 1, 2), x, y);
    if (kind == 2)
        shape.angle = EEM_PI / 4 * check_pick(seed, 8);
    if (kind == 3)
        shape.radius = 0.1;
    if (kind == 4 || kind == 5)
        shape = circle(on_grid(seed, 1, 5), x, y);
    if (kind == 6 || kind == 7) {
        const int points = kind == 6 ? 3 + check_pick(seed, MOST_POINTS - 2) : 2;
        for (int k = 0; k < 2 * points; k++)
            xy[k] = (k < points ? x : y) + on_grid(seed, -3, 3);
        shape = (eem_shape){.kind = kind == 6 ? EEM_POLYGON : EEM_STRIP,
                            .xy = xy,
                            .points = points,
                            .radius = kind == 6 && check_pick(seed, 4) == 0 ? 0.025 : 0};
    }
    if (kind >= 8)
        shape = layer(check_pick(seed, 3) ? y : -INFINITY, y + on_grid(seed, 0, 3));
    if (kind == 9 && check_pick(seed, 2))
        shape.x[check_pick(seed, 2)] = x;
    return shape;
}

/* Makes a part another piece of the one before it, or floating, or hollow. */
static void rebuild(uint64_t *seed, sample *s, int k)
{
    eem_part *part = s->parts + k;
    const int choice = check_pick(seed, 6);
    if (part->role == EEM_SHIELD)
        return;
    if (choice < 2 && k > 0 && part[-1].role != EEM_SHIELD) {
        const eem_shape own = part->shape;
        *part = metal(part[-1].role, own);
        part->er = part[-1].er;
        part->continues = true;
    } else if (choice == 2 && k > 1) {
        *part = metal(EEM_FLOATING, part->shape);
    }
    if (check_pick(seed, 5) == 0) {
        const double x = part->shape.center[0] + on_grid(seed, 0, 1), y = part->shape.center[1];
        const double size = on_grid(seed, 1, 3);
        s->holes[k] = check_pick(seed, 2) ? circle(size, x, y) : rect(size, size, x, y);
        part->holes = s->holes + k;
        part->hole_count = 1;
    }
}

static void draw(uint64_t seed, sample *out)
{
    const double ers[] = {1, 2.2, 4, 4, 10, 100};
    const bool built = seed % 4 >= 2;
    seed *= 0x9E3779B97F4A7C15U;
    memset(out, 0, sizeof *out);
    out->section = (eem_section){out->parts, 2 + check_pick(&seed, MOST_PARTS - 1)};
    const eem_part grounds[] = {
        metal(EEM_SHIELD, rect(1.6, 1.4, 0, 0)), metal(EEM_SHIELD, circle(1, 0, 0)),
        metal(EEM_GROUND, layer(-INFINITY, -0.6)), metal(EEM_SHIELD, layer(-0.7, 0.7))};
    out->parts[0] = metal(EEM_SIGNAL, random_shape(&seed, false, out->xy[0]));
    for (int k = 1; k < out->section.count; k++) {
        const eem_shape shape = random_shape(&seed, true, out->xy[k]);
        const int role = check_pick(&seed, 8);
        out->parts[k] = k == 1 && role > 1    ? grounds[check_pick(&seed, 4)]
                        : k == 1 || role == 0 ? metal(EEM_GROUND, shape)
                        : role == 1           ? metal(EEM_SIGNAL, shape)
                                              : dielectric(shape, ers[check_pick(&seed, 6)]);
    }
    for (int k = 0; k < out->section.count && built; k++)
        rebuild(&seed, out, k);
}

/* Calls `change` on every length, saying whether it is an x (0), a y (1) or a size (2). */
static void change_lengths(sample *s, double (*change)(double, int, uint64_t *), uint64_t seed)
{
    for (int loop = 0; loop < 2 * s->section.count; loop++) {
        const int k = loop / 2;
        eem_shape *shape = loop % 2 ? s->holes + k : &s->parts[k].shape;
        for (int j = 0; j < 2; j++) {
            shape->center[j] = change(shape->center[j], j, &seed);
            shape->size[j] = change(shape->size[j], 2, &seed);
            shape->x[j] = change(shape->x[j], 0, &seed);
            shape->y[j] = change(shape->y[j], 1, &seed);
        }
        shape->radius = change(shape->radius, 2, &seed);
        for (int j = 0; j < 2 * shape->points; j++)
            s->xy[k][j] = change(s->xy[k][j], j / shape->points, &seed);
    }
}

static double mirrored(double value, int axis, uint64_t *seed) /* NOLINT: a callback's signature */
{
    (void)seed;
    return axis == 0 ? 0.7 - 3 * value : 3 * value + (axis == 1);
}

static double shaken(double value, int axis, uint64_t *seed)
{
    (void)axis;
    return value != 0 && check_pick(seed, 3) == 0
               ? value + check_random(seed, -1, 1) * pow(10, check_random(seed, -14, -8))
               : value;
}

static double damaged(double value, int axis, uint64_t *seed)
{
    const double nasty[] = {NAN,   INFINITY, -INFINITY, 0,      -1,   1e308,
                            1e150, -1e149,   1e-300,    5e-324, 1e12, 1e-11};
    (void)axis;
    return check_pick(seed, 25) == 0 ? nasty[check_pick(seed, 12)] : value;
}

static void mirror(sample *s)
{
    change_lengths(s, mirrored, 0);
    for (int k = 0; k < s->section.count; k++) {
        eem_shape *shape = &s->parts[k].shape;
        const double left = shape->x[1];
        shape->x[1] = shape->x[0];
        shape->x[0] = left;
        shape->angle = -shape->angle;
    }
}

/* What lies just beside each edge, found from the shapes alone, must be what the edge says. */
static bool sides_agree(const eem_boundary *boundary)
{
    const eem_part *parts = boundary->outlines.section.parts;
    for (int k = 0; k < 2 * boundary->edge_count; k++) {
        const eem_edge *edge = boundary->edges + k / 2;
        const eem_point normal =
            eem_times(eem_curve_tangent(&edge->curve, 0.377), eem_xy(0, k % 2 ? -1 : 1));
        const int part =
            eem_part_at(&boundary->outlines, eem_curve_at(&edge->curve, 0.377) + 1e-10 * normal);
        const double er = part < 0 ? 1 : (parts[part].role == EEM_DIELECTRIC ? parts[part].er : 0);
        if (er != eem_permittivity(boundary, k % 2 ? edge->right : edge->left))
            return false;
    }
    return true;
}

/* A stretch between metal and space is left out only if a straight way from it to any other
 * conductor crosses its own metal first. */
static bool nothing_live_is_dropped(const eem_boundary *boundary)
{
    const eem_outlines *outlines = &boundary->outlines;
    eem_seams seams;
    eem_error error;
    bool right = eem_seams_find(outlines, false, &seams, &error) == EEM_OK;
    for (const eem_seam *seam = seams.seams; right && seam < seams.seams + seams.count; seam++) {
        if ((seam->metal[0] < 0) == (seam->metal[1] < 0))
            continue;
        const int own = outlines->parts[seam->metal[seam->metal[0] < 0]].conductor;
        const eem_point z = eem_curve_at(&seam->curve, 0.377);
        bool kept = false;
        for (int k = 0; k < boundary->edge_count; k++)
            kept = kept || eem_curve_distance(&boundary->edges[k].curve, z) < 1e-9;
        for (int k = 0; k < boundary->edge_count && !kept && right; k++) {
            const eem_edge *edge = boundary->edges + k;
            const eem_point way = eem_curve_at(&edge->curve, 0.413) - z;
            const eem_curve sight = {.from = z, .to = z + way};
            right = edge->conductor == own || edge->conductor == EEM_INTERFACE;
            for (int j = 0; j < boundary->edge_count && !right; j++) {
                eem_point found[2];
                const eem_curve *wall = &boundary->edges[j].curve;
                right = boundary->edges[j].conductor == own &&
                        (eem_curve_crossings(&sight, wall, 1e-14, found) > 0 ||
                         eem_curve_distance(&sight, wall->from) < 1e-12);
            }
        }
    }
    eem_seams_free(&seams);
    return right;
}

static void grid_sections_get_the_right_boundary(void)
{
    int valid = 0;
    for (int run = 0; run < 8000 * length_factor; run++) {
        sample s;
        eem_boundary boundary;
        eem_error error;
        draw((uint64_t)run, &s);
        const eem_status status =
            eem_boundary_build(&s.section, EEM_WITH_DIELECTRICS, &boundary, &error);
        valid += status == EEM_OK;
        const bool right = status == EEM_OK
                               ? sides_agree(&boundary) && nothing_live_is_dropped(&boundary)
                               : !strstr(error.message, "miss each other");
        eem_boundary_free(&boundary);
        mirror(&s);
        if (!CHECK(right && eem_boundary_build(&s.section, EEM_WITH_DIELECTRICS, &boundary,
                                               &error) == status))
            (void)printf("  seed %d: %s\n", run, status == EEM_OK ? "built" : error.message);
        eem_boundary_free(&boundary);
    }
    CHECK(valid > 900 * length_factor);
}

typedef struct {
    eem_status status;
    double capacitance, err;
} outcome;

static outcome solve(const sample *s, double tolerance)
{
    double filled[MOST_PARTS * MOST_PARTS] = {0}, empty[MOST_PARTS * MOST_PARTS];
    eem_line_result result = {filled, empty, 0, 0};
    eem_line line = {0};
    eem_error error;
    eem_status status = eem_tables_prepare(&tables, &error);
    if (status == EEM_OK)
        status = eem_line_solve(&s->section, tables, (eem_request){.tolerance = tolerance}, &line,
                                &error);
    if (status == EEM_OK)
        eem_line_report(&line, &result);
    eem_line_free(&line);
    return (outcome){status, filled[0], result.err};
}

static void mirror_images_agree_within_their_errors(void)
{
    for (int run = 0; run < 120 * length_factor; run++) {
        sample s;
        draw((uint64_t)run, &s);
        const double tolerance = pow(10, -2 - run / 4 % 4);
        const outcome rough = solve(&s, tolerance);
        if (rough.status == EEM_BAD_GEOMETRY || rough.status == EEM_BAD_ARGUMENT)
            continue;
        mirror(&s);
        const outcome fine = solve(&s, tolerance / 100);
        if (!CHECK(rough.status == EEM_OK && fine.status == EEM_OK && rough.err <= tolerance) ||
            !CHECK_CLOSE(rough.capacitance, fine.capacitance, rough.err + fine.err))
            (void)printf("  seed %d: status %d and %d, err %g and %g\n", run, rough.status,
                         fine.status, rough.err, fine.err);
    }
}

static void spoilt_sections_are_solved_or_refused(void)
{
    for (int run = 0; run < 4000 * length_factor; run++) {
        sample s;
        eem_boundary boundary;
        eem_error error = {""};
        draw((uint64_t)run, &s);
        change_lengths(&s, run % 2 ? shaken : damaged, (uint64_t)run * 0x2545F4914F6CDD1DU);
        const eem_status status =
            eem_boundary_build(&s.section, EEM_WITH_DIELECTRICS, &boundary, &error);
        CHECK(status == EEM_OK ? boundary.edge_count > 1 : strlen(error.message) > 10);
        eem_boundary_free(&boundary);
        if (status != EEM_OK || run % 200 > 3)
            continue;
        const outcome found = solve(&s, 1e-2);
        if (!CHECK(found.status != EEM_OK || (found.capacitance > 0 && found.err > 0)))
            (void)printf("  seed %d\n", run);
    }
}

int main(void)
{
    const char *factor = getenv("EEM_FUZZ");
    length_factor = factor ? (int)fmax(1, fmin(1e5, strtod(factor, NULL))) : 1;
    RUN(grid_sections_get_the_right_boundary);
    RUN(mirror_images_agree_within_their_errors);
    RUN(spoilt_sections_are_solved_or_refused);
    eem_tables_free(tables);
    return check_summary();
}
