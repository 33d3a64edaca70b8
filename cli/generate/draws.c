#include "cli/generate/draws.h"

#include "spec/base/error.h"

#include <stdio.h>
#include <string.h>

int64_t draw_over_decades(draws *from, int32_t decades) {
  int64_t least = 1;
  for (int32_t decade = draw_below(from, decades); decade > 0; decade--) {
    least *= 10;
  }
  return draw_between(from, least, 10 * least - 1);
}

void draw_permutation(draws *from, int32_t n, int32_t *order) {
  for (int32_t i = 0; i < n; i++) {
    int32_t place = draw_below(from, i + 1);
    order[i] = place < i ? order[place] : i;
    order[place] = i;
  }
}

psssp_status generate_find(const generate_choice *(*choices)(int index), const char *what,
                           const char *name, int *index, psssp_error *error) {
  char known[PSSSP_MESSAGE_SIZE / 2] = "";
  for (int i = 0; choices(i) != NULL; i++) {
    if (strcmp(choices(i)->name, name) == 0) {
      *index = i;
      return PSSSP_OK;
    }
    size_t used = strlen(known);
    snprintf(known + used, sizeof known - used, "%s%s", i > 0 ? ", " : "", choices(i)->name);
  }
  return FAIL(error, PSSSP_BAD_INPUT, "\"%s\" is not a %s; choose from %s", name, what, known);
}
