import type { Phrases } from "./template";

/** What went wrong with a card: the drivers' CardException, Refusals and Failures. */
export const FAILURES: Phrases = {
  // Reaching it
  "{*card} did not answer on {link} ({?cause}).": "{card}在 {link} 上没有应答（{cause}）。",
  "{*card} could not be asked on {link} ({?cause}).": "无法通过 {link} 访问{card}（{cause}）。",
  "The card replies on {link} keep garbling each other. Connect new cards a few at a time, and search again.":
    "{link} 上各控制卡的应答一直互相干扰。请每次只接入少量新卡，然后重新搜索。",
  "{*card} cannot be given a GID, as none is free. Check the bus for noise.":
    "没有空闲的 GID 可分配给{card}。请检查总线是否受到干扰。",
  "{*card} stays busy. If that lasts, check that no other software is using it.":
    "{card}一直忙碌。如果持续如此，请确认没有其他软件在使用它。",
  "{*card} stayed busy.": "{card}一直忙碌。",
  "{*card} stays busy, or keeps getting damaged data (error {#code}).":
    "{card}一直忙碌，或不断收到损坏的数据（错误 {code}）。",
  "{*card} keeps receiving damaged data. Check its cable for interference.":
    "{card}不断收到损坏的数据。请检查线缆是否受到干扰。",
  "{*card} keeps receiving damaged frames. Check its cable.": "{card}不断收到损坏的数据帧。请检查线缆。",
  "{*card} keeps losing its place in a transfer. Check its power supply.": "{card}的传输反复中断。请检查供电。",
  "{*card} sent a reply that Signfleet cannot read ({?cause}, in {bytes}).":
    "Signfleet 无法解析{card}的应答（{cause}，数据为 {bytes}）。",
  "{*card} sent a reply that cannot be read ({?cause}).": "无法解析{card}的应答（{cause}）。",
  "{*card} cannot be sent {#n} bytes at once over UDP, which carries {#max}. Use a TCP link, or show less in one zone.":
    "无法通过 UDP 向{card}一次发送 {n} 字节，上限为 {max}。请改用 TCP 连接，或减少单个区域的内容。",

  // It is not as its screen says
  "{*card} is a {#actual}, not a {#model}. Correct the screen's model.":
    "{card}的型号是 {actual}，不是 {model}。请更正屏幕的型号。",
  "{*card} is a model that Signfleet does not know, not a {#model}. Correct the screen's model.":
    "{card}的型号 Signfleet 无法识别，不是 {model}。请更正屏幕的型号。",
  "{*card} is set up for {#width} by {#height} pixels, not {#across} by {#down}. Correct the screen's size, or the card's.":
    "{card}的屏参为 {width}×{height} 像素，不是 {across}×{down}。请更正屏幕或控制卡的尺寸。",
  "{*card} is set to {#width} by {#height} pixels, and the screen to {#across} by {#down}. Correct the screen, or the card's panel settings.":
    "{card}的屏参为 {width}×{height} 像素，而屏幕设为 {across}×{down}。请更正屏幕的尺寸或控制卡的屏参。",
  "{*card} is set up for colors that Signfleet cannot send it. Set it to one or two colors.":
    "Signfleet 不支持{card}当前的颜色设置。请将它设为单色或双色。",

  // Content
  "{*card} cannot show the program: {?cause}.": "{card}无法显示该节目：{cause}。",
  "{*card} cannot show the timer: {?cause}.": "{card}无法显示计时器：{cause}。",
  "{*card} cannot be sent this: {?cause}": "无法向{card}发送此内容：{cause}",
  "{*card} has had all of today's writes to its flash, and cannot show this from RAM. It is sent tomorrow, or at once if you retry the screen.":
    "{card}今天的闪存写入次数已用完，而此内容无法从内存显示。内容将在明天发送；重试该屏幕可立即发送。",
  "{*card} holds {#max} programs, and {#n} are to take turns. End some campaigns, or lower their priority.":
    "{card}最多容纳 {max} 个节目，而现在有 {n} 个需要轮播。请结束部分投放，或降低其优先级。",
  "{*card} lacks a font that the text needs. Load the 16-pixel fonts E000 (Latin) and O000 (Chinese) with the maker's tool, then retry.":
    "{card}缺少文字所需的字库。请用厂家工具加载 16 点阵字库 E000（西文）和 O000（中文），然后重试。",
  "Size 24 needs E001 and O001, and size 32 needs E002 and O002.":
    "字号 24 需要 E001 和 O001，字号 32 需要 E002 和 O002。",
  "{*card} has no room for the program. Shorten the text, let fewer campaigns take turns, or delete fonts that it does not need with the maker's tool.":
    "{card}没有足够空间存放节目。请缩短文字、减少轮播的投放，或用厂家工具删除不需要的字库。",
  "{*card} has no room for the file. Delete fonts or pictures that it does not need with the command DeleteFiles.":
    "{card}没有足够空间存放文件。请用 DeleteFiles 命令删除不需要的字库或图片。",
  "{*card} is out of memory. Use fewer pages or smaller pictures.": "{card}内存不足。请减少页数或缩小图片。",
  "{*card} is out of memory (error {#code}). Use fewer pictures, or delete files that it does not need.":
    "{card}内存不足（错误 {code}）。请减少图片，或删除不需要的文件。",
  "{*card} cannot write to its flash. Switch it off and on, and replace it if that recurs.":
    "{card}无法写入闪存。请断电重启；如果再次出现，请更换控制卡。",

  // Refusals
  "{*card} refused the command: {?error}.": "{card}拒绝了命令：{error}。",
  "{*card} refused a request ({?error}).": "{card}拒绝了请求（{error}）。",
  "{*card} refused the request ({?error}).": "{card}拒绝了请求（{error}）。",
  "{*card} refused the request: {?error} (error {#code}). Check the settings that were sent, and the screen's size.":
    "{card}拒绝了请求：{error}（错误 {code}）。请检查所发送的设置和屏幕尺寸。",
  "{*card} refused the date and time. Check the server's clock.": "{card}拒绝了日期和时间。请检查服务器的时钟。",
  "{*card} refused the file (error {#code}). Check that it is meant for this card.":
    "{card}拒绝了文件（错误 {code}）。请确认文件适用于此控制卡。",
  "{*card} is switched off, and ignores requests (error {#code}). Switch it on.":
    "{card}已关屏，不响应请求（错误 {code}）。请先开屏。",
  "{*card} has no such zone or program (error {#code}). It may have restarted.":
    "{card}上没有该区域或节目（错误 {code}）。它可能重启过。",
  "{*card} does not have that file or font (error {#code}). Upload it first.":
    "{card}上没有该文件或字库（错误 {code}）。请先上传。",
  "{*card} has no such event (error {#code}). Set it first.": "{card}上没有该事件（错误 {code}）。请先设置。",
  "{*card} cannot do that (error {#code}). Check its firmware, and the modules that it has.":
    "{card}无法执行此操作（错误 {code}）。请检查其固件和所配模块。",

  // Advice that follows several of these
  "Check its power and cable, and the link.": "请检查电源、线缆和连接设置。",
  "Check its power and cable, address and model.": "请检查电源、线缆、地址和型号。",
  "Check its cable, and that no other software is using it.": "请检查线缆，并确认没有其他软件在使用它。",
  "Check that no other software is using it.": "请确认没有其他软件在使用它。",
  "Check that the screen's model is the card's.": "请确认屏幕的型号与控制卡一致。",
  "Check its model and firmware.": "请检查其型号和固件。",
  "Check the screen's model and the card's firmware.": "请检查屏幕的型号和控制卡的固件。",
  "Check the screen's size and colors against the card's.": "请核对屏幕与控制卡的尺寸和颜色。",
  "Check the screen's address.": "请检查屏幕的地址。",
  "Check the file.": "请检查文件。",
  "Check the file and its name.": "请检查文件及其名称。",
  "Install {font} on it with the maker's software.": "请用厂家软件为它安装字体 {font}。",
};
