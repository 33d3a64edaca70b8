/* The instance of an earth mover's distance, from the files and flags of a request. */
#ifndef PSSSP_CLI_COMMON_EMD_H
#define PSSSP_CLI_COMMON_EMD_H

#include "cli/common/request.h"
#include "spec/demands/demands.h"

/* Reads the text of --spacing, in which one number serves every axis. */
psssp_status emd_parse_spacing(const char *text, int32_t axes, double *spacing, psssp_error *error);

/* The request's options with its --spacing and --mask, for images such as `like`. The caller frees
 * *mask, whatever happens, once it has done with the options. */
psssp_status emd_options(const request *asked, const psssp_image *like, psssp_read_options *options,
                         psssp_image **mask, psssp_error *error);

/* Reads the first two operands as images or points. unit is as for image_graph. */
psssp_status emd_read(const request *asked, const int32_t *unit, graph **g, demands **b,
                      psssp_error *error);

#endif
