/* What the proofs take on trust about GLPK: it writes nothing of the caller's but the settings.
 * Nothing is assumed of its results. It answers a bad argument by calling the error hook. */
#include <glpk.h>

/* NOLINTBEGIN(readability-redundant-declaration): each one is here to carry a contract. */

/*@ assigns \nothing;
    ensures made: \result != \null; */
glp_prob *glp_create_prob(void);

/*@ requires settings: \valid(settings);
    assigns *settings; */
void glp_init_smcp(glp_smcp *settings);

/*@ requires column: problem != \null && \valid_read(rows + (1 .. count)) &&
                     \valid_read(entries + (1 .. count));
    assigns \nothing; */
void glp_set_mat_col(glp_prob *problem, int column, int count, const int rows[],
                     const double entries[]);

/*@ requires problem: problem != \null && \valid_read(settings);
    assigns \nothing; */
int glp_simplex(glp_prob *problem, const glp_smcp *settings);

/*@ requires problem: problem != \null && \valid_read(settings);
    assigns \nothing; */
int glp_exact(glp_prob *problem, const glp_smcp *settings);

/*@ requires problem: problem != \null;
    assigns \nothing; */
int glp_add_rows(glp_prob *problem, int count);

/*@ requires problem: problem != \null;
    assigns \nothing; */
int glp_add_cols(glp_prob *problem, int count);

/*@ requires problem: problem != \null;
    assigns \nothing; */
void glp_set_row_bnds(glp_prob *problem, int row, int type, double lower, double upper);

/*@ requires problem: problem != \null;
    assigns \nothing; */
void glp_set_col_bnds(glp_prob *problem, int column, int type, double lower, double upper);

/*@ requires problem: problem != \null;
    assigns \nothing; */
void glp_set_row_stat(glp_prob *problem, int row, int status);

/*@ requires problem: problem != \null;
    assigns \nothing; */
void glp_set_col_stat(glp_prob *problem, int column, int status);

/*@ requires problem: problem != \null;
    assigns \nothing; */
void glp_set_obj_coef(glp_prob *problem, int column, double cost);

/*@ requires problem: problem != \null;
    assigns \nothing; */
int glp_get_num_cols(glp_prob *problem);

/*@ requires problem: problem != \null;
    assigns \nothing; */
int glp_get_col_stat(glp_prob *problem, int column);

/* NOLINTEND(readability-redundant-declaration) */
