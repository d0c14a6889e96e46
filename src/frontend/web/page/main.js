// Loads the program and connects it to the page.

/**
 * Other tabs write files too. One that was asleep may have missed the news, so it also looks when
 * the player comes back to it.
 * @param {Game} game
 * @param {FileStorage} files
 */
function followOtherTabs(game, files) {
    addEventListener("storage", ({ key }) => {
        if (key?.startsWith(FILE_PREFIX)) {
            game.act((program) => files.restore(program, key));
        }
    });
    for (const type of ["focus", "pageshow"]) {
        addEventListener(type, () => game.act((program) => files.restoreChanged(program)));
    }
}

async function main() {
    const files = new FileStorage();
    /** @type {Game | undefined} */
    let running;
    const program = await loadPebbles({
        wake: () => running?.drawSoon(),
        store: (path, bytes) => {
            files.store(path, bytes);
            return true;
        },
        download,
        pick: () => element("picker").click(),
        showCode,
        fail,
    });
    Object.assign(globalThis, { pebbles: program }); // for the benchmark

    files.restoreChanged(program);
    program.start({ light: systemIsLight.matches, opening: embeddedFile() });

    const game = (running = new Game(program, new Grid(storedEnlargement())));
    const input = new KeyInput(game);
    const announcer = new Announcer();
    game.watchers.push((frame) => announcer.show(frame));
    new Keypad(game, input);
    offerTools(game, input);
    listenToMouse(game, input);
    listenToTouch(game, input);
    listenForFiles(game);
    followOtherTabs(game, files);
    systemIsLight.addEventListener("change", () => {
        game.act(() => program.setLight(systemIsLight.matches));
    });

    openCode(game, location.hash);
    game.grid = new Grid(storedEnlargement()); // the keys may have taken some room
    game.draw();

    // In a frame, the focus stays with the page around it until the player comes in.
    if (window.top === window) {
        input.focus();
    }
}

if (!hasFailed) {
    main().catch(failUnexpectedly);
}
