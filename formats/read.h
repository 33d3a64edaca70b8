/* The readers behind the public API, on any input source. options may be NULL. */
#ifndef PSSSP_FORMATS_READ_H
#define PSSSP_FORMATS_READ_H

#include "formats/input/input.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

/* If unit is NULL the reader chooses the graph's exponent. Otherwise the exponent is *unit and
 * each weight is rounded outward to it. Such a graph is for checking only: it keeps every
 * invariant but the last, since its distances may pass LENGTH_LIMIT. */
psssp_status graph_read(input_source source, const psssp_read_options *options, const int32_t *unit,
                        graph **result, psssp_error *error);

/* Reads even a DIMACS min file that poses another problem. Such a graph must not be solved. */
psssp_status graph_read_to_describe(input_source source, const psssp_read_options *options,
                                    graph **result, psssp_error *error);

psssp_status demands_read(const graph *g, input_source source, const psssp_read_options *options,
                          demands **result, psssp_error *error);

psssp_status masses_read(const graph *g, input_source from, input_source to,
                         const psssp_read_options *options, demands **result, psssp_error *error);

psssp_status image_read(input_source source, const psssp_read_options *options,
                        psssp_image **result, psssp_error *error);

psssp_status points_read(input_source source, const psssp_read_options *options,
                         psssp_points **result, psssp_error *error);

/* Positions for pictures, from DIMACS .co, "id x y" lines, or CSV. x and y have an entry for each
 * vertex, and get NaN where the file gives none. Rows about unknown vertices draw a warning. */
psssp_status coordinates_read(const graph *g, input_source source,
                              const psssp_read_options *options, double *x, double *y,
                              psssp_error *error);

#endif
