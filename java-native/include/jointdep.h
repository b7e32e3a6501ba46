/*
 * jointdep: measures and tests the joint dependence of several variables with the AUK index of
 * Afendras, Markatou and Vexler. C99 and C++11; link with -ljointdep. The manual is docs/reference/c.md.
 *
 * Memory    The caller owns every buffer. Inputs are never changed, and no pointer is kept after a
 *           function returns. A capacity counts elements.
 * Data      x holds n rows and d columns, column after column: row i of column j is x[j * n + i].
 *           NaN is a missing value. Text is UTF-8.
 * Errors    A function returns JOINTDEP_OK or another status, whose cause jointdep_message gives.
 *           A failed call leaves its result unchanged, and does not affect later calls.
 * Structs   Each starts with its own size, so that later versions can append fields. Start options
 *           from their _INIT macro, or pass NULL for the defaults. Set a result's size before use.
 * Threads   Any thread may call at any time. There is nothing to set up or to shut down.
 * Process   No signal handler is installed. In a child forked after the first computation, calls
 *           return JOINTDEP_UNAVAILABLE.
 */
#ifndef JOINTDEP_H
#define JOINTDEP_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define JOINTDEP_API __attribute__((visibility("default")))
#else
#define JOINTDEP_API
#endif

/* The most columns of the index and the tests, and the highest degree of a fit. */
#define JOINTDEP_MAX_COLUMNS 16
#define JOINTDEP_MAX_DEGREE 25

/* ---- Status and messages ---- */

/* Later versions may add values. Treat all but JOINTDEP_OK as a failure. */
typedef int32_t jointdep_status;
enum {
  JOINTDEP_OK = 0,
  JOINTDEP_BAD_INPUT = 1,    /* a pointer, a size, an option or the data; or too large a job */
  JOINTDEP_CANCELLED = 2,    /* the progress function asked to stop */
  JOINTDEP_FAILED = 3,       /* a fault in jointdep itself */
  JOINTDEP_SHORT_BUFFER = 4, /* the message gives the capacity that is needed */
  JOINTDEP_UNAVAILABLE = 5   /* the library cannot run in this process */
};

/*
 * Copies the one-line cause of this thread's latest status; it is empty after JOINTDEP_OK. Like
 * snprintf, it writes at most capacity bytes, the final NUL included, and returns the length of the
 * whole text. buffer may be NULL.
 */
JOINTDEP_API int64_t jointdep_message(char *buffer, int64_t capacity);

/* Likewise copies the warnings of this thread's latest call, each ended by a newline. */
JOINTDEP_API int64_t jointdep_warnings(char *buffer, int64_t capacity);

/* Copies the library's version, such as "0.3.0". 32 bytes are enough. */
JOINTDEP_API jointdep_status jointdep_version(char *buffer, int64_t capacity);

/* ---- Areas, index and tests ---- */

/* A row with a NaN is an error that names its column and row, or is left out and counted. */
enum { JOINTDEP_MISSING_ERROR = 0, JOINTDEP_MISSING_DROP = 1 };

/* The map phi_d from the index I to the standardized index I*. */
enum {
  JOINTDEP_PHI_AUTO = 0,      /* the published polynomials for d = 2 and 3, and exact above */
  JOINTDEP_PHI_EXACT = 1,     /* the correlation of the equicorrelated normal law of index I */
  JOINTDEP_PHI_POLYNOMIAL = 2 /* the paper's Algorithm 1 */
};

/* The tests of the hypothesis that all columns are mutually independent. */
enum {
  JOINTDEP_METHOD_OMNIBUS = 0,   /* four permutation tests combined */
  JOINTDEP_METHOD_AUK = 1,       /* the paper's test, by permutation */
  JOINTDEP_METHOD_ASYMPTOTIC = 2 /* the paper's test, by its normal limit */
};

/* The paper's words for an index, which change at 0.25, 0.5 and 0.75. */
enum {
  JOINTDEP_LEVEL_NONE = 0, /* not computed */
  JOINTDEP_LEVEL_WEAK = 1,
  JOINTDEP_LEVEL_MILD = 2,
  JOINTDEP_LEVEL_STRONG = 3,
  JOINTDEP_LEVEL_VERY_STRONG = 4
};

