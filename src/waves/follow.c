#include "waves/follow.h"

#include <stdlib.h>

/* So many earlier modes are remembered, this far apart in frequency: about an octave in all. */
enum { MEMORIES = 3 };
static const double memory_spacing = 1.25;

/* Modes this near in eeff share a shift and its factors, in the first steps; a step still gains
 * two digits or more. The offset keeps a shift off its eigenvalue. */
static const double shared_shift = 0.1, shift_offset = 1e-3;
enum { SHARING_STEPS = 4, MOST_STEPS = 8, KRYLOV_DEPTH = 3 };
static const double settled = 1e-9;    /* change of eeff; the step after it is far below rounding */
static const double dependent = 1e-11; /* the share of a vector that is only rounding */

eem_status eem_follower_start(int conductors, int most, eem_follower *follower, eem_error *error)
{
    *follower = (eem_follower){.most = most, .own.error = error, .lasting.error = error};
    follower->past = eem_znew(&follower->lasting, 3 * most, MEMORIES * conductors);
    return follower->lasting.status;
}

void eem_follower_free(eem_follower *follower)
{
    (void)eem_scratch_clear(&follower->own);
    (void)eem_scratch_clear(&follower->lasting);
}

/* The modes' coefficients, scaled so that sums of squares are about their energies, in an order
 * that stays as the basis grows. */
static eem_zmatrix likeness(eem_scratch *s, const eem_pencil *p, const eem_waves *waves)
{
    const int longest = p->potentials > p->streams ? p->potentials : p->streams;
    const eem_zmatrix like = eem_znew(s, 3 * longest, waves->phi.columns);
    for (int i = 0; i < p->potentials && like.at; i++) {
        const double weight = sqrt(cabs(*eem_zentry(p->empty, i, i)));
        for (int j = 0; j < like.columns; j++) {
            *eem_zentry(like, 3 * i, j) = weight * *eem_zentry(waves->phi, i, j);
            *eem_zentry(like, 3 * i + 1, j) = weight * *eem_zentry(waves->psi, i, j);
        }
    }
    for (int i = 0; i < p->streams && like.at; i++) {
        const double weight = p->k * sqrt(cabs(*eem_zentry(p->w_energy, i, i)));
        for (int j = 0; j < like.columns; j++)
            *eem_zentry(like, 3 * i + 2, j) = weight * *eem_zentry(waves->w, i, j);
    }
    return like;
}

static void remember(eem_scratch *s, eem_follower *follower, const eem_pencil *p,
                     const eem_waves *waves)
{
    const int n = p->conductors;
    const eem_zmatrix like = likeness(s, p, waves);
    const eem_zmatrix slot = eem_zcolumns(follower->past, follower->remembered++ % MEMORIES * n, n);
    for (int j = 0; j < like.columns; j++) {
        (void)eem_zorthonormalise(like, j);
        for (int i = 0; i < slot.rows; i++)
            *eem_zentry(slot, i, j) = i < like.rows ? *eem_zentry(like, i, j) : 0;
    }
    follower->last_k = p->k;
}

eem_status eem_follower_remember(eem_follower *follower, const eem_pencil *pencil, eem_error *error)
{
    eem_scratch s = {.error = error};
    if (pencil->k >= memory_spacing * follower->last_k)
        remember(&s, follower, pencil, &follower->waves);
    return eem_scratch_clear(&s);
}

static double column_square(eem_zmatrix a, int j)
{
    double sum = 0;
    for (int i = 0; i < a.rows; i++)
        sum += eem_zsquare(*eem_zentry(a, i, j));
    return sum;
}

/* Takes the candidates most like the past into x and eeff. Each choice counts only for what the
 * earlier ones left, lest two halves of one mode be taken. */
