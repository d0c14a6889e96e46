/*
 * Fills a table by breadth-first search, with a row of bits for each shape. In each round a shape
 * gathers from its neighbours' frontiers, so a thread writes only to the rows that it has claimed.
 * A move that keeps the order, as many do, carries 64 placings at a time.
 */
#include "solve/optimal/pattern_database.h"

enum {
    WORDS_IN_A_CLAIM = 1024,
    FEWEST_WORDS_FOR_THREADS = 8 * WORDS_IN_A_CLAIM,
    ROWS_PER_SHAPE = 3
};

typedef struct {
    uint64_t *rows;
    bool *has_any; /* by shape; if not, its row is stale */
} Frontier;

typedef struct {
    PatternDatabase *table;
    Budget *budget;
    size_t words; /* in a row */
    uint64_t *seen;
    Frontier last;
    Frontier next;
    int distance; /* of the next frontier */
    atomic_int unclaimed;
    atomic_bool has_grown;
    atomic_bool is_stopped;
} Sweep;

size_t pattern_database_scratch(const PatternDatabase *table)
{
    return (size_t)table->shapes->count * (ROWS_PER_SHAPE * table->shapes->orders.words + 1) *
           sizeof(uint64_t);
}

static void set_bit(uint64_t *row, unsigned bit)
{
    row[bit / WORD_BITS] |= UINT64_C(1) << bit % WORD_BITS;
}

/* Marks the orders that have every pebble at home on these vertices. */
static void seed_shape(Sweep *sweep, const int *vertices, int hole)
{
    const Shapes *shapes = sweep->table->shapes;
    const Orders *orders = &shapes->orders;
    int shape = NONE;
    for (int order = 0; order < orders->count; order++) {
        const uint8_t *slots = orders->slots + order * orders->size;
        int home = 0;
        while (home < orders->size &&
               shapes->problem->goal[vertices[slots[home]]] == sweep->table->labels[home]) {
            home++;
        }
        if (home == orders->size) {
            shape = shape == NONE ? shape_number(shapes, vertices, hole) : shape;
            set_bit(sweep->next.rows + shape * sweep->words, (unsigned)order);
        }
    }
}

static void seed(Sweep *sweep)
{
    const Problem *problem = sweep->table->shapes->problem;
    int size = sweep->table->shapes->orders.size;
    int hole = NONE;
    IntList homes = {0};
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        hole = problem->goal[vertex] == HOLE ? vertex : hole;
        if (list_find(&(IntList){sweep->table->labels, size, size}, problem->goal[vertex]) !=
            NONE) {
            list_add(&homes, vertex);
        }
    }

    int chosen[LARGEST_GROUP] = {0, 1, 2, 3, 4, 5, 6, 7};
    for (bool has_more = homes.count >= size; has_more && !sweep->is_stopped;) {
        int vertices[LARGEST_GROUP] = {0};
        for (int slot = 0; slot < size; slot++) {
            vertices[slot] = homes.items[chosen[slot]];
        }
        seed_shape(sweep, vertices, hole);
        has_more = next_choice(chosen, size, homes.count);
        sweep->is_stopped = !budget_spend(sweep->budget, 0);
    }
    list_free(&homes);
}

static void carry(const uint64_t *from, size_t words, const uint16_t *turn, uint64_t *row)
{
    for (size_t word = 0; word < words; word++, turn += WORD_BITS) {
        for (uint64_t bits = from[word]; bits; bits &= bits - 1) {
            set_bit(row, turn[__builtin_ctzll(bits)]);
        }
    }
}

/* Moves are reversible, so the steps out of a shape lead to all that can step in. */
static bool gather(const Sweep *sweep, size_t shape, uint64_t *row)
{
    const Shapes *shapes = sweep->table->shapes;
    size_t words = sweep->words;
    bool has_any = false;

    for (unsigned slot = 0; slot < (unsigned)shapes->orders.size; slot++) {
        const uint32_t *steps = shape_steps(shapes, shape, slot);
        for (int way = 0; way < shapes->ways; way++) {
            if (steps[way] == NO_STEP || !sweep->last.has_any[steps[way] / LARGEST_GROUP]) {
                continue;
            }
            if (!has_any) {
                memset(row, 0, words * sizeof *row);
                has_any = true;
            }
            const uint64_t *from = sweep->last.rows + steps[way] / LARGEST_GROUP * words;
            unsigned other_slot = steps[way] % LARGEST_GROUP;
            if (other_slot != slot) {
                carry(from, words, orders_turn(&shapes->orders, other_slot, slot), row);
                continue;
            }
            for (size_t word = 0; word < words; word++) {
                row[word] |= from[word];
            }
        }
    }
    return has_any;
}

/* Finds the shape's part of the next frontier, and says whether there is any. */
static bool advance(Sweep *sweep, size_t shape)
{
    size_t words = sweep->words;
    ResidueBlock *blocks = sweep->table->blocks + shape * words;
    uint64_t *row = sweep->next.rows + shape * words;
    uint64_t *seen = sweep->seen + shape * words;

    if (sweep->distance == 0) {
        memset(blocks, 0, words * sizeof *blocks);
    } else if (!gather(sweep, shape, row)) {
        return false;
    }

    uint64_t ones = sweep->distance & 1 ? UINT64_MAX : 0;
    uint64_t twos = sweep->distance & 2 ? UINT64_MAX : 0;
    uint64_t any = 0;
    for (size_t word = 0; word < words; word++) {
        uint64_t bits = row[word] &= ~seen[word];
        seen[word] |= bits;
        blocks[word].ones |= bits & ones;
        blocks[word].twos |= bits & twos;
        any |= bits;
    }
    return any != 0;
}

static void *run_round(void *context)
{
    Sweep *sweep = context;
    int count = sweep->table->shapes->count;
    int claim = WORDS_IN_A_CLAIM / (int)sweep->words;

    for (int first; (first = atomic_fetch_add(&sweep->unclaimed, claim)) < count;) {
        if (!budget_spend(sweep->budget, 0)) {
            sweep->is_stopped = true;
            break;
        }
        bool has_grown = false;
        for (int shape = first; shape < min_int(first + claim, count); shape++) {
            sweep->next.has_any[shape] = advance(sweep, (size_t)shape);
            has_grown |= sweep->next.has_any[shape];
        }
        if (has_grown) {
            sweep->has_grown = true;
        }
    }
    return NULL;
}

bool pattern_database_fill(PatternDatabase *table, Budget *budget)
{
    size_t count = (size_t)table->shapes->count;
    size_t words = table->shapes->orders.words;
    Sweep sweep = {table,
                   budget,
                   words,
                   NEW_ARRAY(uint64_t, count * words),
                   {NEW_ARRAY(uint64_t, count * words), NEW_ARRAY(bool, count)},
                   {NEW_ARRAY(uint64_t, count * words), NEW_ARRAY(bool, count)},
                   .has_grown = true};
    int threads = count * words < FEWEST_WORDS_FOR_THREADS ? 1 : budget->options->threads;
    seed(&sweep);

    for (; sweep.has_grown && !sweep.is_stopped; sweep.distance++) {
        sweep.unclaimed = 0;
        sweep.has_grown = false;
        run_on_threads(threads, run_round, &sweep);

        Frontier stale = sweep.last;
        sweep.last = sweep.next;
        sweep.next = stale;
    }

    free(sweep.seen);
    free(sweep.last.rows);
    free(sweep.last.has_any);
    free(sweep.next.rows);
    free(sweep.next.has_any);
    return !sweep.is_stopped;
}
