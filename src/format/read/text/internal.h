/* The stages of reading a drawn level: sections, tokens, drawings, and then JSON. */
#ifndef PEBBLES_FORMAT_READ_TEXT_INTERNAL_H
#define PEBBLES_FORMAT_READ_TEXT_INTERNAL_H

#include "format/read/text/text.h"

/* sections.c cuts the text at its keys. */

typedef enum {
    TEXT_START,
    TEXT_GOAL,
    TEXT_TITLE,
    TEXT_AUTHOR,
    TEXT_DESCRIPTION,
    TEXT_CLOSING,
    TEXT_HINT,
    TEXT_SOLUTION,
    TEXT_PAR,
    TEXT_VERSION, /* older formats pass over the keys above, and would misread those from here on */
    TEXT_METRIC,
    TEXT_UNREACHABLE,
    TEXT_HIDE_VERDICT,
    TEXT_HIDE_REASON,
    TEXT_PANELS,
    TEXT_COLOURS,
    TEXT_DRAFT,
    TEXT_SLIDES,
    TEXT_PARTIAL_GOAL,
    TEXT_TOOLS,
    TEXT_TURN,
    TEXT_GRAPH,
    TEXT_PLACES,
    TEXT_ORDER,
    TEXT_POSITIONS,
    TEXT_EDGES,
    TEXT_WALLS,
    TEXT_KEY_COUNT
} TextKey;

typedef struct {
    TextKey key;
    int line;
    bool is_inline; /* the value starts on the key's line */
    Text body; /* its lines, with spaces in place of the key, so that columns keep their number */
} Section;

/* `Sections sections = {0}` is empty. */
typedef struct {
    Section *items;
    int count;
    int capacity;
} Sections;

/* The text without what a message adds to it, in a new string. Lines and columns stay in place. */
char *sections_undress(const char *text);

/* The key that starts the line, or NONE. */
int sections_key_at(const char *line);
const char *sections_key_name(TextKey key);

/* Takes undressed text. With no key at all, it must be a start, a blank line and a goal. */
bool sections_read(const char *text, Sections *sections, Error *error);

/* The first with this key, or NULL. */
const Section *sections_find(const Sections *sections, TextKey key);
void sections_free(Sections *sections);

/* The value as one line, in a new string. */
char *section_prose(const Section *section);

/* 1 for yes, 0 for no, and NONE for anything else. */
int section_flag(const Section *section);

/* Whether a line such as "Draft: yes" is there, and says so. */
bool sections_say_yes(const Sections *sections, TextKey key);

/* tokens.c cuts a section into names and marks. */

typedef struct {
    uint32_t mark; /* 0 for a name. A character that looks like one of ASCII's strokes is that. */
    char *name;    /* or how the mark is spelled */
    bool is_quoted;
    int line;
    int column; /* from 1 */
    int width;
} Token;

/* In reading order. `Tokens tokens = {0}` is empty. */
typedef struct {
    Token *items;
    int count;
    int capacity;
} Tokens;

bool tokens_read(const Section *section, Tokens *tokens, Error *error);

/* Takes the token's name. */
void tokens_add(Tokens *tokens, Token token);

/* The index of the token that covers this spot, or NONE. O(log count). */
int tokens_find(const Tokens *tokens, int line, int column);
void tokens_free(Tokens *tokens);

/* Whether it is this word, with no quotes and in any letter case. */
bool token_is(const Token *token, const char *word);

/* Whether it is one of these ASCII marks. */
bool token_is_mark(const Token *token, const char *marks);

/* Sets an error at the token's line and column. */
bool token_refuse(const Token *token, Error *error, const char *format, ...) PRINTF_LIKE(3, 4);

/* drawing.c reads the start, the goal or the places. */

typedef enum {
    FORM_LIST, /* names in the order of the vertices */
    FORM_TRAY,
    FORM_ART
} DrawingForm;

typedef struct {
    const Token *token;
    int row; /* among those that have cells */
    Point point;
} DrawnCell;

/* An edge of line art, or a wall of a tray. It joins two cells, with from < to. */
typedef struct {
    int from;
    int to;
    int arrow;          /* 1 if it leads only to `to`, -1 if only to `from`, or else 0 */
    const Token *token; /* one of its strokes */
} DrawnLine;

/* `Drawing drawing = {0}` is empty. */
typedef struct {
    const Section *section;
    Tokens tokens;
    DrawingForm form;
    DrawnCell *cells; /* in reading order, without those marked "#" */
    int cell_count;
    DrawnLine *lines; /* in order of their cells */
    int line_count;
    int columns; /* of a tray that lacks no cell; or else 0 */
} Drawing;

/* Cells that follow the key on its line, with no strokes, are a list if `may_be_list`. */
bool drawing_read(const Section *section, bool may_be_list, Drawing *drawing, Error *error);

/* Requires the same cells and lines as the start has. */
bool drawing_check_shape(const Drawing *drawing, const Drawing *start, Error *error);

/* The line between two cells, or NULL. O(log count). */
const DrawnLine *drawing_find_line(const Drawing *drawing, int from, int to);
void drawing_free(Drawing *drawing);

/* In tray.c and art.c. Each fills the cells and the lines, for which there is room. */
bool tray_read(Drawing *drawing, Error *error);
bool art_read(Drawing *drawing, Error *error);

/* What the writers of the JSON share. */
typedef struct {
    Sections sections;
    Drawing start;
    Drawing goal;
    Drawing places;   /* empty if there are none */
    Names ids;        /* of the cells, if there are places */
    char *graph;      /* the value of "Graph:", or NULL */
    bool is_family;   /* that value names one */
    int *order;       /* the cell of each vertex */
    int ordered;      /* how many of those "Order:" has given */
    bool *is_ordered; /* by cell */
    bool *is_joined;  /* by cell: some edge ends there */
    bool *is_listed;  /* by line of the start: "Edges:" says more of it */
    Names coloured;   /* the labels that "Colours:" has given */
    bool has_tool[TOOL_COUNT];
    Text json;
} Translation;

/* Steps through the tokens of one section. */
typedef struct {
    Translation *translation;
    const Section *section;
    Tokens tokens;
    int next;
} Cursor;

/* In lists.c. The next token, or NULL at the end. */
const Token *cursor_peek(const Cursor *cursor);

/* Reads the name of a place. */
bool cursor_read_place(Cursor *cursor, int *cell, Error *error);

/* Calls `read_item` until each section with this key is used up. Commas may follow an item. */
typedef bool ItemReader(Cursor *cursor, Error *error);
bool lists_read(Translation *translation, TextKey key, ItemReader *read_item, Error *error);

/* Each adds its items to the JSON list or object that is open. */
ItemReader lists_read_edge, lists_read_wall, lists_read_tool, lists_read_turn, lists_read_colour;

/* Appends a comma, unless a list or an object has just been opened, and then the text. */
void translation_add_item(Translation *translation, const char *text);
void translation_add_id(Translation *translation, const char *before, int cell);
void translation_add_passage(Translation *translation, Passage passage);

/* In board.c: reads the drawings, and adds the graph, the start and the goal. */
bool board_translate(Translation *translation, Error *error);

#endif
