import type { Phrases } from "./template";

/** What a model cannot show, and its notes. */
export const MODELS: Phrases = {
  '"{name}" is not a known model; use one of {known}': "“{name}”不是已知的型号；可选：{known}",
  '"{name}" is not a known family; use one of {known}': "“{name}”不是已知的系列；可选：{known}",
  "must be from 0 to {#max} on a {#model}, or {#any} for whichever card answers":
    "在 {model} 上必须在 0 到 {max} 之间；填 {any} 表示任何应答的控制卡",
  "must be the GID on an FC4: 256 times its group plus its number, each from 1 to 254 (257 on a new card), or 65535 for whichever card answers":
    "在 FC4 上必须是 GID：组号乘以 256 再加编号，两者均为 1 到 254（新卡为 257）；填 65535 表示任何应答的控制卡",

  // Programs that do not fit
  "cannot be shown, as a {#model} drives no RGB panel. Set the screen's colors to mono or red-green.":
    "无法显示，因为 {model} 不支持全彩屏。请将屏幕的颜色设为单色或双色。",
  "takes {#n} bytes of pixels, and a zone of a {#model} holds {#max}.":
    "像素数据有 {n} 字节，而 {model} 的一个区域最多容纳 {max} 字节。",
  "takes {#n} bytes of pictures, and a zone of a BX-Y holds {#max}.":
    "图片有 {n} 字节，而 BX-Y 的一个区域最多容纳 {max} 字节。",
  "Use a smaller zone or less text.": "请缩小区域或减少文字。",
  "takes {#n} pages, and a zone of a BX-Y holds {#max}.": "需要 {n} 页，而 BX-Y 的一个区域最多容纳 {max} 页。",
  "takes {#n} pages, and an FC4 holds {#max} in a zone. Shorten it, or enlarge the zone.":
    "需要 {n} 页，而 FC4 的一个区域最多容纳 {max} 页。请缩短内容或加大区域。",
  "is too narrow for a {#model}, which places zones in steps of 8 pixels":
    "对 {model} 来说太窄，它以 8 像素为单位放置区域",
  "has {#n} zones, and a {#model} shows {#max}": "有 {n} 个区域，而 {model} 最多显示 {max} 个",
  "has {#n} zones, and an FC4 shows {#max}": "有 {n} 个区域，而 FC4 最多显示 {max} 个",
  "has {#n} timers, clocks and texts with values that Signfleet must keep current, and a {#model} has room for {#max}":
    "有 {n} 个需由 Signfleet 更新的计时器、时钟和含实时数据的文字，而 {model} 最多容纳 {max} 个",
  "takes {#n} bytes as pictures, more than any {#model} holds. Shorten the text":
    "转成图片后有 {n} 字节，超出了 {model} 的容量。请缩短文字",
  "is too long once its values are filled in": "填入实时数据后过长",
  "shows values, and is longer than the {#max} bytes that a {#model} takes for that. Move some of it to another zone":
    "含有实时数据，且超出了 {model} 对此类文字 {max} 字节的上限。请将部分文字移到其他区域",
  'is {#width} by {#height} pixels, and this format needs {#across} by {#down} for "{text}"':
    "只有 {width}×{height} 像素，而此格式显示“{text}”需要 {across}×{down}",
  "can give more than the {#max} characters that a {#model} takes": "可能超出 {model} 的 {max} 个字符上限",
  "need {#n} areas on the card, which has {#max}. Make the pictures smaller.":
    "需要占用控制卡的 {n} 个分区，而它只有 {max} 个。请缩小图片。",

  // Notes
  "Text needs the card's fonts E000 and O000, at size 24 E001 and O001, and at size 32 E002 and O002.":
    "文字需要控制卡上有字库 E000 和 O000；字号 24 需要 E001 和 O001，字号 32 需要 E002 和 O002。",
  "Pictures, QR codes and text outside ASCII and GB2312 show in red and green only.":
    "图片、二维码以及 ASCII 和 GB2312 以外的文字只能以红绿双色显示。",
  "Signfleet keeps live values and timers current, and clocks with words outside the fonts or fields other than yyyy, MM, dd, HH, mm and ss: up to 5.":
    "实时数据、计时器，以及含有字库以外文字或 yyyy、MM、dd、HH、mm、ss 以外字段的时钟由 Signfleet 更新，最多 5 个。",
  "Programs that differ in such zones take turns only while Signfleet reaches the card.":
    "此类区域不同的节目，只有在 Signfleet 能连上控制卡时才会轮播。",
  "A live value's letters outside ASCII and GB2312 lose their accents, or show as question marks.":
    "实时数据中 ASCII 和 GB2312 以外的字符会丢失变音符号，或显示为问号。",
  "The card keeps the coming week's schedule when it is cut off, as far as its 32 files allow.":
    "连接中断后，控制卡仍会按未来一周的排期播放，以其 32 个文件的容量为限。",
  "One zone holds 1 MB of pixels over all its pages. On a UDP link, one that moves or has several pages holds 64 KB.":
    "一个区域的所有页面共可容纳 1 MB 像素数据。使用 UDP 连接时，滚动或多页的区域只能容纳 64 KB。",
  "A TCP link must lead to a serial server. One zone holds 10 pages.":
    "TCP 连接必须通向串口服务器。一个区域最多容纳 10 页。",
  "Text that the card has no font for comes in pages, and does not run as one line.":
    "控制卡没有对应字库的文字会分页显示，不能连成一行滚动。",
  "Programs take turns on the card only if each is one zone of text or pictures in the same place. Others need Signfleet to be running.":
    "只有各节目都仅含一个位置相同的文字或图片区域时，控制卡才能自行轮播。其他情况需要 Signfleet 保持运行。",
  "A card that is switched off takes nothing but being switched on, and may show as offline until then.":
    "关屏后的控制卡只接受开屏命令，在此之前可能显示为离线。",
  "A power cut empties it unseen, so Signfleet sends its content again every minute, or every five or more on a serial line.":
    "断电会清空其内容且无法察觉，因此 Signfleet 每分钟重发一次；串口线路上则每五分钟或更久重发一次。",
  "Programs take turns, and clocks, timers and live values show, only while Signfleet reaches it.":
    "只有在 Signfleet 能连上它时，节目才会轮播，时钟、计时器和实时数据才会显示。",
  "Programs stored by other software are hidden, not erased, and show when Signfleet has nothing for it.":
    "其他软件存入的节目只会被遮住而不会被清除，并在 Signfleet 没有内容可播时显示。",
};
