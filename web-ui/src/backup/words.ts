import { words } from "../language/language";

export const t = words({
  en: {
    backUp: "Back up",
    holds:
      "One file with all screens, content, schedules, users and history, as they are at this moment. Signs carry on meanwhile.",
    secret:
      "It has password hashes and webhook secrets, and is not encrypted. Keep it where only administrators can read it.",
    download: "Download a backup",
    regularly: "For regular backups, schedule this on the service's machine:",
    restore: "Restore",
    stop: "Stop Signfleet, with all its replicas and serial nodes.",
    run: "Run this with the same settings as the service:",
    start: "Start Signfleet. It checks each sign, and puts back what the backup says.",
    loses: "Every change since the backup is lost, and everybody signs in again. A restore that fails changes nothing.",
  },
  zh: {
    backUp: "备份",
    holds: "一个文件包含此刻的全部屏幕、内容、排期、用户和历史记录。备份期间屏幕照常运行。",
    secret: "文件含有密码哈希和 Webhook 密钥，且未加密。请存放在只有管理员能读取的位置。",
    download: "下载备份",
    regularly: "如需定期备份，请在运行服务的机器上定时执行：",
    restore: "恢复",
    stop: "停止 Signfleet，包括所有副本和串口节点。",
    run: "使用与服务相同的设置执行：",
    start: "启动 Signfleet。它会检查每块屏幕，并按备份恢复显示内容。",
    loses: "备份之后的所有更改都会丢失，所有人需要重新登录。恢复失败时不会更改任何数据。",
  },
});
