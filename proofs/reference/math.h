/* The functions of <math.h> that the reference calls, as the prover sees them: they return for
 * every argument, and nothing is assumed of what they return. Frama-C's own header would demand
 * finite arguments, which C does not, so this one comes first and takes its guard. */
#ifndef __FC_MATH
#define __FC_MATH

/*@ terminates \true; assigns \nothing; */ double ceil(double x);
/*@ terminates \true; assigns \nothing; */ double exp(double x);
/*@ terminates \true; assigns \nothing; */ double fabs(double x);
/*@ terminates \true; assigns \nothing; */ double floor(double x);
/*@ terminates \true; assigns \nothing; */ double fmax(double x, double y);
/*@ terminates \true; assigns \nothing; */ double fmin(double x, double y);
/*@ terminates \true; assigns \nothing; */ long long llrint(double x);
/*@ terminates \true; assigns \nothing; */ double log(double x);
/*@ terminates \true; assigns \nothing; */ double log1p(double x);
/*@ terminates \true; assigns \nothing; */ double pow(double x, double y);

#endif
