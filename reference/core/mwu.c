#include "reference/core/mwu.h"

#include <math.h>

/* The bisections and halvings of the step after which a search gives up. */
enum { SEARCH_LIMIT = 100 };

void ref_clear(double *array, int32_t count) {
  /*@ loop invariant range: 0 <= i <= count;
      loop assigns i, array[0 .. count - 1];
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    array[i] = 0;
  }
}

/*@ requires arrays: count >= 0 && \valid(to + (0 .. count - 1)) &&
                     \valid_read(from + (0 .. count - 1));
    terminates \true;
    assigns to[0 .. count - 1]; */
static void scale_into(double *to, const double *from, double scale, int32_t count) {
  /*@ loop invariant range: 0 <= i <= count;
      loop assigns i, to[0 .. count - 1];
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    to[i] = scale * from[i];
  }
}

/* One over the weight, or 0 if the edge carries no flow. */
/*@ terminates \true;
    assigns \nothing; */
static double inverse_weight(int64_t weight) {
  return weight == 0 || weight == LENGTH_INFINITE ? 0 : 1 / (double)weight;
}

/*@ requires edge: Loop(p) && 0 <= e < p.net.m;
    terminates \true;
    assigns \nothing; */
static double slope(mwu p, int32_t e) {
  double rise = p.potential[p.net.origin[p.net.m + e]] - p.potential[p.net.origin[e]];
  return rise * inverse_weight(p.weight[e]);
}

/* Sets the image to Rb and returns its norm. */
/*@ requires arrays: Loop(p) && \valid_read(b + (0 .. p.net.n - 1));
    terminates \true;
    assigns p.image[0 .. p.routing.rows - 1]; */
static double apply_routing(mwu p, const double *b) {
  ref_clear(p.image, p.routing.rows);
  /*@ loop invariant range: 0 <= i <= p.routing.count;
      loop assigns i, p.image[0 .. p.routing.rows - 1];
      loop variant p.routing.count - i; */
  for (int64_t i = 0; i < p.routing.count; i++) {
    p.image[p.routing.row[i]] += p.routing.entry[i] * b[p.routing.column[i]];
  }
  double norm = 0;
  /*@ loop invariant range: 0 <= x <= p.routing.rows;
      loop assigns x, norm;
      loop variant p.routing.rows - x; */
  for (int32_t x = 0; x < p.routing.rows; x++) {
    norm += fabs(p.image[x]);
  }
  return norm;
}

/* The oracle's answer is the sign of the image. The potential is R' times the sum of those. */
/*@ requires arrays: Loop(p);
    terminates \true;
    assigns p.potential[0 .. p.net.n - 1]; */
static void follow_oracle(mwu p) {
  /*@ loop invariant range: 0 <= i <= p.routing.count;
      loop assigns i, p.potential[0 .. p.net.n - 1];
      loop variant p.routing.count - i; */
  for (int64_t i = 0; i < p.routing.count; i++) {
    double entry = p.routing.entry[i];
    p.potential[p.routing.column[i]] += p.image[p.routing.row[i]] < 0 ? -entry : entry;
  }
}

/*@ requires arrays: Arcs(net) && \valid_read(flow + (0 .. net.m - 1)) &&
                     \valid(demand + (0 .. net.n - 1));
    terminates \true;
    assigns demand[0 .. net.n - 1]; */
static void subtract_delivery(network net, const double *flow, double *demand) {
  /*@ loop invariant range: 0 <= e <= net.m;
      loop assigns e, demand[0 .. net.n - 1];
      loop variant net.m - e; */
  for (int32_t e = 0; e < net.m; e++) {
    demand[net.origin[e]] += flow[e];
    demand[net.origin[net.m + e]] -= flow[e];
  }
}

/*@ requires arrays: Loop(p);
    terminates \true;
    assigns \nothing; */
static double steepest_slope(mwu p) {
  double steepest = 0;
  /*@ loop invariant range: 0 <= e <= p.net.m;
      loop assigns e, steepest;
      loop variant p.net.m - e; */
  for (int32_t e = 0; e < p.net.m; e++) {
    steepest = fmax(steepest, fabs(slope(p, e)));
  }
  return steepest;
}

/*@ requires arrays: Loop(p);
    terminates \true;
    assigns \nothing; */
static double worth(mwu p) {
  double sum = 0;
  /*@ loop invariant range: 0 <= v <= p.net.n;
      loop assigns v, sum;
      loop variant p.net.n - v; */
  for (int32_t v = 0; v < p.net.n; v++) {
    sum += p.demand[v] * p.potential[v];
  }
  return sum;
}

/* Spends t on the two directions of the edges, in proportion to exp(step * slope). */
/*@ requires arrays: Loop(p);
    terminates \true;
    assigns p.flow[0 .. p.net.m - 1]; */
static void spend(mwu p, double t, double step, double steepest) {
  double sum = 0;
  /*@ loop invariant range: 0 <= e <= p.net.m;
      loop assigns e, sum, p.flow[0 .. p.net.m - 1];
      loop variant p.net.m - e; */
  for (int32_t e = 0; e < p.net.m; e++) {
    double rise = slope(p, e);
    double forward = exp(step * (rise - steepest));
    double back = exp(step * (-rise - steepest));
    p.flow[e] = (forward - back) * inverse_weight(p.weight[e]);
    sum += forward + back;
  }
  scale_into(p.flow, p.flow, t / sum, p.net.m);
}

double ref_mwu_kappa(mwu p, context *run) {
  double kappa = 1;
  /*@ loop invariant range: 0 <= e <= p.net.m;
      loop assigns e, kappa, p.excess[0 .. p.net.n - 1], p.image[0 .. p.routing.rows - 1],
        run->stopping;
      loop variant p.net.m - e; */
  for (int32_t e = 0; e < p.net.m && !context_should_stop(run); e++) {
    ref_clear(p.excess, p.net.n);
    p.excess[p.net.origin[e]] = -1;
    p.excess[p.net.origin[p.net.m + e]] = 1;
    kappa = fmax(kappa, apply_routing(p, p.excess) * inverse_weight(p.weight[e]));
  }
  return kappa;
}

mwu_outcome ref_mwu_decide(mwu p, double t, double eps, double step, context *run,
                           int64_t *iterations) {
  int64_t limit = llrint(2 * log(2.0 * p.net.m) / (step * eps));
  ref_clear(p.potential, p.net.n);
  /*@ loop invariant range: i >= 0;
      loop assigns i, ITERATE_OF(p), run->stopping, *iterations;
      loop variant limit - i; */
  for (int64_t i = 0; i < limit && !context_should_stop(run); i++) {
    *iterations += *iterations < INT64_MAX;
    double steepest = steepest_slope(p);
    if (steepest > 0 && worth(p) >= t * steepest) {
      scale_into(p.potential, p.potential, 1 / steepest, p.net.n);
      return MWU_POTENTIAL;
    }
    spend(p, t, step, steepest);
    scale_into(p.excess, p.demand, 1, p.net.n);
    subtract_delivery(p.net, p.flow, p.excess);
    if (apply_routing(p, p.excess) < eps * t) {
      return MWU_FLOW;
    }
    follow_oracle(p);
  }
  return MWU_UNDECIDED;
}

void ref_mwu_search(mwu p, double eps, double *flow, double *potential, context *run,
                    int64_t *iterations) {
  ref_clear(flow, p.net.m);
  ref_clear(potential, p.net.n);
  double low = 0;
  double high = 2 * apply_routing(p, p.demand);
  double step = eps / (2 * p.kappa);
  /*@ loop invariant range: 0 <= i <= SEARCH_LIMIT;
      loop assigns i, low, high, step, ITERATE_OF(p), run->stopping, *iterations,
        flow[0 .. p.net.m - 1], potential[0 .. p.net.n - 1];
      loop variant SEARCH_LIMIT - i; */
  for (int32_t i = 0; i < SEARCH_LIMIT && high - low > eps * high; i++) {
    double t = (low + high) / 2;
    mwu_outcome outcome = ref_mwu_decide(p, t, eps, step, run, iterations);
    if (outcome == MWU_FLOW) {
      scale_into(flow, p.flow, 1, p.net.m);
      high = t;
    } else if (outcome == MWU_POTENTIAL) {
      scale_into(potential, p.potential, 1, p.net.n);
      low = t;
    } else {
      step /= 2;
    }
  }
  subtract_delivery(p.net, flow, p.demand);
}
