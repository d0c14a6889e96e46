#include "solve/optimal/pattern_database.h"

#include <sys/mman.h>

enum {
    LAYOUT_VERSION = 1, /* change it whenever a stored byte would change its place or meaning */
    HUGE_PAGE = 2 << 20
};

static uint64_t hash_ints(uint64_t hash, const int *items, int count)
{
    hash = hash_add(hash, (uint64_t)count);
    for (int i = 0; i < count; i++) {
        hash = hash_add(hash, (uint64_t)items[i]);
    }
    return hash;
}

static uint64_t table_key(const PatternDatabase *table)
{
    const Problem *problem = table->shapes->problem;
    const Graph *graph = &problem->graph;
    uint64_t key = hash_add(0, LAYOUT_VERSION);
    key = hash_add(key, *(const uint8_t *)&(uint64_t){1}); /* the order of bytes */
    key = hash_ints(key, graph->first, graph->vertex_count + 1);
    key = hash_ints(key, graph->neighbours, 2 * graph->edge_count);
    key = hash_ints(key, problem->goal, graph->vertex_count);
    return hash_ints(key, table->labels, table->shapes->orders.size);
}

/* Look-ups land all over a table, so it asks for huge pages where there are any. */
static void allocate(PatternDatabase *table)
{
    size_t size = pattern_database_size(table);
#ifdef MADV_HUGEPAGE
    void *bytes = NULL;
    if (size >= HUGE_PAGE && posix_memalign(&bytes, HUGE_PAGE, size) == 0) {
        madvise(bytes, size, MADV_HUGEPAGE);
        table->blocks = bytes;
        return;
    }
#endif
    table->blocks = NEW_ARRAY(ResidueBlock, size / sizeof(ResidueBlock));
}

static bool step_nearer(const PatternDatabase *table, Placing *placing)
{
    const Shapes *shapes = table->shapes;
    for (unsigned slot = 0; slot < (unsigned)shapes->orders.size; slot++) {
        const uint32_t *steps = shape_steps(shapes, placing->shape, slot);
        for (int way = 0; way < shapes->ways; way++) {
            if (steps[way] == NO_STEP) {
                continue;
            }
            Placing next = pattern_database_read(
                table, placing_step(&shapes->orders, *placing, slot, steps[way]));
            if (distance_change(*placing, next) < 0) {
                *placing = next;
                return true;
            }
        }
    }
    return false;
}

int pattern_database_distance(const PatternDatabase *table, Placing placing)
{
    int distance = 0;
    while (step_nearer(table, &placing)) {
        distance++;
    }
    return distance;
}

bool pattern_database_get(PatternDatabase *table, Budget *budget, bool may_build)
{
    size_t size = pattern_database_size(table);
    const TableStore *store = size >= SMALLEST_STORED_TABLE ? budget->options->store : NULL;
    allocate(table);
    if (store && store->load(table_key(table), table->blocks, size)) {
        return true;
    }

    bool is_built = may_build && pattern_database_fill(table, budget);
    if (is_built && store) {
        store->save(table_key(table), table->blocks, size);
    }
    return is_built;
}
