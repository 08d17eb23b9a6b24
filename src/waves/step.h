/* The work space of one of Davidson's steps, and operations on it. Internal to waves/correct.c. */
#ifndef EEM_WAVES_STEP_H
#define EEM_WAVES_STEP_H

#include "waves/correct.h"

/* The blocks of fields, and those of sums over the unknowns, each with two columns for a mode. The
 * fields are first the modes and then their corrections. */
enum { PHI, PSI, W, H, EZ, FIELD_BLOCKS };
enum { OF_PHI, OF_PSI, OF_W, OF_H, SUM_BLOCKS };

/* The scalar problems; a decaying one has the mass that a wave of the modes' eeff gives it. */
enum { FILLED, FILLED_DECAYING, EMPTY_DECAYING, STREAM, STREAM_DECAYING };

typedef struct {
    eem_corrector *corrector;
    const eem_cells *cells;
    eem_medium medium;
    const eem_complex *eeff;
    int n;
    eem_error *error;
} eem_step;

static inline double *fields_of(const eem_step *at, int block)
{
    return at->corrector->fields + (ptrdiff_t)block * 2 * at->n * at->cells->rows;
}

static inline double *sums_of(const eem_step *at, int block)
{
    return at->corrector->sums + (ptrdiff_t)block * 2 * at->n * at->cells->rows;
}

static inline ptrdiff_t unknowns_of(const eem_step *at, eem_family family)
{
    return at->corrector->solver.space[family].unknowns;
}

static inline eem_complex er_of(const eem_step *at, int zone)
{
    return eem_filling_er(at->medium.er, at->cells->zones[zone].filling);
}

/* Adds a cell's numbers, times a weight, to one mode's sums. */
void eem_step_gather(const eem_step *at, eem_family family, int block, int mode, int cell,
                     eem_complex weight, const eem_complex *local);

void eem_step_clear_sums(const eem_step *at, eem_family family, int block);

/* Adds a form of a block of fields to a block of sums. */
void eem_step_add_form(const eem_step *at, eem_form form, int from, eem_family family, int to);

/* to = a * first + b * second, on one zone of one mode's fields. */
void eem_step_mix(const eem_step *at, int zone, int mode, int to, eem_complex a, int first,
                  eem_complex b, int second);

void eem_step_mix_all(const eem_step *at, int to, double a, int first, double b, int second);

/* Solves a scalar problem for a block of sums, which it spoils, into a block of fields. */
eem_status eem_step_solve(const eem_step *at, int problem, int block, int to);

#endif
