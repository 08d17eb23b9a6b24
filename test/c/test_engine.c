/* Whole solves against closed forms, and the paths that must not leak. */
#include <stdatomic.h>

#include "base/constants.h"
#include "check.h"
#include "fields/losses.h"
#include "fields/peak.h"
#include "parts.h"
#include "statics/sweep.h"

static eem_tables *tables;
static eem_error error;

static double capacitance_of(const eem_section *section)
{
    double capacitance = NAN, vacuum = NAN;
    eem_line line;
    if (CHECK(eem_line_solve(section, tables, (eem_request){.tolerance = 1e-9}, &line, &error) ==
              EEM_OK))
        eem_line_report(&line, &(eem_line_result){&capacitance, &vacuum, 0, 0});
    eem_line_free(&line);
    return capacitance;
}

static void lines_meet_their_closed_forms(void)
{
    const eem_part eccentric[] = {metal(EEM_SHIELD, circle(1, 0, 0)),
                                  metal(EEM_SIGNAL, circle(0.3, 0.4, 0.3))};
    CHECK_CLOSE(capacitance_of(SECTION(eccentric)), 2 * EEM_PI / acosh((1.09 - 0.25) / 0.6), 1e-9);
    const eem_part over_plane[] = {metal(EEM_GROUND, layer(-INFINITY, 0)),
                                   metal(EEM_SIGNAL, circle(1, 5, 3))};
    CHECK_CLOSE(capacitance_of(SECTION(over_plane)), 2 * EEM_PI / acosh(3), 1e-9);
    const eem_part half_sunk[] = {metal(EEM_GROUND, circle(1, 0, 0)),
                                  metal(EEM_SIGNAL, circle(1, 3, 0)),
                                  dielectric(layer(-INFINITY, 0), 9)};
    CHECK_CLOSE(capacitance_of(SECTION(half_sunk)), 5 * EEM_PI / acosh(1.5), 1e-9);
}

/* A wire of radius 1 in a sleeve of radius 2 and permittivity 4, in a shield of radius 5. */
static eem_section sleeved_coax(eem_part parts[3])
{
    parts[0] = metal(EEM_SHIELD, circle(5, 0, 0));
    parts[1] = metal(EEM_SIGNAL, circle(1, 0, 0));
    parts[2] = dielectric(circle(2, 0, 0), 4);
    return (eem_section){parts, 3};
}

/* Floating tubes from radius 2 to 3 and from 4 to 5, with a sleeve that fills the gap between. */
static void floating_tubes_divide_the_voltage(void)
{
    const eem_shape holes[] = {circle(2, 0, 0), circle(4, 0, 0), circle(3, 0, 0)};
    eem_part parts[] = {metal(EEM_FLOATING, circle(3, 0, 0)), metal(EEM_FLOATING, circle(5, 0, 0)),
                        dielectric(circle(4, 0, 0), 6), metal(EEM_SIGNAL, circle(1, 0, 0)),
                        metal(EEM_SHIELD, circle(7, 0, 0))};
    for (int k = 0; k < 3; k++) {
        parts[k].holes = holes + k;
        parts[k].hole_count = 1;
    }
    const double outer = log(7.0 / 5), middle = log(4.0 / 3) / 6, series = log(2) + middle + outer;
    for (int saving = 0; saving < 2; saving++) {
        const eem_request request = {.tolerance = 1e-9,
                                     .savings = saving ? EEM_ALL_SAVINGS : (eem_savings){0}};
        eem_line line;
        if (CHECK(eem_line_solve(SECTION(parts), tables, request, &line, &error) == EEM_OK)) {
            const eem_charges *found = &line.filled.charges;
            CHECK_CLOSE(found->capacitance[0], 2 * EEM_PI / series, 1e-9);
            CHECK_CLOSE(found->floating_potential[0], (middle + outer) / series, 1e-9);
            CHECK_CLOSE(found->floating_potential[1], outer / series, 1e-9);
        }
        eem_line_free(&line);
    }
}

static eem_status find_losses(const eem_section *section, const eem_losses *losses)
{
    eem_line line;
    eem_status status = eem_line_solve(
        section, tables, (eem_request){.tolerance = 1e-9, .with_fluxes = true}, &line, &error);
    if (status == EEM_OK)
        status = eem_find_losses(&line, (const double[]){0, 1, 0, 0}, losses, &error);
    eem_line_free(&line);
    return status;
}

static void loss_integrals_meet_the_coax(void)
{
    eem_part parts[3];
    const eem_section section = sleeved_coax(parts);
    double skin[3] = {0}, under[3] = {0}, by_er[3] = {0}, area[3] = {0}, perimeter[3] = {0},
           crowding[3] = {0};
    CHECK(find_losses(&section, &(eem_losses){skin, under, by_er, area, perimeter, crowding}) ==
          EEM_OK);
    const double series = log(2) / 4 + log(2.5);
    CHECK_CLOSE(skin[0], 1 / (10 * EEM_PI), 1e-8);
    CHECK_CLOSE(skin[1], 1 / (2 * EEM_PI), 1e-8);
    CHECK_CLOSE(by_er[2], 2 * EEM_PI * log(2) / 16 / (series * series), 1e-8);
    CHECK_CLOSE(area[1], EEM_PI, 1e-14);
    CHECK_CLOSE(perimeter[1], 2 * EEM_PI, 1e-14);
    CHECK_NEAR(crowding[1], 0, 1e-12);
}

