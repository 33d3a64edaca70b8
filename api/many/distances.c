/* Each source first tries a region that holds its targets, or all within the limit. Those that
 * would need a large one search the whole graph, on a layout that is prepared once. */
#include "api/many/distances.h"

#include "api/region.h"
#include "api/solve.h"
#include "oracle/check/faults.h"
#include "spec/base/host.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

/* A region costs about three times as much for each vertex as a whole search. Without a limit it
 * seldom holds all the targets, so it is given up sooner. */
enum { VERTICES_PER_MEMBER = 32, VERTICES_PER_MEMBER_WITH_LIMIT = 6 };

typedef struct tabulation {
  graph g; /* a view, which may get a layout of its own */
  const distance_table *table;
  int64_t limit;      /* in the graph's unit */
  uint8_t *is_target; /* by vertex; NULL if all are */
  int32_t distinct_targets;
  int32_t most_members;
  regions around;
  keeping keep;
} tabulation;

static int64_t *row_of(const tabulation *t, int64_t i) {
  return t->table->length + i * t->table->target_count;
}

static int64_t in_graph_unit(const tabulation *t, const answer *tree, int64_t length) {
  return length == LENGTH_INFINITE || tree->length_exponent == t->g.exponent
             ? length
             : (int64_t)decimal_ceiling(decimal_from_integer(length, tree->length_exponent),
                                        t->g.exponent);
}

/* Where weights are intervals, only the lower bound can show that a vertex is past the limit. */
static int64_t entry_of(const tabulation *t, const answer *tree, int32_t v) {
  int64_t length = in_graph_unit(t, tree, tree->tree.distance[v]);
  return length <= t->limit || in_graph_unit(t, tree, tree->tree.potential[v]) <= t->limit
             ? length
             : LENGTH_INFINITE;
}

/* False if the region would be large. */
static bool grow_to_targets(const tabulation *t, region *r) {
  int32_t missing = t->distinct_targets;
  for (int64_t radius = t->limit; region_next_label(r) <= radius;) {
    if (r->size > t->most_members) {
      return false;
    }
    int32_t v = region_take(r);
    if ((t->is_target == NULL || t->is_target[v]) && --missing == 0) {
      radius = r->label[v];
    }
  }
  return true;
}

/* A member that is nearer than the outside has its path within the region. Any other vertex is at
 * least as far as the outside. If that leaves an entry open, the row stays unknown. */
static void read_region(const tabulation *t, const region *r, const answer *tree, int64_t *row) {
  int64_t outside = tree->tree.potential[r->size];
  for (int32_t j = 0; j < t->table->target_count; j++) {
    int32_t v = r->place[table_target(t->table, j)] - 1;
    if (v < 0 ? outside <= t->limit : tree->tree.distance[v] >= outside) {
      return;
    }
  }
  for (int32_t j = 0; j < t->table->target_count; j++) {
    int32_t v = r->place[table_target(t->table, j)] - 1;
    row[j] = v < 0 ? LENGTH_INFINITE : entry_of(t, tree, v);
  }
}

static psssp_status search_region(void *user, worker *self) {
  const tabulation *t = user;
  region *r = &t->around.of_worker[self->number];
  int32_t source = t->table->sources[self->index];
  answer *tree = NULL;
  psssp_status status = PSSSP_OK;
  region_seed(r, source, 0, 0);
  if (grow_to_targets(t, r)) {
    status = !region_contract(r)
                 ? PSSSP_NO_MEMORY
                 : solve_sssp(linked_engine, &r->contracted, &(int32_t){r->place[source] - 1}, 1,
                              &self->options, &tree, NULL);
  }
  if (status == PSSSP_OK && tree != NULL && tree->length_exponent == t->g.exponent) {
    read_region(t, r, tree, row_of(t, self->index));
  }
  psssp_answer_free(tree);
  region_clear(r);
  return PSSSP_OK; /* what went wrong here, the whole search mends or reports */
}

static psssp_status search_whole(void *user, worker *self) {
  const tabulation *t = user;
  int32_t source = t->table->sources[self->index];
  int64_t *row = row_of(t, self->index);
  if (row[0] != LENGTH_UNKNOWN) {
    return PSSSP_OK;
  }
  answer *tree = NULL;
  psssp_status status = psssp_sssp(&t->g, &source, 1, &self->options, &tree, &self->error);
  for (int32_t j = 0; j < t->table->target_count && status == PSSSP_OK; j++) {
    row[j] = entry_of(t, tree, table_target(t->table, j));
  }
  if (status == PSSSP_OK && t->keep.certificates != NULL) {
    status = psssp_answer_write(tree, &t->g, PSSSP_OUTPUT_CERTIFICATE,
                                kept_path_of(&t->keep, "%d.cert", source).text, &self->error);
  }
  psssp_answer_free(tree);
  return worker_blame(self, status, "source %s", vertex_label(&t->g, source).text);
}

