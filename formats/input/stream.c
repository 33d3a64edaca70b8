#include "formats/input/stream.h"

#include "formats/input/bounds.h"
#include "spec/base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

#define ZLIB_CONST
#include <lzma.h>
#include <zlib.h>

enum { RAW_SIZE = 64 << 10, GZIP_WINDOW = 16 + MAX_WBITS, XZ_MEMORY_LIMIT = 256 << 20 };

typedef enum codec { CODEC_NONE, CODEC_GZIP, CODEC_XZ } codec;

struct stream {
  int file; /* -1 for memory */
  bool owns_file;
  bool may_wait;
  span memory; /* what is left of it */
  span raw;    /* read but not yet decoded */
  bool raw_ended;
  codec codec;
  bool between_members; /* gzip files may be concatenated */
  bool ended;
  z_stream gzip;
  gz_header member;
  Bytef member_extra[2]; /* the name of its first extra field */
  lzma_stream xz;
  int64_t raw_bytes;
  int64_t inflated_bytes;
  int64_t max_inflated_bytes;
  psssp_error fault;
  char raw_buffer[RAW_SIZE];
};

static void *gzip_allocate(void *unused, unsigned count, unsigned size) {
  (void)unused;
  return memory_array(count, size);
}

static void *xz_allocate(void *unused, size_t count, size_t size) {
  (void)unused;
  return memory_array((int64_t)count, size);
}

static void codec_free(void *unused, void *block) {
  (void)unused;
  memory_free(block);
}

static const lzma_allocator xz_allocator = {xz_allocate, codec_free, NULL};

static void fail_with_errno(stream *s, const char *action) {
  char buffer[128];
  error_record(&s->fault, PSSSP_BAD_INPUT, "cannot %s: %s", action,
               error_text(errno, buffer, sizeof buffer));
}

static void fail_for_memory(stream *s) { (void)FAIL_NO_MEMORY(&s->fault); }

static void advance(span *text, size_t count) { *text = span_from(*text, count); }

/* Always takes RAW_SIZE bytes if there are that many, so that a pipe reads as a file does. */
static void refill(stream *s) {
  size_t count = 0;
  if (s->file < 0) {
    count = s->memory.length < RAW_SIZE ? s->memory.length : RAW_SIZE;
    memcpy(s->raw_buffer, s->memory.start, count);
    advance(&s->memory, count);
  }
  while (s->file >= 0 && count < RAW_SIZE) {
    ssize_t got = read(s->file, s->raw_buffer + count, RAW_SIZE - count);
    if (got < 0 && errno != EINTR) {
      fail_with_errno(s, "read");
      break;
    }
    if (got == 0) {
      break;
    }
    count += got > 0 ? (size_t)got : 0;
  }
  s->raw = (span){s->raw_buffer, count};
  s->raw_ended = count < RAW_SIZE;
  s->raw_bytes += (int64_t)count;
}

static void open_file(stream *s, const char *path) {
  s->owns_file = strcmp(path, "-") != 0;
  s->file = s->owns_file ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
  struct stat facts;
  if (s->file < 0 || fstat(s->file, &facts) != 0) {
    fail_with_errno(s, "open");
    return;
  }
  s->may_wait = !S_ISREG(facts.st_mode);
}

static void start_member(stream *s) {
  memset(s->member_extra, 0, sizeof s->member_extra);
  s->member = (gz_header){.extra = s->member_extra, .extra_max = sizeof s->member_extra};
  (void)inflateReset(&s->gzip);
  (void)inflateGetHeader(&s->gzip, &s->member);
}

/* bgzip writes many members, so a cut between two leaves valid gzip. But its last is empty. */
static bool bgzip_goes_on(const stream *s) {
  return memcmp(s->member_extra, "BC", sizeof s->member_extra) == 0 && s->gzip.total_out > 0;
}

static void start_codec(stream *s) {
  bool ready = true;
  if (span_starts(s->raw, "\x1f\x8b")) {
    s->codec = CODEC_GZIP;
    s->gzip = (z_stream){.zalloc = gzip_allocate, .zfree = codec_free};
    ready = inflateInit2(&s->gzip, GZIP_WINDOW) == Z_OK;
    start_member(s);
  } else if (span_starts(s->raw, "\3757zXZ")) {
    s->codec = CODEC_XZ;
    s->xz.allocator = &xz_allocator;
    ready = lzma_stream_decoder(&s->xz, XZ_MEMORY_LIMIT, LZMA_CONCATENATED) == LZMA_OK;
  }
  if (!ready) {
    fail_for_memory(s);
  }
}

stream *stream_open(input_source source, int64_t max_inflated_bytes) {
  stream *s = memory_array(1, sizeof *s);
  if (s == NULL) {
    return NULL;
  }
  memset(s, 0, offsetof(stream, raw_buffer));
  s->file = -1;
  s->memory = (span){source.data, source.size};
  s->max_inflated_bytes = max_inflated_bytes;
  if (source.data == NULL) {
    open_file(s, source.path);
  }
  if (s->fault.status == PSSSP_OK) {
    refill(s);
    start_codec(s);
  }
  return s;
}

