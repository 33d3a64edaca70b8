#include "cli/diff/plan.h"

#include "cli/diff/cases.h"
#include "cli/diff/command.h"
#include "cli/generate/draws.h"

plan plan_defaults(const char *program) {
  return (plan){.program = program,
                .save_folder = "psssp-diff-failures",
                .seed = 1,
                .first_case = 1,
                .max_failures = 5,
                .eps = -1,
                .tolerance = 1e-9,
                .timeout = 60,
                .shrink_seconds = 30};
}

/* Takes the first name off a list, which becomes NULL after its last. */
static span list_next(const char **list) {
  span name = {*list, strcspn(*list, ",")};
  *list = *span_end(name) == ',' ? span_end(name) + 1 : NULL;
  return name;
}

bool list_has(const char *list, const char *name) {
  bool found = list == NULL;
  while (list != NULL) {
    found |= span_is(list_next(&list), name);
  }
  return found;
}

/* A trial answers to PROBLEM, to SOLVER and to PROBLEM/SOLVER. */
static bool selects(span word, const trial *t) {
  const char *slash = strchr(t->name, '/');
  return span_is(word, t->name) || span_is(word, slash + 1) ||
         span_equal(word, span_between(t->name, slash));
}

static bool available(const plan *p, const trial *t) {
  if (p->command == NULL) {
    return t->solver != BY_COMMAND && (p->directed ? trial_takes_arcs(t) : t->solver != BY_SIFTED);
  }
  return t->solver == BY_COMMAND && t->kind == command_kind(p->command);
}

bool plan_wants(const plan *p, const trial *t) {
  bool wanted = p->only == NULL;
  for (const char *list = p->only; list != NULL;) {
    wanted |= selects(list_next(&list), t);
  }
  return wanted && available(p, t);
}

bool plan_names(const plan *p, const trial *t) {
  return p->only != NULL && list_has(p->only, t->name);
}

static psssp_status check_only(const plan *p, psssp_error *error) {
  for (const char *list = p->only; list != NULL;) {
    span word = list_next(&list);
    bool known = false;
    for (int i = 0; i < TRIAL_COUNT; i++) {
      known |= selects(word, &trials[i]) && available(p, &trials[i]);
    }
    if (!known) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "--only: \"%.*s\" names no trial of this run; --list shows the trials",
                  (int)word.length, word.start);
    }
  }
  return PSSSP_OK;
}

static psssp_status check_choices(const char *list, const generate_choice *(*choices)(int),
                                  const char *what, psssp_error *error) {
  psssp_status status = PSSSP_OK;
  while (list != NULL && status == PSSSP_OK) {
    span word = list_next(&list);
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)word.length, word.start);
    int index = 0;
    status = generate_find(choices, what, name, &index, error);
  }
  return status;
}

static const char *conflict(const plan *p) {
  if (p->graph_path == NULL && (p->format || p->demands_path || p->source_names)) {
    return "--format, --demands and --source need a GRAPH";
  }
  if (p->graph_path != NULL && (p->families || p->weight_kinds || p->max_vertices > 0)) {
    return "--family, --weights and --max-vertices are for generated graphs, not for a GRAPH";
  }
  if (p->demands_path != NULL && p->demand_kinds != NULL) {
    return "give --demands or --demand-kind, not both";
  }
  if (p->eps > 1 || (p->eps == 0 && p->command == NULL)) {
    return "--eps must be above 0 and at most 1; the exact solvers are always tried";
  }
  if (p->tolerance >= 1) {
    return "--tolerance is relative, and must be below 1";
  }
  if (p->cases > INT32_MAX || p->first_case > INT64_MAX - p->cases) {
    return "--cases or --first-case is too large";
  }
  if (p->command != NULL && command_kind(p->command) == PSSSP_KIND_POTENTIAL) {
    return "--solver needs {graph} in its command, and either {source} or {demands}";
  }
  return NULL;
}

psssp_status plan_complete(plan *p, psssp_error *error) {
  if (p->cases == 0) {
    p->cases = p->graph_path == NULL ? 300 : 6;
  }
  const char *problem = conflict(p);
  psssp_status status =
      problem != NULL ? FAIL(error, PSSSP_BAD_INPUT, "%s", problem) : check_only(p, error);
  if (status == PSSSP_OK) {
    status = check_choices(p->families, p->directed ? generate_any_family : case_family, "family",
                           error);
  }
  if (status == PSSSP_OK) {
    status = check_choices(p->weight_kinds, generate_weight_kind, "kind of weights", error);
  }
  if (status == PSSSP_OK) {
    status = check_choices(p->demand_kinds, generate_demand_kind, "kind of demands", error);
  }
  if (status == PSSSP_OK && p->graph_path != NULL) {
    status = instance_read(p->graph_path, p->format, p->directed, p->demands_path, p->source_names,
                           &p->own, error);
  }
  if (p->command != NULL && p->own.source_count > 1) {
    instance_free(&p->own);
    status = FAIL(error, PSSSP_BAD_INPUT, "--solver takes one --source");
  }
  return status;
}

static void print_word(const char *word, FILE *out) {
  static const char plain[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./_";
  if (word[0] != '\0' && word[strspn(word, plain)] == '\0') {
    fputs(word, out);
    return;
  }
  fputc('\'', out);
  for (; *word != '\0'; word++) {
    if (*word == '\'') {
      fputs("'\\'", out);
    }
    fputc(*word, out);
  }
  fputc('\'', out);
}

static void print_text(const char *flag, const char *value, FILE *out) {
  if (value != NULL) {
    fprintf(out, " %s ", flag);
    print_word(value, out);
  }
}

static void print_number(const char *flag, double value, double usual, FILE *out) {
  if (value != usual) {
    fprintf(out, " %s %.15g", flag, value);
  }
}

void plan_print_replay(const plan *p, int64_t number, const trial *t, FILE *out) {
  plan usual = plan_defaults(p->program);
  print_word(p->program, out);
  fprintf(out, " --seed %llu --first-case %lld --cases 1 --only %s", (unsigned long long)p->seed,
          (long long)number, t->name);
  fputs(p->directed ? " --directed" : "", out);
  print_text("--family", p->families, out);
  print_text("--weights", p->weight_kinds, out);
  print_text("--demand-kind", p->demand_kinds, out);
  print_number("--max-vertices", p->max_vertices, usual.max_vertices, out);
  print_number("--threads", p->threads, usual.threads, out);
  print_number("--eps", p->eps, usual.eps, out);
  print_number("--tolerance", p->tolerance, usual.tolerance, out);
  print_number("--timeout", p->timeout, usual.timeout, out);
  print_text("--solver", p->command, out);
  print_text("--source", p->source_names, out);
  print_text("--demands", p->demands_path, out);
  print_text("--format", p->format, out);
  if (p->graph_path != NULL) {
    fputs(p->graph_path[0] == '-' ? " -- " : " ", out);
    print_word(p->graph_path, out);
  }
}
