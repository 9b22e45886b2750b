import { expect, test } from "vitest";
import { ApiError } from "../api/problem";
import { matching, refusedIndex, rowsOf, withNewRow } from "./entries";

test("a new row is in view under the filter that it was added under", () => {
  const rows = withNewRow(rowsOf([{ date: "2027-12-25", name: "Christmas" }, { date: "2027-05-01" }]), "christ");
  expect(rows.map(({ id }) => id)).toEqual([2, 1, 0]);
  expect(matching(rows, "christ").map(({ id }) => id)).toEqual([2, 0]);
  expect(matching(rows, "2027-05").map(({ id }) => id)).toEqual([1]);
});

test("a refusal names its entry", () => {
  const refusal = (field: string) => new ApiError(422, { errors: [{ field, message: "is wrong" }] });
  expect(refusedIndex(refusal("entries[12].endDate"))).toBe(12);
  expect(refusedIndex(refusal("entries"))).toBeUndefined();
});