/*
 * Runs on the calling thread as the work starts and about every 50 ms after. fraction is the
 * finished share of the stage, whose name lasts until the function returns. Return 0 to go on, and
 * anything else to cancel. It must return: no longjmp, and no C++ exception.
 */
typedef int (*jointdep_progress)(const char *stage, double fraction, void *context);

/* Each function uses the options that apply to it. */
typedef struct jointdep_options {
  size_t size;
  int64_t seed;               /* from -2^53 to 2^53; it fixes the digits for any threads */
  int32_t threads;            /* 0: one for each processor */
  int32_t permutations;       /* 0: the default, 999 */
  int32_t blocks;             /* 0: one up to 5,000 rows, and more above */
  int32_t missing;            /* JOINTDEP_MISSING_... */
  int32_t phi;                /* JOINTDEP_PHI_... */
  int32_t calibrate;          /* 0: only the areas, I and I*, which need no simulation */
  int32_t method;             /* JOINTDEP_METHOD_... */
  int32_t leave_one_out;      /* not 0: jointdep_auk leaves each row out of its own count */
  double confidence;          /* of the interval, from 0.5 to 0.99 */
  const int32_t *negate;      /* the columns that jointdep_auk negates, from 0 */
  int64_t negate_count;       /* their number */
  const char *const *columns; /* d names for messages and warnings, or NULL for V1, V2, ... */
  jointdep_progress progress; /* or NULL */
  void *context;              /* passed to progress */
} jointdep_options;

#define JOINTDEP_OPTIONS_INIT                                                                      \
  {                                                                                                \
    sizeof(jointdep_options), 2718, 0, 0, 0, JOINTDEP_MISSING_ERROR, JOINTDEP_PHI_AUTO, 1,         \
        JOINTDEP_METHOD_OMNIBUS, 0, 0.95, NULL, 0, NULL, NULL, NULL                                \
  }

typedef struct jointdep_auk_result {
  size_t size;
  int64_t n; /* the rows used */
  int64_t dropped_rows;
  double auk;
} jointdep_auk_result;

/* The area under one orientation's Kendall curve, for up to 100 columns. */
JOINTDEP_API jointdep_status jointdep_auk(const double *x, int64_t n, int64_t d,
                                          const jointdep_options *options,
                                          jointdep_auk_result *result);

typedef struct jointdep_index_result {
  size_t size;
  int64_t n; /* the rows used */
  int64_t dropped_rows;
  double auk;                 /* the area of the data as given */
  double index;               /* I */
  double standardized;        /* I* = phi_d(I) */
  double calibrated;          /* the number to quote; NaN without calibration */
  double interval[2];         /* its low and high ends; NaN without calibration */
  int32_t standardized_level; /* JOINTDEP_LEVEL_... of standardized */
  int32_t level;              /* JOINTDEP_LEVEL_... of calibrated */
} jointdep_index_result;

/*
 * Measures how strongly the columns depend on each other. areas receives the 2^d areas by code: bit
 * j of a code is set when column j is negated. Pass NULL and 0 to do without them.
 */
JOINTDEP_API jointdep_status jointdep_auk_index(const double *x, int64_t n, int64_t d,
                                                const jointdep_options *options,
                                                jointdep_index_result *result, double *areas,
                                                int64_t capacity);

typedef struct jointdep_test_result {
  size_t size;
  int64_t n; /* the rows used */
  int64_t dropped_rows;
  double statistic;
  double p_value;
  struct {
    double monotone, orthant, scale, local;
  } parts; /* the p-values of the omnibus test's parts; NaN for the other methods */
  int32_t permutations;
  int32_t blocks;
} jointdep_test_result;

/* Tests whether the columns are mutually independent, by options->method. */
JOINTDEP_API jointdep_status jointdep_auk_test(const double *x, int64_t n, int64_t d,
                                               const jointdep_options *options,
                                               jointdep_test_result *result);

/* ---- The standardized index ---- */

/* I* = phi_d(index), for an index from 0 to 1. phi is a JOINTDEP_PHI_... */
JOINTDEP_API jointdep_status jointdep_standardize(double index, int64_t d, int32_t phi,
                                                  double *standardized);

