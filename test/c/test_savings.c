/* Mirrors, images and compression, each against the whole mesh and the full matrix. */
#include <stdatomic.h>

#include "base/constants.h"
#include "check.h"
#include "parts.h"
#include "statics/grading.h"
#include "statics/line.h"

enum { MOST_PARTS = 64, MOST_ENTRIES = MOST_PARTS * MOST_PARTS };

static eem_tables *tables;
static eem_error error;

typedef struct {
    eem_part parts[MOST_PARTS];
    int count;
    uint64_t seed;
} drawing;

static double pick(drawing *d, double low, double high)
{
    return check_random(&d->seed, low, high);
}

static bool toss(drawing *d)
{
    return check_pick(&d->seed, 2);
}

static eem_section section_of(const drawing *d)
{
    return (eem_section){d->parts, d->count};
}

/* A rod, a strip or a tilted bar, within 0.4 of its centre. On a mirror it stays upright. */
static eem_shape random_shape(drawing *d, double x, double y)
{
    const int kind = check_pick(&d->seed, 3);
    if (kind == 0)
        return circle(pick(d, 0.1, 0.4), x, y);
    const bool on_mirror = x == 0 || y == 0;
    eem_shape shape =
        rect(pick(d, 0.1, 0.6), kind == 1 && !on_mirror ? 0 : pick(d, 0.02, 0.5), x, y);
    shape.angle = on_mirror ? 0 : pick(d, 0, 3);
    return shape;
}

/* With its images, as conductors of their own or as pieces of one. */
static void add_with_images(drawing *d, eem_part part, int mirrors, bool in_pieces)
{
    const double x = part.shape.center[0], y = part.shape.center[1], angle = part.shape.angle;
    const int moving = mirrors & ((x != 0 ? EEM_FLIP_X : 0) | (y != 0 ? EEM_FLIP_Y : 0));
    for (int copy = 0; copy < EEM_REFLECTIONS; copy++) {
        if ((copy & moving) != copy)
            continue;
        part.shape.center[0] = copy & EEM_FLIP_X ? -x : x;
        part.shape.center[1] = copy & EEM_FLIP_Y ? -y : y;
        part.shape.angle = angle * eem_parity_sign(EEM_FLIP_X | EEM_FLIP_Y, copy);
        part.continues = in_pieces && copy > 0;
        d->parts[d->count++] = part;
    }
}

/* Conductors at whole coordinates, between grounds at y = -1.5 and 1.5. */
static drawing random_drawing(uint64_t seed, int mirrors, bool plane)
{
    drawing d = {.seed = seed * 0x9E3779B97F4A7C15U};
    const eem_role roles[] = {EEM_SIGNAL, EEM_FLOATING, EEM_GROUND};
    for (int k = 0; k < 2; k++) {
        const double x = k + (k > 0 || toss(&d)), y = !mirrors || toss(&d);
        const eem_part part = metal(roles[k * check_pick(&d.seed, 3)], random_shape(&d, x, y));
        add_with_images(&d, part, mirrors, toss(&d));
    }
    if (plane)
        d.parts[d.count++] = metal(EEM_GROUND, layer(toss(&d) ? -INFINITY : -1.5, -1.5));
    else
        d.parts[d.count++] = metal(EEM_SHIELD, toss(&d) ? rect(6, 3, 0, 0) : circle(3.2, 0, 0));
    if (plane && mirrors & EEM_FLIP_Y) {
        const double thickness = -1.5 - d.parts[d.count - 1].shape.y[0];
        d.parts[d.count++] = metal(EEM_GROUND, layer(1.5, 1.5 + thickness));
    }
    const double er = pick(&d, 2, 12), face = pick(&d, 0.45, 0.55);
    const int filling = check_pick(&d.seed, 4);
    if (filling == 1)
        d.parts[d.count++] = dielectric(layer(mirrors & EEM_FLIP_Y ? -face : -2, face), er);
    else if (filling == 2) /* a post from the floor into the first signal */
        add_with_images(&d, dielectric(rect(0.9, 2.2, d.parts[0].shape.center[0], -0.9), er),
                        mirrors, false);
    else if (filling == 3) /* a rod that touches the floor */
        add_with_images(&d, dielectric(circle(0.5, 3.5 * toss(&d), -1), er), mirrors, false);
    return d;
}

