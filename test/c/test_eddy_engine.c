/* The eddy currents against closed forms, on random sections, and on paths that must not leak. */
#include <stdatomic.h>
#include <stdlib.h>

#include "base/constants.h"
#include "check.h"
#include "eddy/density.h"
#include "eddy/moments.h"
#include "parts.h"

#define MU0 (EEM_ETA0 / EEM_LIGHT_SPEED)

static eem_error error;

static eem_eddy_request at(double f, double tolerance, double wall, bool whole)
{
    return (eem_eddy_request){{f, f, f == 0}, tolerance, wall, whole};
}

/* The first signal's Z over s mu0, at the last sample. */
static double complex inductance(const eem_impedance *z)
{
    const int last = z->samples.count - 1, n = z->layout.signal_count;
    return z->inner[last * n * n] +
           eem_xy(z->outer[0], -z->resistance[0] / z->samples.omegas[last]);
}

/* The mean of log(r) over a line is log(length) - 3/2, and over two that meet at a right angle it
 * is (log(2) - 3 + pi/2)/2. Each sees the other under half a right angle, and log(2)/2 more. */
static void moments_meet_their_closed_forms(void)
{
    static eem_gauss_rules rules;
    eem_gauss_rules_fill(&rules);
    eem_moments *moments = eem_moments_new(&rules, (eem_bins){0, 1, 1}, 1e-12, INFINITY);
    const eem_panel east = {.curve = {.from = 0, .to = 1}, .size = 2};
    const eem_panel north = {.curve = {.from = 0, .to = eem_xy(0, 1)}, .size = 2};
    if (!CHECK(moments))
        return;
    eem_pair_moments(&east, &east, moments);
    CHECK_NEAR(moments->pair.values[1], -1.5, 1e-9);
    eem_pair_moments(&east, &north, moments);
    CHECK_NEAR(moments->pair.values[1], (log(2) - 3 + EEM_PI / 2) / 2, 1e-9);
    CHECK_NEAR(moments->pair.values[4 * EEM_SOURCE_DIPOLES * EEM_BIN_TERMS],
               EEM_PI / 4 + log(2) / 2, 1e-9);
    eem_moments_free(moments);
}

static void two_wires_meet_their_limits(void)
{
    const eem_part wires[] = {metal(EEM_SIGNAL, circle(0.5, 0, 0)),
                              metal(EEM_GROUND, circle(0.5, 1.2, 0.9))};
    eem_impedance z;
    if (CHECK(eem_impedance_solve(SECTION(wires), at(0, 1e-6, INFINITY, false), &z, &error) ==
              EEM_OK)) {
        CHECK_CLOSE(creal(inductance(&z)), (log(3) + 0.25) / EEM_PI, 1e-6);
        CHECK_CLOSE(MU0 * z.resistance[0], 8 / (5.8e7 * EEM_PI), 1e-12);
    }
    eem_impedance_free(&z);
    const double f = 1e10, depth = 1 / sqrt(EEM_PI * f * MU0 * 5.8e7);
    if (CHECK(eem_impedance_solve(SECTION(wires), at(f, 1e-5, INFINITY, false), &z, &error) ==
              EEM_OK))
        CHECK_CLOSE(-cimag(inductance(&z)), depth / EEM_PI * 1.5 / sqrt(1.25), 1e-5);
    eem_impedance_free(&z);
}

/* On a grid of tenths, so that shapes touch, overlap and share faces. */
static eem_part random_part(uint64_t *seed, eem_role role)
{
    const double x = 0.1 * check_pick(seed, 6), y = 0.1 * (check_pick(seed, 9) - 4);
    const double size = 0.1 * (1 + check_pick(seed, 3));
    eem_part part = metal(role, rect(2 * size, 0.2 * check_pick(seed, 3), x, y));
    const int kind = check_pick(seed, role == EEM_GROUND ? 5 : 3);
    if (kind == 0)
        part.shape = circle(size, x, y);
    if (kind >= 3)
        part.shape = layer(check_pick(seed, 2) ? y - size : -INFINITY, y);
    if (kind == 4)
        part.shape.x[0] = x;
    const int material = check_pick(seed, 6);
    part.mur = material == 0 ? 50 : 1;
    part.london = material == 1 ? 0.02 : 0;
    if (material == 2 || (part.shape.kind == EEM_RECT && part.shape.size[1] == 0))
        part = (eem_part){.role = role, .shape = part.shape, .sigma = INFINITY, .mur = 1};
    return part;
}

static eem_part image_of(eem_part part)
{
    part.shape.center[0] *= -1;
    const double left = part.shape.x[0];
    part.shape.x[0] = -part.shape.x[1];
    part.shape.x[1] = -left;
    return part;
}

