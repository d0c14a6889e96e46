#include "frontend/curses/wake.h"

#include "base/common.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <unistd.h>

static int read_end = NONE;
static atomic_int write_end = NONE;

int wake_open(void)
{
    int ends[2];
    if (read_end == NONE && pipe(ends) == 0) {
        for (int i = 0; i < COUNT_OF(ends); i++) {
            fcntl(ends[i], F_SETFL, O_NONBLOCK);
            fcntl(ends[i], F_SETFD, FD_CLOEXEC);
        }
        read_end = ends[0];
        write_end = ends[1];
    }
    return read_end;
}

void wake_clear(void)
{
    char bytes[64];
    while (read(read_end, bytes, sizeof bytes) > 0) {
    }
}

void terminal_wake(void)
{
    int kept = errno;

    /* If the pipe is full, the loop will wake anyway. */
    if (write_end != NONE && write(write_end, "", 1) < 0) {
        errno = kept;
    }
}
