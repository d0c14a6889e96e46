#include "cli/progress.h"

#include "base/text.h"

#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define QUIET_SECONDS 0.5

enum {
    USUAL_WIDTH = 80,
    MILLION = 1000000
};

/* A line that wrapped could not be overwritten. */
static int room(void)
{
    struct winsize size;
    bool is_known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    return (is_known ? size.ws_col : USUAL_WIDTH) - 1;
}

void progress_say(ProgressLine *line, const char *words)
{
    double seconds = clock_seconds() - line->started;
    if (seconds < QUIET_SECONDS || !isatty(STDERR_FILENO)) {
        return;
    }

    Text text = {0};
    text_format(&text, "%.0f s, %s (Ctrl-C stops)", seconds, words);
    line->shown = min_int(max_int(line->shown, (int)text.length), room());
    fprintf(stderr, "\r%-*.*s", line->shown, line->shown, text.chars);
    text_free(&text);
}

void progress_show(void *context, const Progress *progress)
{
    Text text = {0};
    text_format(&text, "%s: ", progress->activity);
    if (progress->best == NONE) {
        text_format(&text, "at least %lld moves", progress->lower_bound);
    } else {
        text_format(&text, "%lld to %lld moves", progress->lower_bound, progress->best);
    }
    if (progress->boards >= MILLION) {
        text_format(&text, ", %lld million boards", progress->boards / MILLION);
    }
    progress_say(context, text_string(&text));
    text_free(&text);
}

void progress_erase(ProgressLine *line)
{
    if (line->shown > 0) {
        /* The two columns more are for the terminal's own "^C". */
        fprintf(stderr, "\r%*s\r", min_int(line->shown + 2, room()), "");
    }
    line->shown = 0;
}

atomic_bool progress_interrupted;
static struct sigaction usual_interrupt;

static void note_interrupt(int signal_number)
{
    (void)signal_number;
    atomic_store(&progress_interrupted, true);
}

Effort progress_begin(ProgressLine *line, double seconds)
{
    struct sigaction catching = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigemptyset(&catching.sa_mask);
    sigaction(SIGINT, &catching, &usual_interrupt);
    line->started = clock_seconds();
    return (Effort){.cancelled = &progress_interrupted, .deadline = line->started + seconds};
}

void progress_end(ProgressLine *line)
{
    progress_erase(line);
    if (!atomic_load(&progress_interrupted)) {
        sigaction(SIGINT, &usual_interrupt, NULL);
    }
}
