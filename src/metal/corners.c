#include "metal/corners.h"

#include "base/constants.h"

/* Directions that differ by less than this are the same: a tangent point is known only to the
 * root of the rounding error. */
#define SAME_ANGLE 1e-5

/* The first panel at a sharp corner, in units of eem_depth. Longer ones had to be split again on
 * board traces. */
#define CORNER_DEPTHS 4.0

/* And in units of the distance to another conductor. */
#define CORNER_GAPS 8.0

/* A right-angled corner that one panel leaves unresolved costs about this share of what the power
 * law says, since the panel's polynomials take up the rest. */
#define CORNER_SHARE 0.02

/* At a knife's edge the loss falls with no power at all, and grading goes on to the skin. */
#define LEAST_POWER 0.01

/* More faces than this meet only in contrived sections, where refinement makes up for it. */
enum { MOST_SPOKES = 12 };

/* A face, looking away from a point. */
typedef struct {
    eem_point heading;
    int left, right;
    const eem_face *face;
} spoke;

static int find_spokes(const eem_layout *layout, int point, spoke *spokes, eem_point *at)
{
    int count = 0;
    for (const eem_face *face = layout->faces; face < layout->faces + layout->face_count; face++) {
        if ((face->from != point && face->to != point) || count == MOST_SPOKES)
            continue;
        const int end = face->to == point;
        *at = end ? face->curve.to : face->curve.from;
        spokes[count++] = (spoke){(end ? -1 : 1) * eem_curve_tangent(&face->curve, end),
                                  face->region[end], face->region[!end], face};
    }
    const bool on_axis = layout->regions[EEM_AIR].parity && count > 0 && creal(*at) == 0;
    for (int k = 0, own = count; k < own && on_axis && count < MOST_SPOKES; k++)
        spokes[count++] =
            (spoke){-conj(spokes[k].heading), spokes[k].right, spokes[k].left, spokes[k].face};
    return count;
}

/* The widest wedge of one region: of the air, unless two metals meet here. */
static double widest_wedge(const spoke *spokes, int count)
{
    bool seam = false;
    for (int k = 0; k < count; k++)
        seam |= spokes[k].left != EEM_AIR && spokes[k].right != EEM_AIR;
    if (seam && count > 2)
        return 1.5 * EEM_PI;
    double widest = 0;
    for (int k = 0; k < count; k++) {
        double wedge = 2 * EEM_PI;
        for (int next = 0; next < count; next++) {
            const double angle = carg(eem_over(spokes[next].heading, spokes[k].heading));
            if (next != k && spokes[next].right == spokes[k].left)
                wedge = fmin(wedge, angle < -SAME_ANGLE ? angle + 2 * EEM_PI : angle);
        }
        if (seam || spokes[k].left == EEM_AIR)
            widest = fmax(widest, wedge);
    }
    return fmax(widest, SAME_ANGLE);
}

/* The widest wedge that perfect metal leaves, which is all that a slow field sees; 0 if there is
 * none here. */
static double perfect_wedge(const spoke *spokes, int count)
{
    spoke held[MOST_SPOKES];
    int kept = 0;
    for (const spoke *s = spokes; s < spokes + count; s++)
        if (s->face->held >= 0)
            held[kept++] = (spoke){s->heading, s->left == EEM_PERFECT ? EEM_PERFECT : EEM_AIR,
                                   s->right == EEM_PERFECT ? EEM_PERFECT : EEM_AIR, s->face};
    return kept > 0 ? widest_wedge(held, kept) : 0;
}

/* The share of a face's length at which a power law's error meets the goal. */
static double share_for(double wedge, double power, double goal)
{
    const double bend = fabs(wedge - EEM_PI) / (EEM_PI / 2);
    if (bend <= SAME_ANGLE || wedge == 0)
        return 1;
    return fmin(pow(goal / (CORNER_SHARE * fmin(bend * bend, 1)), 1 / power), 1);
}

/* From a corner of the face to the nearest other conductor. */
static double clearance(const eem_layout *layout, const eem_face *own, eem_point z)
{
    const int conductor = eem_face_conductor(layout, own);
    const bool twin =
        layout->regions[EEM_AIR].parity && conductor != layout->ground && creal(z) > 0;
    double least = twin ? 2 * creal(z) : INFINITY;
    for (const eem_face *face = layout->faces; face < layout->faces + layout->face_count; face++)
        if (eem_face_conductor(layout, face) != conductor)
            least = fmin(least, eem_curve_distance(&face->curve, z));
    return least;
}

/* The current near a wedge goes as r^(pi/wedge - 1), down to the skin's depth. A first panel h long
 * misses a share h^(2 pi/wedge - 1) of the loss, and h^(2 pi/wedge) of the energy. */
