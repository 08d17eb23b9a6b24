#include "geometry/section.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

eem_label eem_part_label(const eem_section *section, int part)
{
    static const char *const roles[] = {"signal", "ground", "shield", "dielectric"};
    const eem_part *named = section->parts + part;
    eem_label label;
    int number = 1;
    for (int k = 0; k < part; k++)
        number += section->parts[k].role == named->role;
    if (named->name)
        (void)snprintf(label.text, sizeof label.text, "%s", named->name);
    else if (named->role == EEM_SHIELD)
        (void)snprintf(label.text, sizeof label.text, "the shield (part %d)", part + 1);
    else
        (void)snprintf(label.text, sizeof label.text, "%s %d (part %d)", roles[named->role], number,
                       part + 1);
    return label;
}

int eem_signal_count(const eem_section *section)
{
    int count = 0;
    for (int k = 0; k < section->count; k++)
        count += section->parts[k].role == EEM_SIGNAL;
    return count;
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
                   {"roughness", part->roughness, 0, metal}};
    for (int k = 0; k < 3; k++)
        if (numbers[k].used &&
            !(numbers[k].value >= numbers[k].least && isfinite(numbers[k].value)))
            return EEM_FAIL(error, EEM_BAD_ARGUMENT, "%s is %g, but must be finite and at least %g",
                            numbers[k].name, numbers[k].value, numbers[k].least);
    if (metal && !(part->sigma > 0))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "sigma is %g, but must be above 0", part->sigma);
    return EEM_OK;
}

eem_status eem_parts_check(const eem_section *section, eem_error *error)
{
    if (section->count > EEM_MAX_PARTS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the section has %d parts; the limit is %d",
                        section->count, EEM_MAX_PARTS);
    double sides = 0;
    for (int k = 0; k < section->count; k++) {
        const eem_shape *shape = &section->parts[k].shape;
        sides += shape->kind == EEM_POLYGON ? shape->points : 4;
    }
    if (sides > EEM_MAX_CURVES)
        return EEM_FAIL(error, EEM_TOO_LARGE,
                        "the section's shapes have %.0f sides; the limit is %d", sides,
                        EEM_MAX_CURVES);
    for (int k = 0; k < section->count; k++) {
        const char *fault = shape_fault(&section->parts[k].shape);
        const eem_status status = fault ? EEM_FAIL(error, EEM_BAD_ARGUMENT, "the %s", fault)
                                        : check_materials(section->parts + k, error);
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
        if (part->role == EEM_SIGNAL && shape->kind == EEM_LAYER &&
            !(are_lengths(shape->x, 2) && are_lengths(shape->y, 2)))
            return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                            "%s is an infinite layer; a signal needs a finite shape",
                            eem_part_label(section, k).text);
    }
    if (signals == 0)
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the section has no signal; add one with eem_signal");
    if (!grounded)
        return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                        "the section has no ground for the return current; add one with eem_ground "
                        "or eem_shield");
    if (signals > EEM_MAX_SIGNALS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the section has %d signals; the limit is %d",
                        signals, EEM_MAX_SIGNALS);
    return EEM_OK;
}

eem_status eem_section_copy(const eem_section *section, eem_section *copy, eem_error *error)
{
    *copy = (eem_section){0};
    const eem_status status = eem_parts_check(section, error);
    if (status != EEM_OK)
        return status;
    size_t bytes = (size_t)section->count * sizeof(eem_part);
    for (int k = 0; k < section->count; k++)
        bytes += 2 * (size_t)section->parts[k].shape.points * sizeof(double);
    eem_part *parts = eem_calloc(bytes, 1);
    if (!parts)
        return EEM_NO_MEMORY(error);
    double *xy = (double *)(parts + section->count);
    for (int k = 0; k < section->count; k++) {
        const size_t count = 2 * (size_t)section->parts[k].shape.points;
        parts[k] = section->parts[k];
        if (count > 0)
            parts[k].shape.xy = memcpy(xy, parts[k].shape.xy, count * sizeof *xy);
        xy += count;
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
        if (x->role != y->role || x->er != y->er || x->tand != y->tand || x->sigma != y->sigma ||
            x->roughness != y->roughness || !shapes_equal(&x->shape, &y->shape))
            return false;
    }
    return true;
}
