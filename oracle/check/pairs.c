#include "oracle/check/pairs.h"

#include "spec/base/error.h"
#include "spec/base/team.h"

#include <omp.h>

enum { SOURCES_A_THREAD = 32 };

bool pairs_are_sampled(int32_t n, const embedding_answer *embedding) {
  return embedding->sampled && n > ALL_PAIRS_VERTICES;
}

int32_t pairs_source_count(int32_t n, bool sampled) { return sampled ? SAMPLED_SOURCES : n; }

int32_t pairs_source(int32_t n, bool sampled, int32_t index) {
  return sampled ? (int32_t)((int64_t)index * n / SAMPLED_SOURCES) : index;
}

static bool is_sampled(int32_t n, int32_t v) {
  int32_t index = (int32_t)(((int64_t)v * SAMPLED_SOURCES + n - 1) / n);
  return pairs_source(n, true, index) == v;
}

bool pairs_sample_is_blind(const graph *g) {
  bool any_length = false;
  for (int64_t e = 0; e < g->m; e++) {
    if (g->high[e] > 0 && (is_sampled(g->n, g->tail[e]) || is_sampled(g->n, g->head[e]))) {
      return false;
    }
    any_length |= g->high[e] > 0;
  }
  return any_length;
}

psssp_status pairs_visit(const graph *g, bool sampled, int threads, pairs_visitor visit, void *user,
                         psssp_error *error) {
  int32_t count = pairs_source_count(g->n, sampled);
  int useful = sampled ? count : 1 + count / SOURCES_A_THREAD;
  threads = threads < useful ? threads : useful;
  pool arrays = {0};
  search *searches = pool_array(&arrays, threads, sizeof *searches);
  for (int t = 0; t < threads && !arrays.failed; t++) {
    searches[t] = search_new(g->n, &arrays);
  }
  adjacency arcs = {0};
  bool ready = !arrays.failed && adjacency_build(g, &arcs);
  if (ready) {
#pragma omp parallel for num_threads(team_size(threads)) schedule(dynamic) if (threads > 1)
    for (int32_t index = 0; index < count; index++) {
      search state = searches[omp_get_thread_num()];
      int32_t source = pairs_source(g->n, sampled, index);
      search_run(&state, g, &arcs, &source, 1);
      visit(user, index, &state, sampled ? 0 : source);
    }
  }
  adjacency_free(&arcs);
  pool_release(&arrays);
  return ready ? PSSSP_OK : FAIL_NO_MEMORY(error);
}