static void choose(eem_scratch *s, const eem_follower *follower, const eem_pencil *p,
                   eem_zmatrix candidates, eem_zmatrix values, eem_zmatrix x, eem_zmatrix eeff)
{
    const eem_waves waves = eem_pencil_waves(s, p, candidates, values);
    const eem_zmatrix like = likeness(s, p, &waves);
    const int memories = follower->remembered < MEMORIES ? follower->remembered : MEMORIES;
    const eem_zmatrix past = eem_zpart(follower->past, 0, 0, like.rows, memories * x.columns);
    const eem_zmatrix overlap = eem_zproduct(s, 'C', past, like);
    for (int j = 0; j < x.columns && s->status == EEM_OK; j++) {
        int best = 0;
        double most = 0;
        for (int c = 0; c < overlap.columns; c++) {
            const double share = column_square(overlap, c) / column_square(like, c);
            best = share > most ? c : best;
            most = fmax(most, share);
        }
        for (int i = 0; i < x.rows; i++)
            *eem_zentry(x, i, j) = *eem_zentry(candidates, i, best);
        eeff.at[j] = values.at[best];
        const eem_zmatrix taken = eem_zcopy(s, eem_zcolumns(overlap, best, 1));
        (void)eem_zorthonormalise(taken, 0);
        eem_zadd_product(overlap, -1, 'N', taken, eem_zproduct(s, 'C', taken, overlap));
    }
}

/* The factors of A - shift B that have been made so far. */
typedef struct {
    eem_scratch scratch;
    eem_complex *shift;
    eem_zlu *lu;
    int count;
} shifts;

static eem_zlu factors_near(shifts *known, const eem_pencil *p, eem_complex eeff, double reach)
{
    int best = 0;
    for (int i = 1; i < known->count; i++)
        best = cabs(eeff - known->shift[i]) < cabs(eeff - known->shift[best]) ? i : best;
    if (known->count > 0 && cabs(eeff - known->shift[best]) <= reach * cabs(eeff))
        return known->lu[best];
    const eem_zmatrix shifted = eem_zcopy(&known->scratch, p->a);
    known->shift[known->count] = eeff * (1 + shift_offset);
    eem_zadd(shifted, -known->shift[known->count], 'N', p->b);
    return known->lu[known->count++] = eem_zfactorise(&known->scratch, shifted);
}

/* An orthonormal basis of x and of a few steps of inverse iteration from each of its columns. */
static eem_zmatrix krylov_space(eem_scratch *s, const eem_pencil *p, shifts *known, double reach,
                                eem_zmatrix x, eem_zmatrix eeff)
{
    const int n = x.columns;
    const eem_zmatrix space = eem_znew(s, x.rows, (KRYLOV_DEPTH + 1) * n);
    eem_zmatrix next = eem_zcopy(s, x);
    int used = 0;
    for (int depth = 0; depth <= KRYLOV_DEPTH && s->status == EEM_OK; depth++) {
        if (depth > 0)
            next = eem_zproduct(s, 'N', p->b, next);
        for (int j = 0; j < next.columns && used < x.rows; j++) {
            if (depth > 0)
                eem_zdivide(factors_near(known, p, eeff.at[j], reach), eem_zcolumns(next, j, 1));
            for (int i = 0; i < x.rows; i++)
                *eem_zentry(space, i, used) = *eem_zentry(next, i, j);
            const bool fresh = eem_zorthonormalise(space, used) > dependent;
            for (int i = 0; i < x.rows && depth > 0; i++)
                *eem_zentry(next, i, j) = fresh ? *eem_zentry(space, i, used) : 0;
            used += fresh;
        }
    }
    return eem_zcolumns(space, 0, used);
}

/* The pencil's eigenpairs within a space. They are found by inversion about a point well off the
 * real axis and near the least eeff, since B may be nearly singular. */
