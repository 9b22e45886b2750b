import { words } from "./language";

const NAMES = {
  address: "Address",
  body: "File",
  brightness: "Brightness step",
  color: "Colour",
  entries: "Entry",
  fallbackProgramId: "Fallback program",
  file: "File",
  from: "Start",
  groupId: "Group",
  link: "Link",
  model: "Card model",
  name: "Name",
  percent: "Brightness",
  power: "Hours",
  priority: "Priority",
  programId: "Program",
  rollout: "Rollout",
  schedule: "Schedule",
  screenId: "Screen",
  screenIds: "Screens",
  seconds: "Duration",
  sensor: "Light sensor",
  tags: "Tags",
  target: "Screens",
  text: "Text",
  timeZone: "Time zone",
  to: "End",
  ttlSeconds: "Goes stale after",
  type: "Action",
  until: "End",
  zones: "Zone",
};

const t = words({
  en: {
    names: NAMES,
    numbered: (name: string, number: number) => `${name} ${number}`,
    about: (name: string, message: string) => `${name}: ${message}`,
  },
  zh: {
    names: {
      address: "地址",
      body: "文件",
      brightness: "亮度节点",
      color: "颜色",
      entries: "条目",
      fallbackProgramId: "默认节目",
      file: "文件",
      from: "开始",
      groupId: "分组",
      link: "连接",
      model: "控制卡型号",
      name: "名称",
      percent: "亮度",
      power: "开屏时段",
      priority: "优先级",
      programId: "节目",
      rollout: "分批发布",
      schedule: "排期",
      screenId: "屏幕",
      screenIds: "屏幕",
      seconds: "时长",
      sensor: "光线传感器",
      tags: "标签",
      target: "屏幕",
      text: "文字",
      timeZone: "时区",
      to: "结束",
      ttlSeconds: "有效期",
      type: "操作",
      until: "结束",
      zones: "区域",
    },
    numbered: (name, number) => `${name} ${number}`,
    about: (name, message) => `${name}：${message}`,
  },
});

const KNOWN = new Map(Object.entries(t.names));

/** A refusal that is told away from its field. The outermost known step of its path names it, counting from 1. */
export function toldApart({ field, message }: { field: string; message: string }): string {
  for (const step of field.split(".")) {
    const [key = "", index] = step.split(/[[\]]/);
    const name = KNOWN.get(key);
    if (name) {
      return t.about(index ? t.numbered(name, Number(index) + 1) : name, message);
    }
  }
  return message.charAt(0).toUpperCase() + message.slice(1);
}
