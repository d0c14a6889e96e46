// Gives each test a browser profile of its own. A test also fails if its page throws, logs an
// error, or asks for any address that the test did not open.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { LAPTOP, launchChromium } from "./chromium.js";
import { Screen } from "./screen.js";

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser?.close());

class Visitor {
    #expected = new Set();
    #servers = [];
    faults = [];

    constructor(context) {
        this.context = context;
        context.on("weberror", (event) => this.faults.push(event.error().stack));
        context.on("console", (message) => {
            if (message.type() === "error") {
                this.faults.push(message.text());
            }
        });
        context.on("request", (request) => this.#noteRequest(request.url()));
    }

    #noteRequest(address) {
        if (!/^(blob|data):/.test(address) && !this.#expected.has(address.split("#")[0])) {
            this.faults.push(`a request for ${address}`);
        }
    }

    /** Opens a path or an address in a new tab. */
    async open(place, fragment = "") {
        const address = place.startsWith("http:") ? place : pathToFileURL(place).href;
        const page = await this.context.newPage();
        this.#expected.add(address);
        await page.goto(address + fragment);
        return new Screen(page);
    }

    /** Serves one file on loopback, with no header but its type. Returns its address. */
    async serve(path) {
        const server = createServer((request, response) => {
            this.#noteRequest(new URL(request.url, address).href);
            response.writeHead(200, { "Content-Type": "text/html" }).end(readFileSync(path));
        });
        this.#servers.push(server);
        await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
        const address = `http://127.0.0.1:${server.address().port}/class/page.html`;
        this.#expected.add(address);
        return address;
    }

    async close() {
        await this.context.close();
        this.#servers.forEach((server) => server.close());
    }
}

/** pageTest(NAME, [DEVICE,] async (visitor) => {...}), where DEVICE is Playwright's options. */
export function pageTest(name, ...rest) {
    const body = rest.pop();
    test(name, async () => {
        const visitor = new Visitor(await browser.newContext(rest[0] ?? LAPTOP));
        try {
            await body(visitor);
        } finally {
            await visitor.close();
            assert.deepEqual(visitor.faults, []);
        }
    });
}
