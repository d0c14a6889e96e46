import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

// The address bar's pop-ups are web pages, which would double the cost of each test's window.
const UNUSED_FEATURES = [
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    "SpareRendererForSitePerProcess",
    "MediaRouter",
    "Translate",
];

/** The browser that CHROMIUM names, or else the one on PATH. */
export function findChromium() {
    const folders = process.env.PATH.split(delimiter);
    const paths = ["chromium", "chromium-browser"].flatMap((name) =>
        folders.map((folder) => join(folder, name)),
    );
    return process.env.CHROMIUM || paths.find(existsSync);
}

/** Playwright itself turns off the browser's own traffic, such as updates. */
export function launchChromium() {
    const executablePath = findChromium();
    if (!executablePath) {
        throw new Error("chromium is not on PATH: install it, or set CHROMIUM to its path");
    }
    const args = ["--disable-gpu", "--disable-quic", `--disable-features=${UNUSED_FEATURES}`];
    return chromium.launch({ executablePath, args });
}
