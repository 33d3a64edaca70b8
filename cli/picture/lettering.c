/* A shape is a list of strokes with spaces between them, and a stroke is a list of points, two
 * digits each: x from 0 to 4, then y from 0 to 8, with the baseline at 2. */
#include "cli/picture/lettering.h"

#include <limits.h>

static const char *const shapes[UCHAR_MAX + 1] = {
    ['0'] = "120307183847433212",
    ['1'] = "072822 0242",
    ['2'] = "07183847460242",
    ['3'] = "071838474635 25354443321203",
    ['4'] = "32380444",
    ['5'] = "480806364543321203",
    ['6'] = "38280603123243443505",
    ['7'] = "084812",
    ['8'] = "15060718384746351504031232434435",
    ['9'] = "12224447381807061545",
    ['.'] = "0202",
    ['-'] = "0535",
    ['+'] = "0545 2723",
    ['a'] = "16364542 4414031232 3243",
    ['c'] = "453616050312 123243",
    ['d'] = "4842 4536160503123243",
    ['e'] = "044445361605031242",
    ['f'] = "38281712 0636",
    ['i'] = "0602 0808",
    ['l'] = "080312",
    ['n'] = "0602 0516364542",
    ['o'] = "120305163645433212",
    ['p'] = "0600 0516364543321203",
    ['r'] = "0602 042636",
    ['s'] = "4616051434433202",
    ['t'] = "18132232 0636",
    ['v'] = "062246",
    ['w'] = "0612253246",
};

static const double STEP = (double)TEXT_HEIGHT / 8.0;
enum { BASELINE = 2, LETTER_GAP = 2, BLANK_WIDTH = 2 };

static double advance(const char *shape) {
  int width = shape ? 0 : BLANK_WIDTH;
  for (; shape && *shape; shape += *shape == ' ' ? 1 : 2) {
    width = *shape - '0' > width ? *shape - '0' : width;
  }
  return STEP * (width + LETTER_GAP);
}

static point place(point origin, const char *digits) {
  return (point){origin.x + STEP * (digits[0] - '0'),
                 origin.y - STEP * (digits[1] - '0' - BASELINE)};
}

static void draw_shape(canvas *page, point origin, const char *shape) {
  while (shape && shape[2]) {
    if (shape[2] == ' ') {
      shape += 3;
    } else {
      page->line(page, place(origin, shape), place(origin, shape + 2), 1.5, INK);
      shape += 2;
    }
  }
}

void lettering_draw(canvas *page, point at, alignment align, const char *text) {
  const unsigned char *letters = (const unsigned char *)text;
  for (const unsigned char *letter = letters; *letter; letter++) {
    at.x -= advance(shapes[*letter]) * (int)align / 2;
  }
  for (const unsigned char *letter = letters; *letter; letter++) {
    draw_shape(page, at, shapes[*letter]);
    at.x += advance(shapes[*letter]);
  }
}
