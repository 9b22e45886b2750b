import type { Phrases } from "./template";

export const RIGHTS: Phrases = {
  "This token can only set values.": "此令牌只能设置实时数据。",
  "Only an administrator can do this.": "只有管理员可以执行此操作。",
  "A viewer cannot change anything.": "查看者不能进行任何更改。",
  "Ask an administrator for the operator role.": "请向管理员申请操作员角色。",
  "This concerns the whole fleet, and your access is limited to some groups.":
    "此操作涉及全部屏幕，而你的权限仅限于部分分组。",
};
