#include "rules/position_key.h"

#include "base/text.h"

/* In base 26, lowest digit first, and with a capital for the last. */
static void add_number(Text *key, int number)
{
    for (; number >= 26; number /= 26) {
        text_add_char(key, (char)('a' + number % 26));
    }
    text_add_char(key, (char)('A' + number));
}

char *position_key(Position position)
{
    const Graph *graph = position.instance.graph;
    const Rules *rules = position.rules;
    Text key = {0};

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        add_number(&key, position.instance.start[vertex]);
        add_number(&key, rules_leave_open(rules, vertex) ? 0 : 1 + position.instance.goal[vertex]);
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (other > vertex) {
                add_number(&key, other);
            }
        }
        text_add_char(&key, ',');
    }
    for (int i = 0; i < rules->gates.count; i++) {
        const Gate *gate = &rules->gates.items[i];
        add_number(&key, gate->forth);
        add_number(&key, gate->back);
        add_number(&key, gate->either);
    }
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        add_number(&key, rules->tools[tool].count);
    }
    return text_take(&key);
}
