/*
 * Recursive descent:
 *
 *     product = factor {["*"] factor}
 *     factor  = atom {"'" | superscript | "^" exponent | "^" atom}
 *     atom    = letter | "(" [product] ")" | "[" product "," product "]"
 *
 * A function that fails leaves its word for the caller to free.
 */
#include "base/unicode.h"
#include "group/word.h"

enum {
    DEEPEST_NESTING = 32,
    MOST_EXPONENT_DIGITS = 9
};

/* The ten digits, then the minus sign. */
typedef const char *const Script[11];
static Script PLAIN = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "-"};
static Script RAISED = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"};

typedef struct {
    const Alphabet *alphabet;
    const char *text;
    const char *at;
    int depth;
    Error *error;
} Parser;

static bool parse_product(Parser *parser, Word *word);

/* Puts the column before the cause. */
static bool locate(const Parser *parser)
{
    int column = 1;
    for (const char *cursor = parser->text; cursor < parser->at; unicode_next(&cursor)) {
        column++;
    }
    return error_locate(parser->error, "column %d", column);
}

static bool expected(const Parser *parser, const char *what)
{
    const char *end = parser->at;
    if (unicode_next(&end) == 0) {
        error_set(parser->error, "expected %s, but the expression ends", what);
    } else {
        error_set(parser->error, "expected %s, not \"%.*s\"", what, (int)(end - parser->at),
                  parser->at);
    }
    return locate(parser);
}

static char peek(Parser *parser)
{
    parser->at += strspn(parser->at, " \t");
    return *parser->at;
}

static bool take_adjacent(Parser *parser, const char *token)
{
    bool matches = strncmp(parser->at, token, strlen(token)) == 0;
    parser->at += matches ? strlen(token) : 0;
    return matches;
}

static bool take(Parser *parser, const char *token)
{
    peek(parser);
    return take_adjacent(parser, token);
}

static int take_digit(Parser *parser, Script script)
{
    for (int digit = 0; digit < 10; digit++) {
        if (take_adjacent(parser, script[digit])) {
            return digit;
        }
    }
    return NONE;
}

static bool take_minus(Parser *parser, Script script)
{
    return take(parser, script[10]) || (script == PLAIN && take(parser, "−"));
}

/* It works on a copy, and so takes nothing. */
static bool number_follows(Parser parser, Script script)
{
    return take_minus(&parser, script) || take_digit(&parser, script) != NONE;
}

/* Replaces the word by its product with another. */
static void multiply(Word *word, const Word *factor)
{
    Word product = word_product(word, factor);
    word_free(word);
    *word = product;
}

static void raise_to(Word *word, int exponent)
{
    Word power = word_power(word, exponent);
    word_free(word);
    *word = power;
}

static void conjugate(Word *word, const Word *by)
{
    Word result = word_power(by, -1);
    multiply(&result, word);
    multiply(&result, by);
    word_free(word);
    *word = result;
}

static bool parse_power(Parser *parser, Script script, Word *word)
{
    int sign = take_minus(parser, script) ? -1 : 1;
    int exponent = 0;
    int digits = 0;

    peek(parser);
    Parser start = *parser;
    for (int digit; (digit = take_digit(parser, script)) != NONE;) {
        if (++digits > MOST_EXPONENT_DIGITS) {
            error_set(parser->error, "a power has at most %d digits", MOST_EXPONENT_DIGITS);
            return locate(&start);
        }
        exponent = 10 * exponent + digit;
    }
    if (digits == 0) {
        return expected(parser, "a number after the minus sign");
    }
    raise_to(word, sign * exponent);
    return true;
}

static bool parse_name(Parser *parser, Word *word)
{
    const Word *named = alphabet_find(parser->alphabet, *parser->at);
    if (!named) {
        error_set(parser->error, "no loop is named %c", *parser->at);
        return locate(parser);
    }
    parser->at++;
    *word = word_power(named, 1);
    return true;
}

static bool parse_group(Parser *parser, Word *word)
{
    if (take(parser, ")")) {
        *word = word_identity(parser->alphabet);
        return true;
    }
    return parse_product(parser, word) && (take(parser, ")") || expected(parser, "\")\""));
}

/* [a,b] is a' a^b. */
static bool parse_commutator(Parser *parser, Word *word)
{
    Word second = {0};
    bool parsed = parse_product(parser, word) &&
                  (take(parser, ",") || expected(parser, "a comma, as in [a,b]")) &&
                  parse_product(parser, &second) &&
                  (take(parser, "]") || expected(parser, "\"]\""));
    if (parsed) {
        Word result = word_power(word, -1);
        conjugate(word, &second);
        multiply(&result, word);
        word_free(word);
        *word = result;
    }
    word_free(&second);
    return parsed;
}

static bool atom_follows(Parser *parser)
{
    char next = peek(parser);
    return word_is_name(next) || next == '(' || next == '[';
}

static bool parse_atom(Parser *parser, Word *word)
{
    if (!atom_follows(parser)) {
        return expected(parser, "a loop's letter");
    }
    if (word_is_name(*parser->at)) {
        return parse_name(parser, word);
    }
    if (parser->depth == DEEPEST_NESTING) {
        error_set(parser->error, "brackets nest at most %d deep", DEEPEST_NESTING);
        return locate(parser);
    }

    parser->depth++;
    bool parsed = *parser->at++ == '(' ? parse_group(parser, word) : parse_commutator(parser, word);
    parser->depth--;
    return parsed;
}

/* What follows "^": a number, bare or as in a^(-1), or a word to conjugate by. */
static bool parse_exponent(Parser *parser, Word *word)
{
    Parser inside = *parser;
    if (take(&inside, "(") && number_follows(inside, PLAIN)) {
        *parser = inside;
        return parse_power(parser, PLAIN, word) && (take(parser, ")") || expected(parser, "\")\""));
    }
    if (number_follows(*parser, PLAIN)) {
        return parse_power(parser, PLAIN, word);
    }
    if (!atom_follows(parser)) {
        return expected(parser, "a number or a loop after ^");
    }

    Word by = {0};
    bool parsed = parse_atom(parser, &by);
    if (parsed) {
        conjugate(word, &by);
    }
    word_free(&by);
    return parsed;
}

static bool parse_factor(Parser *parser, Word *word)
{
    bool parsed = parse_atom(parser, word);
    while (parsed) {
        if (take(parser, "'") || take(parser, "’") || take(parser, "′")) {
            raise_to(word, -1);
        } else if (take(parser, "^")) {
            parsed = parse_exponent(parser, word);
        } else if (number_follows(*parser, RAISED)) {
            parsed = parse_power(parser, RAISED, word);
        } else if (number_follows(*parser, PLAIN)) {
            error_set(parser->error, "a power needs ^, as in a^2 or a^-1");
            return locate(parser);
        } else {
            break;
        }
    }
    return parsed;
}

static bool parse_product(Parser *parser, Word *word)
{
    bool parsed = parse_factor(parser, word);
    while (parsed && (take(parser, "*") || take(parser, "·") || atom_follows(parser))) {
        Word factor = {0};
        parsed = parse_factor(parser, &factor);
        if (parsed) {
            multiply(word, &factor);
        }
        word_free(&factor);
    }
    return parsed;
}

bool word_parse(const Alphabet *alphabet, const char *expression, Word *word, Error *error)
{
    Parser parser = {alphabet, expression, expression, .error = error};
    *word = (Word){0};

    bool parsed = parse_product(&parser, word) &&
                  (peek(&parser) == '\0' || expected(&parser, "a loop's letter or the end"));
    if (!parsed) {
        word_free(word);
    }
    return parsed;
}
