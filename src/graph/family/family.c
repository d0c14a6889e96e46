/* Reads a spec such as "theta:2,1,2", and has its family draw it. */
#include "graph/family/family.h"

#include "base/limits.h"
#include "base/nearest.h"
#include "graph/family/builder.h"

#include <string.h>
#include <strings.h>

#define RANDOM_PREFIX "random-"

enum {
    LONGEST_QUOTE = 80,          /* the most of a bad spec that an error repeats, in bytes */
    LARGEST_REMEMBERED = 100000, /* vertices and edges together */
    LARGEST_RANDOM = 1000
};

/* The syntax is the grammar: after its colon, a letter for each size, with separators between. */
typedef struct {
    FamilyInfo info;
    void (*draw)(FamilyBuilder *builder);
    int least[FAMILY_MAX_SIZES];
    void (*add_turns)(const int *size, Turns *turns); /* or NULL */
} Family;

static const Family FAMILIES[] = {
#define FAMILY(draw, name, sizes, example, summary, ...)                                           \
    {{name, name sizes, name example, summary}, draw, {__VA_ARGS__}, NULL},
#define TOY(draw, turns, name, sizes, example, summary, ...)                                       \
    {{name, name sizes, name example, summary}, draw, {__VA_ARGS__}, turns},
#include "graph/family/families.def"
#undef TOY
#undef FAMILY
};

int family_count(void)
{
    return COUNT_OF(FAMILIES);
}

const FamilyInfo *family_info(int index)
{
    return &FAMILIES[index].info;
}

static const Family *find_family(const char *spec)
{
    size_t length = strcspn(spec, ":");
    for (int i = 0; i < COUNT_OF(FAMILIES); i++) {
        const char *name = FAMILIES[i].info.name;
        if (strncasecmp(name, spec, length) == 0 && name[length] == '\0') {
            return &FAMILIES[i];
        }
    }
    return NULL;
}

bool family_is_named(const char *spec)
{
    return find_family(spec) != NULL;
}

bool family_is_random(const char *spec)
{
    return strncasecmp(spec, RANDOM_PREFIX, strlen(RANDOM_PREFIX)) == 0 && family_is_named(spec);
}

static bool refuse_name(const char *spec, Error *error)
{
    char *name = text_new("%.*s", min_int((int)strcspn(spec, ":"), LONGEST_QUOTE), spec);
    Nearest nearest = {.typed = name};
    for (int i = 0; i < COUNT_OF(FAMILIES); i++) {
        nearest_offer(&nearest, FAMILIES[i].info.name);
    }

    Text hint = {0};
    if (!nearest_suggest(&nearest, &hint)) {
        text_add(&hint, "; \"pebbles list\" shows them all");
    }
    error_set(error, "there is no family called \"%s\"%s", name, text_string(&hint));
    text_free(&hint);
    free(name);
    return false;
}

static bool refuse_spelling(const FamilyInfo *info, Error *error)
{
    if (strcmp(info->syntax, info->name) == 0) {
        return error_set(error, "this family has one size; write just %s", info->name);
    }
    return error_set(error, "write %s with whole numbers, such as %s", info->syntax, info->example);
}

/* Steps past the digits. NONE if there are none; a number past MAX_VERTICES stays past it. */
static int read_number(const char **cursor)
{
    int number = NONE;
    for (; **cursor >= '0' && **cursor <= '9'; (*cursor)++) {
        number = clamp_int(number, 0, MAX_VERTICES) * 10 + (**cursor - '0');
    }
    return number;
}

/* Reads the sizes, and spells the spec in the standard way as it goes. */
static bool read_sizes(const Family *family, const char *spec, int *size, Text *standard,
                       Error *error)
{
    size_t name_length = strlen(family->info.name);
    const char *pattern = family->info.syntax + name_length;
    const char *cursor = spec + name_length;
    int most = family_is_random(spec) ? LARGEST_RANDOM : MAX_VERTICES;

    text_add(standard, family->info.name);
    for (int i = 0; *pattern; i++, pattern += 2) {
        if (strncasecmp(cursor++, pattern, 1) != 0) {
            return refuse_spelling(&family->info, error);
        }
        size[i] = read_number(&cursor);
        if (size[i] == NONE) {
            return refuse_spelling(&family->info, error);
        }
        if (size[i] < family->least[i] || size[i] > most) {
            return error_set(error, "%c in %s must be from %d to %d", pattern[1],
                             family->info.syntax, family->least[i], most);
        }
        text_add_char(standard, pattern[0]);
        text_add_int(standard, size[i]);
    }
    return *cursor == '\0' || refuse_spelling(&family->info, error);
}

Turns family_turns(const char *spec)
{
    const Family *family = find_family(spec);
    Turns turns = {0};
    int size[FAMILY_MAX_SIZES] = {0};
    Text standard = {0};
    Error ignored;
    if (family && family->add_turns && read_sizes(family, spec, size, &standard, &ignored)) {
        family->add_turns(size, &turns);
    }
    text_free(&standard);
    return turns;
}

static bool draw_within_limits(const Family *family, FamilyBuilder *builder, Error *error)
{
    family->draw(builder);
    if (builder->fault) {
        return error_set(error, "%s", builder->fault);
    }
    if (builder->vertex_count > MAX_VERTICES) {
        return error_set(error, "that is %lld vertices, and the limit is %d", builder->vertex_count,
                         MAX_VERTICES);
    }
    if (builder->edge_count > MAX_EDGES) {
        return error_set(error, "that is %lld edges, and the limit is %d", builder->edge_count,
                         MAX_EDGES);
    }
    return true;
}

static FamilyGraph copy_family(const FamilyGraph *family)
{
    FamilyGraph copy = {alloc_string(family->spec), graph_copy(&family->graph), family->shape};
    if (copy.shape.points) {
        copy.shape.points = COPY_ARRAY(Point, copy.shape.points, copy.graph.vertex_count);
    }
    return copy;
}

/* A batch names one family line after line, and a copy is quicker than a drawing. */
static _Thread_local FamilyGraph *recent;

static void forget_recent(void)
{
    free(recent->spec);
    free(recent->shape.points);
    graph_free(&recent->graph);
}

void family_remember(bool remembers)
{
    if (recent) {
        forget_recent();
        free(recent);
    }
    recent = remembers ? NEW(FamilyGraph) : NULL;
}

bool family_build(const char *spec, FamilyGraph *built, Error *error)
{
    return family_build_seeded(spec, 0, built, error);
}

bool family_build_seeded(const char *spec, uint64_t seed, FamilyGraph *built, Error *error)
{
    if (recent && recent->spec && strcmp(recent->spec, spec) == 0) {
        *built = copy_family(recent);
        return true;
    }

    const Family *family = find_family(spec);
    if (!family) {
        return refuse_name(spec, error);
    }

    /* A sequence of its own, since the same seed goes on to shuffle the pebbles. */
    FamilyBuilder builder = {.random = {random_next(&(Random){seed})}};
    Text standard = {0};
    if (!read_sizes(family, spec, builder.size, &standard, error) ||
        !draw_within_limits(family, &builder, error)) {
        text_free(&standard);
        return error_locate(error, "%.*s", LONGEST_QUOTE, spec);
    }

    built->spec = text_take(&standard);
    built->graph = graph_build((int)builder.vertex_count, &builder.edges);
    built->shape = builder.shape;
    edges_free(&builder.edges);
    if (recent && !family_is_random(spec) &&
        builder.vertex_count + builder.edge_count <= LARGEST_REMEMBERED) {
        forget_recent();
        *recent = copy_family(built);
    }
    return true;
}
