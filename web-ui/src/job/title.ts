import type { Job } from "../api/types";
import { words } from "../language/language";
import { jobTypeName } from "../language/terms";

const t = words({
  en: {
    brightness: (percent: string) => `Set the brightness to ${percent}`,
    on: "Switch on",
    off: "Switch off",
    power: "Power",
    named: (kind: string, name: string) => `${kind} “${name}”`,
    aspect: (title: string, type: string) => `${title}: ${type.toLowerCase()}`,
    kinds: {
      campaign: "Campaign",
      program: "Program",
      group: "Group",
      calendar: "Calendar",
      screen: "Screen",
      plan: "Plan",
      emergency: "Emergency",
    },
    causes: {
      campaign: "Campaign changed",
      program: "Program changed",
      group: "Group changed",
      calendar: "Calendar changed",
      screen: "Screen changed",
      plan: "Plan changed",
      emergency: "Emergency cleared",
      release: "Handed back to plans",
      retry: "Retry",
      rollout: "Wave of a rollout",
      schedule: "Scheduled change",
      restore: "Automatic restore",
    },
  },
  zh: {
    brightness: (percent) => `亮度设为 ${percent}`,
    on: "开屏",
    off: "关屏",
    power: "开关屏",
    named: (kind, name) => `${kind}“${name}”`,
    aspect: (title, type) => `${title}：${type}`,
    kinds: {
      campaign: "投放",
      program: "节目",
      group: "分组",
      calendar: "日历",
      screen: "屏幕",
      plan: "计划",
      emergency: "紧急消息",
    },
    causes: {
      campaign: "投放变更",
      program: "节目变更",
      group: "分组变更",
      calendar: "日历变更",
      screen: "屏幕变更",
      plan: "计划变更",
      emergency: "解除紧急消息",
      release: "交还给计划",
      retry: "重试",
      rollout: "分批发布的一批",
      schedule: "按排期切换",
      restore: "自动恢复",
    },
  },
});

const KINDS: Partial<Record<Job["cause"], string>> = t.kinds;

/** A job does not tell whether its subject was made, changed or deleted, so its title only names it. */
export function titleOf({ type, cause, subject }: Pick<Job, "type" | "cause" | "subject">): string {
  if (cause === "operator") {
    return requestOf(type, subject);
  }
  const kind = KINDS[cause];
  const title = kind && subject ? t.named(kind, subject) : t.causes[cause];
  return kind && type === "content" ? title : t.aspect(title, type === "power" ? t.power : jobTypeName(type));
}

function requestOf(type: string, subject: string | null): string {
  if (type === "brightness" && subject) {
    return t.brightness(subject);
  }
  if (type === "power" && subject) {
    return subject === "on" ? t.on : t.off;
  }
  return jobTypeName(type);
}
