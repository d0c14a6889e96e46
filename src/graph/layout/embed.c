/*
 * A plane embedding, by the path addition of Demoucron, Malgrange and Pertuiset. A fragment is an
 * edge, or a connected piece, that is not embedded yet. Each step takes a fragment that fits the
 * fewest faces and splits one of those by a path through it. If one fits none, the graph is not
 * planar.
 *
 * This takes cubic time, which small graphs can afford. libplanarity is linear, but its interface
 * changes between the major versions that systems ship, and nothing binds those versions to one
 * embedding, while a graph must get the same drawing in every build.
 */
#include "graph/bfs.h"
#include "graph/layout/internal.h"

#include <string.h>

typedef struct {
    Graph graph; /* 2-connected, so that every face is a cycle */
    IntList *faces;
    int face_count;
    bool *has_vertex;
    bool *has_edge; /* [from * vertex_count + to] */
    bool *on_face;  /* [face * vertex_count + vertex] */
    Bfs bfs;
} Embedding;

/* Joins neighbours of each cut vertex that lie on different sides of it. Either side can be turned
 * to face the other, so a planar graph stays planar. */
static Graph biconnected(const Graph *graph, Random *random)
{
    Graph joined = graph_copy(graph);
    Bfs bfs = bfs_new(graph->vertex_count);

    for (int cut = 0; cut < graph->vertex_count; cut++) {
        int degree = graph_degree(&joined, cut);
        int *around = COPY_ARRAY(int, &joined.neighbours[joined.first[cut]], degree);
        random_shuffle(random, around, degree);
        bfs_start(&bfs, cut);
        bfs_take(&bfs);
        for (int i = 0; i < degree; i++) {
            if (i > 0 && !bfs_has_reached(&bfs, around[i])) {
                graph_join(&joined, around[i - 1], around[i]);
            }
            bfs_reach(&bfs, around[i], cut);
            FOR_EACH_QUEUED (vertex, &bfs) {
                bfs_expand(&bfs, &joined, vertex);
            }
        }
        free(around);
    }
    bfs_free(&bfs);
    return joined;
}

/* Searches the fragment that begins with the edge, and lists the embedded vertices that it meets.
 */
static void explore(Embedding *embedding, Edge edge, IntList *contacts)
{
    Bfs *bfs = &embedding->bfs;
    contacts->count = 0;
    bfs_start(bfs, edge.from);
    bfs_reach(bfs, edge.to, edge.from);
    FOR_EACH_QUEUED (vertex, bfs) {
        if (embedding->has_vertex[vertex]) {
            list_add(contacts, vertex);
        } else {
            bfs_expand(bfs, &embedding->graph, vertex);
        }
    }
}

/* How many faces hold all the contacts. `*longest` is the longest of them. */
static int count_fitting(const Embedding *embedding, const IntList *contacts, int *longest)
{
    int fitting = 0;
    for (int face = 0; face < embedding->face_count; face++) {
        const bool *on_face = &embedding->on_face[face * embedding->graph.vertex_count];
        int held = 0;
        while (held < contacts->count && on_face[contacts->items[held]]) {
            held++;
        }
        if (held == contacts->count &&
            (fitting++ == 0 || embedding->faces[face].count > embedding->faces[*longest].count)) {
            *longest = face;
        }
    }
    return fitting;
}

/* The face that the next path splits, or NONE if some fragment fits no face. */
static int choose_path(Embedding *embedding, IntList *path)
{
    int count = embedding->graph.vertex_count;
    IntList contacts = {0};
    int fewest = embedding->face_count + 1;
    int chosen = NONE;

    for (int from = 0; from < count && fewest > 1; from++) {
        FOR_EACH_NEIGHBOUR (to, &embedding->graph, from) {
            if (!embedding->has_vertex[from] || embedding->has_edge[from * count + to]) {
                continue;
            }
            int face = NONE;
            explore(embedding, (Edge){from, to}, &contacts);
            int fitting = count_fitting(embedding, &contacts, &face);
            if (fitting < fewest) {
                fewest = fitting;
                chosen = face;
                path->count = 0;
                bfs_trace(&embedding->bfs, contacts.items[1], path);
            }
        }
    }
    list_free(&contacts);
    return chosen;
}

static void set_face(Embedding *embedding, int face, IntList cycle)
{
    int count = embedding->graph.vertex_count;
    for (int vertex = 0; vertex < count; vertex++) {
        embedding->on_face[face * count + vertex] = false;
    }
    for (int i = 0; i < cycle.count; i++) {
        int vertex = cycle.items[i];
        int next = cycle.items[(i + 1) % cycle.count];
        embedding->has_vertex[vertex] = embedding->on_face[face * count + vertex] = true;
        embedding->has_edge[vertex * count + next] = true;
        embedding->has_edge[next * count + vertex] = true;
    }
    list_free(&embedding->faces[face]);
    embedding->faces[face] = cycle;
}

