#include "reference/explicit_routing.h"

#include "reference/routing.h"
#include "spec/model/columns.h"
#include "spec/model/random.h"

#include <math.h>

enum { ROUTING_DRAWS = 8 };

/* Leaves out the rows of weight 0. False if memory ran out. */
/*@ requires routing: Rows(routing) && \valid_read(quanta) && \valid(scratch) && \valid(result);
    ensures matrix: \result ==> Matrix(*result, n) && result->count == quanta->nonzeros; */
static bool multiply_out(const routing_answer *routing, const columns *quanta, int32_t n,
                         pool *scratch, matrix *result) {
  matrix r = {0};
  r.row = pool_array(scratch, quanta->nonzeros, sizeof *r.row);
  r.column = pool_array(scratch, quanta->nonzeros, sizeof *r.column);
  r.entry = pool_array(scratch, quanta->nonzeros, sizeof *r.entry);
  int32_t *number = pool_array(scratch, routing->rows, sizeof *number);
  if (scratch->failed) {
    return false;
  }
  for (int32_t x = 0; x < routing->rows; x++) {
    number[x] = r.rows;
    r.rows += routing->weight[x] > 0;
  }
  for (int32_t v = 0; v < n; v++) {
    for (int64_t i = quanta->offset[v]; i < quanta->offset[v + 1]; i++) {
      int32_t x = quanta->row[i];
      if (routing->weight[x] > 0) {
        r.row[r.count] = number[x];
        r.column[r.count] = v;
        r.entry[r.count++] =
            (double)routing->weight[x] * ldexp((double)quanta->quanta[i], -routing->mass_bits);
      }
    }
  }
  *result = r;
  return true;
}

/*@ requires instance: Instance(g, run) && \valid(scratch) && \valid(result);
    ensures matrix: \result == PSSSP_OK ==> Matrix(*result, g->n); */
static psssp_status draw_matrix(const graph *g, uint64_t seed, pool *scratch, matrix *result,
                                context *run) {
  columns quanta = {0};
  answer *draft = answer_new(PSSSP_KIND_ROUTING, g);
  psssp_status status =
      draft == NULL ? FAIL_NO_MEMORY(run->error) : ref_routing_draw(g, seed, &draft->routing, run);
  if (status == PSSSP_OK) {
    status = columns_expand(&draft->routing, g->n, 1, &quanta, run->error);
  }
  if (status == PSSSP_OK && !multiply_out(&draft->routing, &quanta, g->n, scratch, result)) {
    status = FAIL_NO_MEMORY(run->error);
  }
  columns_free(&quanta);
  psssp_answer_free(draft);
  return status;
}

psssp_status ref_mwu_prepare(const graph *g, network net, pool *scratch, mwu *loop, context *run) {
  mwu p = {.net = net, .weight = g->high};
  p.demand = pool_array(scratch, g->n, sizeof *p.demand);
  p.flow = pool_array(scratch, g->m, sizeof *p.flow);
  p.potential = pool_array(scratch, g->n, sizeof *p.potential);
  p.excess = pool_array(scratch, g->n, sizeof *p.excess);
  for (uint64_t draw = 0; draw < ROUTING_DRAWS; draw++) {
    psssp_status status =
        draw_matrix(g, random_bits(run->options.seed, 0, draw), scratch, &p.routing, run);
    if (status != PSSSP_OK) {
      return status;
    }
    p.image = pool_array(scratch, p.routing.rows, sizeof *p.image);
    if (scratch->failed) {
      return FAIL_NO_MEMORY(run->error);
    }
    p.kappa = ref_mwu_kappa(p, run);
    if (draw == 0 || p.kappa < loop->kappa) {
      *loop = p;
    }
  }
  return PSSSP_OK;
}
