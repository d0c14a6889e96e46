#include "frontend/curses/signals.h"

#include "base/common.h"
#include "frontend/curses/platform.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <time.h>

enum {
    SECONDS_TO_END = 2 /* a quick second Ctrl-C must not cut saving short */
};

static const int caught[] = {SIGINT, SIGTERM, SIGQUIT, SIGHUP, SIGTSTP, SIGCONT, SIGWINCH};
static struct sigaction old_actions[COUNT_OF(caught)];
static void (*before_forced_end)(void);

static atomic_int ending_signal;
static atomic_llong ending_since;
static atomic_bool wants_stop;
static atomic_bool wants_repaint;

static void set_handler(int number, void (*handler)(int), struct sigaction *old)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, old);
}

static void note_signal(int number)
{
    if (number == SIGTSTP) {
        wants_stop = true;
    } else if (number == SIGCONT || number == SIGWINCH) {
        wants_repaint = true;
    } else if (!ending_signal) {
        ending_since = time(NULL);
        ending_signal = number;
    } else if (number != SIGHUP && time(NULL) - ending_since >= SECONDS_TO_END) {
        before_forced_end();
        set_handler(number, SIG_DFL, NULL);
        raise(number);
    }
    platform.wake();
}

void signals_catch(void (*clean_up)(void))
{
    before_forced_end = clean_up;
    for (int i = 0; i < COUNT_OF(caught); i++) {
        set_handler(caught[i], note_signal, &old_actions[i]);
    }
}

void signals_release(void)
{
    for (int i = 0; i < COUNT_OF(caught); i++) {
        sigaction(caught[i], &old_actions[i], NULL);
    }

    int number = atomic_exchange(&ending_signal, 0);
    if (number) {
        fflush(NULL);
        raise(number);
    }
}

bool signals_ask_to_end(void)
{
    return ending_signal != 0;
}

bool signals_take_stop(void)
{
    return atomic_exchange(&wants_stop, false);
}

bool signals_take_repaint(void)
{
    return atomic_exchange(&wants_repaint, false);
}

void signals_stop(bool whole_job)
{
    set_handler(SIGTSTP, SIG_DFL, NULL);
    if (whole_job) {
        kill(0, SIGTSTP);
    } else {
        raise(SIGTSTP);
    }
    set_handler(SIGTSTP, note_signal, NULL);
}
