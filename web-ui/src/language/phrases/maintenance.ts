import type { Phrases } from "./template";

/** Maintenance and plans that a card cannot take: the drivers' actions. */
export const MAINTENANCE: Phrases = {
  "{*card} cannot take these settings: {?cause}.": "{card}无法接受这些设置：{cause}。",
  "{*card} cannot take that: {?cause}.": "{card}无法接受此操作：{cause}。",
  "{*card} is a {#model}, which has no light sensor.": "{card}的型号是 {model}，没有光线传感器。",
  "{*card} is a {#model}, which has no {#action}.": "{card}的型号是 {model}，不支持 {action} 操作。",
  "{*card} has no {#action} action.": "{card}不支持 {action} 操作。",
  "{*card} has no brightness table and no light sensor. Set a percentage.":
    "{card}没有亮度表，也没有光线传感器。请按百分比设置亮度。",
  "{*card} keeps up to 3 periods of whole minutes, none of which may reach midnight.":
    "{card}最多保存 3 个时段，须为整分钟，且都不能到达午夜。",
  "{*card} has a power timer for one period a day, in whole minutes. Simplify the plan.":
    "{card}的定时开关屏每天只支持一个时段，且须为整分钟。请简化计划。",
  "{*card} cannot be given {>setting}, as its protocol has no command for that.":
    "无法为{card}设置{setting}，因为其协议没有相应的命令。",
  "a curve for a light sensor": "光线传感器曲线",
  "power timers": "定时开关屏",
  "{*card} may share its line, and every card on it would take the new address. Connect it alone, and give its screen the address 65534 meanwhile.":
    "{card}可能与其他控制卡共用线路，线路上的每张卡都会改用新地址。请单独连接它，并暂时将其屏幕的地址设为 65534。",
  "{*card} does not know the firmware commands. Upgrade it with the maker's tool.":
    "{card}不支持固件命令。请用厂家工具升级。",
  "{*card} does not give its panel settings back, so the others could not be kept. Set the panel with the maker's tool.":
    "{card}不支持回读屏参，因此无法保留其余参数。请用厂家工具设置屏参。",
  "{*card} is playing no program, so none can be locked or unlocked. Switch it on, and send it one.":
    "{card}没有在播放节目，因此无法锁定或解锁。请先开屏并发送节目。",
  "{*card} has no zone that is high enough for a name. Clear it first.":
    "{card}上没有高度足以显示名称的区域。请先清除节目。",
  "{*card} shows an emergency message. Identify it when that has ended.":
    "{card}正在显示紧急消息。请在其结束后再识别。",

  // Settings
  "must be from {#min} to {#max}": "必须在 {min} 到 {max} 之间",
  "must be 1 or more": "不能小于 1",
  "must not be empty": "不能为空",
  "must have from 1 to {#max} characters": "必须为 1 到 {max} 个字符",
  "must be an IPv4 address, such as 192.0.2.7": "必须是 IPv4 地址，例如 192.0.2.7",
  "must be a network mask, such as 255.255.255.0": "必须是子网掩码，例如 255.255.255.0",
  "is not one that a card can have in that network": "不是该网段内控制卡可用的地址",
  "must be in the card's network, or 0.0.0.0 for none": "必须与控制卡在同一网段；没有网关请填 0.0.0.0",
  "has characters outside GBK, which the card cannot say": "含有 GBK 以外的字符，控制卡无法播报",
  "cannot be shown on a panel that is smaller than the card's letters": "屏体比控制卡的字还小，无法显示",
  "cannot be shown ({?cause})": "无法显示（{cause}）",
  "cannot be shown: {?cause}": "无法显示：{cause}",
  "is not a command of a {#model}": "不是 {model} 的命令",
  "is not a command of an FC4": "不是 FC4 的命令",
  "take {#n} bytes, and a {#model} takes {#max}": "共 {n} 字节，而 {model} 最多接受 {max} 字节",
  "is not something that an FC4 can do": "FC4 不支持此操作",
  "does not suit an FC4 ({?cause})": "不适用于 FC4（{cause}）",
  "is needed for no-communication, and for no other event": "通信中断事件必须填写，其他事件不能填写",
  "is needed for a timer, and for no other event": "定时事件必须填写，其他事件不能填写",
  "is for timers only": "仅适用于定时事件",

  // Files
  "is not a BX-K font file ({?cause})": "不是 BX-K 字库文件（{cause}）",
  "is not a BX-K firmware file ({?cause})": "不是 BX-K 固件文件（{cause}）",
  "is {#name}, which is not a font": "文件是 {name}，不是字库",
  "must be like {#name}: the same letter, and a number of three digits": "必须形如 {name}：字母相同，后接三位数字",
  "must be from T000 to T899. Those above hold the pictures of programs.":
    "必须在 T000 到 T899 之间。更大的编号用于存放节目的图片。",
  "is firmware for device type {#actual}, and a {#model} is {#type}":
    "此固件适用于设备类型 {actual}，而 {model} 的类型是 {type}",
  "has {#n} bytes, and no card holds more than {#max}": "有 {n} 字节，而控制卡最多容纳 {max} 字节",
  "must have from 1 byte to 4 MB": "大小必须在 1 字节到 4 MB 之间",
  "must be a number from 1 to {#max} on an FC4": "在 FC4 上必须是 1 到 {max} 的数字",

  // Dangers
  "must be true, as this job {>danger}": "需要确认，因为此任务{danger}",
  "erases the programs on the card": "会清除控制卡上的节目",
  "replaces any font of that name on the card": "会替换控制卡上的同名字库",
  "replaces any picture of that name on the card": "会替换控制卡上的同名图片",
  "replaces any batch file of that name on the card": "会替换控制卡上的同名批处理文件",
  "cuts the card off from its present link": "会断开控制卡当前的连接",
  "garbles the sign if it does not match the panel": "在参数与屏体不符时会导致花屏",
  "replaces the card's firmware, and a wrong file can ruin the card": "会替换控制卡的固件，文件有误可能损坏控制卡",
  "may erase the card or cut it off, and is not checked for that": "可能清空控制卡或使其失联，且系统不会对此检查",
  "may erase programs or switch the card off, and is not checked for that": "可能清除节目或关屏，且系统不会对此检查",
  "erases the event's settings": "会清除该事件的设置",
  "erases the batch file": "会删除该批处理文件",
};
