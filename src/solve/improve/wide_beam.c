/*
 * Each layer is made in three passes that read memory in order: score every move, find the score
 * that lets enough of them through, and copy the boards of those that are new.
 */
#include "solve/improve/wide_beam.h"

#include "base/clock.h"
#include "base/prefetch.h"
#include "base/random.h"
#include "solve/improve/ancestry.h"

#include <math.h>

enum {
    RANKS = 2048,
    ROW_UNIT = 16,      /* bytes that are copied at once */
    SEEN_PER_WIDTH = 4, /* up to twice this, to make a power of two */
    TRACES_PER_WIDTH = 20,
    LEAST_SEEN_BITS = 14,
    BATCH = 4096, /* offers between calls of `spend` */
    SPARE_LAYERS = 4,
    PATIENCE = 150 /* layers without a better score */
};

typedef struct {
    uint64_t key;
    int score;    /* compared with the start */
    int16_t left; /* the sum of the pebbles' distances from home */
    uint8_t from; /* the last move */
    uint8_t to;
} Node;

/* A move from a board of the layer. */
typedef struct {
    int parent;
    int score;
    uint8_t from;
    uint8_t hole; /* which of them */
} Offer;

/* An offer whose conflicts are yet to be counted. Doing that apart saves mispredicted branches. */
typedef struct {
    int offer;
    int slide;
} Pending;

typedef struct {
    Node *nodes;
    uint8_t *rows; /* for each node its board, and then where its holes are */
    int count;
} Layer;

typedef struct {
    const BeamTask *task;
    int size;
    int hole_count;
    int most_offers; /* from one board */
    int width;       /* the task's, unless time is short */
    size_t row_length;
    Standing *standings;                      /* [home * size + vertex] */
    uint64_t vertex_keys[MOST_BEAM_VERTICES]; /* a key is the sum of pebble's times vertex's */
    uint64_t pebble_keys[MOST_BEAM_VERTICES]; /* the same for identical pebbles */
    uint64_t goal_key;
    int conflict_cost;

    Layer layer;
    Layer next;
    int depth;
    double new_share; /* of the offers chosen last, those that were not duplicates */

    Offer *offers;
    int offer_count;
    Pending pending[BATCH + MOST_BEAM_EDGES + 1];
    int best_at[MOST_BEAM_VERTICES]; /* the least score of the offers that leave a hole here */

    uint32_t *seen; /* the low halves of recent keys, placed by their high bits */
    int seen_shift;

    Ancestry ancestry; /* its last entries are those of the layer, in order */
} Beam;

static int count_holes(Instance instance)
{
    int count = 0;
    for (int vertex = 0; vertex < instance.graph->vertex_count; vertex++) {
        count += instance.start[vertex] == HOLE;
    }
    return count;
}

static size_t row_length(Instance instance)
{
    int bytes = instance.graph->vertex_count + count_holes(instance);
    return (size_t)(bytes + ROW_UNIT - 1) / ROW_UNIT * ROW_UNIT;
}

static int most_offers(Instance instance)
{
    const Graph *graph = instance.graph;
    int holes = count_holes(instance);
    int degree = 0;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        degree = max_int(degree, graph_degree(graph, vertex));
    }
    return min_int(graph->edge_count, degree * min_int(holes, graph->vertex_count - holes));
}

size_t wide_beam_bytes(Instance instance)
{
    return 2 * (sizeof(Node) + row_length(instance) + SEEN_PER_WIDTH * sizeof(uint32_t)) +
           (size_t)most_offers(instance) * sizeof(Offer) + TRACES_PER_WIDTH * ANCESTRY_BYTES;
}

int wide_beam_most_width(Instance instance)
{
    return INT32_MAX / 2 / max_int(most_offers(instance), TRACES_PER_WIDTH);
}

