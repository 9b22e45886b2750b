import { expect, test } from "vitest";
import type { Model } from "../api/types";
import { testScreen } from "../screen/testScreen";
import { differences, draftOf, inputOf, withModel } from "./draft";
import { kindsOf, NO_LINK, writeLink } from "./link";

function modelWith(...links: Model["abilities"]["links"]): Model {
  const abilities = { maxZones: 1, maxPrograms: 1, brightnessLevels: 1, keepsPrograms: true, builtIn: [], notes: [] };
  return { name: "Test", family: "Test", factoryAddress: 1, actions: [], abilities: { ...abilities, links } };
}

test.each([
  "tcp://192.0.2.7:5005",
  "tcp://sign.example:4001?baud=14400",
  "tcp://[2001:db8::7]:5005",
  "udp://192.0.2.7:5007",
  "serial:/dev/serial/by-path/pci-0000:00:14.0 a?baud=9600",
  "serial:COM3",
  "dial-in:AB 12:/3",
])("a screen on %s is saved as it was loaded", (link) => {
  const screen = { ...testScreen(0, "Gate"), link, latitude: 0, longitude: -1.2345678, fallbackProgramId: 4 };
  const { id, version, state, ...input } = screen;
  expect(inputOf(draftOf(screen), "FC4")).toEqual(input);
});

test("the port is the factory's until one is typed", () => {
  const link = { ...NO_LINK, host: " 192.0.2.7 " };
  expect(writeLink(link, "BX-K")).toBe("tcp://192.0.2.7:5005");
  expect(writeLink({ ...link, kind: "udp" }, "FC4")).toBe("udp://192.0.2.7:30000");
  expect(writeLink({ ...link, host: "::1", port: "9" }, "FC4")).toBe("tcp://[::1]:9");
  expect(writeLink({ ...link, kind: "server" }, "BX-K")).toBe("");
});

test("a card with no network port is offered a serial server in its place", () => {
  expect(kindsOf(modelWith("tcp", "udp", "dial-in"))).toEqual(["tcp", "udp", "dial-in"]);
  expect(withModel(draftOf(), modelWith("tcp", "serial")).link?.kind).toBe("server");
});

test("only what a card tells can differ", () => {
  const report = { model: "BX-6K2", address: 1, identity: null, firmware: null, width: 64, height: 32, colors: null };
  expect(differences(draftOf(testScreen(1, "Gate")), report)).toEqual({ width: "64" });
});
