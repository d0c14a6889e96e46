#include "format/homework/class_list.h"
#include "base/collate.h"

#include "base/unicode.h"
#include "format/homework/tree.h"
#include "format/input.h"
#include "format/read/table.h"

#include <ctype.h>
#include <string.h>

enum {
    MOST_TITLE_ROWS = 10,
    MOST_STUDENTS = 2000,
    MOST_CELL_BYTES = 300
};

typedef enum {
    COLUMN_OTHER,
    COLUMN_NAME,
    COLUMN_FIRST,
    COLUMN_LAST,
    COLUMN_ID,
    COLUMN_GROUP,
    COLUMN_KINDS
} ColumnKind;

/* As is_among spells them. */
static const char *const HEADINGS[COLUMN_KINDS] = {
    [COLUMN_OTHER] = "",
    [COLUMN_NAME] =
        " name names fullname student students studentname studentsname pupil pupilname "
        "displayname participant learner ",
    [COLUMN_FIRST] = " firstname first givenname givennames forename studentfirstname vorname "
                     "prenom nombre voornaam nome ",
    [COLUMN_LAST] = " lastname last surname familyname studentlastname nachname nom nomdefamille "
                    "apellido apellidos achternaam cognome ",
    [COLUMN_ID] = " id idnumber identifier studentid studentnumber studentno userid sid sisid "
                  "sisuserid sisloginid loginid integrationid orgdefinedid login username netid "
                  "email emailaddress studentemail mail matrikelnummer emailadresse courriel ",
    [COLUMN_GROUP] = " section sections group groups class "};

/* Rows that Canvas and Google Classroom put among the students. */
static const char LABELS[] = " pointspossible points date classaverage average total ";
static const char TEST_STUDENTS[] = " studenttest teststudent ";

/* Whether the list has the text, without its accents, capitals and punctuation. */
static bool is_among(const char *list, const char *text)
{
    char *plain = unicode_decompose(text);
    Text folded = {0};
    text_add_char(&folded, ' ');
    for (const char *at = plain; *at;) {
        uint32_t character = unicode_next(&at);
        bool is_accent = character >= 0x300 && character < 0x370;
        if (character < 0x80 ? isalnum((int)character) : character >= 0xC0 && !is_accent) {
            unicode_add(&folded, character < 0x80 ? (uint32_t)tolower((int)character) : character);
        }
    }
    text_add_char(&folded, ' ');
    bool is_there = strstr(list, folded.chars) != NULL;
    text_free(&folded);
    free(plain);
    return is_there;
}

static ColumnKind kind_of(const char *heading)
{
    for (int kind = COLUMN_NAME; kind < COLUMN_KINDS; kind++) {
        if (is_among(HEADINGS[kind], heading)) {
            return (ColumnKind)kind;
        }
    }
    return COLUMN_OTHER;
}

typedef struct {
    Table table;
    int header; /* its row, or NONE for a bare list of names */
    int known;  /* how many of its headings are */
} List;

/* Of the first rows, the one with most known headings. */
static void find_header(List *list)
{
    const Table *table = &list->table;
    for (int index = 0; index < min_int(table->row_count, MOST_TITLE_ROWS); index++) {
        int known = 0;
        bool says_who = false;
        for (int column = 0; column < table->rows[index].count; column++) {
            ColumnKind kind = kind_of(table_cell(table, &table->rows[index], column));
            known += kind != COLUMN_OTHER;
            says_who |= kind != COLUMN_OTHER && kind != COLUMN_GROUP;
        }
        if (says_who && known > list->known) {
            list->header = index;
            list->known = known;
        }
    }
}

/* Within a quoted cell, a line break or a tab becomes a space. The breaks follow the row instead,
 * so that later rows keep their numbers. In a new string. */
