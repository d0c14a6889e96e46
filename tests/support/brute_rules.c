#include "support/brute_rules.h"

#include "base/names.h"

#include <assert.h>
#include <stdint.h>

enum {
    FOR_EVER = 255,
    EITHER = 2,
    NOWHERE = 255
};

typedef struct {
    uint16_t plain[BRUTE_MOST_VERTICES]; /* a bit for each plain edge */
    uint8_t board[BRUTE_MOST_VERTICES];
    uint8_t goal[BRUTE_MOST_VERTICES]; /* if it is partial, 0 asks for nothing */
    uint8_t uses[BRUTE_MOST_GATES][3]; /* forth, back, either */
    uint8_t tools[4];
    uint8_t slid[2]; /* from and to, if the last step was a slide and the metric cares */
} Scene;

typedef struct {
    Scene *scenes;
    int count;
    int capacity;
    int *table;
    size_t table_size;
} Seen;

static uint8_t small(int count)
{
    assert(count == UNLIMITED || count < FOR_EVER);
    return (uint8_t)(count == UNLIMITED ? FOR_EVER : count);
}

static void set_plain(Scene *scene, int a, int b, bool is_plain)
{
    scene->plain[a] = (uint16_t)((scene->plain[a] & ~(1 << b)) | is_plain << b);
    scene->plain[b] = (uint16_t)((scene->plain[b] & ~(1 << a)) | is_plain << a);
}

static void remember(const Rules *rules, Scene *scene, const Step *step)
{
    bool cares = step && step->kind == STEP_SLIDE && rules->metric != METRIC_SLIDES;
    scene->slid[0] = cares ? (uint8_t)step->from : NOWHERE;
    scene->slid[1] = cares ? (uint8_t)step->to : NOWHERE;
}

static int price(const Rules *rules, const Scene *scene, Step step)
{
    if (step.kind != STEP_SLIDE || scene->slid[0] == NOWHERE) {
        return step.kind == STEP_SLIDE || step.kind == STEP_TURN;
    }
    if (rules->metric == METRIC_RUNS) {
        return scene->slid[1] != step.from;
    }
    const int *cell = rules->cells.items;
    return step.to != scene->slid[0] || cell[step.from] + cell[scene->slid[1]] != 2 * cell[step.to];
}

static Scene first_scene(Position position, const Step *previous)
{
    const Graph *graph = position.instance.graph;
    const Gates *gates = &position.rules->gates;
    const IntList *is_open = &position.rules->is_open;
    Scene scene = {0};
    remember(position.rules, &scene, previous);
    assert(graph->vertex_count <= BRUTE_MOST_VERTICES && gates->count <= BRUTE_MOST_GATES);

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        scene.board[vertex] = small(position.instance.start[vertex]);
        scene.goal[vertex] = is_open->count > 0 && is_open->items[vertex]
                                 ? 0
                                 : small(position.instance.goal[vertex]);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            set_plain(&scene, vertex, other, true);
        }
    }
    for (int i = 0; i < gates->count; i++) {
        Gate gate = gates->items[i];
        set_plain(&scene, gate.from, gate.to, false);
        scene.uses[i][0] = small(gate.forth);
        scene.uses[i][1] = small(gate.back);
        scene.uses[i][EITHER] = small(gate.either);
    }
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        scene.tools[kind] = small(position.rules->tools[kind].count);
    }
    return scene;
}

static uint8_t *uses_between(const Rules *rules, Scene *scene, Step step)
{
    for (int i = 0; i < rules->gates.count; i++) {
        Gate gate = rules->gates.items[i];
        if (gate.from == min_int(step.from, step.to) && gate.to == max_int(step.from, step.to)) {
            return scene->uses[i];
        }
    }
    return NULL;
}

static bool is_placed(const Tool *tool, Step step)
{
    bool has_from = tool->at.count == 0;
    bool has_to = has_from;
    bool has_pair = tool->between.count == 0;

    for (int i = 0; i < tool->at.count; i++) {
        has_from |= tool->at.items[i] == step.from;
        has_to |= tool->at.items[i] == step.to;
    }
    for (int i = 0; i < tool->between.count; i++) {
        Edge pair = tool->between.items[i];
        has_pair |= (1 << pair.from | 1 << pair.to) == (1 << step.from | 1 << step.to);
    }
    return has_from && (step.kind == STEP_LIFT || (has_to && has_pair));
}

static bool cross(const Rules *rules, Scene *scene, Step step)
{
    if (scene->plain[step.from] >> step.to & 1) {
        return true;
    }
    uint8_t *uses = uses_between(rules, scene, step);
    int way = uses && uses[step.from > step.to] > 0 ? step.from > step.to : EITHER;
    if (!uses || uses[way] == 0) {
        return false;
    }
    uses[way] = (uint8_t)(uses[way] - (uses[way] != FOR_EVER));
    return true;
}

