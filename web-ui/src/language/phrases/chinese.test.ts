import { describe, expect, test } from "vitest";
import { PHRASES, toChinese } from "./chinese";
import { fill, parse } from "./template";
import { WRAPPERS } from "./wrappers";

const SILENT = "did not answer on tcp://192.0.2.7:5005 (no reply in 1000 ms, 3 tries).";
const SILENT_IN_CHINESE = "在 tcp://192.0.2.7:5005 上没有应答（1000 毫秒内没有应答，已尝试 3 次）。";

test.each([
  [
    `It was not confirmed in time. Gate 3 ${SILENT} Check its power and cable, address and model.`,
    `未在规定时间内得到确认。“Gate 3”${SILENT_IN_CHINESE}请检查电源、线缆、地址和型号。`,
  ],
  [
    "The card did not answer on tcp://192.0.2.7:1 (connection refused). Check its power and cable, and the link. It may or may not have happened, and is not sent again.",
    "控制卡在 tcp://192.0.2.7:1 上没有应答（连接被拒绝）。请检查电源、线缆和连接设置。无法确定是否已执行，不会再次发送。",
  ],
  [
    "Gate cannot show the program: zones[0].text: takes 12 pages, and a zone of a BX-Y holds 10. Shorten it..",
    "“Gate”无法显示该节目：第 1 个区域的文字：需要 12 页，而 BX-Y 的一个区域最多容纳 10 页。请缩短内容。",
  ],
  [
    "Gate accepted being switched off, but does not report it. Check that no other software is using it.",
    "“Gate”已接受关屏操作，但回读时未能确认。请确认没有其他软件在使用它。",
  ],
  [
    "Gate refused the request (card id). Check the screen's address.",
    "“Gate”拒绝了请求（控制卡地址不符）。请检查屏幕的地址。",
  ],
  ['overlaps zones[1] (screen "Gate (old)")', "与第 2 个区域重叠（屏幕“Gate (old)”）"],
  ['a FC4 can do brightness, power (screen "Gate")', "FC4 只支持：brightness, power（屏幕“Gate”）"],
  [
    "does not fit this screen: zones[0].box is 8 pixels high, and text needs 16",
    "不适合此屏幕。第 1 个区域的位置和大小：高度只有 8 像素，而文字需要 16 像素",
  ],
  [
    '"Fish and chips" and "Sale" take turns, as they share the highest priority of the campaigns that are on. Its panel is switched off.',
    "在当前生效的投放中，“Fish and chips”、“Sale”的优先级并列最高，因此轮播。屏幕已关屏。",
  ],
  [
    'is off on 2027-12-25, which is in calendar "Holidays" (Christmas Day); a window past midnight belongs to the day before',
    "在 2027-12-25 不播放，因为这一天在日历“Holidays”中（Christmas Day）；跨过午夜的时段算作前一天",
  ],
  [
    "line 7: RRULE cannot be used: BYMONTH=13 is not valid; BYMONTH takes months from 1 to 12",
    "第 7 行：RRULE 无法使用：BYMONTH=13 无效；BYMONTH 的取值应为：1 到 12 的月份",
  ],
  ['line 3: event "Fair": endDate: is before the date', "第 3 行：事件“Fair”：endDate：不能早于开始日期"],
  [
    'this group is in use by campaign "plan", "job"; change or delete that first',
    "此分组正被投放“plan”、“job”使用；请先修改或删除后者",
  ],
  ["there is no found card 4", "已发现的控制卡 4 不存在"],
  ["size must be between 0 and 120", "长度或数量不能超过 120"],
])("%s", (english, chinese) => {
  expect(toChinese(english)).toBe(chinese);
});

test.each([
  "St. Mary's Rd. No. 2",
  "Check the file. Gate",
  "It was cancelled.",
  "line 2: packing",
  "text: north",
  "must be one of us",
  "Gate did not answer on Monday",
  "{card} {link} $& $1",
  'The "Ship" (screen "2")',
  "the program",
  "东门。",
  "a. ".repeat(40),
])("the name %s is kept as it is", (name) => {
  expect(toChinese(`${name} ${SILENT} Check the file.`)).toBe(`“${name}”${SILENT_IN_CHINESE}请检查文件。`);
  expect(toChinese(`must not be blank (screen "${name}")`)).toBe(`不能为空（屏幕“${name}”）`);
  expect(toChinese(`The emergency "${name}" covers all else. Its panel is switched off.`)).toBe(
    `紧急消息“${name}”覆盖了其他所有内容。屏幕已关屏。`,
  );
});

test.each(["", "constructor", "Gate is on fire. Check the file.", "It was cancelled. Nobody knows why."])(
  "what is not known stays whole: %s",
  (message) => {
    expect(toChinese(message)).toBe(message);
  },
);

test("a cause from elsewhere stays in English within its sentence", () => {
  expect(toChinese("Gate sent a reply that cannot be read (3 bytes are left over).")).toBe(
    "无法解析“Gate”的应答（3 bytes are left over）。",
  );
});

test.each(["a: ", "It was cancelled. ", "line 1: ", ' (screen "', ". ", " did not confirm "])(
  "a message of nothing but %j comes to an end",
  (piece) => {
    for (const times of [50, 500, 3000, 100_000]) {
      expect(toChinese(`${piece.repeat(times)}?`)).toMatch(/\?$/);
    }
  },
);

describe("every template", () => {
  const templates = Object.entries({ ...WRAPPERS, ...PHRASES }).map(([english, chinese]) => parse(english, chinese));

  test("has the placeholders of its translation", () => {
    for (const { slots, chinese } of templates) {
      const used = [...chinese.matchAll(/\{(.*?)\}/g)].map(([, name]) => name);
      expect(used.sort(), chinese).toEqual(slots.map((slot) => slot.name).sort());
    }
  });

  test("wins the messages that it stands for", () => {
    const samples: Record<string, [string, string]> = {
      ">": ["the font", "字库"],
      "?": ["the font", "字库"],
      "*": ["Gate", "“Gate”"],
      "@": ["text", "文字"],
    };
    for (const template of templates) {
      const slots = template.slots.map((slot, n) => ({ ...slot, sample: samples[slot.mark] ?? [`7${n}`, `7${n}`] }));
      const english = template.opening + slots.map(({ sample, after }) => sample[0] + after).join("");
      const values = Object.fromEntries(slots.map(({ name, sample }) => [name, sample[1]]));
      expect.soft(toChinese(english), english).toBe(fill(template, values));
    }
  });
});
