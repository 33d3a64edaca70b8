/* The kernel: the code whose "accepted" is a theorem. docs/proofs.md lists what is proved.
 *
 * It does no allocation, I/O or floating point. It trusts only that each array has the length
 * that its struct states; it validates every index and magnitude in them. Scratch arrays come
 * from the caller, need no initial value, and must not overlap the inputs.
 *
 * All lengths of one call are in the same unit, to which the caller brings them by rescale.h. The
 * claims stored in an answer arrive here as separate arguments. */
#ifndef PSSSP_KERNEL_KERNEL_H
#define PSSSP_KERNEL_KERNEL_H

#include "oracle/kernel/cut.h"
#include "oracle/kernel/embedding.h"
#include "oracle/kernel/flow.h"
#include "oracle/kernel/plan.h"
#include "oracle/kernel/potential.h"
#include "oracle/kernel/rescale.h"
#include "oracle/kernel/residue.h"
#include "oracle/kernel/routing.h"
#include "oracle/kernel/shares.h"
#include "oracle/kernel/spanner.h"
#include "oracle/kernel/tree.h"
#include "oracle/kernel/walks.h"

#endif
