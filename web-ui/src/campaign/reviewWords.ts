import { countOf, formatNumber } from "../language/format";
import { words } from "../language/language";

export const t = words({
  en: {
    misfits: (count: number) => `It does not fit ${countOf(count, "screen")}, so it cannot be published`,
    misfitHint: "Change the program, or leave those screens out.",
    changes: (count: number) =>
      count === 0 ? "No screen changes" : `${countOf(count, "screen")} ${count === 1 ? "changes" : "change"}`,
    noChange:
      "Every screen would go on showing what it would anyway. If that is not what you meant, check the schedule and the priority.",
    atOnce: "At once",
    inStages: "In stages, starting at once",
    hides: "It hides",
    hiddenBy: "It is hidden by",
    noClash: "It hides no other campaign, and none hides it.",
    extent: (screens: number, wholly: number) => {
      if (wholly === screens) {
        return `On ${countOf(screens, "screen")}, where the hidden one never shows.`;
      }
      const never = wholly > 0 ? ` On ${formatNumber(wholly)} of them the hidden one never shows.` : "";
      return `At times, on ${countOf(screens, "screen")}.${never}`;
    },
    each: "Each: ",
    firstAt: (time: string) => ` First on ${time}.`,
    checked: (from: string, to: string) => `Checked from ${from} to ${to}. Times are the signs’ own.`,
    andMore: (count: number) => `and ${formatNumber(count)} more`,
    comma: ", ",
  },
  zh: {
    misfits: (count) => `有 ${formatNumber(count)} 块屏幕无法显示此节目，因此不能发布`,
    misfitHint: "请修改节目，或排除这些屏幕。",
    changes: (count) => (count === 0 ? "没有屏幕会变化" : `${formatNumber(count)} 块屏幕会变化`),
    noChange: "所有屏幕的显示内容都与原来相同。如果这不是你想要的，请检查排期和优先级。",
    atOnce: "立即",
    inStages: "立即开始，分批进行",
    hides: "它会遮盖",
    hiddenBy: "它会被这些投放遮盖",
    noClash: "它不会遮盖其他投放，也不会被遮盖。",
    extent: (screens, wholly) => {
      if (wholly === screens) {
        return `涉及 ${formatNumber(screens)} 块屏幕，被遮盖的一方始终不会显示。`;
      }
      const never = wholly > 0 ? `其中 ${formatNumber(wholly)} 块上，被遮盖的一方始终不会显示。` : "";
      return `部分时段，涉及 ${formatNumber(screens)} 块屏幕。${never}`;
    },
    each: "每个投放：",
    firstAt: (time) => `首次在 ${time}。`,
    checked: (from, to) => `已检查${from}至${to}。时间均为屏幕当地时间。`,
    andMore: (count) => `及另外 ${formatNumber(count)} 个`,
    comma: "、",
  },
});
