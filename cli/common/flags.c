/* Every flag, once. The help, the man page and the bash completion all come from these rows. */
#include "cli/common/flags.h"

enum {
  TRANSPORT = COMMAND_FLOW | COMMAND_EMD,
  WITH_POTENTIAL = TRANSPORT | COMMAND_SSSP,
  SOLVERS = WITH_POTENTIAL | COMMAND_SPANNER | COMMAND_EMBED | COMMAND_ROUTING,
  WITH_DEMANDS = COMMAND_FLOW | COMMAND_CERTIFY,
  CERTIFIERS = SOLVERS | COMMAND_CERTIFY,
  OF_MANY = COMMAND_PAIRWISE | COMMAND_CURVATURE | COMMAND_DISTANCES,
  OF_FIELDS = COMMAND_EMD | COMMAND_PAIRWISE,
  READERS = CERTIFIERS | OF_MANY | COMMAND_INFO,
  EVERY = READERS | COMMAND_GEN
};

typedef struct selection {
  int command;
  flag *next;
} selection;

static void offer(selection *table, int commands, flag row) {
  if ((commands & table->command) == table->command) {
    *table->next++ = row;
  }
}

static void offer_problem_flags(selection *table, request *asked) {
  offer(table, COMMAND_SSSP | COMMAND_CERTIFY,
        (flag){"--source", "V[,V...]", "the vertices to start from", .text = &asked->sources});
  offer(table, COMMAND_SSSP,
        (flag){"--target", "V", "print the path to this vertex", .text = &asked->target});
  offer(table, WITH_DEMANDS,
        (flag){"--demands", "FILE", "lines of \"vertex amount\"; positive receives",
               .text = &asked->demands});
  offer(table, WITH_DEMANDS,
        (flag){"--from", "FILE", "lines of \"vertex mass\": where it is", .text = &asked->from});
  offer(table, WITH_DEMANDS,
        (flag){"--to", "FILE", "lines of \"vertex mass\": where it goes", .text = &asked->to});
  offer(table, TRANSPORT | COMMAND_CERTIFY | COMMAND_PAIRWISE,
        (flag){"--normalize", NULL, "scale both sides to mass 1", .on = &asked->normalize});
  offer(table, OF_FIELDS,
        (flag){"--neighbours", "4|8|16|32", "more come closer to Euclidean distance (default 4)",
               .choice = &asked->neighbours});
  offer(table, OF_FIELDS,
        (flag){"--metric", "grid|euclidean", "along the grid (default), or in straight lines",
               .choice = &asked->metric});
  offer(table, OF_FIELDS,
        (flag){"--spacing", "A,B[,C]", "the size of a cell on each axis (default 1)",
               .text = &asked->spacing});
  offer(table, OF_FIELDS,
        (flag){"--mask", "FILE", "cells that are 0 in this image are walls", .text = &asked->mask});
  offer(table, COMMAND_EMD,
        (flag){"--points", NULL, "the files are tables of coordinates, and perhaps masses",
               .on = &asked->points});
  offer(table, TRANSPORT | COMMAND_PAIRWISE,
        (flag){"--unbalanced", "PRICE", "mass may be made or destroyed, at this price a unit",
               .real = &asked->reading.unbalanced, .positive = true, .exact = true});
  offer(
      table, COMMAND_SPANNER,
      (flag){"-k", "K", "keep the stretch within K squared", .int32 = &asked->k, .positive = true});
}

static void offer_certify_flags(selection *table, request *asked) {
  offer(table, COMMAND_CERTIFY,
        (flag){"--distances", "FILE", "the answer, as lines of \"vertex distance\"",
               .text = &asked->distances});
  offer(table, COMMAND_CERTIFY,
        (flag){"--flows", "FILE", "the answer, as lines of \"u v flow\"", .text = &asked->flows});
  offer(table, COMMAND_CERTIFY,
        (flag){"--potentials", "FILE", "its dual, as lines of \"vertex potential\"",
               .text = &asked->potentials});
  offer(table, COMMAND_CERTIFY,
        (flag){"--eps", "E", "how far from the truth the answer may be (default 1e-9)",
               .real = &asked->solving.eps});
}

