#include "cli/check/proved_report.h"

#include "oracle/check/reasons.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { SOURCES_NAMED = 8 };

typedef struct phrase {
  char text[1024];
} phrase;

static const char *const causes[] = {
    [FAULT_NO_HEADING] = "expected \"p sp N M\" or \"p min N M\", in plain, uncompressed text",
    [FAULT_SIZES] = "over 10^9 arcs or vertices, or over 2,000,000 vertices beyond twice the arcs",
    [FAULT_UNKNOWN_LINE] = "this line is no comment, arc or supply of a plain DIMACS file",
    [FAULT_LONE_RETURN] = "a CR without an LF",
    [FAULT_SP_ARC] = "expected \"a U V WEIGHT\", in integers",
    [FAULT_MIN_ARC] = "expected \"a U V 0 CAPACITY COST\", in integers",
    [FAULT_VERTEX] = "a vertex must be an integer from 1 to N",
    [FAULT_WEIGHT] = "a weight must be from 0 to 2^60",
    [FAULT_LOWER_BOUND] = "an arc's lower bound must be 0",
    [FAULT_CAPACITY] = "a capacity must be an integer of 0 or more",
    [FAULT_MORE_ARCS] = "more arcs than the line \"p\" declares",
    [FAULT_FEWER_ARCS] = "fewer arcs follow than this line declares",
    [FAULT_SUPPLY_LINE] = "expected \"n VERTEX SUPPLY\"",
    [FAULT_DEMAND_LINE] = "expected \"VERTEX AMOUNT\", in plain, uncompressed text",
    [FAULT_AMOUNT] = "an amount must be an integer from -2^61 to 2^61",
    [FAULT_REPEATED_VERTEX] = "this vertex already has an amount",
    [FAULT_EPS] = "--eps needs a number of 0 or more",
    [FAULT_SOURCE_LIST] = "--source needs vertices from 1 to N, with commas between",
    [FAULT_NO_DEMANDS] = "the certificate is about demands: give --demands",
    [FAULT_OWN_DEMANDS] = "a min file brings its own demands: leave out --demands",
    [FAULT_VERSION] = "expected \"psssp-certificate\" 1 or 2, in plain, uncompressed text",
    [FAULT_MALFORMED] = "malformed, repeated or cut off",
    [FAULT_OTHER_KIND] = "--proved checks only trees, flows and cuts",
    [FAULT_VERTEX_COUNT] = "the graph has another number of vertices",
    [FAULT_UNIT] = "the numbers of the instance do not fit in the certificate's units",
    [FAULT_SETTING] = "this setting is unknown, or changes the instance",
    [FAULT_UNDIRECTED] = "the certificate is about an undirected graph, but --directed was given",
    [FAULT_TREE_WITH_DEMANDS] = "the certificate is of a tree, but the instance has demands",
    [FAULT_NOT_A_TREE] = "--source requires a tree",
    [FAULT_CUT_WITH_EPS] = "--eps requires a tree or a flow, but the certificate is of a cut",
    [FAULT_OTHER_SOURCES] = "the certificate has other sources than --source",
    [FAULT_NO_SUCH_ARC] = "no arc of the file leads the way of this flow",
    [FAULT_OVER_CAPACITY] = "its flow is above its capacity"};

#define SAY(line, ...)                                                                             \
  (void)snprintf((line).text + strlen((line).text), sizeof(line).text - strlen((line).text),       \
                 __VA_ARGS__)

static int finish(int code) {
  bool failed = fflush(stdout) != 0 || ferror(stdout);
  if (failed) {
    perror("psssp-check: standard output");
  }
  return failed ? 5 : code;
}

