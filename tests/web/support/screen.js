// The game in a page or a frame, as a player meets it: text to read, keys and places to tap.
import assert from "node:assert/strict";
import { eventually } from "./wait.js";

export class Screen {
    constructor(page, frame = page.mainFrame()) {
        this.page = page;
        this.frame = frame;
    }

    /** The rows of text in the document, without the blanks at their ends. */
    text() {
        return this.frame.evaluate(() =>
            [...document.getElementById("screen").children]
                .map((row) => row.textContent.trimEnd())
                .join("\n"),
        );
    }

    size() {
        return this.frame.evaluate(() => {
            const { columns, rows } = document.getElementById("screen").dataset;
            return { columns: Number(columns), rows: Number(rows) };
        });
    }

    /** Waits until the screen has all of some strings, and returns its text. */
    shows(...parts) {
        return eventually(async () => {
            const text = await this.text();
            for (const part of parts) {
                assert(text.includes(part), `the screen lacks "${part}":\n${text}`);
            }
            return text;
        });
    }

    async press(...keys) {
        for (const key of keys) {
            await this.page.keyboard.press(key);
        }
    }

    /** Waits for a string or a pattern, and returns the cell where it starts. No wide character
     * may stand before it in its row. */
    find(wanted) {
        const search = (line) =>
            wanted instanceof RegExp ? line.search(wanted) : line.indexOf(wanted);
        return eventually(async () => {
            const lines = (await this.text()).split("\n");
            const row = lines.findIndex((line) => search(line) >= 0);
            assert(row >= 0, `the screen lacks ${wanted}:\n${lines.join("\n")}`);
            return { column: search(lines[row]), row };
        });
    }

    /** The middles of some cells, in the window's pixels. */
    async #pointsOf(...cells) {
        const box = await this.frame.locator("#screen").boundingBox();
        const { columns, rows } = await this.size();
        return cells.map(({ column, row }) => [
            box.x + ((column + 0.5) * box.width) / columns,
            box.y + ((row + 0.5) * box.height) / rows,
        ]);
    }

    async tapCells(...cells) {
        for (const point of await this.#pointsOf(...cells)) {
            await this.page.touchscreen.tap(...point);
        }
    }

    async tap(wanted) {
        await this.tapCells(await this.find(wanted));
    }

    /** Playwright has only taps, so this speaks to the browser directly. */
    async drag(from, to) {
        const [start, end] = await this.#pointsOf(await this.find(from), await this.find(to));
        const session = await this.page.context().newCDPSession(this.page);
        const touch = (type, ...points) =>
            session.send("Input.dispatchTouchEvent", {
                type,
                touchPoints: points.map(([x, y]) => ({ x, y })),
            });
        await touch("touchStart", start);
        await touch("touchMove", end);
        await touch("touchEnd");
    }

    async click(wanted) {
        const [point] = await this.#pointsOf(await this.find(wanted));
        await this.page.mouse.click(...point);
    }

    /** Opens a row of a list, other than the marked one: a first click only marks it. */
    async choose(name) {
        await this.click(name);
        await this.click(`› ${name}`);
    }

    isSearching() {
        return this.frame.evaluate(() => globalThis.pebbles.isBusy());
    }
}
