/* An answer's figures, as exact text and as doubles. */
#include "oracle/check/pairs.h"
#include "spec/base/host.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>
#include <stdio.h>

typedef enum presence { ABSENT, FINITE, UNBOUNDED } presence;

typedef struct exact {
  presence state;
  int128 digits;
  int32_t exponent;
} exact;

static const exact absent = {ABSENT, 0, 0};

static exact of_count(int64_t count) { return (exact){FINITE, count, 0}; }

static exact of_seconds(double seconds) { return (exact){FINITE, llround(seconds * 1e9), -9}; }

static exact of_product(factor a, factor b) {
  return (exact){a.digits < 0 || b.digits < 0 ? UNBOUNDED : FINITE, (int128)a.digits * b.digits,
                 a.exponent + b.exponent};
}

static exact of_factor(factor value) { return of_product(value, (factor){1, 0}); }

static exact tree_figure(const answer *result, psssp_figure figure) {
  if (figure == PSSSP_REACHED) {
    int64_t reached = 0;
    for (int32_t v = 0; v < result->n; v++) {
      reached += result->tree.distance[v] != LENGTH_INFINITE;
    }
    return of_count(reached);
  }
  return figure == PSSSP_GAP ? of_factor(result->tree.gap) : absent;
}

static exact flow_figure(const answer *result, psssp_figure figure) {
  const flow_answer *flow = &result->flow;
  if (figure == PSSSP_LOWER || figure == PSSSP_UPPER) {
    return (exact){FINITE, total_value(figure == PSSSP_LOWER ? flow->lower : flow->upper),
                   result->length_exponent + flow->mass_exponent};
  }
  if (figure == PSSSP_DEMAND_ERROR && flow->has_demand_error) {
    return of_factor(flow->demand_error);
  }
  return figure == PSSSP_GAP          ? of_factor(flow->gap)
         : figure == PSSSP_ITERATIONS ? of_count(result->iterations)
                                      : absent;
}

static exact embedding_figure(const answer *result, psssp_figure figure) {
  const embedding_answer *embedding = &result->embedding;
  return figure == PSSSP_DIMENSIONS   ? of_count(embedding->dimensions)
         : figure == PSSSP_DISTORTION ? of_product(embedding->expansion, embedding->contraction)
         : figure == PSSSP_CONTRACTION_SAMPLED ? of_count(pairs_are_sampled(result->n, embedding))
                                               : absent;
}

static exact figure_of(const answer *result, psssp_figure figure) {
  if (result == NULL) {
    return absent;
  }
  if (figure == PSSSP_SOLVE_SECONDS || figure == PSSSP_CHECK_SECONDS) {
    return of_seconds(figure == PSSSP_SOLVE_SECONDS ? result->solve_seconds
                                                    : result->check_seconds);
  }
  decimal moved;
  if (figure == PSSSP_ROUNDING && result->adopted &&
      decimal_from_double(result->rounding, &moved)) {
    return (exact){FINITE, moved.digits, moved.exponent};
  }
  switch (result->kind) {
  case PSSSP_KIND_TREE:
    return tree_figure(result, figure);
  case PSSSP_KIND_FLOW:
  case PSSSP_KIND_PLAN:
    return flow_figure(result, figure);
  case PSSSP_KIND_SPANNER:
    return figure == PSSSP_SPANNER_EDGES ? of_count(result->spanner.size)
           : figure == PSSSP_STRETCH     ? of_factor(result->spanner.stretch)
                                         : absent;
  case PSSSP_KIND_EMBEDDING:
    return embedding_figure(result, figure);
  case PSSSP_KIND_ROUTING:
    return figure == PSSSP_KAPPA      ? of_factor(result->routing.kappa)
           : figure == PSSSP_NONZEROS ? of_count(result->routing.nonzeros)
           : figure == PSSSP_ROWS     ? of_count(result->routing.rows)
                                      : absent;
  default:
    return absent;
  }
}

/* A measured factor was rounded up to 12 digits, so the nearest double prints as that decimal,
 * and compares with eps as the decimal does. */
double psssp_answer_figure(const psssp_answer *result, psssp_figure figure) {
  HOST_GUARD;
  exact value = figure_of(result, figure);
  if (value.state != FINITE) {
    return value.state == ABSENT ? NAN : INFINITY;
  }
  if (figure == PSSSP_LOWER || figure == PSSSP_UPPER || figure == PSSSP_DEMAND_ERROR) {
    return decimal_to_double_toward(value.digits, value.exponent, figure != PSSSP_LOWER);
  }
  return decimal_to_double(value.digits, value.exponent);
}

size_t psssp_answer_figure_text(const psssp_answer *result, psssp_figure figure, char *buffer,
                                size_t size) {
  HOST_GUARD;
  exact value = figure_of(result, figure);
  char text[DECIMAL_TEXT_SIZE] = "";
  if (value.state == FINITE) {
    decimal_print(text, value.digits, value.exponent);
  }
  return (size_t)snprintf(buffer, size, "%s", value.state == UNBOUNDED ? "inf" : text);
}