static psssp_status run_regions(tabulation *t, context *run) {
  const distance_table *table = t->table;
  t->distinct_targets = table->targets == NULL ? t->g.n : 0;
  t->is_target = table->targets == NULL ? NULL : memory_zeroed(t->g.n, sizeof *t->is_target);
  for (int32_t j = 0; t->is_target != NULL && j < table->target_count; j++) {
    t->distinct_targets += !t->is_target[table->targets[j]];
    t->is_target[table->targets[j]] = 1;
  }
  batch work = {"sources", table->source_count, .solve = search_region, .user = t};
  bool ready = regions_start(&t->around, &t->g, run->threads) && t->distinct_targets > 0;
  psssp_status status = ready ? batch_run(&work, run) : FAIL_NO_MEMORY(run->error);
  if (ready) {
    regions_keep_arcs(&t->around, &t->g);
  }
  regions_free(&t->around);
  memory_free(t->is_target);
  return status;
}

static psssp_status run_whole(tabulation *t, context *run) {
  int32_t left = 0;
  for (int32_t i = 0; i < t->table->source_count; i++) {
    left += row_of(t, i)[0] == LENGTH_UNKNOWN;
  }
  bool own_layout = left > 1 && t->g.prepared == NULL && linked_engine->prepare != NULL;
  psssp_status status = own_layout ? linked_engine->prepare(&t->g, left > 2, run) : PSSSP_OK;
  batch work = {"sources", t->table->source_count, t->g.n + t->g.m, search_whole,
                t,         .keep = t->keep};
  status = status == PSSSP_OK && left > 0 ? batch_run(&work, run) : status;
  if (own_layout && t->g.prepared != NULL) {
    t->g.free_prepared(t->g.prepared);
  }
  return status;
}

static psssp_status validate(const graph *g, const int32_t *vertices, int32_t count,
                             const char *what, psssp_error *error) {
  for (int32_t i = 0; vertices != NULL && i < count; i++) {
    if (vertices[i] < 0 || vertices[i] >= g->n) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "%s %" PRId32 " is not a vertex: the graph has %" PRId32 ", counted from 0", what,
                  vertices[i], g->n);
    }
  }
  return PSSSP_OK;
}

static int64_t limit_in_unit(const graph *g, double limit) {
  decimal written;
  uint64_t units = limit >= 0 && decimal_from_double(limit, &written)
                       ? decimal_floor(written, g->exponent)
                       : UINT64_MAX;
  return units < 2 * LENGTH_LIMIT ? (int64_t)units : 2 * LENGTH_LIMIT;
}

psssp_status distances_fill(const graph *g, const distance_table *table, double limit, keeping keep,
                            const psssp_options *options, psssp_error *error) {
  int64_t entries = (int64_t)table->source_count * table->target_count;
  for (int64_t i = 0; i < entries; i++) {
    table->length[i] = LENGTH_UNKNOWN;
  }
  psssp_status status = isnan(limit) ? FAIL(error, PSSSP_BAD_INPUT, "the limit must be a number")
                                     : options_vet(options, error);
  if (status == PSSSP_OK) {
    status = validate(g, table->sources, table->source_count, "source", error);
  }
  if (status == PSSSP_OK) {
    status = validate(g, table->targets, table->target_count, "target", error);
  }
  if (status != PSSSP_OK || entries == 0) {
    return status;
  }
  context run = context_start(options, error);
  run.options.eps = 0;
  tabulation t = {*g, table, limit_in_unit(g, limit), .keep = keep};
  t.most_members =
      g->n / (limit >= 0 && isfinite(limit) ? VERTICES_PER_MEMBER_WITH_LIMIT : VERTICES_PER_MEMBER);
  if (keep.certificates == NULL && g->space == NULL && (table->targets != NULL || limit >= 0)) {
    status = run_regions(&t, &run);
  }
  return status == PSSSP_OK ? run_whole(&t, &run) : status;
}

psssp_status psssp_distances(const psssp_graph *g, const int32_t *sources, int32_t source_count,
                             const int32_t *targets, int32_t target_count, double limit,
                             const char *certificates, const psssp_options *options,
                             double *distance, psssp_error *error) {
  HOST_GUARD;
  if (g == NULL || sources == NULL || distance == NULL || source_count < 0 || target_count < 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "distances need a graph, sources, and a place for them");
  }
  distance_table table = {sources, source_count, targets, targets == NULL ? g->n : target_count,
                          NULL};
  int64_t entries = (int64_t)source_count * table.target_count;
  table.length = memory_array(entries, sizeof *table.length);
  if (table.length == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_status status =
      distances_fill(g, &table, limit, (keeping){.certificates = certificates}, options, error);
  for (int64_t i = 0; i < entries; i++) {
    int64_t length = table.length[i];
    distance[i] = length == LENGTH_UNKNOWN    ? NAN
                  : length == LENGTH_INFINITE ? INFINITY
                                              : decimal_to_double(length, g->exponent);
  }
  memory_free(table.length);
  return status;
}
