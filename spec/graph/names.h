/* The ids or names that the user's file gave to the vertices. */
#ifndef PSSSP_SPEC_GRAPH_NAMES_H
#define PSSSP_SPEC_GRAPH_NAMES_H

#include "spec/base/span.h"
#include "spec/graph/graph.h"

/* The last vertex of an unbalanced instance. */
#define HUB_NAME "(outside)"

/* Room for a 64-bit id and its NUL. */
#define VERTEX_ID_SIZE 24

/* The id or name of v. It ends in a NUL, is valid UTF-8 and has no line end, but may have spaces,
 * commas and quotes. It lies in the buffer or in the graph. */
span vertex_name(const graph *g, int32_t v, char buffer[VERTEX_ID_SIZE]);

/* The vertex with this id or name, or -1. Where all ids are numbers, "07" and "7.0" find 7.
 * "'=x" finds "=x", unless it is a name itself. */
int32_t vertex_find(const graph *g, span name);

/* True if every vertex has an integer id. The ids then ascend with the vertices. */
bool vertex_ids_are_numbers(const graph *g);

/* Either ascending ids, or texts with a hash table over them. */
typedef struct vertex_names {
  int32_t count;
  int64_t *id;     /* NULL if the names are texts */
  char *text;      /* the names one after another, each with its NUL */
  int64_t *offset; /* count + 1 entries */
  int32_t *slot;   /* open addressing; -1 where free */
  int64_t slot_count;
  int64_t text_capacity;
} vertex_names;

/* The number of this text, which is added if it is new. -1 if memory ran out. */
int32_t names_intern(vertex_names *names, span name);
int32_t names_find(const vertex_names *names, span name); /* -1 if it is not there */
span names_text(const vertex_names *names, int32_t v);

/* Frees the struct too. Accepts NULL. */
void names_free(vertex_names *names);

/* Reads a whole number in any decimal spelling, such as "7", "+07" or "7.0e0". */
bool id_parse(span text, int64_t *id);

#endif
