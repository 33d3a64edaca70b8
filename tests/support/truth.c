#include "tests/support/truth.h"

#include <gmp.h>
#include <stdlib.h>

/* Every rational of one judgement lives until its end, so expressions can nest. */
typedef struct cell {
  mpq_t value;
  struct cell *earlier;
} cell;

typedef struct court {
  const graph *g;
  const answer *claimed;
  cell *cells;
  const char *falsehood;
} court;

/* NULL is infinite. */
typedef mpq_srcptr number;

static mpq_ptr fresh(court *c) {
  cell *made = malloc(sizeof *made);
  if (made == NULL) {
    abort();
  }
  mpq_init(made->value);
  made->earlier = c->cells;
  c->cells = made;
  return made->value;
}

static void *table(int64_t count, size_t size) {
  void *made = calloc((size_t)count + 1, size);
  if (made == NULL) {
    abort();
  }
  return made;
}

static number combine(court *c, void (*operation)(mpq_ptr, number, number), number a, number b) {
  if (a == NULL || b == NULL) {
    return NULL;
  }
  mpq_ptr result = fresh(c);
  operation(result, a, b);
  return result;
}

static number plus(court *c, number a, number b) { return combine(c, mpq_add, a, b); }

static number times(court *c, number a, number b) { return combine(c, mpq_mul, a, b); }

static bool at_most(number a, number b) { return b == NULL || (a != NULL && mpq_cmp(a, b) <= 0); }

static number apart(court *c, number a, number b) {
  return at_most(a, b) ? combine(c, mpq_sub, b, a) : combine(c, mpq_sub, a, b);
}

static number scaled(court *c, int64_t digits, int32_t exponent) {
  mpq_ptr result = fresh(c);
  mpz_ui_pow_ui(mpq_denref(result), 10, (unsigned long)abs(exponent));
  mpz_set_ui(mpq_numref(result), 1);
  if (exponent > 0) {
    mpq_inv(result, result);
  }
  mpz_mul_si(mpq_numref(result), mpq_numref(result), digits);
  mpq_canonicalize(result);
  return result;
}

static number whole(court *c, int64_t value) { return scaled(c, value, 0); }

static number length_of(court *c, int64_t length) {
  return length == LENGTH_INFINITE ? NULL : scaled(c, length, c->claimed->length_exponent);
}

static number weight_of(court *c, int64_t e) { return scaled(c, c->g->low[e], c->g->exponent); }

static number factor_of(court *c, factor value) {
  return value.digits < 0 ? NULL : scaled(c, value.digits, value.exponent);
}

static void require(court *c, bool holds, const char *falsehood) {
  c->falsehood = c->falsehood == NULL && !holds ? falsehood : c->falsehood;
}

/* Entry u * n + v, on the kept edges or on all. */
static number *all_distances(court *c, const uint8_t *kept) {
  int64_t n = c->g->n;
  number *d = table(n * n, sizeof(number));
  for (int64_t v = 0; v < n; v++) {
    d[v * n + v] = whole(c, 0);
  }
  for (int64_t e = 0; e < c->g->m; e++) {
    if (kept == NULL || kept[e] != 0) {
      d[c->g->tail[e] * n + c->g->head[e]] = weight_of(c, e);
      if (!c->g->directed) {
        d[c->g->head[e] * n + c->g->tail[e]] = weight_of(c, e);
      }
    }
  }
  for (int64_t via = 0; via < n; via++) {
    for (int64_t pair = 0; pair < n * n; pair++) {
      number detour = plus(c, d[pair / n * n + via], d[via * n + pair % n]);
      d[pair] = at_most(d[pair], detour) ? d[pair] : detour;
    }
  }
  return d;
}