static char *join_cells(const char *text)
{
    Text joined = {0};
    int breaks = 0;
    text_add(&joined, "");
    for (const char *at = text; *at; at++) {
        bool opens = *at == '"' && (at == text || strchr(",;\t\n", at[-1]));
        const char *end = opens ? strchr(at + 1, '"') : NULL;
        while (end && end[1] == '"') {
            end = strchr(end + 2, '"');
        }
        for (; end && strchr(",;\t\n", end[1]) && at < end; at++) {
            breaks += *at == '\n';
            text_add_char(&joined, (char)(strchr("\t\n", *at) ? ' ' : *at));
        }
        text_add_char(&joined, *at);
        for (; *at == '\n' && breaks > 0; breaks--) {
            text_add_char(&joined, '\n');
        }
    }
    return text_take(&joined);
}

/* The delimiter is the one that gives most headings. The tab is first, so that in a list of one
 * column a name keeps its comma. */
static bool split(const char *text, List *best, Error *error)
{
    bool is_sound = false;
    for (const char *mark = "\t,;"; *mark; mark++) {
        List list = {.header = NONE};
        Error cause;
        bool is_split = table_split(text, (TableStyle){*mark, false, 1}, &list.table, &cause);
        list.table.row_count -= !is_split;
        find_header(&list);
        if (*mark == '\t' || list.known > best->known) {
            table_free(&best->table);
            *best = list;
            is_sound = is_split || error_set(error, "%s", cause.message);
        } else {
            table_free(&list.table);
        }
    }
    bool has_columns = strpbrk(text, ";\t@") || strstr(text, "\",") || strstr(text, ",,");
    for (const char *comma = strchr(text, ','); comma; comma = strchr(comma + 1, ',')) {
        has_columns |= comma[1] != ' ' || is_digit(comma[2]);
    }
    if (best->header == NONE && has_columns) {
        return error_set(error, "no row has the headings; add a first row such as "
                                "\"Name,ID\" or \"First name,Last name,Email\"");
    }
    return is_sound;
}

static bool is_filled(const char *cell)
{
    return *cell && strcmp(cell, "-") != 0;
}

/* The first filled cell of that kind, or "". */
static const char *cell_of(const cJSON *cells, ColumnKind kind)
{
    for (const cJSON *cell = cells->child; cell; cell = cell->next) {
        if (kind_of(cell->string) == kind && is_filled(cell->valuestring)) {
            return cell->valuestring;
        }
    }
    return "";
}

static bool read_cells(const List *list, const Row *row, cJSON *cells, Error *error)
{
    const Table *table = &list->table;
    const Row *header = list->header == NONE ? NULL : &table->rows[list->header];
    int count = header ? header->count : 1;
    for (int column = 0; column < max_int(count, row->count); column++) {
        const char *heading = header ? table_cell(table, header, column) : "Name";
        const char *text = table_cell(table, row, column);
        if (column >= count && *text) {
            return error_set(error, "this row has more cells than there are headings; put quotes "
                                    "round a name that has a comma");
        }
        if (kind_of(heading) == COLUMN_OTHER || json_get(cells, heading)) {
            continue;
        }
        if (strlen(text) > MOST_CELL_BYTES) {
            return error_set(error, "\"%.40s...\" is too long for a name or an id", text);
        }
        char *safe = unicode_compose(text);
        unicode_make_safe(safe);
        tree_put_text(cells, heading, "%s", safe);
        free(safe);
    }
    return true;
}

/* In a new string, which is empty if the row is no student's. */
static char *name_of(const cJSON *cells)
{
    const char *first = cell_of(cells, COLUMN_FIRST);
    const char *last = cell_of(cells, COLUMN_LAST);
    const char *whole = cell_of(cells, COLUMN_NAME);
    const char *id = cell_of(cells, COLUMN_ID);

    /* Beside a column of first names and none of last names, "Name" is the last name. */
    last = *last || !*first || strstr(whole, first) ? last : whole;
    char *name = *whole && !(*first && *last) ? alloc_string(whole)
                 : *first || *last ? text_new("%s%s%s", first, *first && *last ? " " : "", last)
                                   : alloc_string(id);
    if (strncmp(name, "```", 3) == 0 ||
        (is_among(LABELS, name) && (!*id || is_among(LABELS, id)))) {
        name[0] = '\0';
    }
    return name;
}