static void overlapping_grounds_count_their_area_once(void)
{
    const eem_part parts[] = {
        metal(EEM_GROUND, circle(0.2, 3, 0)), metal(EEM_SIGNAL, rect(1, 1, 0, 0)),
        metal(EEM_GROUND, rect(1, 1, 3, 0)), metal(EEM_GROUND, circle(0.5, 3.5, 0))};
    double skin[4] = {0}, under[4] = {0}, by_er[4] = {0}, area[4] = {0}, perimeter[4] = {0},
           crowding[4] = {0};
    CHECK(find_losses(SECTION(parts),
                      &(eem_losses){skin, under, by_er, area, perimeter, crowding}) == EEM_OK);
    CHECK_NEAR(area[0], 0, 1e-15);
    CHECK_CLOSE(area[2] + area[3], 1 + EEM_PI / 8, 1e-14);
    CHECK_CLOSE(perimeter[2] + perimeter[3], 3 + EEM_PI / 2, 1e-14);
}

static eem_status probe(const eem_section *section, const eem_probes *probes, eem_peak *peak)
{
    eem_field field = {0};
    eem_status status =
        eem_field_solve(section, 1e-8, eem_probes_box(probes), &(double){1}, &field, &error);
    if (status == EEM_OK)
        status = eem_field_probe(&field, probes, &error);
    if (status == EEM_OK)
        status = eem_find_peak(&field, peak, &error);
    eem_field_free(&field);
    return status;
}

static void the_field_meets_the_coax(void)
{
    eem_part parts[3];
    const eem_section section = sleeved_coax(parts);
    const double x[] = {1, 1.5, 2 + 1e-9, 5, 0.5, 1e300, NAN}, y[7] = {0};
    double potential[7], ex[7], ey[7], part[7];
    eem_peak peak;
    if (!CHECK(probe(&section, &(eem_probes){7, x, y, potential, ex, ey, part}, &peak) == EEM_OK))
        return;
    const double flux = 1 / (log(2) / 4 + log(2.5));
    for (int k = 0; k < 4; k++)
        CHECK_CLOSE(ex[k], flux / x[k] / (x[k] < 2 ? 4 : 1), 1e-7);
    CHECK(potential[4] == 1 && ex[4] == 0 && potential[5] == 0 && isnan(potential[6]));
    CHECK_CLOSE(peak.strength, flux / 2, 1e-6); /* in the air, just outside the sleeve */
}

static eem_section shifted_wire(void *context, size_t member, eem_part scratch[2])
{
    (void)context;
    scratch[0] = metal(EEM_SHIELD, circle(1, 0, 0));
    scratch[1] = metal(EEM_SIGNAL, circle(0.25, 0.1 * (double)member, 0));
    return (eem_section){scratch, 2};
}

static void keep_capacitance(void *context, size_t member, const eem_line *line)
{
    double *found = (double *)context + member;
    *found = NAN;
    if (line)
        eem_line_report(line, &(eem_line_result){found, found, 0, 0});
}

static void a_sweep_names_its_first_impossible_member(void)
{
    static eem_workers workers;
    double found[12];
    eem_sweep sweep = {12, 1e-8, false, shifted_wire, keep_capacitance, found};
    size_t failed = 0;
    CHECK(eem_sweep_run(&sweep, &workers, &failed, &error) == EEM_BAD_GEOMETRY && failed == 8);
    sweep.skip_impossible = true;
    CHECK(eem_sweep_run(&sweep, &workers, &failed, &error) == EEM_OK && isnan(found[8]));
    CHECK_CLOSE(found[7], 2 * EEM_PI / acosh((1.0625 - 0.49) / 0.5), 1e-8);
    eem_workers_free(&workers);
}

static atomic_long polls_left;

static bool count_down(void)
{
    return atomic_fetch_sub(&polls_left, 1) <= 0;
}

/* The sanitiser reports whatever an interrupted solve leaves behind. */
static void an_interrupt_anywhere_leaks_nothing(void)
{
    eem_part parts[3];
    const eem_section section = sleeved_coax(parts);
    eem_set_interrupt_test(count_down);
    for (int job = 0; job < 2; job++) {
        eem_status status = EEM_INTERRUPTED;
        long polls = 0;
        for (; status == EEM_INTERRUPTED; polls += 1 + polls / 8) {
            double v[6][3] = {{0}};
            eem_peak peak;
            polls_left = polls;
            status = job == 0
                         ? find_losses(&section, &(eem_losses){v[0], v[1], v[2], v[3], v[4], v[5]})
                         : probe(&section, &(eem_probes){0}, &peak);
        }
        CHECK(status == EEM_OK && polls > 100);
    }
    eem_set_interrupt_test(NULL);
}

int main(void)
{
    if (eem_tables_prepare(&tables, &error) != EEM_OK)
        return 1;
    RUN(lines_meet_their_closed_forms);
    RUN(floating_tubes_divide_the_voltage);
    RUN(loss_integrals_meet_the_coax);
    RUN(overlapping_grounds_count_their_area_once);
    RUN(the_field_meets_the_coax);
    RUN(a_sweep_names_its_first_impossible_member);
    RUN(an_interrupt_anywhere_leaks_nothing);
    eem_tables_free(tables);
    return check_summary();
}
