/*
 * A file is a table and then its checksum, which covers the key and the size too. The time it was
 * modified is the time it was last used.
 */
#include "store/table_cache.h"

#include "base/platform.h"
#include "format/data.h"

#include <inttypes.h>

#define FOLDER "tables"
#define SUFFIX ".table"
#define ODD_MULTIPLIER UINT64_C(0x9E3779B97F4A7C15)

enum {
    LANES = 4,
    DISK_BLOCK = 4096,
    CHUNK_BYTES = 256 << 10 /* summed while it is still in the processor's cache */
};

/* One to one in each argument, so damage to a single word always changes the sum. */
static inline uint64_t mix(uint64_t sum, uint64_t word)
{
    sum = (sum ^ word) * ODD_MULTIPLIER;
    return sum ^ (sum >> 32);
}

/* The lanes are independent, so the processor works on them all at once. */
static uint64_t add_chunk(uint64_t sum, const unsigned char *bytes, size_t size)
{
    uint64_t lanes[LANES] = {1, 2, 3, 4};
    size_t at = 0;

    for (; at + sizeof lanes <= size; at += sizeof lanes) {
        uint64_t words[LANES];
        memcpy(words, bytes + at, sizeof words);
        lanes[0] = mix(lanes[0], words[0]);
        lanes[1] = mix(lanes[1], words[1]);
        lanes[2] = mix(lanes[2], words[2]);
        lanes[3] = mix(lanes[3], words[3]);
    }
    for (; at < size; at++) {
        sum = mix(sum, bytes[at]);
    }
    for (int lane = 0; lane < LANES; lane++) {
        sum = mix(sum, lanes[lane]);
    }
    return sum;
}

static size_t chunk_size(size_t left)
{
    return left < CHUNK_BYTES ? left : CHUNK_BYTES;
}

/* NULL if the user has no home. */
static char *table_path(uint64_t key)
{
    char *name = text_new(FOLDER "/%016" PRIx64 SUFFIX, key);
    char *path = data_user_path(USER_CACHE, name);
    free(name);
    return path;
}

/* A short read counts as damage, which is safe. */
static bool read_table(int file, uint64_t key, unsigned char *bytes, size_t size)
{
    uint64_t sum = mix(key, size);
    uint64_t stated;
    for (size_t at = 0; at < size; at += CHUNK_BYTES) {
        size_t length = chunk_size(size - at);
        if (platform.storage->read(file, bytes + at, length) != (ssize_t)length) {
            return false;
        }
        sum = add_chunk(sum, bytes + at, length);
    }
    return platform.storage->read(file, &stated, sizeof stated) == sizeof stated && stated == sum;
}

static bool load(uint64_t key, void *bytes, size_t size)
{
    char *path = table_path(key);
    size_t length = path ? platform.storage->status(path).size : 0;
    int file = length == size + sizeof(uint64_t) ? platform.storage->open(path, &length) : -1;
    bool is_sound = file >= 0 && read_table(file, key, bytes, size);

    if (file >= 0) {
        platform.storage->close(file);
    }
    if (is_sound) {
        platform.storage->touch(path);
    }
    free(path);
    return is_sound;
}

typedef struct {
    char *path;
    size_t size;
    double used;
} Entry;

static int compare_newest_first(const void *first, const void *second)
{
    double a = ((const Entry *)first)->used;
    double b = ((const Entry *)second)->used;
    return (a < b) - (a > b);
}

/* Small files take whole blocks. */
static size_t room_for(size_t size)
{
    return (size + DISK_BLOCK - 1) / DISK_BLOCK * DISK_BLOCK;
}

/* Removes the tables that were used longest ago, until the rest take at most `bytes`. The temporary
 * file of a run that was killed has the suffix inside its name, and goes in turn. */
static void trim(size_t bytes)
{
    char *folder = data_user_path(USER_CACHE, FOLDER);
    Names names = data_list(folder, "");
    Entry *entries = NEW_ARRAY(Entry, names_count(&names));
    int count = 0;

    for (int i = 0; i < names_count(&names); i++) {
        char *path = text_new("%s/%s", folder, names_get(&names, i));
        FileStatus status = platform.storage->status(path);
        if (strstr(names_get(&names, i), SUFFIX) && status.is_taken) {
            entries[count++] = (Entry){path, room_for(status.size), status.time};
        } else {
            free(path);
        }
    }
    qsort(entries, (size_t)count, sizeof *entries, compare_newest_first);

    size_t total = 0;
    for (int i = 0; i < count; i++) {
        total += entries[i].size;
        if (total > bytes) {
            platform.storage->unlink(entries[i].path);
        }
        free(entries[i].path);
    }
    free(entries);
    names_free(&names);
    free(folder);
}

static void save(uint64_t key, const void *bytes, size_t size)
{
    uint64_t sum = mix(key, size);
    size_t room = room_for(size + sizeof sum);
    char *path = room <= TABLE_CACHE_BYTES ? table_path(key) : NULL;
    if (!path) {
        return;
    }

    for (size_t at = 0; at < size; at += CHUNK_BYTES) {
        sum = add_chunk(sum, (const unsigned char *)bytes + at, chunk_size(size - at));
    }
    trim(TABLE_CACHE_BYTES - room);

    FilePiece pieces[] = {{bytes, size}, {&sum, sizeof sum}};
    platform.storage->write(path, pieces, COUNT_OF(pieces), WRITE_QUICK);
    free(path);
}

const TableStore table_cache = {load, save};
