/* Warnings about names that are probably slips: a missing value, a word among numbers, or two
 * spellings of one place. Each such name is still a vertex of its own. */
#include "formats/graph/builder.h"
#include "spec/base/memory.h"
#include "spec/graph/spelling.h"

static bool warn_of_twins(input *in, const vertex_names *names, vertex_names *seen) {
  char buffer[FOLDED_SIZE];
  for (int32_t v = 0; v < names->count; v++) {
    span name = names_text(names, v);
    int32_t first = names_intern(seen, name_folded(name, buffer));
    if (first < 0) {
      return false;
    }
    if (first < v) {
      INPUT_GUESS(in, 0, "\"%s\" and \"%s\" look alike, but were read as two vertices",
                  excerpt_of(names_text(names, first)).text, excerpt_of(name).text);
      break;
    }
  }
  return true;
}

static void warn_of_mixture(input *in, const vertex_names *names) {
  int32_t word = -1;
  int32_t missing = -1;
  bool numbers = false;
  for (int32_t v = 0; v < names->count; v++) {
    int64_t id = 0;
    bool number = id_parse(names_text(names, v), &id);
    word = word < 0 && !number ? v : word;
    missing = means_missing(names_text(names, v)) ? v : missing;
    numbers |= number;
  }
  if (missing >= 0) {
    INPUT_GUESS(in, 0, "\"%s\" was read as the name of a vertex, but may stand for a missing one",
                names_text(names, missing).start);
  }
  if (numbers && word >= 0 && word != missing) {
    INPUT_GUESS(in, 0,
                "some vertices are whole numbers but \"%s\" is not, so all were read as names",
                excerpt_of(names_text(names, word)).text);
  }
}

psssp_status builder_warn_of_lookalikes(const graph_builder *b) {
  if (b->names == NULL || b->names->id != NULL) {
    return PSSSP_OK;
  }
  warn_of_mixture(b->in, b->names);
  vertex_names *seen = memory_zeroed(1, sizeof *seen);
  bool ok = seen != NULL && warn_of_twins(b->in, b->names, seen);
  names_free(seen);
  return ok ? PSSSP_OK : FAIL_NO_MEMORY(b->in->error);
}
