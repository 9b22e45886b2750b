import type { Phrases } from "./template";

/** Errors from importing a list of screens. */
export const SHEETS: Phrases = {
  // The file as a whole
  "is empty; send the bytes of a CSV or xlsx file": "文件是空的；请选择 CSV 或 xlsx 文件",
  "is in the old xls format, or has a password; save it as xlsx without one, or as CSV":
    "是旧的 xls 格式，或设有密码；请另存为不带密码的 xlsx 或 CSV",
  "is neither CSV nor xlsx; open it in a spreadsheet, and save it as one of those":
    "既不是 CSV 也不是 xlsx；请用表格软件打开，另存为其中一种格式",
  "is a form with a file in it; send the file alone, as curl does with --data-binary":
    "是含有文件的表单；请只发送文件本身，例如使用 curl 的 --data-binary",
  "is damaged or cut short; open it in a spreadsheet, and save it again as xlsx or CSV":
    "已损坏或不完整；请用表格软件打开，重新保存为 xlsx 或 CSV",
  "holds far more than a list of screens; copy only the list into a new file":
    "内容远多于一份屏幕清单；请只把清单复制到新文件中",
  "has more than {#max} screens; import it in parts": "屏幕超过了 {max} 块；请分批导入",
  "has no row of headings with name, model, link, width and height": "找不到含有名称、型号、连接、宽度和高度的表头",
  'may be {#one}, which gives "{first}", or {#other}, which gives "{second}"; name the right one':
    "可能是 {one}（读作“{first}”），也可能是 {other}（读作“{second}”）；请指定正确的一种",
  "line {#n} is not {#charset} text; save the file as CSV UTF-8, or name its encoding":
    "第 {n} 行不是 {charset} 文本；请将文件另存为 CSV UTF-8，或指定其编码",
  'must be named, as there is a list on each of "{&names}"': "“{names}”中都有清单，请指定其中一个",

  // Rows and cells
  "row {#row}, column {#column}, {#field}: {>problem}": "第 {row} 行 {column} 列（{field}）：{problem}",
  "is not among the headings; add this column, or rename the one that has it":
    "表头中没有此列；请添加，或修改相应列的标题",
  "means the same as column {#column}; delete or rename one of them":
    "与 {column} 列含义相同；请删除其中一列，或修改其标题",
  "has a cell that starts with a quotation mark and does not end with one": "有单元格以引号开头，却没有以引号结尾",
  "has more cells than there are headings; put quotation marks round a text or number that has the separator in it":
    "单元格比表头多；含有分隔符的文字或数字请加上引号",
  "holds the error {#error}; mend its formula": "含有错误值 {error}；请修正其公式",
  "has a formula with no result; open the file in a spreadsheet, and save it again":
    "公式没有计算结果；请用表格软件打开文件并重新保存",
  "has become a date, a time or a fraction; format the cell as text, and type it again":
    "已被转换为日期、时间或分数；请将单元格设为文本格式后重新输入",
  "is far too long": "内容过长",
  '"{text}" may be {#small} or {#large}; write only its digits': "“{text}”可能是 {small}，也可能是 {large}；请只写数字",
  '"{text}" is not a whole number': "“{text}”不是整数",
  '"{text}" is not a number such as 52.52': "“{text}”不是 52.52 这样的数字",
  "with address {#address} is already in row {#row}; screens on one link need addresses of their own":
    "此连接上的地址 {address} 已出现在第 {row} 行；同一连接上的屏幕须使用不同的地址",
  'no program is called "{name}"; make it first, or empty this cell':
    "没有名为“{name}”的节目；请先创建，或清空此单元格",
  '{#n} programs are called "{name}"; rename the one that you mean': "有 {n} 个节目都叫“{name}”；请为要用的那个改名",
};
