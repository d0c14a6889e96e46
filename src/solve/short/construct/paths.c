/* Finding thetas in a block. */
#include "base/key_set.h"
#include "solve/short/construct/theta.h"

/* In `fed_by`: an end that no path has reached yet. */
enum {
    OPEN_END = -2
};

/* For the flow, each vertex is two nodes, so that only one path can use it. */
static int way_in(int vertex)
{
    return 2 * vertex;
}

static int way_out(int vertex)
{
    return 2 * vertex + 1;
}

/* The way in to the nearest open end, where a path in use may be followed backwards. */
static int find_augmenting_path(Work *work, int source)
{
    Bfs *bfs = &work->bfs;
    bfs_start(bfs, way_in(source));
    bfs_take(bfs); /* no path comes back through the source */
    bfs_reach(bfs, way_out(source), NONE);

    for (;;) {
        int node = bfs_take(bfs);
        int vertex = node / 2;
        int feeder = work->fed_by[vertex];

        if (feeder == OPEN_END) {
            return node;
        }
        if (node == way_in(vertex)) {
            bfs_reach(bfs, way_out(feeder == NONE ? vertex : feeder), node);
            continue;
        }
        bfs_reach(bfs, way_in(vertex), node);
        FOR_EACH_NEIGHBOUR (other, work->graph, vertex) {
            if (work->fed_by[other] != vertex) {
                bfs_reach(bfs, way_in(other), node);
            }
        }
    }
}

/* Adds a path, and returns its end. In a block, Menger's theorem says that there are two. */
static int augment(Work *work, int source, IntList *touched)
{
    int end = find_augmenting_path(work, source);
    const int *parent = work->bfs.parent;

    for (int node = end; node != NONE; node = parent[parent[node]]) {
        int feeder = parent[node] / 2;
        work->fed_by[node / 2] = feeder == node / 2 ? NONE : feeder;
        list_add(touched, node / 2);
    }
    return end / 2;
}

IntList paths_fan(Work *work, int vertex, const IntList *ends)
{
    IntList touched = {0};
    for (int i = 0; i < ends->count; i++) {
        work->fed_by[ends->items[i]] = OPEN_END;
        list_add(&touched, ends->items[i]);
    }
    int first_end = augment(work, vertex, &touched);
    int second_end = augment(work, vertex, &touched);

    IntList fan = {0};
    IntList rest = {0};
    for (int step = first_end; step != NONE; step = work->fed_by[step]) {
        list_add(&fan, step);
    }
    for (int step = second_end; step != vertex; step = work->fed_by[step]) {
        list_add(&rest, step);
    }
    while (rest.count > 0) {
        list_add(&fan, rest.items[--rest.count]);
    }

    for (int i = 0; i < touched.count; i++) {
        work->fed_by[touched.items[i]] = NONE;
    }
    list_free(&touched);
    list_free(&rest);
    return fan;
}

static uint64_t edge_key(int a, int b)
{
    return (uint64_t)min_int(a, b) << 32 | (uint64_t)max_int(a, b);
}

/* Grows a tree from each source, noted in `fed_by`, until an edge not yet `used` joins two. */
static Edge find_meeting(Work *work, const KeySet *used)
{
    Bfs *bfs = &work->bfs;
    for (;;) {
        int vertex = bfs_take(bfs);
        FOR_EACH_NEIGHBOUR (other, work->graph, vertex) {
            uint64_t key = edge_key(vertex, other);
            if (!bfs_has_reached(bfs, other)) {
                bfs_reach(bfs, other, vertex);
                work->fed_by[other] = work->fed_by[vertex];
            } else if (work->fed_by[other] != work->fed_by[vertex] &&
                       key_set_find(used, &key) == NONE) {
                return (Edge){min_int(vertex, other), max_int(vertex, other)};
            }
        }
    }
}

IntList paths_ear(Work *work, const IntList *walks, int walk_count)
{
    Bfs *bfs = &work->bfs;
    KeySet used = {.words = 1};

    bfs_clear(bfs);
    for (const IntList *walk = walks; walk < walks + walk_count; walk++) {
        for (int i = 0; i < walk->count; i++) {
            int vertex = walk->items[i];
            uint64_t key = edge_key(walk->items[max_int(i - 1, 0)], vertex);
            bfs_reach(bfs, vertex, NONE);
            work->fed_by[vertex] = vertex;
            key_set_add(&used, &key);
        }
    }

    Edge meeting = find_meeting(work, &used);
    IntList ear = {0};
    bfs_trace(bfs, meeting.from, &ear);
    list_reverse(&ear);
    bfs_trace(bfs, meeting.to, &ear);

    for (int i = 0; i < bfs->count; i++) {
        work->fed_by[bfs->order[i]] = NONE;
    }
    key_set_free(&used);
    return ear;
}

Theta theta_from_ring(const IntList *ring, const IntList *ear)
{
    Theta theta = {0};
    int near = list_find(ring, ear->items[0]);
    int far = list_find(ring, ear->items[ear->count - 1]);

    for (int side = 0; side < 2; side++) {
        for (int i = near; i != far; i = wrap_int(side ? i + 1 : i - 1, ring->count)) {
            list_add(&theta.paths[side], ring->items[i]);
        }
        list_add(&theta.paths[side], ring->items[far]);
    }
    theta.paths[2] = list_copy(ear);
    return theta;
}

void theta_free(Theta *theta)
{
    for (int path = 0; path < THETA_PATHS; path++) {
        list_free(&theta->paths[path]);
    }
}

bool theta_is_theta0(const Theta *theta)
{
    int ones = 0;
    int twos = 0;
    for (int path = 0; path < THETA_PATHS; path++) {
        ones += theta_inner(theta, path) == 1;
        twos += theta_inner(theta, path) == 2;
    }
    return ones == 1 && twos == 2;
}
