/* A solver that crashes or hangs takes the whole process with it. Each worker therefore posts
 * what it is about to run, and that is printed when the end comes. */
#ifndef PSSSP_CLI_DIFF_WATCH_H
#define PSSSP_CLI_DIFF_WATCH_H

enum { WORKER_LIMIT = 256 };

/* Reports crashes from now on, and notes SIGINT and SIGTERM in place of dying. */
void watch_begin(void);

/* Nonzero once such a signal has come. It fits psssp_options.should_stop. */
int watch_interrupted(void *unused);

/* The text ends in a line end. Past the seconds, the worker counts as hung. */
void watch_post(int worker, const char *text, double seconds);
void watch_clear(int worker);

/* If a worker hangs, prints its post and ends the process with code 1. */
void watch_patrol(void);

#endif
