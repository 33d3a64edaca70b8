#include "spec/demands/drift.h"

#include "spec/numbers/decimal_convert.h"

static int128 size_of(enclosure change) {
  return change.high > -change.low ? change.high : -change.low;
}

static int128 divide_up(int128 value, int128 divisor) {
  int128 above = value > 0 ? value + divisor - 1 : value;
  bool narrow = above == (int64_t)above && divisor <= INT64_MAX;
  return narrow ? (int64_t)above / (int64_t)divisor : above / divisor;
}

static void note_balance(const written *input, int32_t v, int128 divisor, drift *moved) {
  int128 most = 0;
  balance state = written_balance(input, input->component[v], &most);
  if (state > moved->worst) {
    moved->worst = state;
    moved->worst_vertex = v;
  }
  if (state != BALANCE_EXACT) {
    moved->imbalances[moved->imbalance_count++] =
        (drift_imbalance){v, (int64_t)divide_up(most, divisor)};
  }
}

/* Components are numbered in the order of their first vertices. */
static void list_imbalances(const written *input, int128 divisor, drift *moved) {
  for (int32_t v = 0, c = 0; c < input->components; v++) {
    bool first = input->component[v] == c;
    if (first && parts_lead(input->parts, c)) {
      note_balance(input, v, divisor, moved);
    }
    c += first;
  }
  balance worst = (balance)parts_greatest(input->parts, moved->worst);
  moved->worst_vertex = worst == moved->worst ? moved->worst_vertex : -1;
  moved->worst = worst;
}

bool amounts_are_zero(const int64_t *amount, int32_t n) {
  int32_t v = 0;
  while (v < n && amount[v] == 0) {
    v++;
  }
  return v == n;
}

static bool record(const written *input, int128 greatest, int128 sum, drift *moved) {
  moved->range = memory_array(input->n, sizeof *moved->range);
  int32_t loaded = input->loaded < input->components ? input->loaded : input->components;
  moved->imbalances = memory_array(loaded, sizeof *moved->imbalances);
  if (moved->range == NULL || moved->imbalances == NULL) {
    return false;
  }
  int128 divisor = 1;
  for (moved->exponent = input->exponent; divide_up(greatest, divisor) > INT32_MAX; divisor *= 10) {
    moved->exponent++;
  }
  for (int32_t v = 0; v < input->n; v++) {
    moved->range[v] = (drift_range){(int32_t)-divide_up(-input->net[v].low, divisor),
                                    (int32_t)divide_up(input->net[v].high, divisor)};
  }
  moved->adjustment = factor_above(sum, input->exponent);
  list_imbalances(input, divisor, moved);
  return true;
}

bool drift_measure(written *input, const int64_t *amount, drift **result) {
  *result = NULL;
  int128 unit = power_of_ten(FINE_PLACES);
  int128 greatest = 0;
  int128 sum = 0;
  for (int32_t v = 0; v < input->n; v++) {
    enclosure *change = &input->net[v];
    change->low -= amount[v] * unit;
    change->high -= amount[v] * unit;
    greatest = size_of(*change) > greatest ? size_of(*change) : greatest;
    sum += size_of(*change);
  }
  greatest = parts_greatest(input->parts, greatest);
  sum = parts_sum(input->parts, sum);
  if (sum == 0) {
    return true;
  }
  *result = memory_zeroed(1, sizeof **result);
  return *result != NULL && record(input, greatest, sum, *result);
}

void drift_free(drift *moved) {
  if (moved != NULL) {
    memory_free(moved->range);
    memory_free(moved->imbalances);
    memory_free(moved);
  }
}
