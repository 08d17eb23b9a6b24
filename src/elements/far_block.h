/* Integrals between elements that are apart, by a product of Gauss rules. */
#ifndef EEM_ELEMENTS_FAR_BLOCK_H
#define EEM_ELEMENTS_FAR_BLOCK_H

#include "elements/block.h"

/* An element with the nodes of every rule laid out on it, relative to its start. */
typedef struct {
    const eem_element *element;
    int size;
    double length, inverse_length, bulge; /* of the chord; how far an arc leaves it */
    double needed[EEM_ALL_RULES];         /* the ellipse from which each rule is good enough */
    double x[EEM_ALL_NODES], y[EEM_ALL_NODES];
    double dx[EEM_ALL_NODES], dy[EEM_ALL_NODES]; /* dz/dr; only filled for flux */
} eem_nodes;

void eem_nodes_build(const eem_rules *rules, const eem_element *element, int size,
                     eem_precision precision, bool for_flux, eem_nodes *nodes);

/* The smallest of the main rules that serves at this ellipse, or EEM_RULES if none does. */
static inline int eem_rule_for(const eem_nodes *nodes, double ellipse)
{
    int rule = 0;
    while (rule < EEM_RULES && !(ellipse >= nodes->needed[rule]))
        rule++;
    return rule;
}

/* The smallest of all the rules that serves, or EEM_NO_RULE. */
static inline int eem_shortest_rule(const eem_nodes *nodes, double ellipse)
{
    for (int rank = 0; rank < EEM_ALL_RULES; rank++)
        if (ellipse >= nodes->needed[eem_rule_ranked(rank)])
            return eem_rule_ranked(rank);
    return EEM_NO_RULE;
}

/* Element 0 is the test, and element 1 the source, which may be seen in a mirror. */
typedef struct {
    const eem_nodes *nodes[2];
    int rules[2];
    eem_point offset; /* from the source's start to the test's */
    eem_point flip;   /* multiplies the x and the y of the source's nodes */
    /* To subtract each element's image in a level plane: their starts' heights above it. */
    bool imaged;
    double heights[2];
} eem_far_pair;

/* Sets the pair's rules, either of which may be EEM_NO_RULE. `seen` holds each element as the other
 * one sees it. */
void eem_choose_rules(const eem_element seen[2], eem_far_pair *pair);

void eem_far_coupling(const eem_far_pair *pair, eem_wanted wanted, eem_coupling *coupling);

#endif
