#include "solve/ruled/rooms.h"

#include "base/random.h"
#include "engine/analysis.h"
#include "graph/bfs.h"
#include "solve/ruled/gate_analysis.h"

enum {
    MOST = ROOMS_MOST_VERTICES,
    ENGINE_PRICE = 20,   /* in boards */
    MOST_FILLINGS = 256, /* for one step: a hub has very many */
    MOST_BOARDS = 20000, /* likewise */
    MOST_NOISE = 8       /* in the cost of a sample, which is a sum of squared distances */
};

/* The frame of a room with k pebbles is its k lowest vertices. */
struct RoomClasses {
    uint8_t class_of[MOST]; /* by full vertex: the lowest frame vertex of its pebble's class */
    uint8_t seats[MOST];    /* the frame, class by class */
    VertexSet *ranges;      /* by class; only for a frame, and NULL until asked for */
};

Rooms rooms_new(Position position)
{
    Graph safe = gates_safe_part(position);
    Rooms rooms = {.fillings.words = 1};
    Bfs bfs = bfs_new(safe.vertex_count);
    EdgeList edges = {0};
    VertexSet seen = 0;

    for (int root = 0; root < safe.vertex_count; root++) {
        if (seen & vertex_bit(root)) {
            continue;
        }
        VertexSet room = vertex_bit(root);
        bfs_clear(&bfs);
        bfs_reach(&bfs, root, NONE);
        FOR_EACH_QUEUED (vertex, &bfs) {
            FOR_EACH_NEIGHBOUR (other, &safe, vertex) {
                if (!bfs_has_reached(&bfs, other)) {
                    bfs_reach(&bfs, other, vertex);
                    edges_add(&edges, vertex, other);
                    room |= vertex_bit(other);
                }
            }
        }
        FOR_EACH_VERTEX_IN(vertex, room)
        {
            rooms.room_of[vertex] = room;
        }
        seen |= room;
    }
    rooms.forest = graph_build(safe.vertex_count, &edges);
    edges_free(&edges);
    bfs_free(&bfs);
    graph_free(&safe);
    return rooms;
}

void rooms_free(Rooms *rooms)
{
    for (int i = 0; i < rooms->fillings.count; i++) {
        free(rooms->classes[i].ranges);
    }
    free(rooms->classes);
    key_set_free(&rooms->fillings);
    graph_free(&rooms->forest);
}

static VertexSet lowest_vertices(VertexSet set, int count)
{
    VertexSet rest = set;
    for (int i = 0; i < count; i++) {
        rest &= rest - 1;
    }
    return set & ~rest;
}

static VertexSet full_vertices(const SmallBoard *board, VertexSet room)
{
    VertexSet full = 0;
    FOR_EACH_VERTEX_IN(vertex, room)
    {
        full |= (VertexSet)(board->at[vertex] != HOLE) << vertex;
    }
    return full;
}

static void insert_sorted(int *items, int count, int item)
{
    for (; count > 0 && items[count - 1] > item; count--) {
        items[count] = items[count - 1];
    }
    items[count] = item;
}

bool rooms_have_hole(const SmallBoard *board, VertexSet room)
{
    return full_vertices(board, room) != room;
}

void rooms_sort(const Rooms *rooms, SmallBoard *board)
{
    for (int first = 0; first < rooms->forest.vertex_count; first++) {
        VertexSet room = rooms->room_of[first];
        if (lowest_vertex(room) != first) {
            continue;
        }
        int codes[MOST] = {0};
        int count = 0;
        FOR_EACH_VERTEX_IN(vertex, room)
        {
            insert_sorted(codes, count++, board->at[vertex]);
        }
        FOR_EACH_VERTEX_IN(vertex, room)
        {
            board->at[vertex] = (uint8_t)codes[--count];
        }
    }
}

