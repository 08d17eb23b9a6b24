#include "mex/section_input.h"

#include <limits.h>
#include <string.h>

/* One element of a struct array, and the first of its fields found to be wrong. */
typedef struct {
    const mxArray *array;
    size_t index;
    const char *bad_field;
} record;

static const mxArray *field(const record *from, const char *name)
{
    return mxGetField(from->array, (mwIndex)from->index, name);
}

static void blame(record *from, const char *name)
{
    if (!from->bad_field)
        from->bad_field = name;
}

static bool holds_doubles(const mxArray *array)
{
    return array && mxIsDouble(array) && !mxIsComplex(array) && !mxIsSparse(array);
}

static void read_numbers(record *from, const char *name, size_t count, double *values)
{
    const mxArray *array = field(from, name);
    if (holds_doubles(array) && mxGetNumberOfElements(array) == count)
        memcpy(values, mxGetPr(array), count * sizeof *values);
    else
        blame(from, name);
}

static int read_word(record *from, const char *name, const char *const *words, int count)
{
    const mxArray *array = field(from, name);
    char text[16];
    if (array && mxIsChar(array) && mxGetNumberOfElements(array) < sizeof text &&
        mxGetString(array, text, sizeof text) == 0)
        for (int k = 0; k < count; k++)
            if (strcmp(text, words[k]) == 0)
                return k;
    blame(from, name);
    return 0;
}

static void read_points(record *from, eem_shape *shape)
{
    const mxArray *array = field(from, "xy");
    if (!holds_doubles(array) || mxGetN(array) != 2 || mxGetM(array) == 0 ||
        mxGetM(array) > INT_MAX) {
        blame(from, "xy");
        return;
    }
    shape->xy = mxGetPr(array);
    shape->points = (int)mxGetM(array);
}

static void read_shape(record *from, eem_shape *shape)
{
    static const char *const kinds[] = {"rect", "circle", "polygon", "strip", "layer"};
    const eem_shape_kind kind = (eem_shape_kind)read_word(from, "kind", kinds, 5);
    shape->kind = kind;
    if (kind == EEM_RECT) {
        read_numbers(from, "size", 2, shape->size);
        read_numbers(from, "angle", 1, &shape->angle);
    }
    if (kind == EEM_RECT || kind == EEM_CIRCLE)
        read_numbers(from, "center", 2, shape->center);
    if (kind == EEM_RECT || kind == EEM_CIRCLE || kind == EEM_POLYGON)
        read_numbers(from, "radius", 1, &shape->radius);
    if (kind == EEM_POLYGON || kind == EEM_STRIP)
        read_points(from, shape);
    if (kind == EEM_LAYER) {
        read_numbers(from, "x", 2, shape->x);
        read_numbers(from, "y", 2, shape->y);
    }
}

static eem_status read_part(const mxArray *array, size_t index, eem_part *part, eem_error *error)
{
    static const char *const roles[] = {"signal", "ground", "shield", "dielectric"};
    record outer = {array, index, NULL}, inner = {field(&outer, "shape"), 0, NULL};
    part->role = (eem_role)read_word(&outer, "role", roles, 4);
    if (field(&outer, "er") && mxIsComplex(field(&outer, "er")))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                        "the er of part %zu is complex; give its real part, and its loss as 'tand'",
                        index + 1);
    read_numbers(&outer, "er", 1, &part->er);
    read_numbers(&outer, "tand", 1, &part->tand);
    read_numbers(&outer, "sigma", 1, &part->sigma);
    read_numbers(&outer, "roughness", 1, &part->roughness);
    if (inner.array && mxIsStruct(inner.array) && mxGetNumberOfElements(inner.array) == 1)
        read_shape(&inner, &part->shape);
    else
        blame(&outer, "shape");
    if (!outer.bad_field && !inner.bad_field)
        return EEM_OK;
    return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                    "part %zu of the section is damaged: its field %s%s is missing or of the wrong "
                    "class, size or value (numbers must be real doubles, and words lower case); "
                    "make parts with eem_signal, eem_ground, eem_shield and "
                    "eem_dielectric",
                    index + 1, outer.bad_field ? "" : "shape.",
                    outer.bad_field ? outer.bad_field : inner.bad_field);
}

eem_status eem_read_section(const mxArray *array, eem_section *section, eem_error *error)
{
    if (!array || !mxIsStruct(array))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                        "a section must be an array of parts joined with [ ]");
    const size_t count = mxGetNumberOfElements(array);
    if (count > EEM_MAX_PARTS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the section has %zu parts; the limit is %d", count,
                        EEM_MAX_PARTS);
    eem_part *parts = mxCalloc(count + 1, sizeof *parts);
    *section = (eem_section){parts, (int)count};
    eem_status status = EEM_OK;
    for (size_t k = 0; k < count && status == EEM_OK; k++)
        status = read_part(array, k, parts + k, error);
    return status;
}

eem_section eem_gateway_section(const mxArray *array)
{
    eem_section section = {0};
    eem_error error;
    eem_gateway_check(eem_read_section(array, &section, &error), &error);
    return section;
}
