import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { actionsFor } from "./catalog";
import { type Draft, initialDraft, settingsOf } from "./fields";

const model = (name: string, ...types: string[]) => ({ name, actions: types.map((type) => ({ type, settings: [] })) });
const models = [
  model("BX-6K2", "power", "inspect", "lock", "network"),
  model("FC4", "power", "inspect", "network", "set-event", "switch-event"),
];
const bx = testScreen(1, "Gate");
const fc4 = { ...testScreen(2, "Stop"), model: "FC4" };

function settings(type: string, entered: Draft) {
  const fields = actionsFor([fc4], models).find((action) => action.type === type)?.fields ?? [];
  return settingsOf(fields, { ...initialDraft(fields, fc4), ...entered });
}

test("only what all the screens can do is offered, and a network address to one alone", () => {
  expect(actionsFor([bx], models).map(({ type }) => type)).toEqual(["inspect", "lock", "network"]);
  expect(actionsFor([bx, fc4], models).map(({ type }) => type)).toEqual(["inspect"]);
  expect(actionsFor([], models)).toEqual([]);
});

test("a server's port is sent only with its address", () => {
  const entered = { address: " 192.0.2.7 ", gateway: "0.0.0.0", "dialIn.port": "9000" };
  const plain = { address: "192.0.2.7", mask: "255.255.255.0", gateway: "0.0.0.0", port: 5005 };
  expect(settings("network", entered)).toEqual(plain);
  expect(settings("network", { ...entered, "dialIn.address": "192.0.2.1" })).toEqual({
    ...plain,
    dialIn: { address: "192.0.2.1", port: 9000 },
  });
});

test("an event gets only the settings of its kind", () => {
  const entered = { event: "first-timer", afterSeconds: "60", time: "06:30", days: [], batches: "a b\n\n c\n" };
  expect(settings("set-event", entered)).toEqual({ event: "first-timer", time: "06:30", batches: ["a b", "c"] });
  expect(settings("switch-event", { on: "false" })).toEqual({ event: "start-up", on: false });
});
