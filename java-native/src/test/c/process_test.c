/* The library as a guest in someone's process: signals, fork, address space and memory. */
#include "check.h"

#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static jointdep_status small_index(void) {
  jointdep_options o = JOINTDEP_OPTIONS_INIT;
  o.calibrate = 0;
  jointdep_index_result r = {.size = sizeof r};
  double areas[4];
  return jointdep_auk_index(liver.x, 20, 2, &o, &r, areas, 4);
}

/* The alarm turns a hang into a failure. */
static bool holds_in_child(bool (*claim)(void)) {
  pid_t child = fork();
  if (child == 0) {
    alarm(120);
    _exit(claim() ? 0 : 1);
  }
  int status;
  return waitpid(child, &status, 0) == child && status == 0;
}

static bool works(void) { return small_index() == JOINTDEP_OK; }

static void a_child_forked_before_the_first_call_works(void) { CHECK(holds_in_child(works)); }

static bool is_refused_in_a_small_address_space(void) {
  setrlimit(RLIMIT_AS, &(struct rlimit){1 << 28, 1 << 28});
  return small_index() == JOINTDEP_UNAVAILABLE && message_has("ulimit -v");
}

static void a_failed_start_is_a_status(void) {
  CHECK(holds_in_child(is_refused_in_a_small_address_space));
}

static void *start_together(void *barrier) {
  pthread_barrier_wait(barrier);
  OK(small_index());
  return NULL;
}

/* The library starts here, on a thread that then ends. */
static void first_calls_may_race_and_leave_signals_alone(void) {
  struct sigaction before[NSIG] = {0}, after[NSIG] = {0};
  for (int k = 1; k < NSIG; k++) {
    sigaction(k, NULL, &before[k]);
  }
  pthread_t threads[4];
  pthread_barrier_t barrier;
  pthread_barrier_init(&barrier, NULL, 4);
  for (int k = 0; k < 4; k++) {
    pthread_create(&threads[k], NULL, start_together, &barrier);
  }
  for (int k = 0; k < 4; k++) {
    pthread_join(threads[k], NULL);
  }
  jointdep_test_result r = {.size = sizeof r};
  OK(jointdep_auk_test(liver.x, liver.n, 2, NULL, &r));
  for (int k = 1; k < NSIG; k++) {
    sigaction(k, NULL, &after[k]);
    CHECK(after[k].sa_handler == before[k].sa_handler);
  }
}

static bool is_refused(void) {
  return small_index() == JOINTDEP_UNAVAILABLE && message_has("fork");
}

static void a_child_forked_later_gets_an_error(void) {
  CHECK(holds_in_child(is_refused));
  OK(small_index());
}

static long peak_kilobytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

static void call_well_and_badly(int times) {
  double value;
  for (int k = 0; k < times; k++) {
    OK(small_index());
    CHECK(jointdep_standardize(NAN, 2, JOINTDEP_PHI_AUTO, &value) == JOINTDEP_BAD_INPUT);
  }
}

/* The first calls grow the heap to its working size. A leak of 32 bytes a call exceeds the limit. */
static void memory_stays_flat(void) {
  call_well_and_badly(50000);
  long before = peak_kilobytes();
  call_well_and_badly(100000);
  long after = peak_kilobytes();
  printf("       peak memory: %ld kB, and %ld kB after 100,000 good and bad calls\n", before, after);
  CHECK(after - before < 3000);
}

void process_tests(void) {
  RUN(a_child_forked_before_the_first_call_works);
  RUN(a_failed_start_is_a_status);
  RUN(first_calls_may_race_and_leave_signals_alone);
  RUN(a_child_forked_later_gets_an_error);
  RUN(memory_stays_flat);
}
