import type { Phrases } from "./template";

/** Replicas and serial nodes. */
export const NODES: Phrases = {
  "The node that has the link stopped.": "负责该连接的节点已停止。",
  "This node has lost its lease.": "此节点已失去租约。",
  "Try again.": "请重试。",
  "there is no node {#id}": "节点 {id} 不存在",
  "No running node serves {link}. Start its node, or correct the link.":
    "没有运行中的节点负责 {link}。请启动它的节点，或更正连接。",
  "no running node serves {link}": "没有运行中的节点负责 {link}",
  "is a running node; stop it first": "是运行中的节点；请先停止它",
};
