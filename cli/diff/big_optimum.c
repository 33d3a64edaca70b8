#include "cli/diff/big_optimum.h"

#include "spec/base/memory.h"

/* Arc 2e runs along edge e, and arc 2e + 1 against it. */
typedef struct network {
  const graph *g;
  mpz_t *need;
  mpz_t *flow;
  int64_t *distance;
  int64_t *arc; /* by vertex: the one that the search came by, or -1 */
} network;

static int32_t origin(const graph *g, int64_t arc) {
  return (arc % 2 ? g->head : g->tail)[arc / 2];
}

static bool undoes_flow(const network *net, int64_t arc) {
  return mpz_sgn(net->flow[arc / 2]) == (arc % 2 ? 1 : -1);
}

/* Bellman-Ford from every vertex that still supplies. */
static void search(const network *net) {
  const graph *g = net->g;
  for (int32_t v = 0; v < g->n; v++) {
    net->distance[v] = mpz_sgn(net->need[v]) < 0 ? 0 : LENGTH_INFINITE;
    net->arc[v] = -1;
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (int64_t arc = 0; arc < 2 * g->m; arc++) {
      int64_t from = net->distance[origin(g, arc)];
      int64_t length = undoes_flow(net, arc) ? -g->low[arc / 2] : g->low[arc / 2];
      bool open = !g->directed || arc % 2 == 0 || undoes_flow(net, arc);
      int32_t to = origin(g, arc ^ 1);
      if (open && from != LENGTH_INFINITE && from + length < net->distance[to]) {
        net->distance[to] = from + length;
        net->arc[to] = arc;
        changed = true;
      }
    }
  }
}

static void lower_to(mpz_t amount, const mpz_t bound) {
  if (mpz_cmpabs(bound, amount) < 0) {
    mpz_abs(amount, bound);
  }
}

static void augment(const network *net, int32_t receiver, mpz_t amount) {
  mpz_set(amount, net->need[receiver]);
  int32_t v = receiver;
  for (; net->arc[v] >= 0; v = origin(net->g, net->arc[v])) {
    if (undoes_flow(net, net->arc[v])) {
      lower_to(amount, net->flow[net->arc[v] / 2]);
    }
  }
  lower_to(amount, net->need[v]);
  mpz_add(net->need[v], net->need[v], amount);
  mpz_sub(net->need[receiver], net->need[receiver], amount);
  for (v = receiver; net->arc[v] >= 0; v = origin(net->g, net->arc[v])) {
    mpz_ptr flow = net->flow[net->arc[v] / 2];
    (net->arc[v] % 2 ? mpz_sub : mpz_add)(flow, flow, amount);
  }
}

bool big_optimum(const graph *g, mpz_t *need, mpz_t cost) {
  pool scratch = {0};
  network net = {g, need, pool_array(&scratch, g->m, sizeof *net.flow),
                 pool_array(&scratch, g->n, sizeof *net.distance),
                 pool_array(&scratch, g->n, sizeof *net.arc)};
  if (scratch.failed) {
    pool_release(&scratch);
    return false;
  }
  mpz_t amount;
  mpz_init(amount);
  for (int64_t e = 0; e < g->m; e++) {
    mpz_init(net.flow[e]);
  }
  for (int32_t v = 0; v < g->n; v++) {
    while (mpz_sgn(need[v]) > 0) {
      search(&net);
      augment(&net, v, amount);
    }
  }
  mpz_set_ui(cost, 0);
  for (int64_t e = 0; e < g->m; e++) {
    mpz_abs(amount, net.flow[e]);
    mpz_addmul_ui(cost, amount, (unsigned long)g->low[e]);
    mpz_clear(net.flow[e]);
  }
  mpz_clear(amount);
  pool_release(&scratch);
  return true;
}
