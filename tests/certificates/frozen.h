/* The frozen certificates and their instance, as texts that a test may alter. */
#ifndef PSSSP_TESTS_CERTIFICATES_FROZEN_H
#define PSSSP_TESTS_CERTIFICATES_FROZEN_H

#include "spec/answer/engine.h"

typedef struct text {
  char bytes[1024];
} text;

typedef struct dossier {
  text graph;
  text demands;
  text certificate;
  bool directed;
} dossier;

/* Of version 1, and of version 2 on the same towns with one-way roads. */
dossier frozen_dossier(psssp_kind kind);
dossier directed_dossier(psssp_kind kind);

/* Every dossier of both versions, for numbers from 0 to DOSSIERS - 1. */
enum { DOSSIERS = 10 };
dossier dossier_number(int number);

/* With `length` bytes from `start` on replaced. */
text text_spliced(const text *original, size_t start, size_t length, const char *replacement);

/* With the first occurrence of `from`, which there must be, replaced. */
text text_edited(const text *original, const char *from, const char *to);

typedef struct hearing {
  graph *g;
  demands *b;
  answer *claimed;
  psssp_error said; /* the status, with the fault or the accepted claim */
} hearing;

/* Reads and checks the texts; options may be NULL. Fails the test if a false claim is accepted. */
hearing hear(const dossier *texts, const psssp_check_options *options);
void hearing_free(hearing *heard);

/* Fails the test unless the hearing ends with this status and these words. */
void assert_verdict(const dossier *texts, const psssp_check_options *options, psssp_status status,
                    const char *words);

#endif
