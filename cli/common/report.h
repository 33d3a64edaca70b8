/* Everything a run says: its facts as JSON, its summary for a person, warnings and progress.
 *
 * A command gives each fact in both forms, and report_finish prints the one that was asked for.
 * An allocation that fails is remembered until then, so the calls before need no test. */
#ifndef PSSSP_CLI_COMMON_REPORT_H
#define PSSSP_CLI_COMMON_REPORT_H

#include "cli/common/progress.h"
#include "cli/common/request.h"
#include "spec/base/error.h"

struct cJSON;

typedef struct report {
  const request *asked;
  struct cJSON *facts;
  FILE *summary; /* where the summary goes; NULL if there is to be none */
  progress_line progress;
  bool out_of_memory;
} report;

report report_start(const request *asked);

/* Routes the library's warnings, trace and progress to the report, which must then stay put. */
void report_listen(report *said, psssp_read_options *reading, psssp_options *solving);

void report_text(report *said, const char *key, const char *text);
void report_integer(report *said, const char *key, int64_t value);
void report_real(report *said, const char *key, double value);
void report_boolean(report *said, const char *key, bool value);

/* An exact decimal, kept digit for digit. "inf" becomes null. */
void report_decimal(report *said, const char *key, const char *decimal);

/* Starts an empty list, and adds a text at its end. */
void report_list(report *said, const char *key);
void report_append(report *said, const char *key, const char *text);

/* The list "departures": a phrase for each of these bits of notices.h. If `aloud`, the summary
 * gets them too. */
void report_departures(report *said, uint32_t departures, bool aloud);

/* A piece of the summary. */
void report_say(report *said, const char *format, ...) PRINTF_LIKE(2, 3);

/* Prints the JSON object or the failure, frees the report, and returns the exit code. */
int report_finish(report *said, psssp_status status, const psssp_error *error);

#endif
