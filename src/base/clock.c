#include "base/clock.h"

#include "base/platform.h"

double clock_seconds(void)
{
    return platform.seconds();
}
