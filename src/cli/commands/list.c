#include "base/alloc.h"
#include "cli/output.h"
#include "cli/page.h"
#include "cli/source.h"
#include "format/read/lesson.h"
#include "format/read/load.h"
#include "graph/family/family.h"
#include "store/catalogue.h"
#include "store/lessons.h"
#include "store/themes.h"

enum {
    COLUMN = 20
};

static void print_chapter_title(const Page *page, Catalogue *catalogue, int index)
{
    const Level *first = &catalogue->levels.items[index];
    char *title = levels_chapter_title(first);
    Text text = {0};
    text_add(&text, title);
    if (first->pack && !first->trouble) {
        CatalogueTotal total = catalogue_chapter_total(catalogue, index);
        text_format(&text, "%s%s (%d of %d solved; pebbles ", first->author ? ", by " : "",
                    first->author ? first->author : "", total.solved, total.levels);
        source_add_pack_word(&text, first->chapter);
        text_add(&text, ")");
    }
    page_paragraph(page, ROLE_KEY, text_string(&text));
    text_free(&text);
    free(title);
}

/* False if a shipped level cannot be read. A bad file of the user's own is only complained of. */
static bool print_level(const Page *page, Catalogue *catalogue, int index)
{
    const Level *level = &catalogue->levels.items[index];
    const CatalogueItem *item = catalogue_item(catalogue, index);
    if (!item->puzzle) {
        output_complain("%s", item->problem);
        return level->is_own;
    }

    char *text = text_new("%s %s", catalogue_stars(item->stars), item->puzzle->title);
    char *name = command_find(level->name) ? levels_full_name(&catalogue->levels, index)
                                           : load_level_name(&catalogue->levels, index);
    page_entry(page, COLUMN, name, text);
    free(name);
    free(text);
    return true;
}

static bool print_levels(const Page *page)
{
    Catalogue catalogue = catalogue_open();
    CatalogueTotal total = catalogue_total(&catalogue);
    bool all_read = true;

    char *heading = text_new("Levels (%d of %d solved, %d of %d stars)", total.solved, total.levels,
                             total.stars, MOST_STARS * total.levels);
    page_paragraph(page, ROLE_HEADING, heading);
    free(heading);
    for (int i = 0; i < catalogue.levels.count; i++) {
        if (catalogue_starts_chapter(&catalogue, i)) {
            print_chapter_title(page, &catalogue, i);
        }
        all_read = print_level(page, &catalogue, i) && all_read;
    }
    if (catalogue.levels.count == 0) {
        page_paragraph(page, ROLE_QUIET, "None found. PEBBLES_DATA can name their folder.");
    }
    catalogue_free(&catalogue);
    appearance_print_notices();
    return all_read;
}

static void print_daily(const Page *page)
{
    page_heading(page, "Daily puzzle");
    page_entry(page, COLUMN, "daily", "Today's puzzle, the same for everyone");
    page_entry(page, COLUMN, "daily:YYYY-MM-DD", "The puzzle of another day");
}

/* False if a shipped lesson cannot be read. */
static bool print_lessons(const Page *page)
{
    Levels lessons = levels_list_lessons();
    bool *is_finished = lessons_finished(&lessons);
    bool all_read = true;

    if (lessons.count > 0) {
        page_heading(page, "Lessons");
    }
    for (int i = 0; i < lessons.count; i++) {
        Error error;
        Lesson *lesson = read_lesson_file(lessons.items[i].path, NULL, &error);
        if (!lesson) {
            output_complain("%s", error.message);
            all_read = all_read && lessons.items[i].is_own;
            continue;
        }
        char *text =
            text_new("%d. %s%s", i + 1, lesson->title, is_finished[i] ? " (finished)" : "");
        char *name = levels_unique_name(&lessons, i);
        page_entry(page, COLUMN, name, text);
        free(name);
        free(text);
        lesson_free(lesson);
    }
    free(is_finished);
    levels_free(&lessons);
    appearance_print_notices();
    return all_read;
}

static void print_families(const Page *page)
{
    page_heading(page, "Families");
    for (int i = 0; i < family_count(); i++) {
        const FamilyInfo *family = family_info(i);
        page_entry(page, COLUMN, family->syntax, family->summary);
    }
}

static void print_themes(const Page *page)
{
    Names themes = themes_list();

    page_heading(page, "Themes");
    for (int i = 0; i < names_count(&themes); i++) {
        page_entry(page, COLUMN, names_get(&themes, i), "");
    }
    names_free(&themes);
}

static Status run_list(const Arguments *arguments)
{
    Page page;
    if (!page_open(arguments, &page)) {
        return STATUS_TROUBLE;
    }

    bool all_read = print_levels(&page);
    print_daily(&page);
    all_read = print_lessons(&page) && all_read;
    print_families(&page);
    print_themes(&page);
    return all_read ? STATUS_YES : STATUS_TROUBLE;
}

const Command list_command = {
    .name = "list",
    .operands = "",
    .summary = "List the levels, lessons, families and themes.",
    .description =
        "Lists the levels, by chapter or pack and with your stars, the lessons, the daily puzzle "
        "and the "
        "families of graphs, each of which can stand as a PUZZLE, and the themes for --theme.",
    .examples = "pebbles list",
    .options = (const Option *const[]){PAGE_OPTIONS, NULL},
    .run = run_list,
};
