/* psssp pairwise: reads the distributions, lists their pairs, and saves the table as it grows. */
#include "api/many/pairwise.h"
#include "cli/common/emd.h"
#include "cli/solve/describe.h"
#include "cli/solve/many.h"
#include "cli/solve/resume.h"
#include "formats/vertex/distributions.h"
#include "spec/base/memory.h"

typedef struct pair_run {
  const request *asked;
  graph *g;
  distributions *set;
  estimate_table values;
  pool arrays;
} pair_run;

/* An image goes by its file's name, and by its position too if that name is taken. */
static psssp_status name_images(const operands *files, distributions *set, psssp_error *error) {
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < files->count && status == PSSSP_OK; i++) {
    status = distributions_name(set, span_of(files->word[i]), error);
    if (status == PSSSP_BAD_INPUT) {
      char name[PSSSP_MESSAGE_SIZE];
      (void)snprintf(name, sizeof name, "%.900s (%d)", files->word[i], i);
      status = distributions_name(set, span_of(name), error);
    }
  }
  return status;
}

static psssp_status read_images(pair_run *run, psssp_error *error) {
  const request *asked = run->asked;
  const operands *files = &asked->inputs;
  psssp_image **images = pool_zeroed(&run->arrays, files->count, sizeof(psssp_image *));
  if (!images) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < files->count && status == PSSSP_OK; i++) {
    status = psssp_image_read(files->word[i], &asked->reading, &images[i], error);
  }
  psssp_read_options options;
  psssp_image *mask = NULL;
  status = status == PSSSP_OK ? emd_options(asked, images[0], &options, &mask, error) : status;
  if (status == PSSSP_OK) {
    status = psssp_distributions_of_images(files->count, (const psssp_image *const *)images,
                                           &options, &run->g, &run->set, error);
  }
  psssp_image_free(mask);
  for (int i = 0; i < files->count; i++) {
    psssp_image_free(images[i]);
  }
  return status == PSSSP_OK ? name_images(files, run->set, error) : status;
}

static psssp_status read_masses(pair_run *run, psssp_error *error) {
  const request *asked = run->asked;
  psssp_read_options options = side_options(asked);
  psssp_status status = psssp_graph_read(asked->inputs.word[0], &asked->reading, &run->g, error);
  return status != PSSSP_OK ? status
                            : distributions_read(run->g, (input_source){.path = asked->masses},
                                                 &options, &run->set, error);
}

/* On a directed graph the two orders of a pair differ. */
static psssp_status list_pairs(pair_run *run, psssp_error *error) {
  const char *against = run->asked->against;
  int32_t k = distributions_count(run->set);
  int32_t only = against ? vertex_find(run->set->roster, span_of(against)) : 0;
  if (only < 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "--against: no distribution is called \"%s\"", against);
  }
  bool ordered = against || run->g->directed;
  int64_t most = against ? k : (int64_t)k * (k - 1) / (ordered ? 1 : 2);
  int32_t *first = pool_array(&run->arrays, most, sizeof *first);
  int32_t *second = pool_array(&run->arrays, most, sizeof *second);
  run->values = (estimate_table){
      run->set->roster, "a,b", 0, first, second, pool_zeroed(&run->arrays, most, sizeof(estimate))};
  if (run->arrays.failed) {
    return FAIL_NO_MEMORY(error);
  }
  for (int32_t a = only; a < (against ? only + 1 : k); a++) {
    for (int32_t b = ordered ? 0 : a; b < k; b++) {
      if (a != b) {
        first[run->values.count] = a;
        second[run->values.count++] = b;
      }
    }
  }
  return PSSSP_OK;
}

static psssp_status save(void *user, psssp_error *error) {
  const saved_table *output = user;
  psssp_status status = estimates_write(output->values, output->path, error);
  if (status == PSSSP_OK) {
    resume_stamp(output);
  }
  return status;
}

static psssp_status solve(pair_run *run, report *said, psssp_error *error) {
  const request *asked = run->asked;
  const estimate_table *values = &run->values;
  psssp_options options;
  psssp_status status = many_begin(asked, &options, error);
  saved_table output = {asked->result, run->g, run->set, values, .options = &options};
  bool saving = resume_can_save(output.path);
  status = status == PSSSP_OK && saving ? resume_take_stamp(&output, error) : status;
  status = status == PSSSP_OK && asked->resume ? resume_read(&output, error) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  int64_t kept = 0;
  for (int64_t i = 0; i < values->count; i++) {
    kept += values->value[i].known;
  }
  pair_table pairs = {values->count, values->first, values->second, values->value};
  keeping keep = {asked->certificates, saving ? save : NULL, &output};
  double started = clock_seconds();
  status = pairwise_fill(run->g, run->set, &pairs, keep, &options, error);
  report_real(said, "solve_seconds", clock_seconds() - started);
  status = many_finish(asked, said, values, kept, status, error);
  if (saving && (status == PSSSP_OK || status == PSSSP_STOPPED)) {
    resume_stamp(&output);
  }
  return status;
}

psssp_status command_pairwise(const request *asked, report *said, psssp_error *error) {
  double started = clock_seconds();
  pair_run run = {.asked = asked};
  psssp_status status = asked->emd ? read_images(&run, error) : read_masses(&run, error);
  status = status == PSSSP_OK ? list_pairs(&run, error) : status;
  if (status == PSSSP_OK) {
    describe_instance(said, run.g, run.g->departures | run.set->departures);
    report_integer(said, "distributions", distributions_count(run.set));
    report_integer(said, "pairs", run.values.count);
    report_real(said, "read_seconds", clock_seconds() - started);
    status = solve(&run, said, error);
  }
  pool_release(&run.arrays);
  psssp_distributions_free(run.set);
  psssp_graph_free(run.g);
  return status;
}
