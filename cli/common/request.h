/* What a command line asks for. */
#ifndef PSSSP_CLI_COMMON_REQUEST_H
#define PSSSP_CLI_COMMON_REQUEST_H

#include "cli/common/arguments.h"

/* Bits, so that a flag can name the commands that take it. */
typedef enum command_id {
  COMMAND_SSSP = 1,
  COMMAND_FLOW = 2,
  COMMAND_EMD = 4,
  COMMAND_SPANNER = 8,
  COMMAND_EMBED = 16,
  COMMAND_ROUTING = 32,
  COMMAND_INFO = 64,
  COMMAND_GEN = 128,
  COMMAND_CERTIFY = 256,
  COMMAND_PAIRWISE = 512,
  COMMAND_CURVATURE = 1024,
  COMMAND_DISTANCES = 2048
} command_id;

typedef struct command {
  command_id id;
  int operand_count; /* but pairwise --emd takes any number from 2 */
  const char *name;
  const char *usage;
  const char *answer;
} command;

/* A text that was not given is NULL. */
typedef struct request {
  const command *command; /* NULL if none was named */
  operands inputs;
  const char *sources;
  const char *target;
  const char *demands;
  const char *from;
  const char *to;
  const char *warm_start;
  const char *coordinates;
  const char *mask;
  const char *spacing;
  int32_t k;

  const char *distances; /* this group is another solver's answer, for certify */
  const char *flows;
  const char *potentials;

  const char *masses; /* this group is for many problems at once */
  const char *against;
  const char *source_file;
  const char *target_file;
  const char *certificates;
  double alpha;
  double limit; /* negative: none */
  bool emd;
  bool resume;

  const char *certificate;
  const char *result;
  const char *potential;
  const char *plan;
  const char *picture;
  const char *checkpoint; /* only psssp-mpi has it */

  int32_t vertices; /* this group is for gen */
  const char *weight_kind;
  const char *demand_kind;
  const char *generated_demands;
  const char *generated_coordinates;

  psssp_read_options reading;
  psssp_options solving;
  psssp_paper_constants paper;

  /* Flags that the options above hold in another type. */
  int method;
  int booster;
  int neighbours;
  int header;
  int metric;
  bool points;
  bool directed;
  bool strict;
  bool normalize;
  bool ignore_capacities;

  bool trace;
  bool json;
  bool quiet;
  bool help;
  bool version;
} request;

/* Fills in what it can even when it fails, so that the failure can be reported as asked. */
psssp_status request_parse(request *asked, int argc, char **argv, psssp_error *error);

/* Copies the flags that have types of their own into the options. */
void request_complete(request *asked);

/* The help of the named command, or of the program if none was named. */
void request_print_help(const request *asked, FILE *out);

#endif
