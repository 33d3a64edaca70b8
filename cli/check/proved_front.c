#include "cli/check/proved_front.h"

#include "cli/check/proved_report.h"

#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_LIMIT = 32, FIRST_READ = 1 << 16 };

typedef struct blocks {
  void *block[BLOCK_LIMIT];
  int count;
  bool failed;
} blocks;

static void *take(blocks *held, int64_t count, size_t size) {
  void *block = held->block[held->count++] = calloc((size_t)count + 1, size);
  held->failed |= block == NULL;
  return block;
}

bool proved_is_asked(int argc, char **argv) {
  bool asked = false;
  bool help = false;
  for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++) {
    asked |= strcmp(argv[i], "--proved") == 0;
    help |= strcmp(argv[i], "--help") == 0;
  }
  return asked && !help;
}

/* False if the flag came before. */
static bool take_word(document *d) {
  bool first = d->bytes == NULL;
  *d = (document){optarg, (int64_t)strlen(optarg), ','};
  return first;
}

/* False on bad usage. This road is always strict, and has one thread. */
static bool parse(int argc, char **argv, proved_request *asked) {
  static const struct option flags[] = {{"proved", 0, NULL, 'p'},   {"demands", 1, NULL, 'b'},
                                        {"source", 1, NULL, 's'},   {"eps", 1, NULL, 'e'},
                                        {"directed", 0, NULL, 'd'}, {"json", 0, NULL, 'j'},
                                        {"quiet", 0, NULL, 'q'},    {"strict", 0, NULL, 'p'},
                                        {"threads", 1, NULL, 'p'},  {NULL, 0, NULL, 0}};
  bool valid = true;
  for (int flag = 0; (flag = getopt_long(argc, argv, "q", flags, NULL)) != -1;) {
    valid &= flag != '?' && (flag != 'b' || asked->path[IN_DEMANDS] == NULL);
    valid &= flag != 's' || take_word(&asked->in.sources);
    valid &= flag != 'e' || take_word(&asked->in.eps);
    asked->path[IN_DEMANDS] = flag == 'b' ? optarg : asked->path[IN_DEMANDS];
    asked->in.directed |= flag == 'd';
    asked->json |= flag == 'j';
    asked->quiet |= flag == 'q';
  }
  if (!valid || argc - optind != 2) {
    return false;
  }
  asked->path[IN_GRAPH] = argv[optind];
  asked->path[IN_CERTIFICATE] = argv[optind + 1];
  return true;
}

/* Returns 0 or an errno. */
static int read_whole(FILE *file, void **block, document *d) {
  size_t size = 0;
  for (size_t room = FIRST_READ; !feof(file); room *= 2) {
    char *bytes = realloc(*block, room);
    if (bytes == NULL) {
      return ENOMEM;
    }
    *block = bytes;
    size += fread(bytes + size, 1, room - size, file);
    *d = (document){bytes, (int64_t)size, '\n'};
    if (ferror(file)) {
      return errno;
    }
  }
  return 0;
}

static int load(const proved_request *asked, const char *path, blocks *held, document *d) {
  FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
  if (file != NULL && feof(file)) {
    return proved_fail(asked, PSSSP_BAD_INPUT, "only one file can be standard input");
  }
  int cause = file == NULL ? errno : read_whole(file, &held->block[held->count++], d);
  if (file != NULL && file != stdin) {
    (void)fclose(file);
  }
  psssp_status status = cause == ENOMEM ? PSSSP_NO_MEMORY : PSSSP_BAD_INPUT;
  return cause == 0 ? 0 : proved_fail(asked, status, "%s: %s", path, strerror(cause));
}

static int decide(const proved_request *asked, blocks *held) {
  dimacs_sizes sizes = dimacs_read_heading(asked->in.network);
  listing x = sizes.x;
  if (sizes.found.cause != NO_FAULT) {
    return proved_report_fault(asked, sizes.found, &x);
  }
  x.tail = take(held, x.m, sizeof *x.tail);
  x.head = take(held, x.m, sizeof *x.head);
  x.weight = take(held, x.m, sizeof *x.weight);
  x.capacity = take(held, x.m, sizeof *x.capacity);
  x.demand = take(held, x.n, sizeof *x.demand);
  witness w = {.distance = take(held, x.n, sizeof *w.distance)};
  w.potential = take(held, x.n, sizeof *w.potential);
  w.flow = take(held, x.m, sizeof *w.flow);
  w.parent = take(held, x.n, sizeof *w.parent);
  w.depth = take(held, x.n, sizeof *w.depth);
  w.sources = take(held, x.n, sizeof *w.sources);
  w.slots = take(held, SLOT_COUNT(x.m), sizeof *w.slots);
  w.mark = take(held, x.n, sizeof *w.mark);
  proved_room room = {.x = x, .w = w, .g = &(graph){0}, .tree = &(tree_answer){0}};
  room.marks = take(held, x.n, sizeof *room.marks);
  room.levels = take(held, x.n, sizeof *room.levels);
  if (held->failed) {
    return proved_fail(asked, PSSSP_NO_MEMORY, "out of memory");
  }
  proved_claim claim = proved_check(asked->in, room);
  return claim.found.cause == NO_FAULT ? proved_report_claim(asked, &claim, room.tree)
                                       : proved_report_fault(asked, claim.found, &x);
}

int proved_main(int argc, char **argv) {
  proved_request asked = {0};
  if (!parse(argc, argv, &asked)) {
    return proved_fail(&asked, PSSSP_BAD_INPUT,
                       "--proved takes GRAPH CERT, and each of --demands FILE, --source V[,V...], "
                       "--eps E, --directed and --json at most once");
  }
  blocks held = {0};
  int code = load(&asked, asked.path[IN_GRAPH], &held, &asked.in.network);
  if (code == 0 && asked.path[IN_DEMANDS] != NULL) {
    code = load(&asked, asked.path[IN_DEMANDS], &held, &asked.in.demands);
  }
  code = code != 0 ? code : load(&asked, asked.path[IN_CERTIFICATE], &held, &asked.in.certificate);
  code = code != 0 ? code : decide(&asked, &held);
  while (held.count > 0) {
    free(held.block[--held.count]);
  }
  return code;
}
