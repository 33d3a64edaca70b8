/* psssp-check: accepts or rejects a certificate, against the user's own files.
 *
 * It links neither solver. It reads the certificate's header first, so that each weight is
 * rounded once, from its text to the certificate's own unit. */
#include "cli/check/proved_front.h"
#include "cli/check/usage.h"
#include "cli/common/emd.h"
#include "cli/common/report.h"
#include "cli/common/vertex_list.h"
#include "formats/certificate/certificate.h"
#include "formats/read.h"
#include "oracle/check/check.h"
#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/base/team.h"
#include "spec/graph/origin.h"
#include "spec/numbers/decimal_convert.h"

#include <signal.h>

typedef struct inquiry {
  request asked;
  requirements own;
  report said;
  psssp_error error;

  certificate_reader certificate;
  graph *g;
  demands *b;
  int32_t *sources;
  int32_t source_count;
  answer *claimed;
} inquiry;

static input_source file(const char *path) { return (input_source){.path = path}; }

static psssp_status read_demands(inquiry *q) {
  const request *asked = &q->asked;
  psssp_read_options options = asked->reading;
  options.format = NULL;
  options.weight = NULL;
  if (asked->demands != NULL) {
    return demands_read(q->g, file(asked->demands), &options, &q->b, &q->error);
  }
  if (asked->from != NULL) {
    return masses_read(q->g, file(asked->from), file(asked->to), &options, &q->b, &q->error);
  }
  if (!kind_has_demands(q->certificate.kind) || q->asked.emd) {
    return PSSSP_OK;
  }
  return q->g->origin->demand != NULL
             ? psssp_demands_of_graph(q->g, &options, &q->b, &q->error)
             : FAIL(&q->error, PSSSP_BAD_INPUT,
                    "the certificate is of a %s: give --demands, or --from and --to",
                    kind_name(q->certificate.kind));
}

/* A fault in the user's own files outranks one in the certificate. */
static psssp_status read_files(inquiry *q) {
  const request *asked = &q->asked;
  psssp_read_options limits = asked->reading;
  limits.format = NULL;
  limits.weight = NULL;
  psssp_status header = certificate_open(file(asked->inputs.word[asked->inputs.count - 1]), &limits,
                                         &q->certificate, &q->error);
  if (header != PSSSP_OK && header != PSSSP_REJECTED) {
    return header;
  }
  psssp_error header_error = q->error;
  const int32_t *unit = header == PSSSP_OK ? &q->certificate.length_exponent : NULL;
  psssp_status status = q->asked.emd ? emd_read(asked, unit, &q->g, &q->b, &q->error)
                                     : graph_read(file(asked->inputs.word[0]), &asked->reading,
                                                  unit, &q->g, &q->error);
  if (status == PSSSP_OK && header == PSSSP_REJECTED) {
    q->error = header_error;
    return header;
  }
  if (status == PSSSP_OK) {
    status = certificate_read_body(&q->certificate, q->g, &q->claimed);
  }
  if (status == PSSSP_OK) {
    status = read_demands(q);
  }
  if (status == PSSSP_OK && asked->sources != NULL) {
    status = vertex_list_find(q->g, asked->sources, &q->sources, &q->source_count, &q->error);
  }
  return status;
}

static void hear_claim(void *user, const char *line) {
  report_text(user, "claim", line);
  report_say(user, "accepted: %s\n", line);
}

static void report_figures(report *said, const answer *accepted) {
  static const char *const keys[] = {[PSSSP_LOWER] = "lower",
                                     [PSSSP_UPPER] = "upper",
                                     [PSSSP_GAP] = "gap",
                                     [PSSSP_REACHED] = "reached",
                                     [PSSSP_SPANNER_EDGES] = "spanner_edges",
                                     [PSSSP_STRETCH] = "stretch",
                                     [PSSSP_DIMENSIONS] = "dimensions",
                                     [PSSSP_DISTORTION] = "distortion",
                                     [PSSSP_KAPPA] = "kappa",
                                     [PSSSP_NONZEROS] = "nonzeros",
                                     [PSSSP_ROWS] = "rows",
                                     [PSSSP_DEMAND_ERROR] = "demand_error"};
  for (size_t figure = 0; figure < sizeof keys / sizeof *keys; figure++) {
    char text[DECIMAL_TEXT_SIZE];
    if (keys[figure] != NULL &&
        psssp_answer_figure_text(accepted, (psssp_figure)figure, text, sizeof text) > 0) {
      report_decimal(said, keys[figure], text);
    }
  }
  if (accepted->kind == PSSSP_KIND_EMBEDDING) {
    report_boolean(said, "contraction_sampled",
                   psssp_answer_figure(accepted, PSSSP_CONTRACTION_SAMPLED) != 0);
  }
}

