/* Seeded random sections whose parts often touch, nearly touch or are tangent. Each must be refused
 * as bad geometry, or agree with a finer solve of a turned copy within the errors given.
 * For a long run: test_modes_fuzz FIRST_SEED COUNT TOL */
#include <stdlib.h>

#include "base/constants.h"
#include "check.h"
#include "modes/cutoff.h"

enum { MOST_PARTS = 6, MOST_CORNERS = 7 };

typedef struct {
    eem_part parts[MOST_PARTS];
    double xy[MOST_PARTS][2 * MOST_CORNERS];
    int count;
} sample;

static long first_seed = 1, seeds = 16;
static double tol = 1e-3;

/* Mostly eighths, so that parts coincide; sometimes a hair's breadth off, or anywhere. */
static double length(uint64_t *state, double low, double high)
{
    const double any = check_random(state, low, high), eighths = round(8 * any) / 8;
    const int style = check_pick(state, 8);
    return style == 0   ? any
           : style == 1 ? eighths - pow(10, check_random(state, -6.5, -2))
                        : eighths;
}

static eem_shape random_shape(uint64_t *state, eem_role role, double *xy)
{
    const bool shield = role == EEM_SHIELD;
    const double low = shield ? 0.8 : 0.07, high = shield ? 1.2 : role == EEM_GROUND ? 0.6 : 0.3;
    const double shrink =
        !shield && check_pick(state, 10) == 0 ? pow(10, check_random(state, -5, -1)) : 1;
    eem_shape shape = {.kind = (eem_shape_kind)check_pick(state, shield ? 3 : 4), .xy = xy};
    for (int k = 0; k < 2; k++) {
        shape.center[k] = shield ? 0 : length(state, -1.1 + 0.4 * (role == EEM_SIGNAL), 0.8);
        shape.size[k] =
            2 * length(state, low, high) * (k == 0 && check_pick(state, 2) ? 1 : shrink);
    }
    shape.angle =
        check_pick(state, 4) == 0 ? check_random(state, 0, 2) * pow(0.01, check_pick(state, 3)) : 0;
    shape.radius = fmin(shape.size[0], shape.size[1]) / 2;
    if (shape.kind != EEM_CIRCLE)
        shape.radius *=
            shape.kind == EEM_STRIP || check_pick(state, 3) ? 0 : pow(0.2, check_pick(state, 3));
    shape.points = shape.kind == EEM_STRIP ? 2 : 3 + check_pick(state, MOST_CORNERS - 2);
    for (int k = 0; k < shape.points; k++) {
        const double bearing = 2 * EEM_PI * (k + check_random(state, 0, 0.8)) / shape.points;
        const double reach = check_random(state, 0.6 * low, 1.5 * high);
        const double x = reach * cos(bearing), y = reach * sin(bearing);
        xy[k] = shape.center[0] + shrink * length(state, x, x);
        xy[shape.points + k] = shape.center[1] + shrink * length(state, y, y);
    }
    return shape;
}

static void random_sample(uint64_t *state, sample *out)
{
    out->count = 2 + check_pick(state, MOST_PARTS - 1);
    for (int k = 0; k < out->count; k++) {
        const eem_role role = k == 0                                ? EEM_SHIELD
                              : k == 1 || check_pick(state, 5) == 0 ? EEM_SIGNAL
                                                                    : EEM_GROUND;
        out->parts[k] = (eem_part){.role = role,
                                   .shape = random_shape(state, role, out->xy[k]),
                                   .er = 1,
                                   .mur = 1,
                                   .sigma = INFINITY};
    }
}

static void turn_point(double *x, double *y, double angle)
{
    const eem_point z = eem_times(eem_xy(*x, *y), eem_turn(angle));
    *x = creal(z);
    *y = cimag(z);
}

static void turn(sample *s, double angle)
{
    for (int k = 0; k < s->count; k++) {
        eem_shape *shape = &s->parts[k].shape;
        shape->angle += angle;
        turn_point(shape->center, shape->center + 1, angle);
        for (int i = 0; i < shape->points; i++)
            turn_point(s->xy[k] + i, s->xy[k] + shape->points + i, angle);
    }
}

static eem_status solve(const sample *s, int count, double tolerance, eem_cutoff *result, long seed)
{
    eem_error error;
    const eem_status status =
        eem_cutoff_solve(&(eem_section){s->parts, s->count}, count, tolerance, result, &error);
    if (!CHECK(status == EEM_OK || status == EEM_BAD_GEOMETRY))
        (void)printf("  seed %ld: %s\n", seed, error.message);
    return status;
}

static void random_sections_agree_with_finer_solves(void)
{
    long compared = 0;
    double worst = 0;
    for (long seed = first_seed; seed < first_seed + seeds; seed++) {
        uint64_t state = (uint64_t)seed * 0x9E3779B97F4A7C15U;
        sample s;
        random_sample(&state, &s);
        const int count = 1 + check_pick(&state, 6);
        eem_cutoff coarse, fine = {0};
        eem_status status = solve(&s, count, tol, &coarse, seed);
        turn(&s, check_random(&state, 0, 6));
        if (status == EEM_OK)
            status = solve(&s, count + 2, tol / 30, &fine, seed);
        for (int j = 0; j < count && status == EEM_OK; j++) {
            const eem_mode *a = coarse.modes + j, *b = fine.modes + j;
            const double ratio = fabs(a->wavenumber / b->wavenumber - 1) / (a->error + b->error);
            worst = fmax(worst, ratio);
            if (!CHECK(ratio <= 1 && a->error <= tol))
                (void)printf("  seed %ld, mode %d: %.12g (%.2g), then %.12g (%.2g)\n", seed, j + 1,
                             a->wavenumber, a->error, b->wavenumber, b->error);
        }
        compared += status == EEM_OK;
        eem_cutoff_free(&coarse);
        eem_cutoff_free(&fine);
    }
    (void)printf("%ld sections compared; differences reach %.2f of the estimates\n", compared,
                 worst);
    CHECK(compared >= seeds / 5);
}

int main(int count, char **arguments)
{
    if (count == 4) {
        first_seed = strtol(arguments[1], NULL, 10);
        seeds = strtol(arguments[2], NULL, 10);
        tol = strtod(arguments[3], NULL);
    }
    RUN(random_sections_agree_with_finer_solves);
    return check_summary();
}
