/* The choices, beside its files, that make an instance one problem and not another.
 *
 * An answer remembers them, and a certificate of version 2 names them. They are compared with the
 * instance that the checker is given, and never used to build it. */
#ifndef PSSSP_SPEC_ANSWER_SETTINGS_H
#define PSSSP_SPEC_ANSWER_SETTINGS_H

#include "psssp.h"

#include <stdbool.h>

typedef enum setting {
  SETTING_DIRECTION,
  SETTING_METRIC,
  SETTING_NORMALIZE,
  SETTING_IGNORE_CAPACITIES,
  SETTING_SPACING,
  SETTING_MASK,
  SETTING_UNBALANCED,
  SETTING_COUNT
} setting;

enum { SETTING_WORDS = 2 };

typedef struct setting_form {
  const char *key;
  const char *flag;
  const char *word[SETTING_WORDS]; /* the default first */
  bool essential;                  /* always written; where it is not recorded, it is the default */
} setting_form;

extern const setting_form setting_forms[SETTING_COUNT];

typedef struct settings {
  uint8_t choice[SETTING_COUNT]; /* the position of its word */
  bool complete;                 /* false: only the essential ones are known, as in version 1 */
} settings;

/* Whether version 1 of certificates had all that is chosen. */
bool settings_are_first_version(const settings *chosen);

/* b may be NULL. */
settings settings_of(const psssp_graph *g, const psssp_demands *b);

/* Fails with `mismatch`, and names the flag, if a known choice is not that of the instance. If b
 * is NULL, those about demands are passed over. */
psssp_status settings_match(const settings *recorded, const psssp_graph *g, const psssp_demands *b,
                            psssp_status mismatch, psssp_error *error);

#endif
