/* The files of a general call. The image gives their text, and never touches a disk itself. */
#ifndef SAVE_H
#define SAVE_H

#include "call.h"

/* Refuses, before the work, a file among the arguments that could not be written. */
jointdep_status check_files(const jointdep_argument *arguments, int64_t count);

/* Replaces each of those files, completely or not at all, by its text in the finished call. */
jointdep_status save_files(jointdep_call call, const jointdep_argument *arguments, int64_t count);

#endif
