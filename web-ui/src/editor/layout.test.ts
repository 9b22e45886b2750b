import { describe, expect, test } from "vitest";
import type { Zone } from "../api/types";
import { arranged, isFree } from "./arrange";
import { converted, type Length, rectOf } from "./box";
import { withZone } from "./room";

const PANEL = { width: 128, height: 32 };
const TEXT: Zone = { type: "text", text: "A" };

const at = (x: Length, y: Length, width: Length, height: Length): Zone => ({ ...TEXT, box: { x, y, width, height } });
const boxes = (zones: Zone[] | null) => zones?.map(({ box }) => [box?.x, box?.y, box?.width, box?.height].join(" "));
const HALVES = [at("0%", "0%", "50%", "100%"), at("50%", "0%", "50%", "100%")];

function expectApart(zones: Zone[], panel = PANEL) {
  const rects = zones.map((zone) => rectOf(zone, panel));
  rects.forEach((rect, i) => {
    expect(isFree(rect, rects.toSpliced(i, 1))).toBe(true);
    expect(
      Math.min(rect.x, rect.y, panel.width - rect.x - rect.width, panel.height - rect.y - rect.height),
    ).toBeGreaterThanOrEqual(0);
  });
}

describe("boxes", () => {
  test("round their edges rather than their sizes", () => {
    expect(rectOf(at("33.33%", 0, "33.33%", 16), PANEL)).toEqual({ x: 43, y: 0, width: 42, height: 16 });
    expect(rectOf(TEXT, PANEL)).toEqual({ x: 0, y: 0, ...PANEL });
  });

  test("keep their LEDs when their unit is changed", () => {
    const box = converted(at(7, 3, 41, 17), true, PANEL);
    expect(box.x).toBe("5.47%");
    expect(converted({ ...TEXT, box }, false, PANEL)).toEqual({ x: 7, y: 3, width: 41, height: 17 });
  });
});

describe("moving", () => {
  test("keeps each side's unit, and takes zero to have that of its size", () => {
    const moved = arranged([at(0, 0, "25%", 16)], PANEL, { index: 0, by: { x: 32, y: 4 } });
    expect(boxes(moved)).toEqual(["25% 4 25% 16"]);
  });

  test("stops at the panel's edge and at a neighbour", () => {
    const zones = [at(0, 0, 32, 16), at(64, 0, 64, 32)];
    expect(boxes(arranged(zones, PANEL, { index: 0, by: { x: 50, y: 99 } }))?.[0]).toBe("32 16 32 16");
  });

  test("snaps to a neighbour's very percentage", () => {
    const zones = [at("0%", "0%", "33.33%", "100%"), at("75%", "0%", "25%", "100%")];
    expect(arranged(zones, PANEL, { index: 1, by: { x: -51.4, y: 0 }, snap: 2 })[1]?.box?.x).toBe("33.33%");
  });

  test("onto another zone changes places with it", () => {
    const swapped = arranged(HALVES, PANEL, { index: 0, by: { x: 60, y: 0 }, pointer: { x: 90, y: 9 } });
    expect(swapped).toEqual(HALVES.toReversed());
  });
});

describe("resizing", () => {
  test("pushes a neighbour back, but does not crush it", () => {
    const widened = (x: number) => boxes(arranged(HALVES, PANEL, { index: 0, grip: { x: "end" }, by: { x, y: 5 } }));
    expect(widened(32)).toEqual(["0% 0% 75% 100%", "75% 0% 25% 100%"]);
    expect(widened(500)?.[1]).toBe("93.75% 0% 6.25% 100%");
  });

  test("leaves zones apart on screens of other sizes too", () => {
    for (let x = -70; x <= 70; x++) {
      const zones = arranged(HALVES, PANEL, { index: 1, grip: { x: "start", y: "end" }, by: { x, y: -3 } });
      expectApart(zones);
      expectApart(zones, { width: 200, height: 48 });
    }
  });
});

describe("a new zone", () => {
  test("takes free space, in percent, and leaves the others alone", () => {
    expect(boxes(withZone([at(0, 0, 96, 32)], TEXT, PANEL))).toEqual(["0 0 96 32", "75% 0% 25% 100%"]);
  });

  test("gets the whole height if it is a QR code", () => {
    const rows = withZone([TEXT], TEXT, PANEL) ?? [];
    expect(boxes(withZone(rows, { type: "qr" }, PANEL))).toEqual([
      "0% 0% 75% 50%",
      "0% 50% 75% 50%",
      "75% 0% 25% 100%",
    ]);
  });

  test("halves the largest until there is no room left", () => {
    let zones = [TEXT];
    for (let count = 1; count < 16; count++) {
      zones = withZone(zones, TEXT, PANEL) ?? [];
      expectApart(zones);
    }
    expect(zones).toHaveLength(16);
    expect(withZone(zones, TEXT, PANEL)).toBeNull();
  });
});
