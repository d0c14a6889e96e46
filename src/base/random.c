/* The generator is SplitMix64 (Steele, Lea and Flood, 2014). */
#include "base/random.h"

#include "base/common.h"
#include "base/platform.h"

#include <stdatomic.h>
#include <unistd.h>

enum {
    FRESH_SEED_LIMIT = 1000000000
};

uint64_t random_next(Random *random)
{
    random->state += UINT64_C(0x9E3779B97F4A7C15);

    uint64_t mixed = random->state;
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    return mixed ^ mixed >> 31;
}

int random_below(Random *random, int bound)
{
    uint64_t range = (uint64_t)bound;
    uint64_t draw;

    /* A draw from the last, incomplete run of `range` values would favour small results. */
    do {
        draw = random_next(random);
    } while (draw - draw % range > UINT64_MAX - (range - 1));
    return (int)(draw % range);
}

int random_shuffle(Random *random, int *items, int count)
{
    int exchanges = 0;
    for (int last = count - 1; last > 0; last--) {
        int chosen = random_below(random, last + 1);
        swap_ints(&items[last], &items[chosen]);
        exchanges += chosen != last;
    }
    return exchanges;
}

static bool is_pinned;
static Random pinned;

void random_pin_fresh_seeds(uint64_t seed)
{
    is_pinned = true;
    pinned = (Random){seed};
}

uint64_t random_fresh_seed(void)
{
    if (is_pinned) {
        return random_next(&pinned) % FRESH_SEED_LIMIT;
    }

    /* A browser's clock is so coarse that two calls may see the same time. */
    static atomic_uint calls;
    Random random = {((uint64_t)(platform.date() * 1e9) ^ (uint64_t)getpid() << 40) + calls++};
    return random_next(&random) % FRESH_SEED_LIMIT;
}
