import type { Color, Schemas } from "../api/types";
import { words } from "./language";

export const COLOR_NAMES: Record<Color, string> = words({
  en: { red: "Red", green: "Green", yellow: "Yellow", blue: "Blue", cyan: "Cyan", magenta: "Magenta", white: "White" },
  zh: { red: "红色", green: "绿色", yellow: "黄色", blue: "蓝色", cyan: "青色", magenta: "品红", white: "白色" },
});

export const PANEL_COLORS: Record<Schemas["Colors"], string> = words({
  en: { mono: "One colour", "red-green": "Red and green", rgb: "Full colour" },
  zh: { mono: "单色", "red-green": "双色", rgb: "全彩" },
});

const JOB_TYPES: Record<string, string> = words({
  en: {
    content: "Content",
    brightness: "Brightness",
    power: "Switch on or off",
    "set-clock": "Set the clock",
    clear: "Erase programs",
    lock: "Hold the program",
    speech: "Speak",
    output: "Switch a relay",
    identify: "Identify",
    inspect: "Inspect",
    "upload-font": "Upload a font",
    "upload-picture": "Upload a picture",
    network: "Network settings",
    "panel-settings": "Panel settings",
    firmware: "Firmware",
    command: "Command",
    "upload-batch": "Upload a batch file",
    "store-batch": "Store a batch file",
    "run-batch": "Run a batch file",
    "delete-batch": "Delete a batch file",
    "set-event": "Set an event",
    "switch-event": "Switch an event",
    "clear-event": "Clear an event",
  },
  zh: {
    content: "内容",
    brightness: "亮度",
    power: "开关屏",
    "set-clock": "校时",
    clear: "清除节目",
    lock: "锁定节目",
    speech: "语音播报",
    output: "控制继电器",
    identify: "识别",
    inspect: "检查",
    "upload-font": "上传字库",
    "upload-picture": "上传图片",
    network: "网络设置",
    "panel-settings": "屏参设置",
    firmware: "固件",
    command: "命令",
    "upload-batch": "上传批处理文件",
    "store-batch": "保存批处理文件",
    "run-batch": "运行批处理文件",
    "delete-batch": "删除批处理文件",
    "set-event": "设置事件",
    "switch-event": "开关事件",
    "clear-event": "清除事件",
  },
});

/** A family that is added later may bring types of its own. */
export function jobTypeName(type: string): string {
  return JOB_TYPES[type] ?? type;
}
