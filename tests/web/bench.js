// The measurements of the benchmark part "web". Times are printed in microseconds.
//
//   bench.js chromium             exits with 0 if there is a browser
//   bench.js start [SOURCE...]    the median and the worst time to the first screen
//   bench.js keys KEYS SOURCE...  the median and the 99th percentile of a key
//   bench.js busy KEYS            the same while the search for a verdict runs
//   bench.js verdict FILE         the least time of one analysis
//   bench.js search               the least time of a verdict by search: in the page, and natively
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { LAPTOP, findChromium, launchChromium } from "./support/chromium.js";
import { PAGE, exportPage, pebbles as runNative, writeFile } from "./support/program.js";
import { slowPuzzle } from "./support/samples.js";
import { Screen } from "./support/screen.js";
import { eventually } from "./support/wait.js";

const STARTS = 7;
const PRESSES = 150;
const VERDICT_TURNS = 3;

function medianAndWorst(times) {
    const sorted = [...times].sort((a, b) => a - b);
    return [0.5, 0.99].map(
        (share) => sorted[Math.min(Math.floor(share * sorted.length), sorted.length - 1)],
    );
}

/** Runs in the page before its own scripts. A screen is ready when its text has been laid out. */
function installClock() {
    globalThis.times = { start: undefined, keys: [] };
    let pressed;
    addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
    new MutationObserver((changes) => {
        const screen = document.getElementById("screen");
        const isAwaited = times.start === undefined || pressed !== undefined;
        if (
            !isAwaited ||
            !screen?.textContent.trim() ||
            !changes.some(({ target }) => screen.contains(target))
        ) {
            return;
        }
        screen.getBoundingClientRect();
        if (pressed !== undefined) {
            times.keys.push(performance.now() - pressed);
            pressed = undefined;
        }
        times.start ??= performance.now();
    }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** Runs in the page: the time from opening a puzzle until the screen calls it reachable. */
function timeOpening(text) {
    const screen = document.getElementById("screen");
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "slow.json"));
    return new Promise((resolve) => {
        const start = performance.now();
        new MutationObserver(() => {
            if (screen.textContent.includes(" REACHABLE")) {
                resolve(performance.now() - start);
            }
        }).observe(screen, { subtree: true, childList: true, characterData: true });
        screen.dispatchEvent(
            new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
        );
    });
}

/** Opens a page in a new profile, so with no stored game and no compiled code. */
async function open(browser, path) {
    const page = await browser.newPage({ ...LAPTOP, reducedMotion: "reduce" });
    await page.addInitScript(installClock);
    await page.goto(pathToFileURL(path).href);
    await eventually(async () => assert(await page.evaluate(() => times.start)));
    return new Screen(page);
}

/** Returns the time of each press that changed the screen, until the condition no longer holds. */
async function timeKeys(screen, keys, most, condition = () => true) {
    const round = keys.split(" ");
    for (let i = 0; i < most; i++) {
        await screen.press(round[i % round.length]);
        await pause(30);
        if (!(await condition())) {
            most = i;
        }
    }
    const times = await screen.frame.evaluate(() => times.keys);
    assert(times.length >= most, `only ${times.length} of ${most} keys changed the screen`);
    return times.slice(0, most);
}

const MEASUREMENTS = {
    async start(browser, ...source) {
        const path = source.length > 0 ? exportPage(...source) : PAGE;
        const times = [];
        while (times.length < STARTS) {
            const { page } = await open(browser, path);
            times.push(await page.evaluate(() => times.start));
            await page.close();
        }
        return medianAndWorst(times);
    },

    async keys(browser, keys, ...source) {
        const screen = await open(browser, exportPage(...source));
        return medianAndWorst(await timeKeys(screen, keys, PRESSES));
    },

    async busy(browser, keys) {
        const screen = await open(browser, exportPage(writeFile("slow.json", slowPuzzle())));
        const times = await timeKeys(screen, keys, PRESSES, () => screen.isSearching());
        assert(times.length === PRESSES, `the search ended after ${times.length} keys`);
        return medianAndWorst(times);
    },

    async verdict(browser, file) {
        const { page } = await open(browser, PAGE);
        const runs = await page.evaluate(
            ([text, length]) => {
                pebbles.restore("/tmp/subject.json", new TextEncoder().encode(text), 0);
                return Array.from({ length }, () => pebbles.timeVerdict("/tmp/subject.json", 1));
            },
            [readFileSync(file, "utf8"), VERDICT_TURNS],
        );
        assert(
            runs.every(({ verdict }) => verdict === "reachable"),
            JSON.stringify(runs),
        );
        return [Math.min(...runs.map(({ milliseconds }) => milliseconds))];
    },

    async search(browser) {
        const text = JSON.stringify(slowPuzzle(4, 16));
        const least = [Infinity, Infinity];
        for (let turn = 0; turn < VERDICT_TURNS; turn++) {
            const { page } = await open(browser, PAGE);
            least[0] = Math.min(least[0], await page.evaluate(timeOpening, text));
            await page.close();

            const start = performance.now();
            assert.match(runNative("check", writeFile("slow.json", text)), /A search found one/);
            least[1] = Math.min(least[1], performance.now() - start);
        }
        return least;
    },
};

const [name, ...words] = process.argv.slice(2);
if (name === "chromium") {
    process.exit(findChromium() ? 0 : 1);
}
const browser = await launchChromium();
try {
    const milliseconds = await MEASUREMENTS[name](browser, ...words);
    console.log(milliseconds.map((time) => Math.round(1000 * time)).join(" "));
} finally {
    await browser.close();
}
