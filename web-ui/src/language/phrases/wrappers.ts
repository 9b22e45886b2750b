import type { Phrases } from "./template";

/** What the service puts before or after another message. */
export const WRAPPERS: Phrases = {
  "It was not confirmed in time. {>problem}": "未在规定时间内得到确认。{problem}",
  '{>problem} (screen "{name}")': "{problem}（屏幕“{name}”）",
  "{>reason}; a window past midnight belongs to the day before": "{reason}；跨过午夜的时段算作前一天",
  "{?failure}, {#n} tries": "{failure}，已尝试 {n} 次",
};
