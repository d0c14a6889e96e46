#include "solve/improve/geodesics.h"

#include "graph/bfs.h"

#include <string.h>

enum {
    LONGEST_TRIP = 15, /* a pebble that is farther from home is in no conflict yet */
    MOST_COMPARISONS = 8000000
};

/* The only shortest path from a pebble to its home. */
typedef struct {
    int length;
    uint8_t vertices[LONGEST_TRIP + 1];
} Trip;

typedef struct {
    Geodesics *geodesics;
    Trip *trips; /* in the order of the geodesics' arrays */
    int trip_count;
    int trip_capacity;
    long long comparisons;               /* pairs of trips that share a vertex */
    IntList through[MOST_BEAM_VERTICES]; /* by vertex: the trips that use it */
    int *first_set;       /* [home * size + vertex]: the pebbles in conflict with that one */
    IntList set_vertices; /* by set: where its pebbles would have to stand */
    int set_capacity;
    int change_count;
    int change_capacity;
} Survey;

static void measure_from(Geodesics *geodesics, const Graph *graph, Bfs *bfs, int home)
{
    int row = home * graph->vertex_count;
    float *path_count = geodesics->path_count + row;

    bfs_run(bfs, graph, home);
    path_count[home] = 1;
    for (int i = 0; i < bfs->count; i++) {
        int vertex = bfs->order[i];
        geodesics->distance[row + vertex] = (uint8_t)bfs->depth[vertex];
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            path_count[other] += bfs->depth[other] > bfs->depth[vertex] ? path_count[vertex] : 0;
        }
    }
}

static void add_trip(Survey *survey, const Graph *graph, const uint8_t *distance, int vertex)
{
    RESERVE(survey->trips, survey->trip_count, survey->trip_capacity);
    Trip *trip = &survey->trips[survey->trip_count];
    trip->length = distance[vertex];
    for (int i = 0; i <= trip->length; i++) {
        trip->vertices[i] = (uint8_t)vertex;
        survey->comparisons += 2LL * survey->through[vertex].count;
        list_add(&survey->through[vertex], survey->trip_count);
        FOR_EACH_NEIGHBOUR (other, graph, trip->vertices[i]) {
            vertex = distance[other] < distance[vertex] ? other : vertex;
        }
    }
    survey->trip_count++;
}

/* False if more than `most` pairs of them would have to be compared. */
static bool list_trips(Survey *survey, const Graph *graph, int longest, long long most)
{
    const Geodesics *geodesics = survey->geodesics;
    int size = geodesics->size;
    survey->trip_count = 0;
    survey->comparisons = 0;
    for (int vertex = 0; vertex < size; vertex++) {
        survey->through[vertex].count = 0;
    }
    for (int i = 0; i < size * size && survey->comparisons <= most; i++) {
        if (geodesics->path_count[i] == 1 && geodesics->distance[i] <= longest) {
            add_trip(survey, graph, geodesics->distance + i - i % size, i % size);
        }
    }
    return survey->comparisons <= most;
}

/* The trips share one run of vertices. `place` gives each vertex's place on the first, from 1. */
static bool must_pass(const Trip *trip, const uint8_t *place, const Trip *other)
{
    if (trip->vertices[0] == other->vertices[0] ||
        trip->vertices[trip->length] == other->vertices[other->length]) {
        return false;
    }
    int shared = 0;
    int last = 0;
    for (int i = 0; i <= other->length; i++) {
        int here = place[other->vertices[i]];
        if (here > 0 && here < last) {
            return true; /* they meet head on */
        }
        shared += here > 0;
        last = here;
    }
    return shared > min_int(trip->length, other->length); /* one lies within the other */
}

