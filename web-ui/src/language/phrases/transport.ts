import type { Phrases } from "./template";

/** Why a link failed, or is no link: the transport module. */
export const TRANSPORT: Phrases = {
  "its reply was garbled": "应答是乱码",
  "it hung up": "对方已挂断",
  "the link is closed": "连接已关闭",
  "{#n} requests are already waiting for the link": "已有 {n} 个请求在等待此连接",
  "no reply in {#n} ms": "{n} 毫秒内没有应答",
  "the port cannot do {#baud} baud": "串口不支持波特率 {baud}",
  "the port is gone": "串口已断开",
  "there is no such port": "没有这个串口",
  "the serial library does not load on this system": "此系统无法加载串口库",
  "the port does not open, error {#code}; is it in use, or not permitted?":
    "串口无法打开，错误 {code}，可能已被占用或没有权限",
  "it has not dialled in": "控制卡尚未主动连入",
  "no port is open for dialling in": "没有开放供控制卡连入的端口",
  "it dialled in again": "控制卡已重新连入",
  "it closed the connection": "对方关闭了连接",
  "unknown host": "找不到主机",
  "the request has {#n} bytes, more than UDP carries": "请求有 {n} 字节，超出了 UDP 的上限",
  "the port must be from 1 to 65535, not {#port}": "端口必须在 1 到 65535 之间，不能是 {port}",
  'the baud rate must be from {#min} to {#max}, not "{text}"': "波特率必须在 {min} 到 {max} 之间，不能是“{text}”",
  '"{text}" is not a link; write tcp://host:port, udp://host:port, serial:/dev/ttyUSB0?baud=57600 or dial-in:ID':
    "“{text}”不是有效的连接；请写成 tcp://主机:端口、udp://主机:端口、serial:/dev/ttyUSB0?baud=57600 或 dial-in:ID",
};
