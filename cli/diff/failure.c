#include "cli/diff/failure.h"

#include "cli/diff/shrink.h"
#include "cli/diff/watch.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

static void print_replay(const sitting *s, const plan *p, FILE *out) {
  fputs("  replay: ", out);
  plan_print_replay(p, s->c->number, s->t, out);
  fputc('\n', out);
}

/* A trial may solve a few times over, each within the timeout. */
static psssp_status run_watched(const sitting *s, exam *e, const char *stage) {
  char text[4096] = "";
  FILE *out = fmemopen(text, sizeof text - 1, "w");
  if (out != NULL) {
    fprintf(out, "%scase %lld, %s: %s\n", stage, (long long)s->c->number, s->t->name, s->c->title);
    print_replay(s, s->p, out);
    fclose(out);
  }
  watch_post(s->worker, text, 10 * s->p->timeout + 2);
  psssp_status status = trial_run(s->t, e);
  watch_clear(s->worker);
  return status;
}

psssp_status sitting_run(const sitting *s, exam *e) { return run_watched(s, e, ""); }

/* Two faults are alike if their messages open with the same words, numbers aside. Without this,
 * shrinking drifts from a wrong answer to, say, a solver's refusal of one-vertex graphs. */
static bool alike(const char *a, const char *b) {
  static const char numerals[] = "0123456789.+-e";
  for (int compared = 0; compared < 32; compared++) {
    a += strspn(a, numerals);
    b += strspn(b, numerals);
    if (*a != *b || *a == '\0') {
      return *a == *b;
    }
    a++;
    b++;
  }
  return true;
}

typedef struct pursuit {
  const sitting *s;
  psssp_error fault; /* of the last instance that failed */
  bool begun;
} pursuit;

/* The first candidate sets the words to keep, since it no longer has the user's vertex names. */
static bool still_fails(void *user, const instance *candidate) {
  pursuit *chase = user;
  psssp_error fault;
  exam e = {.given = candidate, .asked = &chase->s->c->asked, .error = &fault};
  bool fails = !watch_interrupted(NULL) &&
               run_watched(chase->s, &e, "the shrinking of failed ") == PSSSP_REJECTED &&
               !watch_interrupted(NULL) &&
               (!chase->begun || alike(fault.message, chase->fault.message));
  exam_finish(&e);
  chase->begun = true;
  if (fails) {
    chase->fault = fault;
  }
  return fails;
}

/* Saves the instance, and offers it for replay if it still fails once read back. */
static bool report_saved(pursuit *chase, const instance *smallest, FILE *out) {
  const sitting *s = chase->s;
  char stem[PATH_MAX];
  char graph_path[PATH_MAX + 16];
  char demands_path[PATH_MAX + 16];
  snprintf(stem, sizeof stem, "%s/seed-%llu-case-%lld-%dv", s->p->save_folder,
           (unsigned long long)s->p->seed, (long long)s->c->number, smallest->g->n);
  snprintf(graph_path, sizeof graph_path, "%s.gr", stem);
  snprintf(demands_path, sizeof demands_path, "%s.demands", stem);
  source_list sources = instance_source_list(smallest);
  psssp_error error;
  instance saved = {0};
  mkdir(s->p->save_folder, 0777); /* if this matters, the writing says why */
  if (instance_write(smallest, graph_path, demands_path, &error) != PSSSP_OK ||
      instance_read(graph_path, NULL, s->p->directed, demands_path, sources.text, &saved, &error) !=
          PSSSP_OK) {
    fprintf(out, "  not saved: %s\n", error.message);
    return false;
  }
  fprintf(out, "  shrunk to n = %d, m = %lld: %s\n  saved: %s and %s\n", smallest->g->n,
          (long long)smallest->g->m, chase->fault.message, graph_path, demands_path);
  bool replays = still_fails(chase, &saved);
  instance_free(&saved);
  if (replays) {
    plan again = *s->p;
    again.families = again.weight_kinds = again.demand_kinds = again.format = NULL;
    again.max_vertices = 0;
    again.graph_path = graph_path;
    again.demands_path = demands_path;
    again.source_names = sources.text;
    print_replay(s, &again, out);
  }
  return replays;
}

char *failure_report(const sitting *s, const instance *given, const psssp_error *fault) {
  char *text = NULL;
  size_t length = 0;
  FILE *out = open_memstream(&text, &length);
  if (out == NULL) {
    return NULL;
  }
  fprintf(out, "FAILED case %lld, %s: %s\n  instance: %s\n", (long long)s->c->number, s->t->name,
          fault->message, s->c->title);
  pursuit chase = {.s = s};
  instance smallest;
  bool shrunk = shrink(given, still_fails, &chase, s->p->shrink_seconds, &smallest);
  if (!shrunk) {
    fputs("  not shrunk: a copy as a plain graph with exact weights did not fail\n", out);
  }
  if (!shrunk || !report_saved(&chase, &smallest, out)) {
    print_replay(s, s->p, out);
  }
  instance_free(&smallest);
  fclose(out);
  return text;
}
