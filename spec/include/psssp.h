/* psssp: certified shortest paths and transshipment, on graphs, grids and points.
 *
 * Conventions, for every function below:
 * - A call that can fail returns a status, and explains it in `error` unless that is NULL.
 * - On failure an output handle is NULL. Every _free function accepts NULL.
 * - An options pointer may be NULL, for the defaults. Options structs grow at their end:
 *   fill them with their _init function, then set the fields you need.
 * - Vertices are indices from 0 to n - 1. Their names in the user's file are kept beside them.
 * - The path "-" is standard input or output.
 * - The library has no global state and never exits or prints. Any number of threads may
 *   share a handle that all of them pass as const. */
#ifndef PSSSP_H
#define PSSSP_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(__FRAMAC__)
#define PSSSP_API __attribute__((visibility("default")))
#else
#define PSSSP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define PSSSP_VERSION "0.2.0"

/* The version of the library that is running. */
PSSSP_API const char *psssp_version(void);

/* ---- Status ------------------------------------------------------------------------------ */

typedef enum psssp_status {
  PSSSP_OK = 0,
  PSSSP_REJECTED = 1,     /* the checker refused a certificate */
  PSSSP_BAD_INPUT = 2,    /* a bad argument or file */
  PSSSP_INFEASIBLE = 3,   /* the demands of a component do not sum to zero */
  PSSSP_STOPPED = 4,      /* stopped before eps; an answer, if one came back, is certified */
  PSSSP_NO_MEMORY = 5,    /* an allocation failed */
  PSSSP_WRITE_FAILED = 6, /* an output could not be written whole */
  PSSSP_OUT_OF_RANGE = 7  /* no 64-bit unit can serve these numbers */
} psssp_status;

#define PSSSP_MESSAGE_SIZE 1024

typedef struct psssp_error {
  psssp_status status;
  char message[PSSSP_MESSAGE_SIZE];
} psssp_error;

/* A short fixed word for a status, such as "infeasible". */
PSSSP_API const char *psssp_status_name(psssp_status status);

/* Receives one line of text, with no line end, on the thread that made the call. */
typedef void (*psssp_line_callback)(void *user, const char *line);

/* ---- Instances --------------------------------------------------------------------------- */

typedef struct psssp_graph psssp_graph;
typedef struct psssp_demands psssp_demands;
typedef struct psssp_image psssp_image;   /* masses on a grid of 1 to 3 dimensions */
typedef struct psssp_points psssp_points; /* masses at points of any dimension */

typedef enum psssp_metric { PSSSP_METRIC_GRID = 0, PSSSP_METRIC_EUCLIDEAN = 1 } psssp_metric;

typedef enum psssp_header {
  PSSSP_HEADER_DETECT = 0,
  PSSSP_HEADER_YES = 1,
  PSSSP_HEADER_NO = 2
} psssp_header;

typedef struct psssp_read_options {
  size_t size;                /* set by psssp_read_options_init */
  const char *format;         /* NULL: detect it from the content */
  psssp_line_callback warn;   /* hears what was merged, dropped or adjusted */
  void *user;                 /* passed to warn */
  int64_t max_vertices;       /* a file past a limit is refused; 0: the default limit */
  int64_t max_edges;          /* likewise */
  int64_t max_line_bytes;     /* likewise */
  int64_t max_inflated_bytes; /* likewise */
  int32_t threads;            /* 0: one for each processor */
  int32_t normalize;          /* nonzero: scale both sides of the demands to mass 1 */
  int32_t ignore_capacities;  /* nonzero: read DIMACS min files without their bounds */
  int32_t neighbours;         /* the grid between two images: 4 (default), 8, 16 or 32 */
  const char *weight;         /* a table's column of weights, by heading or number from 1 */
  psssp_header header;        /* whether a table's first row holds headings */
  int32_t directed;           /* nonzero: arcs keep their direction */
  int32_t strict;             /* nonzero: refuse a guess, or an instance unlike its input */
  psssp_metric metric;        /* between the cells of two images */
  const psssp_image *mask;    /* cells where it is 0 are walls, under the grid metric */
  double spacing[3];          /* the size of a cell on each of an image's axes, in order; 0: 1 */
  double unbalanced; /* if positive, the price of making or destroying a unit of mass. The graph
                        then ends with one more vertex, which supplies or takes it. */
  int64_t reserved;  /* must be 0 */
} psssp_read_options;