static void offer_flags_of_many(selection *table, request *asked) {
  offer(table, COMMAND_PAIRWISE,
        (flag){"--masses", "TABLE", "a row for each vertex, and a column for each distribution",
               .text = &asked->masses});
  offer(table, COMMAND_PAIRWISE,
        (flag){"--emd", NULL, "the distributions are images", .on = &asked->emd});
  offer(table, COMMAND_PAIRWISE,
        (flag){"--against", "NAME", "only the pairs with this one", .text = &asked->against});
  offer(
      table, COMMAND_PAIRWISE,
      (flag){"--resume", NULL, "keep the pairs that the output already has", .on = &asked->resume});
  offer(table, COMMAND_CURVATURE,
        (flag){"--alpha", "A", "the chance that the walk stays where it is (default 0.5)",
               .real = &asked->alpha});
  offer(table, COMMAND_DISTANCES,
        (flag){"--sources", "FILE", "the vertices to start from, one a line",
               .text = &asked->source_file});
  offer(table, COMMAND_DISTANCES,
        (flag){"--targets", "FILE", "the vertices to reach (default: all)",
               .text = &asked->target_file});
  offer(
      table, COMMAND_DISTANCES,
      (flag){"--limit", "D", "search no farther than this", .real = &asked->limit, .exact = true});
  offer(table, OF_MANY,
        (flag){"--certs", "FOLDER", "keep each certificate in this folder",
               .text = &asked->certificates});
}

static void offer_generator_flags(selection *table, request *asked) {
  offer(table, COMMAND_GEN,
        (flag){"--directed", NULL, "make the edges streets, a fifth of them one-way",
               .on = &asked->directed});
  offer(table, COMMAND_GEN,
        (flag){"-n", "N", "how many vertices (default 1000)", "--vertices",
               .int32 = &asked->vertices, .positive = true});
  offer(table, COMMAND_GEN,
        (flag){"-o", "FILE", "write the graph here (default: standard output)", "--output",
               .text = &asked->result});
  offer(table, COMMAND_GEN,
        (flag){"--demands", "FILE", "write demands for the graph here",
               .text = &asked->generated_demands});
  offer(table, COMMAND_GEN,
        (flag){"--demand-kind", "KIND", "the kind of those demands (default dense)",
               .text = &asked->demand_kind});
  offer(table, COMMAND_GEN,
        (flag){"--weights", "KIND", "in place of the family's own weights",
               .text = &asked->weight_kind});
  offer(table, COMMAND_GEN,
        (flag){"--coordinates", "FILE", "write the drawing of a grid or geometric graph here",
               .text = &asked->generated_coordinates});
}

static void offer_solver_flags(selection *table, request *asked) {
  offer(table, SOLVERS | COMMAND_PAIRWISE | COMMAND_CURVATURE,
        (flag){"--eps", "E", "the gap to reach (default: 0.01 for flows, else 0)",
               .real = &asked->solving.eps});
  offer(table, SOLVERS,
        (flag){"--method", "auto|paper", "the fastest way (default), or the paper's algorithm",
               .choice = &asked->method});
  offer(table, SOLVERS | OF_MANY,
        (flag){"--time-limit", "SECONDS", "then stop solving and write the best bounds so far",
               .real = &asked->solving.time_limit, .positive = true});
  offer(table, TRANSPORT,
        (flag){"--warm-start", "CERT", "start from the answer for similar demands",
               .text = &asked->warm_start});
  offer(table, EVERY,
        (flag){"--threads", "N", "how many threads (default: the processors that are free)",
               .int32 = &asked->solving.threads});
  offer(table, EVERY,
        (flag){"--seed", "S", "the seed of all random choices (default 1)",
               .uint64 = &asked->solving.seed});
}

static void offer_output_flags(selection *table, request *asked) {
  offer(table, SOLVERS | OF_MANY,
        (flag){"-o", "FILE", "write the result: CSV, or Matrix Market for routing", "--output",
               .text = &asked->result});
  offer(table, CERTIFIERS,
        (flag){"--cert", "FILE", "write the certificate, for psssp-check",
               .text = &asked->certificate});
  offer(table, WITH_POTENTIAL,
        (flag){"--potential", "FILE", "write the potential as CSV", .text = &asked->potential});
  offer(table, TRANSPORT,
        (flag){"--plan", "FILE", "write who sends how much to whom, as CSV", .text = &asked->plan});
  offer(table, WITH_POTENTIAL,
        (flag){"--picture", "FILE", "draw the answer, as FILE.png or FILE.svg",
               .text = &asked->picture});
  offer(table, COMMAND_SSSP | COMMAND_FLOW,
        (flag){"--coordinates", "FILE", "lines of \"vertex x y\", for --picture",
               .text = &asked->coordinates});
  offer(
      table, EVERY,
      (flag){"--json", NULL, "print one JSON object in place of the summary", .on = &asked->json});
  offer(
      table, EVERY,
      (flag){"--quiet", NULL, "print no summary, warning or progress", "-q", .on = &asked->quiet});
}

