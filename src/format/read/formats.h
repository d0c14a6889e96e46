/*
 * The formats that a puzzle's text may be in. Each says how well a text fits it, and the best fit
 * is read. If two fit equally well, nothing is read: the user is told of both, and chooses.
 */
#ifndef PEBBLES_FORMAT_READ_FORMATS_H
#define PEBBLES_FORMAT_READ_FORMATS_H

#include "format/read/input_text.h"

typedef struct Format {
    const char *name; /* for --from; NULL if the format is only recognised, and never read */
    const char *noun;

    /* One of these recognises it. The first is cheap, and means FIT_CERTAIN: it is also true of a
     * damaged text that can be nothing else. The second is for a format with no mark of its own. */
    bool (*bears_mark)(const char *text);
    Fit (*fit)(InputText *input);

    /* One of these fills a new puzzle. The first gives a graph, its vertex ids, any gates and
     * positions, and boards of holes. An arc is a one-way edge. */
    bool (*read_graph)(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);
    bool (*read)(InputText *input, Puzzle *puzzle, Error *error);

    /* Whether it takes a text from the format that fits best, which is NULL if none does. Only the
     * drawn level has this, since it came after formats whose texts it resembles. */
    bool (*outranks)(const struct Format *rival, const InputText *input);

    bool takes_scenario;
    const char *advice; /* what to do in place of --from NAME */
} Format;

/* Each is defined beside its reader. Marks are tried in this order. Of formats that fit equally
 * well, the first is the likeliest. */
#define EACH_FORMAT(ROW)                                                                           \
    ROW(drawn_format)                                                                              \
    ROW(map_format)                                                                                \
    ROW(scenario_format)                                                                           \
    ROW(graph6_format)                                                                             \
    ROW(gml_format)                                                                                \
    ROW(dot_format)                                                                                \
    ROW(node_link_format)                                                                          \
    ROW(json_format)                                                                               \
    ROW(graphml_format)                                                                            \
    ROW(dimacs_format)                                                                             \
    ROW(tatham_format)                                                                             \
    ROW(xml_format)                                                                                \
    ROW(pddl_format)                                                                               \
    ROW(mapf_yaml_format)                                                                          \
    ROW(pajek_format)                                                                              \
    ROW(tgf_format)                                                                                \
    ROW(gdf_format)                                                                                \
    ROW(ucinet_format)                                                                             \
    ROW(bipartite_konect_format)                                                                   \
    ROW(start_goal_format)                                                                         \
    ROW(bare_map_format)                                                                           \
    ROW(numbered_format)                                                                           \
    ROW(board_list_format)                                                                         \
    ROW(snail_format)                                                                              \
    ROW(headed_format)                                                                             \
    ROW(walls_format)                                                                              \
    ROW(matrix_format)                                                                             \
    ROW(metis_format)                                                                              \
    ROW(counted_edges_format)                                                                      \
    ROW(edges_format)                                                                              \
    ROW(adjacency_format)                                                                          \
    ROW(board_format)

#define DECLARE_FORMAT(format) extern const Format format;
EACH_FORMAT(DECLARE_FORMAT)

/* NULL if no format that can be read has this name. */
const Format *formats_find(const char *name);

/* The names of those that can, and NULL after the last. */
const char *formats_name(int index);

/* The one that fits best. NULL on an error, which names the likely meanings and what to type. */
const Format *formats_choose(InputText *input, Error *error);

bool formats_read(const Format *format, InputText *input, Puzzle *puzzle, Error *error);

#endif
