/* A program's way to put the C library's heap on huge pages.
 *
 * The first touch of a small page can cost as much as scanning a thousand edges, above all in a
 * virtual machine, and arrays under a megabyte cannot have a huge page each. The heap belongs to
 * the whole process, so the library never asks for this itself. */
#ifndef PSSSP_SPEC_BASE_HUGE_HEAP_H
#define PSSSP_SPEC_BASE_HUGE_HEAP_H

#include <stdbool.h>
#include <stddef.h>

enum { HUGE_PAGE = 2 << 20, WORTH_A_HUGE_PAGE = 5 << 18 };

/* For the start of main, before there are threads. It does nothing under another allocator than
 * glibc's, or under a limit on address space. */
void huge_heap_start(void);

/* Whether that has worked, and whether a block lies in the part of the heap that it set up. */
bool huge_heap_is_on(void);
bool huge_heap_holds(const void *block);

/* Asks for huge pages under a block elsewhere. */
void huge_pages_advise(void *block, size_t bytes);

/* Gives the whole huge pages in a block back to the system, before the block is freed. */
void huge_pages_discard(void *block, size_t bytes);

#endif
