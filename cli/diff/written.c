/* The demands are those of a few parcels that each cross one edge, so they balance as written,
 * although no 64-bit unit holds them. psssp may refuse them, but not misjudge them. */
#include "cli/diff/big_optimum.h"
#include "cli/diff/judge.h"
#include "cli/generate/draws.h"
#include "formats/read.h"
#include "spec/base/memory.h"

#include <stdio.h>
#include <stdlib.h>

enum { DECADES = 40, LEAST_EXPONENT = -20, MOST_PARCELS = 12, FIGURE_SIZE = 1024 };

/* In units of 10^LEAST_EXPONENT. Most instances span fewer decades, so that fewer are refused. */
static void draw_needs(const graph *g, draws *random, mpz_t *need) {
  int32_t spread = 1 + draw_below(random, DECADES);
  int32_t least = draw_below(random, DECADES + 1 - spread);
  mpz_t parcel;
  mpz_init(parcel);
  for (int32_t left = 1 + draw_below(random, MOST_PARCELS); left > 0; left--) {
    int32_t e = draw_below(random, (int32_t)g->m);
    mpz_ui_pow_ui(parcel, 10, (unsigned long)least + (unsigned long)draw_below(random, spread));
    mpz_mul_si(parcel, parcel, draw_over_decades(random, 3));
    mpz_sub(need[g->tail[e]], need[g->tail[e]], parcel);
    mpz_add(need[g->head[e]], need[g->head[e]], parcel);
  }
  mpz_clear(parcel);
}

static psssp_status solve_text(const exam *e, const graph *g, mpz_t *need, answer **result) {
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  if (out == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  for (int32_t v = 0; v < g->n; v++) {
    gmp_fprintf(out, "%d %Zde%d\n", v + 1, need[v], LEAST_EXPONENT);
  }
  fclose(out);
  demands *b = NULL;
  psssp_status status = demands_read(g, (input_source){"demands", text, size}, NULL, &b, e->error);
  psssp_options options = exam_options(e);
  options.eps = options.seed % 2 ? 0 : e->asked->eps;
  if (status == PSSSP_OK) {
    status = solve_flow(&fast_engine, g, b, &options, result, e->error);
  }
  psssp_demands_free(b);
  free(text);
  return status;
}

/* Reads the figure as a user would, from its decimal text. False if it is infinite. */
static bool read_figure(const answer *result, psssp_figure figure, mpq_t value) {
  char text[FIGURE_SIZE];
  char digits[FIGURE_SIZE];
  psssp_answer_figure_text(result, figure, text, sizeof text);
  size_t end = strcspn(text, "e");
  long exponent = text[end] == 'e' ? strtol(text + end + 1, NULL, 10) : 0;
  size_t count = 0;
  for (size_t i = 0; i < end; i++) {
    if (text[i] == '.') {
      exponent -= (long)(end - i - 1);
    } else {
      digits[count++] = text[i];
    }
  }
  digits[count] = '\0';
  rational_set(value, (quantity){1, (int32_t)exponent});
  mpq_t whole;
  mpq_init(whole);
  bool finite = mpq_set_str(whole, digits, 10) == 0;
  mpq_mul(value, value, whole);
  mpq_clear(whole);
  return finite;
}

static psssp_status judge_figures(const exam *e, const answer *result, const mpq_t optimum) {
  mpq_t lower;
  mpq_t upper;
  mpq_t error;
  mpq_inits(lower, upper, error, NULL);
  bool finite = read_figure(result, PSSSP_LOWER, lower) &&
                read_figure(result, PSSSP_UPPER, upper) &&
                read_figure(result, PSSSP_DEMAND_ERROR, error);
  mpq_sub(lower, lower, error);
  mpq_add(upper, upper, error);
  psssp_status status = PSSSP_OK;
  if (finite && (mpq_cmp(optimum, lower) < 0 || mpq_cmp(optimum, upper) > 0)) {
    status = FAIL(
        e->error, PSSSP_REJECTED,
        "the bounds and the demand error give %.17g to %.17g, and the optimum as written is %.17g",
        mpq_get_d(lower), mpq_get_d(upper), mpq_get_d(optimum));
  }
  mpq_clears(lower, upper, error, NULL);
  return status;
}

static psssp_status judge_needs(const exam *e, const graph *g, mpz_t *need) {
  answer *result = NULL;
  psssp_status status = solve_text(e, g, need, &result);
  if (status != PSSSP_OK && status != PSSSP_STOPPED) {
    psssp_answer_free(result);
    return status == PSSSP_OUT_OF_RANGE ? PSSSP_OK : exam_solver_status(e, "the solver", status);
  }
  mpq_t optimum;
  mpq_t unit;
  mpq_inits(optimum, unit, NULL);
  rational_set(unit, (quantity){1, LEAST_EXPONENT + g->exponent});
  status = big_optimum(g, need, mpq_numref(optimum)) ? PSSSP_OK : FAIL_NO_MEMORY(e->error);
  mpq_mul(optimum, optimum, unit);
  if (status == PSSSP_OK && result != NULL) {
    status = judge_figures(e, result, optimum);
  }
  mpq_clears(optimum, unit, NULL);
  psssp_answer_free(result);
  return status;
}

psssp_status written_trial(exam *e) {
  graph numbered = *e->given->g;
  numbered.names = NULL;
  numbered.first_id = 1;
  if (numbered.m == 0 || numbered.high != numbered.low) {
    return PSSSP_OK;
  }
  mpz_t *need = memory_array(numbered.n, sizeof *need);
  if (need == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  for (int32_t v = 0; v < numbered.n; v++) {
    mpz_init(need[v]);
  }
  draw_needs(&numbered, &(draws){.seed = e->asked->seed, .stream = STREAM_DEMANDS}, need);
  psssp_status status = judge_needs(e, &numbered, need);
  for (int32_t v = 0; v < numbered.n; v++) {
    mpz_clear(need[v]);
  }
  memory_free(need);
  return status;
}
