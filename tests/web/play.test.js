// Playing and learning, by keys, mouse and touch.
import assert from "node:assert/strict";
import { LAPTOP, TABLET } from "./support/chromium.js";
import { pageTest } from "./support/harness.js";
import { PAGE, exportPage, writeFile } from "./support/program.js";
import { WINNING_KEYS, sampleLesson, slowPuzzle } from "./support/samples.js";
import { eventually } from "./support/wait.js";

/** A large tile's label stands alone, unlike the small numbers in corners and in the goal. */
const tile = (label) => new RegExp(`(?<=^[^✓]* {4})${label}(?= {4})`);

pageTest("keys win a level, and the win outlasts a reload", async (visitor) => {
    const screen = await visitor.open(PAGE);
    await screen.shows("Start playing");
    await screen.press("Enter", ...WINNING_KEYS);
    await screen.shows("SOLVED", "4 moves in");

    await screen.page.reload();
    await screen.shows("Free play", "One step back");
    await screen.choose("Levels");
    await screen.find(/First steps.*★ ?★ ?★|★ ?★ ?★.*First steps/);
});

pageTest("taps win a level", TABLET, async (visitor) => {
    const screen = await visitor.open(PAGE);
    await screen.tap("Start playing");
    await screen.shows("moves 0");
    const [left, middle, right] = await Promise.all(
        [1, 5, 2].map((label) => screen.find(tile(label))),
    );
    const below = { column: right.column, row: (await screen.find(tile("\\+"))).row };
    assert(left.column < middle.column && middle.column < right.column && below.row > right.row);

    await screen.tapCells({ ...below, column: middle.column }, middle, right, below);
    await screen.shows("SOLVED", "4 moves in");
});

pageTest("a finger drags a pebble into the hole", TABLET, async (visitor) => {
    const screen = await visitor.open(PAGE, "#first-steps");
    await screen.drag(tile(4), tile("\\+"));
    await screen.shows("moves 1");
});

pageTest("a game goes on after a reload, with its moves to undo", async (visitor) => {
    const screen = await visitor.open(PAGE);
    await screen.shows("Start playing");
    await screen.press("Enter", ...WINNING_KEYS.slice(0, 3));
    await screen.shows("moves 3");

    await screen.page.reload();
    await screen.shows("Continue", "3 moves so far");
    await screen.press("Enter", "u");
    await screen.shows("moves 2");
    await screen.press(...WINNING_KEYS.slice(2));
    await screen.shows("SOLVED");
});

pageTest("a lesson takes typed answers and moves", async (visitor) => {
    const screen = await visitor.open(exportPage(writeFile("laps.json", sampleLesson("Laps"))));
    await screen.shows("Laps", "step 1 of 2");
    await screen.press("4", "Enter");
    await screen.shows("NOT QUITE", "That is the number of slides.");
    await screen.press("7", "Backspace", "3", "Enter");
    await screen.shows("RIGHT", "Three laps it is.");
    await screen.press(">");
    await screen.shows("step 2 of 2");
    await screen.press(...WINNING_KEYS, "Enter");
    await screen.shows("That was the last step.");
});

pageTest("the on-screen keyboard is offered for a typed answer only", TABLET, async (visitor) => {
    const screen = await visitor.open(exportPage(writeFile("laps.json", sampleLesson("Laps"))));
    const hasKeyboard = () =>
        screen.frame.evaluate(() => {
            const field = document.activeElement;
            return field.matches("input, textarea") && field.inputMode !== "none";
        });
    await screen.tap("type a number");
    await eventually(async () => assert(await hasKeyboard()));

    // Such a keyboard sends text, and no keys.
    await screen.page.keyboard.insertText("3");
    await screen.tap("Enter check");
    await screen.shows("RIGHT");
    await eventually(async () => assert(!(await hasKeyboard())));
});

pageTest(
    "keys are answered during the search for a verdict, and leaving ends it",
    async (visitor) => {
        const screen = await visitor.open(exportPage(writeFile("slow.json", slowPuzzle())));
        await screen.shows("THINKING");
        await screen.press("?");
        await screen.shows("THINKING", "─ Help ─");
        assert(await screen.isSearching());

        await screen.press("Space", "Escape");
        await screen.shows("Free play");
        await eventually(async () => assert(!(await screen.isSearching())));
    },
);

// A hunt lasts a minute, which is longer than a test waits.
pageTest("a hunt shows its finds as it runs, and Esc cancels it", async (visitor) => {
    const screen = await visitor.open(exportPage("fifteen"));
    await screen.shows("REACHABLE");
    await screen.press("e", "g", "h");
    await screen.shows("HUNTING", "Enter take it");
    await screen.press("Escape");
    await screen.shows("Editor ·");
    await eventually(async () => assert(!(await screen.isSearching())));
});

for (const [name, device] of Object.entries({ laptop: LAPTOP, tablet: TABLET })) {
    pageTest(
        `the screen fits a ${name}'s window, also when it is turned`,
        device,
        async (visitor) => {
            const screen = await visitor.open(PAGE);
            const { width: long, height: short } = device.viewport;
            for (const window of [device.viewport, { width: short, height: long }]) {
                await screen.page.setViewportSize(window);
                await screen.shows("? help");
                await eventually(async () => {
                    const { x, y, width, height } = await screen.page
                        .locator("#screen")
                        .boundingBox();
                    assert(
                        x >= 0 &&
                            y >= 0 &&
                            x + width <= window.width &&
                            y + height <= window.height,
                    );
                    assert(width > 0.9 * window.width && height > 0.6 * window.height);
                    const { columns, rows } = await screen.size();
                    assert(columns >= 80 && rows >= 24, `${columns}×${rows} cells`);
                });
            }
        },
    );
}
