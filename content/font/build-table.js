// Turns GNU Unifont's outlines back into its 16-pixel bitmaps, so that the product needs no system fonts.
//
// The table has an entry for each code point from 0 to FFFF, in order, with leftmost pixels in bit 7:
//   no glyph        | 0 |
//   glyph           | width: 8 or 16 | 16 rows of width / 8 bytes |
//   combining mark  | 1 | x of its first ink, signed | 16 rows of 2 bytes, starting at that ink |
// A mark's x counts from the right edge of its base when negative, else (Hebrew, Arabic) from the left edge.
import { copyFileSync, existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import opentype from "opentype.js";

const SOURCE = "node_modules/@fontsource/unifont";
const HEIGHT = 16;
const BASELINE = 14;
const MARK = 1;

/**
 * The outlines are unions of whole pixels, so a pixel is ink when the upright edges left of its centre wind around it.
 * @param {opentype.Glyph} glyph
 * @param {number} left the x at which the rows start
 * @param {number} width
 * @returns {number[]} the rows, as bytes
 */
function rasterize(glyph, left, width) {
  const winding = Array.from({ length: HEIGHT }, () => new Array(width).fill(0));
  let start = { x: 0, y: 0 };
  let from = start;
  for (const command of glyph.getPath(-left, BASELINE, HEIGHT).commands) {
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
  const width = ((glyph.advanceWidth ?? 0) * HEIGHT) / font.unitsPerEm;
  if (index && width === 0) {
    const left = Math.round(glyph.getPath(0, BASELINE, HEIGHT).getBoundingBox().x1);
    return [MARK, left & 0xff, ...rasterize(glyph, left, 16)];
  }
  return index && (width === 8 || width === 16) ? [width, ...rasterize(glyph, 0, width)] : [0];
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
