/*
 * Usage: terminal COLUMNS ROWS QUIET_MS COUNT PASTED KEYS COMMAND...
 *
 * Runs the command on a pseudo-terminal. If KEYS is empty, it times COUNT first screens. Otherwise
 * it pastes PASTED, and times COUNT presses of KEYS, which are parted by spaces and go round. Each
 * press waits until the screen has been still for QUIET_MS.
 *
 * It prints the median and the 99th percentile of each Figure, on one line.
 */
#include "base/alloc.h"
#include "base/clock.h"
#include "base/text.h"

#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* Every footer ends with this key's name, and the footer is the last row to be sent. */
#define END_OF_SCREEN "quit"

/* The program marks the end of each frame, for terminals that show a frame all at once. */
#define END_OF_FRAME "\033[?2026l"

enum {
    PASTE_GAP_MS = 4,  /* a silence this long means that pasted keys have been dealt with */
    PATIENCE_MS = 300, /* a key that gets no answer in this time has changed nothing */
    START_MS = 60000,
    PASTE_BYTES = 256,
    TROUBLE = 2
};

typedef enum {
    WALL_MICROSECONDS, /* to the last byte of the first frame */
    BUSY_MICROSECONDS, /* processor time of the interface thread, for that frame; 0 if unknown */
    BYTES,             /* of all frames, until the screen is still */
    FIGURE_COUNT
} Figure;

typedef struct {
    struct winsize size;
    int quiet_ms;
    char **command;
    double *samples[FIGURE_COUNT];
    int sample_count;

    pid_t child;
    int terminal;
    Text output;      /* since the last key */
    double last_byte; /* when it came */
} Bench;

static _Noreturn void give_up(const Bench *bench, const char *cause)
{
    fprintf(stderr, "terminal: %s: %s\n", bench->command[0], cause);
    if (bench->child > 0) {
        kill(bench->child, SIGKILL);
    }
    exit(TROUBLE);
}

static void launch(Bench *bench)
{
    bench->terminal = posix_openpt(O_RDWR | O_NOCTTY);
    bool is_open =
        bench->terminal >= 0 && grantpt(bench->terminal) == 0 && unlockpt(bench->terminal) == 0;
    int far_end = is_open ? open(ptsname(bench->terminal), O_RDWR | O_NOCTTY) : -1;
    if (far_end < 0 || ioctl(far_end, TIOCSWINSZ, &bench->size) != 0) {
        give_up(bench, "no pseudo-terminal");
    }

    bench->child = fork();
    if (bench->child == 0) {
        setsid();
        ioctl(far_end, TIOCSCTTY, 0);
        dup2(far_end, STDIN_FILENO);
        dup2(far_end, STDOUT_FILENO);
        close(bench->terminal);
        execvp(bench->command[0], bench->command);
        _exit(TROUBLE);
    }
    close(far_end);
    if (bench->child < 0) {
        give_up(bench, "cannot start");
    }
}

static void end(Bench *bench)
{
    kill(bench->child, SIGKILL);
    waitpid(bench->child, NULL, 0);
    close(bench->terminal);
    bench->child = 0;
}

/* False if nothing comes in time. */
static bool receive(Bench *bench, int milliseconds)
{
    if (poll(&(struct pollfd){.fd = bench->terminal, .events = POLLIN}, 1, milliseconds) <= 0) {
        return false;
    }
    char bytes[1 << 16];
    ssize_t count = read(bench->terminal, bytes, sizeof bytes);
    if (count <= 0) {
        give_up(bench, "it has ended");
    }
    bench->last_byte = clock_seconds();
    text_add_bytes(&bench->output, bytes, (size_t)count);
    return true;
}

static void await_silence(Bench *bench, int milliseconds)
{
    while (receive(bench, milliseconds)) {
    }
}

static void send_keys(const Bench *bench, const char *keys, size_t length)
{
    if (write(bench->terminal, keys, length) != (ssize_t)length) {
        give_up(bench, "it takes no keys");
    }
}

/* Only Linux tells one thread's time to another process. */
static double busy_seconds(const Bench *bench)
{
    char *path = text_new("/proc/%ld/schedstat", (long)bench->child);
    FILE *file = fopen(path, "r");
    char line[128];
    double nanoseconds = file && fgets(line, sizeof line, file) ? strtod(line, NULL) : 0;
    if (file) {
        fclose(file);
    }
    free(path);
    return nanoseconds / 1e9;
}

