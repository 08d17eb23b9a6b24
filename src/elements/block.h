/* The integrals between a test element and a source element. */
#ifndef EEM_ELEMENTS_BLOCK_H
#define EEM_ELEMENTS_BLOCK_H

#include "elements/element.h"

/* Indexed [source density j][test density i]; z is on the test element and w on the source. */
typedef struct {
    eem_lanes logs[EEM_LANES];   /* the integral of P_i P_j log|z - w| */
    eem_lanes angles[EEM_LANES]; /* the integral of P_i P_j d arg(z - w), as z moves: the flux */
} eem_block;

/* Errors allowed in the integrals of the lowest and of the highest density. */
typedef struct {
    double lowest, highest;
} eem_precision;

#define EEM_FINEST_PRECISION 1e-16
#define EEM_FULL_PRECISION ((eem_precision){EEM_FINEST_PRECISION, EEM_FINEST_PRECISION})

/* Both directions between a test element (0) and a source (1), as far as they are wanted. */
typedef struct {
    eem_lanes logs[EEM_DEGREES];      /* as in a block */
    eem_lanes fluxes[2][EEM_DEGREES]; /* through each: [the other's density][its own] */
} eem_coupling;

typedef struct {
    int sizes[2]; /* the densities on each that act */
    bool logs;
    int fluxes[2]; /* how many of them are tested with the flux */
} eem_wanted;

/* A rule in t with each node's restriction, for elements that share their start. */
enum { EEM_CORNER_NODES = 176 };
typedef struct {
    int count;
    double nodes[EEM_CORNER_NODES];
    eem_lanes weights[EEM_CORNER_NODES]; /* of P_i(t) t dt */
    eem_lanes restrictions[EEM_CORNER_NODES][EEM_DEGREES];
} eem_corner_rule;

typedef struct {
    eem_corner_rule exact, graded;  /* for polynomials; for what arcs add */
    eem_lanes log_max[EEM_DEGREES]; /* the integral of P_i(s) P_j(t) log max(s, t) */
} eem_corner_rules;

void eem_corner_rules_build(const eem_rules *rules, eem_corner_rules *corner);

/* Elements that share their start and their basis; one element with itself too. */
void eem_corner_block(const eem_rules *rules, const eem_corner_rules *corner,
                      const eem_element *test, const eem_element *source, eem_block *block);

/* Any other two, however near. */
void eem_near_block(const eem_rules *rules, const eem_element *test, const eem_element *source,
                    eem_block *block);

/* The same in both directions, for elements that do not touch. */
void eem_near_coupling(const eem_rules *rules, const eem_element *const elements[2],
                       eem_precision precision, eem_wanted wanted, eem_coupling *coupling);

/* The potentials of the source's densities, integrated against the test densities and at the test
 * element's ends, on one branch of the logarithm. */
typedef struct {
    eem_complex_lanes inside[EEM_DEGREES]; /* [test density] */
    eem_complex_lanes ends[2];
} eem_log_moments;

/* The flux follows from the angles by parts. */
void eem_block_from_moments(const eem_log_moments *moments, eem_block *block);

#endif
