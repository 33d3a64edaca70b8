#include "mpi/answer/write.h"

#include "formats/certificate/certificate.h"
#include "formats/output/writer.h"
#include "mpi/answer/plan.h"
#include "spec/base/memory.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

enum { BLOCK_SIZE = 1 << 18, LONGEST_ROW = 3 * DECIMAL_TEXT_SIZE };

typedef struct relay {
  writer *out; /* on the first rank */
  char *block;
  size_t used;
  char between; /* the fields of a row */
} relay;

static void pass_block(relay *to) {
  if (to->out != NULL) {
    writer_bytes(to->out, to->block, to->used);
  } else {
    MPI_Ssend(to->block, (int)to->used, MPI_CHAR, 0, 0, MPI_COMM_WORLD);
  }
  to->used = 0;
}

static void put_vertex(relay *to, int64_t id) {
  char *text = to->block + to->used;
  to->used += id == HUB_ID ? (size_t)sprintf(text, HUB_NAME) : decimal_print(text, id, 0);
  to->block[to->used++] = to->between;
}

static void end_row(relay *to, int64_t digits, int32_t exponent) {
  to->used += decimal_print(to->block + to->used, digits, exponent);
  to->block[to->used++] = '\n';
  if (to->used > BLOCK_SIZE - LONGEST_ROW) {
    pass_block(to);
  }
}

static void put_pair_row(relay *to, shipment row, int32_t exponent) {
  put_vertex(to, row.end[0]);
  put_vertex(to, row.end[1]);
  end_row(to, row.amount, exponent);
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

static void put_potentials(relay *to, const share *s, int32_t exponent) {
  for (int32_t v = 0; v < s->owned; v++) {
    put_vertex(to, s->id[v]);
    end_row(to, s->potential[v], exponent);
  }
  end_list(to);
}

static void put_flows(relay *to, const share *s, int32_t exponent) {
  for (int64_t e = 0; e < s->g->m; e++) {
    int64_t u = s->id[s->g->tail[e]];
    int64_t v = s->id[s->g->head[e]];
    if (s->flow[e] != 0) {
      put_pair_row(to, u < v ? (shipment){{u, v}, s->flow[e]} : (shipment){{v, u}, -s->flow[e]},
                   exponent);
    }
  }
  end_list(to);
}

static void put_text(const relay *to, const char *text) {
  if (to->out != NULL) {
    writer_text(to->out, text);
  }
}

static void put_count(const relay *to, const char *key, int64_t own) {
  int64_t count = ranks_join(own, MPI_SUM);
  if (to->out != NULL) {
    writer_format(to->out, "%s %" PRId64 "\n", key, count);
  }
}

static void put_certificate(relay *to, const share *s, const answer *claimed) {
  int64_t carrying = 0;
  for (int64_t e = 0; e < s->g->m; e++) {
    carrying += s->flow[e] != 0;
  }
  if (to->out != NULL) {
    certificate_write_head(to->out, claimed);
  }
  to->between = ' ';
  put_count(to, "potentials", s->owned);
  put_potentials(to, s, 0);
  put_count(to, "flows", carrying);
  put_flows(to, s, 0);
  put_text(to, "end\n");
}

static psssp_status put_plan(relay *to, const share *s, psssp_error *error) {
  records plan;
  psssp_status status = share_plan(s, &plan, error);
  put_text(to, "from,to,amount\n");
  for (int64_t i = 0; i < plan.count; i++) {
    put_pair_row(to, ((const shipment *)plan.item)[i], s->mass_exponent);
  }
  end_list(to);
  records_free(&plan);
  return status;
}

psssp_status share_write(const share *s, const answer *claimed, psssp_output output,
                         const char *path, psssp_error *error) {
  relay to = {.between = ','};
  psssp_status status =
      ranks_agree(rank_number() == 0 ? writer_open(path, &to.out, error) : PSSSP_OK, error);
  if (status != PSSSP_OK) {
    return status;
  }
  to.block = ZEROED(char, BLOCK_SIZE);
  if (output == PSSSP_OUTPUT_CERTIFICATE) {
    put_certificate(&to, s, claimed);
  } else if (output == PSSSP_OUTPUT_PLAN) {
    status = put_plan(&to, s, error);
  } else if (output == PSSSP_OUTPUT_POTENTIAL) {
    put_text(&to, "vertex,potential\n");
    put_potentials(&to, s, s->g->exponent);
  } else {
    put_text(&to, "u,v,flow\n");
    put_flows(&to, s, s->mass_exponent);
  }
  memory_free(to.block);
  if (to.out != NULL && status == PSSSP_OK) {
    status = writer_commit(to.out, error);
  } else if (to.out != NULL) {
    writer_discard(to.out);
  }
  return ranks_agree(status, error);
}
