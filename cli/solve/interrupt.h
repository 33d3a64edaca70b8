/* Ctrl-C and SIGTERM as a request to stop and keep the best bounds so far. */
#ifndef PSSSP_CLI_SOLVE_INTERRUPT_H
#define PSSSP_CLI_SOLVE_INTERRUPT_H

/* From now on the first signal is only noted, and the second ends the program at once. */
void interrupt_catch(void);

/* A should_stop callback. */
int interrupt_noted(void *user);

#endif
