/* A cross-section as the user describes it: parts, each a shape with a role. A conductor that
 * the user made of several pieces is a run of parts here, one for each piece. */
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

typedef enum { EEM_SIGNAL, EEM_GROUND, EEM_SHIELD, EEM_DIELECTRIC, EEM_FLOATING } eem_role;

typedef struct {
    eem_role role;
    int hole_count;
    eem_shape shape;
    const eem_shape *holes; /* borrowed */
    double er, tand;        /* dielectric */
    double sigma;           /* S/m: infinite in perfect metal, 0 in an insulator */
    double mur;
    double london;          /* a superconductor's penetration depth, or 0 */
    double roughness;       /* rms, of the top and sides */
    double roughness_under; /* of the base, which looks straight down */
    double huray[2];        /* nodule radius and surface ratio, or zeros */
    const char *name;       /* for messages; NULL gives "signal 2 (part 3)" */
    bool inverted;          /* the base looks straight up instead */
    bool continues;         /* another piece of the part before it */
} eem_part;

/* Loop 0 is the part's outside, and the others are its holes. */
static inline const eem_shape *eem_loop_shape(const eem_part *part, int loop)
{
    return loop == 0 ? &part->shape : part->holes + loop - 1;
}

typedef struct {
    const eem_part *parts;
    int count;
} eem_section;

typedef struct {
    char text[96];
} eem_label;

/* What messages call a part. */
eem_label eem_part_label(const eem_section *section, int part);

/* Checks the limits of size and each part's own numbers. */
eem_status eem_parts_check(const eem_section *section, eem_error *error);

/* Checks that there are a signal and a ground. */
eem_status eem_roles_check(const eem_section *section, eem_error *error);

/* These count conductors, not pieces. */
int eem_signal_count(const eem_section *section);
int eem_floating_count(const eem_section *section);

/* Conductors are numbered from 0, the signals first and then the floating ones. All grounds and
 * shields are EEM_GROUNDED, and a dielectric's surface is an EEM_INTERFACE. */
enum { EEM_INTERFACE = -2, EEM_GROUNDED = -1 };
int eem_conductor_of(const eem_section *section, int part);

/* The user's numbers, from 1, for the part that a piece belongs to and for the piece within it. */
int eem_part_number(const eem_section *section, int part);
int eem_piece_number(const eem_section *section, int part);

/* The sides of all shapes and holes; a circle has four. */
size_t eem_side_count(const eem_section *section);

/* Whether two parts are both metal or both dielectric, and alike in all that applies to them. */
bool eem_same_material(const eem_part *a, const eem_part *b);

/* A copy that owns its points too. Free it whatever the status. */
eem_status eem_section_copy(const eem_section *section, eem_section *copy, eem_error *error);
void eem_section_free(eem_section *copy);

/* Whether every number is the same. */
bool eem_sections_equal(const eem_section *a, const eem_section *b);

#endif
