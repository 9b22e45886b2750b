// Turns GNU Unifont's outlines back into its 16-pixel bitmaps, so that the product needs no system fonts.
//
// The table has an entry for each code point from 0 to FFFF, in order:
//   | width: 0 (no glyph), 8 or 16 | 16 rows of width / 8 bytes, leftmost pixel in bit 7 |
import { copyFileSync, existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import opentype from "opentype.js";

const SOURCE = "node_modules/@fontsource/unifont";
const HEIGHT = 16;
const BASELINE = 14;

/**
 * The outlines are unions of whole pixels, so a pixel is ink when the upright edges left of its centre wind around it.
 * @param {opentype.Glyph} glyph
 * @param {number} width
 * @returns {number[]} the rows, as bytes
 */
function rasterize(glyph, width) {
  const winding = Array.from({ length: HEIGHT }, () => new Array(width).fill(0));
  let start = { x: 0, y: 0 };
  let from = start;
  for (const command of glyph.getPath(0, BASELINE, HEIGHT).commands) {
    const to = command.type === "Z" ? start : { x: Math.round(command.x), y: Math.round(command.y) };
    if (command.type === "M") {
      start = to;
    } else {
      for (const row of winding.slice(Math.max(0, Math.min(from.y, to.y)), Math.max(0, from.y, to.y))) {
        for (let x = Math.max(0, to.x); x < width; x++) {
          row[x] += Math.sign(to.y - from.y);
        }
      }
    }
    from = to;
  }
  return winding.flatMap((row) => {
    const bits = row.reduce((sum, turns) => (sum << 1) | (turns === 0 ? 0 : 1), 0);
    return width === 16 ? [bits >> 8, bits & 0xff] : [bits];
  });
}

/**
 * @param {opentype.Font} font
 * @param {number} codePoint
 * @returns {number[]} the table's entry
 */
function entry(font, codePoint) {
  const index = font.charToGlyphIndex(String.fromCodePoint(codePoint));
  const glyph = font.glyphs.get(index);
  const width = index ? ((glyph.advanceWidth ?? 0) * HEIGHT) / font.unitsPerEm : 0;
  return width === 8 || width === 16 ? [width, ...rasterize(glyph, width)] : [0];
}

const folder = process.argv[2];
const table = join(folder, "unifont.bin");
const inputs = ["build-table.js", "package-lock.json"];

if (!existsSync(table) || inputs.some((input) => statSync(input).mtimeMs > statSync(table).mtimeMs)) {
  const font = opentype.loadSync(join(SOURCE, "files/unifont-latin-400-normal.woff"));
  const entries = Array.from({ length: 0x10000 }, (_, codePoint) => Buffer.from(entry(font, codePoint)));
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(SOURCE, "LICENSE"), join(folder, "unifont-LICENSE.txt"));
  writeFileSync(table, Buffer.concat(entries));
}
