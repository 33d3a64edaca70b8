/* From the files that a request names to each rank's share. */
#include "cli/ranks/job.h"
#include "mpi/read/edges.h"
#include "mpi/read/grid.h"
#include "mpi/read/values.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

static psssp_status read_files(const request *asked, spread_instance *given, amounts *from,
                               amounts *to, notices *said, psssp_error *error) {
  char *const *path = asked->inputs.word;
  if (asked->command->id == COMMAND_EMD) {
    return share_read_grid(&given->own, &given->ids, path[0], path[1], &asked->reading, from, to,
                           error);
  }
  psssp_status status =
      share_read_graph(&given->own, &given->ids, path[0], &asked->reading, said, error);
  if (status == PSSSP_OK && asked->from != NULL) {
    status = directory_read_amounts(&given->ids, asked->from, true, from, error);
  }
  bool masses = asked->to != NULL;
  return status != PSSSP_OK
             ? status
             : directory_read_amounts(&given->ids, masses ? asked->to : asked->demands, masses, to,
                                      error);
}

static void note_change(demand_change change, notices *said) {
  char spread[DECIMAL_TEXT_SIZE];
  decimal_print(spread, change.spread, change.exponent);
  if (change.most > 0) {
    notices_add(said, DEPARTURE_DEMANDS, 0,
                "demands: rounded %" PRId64 " amounts to multiples of 1e%d, and spread an "
                "imbalance of %s over the heavier side",
                change.rounded, change.exponent, spread);
  }
}

psssp_status spread_instance_read(const request *asked, const char *earlier, spread_instance *given,
                                  psssp_error *error) {
  amounts *from = ZEROED(amounts, 1);
  amounts *to = ZEROED(amounts, 1);
  notices said = {.file = asked->inputs.word[0]};
  psssp_status status = read_files(asked, given, from, to, &said, error);
  if (status == PSSSP_OK) {
    given->joined = pieces_find(&given->own);
    status = share_take_demands(&given->own, &given->ids, &given->joined,
                                asked->demands != NULL ? NULL : from, to, asked->normalize,
                                &given->change, error);
  }
  amounts_free(from);
  amounts_free(to);
  given->warm = earlier != NULL;
  if (status == PSSSP_OK && given->warm) {
    status = share_read_pair(&given->own, &given->ids, earlier, error);
  }
  said.file = NULL;
  note_change(given->change, &said);
  given->departures = said.departures;
  return status == PSSSP_OK ? notices_deliver(&said, &asked->reading, error) : status;
}

void spread_instance_free(spread_instance *given) {
  pieces_free(&given->joined);
  share_free(&given->own);
  directory_free(&given->ids);
}
