#include "spec/base/options.h"

#include "spec/base/error.h"

#include <math.h>
#include <string.h>

/* A larger size is that of a struct that nobody filled in. */
enum { SIZE_LIMIT = 4096 };

static const psssp_options default_options = {.size = sizeof default_options, .eps = -1, .seed = 1};
static const psssp_read_options default_read = {.size = sizeof default_read, .neighbours = 4};
static const psssp_check_options default_check = {.size = sizeof default_check, .eps = -1};
static const psssp_paper_constants default_paper = {.size = sizeof default_paper};

/* Every options struct begins with its size, which the target keeps. */
static void copy_fields(void *target, size_t target_size, const void *source) {
  size_t source_size = 0;
  memcpy(&source_size, source, sizeof source_size);
  memcpy(target, source, source_size < target_size ? source_size : target_size);
  memcpy(target, &target_size, sizeof target_size);
}

static void initialise(void *target, size_t size, const void *defaults) {
  if (target != NULL && size >= sizeof size) {
    memset(target, 0, size);
    copy_fields(target, size, defaults);
  }
}

static void overlay(void *defaults, size_t size, const void *given) {
  if (given != NULL) {
    copy_fields(defaults, size, given);
  }
}

void psssp_options_init(psssp_options *options, size_t size) {
  initialise(options, size, &default_options);
}

void psssp_read_options_init(psssp_read_options *options, size_t size) {
  initialise(options, size, &default_read);
}

void psssp_check_options_init(psssp_check_options *options, size_t size) {
  initialise(options, size, &default_check);
}

void psssp_paper_constants_init(psssp_paper_constants *constants, size_t size) {
  initialise(constants, size, &default_paper);
}

psssp_options options_complete(const psssp_options *given) {
  psssp_options options = default_options;
  overlay(&options, sizeof options, given);
  return options;
}

psssp_read_options read_options_complete(const psssp_read_options *given) {
  psssp_read_options options = default_read;
  overlay(&options, sizeof options, given);
  return options;
}

psssp_check_options check_options_complete(const psssp_check_options *given) {
  psssp_check_options options = default_check;
  overlay(&options, sizeof options, given);
  return options;
}

psssp_paper_constants paper_constants_complete(const psssp_paper_constants *given) {
  psssp_paper_constants constants = default_paper;
  overlay(&constants, sizeof constants, given);
  return constants;
}

/* The fields that this version does not know must be 0, which is how _init leaves them. */
static psssp_status vet_size(const void *given, const char *type, size_t least, size_t known,
                             psssp_error *error) {
  size_t size = 0;
  memcpy(&size, given, sizeof size);
  if (size < least || size > SIZE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "no %s has a size of %zu bytes; fill it with %s_init", type,
                size, type);
  }
  for (size_t at = known; at < size; at++) {
    if (((const unsigned char *)given)[at] != 0) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "the %s set a field, at byte %zu, that version " PSSSP_VERSION " does not know",
                  type, at);
    }
  }
  return PSSSP_OK;
}

static psssp_status refuse(const char *fault, psssp_error *error) {
  return fault == NULL ? PSSSP_OK : FAIL(error, PSSSP_BAD_INPUT, "%s", fault);
}

static const char *paper_fault(psssp_paper_constants paper) {
  if (paper.base_case_edges < 0 || paper.spanner_k < 0 || paper.embed_trials < 0 ||
      paper.dimensions < 0 || paper.grids < 0 || paper.grid_base < 0) {
    return "the paper's constants must be 0 or more";
  }
  if ((paper.grids & (paper.grids - 1)) != 0 || paper.grid_base == 1) {
    return "the number of grids must be a power of two, and their base at least 2";
  }
  return NULL;
}

static const char *options_fault(const psssp_options *options) {
  if (!isfinite(options->eps)) {
    return "eps must be a finite number";
  }
  if (!(options->time_limit >= 0)) {
    return "the time limit must be 0 or more";
  }
  if ((unsigned)options->method > PSSSP_METHOD_PAPER ||
      (unsigned)options->booster > PSSSP_BOOSTER_MWU) {
    return "this version knows no such method or booster";
  }
  return paper_fault(paper_constants_complete(options->paper));
}

psssp_status options_vet(const psssp_options *given, psssp_error *error) {
  if (given == NULL) {
    return PSSSP_OK;
  }
  psssp_status status =
      vet_size(given, "psssp_options", sizeof *given, offsetof(psssp_options, reserved), error);
  if (status == PSSSP_OK && given->paper != NULL) {
    status = vet_size(given->paper, "psssp_paper_constants", sizeof *given->paper,
                      sizeof *given->paper, error);
  }
  return status == PSSSP_OK ? refuse(options_fault(given), error) : status;
}

static const char *read_options_fault(psssp_read_options options) {
  if (options.max_vertices < 0 || options.max_edges < 0 || options.max_line_bytes < 0 ||
      options.max_inflated_bytes < 0) {
    return "a limit must be 0 or more";
  }
  if ((unsigned)options.header > PSSSP_HEADER_NO ||
      (unsigned)options.metric > PSSSP_METRIC_EUCLIDEAN) {
    return "this version knows no such header or metric";
  }
  const double sizes[] = {options.spacing[0], options.spacing[1], options.spacing[2],
                          options.unbalanced};
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    if (!isfinite(sizes[i]) || sizes[i] < 0) {
      return "a spacing or a price must be finite, and 0 or more";
    }
  }
  return NULL;
}

/* Version 0.1 had the fields before `weight`. */
psssp_status read_options_vet(const psssp_read_options *given, psssp_error *error) {
  if (given == NULL) {
    return PSSSP_OK;
  }
  psssp_status status = vet_size(given, "psssp_read_options", offsetof(psssp_read_options, weight),
                                 offsetof(psssp_read_options, reserved), error);
  return status == PSSSP_OK ? refuse(read_options_fault(read_options_complete(given)), error)
                            : status;
}

/* Version 0.1 had the fields before `strict`. */
psssp_status check_options_vet(const psssp_check_options *given, psssp_error *error) {
  if (given == NULL) {
    return PSSSP_OK;
  }
  psssp_status status = vet_size(given, "psssp_check_options",
                                 offsetof(psssp_check_options, strict), sizeof *given, error);
  if (status != PSSSP_OK) {
    return status;
  }
  return refuse(isnan(given->eps)      ? "a check needs a number for eps"
                : given->reserved != 0 ? "the reserved field of psssp_check_options must be 0"
                                       : NULL,
                error);
}
