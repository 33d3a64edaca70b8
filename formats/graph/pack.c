/* A graph as bytes that another process can take up, exactly and with its names.
 *
 * One walk over the graph both packs and unpacks, so the two cannot disagree. The bytes are
 * memory's own, behind the version and before a checksum: they are checked for damage, but trusted
 * to have come from psssp_graph_pack. */
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/graph/names.h"
#include "spec/graph/origin.h"
#include "spec/graph/space.h"
#include "spec/numbers/amounts.h"

#include <zlib.h>

static const char signature[] = "psssp graph " PSSSP_VERSION;

/* With neither buffer, the walk only counts. */
typedef struct passage {
  const unsigned char *from;
  unsigned char *to;
  size_t at;
  bool out_of_memory;
} passage;

static void pass_bytes(passage *way, void *value, size_t size) {
  if (way->from != NULL) {
    memcpy(value, way->from + way->at, size);
  } else if (way->to != NULL) {
    memcpy(way->to + way->at, value, size);
  }
  way->at += size;
}

#define PASS(way, field) pass_bytes((way), &(field), sizeof(field))

/* `place` is the address of a pointer that may be NULL. True if there is a block to walk into. */
static bool pass_presence(passage *way, void *place, int64_t count, size_t size) {
  void *block = NULL;
  memcpy(&block, place, sizeof block);
  bool present = block != NULL;
  if (way->out_of_memory) {
    return false;
  }
  PASS(way, present);
  if (present && block == NULL) {
    block = memory_zeroed(count, size);
    memcpy(place, &block, sizeof block);
    way->out_of_memory = block == NULL;
  }
  return block != NULL;
}

static void pass_array(passage *way, void *place, int64_t count, size_t size) {
  if (pass_presence(way, place, count, size)) {
    void *block = NULL;
    memcpy(&block, place, sizeof block);
    pass_bytes(way, block, (size_t)count * size);
  }
}

#define PASS_ARRAY(way, array, count) pass_array((way), &(array), (count), sizeof *(array))
#define PASS_INTO(way, pointer) pass_presence((way), &(pointer), 1, sizeof *(pointer))

static void pass_names(passage *way, vertex_names *names) {
  PASS(way, names->count);
  PASS(way, names->slot_count);
  PASS_ARRAY(way, names->id, names->count);
  PASS_ARRAY(way, names->slot, names->slot_count);
  PASS_ARRAY(way, names->offset, (int64_t)names->count + 1);
  PASS_ARRAY(way, names->text, names->offset == NULL ? 0 : names->offset[names->count]);
}

/* Of a graph's origin, only its demands and capacities bear on an answer. */
static void pass_origin(passage *way, graph_origin *origin) {
  PASS(way, origin->has_capacities);
  PASS(way, origin->least_capacity);
  if (PASS_INTO(way, origin->demand)) {
    PASS(way, origin->demand->count);
    PASS_ARRAY(way, origin->demand->vertex, origin->demand->count);
    PASS_ARRAY(way, origin->demand->value, origin->demand->count);
  }
}

static void pass_space(passage *way, space *where) {
  PASS(way, where->places);
  PASS(way, where->dimensions);
  PASS(way, where->cells);
  PASS(way, where->slack);
  PASS(way, where->price_low);
  PASS(way, where->price_high);
  PASS_ARRAY(way, where->coordinate, (int64_t)where->places * where->dimensions);
  PASS_ARRAY(way, where->twin, where->places);
}

static void pass_graph(passage *way, graph *g) {
  bool exact = g->high == g->low;
  PASS(way, exact);
  PASS(way, g->n);
  PASS(way, g->m);
  PASS(way, g->exponent);
  PASS(way, g->directed);
  PASS(way, g->first_id);
  PASS(way, g->grid_rows);
  PASS(way, g->grid_columns);
  PASS(way, g->grid_layers);
  PASS(way, g->unbalanced);
  PASS(way, g->masked);
  PASS(way, g->spaced);
  PASS(way, g->departures);
  PASS_ARRAY(way, g->tail, g->m);
  PASS_ARRAY(way, g->head, g->m);
  PASS_ARRAY(way, g->low, g->m);
  if (exact) {
    g->high = g->low;
  } else {
    PASS_ARRAY(way, g->high, g->m);
  }
  if (PASS_INTO(way, g->names)) {
    pass_names(way, g->names);
  }
  if (PASS_INTO(way, g->space)) {
    pass_space(way, g->space);
  }
  if (PASS_INTO(way, g->origin)) {
    pass_origin(way, g->origin);
  }
}

size_t psssp_graph_pack(const psssp_graph *g, void *buffer, size_t size) {
  graph view = *g;
  passage count = {.at = sizeof signature};
  pass_graph(&count, &view);
  uLong checksum = 0;
  if (buffer != NULL && size >= count.at + sizeof checksum) {
    passage way = {.to = memcpy(buffer, signature, sizeof signature), .at = sizeof signature};
    pass_graph(&way, &view);
    checksum = crc32_z(0, way.to, way.at);
    PASS(&way, checksum);
  }
  return count.at + sizeof checksum;
}

static bool is_intact(const unsigned char *bytes, size_t size) {
  uLong checksum = 0;
  if (bytes == NULL || size < sizeof signature + sizeof checksum) {
    return false;
  }
  size -= sizeof checksum;
  memcpy(&checksum, bytes + size, sizeof checksum);
  return memcmp(bytes, signature, sizeof signature) == 0 && crc32_z(0, bytes, size) == checksum;
}

psssp_status psssp_graph_unpack(const void *buffer, size_t size, psssp_graph **result,
                                psssp_error *error) {
  HOST_GUARD;
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the graph is NULL");
  }
  *result = NULL;
  if (!is_intact(buffer, size)) {
    return FAIL(error, PSSSP_BAD_INPUT, "these bytes are not a whole graph that psssp %s packed",
                PSSSP_VERSION);
  }
  graph *g = memory_zeroed(1, sizeof *g);
  passage way = {.from = buffer, .at = sizeof signature, .out_of_memory = g == NULL};
  if (g != NULL) {
    pass_graph(&way, g);
    g->arcs = memory_zeroed(1, sizeof *g->arcs);
  }
  if (way.out_of_memory) {
    psssp_graph_free(g);
    return FAIL_NO_MEMORY(error);
  }
  *result = g;
  return PSSSP_OK;
}
