/* The colour of each verdict's badge. */
#ifndef PEBBLES_DRAW_VERDICT_ROLE_H
#define PEBBLES_DRAW_VERDICT_ROLE_H

#include "draw/theme.h"
#include "solve/ruled/judge.h"

static inline Role verdict_role(Verdict verdict)
{
    static const Role roles[] = {ROLE_REACHABLE, ROLE_UNREACHABLE, ROLE_UNDECIDED};
    return roles[verdict];
}

#endif
