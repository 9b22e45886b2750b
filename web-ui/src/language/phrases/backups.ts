import type { Phrases } from "./template";

export const BACKUPS: Phrases = {
  "A backup was restored before it had ended.": "任务结束前恢复了备份，因此已取消。",
  "Another backup is being downloaded. Try again when it has ended.": "另一份备份正在下载，请在其结束后重试。",
};
