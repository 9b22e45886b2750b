import type { Phrases } from "./template";

/** Words that the service passes on, and that are not in its sources. */
export const LIBRARIES: Phrases = {
  // Bean Validation
  "must be greater than or equal to {#min}": "不能小于 {min}",
  "must be less than or equal to {#max}": "不能大于 {max}",
  "size must be between 0 and {#max}": "长度或数量不能超过 {max}",
  "size must be between {#min} and {#max}": "长度或数量必须在 {min} 到 {max} 之间",

  // The network
  "connection refused": "连接被拒绝",
  "connection reset": "连接被重置",
  "connection reset by peer": "连接被对方重置",
  "connection timed out": "连接超时",
  "connection timed out after {#n} ms": "连接在 {n} 毫秒后超时",
  "no route to host": "无法到达主机",
  "network is unreachable": "网络不可达",
  "Connection reset": "连接被重置",
  "Connection reset by peer": "连接被对方重置",
  "Broken pipe": "连接已中断",
  "Network is unreachable": "网络不可达",
  "Permission denied": "没有权限",
};
