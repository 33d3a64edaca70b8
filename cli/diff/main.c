/* psssp-diff: runs both implementations, or someone else's program, against the reference. */
#include "cli/common/arguments.h"
#include "cli/diff/campaign.h"
#include "cli/diff/cases.h"
#include "cli/diff/watch.h"

static void print_help(const flag *table) {
  puts("Usage: psssp-diff [OPTION]... [GRAPH]\n"
       "Runs the reference and the fast solvers on seeded instances, or on GRAPH, and compares\n"
       "their answers. A failure is shrunk, saved, and printed with the command that replays it.\n"
       "\nOptions:");
  arguments_print_help(table, stdout);
  puts(
      "\nIn the command of --solver, {graph} is a DIMACS file with vertices 1 to n. With {source}\n"
      "the command prints \"VERTEX DISTANCE\" lines. With {demands}, a file of \"VERTEX AMOUNT\"\n"
      "lines, it prints the cost, or \"U V FLOW\" lines, or both. It may write to {output} in\n"
      "place of printing, and {eps} is the gap that it is allowed.\n"
      "\nExit codes: 0 no disagreement, 1 a failure, 2 bad usage or input, 3 infeasible demands,\n"
      "4 interrupted, 5 out of memory or a failed write.");
}

static void print_choices(const char *heading, const generate_choice *(*choices)(int)) {
  printf("\n%s:\n", heading);
  for (int i = 0; choices(i) != NULL; i++) {
    printf("  %-20s %s\n", choices(i)->name, choices(i)->summary);
  }
}

static void print_list(void) {
  puts("Trials (--only):");
  for (const trial *t = trials; t < trials + TRIAL_COUNT; t++) {
    printf("  %-20s ", t->name);
    if (t->least_eps > 0) {
      printf("eps from %g; ", t->least_eps);
    }
    if (t->solver == BY_COMMAND) {
      puts("with --solver");
    } else if (t->generated_edges == EDGE_LIMIT) {
      printf("1 in %d cases\n", t->one_in);
    } else {
      printf("1 in %d cases up to %lld edges; a GRAPH up to %lld\n", t->one_in,
             (long long)t->generated_edges, (long long)t->own_edges);
    }
  }
  print_choices("Families (--family)", case_family);
  print_choices("With --directed, all those but images, as streets, and", generate_directed_family);
  print_choices("Kinds of weights (--weights)", generate_weight_kind);
  print_choices("Kinds of demands (--demand-kind)", generate_demand_kind);
}

/* A run that tried nothing must not pass for a run that found nothing. */
static psssp_status conclude(const plan *p, const results *found, FILE *out, psssp_status status,
                             psssp_error *error) {
  if (status == PSSSP_OK && found->cases_run == 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "no trial fitted any case; --list shows their limits");
  }
  results_print(p, found, out);
  psssp_status written = p->junit_path != NULL ? results_write_junit(p, found, error) : PSSSP_OK;
  if (written != PSSSP_OK) {
    return written;
  }
  return found->failures > 0 ? PSSSP_REJECTED : status;
}

static psssp_status run(plan *p, psssp_error *error) {
  psssp_status status = plan_complete(p, error);
  if (status != PSSSP_OK) {
    return status;
  }
  watch_begin();
  bool xml_on_stdout = p->junit_path != NULL && strcmp(p->junit_path, "-") == 0;
  FILE *out = xml_on_stdout ? stderr : stdout;
  results found;
  status = campaign_run(p, out, &found, error);
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    status = conclude(p, &found, out, status, error);
  }
  results_free(p, &found);
  instance_free(&p->own);
  return status;
}

int main(int argc, char **argv) {
  plan p = plan_defaults(argv[0]);
  bool list = false;
  bool help = false;
  bool version = false;
  flag table[] = {
      {"--cases", "N", "how many cases to run (300, or 6 with a GRAPH)", .int64 = &p.cases,
       .positive = true},
      {"--seed", "S", "the seed of all cases (1)", .uint64 = &p.seed},
      {"--first-case", "N", "the number of the first case (1)", .int64 = &p.first_case,
       .positive = true},
      {"--only", "LIST", "trials by problem, solver or both: flow,sssp/paper", .text = &p.only},
      {"--family", "LIST", "generate only these families", .text = &p.families},
      {"--weights", "LIST", "and only these kinds of weights", .text = &p.weight_kinds},
      {"--demand-kind", "LIST", "and only these kinds of demands", .text = &p.demand_kinds},
      {"--max-vertices", "N", "and no larger graphs", .int32 = &p.max_vertices, .positive = true},
      {"--directed", NULL, "directed cases, or the arcs of GRAPH as they are", .on = &p.directed},
      {"--format", "NAME", "the format of GRAPH (detected)", .text = &p.format},
      {"--demands", "FILE", "demands on GRAPH (drawn for each case)", .text = &p.demands_path},
      {"--source", "V[,V...]", "sources in GRAPH (drawn for each case)", .text = &p.source_names},
      {"--eps", "E", "the gap of approximate runs (drawn; 0 for --solver)", .real = &p.eps},
      {"--solver", "COMMAND", "test this shell command in place of psssp", .text = &p.command},
      {"--tolerance", "T", "the relative error allowed in its output (1e-9)", .real = &p.tolerance,
       .positive = true},
      {"--timeout", "SECONDS", "a solver that takes longer fails (60)", .real = &p.timeout,
       .positive = true},
      {"--jobs", "N", "cases to run at once (one for each processor)", .int32 = &p.jobs},
      {"--threads", "N", "threads of each solver (drawn from 1 to 3)", .int32 = &p.threads},
      {"--max-failures", "N", "stop after so many; 0 never stops (5)", .int32 = &p.max_failures},
      {"--shrink-time", "SECONDS", "the time to shrink each failure (30)",
       .real = &p.shrink_seconds},
      {"--save", "FOLDER", "where failures go (psssp-diff-failures)", .text = &p.save_folder},
      {"--junit", "FILE", "write the results as JUnit XML", .text = &p.junit_path},
      {"--quiet", NULL, "print only failures and the last line", .on = &p.quiet},
      {"--list", NULL, "list the trials, families and kinds", .on = &list},
      {"--help", NULL, "show this help", .alias = "-h", .on = &help},
      {"--version", NULL, "show the version", .on = &version},
      {0}};
  operands found;
  psssp_error error;
  psssp_status status = arguments_parse(table, argc - 1, argv + 1, &found, &error);
  if (help || version || list) {
    status = PSSSP_OK;
  }
  if (help) {
    print_help(table);
  } else if (version) {
    printf("psssp-diff %s\n", psssp_version());
  } else if (list) {
    print_list();
  } else if (status == PSSSP_OK && found.count > 1) {
    status = FAIL(&error, PSSSP_BAD_INPUT, "give at most one GRAPH");
  } else if (status == PSSSP_OK) {
    p.graph_path = found.count == 1 ? found.word[0] : NULL;
    status = run(&p, &error);
  }
  if ((fflush(stdout) != 0 || ferror(stdout)) && status == PSSSP_OK) {
    status = FAIL(&error, PSSSP_WRITE_FAILED, "cannot write to standard output");
  }
  if (status != PSSSP_OK && status != PSSSP_REJECTED) {
    fprintf(stderr, "psssp-diff: %s\n", error.message);
  }
  return exit_code(status);
}
