/* psssp-mpi: flow and emd on one instance that is spread over the ranks of an MPI job.
 * Every rank reads the same command line. Only the first speaks, and gives the exit code. */
#include "cli/common/files.h"
#include "cli/ranks/job.h"
#include "spec/base/huge_heap.h"

#include <signal.h>
#include <string.h>

/* Takes this program's one flag of its own out of the words. */
static const char *take_checkpoint(int *argc, char **argv) {
  static const char name[] = "--checkpoint";
  for (int i = 1; i < *argc && strcmp(argv[i], "--") != 0; i++) {
    bool joined = strncmp(argv[i], name, strlen(name)) == 0 && argv[i][strlen(name)] == '=';
    if (joined || (strcmp(argv[i], name) == 0 && i + 1 < *argc)) {
      const char *path = joined ? argv[i] + sizeof name : argv[i + 1];
      int taken = joined ? 1 : 2;
      *argc -= taken;
      memmove(argv + i, argv + i + taken, (size_t)(*argc - i + 1) * sizeof *argv);
      return path;
    }
  }
  return NULL;
}

static psssp_status refuse_what_needs_psssp(const request *asked, psssp_error *error) {
  const char *ordinary = "psssp has it";
  const char *drawn =
      "write a --cert here, and give psssp the same input with --warm-start CERT --picture FILE";
  const struct {
    bool given;
    const char *name;
    const char *way;
  } beyond[] = {
      {(asked->command->id & (COMMAND_FLOW | COMMAND_EMD)) == 0, asked->command->name, ordinary},
      {asked->solving.eps == 0, "--eps 0", ordinary},
      {asked->directed, "--directed", ordinary},
      {asked->method != PSSSP_METHOD_AUTO, "--method paper", ordinary},
      {asked->solving.booster == PSSSP_BOOSTER_MWU, "--booster mwu", ordinary},
      {asked->metric != 0 || asked->points, "the Euclidean metric", ordinary},
      {asked->picture != NULL, "--picture", drawn}};
  for (size_t i = 0; i < sizeof beyond / sizeof *beyond; i++) {
    if (beyond[i].given) {
      return FAIL(error, PSSSP_BAD_INPUT, "%s is not available on many ranks; %s", beyond[i].name,
                  beyond[i].way);
    }
  }
  return PSSSP_OK;
}

static psssp_status vet(const request *asked, psssp_error *error) {
  if (refuse_what_needs_psssp(asked, error) != PSSSP_OK) {
    return PSSSP_BAD_INPUT;
  }
  if (asked->command->id == COMMAND_FLOW && asked->demands == NULL && asked->from == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "flow needs --demands, or --from and --to");
  }
  return ranks_agree(rank_number() == 0 ? files_vet(asked, error) : PSSSP_OK, error);
}

static void print_about(const request *asked) {
  if (!asked->help) {
    printf("psssp-mpi %s\n", psssp_version());
  } else if (asked->command != NULL) {
    request_print_help(asked, stdout);
    puts("  --checkpoint FILE\n      save the best bounds there on the way; start from it if it "
         "exists");
  } else {
    puts("Usage: mpiexec -n P psssp-mpi flow GRAPH --demands FILE [FLAGS]\n"
         "  or:  mpiexec -n P psssp-mpi emd A.npy B.npy [FLAGS]\n\n"
         "Certified transshipment on one instance that is too large for one machine.\n"
         "\"psssp-mpi COMMAND --help\" lists the flags. Outputs and exit codes are psssp's.");
  }
}

int main(int argc, char **argv) {
  huge_heap_start();
  require_petsc(PetscOptionsSetValue(NULL, "-no_signal_handler", "true"));
  require_petsc(PetscInitializeNoArguments());
  (void)signal(SIGPIPE, SIG_IGN);
  (void)signal(SIGXFSZ, SIG_IGN);
  bool speaks = rank_number() == 0;

  request asked;
  psssp_error error = {0};
  const char *checkpoint = take_checkpoint(&argc, argv);
  psssp_status status = request_parse(&asked, argc, argv, &error);
  asked.checkpoint = checkpoint;
  bool about = status == PSSSP_OK && (asked.help || asked.version);
  asked.json &= speaks && !about;
  asked.quiet |= !speaks;
  asked.reading.threads = asked.solving.threads = 1;
  report said = report_start(&asked);
  if (about && speaks) {
    print_about(&asked);
  } else if (!about && status == PSSSP_OK) {
    report_listen(&said, &asked.reading, &asked.solving);
    status = vet(&asked, &error);
    status = status == PSSSP_OK ? command_on_ranks(&asked, &said, &error) : status;
  }
  int code = report_finish(&said, speaks ? status : PSSSP_OK, &error);
  require_petsc(PetscFinalize());
  return code;
}
