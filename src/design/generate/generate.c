/* The dealer: chooses a method, keeps levels from repeating, and says why when it cannot deal. */
#include "design/generate/generate.h"

#include "base/key_set.h"
#include "design/generate/hunt.h"
#include "design/generate/walk.h"
#include "solve/ruled/judge.h"
#include "solve/state_map.h"

#include <limits.h>

/* These decide which board a seed deals. */
enum {
    WHOLE_WORDS = 4000000, /* for a space that may be listed to its end */
    NEAR_WORDS = 250000,   /* for the first layers of any other */

    /* The last new board of k is missed in 20 k draws about twice in a thousand million times. */
    DRAWS_PER_LEVEL = 20,

    PARTIAL_SHUFFLES = 200, /* to find one that does not meet a partial goal already */

    /* For an unreachable start that the judge must find: before the boards are listed, and in all.
     */
    QUICK_DRAWS = 40,
    MOST_DRAWS = 20000,
    BOARDS_PER_DRAW = 2000
};

struct Dealer {
    Puzzle *puzzle;
    DealRequest request;
    MoveRange range;
    Random random;
    KeySet dealt; /* the fingerprints of the levels so far */

    /* Made when they are first needed. */
    DistanceLayers *layers;
    int most_boards;
    Optimiser *optimiser;
    Sieve *sieve;
    LocalSearch *search;
};

Dealer *dealer_new(const Puzzle *puzzle, DealRequest request, uint64_t seed)
{
    Dealer *dealer = NEW(Dealer);
    *dealer = (Dealer){.puzzle = puzzle_copy(puzzle),
                       .request = request,
                       .range = request_range(&request, puzzle),
                       .random = {seed},
                       .dealt.words = 1};
    return dealer;
}

void dealer_free(Dealer *dealer)
{
    if (dealer) {
        puzzle_free(dealer->puzzle);
        key_set_free(&dealer->dealt);
        sieve_free(dealer->sieve);
        local_search_free(dealer->search);
        distance_layers_free(dealer->layers);
        optimiser_free(dealer->optimiser);
        free(dealer);
    }
}

void dealer_change(Dealer *dealer, const Puzzle *puzzle)
{
    puzzle_free(dealer->puzzle);
    sieve_free(dealer->sieve);
    local_search_free(dealer->search);
    distance_layers_free(dealer->layers);
    dealer->puzzle = puzzle_copy(puzzle);
    dealer->range = request_range(&dealer->request, puzzle);
    dealer->layers = NULL;
    dealer->sieve = NULL;
    dealer->search = NULL;
}

/* A copy without what was said of the old start. */
static Puzzle *fresh_level(const Puzzle *puzzle)
{
    Puzzle *level = puzzle_copy(puzzle);
    free(level->description);
    free(level->closing);
    level->description = NULL;
    level->closing = NULL;
    guidance_clear(&level->guidance);
    puzzle_forget_answers(level);
    level->meant_unreachable = false;
    return level;
}

/* Which way the open vertices are filled may decide what can be reached, so each try has its own.
 */
static void refill_open_vertices(Puzzle *level, Random *random)
{
    IntList filling = {0};
    for (int vertex = 0; vertex < level->graph.vertex_count; vertex++) {
        if (rules_leave_open(&level->rules, vertex)) {
            list_add(&filling, level->goal[vertex]);
        }
    }
    random_shuffle(random, filling.items, filling.count);
    for (int vertex = 0; filling.count > 0; vertex++) {
        if (rules_leave_open(&level->rules, vertex)) {
            level->goal[vertex] = filling.items[--filling.count];
        }
    }
    list_free(&filling);
}

static void shuffle(Puzzle *level, Random *random)
{
    int tries = rules_have_partial_goal(&level->rules) ? PARTIAL_SHUFFLES : 1;
    do {
        refill_open_vertices(level, random);
        generate_start(level, random);
    } while (--tries > 0 && position_is_solved(puzzle_position(level)));
}

Puzzle *generate_shuffled(const Puzzle *puzzle, uint64_t seed)
{
    Puzzle *level = fresh_level(puzzle);
    shuffle(level, &(Random){seed});
    level->seed = seed;
    return level;
}

/* False if the effort ran out first, so that how far it got depends on the machine. */
static bool list_boards(Dealer *dealer, int distance, const Effort *effort)
{
    if (!generate_can_list(&dealer->puzzle->rules)) {
        return true;
    }
    if (!dealer->layers) {
        const Puzzle *puzzle = dealer->puzzle;
        dealer->layers = distance_layers_new(&puzzle->graph, puzzle->goal, &puzzle->rules);
        if (!dealer->layers) {
            return true;
        }
        int room = distance_layers_room(dealer->layers, WHOLE_WORDS);
        dealer->most_boards = distance_layers_may_fit(dealer->layers, room)
                                  ? room
                                  : distance_layers_room(dealer->layers, NEAR_WORDS);
    }
    distance_layers_extend(dealer->layers, distance, dealer->most_boards, effort);
    return distance_layers_is_whole(dealer->layers) ||
           distance_layers_farthest(dealer->layers) >= distance || !effort_is_spent(effort);
}

