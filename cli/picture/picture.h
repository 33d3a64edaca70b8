/* --picture: the flow and potential of an answer, as PNG or SVG. */
#ifndef PSSSP_CLI_PICTURE_PICTURE_H
#define PSSSP_CLI_PICTURE_PICTURE_H

#include "cli/common/problem.h"

/* Refuses a file name that promises a format which cannot be drawn. */
psssp_status picture_vet(const request *asked, psssp_error *error);

psssp_status picture_write(const problem *given, const psssp_answer *found, const char *path,
                           psssp_error *error);

#endif
