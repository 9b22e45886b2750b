import { expect, test } from "vitest";
import { describeScope, NO_SEARCH, searchOf } from "./search";

test("a search names only what its own fields hold", () => {
  const draft = { ...NO_SEARCH, from: " 192.0.2.1", ports: "5005，30000 4001", address: "192.0.2.9" };
  expect(searchOf(draft)).toEqual({ type: "range", from: "192.0.2.1", ports: [5005, 30000, 4001] });
  expect(searchOf({ ...draft, type: "udp" })).toEqual({ type: "udp", address: "192.0.2.9", ports: [] });
  expect(searchOf({ ...draft, type: "bus", family: "FC4", link: { ...draft.link, device: "COM3" } })).toEqual({
    type: "bus",
    family: "FC4",
    link: "serial:COM3",
    firstAddress: 1,
    lastAddress: 32,
  });
});

test("a range reads the same in any language", () => {
  expect(describeScope({ type: "range", scope: "192.0.2.1 to 192.0.2.9" })).toBe("192.0.2.1 – 192.0.2.9");
  expect(describeScope({ type: "range", scope: "192.0.2.1 to 192.0.2.1" })).toBe("192.0.2.1");
});
