#include "fem/fillings.h"

eem_fillings eem_fillings_seen(const eem_boundary *boundary)
{
    eem_fillings seen = {.least_er = INFINITY};
    for (int before = -1; seen.count > before;) {
        before = seen.count;
        for (int k = 0; k < 2 * boundary->edge_count; k++) {
            const eem_edge *edge = boundary->edges + k / 2;
            const int here = k % 2 ? edge->left : edge->right,
                      there = k % 2 ? edge->right : edge->left;
            const bool reached = edge->conductor >= 0 || (edge->conductor == EEM_INTERFACE &&
                                                          seen.has[here - EEM_IN_VACUUM]);
            if (!reached || there == EEM_IN_METAL || seen.has[there - EEM_IN_VACUUM])
                continue;
            seen.has[there - EEM_IN_VACUUM] = true;
            seen.count++;
            seen.least_er = fmin(seen.least_er, eem_permittivity(boundary, there));
            seen.largest_er = fmax(seen.largest_er, eem_permittivity(boundary, there));
        }
    }
    return seen;
}
