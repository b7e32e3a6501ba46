/* What the typed functions need of the handle API beyond jointdep_internal.h. */
#ifndef CALL_H
#define CALL_H

#include "jointdep_internal.h"

/* The length of the longest Java array. */
#define MOST_VALUES (INT32_MAX - 8)

/* Returns from the function unless the status is JOINTDEP_OK. */
#define TRY(expression)                                                                            \
  do {                                                                                             \
    jointdep_status tried = (expression);                                                          \
    if (tried != JOINTDEP_OK) {                                                                    \
      return tried;                                                                                \
    }                                                                                              \
  } while (0)

jointdep_status require_pointer(const char *name, const void *pointer);

/* Refuses a count that is negative or beyond MOST_VALUES. */
jointdep_status require_count(const char *name, int64_t count);

/* Refuses a buffer that cannot take the elements needed. */
jointdep_status require_room(const char *name, const void *buffer, int64_t capacity,
                             int64_t needed);

/* Frees a call, and keeps this thread's message or warnings. */
void call_discard(jointdep_call call);

#endif
