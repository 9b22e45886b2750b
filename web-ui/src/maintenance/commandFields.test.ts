import { expect, test } from "vitest";
import { fieldsFrom } from "./commandFields";

test("a field is JSON where it reads as that, and else text", () => {
  expect(
    fieldsFrom({ level: " 300", on: "true", list: "[1, 2]", name: "P000", hex: "1E05", quoted: '"7"', empty: " " }),
  ).toEqual({ level: 300, on: true, list: [1, 2], name: "P000", hex: "1E05", quoted: "7" });
});
