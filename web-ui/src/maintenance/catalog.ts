import type { Model, Screen } from "../api/types";
import { PANEL_COLORS } from "../language/terms";
import { t } from "./actionWords";
import { type Draft, type Field, isBlank } from "./fields";

export interface Action {
  type: keyof typeof t.about;
  group: "check" | "operate" | "setup" | "batches";
  fields: Field[];
  /** What has to be confirmed. */
  danger?: string;
  oneScreen?: boolean;
}

const file: Field = { name: "file", kind: "file", label: t.file };
const on: Field = { name: "on", kind: "flag", label: t.switchTo, options: { true: t.on, false: t.off } };
const batchName: Field = { name: "name", kind: "text", label: t.batchName };
const event: Field = { name: "event", kind: "choice", label: t.event, options: t.events, initial: "start-up" };

const isTimer = (draft: Draft) => draft.event === "first-timer" || draft.event === "second-timer";
const isSilence = (draft: Draft) => draft.event === "no-communication";
const dialsIn = (draft: Draft) => !isBlank(draft["dialIn.address"]);
const portOf = ({ link }: Screen) => /^(?:tcp|udp):.*:(\d+)/.exec(link)?.[1] ?? "";

const IDENTIFY: Field[] = [
  { name: "name", kind: "text", label: t.shownText, hint: t.shownTextHint, optional: true },
  { name: "seconds", kind: "number", label: t.seconds, initial: "10" },
];

const SPEECH: Field[] = [
  { name: "text", kind: "prose", label: t.spokenText },
  { name: "volumePercent", kind: "number", label: t.volume, hint: t.volumeHint, optional: true },
];

const OUTPUT: Field[] = [{ name: "number", kind: "number", label: t.relay, initial: "1" }, on];

const LOCK: Field[] = [{ name: "locked", kind: "flag", label: t.program, options: { true: t.hold, false: t.letGo } }];

const FONT: Field[] = [file, { name: "name", kind: "text", label: t.nameOnCard, hint: t.fontNameHint, optional: true }];

const PICTURE: Field[] = [
  { ...file, hint: t.pictureHint },
  { name: "name", kind: "text", label: t.nameOnCard, hint: t.pictureNameHint },
];

const NETWORK: Field[] = [
  { name: "address", kind: "text", label: t.address },
  { name: "mask", kind: "text", label: t.mask, initial: "255.255.255.0" },
  { name: "gateway", kind: "text", label: t.gateway, hint: t.gatewayHint },
  { name: "port", kind: "number", label: t.port, initial: portOf },
  { name: "dialIn.address", kind: "text", label: t.server, hint: t.serverHint, optional: true },
  { name: "dialIn.port", kind: "number", label: t.serverPort, when: dialsIn },
];

const PANEL: Field[] = [
  { name: "width", kind: "number", label: t.width, initial: ({ width }) => String(width) },
  { name: "height", kind: "number", label: t.height, initial: ({ height }) => String(height) },
  { name: "colors", kind: "choice", label: t.colors, options: PANEL_COLORS, initial: ({ colors }) => colors },
];

const EVENT: Field[] = [
  event,
  { name: "afterSeconds", kind: "number", label: t.silence, hint: t.silenceHint, when: isSilence },
  { name: "time", kind: "time", label: t.time, when: isTimer },
  {
    name: "days",
    kind: "choices",
    label: t.days,
    hint: t.daysHint,
    options: t.weekdays,
    optional: true,
    when: isTimer,
  },
  { name: "batches", kind: "lines", label: t.batches, hint: t.batchesHint },
];

/** Power has a dialog of its own, and what takes JSON is in the command console. */
const ACTIONS: Action[] = [
  { type: "inspect", group: "check", fields: [] },
  { type: "identify", group: "check", fields: IDENTIFY },
  { type: "set-clock", group: "operate", fields: [] },
  { type: "speech", group: "operate", fields: SPEECH },
  { type: "output", group: "operate", fields: OUTPUT },
  { type: "lock", group: "operate", fields: LOCK },
  { type: "clear", group: "operate", fields: [], danger: t.danger.clear },
  { type: "upload-font", group: "setup", fields: FONT, danger: t.danger.font },
  { type: "upload-picture", group: "setup", fields: PICTURE, danger: t.danger.picture },
  { type: "network", group: "setup", fields: NETWORK, danger: t.danger.network, oneScreen: true },
  { type: "panel-settings", group: "setup", fields: PANEL, danger: t.danger.panel },
  { type: "firmware", group: "setup", fields: [file], danger: t.danger.firmware },
  { type: "upload-batch", group: "batches", fields: [file, batchName], danger: t.danger.batch },
  { type: "run-batch", group: "batches", fields: [batchName], danger: t.danger.runBatch },
  { type: "delete-batch", group: "batches", fields: [batchName], danger: t.danger.deleteBatch },
  { type: "set-event", group: "batches", fields: EVENT },
  { type: "switch-event", group: "batches", fields: [event, on] },
  { type: "clear-event", group: "batches", fields: [event], danger: t.danger.clearEvent },
];

type Able = Pick<Model, "name" | "actions">;

export function canDo(model: string, type: string, models: readonly Able[]): boolean {
  return models.some(({ name, actions }) => name === model && actions.some((action) => action.type === type));
}

/** What every one of these screens can do. */
export function actionsFor(screens: readonly Screen[], models: readonly Able[]): Action[] {
  const names = [...new Set(screens.map(({ model }) => model))];
  return ACTIONS.filter(
    ({ type, oneScreen }) =>
      (oneScreen ? screens.length === 1 : screens.length > 0) && names.every((name) => canDo(name, type, models)),
  );
}

export function inGroups(actions: readonly Action[]): { group: Action["group"]; members: Action[] }[] {
  const groups = [...new Set(actions.map(({ group }) => group))];
  return groups.map((group) => ({ group, members: actions.filter((action) => action.group === group) }));
}