static RoomClasses ask_engine(const Rooms *rooms, VertexSet full)
{
    VertexSet frame = lowest_vertices(rooms->room_of[lowest_vertex(full)], vertices_in(full));
    int start[MOST] = {0};
    int goal[MOST] = {0};
    for (VertexSet from = full, to = frame; from != 0; from &= from - 1, to &= to - 1) {
        start[lowest_vertex(from)] = goal[lowest_vertex(to)] = vertices_in(from);
    }

    Analysis *analysis = analysis_new((Instance){&rooms->forest, start, goal});
    RoomClasses classes = {0};
    int order[MOST];
    int count = 0;
    FOR_EACH_VERTEX_IN(seat, frame)
    {
        int name = class_members(analysis, analysis->class_of[seat])[0];
        classes.class_of[analysis->origin[seat]] = (uint8_t)name;
        insert_sorted(order, count++, name * MOST + (int)seat);
    }
    for (int i = 0; i < count; i++) {
        classes.seats[i] = (uint8_t)(order[i] % MOST);
    }
    analysis_free(analysis);
    return classes;
}

/* Valid until the next call. */
static RoomClasses *classes_of(Rooms *rooms, VertexSet full)
{
    int known = rooms->fillings.count;
    int index = key_set_add(&rooms->fillings, &full);
    if (index == known) {
        RESERVE(rooms->classes, known, rooms->capacity);
        rooms->classes[index] = full == 0 ? (RoomClasses){0} : ask_engine(rooms, full);
        rooms->work += ENGINE_PRICE;
    }
    return &rooms->classes[index];
}

/* Each pebble as its class times MOST plus its code less one, in order. Returns how many. */
static int sort_pebbles(const RoomClasses *classes, const SmallBoard *board, VertexSet full,
                        int *pebbles)
{
    int count = 0;
    FOR_EACH_VERTEX_IN(vertex, full)
    {
        insert_sorted(pebbles, count++, classes->class_of[vertex] * MOST + board->at[vertex] - 1);
    }
    return count;
}

void rooms_normalise(Rooms *rooms, VertexSet room, SmallBoard *board)
{
    if (vertices_in(room) == 1) {
        return;
    }
    VertexSet full = full_vertices(board, room);
    const RoomClasses *classes = classes_of(rooms, full);
    int pebbles[MOST];
    int count = sort_pebbles(classes, board, full, pebbles);

    FOR_EACH_VERTEX_IN(vertex, full)
    {
        board->at[vertex] = HOLE;
    }
    for (int i = 0; i < count; i++) {
        board->at[classes->seats[i]] = (uint8_t)(pebbles[i] % MOST + 1);
    }
}

/* Ways to fill a room. Within a branch, which is a part of the room without the step's ends,
 * pebbles can be moved to any vertices both before the step and after it. So only their number
 * matters. */
typedef struct {
    VertexSet items[MOST_FILLINGS];
    int count;
    bool has_overflowed;
} Fillings;

static VertexSet branch_of(const Rooms *rooms, VertexSet within)
{
    VertexSet branch = 0;
    for (VertexSet open = lowest_vertices(within, 1); open != 0; open &= ~branch) {
        int vertex = lowest_vertex(open);
        branch |= vertex_bit(vertex);
        FOR_EACH_NEIGHBOUR (other, &rooms->forest, vertex) {
            open |= vertex_bit(other) & within;
        }
    }
    return branch;
}

/* NOLINTNEXTLINE(misc-no-recursion): one level for each branch */
static void fill_branches(const Rooms *rooms, VertexSet full, VertexSet rest, int pebbles,
                          Fillings *fillings)
{
    if (pebbles < 0 || pebbles > vertices_in(rest) || fillings->has_overflowed) {
        return;
    }
    if (pebbles > 0) {
        VertexSet branch = branch_of(rooms, rest);
        for (int here = 0; here <= vertices_in(branch); here++) {
            fill_branches(rooms, full | lowest_vertices(branch, here), rest & ~branch,
                          pebbles - here, fillings);
        }
    } else if (fillings->count < MOST_FILLINGS) {
        fillings->items[fillings->count++] = full;
    } else {
        fillings->has_overflowed = true;
    }
}

