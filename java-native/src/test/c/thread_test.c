#include "check.h"

#include <pthread.h>

enum { THREADS = 8 };

static jointdep_test_result seeded_test(int64_t seed, int32_t threads) {
  jointdep_options o = JOINTDEP_OPTIONS_INIT;
  o.seed = seed;
  o.threads = threads;
  o.permutations = 199;
  o.missing = JOINTDEP_MISSING_DROP;
  jointdep_test_result r = {.size = sizeof r};
  OK(jointdep_auk_test(simulated.x, simulated.n, 3, &o, &r));
  return r;
}

static jointdep_test_result together[THREADS];
static pthread_barrier_t all_have_failed;

static void *work(void *slot) {
  int64_t k = (jointdep_test_result *)slot - together;
  together[k] = seeded_test(k, 2);

  char own[32];
  double value;
  snprintf(own, sizeof own, "not %d", 100 + (int)k);
  CHECK(jointdep_normal_index(0.5, 100 + k, &value) == JOINTDEP_BAD_INPUT);
  pthread_barrier_wait(&all_have_failed);
  CHECK(message_has(own));
  return NULL;
}

static void threads_get_their_own_results_and_messages(void) {
  pthread_t threads[THREADS];
  pthread_barrier_init(&all_have_failed, NULL, THREADS);
  for (int k = 0; k < THREADS; k++) {
    pthread_create(&threads[k], NULL, work, &together[k]);
  }
  for (int k = 0; k < THREADS; k++) {
    pthread_join(threads[k], NULL);
  }
  for (int k = 0; k < THREADS; k++) {
    jointdep_test_result alone = seeded_test(k, 1);
    CHECK(memcmp(&alone, &together[k], sizeof alone) == 0);
  }
}

static void *one_call(void *unused) {
  jointdep_auk_result r = {.size = sizeof r};
  OK(jointdep_auk(liver.x, liver.n, liver.d, NULL, &r));
  return unused;
}

/* Collections run meanwhile, and must not trip over the threads that have ended. */
static void threads_may_come_and_go(void) {
  pthread_attr_t small_stack;
  pthread_attr_init(&small_stack);
  pthread_attr_setstacksize(&small_stack, 256 << 10);
  for (int k = 0; k < 2000; k++) {
    pthread_t thread;
    pthread_create(&thread, &small_stack, one_call, NULL);
    pthread_join(thread, NULL);
  }
}

static int stop_once_under_way(const char *stage, double fraction, void *caller) {
  CHECK(pthread_equal(pthread_self(), *(pthread_t *)caller));
  CHECK(*stage && fraction >= 0 && fraction <= 1);
  return fraction > 0;
}

static int go_on(const char *stage, double fraction, void *calls) {
  (void)stage, (void)fraction;
  ++*(int *)calls;
  return 0;
}

static void progress_is_heard_and_can_cancel(void) {
  pthread_t self = pthread_self();
  jointdep_options o = JOINTDEP_OPTIONS_INIT;
  o.permutations = 500000;
  o.progress = stop_once_under_way;
  o.context = &self;
  jointdep_test_result r = {.size = sizeof r}, unwatched = r;
  CHECK(jointdep_auk_test(liver.x, liver.n, liver.d, &o, &r) == JOINTDEP_CANCELLED);
  CHECK(message_has("cancelled") && r.n == 0);

  int calls = 0;
  o.permutations = 0;
  o.progress = go_on;
  o.context = &calls;
  OK(jointdep_auk_test(liver.x, liver.n, liver.d, &o, &r));
  OK(jointdep_auk_test(liver.x, liver.n, liver.d, NULL, &unwatched));
  CHECK(calls > 0 && memcmp(&r, &unwatched, sizeof r) == 0);
}

void thread_tests(void) {
  RUN(threads_get_their_own_results_and_messages);
  RUN(threads_may_come_and_go);
  RUN(progress_is_heard_and_can_cancel);
}
