#include "spec/base/options.h"

#include <sched.h>
#include <string.h>

enum { THREAD_LIMIT = 256 };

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

int thread_count(int32_t requested) {
  int threads = requested;
  if (threads <= 0) {
    cpu_set_t allowed;
    threads = sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
  }
  return threads < THREAD_LIMIT ? threads : THREAD_LIMIT;
}
