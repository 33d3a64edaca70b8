#include "cli/solve/resume.h"

#include "api/bound.h"
#include "api/judge.h"
#include "api/many/pairwise.h"
#include "oracle/check/as_written.h"
#include "oracle/check/faults.h"
#include "oracle/check/units.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <errno.h>
#include <lzma.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/xattr.h>

enum { ESTIMATE_DIGITS = 18 };

static const char stamp_name[] = "user.psssp.inputs";
static const char way_out[] = "leave out --resume to start afresh";

/* What rounding the masses leaves between the bounds of an exact answer. */
static const factor rounding_gap = {1, -12};

bool resume_can_save(const char *path) {
  struct stat file;
  return path && strcmp(path, "-") != 0 && strncmp(path, "/dev/", strlen("/dev/")) != 0 &&
         (stat(path, &file) != 0 || S_ISREG(file.st_mode));
}

static double eps_of(const psssp_options *options) {
  return options->eps < 0 ? DEFAULT_FLOW_EPS : options->eps;
}

#define WITH(sum, value) lzma_crc64((const uint8_t *)&(value), sizeof(value), (sum))

static uint64_t with_masses(uint64_t sum, const amounts *mass) {
  for (int64_t i = 0; i < mass->count; i++) {
    decimal value = decimal_reduced(mass->value[i]);
    int64_t entry[] = {mass->vertex[i], (int64_t)value.digits, value.exponent, value.truncated};
    sum = WITH(sum, entry);
  }
  return WITH(sum, mass->count);
}

psssp_status resume_take_stamp(saved_table *output, psssp_error *error) {
  graph g = *output->g;
  g.origin = NULL; /* its own demands play no part */
  size_t size = psssp_graph_pack(&g, NULL, 0);
  uint8_t *packed = memory_array((int64_t)size, 1);
  if (!packed) {
    return FAIL_NO_MEMORY(error);
  }
  uint64_t sum = lzma_crc64(packed, psssp_graph_pack(&g, packed, size), 0);
  memory_free(packed);
  for (int32_t i = 0; i < distributions_count(output->set); i++) {
    sum = with_masses(sum, output->set->mass[i]);
    char id[VERTEX_ID_SIZE];
    span name = vertex_name(output->set->roster, i, id);
    sum = lzma_crc64((const uint8_t *)name.start, name.length + 1, sum);
  }
  const psssp_options *options = output->options;
  int64_t flags[] = {output->set->rules.normalize, (int64_t)options->seed, options->method,
                     options->booster};
  double eps = eps_of(options);
  output->stamp = WITH(WITH(sum, flags), eps);
  return PSSSP_OK;
}

void resume_stamp(const saved_table *output) {
  (void)setxattr(output->path, stamp_name, &output->stamp, sizeof output->stamp, 0);
}

static psssp_status read_whole_lines(const estimate_table *values, const char *path,
                                     psssp_error *error) {
  struct stat file;
  if (stat(path, &file) != 0) {
    return PSSSP_OK;
  }
  char *text = memory_array(file.st_size, 1);
  if (!text) {
    return FAIL_NO_MEMORY(error);
  }
  FILE *in = fopen(path, "rb");
  size_t size = in ? fread(text, 1, (size_t)file.st_size, in) : 0;
  psssp_status status =
      in && !ferror(in) ? PSSSP_OK : FAIL(error, PSSSP_BAD_INPUT, "%s: %s", path, strerror(errno));
  while (size > 0 && text[size - 1] != '\n') {
    size--;
  }
  if (status == PSSSP_OK && size > 0) {
    status = estimates_read(values, (input_source){path, text, size}, error);
  }
  if (in) {
    (void)fclose(in);
  }
  memory_free(text);
  return status;
}

static decimal end_value(estimate_end end) {
  return decimal_from_integer(end.digits, end.exponent);
}

static bool same_end(estimate_end a, estimate_end b) {
  return decimal_compare(end_value(a), end_value(b)) == 0;
}

static bool is_within(estimate value, factor eps) {
  if (value.upper.digits == END_INFINITE.digits || value.upper.digits == 0) {
    return same_end(value.lower, value.upper);
  }
  int32_t unit = decimal_decade(end_value(value.upper)) - ESTIMATE_DIGITS;
  int128 lower = decimal_floor(end_value(value.lower), unit);
  bound gap = bound_from((factor){0, 0});
  bound_cover(&gap, decimal_ceiling(end_value(value.upper), unit) - lower, lower);
  return factor_at_most(gap.value, eps);
}

/* A run that ends above eps writes the bounds that it reached, so a row may not be finished. */
static void forget_loose_rows(const saved_table *output) {
  double eps = eps_of(output->options);
  factor exact = output->g->space ? ROUNDING_ALLOWANCE : rounding_gap;
  factor allowed = eps > 0 ? factor_of_eps(eps) : exact;
  for (int64_t i = 0; i < output->values->count; i++) {
    estimate *value = &output->values->value[i];
    value->known = value->known && is_within(*value, allowed);
  }
}

/* Results are reproducible, so a row of this run's has the same bounds when it is solved again. */
static psssp_status solve_again(const saved_table *output, int64_t i, psssp_error *error) {
  const estimate_table *values = output->values;
  estimate again = {0};
  pair_table pair = {1, &values->first[i], &values->second[i], &again};
  psssp_options quiet = *output->options;
  quiet.warn = NULL;
  quiet.progress = NULL;
  psssp_status status = pairwise_fill(output->g, output->set, &pair, (keeping){0}, &quiet, error);
  if (again.known && !(same_end(again.lower, values->value[i].lower) &&
                       same_end(again.upper, values->value[i].upper))) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s: %s and %s now have other bounds, so the inputs or the flags have changed; %s",
                output->path, vertex_label(values->names, values->first[i]).text,
                vertex_label(values->names, values->second[i]).text, way_out);
  }
  return again.known ? PSSSP_OK : status;
}

/* Tries the first row or, for a file without a stamp, a row of each distribution. */
static psssp_status try_rows(const saved_table *output, bool stamped, psssp_error *error) {
  const estimate_table *values = output->values;
  bool *tried = memory_zeroed(distributions_count(output->set), sizeof *tried);
  psssp_status status = tried ? PSSSP_OK : FAIL_NO_MEMORY(error);
  bool any = false;
  for (int64_t i = 0; i < values->count && status == PSSSP_OK && !(any && stamped); i++) {
    if (values->value[i].known && !(tried[values->first[i]] && tried[values->second[i]])) {
      any = tried[values->first[i]] = tried[values->second[i]] = true;
      status = solve_again(output, i, error);
    }
  }
  memory_free(tried);
  if (status == PSSSP_OK && any && !stamped) {
    output->options->warn(output->options->user,
                          "the output does not say which inputs it came from, so only a pair of "
                          "each distribution shows that they are these");
  }
  return stamped && status == PSSSP_STOPPED ? PSSSP_OK : status;
}

psssp_status resume_read(const saved_table *output, psssp_error *error) {
  if (!resume_can_save(output->path)) {
    return FAIL(error, PSSSP_BAD_INPUT, "--resume needs -o to name a regular file");
  }
  uint64_t stamp = 0;
  bool stamped = getxattr(output->path, stamp_name, &stamp, sizeof stamp) == sizeof stamp;
  if (stamped && stamp != output->stamp) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s: the inputs or the flags have changed since it was written; %s", output->path,
                way_out);
  }
  psssp_status status = read_whole_lines(output->values, output->path, error);
  forget_loose_rows(output);
  return status == PSSSP_OK ? try_rows(output, stamped, error) : status;
}