/* Infinite unless the parents lead to a source along edges. */
static number parent_path(court *c, int32_t v) {
  const tree_answer *tree = &c->claimed->tree;
  number length = whole(c, 0);
  for (int32_t steps = 0; steps < c->g->n && tree->parent[v] != NO_VERTEX; steps++) {
    int64_t e = graph_find_edge(c->g, tree->parent[v], v);
    if (e < 0) {
      return NULL;
    }
    length = plus(c, length, weight_of(c, e));
    v = tree->parent[v];
  }
  for (int32_t i = 0; i < tree->source_count; i++) {
    if (tree->sources[i] == v) {
      return length;
    }
  }
  return NULL;
}

static void judge_distances(court *c, const number *d) {
  const tree_answer *tree = &c->claimed->tree;
  for (int32_t v = 0; v < c->g->n; v++) {
    number nearest = NULL;
    for (int32_t i = 0; i < tree->source_count; i++) {
      number from_source = d[(int64_t)tree->sources[i] * c->g->n + v];
      nearest = at_most(nearest, from_source) ? nearest : from_source;
    }
    require(c, at_most(length_of(c, tree->potential[v]), nearest), "a potential is too high");
    if (c->claimed->kind == PSSSP_KIND_TREE) {
      number distance = length_of(c, tree->distance[v]);
      number allowed = times(c, plus(c, whole(c, 1), factor_of(c, tree->gap)), nearest);
      require(c, at_most(parent_path(c, v), distance), "a distance has no path");
      require(c, at_most(distance, allowed), "a distance is beyond the gap");
      require(c, distance != NULL || nearest == NULL, "an unreachable vertex has a path");
    }
  }
}

static number cost_of(court *c, const flow_answer *flow) {
  number cost = whole(c, 0);
  for (int64_t e = 0; e < c->g->m; e++) {
    number amount = apart(c, scaled(c, flow->flow[e], flow->mass_exponent), whole(c, 0));
    cost = plus(c, cost, times(c, amount, weight_of(c, e)));
  }
  return cost;
}

static number bound_of(court *c, total bound) {
  mpq_ptr digits = fresh(c);
  mpz_set_si(mpq_numref(digits), bound.high);
  mpz_mul_2exp(mpq_numref(digits), mpq_numref(digits), 64);
  mpz_add_ui(mpq_numref(digits), mpq_numref(digits), bound.low);
  return times(c, digits,
               scaled(c, 1, c->claimed->length_exponent + c->claimed->flow.mass_exponent));
}

static number least_cost(court *c, const demands *b) {
  psssp_options exact = {.size = sizeof exact, .threads = 1};
  context run = context_start(&exact, NULL);
  answer *best = answer_new(PSSSP_KIND_FLOW, c->g);
  psssp_status status = best == NULL ? PSSSP_NO_MEMORY : reference_engine.flow(c->g, b, best, &run);
  if (status != PSSSP_OK && status != PSSSP_INFEASIBLE) {
    abort();
  }
  number cost = status == PSSSP_OK ? cost_of(c, &best->flow) : NULL;
  psssp_answer_free(best);
  return cost;
}

static void judge_flow(court *c, const demands *b) {
  const flow_answer *flow = &c->claimed->flow;
  for (int32_t v = 0; v < c->g->n; v++) {
    number received = whole(c, 0);
    for (int64_t e = 0; e < c->g->m; e++) {
      number sign = whole(c, (c->g->head[e] == v) - (c->g->tail[e] == v));
      received = plus(c, received, times(c, sign, scaled(c, flow->flow[e], flow->mass_exponent)));
    }
    require(c, mpq_equal(received, scaled(c, b->amount[v], b->exponent)), "a demand is unmet");
  }
  for (int64_t e = 0; e < c->g->m; e++) {
    require(c, !c->g->directed || flow->flow[e] >= 0, "flow runs against an arc");
  }
  number optimum = least_cost(c, b);
  number upper = bound_of(c, flow->upper);
  require(c, at_most(cost_of(c, flow), upper), "the flow costs more than the upper bound");
  require(c, at_most(bound_of(c, flow->lower), optimum), "the lower bound is above the optimum");
  require(c, at_most(upper, times(c, plus(c, whole(c, 1), factor_of(c, flow->gap)), optimum)),
          "the cost is beyond the gap");
}

