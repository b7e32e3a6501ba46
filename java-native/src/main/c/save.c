#define _XOPEN_SOURCE 700
#include "save.h"

#include <errno.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "thread.h"

static jointdep_status refuse(const char *file, const char *cause) {
  return fail(JOINTDEP_BAD_INPUT, "Cannot save '%s': %s.", file, cause);
}

/* Writes a draft beside the file, and renames it. Without a text, it only tries the draft. */
static jointdep_status replace(const char *file, const char *text) {
  static atomic_uint drafts;
  char resolved[PATH_MAX], draft[PATH_MAX];
  const char *target = realpath(file, resolved) ? resolved : file;
  struct stat old;
  bool exists = stat(target, &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    return refuse(file, "Not a regular file");
  }
  if (exists && access(target, W_OK) != 0) {
    return refuse(file, strerror(errno));
  }
  const char *slash = strrchr(target, '/');
  if (snprintf(draft, sizeof draft, "%.*s.jointdep-%ld-%u.tmp", slash ? (int)(slash - target) + 1 : 0,
               target, (long)getpid(), atomic_fetch_add(&drafts, 1)) >= PATH_MAX) {
    return refuse(file, strerror(ENAMETOOLONG));
  }
  FILE *out = fopen(draft, "wbx");
  if (!out) {
    return refuse(file, strerror(errno));
  }
  bool done = (!exists || fchmod(fileno(out), old.st_mode & 0777) == 0) &&
              (!text || (fputs(text, out) >= 0 && fflush(out) == 0 && fsync(fileno(out)) == 0));
  done = fclose(out) == 0 && done && (!text || rename(draft, target) == 0);
  int cause = errno;
  if (!done || !text) {
    remove(draft);
  }
  return done ? JOINTDEP_OK : refuse(file, strerror(cause));
}

/* The texts follow one another, each ended by a NUL. */
static jointdep_status replace_all(const jointdep_argument *arguments, int64_t count,
                                   const char *texts) {
  for (int64_t k = 0; k < count; k++) {
    bool files = arguments[k].strings && strcmp(arguments[k].name, "save") == 0;
    for (int64_t i = 0; files && i < arguments[k].count; i++) {
      TRY(replace(arguments[k].strings[i], texts));
      texts = texts ? texts + strlen(texts) + 1 : NULL;
    }
  }
  return JOINTDEP_OK;
}

jointdep_status check_files(const jointdep_argument *arguments, int64_t count) {
  return replace_all(arguments, count, NULL);
}

jointdep_status save_files(jointdep_call call, const jointdep_argument *arguments, int64_t count) {
  int64_t size;
  TRY(jointdep_call_strings(call, "#saved", NULL, 0, &size));
  if (size == 0) {
    return JOINTDEP_OK;
  }
  char *texts = malloc((size_t)size);
  jointdep_status status = texts ? jointdep_call_strings(call, "#saved", texts, size, &size)
                                 : fail(JOINTDEP_BAD_INPUT, "The process has run out of memory.");
  if (status == JOINTDEP_OK) {
    status = replace_all(arguments, count, texts);
  }
  free(texts);
  return status;
}
