// The program draws slanting lines and curves with Braille dots, two across and four down in a
// cell. The page joins neighbouring dots into strokes, and straightens or smooths each stroke.

/** Each bit's place in the cell. */
const BRAILLE_DOTS = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]];
const SMOOTHING_PASSES = 4;
const CORNER_REACH = 3; // how many dots on each side tell a corner from a step in a slope
const MOST_CROSSING_DOTS = 4; // how many dots two crossing lines may share

/** @typedef {{x: number, y: number, colour: string, neighbours: Dot[]}} Dot */

/** @param {string} text */
function isBraille(text) {
    return text >= "\u2800" && text <= "\u28ff" && text.length === 1;
}

/**
 * The dots, each linked to those that it touches, at places counted in dots.
 * @param {Frame} frame
 * @param {Colours} colours
 */
function linkedDots(frame, colours) {
    const stride = 2 * frame.columns + 1; // the spare column keeps rows from touching
    /** @type {Map<number, Dot>} */
    const dots = new Map();
    frame.text.forEach((text, cell) => {
        for (let bit = 0; bit < 8 && isBraille(text); bit++) {
            if (text.charCodeAt(0) >> bit & 1) {
                const x = 2 * (cell % frame.columns) + BRAILLE_DOTS[bit][0];
                const y = 4 * Math.floor(cell / frame.columns) + BRAILLE_DOTS[bit][1];
                const colour = colours.ink(frame, cell);
                dots.set(y * stride + x, { x, y, colour, neighbours: [] });
            }
        }
    });

    for (const [place, dot] of dots) {
        // A diagonal is left out where two straight links already go round it.
        const corners = dots.has(place + stride) ? [] : [-1, 1].filter((x) => !dots.has(place + x));
        for (const offset of [1, stride, ...corners.map((x) => stride + x)]) {
            const other = dots.get(place + offset);
            if (other) {
                dot.neighbours.push(other);
                other.neighbours.push(dot);
            }
        }
    }
    return [...dots.values()];
}

/**
 * The runs of dots between ends and junctions, and the closed loops.
 * @param {Dot[]} dots
 */
function strokesOf(dots) {
    /** @param {Dot} dot */
    const isInner = (dot) => dot.neighbours.length === 2;
    /** @type {Dot[][]} */
    const strokes = [];
    /** @type {Set<Dot>} */
    const done = new Set();
    for (const start of [...dots.filter((dot) => !isInner(dot)), ...dots.filter(isInner)]) {
        for (const second of done.has(start) ? [] : start.neighbours) {
            if (done.has(second)) {
                continue;
            }
            const stroke = [start, second];
            for (let dot = second, before = start; isInner(dot) && dot !== start;) {
                done.add(dot);
                [before, dot] = [dot, dot.neighbours[Number(dot.neighbours[0] === before)]];
                stroke.push(dot);
            }
            strokes.push(stroke);
        }
        done.add(start);
    }
    return strokes;
}

/**
 * Cuts a stroke where it turns by a right angle or more, as where two edges meet at a vertex.
 * @param {Dot[]} stroke
 */
function cutAtCorners(stroke) {
    const cosines = stroke.map((dot, i) => {
        const [a, b] = [stroke[i - CORNER_REACH], stroke[i + CORNER_REACH]];
        /** @param {Dot} other */
        const direction = (other) => Math.atan2(other.y - dot.y, other.x - dot.x);
        return a && b ? Math.cos(direction(a) - direction(b)) : -1;
    });

    const parts = [];
    let first = 0;
    for (let i = 1; i + 1 < stroke.length; i++) {
        if (cosines[i] > -0.2 && cosines[i] > cosines[i - 1] && cosines[i] >= cosines[i + 1]) {
            parts.push(stroke.slice(first, i + 1));
            first = i;
        }
    }
    return [...parts, stroke.slice(first)];
}

/**
 * Whether the dots could be those of one straight line.
 * @param {Dot[]} stroke
 */
function isStraight(stroke) {
    const [first, last] = [stroke[0], stroke[stroke.length - 1]];
    const [across, down] = [last.x - first.x, last.y - first.y];
    const slack = 1.2 * Math.hypot(across, down);
    return stroke.every(
        ({ x, y }) => Math.abs((x - first.x) * down - (y - first.y) * across) < slack);
}

/**
 * Lines that cross share a few dots, and so make two junctions. This draws those together.
 * @param {Dot[][]} strokes
 */
function closeCrossings(strokes) {
    for (const stroke of strokes) {
        const ends = [stroke[0], stroke[stroke.length - 1]];
        const joinsForks = ends.every((dot) => dot.neighbours.length === 3);
        if (joinsForks && stroke.length <= MOST_CROSSING_DOTS) {
            const middle = { x: (ends[0].x + ends[1].x) / 2, y: (ends[0].y + ends[1].y) / 2 };
            stroke.forEach((dot) => Object.assign(dot, middle));
        }
    }
}

/**
 * Moves the inner dots onto the line between the ends.
 * @param {Dot[]} stroke
 */
function straighten(stroke) {
    const [first, last] = [stroke[0], stroke[stroke.length - 1]];
    for (let i = 1; i + 1 < stroke.length; i++) {
        stroke[i].x = first.x + (last.x - first.x) * i / (stroke.length - 1);
        stroke[i].y = first.y + (last.y - first.y) * i / (stroke.length - 1);
    }
}

/**
 * Laplacian smoothing, which leaves the ends where they are.
 * @param {Dot[]} stroke
 */
function smooth(stroke) {
    for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
        for (let i = 1; i + 1 < stroke.length; i++) {
            stroke[i].x = (stroke[i - 1].x + 2 * stroke[i].x + stroke[i + 1].x) / 4;
            stroke[i].y = (stroke[i - 1].y + 2 * stroke[i].y + stroke[i + 1].y) / 4;
        }
    }
}

/**
 * The frame's lines, as a path for each colour, measured in dots.
 * @param {Frame} frame
 * @param {Colours} colours
 */
function brailleLines(frame, colours) {
    const dots = linkedDots(frame, colours);
    const strokes = strokesOf(dots).flatMap(cutAtCorners);
    const straight = strokes.map(isStraight);
    closeCrossings(strokes);
    strokes.forEach((stroke, i) => (straight[i] ? straighten : smooth)(stroke));

    /** @type {Map<string, Path2D>} */
    const paths = new Map();
    for (const dot of dots) {
        const path = paths.get(dot.colour) ?? new Path2D();
        paths.set(dot.colour, path);
        if (dot.neighbours.length === 0) {
            path.moveTo(dot.x + 0.1, dot.y);
            path.arc(dot.x, dot.y, 0.1, 0, 2 * Math.PI);
        }
    }

    // Where the colour changes, the link between the two dots takes the later one's.
    for (const stroke of strokes) {
        for (let i = 1; i < stroke.length; i++) {
            const path = paths.get(stroke[i].colour);
            if (i === 1 || stroke[i].colour !== stroke[i - 1].colour) {
                path?.moveTo(stroke[i - 1].x, stroke[i - 1].y);
            }
            path?.lineTo(stroke[i].x, stroke[i].y);
        }
    }
    return paths;
}
