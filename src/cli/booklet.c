#include "cli/booklet.h"

#include "cli/material.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/search_limit.h"
#include "format/paper/lesson_paper.h"
#include "format/write/booklet.h"
#include "store/table_cache.h"

#define DEFAULT_SECONDS 10.0

const Option booklet_time_limit_option = {
    .name = "--time-limit",
    .kind = OPTION_TEXT,
    .value = "SECONDS",
    .help = "Search this long for each solution in a booklet, not 10 seconds."};

/* For each level. */
typedef struct {
    double seconds;
    long long boards; /* as in Effort */
} Limits;

static void warn_of(const BookletEntry *entry)
{
    const RuledSolution *solution = &entry->solution;
    if (entry->has_bad_solution) {
        output_complain("warning: %s: the stored solution does not reach the goal, so it is left "
                        "out; \"pebbles validate\" says why",
                        entry->name);
    }
    if (solution->outcome != SOLVE_DONE && solution->outcome != SOLVE_UNREACHABLE) {
        output_complain("warning: %s: the search stopped early, so %s; store a solution in the "
                        "level%s",
                        entry->name,
                        solution->has_plan ? "the solution may not be the shortest"
                                           : "the booklet has no solution",
                        solution->outcome == SOLVE_STOPPED           ? ", or raise --time-limit"
                        : solution->outcome == SOLVE_TOO_MANY_BOARDS ? ", or raise --search-limit"
                                                                     : "");
    }
}

/* Gives the booklet an entry for each level. */
static bool write_levels(Booklet booklet, const PackLevel *levels, Limits limits,
                         DocumentFormat format, Text *out, Error *error)
{
    for (int i = 0; i < booklet.count; i++) {
        if (levels[i].puzzle->graph.vertex_count > BOOKLET_MOST_VERTICES) {
            return error_set(
                error, "%.80s: a board in a booklet holds up to %d vertices, and this has %d",
                levels[i].name, BOOKLET_MOST_VERTICES, levels[i].puzzle->graph.vertex_count);
        }
    }

    ProgressLine progress = {0};
    Optimiser *optimiser = optimiser_new(
        (OptimalOptions){.store = &table_cache, .report = progress_show, .context = &progress});
    BookletEntry *entries = NEW_ARRAY(BookletEntry, booklet.count);
    for (int i = 0; i < booklet.count; i++) {
        puzzle_lay_out(levels[i].puzzle);
        progress.started = clock_seconds();
        entries[i] = booklet_entry_new(levels[i].puzzle, levels[i].name, optimiser,
                                       &(Effort){.deadline = progress.started + limits.seconds,
                                                 .search_limit = limits.boards});
        progress_erase(&progress);
        warn_of(&entries[i]);
    }
    optimiser_free(optimiser);

    booklet.entries = entries;
    output_warn_of_spelling(write_booklet(&booklet, format, out), "booklet");
    for (int i = 0; i < booklet.count; i++) {
        booklet_entry_free(&entries[i]);
    }
    free(entries);
    return true;
}

static bool write_material(const Material *material, Limits limits, DocumentFormat format,
                           Text *out, Error *error)
{
    const Pack *pack = material->pack;
    if (pack) {
        Booklet booklet = {pack->title, pack->author, pack->description, .count = pack->count};
        return write_levels(booklet, pack->levels, limits, format, out, error);
    }
    if (material->lesson) {
        output_warn_of_spelling(write_lesson_paper(material->lesson, format, out), "booklet");
        return true;
    }
    char untitled[] = "Puzzle";
    Puzzle *puzzle = material->source.puzzle;
    PackLevel level = {.name = puzzle->title[0] ? puzzle->title : untitled, .puzzle = puzzle};
    return write_levels((Booklet){.count = 1}, &level, limits, format, out, error);
}

bool booklet_export(const Arguments *arguments, DocumentFormat format, Text *out, Error *error)
{
    Limits limits = {DEFAULT_SECONDS, search_limit_read(arguments, &search_limit_option, 0)};
    Material material;
    if (!arguments_seconds(arguments, &booklet_time_limit_option, &limits.seconds, error) ||
        !material_load(arguments, &material, error)) {
        return false;
    }
    bool is_written = write_material(&material, limits, format, out, error);
    material_free(&material);
    return is_written;
}
