#include "mpi/answer/write.h"

#include "formats/output/writer.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

enum { BLOCK_SIZE = 1 << 18, LONGEST_ROW = 3 * DECIMAL_TEXT_SIZE };

typedef struct relay {
  writer *out; /* on the first rank */
  char *block;
  size_t used;
} relay;

static void pass_block(relay *to) {
  if (to->out != NULL) {
    writer_bytes(to->out, to->block, to->used);
  } else {
    MPI_Ssend(to->block, (int)to->used, MPI_CHAR, 0, 0, MPI_COMM_WORLD);
  }
  to->used = 0;
}

static void put(relay *to, int64_t digits, int32_t exponent, char after) {
  if (to->used > BLOCK_SIZE - LONGEST_ROW) {
    pass_block(to);
  }
  to->used += decimal_print(to->block + to->used, digits, exponent);
  to->block[to->used++] = after;
}

/* An empty block ends a rank's turn. */
static void end_list(relay *to) {
  if (to->used > 0) {
    pass_block(to);
  }
  pass_block(to);
  for (int rank = 1; to->out != NULL && rank < rank_count();) {
    MPI_Status received;
    int length = 0;
    MPI_Recv(to->block, BLOCK_SIZE, MPI_CHAR, rank, 0, MPI_COMM_WORLD, &received);
    MPI_Get_count(&received, MPI_CHAR, &length);
    writer_bytes(to->out, to->block, (size_t)length);
    rank += length == 0;
  }
}

static void put_potentials(relay *to, const share *s, int32_t exponent, char between) {
  for (int32_t v = 0; v < s->owned; v++) {
    put(to, s->id[v], 0, between);
    put(to, s->potential[v], exponent, '\n');
  }
  end_list(to);
}

static void put_flows(relay *to, const share *s, int32_t exponent, char between) {
  for (int64_t e = 0; e < s->g->m; e++) {
    int64_t u = s->id[s->g->tail[e]];
    int64_t v = s->id[s->g->head[e]];
    if (s->flow[e] != 0) {
      put(to, u < v ? u : v, 0, between);
      put(to, u < v ? v : u, 0, between);
      put(to, u < v ? s->flow[e] : -s->flow[e], exponent, '\n');
    }
  }
  end_list(to);
}

static void put_text(const relay *to, const char *text) {
  if (to->out != NULL) {
    writer_text(to->out, text);
  }
}

static void put_field(const relay *to, const char *key, int128 digits, int32_t exponent) {
  char number[DECIMAL_TEXT_SIZE];
  decimal_print(number, digits, exponent);
  if (to->out != NULL) {
    writer_format(to->out, "%s %s\n", key, number);
  }
}

static void put_certificate(relay *to, const share *s, const flow_answer *claimed) {
  int64_t carrying = 0;
  for (int64_t e = 0; e < s->g->m; e++) {
    carrying += s->flow[e] != 0;
  }
  carrying = ranks_join(carrying, MPI_SUM);
  put_text(to, "psssp-certificate 1\nkind flow\n");
  put_field(to, "vertices", s->whole_n, 0);
  put_field(to, "edges", s->whole_m, 0);
  put_field(to, "length-exponent", s->g->exponent, 0);
  put_field(to, "mass-exponent", s->mass_exponent, 0);
  put_field(to, "lower", total_value(claimed->lower), 0);
  put_field(to, "upper", total_value(claimed->upper), 0);
  if (claimed->gap.digits < 0) {
    put_text(to, "gap inf\n");
  } else {
    put_field(to, "gap", claimed->gap.digits, claimed->gap.exponent);
  }
  put_field(to, "potentials", s->whole_n, 0);
  put_potentials(to, s, 0, ' ');
  put_field(to, "flows", carrying, 0);
  put_flows(to, s, 0, ' ');
  put_text(to, "end\n");
}

psssp_status share_write(const share *s, const flow_answer *claimed, psssp_output output,
                         const char *path, psssp_error *error) {
  relay to = {0};
  psssp_status status =
      ranks_agree(rank_number() == 0 ? writer_open(path, &to.out, error) : PSSSP_OK, error);
  if (status != PSSSP_OK) {
    return status;
  }
  to.block = ZEROED(char, BLOCK_SIZE);
  if (output == PSSSP_OUTPUT_CERTIFICATE) {
    put_certificate(&to, s, claimed);
  } else if (output == PSSSP_OUTPUT_POTENTIAL) {
    put_text(&to, "vertex,potential\n");
    put_potentials(&to, s, s->g->exponent, ',');
  } else {
    put_text(&to, "u,v,flow\n");
    put_flows(&to, s, s->mass_exponent, ',');
  }
  memory_free(to.block);
  return ranks_agree(to.out != NULL ? writer_commit(to.out, error) : PSSSP_OK, error);
}