static void plant_root(Beam *beam)
{
    Instance instance = beam->task->instance;
    Node *root = &beam->layer.nodes[0];
    uint8_t *board = beam->layer.rows;
    uint8_t *holes = board + beam->size;
    Random random = {(uint64_t)beam->task->width};

    *root = (Node){0};
    memset(board, NO_PEBBLE, beam->row_length);
    for (int vertex = 0; vertex < beam->size; vertex++) {
        beam->vertex_keys[vertex] = random_next(&random);
        beam->pebble_keys[vertex] = random_next(&(Random){~(uint64_t)instance.goal[vertex]}) | 1;
    }
    for (int vertex = 0; vertex < beam->size; vertex++) {
        if (instance.goal[vertex] != HOLE) {
            beam->goal_key += beam->pebble_keys[vertex] * beam->vertex_keys[vertex];
        }
        if (instance.start[vertex] == HOLE) {
            *holes++ = (uint8_t)vertex;
            continue;
        }
        int home = beam->task->homes[vertex];
        board[vertex] = (uint8_t)home;
        root->key += beam->pebble_keys[home] * beam->vertex_keys[vertex];
        root->left = (int16_t)(root->left + beam->standings[home * beam->size + vertex].distance);
    }
    beam->layer.count = 1;
}

static Layer layer_new(const Beam *beam)
{
    size_t width = (size_t)beam->task->width;
    return (Layer){RESIZE_ARRAY(Node, NULL, width),
                   RESIZE_ARRAY(uint8_t, NULL, width * beam->row_length), 0};
}

static void beam_open(Beam *beam, const BeamTask *task)
{
    int size = task->instance.graph->vertex_count;
    int seen_bits = LEAST_SEEN_BITS;
    while (1 << seen_bits < SEEN_PER_WIDTH * task->width) {
        seen_bits++;
    }
    *beam = (Beam){
        .task = task,
        .size = size,
        .hole_count = count_holes(task->instance),
        .most_offers = most_offers(task->instance),
        .width = task->width,
        .row_length = row_length(task->instance),
        .standings = standings_new(task->instance, task->geodesics, task->weights),
        .conflict_cost = (int)lround(SCORE_UNIT * task->weights.conflict),
        .new_share = 1,
        .offers = RESIZE_ARRAY(Offer, NULL, task->width * most_offers(task->instance) + 1),
        .seen = NEW_ARRAY(uint32_t, 1 << seen_bits),
        .seen_shift = 64 - seen_bits,
        .ancestry = ancestry_new(TRACES_PER_WIDTH * (task->width + task->most_moves)),
    };
    beam->layer = layer_new(beam);
    beam->next = layer_new(beam);
    plant_root(beam);
}

static void beam_close(Beam *beam)
{
    void *arrays[] = {beam->standings, beam->layer.nodes, beam->layer.rows, beam->next.nodes,
                      beam->next.rows, beam->offers,      beam->seen};
    for (int i = 0; i < COUNT_OF(arrays); i++) {
        free(arrays[i]);
    }
    ancestry_free(&beam->ancestry);
}

/* Offers each move from these boards that could still lead to a plan that is short enough. */
static void make_offers(Beam *beam, int first, int end)
{
    const Graph graph = *beam->task->instance.graph;
    const Geodesics geodesics = *beam->task->geodesics;
    const Layer layer = beam->layer;
    const Standing *standings = beam->standings;
    size_t row_length = beam->row_length;
    int size = beam->size;
    int hole_count = beam->hole_count;
    int moves_left = beam->task->most_moves - beam->depth - 1;
    Offer *offers = beam->offers;
    int count = beam->offer_count;
    Pending *pending = beam->pending;
    int pending_count = 0;

    for (int parent = first; parent < end; parent++) {
        Node node = layer.nodes[parent];
        const uint8_t *board = layer.rows + (size_t)parent * row_length;
        for (int hole = 0; hole < hole_count; hole++) {
            int to = board[size + hole];
            int undoing = to == node.from ? node.to : NONE;
            for (int arc = graph.first[to], last = graph.first[to + 1]; arc < last; arc++) {
                int from = graph.neighbours[arc];
                int home = board[from];
                if (home == NO_PEBBLE) {
                    continue;
                }
                Standing before = standings[home * size + from];
                Standing after = standings[home * size + to];
                int slide = arc * size + home;
                int is_offered = (from != undoing) &
                                 (node.left + after.distance - before.distance <= moves_left);
                pending[pending_count] = (Pending){count, slide};
                pending_count += is_offered & (geodesics.first_change[slide] !=
                                               geodesics.first_change[slide + 1]);
                offers[count] = (Offer){parent, node.score + after.cost - before.cost,
                                        (uint8_t)from, (uint8_t)hole};
                count += is_offered;
            }
        }
    }
    for (int i = 0; i < pending_count; i++) {
        Offer *offer = &offers[pending[i].offer];
        const uint8_t *board = layer.rows + (size_t)offer->parent * row_length;
        offer->score +=
            beam->conflict_cost * geodesics_new_conflicts(&geodesics, board, pending[i].slide);
    }
    beam->offer_count = count;
}

