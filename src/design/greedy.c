#include "design/greedy.h"

#include "base/names.h"
#include "rules/position.h"
#include "rules/position_key.h"

/* The positions that the player can reach, in the order found. */
typedef struct {
    OwnedPosition *items;
    int count;
    int capacity;
    Names keys;
} Reached;

/* [from * V + to] is 0 for the same place, 1 for a single step, and otherwise V. */
static int *single_steps(const OwnedPosition *owned)
{
    const Rules *rules = &owned->rules;
    int count = owned->graph.vertex_count;
    int *table = alloc_filled(count * count, count);

    for (int from = 0; from < count; from++) {
        int *row = table + (size_t)from * (size_t)count;
        FOR_EACH_NEIGHBOUR (to, &owned->graph, from) {
            const Gate *gate = gates_find(&rules->gates, from, to);
            if (!rules->has_no_slides && (!gate || gate_crossings(gate, from) > 0)) {
                row[to] = 1;
            }
        }
        for (int turn = 0; turn < rules->turns.count; turn++) {
            row[turn_image(&rules->turns.items[turn], false, from)] = 1;
            row[turn_image(&rules->turns.items[turn], true, from)] = 1;
        }
        row[from] = 0;
    }
    return table;
}

/* Floyd and Warshall's algorithm. Where there is no way, the distance stays V. */
static int *measure_distances(const OwnedPosition *owned)
{
    int count = owned->graph.vertex_count;
    int *table = single_steps(owned);

    for (int via = 0; via < count; via++) {
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                int *best = &table[from * count + to];
                *best = min_int(*best, table[from * count + via] + table[via * count + to]);
            }
        }
    }
    return table;
}

/* A pebble that no place wants adds nothing. */
static int total_distance(const OwnedPosition *owned, const int *distances)
{
    int count = owned->graph.vertex_count;
    int total = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        int nearest = INT_MAX;
        for (int home = 0; owned->board[vertex] != HOLE && home < count; home++) {
            if (owned->goal[home] == owned->board[vertex] &&
                !rules_leave_open(&owned->rules, home)) {
                nearest = min_int(nearest, distances[vertex * count + home]);
            }
        }
        total += nearest == INT_MAX ? 0 : nearest;
    }
    return total;
}

static int total_after(OwnedPosition *owned, Step step, const int *distances)
{
    UndoRecord undo = position_apply(owned, step);
    int *changed = undo.changed_setting && step.kind != STEP_LIFT ? measure_distances(owned) : NULL;
    int total = total_distance(owned, changed ? changed : distances);
    free(changed);
    position_undo(owned, step, &undo);
    return total;
}

/* `fixed` has the distances if no step can change them, and is NULL otherwise. */
static StepList greedy_steps(OwnedPosition *owned, const int *fixed, const Effort *effort)
{
    int *measured = fixed ? NULL : measure_distances(owned);
    const int *distances = fixed ? fixed : measured;
    int least = total_distance(owned, distances);
    StepList best = {0};

    for (int kind = 0; kind < STEP_KINDS; kind++) {
        StepList legal = position_legal_steps(position_view(owned), (StepKind)kind);
        for (int i = 0; i < legal.count && (fixed || !effort_is_spent(effort)); i++) {
            int total = total_after(owned, legal.items[i], distances);
            if (total < least) {
                least = total;
                best.count = 0;
            }
            if (total == least) {
                steps_add(&best, legal.items[i]);
            }
        }
        steps_free(&legal);
    }
    free(measured);
    return best;
}

/* Returns whether the position is solved. */
static bool reach(Reached *reached, Position position)
{
    char *key = position_key(position);
    if (names_add(&reached->keys, key) == reached->count) {
        RESERVE(reached->items, reached->count, reached->capacity);
        reached->items[reached->count++] = position_copy(position);
    }
    free(key);
    return position_is_solved(position);
}

GreedyResult greedy_play(Position position, int most_positions, const Effort *effort)
{
    Reached reached = {0};
    bool has_won = reach(&reached, position);
    bool may_change = position.rules->gates.count > 0 || position.rules->tools[STEP_LINK].count > 0;
    int *fixed = may_change ? NULL : measure_distances(&reached.items[0]);

    for (int i = 0; i < reached.count; i++) {
        OwnedPosition owned = reached.items[i];
        bool goes_on = !has_won && reached.count <= most_positions && !effort_is_spent(effort);
        StepList steps = goes_on ? greedy_steps(&owned, fixed, effort) : (StepList){0};
        steps.count = effort_is_spent(effort) ? 0 : steps.count; /* they may not be the best */
        for (int s = 0; s < steps.count && !has_won; s++) {
            UndoRecord undo = position_apply(&owned, steps.items[s]);
            has_won = reach(&reached, position_view(&owned));
            position_undo(&owned, steps.items[s], &undo);
        }
        steps_free(&steps);
        position_free(&owned);
    }
    free(fixed);
    free(reached.items);
    names_free(&reached.keys);

    if (has_won) {
        return GREEDY_WINS;
    }
    return reached.count > most_positions || effort_is_spent(effort) ? GREEDY_UNDECIDED
                                                                     : GREEDY_STUCK;
}
