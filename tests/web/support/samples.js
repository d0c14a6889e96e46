import { newFolder, pebbles, writeFile } from "./program.js";

/** The arrows that win the first level, and any puzzle made by samplePuzzle. */
export const WINNING_KEYS = ["ArrowLeft", "ArrowDown", "ArrowLeft", "ArrowUp"];

export function samplePuzzle(title) {
    return { title, graph: "grid:3x2", start: [1, 5, 2, 0, 4, 3], goal: [1, 2, 3, 4, 5, 0] };
}

export function sampleLesson(title) {
    const board = { board: "grid:2x2", sorted: true, loops: { a: [3, 2, 0, 1, 3] } };
    const steps = [
        {
            text: "How many laps bring every pebble home?",
            ...board,
            task: "order",
            word: "a",
            wrong: { 4: "That is the number of slides." },
            after: "Three laps it is.",
        },
        { text: "Now solve this one.", board: samplePuzzle("Board"), task: "solve" },
    ];
    return { format: 1, title, closing: "That was the last step.", steps };
}

/** Returns the path of a pack's folder, with the levels "Near" and "Far". */
export function samplePackFolder(title) {
    const folder = newFolder();
    writeFile("pack.txt", `Title: ${title}\n`, folder);
    writeFile("01-near.json", samplePuzzle("Near"), folder);
    writeFile("02-far.json", { ...samplePuzzle("Far"), start: [0, 1, 2, 4, 5, 3] }, folder);
    return folder;
}

export function samplePackFile(title) {
    return writeFile("sample.pack", pebbles("pack", "make", samplePackFolder(title)));
}

/** A grid whose edges all crumble, so its verdict needs a search. At 6×6 that takes seconds. */
export function slowPuzzle(side = 6, uses = 2) {
    const goal = Array.from({ length: side * side }, (_, vertex) => vertex);
    const edges = goal.flatMap((from) => [
        ...(from % side < side - 1 ? [{ from, to: from + 1, uses }] : []),
        ...(from + side < goal.length ? [{ from, to: from + side, uses }] : []),
    ]);
    const start = goal.map((label) => label && ((label + 1) % (goal.length - 1)) + 1);
    return { title: "Slow", graph: { vertices: goal.length, edges }, start, goal };
}
