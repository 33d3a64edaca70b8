#include "spec/base/team.h"

#include "spec/base/context.h"
#include "spec/base/host.h"
#include "spec/base/machine.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <unistd.h>

enum { THREAD_LIMIT = 256 };

#define SURVEY_SECONDS 1.0   /* between two readings of the quota */
#define LOOK_SECONDS 2e-3    /* between two counts of the running tasks */
#define PASSING_SECONDS 1e-3 /* a task that runs for less is no rival */
#define WATCH_SECONDS 8e-3   /* over which waiting for a processor is measured */
#define TOLERABLE_WAIT 0.25  /* as a share of that time */
#define FIRST_RETREAT_SECONDS 0.25
#define LONGEST_RETREAT_SECONDS 4.0

/* OpenMP keeps a team for each thread that starts one, and so do we. */
static _Thread_local struct {
  bool gives_way;
  int processors; /* of the whole machine */
  int quota;
  double survey_due;
  int limit;
  int latest; /* the size of the last team */
  double look_due;
  double watched_since;
  double retreat_seconds;
} team;

static _Thread_local double waited_before;

static int least(int a, int b) { return a < b ? a : b; }

/* OpenMP remembers the processors that we had before OMP_PROC_BIND tied this thread to one. */
static int default_count(void) {
  double now = clock_seconds();
  if (team.processors == 0 || now >= team.survey_due) {
    team.limit = team.processors == 0 ? THREAD_LIMIT : team.limit;
    team.processors = (int)sysconf(_SC_NPROCESSORS_ONLN);
    team.quota = machine_quota("");
    team.survey_due = now + SURVEY_SECONDS;
  }
  const char *setting = getenv("OMP_NUM_THREADS");
  long asked = setting == NULL ? 0 : strtol(setting, NULL, 10);
  if (asked > 0) {
    return asked < THREAD_LIMIT ? (int)asked : THREAD_LIMIT;
  }
  int allowed = least(omp_get_num_procs(), omp_get_max_threads());
  return team.quota > 0 ? least(allowed, team.quota) : allowed;
}

/* A call for one thread starts no team, and may come from inside another call. */
int thread_count(int32_t requested) {
  if (requested != 1) {
    team.gives_way = requested <= 0;
  }
  return least(requested > 0 ? requested : default_count(), THREAD_LIMIT);
}

int team_next_limit(int limit, int ours, int running, int processors) {
  if (running <= ours) {
    return THREAD_LIMIT;
  }
  int spare = processors - running;
  int next = spare >= 0 ? least(ours + spare, limit + (spare + 1) / 2) : ours - (1 - spare) / 2;
  return next > 1 ? next : 1;
}

/* Before the team gives up a thread, it waits to see whether the others are only passing. */
static int count_running(int ours, double now) {
  int running = machine_running();
  int in_use = least(team.limit, ours > 2 ? ours : 2);
  while (team_next_limit(team.limit, ours, running, team.processors) < in_use &&
         clock_seconds() < now + PASSING_SECONDS) {
    running = least(running, machine_running());
  }
  return running;
}

/* The longest that a thread of the team has waited for a processor since the last call. */
static double longest_wait(int size) {
  double longest = 0;
#pragma omp parallel num_threads(size) reduction(max : longest)
  {
    double waited = machine_waited_seconds();
    longest = waited - waited_before;
    waited_before = waited;
  }
  return longest;
}

/* The count of tasks cannot tell whether others share the few processors that a container has.
 * Having waited for one can, but only after the harm, so the team then stays smaller for a while.
 */
static void watch_waiting(double now) {
  double watched = now - team.watched_since;
  if (watched < WATCH_SECONDS) {
    return;
  }
  host_borrow_threads(team.latest);
  bool starved = longest_wait(team.latest) > TOLERABLE_WAIT * watched;
  team.watched_since = clock_seconds();
  team.retreat_seconds =
      starved ? fmin(fmax(2 * team.retreat_seconds, FIRST_RETREAT_SECONDS), LONGEST_RETREAT_SECONDS)
              : fmax(0, team.retreat_seconds - watched);
  if (starved) {
    team.limit = team.latest / 2;
    team.look_due = now + team.retreat_seconds;
  }
}

static void look_around(double now) {
  int ours = team.latest > 1 ? team.latest : 1;
  int running = count_running(ours, now);
  team.limit = team_next_limit(team.limit, ours, running, team.processors);
  team.look_due = now + LOOK_SECONDS;
  if (ours > 1 && team.limit >= ours && running != ours) {
    watch_waiting(now);
  }
}

int team_size(int wanted) {
  if (wanted <= 1 || omp_in_parallel()) {
    return 1;
  }
  if (team.gives_way) {
    double now = clock_seconds();
    if (now >= team.look_due) {
      look_around(now);
    }
    wanted = least(wanted, team.limit);
  }
  team.latest = wanted;
  if (wanted > 1) {
    host_borrow_threads(wanted);
  }
  return wanted;
}
