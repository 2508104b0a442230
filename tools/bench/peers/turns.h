// The C programs' end of the protocol in contestant.js.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MAX_PASSAGES 1024

static char *passages[MAX_PASSAGES];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static int read_passages(void) {
  FILE *file = fopen(getenv("BENCH_TEXT"), "r");
  int count = 0;
  for (size_t size = 0; count < MAX_PASSAGES && getline(&passages[count], &size, file) > 0; size = 0) {
    passages[count][strcspn(passages[count], "\n")] = 0;
    count++;
  }
  fclose(file);
  return count;
}

static void take_turns(void (*work)(const char *text)) {
  int count = read_passages(), next = 0;
  for (double length; scanf("%lf", &length) == 1;) {
    double end = now() + length;
    do {
      double start = now();
      work(passages[next++ % count]);
      printf("%.4f ", now() - start);
    } while (now() < end);
    puts("");
    fflush(stdout);
  }
}
