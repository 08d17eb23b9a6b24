/* A line's modes against known values, their limits, and Ctrl-C. */
#include "base/constants.h"
#include "check.h"
#include "waves/band.h"

enum { PARTS = 3, STEPS = 7 };

static const eem_surface_field *field; /* for the next solves */

/* A static point, then frequencies that rise to `hertz`; the last part is the dielectric. */
static eem_status solve(const eem_part parts[PARTS], eem_complex er, double hertz, int level,
                        double least_eeff, eem_band *band)
{
    double k[STEPS] = {0};
    eem_complex ers[STEPS][PARTS], depth[STEPS][EEM_DEPTHS * PARTS] = {0};
    for (int f = 0; f < STEPS; f++) {
        k[f] = f > 0 ? 2 * EEM_PI * hertz / EEM_LIGHT_SPEED * pow(0.7, STEPS - 1 - f) : 0;
        ers[f][0] = ers[f][1] = 1;
        ers[f][2] = f > 0 ? er : creal(er);
        for (int face = 0; face < 2 * EEM_DEPTHS && f > 0; face++)
            depth[f][face] = 1e-6;
    }
    const eem_band_request request = {STEPS, k, ers[0], depth[0], least_eeff, level, field};
    static eem_error error;
    eem_boundary boundary;
    *band = (eem_band){0};
    eem_status status =
        eem_boundary_build(&(eem_section){parts, PARTS}, EEM_WITH_DIELECTRICS, &boundary, &error);
    if (status == EEM_OK)
        status = eem_band_solve(&boundary, &request, band, &error);
    eem_boundary_free(&boundary);
    return status;
}

static eem_part part(eem_role role, eem_shape shape, double er)
{
    return (eem_part){.role = role,
                      .shape = shape,
                      .er = er,
                      .mur = 1,
                      .sigma = role == EEM_DIELECTRIC ? 0 : INFINITY};
}

static eem_shape circle(double radius, double x)
{
    return (eem_shape){.kind = EEM_CIRCLE, .radius = radius, .center = {x, 0}};
}

static eem_shape layer(double low, double high)
{
    return (eem_shape){.kind = EEM_LAYER, .x = {-INFINITY, INFINITY}, .y = {low, high}};
}

static double top_impedance(const eem_band *band)
{
    const double eeff = creal(band->circuit.eeff.at[STEPS - 1]);
    return EEM_ETA0 * creal(band->circuit.inductance.at[STEPS - 1]) / sqrt(eeff);
}

/* The root of the Bessel equation; the static current is even all round each conductor. */
static void a_layered_coax_meets_its_closed_form(void)
{
    const eem_part parts[] = {part(EEM_SIGNAL, circle(0.5e-3, 0), 1),
                              part(EEM_SHIELD, circle(2e-3, 0), 1),
                              part(EEM_DIELECTRIC, circle(1e-3, 0), 9.8)};
    eem_band band;
    if (CHECK(solve(parts, 9.8, 2e10, 5, 1.8, &band) == EEM_OK)) {
        CHECK_CLOSE(creal(band.circuit.eeff.at[STEPS - 1]), 1.9922319, 1e-5);
        CHECK_CLOSE(top_impedance(&band), 39.022158, 1e-5);
        CHECK_CLOSE(creal(band.metal.along.at[4]), 1e-6 / (2 * EEM_PI) * (1 / 0.5e-3 + 1 / 2e-3),
                    1e-4);
        CHECK(!band.absorbs && band.bound[STEPS - 1]);
    }
    eem_band_free(&band);
}

/* A bound mode loses nothing but what its dielectric absorbs. */
static void the_dielectric_absorbs_all_the_loss(void)
{
    const eem_part parts[] = {part(EEM_SIGNAL, circle(0.5e-3, 0), 1),
                              part(EEM_SHIELD, circle(2e-3, 0), 1),
                              part(EEM_DIELECTRIC, circle(1e-3, 0), 9.8)};
    eem_band band;
    const eem_wave_circuit *line = &band.circuit;
    if (CHECK(solve(parts, eem_xy(9.8, -1e-3), 2e10, 3, 1.8, &band) == EEM_OK))
        CHECK_CLOSE(cimag(line->absorbed.at[STEPS - 1] / line->inductance.at[STEPS - 1]),
                    cimag(line->eeff.at[STEPS - 1]), 1e-4);
    eem_band_free(&band);
}

