// What the browser keeps: across tabs, and across releases.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pageTest } from "./support/harness.js";
import { PAGE } from "./support/program.js";
import { WINNING_KEYS } from "./support/samples.js";

/** The items of local storage after a win of the first level and two moves of the second. */
const SAMPLE = JSON.parse(readFileSync(new URL("../stored/browser-1.json", import.meta.url)));

async function openWith(visitor, items) {
    const screen = await visitor.open(PAGE);
    await screen.page.evaluate((items) => void Object.assign(localStorage, items), items);
    await screen.page.reload();
    return screen;
}

pageTest("what the first page stored still opens", async (visitor) => {
    const screen = await openWith(visitor, SAMPLE);
    await screen.shows("Continue", "2 moves so far", "★ 3");
    await screen.press("Enter", "u");
    await screen.shows("One step back", "moves 1");
});

pageTest("what a later page stored is left alone, with a notice", async (visitor) => {
    const toLater = ([key, item]) => [key, JSON.stringify({ ...JSON.parse(item), format: 99 })];
    const later = Object.fromEntries(Object.entries(SAMPLE).map(toLater));
    const screen = await openWith(visitor, later);
    await screen.page.getByRole("alert").filter({ hasText: "later version" }).waitFor();
    await screen.shows("Start playing");
    await screen.press("Enter", ...WINNING_KEYS);
    await screen.shows("SOLVED");

    const kept = await screen.page.evaluate(() => ({ ...localStorage }));
    assert.deepEqual({ ...kept, ...later }, kept);
});

pageTest("a tab that was already open keeps another's win beside its own", async (visitor) => {
    const address = await visitor.serve(PAGE);
    const older = await visitor.open(address, "#step-back");
    await older.shows("moves 0");
    const newer = await visitor.open(address, "#first-steps");
    await newer.shows("moves 0");
    await newer.press(...WINNING_KEYS);
    await newer.shows("SOLVED");

    await older.page.bringToFront();
    await older.press(..."jhkhjllkhh");
    await older.shows("SOLVED");
    await (await visitor.open(address)).find(/\b2 of \d+ solved/);
});