/* Call as psssp_read_options_init(&options, sizeof options). */
PSSSP_API void psssp_read_options_init(psssp_read_options *options, size_t size);

PSSSP_API psssp_status psssp_graph_read(const char *path, const psssp_read_options *options,
                                        psssp_graph **graph, psssp_error *error);

/* Edge e joins tail[e] and head[e]. Each weight stands for the shortest decimal that prints
 * it, so 0.1 is one tenth. NULL weights are all 1. */
PSSSP_API psssp_status psssp_graph_from_edges(int32_t n, int64_t m, const int32_t *tail,
                                              const int32_t *head, const double *weight,
                                              psssp_graph **graph, psssp_error *error);

/* The same with exact weights weight[e] * 10^exponent. */
PSSSP_API psssp_status psssp_graph_from_integers(int32_t n, int64_t m, const int32_t *tail,
                                                 const int32_t *head, const int64_t *weight,
                                                 int32_t exponent, psssp_graph **graph,
                                                 psssp_error *error);

/* Those two with options: `directed` makes each entry an arc from tail[e] to head[e]. */
PSSSP_API psssp_status psssp_graph_build(int32_t n, int64_t m, const int32_t *tail,
                                         const int32_t *head, const double *weight,
                                         const psssp_read_options *options, psssp_graph **graph,
                                         psssp_error *error);

PSSSP_API psssp_status psssp_graph_build_integers(int32_t n, int64_t m, const int32_t *tail,
                                                  const int32_t *head, const int64_t *weight,
                                                  int32_t exponent,
                                                  const psssp_read_options *options,
                                                  psssp_graph **graph, psssp_error *error);

/* Optional. Builds, once, the layout that each psssp_sssp call would otherwise build. */
PSSSP_API psssp_status psssp_graph_prepare(psssp_graph *graph, int32_t threads, psssp_error *error);

PSSSP_API void psssp_graph_free(psssp_graph *graph);
PSSSP_API int32_t psssp_graph_vertices(const psssp_graph *graph);

/* 1 if each edge is an arc from its tail to its head, else 0. */
PSSSP_API int32_t psssp_graph_directed(const psssp_graph *graph);

/* The edges left once self-loops are dropped and parallel edges merged. */
PSSSP_API int64_t psssp_graph_edges(const psssp_graph *graph);

/* Copies those edges, in the order that arrays over edges use. Unless the graph is directed,
 * tail < head. Any of the three arrays may be NULL. */
PSSSP_API void psssp_graph_copy_edges(const psssp_graph *graph, int32_t *tail, int32_t *head,
                                      double *weight);

/* Writes the vertex's id or name as snprintf would, and returns its full length. */
PSSSP_API size_t psssp_graph_vertex_name(const psssp_graph *graph, int32_t vertex, char *buffer,
                                         size_t size);

PSSSP_API psssp_status psssp_graph_find_vertex(const psssp_graph *graph, const char *name,
                                               int32_t *vertex, psssp_error *error);

/* Writes the graph as bytes for another process, if `size` holds them, and returns their count.
 * They are no file format: only this version, on this kind of machine, unpacks them. */
PSSSP_API size_t psssp_graph_pack(const psssp_graph *graph, void *buffer, size_t size);
PSSSP_API psssp_status psssp_graph_unpack(const void *buffer, size_t size, psssp_graph **graph,
                                          psssp_error *error);

/* A demand is positive where the vertex receives. Demands belong to the graph they were made
 * for, and balance in each of its components: these calls return PSSSP_INFEASIBLE otherwise. */
PSSSP_API psssp_status psssp_demands_read(const psssp_graph *graph, const char *path,
                                          const psssp_read_options *options,
                                          psssp_demands **demands, psssp_error *error);

/* The demands that move one mass distribution to another. */
PSSSP_API psssp_status psssp_demands_read_masses(const psssp_graph *graph, const char *from_path,
                                                 const char *to_path,
                                                 const psssp_read_options *options,
                                                 psssp_demands **demands, psssp_error *error);

