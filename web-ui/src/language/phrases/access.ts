import type { Phrases } from "./template";

export const ACCESS: Phrases = {
  "This user and its password come from SIGNFLEET_ADMIN_PASSWORD. Change that setting instead.":
    "此用户及其密码来自 SIGNFLEET_ADMIN_PASSWORD。请改为更改该设置。",
  "cannot limit an administrator; choose another role": "不能限制管理员，请选择其他角色",
  "is taken; choose another": "已被使用，请另选一个",
  "There can be {#max} users, and as many tokens. Delete one first.": "用户和令牌各自最多 {max} 个。请先删除一个。",
  "is for tokens only; choose viewer, operator or administrator": "仅适用于令牌，请选择查看者、操作员或管理员",
  "cannot be changed, as the audit log goes by it": "不能更改，因为审计日志以它为准",
  "cannot be set for somebody who signs in through the provider": "不能为使用单点登录的用户设置",
  "This is the last administrator. Give somebody else that role first.": "这是最后一位管理员。请先把该角色授予其他人。",
  "must be in the future": "必须是将来的时间",
  "A page of another site may not change anything here. Behind a proxy, set SIGNFLEET_PUBLIC_URL.":
    "其他站点的页面不能在这里更改任何内容。如果使用了代理，请设置 SIGNFLEET_PUBLIC_URL。",
  "You have no password here to change.": "你在这里没有可更改的密码。",
  "Too many tries. Wait a minute, then try again.": "尝试次数过多。请等一分钟再试。",
  "is not your password": "与你的密码不符",
};
