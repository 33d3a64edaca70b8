/* The solving commands: read, solve through the public API, write, describe. */
#include "cli/common/files.h"
#include "cli/picture/picture.h"
#include "cli/solve/certify.h"
#include "cli/solve/commands.h"
#include "cli/solve/describe.h"
#include "cli/solve/interrupt.h"

static psssp_status solve(const request *asked, const problem *given, psssp_answer **found,
                          psssp_error *error) {
  psssp_options options = asked->solving;
  options.warm_start = given->warm_start;
  options.should_stop = interrupt_noted;
  switch (asked->command->id) {
  case COMMAND_SSSP:
    return psssp_sssp(given->graph, given->sources, given->source_count, &options, found, error);
  case COMMAND_CERTIFY:
    return certify_files(asked, given, &options, found, error);
  case COMMAND_SPANNER:
    return psssp_spanner(given->graph, asked->k, &options, found, error);
  case COMMAND_EMBED:
    return psssp_embed(given->graph, &options, found, error);
  case COMMAND_ROUTING:
    return psssp_routing(given->graph, &options, found, error);
  default:
    return psssp_flow(given->graph, given->demands, &options, found, error);
  }
}

/* A failed write does not cost the other outputs of a long run. The first failure is returned. */
static psssp_status write_outputs(const request *asked, const problem *given,
                                  const psssp_answer *found, psssp_error *error) {
  const char *paths[] = {[PSSSP_OUTPUT_CERTIFICATE] = asked->certificate,
                         [PSSSP_OUTPUT_RESULT] = asked->result,
                         [PSSSP_OUTPUT_POTENTIAL] = asked->potential,
                         [PSSSP_OUTPUT_PLAN] = asked->plan};
  bool cut = psssp_answer_kind(found) == PSSSP_KIND_CUT; /* which has no flow or potential */
  psssp_status first = PSSSP_OK;
  for (size_t output = 0; output < sizeof paths / sizeof *paths; output++) {
    if (paths[output] && (!cut || output <= PSSSP_OUTPUT_RESULT)) {
      psssp_status status = psssp_answer_write(found, given->graph, (psssp_output)output,
                                               paths[output], first == PSSSP_OK ? error : NULL);
      first = first == PSSSP_OK ? status : first;
    }
  }
  if (asked->picture && !cut) {
    psssp_status status =
        picture_write(given, found, asked->picture, first == PSSSP_OK ? error : NULL);
    first = first == PSSSP_OK ? status : first;
  }
  return first;
}

psssp_status command_solve(const request *asked, report *said, psssp_error *error) {
  if (!files_may_block(asked)) {
    interrupt_catch();
  }
  problem given = {0};
  psssp_answer *found = NULL;
  psssp_status status = picture_vet(asked, error);
  if (status == PSSSP_OK) {
    status = problem_read(asked, &given, error);
  }
  if (status == PSSSP_OK) {
    interrupt_catch();
    describe_problem(said, &given);
    status = solve(asked, &given, &found, error);
    progress_erase(&said->progress);
  }
  if (found) {
    psssp_status written = write_outputs(asked, &given, found, error);
    status = written == PSSSP_OK ? status : written;
    describe_answer(said, &given, found);
  }
  psssp_answer_free(found);
  problem_free(&given);
  return status;
}
