#include "cli/solve/many.h"

#include "cli/solve/interrupt.h"
#include "oracle/check/faults.h"

#include <errno.h>
#include <inttypes.h>
#include <sys/stat.h>

enum { ROWS_SHOWN = 10 };

psssp_status many_begin(const request *asked, psssp_options *options, psssp_error *error) {
  *options = asked->solving;
  options->should_stop = interrupt_noted;
  interrupt_catch();
  if (asked->certificates && mkdir(asked->certificates, 0777) != 0 && errno != EEXIST) {
    return FAIL(error, PSSSP_WRITE_FAILED, "%s: cannot make the folder: %s", asked->certificates,
                strerror(errno));
  }
  return PSSSP_OK;
}

static excerpt end_label(estimate_end end) {
  return end.digits == END_INFINITE.digits ? excerpt_of(span_of("inf"))
                                           : number_label(end.digits, end.exponent);
}

static void say_row(report *said, const estimate_table *values, int64_t i) {
  excerpt lower = end_label(values->value[i].lower);
  excerpt upper = end_label(values->value[i].upper);
  bool exact = strcmp(lower.text, upper.text) == 0;
  report_say(said, "%s - %s: %s%s%s\n", vertex_label(values->names, values->first[i]).text,
             vertex_label(values->names, values->second[i]).text, lower.text, exact ? "" : " to ",
             exact ? "" : upper.text);
}

psssp_status many_finish(const request *asked, report *said, const estimate_table *values,
                         int64_t kept, psssp_status status, psssp_error *error) {
  progress_erase(&said->progress);
  if (status != PSSSP_OK && status != PSSSP_STOPPED) {
    return status;
  }
  int64_t known = 0;
  for (int64_t i = 0; i < values->count; i++) {
    if (values->value[i].known && ++known <= ROWS_SHOWN && !asked->result) {
      say_row(said, values, i);
    }
  }
  report_integer(said, "values", known - kept);
  if (kept > 0) {
    report_integer(said, "kept", kept);
    report_say(said, "kept: %" PRId64 " values from %s, which were not checked again\n", kept,
               asked->result);
  }
  report_say(said, "certified: %" PRId64 " of %" PRId64 " values%s\n", known - kept, values->count,
             known > ROWS_SHOWN && !asked->result ? "; -o FILE writes them all" : "");
  psssp_status written = asked->result ? estimates_write(values, asked->result, error) : PSSSP_OK;
  return written == PSSSP_OK ? status : written;
}
