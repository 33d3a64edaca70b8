#include "fast/parallel/loops.h"

#include <math.h>

enum { DIGIT_BITS = 8 };

bool pool_close(pool *scratch, pool *owner) {
  owner->failed = owner->failed || scratch->failed;
  pool_release(scratch);
  return !owner->failed;
}

psssp_status pool_status(const pool *arrays, const context *run) {
  return arrays->failed ? FAIL_NO_MEMORY(run->error) : PSSSP_OK;
}

bool step_stops(context *run, const char *name, int64_t step) {
  context_progress(run, name, step, 0, INFINITY);
  return context_should_stop(run);
}

int32_t prefix_sums(int32_t *value, int32_t count, pool *arrays, const context *run) {
  int64_t blocks = block_count(count);
  int32_t *before = pool_zeroed(arrays, blocks + 1, sizeof *before);
  if (arrays->failed) {
    return 0;
  }
  PARALLEL_BLOCKS(run, block, count) {
    for (int64_t i = block * BLOCK_SIZE; i < block_end(block, count); i++) {
      before[block] += value[i];
    }
  }
  int32_t total = before[0];
  if (blocks > 1) {
    total = prefix_sums(before, (int32_t)blocks, arrays, run);
  } else {
    before[0] = 0;
  }
  PARALLEL_BLOCKS(run, block, arrays->failed ? 0 : count) {
    int32_t sum = before[block];
    for (int64_t i = block * BLOCK_SIZE; i < block_end(block, count); i++) {
      sum += value[i];
      value[i] = sum - value[i];
    }
  }
  return total;
}

selection select_marked(const uint8_t *marked, int32_t count, pool *arrays, const context *run) {
  selection chosen = {.place = pool_array(arrays, count, sizeof *chosen.place)};
  if (arrays->failed) {
    return chosen;
  }
  PARALLEL_FOR(run, i, count) { chosen.place[i] = marked[i] != 0; }
  chosen.count = prefix_sums(chosen.place, count, arrays, run);
  chosen.item = pool_array(arrays, chosen.count, sizeof *chosen.item);
  if (!arrays->failed) {
    PARALLEL_FOR(run, i, count) {
      if (marked[i]) {
        chosen.item[chosen.place[i]] = i;
      }
    }
  }
  return chosen;
}

/* One stable pass of a radix sort. slot has an entry for each digit and block. */
static void sort_by_digit(const uint64_t *key, int32_t count, int32_t shift, const int32_t *input,
                          int32_t *output, int32_t *slot, pool *arrays, const context *run) {
  int64_t blocks = block_count(count);
  uint64_t mask = (1 << DIGIT_BITS) - 1;
  PARALLEL_FOR(run, i, blocks << DIGIT_BITS) { slot[i] = 0; }
  PARALLEL_BLOCKS(run, block, count) {
    for (int64_t i = block * BLOCK_SIZE; i < block_end(block, count); i++) {
      slot[(int64_t)(key[input[i]] >> shift & mask) * blocks + block]++;
    }
  }
  prefix_sums(slot, (int32_t)(blocks << DIGIT_BITS), arrays, run);
  if (arrays->failed) {
    return;
  }
  PARALLEL_BLOCKS(run, block, count) {
    for (int64_t i = block * BLOCK_SIZE; i < block_end(block, count); i++) {
      output[slot[(int64_t)(key[input[i]] >> shift & mask) * blocks + block]++] = input[i];
    }
  }
}

int32_t *sorted_order(const uint64_t *key, int32_t count, int32_t bits, pool *arrays,
                      const context *run) {
  pool scratch = {.failed = arrays->failed};
  int32_t passes = (bits + DIGIT_BITS - 1) / DIGIT_BITS;
  /* The passes alternate between the two, and the last one writes order[0]. */
  int32_t *order[2] = {pool_array(arrays, count, sizeof(int32_t)),
                       pool_array(&scratch, count, sizeof(int32_t))};
  int32_t *slot = pool_array(&scratch, block_count(count) << DIGIT_BITS, sizeof *slot);
  if (!arrays->failed && !scratch.failed) {
    PARALLEL_FOR(run, i, count) { order[passes % 2][i] = i; }
    for (int32_t left = passes; left > 0 && !scratch.failed; left--) {
      sort_by_digit(key, count, (passes - left) * DIGIT_BITS, order[left % 2],
                    order[(left - 1) % 2], slot, &scratch, run);
    }
  }
  pool_close(&scratch, arrays);
  return order[0];
}

groups group_by_key(const int32_t *key, int32_t count, int32_t keys, pool *arrays,
                    const context *run) {
  pool scratch = {0};
  uint64_t *wide_key = pool_array(&scratch, count, sizeof *wide_key);
  groups grouped = {.start = pool_zeroed(arrays, (int64_t)keys + 1, sizeof *grouped.start)};
  if (!scratch.failed && !arrays->failed) {
    PARALLEL_FOR(run, i, count) {
      wide_key[i] = (uint64_t)key[i];
      SHARED_ADD(&grouped.start[key[i]], 1);
    }
    prefix_sums(grouped.start, keys + 1, &scratch, run);
    grouped.item = sorted_order(wide_key, count, bit_length((uint64_t)keys), arrays, run);
  }
  pool_close(&scratch, arrays);
  return grouped;
}

void jump_to_ends(int32_t *next, int64_t *length, int32_t count, pool *arrays, const context *run) {
  pool scratch = {0};
  int32_t *far = pool_array(&scratch, count, sizeof *far);
  int64_t *far_length = pool_array(&scratch, count, sizeof *far_length);
  int moved = !scratch.failed && !arrays->failed;
  while (moved) {
    PARALLEL_FOR(run, i, count) {
      far[i] = next[next[i]];
      far_length[i] = length_add(length[i], length[next[i]]);
    }
    moved = 0;
    PARALLEL_WITH(run, i, count, reduction(| : moved)) {
      next[i] = far[far[i]];
      length[i] = length_add(far_length[i], far_length[far[i]]);
      moved |= next[i] != far[i];
    }
  }
  pool_close(&scratch, arrays);
}