/*
 * Keeps the best offers, in their order, and returns the best score. An offer is compared partly
 * with the best of all and partly with the best that leaves the hole in the same place. Otherwise
 * the hole would never cross a tidy part of the board to reach an untidy one.
 */
static int choose_offers(Beam *beam)
{
    Offer *offers = beam->offers;
    int count = beam->offer_count;
    int *par = beam->best_at;
    int best = INT32_MAX;

    for (int vertex = 0; vertex < beam->size; vertex++) {
        par[vertex] = INT32_MAX;
    }
    for (int i = 0; i < count; i++) {
        par[offers[i].from] = min_int(par[offers[i].from], offers[i].score);
        best = min_int(best, offers[i].score);
    }
    int wanted = (int)(beam->width / beam->new_share);
    if (count <= wanted) {
        return best;
    }
    for (int vertex = 0; vertex < beam->size; vertex++) {
        par[vertex] = best + (int)(beam->task->weights.spread * ((double)par[vertex] - best) *
                                   (par[vertex] < INT32_MAX));
    }

    int tally[RANKS] = {0};
    for (int i = 0; i < count; i++) {
        tally[min_int(offers[i].score - par[offers[i].from], RANKS - 1)]++;
    }
    int last = 0;
    while (tally[last] < wanted) {
        wanted -= tally[last++];
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
        int rank = min_int(offers[i].score - par[offers[i].from], RANKS - 1);
        offers[kept] = offers[i];
        kept += (rank < last) | ((rank == last) & (wanted > 0));
        wanted -= rank == last;
    }
    beam->offer_count = kept;
    return best;
}

static inline Node node_after(const Beam *beam, Offer offer)
{
    const Node *parent = &beam->layer.nodes[offer.parent];
    const uint8_t *board = beam->layer.rows + (size_t)offer.parent * beam->row_length;
    uint8_t to = board[beam->size + offer.hole];
    int home = board[offer.from];
    const Standing *at = beam->standings + (size_t)home * (size_t)beam->size;
    uint64_t shift = beam->vertex_keys[to] - beam->vertex_keys[offer.from];

    return (Node){parent->key + beam->pebble_keys[home] * shift, offer.score,
                  (int16_t)(parent->left + at[to].distance - at[offer.from].distance), offer.from,
                  to};
}

