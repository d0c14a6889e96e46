/* Tells the forms of a drawing apart, and compares two drawings. */
#include "format/read/text/internal.h"

#include "base/unicode.h"

/* A tray has dashes only between its rows and bars only within them. Line art is the reverse. */
static bool is_art(const Drawing *drawing)
{
    const Tokens *tokens = &drawing->tokens;
    for (int first = 0, end = 0; first < tokens->count; first = end) {
        bool has_name = false;
        bool has_dash = false;
        for (; end < tokens->count && tokens->items[end].line == tokens->items[first].line; end++) {
            const Token *token = &tokens->items[end];
            if (token->mark > '~' || token_is_mark(token, "<>^v\\") ||
                (token->mark == '/' && !drawing->section->is_inline)) {
                return true;
            }
            has_name |= !token->mark;
            has_dash |= token->mark == '-';
        }
        if (has_name == has_dash) {
            return true;
        }
    }
    return false;
}

static bool is_list(const Tokens *tokens)
{
    for (int i = 0; i < tokens->count; i++) {
        if (tokens->items[i].mark && tokens->items[i].mark != ',') {
            return false;
        }
    }
    return true;
}

static void read_list(Drawing *drawing)
{
    for (int i = 0; i < drawing->tokens.count; i++) {
        if (!drawing->tokens.items[i].mark) {
            drawing->cells[drawing->cell_count++].token = &drawing->tokens.items[i];
        }
    }
}

static bool ends_row(const Tokens *tokens, int index)
{
    const Token *token = &tokens->items[index];
    return index + 1 == tokens->count || token[1].line != token->line || token[1].mark == '/';
}

/* Cuts rows such as "AB." into their cells, if there are several and all are equally long. */
static void unpack_rows(Tokens *tokens)
{
    bool is_packed = tokens->count > 1 && tokens->items[0].width > 1;
    for (int i = 0; is_packed && i < tokens->count; i++) {
        const Token *token = &tokens->items[i];
        is_packed = token->mark == '/' ||
                    (!token->mark && token->width == tokens->items[0].width &&
                     ends_row(tokens, i) && unicode_is_ascii(token->name) && !token->is_quoted);
    }
    if (!is_packed) {
        return;
    }

    Tokens cells = {0};
    for (int i = 0; i < tokens->count; i++) {
        Token cell = tokens->items[i];
        for (const char *at = tokens->items[i].name; *at; at++, cell.column++) {
            cell.name = text_new("%c", *at);
            cell.width = 1;
            tokens_add(&cells, cell);
        }
    }
    tokens_free(tokens);
    *tokens = cells;
}

static int compare_lines(const void *first, const void *second)
{
    const DrawnLine *a = first;
    const DrawnLine *b = second;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

static bool sort_lines(Drawing *drawing, Error *error)
{
    qsort(drawing->lines, (size_t)drawing->line_count, sizeof(DrawnLine), compare_lines);
    for (int i = 1; i < drawing->line_count; i++) {
        if (compare_lines(&drawing->lines[i - 1], &drawing->lines[i]) == 0) {
            return token_refuse(drawing->lines[i].token, error,
                                "another line is drawn between the same two places");
        }
    }
    return true;
}

bool drawing_read(const Section *section, bool may_be_list, Drawing *drawing, Error *error)
{
    Tokens *tokens = &drawing->tokens;
    drawing->section = section;
    if (!tokens_read(section, tokens, error)) {
        return false;
    }

    bool is_flat = (section->is_inline || tokens->count == 0) && is_list(tokens);
    if (is_flat && !may_be_list) {
        return error_set(error, "line %d: draw the board below \"%s:\", or put / between its rows",
                         section->line, sections_key_name(section->key));
    }
    drawing->form = is_flat ? FORM_LIST : is_art(drawing) ? FORM_ART : FORM_TRAY;
    if (drawing->form == FORM_TRAY) {
        unpack_rows(tokens);
    }

    drawing->cells = NEW_ARRAY(DrawnCell, tokens->count);
    drawing->lines = NEW_ARRAY(DrawnLine, tokens->count);
    if (is_flat) {
        read_list(drawing);
        return true;
    }
    return (drawing->form == FORM_ART ? art_read(drawing, error) : tray_read(drawing, error)) &&
           sort_lines(drawing, error);
}

const DrawnLine *drawing_find_line(const Drawing *drawing, int from, int to)
{
    DrawnLine wanted = {.from = min_int(from, to), .to = max_int(from, to)};
    return bsearch(&wanted, drawing->lines, (size_t)drawing->line_count, sizeof wanted,
                   compare_lines);
}

static bool check_lines_within(const Drawing *drawing, const Drawing *other, Error *error)
{
    const char *name = sections_key_name(other->section->key);
    for (int i = 0; i < drawing->line_count; i++) {
        const DrawnLine *line = &drawing->lines[i];
        const DrawnLine *twin = drawing_find_line(other, line->from, line->to);
        if (!twin || twin->arrow != line->arrow) {
            return token_refuse(line->token, error,
                                "this %s %s under \"%s:\"; every drawing must show the same board",
                                drawing->form == FORM_ART ? "line" : "wall",
                                twin ? "has another direction" : "is missing", name);
        }
    }
    return true;
}

/* Labels differ in width, so the places of line art may shift along their rows. */
bool drawing_check_shape(const Drawing *drawing, const Drawing *start, Error *error)
{
    static const char *const FORMS[] = {"a list", "a tray", "line art"};
    int line = drawing->section->line;
    if (drawing->form != start->form) {
        return error_set(error, "line %d: this is %s, but the start is %s", line,
                         FORMS[drawing->form], FORMS[start->form]);
    }

    for (int i = 0; i < drawing->cell_count; i++) {
        const DrawnCell *cell = &drawing->cells[i];
        if (i == start->cell_count || cell->row != start->cells[i].row ||
            (drawing->form == FORM_TRAY && cell->point.x != start->cells[i].point.x)) {
            return token_refuse(cell->token, error,
                                "the shape differs from the start's here; every drawing must "
                                "show the same board");
        }
    }
    if (drawing->cell_count != start->cell_count) {
        return error_set(error, "line %d: this drawing has %d place%s, but the start has %d", line,
                         drawing->cell_count, plural(drawing->cell_count), start->cell_count);
    }
    return check_lines_within(drawing, start, error) && check_lines_within(start, drawing, error);
}

void drawing_free(Drawing *drawing)
{
    tokens_free(&drawing->tokens);
    free(drawing->cells);
    free(drawing->lines);
}