static void list_fillings(const Rooms *rooms, RoomChange change, int pebbles, Fillings *fillings)
{
    fillings->count = 0;
    fillings->has_overflowed = false;
    fill_branches(rooms, change.before, rooms->room_of[lowest_vertex(change.ends)] & ~change.ends,
                  pebbles - vertices_in(change.before), fillings);
}

static VertexSet *measure_ranges(Rooms *rooms, VertexSet room, int pebbles)
{
    VertexSet *ranges = NEW_ARRAY(VertexSet, MOST);
    FOR_EACH_VERTEX_IN(vertex, room)
    {
        VertexSet end = vertex_bit((int)vertex);
        Fillings fillings;
        list_fillings(rooms, (RoomChange){end, end, end}, pebbles, &fillings);
        for (int i = 0; i < fillings.count; i++) {
            ranges[classes_of(rooms, fillings.items[i])->class_of[vertex]] |= end;
        }
    }
    return ranges;
}

void rooms_find_ranges(Rooms *rooms, const SmallBoard *board, VertexSet *ranges)
{
    for (int first = 0; first < rooms->forest.vertex_count; first++) {
        VertexSet room = rooms->room_of[first];
        if (lowest_vertex(room) != first || board->at[first] == HOLE) {
            continue;
        }
        VertexSet full = full_vertices(board, room);
        const RoomClasses *classes = classes_of(rooms, full);
        if (!classes->ranges) {
            VertexSet *measured = measure_ranges(rooms, room, vertices_in(full));
            classes_of(rooms, full)->ranges = measured;
            classes = classes_of(rooms, full);
        }
        FOR_EACH_VERTEX_IN(vertex, full)
        {
            ranges[vertex] = classes->ranges[classes->class_of[vertex]] | vertex_bit((int)vertex);
        }
    }
}

/* Deals each class's pebbles to its places in one filling. The order within a *cell* makes no
 * difference: its places share a class after the step as well as before. */
typedef struct {
    int count;
    int pebbles[MOST];        /* from sort_pebbles */
    int places[MOST];         /* vertices, by class and then by cell */
    VertexSet class_at[MOST]; /* by index in either list: the indices of the same class */
    int cells[MOST];
    SmallBoard board;
    SmallBoards *boards;
    int most; /* in `boards` */
} Deal;

static void add_board(SmallBoards *boards, const SmallBoard *board)
{
    RESERVE(boards->items, boards->count, boards->capacity);
    boards->items[boards->count++] = *board;
}

/* A cell takes its pebbles in order, and identical ones go in order too. False if out of room. */
/* NOLINTNEXTLINE(misc-no-recursion): one level for each place */
static bool deal_from(Deal *deal, int index, int previous, VertexSet dealt)
{
    if (index == deal->count) {
        add_board(deal->boards, &deal->board);
        return deal->boards->count <= deal->most;
    }
    VertexSet choices = deal->class_at[index] & ~dealt;
    if (index > 0 && deal->cells[index] == deal->cells[index - 1]) {
        choices &= ~(vertex_bit(previous) - 1);
    }
    int wanted = 1;
    while (index + wanted < deal->count && deal->cells[index + wanted] == deal->cells[index]) {
        wanted++;
    }

    for (int last = NONE; vertices_in(choices) >= wanted; choices &= choices - 1) {
        int choice = lowest_vertex(choices);
        if (deal->pebbles[choice] == last) {
            continue;
        }
        last = deal->pebbles[choice];
        deal->board.at[deal->places[index]] = (uint8_t)(last % MOST + 1);
        if (!deal_from(deal, index + 1, choice, dealt | vertex_bit(choice))) {
            return false;
        }
    }
    return true;
}

