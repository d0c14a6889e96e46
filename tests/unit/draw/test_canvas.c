#include "unit/harness.h"

#include "base/random.h"
#include "base/unicode.h"
#include "draw/ascii.h"
#include "draw/canvas.h"

#include <locale.h>

#define PLAIN style_plain(0)

static Canvas blank_canvas(int width, int height, bool ascii)
{
    static Theme theme;
    theme = theme_plain();
    ck_assert_ptr_nonnull(setlocale(LC_CTYPE, "C.UTF-8"));
    return canvas_new(width, height, &theme, ascii);
}

/* Frees the canvas. */
static void assert_prints(Canvas *canvas, bool styled, const char *expected)
{
    Text text = {0};
    canvas_print(canvas, styled, &text);
    ck_assert_str_eq(text_string(&text), expected);
    text_free(&text);
    canvas_free(canvas);
}

TEST(a_half_overwritten_wide_character_leaves_a_blank)
{
    Canvas canvas = blank_canvas(7, 1, false);
    ck_assert_int_eq(canvas_text(&canvas, 0, 0, PLAIN, "日本語|"), 7);
    canvas_text(&canvas, 1, 0, PLAIN, "石");
    assert_prints(&canvas, false, " 石 語|\n");
}

TEST(a_clipped_wide_character_leaves_a_blank)
{
    Canvas canvas = blank_canvas(6, 1, false);
    canvas_text(&canvas, 0, 0, PLAIN, "abcdef");
    canvas_clip(&canvas, (Rect){1, 0, 4, 1});
    canvas_text(&canvas, 0, 0, PLAIN, "日本語");
    assert_prints(&canvas, false, "a 本 f\n");
}

TEST(combining_marks_share_a_cell)
{
    Canvas canvas = blank_canvas(4, 1, false);
    const char *text = "\u0301e\u0301o\u0302\u0302\u0302\u0302\u0302\u0302!";
    ck_assert_int_eq(canvas_text(&canvas, 0, 0, PLAIN, text), 3);
    assert_prints(&canvas, false, "e\u0301o\u0302\u0302\u0302\u0302!\n");
}

TEST(controls_never_reach_a_cell)
{
    Canvas canvas = blank_canvas(12, 1, false);
    canvas_text(&canvas, 0, 0, PLAIN, "\033[2J\t\n\xC2\x9B\xFF.");
    assert_prints(&canvas, false, "?[2J????.\n");
}

TEST(ascii_has_spellings)
{
    Text text = {0};
    ascii_spell(&text, "θ₀: S₃ × Π · 10²³ ← “✓✗” — ★… é\n");
    ck_assert_str_eq(text_string(&text), "theta0: S3 x Pi . 10^23 < \"+x\" - *... ?\n");
    text_free(&text);
}

TEST(ascii_is_measured_as_it_is_drawn)
{
    Canvas canvas = blank_canvas(14, 3, true);
    ck_assert_int_eq(canvas_text_width(&canvas, "θ₀"), 6);
    canvas_box(&canvas, canvas_area(&canvas), PLAIN, "θ₀");
    canvas_fit(&canvas, (Rect){1, 1, 8, 1}, PLAIN, "θθ");
    assert_prints(&canvas, false, "+- theta0 ---+\n|theta...    |\n+------------+\n");
}

TEST(long_lines_end_in_an_ellipsis)
{
    Canvas canvas = blank_canvas(8, 3, false);
    ck_assert_int_eq(canvas_fit(&canvas, (Rect){0, 0, 6, 1}, PLAIN, "pebble"), 6);
    ck_assert_int_eq(canvas_fit(&canvas, (Rect){0, 1, 6, 1}, PLAIN, "日本語版"), 5);
    canvas_centre(&canvas, (Rect){0, 2, 8, 1}, PLAIN, "日本");
    assert_prints(&canvas, false, "pebble\n日本…\n  日本\n");
}

TEST(text_wraps_at_spaces_and_newlines)
{
    const char *text = "one two three\n\nunreachable and so on";
    Canvas canvas = blank_canvas(7, 5, false);
    ck_assert_int_eq(canvas_wrapped_height(&canvas, 7, text), 7);
    ck_assert_int_eq(canvas_wrap(&canvas, canvas_area(&canvas), PLAIN, text), 5);
    assert_prints(&canvas, false, "one two\nthree\n\nunreach\nable…\n");
}

TEST(a_short_cycle_is_not_split_between_rows)
{
    Canvas canvas = blank_canvas(14, 5, false);
    canvas_wrap(&canvas, canvas_area(&canvas), PLAIN,
                "make it (1 2 3)(4 5)(6 7 ∞) or (so they say)");
    assert_prints(&canvas, false, "make it\n(1 2 3)(4 5)\n(6 7 ∞) or (so\nthey say)\n\n");
}

TEST(styles_print_as_escape_codes)
{
    Canvas canvas = blank_canvas(5, 1, false);
    canvas_text(&canvas, 0, 0, (Style){1, COLOUR_DEFAULT, STYLE_BOLD}, "a");
    canvas_text(&canvas, 1, 0, (Style){9, 75, 0}, "b ");
    assert_prints(&canvas, true, "\033[0;1;31ma\033[0;91;48;5;75mb \033[0m\n");
}

static void draw_at_random(Canvas *canvas, Random *random)
{
    static const char *const texts[] = {"日本語 e\u0301 x", "a", "", "θ\n\n\033 石石石石", "  "};
    const char *text = texts[random_below(random, COUNT_OF(texts))];
    int numbers[4];
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        numbers[i] = random_below(random, 12) - 3;
    }
    Rect area = {numbers[0], numbers[1], numbers[2], numbers[3]};

    switch (random_below(random, 5)) {
    case 0:
        canvas->clip = canvas_area(canvas);
        canvas_clip(canvas, area);
        break;
    case 1:
        canvas_box(canvas, area, PLAIN, text);
        break;
    case 2:
        canvas_wrap(canvas, area, PLAIN, text);
        break;
    case 3:
        canvas_centre(canvas, area, PLAIN, text);
        break;
    default:
        canvas_text(canvas, area.x, area.y, PLAIN, text);
    }
}

static void require_aligned(const Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++) {
        int columns = 0;
        for (int x = 0; x < canvas->width; x++) {
            const char *text = canvas_cell(canvas, x, y)->text;
            REQUIRE(columns == x + (*text == '\0'), "cell %d,%d is out of line", x, y);
            columns += unicode_string_width(text);
        }
        REQUIRE(columns == canvas->width, "row %d takes %d columns", y, columns);
    }
}

TEST(any_drawing_at_any_size_keeps_the_columns)
{
    Random random = {1};
    for (int i = 0; i < 200; i++) {
        Canvas canvas = blank_canvas(i % 10, i / 10 % 5, i >= 150);
        for (int step = 0; step < 200; step++) {
            draw_at_random(&canvas, &random);
            require_aligned(&canvas);
        }
        canvas_free(&canvas);
    }
}
