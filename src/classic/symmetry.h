/* Electrodes that are images of each other carry equal charges, so each such orbit is one
 * unknown. Symmetry is found from the electrodes themselves, so hand-built ones gain too. */
#ifndef EEM_CLASSIC_SYMMETRY_H
#define EEM_CLASSIC_SYMMETRY_H

#include "classic/electrodes.h"

enum { EEM_MAX_IMAGES = 4 };

typedef struct {
    int count;
    int images; /* 1, 2 or 4 */
    /* Each orbit's electrodes, its first being its own image; one on an axis is listed twice.
     * Released with free(). */
    int (*member)[EEM_MAX_IMAGES];
} eem_orbits;

/* With `use_symmetry` false each electrode is an orbit. EEM_BAD_GEOMETRY if two coincide. */
eem_status eem_find_orbits(const eem_electrodes *electrodes, bool use_symmetry, eem_orbits *orbits,
                           eem_error *error);

#endif
