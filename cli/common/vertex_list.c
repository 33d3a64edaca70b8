/* Splitting a list of vertex names at its commas. */
#include "cli/common/vertex_list.h"

#include "spec/base/error.h"
#include "spec/base/memory.h"

#include <string.h>

/* Keeps the search linear in the length of the list. */
enum { COMMAS_IN_A_NAME = 8 };

/* The end of the longest known name at the start of text, or NULL. */
static char *longest_name(const psssp_graph *g, char *text, int32_t *vertex) {
  char *longest = NULL;
  char *end = text;
  for (int commas = 0; commas <= COMMAS_IN_A_NAME; commas++) {
    end += strcspn(end, ",");
    char kept = *end;
    int32_t found = 0;
    *end = '\0';
    if (psssp_graph_find_vertex(g, text, &found, NULL) == PSSSP_OK) {
      *vertex = found;
      longest = end;
    }
    *end++ = kept;
    if (kept == '\0') {
      break;
    }
  }
  return longest;
}

psssp_status vertex_list_find(const psssp_graph *g, const char *list, int32_t **vertices,
                              int32_t *count, psssp_error *error) {
  int64_t size = (int64_t)strlen(list) + 1;
  char *text = memory_copy(list, size, 1);
  *vertices = memory_array(size, sizeof **vertices);
  *count = 0;
  psssp_status status = text && *vertices ? PSSSP_OK : FAIL_NO_MEMORY(error);
  for (char *name = text; name && status == PSSSP_OK;) {
    int32_t *vertex = &(*vertices)[(*count)++];
    char *end = longest_name(g, name, vertex);
    if (!end) {
      name[strcspn(name, ",")] = '\0';
      status = psssp_graph_find_vertex(g, name, vertex, error); /* for its message */
    }
    name = end && *end ? end + 1 : NULL;
  }
  memory_free(text);
  return status;
}
