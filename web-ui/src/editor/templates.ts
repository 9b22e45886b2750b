import type { Color, Zone } from "../api/types";
import { language, words } from "../language/language";

export interface Template {
  id: string;
  name: string;
  about: string;
  zones: Zone[];
}

const t = words({
  en: {
    parking: { name: "Parking bays", about: "Free bays, kept current by a live value." },
    shop: { name: "Shop hours", about: "Opening hours that turn like pages." },
    factory: { name: "Factory count", about: "A line’s output so far, with the time." },
    bus: { name: "Bus stop", about: "The route, the time and the next bus." },
    notice: { name: "Notice", about: "A heading over a message that scrolls." },
    blank: { name: "Blank", about: "One empty zone that fills the screen." },
    carPark: "Car park",
    free: "{{free}} free",
    open: "Opening hours",
    hours: ["Mon-Fri 9-18", "Sat 10-16", "Sun closed"],
    line: "Line 1",
    made: "Made: {{output}}",
    route: "7 Station",
    next: "Next in {{next-bus}} min",
    heading: "NOTICE",
    message: "The main entrance is closed today. Please use the side door.",
  },
  zh: {
    parking: { name: "停车余位", about: "空余车位，由实时数据更新。" },
    shop: { name: "营业时间", about: "逐页轮流显示营业时间。" },
    factory: { name: "生产计数", about: "产线当前产量和时间。" },
    bus: { name: "公交站牌", about: "线路、时间和下一班车。" },
    notice: { name: "通知", about: "标题加一条滚动消息。" },
    blank: { name: "空白", about: "一个占满屏幕的空区域。" },
    carPark: "停车场",
    free: "余位 {{free}}",
    open: "营业时间",
    hours: ["工作日 9-18点", "周六 10-16点", "周日休息"],
    line: "一号线",
    made: "产量 {{output}}",
    route: "7路 火车站",
    next: "下一班 {{next-bus}} 分钟",
    heading: "通知",
    message: "正门今日关闭，请从侧门出入，谢谢配合。",
  },
});

function at(x: number, y: number, width: number, height: number): Zone["box"] {
  return { x: `${x}%`, y: `${y}%`, width: `${width}%`, height: `${height}%` };
}

function text(says: string, color: Color, box: Zone["box"], more: Partial<Zone> = {}): Zone {
  return { type: "text", text: says, color, box, ...more };
}

const TOP = at(0, 0, 100, 50);
const BOTTOM = at(0, 50, 100, 50);
const TOP_LEFT = at(0, 0, 62.5, 50);
const CLOCK: Zone = {
  type: "clock",
  format: "HH:mm",
  language,
  color: "red",
  align: "right",
  box: at(62.5, 0, 37.5, 50),
};

/** Each fits 128 by 32 on every family: three zones at most, on steps of 8 pixels, in red, green and yellow. */
export const TEMPLATES: readonly Template[] = [
  {
    id: "parking",
    ...t.parking,
    zones: [
      text(t.carPark, "yellow", at(25, 0, 75, 50)),
      text(t.free, "green", at(25, 50, 75, 50)),
      text("P", "red", at(0, 0, 25, 100), { size: 32 }),
    ],
  },
  {
    id: "shop",
    ...t.shop,
    zones: [text(t.open, "green", TOP), { type: "text", pages: t.hours, color: "yellow", hold: 3, box: BOTTOM }],
  },
  {
    id: "factory",
    ...t.factory,
    zones: [text(t.line, "yellow", TOP_LEFT, { align: "left" }), CLOCK, text(t.made, "green", BOTTOM)],
  },
  {
    id: "bus",
    ...t.bus,
    zones: [
      text(t.route, "green", TOP_LEFT, { align: "left" }),
      CLOCK,
      text(t.next, "yellow", BOTTOM, { align: "left" }),
    ],
  },
  {
    id: "notice",
    ...t.notice,
    zones: [text(t.heading, "red", TOP), text(t.message, "yellow", BOTTOM, { effect: "scroll-left", speed: 4 })],
  },
  { id: "blank", ...t.blank, zones: [{ type: "text", text: "" }] },
];

const SAMPLES: Record<string, string> = { free: "42", output: "1280", "next-bus": "4" };

/** For the gallery, where a value that was never set would show as dashes. */
export function withSampleValues(zone: Zone): Zone {
  return { ...zone, text: zone.text?.replace(/\{\{(.+?)}}/g, (_, name: string) => SAMPLES[name] ?? "") };
}
