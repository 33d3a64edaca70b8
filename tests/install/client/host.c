/* A host with state of its own: it must get the same answers, and keep that state. */
#include <fenv.h>
#include <omp.h>
#include <psssp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

enum { SIDE = 130, PIXELS = SIDE * SIDE, TEXT = 128, SECONDS = 200, FLUSH_TO_ZERO = 0x8040 };

static double before[PIXELS];
static double after[PIXELS];
static psssp_error error;

static void require(int holds, const char *what) {
  if (!holds) {
    fprintf(stderr, "%s: %s\n", what, error.message);
    exit(1);
  }
}

static void append_cost(psssp_graph *graph, psssp_demands *demands, char *text) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.threads = 2;
  psssp_answer *answer = NULL;
  require(psssp_flow(graph, demands, &options, &answer, &error) == PSSSP_OK, "solving");
  text += strlen(text);
  text += psssp_answer_figure_text(answer, PSSSP_UPPER, text, TEXT);
  double upper = psssp_answer_figure(answer, PSSSP_UPPER);
  unsigned long long bits = 0;
  memcpy(&bits, &upper, sizeof upper);
  snprintf(text, TEXT, " %llx ", bits);
  psssp_answer_free(answer);
  psssp_demands_free(demands);
  psssp_graph_free(graph);
}

static void solve_edge(double weight, char *text) {
  psssp_graph *graph = NULL;
  psssp_demands *demands = NULL;
  require(psssp_graph_from_edges(2, 1, &(int32_t){0}, &(int32_t){1}, &weight, &graph, &error) ==
                  PSSSP_OK &&
              psssp_demands_from_array(graph, (double[]){-1, 1}, NULL, &demands, &error) ==
                  PSSSP_OK,
          "an edge");
  append_cost(graph, demands, text);
}

/* The images are large enough for a team of threads. */
static void solve_all(char *text) {
  text[0] = '\0';
  solve_edge(1e-20, text);
  solve_edge(1e-310, text);
  psssp_image *from = NULL;
  psssp_image *to = NULL;
  psssp_graph *graph = NULL;
  psssp_demands *demands = NULL;
  require(psssp_image_from_array(SIDE, SIDE, before, &from, &error) == PSSSP_OK &&
              psssp_image_from_array(SIDE, SIDE, after, &to, &error) == PSSSP_OK &&
              psssp_image_instance(from, to, NULL, &graph, &demands, &error) == PSSSP_OK,
          "the images");
  append_cost(graph, demands, text);
  psssp_image_free(from);
  psssp_image_free(to);
}

static void set_odd_environment(void) {
  feclearexcept(FE_ALL_EXCEPT);
  fesetround(FE_UPWARD);
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#ifdef __SSE__
  _mm_setcsr(_mm_getcsr() | FLUSH_TO_ZERO);
#endif
}

static void refuse_infinity(void) {
  const unsigned long long bits = 0x7FF0000000000000;
  double weight = 0;
  memcpy(&weight, &bits, sizeof weight);
  psssp_graph *graph = NULL;
  require(psssp_graph_from_edges(2, 1, &(int32_t){0}, &(int32_t){1}, &weight, &graph, &error) ==
              PSSSP_BAD_INPUT,
          "an infinite weight");
}

int main(void) {
  alarm(SECONDS);
  for (int i = 0; i < PIXELS; i++) {
    before[i] = after[i * 7 % PIXELS] = i % 11 + i % SIDE;
  }
  char plain[6 * TEXT];
  char again[6 * TEXT];
  solve_all(plain);
  refuse_infinity();

  pid_t child = fork();
  alarm(SECONDS);
  solve_all(again);
  require(strcmp(plain, again) == 0, "the answers after a fork");
  if (child == 0) {
    return 0;
  }
  int status = 1;
  require(waitpid(child, &status, 0) == child && status == 0, "the child");

#pragma omp parallel num_threads(2)
  set_odd_environment();
  solve_all(again);
  require(strcmp(plain, again) == 0, "the answers in an odd environment");
#pragma omp parallel num_threads(2)
  require(fegetround() == FE_UPWARD && !fetestexcept(FE_ALL_EXCEPT), "the host's environment");
  puts(plain);
  return 0;
}
