#include "base/legendre.h"

#include <math.h>

#include "base/constants.h"

/* The first guess has two digits at least, and each step doubles them. */
enum { NEWTON_STEPS = 5 };

void eem_gauss_rule(int count, double *nodes, double *weights)
{
    /* Newton's method; long double, where it is wider, makes the last bit right. */
    for (int k = 0; k < (count + 1) / 2; k++) {
        long double x = -cos(EEM_PI * (k + 0.75) / (count + 0.5)), slope = 1;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            long double before = 0, now = 1;
            for (int j = 0; j < count; j++) {
                const long double next = ((2 * j + 1) * x * now - j * before) / (j + 1);
                before = now;
                now = next;
            }
            slope = count * (before - x * now) / (1 - x * x);
            x -= now / slope;
        }
        nodes[k] = (double)((1 + x) / 2);
        nodes[count - 1 - k] = (double)((1 - x) / 2);
        weights[k] = weights[count - 1 - k] = (double)(1 / ((1 - x * x) * slope * slope));
    }
}