static bool is_all_listed(const Dealer *dealer)
{
    return dealer->layers && distance_layers_is_whole(dealer->layers);
}

static DealOutcome deal_from_layer(Dealer *dealer, int distance, Puzzle *level)
{
    Layer layer = distance_layers_layer(dealer->layers, distance);
    distance_layers_board(dealer->layers, layer.first + random_below(&dealer->random, layer.count),
                          level->start);
    generate_from_merged(level->start, &dealer->random, level);
    level->par = distance;
    return DEAL_DONE;
}

static Hunt hunt_for(Dealer *dealer, const Effort *effort, Puzzle *level)
{
    if (!dealer->optimiser) {
        dealer->optimiser = optimiser_new((OptimalOptions){.store = dealer->request.store});
    }
    return (Hunt){&dealer->request, dealer->range,     level,
                  &dealer->random,  dealer->optimiser, effort};
}

/* Passes on the outcome of a hunt, with the reason if it found nothing. */
static DealOutcome explain(Hunt hunt, DealOutcome outcome, Error *error)
{
    Text wanted = {0};
    request_describe(hunt.request, &wanted);
    if (outcome == DEAL_IMPOSSIBLE) {
        error_set(error, "no board %s", text_string(&wanted));
    } else if (outcome == DEAL_UNSURE) {
        error_set(error, "%sno board was found that %s, though there may be one",
                  effort_is_spent(hunt.effort) ? "time ran out: " : "", text_string(&wanted));
    }
    text_free(&wanted);
    return outcome;
}

static DealOutcome hunt_in_layers(Dealer *dealer, Hunt hunt, Error *error)
{
    if (!dealer->sieve) {
        dealer->sieve = sieve_new(dealer->layers);
    }
    return explain(hunt, sieve_next(dealer->sieve, hunt), error);
}

static LocalSearch *local_search_of(Dealer *dealer)
{
    if (!dealer->search) {
        dealer->search = local_search_new(dealer->puzzle, &dealer->random);
    }
    return dealer->search;
}

static DealOutcome deal_by_hunting(Dealer *dealer, const Effort *effort, Puzzle *level,
                                   Error *error)
{
    Hunt hunt = hunt_for(dealer, effort, level);
    int most = dealer->range.most;
    if (most < dealer->range.least) {
        return explain(hunt, DEAL_IMPOSSIBLE, error);
    }
    if (!list_boards(dealer, most, effort)) {
        return explain(hunt, DEAL_UNSURE, error);
    }
    if (is_all_listed(dealer) ||
        (dealer->layers && distance_layers_farthest(dealer->layers) >= most)) {
        return hunt_in_layers(dealer, hunt, error);
    }
    return explain(hunt, local_search_next(local_search_of(dealer), hunt), error);
}

static bool is_surely_too_large(const Puzzle *puzzle)
{
    if (!generate_can_list(&puzzle->rules) || rules_have_partial_goal(&puzzle->rules) ||
        puzzle->rules.turns.count == 0) {
        return false; /* the layers can tell as well */
    }
    BoardCounts count = state_map_count(&puzzle->graph, puzzle->goal, &puzzle->rules);
    return count.is_split &&
           (count.reachable.exact == NONE || count.reachable.exact > 2LL * WHOLE_WORDS);
}

static DealOutcome deal_hardest(Dealer *dealer, const Effort *effort, Puzzle *level, Error *error)
{
    const DealRequest *request = &dealer->request;
    bool is_in_time = is_surely_too_large(level) || list_boards(dealer, INT_MAX, effort);
    if (is_all_listed(dealer) && !request->is_unique && !request->wants_runners_up) {
        return deal_from_layer(dealer, distance_layers_farthest(dealer->layers), level);
    }
    Hunt hunt = hunt_for(dealer, effort, level);
    if (is_all_listed(dealer)) {
        return hunt_in_layers(dealer, hunt, error);
    }

    LocalSearch *search = local_search_of(dealer);
    if (!request->takes_best_so_far && !(is_in_time && local_search_can_finish(search))) {
        error_set(error,
                  is_in_time
                      ? "there are too many boards to list, so none is sure to be the hardest"
                      : "time ran out before every board was listed");
        return DEAL_UNSURE;
    }
    if (dealer->layers) {
        int farthest = distance_layers_farthest(dealer->layers);
        Layer layer = distance_layers_layer(dealer->layers, farthest);
        distance_layers_board(
            dealer->layers, layer.first + random_below(&dealer->random, layer.count), level->start);
        local_search_offer(search, hunt, level->start, farthest);
    }
    DealOutcome outcome = local_search_next(search, hunt);
    bool has_nothing_yet = outcome == DEAL_BEST_SO_FAR && level->par == 0;
    return explain(hunt, has_nothing_yet ? DEAL_UNSURE : outcome, error);
}

