// The terminal program, the built page and scratch files.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));

export const PROGRAM = resolve(process.env.PEBBLES ?? join(root, "src/pebbles"));
export const PAGE = resolve(process.env.PEBBLES_PAGE ?? join(root, "web/pebbles.html"));

const scratch = mkdtempSync(join(tmpdir(), "pebbles-web-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function newFolder() {
    return mkdtempSync(join(scratch, "f"));
}

/** Writes text or bytes as they are, and anything else as JSON. Returns the path. */
export function writeFile(name, content, folder = newFolder()) {
    const isData = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isData ? content : JSON.stringify(content));
    return join(folder, name);
}

/** The environment of someone who has never played. */
export function newEnvironment() {
    return { PATH: process.env.PATH, HOME: newFolder(), LC_ALL: "C.UTF-8" };
}

/** Runs a command of the terminal program, and returns what it prints. */
export function pebbles(...words) {
    const options = { env: newEnvironment(), encoding: "utf8", maxBuffer: Infinity };
    return execFileSync(PROGRAM, words, options);
}

/** Returns the path of a page that opens on a puzzle, a pack or a lesson. */
export function exportPage(...source) {
    return writeFile("page.html", pebbles("export", ...source, "--to", "html"));
}