/* Against edge elements of degree 7. Complex far coordinates must leave a bound mode as it is. */
static void an_open_microstrip_needs_no_box(void)
{
    const eem_shape trace = {.kind = EEM_RECT, .size = {3e-3, 35e-6}, .center = {0, 1.6175e-3}};
    const eem_part parts[] = {part(EEM_SIGNAL, trace, 1), part(EEM_GROUND, layer(-INFINITY, 0), 1),
                              part(EEM_DIELECTRIC, layer(0, 1.6e-3), 4.4)};
    for (int absorbs = 0; absorbs < 2; absorbs++) {
        eem_band band;
        if (CHECK(solve(parts, 4.4, 1e10, 3, absorbs ? 0 : 3.3, &band) == EEM_OK)) {
            CHECK_NEAR(cabs(band.circuit.eeff.at[STEPS - 1] / 3.612580 - 1), 0, 1e-3);
            CHECK_CLOSE(top_impedance(&band), 53.02092, 1e-3);
            CHECK(band.absorbs == absorbs && band.bound[STEPS - 1]);
        }
        eem_band_free(&band);
    }
}

/* With a field of x on the signal's faces alone, the integral is the middle of its current. */
static void a_surface_field_is_weighed_with_the_current(void)
{
    const double middle = 5e-3, half = 0.5e-3, omega = 2 * EEM_PI * 1e8;
    const eem_shape bar = {.kind = EEM_RECT, .size = {2 * half, 2 * half}, .center = {middle, 0}};
    const eem_part parts[] = {part(EEM_SIGNAL, bar, 1),
                              part(EEM_GROUND, layer(-INFINITY, -1e-3), 1),
                              part(EEM_DIELECTRIC, layer(-1e-3, -half), 4)};
    eem_curve curves[4];
    eem_complex terms[4][EEM_MOST_PANEL_SIZE] = {0};
    for (int k = 0; k < 4; k++) {
        const eem_point from = eem_xy(half, half) * cpow(I, k), to = from * I;
        curves[k] = (eem_curve){.from = middle + from, .to = middle + to};
        terms[k][0] = middle + creal(from + to) / 2;
        terms[k][1] = creal(to - from) / sqrt(12);
    }
    field = &(eem_surface_field){4, 1, 1, curves, &omega, terms[0]};
    eem_band band;
    if (CHECK(solve(parts, 4, 1e8, 5, 1, &band) == EEM_OK))
        CHECK_CLOSE(creal(band.metal.driven.at[4 * (STEPS - 1)]), middle, 1e-3);
    eem_band_free(&band);
    field = NULL;
}

static void unsound_requests_are_refused(void)
{
    const eem_part parts[] = {part(EEM_SIGNAL, circle(1, 0), 1), part(EEM_SHIELD, circle(3, 0), 1),
                              part(EEM_DIELECTRIC, circle(2, 0), 4)};
    eem_band band;
    CHECK(solve(parts, -4, 1e6, 1, 1, &band) == EEM_BAD_ARGUMENT);
    CHECK(solve(parts, 4, NAN, 1, 1, &band) == EEM_BAD_ARGUMENT);
    CHECK(solve(parts, 4, 1e6, EEM_MAX_WAVE_LEVEL + 1, 1, &band) == EEM_BAD_ARGUMENT);
}

static int polls_left;

static bool out_of_polls(void)
{
    return --polls_left < 0;
}

/* Two wires, one insulated, in a magnetic box. The leak checker does the rest. */
static void an_interrupt_stops_every_stage(void)
{
    const eem_part parts[] = {part(EEM_SIGNAL, circle(1, -3), 1), part(EEM_GROUND, circle(1, 3), 1),
                              part(EEM_DIELECTRIC, circle(2, -3), 4)};
    eem_set_interrupt_test(out_of_polls);
    eem_status status = EEM_INTERRUPTED;
    for (int polls = 0; status == EEM_INTERRUPTED; polls += 1 + polls / 3) {
        eem_band band;
        polls_left = polls;
        status = solve(parts, eem_xy(4, -0.1), 3e6, 1, 1.2, &band);
        CHECK(status == (polls_left < 0 ? EEM_INTERRUPTED : EEM_OK));
        eem_band_free(&band);
    }
    eem_set_interrupt_test(NULL);
}

int main(void)
{
    RUN(a_layered_coax_meets_its_closed_form);
    RUN(the_dielectric_absorbs_all_the_loss);
    RUN(an_open_microstrip_needs_no_box);
    RUN(a_surface_field_is_weighed_with_the_current);
    RUN(unsound_requests_are_refused);
    RUN(an_interrupt_stops_every_stage);
    return check_summary();
}
