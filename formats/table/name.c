#include "formats/table/name.h"

#include "spec/base/grow.h"
#include "spec/graph/spelling.h"

static psssp_status check_name(input *in, span name, const char *what) {
  if (name.length == 0) {
    return INPUT_FAIL(in, "the %s is missing", what);
  }
  if (starts_with_error_value(name)) {
    return INPUT_FAIL(in, "the %s is the error value \"%s\"", what, excerpt_of(name).text);
  }
  for (size_t i = 0; i < name.length; i++) {
    if ((unsigned char)name.start[i] >= ' ' || name.start[i] == '\t') {
      continue;
    }
    if (name.start[i] == '\n') {
      INPUT_GUESS(in, input_line_number(in), "read the line end in \"%s\" as a space",
                  excerpt_of(name).text);
    } else {
      return INPUT_FAIL(in, "the name \"%s\" has a control character", excerpt_of(name).text);
    }
  }
  return PSSSP_OK;
}

static size_t unquote(char *text, size_t length) {
  size_t kept = 0;
  for (size_t i = 0; i < length; i += text[i] == '"' ? 2 : 1) {
    text[kept++] = (char)(text[i] == '\n' ? ' ' : text[i]);
  }
  return kept;
}

psssp_status name_read(name_reader *r, field cell, const char *what, span *name) {
  *name = cell.quoted && !r->keeps_apostrophes ? name_unguarded(cell.text) : cell.text;
  psssp_status status = check_name(r->in, *name, what);
  bool valid = utf8_is_valid(*name);
  bool escapes = cell.quoted && (span_has(*name, '"') || span_has(*name, '\n'));
  if (status != PSSSP_OK || (valid && !escapes)) {
    return status;
  }
  if (!grow_to(&r->text, &r->capacity, UTF8_GROWTH * (int64_t)name->length, 1)) {
    return FAIL_NO_MEMORY(r->in->error);
  }
  size_t length = name->length;
  if (valid) {
    memcpy(r->text, name->start, length);
  } else {
    length = windows_1252_decode(*name, r->text);
  }
  *name = (span){r->text, escapes ? unquote(r->text, length) : length};
  if (!valid) {
    r->in->encoding = "windows-1252";
    INPUT_GUESS(r->in, input_line_number(r->in), "not UTF-8; read \"%s\" as Windows-1252",
                excerpt_of(*name).text);
  }
  return PSSSP_OK;
}
