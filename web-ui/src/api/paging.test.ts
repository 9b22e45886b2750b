import { expect, test } from "vitest";
import { allPages } from "./paging";

test("a list longer than a page is fetched whole", async () => {
  const all = Array.from({ length: 20_001 }, (_, id) => ({ id }));
  const fetched = await allPages(async ({ limit, offset }) => ({
    items: all.slice(offset, offset + limit),
    total: all.length,
  }));
  expect(fetched).toEqual(all);
});

test("a list that shifts between pages gives no item twice, and ends", async () => {
  const pages = [[{ id: 1 }, { id: 2 }], [{ id: 2 }]];
  expect(await allPages(async () => ({ items: pages.shift() ?? [], total: 4 }))).toEqual([{ id: 1 }, { id: 2 }]);
});
