import { words } from "../language/language";

export const t = words({
  en: {
    title: "Alerts",
    lead: "Faults that have lasted. Each closes by itself once it has stayed away.",
    tabs: { open: "Open", closed: "Past", channels: "Channels" },
    lists: { open: "Open alerts", closed: "Past alerts" },
    none: { open: "No open alerts", closed: "No past alerts" },
    noneHint: {
      open: "One opens when a screen stays offline, a delivery fails, a value on show goes stale, or a card nears its flash budget.",
      closed: "Alerts come here once they have closed.",
    },
    kinds: {
      offline: "Offline",
      "failed-delivery": "Failed delivery",
      "stale-value": "Stale value",
      "flash-budget": "Flash budget",
    },
    explained: {
      offline: "The card does not answer.",
      "failed-delivery": "The card has not taken what was sent to it.",
      "stale-value": "Not renewed in time, so signs show its fallback text.",
      "flash-budget": "Four fifths of the day’s writes to its flash are spent.",
    },
    began: "Began ",
    recovering: "Gone for now; closes if it stays so",
    endings: {
      recovered: (time: string) => `Recovered after ${time}`,
      deleted: (time: string) => `Deleted after ${time}`,
      "not-shown": (time: string) => `No longer shown after ${time}`,
    },
  },
  zh: {
    title: "告警",
    lead: "持续了一段时间的故障。故障消失并保持稳定后，告警会自动关闭。",
    tabs: { open: "当前", closed: "历史", channels: "通知渠道" },
    lists: { open: "当前告警", closed: "历史告警" },
    none: { open: "当前没有告警", closed: "没有历史告警" },
    noneHint: {
      open: "屏幕持续离线、下发失败、正在显示的实时数据过期，或控制卡的闪存写入接近限额时，会产生告警。",
      closed: "告警关闭后会显示在这里。",
    },
    kinds: { offline: "离线", "failed-delivery": "下发失败", "stale-value": "数据过期", "flash-budget": "闪存限额" },
    explained: {
      offline: "控制卡没有响应。",
      "failed-delivery": "控制卡未接受下发的内容。",
      "stale-value": "未及时更新，屏幕改为显示过期时的文字。",
      "flash-budget": "当天的闪存写入次数已用去五分之四。",
    },
    began: "始于 ",
    recovering: "故障已消失，稳定后关闭",
    endings: {
      recovered: (time) => `${time}后恢复`,
      deleted: (time) => `${time}后被删除`,
      "not-shown": (time) => `${time}后不再显示`,
    },
  },
});
