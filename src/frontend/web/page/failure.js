// Says why the game cannot go on. This script stands alone and keeps to old syntax, so that it runs
// in a browser that cannot read the others.

var hasFailed = false;

/**
 * Only the first failure is shown, since later ones follow from it.
 * @param {string} sentence
 */
function fail(sentence) {
    var box = document.getElementById("failure");
    var text = document.getElementById("failure-text");
    var reload = document.getElementById("reload");
    if (hasFailed || !box || !text || !reload) {
        return;
    }
    hasFailed = true;
    text.textContent = sentence;
    box.removeAttribute("hidden");
    reload.onclick = function () {
        location.reload();
    };
    reload.focus();
}

/** @param {unknown} cause */
function failUnexpectedly(cause) {
    fail("Pebbles has stopped because of an error (" + cause + "). " +
         "Reload the page to go on from what was last saved.");
}

if (!("WebAssembly" in self && "DecompressionStream" in self && "ResizeObserver" in self)) {
    fail("This browser is too old for Pebbles, or has WebAssembly turned off. " +
         "Please use a current version of Chrome, Edge, Firefox or Safari.");
}

// An event with no error comes from an extension or is a mere warning.
addEventListener("error", function (event) {
    if (event.error) {
        failUnexpectedly(event.error);
    }
});
