#include "spec/demands/written.h"

#include "spec/numbers/decimal_convert.h"

/* Multiplies by a fraction between least / 2^128 and most / 2^128, after a shift to the left. */
typedef struct multiplier {
  int shift;
  uint128 least;
  uint128 most;
} multiplier;

static enclosure enclose(decimal value, int32_t unit) {
  if (value.exponent < unit) {
    return (enclosure){decimal_floor(value, unit), decimal_ceiling(value, unit)};
  }
  int128 scale = power_of_ten(value.exponent - unit);
  return (enclosure){value.digits * scale, (value.digits + value.truncated) * scale};
}

static void add_to(enclosure *sum, enclosure term) {
  sum->low += term.low;
  sum->high += term.high;
}

static enclosure joined(const parts *all, enclosure own) {
  own.low = parts_sum(all, own.low);
  own.high = parts_sum(all, own.high);
  return own;
}

/* floor(a b / 2^128) */
static uint128 high_product(uint128 a, uint128 b) {
  uint128 first = (a >> 64) * (uint64_t)b + ((uint128)(uint64_t)a * (uint64_t)b >> 64);
  uint128 second = (b >> 64) * (uint64_t)a + (uint64_t)first;
  return (a >> 64) * (b >> 64) + (first >> 64) + (second >> 64);
}

/* floor(2^128 above / below), for above < below <= 2^127. */
static uint128 binary_fraction(uint128 above, uint128 below) {
  uint128 bits = 0;
  for (int i = 0; i < 128; i++) {
    above *= 2;
    bits = 2 * bits + (above >= below);
    above -= above >= below ? below : 0;
  }
  return bits;
}

/* Takes the side's total to the mass 1. */
static multiplier normalizer(const parts *all, side s) {
  enclosure sum = {0, 0};
  for (int64_t i = 0; i < s.list->count; i++) {
    if (s.list->value[i].negative == s.negative) {
      add_to(&sum, enclose(s.list->value[i], s.unit - FINE_PLACES));
    }
  }
  sum = joined(all, sum);
  int shift = 0;
  while (sum.high << shift >> 124 == 0) {
    shift++;
  }
  uint128 one = (uint128)power_of_ten(FINE_PLACES - NORMAL_EXPONENT);
  return (multiplier){shift, binary_fraction(one, (uint128)sum.high << shift),
                      binary_fraction(one, (uint128)sum.low << shift) + 1};
}

static enclosure multiply(enclosure amount, multiplier by) {
  return (enclosure){(int128)high_product((uint128)amount.low << by.shift, by.least),
                     (int128)high_product((uint128)amount.high << by.shift, by.most) + 1};
}

static void enclose_side(written *input, int which) {
  side s = input->sides[which];
  multiplier to_one = input->normalized ? normalizer(input->parts, s) : (multiplier){0};
  for (int64_t i = 0; i < s.list->count; i++) {
    if (s.list->value[i].negative == s.negative) {
      int32_t v = s.list->vertex[i];
      enclosure amount = enclose(s.list->value[i], s.unit - FINE_PLACES);
      amount = input->normalized ? multiply(amount, to_one) : amount;
      add_to(&input->mass[input->component[v]][which], amount);
      add_to(&input->net[v], which == SENT ? (enclosure){-amount.high, -amount.low} : amount);
    }
  }
}

static int32_t count_loaded(const written *input) {
  int32_t loaded = 0;
  for (int32_t c = 0; c < input->components; c++) {
    const enclosure *mass = input->mass[c];
    loaded += parts_lead(input->parts, c) && (mass[SENT].high > 0 || mass[RECEIVED].high > 0);
  }
  return (int32_t)parts_sum(input->parts, loaded);
}

static void absorb_rest(written *input) {
  enclosure rest = {0, 0};
  for (int32_t v = 0; v < input->listed; v++) {
    add_to(&rest, input->net[v]);
  }
  rest = joined(input->parts, rest);
  if (input->listed < input->n) {
    input->net[input->listed] = (enclosure){-rest.high, -rest.low};
  }
}

bool written_enclose(written *input, pool *arrays) {
  input->exponent = (input->normalized ? NORMAL_EXPONENT : input->sides[SENT].unit) - FINE_PLACES;
  input->net = pool_zeroed(arrays, input->n, sizeof *input->net);
  input->mass = pool_zeroed(arrays, input->components, sizeof *input->mass);
  if (arrays->failed) {
    return false;
  }
  enclose_side(input, SENT);
  enclose_side(input, RECEIVED);
  if (input->parts != NULL) {
    input->parts->join_masses(input->parts->state, *input->mass);
  }
  input->loaded = count_loaded(input);
  if (input->absorbed) {
    absorb_rest(input);
  }
  return true;
}

