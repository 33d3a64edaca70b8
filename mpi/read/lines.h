/* Plain text files, of which each rank reads the lines that start in its own range of bytes. */
#ifndef PSSSP_MPI_READ_LINES_H
#define PSSSP_MPI_READ_LINES_H

#include "formats/input/input.h"
#include "mpi/ranks.h"
#include "spec/base/notices.h"
#include "spec/numbers/decimal.h"

enum { MOST_WORDS = 5 };

typedef struct text_line {
  int64_t index; /* among this rank's lines */
  int count;     /* of its words, up to MOST_WORDS */
  span word[MOST_WORDS];
} text_line;

/* Takes a line that is not blank and does not start with '#' or '%'. A failure gives its cause. */
typedef psssp_status line_taker(void *state, const text_line *line, psssp_error *error);

/* Not collective. Opens a file that the ranks can divide: regular, uncompressed, and not UTF-16. */
psssp_status plain_open(const char *path, FILE **file, int64_t *size, psssp_error *error);

/* Every rank shows the start of such a file to `look`, which has the ordinary reader work out what
 * it means. So they cannot see another instance than psssp does. *said receives that reader's
 * notices. */
typedef psssp_status start_reader(void *state, input *in);
psssp_status lines_survey(const char *path, const psssp_read_options *options, start_reader *look,
                          void *state, notices *said, psssp_error *error);

/* Leaves out the `top` lines. The ranks agree on the first failure, with its file and line.
 * Otherwise *first is the number of this rank's first line. */
psssp_status lines_read(const char *path, int64_t top, line_taker *take, void *state,
                        int64_t *first, psssp_error *error);

/* Not collective. An integer in its plain spelling, since any other would make it a name. */
psssp_status plain_id_parse(span word, int64_t *id, psssp_error *error);
psssp_status number_parse(span word, bool may_be_negative, decimal *value, psssp_error *error);

#endif
