/* The pipe by which terminal_wake, from a thread or a signal handler, ends the loop's wait. */
#ifndef PEBBLES_FRONTEND_CURSES_WAKE_H
#define PEBBLES_FRONTEND_CURSES_WAKE_H

void terminal_wake(void);

/* The end to poll, or NONE with errno set. It stays open, as a thread may outlive the loop. */
int wake_open(void);
void wake_clear(void);

#endif
