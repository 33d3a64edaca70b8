#include "cli/check/usage.h"

#include <string.h>

static bool shapes_masses(const flag *row) {
  static const char *const names[] = {"--normalize", "--neighbours", "--metric",    "--spacing",
                                      "--mask",      "--points",     "--unbalanced"};
  bool found = false;
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    found |= strcmp(row->name, names[i]) == 0;
  }
  return found;
}

static bool reads_or_reports(const flag *row) { return strcmp(row->name, "--seed") != 0; }

/* Appends some flags of one of the solver's commands, and returns the table's new end. */
static flag *borrow_flags(request *asked, command_id id, bool (*wanted)(const flag *), flag *next) {
  flag rows[FLAG_LIMIT];
  asked->command = &(command){.id = id};
  flags_of_request(asked, rows);
  asked->command = NULL;
  for (const flag *row = rows; row->name != NULL; row++) {
    *next = *row;
    next += wanted(row);
  }
  return next;
}

void usage_list_flags(request *asked, requirements *own, flag table[OWN_FLAGS + FLAG_LIMIT]) {
  const flag rows[OWN_FLAGS] = {
      {"--demands", "FILE", "the demands that the flow must meet", .text = &asked->demands},
      {"--from", "FILE", "the masses that the flow must move", .text = &asked->from},
      {"--to", "FILE", "where it must move them", .text = &asked->to},
      {"--emd", NULL, "the instance is two images, in place of GRAPH", .on = &asked->emd},
      {"--source", "V[,V...]", "require exactly these sources", .text = &asked->sources},
      {"--eps", "E", "require a gap of at most E", .real = &asked->solving.eps},
      {"--kind", "potential|tree|flow|spanner|embedding|routing|cut|plan", "require this kind",
       .choice = &own->kind},
      {"--all-pairs", NULL, "require an embedding's contraction on every pair",
       .on = &own->all_pairs},
      {"--proved", NULL, "read plain integer DIMACS by proved code, with the arcs as written",
       .on = &own->proved}};
  memcpy(table, rows, sizeof rows);
  flag *next = borrow_flags(asked, COMMAND_EMD, shapes_masses, table + OWN_FLAGS);
  *borrow_flags(asked, COMMAND_INFO, reads_or_reports, next) = (flag){0};
}

void usage_print_help(const flag *table) {
  puts("Usage: psssp-check GRAPH CERT [--demands FILE | --from FILE --to FILE] [FLAGS]\n"
       "  or:  psssp-check --emd IMAGE IMAGE CERT [FLAGS]\n"
       "  or:  psssp-check --points TABLE TABLE CERT [FLAGS]\n"
       "  or:  psssp-check --proved GRAPH CERT [--demands FILE] [--source V[,V...]] [--eps E]\n\n"
       "Checks a certificate in exact arithmetic, and prints the claim that it proves.\n"
       "The file name \"-\" is standard input.\n\nFlags:");
  arguments_print_help(table, stdout);
  puts("\nExit codes:\n"
       "  0  accepted\n"
       "  1  rejected: false, malformed, cut off, or about another instance\n"
       "  2  bad usage, an unreadable file, or a bad graph\n"
       "  3  the demands do not balance\n"
       "  5  out of memory, or a failed write");
}

static int is_standard_input(const char *path) { return path != NULL && strcmp(path, "-") == 0; }

const char *usage_fault(const request *asked) {
  int readers = is_standard_input(asked->demands) + is_standard_input(asked->from) +
                is_standard_input(asked->to) + is_standard_input(asked->mask);
  for (int i = 0; i < asked->inputs.count; i++) {
    readers += is_standard_input(asked->inputs.word[i]);
  }
  if (asked->inputs.count != (asked->emd ? 3 : 2)) {
    return "give GRAPH CERT, or --emd IMAGE IMAGE CERT; --help lists the flags";
  }
  if ((asked->from == NULL) != (asked->to == NULL)) {
    return "--from and --to go together";
  }
  if (asked->emd + (asked->demands != NULL) + (asked->from != NULL) > 1) {
    return "give only one of --demands, --from with --to, and --emd";
  }
  if (asked->emd && asked->directed) {
    return "--directed goes with a GRAPH, not with --emd";
  }
  return readers > 1 ? "only one file can be standard input" : flags_need_emd(asked);
}
