/* The questions about permutations of the pebbles 1 to N. Each kind draws cycles of like lengths
 * for every student. */
#include "format/homework/assignment.h"
#include "format/homework/tree.h"

#define LEFT_TO_RIGHT "Products are read from left to right."

/* Disjoint cycles of these two lengths, on random pebbles. A length may be 0. */
static Permutation draw_cycles(const Draw *draw, int first, int second)
{
    int size = draw->exercise->pebbles;
    Permutation points = permutation_identity(size);
    Permutation result = permutation_identity(size);
    random_shuffle(draw->random, points.image, size);
    for (int i = 0; i < first + second; i++) {
        int next = i + 1 == first ? 0 : i + 1 == first + second ? first : i + 1;
        result.image[points.image[i]] = points.image[next];
    }
    permutation_free(&points);
    return result;
}

/* Two cycles, which leave at most one pebble alone. */
static Permutation draw_two_cycles(const Draw *draw)
{
    int size = draw->exercise->pebbles;
    int moved = size - random_below(draw->random, 2);
    int first = 2 + random_below(draw->random, moved - 3);
    return draw_cycles(draw, first, moved - first);
}

/* Gives it a letter in the step, frees it, and returns its spelling, which the step owns. */
static const char *define(const Draw *draw, const char *letter, Permutation permutation)
{
    Cycles cycles = permutation_cycles(&permutation);
    Text text = {0};
    for (int i = 0; i < cycles.count; i++) {
        for (int at = 0; at < cycle_length(&cycles, i); at++) {
            text_format(&text, "%c%d", at == 0 ? '(' : ' ', cycle_points(&cycles, i)[at] + 1);
        }
        text_add_char(&text, ')');
    }
    cJSON *letters = cJSON_GetObjectItem(draw->step, "permutations");
    letters = letters ? letters : tree_put(draw->step, "permutations", cJSON_CreateObject());
    tree_put_text(letters, letter, "%s", cycles.count > 0 ? text.chars : "()");
    text_free(&text);
    cycles_free(&cycles);
    permutation_free(&permutation);
    return tree_text(letters, letter);
}

/* The board is a tray of two rows with two or three holes, whose group is the symmetric group. */
static bool put_task(const Draw *draw, const char *task, const char *word)
{
    int size = draw->exercise->pebbles;
    int width = (size + 3) / 2;
    tree_put_text(draw->step, "task", "%s", task);
    tree_put(draw->step, "abstract", cJSON_CreateTrue());
    cJSON *board = tree_put(draw->step, "board", cJSON_CreateObject());
    tree_put_text(board, "graph", "grid:%dx2", width);
    cJSON *start = tree_put(board, "start", cJSON_CreateArray());
    for (int place = 0; place < 2 * width; place++) {
        tree_put_number(start, NULL, place < size ? place + 1 : 0);
    }
    tree_put(board, "goal", cJSON_Duplicate(start, true));
    if (word) {
        tree_put_text(draw->step, "word", "%s", word);
    }
    return true;
}

/* A list with a word for each of the letters. */
static void put_letters(const Draw *draw, const char *key, const char *letters)
{
    cJSON *list = tree_put(draw->step, key, cJSON_CreateArray());
    for (; *letters; letters++) {
        tree_put_text(list, NULL, "%c", *letters);
    }
}

static bool commute(const Permutation *first, const Permutation *second)
{
    for (int point = 0; point < first->size; point++) {
        if (first->image[second->image[point]] != second->image[first->image[point]]) {
            return false;
        }
    }
    return true;
}

/* Cycles of these lengths that do not commute with `other`, so that the side matters. */
static Permutation draw_clashing(const Draw *draw, const Permutation *other, int length)
{
    Permutation drawn = draw_cycles(draw, length, 0);
    while (commute(&drawn, other)) {
        permutation_free(&drawn);
        drawn = draw_cycles(draw, length, 0);
    }
    return drawn;
}

static bool draw_product(const Draw *draw, Error *error)
{
    (void)error;
    int length = draw->exercise->pebbles / 2 + 1;
    Permutation first = draw_cycles(draw, length, 0);
    const char *q = define(draw, "q", draw_clashing(draw, &first, length));
    const char *p = define(draw, "p", first);
    tree_put_text(draw->step, "text",
                  "Let p = %s and q = %s. Write pq as disjoint cycles. " LEFT_TO_RIGHT, p, q);
    return put_task(draw, "permutation", "p q");
}

