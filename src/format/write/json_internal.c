#include "format/write/json_internal.h"

#include "format/json/json.h"

enum {
    INDENT = 2
};

void writer_add_spaces(Writer *writer, int count)
{
    for (int i = 0; i < count; i++) {
        text_add_char(writer->out, ' ');
    }
}

static void break_line(Writer *writer)
{
    if (writer->is_tidy) {
        text_add_char(writer->out, '\n');
        writer_add_spaces(writer, INDENT * writer->depth);
    }
}

void writer_begin_item(Writer *writer)
{
    if (!writer->is_first) {
        text_add(writer->out, writer->is_tidy ? "," : ", ");
    }
    writer->is_first = false;
    break_line(writer);
}

void writer_begin_key(Writer *writer, const char *key)
{
    writer_begin_item(writer);
    json_add_string(writer->out, key);
    text_add(writer->out, ": ");
}

void writer_open_bracket(Writer *writer, char bracket)
{
    text_add_char(writer->out, bracket);
    writer->depth++;
    writer->is_first = true;
}

void writer_close_bracket(Writer *writer, char bracket)
{
    writer->depth--;
    if (!writer->is_first) {
        break_line(writer);
    }
    text_add_char(writer->out, bracket);
    writer->is_first = false;
}

const char *writer_spell_id(Writer *writer, int vertex)
{
    text_cut(&writer->scratch, 0);
    puzzle_add_vertex_id(writer->puzzle, vertex, &writer->scratch);
    return text_string(&writer->scratch);
}

void writer_add_id(Writer *writer, const char *before, int vertex)
{
    text_add(writer->out, before);
    json_add_name(writer->out, writer_spell_id(writer, vertex));
}

void writer_add_unknown_keys(Writer *writer, KeyPlace place)
{
    UnknownKeys unknown_keys =
        unknown_keys_find(&writer->puzzle->unknown_keys, place, (Edge){NONE, NONE});
    for (int i = 0; i < unknown_keys.count; i++) {
        writer_begin_item(writer);
        text_add(writer->out, unknown_keys.items[i].json);
    }
}
