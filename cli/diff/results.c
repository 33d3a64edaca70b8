#include "cli/diff/results.h"

#include "cli/diff/cases.h"
#include "formats/output/writer.h"
#include "spec/base/memory.h"

#include <stdlib.h>

static void print_tally(const plan *p, const trial *t, const tally *sum, FILE *out) {
  fprintf(out, "%-20s %7lld %7lld %8.2f", t->name, (long long)sum->runs, (long long)sum->failures,
          sum->seconds);
  if (sum->strain > 0) {
    fprintf(out, " %9.0f%%", 100 * sum->strain);
  }
  if (p->graph_path != NULL && sum->too_large > 0) {
    fprintf(out, "  skipped above %lld edges; --only %s runs it", (long long)t->own_edges, t->name);
  }
  fputc('\n', out);
}

void results_print(const plan *p, const results *found, FILE *out) {
  if (!p->quiet) {
    fprintf(out, "%-20s %7s %7s %8s %10s\n", "trial", "runs", "failed", "seconds", "allowance");
    for (int i = 0; i < TRIAL_COUNT; i++) {
      if (plan_wants(p, &trials[i])) {
        print_tally(p, &trials[i], &found->by_trial[i], out);
      }
    }
  }
  fprintf(out, "%lld of %lld cases run with seed %llu in %.1f s: ", (long long)found->cases_run,
          (long long)p->cases, (unsigned long long)p->seed, found->seconds);
  if (found->failures == 0) {
    fputs("no disagreement\n", out);
  } else {
    fprintf(out, "%lld FAILED\n", (long long)found->failures);
  }
}

/* A solver may have printed any bytes at all, so all but plain ASCII become question marks. */
static void write_escaped(writer *out, span text) {
  for (size_t i = 0; i < text.length; i++) {
    char c = text.start[i];
    if (strchr("<>&\"", c) != NULL) {
      writer_format(out, "&#%d;", c);
    } else {
      writer_char(out, (char)(c == '\n' || (c >= ' ' && c <= '~') ? c : '?'));
    }
  }
}

static void write_case(writer *out, const test_case *c, const case_result *result) {
  writer_format(out, "<testcase classname=\"psssp-diff\" name=\"case %lld: ", (long long)c->number);
  write_escaped(out, span_of(c->title));
  writer_format(out, "\" time=\"%.3f\">", result->seconds);
  if (result->failed != NULL) {
    const char *report = result->report != NULL ? result->report : "";
    writer_format(out, "<failure type=\"%s\" message=\"", result->failed->name);
    write_escaped(out, (span){report, strcspn(report, "\n")});
    writer_text(out, "\">");
    write_escaped(out, span_of(report));
    writer_text(out, "</failure>");
  } else if (result->trials_run == 0) {
    writer_text(out, "<skipped/>");
  }
  writer_text(out, "</testcase>\n");
}

psssp_status results_write_junit(const plan *p, const results *found, psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(p->junit_path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  writer_format(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
                "<testsuite name=\"psssp-diff --seed %llu\" tests=\"%lld\" failures=\"%lld\" "
                "errors=\"0\" skipped=\"%lld\" time=\"%.3f\">\n",
                (unsigned long long)p->seed, (long long)p->cases, (long long)found->failures,
                (long long)(p->cases - found->cases_run), found->seconds);
  for (int64_t i = 0; i < p->cases; i++) {
    test_case c = case_draw(p, p->first_case + i);
    write_case(out, &c, &found->cases[i]);
  }
  writer_text(out, "</testsuite>\n</testsuites>\n");
  return writer_commit(out, error);
}

void results_free(const plan *p, results *found) {
  for (int64_t i = 0; i < p->cases && found->cases != NULL; i++) {
    free(found->cases[i].report);
  }
  memory_free(found->cases);
}