void stream_close(stream *s) {
  if (s == NULL) {
    return;
  }
  if (s->codec == CODEC_GZIP) {
    (void)inflateEnd(&s->gzip);
  }
  lzma_end(&s->xz);
  if (s->owns_file && s->file >= 0) {
    (void)close(s->file);
  }
  memory_free(s);
}

/* The three steps each decode some of s->raw, which is empty only at the end of the source. */

static size_t copy_step(stream *s, char *buffer, size_t size) {
  size_t count = s->raw.length < size ? s->raw.length : size;
  memcpy(buffer, s->raw.start, count);
  advance(&s->raw, count);
  s->ended = count == 0;
  return count;
}

static size_t gzip_step(stream *s, char *buffer, size_t size) {
  if (s->between_members) {
    s->ended = s->raw.length == 0;
    if (s->ended && bgzip_goes_on(s)) {
      error_record(&s->fault, PSSSP_BAD_INPUT, "the bgzip stream is cut off: it has no end mark");
    }
    if (s->ended || s->raw.start[0] == '\0') {
      advance(&s->raw, !s->ended);
      return 0;
    }
    start_member(s);
  }
  s->gzip.next_in = (const Bytef *)s->raw.start;
  s->gzip.avail_in = (uInt)s->raw.length;
  s->gzip.next_out = (Bytef *)buffer;
  s->gzip.avail_out = (uInt)size;
  int result = inflate(&s->gzip, Z_NO_FLUSH);
  advance(&s->raw, s->raw.length - s->gzip.avail_in);
  s->between_members = result == Z_STREAM_END;
  if (result == Z_MEM_ERROR) {
    fail_for_memory(s);
  } else if (result != Z_OK && result != Z_STREAM_END) {
    error_record(&s->fault, PSSSP_BAD_INPUT, "the gzip stream is %s",
                 result == Z_BUF_ERROR ? "cut off" : "damaged");
  }
  return size - s->gzip.avail_out;
}

static size_t xz_step(stream *s, char *buffer, size_t size) {
  s->xz.next_in = (const uint8_t *)s->raw.start;
  s->xz.avail_in = s->raw.length;
  s->xz.next_out = (uint8_t *)buffer;
  s->xz.avail_out = size;
  lzma_ret result = lzma_code(&s->xz, s->raw.length == 0 ? LZMA_FINISH : LZMA_RUN);
  advance(&s->raw, s->raw.length - s->xz.avail_in);
  s->ended = result == LZMA_STREAM_END;
  if (s->ended) {
    lzma_end(&s->xz); /* its dictionary can be as large as the graph */
  } else if (result == LZMA_MEM_ERROR) {
    fail_for_memory(s);
  } else if (result == LZMA_MEMLIMIT_ERROR) {
    error_record(&s->fault, PSSSP_BAD_INPUT,
                 "the xz stream asks for over %d MiB of memory; inflate it first",
                 XZ_MEMORY_LIMIT >> 20);
  } else if (result != LZMA_OK) {
    error_record(&s->fault, PSSSP_BAD_INPUT, "the xz stream is %s",
                 result == LZMA_BUF_ERROR ? "cut off" : "damaged");
  }
  return size - s->xz.avail_out;
}

static void count_inflated(stream *s, size_t count) {
  int64_t limit =
      limit_from(s->max_inflated_bytes,
                 DEFAULT_INFLATED_ALLOWANCE + DEFAULT_INFLATED_RATIO * s->raw_bytes, INT64_MAX);
  s->inflated_bytes += (int64_t)count;
  if (s->inflated_bytes > limit) {
    error_record(&s->fault, PSSSP_BAD_INPUT,
                 "inflates past the limit of %" PRId64 " bytes; --max-inflated-bytes raises it",
                 limit);
  }
}

size_t stream_read(stream *s, char *buffer, size_t size) {
  size_t count = 0;
  while (count < size && !s->ended && s->fault.status == PSSSP_OK) {
    if (s->raw.length == 0 && !s->raw_ended) {
      refill(s);
    } else if (s->codec == CODEC_NONE) {
      count += copy_step(s, buffer + count, size - count);
    } else {
      size_t got = (s->codec == CODEC_GZIP ? gzip_step : xz_step)(s, buffer + count, size - count);
      count_inflated(s, got);
      count += got;
    }
  }
  return count;
}

const psssp_error *stream_fault(const stream *s) { return &s->fault; }

const char *stream_compression(const stream *s) {
  return s->codec == CODEC_GZIP ? "gzip" : s->codec == CODEC_XZ ? "xz" : "none";
}

bool stream_suits_a_thread(const stream *s) { return s->codec != CODEC_NONE && !s->may_wait; }