/* The demands that the graph's own file lists (DIMACS min). */
PSSSP_API psssp_status psssp_demands_of_graph(const psssp_graph *graph,
                                              const psssp_read_options *options,
                                              psssp_demands **demands, psssp_error *error);

/* The arrays of the next three calls have one entry for each vertex. */
PSSSP_API psssp_status psssp_demands_from_array(const psssp_graph *graph, const double *amount,
                                                const psssp_read_options *options,
                                                psssp_demands **demands, psssp_error *error);

PSSSP_API psssp_status psssp_demands_from_integers(const psssp_graph *graph, const int64_t *amount,
                                                   int32_t exponent,
                                                   const psssp_read_options *options,
                                                   psssp_demands **demands, psssp_error *error);

PSSSP_API psssp_status psssp_demands_from_masses(const psssp_graph *graph, const double *from,
                                                 const double *to,
                                                 const psssp_read_options *options,
                                                 psssp_demands **demands, psssp_error *error);

PSSSP_API void psssp_demands_free(psssp_demands *demands);

/* Each way in which the instance differs from its input, a line each, written as snprintf would.
 * demands may be NULL. Returns the full length, which is 0 if it differs in none. */
PSSSP_API size_t psssp_departures(const psssp_graph *graph, const psssp_demands *demands,
                                  char *buffer, size_t size);

PSSSP_API psssp_status psssp_image_read(const char *path, const psssp_read_options *options,
                                        psssp_image **image, psssp_error *error);

/* mass holds the rows one after another. */
PSSSP_API psssp_status psssp_image_from_array(int32_t rows, int32_t columns, const double *mass,
                                              psssp_image **image, psssp_error *error);

/* The same with 1 to 3 axes, of which the last runs fastest. */
PSSSP_API psssp_status psssp_image_from_shape(int32_t dimensions, const int32_t *shape,
                                              const double *mass, psssp_image **image,
                                              psssp_error *error);

PSSSP_API int32_t psssp_image_dimensions(const psssp_image *image);
PSSSP_API void psssp_image_free(psssp_image *image);

/* The grid and the demands whose transshipment is the earth mover's distance.
 * Pixel (row, column) is vertex row * columns + column. Under the Euclidean metric the graph lists
 * no edges, since a straight line joins every pair, and psssp_flow answers with a plan. */
PSSSP_API psssp_status psssp_image_instance(const psssp_image *from, const psssp_image *to,
                                            const psssp_read_options *options, psssp_graph **graph,
                                            psssp_demands **demands, psssp_error *error);

/* A table of coordinates, with an optional column of masses. */
PSSSP_API psssp_status psssp_points_read(const char *path, const psssp_read_options *options,
                                         psssp_points **points, psssp_error *error);

/* coordinates is by point, then dimension. NULL masses are equal shares of 1. */
PSSSP_API psssp_status psssp_points_from_array(int32_t count, int32_t dimensions,
                                               const double *coordinates, const double *mass,
                                               psssp_points **points, psssp_error *error);

PSSSP_API void psssp_points_free(psssp_points *points);

/* The Euclidean instance whose vertices are the points of `from`, and then those of `to`. */
PSSSP_API psssp_status psssp_points_instance(const psssp_points *from, const psssp_points *to,
                                             const psssp_read_options *options, psssp_graph **graph,
                                             psssp_demands **demands, psssp_error *error);

/* The directed instance with an arc from each row i, which is vertex i, to each column j, which is
 * vertex rows + j, at costs[i * columns + j]. NULL masses are equal shares of 1. */
PSSSP_API psssp_status psssp_transport_instance(int32_t rows, int32_t columns, const double *from,
                                                const double *to, const double *costs,
                                                const psssp_read_options *options,
                                                psssp_graph **graph, psssp_demands **demands,
                                                psssp_error *error);

/* ---- Solving ----------------------------------------------------------------------------- */

/* A result together with its certificate. */
typedef struct psssp_answer psssp_answer;

typedef enum psssp_method { PSSSP_METHOD_AUTO = 0, PSSSP_METHOD_PAPER = 1 } psssp_method;
typedef enum psssp_booster { PSSSP_BOOSTER_ACCELERATED = 0, PSSSP_BOOSTER_MWU = 1 } psssp_booster;

