/* Can two pebbles trade places, with all else restored? By plain sliding, all counted distinct. */
#ifndef PEBBLES_TEACH_TRADE_H
#define PEBBLES_TEACH_TRADE_H

#include "base/text.h"
#include "solve/solve.h"

typedef enum {
    TRADE_POSSIBLE,
    TRADE_NO_PATH, /* they are in different components */
    TRADE_NO_HOLE,
    TRADE_CLASSES, /* they are in different classes */
    TRADE_PARITY,
    TRADE_RING,
    TRADE_THETA0,
} TradeVerdict;

typedef struct {
    TradeVerdict verdict;
    int class_size; /* of the first pebble */
    bool has_twins; /* some pebbles on the board are identical */

    Solution swap; /* has a plan if the trade is possible, unless the effort ran out */

    /* The 3-cycle takes the first pebble to the second's vertex, that one to `third`, and the
     * pebble there to the first's. `third` is NONE if the group has no 3-cycle through the two. */
    int third;
    Solution cycle;
} Trade;

/* The verdict alone, with no plans and no third. It does not search. */
Trade trade_judge(const Graph *graph, const int *board, int first, int second);

/*
 * `first` and `second` are different vertices with pebbles on them; the holes may be anywhere. It
 * searches, so it belongs on a worker. The verdict is right even if the effort runs out.
 */
Trade trade_find(const Graph *graph, const int *board, int first, int second, const Effort *effort);
void trade_free(Trade *trade);

/* The verdict and its reason, in two or three sentences, given the two pebbles' names. */
void trade_add_reason(Text *text, const Trade *trade, const char *first, const char *second);

#endif