static void list_conflicts(Survey *survey, const Trip *trip)
{
    Geodesics *geodesics = survey->geodesics;
    uint8_t place[MOST_BEAM_VERTICES] = {0};
    uint8_t listed[MOST_BEAM_VERTICES] = {0}; /* by vertex: which of the new sets, from 1 */
    IntList *vertices = &survey->set_vertices;
    int first = vertices->count;

    for (int i = 0; i <= trip->length; i++) {
        place[trip->vertices[i]] = (uint8_t)(i + 1);
    }
    for (int i = 0; i <= trip->length; i++) {
        const IntList *crossing = &survey->through[trip->vertices[i]];
        for (int j = 0; j < crossing->count; j++) {
            const Trip *other = &survey->trips[crossing->items[j]];
            if (!must_pass(trip, place, other)) {
                continue;
            }
            uint8_t vertex = other->vertices[0];
            uint8_t home = other->vertices[other->length];
            if (!listed[vertex]) {
                RESERVE(geodesics->sets, vertices->count, survey->set_capacity);
                geodesics->sets[vertices->count] = (PebbleSet){{0}};
                list_add(vertices, vertex);
                listed[vertex] = (uint8_t)(vertices->count - first);
            }
            geodesics->sets[first + listed[vertex] - 1].bits[home / 8] |= 1U << (home % 8);
        }
    }
}

static void add_change(Survey *survey, ConflictChange change)
{
    RESERVE(survey->geodesics->changes, survey->change_count, survey->change_capacity);
    survey->geodesics->changes[survey->change_count++] = change;
}

/* Lists the conflicts of the pebble on one end of a slide, unless it has them on the other too. */
static void list_changes(Survey *survey, int home, int end, int other_end, int8_t sign)
{
    const PebbleSet *sets = survey->geodesics->sets;
    const int *vertices = survey->set_vertices.items;
    const int *first = survey->first_set + (size_t)home * (size_t)survey->geodesics->size;

    for (int set = first[end]; set < first[end + 1]; set++) {
        bool is_unchanged = vertices[set] == other_end; /* which is the hole */
        for (int i = first[other_end]; !is_unchanged && i < first[other_end + 1]; i++) {
            is_unchanged =
                vertices[i] == vertices[set] && memcmp(&sets[i], &sets[set], sizeof *sets) == 0;
        }
        if (!is_unchanged) {
            add_change(survey, (ConflictChange){set, (uint8_t)vertices[set], sign});
        }
    }
}

static void list_slides(Survey *survey, const Graph *graph)
{
    int *first_change = survey->geodesics->first_change;
    for (int to = 0; to < graph->vertex_count; to++) {
        FOR_EACH_NEIGHBOUR (from, graph, to) {
            for (int home = 0; home < graph->vertex_count; home++) {
                list_changes(survey, home, to, from, 1);
                list_changes(survey, home, from, to, -1);
                while (survey->change_count % CONFLICT_GROUP != 0) {
                    add_change(survey, (ConflictChange){0});
                }
                *++first_change = survey->change_count;
            }
        }
    }
}

Geodesics geodesics_new(const Graph *graph, long long work)
{
    int size = graph->vertex_count;
    int pairs = size * size;
    Geodesics geodesics = {.size = size,
                           .distance = NEW_ARRAY(uint8_t, pairs),
                           .path_count = NEW_ARRAY(float, pairs),
                           .first_change = NEW_ARRAY(int, 2 * graph->edge_count * size + 1)};
    Survey survey = {.geodesics = &geodesics, .first_set = NEW_ARRAY(int, pairs + 1)};
    Bfs bfs = bfs_new(size);

    for (int home = 0; home < size; home++) {
        measure_from(&geodesics, graph, &bfs, home);
    }
    work = work < MOST_COMPARISONS ? work : MOST_COMPARISONS;
    for (int longest = LONGEST_TRIP; !list_trips(&survey, graph, longest, work);) {
        longest = longest * 3 / 4;
    }
    for (int i = 0, next = 0; i < size * size; i++) {
        const Trip *trip = next < survey.trip_count ? &survey.trips[next] : NULL;
        if (trip && trip->vertices[trip->length] * size + trip->vertices[0] == i) {
            list_conflicts(&survey, trip);
            next++;
        }
        survey.first_set[i + 1] = survey.set_vertices.count;
    }
    list_slides(&survey, graph);

    for (int vertex = 0; vertex < size; vertex++) {
        list_free(&survey.through[vertex]);
    }
    free(survey.trips);
    free(survey.first_set);
    list_free(&survey.set_vertices);
    bfs_free(&bfs);
    return geodesics;
}

void geodesics_free(Geodesics *geodesics)
{
    free(geodesics->distance);
    free(geodesics->path_count);
    free(geodesics->first_change);
    free(geodesics->changes);
    free(geodesics->sets);
    *geodesics = (Geodesics){0};
}
