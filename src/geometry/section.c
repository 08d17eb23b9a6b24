#include "geometry/section.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* How many of the user's parts with this role start before `end`. */
static int count_role(const eem_section *section, eem_role role, int end)
{
    int count = 0;
    for (int k = 0; k < end; k++)
        count += section->parts[k].role == role && !section->parts[k].continues;
    return count;
}

int eem_signal_count(const eem_section *section)
{
    return count_role(section, EEM_SIGNAL, section->count);
}

int eem_floating_count(const eem_section *section)
{
    return count_role(section, EEM_FLOATING, section->count);
}

int eem_conductor_of(const eem_section *section, int part)
{
    const eem_role role = section->parts[part].role;
    if (role != EEM_SIGNAL && role != EEM_FLOATING)
        return role == EEM_DIELECTRIC ? EEM_INTERFACE : EEM_GROUNDED;
    return (role == EEM_FLOATING ? eem_signal_count(section) : 0) +
           count_role(section, role, part + 1) - 1;
}

int eem_part_number(const eem_section *section, int part)
{
    int number = 0;
    for (int k = 0; k <= part; k++)
        number += !section->parts[k].continues;
    return number;
}

int eem_piece_number(const eem_section *section, int part)
{
    int first = part;
    while (first > 0 && section->parts[first].continues)
        first--;
    return part - first + 1;
}

eem_label eem_part_label(const eem_section *section, int part)
{
    static const char *const roles[] = {"signal", "ground", "shield", "dielectric",
                                        "floating conductor"};
    const eem_part *named = section->parts + part;
    const int number = eem_part_number(section, part);
    char piece[24] = "";
    if (named->continues || (part + 1 < section->count && named[1].continues))
        (void)snprintf(piece, sizeof piece, "piece %d of ", eem_piece_number(section, part));
    eem_label label;
    if (named->name)
        (void)snprintf(label.text, sizeof label.text, "%s", named->name);
    else if (named->role == EEM_SHIELD)
        (void)snprintf(label.text, sizeof label.text, "the shield (part %d)", number);
    else
        (void)snprintf(label.text, sizeof label.text, "%s%s %d (part %d)", piece,
                       roles[named->role], count_role(section, named->role, part + 1), number);
    return label;
}

size_t eem_side_count(const eem_section *section)
{
    size_t sides = 0;
    for (const eem_part *part = section->parts; part < section->parts + section->count; part++)
        for (int k = 0; k <= part->hole_count; k++) {
            const eem_shape *shape = eem_loop_shape(part, k);
            sides += shape->kind == EEM_POLYGON ? (size_t)shape->points : 4;
        }
    return sides;
}

bool eem_same_material(const eem_part *a, const eem_part *b)
{
    if (a->role == EEM_DIELECTRIC || b->role == EEM_DIELECTRIC)
        return a->role == b->role && a->er == b->er && a->tand == b->tand && a->sigma == b->sigma;
    return a->sigma == b->sigma && a->mur == b->mur && a->london == b->london &&
           a->roughness == b->roughness && a->roughness_under == b->roughness_under &&
           a->inverted == b->inverted && a->huray[0] == b->huray[0] && a->huray[1] == b->huray[1];
}

static bool are_lengths(const double *values, int count)
{
    for (int k = 0; k < count; k++)
        if (!(fabs(values[k]) <= EEM_LONGEST))
            return false;
    return true;
}

/* What is wrong with the shape's numbers, or NULL. */
static const char *shape_fault(const eem_shape *shape)
{
    if (shape->kind == EEM_LAYER && (fmax(shape->x[0], shape->y[0]) >= EEM_LONGEST ||
                                     fmin(shape->x[1], shape->y[1]) <= -EEM_LONGEST))
        return "limits must not both lie at the same infinity";
    if (shape->kind == EEM_LAYER)
        return shape->x[0] <= shape->x[1] && shape->y[0] <= shape->y[1]
                   ? NULL
                   : "limits must run from low to high";
    if (!are_lengths(&shape->radius, 1) || shape->radius < 0)
        return "radius must be from 0 to 1e150";
    if (shape->kind == EEM_POLYGON || shape->kind == EEM_STRIP) {
        if (shape->kind == EEM_STRIP && shape->points != 2)
            return "ends must be two points";
        return are_lengths(shape->xy, 2 * shape->points) ? NULL : "points must be within 1e150";
    }
    if (!are_lengths(shape->center, 2))
        return "center must be within 1e150";
    if (!are_lengths(shape->size, 2) || shape->size[0] < 0 || shape->size[1] < 0)
        return "width and height must be from 0 to 1e150";
    return isfinite(shape->angle) ? NULL : "angle must be finite";
}

static eem_status check_materials(const eem_part *part, eem_error *error)
{
    const bool metal = part->role != EEM_DIELECTRIC;
    const struct {
        const char *name;
        double value, least;
        bool used;
    } numbers[] = {{"er", part->er, 1, !metal},
                   {"tand", part->tand, 0, !metal},
                   {"sigma", part->sigma, 0, !metal || part->london > 0},
                   {"london", part->london, 0, metal},
                   {"roughness", part->roughness, 0, metal},
                   {"roughness", part->roughness_under, 0, metal},
                   {"huray's radius", part->huray[0], 0, metal},
                   {"huray's ratio", part->huray[1], 0, metal}};
    for (size_t k = 0; k < sizeof numbers / sizeof *numbers; k++)
        if (numbers[k].used &&
            !(numbers[k].value >= numbers[k].least && isfinite(numbers[k].value)))
            return EEM_FAIL(error, EEM_BAD_ARGUMENT, "%s is %g, but must be finite and at least %g",
                            numbers[k].name, numbers[k].value, numbers[k].least);
    if (metal && !(part->mur > 0 && isfinite(part->mur)))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "mur is %g, but must be finite and above 0",
                        part->mur);
    if (metal && part->london == 0 && !(part->sigma > 0))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "sigma is %g, but must be above 0", part->sigma);
    return EEM_OK;
}

