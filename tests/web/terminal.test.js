// The same keys give the same screen text as in the terminal program.
import assert from "node:assert/strict";
import { TABLET } from "./support/chromium.js";
import { pageTest } from "./support/harness.js";
import { exportPage, writeFile } from "./support/program.js";
import { sampleLesson } from "./support/samples.js";
import { Terminal } from "./support/terminal.js";
import { eventually } from "./support/wait.js";

/** Two things may differ: the clock, and what q does, because a page cannot quit. */
const comparable = (text) => text.replace(/\b\d:\d\d\b/g, "0:00").replace(/q menu$/, "q quit");

/** Each step is some keys, then a string that marks the screen to which they lead. */
async function compare(visitor, source, steps) {
    const screen = await visitor.open(exportPage(source));
    await screen.shows("? help");
    const terminal = new Terminal(await screen.size());
    try {
        await terminal.open(source);
        for (const step of steps) {
            const keys = step.slice(0, -1);
            await screen.press(...keys);
            terminal.press(...keys);
            await eventually(async () => {
                const [inPage, inTerminal] = [await screen.text(), terminal.text()];
                assert(inTerminal.includes(step.at(-1)), `no "${step.at(-1)}" in:\n${inTerminal}`);
                assert.equal(comparable(inPage), comparable(inTerminal));
            });
        }
    } finally {
        terminal.close();
    }
}

pageTest("the game, why, the lab, the map and the editor are the terminal's", (visitor) =>
    compare(visitor, "tricky-six", [
        ["REACHABLE"],
        ["3", "moves 1"],
        ["w", "stage 1 of"],
        ["ArrowRight", "ArrowRight", "stage 3 of"],
        ["End", "stage 8 of"],
        ["Escape", "moves 1"],
        ["g", "Group lab"],
        ["Escape", "moves 1"],
        ["m", "y", "boards in"],
        ["Escape", "moves 1"],
        ["e", "Fewest moves"],
        ["x", "Editor"],
    ]),
);

pageTest("a lesson is the terminal's", TABLET, (visitor) =>
    compare(visitor, writeFile("laps.json", sampleLesson("Laps")), [
        ["step 1 of"],
        ["4", "Enter", "NOT QUITE"],
        [">", "ArrowLeft", "1 move"],
    ]),
);

// Each needs another part of the program to agree: big numbers, a layout, a search, groups of turns.
for (const [level, key, mark] of [
    ["loyd", "s", "UNREACHABLE"],
    ["guarini", "t", "REACHABLE"],
    ["thin-ice", "t", "REACHABLE"],
    ["crossed-rings", "w", "stage 1 of"],
]) {
    pageTest(`the level ${level} is the terminal's`, (visitor) =>
        compare(visitor, level, [["moves 0"], [key, mark]]),
    );
}