static eem_zmatrix ritz_vectors(eem_scratch *s, const eem_pencil *p, eem_zmatrix space,
                                eem_zmatrix eeff, eem_zmatrix *values)
{
    double least = INFINITY;
    for (int j = 0; j < eeff.rows; j++)
        least = fmin(least, cabs(eeff.at[j]));
    const eem_complex about = least * eem_xy(1, 1);
    const eem_zmatrix a = eem_zproduct(s, 'T', space, eem_zproduct(s, 'N', p->a, space));
    const eem_zmatrix b = eem_zproduct(s, 'T', space, eem_zproduct(s, 'N', p->b, space));
    eem_zadd(a, -about, 'N', b);
    const eem_zmatrix vectors = eem_zeigen(s, eem_zsolve(s, a, b), values);
    for (int j = 0; j < values->rows; j++)
        values->at[j] = about + 1 / values->at[j];
    return eem_zproduct(s, 'N', space, vectors);
}

static double largest_change(eem_zmatrix now, eem_zmatrix before)
{
    double largest = 0;
    for (int j = 0; j < now.rows; j++) {
        double nearest = INFINITY;
        for (int i = 0; i < before.rows; i++)
            nearest = fmin(nearest, cabs(now.at[j] / before.at[i] - 1));
        largest = fmax(largest, nearest);
    }
    return largest;
}

static eem_status iterate(eem_follower *follower, const eem_pencil *p, eem_zmatrix x,
                          eem_zmatrix eeff, eem_error *error)
{
    const size_t room = (size_t)MOST_STEPS * (size_t)x.columns;
    shifts known = {
        {.error = error}, calloc(room, sizeof(eem_complex)), calloc(room, sizeof(eem_zlu)), 0};
    eem_status status = known.shift && known.lu ? EEM_OK : EEM_NO_MEMORY(error);
    for (int step = 0; step < MOST_STEPS && status == EEM_OK; step++) {
        eem_scratch s = {.error = error};
        const double reach = step < SHARING_STEPS ? shared_shift / (1 + step) : 2 * shift_offset;
        const eem_zmatrix before = eem_zcopy(&s, eeff);
        eem_zmatrix values = {0};
        const eem_zmatrix space = krylov_space(&s, p, &known, reach, x, eeff);
        const eem_zmatrix candidates = ritz_vectors(&s, p, space, eeff, &values);
        choose(&s, follower, p, candidates, values, x, eeff);
        follower->change = largest_change(eeff, before);
        status = eem_scratch_clear(&s);
        if (status == EEM_OK)
            status = known.scratch.status == EEM_OK ? eem_poll(error) : known.scratch.status;
        if (step > 0 && follower->change < settled)
            break;
    }
    (void)eem_scratch_clear(&known.scratch);
    free(known.shift);
    free(known.lu);
    return status;
}

/* Rayleigh's quotient predicts each eeff to second order. */
static eem_zmatrix quotients(eem_scratch *s, const eem_pencil *p, eem_zmatrix x)
{
    const eem_zmatrix a = eem_zproduct(s, 'T', x, eem_zproduct(s, 'N', p->a, x));
    const eem_zmatrix b = eem_zproduct(s, 'T', x, eem_zproduct(s, 'N', p->b, x));
    const eem_zmatrix eeff = eem_znew(s, x.columns, 1);
    for (int j = 0; j < eeff.rows; j++)
        eeff.at[j] = *eem_zentry(a, j, j) / *eem_zentry(b, j, j);
    return eeff;
}

eem_status eem_follow(eem_follower *follower, const eem_pencil *pencil, bool afresh,
                      eem_error *error)
{
    eem_scratch s = {.error = error};
    eem_waves waves = follower->waves;
    if (afresh || pencil->k == 0) {
        waves = eem_static_waves(&s, pencil);
        follower->remembered = 0;
        follower->change = 0;
        remember(&s, follower, pencil, &waves);
    }
    if (pencil->k > 0) {
        const eem_zmatrix x = eem_pencil_unknowns(&s, pencil, &waves);
        const eem_zmatrix eeff = afresh ? waves.eeff : quotients(&s, pencil, x);
        if (s.status == EEM_OK)
            s.status = iterate(follower, pencil, x, eeff, error);
        waves = eem_pencil_waves(&s, pencil, x, eeff);
    }
    (void)eem_scratch_clear(&follower->own);
    follower->own = s;
    follower->waves = waves;
    return s.status;
}
