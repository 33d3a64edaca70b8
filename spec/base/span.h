/* A piece of text that lies in someone else's buffer and need not end in a NUL. */
#ifndef PSSSP_SPEC_BASE_SPAN_H
#define PSSSP_SPEC_BASE_SPAN_H

#include <stdbool.h>
#include <string.h>

typedef struct span {
  const char *start;
  size_t length;
} span;

static inline bool is_blank(char c) { return c == ' ' || c == '\t'; }

static inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

static inline char lower_case(char c) { return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c); }

static inline span span_of(const char *text) { return (span){text, strlen(text)}; }

static inline span span_between(const char *start, const char *end) {
  return (span){start, (size_t)(end - start)};
}

static inline const char *span_end(span text) { return text.start + text.length; }

/* Without its first `count` bytes. */
static inline span span_from(span text, size_t count) {
  return (span){text.start + count, text.length - count};
}

static inline bool span_equal(span a, span b) {
  return a.length == b.length && (a.length == 0 || memcmp(a.start, b.start, a.length) == 0);
}

static inline bool span_is(span text, const char *word) { return span_equal(text, span_of(word)); }

static inline bool span_starts(span text, const char *prefix) {
  return text.length >= strlen(prefix) && memcmp(text.start, prefix, strlen(prefix)) == 0;
}

static inline bool span_has(span text, char c) {
  return text.length > 0 && memchr(text.start, c, text.length) != NULL;
}

/* Where the piece first appears, or NULL. */
static inline const char *span_find(span text, const char *piece) {
  for (; !span_starts(text, piece); text = span_from(text, 1)) {
    if (text.length == 0) {
      return NULL;
    }
  }
  return text.start;
}

/* Without the spaces and tabs at either end. */
static inline span span_trim(span text) {
  while (text.length > 0 && is_blank(text.start[0])) {
    text.start++;
    text.length--;
  }
  while (text.length > 0 && is_blank(text.start[text.length - 1])) {
    text.length--;
  }
  return text;
}

/* Takes the next word off the front of rest. The word is empty when none is left. */
static inline span span_word(span *rest) {
  const char *at = rest->start;
  const char *end = span_end(*rest);
  while (at < end && is_blank(*at)) {
    at++;
  }
  const char *start = at;
  while (at < end && !is_blank(*at)) {
    at++;
  }
  *rest = span_between(at, end);
  return span_between(start, at);
}

/* True if text, in either case, is one of the lower-case words, which stand between spaces. */
static inline bool span_is_among(span text, const char *words) {
  span rest = span_of(words);
  for (span word = span_word(&rest); word.length > 0; word = span_word(&rest)) {
    size_t same = 0;
    while (word.length == text.length && same < word.length &&
           lower_case(text.start[same]) == word.start[same]) {
      same++;
    }
    if (same == word.length) {
      return true;
    }
  }
  return false;
}

#endif
