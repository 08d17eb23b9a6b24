/* The element integrals, against brute-force quadrature and against each other. */
#include "base/constants.h"
#include "base/legendre.h"
#include "check.h"
#include "elements/far_block.h"
#include "elements/tables.h"

static eem_tables *tables;
static const double powers[] = {0.5, 1, 1.5, 2, 3.7, 40};
enum { POWERS = sizeof powers / sizeof *powers };

/* Thousands of panels, graded at both ends: slow, and independent of the code under test. */
static eem_point brute_force(double power, int degree, eem_point z, bool slope)
{
    enum { PANELS = 1500, NODES = 10 };
    double nodes[NODES], weights[NODES], densities[EEM_DEGREES];
    eem_gauss_rule(NODES, nodes, weights);
    eem_point sum = 0;
    for (int panel = 0; panel < PANELS; panel++) {
        const double low = pow(sin(EEM_PI / 2 * panel / PANELS), 4);
        const double length = pow(sin(EEM_PI / 2 * (panel + 1) / PANELS), 4) - low;
        for (int k = 0; k < NODES; k++) {
            const double t = low + length * nodes[k];
            eem_legendre(EEM_DEGREES, t, densities);
            const eem_point apart = z - pow(t, power);
            sum += length * weights[k] * densities[degree] * (slope ? 1 / apart : clog(apart));
        }
    }
    return sum;
}

static void potentials_match_brute_force(void)
{
    const eem_point points[] = {eem_xy(0.6, 0.02), eem_xy(1.01, -0.01), eem_xy(-0.004, 0.003),
                                eem_xy(0.1, -0.3), eem_xy(-2, 0.5),     eem_xy(300, 40)};
    for (int p = 0; p < POWERS; p++)
        for (int k = 0; k < 6; k++) {
            eem_complex_lanes value, slope;
            eem_log_integrals(eem_tables_basis(tables, powers[p]), points[k], &value, &slope);
            const double power = eem_tables_basis(tables, powers[p])->power;
            for (int j = 0; j < EEM_DEGREES; j += 5) {
                CHECK_NEAR(cabs(eem_xy(value.re[j], value.im[j]) -
                                brute_force(power, j, points[k], false)),
                           0, 2e-12);
                CHECK_NEAR(
                    cabs(eem_xy(slope.re[j], slope.im[j]) - brute_force(power, j, points[k], true)),
                    0, 1e-10);
            }
        }
}

static eem_element element(eem_point start, eem_point heading, double sweep, double power)
{
    return (eem_element){0, start, heading * eem_turn(sweep / 2), eem_turn(sweep / 2),
                         eem_tables_basis(tables, power)};
}

static void check_same(const eem_block *one, const eem_block *other, double allowed)
{
    double logs = 0, angles = 0;
    for (int j = 0; j < EEM_DEGREES; j++)
        for (int i = 0; i < EEM_DEGREES; i++) {
            logs = fmax(logs, fabs(one->logs[j][i] - other->logs[j][i]));
            angles = fmax(angles, fabs(one->angles[j][i] - other->angles[j][i]));
        }
    CHECK_NEAR(logs, 0, allowed);
    CHECK_NEAR(angles, 0, 100 * allowed);
}

static void a_segment_has_its_known_self_energy(void)
{
    const eem_element plain = element(0, 1, 0, 1);
    const eem_block *block = eem_tables_block(tables, &plain, &plain, EEM_START_START);
    CHECK_NEAR(block->logs[0][0], -1.5, 1e-15);
    CHECK_NEAR(block->logs[1][1], -0.75, 1e-15);
    CHECK_NEAR(block->angles[3][2], 0, 1e-15);
}

/* Cusps (0) and backward departures (pi) are where a branch is easily lost. */
static void duffy_matches_graded_panels(void)
{
    const double angles[] = {0, 0.3, EEM_PI / 2, EEM_PI, -EEM_PI, -2};
    for (int k = 0; k < 36; k++) {
        const double power = k % 3 == 2 && k >= 6 ? 1.5 : 1, sweep = k % 2 ? 0.7 : -0.4;
        const eem_element test = element(0, 1, 0, power);
        const eem_element source = element(0, (0.4 + 0.3 * (k % 6)) * eem_turn(angles[k / 6]),
                                           k < 6 ? sweep : -sweep * (k / 6 != 1), power);
        eem_block graded;
        eem_near_block(eem_tables_rules(tables), &test, &source, &graded);
        check_same(eem_tables_block(tables, &test, &source, EEM_START_START), &graded, 1e-9);
    }
}

