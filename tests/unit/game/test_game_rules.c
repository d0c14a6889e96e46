/* Games against a simulation that keeps a file's edges as they are listed, and merges nothing. */
#include "unit/harness.h"

#include "base/random.h"
#include "format/read/load.h"
#include "format/write/json.h"
#include "game/game.h"

enum {
    PLACES = 5,
    MOST_ROADS = 16,
    FOR_EVER = 1000,
    LEVELS = 300,
    TRIES = 250
};

typedef struct {
    int from;
    int to;
    bool is_one_way;
    int uses;
} Road;

typedef struct {
    Road roads[MOST_ROADS];
    int road_count;
    int board[PLACES];
    int goal[PLACES];
    int tools[3];
    int barred[3]; /* the one vertex where each tool does not work, or NONE */
    Edge only_link;
    int moves;
    int cheats;
} World;

static bool leads(Road road, int from, int to)
{
    return road.uses > 0 && ((road.from == from && road.to == to) ||
                             (!road.is_one_way && road.from == to && road.to == from));
}

static int crossings(const World *world, int from, int to)
{
    int sum = 0;
    for (int i = 0; from != to && i < world->road_count; i++) {
        sum += leads(world->roads[i], from, to) ? world->roads[i].uses : 0;
    }
    return min_int(sum, FOR_EVER);
}

static bool slide(World *world, int from, int to)
{
    int left = crossings(world, from, to);
    if (left == 0 || !world->board[from] || world->board[to]) {
        return false;
    }

    int best = NONE;
    for (int i = 0; i < world->road_count; i++) {
        if (leads(world->roads[i], from, to) && (best == NONE || world->roads[i].is_one_way)) {
            best = i;
        }
    }
    world->roads[max_int(best, 0)].uses -= left < FOR_EVER;
    swap_ints(&world->board[from], &world->board[to]);
    world->moves++;
    return true;
}

static bool simulate(World *world, StepKind kind, int from, int to)
{
    if (kind == STEP_SLIDE) {
        return slide(world, from, to);
    }

    int *board = world->board;
    int barred = world->barred[kind];
    Edge only = world->only_link;
    bool is_cheat = kind == STEP_SWAP && world->tools[kind] == 0;
    bool is_barred = from == barred || (kind != STEP_LIFT && to == barred);
    if (!is_cheat && (world->tools[kind] == 0 || is_barred)) {
        return false;
    }

    if (kind == STEP_SWAP && board[from] && board[to] && board[from] != board[to]) {
        swap_ints(&board[from], &board[to]);
    } else if (kind == STEP_LIFT && board[from] && board[from] == world->goal[to]) {
        board[from] = world->goal[to] = 0;
    } else if (kind == STEP_LINK && from != to &&
               crossings(world, from, to) + crossings(world, to, from) == 0 &&
               (only.from == only.to || leads((Road){only.from, only.to, false, 1}, from, to))) {
        world->roads[world->road_count++] = (Road){from, to, false, FOR_EVER};
    } else {
        return false;
    }
    world->cheats += is_cheat;
    world->tools[kind] -= !is_cheat;
    return true;
}

static World random_world(Random *random)
{
    World world = {.board = {1, 1, 2}, .goal = {1, 1, 2}};
    random_shuffle(random, world.board, PLACES);
    random_shuffle(random, world.goal, PLACES);

    world.road_count = 3 + random_below(random, 10);
    for (int i = 0; i < world.road_count; i++) {
        Road *road = &world.roads[i];
        road->from = random_below(random, PLACES);
        road->to = random_below(random, PLACES);
        road->is_one_way = random_below(random, 2);
        road->uses = random_below(random, 3) ? 1 + random_below(random, 3) : FOR_EVER;
    }
    for (int kind = 0; kind < 3; kind++) {
        world.tools[kind] = random_below(random, 3);
        world.barred[kind] = random_below(random, 2) ? random_below(random, PLACES) : NONE;
    }
    world.only_link.from = random_below(random, PLACES);
    world.only_link.to =
        random_below(random, 2) ? random_below(random, PLACES) : world.only_link.from;
    return world;
}

static void spell_tool(const World *world, int kind, Text *text)
{
    static const char *const NAMES[] = {"swap", "lift", "link"};
    Edge only = world->only_link;
    int barred = world->barred[kind];

    text_format(text, "%s\"%s\": {\"count\": %d", kind ? ", " : "", NAMES[kind],
                world->tools[kind]);
    if (barred != NONE) {
        text_format(text, ", \"at\": [%d, %d, %d, %d]", (barred + 4) % PLACES,
                    (barred + 1) % PLACES, (barred + 3) % PLACES, (barred + 2) % PLACES);
    }
    if (kind == STEP_LINK && only.from != only.to) {
        text_format(text, ", \"between\": [[%d, %d]]", only.from, only.to);
    }
    text_add(text, "}");
}