/* Reads to the end of the frame that holds the text. False if nothing comes in time. */
static bool await_frame(Bench *bench, const char *text, int milliseconds)
{
    for (;;) {
        const char *found = strstr(text_string(&bench->output), text);
        if (found && strstr(found, END_OF_FRAME)) {
            return true;
        }
        if (!receive(bench, found && *found ? START_MS : milliseconds)) {
            return false;
        }
    }
}

/* Once a frame has ended. Later ones, such as those that bring a search's results, are not timed.
 */
static void add_sample(Bench *bench, double started, double busy_before)
{
    int sample = bench->sample_count++;
    bench->samples[WALL_MICROSECONDS][sample] = 1e6 * fmax(0, bench->last_byte - started);
    poll(NULL, 0, 1); /* the system adds up a thread's time when it goes to sleep */
    bench->samples[BUSY_MICROSECONDS][sample] = 1e6 * (busy_seconds(bench) - busy_before);
    await_silence(bench, bench->quiet_ms);
    bench->samples[BYTES][sample] = (double)bench->output.length;
}

static void time_first_screen(Bench *bench)
{
    double started = clock_seconds();
    text_cut(&bench->output, 0);
    launch(bench);
    if (!await_frame(bench, END_OF_SCREEN, START_MS)) {
        give_up(bench, "no screen came");
    }
    add_sample(bench, started, 0);
}

static void paste(Bench *bench, const char *keys)
{
    size_t length = strlen(keys);
    for (size_t sent = 0; sent < length; sent += PASTE_BYTES) {
        send_keys(bench, keys + sent, length - sent < PASTE_BYTES ? length - sent : PASTE_BYTES);
        receive(bench, PATIENCE_MS);
        await_silence(bench, PASTE_GAP_MS);
    }
    await_silence(bench, PATIENCE_MS / 2);
}

/* Returns how many of the presses changed the screen. */
static int time_keys(Bench *bench, const char *keys, int count)
{
    int answered = 0;
    for (const char *key = keys; bench->sample_count < count; key = *key ? key + 1 : keys) {
        size_t length = strcspn(key, " ");
        await_silence(bench, 0);
        text_cut(&bench->output, 0);

        double busy_before = busy_seconds(bench);
        double started = clock_seconds();
        send_keys(bench, key, length);
        answered += await_frame(bench, "", PATIENCE_MS);
        add_sample(bench, started, busy_before);
        key += length;
    }
    return answered;
}

static int compare_samples(const void *first, const void *second)
{
    double left = *(const double *)first;
    double right = *(const double *)second;
    return (left > right) - (left < right);
}

static int whole_number(const char *text)
{
    return (int)strtol(text, NULL, 10);
}

int main(int argc, char **argv)
{
    int count = argc > 7 ? whole_number(argv[4]) : 0;
    if (count < 1) {
        fputs("Usage: terminal COLUMNS ROWS QUIET_MS COUNT PASTED KEYS COMMAND...\n", stderr);
        return TROUBLE;
    }
    Bench bench = {.size = {.ws_col = (unsigned short)whole_number(argv[1]),
                            .ws_row = (unsigned short)whole_number(argv[2])},
                   .quiet_ms = whole_number(argv[3]),
                   .command = argv + 7};
    for (int figure = 0; figure < FIGURE_COUNT; figure++) {
        bench.samples[figure] = NEW_ARRAY(double, count);
    }

    while (bench.sample_count < count) {
        time_first_screen(&bench);
        if (argv[6][0] != '\0') {
            bench.sample_count = 0;
            paste(&bench, argv[5]);
            if (time_keys(&bench, argv[6], count) < count / 2) {
                give_up(&bench, "too many keys changed nothing");
            }
        }
        end(&bench);
    }

    for (int figure = 0; figure < FIGURE_COUNT; figure++) {
        double *samples = bench.samples[figure];
        qsort(samples, (size_t)count, sizeof *samples, compare_samples);
        printf("%.0f %.0f%c", samples[count / 2], samples[(99 * count + 99) / 100 - 1],
               figure + 1 < FIGURE_COUNT ? ' ' : '\n');
        free(samples);
    }
    text_free(&bench.output);
    return EXIT_SUCCESS;
}
