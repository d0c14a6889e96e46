// Homework from the class list to the gradebook, with the student's part done by touch.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { TABLET } from "./support/chromium.js";
import { pageTest } from "./support/harness.js";
import { newFolder, pebbles, writeFile } from "./support/program.js";

const LESSON = {
    format: 1,
    title: "Three questions",
    steps: [
        { text: "Can it be solved?", board: "2 1 3/4 5 0", task: "reachable" },
        { text: "Solve this one.", board: "1 2 3/0 4 5", task: "solve", within: 2 },
        { text: "How many classes?", task: "classes" },
    ],
};

const tile = (label) => new RegExp(`(?<= {4})${label}(?= {4}|$)`);

/** Returns the folder that `pebbles homework` wrote, and the page of its one student. */
function setHomework() {
    const folder = newFolder();
    writeFile("three.json", LESSON, folder);
    const assignment = writeFile("week.txt", "title: Week one\nlesson three.json\n", folder);
    const list = writeFile("class.csv", "Name\nStudent 01\n");
    const homework = join(folder, "set");
    pebbles("homework", assignment, list, "--into", homework);
    const students = join(homework, "students");
    return { homework, page: join(students, readdirSync(students)[0]) };
}

function scoreOf(homework, handIn) {
    const marks = join(newFolder(), "marks");
    pebbles("mark", homework, handIn, "--into", marks);
    const lines = readFileSync(join(marks, "gradebook.csv"), "utf8").trim().split(/\r?\n/);
    const [names, cells] = lines.map((line) => line.replaceAll('"', "").split(","));
    return `${cells[names.indexOf("Score")]} of ${cells[names.indexOf("Out of")]}`;
}

pageTest("homework is answered by touch, kept, handed in and marked", TABLET, async (visitor) => {
    const { homework, page } = setHomework();
    const screen = await visitor.open(page);
    await screen.shows("Week one", "for Student 01", "0 of 3 answered");
    await screen.tap("Can it be solved?");
    await screen.tap("[y] yes");
    await screen.tap("[n] no");
    assert.doesNotMatch(await screen.shows("[●] no"), /REACHABLE|RIGHT|hint/);
    await screen.tap("> next");
    await screen.shows("question 2 of 3");
    await screen.tap(tile(4));
    await screen.shows("1 move,");

    await screen.page.reload();
    assert.doesNotMatch(await screen.shows("2 of 3 answered", "not at the goal"), /menu/);
    await screen.tap("Solve this one.");
    await screen.tap(/›.*Solve this one/);
    await screen.shows("1 move,");
    await screen.tap(tile(5));
    await screen.shows("AT THE GOAL");
    await screen.tap("> next");
    await screen.shows("question 3 of 3");
    await screen.page.keyboard.insertText("7"); // from a tablet's keyboard, and wrong
    await screen.tap("Esc list");
    await screen.shows("3 of 3 answered", "answer: 7");

    const download = screen.page.waitForEvent("download");
    await screen.tap("save to hand in");
    assert.equal(scoreOf(homework, await (await download).path()), "2 of 3");

    await screen.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await screen.tap("c code");
    await screen.page.getByRole("button", { name: "Copy" }).tap();
    await screen.page.getByRole("button", { name: "Copied" }).waitFor();
    const copied = await screen.page.evaluate(() => navigator.clipboard.readText());
    assert.equal(scoreOf(homework, writeFile("pasted.txt", copied)), "2 of 3");
});