/* Frees the text. */
static Puzzle *load(Text *text)
{
    Error error;
    Puzzle *puzzle = load_text(text->chars, "f", &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(puzzle, "%s: %s", text->chars, error.message);
    text_free(text);
    return puzzle;
}

/* Some edges get an unknown key, which the writer must find a place for. */
static Puzzle *load_world(const World *world, Random *random)
{
    Text text = {0};
    text_format(&text, "{\"graph\": {\"vertices\": %d, \"edges\": [", PLACES);
    for (int i = 0; i < world->road_count; i++) {
        Road road = world->roads[i];
        text_format(&text, "%s{\"from\": %d, \"to\": %d, \"one_way\": %s", i ? ", " : "", road.from,
                    road.to, road.is_one_way ? "true" : "false");
        if (road.uses != FOR_EVER) {
            text_format(&text, ", \"uses\": %d", road.uses);
        }
        text_format(&text, random_below(random, 2) ? ", \"note\": %d}" : "}", i);
    }
    text_add(&text, "]}");

    for (int side = 0; side < 2; side++) {
        const int *board = side ? world->goal : world->board;
        text_format(&text, ", \"%s\": [%d, %d, %d, %d, %d]", side ? "goal" : "start", board[0],
                    board[1], board[2], board[3], board[4]);
    }
    text_add(&text, ", \"tools\": {");
    for (int kind = 0; kind < 3; kind++) {
        spell_tool(world, kind, &text);
    }
    text_add(&text, "}}");
    return load(&text);
}

static int number_of(const Puzzle *puzzle, int label)
{
    return label == HOLE ? 0 : puzzle_label(puzzle, label)[0] - '0';
}

static void require_same(const Game *game, const World *world)
{
    const Puzzle *now = game->now;
    for (int from = 0; from < PLACES; from++) {
        REQUIRE(number_of(now, now->start[from]) == world->board[from], "the boards differ");
        REQUIRE(number_of(now, now->goal[from]) == world->goal[from], "the goals differ");

        for (int to = 0; to < PLACES; to++) {
            const Gate *gate = gates_find(&now->rules.gates, from, to);
            bool is_edge = graph_has_edge(&now->graph, from, to);
            int left = gate ? min_int(gate_crossings(gate, from), FOR_EVER) : is_edge * FOR_EVER;
            REQUIRE(left == crossings(world, from, to), "%d crossings from %d to %d", left, from,
                    to);
            REQUIRE(is_edge == (left + crossings(world, to, from) > 0), "the graphs differ");
        }
    }
    for (int kind = 0; kind < 3; kind++) {
        REQUIRE(now->rules.tools[kind].count == world->tools[kind], "the tools differ");
    }
    REQUIRE(game->moves == world->moves, "the moves differ");
    REQUIRE(game_is_assisted(game) == (world->cheats > 0), "assistance differs");
}

/* `past` holds the world after each step. */
static void try_game_step(Game *game, World *past, Random *random)
{
    GameStep step = {.kind = (StepKind)min_int(random_below(random, 12), STEP_SLIDE)};
    step.from = random_below(random, PLACES);
    step.to = random_below(random, PLACES);

    World world = past[game->done];
    Puzzle *before = puzzle_copy(game->now);
    long long revision = game->revision;
    bool is_allowed = simulate(&world, step.kind, step.from, step.to);
    REQUIRE(game_act(game, step) == is_allowed, "%s %d %d", step_name(step.kind), step.from,
            step.to);
    past[game->done] = world;

    bool looks_same = graph_equals(&before->graph, &game->now->graph) &&
                      gates_equal(&before->rules.gates, &game->now->rules.gates) &&
                      memcmp(before->goal, game->now->goal, sizeof world.goal) == 0;
    REQUIRE(looks_same == (game->revision == revision), "the revision is wrong");
    puzzle_free(before);
}

TEST(games_agree_with_a_simulation)
{
    Random random = {5};
    World *past = NEW_ARRAY(World, TRIES + 1);
    int taken[STEP_SLIDE + 1] = {0};

    for (int level = 0; level < LEVELS; level++) {
        past[0] = random_world(&random);
        Game *game = game_new(load_world(&past[0], &random));
        for (int i = 0; i < TRIES; i++) {
            int choice = random_below(&random, 25);
            if (choice < 2) {
                (choice ? game_undo : game_redo)(game);
            } else {
                try_game_step(game, past, &random);
            }
            require_same(game, &past[game->done]);
        }

        int done = game->done;
        for (int i = 0; i < done; i++) {
            taken[game->history[i].kind]++;
        }
        game_restart(game);
        REQUIRE(puzzle_equals(game->now, game->puzzle), "restarting left a trace");
        while (game->done < done && game_redo(game)) {
            require_same(game, &past[game->done]);
        }
        game_free(game);
    }
    for (int kind = 0; kind <= STEP_SLIDE; kind++) {
        ck_assert_int_gt(taken[kind], 20);
    }
    free(past);
}

TEST(repeated_edges_keep_their_uses_and_unknown_keys_when_saved)
{
    Random random = {6};
    for (int level = 0; level < 10 * LEVELS; level++) {
        World world = random_world(&random);
        Puzzle *puzzle = load_world(&world, &random);
        Text text = {0};
        (level % 2 ? write_json : write_json_line)(puzzle, &text);

        Puzzle *again = load(&text);
        REQUIRE(puzzle_equals(puzzle, again), "level %d changed", level);
        puzzle_free(puzzle);
        puzzle_free(again);
    }
}