/*
 * The coefficients of phi_d, constant first, and their number, which is at most 8, and 0 where that
 * kind of phi is no polynomial.
 */
JOINTDEP_API jointdep_status jointdep_phi_polynomial(int64_t d, int32_t phi, double *coefficients,
                                                     int64_t capacity, int64_t *count);

/* The population index of d normal variables whose correlations all equal rho, from 0 to 1. */
JOINTDEP_API jointdep_status jointdep_normal_index(double rho, int64_t d, double *index);

/* ---- The monotone fit ---- */

enum {
  JOINTDEP_DIRECTION_AUTO = 0, /* whichever fits better */
  JOINTDEP_DIRECTION_INCREASING = 1,
  JOINTDEP_DIRECTION_DECREASING = 2
};

typedef struct jointdep_fit_options {
  size_t size;
  double lower, upper;     /* the curve is monotone between them; either may be infinite */
  int32_t direction;       /* JOINTDEP_DIRECTION_... */
  int32_t missing;         /* JOINTDEP_MISSING_... */
  const double *weights;   /* one for each row, or NULL for equal weights */
  const double *through_x; /* points that the curve must pass through */
  const double *through_y;
  int64_t through_count;
} jointdep_fit_options;

#define JOINTDEP_FIT_OPTIONS_INIT                                                                  \
  {                                                                                                \
    sizeof(jointdep_fit_options), -HUGE_VAL, HUGE_VAL, JOINTDEP_DIRECTION_AUTO,                    \
        JOINTDEP_MISSING_ERROR, NULL, NULL, NULL, 0                                                \
  }

typedef struct jointdep_fit_result {
  size_t size;
  int64_t n; /* the rows used */
  int64_t dropped_rows;
  int32_t degree;    /* on the whole line, an even degree becomes the odd one below it */
  int32_t direction; /* increasing or decreasing */
  double rss;        /* the weighted residual sum of squares */
  double coefficients[JOINTDEP_MAX_DEGREE + 1]; /* of 1, x, x^2, ...; 0 above the degree */
  /* The same curve in Chebyshev polynomials of (x - center) / scale, which loses fewer digits. */
  double center, scale;
  double chebyshev[JOINTDEP_MAX_DEGREE + 1];
} jointdep_fit_result;

/* The least-squares monotone polynomial of y on x, each of n values. */
JOINTDEP_API jointdep_status jointdep_monotone_fit(const double *x, const double *y, int64_t n,
                                                   int32_t degree,
                                                   const jointdep_fit_options *options,
                                                   jointdep_fit_result *result);

/* Evaluates a fit at the n points of x. A NaN gives a NaN. */
JOINTDEP_API jointdep_status jointdep_monotone_predict(const jointdep_fit_result *fit,
                                                       const double *x, int64_t n, double *values,
                                                       int64_t capacity);

/* ---- Any function, with the answer as JSON ---- */

/* A column of n values. Set either numbers (NaN for a gap) or text (NULL for a gap). */
typedef struct jointdep_column {
  const char *name; /* or NULL for V1, V2, ... */
  const double *numbers;
  const char *const *text;
} jointdep_column;

/*
 * An option by its name in R and Python, with count numbers or strings. A boolean is 0 or 1. Give
 * "groups" once for each group, and "levels" once for each column, its name before its labels.
 * "cluster", "weights", "counts", "time" and "by" name columns, or have a value for each row.
 * "save" names files to write, as .svg, .tex, .md, .csv, .json or .html, and "figure" their figures.
 */
typedef struct jointdep_argument {
  const char *name;
  const double *numbers;
  const char *const *strings;
  int64_t count;
} jointdep_argument;

/*
 * Runs a function, such as "dependence_map", on d columns of n rows; pass d = 0 for one that takes
 * no table. progress may be NULL. *json receives the command's JSON, for jointdep_free.
 */
JOINTDEP_API jointdep_status jointdep_run(const char *function, const jointdep_column *columns,
                                          int64_t n, int64_t d, const jointdep_argument *arguments,
                                          int64_t count, jointdep_progress progress, void *context,
                                          char **json);

/* Frees the answer of jointdep_run, the one buffer that the library makes. NULL is allowed. */
JOINTDEP_API void jointdep_free(char *json);

#ifdef __cplusplus
}
#endif

#endif