/* The constants of the paper's algorithm. A field left at 0 is chosen from the instance. */
typedef struct psssp_paper_constants {
  size_t size;             /* set by psssp_paper_constants_init */
  int32_t base_case_edges; /* the recursion solves graphs up to this size exactly */
  int32_t spanner_k;       /* k of the ultra-spanner inside the recursion */
  int32_t embed_trials;    /* Bourgain sets for each sampling rate */
  int32_t dimensions;      /* dimensions after Johnson-Lindenstrauss */
  int32_t grids;           /* shifted grids for each level; a power of two */
  int32_t grid_base;       /* the ratio of the cell widths of neighbouring levels */
} psssp_paper_constants;

PSSSP_API void psssp_paper_constants_init(psssp_paper_constants *constants, size_t size);

/* Bounds in the user's units, which the checker has not seen yet. */
typedef struct psssp_progress {
  const char *stage;
  int64_t iterations;
  double lower;
  double upper;
  double seconds;
} psssp_progress;

/* Callbacks run on the thread that made the call. */
typedef struct psssp_options {
  size_t size;       /* set by psssp_options_init */
  double eps;        /* the gap to reach; negative (default): 0.01 for flow, exact for sssp */
  double time_limit; /* in seconds; 0: none */
  uint64_t seed;
  const psssp_paper_constants *paper;
  const psssp_answer *warm_start; /* a flow answer on the same graph, for similar demands */
  int (*should_stop)(void *user); /* polled often; nonzero ends the run as a time limit does */
  void (*progress)(void *user, const psssp_progress *progress);
  psssp_line_callback warn;
  psssp_line_callback trace; /* hears the table of the paper's stages when the run ends */
  void *user;                /* passed to each callback */
  int32_t threads;           /* 0: one for each processor */
  psssp_method method;
  psssp_booster booster;
  int32_t reserved; /* keeps the size a multiple of 8, so that a new field changes it */
} psssp_options;

/* Call as psssp_options_init(&options, sizeof options). */
PSSSP_API void psssp_options_init(psssp_options *options, size_t size);

/* Each solver returns an answer only once the checker has accepted it. */
PSSSP_API psssp_status psssp_sssp(const psssp_graph *graph, const int32_t *sources,
                                  int32_t source_count, const psssp_options *options,
                                  psssp_answer **answer, psssp_error *error);

/* On a directed graph PSSSP_INFEASIBLE comes with an answer too: the cut that proves it. */
PSSSP_API psssp_status psssp_flow(const psssp_graph *graph, const psssp_demands *demands,
                                  const psssp_options *options, psssp_answer **answer,
                                  psssp_error *error);

/* A subgraph of stretch at most k^2. */
PSSSP_API psssp_status psssp_spanner(const psssp_graph *graph, int32_t k,
                                     const psssp_options *options, psssp_answer **answer,
                                     psssp_error *error);

PSSSP_API psssp_status psssp_embed(const psssp_graph *graph, const psssp_options *options,
                                   psssp_answer **answer, psssp_error *error);

PSSSP_API psssp_status psssp_routing(const psssp_graph *graph, const psssp_options *options,
                                     psssp_answer **answer, psssp_error *error);

/* These two judge another solver's floating-point answer, to within eps (by default 1e-9). They
 * return it with a certificate, or PSSSP_REJECTED and the vertex or edge where it is wrong. */

/* distance is by vertex, and infinite where no path leads. */
PSSSP_API psssp_status psssp_certify_distances(const psssp_graph *graph, const int32_t *sources,
                                               int32_t source_count, const double *distance,
                                               const psssp_options *options, psssp_answer **answer,
                                               psssp_error *error);

/* amount[i] goes from vertex from[i] to vertex to[i], or the other way if it is negative, and
 * repeats add up. potential is by vertex, of either sign and any offset, and may be NULL. */
PSSSP_API psssp_status psssp_certify_flow(const psssp_graph *graph, const psssp_demands *demands,
                                          int64_t count, const int32_t *from, const int32_t *to,
                                          const double *amount, const double *potential,
                                          const psssp_options *options, psssp_answer **answer,
                                          psssp_error *error);

/* ---- Many problems at once --------------------------------------------------------------- */