static bool walk(Dealer *dealer, const Effort *effort, Puzzle *level)
{
    level->par = dealer->request.moves;
    WalkOrder order = {&level->graph,
                       level->goal,
                       dealer->request.moves,
                       &dealer->random,
                       hunt_for(dealer, effort, level).optimiser,
                       effort};
    return rules_are_plain(&level->rules) ? generate_by_walking(order, level->start)
                                          : generate_ruled_by_walking(order, level);
}

static DealOutcome deal_moves(Dealer *dealer, const Effort *effort, Puzzle *level, Error *error)
{
    int moves = dealer->request.moves;
    bool is_listed = list_boards(dealer, moves, effort);
    int farthest = dealer->layers ? distance_layers_farthest(dealer->layers) : NONE;

    if (moves <= farthest) {
        return deal_from_layer(dealer, moves, level);
    }
    if (is_all_listed(dealer)) {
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

static bool is_proved_unreachable(const Dealer *dealer, const Effort *effort, const Puzzle *level)
{
    return is_all_listed(dealer)
               ? distance_layers_find(dealer->layers, level->start) == NONE
               : judge_sliding(puzzle_position(level), BOARDS_PER_DRAW, effort).verdict ==
                     VERDICT_UNREACHABLE;
}

/* Where the engine cannot tell. If a few draws fail, a list of the boards may show that all must.
 */
static DealOutcome draw_unreachable(Dealer *dealer, const Effort *effort, Puzzle *level)
{
    BoardCounts count = state_map_count(&level->graph, level->goal, &level->rules);
    memcpy(level->start, level->goal, (size_t)level->graph.vertex_count * sizeof(int));
    for (int draws = 0; !count.is_split || count.elsewhere.exact != 0; draws++) {
        if (effort_is_spent(effort) || (draws == MOST_DRAWS && !count.is_split)) {
            return DEAL_UNSURE;
        }
        random_shuffle(&dealer->random, level->start, level->graph.vertex_count);
        if (is_proved_unreachable(dealer, effort, level)) {
            return DEAL_DONE;
        }
        if (draws == QUICK_DRAWS && list_boards(dealer, INT_MAX, effort) && is_all_listed(dealer)) {
            board_counts_split(&count, amount_of(distance_layers_count(dealer->layers)));
        }
    }
    return DEAL_IMPOSSIBLE;
}

static DealOutcome deal_unreachable(Dealer *dealer, const Effort *effort, Puzzle *level,
                                    Error *error)
{
    bool is_sliding = generate_can_list(&level->rules) && rules_engine_is_exact(&level->rules);
    DealOutcome outcome =
        !generate_can_list(&level->rules) ? judged_unreachable(level, &dealer->random, effort)
        : !is_sliding                     ? draw_unreachable(dealer, effort, level)
                      : generate_unreachable(&level->graph, level->goal, &dealer->random, effort,
                                             level->start);
    if (outcome != DEAL_DONE && rules_have_tools(&level->rules)) {
        error_set(error, outcome == DEAL_IMPOSSIBLE
                             ? "no board needs the tools and can be won with them"
                             : "no board was proved to need the tools and to be won with them");
    } else if (outcome == DEAL_IMPOSSIBLE) {
        error_set(error, "no unreachable board exists: every arrangement can reach this goal");
    } else if (outcome == DEAL_UNSURE) {
        error_set(error, is_sliding
                             ? "time ran out: unreachable boards exist, but they are rare"
                             : "no board was proved to be unreachable, and there may be none");
    }
    level->meant_unreachable = true;
    return outcome;
}

/* A hunt keeps its own levels from repeating. */
static bool is_hunting(const Dealer *dealer)
{
    return dealer->sieve || dealer->search;
}

static DealOutcome deal(Dealer *dealer, const Effort *effort, Puzzle *level, Error *error)
{
    const DealRequest *request = &dealer->request;
    bool is_choosy =
        request->most_moves > request->moves || request->difficulty || request->is_unique;
    bool can_list = generate_can_list(&level->rules);

    switch (request->kind) {
    case DEAL_UNREACHABLE:
        return deal_unreachable(dealer, effort, level, error);
    case DEAL_MOVES:
        return (is_choosy || !can_list ? deal_by_hunting : deal_moves)(dealer, effort, level,
                                                                       error);
    case DEAL_HARDEST:
        return deal_hardest(dealer, effort, level, error);
    default:
        if (!is_choosy && can_list) {
            shuffle(level, &dealer->random);
            return DEAL_DONE;
        }
        if (!is_choosy && !is_hunting(dealer) && judged_shuffle(level, &dealer->random, effort)) {
            return DEAL_DONE;
        }
        return deal_by_hunting(dealer, effort, level, error);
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
    } while (outcome == DEAL_DONE && !is_hunting(dealer) && !remember(dealer, *level));

    if (outcome != DEAL_DONE && outcome != DEAL_BEST_SO_FAR) {
        puzzle_free(*level);
        *level = NULL;
    }
    return outcome;
}
