/* Chooses who takes the next rounds: one window, a team of them, sweeps, or at last a heap.
 *
 * The order of scans varies from run to run, but the final labels cannot. */
#include "fast/paths/stepping.h"

#include "fast/parallel/barrier.h"
#include "fast/paths/heap.h"
#include "fast/paths/parents.h"
#include "fast/paths/schedule.h"
#include "fast/paths/sweep.h"
#include "fast/paths/window.h"
#include "spec/base/team.h"
#include "spec/base/vertex_order.h"

#include <omp.h>
#include <stdlib.h>

enum {
  TEAM_ENDS = THIN_FRONTIER / 4, /* pending vertices at which a team parts */
  ROUND_ALONE = 150,             /* the fixed cost of a round, in arcs scanned */
  ROUND_IN_TEAM = 400,           /* the same for each thread of a team */
  PATIENCE = 24,                 /* scans of the whole graph before the heap takes over */
  SAMPLES = 128,                 /* of the pending vertices, to share them out by */
  DEAL_COST = 8,                 /* for each pending vertex and thread, in arcs */
  SWEEP_SHARE = 16,              /* sweeps start once one vertex in so many is pending, */
  LEAST_SWEPT = 1 << 14,         /* and so many more */
  THIN_SWEEPS = 64,              /* they end after so many rounds with fewer */
  SWEEP_COST = 32,               /* the fixed cost of a sweep is an arc for so many vertices */
};

#define STALL_SECONDS 1e-3
#define SLOWEST_ARC_SECONDS 1e-7

/* What a thread shows the others after a round. */
typedef struct report {
  round_tally tally;
  bool crowded;
} report;

typedef struct worker {
  window work;
  char gap[CACHE_LINE]; /* keeps what others read off the lines that this thread writes */
  report latest[2];     /* by the round's parity, so that one barrier a round is enough */
} worker;

typedef struct search {
  barrier gate;
  char gap[CACHE_LINE];
  schedule plan;
  const path_layout *arcs;
  int64_t *label;
  int32_t *parent; /* NULL unless they are wanted, and still to be found */
  worker *workers;
  int threads; /* for windows */
  int sweepers;
  int64_t sweeps_start; /* at so many pending vertices */
} search;

static void end_round(schedule *plan, const worker *workers, int team) {
  round_tally sum = {.least = LENGTH_INFINITE};
  plan->busiest = 0;
  for (int t = 0; t < team; t++) {
    const round_tally *part = &workers[t].latest[plan->round & 1].tally;
    int64_t handled = part->arcs + part->sorted;
    plan->busiest = handled > plan->busiest ? handled : plan->busiest;
    plan->crowded |= workers[t].latest[plan->round & 1].crowded;
    tally_add(&sum, part);
  }
  plan->idle += team * plan->busiest - sum.arcs - sum.sorted;
  schedule_advance(plan, &sum, team > 1 ? team * ROUND_IN_TEAM : ROUND_ALONE);
}

/* Evenly spaced ones of all the far piles, in ascending order. */
static void sample_pending(const search *all, int32_t sample[SAMPLES]) {
  int64_t count = 0;
  for (int t = 0; t < all->threads; t++) {
    count += all->workers[t].work.far.count;
  }
  const worker *holder = all->workers;
  for (int64_t i = 0, before = 0; i < SAMPLES && count > 0; i++) {
    int64_t place = i * count / SAMPLES;
    for (; place - before >= holder->work.far.count; holder++) {
      before += holder->work.far.count;
    }
    sample[i] = holder->work.far.item[place - before].vertex;
  }
  qsort(sample, SAMPLES, sizeof *sample, compare_vertices);
}

/* Gives each thread as many pending vertices, from a range of numbers, which in most files is a
 * region of the graph. OpenMP may start fewer threads than there are piles. */
static void deal(search *all, int team, int me) {
  window *work = &all->workers[me].work;
  int32_t sample[SAMPLES] = {0};
  if (team > 1) {
    sample_pending(all, sample);
  }
  int32_t first = me > 0 ? sample[me * SAMPLES / team] : 0;
  int32_t end = me + 1 < team ? sample[(me + 1) * SAMPLES / team] : work->arcs->n;
  for (int t = 0; t < all->threads; t++) {
    window_adopt(work, &all->workers[t].work, first, end);
  }
  barrier_wait(&all->gate, team);
  pile emptied = {work->far.item, 0, work->far.capacity};
  work->far = work->near;
  work->near = emptied;
  work->far_least = -LENGTH_LIMIT;
  work->shared = team > 1;
  for (int t = team; me == 0 && t < all->threads; t++) {
    all->workers[t].work.far.count = 0;
  }
}