/* Distributions of mass on the vertices of one graph. They keep `normalize` and `strict`. */
typedef struct psssp_distributions psssp_distributions;

/* mass is by distribution, then vertex. */
PSSSP_API psssp_status psssp_distributions_from_array(const psssp_graph *graph, int32_t count,
                                                      const double *mass,
                                                      const psssp_read_options *options,
                                                      psssp_distributions **distributions,
                                                      psssp_error *error);

/* Images of one shape, and the graph of psssp_image_instance that they all lie on. */
PSSSP_API psssp_status psssp_distributions_of_images(
    int32_t count, const psssp_image *const *images, const psssp_read_options *options,
    psssp_graph **graph, psssp_distributions **distributions, psssp_error *error);

PSSSP_API void psssp_distributions_free(psssp_distributions *distributions);

/* The calls below give values that the checker has accepted, for the input as written. With
 * PSSSP_STOPPED, those not reached are NaN. `certificates` names a folder to keep the certificates
 * in, or is NULL. */

/* The cost of moving distribution from[i] to distribution to[i], for each i below count. */
PSSSP_API psssp_status psssp_pairwise(const psssp_graph *graph,
                                      const psssp_distributions *distributions, int64_t count,
                                      const int32_t *from, const int32_t *to,
                                      const char *certificates, const psssp_options *options,
                                      double *lower, double *upper, psssp_error *error);

/* Ollivier-Ricci curvature by edge, for a walk that stays where it is with probability alpha. */
PSSSP_API psssp_status psssp_curvature(const psssp_graph *graph, double alpha,
                                       const char *certificates, const psssp_options *options,
                                       double *lower, double *upper, psssp_error *error);

/* distance is by source, then target. NULL targets are all the vertices. A distance past the limit
 * is infinite, and a negative limit is none. */
PSSSP_API psssp_status psssp_distances(const psssp_graph *graph, const int32_t *sources,
                                       int32_t source_count, const int32_t *targets,
                                       int32_t target_count, double limit, const char *certificates,
                                       const psssp_options *options, double *distance,
                                       psssp_error *error);

/* ---- Answers ----------------------------------------------------------------------------- */

typedef enum psssp_kind {
  PSSSP_KIND_POTENTIAL = 0,
  PSSSP_KIND_TREE = 1,
  PSSSP_KIND_FLOW = 2,
  PSSSP_KIND_SPANNER = 3,
  PSSSP_KIND_EMBEDDING = 4,
  PSSSP_KIND_ROUTING = 5,
  PSSSP_KIND_CUT = 6, /* vertices that no arc enters, and that demand more than they supply */
  PSSSP_KIND_PLAN = 7 /* a flow along straight lines */
} psssp_kind;

typedef enum psssp_figure {
  PSSSP_SOLVE_SECONDS = 0,
  PSSSP_CHECK_SECONDS = 1,
  PSSSP_LOWER = 2,
  PSSSP_UPPER = 3,
  PSSSP_GAP = 4,
  PSSSP_ITERATIONS = 5,
  PSSSP_REACHED = 6,
  PSSSP_SPANNER_EDGES = 7,
  PSSSP_STRETCH = 8,
  PSSSP_DIMENSIONS = 9,
  PSSSP_DISTORTION = 10,
  PSSSP_CONTRACTION_SAMPLED = 11, /* 1 if only some pairs were checked for contraction */
  PSSSP_KAPPA = 12,
  PSSSP_NONZEROS = 13,
  PSSSP_ROWS = 14,
  PSSSP_DEMAND_ERROR = 15, /* how far outside the bounds the optimum as written can lie */
  PSSSP_ROUNDING = 16      /* the most that certifying moved an entry of another solver's answer */
} psssp_figure;

typedef enum psssp_array {
  PSSSP_DISTANCES = 0,   /* by vertex; infinity, or INT64_MAX, where unreachable */
  PSSSP_PARENTS = 1,     /* by vertex; -1 at sources and where unreachable */
  PSSSP_POTENTIALS = 2,  /* by vertex */
  PSSSP_FLOWS = 3,       /* by edge; positive from tail to head */
  PSSSP_KEPT_EDGES = 4,  /* by edge; 1 in the spanner, else 0 */
  PSSSP_COORDINATES = 5, /* by vertex, then dimension */
  PSSSP_CUT = 6          /* by vertex; 1 in the cut, else 0 */
} psssp_array;

