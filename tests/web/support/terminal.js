// The terminal program in tmux, driven with the same names of keys as the page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PROGRAM, newEnvironment } from "./program.js";
import { eventually } from "./wait.js";

const TMUX_KEYS = {
    ArrowLeft: "Left",
    ArrowRight: "Right",
    ArrowUp: "Up",
    ArrowDown: "Down",
    Backspace: "BSpace",
};

export class Terminal {
    #environment = newEnvironment();

    /** Starts at the menu. */
    constructor({ columns, rows }) {
        const size = ["-x", `${columns}`, "-y", `${rows}`];
        this.#tmux("new-session", "-d", ...size, "env", "TERM=screen-256color", PROGRAM);
    }

    #tmux(...words) {
        const env = this.#environment;
        const server = ["-u", "-f", "/dev/null", "-S", join(env.HOME, "tmux")];
        return execFileSync("tmux", [...server, ...words], { env, encoding: "utf8" });
    }

    /** A key right after Escape would be that key with Alt, so wait for a screen between them. */
    press(...keys) {
        this.#tmux("send-keys", "--", ...keys.map((key) => TMUX_KEYS[key] ?? key));
    }

    text() {
        return this.#tmux("capture-pane", "-p").replace(/\n$/, "");
    }

    shows(part) {
        return eventually(() => {
            const text = this.text();
            assert(text.includes(part), `the terminal lacks "${part}":\n${text}`);
            return text;
        });
    }

    /** Opens a level or a lesson over the menu, as a page does. */
    async open(source) {
        await this.shows("? help");
        const lines = this.text().split("\n");
        const rowOf = (part) => lines.findIndex((line) => line.includes(part));
        const downs = Array(rowOf("Open a file") - rowOf("›")).fill("ArrowDown");
        this.press(...downs, "Enter", ...source, "Enter");
    }

    close() {
        this.#tmux("kill-server");
    }
}
