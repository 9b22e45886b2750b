import type { Phrases } from "./template";

/** Why a program cannot be drawn: the content module. */
export const CONTENT: Phrases = {
  "{@field}: {>problem}": "{field}：{problem}",
  '"{character}" (U+{#code}) cannot be shown on a sign': "屏幕无法显示“{character}”（U+{code}）",
  "the character (U+{#code}) cannot be shown on a sign": "屏幕无法显示字符 U+{code}",
  "must be a language tag such as en, zh or de-CH": "必须是语言代码，例如 en、zh 或 de-CH",
  "must be from {#min} to {#max}, not {#value}": "必须在 {min} 到 {max} 之间，不能是 {value}",
  "must be whole pixels, as in 64, or a percentage with at most two decimals, as in 33.33%":
    "必须是整数像素（如 64），或最多两位小数的百分比（如 33.33%）",
  "makes {#n} pixels; the limit is {#max}": "共有 {n} 个像素，上限为 {max}",
  "must be 16, 24 or 32, not {#size}": "必须是 16、24 或 32，不能是 {size}",
  "must be in the years 1900 to 2099, not {#instant}": "必须在 1900 年到 2099 年之间，不能是 {instant}",

  // Text and formats
  "has {#n} characters; the limit is {#max}": "有 {n} 个字符，上限为 {max}",
  "has {#n} bytes in UTF-8; the limit is {#max}": "按 UTF-8 编码有 {n} 字节，上限为 {max}",
  "has half of a surrogate pair, which is no character": "含有不完整的字符",
  "must have from 1 to {#max} pages, not {#n}": "必须有 1 到 {max} 页，现有 {n} 页",
  "must have from 1 to {#max} characters of text between fields": "字段之间的文字必须为 1 到 {max} 个字符",
  "has a single quote that is never closed": "有一个单引号没有配对",
  "must have a field, as in {example}": "必须包含字段，例如 {example}",
  'has "{symbol}", which is none of {fields}. Put words in single quotes.':
    "含有“{symbol}”，但可用的字段只有 {fields}。文字请放在单引号内。",
  "takes {#n} pages of {#width} by {#height} pixels; the limit is {#max}.":
    "需要 {n} 页（每页 {width}×{height} 像素），上限为 {max} 页。",
  "Shorten it.": "请缩短内容。",

  // Pictures
  "has {#n} bytes; the limit is {#max}": "有 {n} 字节，上限为 {max}",
  "is not a PNG, JPEG, GIF or BMP file": "不是 PNG、JPEG、GIF 或 BMP 文件",
  "is a {#format} file that is cut short, damaged or of a rare kind. Save it again.":
    "此 {format} 文件不完整、已损坏或格式少见。请重新保存。",
  "is a CMYK JPEG, made for print. Save it as RGB.": "这是用于印刷的 CMYK 格式 JPEG。请另存为 RGB 格式。",
  "is a BMP that wraps a JPEG or PNG. Save it as a plain one of these.":
    "这是内嵌 JPEG 或 PNG 的 BMP。请另存为普通的 BMP、JPEG 或 PNG。",
  "is {#width} by {#height} pixels; the limit is {#side} a side and {#max} in all":
    "尺寸为 {width}×{height} 像素，而每边上限为 {side}，总像素上限为 {max}",

  // Zones
  "must have from 1 to {#max} zones, not {#n}": "必须有 1 到 {max} 个区域，现有 {n} 个",
  "reaches to x {#x}, y {#y}, off a screen of {#width} by {#height} pixels":
    "延伸到 x {x}、y {y}，超出了 {width}×{height} 像素的屏幕",
  "is less than a pixel across on a screen of {#width} by {#height} pixels":
    "在 {width}×{height} 像素的屏幕上不足一个像素",
  "is {#size} from {#start}, which reaches off the screen": "从 {start} 起占 {size}，超出了屏幕",
  "overlaps {@zone}": "与{zone}重叠",
  "overlaps {@zone} on a screen of {#width} by {#height} pixels": "在 {width}×{height} 像素的屏幕上与{zone}重叠",
  "is missing or the whole screen, so this zone overlaps the others": "未设置或占满全屏，因此与其他区域重叠",
  "is {#width} by {#height} pixels, and this QR code needs {#across} by {#down}. Enlarge the box or shorten the text.":
    "只有 {width}×{height} 像素，而此二维码需要 {across}×{down}。请加大区域或缩短文字。",
  "is {#height} pixels high, and text needs {#needed}": "高度只有 {height} 像素，而文字需要 {needed} 像素",
  "is {#width} pixels wide, and this text needs {#needed} unless it scrolls sideways":
    "宽度只有 {width} 像素，而这段文字不横向滚动时需要 {needed} 像素",
  'is {#width} by {#height} pixels, and this format needs {#across} by {#down} for its widest value, "{text}"':
    "只有 {width}×{height} 像素，而此格式最宽的内容“{text}”需要 {across}×{down}",
};
