#include "oracle/check/reasons.h"

#include <stdbool.h>
#include <stddef.h>

static const reason_words words[] = {
    [KERNEL_BAD_SIZE] = {WHOLE, "a count, the dimensions or the mass bits are out of range"},
    [KERNEL_LOWER_CLAIM] = {WHOLE, "the potential is worth less than the claimed lower bound"},
    [KERNEL_UPPER_CLAIM] = {WHOLE, "the flow costs more than the claimed upper bound"},
    [KERNEL_FLOW_GAP] = {WHOLE, "the bounds are farther apart than the gap allows"},
    [KERNEL_SPANNER_SIZE] = {WHOLE, "the number of kept edges is not the claimed size"},
    [KERNEL_DIRECTED] = {WHOLE, "this kind of certificate speaks only of undirected graphs"},
    [KERNEL_CUT_DEMAND] = {WHOLE, "the vertices of the cut do not demand more than they supply"},
    [KERNEL_BAD_SOURCE] = {SOURCE, "it is not a vertex, or is listed twice"},
    [KERNEL_POTENTIAL_RANGE] = {VERTEX, "its potential is beyond 2^60 units"},
    [KERNEL_SOURCE_POTENTIAL] = {VERTEX, "it is a source, but its potential is not 0"},
    [KERNEL_SOURCE_NOT_ROOT] = {VERTEX, "it is a source, but has a parent or a distance"},
    [KERNEL_DISTANCE_RANGE] = {VERTEX, "its distance is negative or beyond 2^60 units"},
    [KERNEL_UNREACHED_PARENT] = {VERTEX, "it is called unreachable, but has a parent"},
    [KERNEL_NO_PARENT_EDGE] = {VERTEX, "it is not a source, and no edge joins it to a parent"},
    [KERNEL_PARENT_DISTANCE] = {VERTEX, "its distance is below its parent's plus their edge"},
    [KERNEL_PARENT_DEPTH] = {VERTEX, "it is not deeper than its parent, as on a cycle of parents"},
    [KERNEL_REACH_MISMATCH] = {VERTEX, "only one of its distance and its potential is infinite"},
    [KERNEL_TREE_GAP] = {VERTEX, "its distance is farther above its potential than the gap allows"},
    [KERNEL_DEMAND_RANGE] = {VERTEX, "its demand is beyond 2^61 units"},
    [KERNEL_DEMAND_UNMET] = {VERTEX, "the flow does not meet its demand"},
    [KERNEL_WORTH_OVERFLOW] = {VERTEX, "the sum of demand times potential leaves 127 bits here"},
    [KERNEL_COORDINATE_RANGE] = {VERTEX, "a coordinate is beyond 2^60 units"},
    [KERNEL_CONTRACTION] = {VERTEX, "it lies closer than the claimed contraction allows"},
    [KERNEL_BAD_COLUMN] = {VERTEX, "its column is out of range or out of order"},
    [KERNEL_NOT_CONSERVED] = {VERTEX, "its column is not what the rows pass on"},
    [KERNEL_STEEP_SENDER] = {VERTEX, "the potential rises to a receiver by more than the distance"},
    [KERNEL_PRICE] = {VERTEX, "its potential is more than the price from the last vertex's"},
    [KERNEL_BAD_EDGE] = {EDGE, "its weight is out of range"},
    [KERNEL_INFEASIBLE] = {EDGE, "the potential changes by more than its weight"},
    [KERNEL_REACH_CROSSED] = {EDGE, "it joins a reached vertex to one called unreachable"},
    [KERNEL_FLOW_RANGE] = {EDGE, "its flow is beyond 2^61 units"},
    [KERNEL_INFINITE_EDGE] = {EDGE, "it carries flow, but is too heavy for the length unit"},
    [KERNEL_EDGE_OVERFLOW] = {EDGE, "a running sum leaves its range here"},
    [KERNEL_AGAINST_ARC] = {EDGE, "its flow runs against its direction"},
    [KERNEL_CUT_ENTERED] = {EDGE, "it enters the cut"},
    [KERNEL_BAD_KEPT] = {EDGE, "it is neither kept nor dropped"},
    [KERNEL_BAD_DETOUR] = {EDGE, "it must be either kept or given a walk between its ends"},
    [KERNEL_STRETCH] = {EDGE, "it is stretched by more than is claimed"},
    [KERNEL_EXPANSION] = {EDGE, "its ends lie farther apart than the claimed expansion allows"},
    [KERNEL_SINKS_DIFFER] = {EDGE, "its ends leave different masses in a sink"},
    [KERNEL_KAPPA] = {EDGE, "routing one end to the other costs more than kappa allows"},
    [KERNEL_INDIRECT_PARCEL] = {EDGE, "it does not go from a sender to a receiver"},
    [KERNEL_SHORT_PARCEL] = {EDGE, "its length is out of range"},
    [KERNEL_STEEP_STEP] = {STEP, "the potential changes along it by more than its weight"},
    [KERNEL_BAD_CONE] = {CONE, "its steps or its halves are wrong, or a step outweighs its slope"},
    [KERNEL_BAD_WALK] = {WALK, "its edge or its parts do not exist, or do not join its ends"},
    [KERNEL_WALK_EDGE] = {WALK, "its edge is not kept, or is too heavy for the length unit"},
    [KERNEL_WALK_TOO_LONG] = {WALK, "its length is beyond 63 bits"},
    [KERNEL_BAD_ROW] = {ROW, "its representative or its weight is out of range"},
    [KERNEL_BAD_SUCCESSOR] = {ROW, "a successor is not a later row"},
    [KERNEL_SUCCESSOR_WALK] = {ROW, "a walk does not join its representative to a successor's"},
    [KERNEL_ROW_WEIGHT] = {ROW, "its weight is below the mean length of its walks"},
};

reason_words kernel_reason_words(kernel_reason reason) {
  bool known = reason < sizeof words / sizeof *words && words[reason].text != NULL;
  return known ? words[reason] : (reason_words){WHOLE, "the kernel refused it"};
}
