import { expect, test } from "vitest";
import type { Zone } from "../api/types";
import { testScreen } from "../screen/testScreen";
import { drawable, merged, ofColors, ofTrial, ofValues, refusal } from "./findings";
import { describeKinds, type Kind } from "./kinds";

const kind = (width: number): Kind => ({
  display: { model: "FC4", width, height: 32, colors: "red-green" },
  screens: [testScreen(width, "Gate")],
});

test("a refusal names zones as the editor counts them, although unfinished ones were not sent", () => {
  const { places } = drawable([{ type: "picture" }, { type: "clock" }, { type: "clock" }]);
  expect(refusal({ field: "zones[1].box.x", message: "overlaps zones[0]" }, places)).toMatchObject({
    zone: 2,
    field: "box",
    text: "The zone overlaps zone 2.",
  });
});

test("scrolling and further pages are told only if they were not asked for", () => {
  const told = (zone: Partial<Zone>, direction: "left" | "none") =>
    ofTrial(
      { misfit: null, reels: [{ zone: 0, direction, pages: 2 }] },
      kind(64),
      drawable([{ type: "text", ...zone }]),
    );
  expect(told({ text: "A" }, "left")[0]?.text).toContain("will scroll");
  expect(told({ text: "A" }, "none")[0]?.text).toContain("2 pages");
  expect(told({ text: "A", effect: "scroll-left" }, "left")).toEqual([]);
  expect(told({ pages: ["A", "B"] }, "none")).toEqual([]);
});

test("a colour that panels lack is told once, with all their kinds", () => {
  const [only, ...rest] = merged(ofColors([{ type: "clock", color: "blue" }], [kind(64), kind(96), kind(128)]));
  expect(rest).toEqual([]);
  expect(only?.text).toBe("Blue shows as green on red and green panels.");
  expect(describeKinds(only?.kinds ?? [])).toBe("On 3 screens: FC4 64 × 32, FC4 96 × 32 and 1 more kind.");
});

test("only names that were never set are told", () => {
  const found = ofValues([{ type: "text", pages: ["{{free}} {{no name}}", "{{ 余位 }}"] }], new Set(["free"]));
  expect(found.map(({ text }) => text)).toEqual([expect.stringContaining("“余位”")]);
});
