/* Why the proved road refuses a file or rejects a certificate, and where. */
#ifndef PSSSP_ORACLE_PROVED_FAULT_H
#define PSSSP_ORACLE_PROVED_FAULT_H

#include "oracle/kernel/verdict.h"

typedef enum fault_cause {
  NO_FAULT = 0,

  /* In the instance. */
  FAULT_NO_HEADING,
  FAULT_SIZES,
  FAULT_UNKNOWN_LINE,
  FAULT_LONE_RETURN,
  FAULT_SP_ARC,
  FAULT_MIN_ARC,
  FAULT_VERTEX,
  FAULT_WEIGHT,
  FAULT_LOWER_BOUND,
  FAULT_CAPACITY,
  FAULT_MORE_ARCS,
  FAULT_FEWER_ARCS,
  FAULT_SUPPLY_LINE,
  FAULT_DEMAND_LINE,
  FAULT_AMOUNT,
  FAULT_REPEATED_VERTEX,

  /* In the request. */
  FAULT_EPS,
  FAULT_SOURCE_LIST,
  FAULT_NO_DEMANDS,
  FAULT_OWN_DEMANDS,

  /* In the certificate. These reject it. */
  FAULT_VERSION,
  FAULT_MALFORMED,
  FAULT_OTHER_KIND,
  FAULT_VERTEX_COUNT,
  FAULT_UNIT,
  FAULT_SETTING,
  FAULT_UNDIRECTED,
  FAULT_TREE_WITH_DEMANDS,
  FAULT_NOT_A_TREE,
  FAULT_CUT_WITH_EPS,
  FAULT_OTHER_SOURCES,
  FAULT_NO_SUCH_ARC,
  FAULT_OVER_CAPACITY,
  FAULT_KERNEL
} fault_cause;

typedef enum fault_place { NOWHERE, IN_GRAPH, IN_DEMANDS, IN_CERTIFICATE, AT_ARC } fault_place;

typedef struct fault {
  fault_cause cause;
  fault_place place;
  int64_t at;           /* a byte of that document, or an arc counted from 0 */
  kernel_reason reason; /* with FAULT_KERNEL, and then `at` is the kernel's */
} fault;

/*@ predicate Passed(fault found) = found.cause == NO_FAULT; */

#define FAULT(cause, place, at) ((fault){cause, place, at, KERNEL_ACCEPTED})
#define PASSED FAULT(NO_FAULT, NOWHERE, 0)

#endif