/* Adds the offers' boards to the next layer, if they are new. True if the last one is the goal. */
static bool take_offers(Beam *beam, const Offer *offers, int count)
{
    enum {
        GROUP = 64 /* whose places in `seen` are fetched together */
    };
    Node nodes[GROUP];
    size_t length = beam->row_length;
    int first_parent = beam->ancestry.count - beam->next.count - beam->layer.count;

    for (int i = 0; i < count && beam->next.count < beam->width; i++) {
        for (int j = 0; i % GROUP == 0 && j < min_int(GROUP, count - i); j++) {
            nodes[j] = node_after(beam, offers[i + j]);
            PREFETCH(&beam->seen[nodes[j].key >> beam->seen_shift]);
        }
        Node node = nodes[i % GROUP];
        uint32_t *seen = &beam->seen[node.key >> beam->seen_shift];
        if (*seen == (uint32_t)node.key) {
            continue;
        }
        *seen = (uint32_t)node.key;

        const uint8_t *parent = beam->layer.rows + (size_t)offers[i].parent * length;
        uint8_t *board = beam->next.rows + (size_t)beam->next.count * length;
        for (size_t byte = 0; byte < length; byte += ROW_UNIT) {
            memcpy(board + byte, parent + byte, ROW_UNIT);
        }
        board[node.to] = parent[node.from];
        board[node.from] = NO_PEBBLE;
        board[beam->size + offers[i].hole] = node.from;
        beam->next.nodes[beam->next.count++] = node;
        ancestry_add(&beam->ancestry, (Trace){first_parent + offers[i].parent, node.from, node.to});
        if (node.key == beam->goal_key) {
            return true;
        }
    }
    return false;
}

/* False if the search must stop. */
static bool offer_layer(Beam *beam)
{
    int batch = 1 + BATCH / beam->most_offers;
    beam->offer_count = 0;
    for (int first = 0; first < beam->layer.count; first += batch) {
        int before = beam->offer_count;
        int end = min_int(first + batch, beam->layer.count);
        make_offers(beam, first, end);
        if (!beam->task->spend(beam->task->context, beam->offer_count - before + end - first)) {
            return false;
        }
    }
    return true;
}

/* Narrows the beam if the layers to come would take too long at the pace of the last one. */
static void keep_pace(Beam *beam, double layer_began)
{
    const BeamTask *task = beam->task;
    double now = clock_seconds();
    double needed = (now - layer_began) * (task->most_moves - beam->depth + SPARE_LAYERS);
    if (task->finish_by > 0 && needed > 0 && 2 * beam->layer.count > beam->width) {
        double change = fmin(fmax((task->finish_by - now) / needed, 0.8), 1.1);
        beam->width = clamp_int((int)(beam->width * change) + 1, 1, task->width);
    }
}

/* Of a board in the next layer with this score. It may have been a duplicate, and so be missing. */
static void note_best(Beam *beam, int score)
{
    for (int i = 0; i < beam->next.count; i++) {
        if (beam->next.nodes[i].score == score) {
            beam->ancestry.best = beam->ancestry.count - beam->next.count + i;
            return;
        }
    }
}

static bool run(Beam *beam)
{
    int record = 0;
    int record_depth = 0;

    while (beam->layer.count > 0) {
        double began = clock_seconds();
        if (!ancestry_make_room(&beam->ancestry, beam->layer.count, beam->width) ||
            beam->depth - record_depth > PATIENCE || !offer_layer(beam)) {
            return false;
        }
        int best = choose_offers(beam);
        if (take_offers(beam, beam->offers, beam->offer_count)) {
            beam->ancestry.best = beam->ancestry.count - 1;
            return true;
        }
        if (best < record) {
            record = best;
            record_depth = beam->depth;
            note_best(beam, best);
        }

        /* A full layer may have left offers out, so the next choice is a little stricter. */
        bool is_full = beam->next.count == beam->width;
        double share = (beam->next.count + 1.0) / (beam->offer_count + 1.0);
        beam->new_share = fmin(1, share * (is_full ? 1.2 : 1.03));

        Layer old = beam->layer;
        beam->layer = beam->next;
        beam->next = (Layer){old.nodes, old.rows, 0};
        beam->depth++;
        keep_pace(beam, began);
    }
    return false;
}

bool wide_beam_search(const BeamTask *task, Plan *plan)
{
    if (instance_is_solved(&task->instance)) {
        return true;
    }
    Beam beam;
    beam_open(&beam, task);
    bool is_found = run(&beam);
    *plan = ancestry_best_plan(&beam.ancestry);
    beam_close(&beam);
    return is_found;
}
