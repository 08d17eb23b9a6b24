/* A cross-section as the user describes it: parts, each a shape with a role. */
#ifndef EEM_GEOMETRY_SECTION_H
#define EEM_GEOMETRY_SECTION_H

#include <stdbool.h>
#include <stddef.h>

#include "base/status.h"

enum { EEM_MAX_PARTS = 1000, EEM_MAX_SIGNALS = 256, EEM_MAX_CURVES = 4000 };

/* Squares of lengths up to this stay finite. A layer's end beyond it counts as infinite. */
#define EEM_LONGEST 1e150

typedef enum { EEM_RECT, EEM_CIRCLE, EEM_POLYGON, EEM_STRIP, EEM_LAYER } eem_shape_kind;

typedef struct {
    eem_shape_kind kind;
    double size[2];   /* rect: width and height, of which one may be zero */
    double center[2]; /* rect, circle */
    double angle;     /* rect */
    double radius;    /* circle; the corners of a rect or polygon */
    const double *xy; /* polygon, strip: all x, then all y; borrowed */
    int points;
    double x[2], y[2]; /* layer: its extent, which may be infinite */
} eem_shape;

typedef enum { EEM_SIGNAL, EEM_GROUND, EEM_SHIELD, EEM_DIELECTRIC } eem_role;

typedef struct {
    eem_role role;
    eem_shape shape;
    double er, tand;         /* dielectric */
    double sigma, roughness; /* metal */
    const char *name;        /* for messages; NULL gives "signal 2 (part 3)" */
} eem_part;

typedef struct {
    const eem_part *parts;
    int count;
} eem_section;

typedef struct {
    char text[64];
} eem_label;

/* What messages call a part. */
eem_label eem_part_label(const eem_section *section, int part);

/* Checks the limits of size and each part's own numbers. */
eem_status eem_parts_check(const eem_section *section, eem_error *error);

/* Checks that there are a signal and a ground. */
eem_status eem_roles_check(const eem_section *section, eem_error *error);

int eem_signal_count(const eem_section *section);

/* A copy that owns its points too. Free it whatever the status. */
eem_status eem_section_copy(const eem_section *section, eem_section *copy, eem_error *error);
void eem_section_free(eem_section *copy);

/* Whether every number is the same. */
bool eem_sections_equal(const eem_section *a, const eem_section *b);

#endif
