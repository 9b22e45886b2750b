import type { Phrases } from "./template";

/** Where no link or webhook may lead. */
export const GUARDS: Phrases = {
  "link-local and metadata addresses are refused": "不允许使用链路本地地址和云元数据地址",
  "an address must be written in the usual way, such as 192.0.2.7": "地址必须按常规格式书写，例如 192.0.2.7",
  "a serial link must be a terminal device, such as /dev/ttyUSB0": "串口连接必须是终端设备，例如 /dev/ttyUSB0",
};
