/* From the words of a command line to a request whose parts fit together. */
#include "cli/common/request.h"

#include "cli/common/flags.h"
#include "spec/base/error.h"

#include <errno.h>
#include <string.h>

static const command commands[] = {
    {COMMAND_SSSP, 1, "sssp", "GRAPH --source V[,V...]",
     "shortest-path tree, distances and potential"},
    {COMMAND_FLOW, 1, "flow", "GRAPH [--demands FILE | --from FILE --to FILE]",
     "minimum transshipment: flow and potential"},
    {COMMAND_EMD, 2, "emd", "IMAGE IMAGE",
     "earth mover's distance between images, volumes or points"},
    {COMMAND_PAIRWISE, 1, "pairwise", "(GRAPH --masses TABLE | --emd IMAGE...)",
     "the distance between every pair of distributions"},
    {COMMAND_CURVATURE, 1, "curvature", "GRAPH", "Ollivier-Ricci curvature of each edge"},
    {COMMAND_DISTANCES, 1, "distances", "GRAPH --sources FILE",
     "a table of distances from many sources"},
    {COMMAND_SPANNER, 1, "spanner", "GRAPH -k K", "ultra-sparse spanner, with its stretch"},
    {COMMAND_EMBED, 1, "embed", "GRAPH", "l1-embedding, with its distortion"},
    {COMMAND_ROUTING, 1, "routing", "GRAPH", "l1-oblivious routing matrix, with its kappa"},
    {COMMAND_CERTIFY, 1, "certify",
     "GRAPH (--source V --distances FILE | --demands FILE --flows FILE)",
     "a certificate for another solver's answer, or where it is wrong"},
    {COMMAND_INFO, 1, "info", "GRAPH", "how a file was understood"},
    {COMMAND_GEN, 1, "gen", "FAMILY", "a seeded graph, and demands for it"},
    {0}};

static const command *find_command(const char *name) {
  for (const command *known = commands; known->name; known++) {
    if (strcmp(known->name, name) == 0) {
      return known;
    }
  }
  return NULL;
}

static bool has_what_it_needs(const request *asked) {
  bool of_flows = asked->flows || asked->potentials || asked->demands || asked->from;
  switch (asked->command->id) {
  case COMMAND_SSSP:
    return asked->sources;
  case COMMAND_SPANNER:
    return asked->k > 0;
  case COMMAND_CERTIFY:
    return of_flows ? asked->flows && !asked->sources && !asked->distances
                    : asked->sources && asked->distances;
  case COMMAND_PAIRWISE:
    return asked->emd ? asked->inputs.count >= 2 && !asked->masses : asked->masses != NULL;
  case COMMAND_DISTANCES:
    return asked->source_file;
  default:
    return true;
  }
}

static psssp_status require_parts(const request *asked, psssp_error *error) {
  const command *named = asked->command;
  if (asked->inputs.count > named->operand_count && !asked->emd) {
    return FAIL(error, PSSSP_BAD_INPUT, "unexpected argument \"%s\"; usage: %s %s",
                asked->inputs.word[asked->inputs.count - 1], named->name, named->usage);
  }
  if (asked->inputs.count < named->operand_count || !has_what_it_needs(asked)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s needs %s", named->name, named->usage);
  }
  if (!asked->from != !asked->to) {
    return FAIL(error, PSSSP_BAD_INPUT, "--from and --to go together");
  }
  if (asked->demands && asked->from) {
    return FAIL(error, PSSSP_BAD_INPUT, "give either --demands, or --from and --to");
  }
  if (named->id != COMMAND_EMD && !asked->picture != !asked->coordinates) {
    return FAIL(error, PSSSP_BAD_INPUT, "--picture and --coordinates go together on a graph");
  }
  if (named->id == COMMAND_PAIRWISE && flags_need_emd(asked)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s", flags_need_emd(asked));
  }
  if (asked->resume && !asked->result) {
    return FAIL(error, PSSSP_BAD_INPUT, "--resume needs -o FILE to carry on from");
  }
  if (asked->demand_kind && !asked->generated_demands) {
    return FAIL(error, PSSSP_BAD_INPUT, "--demand-kind needs --demands FILE to write to");
  }
  return PSSSP_OK;
}

static void set_defaults(request *asked) {
  *asked = (request){.vertices = 1000, .header = -1, .alpha = 0.5, .limit = -1};
  psssp_read_options_init(&asked->reading, sizeof asked->reading);
  psssp_options_init(&asked->solving, sizeof asked->solving);
  psssp_paper_constants_init(&asked->paper, sizeof asked->paper);
}

void request_complete(request *asked) {
  asked->reading.threads = asked->solving.threads;
  asked->reading.normalize = asked->normalize;
  asked->reading.ignore_capacities = asked->ignore_capacities;
  asked->reading.header = (psssp_header)(asked->header + 1);
  asked->reading.metric = (psssp_metric)asked->metric;
  asked->reading.directed = asked->directed;
  asked->reading.strict = asked->strict;
  asked->reading.neighbours = 4 << asked->neighbours;
  asked->solving.method = (psssp_method)asked->method;
  asked->solving.booster = (psssp_booster)asked->booster;
  asked->solving.paper = &asked->paper;
  if (asked->command && asked->command->id == COMMAND_GEN && !asked->result) {
    asked->result = "-";
  }
}

psssp_status request_parse(request *asked, int argc, char **argv, psssp_error *error) {
  set_defaults(asked);
  asked->command = argc > 1 ? find_command(argv[1]) : NULL;
  int first = asked->command ? 2 : 1;
  flag table[FLAG_LIMIT];
  flags_of_request(asked, table);
  psssp_status status = arguments_parse(table, argc - first, argv + first, &asked->inputs, error);
  request_complete(asked);
  if (!asked->command && argc > 1 && argv[1][0] != '-') {
    return FAIL(error, PSSSP_BAD_INPUT, "unknown command \"%s\"; --help lists the commands",
                argv[1]);
  }
  if (asked->help || asked->version) {
    return PSSSP_OK;
  }
  if (!asked->command) {
    return FAIL(error, PSSSP_BAD_INPUT, "a command must come first; --help lists the commands");
  }
  return status == PSSSP_OK ? require_parts(asked, error) : status;
}

static void print_overview(FILE *out) {
  const char *program = program_invocation_short_name;
  fprintf(out,
          "Usage: %s COMMAND FILE... [FLAGS]\n\n"
          "Certified shortest paths and transshipment on graphs.\n\nCommands:\n",
          program);
  for (const command *known = commands; known->name; known++) {
    fprintf(out, "  %-9s  %s\n", known->name, known->answer);
  }
  fprintf(out,
          "\n\"%s COMMAND --help\" lists the flags of a command.\n"
          "The file name \"-\" is standard input or output.\n\n"
          "Exit codes:\n"
          "  0  solved, and the checker accepted the answer\n"
          "  1  the checker rejected the answer\n"
          "  2  bad usage or input\n"
          "  3  no flow can meet the demands\n"
          "  4  stopped early; the best certified bounds were written\n"
          "  5  out of memory, or a failed write\n",
          program);
}

void request_print_help(const request *asked, FILE *out) {
  const command *named = asked->command;
  if (!named) {
    print_overview(out);
    return;
  }
  request unused = *asked;
  flag table[FLAG_LIMIT];
  flags_of_request(&unused, table);
  fprintf(out, "Usage: %s %s %s [FLAGS]\n\nGives: %s.\n\nFlags:\n", program_invocation_short_name,
          named->name, named->usage, named->answer);
  arguments_print_help(table, out);
}
