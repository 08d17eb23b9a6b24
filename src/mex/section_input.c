#include "mex/section_input.h"

#include <limits.h>
#include <math.h>
#include <string.h>

const char *const eem_role_names[] = {"signal", "ground", "shield", "dielectric", "floating"};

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

static bool is_record(const mxArray *array)
{
    return array && mxIsStruct(array) && mxGetNumberOfElements(array) == 1;
}

/* The cell array in a field of a shape that is made of others, or NULL for any other shape. */
static const mxArray *members(const mxArray *shape, const char *name)
{
    const mxArray *list = is_record(shape) ? mxGetField(shape, 0, name) : NULL;
    return list && mxIsCell(list) && !mxIsEmpty(list) ? list : NULL;
}

static size_t piece_count(const mxArray *shape)
{
    const mxArray *pieces = members(shape, "pieces");
    return pieces ? mxGetNumberOfElements(pieces) : 1;
}

const mxArray *eem_piece_shape(const mxArray *section, size_t part, size_t piece)
{
    const mxArray *shape = mxGetField(section, (mwIndex)part, "shape");
    const mxArray *pieces = members(shape, "pieces");
    return pieces ? mxGetCell(pieces, (mwIndex)piece) : shape;
}

/* Faults of any shape within a part's are noted in `whole`. */
static void read_loop(record *whole, const mxArray *array, eem_shape *shape)
{
    record own = {array, 0, whole->bad_field};
    if (is_record(array))
        read_shape(&own, shape);
    else
        blame(&own, "kind");
    whole->bad_field = own.bad_field;
}

static void read_piece_shape(record *whole, const mxArray *array, eem_part *part)
{
    const mxArray *list = members(array, "holes");
    read_loop(whole, list ? mxGetField(array, 0, "outer") : array, &part->shape);
    if (!list)
        return;
    /* This many are enough for the core to refuse them. */
    part->hole_count = (int)fmin((double)mxGetNumberOfElements(list), EEM_MAX_CURVES);
    eem_shape *holes = mxCalloc((size_t)part->hole_count, sizeof *holes);
    for (int k = 0; k < part->hole_count; k++)
        read_loop(whole, mxGetCell(list, k), holes + k);
    part->holes = holes;
}

/* A property with one value for all pieces or one for each. Where it is absent, `value` stays. */
static void read_property(record *from, const char *name, bool needed, size_t piece, size_t pieces,
                          double *value)
{
    const mxArray *array = field(from, name);
    const size_t count = holds_doubles(array) ? mxGetNumberOfElements(array) : 0;
    if (count == 1 || count == pieces)
        *value = mxGetPr(array)[count == 1 ? 0 : piece];
    else if (array || needed)
        blame(from, name);
}

/* What a part's six fields have no place for is in shape.material. */
static void read_material(record *outer, record *shape, size_t piece, size_t pieces, eem_part *part)
{
    read_numbers(outer, "er", 1, &part->er);
    read_numbers(outer, "tand", 1, &part->tand);
    read_property(outer, "sigma", true, piece, pieces, &part->sigma);
    read_property(outer, "roughness", true, piece, pieces, &part->roughness);
    part->mur = 1;
    part->roughness_under = part->roughness;
    double conducting = 0, inverted = 0;
    record more = {field(shape, "material"), 0, NULL};
    if (is_record(more.array)) {
        read_property(&more, "mur", false, piece, pieces, &part->mur);
        read_property(&more, "london", false, piece, pieces, &part->london);
        read_property(&more, "roughness_under", false, piece, pieces, &part->roughness_under);
        read_property(&more, "huray_radius", false, piece, pieces, part->huray);
        read_property(&more, "huray_ratio", false, piece, pieces, part->huray + 1);
        read_property(&more, "conducting", false, piece, pieces, &conducting);
        read_property(&more, "inverted", false, piece, pieces, &inverted);
    }
    part->inverted = inverted != 0;
    if (more.bad_field || (more.array && !is_record(more.array)))
        blame(shape, "material");
    /* An insulator's sigma is not read, so that a script may set that of all parts at once. */
    if (part->role == EEM_DIELECTRIC && conducting == 0)
        part->sigma = 0;
}

static eem_status read_part(const mxArray *array, size_t index, eem_part *pieces, eem_error *error)
{
    record outer = {array, index, NULL}, shape = {field(&outer, "shape"), 0, NULL};
    const eem_role role = (eem_role)read_word(&outer, "role", eem_role_names, EEM_FLOATING + 1);
    if (field(&outer, "er") && mxIsComplex(field(&outer, "er")))
        return EEM_FAIL(
            error, EEM_BAD_ARGUMENT,
            "the er of part %.0f is complex; give its real part, and its loss as 'tand'",
            (double)index + 1);
    const size_t count = piece_count(shape.array);
    if (!is_record(shape.array))
        blame(&outer, "shape");
    for (size_t k = 0; k < count && is_record(shape.array); k++) {
        pieces[k] = (eem_part){.role = role, .continues = k > 0};
        read_material(&outer, &shape, k, count, pieces + k);
        read_piece_shape(&shape, eem_piece_shape(array, index, k), pieces + k);
    }
    if (role == EEM_SHIELD && (count > 1 || pieces->hole_count > 0))
        blame(&shape, "kind");
    if (!outer.bad_field && !shape.bad_field)
        return EEM_OK;
    return EEM_FAIL(
        error, EEM_BAD_ARGUMENT,
        "part %.0f of the section is damaged: its field %s%s is missing or of the wrong "
        "class, size or value (numbers must be real doubles, and words lower case); "
        "make parts with eem_signal, eem_ground, eem_shield, eem_floating and "
        "eem_dielectric",
        (double)index + 1, outer.bad_field ? "" : "shape.",
        outer.bad_field ? outer.bad_field : shape.bad_field);
}

eem_status eem_read_section(const mxArray *array, eem_section *section, eem_error *error)
{
    if (!array || !mxIsStruct(array))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                        "a section must be an array of parts joined with [ ]");
    const size_t count = mxGetNumberOfElements(array);
    size_t total = count;
    for (size_t k = 0; k < count && count <= EEM_MAX_PARTS; k++)
        total += piece_count(mxGetField(array, (mwIndex)k, "shape")) - 1;
    if (total > EEM_MAX_PARTS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the section has %.0f %s; the limit is %d",
                        (double)total, total > count ? "pieces" : "parts", EEM_MAX_PARTS);
    eem_part *parts = mxCalloc(total + 1, sizeof *parts);
    *section = (eem_section){parts, (int)total};
    eem_status status = EEM_OK;
    for (size_t k = 0; k < count && status == EEM_OK; k++) {
        status = read_part(array, k, parts, error);
        parts += piece_count(mxGetField(array, (mwIndex)k, "shape"));
    }
    return status;
}

eem_section eem_gateway_section(const mxArray *array)
{
    eem_section section = {0};
    eem_error error;
    eem_gateway_check(eem_read_section(array, &section, &error), &error);
    return section;
}
