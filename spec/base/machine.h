/* What Linux says of the processors that we may use, and of who else wants them. */
#ifndef PSSSP_SPEC_BASE_MACHINE_H
#define PSSSP_SPEC_BASE_MACHINE_H

/* The processors' worth of time that our cgroups allow, rounded up, or 0 if none sets a quota.
 * root is "" but in tests. */
int machine_quota(const char *root);

/* The tasks on the whole machine that are running or ready to, or 0 if that is not known. */
int machine_running(void);

/* For how long the calling thread has been ready with no processor, or 0 if that is not known. */
double machine_waited_seconds(void);

#endif
