import type { Phrases } from "./template";

/** Why a screen shows what it does, and what is wrong with a schedule or a plan. */
export const SCHEDULES: Phrases = {
  'The emergency "{text}" covers all else.': "紧急消息“{text}”覆盖了其他所有内容。",
  '"{name}" has the highest priority of the campaigns that are on.': "在当前生效的投放中，“{name}”的优先级最高。",
  '"{&names}" take turns, as they share the highest priority of the campaigns that are on.':
    "在当前生效的投放中，“{names}”的优先级并列最高，因此轮播。",
  "No campaign is on, so it shows its fallback program.": "没有生效的投放，因此显示默认节目。",
  "No campaign is on, and it has no fallback program.": "没有生效的投放，也没有默认节目。",
  "Its panel is switched off.": "屏幕已关屏。",
  "What its card holds is not confirmed.": "控制卡上的内容尚未确认。",

  // These follow a campaign's name
  "is on, and covered by the emergency": "已生效，但被紧急消息覆盖",
  "is on, and nothing outranks it": "已生效，且没有优先级更高的投放",
  'is on, and outranked by "{&names}" with priority {#priority}': "已生效，但让位于优先级为 {priority} 的“{names}”",
  "is being rolled out, and has not reached this screen": "正在分批发布，尚未轮到此屏幕",
  "leaves this screen out": "排除了此屏幕",
  "is outside its windows": "不在播放时段内",
  "does not start until {#date}": "到 {date} 才开始",
  "ended on {#date}": "已于 {date} 结束",
  "is off on {#date}, which its rule does not pick": "在 {date} 不播放，因为这一天不符合重复规则",
  "is off on {#date}, which is excepted": "在 {date} 不播放，因为这一天已被排除",
  'is off on {#date}, which is in calendar "{name}"': "在 {date} 不播放，因为这一天在日历“{name}”中",
  'is off on {#date}, which is in calendar "{name}" ({entries})':
    "在 {date} 不播放，因为这一天在日历“{name}”中（{entries}）",
  'is off on {#date}, which is not in calendar "{&names}"': "在 {date} 不播放，因为这一天不在日历“{names}”中",

  // Dates
  "is before the date": "不能早于开始日期",
  "is before the start date": "不能早于开始日期",
  "must be in the years 1 to 9999": "必须在 1 年到 9999 年之间",
  "has more than {#max} days": "不能超过 {max} 天",
  "names a calendar that is in calendarIds too": "同一个日历不能既用于播放又用于排除",
  "ends the first occurrence, which must not outlast the next one's first day, or {#max} days; to end the repeating, put UNTIL in the rule":
    "这是首次发生的结束日期，不能晚于下一次的第一天，也不能持续超过 {max} 天；要结束重复，请在规则中加入 UNTIL",
  "must be at most {#max} days after from, as this screen's campaigns have {#n} windows a day":
    "最多只能比开始晚 {max} 天，因为此屏幕的投放每天有 {n} 个时段",

  // Rules
  "needs a start date in the years 1 to 9999": "需要一个在 1 年到 9999 年之间的开始日期",
  "COUNT needs a startDate to count from": "限定次数（COUNT）时需要开始日期",
  "INTERVAL needs a startDate to count from": "设置间隔（INTERVAL）时需要开始日期",
  "does not say on which day; give a startDate, or add BYDAY or BYMONTHDAY":
    "没有指明是哪一天；请填写开始日期，或加入 BYDAY 或 BYMONTHDAY",
  "is longer than {#max} characters": "不能超过 {max} 个字符",
  "must not hold DTSTART; give the start date in its own field": "不能包含 DTSTART；请单独填写开始日期",
  '"{text}" is not NAME=VALUE; write FREQ=WEEKLY;BYDAY=FR or the like':
    "“{text}”不是“名称=值”的形式；请写成 FREQ=WEEKLY;BYDAY=FR 之类",
  "has {#part} twice; give it once": "{part} 出现了两次；请只保留一个",
  "has no FREQ; begin with FREQ=DAILY, WEEKLY, MONTHLY or YEARLY":
    "缺少 FREQ；请以 FREQ=DAILY、WEEKLY、MONTHLY 或 YEARLY 开头",
  "has both COUNT and UNTIL; keep one of them": "同时含有 COUNT 和 UNTIL；请只保留一个",
  "BYWEEKNO and BYYEARDAY need FREQ=YEARLY": "BYWEEKNO 和 BYYEARDAY 需要 FREQ=YEARLY",
  "BYMONTHDAY does not go with FREQ=WEEKLY; use FREQ=MONTHLY":
    "BYMONTHDAY 不能与 FREQ=WEEKLY 同用；请改用 FREQ=MONTHLY",
  "a numbered BYDAY, such as 2MO, needs FREQ=MONTHLY, or FREQ=YEARLY without BYWEEKNO":
    "带序号的 BYDAY（如 2MO）需要 FREQ=MONTHLY，或不带 BYWEEKNO 的 FREQ=YEARLY",
  "BYDAY counts within the month here, and a month has at most 5 of each weekday":
    "此处 BYDAY 按月计数，而同一个星期几每月最多出现 5 次",
  "BYSETPOS needs a week, month or year, and another BY part that gives the days to choose from":
    "BYSETPOS 需要按周、月或年重复，并由另一个 BY 项给出可选的日期",
  "FREQ=YEARLY with BYMONTHDAY alone may mean one month or all; add BYMONTH, or use FREQ=MONTHLY":
    "FREQ=YEARLY 只配 BYMONTHDAY 时，分不清是某个月还是每个月；请加入 BYMONTH，或改用 FREQ=MONTHLY",
  "{#part} is not supported; a rule picks days only, so give the times of day as windows":
    "不支持 {part}；规则只用于选择日期，具体时间请用时段设置",
  '"{text}" is not a known part; the parts are {parts}': "“{text}”不是已知的规则项；可用的有 {parts}",
  "{#key}={value} is not valid; {#part} takes {>expected}": "{key}={value} 无效；{part} 的取值应为：{expected}",
  "DAILY, WEEKLY, MONTHLY or YEARLY": "DAILY、WEEKLY、MONTHLY 或 YEARLY",
  "a number from 1 to {#max}": "1 到 {max} 的数字",
  "a date such as 20271231, or 20271231T235959Z": "日期，例如 20271231 或 20271231T235959Z",
  "months from 1 to 12": "1 到 12 的月份",
  "days from MO to SU, or numbered ones: 2MO, -1FR": "MO 到 SU，可带序号，例如 2MO、-1FR",
  "one day from MO to SU": "MO 到 SU 中的一天",
  "numbers from 1 to {#max}, or from -1 to -{#back} to count from the end": "1 到 {max} 的数字，倒数则用 -1 到 -{back}",

  // Plans
  "must be a time from 00:00 to 23:59, or sunrise or sunset with up to {#max} minutes more or less, such as sunset-30":
    "必须是 00:00 到 23:59 的时间，或日出、日落前后 {max} 分钟以内",
  "is missing, as are sensor and power; give at least one": "亮度、光线传感器和开关屏至少要设置一项",
  "must not be above brightPercent": "不能高于明亮时的亮度",
  "is that of an earlier step": "与前面某一步的时间相同",
  'sunrise and sunset need a latitude and longitude, which screen "{name}" lacks':
    "日出和日落需要经纬度，而屏幕“{name}”没有设置",
  'sunrise and sunset need a latitude and longitude, which screen "{name}" (and {#n} more) lacks':
    "日出和日落需要经纬度，而屏幕“{name}”及另外 {n} 块屏幕没有设置",
};