static double largest_difference(const double *one, const double *other, int signals)
{
    double largest = 0;
    for (int j = 0; j < signals; j++)
        for (int i = 0; i < signals; i++) {
            const double scale = sqrt(one[i * (signals + 1)] * one[j * (signals + 1)]);
            const double difference = fabs(one[i + j * signals] - other[i + j * signals]) / scale;
            largest = difference <= largest ? largest : difference;
        }
    return largest;
}

/* Solves with and without the savings, and returns the reflections that were used. */
static eem_symmetry compare_with_whole(const drawing *d, double tolerance)
{
    static double found[2][2][MOST_ENTRIES];
    const eem_section section = section_of(d);
    eem_symmetry used = {0};
    double allowed = 0;
    for (int k = 0; k < 2; k++) {
        const eem_request request = {.tolerance = tolerance, .savings = {k, k, k, false}};
        eem_line_result result = {found[k][0], found[k][1], NAN, 0};
        eem_line line;
        if (CHECK(eem_line_solve(&section, tables, request, &line, &error) == EEM_OK))
            eem_line_report(&line, &result);
        CHECK(result.err <= tolerance);
        allowed += result.err;
        used = line.filled.mesh.symmetry;
        eem_line_free(&line);
    }
    for (int k = 0; k < 2; k++)
        CHECK_NEAR(largest_difference(found[0][k], found[1][k], eem_signal_count(&section)), 0,
                   allowed);
    return used;
}

static void reflections_change_no_capacitance(void)
{
    for (int trial = 0; trial < 32; trial++) {
        const int mirrors = trial % 4;
        const bool plane = trial / 4 % 2;
        const drawing d = random_drawing((uint64_t)trial + 1, mirrors, plane);
        const eem_symmetry used = compare_with_whole(&d, 1e-6);
        CHECK((used.mirrors & mirrors) == mirrors);
        CHECK(used.imaged == (plane && !(used.mirrors & EEM_FLIP_Y)));
    }
}

static void a_nearly_symmetric_section_has_no_mirror(void)
{
    for (int flaw = 0; flaw < 5; flaw++) {
        drawing d = {{metal(EEM_SIGNAL, rect(1, 0.5, -1, 0.1)),
                      metal(EEM_SIGNAL, rect(1, 0.5, 1, 0.1)), dielectric(circle(0.1, -1, 0.7), 3),
                      dielectric(circle(0.1, 1, 0.7), 3), metal(EEM_SHIELD, rect(4, 2, 0, 0))},
                     5,
                     0};
        d.parts[1].shape.center[0] += flaw == 1 ? 1e-13 : 0;
        d.parts[3].shape.radius += flaw == 2 ? 1e-13 : 0;
        d.parts[3].er += flaw == 3 ? 1e-15 : 0;
        d.parts[1].role = flaw == 4 ? EEM_GROUND : EEM_SIGNAL;
        CHECK(compare_with_whole(&d, 1e-3).mirrors == (flaw == 0 ? EEM_FLIP_X : 0));
    }
}

/* Up to a dozen conductors in one or two rows. */
static drawing random_bus(uint64_t seed)
{
    drawing d = {.seed = seed * 0x9E3779B97F4A7C15U};
    const int rows = 1 + toss(&d), count = 6 + check_pick(&d.seed, 3);
    for (int k = 0; k < count; k++) {
        const eem_role role = k % 4 == 3 ? EEM_FLOATING : EEM_SIGNAL;
        const int column = k / rows;
        d.parts[d.count++] = metal(role, random_shape(&d, 1 + column, 1 + k % rows));
    }
    d.parts[d.count++] = seed % 4 < 2 ? metal(EEM_GROUND, layer(-INFINITY, 0.5))
                                      : metal(EEM_SHIELD, rect(10, 3, 4.5, 1.5));
    if (seed % 2)
        d.parts[d.count++] = dielectric(layer(0, 1), pick(&d, 2, 12));
    return d;
}

