/* The cut-off solver's parts, and the whole of it on sections with known modes. */
#include <stdlib.h>

#include "base/constants.h"
#include "check.h"
#include "modes/cutoff.h"
#include "modes/mode_field.h"

static eem_part box(eem_role role, double width, double height)
{
    return (eem_part){.role = role,
                      .shape = {EEM_RECT, .size = {width, height}},
                      .er = 1,
                      .mur = 1,
                      .sigma = INFINITY};
}

static double total_area(const eem_delaunay *mesh)
{
    double area = 0;
    for (int t = 0; t < mesh->triangle_count; t++) {
        const double twice = eem_orientation(eem_corner_at(mesh, t, 0), eem_corner_at(mesh, t, 1),
                                             eem_corner_at(mesh, t, 2));
        CHECK(twice > 0);
        area += twice / 2;
    }
    return area;
}

/* A lattice is the worst case: every line holds many nodes, and every circle four. */
static void a_lattice_is_triangulated_and_constrained(void)
{
    eem_delaunay mesh;
    eem_error error;
    CHECK(eem_delaunay_start(&mesh, &error) == EEM_OK);
    for (int row = 0; row < 12; row++)
        for (int column = 0; column < 12; column++)
            CHECK(eem_delaunay_add(&mesh, (eem_node){eem_xy(column / 8., row / 8.), -1, false},
                                   &error) == EEM_OK);
    CHECK(eem_delaunay_insert(&mesh, &error) == EEM_OK);
    const int first = EEM_FRAME_POINTS;
    CHECK(eem_delaunay_constrain(&mesh, first, first + 7 * 12 + 11, 0, &error) == EEM_OK);
    CHECK(eem_delaunay_constrain(&mesh, first + 10, first + 11 * 12, 1, &error) == EEM_TOO_LARGE);
    CHECK(eem_delaunay_constrain(&mesh, first, first + 2, 1, &error) == EEM_TOO_LARGE);
    int wall_sides = 0;
    for (int k = 0; k < 3 * mesh.triangle_count; k++)
        wall_sides += mesh.triangles[k / 3].side[k % 3].wall == 0;
    CHECK(wall_sides == 2);
    CHECK(mesh.triangle_count == 2 * 144 + 2);
    CHECK_CLOSE(total_area(&mesh), 64, 1e-14);
    eem_delaunay_free(&mesh);
}

static const eem_patch *sector(void)
{
    static eem_patch patch;
    patch = (eem_patch){{0, 1, eem_turn(0.5)}, {0.5, 0, 0}};
    return &patch;
}

static void a_patch_follows_its_arc_and_is_inverted(void)
{
    for (int k = 0; k <= 10; k++) {
        const eem_point on_arc = eem_patch_map(sector(), eem_xy(1 - k / 10., k / 10.)).offset;
        CHECK_NEAR(eem_abs(on_arc - eem_turn(0.05 * k)), 0, 1e-15);
        eem_point uv = 0;
        CHECK(!eem_patch_find(sector(), 1.0001 * on_arc, 1e-13, &uv));
        CHECK(eem_patch_find(sector(), 0.9999 * on_arc, 1e-13, &uv));
        CHECK_NEAR(eem_abs(eem_patch_map(sector(), uv).offset - 0.9999 * on_arc), 0, 1e-13);
    }
}

/* The corners' shapes add up to 1, so their mass is the area. */
static void a_sector_has_its_area(void)
{
    static eem_reference reference;
    double mass[EEM_ENTRIES], area = 0;
    eem_reference_build(&reference);
    eem_patch_mass(&reference, sector(), mass);
    for (int k = 0; k < 9; k++)
        area += mass[k / 3 * EEM_SHAPES + k % 3];
    CHECK_CLOSE(area, 0.25, 1e-14);
}

/* A strip on the mid-plane does not disturb a box's TE(m,0) modes. */
static void a_septum_leaves_the_first_mode(void)
{
    const eem_part parts[] = {box(EEM_SHIELD, 2, 0.5), box(EEM_SIGNAL, 0.3, 0)};
    eem_cutoff result;
    eem_error error;
    if (CHECK(eem_cutoff_solve(&(eem_section){parts, 2}, 2, 1e-7, &result, &error) == EEM_OK)) {
        CHECK_CLOSE(result.modes[0].wavenumber, EEM_PI / 2, result.modes[0].error);
        CHECK_CLOSE(result.modes[1].wavenumber, EEM_PI, result.modes[1].error);
        CHECK(result.modes[1].error <= 1e-7 && result.modes[1].kind == EEM_TE);
    }
    eem_cutoff_free(&result);
}

static int polls_left;

static bool out_of_polls(void)
{
    return --polls_left < 0;
}

/* The leak checker does the rest. */
static void an_interrupt_stops_every_stage(void)
{
    const eem_part parts[] = {box(EEM_SHIELD, 1, 1), box(EEM_SIGNAL, 0.05, 0.05)};
    eem_set_interrupt_test(out_of_polls);
    eem_status status = EEM_INTERRUPTED;
    for (int polls = 0; status == EEM_INTERRUPTED; polls += 1 + polls / 4) {
        eem_cutoff result;
        eem_error error;
        polls_left = polls;
        status = eem_cutoff_solve(&(eem_section){parts, 2}, 4, 1e-3, &result, &error);
        CHECK(status == (polls_left < 0 ? EEM_INTERRUPTED : EEM_OK));
        eem_cutoff_free(&result);
    }
    eem_set_interrupt_test(NULL);
}

/* The numbers may come from a damaged file. */
static void a_field_of_any_numbers_is_safe(void)
{
    uint64_t state = 1;
    const double odd[] = {0, 1, -1, 0.3, 1e308, -1e308, 1e-308, 7};
    double numbers[EEM_PATCH_NUMBERS], coefficients[EEM_SHAPES] = {1}, value[3][3];
    for (int trial = 0; trial < 3000; trial++) {
        for (int k = 0; k < EEM_PATCH_NUMBERS; k++)
            numbers[k] = odd[(int)check_random(&state, 0, 8)];
        const eem_mode_field field = {numbers,    coefficients,           1,
                                      numbers[0], trial % 9 ? 1 : 1e-308, NULL};
        bool inside[3] = {0};
        const eem_mode_points points = {numbers + 1, numbers + 4, 3,     value[0],
                                        value[1],    value[2],    inside};
        eem_error error;
        CHECK(eem_mode_field_at(&field, &points, &error) == EEM_OK);
    }
}

int main(void)
{
    RUN(a_lattice_is_triangulated_and_constrained);
    RUN(a_patch_follows_its_arc_and_is_inverted);
    RUN(a_sector_has_its_area);
    RUN(a_septum_leaves_the_first_mode);
    RUN(an_interrupt_stops_every_stage);
    RUN(a_field_of_any_numbers_is_safe);
    return check_summary();
}