static void offer_reading_flags(selection *table, request *asked) {
  psssp_read_options *reading = &asked->reading;
  offer(table, READERS,
        (flag){"--format", "NAME", "the input's format (default: told from its content)",
               .text = &reading->format});
  offer(table, READERS & ~COMMAND_EMD,
        (flag){"--directed", NULL, "arcs keep their direction", .on = &asked->directed});
  offer(table, READERS,
        (flag){"--weight", "COLUMN", "a table's column of weights or masses, by heading or number",
               .text = &reading->weight});
  offer(table, READERS,
        (flag){"--header", "yes|no", "whether a table's first row holds headings",
               .choice = &asked->header});
  offer(table, READERS,
        (flag){"--strict", NULL, "refuse a guess, or an instance unlike its files",
               .on = &asked->strict});
  offer(table, READERS & ~COMMAND_EMD,
        (flag){"--ignore-capacities", NULL, "read a DIMACS min file without its bounds",
               .on = &asked->ignore_capacities});
  offer(table, READERS,
        (flag){"--max-vertices", "N", "refuse a file with more vertices",
               .int64 = &reading->max_vertices, .positive = true});
  offer(table, READERS,
        (flag){"--max-edges", "N", "refuse a file with more edges", .int64 = &reading->max_edges,
               .positive = true});
  offer(table, READERS,
        (flag){"--max-line-bytes", "N", "refuse a file with a longer line",
               .int64 = &reading->max_line_bytes, .positive = true});
  offer(table, READERS,
        (flag){"--max-inflated-bytes", "N", "refuse a file that inflates to more",
               .int64 = &reading->max_inflated_bytes, .positive = true});
}

static void offer_paper_flags(selection *table, request *asked) {
  psssp_paper_constants *paper = &asked->paper;
  offer(table, SOLVERS,
        (flag){"--booster", "accelerated|mwu", "mwu is the paper's multiplicative-weights loop",
               .choice = &asked->booster});
  offer(table, SOLVERS,
        (flag){"--trace", NULL, "print the paper's stages on standard error", .on = &asked->trace});
  offer(table, SOLVERS,
        (flag){"--base-case-edges", "N", "paper: solve graphs up to this size exactly",
               .int32 = &paper->base_case_edges, .positive = true});
  offer(table, SOLVERS,
        (flag){"--spanner-k", "K", "paper: k of the spanner inside the recursion",
               .int32 = &paper->spanner_k, .positive = true});
  offer(table, SOLVERS,
        (flag){"--embed-trials", "N", "paper: Bourgain sets for each sampling rate",
               .int32 = &paper->embed_trials, .positive = true});
  offer(table, SOLVERS,
        (flag){"--dimensions", "N", "paper: dimensions after Johnson-Lindenstrauss",
               .int32 = &paper->dimensions, .positive = true});
  offer(table, SOLVERS,
        (flag){"--grids", "N", "paper: shifted grids for each level, a power of two",
               .int32 = &paper->grids, .positive = true});
  offer(table, SOLVERS,
        (flag){"--grid-base", "N", "paper: ratio of cell widths between levels",
               .int32 = &paper->grid_base, .positive = true});
}

void flags_of_request(request *asked, flag table[FLAG_LIMIT]) {
  selection chosen = {asked->command ? (int)asked->command->id : EVERY, table};
  offer_problem_flags(&chosen, asked);
  offer_certify_flags(&chosen, asked);
  offer_flags_of_many(&chosen, asked);
  offer_generator_flags(&chosen, asked);
  offer_solver_flags(&chosen, asked);
  offer_output_flags(&chosen, asked);
  offer_reading_flags(&chosen, asked);
  offer_paper_flags(&chosen, asked);
  offer(&chosen, EVERY, (flag){"--help", NULL, "print this help", "-h", .on = &asked->help});
  offer(&chosen, EVERY, (flag){"--version", NULL, "print the version", .on = &asked->version});
  *chosen.next = (flag){0};
}

const char *flags_need_emd(const request *asked) {
  bool shapes_a_grid =
      asked->neighbours != 0 || asked->metric != 0 || asked->spacing != NULL || asked->mask != NULL;
  return shapes_a_grid && !asked->emd ? "--neighbours, --metric, --spacing and --mask go with --emd"
                                      : NULL;
}
