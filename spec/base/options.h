/* Reading a caller's options, which may come from an older and shorter struct.
 * Each call accepts NULL and returns the full struct, with defaults for what is absent. */
#ifndef PSSSP_SPEC_BASE_OPTIONS_H
#define PSSSP_SPEC_BASE_OPTIONS_H

#include "psssp.h"

psssp_options options_complete(const psssp_options *given);
psssp_read_options read_options_complete(const psssp_read_options *given);
psssp_check_options check_options_complete(const psssp_check_options *given);
psssp_paper_constants paper_constants_complete(const psssp_paper_constants *given);

/* PSSSP_BAD_INPUT for options that this version cannot honour: a size that no release had, a field
 * that it does not know, or a value out of range. Each public call starts with one of these. */
psssp_status options_vet(const psssp_options *given, psssp_error *error);
psssp_status read_options_vet(const psssp_read_options *given, psssp_error *error);
psssp_status check_options_vet(const psssp_check_options *given, psssp_error *error);

#endif