static bool take_turn(const Turn *turn, Scene *scene, bool is_back)
{
    Scene before = *scene;
    for (int i = 0, cycle = 0, first = 0; i < turn->points.count; i++) {
        bool is_last = i + 1 == turn->ends.items[cycle];
        int from = turn->points.items[i];
        int to = turn->points.items[is_last ? first : i + 1];
        scene->board[is_back ? from : to] = before.board[is_back ? to : from];
        cycle += is_last;
        first = is_last ? i + 1 : first;
    }
    /* Going back is allowed if it leads to where going forth would be. */
    return turn->hole == NONE || (is_back ? scene : &before)->board[turn->hole] == 0;
}

/* Whether a partial goal can do without one pebble of this label. */
static bool can_spare(const Scene *scene, int label)
{
    int spare = 0;
    for (int vertex = 0; vertex < BRUTE_MOST_VERTICES; vertex++) {
        spare += (scene->board[vertex] == label) - (scene->goal[vertex] == label);
    }
    return spare > 0;
}

/* Leaves the scene spoilt if the step is illegal. */
static bool take(const Rules *rules, Scene *scene, Step step)
{
    remember(rules, scene, &step);
    if (step.kind == STEP_TURN) {
        return take_turn(&rules->turns.items[step.from], scene, step.to);
    }

    uint8_t here = scene->board[step.from];
    uint8_t there = scene->board[step.to];
    if (step.kind != STEP_SLIDE &&
        (scene->tools[step.kind]-- == 0 || !is_placed(&rules->tools[step.kind], step))) {
        return false;
    }

    if (step.kind == STEP_LIFT) {
        bool is_wanted = here != 0 && (scene->goal[step.to] == here ||
                                       (scene->goal[step.to] == 0 && can_spare(scene, here)));
        scene->board[step.from] = scene->goal[step.to] = 0;
        return is_wanted;
    }
    if (step.kind == STEP_LINK) {
        const uint8_t *uses = uses_between(rules, scene, step);
        bool is_joined = (scene->plain[step.from] >> step.to & 1) ||
                         (uses && uses[0] + uses[1] + uses[EITHER] > 0);
        set_plain(scene, step.from, step.to, true);
        return step.from != step.to && !is_joined;
    }

    scene->board[step.from] = there;
    scene->board[step.to] = here;
    return here != 0 && here != there &&
           (step.kind == STEP_SWAP
                ? there != 0
                : there == 0 && !rules->has_no_slides && cross(rules, scene, step));
}

static bool is_won(const Scene *scene)
{
    bool is_won = true;
    for (int vertex = 0; vertex < BRUTE_MOST_VERTICES; vertex++) {
        is_won &= scene->goal[vertex] == 0 || scene->goal[vertex] == scene->board[vertex];
    }
    return is_won;
}

static void note(Seen *seen, const Scene *scene)
{
    size_t at = 0;
    for (size_t i = 0; i < sizeof *scene; i++) {
        at = at * 1000003 + ((const uint8_t *)scene)[i];
    }
    for (at %= seen->table_size; seen->table[at] != 0; at = (at + 1) % seen->table_size) {
        if (memcmp(&seen->scenes[seen->table[at] - 1], scene, sizeof *scene) == 0) {
            return;
        }
    }
    RESERVE(seen->scenes, seen->count, seen->capacity);
    seen->scenes[seen->count++] = *scene;
    seen->table[at] = seen->count;
}

static void try_steps(Position position, Seen *seen, int index, int cost)
{
    const Rules *rules = position.rules;
    const Scene before = seen->scenes[index];
    int count = position.instance.graph->vertex_count;

    for (StepKind kind = STEP_SWAP; kind < STEP_KINDS; kind++) {
        int froms = kind == STEP_TURN ? rules->turns.count : count;
        int tos = kind == STEP_TURN ? 2 : count;
        for (int i = 0; i < froms * tos && (kind >= TOOL_COUNT || before.tools[kind] > 0); i++) {
            Step step = {kind, i / tos, i % tos};
            Scene scene = before;
            if (price(rules, &before, step) == cost && take(rules, &scene, step)) {
                note(seen, &scene);
            }
        }
    }
}

