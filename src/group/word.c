#include "group/word.h"

#include "group/coset.h"
#include "group/hole_patterns.h"

static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

void word_free(Word *word)
{
    plan_free(&word->plan);
    permutation_free(&word->permutation);
    word->is_too_long = false;
}

static void cap_length(Word *word)
{
    word->is_too_long |= word->plan.count > WORD_MOST_MOVES;
    if (word->is_too_long) {
        plan_free(&word->plan);
    }
}

Word word_identity(const Alphabet *alphabet)
{
    return (Word){.permutation = permutation_identity(alphabet->graph->vertex_count)};
}

Word word_product(const Word *first, const Word *second)
{
    Word product = {.permutation = permutation_compose(&first->permutation, &second->permutation),
                    .is_too_long = first->is_too_long || second->is_too_long};
    plan_append_cancelling(&product.plan, &first->plan);
    plan_append_cancelling(&product.plan, &second->plan);
    cap_length(&product);
    return product;
}

/* Each further copy of a plan that is not empty makes it longer, so the cap ends the loop. */
Word word_power(const Word *word, int exponent)
{
    Word power = {.permutation = permutation_power(&word->permutation, exponent),
                  .is_too_long = word->is_too_long && exponent != 0};
    for (long long left = llabs(exponent); left > 0 && word->plan.count > 0 && !power.is_too_long;
         left--) {
        plan_append_cancelling(&power.plan, &word->plan);
        cap_length(&power);
    }
    if (exponent < 0) {
        plan_reverse(&power.plan);
    }
    return power;
}

bool word_from_path(const Alphabet *alphabet, const Plan *path, Word *word, Error *error)
{
    const Graph *graph = alphabet->graph;
    int *board = COPY_ARRAY(int, alphabet->home, graph->vertex_count);
    int legal = plan_replay(path, graph, board);

    if (legal == path->count) {
        Plan way_home = coset_way_home(graph, alphabet->home, board);
        *word = (Word){0};
        coset_so_far(graph, alphabet->home, board, &word->permutation);
        plan_append_cancelling(&word->plan, path);
        plan_append_cancelling(&word->plan, &way_home);
        cap_length(word);
        plan_free(&way_home);
    }
    free(board);
    return legal == path->count || error_set(error, "move %d is not a legal slide", legal + 1);
}

static Move move_of(Step step)
{
    int forth = -1 - 2 * step.from;
    return step.kind == STEP_TURN ? (Move){forth - step.to, forth - !step.to}
                                  : (Move){step.from, step.to};
}

Step word_step(Move move)
{
    int number = -1 - move.from;
    return number < 0 ? (Step){STEP_SLIDE, move.from, move.to}
                      : (Step){STEP_TURN, number / 2, number % 2};
}

Word word_from_steps(const Alphabet *alphabet, const Turns *turns, const StepList *steps)
{
    int size = alphabet->graph->vertex_count;
    int *board = COPY_ARRAY(int, alphabet->home, size);
    Word word = word_identity(alphabet);
    Plan path = {0};
    for (int i = 0; i < steps->count; i++) {
        Move move = move_of(steps->items[i]);
        plan_add(&path, move.from, move.to);
        step_permute(turns, steps->items[i], board);
    }
    for (int vertex = 0; vertex < size; vertex++) {
        if (board[vertex] != HOLE) {
            word.permutation.image[board[vertex] - 1] = vertex;
        }
    }
    plan_append_cancelling(&word.plan, &path);
    cap_length(&word);
    plan_free(&path);
    free(board);
    return word;
}

Alphabet *alphabet_new(const Graph *graph, const int *home)
{
    Alphabet *alphabet = NEW(Alphabet);
    alphabet->graph = graph;
    alphabet->home = board_told_apart(home, graph->vertex_count);
    return alphabet;
}

void alphabet_free(Alphabet *alphabet)
{
    if (!alphabet) {
        return;
    }
    for (int i = 0; i < alphabet->count; i++) {
        word_free(&alphabet->words[i]);
    }
    free(alphabet->home);
    free(alphabet);
}

static int index_in(const char *letters, char letter)
{
    const char *found = letter ? strchr(letters, letter) : NULL;
    return found ? (int)(found - letters) : NONE;
}

bool word_is_name(char character)
{
    return index_in(LETTERS, character) != NONE;
}

bool alphabet_define(Alphabet *alphabet, char name, Word *word, Error *error)
{
    if (!word_is_name(name)) {
        word_free(word);
        return error_set(error, "a loop's name is one letter, a to z or A to Z");
    }

    int index = index_in(alphabet->names, name);
    if (index == NONE) {
        index = alphabet->count++;
        alphabet->names[index] = name;
    }
    word_free(&alphabet->words[index]);
    alphabet->words[index] = *word;
    *word = (Word){0};
    return true;
}

void alphabet_forget(Alphabet *alphabet, char name)
{
    int index = index_in(alphabet->names, name);
    if (index == NONE) {
        return;
    }

    word_free(&alphabet->words[index]);
    alphabet->count--;
    for (int i = index; i < alphabet->count; i++) {
        alphabet->names[i] = alphabet->names[i + 1];
        alphabet->words[i] = alphabet->words[i + 1];
    }
    alphabet->names[alphabet->count] = '\0';
    alphabet->words[alphabet->count] = (Word){0};
}

const Word *alphabet_find(const Alphabet *alphabet, char name)
{
    int index = index_in(alphabet->names, name);
    return index == NONE ? NULL : &alphabet->words[index];
}

char alphabet_next_name(const Alphabet *alphabet)
{
    return LETTERS[strspn(LETTERS, alphabet->names)];
}

Subgroup *alphabet_subgroup(const Alphabet *alphabet)
{
    Permutation generators[WORD_MOST_NAMES] = {0};
    for (int i = 0; i < alphabet->count; i++) {
        generators[i] = alphabet->words[i].permutation;
    }
    return subgroup_new(generators, alphabet->count);
}
