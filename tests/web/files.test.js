// Things that come in and go out: exported pages, share codes, the picker, drops and downloads.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { pageTest } from "./support/harness.js";
import { PAGE, exportPage, pebbles, writeFile } from "./support/program.js";
import * as samples from "./support/samples.js";

const { WINNING_KEYS, sampleLesson, samplePackFile, samplePackFolder, samplePuzzle } = samples;

const codeOf = (source) => pebbles("export", source, "--to", "code").trim();

async function drop(screen, path) {
    const dataTransfer = await screen.frame.evaluateHandle(
        ([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        },
        [basename(path), [...readFileSync(path)]],
    );
    await screen.frame.dispatchEvent("#screen", "drop", { dataTransfer });
}

pageTest("export with no puzzle writes the whole game", async (visitor) => {
    const screen = await visitor.open(exportPage());
    await screen.shows("Start playing", "Lessons");
});

pageTest("a puzzle's page opens on it, and resumes it", async (visitor) => {
    const screen = await visitor.open(exportPage(writeFile("mine.json", samplePuzzle("Mine"))));
    await screen.shows("Mine", "moves 0");
    assert.match(await screen.page.title(), /Mine/);
    await screen.press(...WINNING_KEYS.slice(0, 2));
    await screen.shows("moves 2");

    await screen.page.reload();
    await screen.shows("Mine", "moves 2");
});

pageTest("a pack's page opens on its levels, and plays them in order", async (visitor) => {
    const screen = await visitor.open(exportPage(samplePackFolder("The yard")));
    await screen.shows("The yard", "Near", "Far");
    await screen.press("Enter", ...WINNING_KEYS);
    await screen.shows("SOLVED");
    await screen.press("Enter");
    await screen.shows("Far", "moves 0");
});

pageTest("a share code after # opens, also when the address changes", async (visitor) => {
    const screen = await visitor.open(PAGE, `#${codeOf("1 2 3/4 5 6/7 0 8")}`);
    await screen.shows(" REACHABLE");
    await screen.press("ArrowLeft");
    await screen.shows("SOLVED");

    await screen.page.evaluate((code) => (location.hash = code), codeOf("2 1 3/4 5 6/7 8 0"));
    await screen.shows("UNREACHABLE");
});

pageTest("a damaged share code is refused", async (visitor) => {
    const screen = await visitor.open(PAGE, `#${codeOf("loyd").slice(0, -2)}`);
    await screen.shows("This cannot be opened", "code");
    assert.doesNotMatch(await screen.text(), /moves 0/);
});

pageTest("the picker opens a file", async (visitor) => {
    const screen = await visitor.open(PAGE);
    const chooser = screen.page.waitForEvent("filechooser");
    await screen.choose("Open a file");
    await (await chooser).setFiles(writeFile("picked.json", samplePuzzle("Picked")));
    await screen.shows("Picked", "moves 0");
});

pageTest(
    "a dropped puzzle, pack or lesson opens, and a broken file is explained",
    async (visitor) => {
        const screen = await visitor.open(PAGE);
        await screen.shows("Free play");
        await drop(screen, writeFile("rows.txt", "2 1 3\n4 5 6\n7 8 0\n"));
        await screen.shows("UNREACHABLE");
        await drop(screen, samplePackFile("The yard"));
        await screen.shows("The yard", "Far");
        await drop(screen, writeFile("laps.json", sampleLesson("Laps")));
        await screen.shows("Laps", "step 1 of 2");
        await drop(screen, writeFile("broken.json", '{"graph": "grid:3x3",\n "start": [1, 2'));
        await screen.shows("broken.json", "line 2");
    },
);

pageTest("the editor saves as a download, which the terminal program reads", async (visitor) => {
    const original = writeFile("mine.json", samplePuzzle("Mine"));
    const screen = await visitor.open(exportPage(original));
    await screen.shows("moves 0");
    await screen.press("e", "s");
    await screen.shows("Save as");
    const started = screen.page.waitForEvent("download");
    await screen.press("Enter");

    const download = await started;
    assert.match(download.suggestedFilename(), /^[\w-]+\.json$/);
    assert.equal(codeOf(await download.path()), codeOf(original));
});

// Whatever of this the page took for markup would throw, or ask for a file, and so fail the test.
const MARKUP = "</title></script><img src=x onerror=a()><!--&lt;$&";

pageTest("titles and labels stay text", async (visitor) => {
    const labels = ["</script>", "<b>", "&amp;"];
    const puzzle = { title: MARKUP, graph: "path:4", start: [...labels, 0], goal: [0, ...labels] };
    const pages = [
        [writeFile('"><img src=y>.json', puzzle), ...labels],
        [writeFile("lesson.json", sampleLesson(MARKUP))],
        [samplePackFolder(MARKUP)],
    ];
    for (const [source, ...texts] of pages) {
        const screen = await visitor.open(exportPage(source));
        await screen.shows(MARKUP, ...texts);
        assert((await screen.page.title()).includes(MARKUP));
        assert.equal(await screen.page.locator("img, #screen b").count(), 0);
    }
});
