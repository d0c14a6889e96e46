// A line above the screen, for trouble that only the page knows of.

/** @param {string} sentence */
function showNotice(sentence) {
    element("notice").hidden = false;
    element("notice-text").textContent = sentence;
}

/** @param {string} sentence */
function withdrawNotice(sentence) {
    if (element("notice-text").textContent === sentence) {
        element("notice").hidden = true;
    }
}
