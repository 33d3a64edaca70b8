/* The colours of pictures. The ramps stay readable without red-green vision. */
#ifndef PSSSP_CLI_PICTURE_COLOUR_H
#define PSSSP_CLI_PICTURE_COLOUR_H

#include <stdint.h>

typedef uint32_t colour; /* 0xRRGGBB */

enum {
  WHITE = 0xffffff,
  INK = 0x20242c,
  FAINT = 0xc8ccd2,
  SENDS = 0xe8701a,
  RECEIVES = 0x2c7fd0,
  HIGHLIGHT = 0xe01848
};

/* From a at share 0 to b at share 1. */
colour colour_mix(colour a, colour b, double share);

/* From dark violet at share 0 to gold at share 1. Other shares are clamped. */
colour colour_of_potential(double share);

#endif
