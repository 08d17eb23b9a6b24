/* The frequencies at which to solve, so that an RL network through the results holds over a band.
 */
#ifndef EEM_METAL_SAMPLES_H
#define EEM_METAL_SAMPLES_H

#include "metal/layout.h"

enum { EEM_MOST_SAMPLES = 160 };

/* Over an endless ground L has no limit at DC, and its value here, in hertz, stands for it. */
#define EEM_NEARLY_STILL 1.0

typedef struct {
    double omegas[EEM_MOST_SAMPLES]; /* rising */
    int count;
    double err;     /* the most that such a network can be off within the band */
    double slowest; /* below the rate of every eddy current's decay; 0 if L has no limit at DC */
} eem_samples;

/* The band, in hertz, runs from `low` to `high`, and may take in DC as well. */
typedef struct {
    double low, high;
    bool dc;
} eem_frequency_range;

void eem_choose_samples(const eem_layout *layout, eem_frequency_range band, double goal,
                        eem_samples *samples);

#endif
