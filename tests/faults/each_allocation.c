#include "tests/faults/each_allocation.h"

#include "cli/generate/generate.h"
#include "spec/base/options.h"
#include "tests/faults/failing_allocator.h"

#include <inttypes.h>

void fail_each_allocation(step run, const scene *given) {
  psssp_error error;
  psssp_status undisturbed = run(given, &error);
  assert_int_not_equal(undisturbed, PSSSP_NO_MEMORY);
  for (int64_t k = 1;; k++) {
    error = (psssp_error){0};
    allocator_arm(k);
    psssp_status status = run(given, &error);
    allocation_tally tally = allocator_disarm();
    bool reported = status == PSSSP_NO_MEMORY && error.status == status && tally.requests >= k;
    if (tally.unfreed != 0 || (status != undisturbed && !reported)) {
      fail_msg("%s, allocation %" PRId64 ": %s (%s), with %" PRId64 " blocks unfreed", given->name,
               k, psssp_status_name(status), error.message, tally.unfreed);
    }
    if (tally.requests < k) {
      assert_true(k > 1);
      print_message("%s: %" PRId64 " allocations\n", given->name, k - 1);
      return;
    }
  }
}

typedef psssp_status (*generator)(const graph_request *, graph **, int32_t **, psssp_error *);

static scene generated(generator make, const char *family, int32_t vertices,
                       const char *demand_kind) {
  psssp_error error;
  scene made = {.name = family, .solver = &fast_engine, .options = options_complete(NULL)};
  made.options.threads = 1;
  assert_ok(make(&(graph_request){family, NULL, vertices, 1}, &made.g, NULL, &error), &error);
  assert_ok(generate_demands(made.g, demand_kind, 1, &made.b, &error), &error);
  return made;
}

scene scene_of(const char *family, int32_t vertices, const char *demand_kind) {
  return generated(generate_graph, family, vertices, demand_kind);
}

scene directed_scene_of(const char *family, int32_t vertices, const char *demand_kind) {
  return generated(generate_directed, family, vertices, demand_kind);
}

void scene_free(scene *made) {
  psssp_demands_free(made->b);
  psssp_graph_free(made->g);
}
