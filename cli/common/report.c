/* Standard output carries the JSON object or the summary. All else goes to standard error. */
#include "cli/common/report.h"

#include "cli/common/files.h"
#include "spec/base/notices.h"

#include <cjson/cJSON.h>
#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char no_memory_object[] = "{\"status\":\"no_memory\",\"message\":\"out of memory\"}";

/* The request whose report has started and not finished. */
static const request *unanswered;

/* The OpenMP runtime calls exit(1) when it cannot start a thread or allocate, and that code would
 * say that a certificate was rejected. */
static void correct_early_exit(void) {
  if (unanswered) {
    if (unanswered->json) {
      puts(no_memory_object);
    }
    fflush(stdout);
    fprintf(stderr, "%s: out of memory for threads; --threads 1 starts none\n",
            program_invocation_short_name);
    _exit(exit_code(PSSSP_NO_MEMORY));
  }
}

static void add(report *said, const char *key, cJSON *item) {
  if (!cJSON_AddItemToObject(said->facts, key, item)) {
    cJSON_Delete(item);
    said->out_of_memory = true;
  }
}

/* The length of the UTF-8 character at text, or 0 if there is none. */
static int character_length(const unsigned char *text) {
  int length = text[0] < 0x80 ? 1 : text[0] < 0xc2 ? 0 : text[0] < 0xe0 ? 2 : 3 + (text[0] >= 0xf0);
  for (int i = 1; i < length; i++) {
    if ((text[i] & 0xc0) != 0x80) {
      return 0;
    }
  }
  int lead = length < 3 ? 0 : text[0] << 8 | text[1];
  bool overlong = (lead >= 0xe080 && lead < 0xe0a0) || (lead >= 0xf080 && lead < 0xf090);
  bool surrogate = lead >= 0xeda0 && lead < 0xee00;
  return overlong || surrogate || lead >= 0xf490 ? 0 : length;
}

/* JSON is UTF-8, while a file name or a message that quotes a file may hold any bytes. */
static cJSON *string_of(const char *text) {
  cJSON *item = cJSON_CreateString(text);
  for (char *at = item ? item->valuestring : NULL; at && *at;) {
    int length = character_length((const unsigned char *)at);
    if (length == 0) {
      *at = '?';
    }
    at += length;
  }
  return item;
}

void report_text(report *said, const char *key, const char *text) {
  add(said, key, string_of(text));
}

void report_decimal(report *said, const char *key, const char *decimal) {
  add(said, key, strcmp(decimal, "inf") == 0 ? cJSON_CreateNull() : cJSON_CreateRaw(decimal));
}

void report_integer(report *said, const char *key, int64_t value) {
  char decimal[24];
  snprintf(decimal, sizeof decimal, "%" PRId64, value);
  report_decimal(said, key, decimal);
}

void report_real(report *said, const char *key, double value) {
  char decimal[32];
  snprintf(decimal, sizeof decimal, "%.6g", value);
  report_decimal(said, key, decimal);
}

void report_boolean(report *said, const char *key, bool value) {
  add(said, key, cJSON_CreateBool(value));
}

void report_list(report *said, const char *key) { add(said, key, cJSON_CreateArray()); }

void report_append(report *said, const char *key, const char *text) {
  cJSON *item = string_of(text);
  if (!cJSON_AddItemToArray(cJSON_GetObjectItemCaseSensitive(said->facts, key), item)) {
    cJSON_Delete(item);
    said->out_of_memory = true;
  }
}

void report_departures(report *said, uint32_t departures, bool aloud) {
  report_list(said, "departures");
  for (uint32_t bit = 1; bit <= DEPARTURE_LAST; bit *= 2) {
    if ((departures & bit) != 0) {
      const char *phrase = departure_phrase((departure)bit);
      report_append(said, "departures", phrase);
      if (aloud) {
        report_say(said, "changed: %s\n", phrase);
      }
    }
  }
}

void report_say(report *said, const char *format, ...) {
  if (said->summary) {
    progress_erase(&said->progress);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(said->summary, format, arguments);
    va_end(arguments);
  }
}

report report_start(const request *asked) {
  report said = {.asked = asked, .facts = cJSON_CreateObject()};
  unanswered = asked;
  atexit(correct_early_exit);
  if (!asked->json && !asked->quiet) {
    said.summary = files_use_standard_output(asked) ? stderr : stdout;
  }
  report_text(&said, "status", psssp_status_name(PSSSP_OK));
  report_list(&said, "warnings");
  return said;
}

static void hear_warning(void *user, const char *line) {
  report *said = user;
  report_append(said, "warnings", line);
  if (!said->asked->quiet) {
    progress_erase(&said->progress);
    fprintf(stderr, "%s: warning: %s\n", program_invocation_short_name, line);
  }
}

static void hear_trace(void *user, const char *line) {
  report *said = user;
  report_append(said, "trace", line);
  progress_erase(&said->progress);
  fprintf(stderr, "%s\n", line);
}

static void hear_progress(void *user, const psssp_progress *progress) {
  report *said = user;
  progress_show(&said->progress, progress);
}

void report_listen(report *said, psssp_read_options *reading, psssp_options *solving) {
  reading->user = solving->user = said;
  reading->warn = solving->warn = hear_warning;
  if (said->asked->trace) {
    report_list(said, "trace");
    solving->trace = hear_trace;
  }
  if (!said->asked->quiet && progress_is_possible()) {
    solving->progress = hear_progress;
  }
}

static void print_facts(report *said, psssp_status status, const psssp_error *error) {
  if (status != PSSSP_OK) {
    cJSON *name = cJSON_GetObjectItemCaseSensitive(said->facts, "status");
    said->out_of_memory |= !name || !cJSON_SetValuestring(name, psssp_status_name(status));
    report_text(said, "message", error->message);
  }
  char *text = said->out_of_memory ? NULL : cJSON_PrintUnformatted(said->facts);
  said->out_of_memory = !text;
  puts(text ? text : no_memory_object);
  cJSON_free(text);
}

int report_finish(report *said, psssp_status status, const psssp_error *error) {
  const char *program = program_invocation_short_name;
  unanswered = NULL;
  progress_erase(&said->progress);
  int code = exit_code(status);
  if (said->asked->json) {
    print_facts(said, status, error);
  }
  if (said->out_of_memory && status == PSSSP_OK) {
    fprintf(stderr, "%s: out of memory\n", program);
  }
  if (said->out_of_memory) {
    code = exit_code(PSSSP_NO_MEMORY);
  }
  cJSON_Delete(said->facts);
  if (fflush(stdout) != 0 || ferror(stdout)) {
    fprintf(stderr, "%s: standard output: %s\n", program, strerror(errno));
    code = exit_code(PSSSP_WRITE_FAILED);
  }
  if (status != PSSSP_OK) {
    fprintf(stderr, "%s: %s\n", program, error->message);
  }
  return code;
}
