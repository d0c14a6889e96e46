// The program draws slanting lines and curves with Braille dots, two across and four down in a
// cell. The page joins neighbouring dots and smooths the result, so that they show as lines.

/** Each bit's place in the cell. */
const BRAILLE_DOTS = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [1, 3]];
const SMOOTHING_PASSES = 4;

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
 * Laplacian smoothing, which leaves ends and junctions where they are.
 * @param {Dot[]} dots
 */
function smoothDots(dots) {
    const inner = dots.filter((dot) => dot.neighbours.length === 2);
    for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
        for (const dot of inner) {
            const [a, b] = dot.neighbours;
            dot.x = (a.x + 2 * dot.x + b.x) / 4;
            dot.y = (a.y + 2 * dot.y + b.y) / 4;
        }
    }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Frame} frame
 * @param {Grid} grid
 * @param {Colours} colours
 */
function drawBraille(context, frame, grid, colours) {
    const dots = linkedDots(frame, colours);
    smoothDots(dots);

    /** @type {Map<string, Path2D>} */
    const paths = new Map();
    for (const dot of dots) {
        const path = paths.get(dot.colour) ?? new Path2D();
        paths.set(dot.colour, path);
        if (dot.neighbours.length === 0) {
            path.moveTo(dot.x + 0.1, dot.y);
            path.arc(dot.x, dot.y, 0.1, 0, 2 * Math.PI);
        }
        for (const other of dot.neighbours) {
            path.moveTo(dot.x, dot.y);
            path.lineTo((dot.x + other.x) / 2, (dot.y + other.y) / 2);
        }
    }

    const spacing = grid.cellWidth / 2;
    context.save();
    context.setTransform(spacing, 0, 0, spacing, spacing / 2, spacing / 2);
    context.lineCap = "round";
    context.lineWidth = 0.36;
    for (const [colour, path] of paths) {
        context.strokeStyle = colour;
        context.stroke(path);
    }
    context.restore();
}
