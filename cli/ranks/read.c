/* From the files that a request names to each rank's share. */
#include "cli/common/emd.h"
#include "cli/common/problem.h"
#include "cli/ranks/job.h"
#include "mpi/read/edges.h"
#include "mpi/read/grid.h"
#include "mpi/read/values.h"
#include "mpi/share/components.h"

#include <unistd.h>

static psssp_status read_images(const request *asked, spread_instance *given,
                                amounts *const mass[SIDES], psssp_error *error) {
  if (asked->reading.weight != NULL) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "--weight chooses a column of a table, and images have none");
  }
  psssp_read_options options = asked->reading;
  grid_files files;
  psssp_status status = grid_files_open(asked->inputs.word, asked->mask, &options, &files, error);
  if (status == PSSSP_OK && asked->spacing != NULL) {
    status = emd_parse_spacing(asked->spacing, files.side[SENT].shape.dimensions, options.spacing,
                               error);
  }
  if (status == PSSSP_OK) {
    status = share_read_grid(&given->own, &given->ids, &files, &options, mass, error);
  }
  grid_files_close(&files);
  return status;
}

/* Signed demands are listed as what is received. */
static psssp_status read_graph_and_amounts(const request *asked, spread_instance *given,
                                           amounts *const mass[SIDES], psssp_error *error) {
  psssp_status status =
      share_read_graph(&given->own, &given->ids, asked->inputs.word[0], &asked->reading, error);
  psssp_read_options options = side_options(asked);
  bool masses = asked->demands == NULL;
  const char *path[SIDES] = {asked->from, masses ? asked->to : asked->demands};
  for (int which = masses ? SENT : RECEIVED; which < SIDES && status == PSSSP_OK; which++) {
    notices said = {0};
    status = directory_read_amounts(&given->ids, path[which], masses, &options, mass[which], &said,
                                    error);
    status = status == PSSSP_OK ? notices_deliver(&said, &asked->reading, error) : status;
    given->own.whole.departures |= said.departures;
  }
  return status;
}

psssp_status spread_instance_read(const request *asked, spread_instance *given,
                                  psssp_error *error) {
  amounts *const mass[SIDES] = {ZEROED(amounts, 1), ZEROED(amounts, 1)};
  share *own = &given->own;
  psssp_status status = asked->command->id == COMMAND_EMD
                            ? read_images(asked, given, mass, error)
                            : read_graph_and_amounts(asked, given, mass, error);
  if (status == PSSSP_OK && own->whole.unbalanced && own->whole.m >= EDGE_LIMIT) {
    status =
        FAIL(error, PSSSP_BAD_INPUT, "with a price the graph would have over %d edges", EDGE_LIMIT);
  }
  if (status == PSSSP_OK) {
    share_find_components(own, &given->ids);
    status = share_take_demands(own, &given->ids, asked->demands != NULL ? NULL : mass[SENT],
                                mass[RECEIVED], &asked->reading, &given->b, error);
  }
  amounts_free(mass[SENT]);
  amounts_free(mass[RECEIVED]);
  bool resumes =
      asked->checkpoint != NULL && ranks_join(access(asked->checkpoint, F_OK) == 0, MPI_MAX) != 0;
  const char *earlier = resumes ? asked->checkpoint : asked->warm_start;
  given->warm = earlier != NULL;
  return status == PSSSP_OK && given->warm ? share_read_pair(own, &given->ids, earlier, error)
                                           : status;
}

void spread_instance_free(spread_instance *given) {
  psssp_demands_free(given->b);
  share_free(&given->own);
  directory_free(&given->ids);
}
