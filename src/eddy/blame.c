#include "eddy/blame.h"

#include <string.h>

/* The error that is left, over what the top polynomials changed, with a margin of two. It is 1/3 on
 * a smooth panel with rho = 2, but about 1.5 where a corner's power law sets the pace. */
#define SMOOTH_SAFETY 0.7
#define CORNER_SAFETY 3.0

/* On a smooth panel the coefficients waver in sign as they fall, so the top one can be small by
 * chance. The next one counts too, with this share, once it is itself past the first two.
 * Between two corners symmetry can remove every other one, and there it counts in full. */
#define NEXT_SHARE 0.1
enum { LEAST_WAVERING = 4 };

/* The top polynomials' changes can cancel as well. On traces and wires they come to about this
 * share of the sum in which nothing cancels, and so they are never taken to be less. */
#define UNCANCELLED_SHARE 0.1

/* A loss below these shares of the reactance, and of the other signals' loss, is rounding. */
#define LEAST_LOSS 1e-13
#define LEAST_SHARE 1e-6

/* What errors in a signal's L and R/omega are measured against. */
typedef struct {
    double inductance, loss;
} yardstick;

static void find_yardsticks(const eem_eddy_system *system, double omega,
                            const double complex *inner, const double *resistance,
                            yardstick *sticks)
{
    const int n = system->layout->signal_count;
    double most = 0;
    for (int j = 0; j < n; j++) {
        const int k = j * (n + 1);
        sticks[j] = (yardstick){fabs(system->outer[k] + creal(inner[k])),
                                fabs(resistance[k] / omega - cimag(inner[k]))};
        most = fmax(most, sticks[j].loss);
    }
    for (int j = 0; j < n; j++)
        sticks[j].loss += LEAST_LOSS * sticks[j].inductance + LEAST_SHARE * most;
}

static double relative_change(const eem_eddy_system *system, double omega,
                              double complex *const inner[EEM_ORDERS], const double *resistance,
                              const yardstick *sticks, double safety)
{
    const int n = system->layout->signal_count;
    double largest = 0;
    for (int j = 0; j < n; j++) {
        yardstick sum = {0, 0};
        for (int i = 0, k = j * n; i < n; i++, k++) {
            const double complex change = safety * (inner[EEM_FULL][k] - inner[EEM_REDUCED][k]);
            const double at_dc = fabs(system->resistance[EEM_FULL][k] - resistance[k]) / omega;
            sum.inductance +=
                fabs(creal(change)) / sqrt(sticks[i].inductance * sticks[j].inductance);
            sum.loss += (fabs(cimag(change)) + at_dc) / sqrt(sticks[i].loss * sticks[j].loss);
        }
        if (!isfinite(sum.inductance + sum.loss))
            return INFINITY;
        largest = fmax(largest, fmax(sum.inductance, sum.loss));
    }
    return largest;
}

/* The square of a coefficient times its stiffness is an energy; this weighs its two parts, and lets
 * nothing cancel. */
static double weigh(double complex coefficient, double complex stiffness, yardstick stick)
{
    const double square = eem_dot(coefficient, coefficient);
    const double mixed = 2 * fabs(creal(coefficient) * cimag(coefficient));
    return square * eem_abs(stiffness) / stick.inductance +
           (square * fabs(cimag(stiffness)) + mixed * fabs(creal(stiffness))) / stick.loss;
}

static void blame_region(const eem_eddy_system *system, int region, int page,
                         const eem_eddy_work *work, const yardstick *sticks, double *blame)
{
    const eem_rim *rim = system->rims + region;
    const int order = system->order[EEM_FULL];
    for (int k = 0; k < rim->count; k++) {
        const eem_side *side = rim->sides + k;
        double complex single = 0;
        if (region == EEM_AIR) {
            single = system->air_stiffness[k];
        } else {
            const size_t n = (size_t)rim->size, place = (size_t)side->top * (n + 1);
            single = ((const double complex *)rim->single)[(size_t)page * n * n + place];
            single *= single / rim->region->mur;
        }
        const eem_panel *panel = side->panel;
        const bool wavers = panel->size >= LEAST_WAVERING && panel->corner[0] == panel->corner[1];
        const double next_share = panel->corner[0] ? 1 : NEXT_SHARE;
        for (int j = 0; j < system->layout->signal_count; j++)
            for (int below = 0; below <= wavers; below++) {
                const double complex slope =
                    eem_eddy_slope(system, region, page, work->solutions + j * order,
                                   eem_side_index(side, panel->size - 1 - below));
                blame[panel - system->panels->panels] +=
                    weigh(slope, single, sticks[j]) * (below ? next_share : 1);
            }
    }
}

double eem_eddy_blame(const eem_eddy_system *system, int page, double omega,
                      const eem_eddy_work *work, double complex *const inner[EEM_ORDERS],
                      const double *resistance, double *blame)
{
    yardstick sticks[EEM_MAX_SIGNALS];
    find_yardsticks(system, omega, inner[EEM_FULL], resistance, sticks);
    const int count = system->panels->count;
    memset(blame, 0, (size_t)count * sizeof *blame);
    for (int region = 0; region < system->layout->region_count; region++)
        blame_region(system, region, page, work, sticks, blame);
    double plain = 0, total = 0;
    for (int k = 0; k < count; k++) {
        const bool *corner = system->panels->panels[k].corner;
        plain += blame[k];
        total += blame[k] *= corner[0] || corner[1] ? CORNER_SAFETY : SMOOTH_SAFETY;
    }
    const double safety = plain > 0 ? total / plain : CORNER_SAFETY;
    const double err = fmax(relative_change(system, omega, inner, resistance, sticks, safety),
                            UNCANCELLED_SHARE * total / system->layout->signal_count);
    for (int k = 0; k < count; k++)
        blame[k] = total > 0 && isfinite(total * err) ? blame[k] * err / total : 0;
    return err;
}
