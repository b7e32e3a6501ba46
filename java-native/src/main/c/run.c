/* The general call: any function, by name, with the answer as JSON. */
#include <stdlib.h>

#include "request.h"
#include "save.h"
#include "thread.h"

static jointdep_status out_of_memory(void) {
  return fail(JOINTDEP_BAD_INPUT, "The process has run out of memory.");
}

/* Each row goes with a label of its own. The core merges those that are equal. */
static void put_text(request *r, const char *const *text, int64_t n) {
  double *codes = calloc((size_t)n + 1, sizeof *codes);
  const char **labels = calloc((size_t)n + 1, sizeof *labels);
  int64_t count = 0;
  for (int64_t i = 0; codes && labels && i < n; i++) {
    codes[i] = text[i] ? (double)count : NAN;
    labels[count] = text[i];
    count += text[i] != NULL;
  }
  if (codes && labels) {
    put_numbers(r, "values", codes, n);
    put_strings(r, "labels", labels, count);
  } else {
    r->status = out_of_memory();
  }
  free(codes);
  free(labels);
}

static jointdep_status put_table(request *r, const jointdep_column *columns, int64_t n, int64_t d) {
  const char **words = calloc(2 * (size_t)d, sizeof *words);
  if (!words) {
    return out_of_memory();
  }
  for (int64_t j = 0; j < d && r->status == JOINTDEP_OK; j++) {
    words[j] = columns[j].text ? "text" : "numbers";
    words[d + j] = columns[j].name ? columns[j].name : "";
    if (!columns[j].text == !columns[j].numbers) {
      r->status = fail(JOINTDEP_BAD_INPUT, "columns[%d] must have either numbers or text.", (int)j);
    } else if (columns[j].text) {
      put_text(r, columns[j].text, n);
    } else {
      put_numbers(r, "values", columns[j].numbers, n);
    }
  }
  put_strings(r, "kinds", words, d);
  put_strings(r, "columns", words + d, d);
  free(words);
  return r->status;
}

static jointdep_status read_json(jointdep_call call, char **json) {
  int64_t size;
  TRY(jointdep_call_strings(call, "#json", NULL, 0, &size));
  *json = malloc((size_t)size);
  return *json ? jointdep_call_strings(call, "#json", *json, size, &size) : out_of_memory();
}

jointdep_status jointdep_run(const char *function, const jointdep_column *columns, int64_t n,
                             int64_t d, const jointdep_argument *arguments, int64_t count,
                             jointdep_progress progress, void *context, char **json) {
  TRY(require_pointer("json", json));
  TRY(require_count("n", n));
  TRY(require_count("d", d));
  TRY(require_count("count", count));
  TRY(require_room("columns", columns, d, 0));
  TRY(require_room("arguments", arguments, count, 0));

  request r = request_open(function);
  if (r.status == JOINTDEP_OK && d > 0) {
    r.status = put_table(&r, columns, n, d);
  }
  for (int64_t k = 0; k < count; k++) {
    if (arguments[k].strings) {
      put_strings(&r, arguments[k].name, arguments[k].strings, arguments[k].count);
    } else {
      put_numbers(&r, arguments[k].name, arguments[k].numbers, arguments[k].count);
    }
  }
  if (r.status == JOINTDEP_OK) {
    r.status = check_files(arguments, count);
  }
  request_run(&r, progress, context);
  if (r.status == JOINTDEP_OK) {
    r.status = save_files(r.call, arguments, count);
  }

  char *answer = NULL;
  if (r.status == JOINTDEP_OK) {
    r.status = read_json(r.call, &answer);
  }
  if (request_close(&r)) {
    *json = answer;
  } else {
    free(answer);
  }
  return r.status;
}

void jointdep_free(char *json) { free(json); }
