/*
 * With two holes or more, a pebble's rank in a corridor is its step along it, less the holes behind
 * it, and no move in the corridor changes that. Below 0 the pebble belongs to the first end's
 * cluster, above length - holes to the last end's, and in between it is confined.
 */
#include "solve/partial/options.h"

static void index_corridor(ClassIndex *index, int corridor)
{
    const Analysis *analysis = index->analysis;
    const Sites *sites = &analysis->sites;
    SitesInput input = analysis_sites_input(analysis);
    const int *path = corridor_path(sites, corridor);

    for (int step = 0; step <= sites->corridors[corridor].length; step++) {
        int class_index = analysis->class_of[path[step]];
        index->step[path[step]] = step;
        if (class_index != NONE && sites->confined_to[path[step]] == corridor) {
            int behind =
                step > 0 ? sites_holes_beyond(sites, &input, path[step], path[step - 1]) : 0;
            index->confined[sites->corridors[corridor].first + step - behind] = class_index;
        }
    }
}

ClassIndex class_index_new(const Analysis *analysis)
{
    int count = analysis->instance.graph->vertex_count;
    ClassIndex index = {.analysis = analysis, .holes = count - analysis->pebble_count};
    if (analysis->class_count == 1 || index.holes == 0) {
        return index;
    }

    index.class_of_home = alloc_filled(count, NONE);
    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->classes[i].home_kind != HOME_CORRIDOR) {
            index.class_of_home[analysis->classes[i].home] = i;
        }
    }
    index.confined = alloc_filled(analysis->sites.paths.count, NONE);
    index.step = NEW_ARRAY(int, count);
    for (int corridor = 0; corridor < analysis->sites.corridor_count; corridor++) {
        index_corridor(&index, corridor);
    }
    return index;
}

void class_index_free(ClassIndex *index)
{
    free(index->class_of_home);
    free(index->confined);
    free(index->step);
}

static int corridor_of_edge(const ClassIndex *index, int from, int to)
{
    const Analysis *analysis = index->analysis;
    return analysis->sites.corridor_of_block[blocks_of_edge(&analysis->blocks, from, to)];
}

/* Whether so many holes leave all the pebbles in the corridor in one class. */
static bool is_short(const ClassIndex *index, int corridor)
{
    return index->analysis->sites.corridors[corridor].length + SPARE_HOLES_TO_CROSS <= index->holes;
}

static int class_of_site(const ClassIndex *index, int vertex)
{
    const Sites *sites = &index->analysis->sites;
    int site = sites->site_of[vertex];
    return site == NONE ? NONE : index->class_of_home[sites->cluster_of[site]];
}

static int class_of_rank(const ClassIndex *index, int corridor, int rank)
{
    const Sites *sites = &index->analysis->sites;
    int length = sites->corridors[corridor].length;
    if (rank < 0 || rank > length - index->holes) {
        return class_of_site(index, corridor_path(sites, corridor)[rank < 0 ? 0 : length]);
    }
    return index->confined[sites->corridors[corridor].first + rank];
}

bool class_index_is_exit(const ClassIndex *index, int vertex, int neighbour)
{
    const Blocks *blocks = &index->analysis->blocks;
    if (!index->class_of_home) {
        return false;
    }
    if (index->holes == 1) {
        return blocks->parent[neighbour] == vertex &&
               blocks->block_of[neighbour] != blocks->block_of[vertex];
    }
    int corridor = corridor_of_edge(index, vertex, neighbour);
    return corridor != NONE && !is_short(index, corridor);
}

static int class_beyond_exit(const ClassIndex *index, int vertex, int neighbour)
{
    const Analysis *analysis = index->analysis;
    if (index->holes == 1) {
        return index->class_of_home[analysis->blocks.block_of[neighbour]];
    }
    int corridor = corridor_of_edge(index, vertex, neighbour);
    bool is_first = corridor_path(&analysis->sites, corridor)[0] == vertex;
    return class_of_rank(index, corridor,
                         is_first ? 0 : analysis->sites.corridors[corridor].length - index->holes);
}

static void add(ClassOptions *options, ClassOption option)
{
    if (option.class_index != NONE) {
        RESERVE(options->items, options->count, options->capacity);
        options->items[options->count++] = option;
    }
}

static void add_own(ClassOptions *options, int class_index)
{
    add(options, (ClassOption){.class_index = class_index, .towards = NONE});
}

static void list_in_corridor(const ClassIndex *index, int vertex, ClassOptions *options)
{
    const Graph *graph = index->analysis->instance.graph;
    const Sites *sites = &index->analysis->sites;
    int corridor = corridor_of_edge(index, vertex, graph->neighbours[graph->first[vertex]]);
    const int *path = corridor_path(sites, corridor);
    int length = sites->corridors[corridor].length;
    int holes = index->holes;
    int step = index->step[vertex];

    if (is_short(index, corridor)) {
        add_own(options, class_of_site(index, path[sites->site_of[path[0]] == NONE ? length : 0]));
        return;
    }
    int far_rank = length - holes + 1;
    for (int rank = max_int(step - holes, -1); rank <= min_int(step, far_rank); rank++) {
        int class_index = class_of_rank(index, corridor, rank);
        int least = rank == far_rank ? 0 : step - rank;
        int most = rank < 0 ? holes : step - rank;
        add(options, step > 0 ? (ClassOption){class_index, path[step - 1], least, most}
                              : (ClassOption){class_index, path[1], holes - most, holes - least});
    }
}

void class_index_list(const ClassIndex *index, int vertex, ClassOptions *options)
{
    const Analysis *analysis = index->analysis;
    if (!index->class_of_home) {
        add_own(options, index->holes == 0 ? analysis->class_of[vertex] : 0);
        return;
    }
    if (index->holes == 1) {
        add_own(options, analysis->class_of[vertex]);
    } else if (analysis->sites.site_of[vertex] != NONE) {
        add_own(options, class_of_site(index, vertex));
    } else {
        list_in_corridor(index, vertex, options);
        return;
    }

    FOR_EACH_NEIGHBOUR (other, analysis->instance.graph, vertex) {
        if (class_index_is_exit(index, vertex, other)) {
            add(options, (ClassOption){class_beyond_exit(index, vertex, other), other, index->holes,
                                       index->holes});
        }
    }
}