balance written_balance(const written *input, int32_t c, int128 *imbalance) {
  const enclosure *mass = input->mass[c];
  enclosure heavy = mass[mass[SENT].high > mass[RECEIVED].high ? SENT : RECEIVED];
  enclosure light = mass[mass[SENT].high > mass[RECEIVED].high ? RECEIVED : SENT];
  int128 over = heavy.high - light.low;
  int128 under = light.high - heavy.low;
  bool by_construction = input->absorbed || (input->normalized && input->loaded == 1);
  *imbalance = by_construction ? 0 : over > under ? over : under;
  if (*imbalance == 0) {
    return BALANCE_EXACT;
  }
  if (light.high == 0 || -under > heavy.high / IMBALANCE_PARTS) {
    return BALANCE_FAR_OFF;
  }
  return under < 0 ? BALANCE_SLIGHTLY_OFF : BALANCE_UNDECIDED;
}

/* Whether a b = c d. */
static bool products_agree(decimal a, decimal b, decimal c, decimal d) {
  uint128 digits[] = {(uint128)a.digits * b.digits, (uint128)c.digits * d.digits};
  int32_t exponent[] = {a.exponent + b.exponent, c.exponent + d.exponent};
  int finer = exponent[1] < exponent[0];
  for (; exponent[finer] < exponent[!finer] && digits[finer] % 10 == 0; exponent[finer]++) {
    digits[finer] /= 10;
  }
  return digits[0] == digits[1] && exponent[0] == exponent[1] && !a.truncated && !b.truncated &&
         !c.truncated && !d.truncated;
}

/* Chains the sent entries of each place in their order, and returns how many there are. */
static int64_t chain_entries(const written *input, const int32_t *twin, int64_t *first,
                             int64_t *next) {
  side sent = input->sides[SENT];
  int64_t count = 0;
  for (int32_t v = 0; v < input->n; v++) {
    first[v] = -1;
  }
  for (int64_t i = sent.list->count - 1; i >= 0; i--) {
    if (sent.list->value[i].negative == sent.negative) {
      int32_t place = twin != NULL ? twin[sent.list->vertex[i]] : sent.list->vertex[i];
      next[i] = first[place];
      first[place] = i;
      count++;
    }
  }
  return count;
}

/* All pairs must be in the ratio or, if that starts as 0, in the first pair's, which it becomes. */
static bool pair_entries(const written *input, const int32_t *twin, pool *arrays,
                         decimal ratio[SIDES], int64_t **partner) {
  const amounts *sent = input->sides[SENT].list;
  const amounts *received = input->sides[RECEIVED].list;
  int64_t *first = pool_array(arrays, input->n, sizeof *first);
  int64_t *next = pool_array(arrays, sent->count, sizeof *next);
  *partner = pool_array(arrays, received->count, sizeof **partner);
  if (arrays->failed) {
    return false;
  }
  int64_t unpaired = chain_entries(input, twin, first, next);
  for (int64_t i = 0; i < received->count; i++) {
    decimal value = received->value[i];
    int32_t place = twin != NULL ? twin[received->vertex[i]] : received->vertex[i];
    int64_t other = (*partner)[i] = value.negative ? -1 : first[place];
    if (value.negative) {
      continue;
    }
    if (other >= 0 && ratio[SENT].digits == 0) {
      ratio[SENT] = sent->value[other];
      ratio[RECEIVED] = value;
    }
    if (other < 0 || !products_agree(value, ratio[SENT], sent->value[other], ratio[RECEIVED])) {
      return false;
    }
    first[place] = next[other];
    unpaired--;
  }
  return unpaired == 0;
}

bool written_sides_cancel(const written *input, const int32_t *twin, pool *arrays,
                          int64_t **partner) {
  decimal own[SIDES] = {{.digits = !input->normalized}, {.digits = 1}};
  bool paired = pair_entries(input, twin, arrays, own, partner);
  bool has_ratio = own[SENT].digits != 0;
  decimal first[SIDES] = {own[SENT], own[RECEIVED]};
  parts_take_first(input->parts, has_ratio, first, sizeof first);
  bool alike = !has_ratio || products_agree(own[RECEIVED], first[SENT], own[SENT], first[RECEIVED]);
  return parts_all(input->parts, paired && alike);
}
