/* A routing as a Matrix Market file. Its entries are binary fractions, written out in full. */
#include "formats/results/results.h"
#include "spec/answer/columns.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

/* numerator / 2^bits * 10^exponent, for at most 60 bits. */
static void write_fraction(writer *out, uint128 numerator, int32_t bits, int32_t exponent) {
  char whole[DECIMAL_TEXT_SIZE];
  writer_bytes(out, whole, decimal_print(whole, (int128)(numerator >> bits), 0));
  uint64_t mask = (UINT64_C(1) << bits) - 1;
  uint64_t rest = (uint64_t)numerator & mask;
  if (rest != 0) {
    writer_char(out, '.');
  }
  for (; rest != 0; rest = rest * 10 & mask) {
    writer_char(out, (char)('0' + (rest * 10 >> bits)));
  }
  if (exponent != 0) {
    writer_char(out, 'e');
    writer_integer(out, exponent);
  }
}

static void write_column_names(writer *out, const graph *g) {
  char id[VERTEX_ID_SIZE];
  if (g->names == NULL) {
    writer_format(out, "%% The columns are the vertices, from vertex %" PRId64 " up.\n",
                  g->first_id);
    return;
  }
  for (int32_t v = 0; v < g->n; v++) {
    writer_format(out, "%% column %" PRId32 " is vertex %s\n", v + 1, vertex_name(g, v, id).start);
  }
}

psssp_status write_matrix(writer *out, const graph *g, const answer *result, psssp_error *error) {
  const routing_answer *routing = &result->routing;
  columns matrix;
  psssp_status status = columns_expand(routing, g->n, 1, &matrix, error);
  if (status == PSSSP_OK) {
    writer_text(out, "%%MatrixMarket matrix coordinate real general\n");
    write_column_names(out, g);
    writer_format(out, "%" PRId32 " %" PRId32 " %" PRId64 "\n", routing->rows, g->n,
                  matrix.nonzeros);
  }
  for (int32_t v = 0; status == PSSSP_OK && v < g->n && !writer_failed(out); v++) {
    for (int64_t i = matrix.offset[v]; i < matrix.offset[v + 1]; i++) {
      int64_t weight = routing->weight[matrix.row[i]];
      if (weight > 0) {
        writer_integer(out, (int64_t)matrix.row[i] + 1);
        writer_char(out, ' ');
        writer_integer(out, v + 1);
        writer_char(out, ' ');
        write_fraction(out, (uint128)weight * (uint128)matrix.quanta[i], routing->mass_bits,
                       result->length_exponent);
        writer_char(out, '\n');
      }
    }
  }
  columns_free(&matrix);
  return status;
}