static eem_status mesh_bus(const eem_section *section, double goal, eem_boundary *boundary,
                           eem_mesh *mesh)
{
    *mesh = (eem_mesh){0};
    eem_status status = eem_boundary_build(section, EEM_WITH_DIELECTRICS, boundary, &error);
    if (status == EEM_OK)
        status = eem_mesh_start(boundary, tables, EEM_ALL_SAVINGS, goal, mesh, &error);
    if (status == EEM_OK)
        status = eem_mesh_grade(mesh, goal, goal, &error);
    eem_mesh_number(mesh);
    return status;
}

static void compare_with_full(eem_mesh *mesh, double precision)
{
    eem_charges charges[2];
    eem_estimate estimates[2] = {{0}};
    bool solved = true;
    for (int k = 0; k < 2; k++) {
        mesh->compressed = k;
        solved &= CHECK(eem_find_charges(mesh, (eem_precision){precision, precision}, 0, false,
                                         charges + k, &error) == EEM_OK &&
                        eem_estimate_error(mesh, charges + k, estimates + k, &error) == EEM_OK);
    }
    if (solved) {
        /* What err allows for the matrix's entries, and an estimate of the mesh's own error that is
         * not more hopeful than the full one by more than neighbouring clusters can make it. */
        CHECK_NEAR(
            largest_difference(charges[0].capacitance, charges[1].capacitance, charges->signals), 0,
            precision * estimates[1].amplification + estimates[1].rounding);
        CHECK(estimates[1].degrees > estimates[0].degrees / 2);
    }
    for (int k = 0; k < 2; k++) {
        eem_charges_free(charges + k);
        eem_estimate_free(estimates + k);
    }
}

static void compression_changes_no_capacitance(void)
{
    for (uint64_t seed = 0; seed < 8; seed++) {
        const drawing d = random_bus(seed);
        const eem_section section = section_of(&d);
        eem_boundary boundary;
        eem_mesh mesh;
        if (CHECK(mesh_bus(&section, 1e-3, &boundary, &mesh) == EEM_OK))
            compare_with_full(&mesh, seed < 4 ? 1e-6 : 1e-11);
        eem_mesh_free(&mesh);
        eem_boundary_free(&boundary);
    }
}

static atomic_long polls_left;

static bool count_down(void)
{
    return atomic_fetch_sub(&polls_left, 1) <= 0;
}

static void an_interrupted_compression_leaks_nothing(void)
{
    const drawing d = random_bus(1);
    const eem_section section = section_of(&d);
    eem_boundary boundary;
    eem_mesh mesh;
    eem_status status =
        mesh_bus(&section, 0.1, &boundary, &mesh) == EEM_OK ? EEM_INTERRUPTED : EEM_OK;
    long polls = 0;
    eem_set_interrupt_test(count_down);
    for (; status == EEM_INTERRUPTED; polls += 1 + polls / 4) {
        eem_charges charges;
        polls_left = polls;
        status = eem_find_charges(&mesh, (eem_precision){1e-4, 1e-3}, 0, false, &charges, &error);
        eem_charges_free(&charges);
    }
    eem_set_interrupt_test(NULL);
    CHECK(status == EEM_OK && polls > 100);
    eem_mesh_free(&mesh);
    eem_boundary_free(&boundary);
}

int main(void)
{
    if (eem_tables_prepare(&tables, &error) != EEM_OK)
        return 1;
    RUN(reflections_change_no_capacitance);
    RUN(a_nearly_symmetric_section_has_no_mirror);
    RUN(compression_changes_no_capacitance);
    RUN(an_interrupted_compression_leaks_nothing);
    eem_tables_free(tables);
    return check_summary();
}
