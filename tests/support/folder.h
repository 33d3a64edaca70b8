/* A temporary folder to work in, and whole files as text. */
#ifndef PSSSP_TESTS_SUPPORT_FOLDER_H
#define PSSSP_TESTS_SUPPORT_FOLDER_H

#include "formats/input/input.h"

/* A cmocka setup and teardown: a new folder is the working directory between them. */
int folder_enter(void **state);
int folder_leave(void **state);

/* How many files the working directory holds. */
int folder_file_count(void);

void file_put(const char *path, const char *text);

/* The caller frees the text. */
char *file_get(const char *path);
void assert_file_holds(const char *path, const char *text);

/* The text as an input called "text". */
input_source source_of_text(const char *text);

#endif
