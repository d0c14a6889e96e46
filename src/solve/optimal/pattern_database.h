/*
 * A pattern database: for each placing of a group of pebbles, the fewest moves of those pebbles
 * that take them home, when all other moves are free. The tables of disjoint groups add up.
 * A move changes that distance by one at most, so its last two bits are all that need be kept.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_PATTERN_DATABASE_H
#define PEBBLES_SOLVE_OPTIMAL_PATTERN_DATABASE_H

#include "solve/optimal/shapes.h"

enum {
    SMALLEST_STORED_TABLE = 1 << 17
};

/* The two bits of 64 orders of one shape. */
typedef struct {
    uint64_t ones;
    uint64_t twos;
} ResidueBlock;

typedef struct {
    const Shapes *shapes;
    int labels[LARGEST_GROUP]; /* a pebble is home on any vertex that wants its label */
    ResidueBlock *blocks;      /* a row for each shape */
} PatternDatabase;

/* Where a group stands in its table. */
typedef struct {
    uint32_t shape;
    uint16_t order;
    uint8_t residue; /* the last two bits of its distance */
} Placing;

/* In bytes. */
static inline size_t pattern_database_size(const PatternDatabase *table)
{
    return (size_t)table->shapes->count * table->shapes->orders.words * sizeof(ResidueBlock);
}

static inline const ResidueBlock *pattern_database_block(const PatternDatabase *table,
                                                         Placing placing)
{
    return &table->blocks[placing.shape * table->shapes->orders.words + placing.order / WORD_BITS];
}

/* Fills in the residue. */
static inline Placing block_read(const ResidueBlock *block, Placing placing)
{
    unsigned bit = placing.order % WORD_BITS;
    placing.residue = (uint8_t)((block->ones >> bit & 1) + (block->twos >> bit & 1) * 2);
    return placing;
}

static inline Placing pattern_database_read(const PatternDatabase *table, Placing placing)
{
    return block_read(pattern_database_block(table, placing), placing);
}

/* Where the group stands after a step of the pebble in that slot. The residue is still to read. */
static inline Placing placing_step(const Orders *orders, Placing placing, unsigned slot,
                                   uint32_t step)
{
    return (Placing){.shape = step / LARGEST_GROUP,
                     .order = orders_turn(orders, slot, step % LARGEST_GROUP)[placing.order]};
}

/* What one step does to the distance: -1, 0 or 1. */
static inline int distance_change(Placing before, Placing after)
{
    return ((after.residue - before.residue + 1) & 3) - 1;
}

/* The whole distance, found by walking home. The group must be able to get there. */
int pattern_database_distance(const PatternDatabase *table, Placing placing);

/* Fills `blocks` from the store, or else builds them and saves them unless they are few. */
bool pattern_database_get(PatternDatabase *table, Budget *budget, bool may_build);

/* The bytes that building takes, besides the table. */
size_t pattern_database_scratch(const PatternDatabase *table);

/* The search that builds a table. False if the budget runs out. */
bool pattern_database_fill(PatternDatabase *table, Budget *budget);

#endif