/* Starting from a whole deal, exchanges pebbles of a class while that brings them nearer home. */
static void add_sample(Deal *deal, const int *distances, int vertex_count, Random *random,
                       int noise)
{
    uint8_t *at = deal->board.at;
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < deal->count; i++) {
            FOR_EACH_VERTEX_IN(j, deal->class_at[i] & (vertex_bit(i) - 1))
            {
                int a = deal->places[i];
                int b = deal->places[j];
                const int *first = distances + (size_t)at[a] * (size_t)vertex_count;
                const int *second = distances + (size_t)at[b] * (size_t)vertex_count;
                int gain = first[a] * first[a] + second[b] * second[b] - first[b] * first[b] -
                           second[a] * second[a];
                if (gain + random_below(random, 2 * noise + 1) > noise) {
                    uint8_t held = at[a];
                    at[a] = at[b];
                    at[b] = held;
                }
            }
        }
    }
    add_board(deal->boards, &deal->board);
}

/* If the step brings no pebble to a hole, only the pebbles on its ends make a difference. */
static void find_cells(Rooms *rooms, RoomChange change, VertexSet full, Deal *deal)
{
    RoomClasses before = *classes_of(rooms, full);
    bool splits = change.after & ~change.before;
    const RoomClasses *after = classes_of(rooms, (full & ~change.ends) | change.after);
    int order[MOST];
    int count = 0;

    FOR_EACH_VERTEX_IN(vertex, full)
    {
        int cell =
            change.ends >> vertex & 1 ? (int)vertex : MOST + (splits ? after->class_of[vertex] : 0);
        insert_sorted(order, count++,
                      (before.class_of[vertex] * 2 * MOST + cell) * MOST + (int)vertex);
    }
    for (int i = 0; i < count; i++) {
        deal->places[i] = order[i] % MOST;
        deal->cells[i] = order[i] / MOST;
    }
}

static void begin_deal(Rooms *rooms, VertexSet full, Deal *deal)
{
    deal->count = sort_pebbles(classes_of(rooms, full), &deal->board, full, deal->pebbles);
    for (int first = 0, end = 0; first < deal->count; first = end) {
        VertexSet indices = 0;
        for (; end < deal->count && deal->pebbles[end] / MOST == deal->pebbles[first] / MOST;
             end++) {
            indices |= vertex_bit(end);
        }
        FOR_EACH_VERTEX_IN(index, indices)
        {
            deal->class_at[index] = indices;
        }
    }
}

bool rooms_prepare(Rooms *rooms, const SmallBoard *board, RoomChange change, int most,
                   const int *distances, SmallBoards *boards)
{
    int end = lowest_vertex(change.ends);
    VertexSet room = rooms->room_of[end];
    Deal deal;
    deal.board = *board;
    deal.boards = boards;
    begin_deal(rooms, full_vertices(board, room), &deal);
    Fillings fillings;
    list_fillings(rooms, change, deal.count, &fillings);

    /* However one pebble gets to a vertex, the outcome of its leaving or being swapped is the same.
     */
    bool is_one_pebble = vertices_in(change.ends) == 1 && change.before != 0;
    VertexSet classes_tried = 0;
    bool is_complete = !fillings.has_overflowed;
    boards->count = 0;
    for (int i = 0; i < fillings.count; i++) {
        if (boards->count > MOST_BOARDS) {
            return false;
        }
        VertexSet class = vertex_bit(classes_of(rooms, fillings.items[i])->class_of[end]);
        if (is_one_pebble && (classes_tried & class)) {
            continue;
        }
        classes_tried |= class;
        find_cells(rooms, change, fillings.items[i], &deal);
        FOR_EACH_VERTEX_IN(vertex, room)
        {
            deal.board.at[vertex] = HOLE;
        }

        int first = boards->count;
        deal.most = is_one_pebble ? INT_MAX : first + most;
        bool is_dealt = deal_from(&deal, 0, 0, 0);
        rooms->work += boards->count - first;
        if (!is_dealt) {
            Random random = {fillings.items[i]};
            is_complete = false;
            boards->count = first;
            for (int sample = 0; sample < most; sample++) {
                add_sample(&deal, distances, rooms->forest.vertex_count, &random,
                           sample % MOST_NOISE * (sample % MOST_NOISE));
            }
            rooms->work += 2LL * most;
        }
    }
    return is_complete;
}