static eem_status check_part(const eem_part *part, eem_error *error)
{
    for (int loop = 0; loop <= part->hole_count; loop++) {
        const char *fault = shape_fault(eem_loop_shape(part, loop));
        if (fault)
            return EEM_FAIL(error, EEM_BAD_ARGUMENT, "the %s%s", loop > 0 ? "hole's " : "", fault);
    }
    return check_materials(part, error);
}

eem_status eem_parts_check(const eem_section *section, eem_error *error)
{
    if (section->count > EEM_MAX_PARTS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the section has %d parts; the limit is %d",
                        section->count, EEM_MAX_PARTS);
    if (eem_side_count(section) > EEM_MAX_CURVES)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the section's shapes have %.0f sides; the limit is %d",
                        (double)eem_side_count(section), EEM_MAX_CURVES);
    for (int k = 0; k < section->count; k++) {
        const eem_status status = check_part(section->parts + k, error);
        if (status != EEM_OK) {
            eem_prefix(error, "in %s, ", eem_part_label(section, k).text);
            return status;
        }
    }
    return EEM_OK;
}

eem_status eem_roles_check(const eem_section *section, eem_error *error)
{
    const int signals = eem_signal_count(section);
    bool grounded = false;
    for (int k = 0; k < section->count; k++) {
        const eem_part *part = section->parts + k;
        const eem_shape *shape = &part->shape;
        grounded = grounded || part->role == EEM_GROUND || part->role == EEM_SHIELD;
        if ((part->role == EEM_SIGNAL || part->role == EEM_FLOATING) && shape->kind == EEM_LAYER &&
            !(are_lengths(shape->x, 2) && are_lengths(shape->y, 2)))
            return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                            "%s is an infinite layer; %s needs a finite shape",
                            eem_part_label(section, k).text,
                            part->role == EEM_SIGNAL ? "a signal" : "floating metal");
    }
    if (signals == 0)
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the section has no signal; add one with eem_signal");
    if (!grounded)
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the section has no ground for the return current; add one with eem_ground "
                        "or eem_shield%s",
                        signals > 1
                            ? ". If the current returns through one of the signals, as in "
                              "a two-wire line, make that one the ground, with eem_ground in "
                              "place of eem_signal"
                            : "");
    if (signals > EEM_MAX_SIGNALS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the section has %d signals; the limit is %d",
                        signals, EEM_MAX_SIGNALS);
    return EEM_OK;
}

static double *copy_points(eem_shape *shape, double *room)
{
    const size_t count = 2 * (size_t)shape->points;
    if (count > 0)
        shape->xy = memcpy(room, shape->xy, count * sizeof *room);
    return room + count;
}

eem_status eem_section_copy(const eem_section *section, eem_section *copy, eem_error *error)
{
    *copy = (eem_section){0};
    const eem_status status = eem_parts_check(section, error);
    if (status != EEM_OK)
        return status;
    size_t hole_count = 0;
    for (int k = 0; k < section->count; k++)
        hole_count += (size_t)section->parts[k].hole_count;
    /* No shape has more points than sides. */
    eem_part *parts =
        eem_calloc((size_t)section->count * sizeof(eem_part) + hole_count * sizeof(eem_shape) +
                       2 * eem_side_count(section) * sizeof(double),
                   1);
    if (!parts)
        return EEM_NO_MEMORY(error);
    eem_shape *holes = (eem_shape *)(parts + section->count);
    double *xy = (double *)(holes + hole_count);
    for (int k = 0; k < section->count; k++) {
        parts[k] = section->parts[k];
        parts[k].holes = holes;
        xy = copy_points(&parts[k].shape, xy);
        for (int hole = 0; hole < parts[k].hole_count; hole++, holes++) {
            *holes = section->parts[k].holes[hole];
            xy = copy_points(holes, xy);
        }
    }
    *copy = (eem_section){parts, section->count};
    return EEM_OK;
}

void eem_section_free(eem_section *copy)
{
    free((void *)copy->parts);
    *copy = (eem_section){0};
}

static bool numbers_equal(const double *a, const double *b, int count)
{
    for (int k = 0; k < count; k++)
        if (a[k] != b[k])
            return false;
    return true;
}

static bool shapes_equal(const eem_shape *a, const eem_shape *b)
{
    return a->kind == b->kind && a->angle == b->angle && a->radius == b->radius &&
           numbers_equal(a->size, b->size, 2) && numbers_equal(a->center, b->center, 2) &&
           numbers_equal(a->x, b->x, 2) && numbers_equal(a->y, b->y, 2) && a->points == b->points &&
           numbers_equal(a->xy, b->xy, 2 * a->points);
}

bool eem_sections_equal(const eem_section *a, const eem_section *b)
{
    if (a->count != b->count)
        return false;
    for (int k = 0; k < a->count; k++) {
        const eem_part *x = a->parts + k, *y = b->parts + k;
        if (x->role != y->role || x->continues != y->continues || x->hole_count != y->hole_count ||
            !eem_same_material(x, y))
            return false;
        for (int loop = 0; loop <= x->hole_count; loop++)
            if (!shapes_equal(eem_loop_shape(x, loop), eem_loop_shape(y, loop)))
                return false;
    }
    return true;
}
