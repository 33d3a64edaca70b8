#include "formats/instance/distributions.h"

#include "formats/instance/graph/hub.h"
#include "formats/instance/image.h"
#include "spec/base/error.h"
#include "spec/base/grow.h"
#include "spec/base/host.h"
#include "spec/base/options.h"

psssp_status distributions_new(const graph *g, const psssp_read_options *options,
                               distributions **result, psssp_error *error) {
  psssp_status status = read_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  distributions *set = *result = memory_zeroed(1, sizeof *set);
  if (set == NULL || (set->roster = graph_new(0, 0)) == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_read_options given = read_options_complete(options);
  set->n = g->n;
  set->rules = read_options_complete(NULL);
  set->rules.normalize = given.normalize;
  set->rules.strict = given.strict;
  return PSSSP_OK;
}

amounts **distributions_add(distributions *set) {
  if (!grow_to(&set->mass, &set->capacity, set->roster->n + 1, sizeof(amounts *))) {
    return NULL;
  }
  amounts **added = &set->mass[set->roster->n++];
  *added = NULL;
  return added;
}

psssp_status distributions_name(distributions *set, span name, psssp_error *error) {
  graph *roster = set->roster;
  roster->names = roster->names ? roster->names : memory_zeroed(1, sizeof *roster->names);
  int32_t before = roster->names == NULL ? 0 : roster->names->count;
  int32_t number = roster->names == NULL ? -1 : names_intern(roster->names, name);
  if (number < 0) {
    return FAIL_NO_MEMORY(error);
  }
  return number == before ? PSSSP_OK
                          : FAIL(error, PSSSP_BAD_INPUT, "two distributions are called \"%.200s\"",
                                 names_text(roster->names, number).start);
}

void psssp_distributions_free(distributions *set) {
  if (set == NULL) {
    return;
  }
  for (int32_t i = 0; set->roster != NULL && i < set->roster->n; i++) {
    amounts_free(set->mass[i]);
  }
  memory_free(set->mass);
  psssp_graph_free(set->roster);
  memory_free(set);
}

static psssp_status hand_over(distributions *set, psssp_status status, distributions **result,
                              psssp_error *error) {
  if (status == PSSSP_BAD_INPUT && set != NULL && error != NULL) {
    psssp_error cause = *error;
    error_record(error, status, "distribution %d: %s", distributions_count(set) - 1, cause.message);
  }
  if (status != PSSSP_OK) {
    psssp_distributions_free(set);
  }
  *result = status == PSSSP_OK ? set : NULL;
  return status;
}

psssp_status psssp_distributions_from_array(const graph *g, int32_t count, const double *mass,
                                            const psssp_read_options *options,
                                            distributions **result, psssp_error *error) {
  HOST_GUARD;
  if (result != NULL) {
    *result = NULL;
  }
  if (g == NULL || result == NULL || mass == NULL || count < 1) {
    return FAIL(error, PSSSP_BAD_INPUT, "distributions need a graph, masses, and a place for them");
  }
  distributions *set = NULL;
  int32_t listed = listed_vertices(g);
  psssp_status status = distributions_new(g, options, &set, error);
  for (int64_t i = 0; i < count && status == PSSSP_OK; i++) {
    amounts **added = distributions_add(set);
    status = added == NULL
                 ? FAIL_NO_MEMORY(error)
                 : amounts_from_doubles(mass + i * listed, listed, "mass", true, added, error);
  }
  return hand_over(set, status, result, error);
}

static psssp_status add_image(distributions *set, const psssp_image *image, const psssp_image *like,
                              const psssp_read_options *options, psssp_error *error) {
  amounts **added = distributions_add(set);
  bool ok = added != NULL && (*added = amounts_new()) != NULL;
  for (int64_t i = 0; ok && i < image->mass->count; i++) {
    ok = amounts_add(*added, image->mass->vertex[i], image->mass->value[i]);
  }
  return ok ? image_vet(image, like, options, error) : FAIL_NO_MEMORY(error);
}

psssp_status psssp_distributions_of_images(int32_t count, const psssp_image *const *images,
                                           const psssp_read_options *options, graph **grid,
                                           distributions **result, psssp_error *error) {
  HOST_GUARD;
  bool whole = images != NULL && count > 0 && grid != NULL && result != NULL;
  for (int32_t i = 0; whole && i < count; i++) {
    whole = images[i] != NULL;
  }
  if (grid != NULL) {
    *grid = NULL;
  }
  if (result != NULL) {
    *result = NULL;
  }
  if (!whole) {
    return FAIL(error, PSSSP_BAD_INPUT, "an image or the place for a result is NULL");
  }
  distributions *set = NULL;
  psssp_status status = image_graph(images[0], options, NULL, grid, error);
  status = status == PSSSP_OK ? distributions_new(*grid, options, &set, error) : status;
  for (int32_t i = 0; i < count && status == PSSSP_OK; i++) {
    (*grid)->departures |= images[i]->departures;
    status = add_image(set, images[i], images[0], options, error);
  }
  if (status != PSSSP_OK) {
    psssp_graph_free(*grid);
    *grid = NULL;
  }
  return hand_over(set, status, result, error);
}
