/* Colours mix channel by channel. */
#include "cli/picture/colour.h"

#include <math.h>

colour colour_mix(colour a, colour b, double share) {
  colour mixed = 0;
  for (int shift = 0; shift < 24; shift += 8) {
    double from = a >> shift & 0xff;
    double to = b >> shift & 0xff;
    mixed |= (colour)lround(from + share * (to - from)) << shift;
  }
  return mixed;
}

colour colour_of_potential(double share) {
  static const colour stops[] = {0x3a1466, 0x3a4a9c, 0x1f84a0, 0x2fae7c, 0x92c844, 0xf2c418};
  enum { STEPS = sizeof stops / sizeof *stops - 1 };
  double position = fmin(fmax(share, 0), 1) * (double)STEPS;
  int step = position < (double)STEPS ? (int)position : STEPS - 1;
  return colour_mix(stops[step], stops[step + 1], position - step);
}
