/* Integrals between elements that are apart, by a product of Gauss rules. */
#ifndef EEM_BEM_FAR_BLOCK_H
#define EEM_BEM_FAR_BLOCK_H

#include "elements/block.h"

/* An element with the nodes of every rule laid out on it, relative to its start. */
typedef struct {
    const eem_element *element;
    int size;
    double inverse_length, bulge; /* of the chord; how far an arc leaves it */
    double needed[EEM_RULES];     /* the ellipse from which each rule is good enough */
    double x[EEM_ALL_NODES], y[EEM_ALL_NODES];
    double dx[EEM_ALL_NODES], dy[EEM_ALL_NODES]; /* dz/dr; only filled for flux */
} eem_nodes;

/* Errors allowed in the integrals of the lowest and of the highest density. */
typedef struct {
    double lowest, highest;
} eem_precision;

void eem_nodes_build(const eem_rules *rules, const eem_element *element, int size,
                     eem_precision precision, bool for_flux, eem_nodes *nodes);

/* The smallest rule that serves at this ellipse, or EEM_RULES if none does. */
static inline int eem_rule_for(const eem_nodes *nodes, double ellipse)
{
    int rule = 0;
    while (rule < EEM_RULES && !(ellipse >= nodes->needed[rule]))
        rule++;
    return rule;
}

/* The rule that `nodes` needs against `other`. */
int eem_rule_against(const eem_nodes *nodes, const eem_nodes *other);

/* A block's logs or its angles, as far as the two sizes go. */
void eem_far_logs(const eem_nodes *test, int test_rule, const eem_nodes *source, int source_rule,
                  eem_lanes *logs);
void eem_far_angles(const eem_nodes *test, int test_rule, const eem_nodes *source, int source_rule,
                    eem_lanes *angles);

#endif
