/* The line is cut to the terminal's width, since a line that wraps cannot be redrawn. */
#include "cli/common/progress.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const double FIRST_SECONDS = 0.5;
static const double REDRAW_SECONDS = 0.1;

bool progress_is_possible(void) {
  const char *terminal = getenv("TERM");
  return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

static int terminal_width(void) {
  struct winsize size = {0};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void progress_show(progress_line *line, const psssp_progress *progress) {
  if (progress->seconds < FIRST_SECONDS || progress->seconds < line->shown_at + REDRAW_SECONDS) {
    return;
  }
  char bounds[80] = "";
  if (progress->lower > 0 && isfinite(progress->upper)) {
    snprintf(bounds, sizeof bounds, "gap %.3g%%  %.7g to %.7g  ",
             100 * (progress->upper / progress->lower - 1), progress->lower, progress->upper);
  }
  char count[40] = "";
  if (progress->iterations > 0) {
    snprintf(count, sizeof count, ", iteration %" PRId64, progress->iterations);
  }
  char text[200];
  snprintf(text, sizeof text, "%.1f s  %s%s%s", progress->seconds, bounds, progress->stage, count);
  fprintf(stderr, "\r%.*s\033[K", terminal_width() - 1, text);
  *line = (progress_line){.visible = true, .shown_at = progress->seconds};
}

void progress_erase(progress_line *line) {
  if (line->visible) {
    fputs("\r\033[K", stderr);
    line->visible = false;
  }
}