static bool draw_inverse(const Draw *draw, Error *error)
{
    (void)error;
    tree_put_text(draw->step, "text", "Let p = %s. Write the inverse of p as disjoint cycles.",
                  define(draw, "p", draw_cycles(draw, draw->exercise->pebbles - 2, 2)));
    return put_task(draw, "permutation", "p^-1");
}

static bool draw_order(const Draw *draw, Error *error)
{
    (void)error;
    tree_put_text(draw->step, "text", "Let p = %s. What is the order of p?",
                  define(draw, "p", draw_two_cycles(draw)));
    return put_task(draw, "order", "p");
}

static bool draw_parity(const Draw *draw, Error *error)
{
    (void)error;
    tree_put_text(draw->step, "text", "Let p = %s. Is p even or odd?",
                  define(draw, "p", draw_two_cycles(draw)));
    return put_task(draw, "sign", "p");
}

static bool draw_orbit(const Draw *draw, Error *error)
{
    (void)error;
    int pebble = 1 + random_below(draw->random, draw->exercise->pebbles);
    const char *p = define(draw, "p", draw_cycles(draw, 3, 2));
    const char *q = define(draw, "q", draw_cycles(draw, 2, 2));
    tree_put_text(draw->step, "text",
                  "Let p = %s and q = %s. What is the orbit of %d under the group that p and q "
                  "generate? Include %d itself.",
                  p, q, pebble, pebble);
    put_letters(draw, "of", "pq");
    tree_put_number(tree_put(draw->step, "pebbles", cJSON_CreateArray()), NULL, pebble);
    return put_task(draw, "orbit", NULL);
}

/* An orbit of four or five pebbles takes both generators to find. */
static bool is_middling_orbit(const Draw *draw, const LessonStep *step)
{
    (void)draw;
    int size = 1;
    for (const char *at = step->answer; *at; at++) {
        size += *at == ' ';
    }
    return size == 4 || size == 5;
}

static bool draw_cosets(const Draw *draw, Error *error)
{
    (void)error;
    tree_put_text(draw->step, "text",
                  "Let H be the subgroup that p = %s generates. How many left cosets does H have "
                  "in the group of all permutations of the pebbles 1 to %d?",
                  define(draw, "p", draw_two_cycles(draw)), draw->exercise->pebbles);
    put_letters(draw, "of", "p");
    return put_task(draw, "cosets", NULL);
}

/* Where the answer is no, x and y share a right coset, so that a slip of sides shows. */
static bool draw_same_coset(const Draw *draw, Error *error)
{
    (void)error;
    Permutation generator = draw_cycles(draw, 3, 0);
    Permutation first = draw_clashing(draw, &generator, draw->exercise->pebbles - 1);
    Permutation power = permutation_power(&generator, 1 + random_below(draw->random, 2));
    const char *y = define(draw, "y",
                           draw->is_yes ? permutation_compose(&first, &power)
                                        : permutation_compose(&power, &first));
    const char *x = define(draw, "x", first);
    const char *p = define(draw, "p", generator);
    permutation_free(&power);
    tree_put_text(draw->step, "text",
                  "Let p = %s, x = %s and y = %s. If p generates the subgroup H, are the left "
                  "cosets xH and yH the same? " LEFT_TO_RIGHT,
                  p, x, y);
    put_letters(draw, "of", "p");
    put_letters(draw, "words", "xy");
    return put_task(draw, "same_coset", NULL);
}

bool question_has_due_answer(const Draw *draw, const LessonStep *step)
{
    return (strcmp(step->answer, "yes") == 0 || strcmp(step->answer, "even") == 0) == draw->is_yes;
}

#define OPTIONS " count points "

const QuestionKind GROUP_QUESTIONS[] = {
    {"product", SUBJECT_PEBBLES, 4, OPTIONS, "6", draw_product, NULL},
    {"inverse", SUBJECT_PEBBLES, 5, OPTIONS, "6", draw_inverse, NULL},
    {"order", SUBJECT_PEBBLES, 5, OPTIONS, "9", draw_order, NULL},
    {"parity", SUBJECT_PEBBLES, 5, OPTIONS, "8", draw_parity, question_has_due_answer},
    {"orbit", SUBJECT_PEBBLES, 6, OPTIONS, "8", draw_orbit, is_middling_orbit},
    {"cosets", SUBJECT_PEBBLES, 5, OPTIONS, "6", draw_cosets, NULL},
    {"same-coset", SUBJECT_PEBBLES, 4, OPTIONS, "5", draw_same_coset, question_has_due_answer},
    {0},
};
