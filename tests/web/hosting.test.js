// Where the page can live, and what it does when the browser keeps nothing for it.
// The other suites open it from file://.
import assert from "node:assert/strict";
import { pageTest } from "./support/harness.js";
import { PAGE, writeFile } from "./support/program.js";
import { WINNING_KEYS } from "./support/samples.js";
import { Screen } from "./support/screen.js";

async function winFirstLevel(screen) {
    await screen.click("Start playing");
    await screen.shows("moves 0");
    await screen.press(...WINNING_KEYS);
    await screen.shows("SOLVED");
}

const storageNotice = (screen) => screen.frame.getByRole("alert").filter({ hasText: /progress/i });

/** The game inside a page from another origin. */
async function openFramed(visitor, attributes) {
    const frame = `<iframe src="${await visitor.serve(PAGE)}" width=900 height=600 ${attributes}>`;
    const outer = `<!doctype html><link rel=icon href="data:,"><h1>Class</h1>${frame}</iframe>`;
    const { page } = await visitor.open(await visitor.serve(writeFile("class.html", outer)));
    return new Screen(page, page.frames()[1]);
}

pageTest("a static host needs no special headers, and progress stays", async (visitor) => {
    const address = await visitor.serve(PAGE);
    const screen = await visitor.open(address);
    await winFirstLevel(screen);
    assert.equal(await screen.frame.evaluate(() => typeof SharedArrayBuffer), "undefined");
    assert.equal(await storageNotice(screen).count(), 0);

    await screen.page.close();
    await (await visitor.open(address)).shows("One step back");
});

pageTest("it plays inside an iframe", async (visitor) => {
    await winFirstLevel(await openFramed(visitor, ""));
});

pageTest("it plays in a sandbox that refuses storage, and says so", async (visitor) => {
    const screen = await openFramed(visitor, "sandbox=allow-scripts");
    await storageNotice(screen).waitFor();
    await winFirstLevel(screen);
});

pageTest("it says so when the storage fills up, and plays on", async (visitor) => {
    const screen = await visitor.open(PAGE);
    await screen.shows("Start playing");
    await screen.frame.evaluate(() => {
        for (let size = 1 << 23; size >= 1; size >>= 1) {
            try {
                localStorage.setItem(`${size}`, "x".repeat(size));
            } catch {
                // That much no longer fits.
            }
        }
    });
    await screen.press("Enter", ...WINNING_KEYS);
    await screen.shows("SOLVED");
    await storageNotice(screen).waitFor();
});
