/* What the proofs of the routines that allocate take on trust about spec/, besides outside.c.
 * The error record, a pool's list of blocks and a list of walks belong to these functions
 * alone. The reference never reads them, so the assigns clauses leave them out. */
#include "spec/answer/answer.h"
#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/graph/names.h"

/* NOLINTBEGIN(readability-redundant-declaration): each one is here to carry a contract. */

/*@ assigns \nothing; */
void error_record(psssp_error *error, psssp_status status, const char *format, ...);

/*@ requires run: \valid_read(run);
    assigns \nothing; */
void context_warn(const context *run, const char *format, ...);

/*@ requires run: \valid_read(run);
    assigns \nothing; */
void context_progress(const context *run, const char *stage, int64_t iterations, double lower,
                      double upper);

/*@ assigns \nothing; */
double clock_seconds(void);

/*@ requires vertex: \valid_read(g) && 0 <= v < g->n && \valid(buffer + (0 .. VERTEX_ID_SIZE - 1));
    assigns buffer[0 .. VERTEX_ID_SIZE - 1]; */
span vertex_name(const graph *g, int32_t v, char buffer[VERTEX_ID_SIZE]);

/*@ requires list: \valid(list);
    assigns \nothing; */
int32_t walks_add(walks *list, int32_t from, int32_t to, int32_t first, int32_t second);

/*@ requires list: \valid(list);
    assigns \nothing; */
void walks_free(walks *list);

/* NOLINTEND(readability-redundant-declaration) */

/* With a body and no assigns clause, WP takes a call to change or free any block. */
/*@ requires pool: \valid(owner); */
void pool_release(pool *owner) { (void)owner; }