typedef struct stalls {
  double since;
  double seconds;
  int count;
} stalls;

/* A sleep far longer than the round's work could explain means that a thread lost its core. */
static bool stalls_too_often(stalls *lost, double slept, int64_t busiest) {
  if (slept < STALL_SECONDS + SLOWEST_ARC_SECONDS * (double)busiest) {
    return false;
  }
  lost->seconds += slept;
  return ++lost->count > 1 && lost->seconds > (clock_seconds() - lost->since) / 3;
}

/* A deal shows every pending vertex to every thread and takes two barriers. The vertices that
 * change hands then bring their cache lines along, which costs several times more. */
static bool is_lopsided(const schedule *plan, int team) {
  return plan->idle > (plan->waiting + (int64_t)2 * ROUND_IN_TEAM) * team * DEAL_COST;
}

static bool wants_sweeps(const search *all, const schedule *plan) {
  return plan->waiting >= all->sweeps_start;
}

static void take_rounds(search *all, schedule *plan, int team, int me) {
  worker *self = &all->workers[me];
  stalls lost = {.since = clock_seconds()};
  bool crowded = false;
  deal(all, team, me);
  for (;;) {
    window_run(&self->work, plan->least, plan->width);
    self->latest[plan->round & 1] = (report){self->work.tally, crowded};
    double slept = barrier_wait(&all->gate, team);
    end_round(plan, all->workers, team);
    crowded = stalls_too_often(&lost, slept, plan->busiest);
    if (!goes_on(plan, TEAM_ENDS) || plan->crowded || wants_sweeps(all, plan)) {
      return;
    }
    if (is_lopsided(plan, team)) {
      plan->idle = 0;
      window_settle(&self->work);
      barrier_wait(&all->gate, team);
      deal(all, team, me);
    }
  }
}

static void step_in_team(search *all) {
  const schedule start = all->plan;
#pragma omp parallel num_threads(team_size(all->threads))
  {
    int me = omp_get_thread_num();
    schedule plan = start;
    take_rounds(all, &plan, omp_get_num_threads(), me);
    window_settle(&all->workers[me].work);
    if (me == 0) {
      all->plan = plan;
    }
  }
}

static bool wants_team(const search *all) {
  return all->threads > 1 && all->plan.waiting >= THIN_FRONTIER && !all->plan.crowded;
}

static void step_alone(search *all) {
  schedule *plan = &all->plan;
  worker *self = all->workers;
  deal(all, 1, 0);
  do {
    window_run(&self->work, plan->least, plan->width);
    self->latest[plan->round & 1].tally = self->work.tally;
    end_round(plan, self, 1);
  } while (goes_on(plan, 1) && !wants_team(all) && !wants_sweeps(all, plan));
  window_settle(&self->work);
}

/* A sweep costs some time for the whole graph, so a long thin end goes back to the windows. Sweeps
 * start by scanning all that is reached again, so they get only one spell. */
static void step_in_sweeps(search *all) {
  schedule *plan = &all->plan;
  sweeper *s = sweeper_new(all->arcs, all->label, all->parent, all->sweepers);
  if (s == NULL) {
    plan->failed = true;
    return;
  }
  for (int thin = 0; goes_on(plan, 1) && thin < THIN_SWEEPS; thin += !wants_sweeps(all, plan)) {
    round_tally sum = sweeper_run(s, plan->least + plan->width);
    schedule_advance(plan, &sum, all->arcs->n / SWEEP_COST);
  }
  all->sweeps_start = INT64_MAX;
  all->parent = plan->waiting == 0 ? NULL : all->parent;
  for (int t = 0; t < all->threads; t++) {
    all->workers[t].work.far.count = 0;
    all->workers[t].work.most_far = INT64_MAX;
  }
  for (int32_t v = 0; plan->waiting > 0 && v < all->arcs->n; v++) {
    if (sweeper_has_pending(s, v)) {
      window_seed(&all->workers->work, v);
    }
  }
  sweeper_free(s);
}