int proved_fail(const proved_request *asked, psssp_status status, const char *format, ...) {
  phrase line;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(line.text, sizeof line.text, format, arguments);
  va_end(arguments);
  (void)fprintf(stderr, "psssp-check: %s\n", line.text);
  int code = status == PSSSP_REJECTED ? 1 : status == PSSSP_BAD_INPUT ? 2 : 5;
  const char *name[] = {[1] = "rejected", [2] = "bad_input", [5] = "no_memory"};
  if (asked->json) {
    printf("{\"status\":\"%s\",\"warnings\":[],\"accepted\":false,\"message\":\"", name[code]);
    for (const char *c = line.text; *c != '\0'; c++) {
      printf("%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c >= ' ' && *c <= '~' ? *c : '?');
    }
    puts("\"}");
  }
  return finish(code);
}

int proved_report_fault(const proved_request *asked, fault found, const listing *x) {
  reason_words words =
      found.cause == FAULT_KERNEL
          ? kernel_reason_words(found.reason)
          : (reason_words){found.place == AT_ARC ? EDGE : WHOLE, causes[found.cause]};
  phrase place = {""};
  if (words.where == EDGE) {
    SAY(place, "arc %" PRId64 ", from %d to %d: ", found.at + 1, x->tail[found.at] + 1,
        x->head[found.at] + 1);
  } else if (words.where == VERTEX) {
    SAY(place, "vertex %" PRId64 ": ", found.at + 1);
  } else if (found.place != NOWHERE) {
    document file = found.place == IN_GRAPH     ? asked->in.network
                    : found.place == IN_DEMANDS ? asked->in.demands
                                                : asked->in.certificate;
    int64_t line = 1;
    for (int64_t i = 0; i < found.at; i++) {
      line += file.bytes[i] == '\n';
    }
    SAY(place, "%.700s:%" PRId64 ": ", asked->path[found.place], line);
  }
  bool rejected = found.cause >= FAULT_VERSION;
  return proved_fail(asked, rejected ? PSSSP_REJECTED : PSSSP_BAD_INPUT, "%s%s%s",
                     rejected ? "rejected: " : "", place.text, words.text);
}

/* Puts a point before the last `places` digits, which are not all, and drops idle zeros. */
static const char *pointed(char *digits, int places) {
  char *point = digits + strlen(digits) - places;
  char *last = point + places;
  memmove(point + 1, point, (size_t)places);
  *point = '.';
  while (*last == '0') {
    last--;
  }
  last[last != point] = '\0';
  size_t zeros = strspn(digits, "0");
  return digits + zeros - (digits + zeros == point);
}

int proved_report_claim(const proved_request *asked, const proved_claim *claim,
                        const tree_answer *tree) {
  const listing *x = &claim->x;
  psssp_kind kind = claim->said.kind;
  phrase digits[3] = {0};
  SAY(digits[0], "%019" PRId64 "%018" PRId64, claim->said.lower.high, claim->said.lower.low);
  SAY(digits[1], "%019" PRId64 "%018" PRId64, claim->said.upper.high, claim->said.upper.low);
  SAY(digits[2], "%020" PRIu64, claim->bounds.gap.numerator);
  const char *lower = pointed(digits[0].text, x->length_places + x->mass_places);
  const char *upper = pointed(digits[1].text, x->length_places + x->mass_places);
  const char *gap = pointed(digits[2].text, PLACES_LIMIT);
  bool bounded = claim->bounds.gap.denominator != 0;
  phrase line = {""};
  phrase facts = {""};
  SAY(line, "on the %" PRId64 " arcs as written, each one-way%s, ", x->m,
      x->capacitated ? " and within its capacity" : "");
  if (kind == PSSSP_KIND_TREE) {
    SAY(line, "the tree from %s", tree->source_count == 1 ? "source" : "the nearest of sources");
    for (int32_t i = 0; i < tree->source_count && i <= SOURCES_NAMED; i++) {
      SAY(line, i < SOURCES_NAMED ? "%s %d" : "%s and %d more", i % SOURCES_NAMED ? "," : "",
          i < SOURCES_NAMED ? tree->sources[i] + 1 : tree->source_count - i);
    }
    SAY(line, " reaches %d of %d vertices, which is all that any path does", claim->reached, x->n);
    SAY(line, ", and no distance, in units of 1e%d, is below the shortest",
        claim->said.length.zeros - x->length_places);
    SAY(facts, "\"tree\",\"reached\":%d", claim->reached);
  } else if (kind == PSSSP_KIND_FLOW) {
    SAY(line, "a flow meets the demands and costs at most %s, and no flow costs less than %s",
        upper, lower);
    SAY(facts, "\"flow\",\"lower\":%s,\"upper\":%s", lower, upper);
  } else {
    SAY(line, "no flow meets the demands");
    SAY(facts, "\"cut\"");
  }
  if (bounded && claim->bounds.gap.numerator == 0) {
    SAY(line, kind == PSSSP_KIND_TREE ? ": the distances are exact" : ": it is optimal");
  } else if (bounded) {
    SAY(line, ": the gap is at most %s", gap);
  }
  if (asked->json) {
    printf("{\"status\":\"ok\",\"warnings\":[],\"accepted\":true,\"proved\":true,\"kind\":%s,"
           "\"gap\":%s,\"vertices\":%d,\"edges\":%" PRId64 ",\"claim\":\"%s\"}\n",
           facts.text, bounded ? gap : "null", x->n, x->m, line.text);
  } else if (!asked->quiet) {
    printf("accepted: %s\n", line.text);
  }
  return finish(0);
}
