#include "format/json/json.h"
#include "format/write/report.h"
#include "words/repair.h"

static void add_repair(Text *out, const Puzzle *puzzle, const Repair *repair)
{
    static const char *const statuses[] = {
        [REPAIR_UNKNOWN] = "unknown", [REPAIR_IMPOSSIBLE] = "impossible", [REPAIR_FOUND] = "found"};

    text_format(out, "{\"status\": \"%s\"", statuses[repair->status]);
    if (repair->status == REPAIR_FOUND) {
        text_add(out, ", \"steps\": [");
        for (int i = 0; i < repair->steps.count; i++) {
            text_add(out, i > 0 ? ", [" : "[");
            report_add_vertex(out, puzzle, repair->steps.items[i].from);
            text_add(out, ", ");
            if (repair->steps.items[i].to == NONE) {
                text_add(out, "null");
            } else {
                report_add_vertex(out, puzzle, repair->steps.items[i].to);
            }
            text_add(out, "]");
        }
        text_format(out, "], \"minimal\": %s, \"lower_bound\": %d",
                    repair_is_minimal(repair) ? "true" : "false", repair->at_least);
    }

    Text sentence = {0};
    repair_add_sentence(&sentence, puzzle, repair);
    text_add(out, ", \"text\": ");
    json_add_string(out, text_string(&sentence));
    text_add(out, "}");
    text_free(&sentence);
}

void report_insert_repairs(Text *out, const Puzzle *puzzle, const Repairs *repairs)
{
    static const char ending[] = "}\n";
    static const char *const keys[] = {
        [REPAIR_SWAPS] = "swaps", [REPAIR_EDGE] = "edge", [REPAIR_REMOVAL] = "removal"};

    text_cut(out, out->length - strlen(ending));
    text_add(out, ", \"repairs\": ");
    for (int kind = 0; repairs && kind < REPAIR_KINDS; kind++) {
        text_format(out, "%s\"%s\": ", kind > 0 ? ", " : "{", keys[kind]);
        add_repair(out, puzzle, &repairs->offers[kind]);
    }
    text_add(out, repairs ? "}" : "null");
    text_add(out, ending);
}