/* Dijkstra's algorithm bounds the time on graphs built to defeat any width. */
static bool finish_in_order(search *all) {
  const path_layout *arcs = all->arcs;
  int64_t *label = all->label;
  pool scratch = {0};
  heap queue = heap_new(&scratch, arcs->n);
  bool enough = !scratch.failed;
  for (int t = 0; enough && t < all->threads; t++) {
    window *work = &all->workers[t].work;
    window_settle(work);
    enough = !work->tally.failed;
    for (int64_t i = 0; i < work->far.count; i++) {
      int32_t v = work->far.item[i].vertex;
      heap_lower(&queue, v, label[v]);
    }
  }
  while (queue.size > 0) {
    int32_t u = heap_pop(&queue);
    all->plan.round++;
    for (uint32_t arc = arcs->offset[u]; arc < arcs->offset[u + 1]; arc++) {
      int32_t v = record_head(arcs, arc_record(arcs, arc));
      int64_t offer = capped_label(label[u] + record_weight(arcs, arc_record(arcs, arc)));
      if (offer < label[v]) {
        label[v] = offer;
        heap_lower(&queue, v, offer);
      }
    }
  }
  pool_release(&scratch);
  return enough;
}

static void seed(search *all, const int32_t *seeds, int32_t count) {
  if (seeds == NULL) {
    int64_t n = all->arcs->n;
#pragma omp parallel for num_threads(team_size(all->threads))
    for (int64_t block = 0; block < block_count(n); block++) {
      window_seed_range(&all->workers[omp_get_thread_num()].work, (int32_t)(block * BLOCK_SIZE),
                        (int32_t)block_end(block, n));
    }
  }
  for (int32_t i = 0; seeds != NULL && i < count; i++) {
    window_seed(&all->workers->work, seeds[i]);
  }
  for (int t = 0; t < all->threads; t++) {
    int64_t least = all->workers[t].work.far_least;
    all->plan.least = least < all->plan.least ? least : all->plan.least;
  }
}

/* Between spells of work alone or in a team, all that is pending lies in the far piles. */
static void take_stock(search *all) {
  all->plan.waiting = 0;
  for (int t = 0; t < all->threads; t++) {
    all->plan.waiting += all->workers[t].work.far.count;
    all->plan.failed |= all->workers[t].work.tally.failed;
  }
}

/* On a scattered graph every window writes all over the labels, which doubles the cost of each.
 * A smaller team gains all the same once the arcs are far too many for the cache. */
static int window_team(const path_layout *arcs, int threads) {
  enum { LEAST_SCATTERED_TEAM = 3, UNCACHED_ARCS = 1 << 22 };
  bool cached = arcs->offset[arcs->n] < UNCACHED_ARCS;
  return arcs->scattered && cached && threads < LEAST_SCATTERED_TEAM ? 1 : threads;
}

static void take_spells(search *all) {
  for (take_stock(all); goes_on(&all->plan, 1); take_stock(all)) {
    if (wants_sweeps(all, &all->plan)) {
      step_in_sweeps(all);
    } else if (wants_team(all)) {
      step_in_team(all);
    } else {
      step_alone(all);
    }
  }
}

int64_t stepping_lower(const path_layout *arcs, int64_t *label, int32_t *parent,
                       const int32_t *sources, int32_t source_count, int threads) {
  search all = {.gate = BARRIER_INITIALIZER,
                .plan = {.least = LENGTH_LIMIT,
                         .width = arcs->lightest + 1,
                         .budget = PATIENCE * ((int64_t)arcs->offset[arcs->n] + arcs->n),
                         .round = 1},
                .arcs = arcs,
                .workers = memory_zeroed(threads, sizeof(worker)),
                .threads = window_team(arcs, threads),
                .sweepers = threads,
                .sweeps_start = sources == NULL ? INT64_MAX : LEAST_SWEPT + arcs->n / SWEEP_SHARE};
  if (all.workers == NULL) {
    return 0;
  }
  all.label = label;
  all.parent = parent;
  for (int t = 0; t < all.threads; t++) {
    all.workers[t].work = (window){
        .arcs = arcs, .label = label, .most_far = all.sweeps_start, .far_least = LENGTH_INFINITE};
  }
  seed(&all, sources, source_count);
  take_spells(&all);
  bool enough = !all.plan.failed && (all.plan.waiting == 0 || finish_in_order(&all));
  for (int t = 0; t < all.threads; t++) {
    window_free(&all.workers[t].work);
  }
  memory_free(all.workers);
  barrier_destroy(&all.gate);
  if (enough && all.parent != NULL) {
    parents_below(arcs, label, parent, all.threads);
  }
  return enough ? all.plan.round : 0;
}