/* Along the path, and then on round the face to the path's start. */
static IntList closed_by(const IntList *face, const IntList *path)
{
    IntList cycle = list_copy(path);
    int at = list_find(face, path->items[path->count - 1]);
    for (at++; face->items[at % face->count] != path->items[0]; at++) {
        list_add(&cycle, face->items[at % face->count]);
    }
    return cycle;
}

/* It starts from one edge, as a face of two sides. Euler's formula says when it is done. */
static bool embed(Embedding *embedding, int face_count)
{
    IntList path = {0};
    list_add(&path, 0);
    list_add(&path, embedding->graph.neighbours[0]);
    set_face(embedding, embedding->face_count++, list_copy(&path));

    while (embedding->face_count < face_count) {
        int face = choose_path(embedding, &path);
        if (face == NONE) {
            break;
        }
        set_face(embedding, embedding->face_count++, closed_by(&embedding->faces[face], &path));
        list_reverse(&path);
        set_face(embedding, face, closed_by(&embedding->faces[face], &path));
    }
    list_free(&path);
    return embedding->face_count == face_count;
}

/* The longest of a few faces, since a long outer face leaves fewer vertices to crowd inside. */
static int choose_outer(const Embedding *embedding, Random *random)
{
    int outer = random_below(random, embedding->face_count);
    for (int tries = embedding->face_count / 4; tries > 0; tries--) {
        int face = random_below(random, embedding->face_count);
        outer = embedding->faces[face].count > embedding->faces[outer].count ? face : outer;
    }
    return outer;
}

/* With a new vertex in each inner face, all of those are triangles, and Tutte's theorem holds. */
static void draw_faces(const Embedding *embedding, int outer, Point *points)
{
    int count = embedding->graph.vertex_count;
    int sweeps = 40 + count * count / 4;
    int total = count;
    EdgeList edges = graph_edges(&embedding->graph);
    for (int face = 0; face < embedding->face_count; face++) {
        const IntList *cycle = &embedding->faces[face];
        if (face != outer && cycle->count > 3) {
            for (int i = 0; i < cycle->count; i++) {
                edges_add(&edges, total, cycle->items[i]);
            }
            total++;
        }
    }

    Graph triangulated = graph_build(total, &edges);
    Point *all = NEW_ARRAY(Point, total);
    layout_barycentres(&triangulated, &embedding->faces[outer], sweeps, all);
    for (int vertex = 0; vertex < count; vertex++) {
        points[vertex] = all[vertex];
    }
    free(all);
    graph_free(&triangulated);
    edges_free(&edges);
}

/* Least where the vertices are evenly spread. */
static double energy_of(const Point *points, int count)
{
    const double tiny = 1e-12;
    double energy = 0;
    for (int vertex = 0; vertex < count; vertex++) {
        for (int other = 0; other < vertex; other++) {
            energy += 1 / (tiny + point_distance(points[vertex], points[other]));
        }
    }
    return energy;
}

/* Of a few choices of the outer face, it keeps the one that crowds the vertices least. */
static void draw_embedding(const Embedding *embedding, Random *random, Point *points)
{
    const int tries = 8;
    int count = embedding->graph.vertex_count;
    Point *drawing = NEW_ARRAY(Point, count);
    double least = INFINITY;

    for (int i = 0; i < tries; i++) {
        draw_faces(embedding, choose_outer(embedding, random), drawing);
        double energy = energy_of(drawing, count);
        if (energy < least) {
            least = energy;
            memcpy(points, drawing, count * sizeof *points);
        }
    }
    free(drawing);
}

bool layout_embed(const Graph *graph, Random *random, Point *points)
{
    int count = graph->vertex_count;
    if (graph->edge_count > 3 * count - 6) {
        return false;
    }

    Embedding embedding = {.graph = biconnected(graph, random), .bfs = bfs_new(count)};
    int face_count = embedding.graph.edge_count - count + 2;
    embedding.faces = NEW_ARRAY(IntList, face_count);
    embedding.has_vertex = NEW_ARRAY(bool, count);
    embedding.has_edge = NEW_ARRAY(bool, count *count);
    embedding.on_face = NEW_ARRAY(bool, face_count *count);

    bool is_planar = embed(&embedding, face_count);
    if (is_planar) {
        draw_embedding(&embedding, random, points);
    }
    for (int face = 0; face < face_count; face++) {
        list_free(&embedding.faces[face]);
    }
    free(embedding.faces);
    free(embedding.has_vertex);
    free(embedding.has_edge);
    free(embedding.on_face);
    bfs_free(&embedding.bfs);
    graph_free(&embedding.graph);
    return is_planar;
}
