/* Hunts among the boards that are listed by distance. */
#include "design/generate/hunt.h"
#include "design/generate/walk.h"
#include "solve/board_moves.h"

/* Visits each board of a layer once, since the stride shares no factor with their count. */
typedef struct {
    int place;
    int stride; /* 0 until it is first used */
    int left;
} Cursor;

struct Sieve {
    const DistanceLayers *layers;
    Cursor *cursors; /* by distance */
    int farthest;
    int last_dealt; /* its distance, or NONE */
    bool has_doubt; /* some board could not be judged */
};

Sieve *sieve_new(const DistanceLayers *layers)
{
    Sieve *sieve = NEW(Sieve);
    int farthest = distance_layers_farthest(layers);
    *sieve = (Sieve){layers, NEW_ARRAY(Cursor, farthest + 1), farthest, NONE, false};
    return sieve;
}

void sieve_free(Sieve *sieve)
{
    if (sieve) {
        free(sieve->cursors);
        free(sieve);
    }
}

static bool are_coprime(int a, int b)
{
    while (b > 0) {
        a %= b;
        swap_ints(&a, &b);
    }
    return a == 1;
}

static Cursor cursor_new(int count, Random *random)
{
    Cursor cursor = {random_below(random, count), 1 + random_below(random, count), count};
    while (!are_coprime(cursor.stride, count)) {
        cursor.stride++;
    }
    return cursor;
}

typedef struct {
    const DistanceLayers *layers;
    int end;    /* of the nearer layers */
    int nearer; /* a board that is one move closer, or NONE */
    bool forks;
} Descent;

static void meet_neighbour(void *context, const int *board)
{
    Descent *descent = context;
    int number = distance_layers_find(descent->layers, board);
    if (number != NONE && number < descent->end) {
        descent->forks |= descent->nearer != NONE && descent->nearer != number;
        descent->nearer = number;
    }
}

/* Whether shortest plans from the board pass through different boards. This is far quicker than
 * counting them, and settles most. */
static bool forks(const DistanceLayers *layers, const Puzzle *level, int number, int distance)
{
    BoardMoves moves = board_moves_new(&level->graph, &level->rules);
    int *board = NEW_ARRAY(int, level->graph.vertex_count);
    Descent descent = {.nearer = number};
    for (; distance > 0 && !descent.forks; distance--) {
        distance_layers_board(layers, descent.nearer, board);
        descent = (Descent){layers, distance_layers_layer(layers, distance).first, NONE, false};
        board_moves_visit(&moves, board, (BoardVisitor){meet_neighbour, &descent});
    }
    free(board);
    board_moves_free(&moves);
    return descent.forks;
}

static Suitability try_board(const Sieve *sieve, Hunt hunt, int number, int distance)
{
    if (hunt.request->is_unique && forks(sieve->layers, hunt.level, number, distance)) {
        return DOES_NOT_SUIT;
    }
    distance_layers_board(sieve->layers, number, hunt.level->start);
    generate_from_merged(hunt.level->start, hunt.random, hunt.level);
    return request_check_uniqueness(hunt, distance);
}

static bool search_layer(Sieve *sieve, Hunt hunt, int distance)
{
    Layer layer = distance_layers_layer(sieve->layers, distance);
    Cursor *cursor = &sieve->cursors[distance];
    if (cursor->stride == 0) {
        *cursor = cursor_new(layer.count, hunt.random);
    }

    while (cursor->left > 0 && !effort_is_spent(hunt.effort)) {
        Suitability suitability = try_board(sieve, hunt, layer.first + cursor->place, distance);
        if (suitability == MAY_SUIT && effort_is_spent(hunt.effort)) {
            break;
        }
        sieve->has_doubt |= suitability == MAY_SUIT;
        cursor->place = (cursor->place + cursor->stride) % layer.count;
        cursor->left--;
        if (suitability == SUITS) {
            hunt.level->par = sieve->last_dealt = distance;
            return true;
        }
    }
    return false;
}

/* The hardest are sought from the farthest layer in. Within a range, each distance is as likely to
 * be tried first; with no range, each board is. */
static bool search_layers(Sieve *sieve, Hunt hunt)
{
    const DealRequest *request = hunt.request;
    int least = hunt.range.least;
    int most = min_int(hunt.range.most, sieve->farthest);
    int first = most;
    if (least > most) {
        return false;
    }

    if (request->kind == DEAL_MOVES || request->difficulty) {
        first = least + random_below(hunt.random, most - least + 1);
    } else if (request->kind == DEAL_SHUFFLE) {
        int number = random_below(hunt.random, distance_layers_count(sieve->layers));
        first = max_int(least, distance_layers_distance(sieve->layers, number));
    } else if (sieve->last_dealt != NONE && !request->wants_runners_up) {
        least = sieve->last_dealt;
    }

    for (int i = 0, count = most - least + 1; i < count; i++) {
        if (search_layer(sieve, hunt, least + (first - least - i + count) % count)) {
            return true;
        }
    }
    return false;
}

DealOutcome sieve_next(Sieve *sieve, Hunt hunt)
{
    bool is_found = search_layers(sieve, hunt);
    if (!is_found && sieve->last_dealt != NONE && !effort_is_spent(hunt.effort)) {
        memset(sieve->cursors, 0, (size_t)(sieve->farthest + 1) * sizeof *sieve->cursors);
        is_found = search_layers(sieve, hunt);
    }

    if (is_found) {
        return hunt.request->kind == DEAL_HARDEST && sieve->has_doubt ? DEAL_BEST_SO_FAR
                                                                      : DEAL_DONE;
    }
    return sieve->has_doubt || effort_is_spent(hunt.effort) ? DEAL_UNSURE : DEAL_IMPOSSIBLE;
}
