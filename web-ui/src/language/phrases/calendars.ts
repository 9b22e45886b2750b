import type { Phrases } from "./template";

/** Errors and notes from importing an .ics file. */
export const CALENDARS: Phrases = {
  "is needed, as the file has no X-WR-CALNAME": "文件中没有日历名称（X-WR-CALNAME），请填写名称",
  "is too much for one calendar, which holds {#max} entries, {#rules} of them with a rule; split it":
    "超出了单个日历的容量（{max} 个条目，其中 {rules} 个可带重复规则）；请拆分",
  "is not known; use a name such as windows-1251 or Big5": "无法识别此编码；请使用 windows-1251 或 Big5 之类的名称",
  "has no events; send the bytes of an .ics file with a VEVENT": "没有任何事件；请选择含有 VEVENT 的 .ics 文件",
  "is not an iCalendar file, or is damaged UTF-16": "不是 iCalendar 文件，或其 UTF-16 编码已损坏",

  // Faults in a line
  "line {#n}: {>problem}": "第 {n} 行：{problem}",
  'event "{name}": {?problem}': "事件“{name}”：{problem}",
  "this event has no DTSTART": "此事件没有 DTSTART",
  "this is not {#charset} text; save the file as UTF-8, or name its encoding in ?charset=":
    "这不是 {charset} 文本；请将文件另存为 UTF-8，或指定其编码",
  '"{text}" is not a line of an iCalendar file, which has the form NAME:value':
    "“{text}”不是 iCalendar 文件的行，应为“名称:值”的形式",
  "{#key} stands where an iCalendar file has BEGIN:VCALENDAR": "此处应为 BEGIN:VCALENDAR，实际却是 {key}",
  '{#key} "{kind}" has no END before line {#n}': "{key}“{kind}”在第 {n} 行之前没有对应的 END",
  '{#key} "{kind}" has no END before the file ends; it may be cut short':
    "{key}“{kind}”直到文件末尾都没有对应的 END；文件可能不完整",
  "{#key} comes twice in one event; keep one": "{key} 在同一事件中出现了两次；请只保留一个",
  "{#key} is not supported; list those days in EXDATE": "不支持 {key}；请在 EXDATE 中列出这些日期",
  "{#key} is before DTSTART": "{key} 早于 DTSTART",
  "{#key} cannot be used: {?cause}": "{key} 无法使用：{cause}",
  "{#key} ends before it starts": "{key} 的结束早于开始",
  "{#key} 1.0 is the older vCalendar; export the file as iCalendar":
    "{key} 1.0 是旧的 vCalendar 格式；请导出为 iCalendar 格式",
  "{#key} stands outside any event": "{key} 不在任何事件之内",
  "{#key} with RANGE is not supported; split the series in two": "不支持带 RANGE 的 {key}；请将该系列拆成两个",
  "{#key} may mean any of {#n} events; give each a UID of its own":
    "{key} 可能指 {n} 个事件中的任何一个；请为每个事件设置不同的 UID",
  "{#key} has more than {#max} characters of parameters": "{key} 的参数超过了 {max} 个字符",
  '{#key} "{text}" is not a date such as 20271225, or 20271225T090000':
    "{key}“{text}”不是 20271225 或 20271225T090000 这样的日期",
  '{#key} "{text}" is a date or time that does not exist': "{key}“{text}”是不存在的日期或时间",
  '{#key} "{text}" is not a length of time such as P2D or PT1H30M': "{key}“{text}”不是 P2D 或 PT1H30M 这样的时长",
  '{#key} needs the time zone "{zone}", which is unknown and has no readable VTIMEZONE; use a name such as Europe/Berlin':
    "{key} 所用的时区“{zone}”无法识别，也没有可读的 VTIMEZONE；请使用 Asia/Shanghai 之类的名称",
  "{#key} takes the file past {#max} time zones": "{key} 使文件中的时区超过了 {max} 个",

  // Notes
  'line {#n}: "{name}" is left out, as it is cancelled': "第 {n} 行：“{name}”已取消，未导入",
  'line {#n}: "{name}" is left out, as a "{kind}" is not an event': "第 {n} 行：“{name}”未导入，因为“{kind}”不是事件",
  'line {#n}: "{name}" is left out, as its days are excepted or moved':
    "第 {n} 行：“{name}”未导入，因为其日期已被排除或改期",
  'line {#n}: "{name}" is left out, as the file has a later SEQUENCE of it':
    "第 {n} 行：“{name}”未导入，因为文件中有它的更新版本",
  'line {#n}: "{name}" has its name cut to {#max} characters': "第 {n} 行：“{name}”的名称已截短为 {max} 个字符",
};
