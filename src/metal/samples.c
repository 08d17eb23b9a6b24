/* (Z - Rdc)/s has its poles on the negative real axis, with positive residues. Two such functions
 * that agree at the samples differ by at most a small multiple of a Blaschke product, and
 * Zolotarev's points make that product least over the band. */
#include "metal/samples.h"

#include "base/constants.h"

/* The multiple, relative to R or to L. It is 2 root 2 for the skin effect's s^-1/2. */
#define BLASCHKE_MULTIPLE 3.0

/* The margin on the lowest pole's estimate. */
#define BELOW_POLE 0.2

/* A sample at this share of that pole gives L at DC to 1e-8, and a lower one only adds rounding. */
#define FAR_BELOW_POLE 1e-4

/* About the slowest decay of an eddy current, or a bit more: that of a loop with the metal's whole
 * conductance, and the inductance of a thin wire. Infinite for endless normal metal. */
static double longest_time(const eem_layout *layout)
{
    double conductance = 0, time = 0, mur = 1, area = INFINITY;
    for (const eem_region *region = layout->regions + 1;
         region < layout->regions + layout->region_count; region++) {
        mur = fmax(mur, region->mur);
        if (region->screening > 0) {
            time = fmax(time, region->slowness / region->screening);
        } else if (region->endless) {
            return INFINITY;
        } else {
            conductance += region->slowness / region->mur * region->area;
            area = fmin(area, region->area);
        }
    }
    return fmax(time, conductance * (mur + fmax(0, -log(area)) / 4) / (2 * EEM_PI));
}

/* Jacobi's dn(u K) for the complementary modulus k, by the arithmetic-geometric mean. */
static double jacobi_dn(double u, double k)
{
    if (u > 0.5)
        return k / jacobi_dn(1 - u, k);
    enum { STEPS = 12 };
    double ratios[STEPS], a = 1, b = k;
    for (int step = 0; step < STEPS; step++) {
        const double mean = (a + b) / 2;
        ratios[step] = (a - b) / (a + b);
        b = sqrt(a * b);
        a = mean;
    }
    double angle = ldexp(u * EEM_PI / 2, STEPS);
    for (int step = STEPS - 1; step >= 0; step--)
        angle = (angle + asin(ratios[step] * sin(angle))) / 2;
    return hypot(cos(angle), k * sin(angle));
}

/* Zolotarev's points, stretched to the band's ends, which are most often looked at. */
static void place_samples(eem_samples *samples, double first, double last)
{
    const int count = samples->count;
    double *places = samples->omegas;
    for (int k = 0; k < count; k++)
        places[k] = log(jacobi_dn(1 - (k + 0.5) / count, sqrt(first / last)));
    const double start = places[0], span = places[count - 1] - start;
    for (int k = 0; k < count; k++)
        places[k] = span > 0 ? first * pow(last / first, (places[k] - start) / span) : last;
}

static double blaschke(const eem_samples *samples, double pole, double omega)
{
    const double complex z = csqrt(eem_xy(pole, omega));
    double product = 1;
    for (int k = 0; k < samples->count; k++) {
        const double complex w = csqrt(eem_xy(pole, samples->omegas[k]));
        product *= eem_abs(z - w) * eem_abs(z - conj(w)) / (eem_abs(z + w) * eem_abs(z + conj(w)));
    }
    return product;
}

static double largest_product(const eem_samples *samples, double pole, double low, double high)
{
    double largest = fmax(blaschke(samples, pole, low), blaschke(samples, pole, high));
    const double *omegas = samples->omegas;
    for (int k = 1; k < samples->count; k++)
        largest = fmax(largest, blaschke(samples, pole, sqrt(omegas[k - 1] * omegas[k])));
    return largest;
}

void eem_choose_samples(const eem_layout *layout, eem_frequency_range band, double goal,
                        eem_samples *samples)
{
    const double time = longest_time(layout), pole = 1 / time;
    *samples =
        (eem_samples){.omegas = {1}, .count = 1, .slowest = BELOW_POLE * (time > 0 ? pole : 1)};
    if (time == 0)
        return;
    double low = 2 * EEM_PI * band.low, high = 2 * EEM_PI * band.high;
    if (band.dc) {
        const double still = pole > 0 ? 0 : 2 * EEM_PI * EEM_NEARLY_STILL;
        low = high > 0 ? fmin(low, still) : still;
        high = fmax(high, still);
    }
    const double last = fmax(high, FAR_BELOW_POLE * pole);
    /* Two samples this far below the pole reach on to DC within the goal. */
    const double first = fmin(fmax(low, sqrt(sqrt(goal)) * fmin(pole, last)), last);
    /* One short of Zolotarev's own count, to start from. */
    const double fewest = log(2 * BLASCHKE_MULTIPLE / goal) * log(last / first) / (EEM_PI * EEM_PI);
    samples->count = (int)fmin(fewest, EEM_MOST_SAMPLES - 1);
    do {
        samples->count++;
        place_samples(samples, first, last);
        samples->err = BLASCHKE_MULTIPLE * largest_product(samples, pole, low, high);
    } while (samples->err > goal && samples->count < EEM_MOST_SAMPLES);
}