static eem_corner corner_at(const eem_layout *layout, int point, double omega, double goal,
                            double *unresolved)
{
    spoke spokes[MOST_SPOKES];
    eem_corner corner = {.finest = INFINITY};
    const int count = find_spokes(layout, point, spokes, &corner.at);
    if (count == 0 || eem_on_frame(corner.at))
        return corner;
    double length = INFINITY, depth = INFINITY;
    bool curved = false;
    for (const spoke *s = spokes; s < spokes + count; s++) {
        length = fmin(length, eem_curve_length(&s->face->curve));
        curved |= s->face->curve.radius > 0;
        for (int side = 0; side < 2; side++)
            if (s->face->region[side] > EEM_AIR)
                depth = fmin(depth, eem_depth(layout->regions + s->face->region[side], omega));
    }
    const double wedge = widest_wedge(spokes, count), hard = perfect_wedge(spokes, count);
    corner.sharp = fabs(wedge - EEM_PI) > SAME_ANGLE || count > 2;
    if (!corner.sharp && !curved)
        return corner;
    const double power = 2 * EEM_PI / wedge - 1;
    double wanted = hard > 0 ? length * share_for(hard, 2 * EEM_PI / hard, goal) : length;
    if (isfinite(depth))
        wanted = fmin(wanted, fmax(length * share_for(wedge, fmax(power, LEAST_POWER), goal),
                                   CORNER_DEPTHS * depth));
    /* The field leaves a narrow gap on the gap's own scale, which a long panel would not notice. */
    if (corner.sharp)
        wanted = fmin(
            wanted, fmax(CORNER_GAPS * clearance(layout, spokes->face, corner.at), goal * length));
    if (wanted < EEM_SHORTEST_PANEL && isfinite(depth))
        *unresolved = fmax(*unresolved, pow(EEM_SHORTEST_PANEL / length, power));
    corner.finest = fmax(wanted, EEM_SHORTEST_PANEL);
    return corner;
}

double eem_find_corners(const eem_layout *layout, double omega, double goal, eem_corner *corners)
{
    double unresolved = 0;
    for (int point = 0; point < layout->point_count; point++)
        corners[point] = corner_at(layout, point, omega, goal, &unresolved);
    return unresolved;
}

/* The way in which a face leaves by one of its ends: 0 to 3 quarter turns from east, or -1. */
static int exit_of(const eem_face *face, int end)
{
    const eem_point z = end ? face->curve.to : face->curve.from;
    if (fabs(creal(z)) == EEM_FRAME)
        return creal(z) > 0 ? 0 : 2;
    return fabs(cimag(z)) == EEM_FRAME ? (cimag(z) > 0 ? 1 : 3) : -1;
}

/* From an endless face to the next one that leaves the same way. */
static double thickness_at(const eem_layout *layout, const eem_face *face, int end)
{
    const eem_point z = end ? face->curve.to : face->curve.from;
    const bool upright = exit_of(face, end) % 2 && layout->regions[EEM_AIR].parity;
    double thickness = upright ? 2 * creal(z) : INFINITY;
    for (const eem_face *other = layout->faces; other < layout->faces + layout->face_count; other++)
        for (int k = 0; k < 2; k++)
            if (other != face && exit_of(other, k) == exit_of(face, end))
                thickness = fmin(thickness, eem_abs((k ? other->curve.to : other->curve.from) - z));
    return thickness;
}

/* The return current spreads over a skin depth in thick metal, and over depth^2 / thickness in a
 * thin sheet. Farther out the field is that of a dipole in the widest wedge between the layers. */
eem_far_field eem_find_far_field(const eem_layout *layout, double omega)
{
    double spread = 1;
    bool exits[4] = {false};
    for (const eem_face *face = layout->faces; face < layout->faces + layout->face_count; face++)
        for (int k = 0; k < 4; k++) {
            const int end = k / 2, region = face->region[k % 2], way = exit_of(face, end);
            if (way >= 0)
                exits[way] = true;
            if (way < 0 || region <= EEM_AIR)
                continue;
            const double depth = eem_depth(layout->regions + region, omega);
            const double sheet = 2 * depth * depth / thickness_at(layout, face, end);
            spread = fmax(spread, fmax(layout->regions[region].mur, 1) * fmax(depth, sheet));
        }
    exits[2] |= exits[0] && layout->regions[EEM_AIR].parity;
    int quarters = 2;
    for (int way = 0; way < 4; way++) {
        int turn = 1;
        while (exits[way] && !exits[(way + turn) % 4])
            turn++;
        quarters = turn > quarters ? turn : quarters;
    }
    return (eem_far_field){spread, 4.0 / quarters};
}
