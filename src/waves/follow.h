/* Follows the line's own modes from one frequency to the next, among those of the box round it.
 * They are the eigenvectors most like the modes of the last octave. So a mode keeps its identity
 * through a narrow crossing, and bends with a broad one. */
#ifndef EEM_WAVES_FOLLOW_H
#define EEM_WAVES_FOLLOW_H

#include "waves/pencil.h"

typedef struct {
    eem_waves waves;  /* the latest */
    double change;    /* relative, of their eeff in the last step of the iteration */
    eem_zmatrix past; /* the likenesses of a few earlier ones */
    int most, remembered;
    double last_k; /* of the latest that was remembered */
    eem_scratch own, lasting;
} eem_follower;

/* `most` is the basis's. Free the follower whatever the status. */
eem_status eem_follower_start(int conductors, int most, eem_follower *follower, eem_error *error);
void eem_follower_free(eem_follower *follower);

/* Finds the pencil's modes, from the latest ones or, if `afresh`, from its static ones. */
eem_status eem_follow(eem_follower *follower, const eem_pencil *pencil, bool afresh,
                      eem_error *error);

/* Lets the latest modes guide those at higher frequencies. */
eem_status eem_follower_remember(eem_follower *follower, const eem_pencil *pencil,
                                 eem_error *error);

#endif
