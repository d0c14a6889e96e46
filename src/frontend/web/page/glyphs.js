// The shapes of box-drawing characters, blocks and arrowheads. No font is trusted to fill a cell.

/**
 * The arms of a box-drawing character to the left, right, top and bottom: 1 is light, 2 is heavy
 * and 3 is double. These are U+2500 to U+257F in order, with dashes for the diagonals.
 */
const BOX_ARMS = `
    1100 2200 0011 0022 1100 2200 0011 0022 1100 2200 0011 0022 0101 0201 0102 0202
    1001 2001 1002 2002 0110 0210 0120 0220 1010 2010 1020 2020 0111 0211 0121 0112
    0122 0221 0212 0222 1011 2011 1021 1012 1022 2021 2012 2022 1101 2101 1201 2201
    1102 2102 1202 2202 1110 2110 1210 2210 1120 2120 1220 2220 1111 2111 1211 2211
    1121 1112 1122 2121 1221 2112 1212 2221 2212 2122 1222 2222 1100 2200 0011 0022
    3300 0033 0301 0103 0303 3001 1003 3003 0310 0130 0330 3010 1030 3030 0311 0133
    0333 3011 1033 3033 3301 1103 3303 3310 1130 3330 3311 1133 3333 0101 1001 1010
    0110 ---- ---- ---- 1000 0010 0100 0001 2000 0020 0200 0002 1200 0012 2100 0021
`.trim().split(/\s+/);

const DASHED = { "╌╍╎╏": 2, "┄┅┆┇": 3, "┈┉┊┋": 4 };

/** For U+2596 to U+259F. From the lowest bit: upper left, upper right, lower left, lower right. */
const QUADRANTS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];

/** @type {Record<string, number[] | undefined>} */
const ARROWHEADS = { "◀": [-1, 0], "▶": [1, 0], "▲": [0, -1], "▼": [0, 1] };

/** @param {string} text */
function hasGlyph(text) {
    return (text >= "\u2500" && text <= "\u259f" && text.length === 1) || !!ARROWHEADS[text];
}

/** A character's shape in a cell of one size, in device pixels. */
class Glyph {
    /**
     * @param {string} character one for which hasGlyph holds
     * @param {Grid} grid
     */
    constructor(character, grid) {
        this.width = grid.cellWidth;
        this.height = grid.cellHeight;
        this.light = Math.max(1, Math.round(this.width / 8));
        this.area = new Path2D();
        /** @type {Path2D | undefined} Stroked as a light line. */
        this.curve = undefined;
        this.opacity = 1;

        // The middle of a light line. Every other line is centred on it.
        this.x = ((this.width - this.light) >> 1) + this.light / 2;
        this.y = ((this.height - this.light) >> 1) + this.light / 2;

        const code = character.charCodeAt(0);
        const direction = ARROWHEADS[character];
        if (direction) {
            this.addArrowhead(direction);
        } else if (code >= 0x2580) {
            this.addBlock(code);
        } else {
            this.addLines(character, [...BOX_ARMS[code - 0x2500]].map(Number));
        }
    }

    /**
     * @param {CanvasRenderingContext2D} context with its origin at the cell's corner
     * @param {string} colour
     */
    draw(context, colour) {
        if (this.curve) {
            context.strokeStyle = colour;
            context.lineWidth = this.light;
            context.stroke(this.curve);
        } else {
            context.fillStyle = colour;
            context.globalAlpha = this.opacity;
            context.fill(this.area);
            context.globalAlpha = 1;
        }
    }

    /** @param {number[]} edges left, top, right and bottom, which go to the nearest pixel */
    addRectangle(...edges) {
        const [left, top, right, bottom] = edges.map(Math.round);
        const [x, y] = [Math.min(left, right), Math.min(top, bottom)];
        this.area.rect(x, y, Math.abs(right - left), Math.abs(bottom - top));
    }

    /** @param {number} code */
    addBlock(code) {
        /** @type {(left: number, top: number, right: number, bottom: number) => void} */
        const eighths = (left, top, right, bottom) => this.addRectangle(
            left * this.width / 8, top * this.height / 8,
            right * this.width / 8, bottom * this.height / 8);

        if (code === 0x2580 || code === 0x2594) {
            eighths(0, 0, 8, code === 0x2580 ? 4 : 1);
        } else if (code <= 0x2588) {
            eighths(0, 0x2588 - code, 8, 8);
        } else if (code <= 0x258f) {
            eighths(0, 0, 0x2590 - code, 8);
        } else if (code === 0x2590 || code === 0x2595) {
            eighths(code === 0x2590 ? 4 : 7, 0, 8, 8);
        } else if (code <= 0x2593) {
            eighths(0, 0, 8, 8);
            this.opacity = (code - 0x2590) / 4;
        } else {
            for (let i = 0; i < 4; i++) {
                const [left, top] = [4 * (i & 1), 4 * (i >> 1)];
                if (QUADRANTS[code - 0x2596] >> i & 1) {
                    eighths(left, top, left + 4, top + 4);
                }
            }
        }
    }