static void random_pair(uint64_t *seed, int trial, double nearest, eem_element pair[2])
{
    for (int k = 0; k < 2; k++)
        pair[k] = element(
            k * check_random(seed, nearest, 3 * nearest) * eem_turn(check_random(seed, 0, 7)),
            check_random(seed, 0.1, 1) * eem_turn(check_random(seed, 0, 7)),
            trial % 2 * check_random(seed, -1, 1), powers[(trial + k * (trial / 7)) % POWERS]);
}

/* Each direction's block is found by walking along its own test element. */
static void check_coupling(const eem_element pair[2], const eem_coupling *coupling, double allowed)
{
    for (int side = 0; side < 2; side++) {
        eem_block given, graded;
        for (int j = 0; j < EEM_DEGREES; j++)
            for (int i = 0; i < EEM_DEGREES; i++) {
                given.logs[j][i] = side ? coupling->logs[i][j] : coupling->logs[j][i];
                given.angles[j][i] = coupling->fluxes[side][j][i];
            }
        eem_near_block(eem_tables_rules(tables), pair + side, pair + 1 - side, &graded);
        check_same(&given, &graded, allowed);
    }
}

static const eem_wanted everything = {{EEM_DEGREES, EEM_DEGREES}, true, {EEM_DEGREES, EEM_DEGREES}};

static void product_rules_match_graded_panels(void)
{
    uint64_t seed = 7;
    int compared = 0;
    for (int trial = 0; trial < 200; trial++) {
        eem_element pair[2];
        eem_nodes nodes[2];
        random_pair(&seed, trial, trial < 150 ? 2 : 200, pair);
        for (int k = 0; k < 2; k++)
            eem_nodes_build(eem_tables_rules(tables), pair + k, EEM_DEGREES,
                            (eem_precision){1e-13, 1e-13}, true, nodes + k);
        eem_far_pair apart = {.nodes = {nodes, nodes + 1},
                              .offset = eem_element_offset(pair + 1, pair),
                              .flip = eem_xy(1, 1)};
        eem_choose_rules(pair, &apart);
        if (apart.rules[0] == EEM_NO_RULE || apart.rules[1] == EEM_NO_RULE)
            continue;
        eem_coupling product;
        eem_far_coupling(&apart, everything, &product);
        check_coupling(pair, &product, 1e-11);
        compared++;
    }
    CHECK(compared > 150);
}

/* Side by side, as the faces of a thin trace are, or with one's end near the other. */
static void near_couplings_meet_their_precision(void)
{
    uint64_t seed = 11;
    for (int trial = 0; trial < 200; trial++) {
        const double gap = pow(10, check_random(&seed, -5, -0.5));
        const double precision = pow(10, check_random(&seed, -11, -4));
        const double heading = trial % 3 == 2 ? check_random(&seed, 0.6, 2.5) : trial % 3 * EEM_PI;
        const eem_element pair[] = {
            element(0, 1, trial % 4 == 0 ? -0.8 : 0, powers[trial % POWERS]),
            element(eem_xy(check_random(&seed, -0.2, 1), gap),
                    pow(10, check_random(&seed, -2, 1)) * eem_turn(heading),
                    trial % 5 == 0 ? 0.5 * cos(heading) : 0, powers[trial / POWERS % POWERS])};
        eem_coupling coupling;
        eem_near_coupling(eem_tables_rules(tables), (const eem_element *[]){pair, pair + 1},
                          (eem_precision){precision, precision}, everything, &coupling);
        check_coupling(pair, &coupling, precision);
    }
}

int main(void)
{
    eem_error error;
    if (eem_tables_prepare(&tables, &error) != EEM_OK)
        return 1;
    RUN(potentials_match_brute_force);
    RUN(a_segment_has_its_known_self_energy);
    RUN(duffy_matches_graded_panels);
    RUN(product_rules_match_graded_panels);
    RUN(near_couplings_meet_their_precision);
    eem_tables_free(tables);
    return check_summary();
}