/* 1 if the ids agree, -1 if they differ, and 0 if no column can tell. */
static int compare_ids(const cJSON *student, const cJSON *other)
{
    const cJSON *cell;
    cJSON_ArrayForEach (cell, json_get(student, "cells")) {
        const char *theirs = tree_text(json_get(other, "cells"), cell->string);
        if (is_filled(cell->valuestring) && is_filled(theirs) &&
            kind_of(cell->string) == COLUMN_ID) {
            /* A spreadsheet may have dropped the leading zeros since. */
            const char *ours = cell->valuestring + strspn(cell->valuestring, "0");
            return strcmp(ours, theirs + strspn(theirs, "0")) == 0 ? 1 : -1;
        }
    }
    return 0;
}

bool class_list_is_same(const cJSON *student, const cJSON *other)
{
    int ids = compare_ids(student, other);
    return ids != 0 ? ids > 0 : strcmp(tree_text(student, "name"), tree_text(other, "name")) == 0;
}

/* Takes the student. */
static bool add_student(cJSON *students, cJSON *student, const Warnings *warnings, Error *error)
{
    const char *name = tree_text(student, "name");
    bool is_wanted = *name && !is_among(TEST_STUDENTS, name);
    bool is_sound = true;
    if (*name && !is_wanted) {
        json_warn(warnings, "\"%s\" is left out, as Canvas's test student", name);
    }
    for (const cJSON *other = students->child; other && is_wanted; other = other->next) {
        int ids = compare_ids(student, other);
        bool is_namesake = strcmp(name, tree_text(other, "name")) == 0;
        is_wanted = ids <= 0;
        if (ids > 0 && !is_namesake) {
            is_sound = error_set(error, "%s has the same id as %s", name, tree_text(other, "name"));
        } else if (is_namesake) {
            json_warn(warnings,
                      ids > 0 ? "%s is listed twice with one id, and gets one version"
                              : "two students are called %s; versions.csv tells theirs apart",
                      name);
        }
    }
    if (is_wanted) {
        tree_put(students, NULL, student);
    } else {
        cJSON_Delete(student);
    }
    return is_sound;
}

static bool read_students(const List *list, cJSON *students, const Warnings *warnings, Error *error)
{
    const Table *table = &list->table;
    if (table->row_count > MOST_STUDENTS + MOST_TITLE_ROWS) {
        return error_set(error, "a list holds up to %d students", MOST_STUDENTS);
    }
    for (int index = list->header + 1; index < table->row_count; index++) {
        cJSON *student = tree_checked(cJSON_CreateObject());
        cJSON *cells = tree_put(student, "cells", cJSON_CreateObject());
        bool is_read = read_cells(list, &table->rows[index], cells, error);
        char *name = is_read ? name_of(cells) : NULL;
        tree_put_text(student, "name", "%s", name ? name : "");
        free(name);
        if (!add_student(students, student, warnings, error) || !is_read) {
            return error_locate(error, "line %d", table->rows[index].line);
        }
    }
    if (list->header == NONE && students->child) {
        json_warn(warnings, "there is no heading such as \"Name\", so \"%s\" counts as a student",
                  tree_text(students->child, "name"));
    }
    return students->child || error_set(error, "it lists no students");
}

cJSON *class_list_read(const char *path, Text *warnings, Error *error)
{
    char *file = input_read_warily(path, warnings, error);
    if (!file) {
        return NULL;
    }
    char *text = join_cells(file);
    free(file);
    List list = {0};
    cJSON *root = tree_checked(cJSON_CreateObject());
    cJSON *students = tree_put(root, "students", cJSON_CreateArray());
    if (split(text, &list, error) &&
        read_students(&list, students, &(Warnings){warnings, input_name(path)}, error)) {
        tree_put_text(root, "delimiter", list.table.delimiter == ';' ? ";" : ",");
    } else {
        error_locate(error, "%s", input_name(path));
        cJSON_Delete(root);
        root = NULL;
    }
    table_free(&list.table);
    free(text);
    return root;
}
