/* A section as the magnetic field sees it: regions of one material, and the faces between them.
 * Lengths are scaled as in geometry/outline.h. */
#ifndef EEM_METAL_LAYOUT_H
#define EEM_METAL_LAYOUT_H

#include "geometry/outline.h"
#include "metal/wall.h"

/* All that is not metal is one region. Perfect metal holds no field, and so is no region. */
enum { EEM_AIR = 0, EEM_PERFECT = -1, EEM_NO_CONDUCTOR = -1 };

/* Inside, the field obeys Laplacian = kappa^2, with kappa^2 = screening + j * omega * slowness. */
typedef struct {
    double slowness, screening, mur;
    int conductor;
    int parity; /* in half a layout, 1 or -1 if the region goes on in its mirror image; else 0 */
    bool endless;
    double area, diameter; /* unless it is endless */
} eem_region;

typedef struct {
    eem_curve curve;
    int from, to;  /* points */
    int region[2]; /* on the left and right; the same for a perfect strip */
    int held;      /* the conductor whose perfect metal lies along it, if any */
} eem_face;

typedef struct {
    eem_walled walled;
    eem_outlines outlines;
    int *region_of; /* for each of the walled parts */
    eem_region *regions;
    eem_face *faces;
    int region_count, face_count, point_count;
    int signal_count, ground; /* conductors: the signals, the floating ones, then the ground */
    bool *lossless;           /* for each conductor: it has no resistance at DC */
    bool endless_ground;
} eem_layout;

/* The layout borrows the section's points. Free it whatever the status. */
eem_status eem_layout_build(const eem_section *section, double wall, eem_layout *layout,
                            eem_error *error);
void eem_layout_free(eem_layout *layout);

static inline double complex eem_kappa_squared(const eem_region *region, double omega)
{
    return eem_xy(region->screening, omega * region->slowness);
}

/* 1 / |kappa|: the skin depth over the root of 2, or a superconductor's penetration depth. */
static inline double eem_depth(const eem_region *region, double omega)
{
    return 1 / sqrt(hypot(region->screening, omega * region->slowness));
}

static inline int eem_face_conductor(const eem_layout *layout, const eem_face *face)
{
    const int metal = face->region[face->region[1] > face->region[0]];
    return face->held >= 0 ? face->held : layout->regions[metal].conductor;
}

/* Whether a constant potential has a meaning in the region. */
static inline bool eem_has_level(const eem_region *region)
{
    return !region->endless && region->parity >= 0;
}

/* The signals' resistance matrix at DC over mu0, from an area for each region, or from their own
 * if that is NULL. */
void eem_layout_resistance(const eem_layout *layout, const double *areas, double *resistance);

#endif
