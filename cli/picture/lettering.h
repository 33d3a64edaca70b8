/* The few letters and digits of a legend, drawn as lines, so that a PNG needs no font file. */
#ifndef PSSSP_CLI_PICTURE_LETTERING_H
#define PSSSP_CLI_PICTURE_LETTERING_H

#include "cli/picture/canvas.h"

/* A character without a shape is left blank. */
void lettering_draw(canvas *page, point at, alignment align, const char *text);

#endif