    /** @param {number[]} direction */
    addArrowhead([dx, dy]) {
        const reach = this.width / 2;
        this.area.moveTo(this.x + dx * reach, this.y + dy * reach);
        this.area.lineTo(this.x + (dy - dx) * reach, this.y + (dx - dy) * reach);
        this.area.lineTo(this.x - (dy + dx) * reach, this.y - (dx + dy) * reach);
    }

    /**
     * @param {string} character
     * @param {number[]} arms
     */
    addLines(character, arms) {
        const dashes = Object.entries(DASHED).find(([family]) => family.includes(character));
        if ("╱╲╳".includes(character)) {
            this.addDiagonals(character !== "╲", character !== "╱");
        } else if ("╭╮╯╰".includes(character)) {
            this.addRoundCorner(arms[0] ? 0 : this.width, arms[2] ? 0 : this.height);
        } else if (dashes) {
            this.addDashes(arms, dashes[1]);
        } else {
            arms.forEach((weight, arm) => weight && this.addArm(arms, arm));
        }
    }

    /**
     * @param {boolean} rises
     * @param {boolean} falls
     */
    addDiagonals(rises, falls) {
        this.curve = new Path2D((rises ? `M0 ${this.height} L${this.width} 0` : "") +
                                (falls ? `M0 0 L${this.width} ${this.height}` : ""));
    }

    /**
     * @param {number} side where the level arm ends
     * @param {number} end where the upright arm ends
     */
    addRoundCorner(side, end) {
        this.curve = new Path2D();
        this.curve.moveTo(side, this.y);
        this.curve.arcTo(this.x, this.y, this.x, end, Math.abs(side - this.x));
        this.curve.lineTo(this.x, end);
    }

    /** @param {number} weight */
    thickness(weight) {
        return [0, this.light, this.light + 2 * Math.ceil(this.light / 2), 3 * this.light][weight];
    }

    /**
     * Part of a line that runs `aside` from the middle of the cell.
     * @param {boolean} isLevel
     * @param {{from: number, to: number, aside: number, weight: number}} line
     */
    addLine(isLevel, { from, to, aside, weight }) {
        const half = this.thickness(weight) / 2;
        if (isLevel) {
            this.addRectangle(from, this.y + aside - half, to, this.y + aside + half);
        } else {
            this.addRectangle(this.x + aside - half, from, this.x + aside + half, to);
        }
    }

    /**
     * @param {number[]} arms
     * @param {number} count
     */
    addDashes(arms, count) {
        const isLevel = arms[0] > 0;
        const period = (isLevel ? this.width : this.height) / count;
        for (let i = 0; i < count; i++) {
            const [from, to] = [(i + 0.2) * period, (i + 0.8) * period];
            this.addLine(isLevel, { from, to, aside: 0, weight: Math.max(...arms) });
        }
    }

    /**
     * An arm runs from its side of the cell to the far edge of the lines that cross it. Each line
     * of a double arm stops short if it meets a double arm on its own side.
     * @param {number[]} arms
     * @param {number} arm
     */
    addArm(arms, arm) {
        const isLevel = arm < 2;
        const inwards = arm % 2 ? -1 : 1;
        const crossing = isLevel ? arms.slice(2) : arms.slice(0, 2);
        const from = inwards > 0 ? 0 : isLevel ? this.width : this.height;
        const middle = isLevel ? this.x : this.y;
        const beyond = this.thickness(Math.max(1, ...crossing)) / 2;

        if (arms[arm] < 3) {
            const to = middle + inwards * beyond;
            this.addLine(isLevel, { from, to, aside: 0, weight: arms[arm] });
            return;
        }
        crossing.forEach((weight, side) => {
            const to = middle + inwards * (weight === 3 ? -this.light / 2 : beyond);
            this.addLine(isLevel, { from, to, aside: side ? this.light : -this.light, weight: 1 });
        });
    }
}
