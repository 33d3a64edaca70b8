/* The flags of each command. */
#ifndef PSSSP_CLI_COMMON_FLAGS_H
#define PSSSP_CLI_COMMON_FLAGS_H

#include "cli/common/request.h"

enum { FLAG_LIMIT = 80 };

/* Fills the table with the flags that the request's command takes, each pointing into the request.
 * Without a command, they are the flags that every command takes. */
void flags_of_request(request *asked, flag table[FLAG_LIMIT]);

/* For the programs that take a graph or --emd: a message if flags for images came with a graph. */
const char *flags_need_emd(const request *asked);

#endif