/* A file that lists demands asks for a flow, unless a flag asks for something else. */
static psssp_status match_kind(inquiry *q) {
  psssp_kind kind = q->claimed->kind;
  if (q->own.kind != ANY_KIND && q->own.kind != (int)kind) {
    return FAIL(&q->error, PSSSP_REJECTED, "the certificate is of kind %s, not %s", kind_name(kind),
                kind_name((psssp_kind)q->own.kind));
  }
  bool lists_demands = q->g->origin != NULL && q->g->origin->demand != NULL;
  if (lists_demands && !kind_has_demands(kind) && q->own.kind == ANY_KIND && q->sources == NULL) {
    return FAIL(&q->error, PSSSP_REJECTED,
                "the graph's file lists demands, but the certificate is of kind %s, which has no "
                "demands; --kind %s asks for that instead",
                kind_name(kind), kind_name(kind));
  }
  return PSSSP_OK;
}

static psssp_status check(inquiry *q) {
  double started = clock_seconds();
  psssp_status status = read_files(q);
  if (status != PSSSP_OK) {
    return status;
  }
  double read = clock_seconds();
  report_text(&q->said, "kind", kind_name(q->claimed->kind));
  report_integer(&q->said, "vertices", q->g->n);
  report_integer(&q->said, "edges", q->g->m);
  report_boolean(&q->said, "directed", q->g->directed);
  report_departures(&q->said, instance_departures(q->g, q->b), false);
  report_real(&q->said, "read_seconds", read - started);
  status = match_kind(q);
  if (status != PSSSP_OK) {
    return status;
  }
  psssp_check_options wanted = {.size = sizeof wanted,
                                .demands = q->b,
                                .sources = q->sources,
                                .source_count = q->source_count,
                                .eps = q->asked.solving.eps,
                                .claim = hear_claim,
                                .user = &q->said,
                                .strict = q->asked.strict,
                                .all_pairs = q->own.all_pairs};
  status = check_and_record(q->g, q->claimed, &wanted, thread_count(q->asked.solving.threads),
                            &q->error);
  report_real(&q->said, "check_seconds", clock_seconds() - read);
  if (status == PSSSP_OK) {
    report_figures(&q->said, q->claimed);
  }
  return status;
}

/* Version 1 does not record the flags that shaped its instance, so one may have been missed. */
static const char *missing_flag_hint(const inquiry *q, psssp_status status) {
  if (q->asked.emd && strstr(q->error.message, "the solver was") == NULL && q->g != NULL &&
      q->certificate.n == q->g->n && q->certificate.m != q->g->m) {
    return "; give the --neighbours that the solver was given";
  }
  bool about_demands = status == PSSSP_INFEASIBLE ||
                       (q->b != NULL && strstr(q->error.message, "its demand") != NULL);
  if (!about_demands || q->certificate.version > 1 ||
      strstr(q->error.message, "--normalize") != NULL) {
    return "";
  }
  return q->asked.normalize ? "; if the solver was not given --normalize, leave it out here too"
                            : "; if the solver was given --normalize, give it here too";
}

static psssp_status decide(inquiry *q) {
  request *asked = &q->asked;
  q->asked.emd |= asked->points;
  const char *fault = usage_fault(asked);
  if (fault != NULL) {
    return FAIL(&q->error, PSSSP_BAD_INPUT, "%s", fault);
  }
  request_complete(asked);
  report_listen(&q->said, &asked->reading, &asked->solving);
  psssp_status status = check(q);
  if (status == PSSSP_REJECTED || status == PSSSP_INFEASIBLE) {
    psssp_error cause = q->error;
    error_record(&q->error, status, "%s%s%s", status == PSSSP_REJECTED ? "rejected: " : "",
                 cause.message, missing_flag_hint(q, status));
  }
  certificate_close(&q->certificate);
  psssp_answer_free(q->claimed);
  psssp_demands_free(q->b);
  psssp_graph_free(q->g);
  memory_free(q->sources);
  return status;
}

int main(int argc, char **argv) {
  (void)signal(SIGPIPE, SIG_IGN);
  (void)signal(SIGXFSZ, SIG_IGN);
  if (proved_is_asked(argc, argv)) {
    return proved_main(argc, argv);
  }
  inquiry q = {.own.kind = ANY_KIND,
               .asked = {.header = -1,
                         .reading = read_options_complete(NULL),
                         .solving = options_complete(NULL)}};
  flag table[OWN_FLAGS + FLAG_LIMIT];
  usage_list_flags(&q.asked, &q.own, table);
  psssp_status status = arguments_parse(table, argc - 1, argv + 1, &q.asked.inputs, &q.error);
  q.said = report_start(&q.asked);
  if (q.asked.help || q.asked.version) {
    q.asked.json = false;
    status = PSSSP_OK;
    if (q.asked.help) {
      usage_print_help(table);
    } else {
      printf("psssp-check %s\n", psssp_version());
    }
  } else if (status == PSSSP_OK) {
    status = decide(&q);
  }
  report_boolean(&q.said, "accepted", status == PSSSP_OK);
  return report_finish(&q.said, status, &q.error);
}
