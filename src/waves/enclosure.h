/* An open line in a box so large that it stands for open space, and the waves that its endless
 * layers carry away. */
#ifndef EEM_WAVES_ENCLOSURE_H
#define EEM_WAVES_ENCLOSURE_H

#include "base/dense_complex.h"
#include "fem/walls.h"

typedef struct {
    eem_boundary boundary; /* shrunk so that the box is the frame; borrows the outlines */
    int first_box_edge;    /* the box's edges come last, counter-clockwise, and have no part */
    double core;           /* the finite parts lie in the square from -core to core */
} eem_enclosure;

/* A square round all that is finite in a boundary; an endless edge counts only by where it lies. */
typedef struct {
    eem_point center;
    double half;
} eem_square;

eem_square eem_finite_square(const eem_boundary *boundary);

/* Round the signals and the floating metal. */
eem_box eem_signals_box(const eem_boundary *boundary);

/* The box stands `room` times as far out as the finite parts, at least twice. It is of
 * metal if a ground is endless, and otherwise magnetic, so that it holds no charge. Free the
 * enclosure whatever the status. */
eem_status eem_enclose(const eem_boundary *open, double room, eem_enclosure *enclosure,
                       eem_error *error);
void eem_enclosure_free(eem_enclosure *enclosure);

/* Endless grounds that face each other guide a wave at any frequency. */
typedef struct {
    double gap;     /* the widest, or 0 if there are no such plates */
    double eeff;    /* of its static wave */
    bool all_round; /* no other way leads to infinity */
} eem_plates;

/* With no `er`, the plates' eeff is that of vacuum. */
eem_plates eem_find_plates(const eem_enclosure *enclosure, const eem_complex *er);

/* Whether every wave of the endless layers and spaces is faster than a mode with this eeff, so that
 * it cannot leak. `er` has a member for each part, and `k` is the wavenumber in vacuum. */
bool eem_is_bound(const eem_enclosure *enclosure, const eem_complex *er, double k, double eeff);

static inline eem_complex eem_filling_er(const eem_complex *er, int filling)
{
    return filling < 0 ? 1 : er[filling];
}

#endif
