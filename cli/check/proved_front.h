/* psssp-check --proved. It shares no code with the ordinary road, so that little is unproved. */
#ifndef PSSSP_CLI_CHECK_PROVED_FRONT_H
#define PSSSP_CLI_CHECK_PROVED_FRONT_H

#include <stdbool.h>

bool proved_is_asked(int argc, char **argv);

/* Returns the exit code. */
int proved_main(int argc, char **argv);

#endif
