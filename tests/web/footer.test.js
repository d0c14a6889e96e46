// Every key that a footer names can be tapped.
import assert from "node:assert/strict";
import { LAPTOP, TABLET } from "./support/chromium.js";
import { pageTest } from "./support/harness.js";
import { PAGE, exportPage } from "./support/program.js";

// A wider footer has more keys.
const WIDE = { ...LAPTOP, hasTouch: true };

const FIRST_SPECIAL = 0x110000;
const SHIFTED_ARROW = 4;
const NAMED_KEYS = new Map([
    ...["←", "→", "↑", "↓"].map((name, index) => [name, FIRST_SPECIAL + index]),
    ...["Home", "End", "PgUp", "PgDn", "Del"].map((name, index) => [
        name,
        FIRST_SPECIAL + 9 + index,
    ]),
    ...Object.entries({ Tab: 9, Enter: 10, Esc: 27, Space: 32 }),
]);

/** A footer's items stand two blanks apart. Each is one or more keys, and then some words. */
function keysOf(footer) {
    const name = new RegExp(`${[...NAMED_KEYS.keys()].join("|")}|\\S`, "g");
    const items = footer.matchAll(/(?<=^ | {2})(Shift-)?(\S+(?: [^a-z\s](?= ))*) \S/g);
    return [...items].flatMap(({ 1: shift = "", 2: names, index }) =>
        [...names.matchAll(name)].map((key) => ({
            name: shift + key[0],
            column: index + shift.length + key.index,
            code: (NAMED_KEYS.get(key[0]) ?? key[0].codePointAt(0)) + (shift ? SHIFTED_ARROW : 0),
        })),
    );
}

/** Holds back the clicks that taps make, so that the screen stays, and asks whose they would be. */
async function assertFooterTakesTaps(screen) {
    const lines = (await screen.text()).split("\n");
    const keys = keysOf(lines.at(-1));
    assert(keys.length >= 2, `no keys in "${lines.at(-1)}"`);

    const held = await screen.frame.evaluateHandle(
        ({ columns, rows }) => {
            const CLICK = 1;
            const { buttons } = pebbles.frame(columns, rows);
            const held = { event: pebbles.event, codes: [] };
            pebbles.event = (kind, _, x, y) => {
                const isHit = (at) =>
                    x >= at.x && x < at.x + at.width && y >= at.y && y < at.y + at.height;
                if (kind === CLICK) {
                    held.codes.push(buttons.find(isHit)?.key);
                }
            };
            return held;
        },
        await screen.size(),
    );
    await screen.tapCells(...keys.map(({ column }) => ({ column, row: lines.length - 1 })));
    const codes = await held.evaluate(({ event, codes }) => ((pebbles.event = event), codes));
    const missed = keys.filter(({ code }, index) => codes[index] !== code).map(({ name }) => name);
    assert.deepEqual(missed, [], `${missed.join(" ")} cannot be tapped in "${lines.at(-1)}"`);
}

/** Each step is a string to tap or a list of keys, then a string that marks the next screen. */
async function tour(screen, steps) {
    for (const [way, mark] of steps) {
        await (Array.isArray(way) ? screen.press(...way) : screen.tap(way));
        await screen.shows(mark);
        await assertFooterTakesTaps(screen);
    }
}

pageTest("the footers of a game and of its views take taps", WIDE, async (visitor) => {
    await tour(await visitor.open(exportPage("fifteen")), [
        [[], "moves 0"],
        [["w"], "stage 1 of"],
        ["End verdict", "Why: The verdict"],
        ["Esc back", "moves 0"],
        [["g"], "Group lab"],
        ["m map", "boards in"],
        ["Esc back", "Group lab"],
        [["Escape", "e"], "Editor ·"],
        ["m more", "─ Menu ─"],
    ]);
});

pageTest("the footers of a lesson take taps", TABLET, async (visitor) => {
    await tour(await visitor.open(exportPage("permutations")), [
        [[], "step 1 of"],
        ["> skip", "step 2 of"],
    ]);
});

pageTest("the footers of the menu and of its screens take taps", TABLET, async (visitor) => {
    const screen = await visitor.open(PAGE);
    await tour(screen, [[[], "Free play"]]);
    for (const name of [
        "Levels",
        "Lessons",
        "Daily puzzle",
        "Free play",
        "Race",
        "Quiz",
        "Settings",
    ]) {
        await screen.choose(name);
        await screen.shows("q menu");
        await assertFooterTakesTaps(screen);
        await screen.tap("q menu");
        await screen.shows("Can it be done?");
    }
});
