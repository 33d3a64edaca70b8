/* Instances read from text in memory, and spelled back as text that a test can compare. */
#ifndef PSSSP_TESTS_SUPPORT_READING_H
#define PSSSP_TESTS_SUPPORT_READING_H

#include "formats/read.h"

enum { TRANSCRIPT_SIZE = 4096 };

/* What a reader made of a file: the result or the error, and the warnings. */
typedef struct transcript {
  char text[TRANSCRIPT_SIZE];
  char warnings[TRANSCRIPT_SIZE];
  psssp_read_options options; /* whose warnings go here */
  psssp_error error;
} transcript;

void transcript_start(transcript *t);

/* The same with these options, but for their size and their callback. */
void transcript_start_with(transcript *t, psssp_read_options options);

/* "u-v:w" for each edge, where an inexact w is "low..high", and then each isolated vertex. */
void transcribe_graph(transcript *t, const graph *g);

/* The amounts by vertex. */
void transcribe_demands(transcript *t, const demands *b);

/* "error: MESSAGE" or "infeasible: MESSAGE", unless status is PSSSP_OK. */
void transcribe_failure(transcript *t, psssp_status status);

/* expected is the exact result, or "error: " and words of the message. After it comes " | " and
 * words of a warning; without that there must be no warning, unless the result is an error. */
void assert_transcript(const transcript *t, const char *input, const char *expected);

static inline input_source text_source(const char *name, const char *text) {
  return (input_source){name, text, strlen(text)};
}

/* Reads the source with t's options and transcribes the outcome. */
void transcribe_reading(transcript *t, input_source source);

/* A graph that must read without error. */
graph *graph_of_text(const char *text);

#endif
