/* The reflections that spare unknowns: mirror lines of the section, and a ground plane, which
 * acts as the negative mirror image of every charge. Only one copy of each cell is meshed. */
#ifndef EEM_STATICS_SYMMETRY_H
#define EEM_STATICS_SYMMETRY_H

#include "geometry/boundary.h"

/* A reflection is a set of these bits, and so is a parity: the mirrors in which a field is odd. */
enum { EEM_FLIP_X = 1, EEM_FLIP_Y = 2, EEM_REFLECTIONS = 4 };

typedef struct {
    int mirrors;
    bool imaged;           /* a plane at the height of `centre`, where there is then no mirror */
    eem_point centre;      /* on every line of reflection */
    double floor, ceiling; /* no field passes these ground planes; infinite where there is none */
    double mismatch;       /* the farthest that rounding left a point from its mirror image */
    /* Any voltages are a sum of fields with these parities. The first is even in every mirror. */
    int parity_count, parities[EEM_REFLECTIONS];
    int *twins; /* [conductor][mirror]: the conductor at its mirror image */
} eem_symmetry;

static inline int eem_conductor_count(const eem_boundary *boundary)
{
    return boundary->signal_count + boundary->floating_count;
}

/* Looks only for the kinds that are allowed. Free the symmetry whatever the status. */
eem_status eem_find_symmetry(const eem_boundary *boundary, bool planes, bool mirrors,
                             eem_symmetry *symmetry, eem_error *error);
void eem_symmetry_free(eem_symmetry *symmetry);

/* Whether a plane hides the edge from the signals, or stands in for it. */
bool eem_is_spared(const eem_symmetry *symmetry, const eem_boundary *boundary,
                   const eem_edge *edge);

/* Moves a point that is on lines of reflection exactly on to them, and returns their bits. */
int eem_snap_to_mirrors(const eem_symmetry *symmetry, const eem_boundary *boundary, eem_point *z);

/* How many copies of each cell the mirrors make, and whether a reflection makes one of them. */
static inline int eem_copy_count(const eem_symmetry *symmetry)
{
    return (symmetry->mirrors & EEM_FLIP_X ? 2 : 1) * (symmetry->mirrors & EEM_FLIP_Y ? 2 : 1);
}

static inline bool eem_makes_copy(const eem_symmetry *symmetry, int reflection)
{
    return (reflection & symmetry->mirrors) == reflection;
}

/* What a reflection multiplies a field of this parity by. */
static inline double eem_parity_sign(int parity, int reflection)
{
    const int odd = parity & reflection;
    return odd == EEM_FLIP_X || odd == EEM_FLIP_Y ? -1 : 1;
}

static inline int eem_twin(const eem_symmetry *symmetry, int conductor, int reflection)
{
    if (reflection & EEM_FLIP_X)
        conductor = symmetry->twins[2 * conductor];
    return reflection & EEM_FLIP_Y ? symmetry->twins[2 * conductor + 1] : conductor;
}

static inline eem_point eem_flip(eem_point vector, int reflection)
{
    return eem_xy(reflection & EEM_FLIP_X ? -creal(vector) : creal(vector),
                  reflection & EEM_FLIP_Y ? -cimag(vector) : cimag(vector));
}

/* Exact for a coordinate that stays, and for a point on the line. */
static inline eem_point eem_reflect(eem_point centre, eem_point z, int reflection)
{
    return eem_xy(reflection & EEM_FLIP_X ? 2 * creal(centre) - creal(z) : creal(z),
                  reflection & EEM_FLIP_Y ? 2 * cimag(centre) - cimag(z) : cimag(z));
}

#endif
