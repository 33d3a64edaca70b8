#include "tests/certificates/frozen.h"

#include "formats/certificate/certificate.h"
#include "formats/read.h"
#include "spec/base/options.h"
#include "tests/support/folder.h"
#include "tests/support/test.h"
#include "tests/support/truth.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

static text frozen_text(int version, const char *stem, const char *extension) {
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s/v%d/%s.%s", FROZEN_FOLDER, version, stem, extension);
  char *bytes = file_get(path);
  text whole = text_spliced(&(text){""}, 0, 0, bytes);
  free(bytes);
  return whole;
}

static dossier dossier_of(int version, psssp_kind kind) {
  return (dossier){frozen_text(version, "towns", "csv"),
                   frozen_text(version, kind == PSSSP_KIND_CUT ? "stranded" : "demands", "txt"),
                   frozen_text(version, kind_name(kind), "cert"), version == 2};
}

dossier frozen_dossier(psssp_kind kind) { return dossier_of(1, kind); }

dossier directed_dossier(psssp_kind kind) { return dossier_of(2, kind); }

dossier dossier_number(int number) {
  const psssp_kind directed[] = {PSSSP_KIND_POTENTIAL, PSSSP_KIND_TREE, PSSSP_KIND_FLOW,
                                 PSSSP_KIND_CUT};
  return number <= PSSSP_KIND_ROUTING ? frozen_dossier((psssp_kind)number)
                                      : directed_dossier(directed[number - PSSSP_KIND_ROUTING - 1]);
}

text text_spliced(const text *original, size_t start, size_t length, const char *replacement) {
  text result;
  int size = snprintf(result.bytes, sizeof result.bytes, "%.*s%s%s", (int)start, original->bytes,
                      replacement, original->bytes + start + length);
  assert_in_range(size, 0, sizeof result.bytes - 1);
  return result;
}

text text_edited(const text *original, const char *from, const char *to) {
  const char *found = strstr(original->bytes, from);
  if (found == NULL) {
    fail_msg("there is no \"%s\" to edit", from);
  }
  return text_spliced(original, (size_t)(found - original->bytes), strlen(from), to);
}

static void keep_claim(void *user, const char *line) { error_record(user, PSSSP_OK, "%s", line); }

hearing hear(const dossier *texts, const psssp_check_options *options) {
  hearing heard = {0};
  psssp_error *said = &heard.said;
  psssp_read_options reading = read_options_complete(NULL);
  reading.directed = texts->directed;
  psssp_status status =
      graph_read(source_of_text(texts->graph.bytes), &reading, NULL, &heard.g, said);
  if (status == PSSSP_OK) {
    status =
        certificate_read(source_of_text(texts->certificate.bytes), heard.g, &heard.claimed, said);
  }
  if (status == PSSSP_OK && kind_has_demands(heard.claimed->kind)) {
    status = demands_read(heard.g, source_of_text(texts->demands.bytes), NULL, &heard.b, said);
  }
  if (status == PSSSP_OK) {
    psssp_check_options wanted = check_options_complete(options);
    wanted.demands = heard.b != NULL ? heard.b : wanted.demands;
    wanted.claim = keep_claim;
    wanted.user = said;
    status = psssp_check(heard.g, heard.claimed, &wanted, said);
  }
  assert_int_equal(status, said->status);
  const char *falsehood =
      status == PSSSP_OK ? claim_falsehood(heard.g, heard.b, heard.claimed) : NULL;
  if (falsehood != NULL) {
    fail_msg("accepted, though %s:\n%s%s", falsehood, texts->graph.bytes, texts->certificate.bytes);
  }
  return heard;
}

void hearing_free(hearing *heard) {
  psssp_answer_free(heard->claimed);
  psssp_demands_free(heard->b);
  psssp_graph_free(heard->g);
}

void assert_verdict(const dossier *texts, const psssp_check_options *options, psssp_status status,
                    const char *words) {
  hearing heard = hear(texts, options);
  hearing_free(&heard);
  if (heard.said.status != status || strstr(heard.said.message, words) == NULL) {
    fail_msg("expected %s with \"%s\", got %s: %s", psssp_status_name(status), words,
             psssp_status_name(heard.said.status), heard.said.message);
  }
}
