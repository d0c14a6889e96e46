/*
 * Pebbles on a cycle can only turn together. So the goal's labels, in ring order, must occur in
 * the start's, read twice round; Knuth, Morris and Pratt's search finds them in linear time.
 */
#include "engine/ring.h"

/* How long the match of `pattern` is after one more label. */
static int extend(const int *pattern, const int *fallback, int matched, int label)
{
    while (matched > 0 && pattern[matched] != label) {
        matched = fallback[matched - 1];
    }
    return matched + (pattern[matched] == label);
}

/* The least k with ring[(i + k) mod size] == pattern[i] for all i, or NONE. */
static int find_turn(const int *ring, const int *pattern, int size)
{
    int *fallback = NEW_ARRAY(int, size);
    for (int i = 1; i < size; i++) {
        fallback[i] = extend(pattern, fallback, fallback[i - 1], pattern[i]);
    }

    int matched = 0;
    int read = 0;
    while (matched < size && read < 2 * size) {
        matched = extend(pattern, fallback, matched, ring[read++ % size]);
    }
    free(fallback);
    return matched == size ? read - size : NONE;
}

bool ring_test(Analysis *analysis, int class_index)
{
    const int *members = class_members(analysis, class_index);
    int size = analysis->classes[class_index].size;
    int *ring = NEW_ARRAY(int, size);
    int *pattern = NEW_ARRAY(int, size);

    for (int i = 0; i < size; i++) {
        ring[i] = carried_label(analysis, members[i]);
        pattern[i] = analysis->frame[members[i]];
    }

    int turn = find_turn(ring, pattern, size);
    for (int i = 0; turn != NONE && i < size; i++) {
        analysis->target[members[(i + turn) % size]] = members[i];
    }

    free(ring);
    free(pattern);
    return turn != NONE;
}

int ring_period(const int *labels, int size)
{
    int turn = 1;
    while (size % turn != 0 ||
           memcmp(labels, labels + turn, (size_t)(size - turn) * sizeof *labels) != 0) {
        turn++;
    }
    return turn;
}
