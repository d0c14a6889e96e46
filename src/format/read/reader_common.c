#include "format/read/reader_common.h"

#include "base/nearest.h"
#include "base/unicode.h"
#include "graph/family/family.h"

static void use_graph(Puzzle *puzzle, Graph graph)
{
    puzzle->graph = graph;
    puzzle->start = NEW_ARRAY(int, graph.vertex_count);
    puzzle->goal = NEW_ARRAY(int, graph.vertex_count);
}

bool reader_use_family(Puzzle *puzzle, const char *spec, Error *error)
{
    if (family_is_random(spec)) {
        return error_set(
            error, "%.80s is another graph each time; \"pebbles generate\" writes one out", spec);
    }
    return reader_draw_family(puzzle, spec, 0, error);
}

bool reader_draw_family(Puzzle *puzzle, const char *spec, uint64_t seed, Error *error)
{
    FamilyGraph built;
    if (!family_build_seeded(spec, seed, &built, error)) {
        return false;
    }

    if (family_is_random(spec)) {
        reader_set_title(puzzle, built.spec);
        free(built.spec);
    } else {
        puzzle->family = built.spec;
        puzzle->rules.turns = family_turns(built.spec);
        puzzle->rules.has_no_slides = puzzle->rules.turns.count > 0;
    }
    puzzle->shape = built.shape;
    use_graph(puzzle, built.graph);
    return true;
}

void reader_use_edges(Puzzle *puzzle, int vertex_count, const EdgeList *edges)
{
    use_graph(puzzle, graph_build(vertex_count, edges));
}

void reader_add_passage(Puzzle *puzzle, PassageList *list, Passage passage)
{
    edges_add(&list->all, passage.from, passage.to);
    if (passage_is_plain(passage)) {
        edges_add(&list->plain, passage.from, passage.to);
    } else {
        gates_add(&puzzle->rules.gates, passage);
    }
}

void reader_free_passages(PassageList *list)
{
    edges_free(&list->all);
    edges_free(&list->plain);
}

void reader_set_title(Puzzle *puzzle, const char *title)
{
    free(puzzle->title);
    puzzle->title = alloc_string(title);
    unicode_make_safe(puzzle->title);
}

/* For each label, how many more pebbles bear it in the start than in the goal. */
static int *count_excess(const Puzzle *puzzle)
{
    int *excess = NEW_ARRAY(int, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        excess[puzzle->start[vertex]]++;
        excess[puzzle->goal[vertex]]--;
    }
    return excess;
}

static bool is_balanced(const Puzzle *puzzle)
{
    int *excess = count_excess(puzzle);
    bool balanced = true;
    for (int label = 0; label < names_count(&puzzle->labels); label++) {
        balanced &= excess[label] == 0;
    }
    free(excess);
    return balanced;
}

static void merge_labels(Puzzle *puzzle)
{
    Names merged = {0};
    names_add(&merged, "");
    int *boards[] = {puzzle->goal, puzzle->start};
    for (int i = 0; i < COUNT_OF(boards); i++) {
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            boards[i][vertex] = names_add(&merged, puzzle_label(puzzle, boards[i][vertex]));
        }
    }
    names_free(&puzzle->labels);
    puzzle->labels = merged;
}

static void warn_of_twin(const Names *names, const char *noun, const Warnings *warnings)
{
    const char *twin = names_find_twin(names);
    if (twin) {
        json_warn(warnings,
                  "two different %s are both called \"%.80s\", in two Unicode spellings (NFC and "
                  "NFD); rename one, or spell them alike if they are the same",
                  noun, twin);
    }
}

void reader_settle_spellings(Puzzle *puzzle, const Warnings *warnings)
{
    if (names_find_twin(&puzzle->labels) && !is_balanced(puzzle)) {
        merge_labels(puzzle);
    }
    warn_of_twin(&puzzle->labels, "pebbles", warnings);
    warn_of_twin(&puzzle->vertex_ids, "vertices", warnings);
}

static int count_label(const Puzzle *puzzle, const int *board, int label)
{
    int count = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        count += board[vertex] == label;
    }
    return count;
}

static void describe_mismatch(const Puzzle *puzzle, int label, Text *text)
{
    int in_start = count_label(puzzle, puzzle->start, label);
    int in_goal = count_label(puzzle, puzzle->goal, label);

    text_format(text, "%s\"%.80s\" is ", text->length ? "; " : "", puzzle_label(puzzle, label));
    if (in_start == 0 || in_goal == 0) {
        text_format(text, "in the %s but not in the %s", in_start ? "start" : "goal",
                    in_start ? "goal" : "start");
    } else {
        text_format(text, "in the start %d time%s but in the goal %d time%s", in_start,
                    plural(in_start), in_goal, plural(in_goal));
    }
}

/* A slip of the finger leaves one label over and one short, so the error names one of each. */
bool reader_check_labels(const Puzzle *puzzle, Error *error)
{
    int *excess = count_excess(puzzle);
    Text faults = {0};
    for (int sign = 1; sign >= -1; sign -= 2) {
        for (int label = HOLE + 1; label < names_count(&puzzle->labels); label++) {
            if (sign * excess[label] > 0) {
                describe_mismatch(puzzle, label, &faults);
                break;
            }
        }
    }

    bool same =
        faults.length == 0 ||
        error_set(error, "the start and the goal must hold the same pebbles: %s", faults.chars);
    text_free(&faults);
    free(excess);
    return same;
}

char *reader_suggest(const Names *names, const char *typed)
{
    Nearest nearest = {.typed = typed};
    for (int i = 0; i < names_count(names); i++) {
        nearest_offer(&nearest, names_get(names, i));
    }

    Text hint = {0};
    nearest_suggest(&nearest, &hint);
    return text_take(&hint);
}
