import { expect, test } from "vitest";
import { ApiError, problemsAt } from "./problem";

test("each error goes to its field, and the rest is still told", () => {
  const errors = [
    { field: "zones[0].text", message: "must not be blank" },
    { field: "target.groupIds", message: "there is no group 7" },
    { field: "model", message: "is unknown" },
  ];
  expect(problemsAt(new ApiError(422, { errors }), ["zones[0].text", "target"])).toEqual({
    "zones[0].text": "Must not be blank",
    target: "There is no group 7",
    other: "Card model: is unknown",
  });
});

test("an answer that is no problem document is told by its status", () => {
  expect(problemsAt(new ApiError(502, undefined), ["target"]).other).toContain("502");
});