/* Layer by layer: all that steps lead to at no cost, and then one move more. */
int brute_rules_fewest_moves(Position position, const Step *previous, int limit)
{
    enum {
        MOST_STEPS = 4 * BRUTE_MOST_VERTICES * BRUTE_MOST_VERTICES
    };
    Seen seen = {.table_size = 2 * (size_t)(limit + MOST_STEPS) + 1};
    Scene scene = first_scene(position, previous);
    int fewest = NONE;
    seen.table = NEW_ARRAY(int, seen.table_size);
    note(&seen, &scene);

    for (int moves = 0, first = 0; first < seen.count && fewest == NONE; moves++) {
        for (int i = first; i < seen.count && seen.count <= limit && fewest == NONE; i++) {
            fewest = is_won(&seen.scenes[i]) ? moves : NONE;
            try_steps(position, &seen, i, 0);
        }
        for (int end = seen.count; first < end && seen.count <= limit && fewest == NONE; first++) {
            try_steps(position, &seen, first, 1);
        }
        fewest = fewest == NONE && seen.count > limit ? BRUTE_TOO_MANY : fewest;
    }
    free(seen.scenes);
    free(seen.table);
    return fewest;
}

/* One way to play, up to some step. A move is written as its two ends, or as a turn. */
typedef struct {
    Scene scene;
    uint8_t moves[BRUTE_MOST_MOVES][2];
    uint8_t count;
} Line;

static bool note_line(Names *seen, const void *bytes, size_t size)
{
    char key[2 * sizeof(Line) + 1] = {0};
    for (size_t i = 0; i < size; i++) {
        key[2 * i] = (char)('a' + ((const uint8_t *)bytes)[i] / 16);
        key[2 * i + 1] = (char)('a' + ((const uint8_t *)bytes)[i] % 16);
    }
    int known = names_count(seen);
    return names_add_exact(seen, key) == known;
}

static bool undoes_itself(const Turn *turn)
{
    Scene scene = {0};
    for (int vertex = 0; vertex < BRUTE_MOST_VERTICES; vertex++) {
        scene.board[vertex] = (uint8_t)vertex;
    }
    Scene back = scene;
    take_turn(turn, &scene, false);
    take_turn(turn, &back, true);
    return memcmp(&scene, &back, sizeof scene) == 0;
}

static void write_move(const Rules *rules, Line *line, Step step, int cost)
{
    line->count = (uint8_t)(line->count + cost);
    uint8_t *move = line->moves[line->count - 1];
    if (step.kind == STEP_TURN) {
        move[0] = (uint8_t)(BRUTE_MOST_VERTICES + step.from);
        move[1] = step.to && !undoes_itself(&rules->turns.items[step.from]);
        return;
    }
    move[0] = cost > 0 || rules->metric == METRIC_LINES ? (uint8_t)step.from : move[0];
    move[1] = cost > 0 || rules->metric == METRIC_RUNS ? (uint8_t)step.to : move[1];
}

typedef struct {
    Position position;
    int moves;
    int lines_left;
    Names lines;
    Names wins;
} Playing;

static void play_on(Playing *playing, const Line *line)
{
    const Rules *rules = playing->position.rules;
    int count = playing->position.instance.graph->vertex_count;
    if (playing->lines_left < 0 || !note_line(&playing->lines, line, sizeof *line)) {
        return;
    }
    playing->lines_left--;
    if (is_won(&line->scene)) {
        note_line(&playing->wins, line->moves, sizeof line->moves);
    }
    for (StepKind kind = STEP_SWAP; kind < STEP_KINDS; kind++) {
        int tos = kind == STEP_TURN ? 2 : count;
        int steps = tos * (kind == STEP_TURN ? rules->turns.count : count);
        for (int i = 0; i < steps && (kind >= TOOL_COUNT || line->scene.tools[kind] > 0); i++) {
            Step step = {kind, i / tos, i % tos};
            Line next = *line;
            int cost = price(rules, &line->scene, step);
            if (line->count + cost <= playing->moves && take(rules, &next.scene, step)) {
                if (kind >= TOOL_COUNT) {
                    write_move(rules, &next, step, cost);
                }
                play_on(playing, &next);
            }
        }
    }
}

long long brute_rules_count_solutions(Position position, int moves, int limit)
{
    Playing playing = {position, moves, .lines_left = moves > BRUTE_MOST_MOVES ? NONE : limit};
    Line line;
    memset(&line, 0, sizeof line);
    line.scene = first_scene(position, NULL);
    play_on(&playing, &line);
    long long count = playing.lines_left < 0 ? BRUTE_TOO_MANY : names_count(&playing.wins);
    names_free(&playing.lines);
    names_free(&playing.wins);
    return count;
}

int brute_rules_length(Position position, const Step *previous, const StepList *steps)
{
    Scene scene = first_scene(position, previous);
    int length = 0;
    for (int i = 0; i < steps->count; i++) {
        length += price(position.rules, &scene, steps->items[i]);
        if (!take(position.rules, &scene, steps->items[i])) {
            return NONE;
        }
    }
    return is_won(&scene) ? length : NONE;
}
