/* Each thread's link to the process's one isolate, and the text that its latest call left. */
#ifndef THREAD_H
#define THREAD_H

#include "graal_isolate.h"
#include "jointdep.h"

/* Forgets the latest text, and attaches this thread, starting the isolate if need be. */
jointdep_status thread_enter(graal_isolatethread_t **thread);

/* Leaves a message in the form of printf, and returns the status. */
jointdep_status fail(jointdep_status status, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* These take over a string from malloc. */
void leave_message(char *text);
void leave_warnings(char *text);

#endif