static void judge_spanner(court *c, const number *d) {
  const spanner_answer *spanner = &c->claimed->spanner;
  number *within = all_distances(c, spanner->kept);
  for (int64_t pair = 0; pair < (int64_t)c->g->n * c->g->n; pair++) {
    require(c, at_most(within[pair], times(c, factor_of(c, spanner->stretch), d[pair])),
            "a pair is beyond the stretch");
  }
  free(within);
  int64_t size = 0;
  for (int64_t e = 0; e < c->g->m; e++) {
    size += spanner->kept[e] != 0;
  }
  require(c, size == spanner->size, "the size is wrong");
}

/* Both an embedding and a routing give each vertex a point in l1. */
static void judge_points(court *c, const number *d, const number *points, int64_t width,
                         number expansion, number contraction) {
  int64_t n = c->g->n;
  for (int64_t pair = 0; pair < n * n; pair++) {
    number sum = whole(c, 0);
    for (int64_t i = 0; i < width && d[pair] != NULL; i++) {
      sum = plus(c, sum, apart(c, points[pair / n * width + i], points[pair % n * width + i]));
    }
    require(c, at_most(sum, times(c, expansion, d[pair])), "a pair is too far apart");
    require(c, d[pair] == NULL || at_most(d[pair], times(c, contraction, sum)),
            "a pair is too close");
  }
}

static void judge_embedding(court *c, const number *d) {
  const embedding_answer *embedding = &c->claimed->embedding;
  int64_t count = (int64_t)c->g->n * embedding->dimensions;
  number *points = table(count, sizeof(number));
  for (int64_t i = 0; i < count; i++) {
    points[i] = length_of(c, embedding->coordinate[i]);
  }
  judge_points(c, d, points, embedding->dimensions, factor_of(c, embedding->expansion),
               factor_of(c, embedding->contraction));
  free(points);
}

static void judge_routing(court *c, const number *d) {
  const routing_answer *routing = &c->claimed->routing;
  const int64_t *offset = routing->successor_offset;
  number *points = table((int64_t)c->g->n * routing->rows, sizeof(number));
  int64_t nonzeros = 0;
  for (int64_t v = 0; v < c->g->n; v++) {
    number *column = points + v * routing->rows;
    for (int32_t x = 0; x < routing->rows; x++) {
      column[x] = whole(c, x == v);
    }
    for (int32_t x = 0; x < routing->rows; x++) {
      for (int64_t i = offset[x]; i < offset[x + 1]; i++) {
        number share = combine(c, mpq_div, column[x], whole(c, offset[x + 1] - offset[x]));
        column[routing->successor[i]] = plus(c, column[routing->successor[i]], share);
      }
      column[x] = times(c, column[x], length_of(c, routing->weight[x]));
      nonzeros += !at_most(column[x], whole(c, 0));
    }
  }
  require(c, nonzeros == routing->nonzeros, "the count of nonzeros is wrong");
  judge_points(c, d, points, routing->rows, factor_of(c, routing->kappa), whole(c, 1));
  free(points);
}

const char *claim_falsehood(const graph *g, const demands *b, const answer *claimed) {
  court c = {.g = g, .claimed = claimed};
  number *d = all_distances(&c, NULL);
  if (claimed->kind == PSSSP_KIND_FLOW) {
    judge_flow(&c, b);
  } else if (claimed->kind == PSSSP_KIND_CUT) {
    require(&c, least_cost(&c, b) == NULL, "a flow meets the demands");
  } else if (claimed->kind == PSSSP_KIND_SPANNER) {
    judge_spanner(&c, d);
  } else if (claimed->kind == PSSSP_KIND_EMBEDDING) {
    judge_embedding(&c, d);
  } else if (claimed->kind == PSSSP_KIND_ROUTING) {
    judge_routing(&c, d);
  } else {
    judge_distances(&c, d);
  }
  free(d);
  while (c.cells != NULL) {
    cell *last = c.cells;
    c.cells = last->earlier;
    mpq_clear(last->value);
    free(last);
  }
  return c.falsehood;
}
