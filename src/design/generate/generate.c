/* The dealer: chooses a method, keeps levels from repeating, and says why when it cannot deal. */
#include "design/generate/generate.h"

#include "base/key_set.h"
#include "design/generate/walk.h"
#include "solve/distance_layers.h"

#include <limits.h>

/* These decide which board a seed deals. */
enum {
    WHOLE_WORDS = 4000000, /* for a space that may be listed to its end */
    NEAR_WORDS = 250000,   /* for the first layers of any other */

    /* The last new board of k is missed in 20 k draws about twice in a thousand million times. */
    DRAWS_PER_LEVEL = 20
};

struct Dealer {
    Puzzle *puzzle;
    DealRequest request;
    Random random;
    KeySet dealt; /* the fingerprints of the levels so far */

    /* Made when they are first needed. */
    DistanceLayers *layers;
    int most_boards;
    Optimiser *optimiser;
};

Dealer *dealer_new(const Puzzle *puzzle, DealRequest request, uint64_t seed)
{
    Dealer *dealer = NEW(Dealer);
    *dealer = (Dealer){
        .puzzle = puzzle_copy(puzzle), .request = request, .random = {seed}, .dealt.words = 1};
    return dealer;
}

void dealer_free(Dealer *dealer)
{
    if (dealer) {
        puzzle_free(dealer->puzzle);
        key_set_free(&dealer->dealt);
        distance_layers_free(dealer->layers);
        optimiser_free(dealer->optimiser);
        free(dealer);
    }
}

void dealer_change(Dealer *dealer, const Puzzle *puzzle)
{
    puzzle_free(dealer->puzzle);
    distance_layers_free(dealer->layers);
    dealer->puzzle = puzzle_copy(puzzle);
    dealer->layers = NULL;
}

/* A copy without what was said of the old start. */
static Puzzle *fresh_level(const Puzzle *puzzle)
{
    Puzzle *level = puzzle_copy(puzzle);
    free(level->description);
    free(level->closing);
    level->description = NULL;
    level->closing = NULL;
    level->par = NONE;
    level->meant_unreachable = false;
    return level;
}

Puzzle *generate_shuffled(const Puzzle *puzzle, uint64_t seed)
{
    Puzzle *level = fresh_level(puzzle);
    generate_start(level, &(Random){seed});
    level->seed = seed;
    return level;
}

/* False if the effort ran out first, so that how far it got depends on the machine. */
static bool list_boards(Dealer *dealer, int distance, const Effort *effort)
{
    if (!dealer->layers) {
        dealer->layers = distance_layers_new(&dealer->puzzle->graph, dealer->puzzle->goal);
        int room = distance_layers_room(dealer->layers, WHOLE_WORDS);
        dealer->most_boards = distance_layers_may_fit(dealer->layers, room)
                                  ? room
                                  : distance_layers_room(dealer->layers, NEAR_WORDS);
    }
    distance_layers_extend(dealer->layers, distance, dealer->most_boards, effort);
    return distance_layers_is_whole(dealer->layers) ||
           distance_layers_farthest(dealer->layers) >= distance || !effort_is_spent(effort);
}

static DealOutcome deal_from_layer(Dealer *dealer, int distance, Puzzle *level)
{
    Layer layer = distance_layers_layer(dealer->layers, distance);
    distance_layers_board(dealer->layers, layer.first + random_below(&dealer->random, layer.count),
                          level->start);
    level->par = distance;
    return DEAL_DONE;
}

static DealOutcome deal_hardest(Dealer *dealer, const Effort *effort, Puzzle *level, Error *error)
{
    if (!list_boards(dealer, INT_MAX, effort)) {
        error_set(error, "time ran out before every board was listed");
        return DEAL_UNSURE;
    }
    if (!distance_layers_is_whole(dealer->layers)) {
        error_set(error, "there are too many boards to list, so none is sure to be the hardest");
        return DEAL_UNSURE;
    }
    return deal_from_layer(dealer, distance_layers_farthest(dealer->layers), level);
}

static bool walk(Dealer *dealer, const Effort *effort, Puzzle *level)
{
    if (!dealer->optimiser) {
        dealer->optimiser = optimiser_new((OptimalOptions){.store = dealer->request.store});
    }
    level->par = dealer->request.moves;
    return generate_by_walking((WalkOrder){&level->graph, level->goal, dealer->request.moves,
                                           &dealer->random, dealer->optimiser, effort},
                               level->start);
}

static DealOutcome deal_moves(Dealer *dealer, const Effort *effort, Puzzle *level, Error *error)
{
    int moves = dealer->request.moves;
    bool is_listed = list_boards(dealer, moves, effort);
    int farthest = distance_layers_farthest(dealer->layers);

    if (moves <= farthest) {
        return deal_from_layer(dealer, moves, level);
    }
    if (distance_layers_is_whole(dealer->layers)) {
        error_set(error, "no board is %d move%s from the goal: the farthest is only %d move%s away",
                  moves, plural(moves), farthest, plural(farthest));
        return DEAL_IMPOSSIBLE;
    }
    if (is_listed && walk(dealer, effort, level)) {
        return DEAL_DONE;
    }

    error_set(error,
              "%sno board was proved to be %d moves from the goal, and there are too many boards "
              "to be sure that none is",
              effort_is_spent(effort) ? "time ran out: " : "", moves);
    return DEAL_UNSURE;
}

static DealOutcome deal_unreachable(Dealer *dealer, const Effort *effort, Puzzle *level,
                                    Error *error)
{
    DealOutcome outcome =
        generate_unreachable(&level->graph, level->goal, &dealer->random, effort, level->start);
    if (outcome == DEAL_IMPOSSIBLE) {
        error_set(error, "no unreachable board exists: every arrangement can reach this goal");
    } else if (outcome == DEAL_UNSURE) {
        error_set(error, "time ran out: unreachable boards exist, but they are rare");
    }
    level->meant_unreachable = true;
    return outcome;
}

static DealOutcome deal(Dealer *dealer, const Effort *effort, Puzzle *level, Error *error)
{
    switch (dealer->request.kind) {
    case DEAL_UNREACHABLE:
        return deal_unreachable(dealer, effort, level, error);
    case DEAL_MOVES:
        return deal_moves(dealer, effort, level, error);
    case DEAL_HARDEST:
        return deal_hardest(dealer, effort, level, error);
    default:
        generate_start(level, &dealer->random);
        return DEAL_DONE;
    }
}

/* Records the level, and says whether it is new. */
static bool remember(Dealer *dealer, const Puzzle *level)
{
    uint64_t hash = 1;
    for (int vertex = 0; vertex < level->graph.vertex_count; vertex++) {
        hash = hash_add(hash, ~(uint64_t)level->start[vertex]);
        FOR_EACH_NEIGHBOUR (other, &level->graph, vertex) {
            hash = hash_add(hash, (uint64_t)other);
        }
    }

    int before = dealer->dealt.count;
    return key_set_add(&dealer->dealt, &hash) == before;
}

DealOutcome dealer_next(Dealer *dealer, const Effort *effort, Puzzle **level, Error *error)
{
    long long draws = DRAWS_PER_LEVEL * (dealer->dealt.count + 1LL);
    DealOutcome outcome;
    *level = fresh_level(dealer->puzzle);

    do {
        if (draws-- == 0) { /* every board has had its turn, so another round begins */
            key_set_free(&dealer->dealt);
        }
        outcome = deal(dealer, effort, *level, error);
    } while (outcome == DEAL_DONE && !remember(dealer, *level));

    if (outcome != DEAL_DONE) {
        puzzle_free(*level);
        *level = NULL;
    }
    return outcome;
}
