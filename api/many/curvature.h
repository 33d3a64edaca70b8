/* Ollivier-Ricci curvature: 1 - W(m_u, m_v) / d(u, v) for each edge, where m_u keeps alpha at u and
 * shares the rest equally among its neighbours. W and d are flows, each on a region of its own. */
#ifndef PSSSP_API_MANY_CURVATURE_H
#define PSSSP_API_MANY_CURVATURE_H

#include "api/many/batch.h"
#include "spec/graph/graph.h"

/* curvature is by edge, and starts unknown. It stays so between ends that are 0 apart. */
psssp_status curvature_fill(const graph *g, double alpha, estimate *curvature, keeping keep,
                            const psssp_options *options, psssp_error *error);

#endif
