#include "cli/booklet.h"

#include "cli/output.h"
#include "cli/progress.h"
#include "cli/search_limit.h"
#include "cli/source.h"
#include "format/levels/pack.h"
#include "format/paper/lesson_paper.h"
#include "format/write/booklet.h"
#include "store/lessons.h"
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

static void warn_of_spelling(int characters)
{
    if (characters > 0) {
        output_complain("warning: pdflatex lacks some of these characters, so they are written as "
                        "codes such as [U+4E2D]; --to booklet keeps them");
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
    warn_of_spelling(write_booklet(&booklet, format, out));
    for (int i = 0; i < booklet.count; i++) {
        booklet_entry_free(&entries[i]);
    }
    free(entries);
    return true;
}

static bool export_pack(const Arguments *arguments, Limits limits, DocumentFormat format, Text *out,
                        Error *error)
{
    Pack *pack = source_load_pack(arguments, arguments->operands[0], error);
    if (!pack) {
        return false;
    }

    Booklet booklet = {pack->title, pack->author, pack->description, .count = pack->count};
    bool is_written = write_levels(booklet, pack->levels, limits, format, out, error);
    pack_free(pack);
    return is_written;
}

static bool export_lesson(const Arguments *arguments, const char *path, DocumentFormat format,
                          Text *out, Error *error)
{
    if (!source_refuse_options(arguments, arguments->operands[0], "a lesson", error)) {
        return false;
    }
    Text warnings = {0};
    Lesson *lesson = lessons_load(path, &warnings, error);
    output_warn(&warnings);
    text_free(&warnings);
    if (!lesson) {
        return false;
    }
    warn_of_spelling(write_lesson_paper(lesson, format, out));
    lesson_free(lesson);
    return true;
}

/* Keeps the error about the puzzle, unless a lesson has the name and no broken puzzle does. */
static bool export_listed_lesson(const Arguments *arguments, DocumentFormat format, Text *out,
                                 Error *error)
{
    const char *name = arguments->operands[0];
    Levels lessons = levels_list_lessons();
    int index = source_is_file_or_level(name) ? NONE : lessons_find(&lessons, name, &(Error){0});
    bool is_written =
        index != NONE && export_lesson(arguments, lessons.items[index].path, format, out, error);
    levels_free(&lessons);
    return is_written;
}

bool booklet_export(const Arguments *arguments, DocumentFormat format, Text *out, Error *error)
{
    const char *name = arguments->operands[0];
    Limits limits = {DEFAULT_SECONDS, search_limit_read(arguments, &search_limit_option, 0)};
    if (!arguments_seconds(arguments, &booklet_time_limit_option, &limits.seconds, error)) {
        return false;
    }

    char *lesson_text = lessons_read_if_lesson(name);
    if (lesson_text) {
        free(lesson_text);
        return export_lesson(arguments, name, format, out, error);
    }

    Source source;
    if (!source_load(arguments, name, &source, error)) {
        return pack_exists(name) ? export_pack(arguments, limits, format, out, error)
                                 : export_listed_lesson(arguments, format, out, error);
    }
    char untitled[] = "Puzzle";
    PackLevel level = {.name = source.puzzle->title[0] ? source.puzzle->title : untitled,
                       .puzzle = source.puzzle};
    bool is_written = write_levels((Booklet){.count = 1}, &level, limits, format, out, error);
    puzzle_free(source.puzzle);
    return is_written;
}
