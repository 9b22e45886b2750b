import type { Phrases } from "./template";

export const RIGHTS: Phrases = {
  "This token can only set values.": "此令牌只能设置实时数据。",
  "Only an administrator can do this.": "只有管理员可以执行此操作。",
  "A viewer cannot change anything.": "查看者不能进行任何更改。",
  "Ask an administrator for the operator role.": "请向管理员申请操作员角色。",
  "This concerns the whole fleet, and your access is limited to some groups.":
    "此操作涉及全部屏幕，而你的权限仅限于部分分组。",
  "This also concerns screens outside your groups. Make one of your own, or ask somebody who has them all.":
    "此内容还涉及你的分组之外的屏幕。请另建一份，或请有权管理全部相关屏幕的人操作。",
  "Only an administrator can change a screen's link, address or model.": "只有管理员可以更改屏幕的连接、地址或型号。",
  'The tag "{tag}" decides which screens are in a group, and your access is limited to some groups.':
    "标签“{tag}”决定了分组包含哪些屏幕，而你的权限仅限于部分分组。",
  "This value is the whole fleet's, and your access is limited to some groups. Set it for your own screens.":
    "此数据属于全部屏幕，而你的权限仅限于部分分组。请为你自己的屏幕设置。",
};
