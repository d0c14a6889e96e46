#include "fuzz/targets.h"

#include "format/levels/pack.h"

#include <string.h>
#include <sys/stat.h>

#define FOLDER "folder"
#define WRITTEN_FILE "written"

static void promise_loads_back(const Pack *pack)
{
    Text text = {0};
    Error error = {0};
    pack_write(pack, &text);
    sample_write(WRITTEN_FILE, text.chars, text.length);
    Pack *again = pack_load(WRITTEN_FILE, NULL, &error);
    PROMISE(again, "its file is refused: %s: %s", error.message, text.chars);
    PROMISE(again->count == pack->count, "its file has other levels: %s", text.chars);
    for (int i = 0; i < pack->count; i++) {
        PROMISE(strcmp(again->levels[i].name, pack->levels[i].name) == 0 &&
                    puzzle_equals(again->levels[i].puzzle, pack->levels[i].puzzle),
                "level %d of its file is another: %s", i + 1, text.chars);
    }
    pack_free(again);
    text_free(&text);
}

static bool try_pack(const char *path)
{
    Text warnings = {0};
    Error error = {0};
    Pack *pack = pack_load(path, &warnings, &error);
    promise_safe_lines(&warnings);
    if (!pack) {
        promise_cause(&error);
        return false;
    }

    promise_safe(pack->name);
    promise_safe(pack->title);
    promise_safe(pack->author);
    promise_safe(pack->description);
    for (int i = 0; i < pack->count; i++) {
        promise_safe(pack->levels[i].name);
        promise_sound_puzzle(pack->levels[i].puzzle);
    }
    promise_loads_back(pack);
    pack_free(pack);
    return true;
}

/* JSON is a pack's file. Anything else is the pack.txt of a folder with one level. */
bool fuzz_packs(const Sample *sample)
{
    static const char LEVEL[] = "Start:\nA-.\nGoal:\n.-A\n";
    if (sample->size > 0 && sample->bytes[0] == '{') {
        return try_pack(SAMPLE_FILE);
    }
    mkdir(FOLDER, S_IRWXU);
    sample_write(FOLDER "/level.txt", LEVEL, strlen(LEVEL));
    sample_write(FOLDER "/pack.txt", sample->bytes, sample->size);
    return try_pack(FOLDER);
}