PSSSP_API psssp_kind psssp_answer_kind(const psssp_answer *answer);

/* In the user's units, with bounds rounded outward. NaN if the answer has no such figure. */
PSSSP_API double psssp_answer_figure(const psssp_answer *answer, psssp_figure figure);

/* The figure as an exact decimal or "inf", written as snprintf would. Returns its full
 * length, which is 0 if the answer has no such figure. */
PSSSP_API size_t psssp_answer_figure_text(const psssp_answer *answer, psssp_figure figure,
                                          char *buffer, size_t size);

/* The entries of an array, or -1 if the answer has no such array. */
PSSSP_API int64_t psssp_answer_length(const psssp_answer *answer, psssp_array array);

/* Copies an array, in the user's units, to a buffer of exactly its length. */
PSSSP_API psssp_status psssp_answer_doubles(const psssp_answer *answer, psssp_array array,
                                            double *values, int64_t length, psssp_error *error);

/* The same exactly: entry i is values[i] * 10^exponent. */
PSSSP_API psssp_status psssp_answer_integers(const psssp_answer *answer, psssp_array array,
                                             int64_t *values, int64_t length, int32_t *exponent,
                                             psssp_error *error);

/* Who sends how much to whom, in a flow or a plan. */
typedef struct psssp_plan psssp_plan;

PSSSP_API psssp_status psssp_answer_plan(const psssp_answer *answer, const psssp_graph *graph,
                                         psssp_plan **plan, psssp_error *error);
PSSSP_API int64_t psssp_plan_length(const psssp_plan *plan);

/* Any of the three arrays may be NULL. */
PSSSP_API void psssp_plan_copy(const psssp_plan *plan, int32_t *from, int32_t *to, double *amount);
PSSSP_API void psssp_plan_free(psssp_plan *plan);

typedef enum psssp_output {
  PSSSP_OUTPUT_CERTIFICATE = 0,
  PSSSP_OUTPUT_RESULT = 1,    /* CSV, or Matrix Market for a routing */
  PSSSP_OUTPUT_POTENTIAL = 2, /* CSV */
  PSSSP_OUTPUT_PLAN = 3       /* CSV: who sends how much to whom */
} psssp_output;

/* A regular file appears whole or not at all. */
PSSSP_API psssp_status psssp_answer_write(const psssp_answer *answer, const psssp_graph *graph,
                                          psssp_output output, const char *path,
                                          psssp_error *error);

/* Reads a certificate about this graph. Nothing in it is to be believed before psssp_check. */
PSSSP_API psssp_status psssp_answer_read(const char *path, const psssp_graph *graph,
                                         psssp_answer **answer, psssp_error *error);

PSSSP_API void psssp_answer_free(psssp_answer *answer);

/* ---- Checking ---------------------------------------------------------------------------- */

/* What the caller requires beyond the certificate's own claim. */
typedef struct psssp_check_options {
  size_t size;                  /* set by psssp_check_options_init */
  const psssp_demands *demands; /* required for a flow */
  const int32_t *sources;       /* if not NULL, the certificate must have exactly these */
  int64_t source_count;
  double eps;                /* if not negative, the gap must be at most this */
  psssp_line_callback claim; /* hears the claim that was accepted */
  void *user;                /* passed to claim */
  int32_t threads;           /* 0: one for each processor */
  int32_t reserved;
  int32_t strict;       /* nonzero: refuse an instance that differs from its input */
  int32_t all_pairs;    /* nonzero: an embedding's contraction must hold for every pair */
  double *demand_error; /* if not NULL, receives that of an accepted flow, rounded up */
} psssp_check_options;

PSSSP_API void psssp_check_options_init(psssp_check_options *options, size_t size);

/* PSSSP_OK if the verified kernel accepts. PSSSP_REJECTED names the edge or vertex at fault. */
PSSSP_API psssp_status psssp_check(const psssp_graph *graph, const psssp_answer *answer,
                                   const psssp_check_options *options, psssp_error *error);

#ifdef __cplusplus
}
#endif

#endif
