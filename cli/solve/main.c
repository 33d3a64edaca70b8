/* psssp and psssp-ref. The two differ only in the engine that is linked behind the public API. */
#include "cli/common/files.h"
#include "cli/solve/commands.h"
#include "cli/solve/many.h"
#include "spec/base/huge_heap.h"

#include <errno.h>
#include <signal.h>

static psssp_status run_command(const request *asked, report *said, psssp_error *error) {
  psssp_status status = files_vet(asked, error);
  if (status != PSSSP_OK) {
    return status;
  }
  switch (asked->command->id) {
  case COMMAND_INFO:
    return command_info(asked, said, error);
  case COMMAND_GEN:
    return command_generate(asked, said, error);
  case COMMAND_PAIRWISE:
    return command_pairwise(asked, said, error);
  case COMMAND_CURVATURE:
    return command_curvature(asked, said, error);
  case COMMAND_DISTANCES:
    return command_distances(asked, said, error);
  default:
    return command_solve(asked, said, error);
  }
}

static void print_about(const request *asked) {
  if (!asked->help) {
    printf("%s %s\n", program_invocation_short_name, psssp_version());
    return;
  }
  request_print_help(asked, stdout);
  if (asked->command && asked->command->id == COMMAND_GEN) {
    generate_print_choices(stdout);
  }
}

int main(int argc, char **argv) {
  huge_heap_start();

  /* A closed pipe and a file past `ulimit -f` are then failed writes like any other. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);

  request asked;
  psssp_error error = {0};
  psssp_status status = request_parse(&asked, argc, argv, &error);
  report said = report_start(&asked);
  if (status == PSSSP_OK && (asked.help || asked.version)) {
    asked.json = false;
    print_about(&asked);
  } else if (status == PSSSP_OK) {
    report_listen(&said, &asked.reading, &asked.solving);
    status = run_command(&asked, &said, &error);
  }
  return report_finish(&said, status, &error);
}
