#include "store/races.h"
#include "store/stored.h"

#include <string.h>
#include <time.h>

/* Thousandths, with a point in every locale. NONE leaves the cell empty. */
static void add_cell(Text *out, int thousandths)
{
    if (thousandths == NONE || thousandths == DNF) {
        text_add(out, thousandths == DNF ? ",DNF" : ",");
    } else {
        text_format(out, ",%d.%03d", thousandths / 1000, thousandths % 1000);
    }
}

static void add_family(Text *out, const char *family)
{
    const char *quote = strpbrk(family, ",\"") ? "\"" : "";
    text_add(out, quote);
    for (const char *at = family; *at; at++) {
        text_add(out, *at == '"' ? "\"" : "");
        text_add_char(out, *at);
    }
    text_add(out, quote);
}

static void add_row(Text *out, const RaceLog *log, int index)
{
    const Solve *solve = &log->solves.items[index];
    char date[32] = "";
    struct tm parts;
    if (gmtime_r(&(time_t){(time_t)solve->date}, &parts)) {
        strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &parts);
    }

    add_family(out, log->family);
    text_format(out, ",%d,%d,%s,%s", log->holes, index + 1, date,
                solve->is_finished ? "solved" : "DNF");
    add_cell(out, solve->is_finished ? solve->milliseconds : NONE);
    text_format(out, ",%d", solve->moves);
    add_cell(out, solves_pace(solve->moves, solve->milliseconds));
    add_cell(out, solves_average(&log->solves, index, SHORT_AVERAGE));
    add_cell(out, solves_average(&log->solves, index, LONG_AVERAGE));
    text_format(out, ",%d\n", solve->seed);
}

void race_write_csv(const RaceLog *logs, int count, Text *out)
{
    text_add(out, "family,holes,solve,date,result,seconds,moves,moves_per_second,average_of_5,"
                  "average_of_12,seed\n");
    for (int i = 0; i < count; i++) {
        for (int index = 0; index < logs[i].solves.count; index++) {
            add_row(out, &logs[i], index);
        }
    }
}

bool race_export(const RaceLogs *logs, const char *path, Error *error)
{
    if (platform.storage->status(path).is_taken) {
        return error_set(error, "There is already a file of that name. Choose another.");
    }

    Text text = {0};
    race_write_csv(logs->items, logs->count, &text);
    bool is_written = atomic_file_deliver(path, text.chars, error);
    text_free(&text);
    return is_written;
}

char *race_export_name(void)
{
    char *name = alloc_string("solves.csv");
    for (int number = 2; platform.storage->status(name).is_taken; number++) {
        free(name);
        name = text_new("solves-%d.csv", number);
    }
    return name;
}
