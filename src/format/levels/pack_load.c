/* A pack with its puzzles, and back to one file. */
#include "format/levels/pack.h"

#include "base/alloc.h"
#include "format/json/json.h"
#include "format/read/load.h"
#include "format/write/json.h"

#include <string.h>

Pack *pack_load(const char *source, Text *warnings, Error *error)
{
    char *path = strcmp(source, "-") == 0 ? NULL : levels_find_pack(source);
    Pack *pack = pack_read(path ? path : source, warnings, error);
    free(path);

    for (int i = 0; pack && i < pack->count; i++) {
        PackLevel *entry = &pack->levels[i];
        Level level = {
            .name = entry->name, .path = entry->path, .text = entry->text, .pack = pack->name};
        entry->puzzle =
            load_level(&level, &(LoadOptions){.holes = NONE, .warnings = warnings}, error);
        if (!entry->puzzle) {
            pack_free(pack);
            return NULL;
        }
    }
    return pack;
}

bool pack_exists(const char *source)
{
    char *path = levels_find_pack(source);
    bool exists = path != NULL;
    free(path);
    return exists;
}

static void add_words(Text *out, const char *key, const char *words)
{
    if (words) {
        text_format(out, "  \"%s\": ", key);
        json_add_string(out, words);
        text_add(out, ",\n");
    }
}

void pack_write(const Pack *pack, Text *out)
{
    text_format(out, "{\n  \"format\": %d,\n", PACK_FORMAT);
    add_words(out, "name", pack->name);
    add_words(out, "title", pack->title);
    add_words(out, "author", pack->author);
    add_words(out, "description", pack->description);

    text_add(out, "  \"levels\": [\n");
    for (int i = 0; i < pack->count; i++) {
        text_add(out, "    {\"name\": ");
        json_add_string(out, pack->levels[i].name);
        text_add(out, ", \"puzzle\": ");
        write_json_line(pack->levels[i].puzzle, out);
        text_cut(out, out->length - strlen("\n"));
        text_add(out, i + 1 < pack->count ? "},\n" : "}\n");
    }
    text_add(out, "  ]\n}\n");
}
