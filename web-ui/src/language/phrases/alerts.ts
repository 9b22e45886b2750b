import type { Phrases } from "./template";

/** Why a message did not reach its channel, and why a channel is refused. */
export const ALERTS: Phrases = {
  "The message was not sent: {?cause}": "消息未能发出：{cause}",
  "There was no answer within {#n} seconds.": "{n} 秒内没有收到响应。",
  "The receiver answered with status {#status}.": "接收方返回了状态码 {status}。",
  "The receiver answered with a redirect, which is not followed. Give its final address.":
    "接收方返回了重定向，Signfleet 不会跟随。请填写最终地址。",
  "The mail server refused these recipients: {addresses}": "邮件服务器拒绝了以下收件人：{addresses}",
  "No mail server is set. Start Signfleet with SIGNFLEET_SMTP_URL.":
    "尚未设置邮件服务器。请在启动 Signfleet 时设置 SIGNFLEET_SMTP_URL。",

  // Refusals
  channel: "通知渠道",
  "must look like https://example.org/path": "格式应为 https://example.org/path",
  "must not hold a login; the signature proves who sends": "不能包含用户名和密码；发送方的身份由签名证明",
  "must be whsec_ and then {#min} to {#max} bytes in base64":
    "应以 whsec_ 开头，后接 {min} 至 {max} 字节的 base64 编码",
  "must have at least one address": "至少需要一个地址",
  "must be a bare address, such as duty@example.org": "只能填写邮箱地址，例如 duty@example.org",
  "is needed for a webhook": "Webhook 必须填写此项",
  "is for a webhook; e-mail takes recipients": "仅用于 Webhook；邮件请填写收件人",
  "are for e-mail; a webhook takes url": "仅用于邮件；Webhook 请填写地址",
  "cannot change; add another channel": "不能更改；请另行添加渠道",
  "would make more than {#max} channels; delete some first": "通知渠道将超过 {max} 个；请先删除一些",
  "A channel takes {#n} tests a minute. Wait before the next.": "每个渠道每分钟最多测试 {n} 次。请稍后再试。",
};
