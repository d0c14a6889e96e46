// Files and share codes on their way in, and downloads on their way out.

const MOST_FILE_MEGABYTES = 64;

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function download(name, bytes) {
    const link = document.createElement("a");
    const contents = new Blob([bytes.slice()], { type: "application/octet-stream" });
    link.href = URL.createObjectURL(contents);
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);

    // A sandbox drops a download without a word.
    if (window.top !== window && window.origin === "null") {
        showNotice(`If ${name} was not downloaded, the site around this page forbids downloads. ` +
                   "Open the page in a tab of its own to save files.");
    }
}

/** @param {string} code a hand-in's */
function showCode(code) {
    element("code-text").textContent = code;
    element("code-copy").textContent = "Copy";
    /** @type {HTMLDialogElement} */ (element("code")).showModal();
    getSelection()?.selectAllChildren(element("code-text"));
}

/** The older call serves where the clipboard's own interface is missing or refused. */
async function copyCode() {
    getSelection()?.selectAllChildren(element("code-text"));
    let isCopied = true;
    try {
        await navigator.clipboard.writeText(element("code-text").textContent ?? "");
    } catch {
        isCopied = document.execCommand("copy");
    }
    element("code-copy").textContent = isCopied ? "Copied" : "Copy the selected code yourself";
}

/** The file that `pebbles export` put into the page, if any. */
function embeddedFile() {
    const holder = element("opening");
    const name = holder.dataset.name;
    return name ? { name, bytes: bytesFromBase64(holder.textContent ?? "") } : undefined;
}

/**
 * @param {Game} game
 * @param {File} file
 */
async function openFile(game, file) {
    if (file.size > MOST_FILE_MEGABYTES * 2 ** 20) {
        showNotice(`${file.name} is too large: the page opens up to ${MOST_FILE_MEGABYTES} MB.`);
        return;
    }
    const contents = await file.arrayBuffer().catch(() => null);
    if (contents) {
        game.act((program) => program.open(file.name, new Uint8Array(contents)));
    } else {
        showNotice(`The browser could not read ${file.name}. It must be a file, not a folder.`);
    }
}

/**
 * @param {Game} game
 * @param {string} address a share code, or an address with one after its #
 */
function openCode(game, address) {
    let code = address.slice(address.indexOf("#") + 1);
    try {
        code = decodeURIComponent(code);
    } catch {
        // The program will say what is wrong with it.
    }
    if (code) {
        game.act((program) => program.openCode(code));
    }
}

/** @param {Game} game */
function listenForFiles(game) {
    const picker = /** @type {HTMLInputElement} */ (element("picker"));
    picker.addEventListener("change", () => {
        const file = picker.files?.[0];
        if (file) {
            openFile(game, file).then(() => (picker.value = ""));
        }
    });

    document.addEventListener("dragover", (event) => {
        event.preventDefault();
        document.body.classList.toggle("dropping", !!event.dataTransfer?.types.includes("Files"));
    });
    document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
    document.addEventListener("drop", (event) => {
        event.preventDefault();
        document.body.classList.remove("dropping");
        const file = event.dataTransfer?.files[0];
        if (file) {
            openFile(game, file);
        }
    });

    addEventListener("hashchange", () => openCode(game, location.hash));
}
