/* Opens a certificate, and reads the lines that say what it is about. */
#include "formats/certificate/certificate.h"
#include "formats/certificate/scanner.h"

#include <sys/stat.h>
#include <unistd.h>

static psssp_kind read_kind(scanner *s, int32_t version) {
  span word = scan_word_field(s, "kind");
  int kinds = version == 1 ? PSSSP_KIND_ROUTING + 1 : KIND_COUNT;
  for (int kind = 0; kind < kinds; kind++) {
    if (span_is(word, kind_name((psssp_kind)kind))) {
      return (psssp_kind)kind;
    }
  }
  scan_fail(s, "\"%s\" is not a kind of certificate in version %d", excerpt_of(word).text, version);
  return PSSSP_KIND_POTENTIAL;
}

static void read_setting(scanner *s, settings *chosen, bool listed[SETTING_COUNT]) {
  span key = span_word(&s->rest);
  span word = span_word(&s->rest);
  for (int which = 0; which < SETTING_COUNT; which++) {
    const setting_form *form = &setting_forms[which];
    for (int choice = 0; choice < SETTING_WORDS && form->word[choice] != NULL; choice++) {
      if (span_is(key, form->key) && span_is(word, form->word[choice]) && !listed[which]) {
        listed[which] = true;
        chosen->choice[which] = (uint8_t)choice;
        return;
      }
    }
  }
  scan_fail(s, "the setting \"%s %s\" is repeated, or unknown to this release",
            excerpt_of(key).text, excerpt_of(word).text);
}

static settings read_settings(scanner *s) {
  settings chosen = {.complete = true};
  bool listed[SETTING_COUNT] = {false};
  int64_t count = scan_integer_field(s, "instance", 0, INT32_MAX);
  for (int64_t i = 0; i < count && scan_line(s); i++) {
    read_setting(s, &chosen, listed);
  }
  return chosen;
}

/* Opening inflates the start of a file, so it also fails on a damaged one. */
static bool can_be_read(input_source source) {
  struct stat status;
  return source.data != NULL || strcmp(source.path, "-") == 0 ||
         (stat(source.path, &status) == 0 && !S_ISDIR(status.st_mode) &&
          access(source.path, R_OK) == 0);
}

psssp_status certificate_open(input_source source, const psssp_read_options *options,
                              certificate_reader *reader, psssp_error *error) {
  *reader = (certificate_reader){.error = error};
  psssp_status status = input_open(source, options, &reader->in, error);
  if (status == PSSSP_BAD_INPUT && can_be_read(source)) {
    return reject_as_explained(error);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  scanner s = {.in = reader->in, .error = error, .rest = span_of("")};
  reader->version = (int32_t)scan_integer_field(&s, "psssp-certificate", 1, INT32_MAX);
  if (reader->version > CERTIFICATE_VERSION) {
    scan_fail(&s, "this release reads certificates up to version %d; this one needs a later one",
              CERTIFICATE_VERSION);
  }
  reader->kind = read_kind(&s, reader->version);
  reader->n = (int32_t)scan_integer_field(&s, "vertices", 0, INT32_MAX);
  reader->m = scan_integer_field(&s, "edges", 0, INT32_MAX);
  reader->length_exponent = scan_exponent_field(&s, "length-exponent");
  if (reader->version > 1) {
    reader->settings = read_settings(&s);
  }
  scan_line_end(&s);
  return s.status;
}

void certificate_close(certificate_reader *reader) {
  input_close(reader->in);
  reader->in = NULL;
}
