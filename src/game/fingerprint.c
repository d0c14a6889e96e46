#include "game/fingerprint.h"

#include "base/random.h"

#include <inttypes.h>
#include <stdio.h>

static void mix(uint64_t *hash, int number)
{
    *hash = random_next(&(Random){*hash ^ (uint32_t)number});
}

/* A label counts as the first vertex that it starts on, whatever its name or number. */
static void mix_boards(uint64_t *hash, const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    int *first = alloc_filled(names_count(&puzzle->labels), NONE);
    for (int vertex = count - 1; vertex >= 0; vertex--) {
        first[puzzle->start[vertex]] = vertex;
    }
    first[HOLE] = count;

    for (int vertex = 0; vertex < count; vertex++) {
        mix(hash, first[puzzle->start[vertex]]);
        mix(hash, first[puzzle_wanted(puzzle, vertex)]);
    }
    free(first);
}

/* A sum, so that neither the order of the places nor of a pair's ends counts. */
static void mix_tool(uint64_t *hash, const Tool *tool)
{
    uint64_t sum = 0;
    for (int i = 0; i < tool->at.count; i++) {
        uint64_t place = 0;
        mix(&place, tool->at.items[i]);
        sum += place;
    }
    for (int i = 0; i < tool->between.count; i++) {
        Edge pair = tool->between.items[i];
        uint64_t place = 0;
        mix(&place, min_int(pair.from, pair.to));
        mix(&place, max_int(pair.from, pair.to));
        sum += place;
    }
    *hash ^= tool->count > 0 ? sum : 0;
    mix(hash, tool->count);
}

static void mix_list(uint64_t *hash, const IntList *list)
{
    mix(hash, list->count);
    for (int i = 0; i < list->count; i++) {
        mix(hash, list->items[i]);
    }
}

/* These add nothing for a puzzle of format 1, whose fingerprint must stay as it was. */
static void mix_later_rules(uint64_t *hash, const Rules *rules)
{
    for (int i = 0; i < rules->turns.count; i++) {
        mix_list(hash, &rules->turns.items[i].points);
        mix_list(hash, &rules->turns.items[i].ends);
        mix(hash, rules->turns.items[i].hole);
    }
    if (rules->has_no_slides || rules_have_partial_goal(rules) || rules->metric != METRIC_SLIDES) {
        mix(hash, rules->has_no_slides);
        mix(hash, rules_have_partial_goal(rules));
        mix(hash, (int)rules->metric);
    }
}

static void mix_rules(uint64_t *hash, const Rules *rules)
{
    mix(hash, rules->gates.count);
    for (int i = 0; i < rules->gates.count; i++) {
        Gate gate = rules->gates.items[i];
        const int numbers[] = {gate.from, gate.to, gate.forth, gate.back, gate.either};
        for (int at = 0; at < COUNT_OF(numbers); at++) {
            mix(hash, numbers[at]);
        }
    }
    mix_tool(hash, &rules->tools[STEP_SWAP]);
    mix_tool(hash, &rules->tools[STEP_LIFT]);
    mix_tool(hash, &rules->tools[STEP_LINK]);
    mix_later_rules(hash, rules);
}

Fingerprint fingerprint_of(const Puzzle *puzzle)
{
    uint64_t hash = 0;
    mix(&hash, puzzle->graph.vertex_count);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, &puzzle->graph, vertex) {
            mix(&hash, other);
        }
        mix(&hash, NONE);
    }
    mix_boards(&hash, puzzle);
    mix_rules(&hash, &puzzle->rules);

    Fingerprint fingerprint;
    snprintf(fingerprint.digits, sizeof fingerprint.digits, "%016" PRIx64, hash);
    return fingerprint;
}
