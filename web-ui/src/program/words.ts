import { words } from "../language/language";

export const t = words({
  en: {
    preview: "Preview of the program",
    previewFailed: "The preview did not load",
    cannotShow: (reason: string) => `Cannot be shown: ${reason}`,
  },
  zh: {
    preview: "节目预览",
    previewFailed: "预览加载失败",
    cannotShow: (reason) => `无法显示：${reason}`,
  },
});