static eem_section random_symmetric(uint64_t *seed, eem_part parts[7])
{
    const eem_role roles[] = {EEM_SIGNAL, EEM_GROUND,
                              check_pick(seed, 2) ? EEM_FLOATING : EEM_GROUND};
    int count = 0;
    for (int k = 0, kinds = check_pick(seed, 2) ? 2 : 3; k < kinds; k++, count += 2) {
        parts[count] = random_part(seed, roles[k]);
        parts[count + 1] = image_of(parts[count]);
        parts[count + 1].continues = roles[k] != EEM_GROUND && check_pick(seed, 2);
    }
    if (check_pick(seed, 3) == 0)
        parts[count++] =
            metal(EEM_SHIELD, check_pick(seed, 2) ? circle(1, 0, 0) : rect(1.8, 1.6, 0, 0));
    return (eem_section){parts, count};
}

static void halves_agree_with_the_whole(void)
{
    const char *longer = getenv("EEM_FUZZ");
    const long wanted = 10 * (longer ? strtol(longer, NULL, 10) : 1);
    long halved = 0;
    for (uint64_t trial = 1; halved < wanted && CHECK(trial < 100 * (uint64_t)wanted); trial++) {
        uint64_t seed = trial * 0x9E3779B97F4A7C15U;
        eem_part parts[7];
        const eem_section section = random_symmetric(&seed, parts);
        const double f = pow(10, check_random(&seed, -2, 2));
        const double wall = check_pick(&seed, 2) ? 0.1 : INFINITY;
        eem_impedance z[2];
        eem_status status[2];
        for (int k = 0; k < 2; k++)
            status[k] = eem_impedance_solve(&section, at(f, 1e-2, wall, k), z + k, &error);
        bool held =
            CHECK(status[0] == status[1] && (status[0] == EEM_OK || status[0] == EEM_BAD_GEOMETRY));
        if (held && status[0] == EEM_OK) {
            const double complex one = inductance(z), other = inductance(z + 1);
            const double allowed = z[0].err[0] + z[1].err[0];
            held = CHECK(allowed < 2e-2) && CHECK_CLOSE(creal(one), creal(other), allowed) &&
                   CHECK_NEAR(cimag(one), cimag(other),
                              allowed * (1e-6 * creal(other) - cimag(other)));
            halved += z[0].panels.count == 0;
        }
        if (!held)
            (void)printf("  in trial %d\n", (int)trial);
        eem_impedance_free(z);
        eem_impedance_free(z + 1);
    }
}

static void too_many_unknowns_are_refused(void)
{
    enum { BARS = 200 };
    static eem_part parts[BARS];
    for (int k = 0; k < BARS; k++)
        parts[k] = metal(k ? EEM_GROUND : EEM_SIGNAL, rect(1, 1, 2 * k, 0));
    eem_impedance z;
    CHECK(eem_impedance_solve(SECTION(parts), at(1e9, 1e-3, INFINITY, false), &z, &error) ==
          EEM_TOO_LARGE);
    eem_impedance_free(&z);
    CHECK(eem_impedance_solve(SECTION(parts), at(NAN, 1e-3, INFINITY, false), &z, &error) ==
          EEM_BAD_ARGUMENT);
    eem_impedance_free(&z);
}

static atomic_long polls_left;

static bool count_down(void)
{
    return atomic_fetch_sub(&polls_left, 1) <= 0;
}

/* The sanitiser reports whatever an interrupted solve leaves behind. */
static void an_interrupt_anywhere_leaks_nothing(void)
{
    const eem_part pair[] = {metal(EEM_SIGNAL, circle(0.5, -0.6, 0)),
                             metal(EEM_SIGNAL, circle(0.5, 0.6, 0)),
                             metal(EEM_SHIELD, circle(2, 0, 0))};
    const double amps[] = {1, 0}, x = -0.6, y = 0;
    double real = 0, imaginary = 0;
    eem_set_interrupt_test(count_down);
    for (int whole = 0; whole < 2; whole++) {
        const eem_eddy_request request = {{1e-6, whole ? 1e-6 : 1, false}, 1e-2, 0.1, whole};
        eem_status status = EEM_INTERRUPTED;
        long polls = 0;
        for (; status == EEM_INTERRUPTED; polls += 1 + polls / 8) {
            eem_impedance z;
            polls_left = polls;
            status = eem_impedance_solve(SECTION(pair), request, &z, &error);
            if (status == EEM_OK && whole)
                status = eem_find_density(&z, amps, &(eem_density){&x, &y, 1, &real, &imaginary},
                                          &error);
            eem_impedance_free(&z);
        }
        CHECK(status == EEM_OK && polls > 100);
    }
    eem_set_interrupt_test(NULL);
    CHECK_CLOSE(real, 4 / EEM_PI, 1e-2);
}

int main(void)
{
    RUN(moments_meet_their_closed_forms);
    RUN(two_wires_meet_their_limits);
    RUN(halves_agree_with_the_whole);
    RUN(too_many_unknowns_are_refused);
    RUN(an_interrupt_anywhere_leaks_nothing);
    return check_summary();
}
