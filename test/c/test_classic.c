/* The paper's method in the C core. */
#include <stdlib.h>

#include "base/constants.h"
#include "check.h"
#include "classic/charges.h"
#include "classic/placement.h"

enum { ROOM = 1400 };
static double x[ROOM], y[ROOM], radius[ROOM], conductor[ROOM], charge[ROOM];
static eem_error error;

static eem_electrodes place(eem_rectcoax line, eem_placement placement, const double counts[4])
{
    eem_layout layout;
    if (!CHECK(eem_plan_layout(&line, placement, counts, 4, &layout, &error) == EEM_OK))
        abort();
    return eem_place_electrodes(&layout, x, y, radius, conductor);
}

/* Eq. 9 with the C library's logarithm, which uses neither symmetry nor the vector code. */
static void check_boundary_conditions(const eem_electrodes *e, int unknowns)
{
    eem_charge_summary summary;
    if (!CHECK(eem_solve_charges(e, charge, &summary, &error) == EEM_OK))
        return;
    CHECK(summary.unknowns == unknowns);
    double total = 0, worst = 0;
    for (int i = 0; i < e->count; i++) {
        double potential = summary.phi0;
        for (int j = 0; j < e->count; j++) {
            const double r = i == j ? e->radius[i] : hypot(e->x[i] - e->x[j], e->y[i] - e->y[j]);
            potential -= charge[j] * log(r) / (2 * EEM_PI);
        }
        worst = fmax(worst, fabs(potential - e->conductor[i]));
        total += charge[i];
    }
    CHECK_NEAR(worst, 0, 1e-11);
    CHECK_NEAR(total, 0, 1e-11);
}

static void table_1_is_reproduced(void)
{
    const double printed[] = {40.4090, 40.7176, 40.8972, 40.9967};
    for (int row = 0, n = 8; row < 4; row++, n *= 2) {
        const eem_electrodes e = place((eem_rectcoax){.a = .2, .b = .4, .c = .5, .d = 1},
                                       EEM_PLACE_QUARTER, (double[]){n, 2 * n, 2.5 * n, 5 * n});
        eem_charge_summary summary;
        if (CHECK(eem_solve_charges(&e, charge, &summary, &error) == EEM_OK))
            CHECK_NEAR(120 * EEM_PI / summary.capacitance, printed[row], 5e-5);
    }
}

static void each_symmetry_meets_the_boundary_conditions(void)
{
    const double counts[] = {31, 45, 75, 150};
    const struct {
        double p, s, alpha;
        int unknowns;
    } cases[] = {{.2, .05, .5, 602}, {.2, 0, 0, 303},         {0, .05, 0, 302},
                 {0, 0, 0, 152},     {0, 0, EEM_PI / 2, 152}, {0, 0, .5, 301}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        const eem_rectcoax line = {.2, .3, .5, 1, cases[k].p, cases[k].s, cases[k].alpha, 0};
        const eem_electrodes e = place(line, EEM_PLACE_PAPER, counts);
        check_boundary_conditions(&e, cases[k].unknowns);
    }
}

static void overlapping_electrodes_are_solved(void)
{
    const eem_electrodes e =
        place((eem_rectcoax){2, 3, 5, 10, 1, 0, 0, 0}, EEM_PLACE_PAPER, (double[]){10, 15, 25, 50});
    for (int k = 0; k < e.count; k++)
        radius[k] *= 6;
    check_boundary_conditions(&e, 101);
}

static void totals_are_shared_by_length(void)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 300; trial++) {
        const eem_rectcoax line = {.a = trial % 5 ? pow(10, check_random(&seed, -5, -.5)) : 0,
                                   .b = check_random(&seed, .01, .9),
                                   .c = check_random(&seed, .5, 3),
                                   .d = 1};
        const double total = 4 * floor(check_random(&seed, 4, ROOM / 4.));
        eem_layout layout;
        if (!CHECK(eem_plan_layout(&line, trial % 2 ? EEM_PLACE_PAPER : EEM_PLACE_QUARTER, &total,
                                   1, &layout, &error) == EEM_OK))
            return;
        CHECK(layout.total == total);
        CHECK_NEAR(layout.counts[3],
                   total / (2 * (line.a + line.c + 1) + (line.a > 0 ? 2 : 1) * line.b), 4);
        const eem_electrodes e = eem_place_electrodes(&layout, x, y, radius, conductor);
        CHECK(eem_electrodes_check(&e, &error) == EEM_OK);
    }
}

/* Points of a coarse grid often coincide, overlap or are symmetric. */
static void random_electrodes_are_solved_or_refused(void)
{
    uint64_t seed = 3;
    int solved = 0, refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
        const eem_electrodes e = {2 + trial % 5, x, y, radius, conductor};
        for (int k = 0; k < e.count; k++) {
            x[k] = floor(check_random(&seed, 0, 3));
            y[k] = floor(check_random(&seed, 0, 3));
            radius[k] = trial % 2 ? 0.1 : 0.7;
            conductor[k] = floor(check_random(&seed, 0, 2));
        }
        eem_charge_summary summary;
        const eem_status status = eem_solve_charges(&e, charge, &summary, &error);
        if (status == EEM_OK)
            check_boundary_conditions(&e, summary.unknowns);
        solved += status == EEM_OK;
        refused += status == EEM_BAD_GEOMETRY;
    }
    CHECK(solved > 500 && refused > 500 && solved + refused == 2000);
}

static bool always(void)
{
    return true;
}

static void an_interrupt_stops_the_solve(void)
{
    const eem_electrodes e = place((eem_rectcoax){2, 3, 5, 10, 1, 1, 0, 0}, EEM_PLACE_PAPER,
                                   (double[]){40, 60, 100, 200});
    eem_charge_summary summary;
    eem_set_interrupt_test(always);
    CHECK(eem_solve_charges(&e, charge, &summary, &error) == EEM_INTERRUPTED);
    eem_set_interrupt_test(NULL);
}

int main(void)
{
    RUN(table_1_is_reproduced);
    RUN(each_symmetry_meets_the_boundary_conditions);
    RUN(overlapping_electrodes_are_solved);
    RUN(totals_are_shared_by_length);
    RUN(random_electrodes_are_solved_or_refused);
    RUN(an_interrupt_stops_the_solve);
    return check_summary();
}
