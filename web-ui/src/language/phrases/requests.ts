import type { Phrases } from "./template";

/** Why the service refuses a request, apart from jobs, schedules and content. */
export const REQUESTS: Phrases = {
  'Sign in, or send a valid token as "Authorization: Bearer ...".':
    "请登录，或以“Authorization: Bearer ...”发送有效的令牌。",
  "The body is larger than the limit of {#max} MiB.": "内容超出了 {max} MiB 的上限。",
  "There is no such route.": "没有这个接口。",
  "The request failed, and the service's log says why.": "请求失败，原因见服务日志。",
  "The database does not answer.": "数据库没有响应。",
  "Somebody else has changed this since you loaded it. Load it again, and redo your change.":
    "在你打开之后，其他人已修改了此内容。请重新加载，再做修改。",

  // Things that are gone, or in use
  "there is no {>thing} {#id}": "{thing} {id} 不存在",
  "there is no found card {#id}": "已发现的控制卡 {id} 不存在",
  'there is no value "{name}"': "实时数据“{name}”不存在",
  "there is no value of such a name": "没有这个名称的实时数据",
  'there is no file "{id}"; POST its bytes to {#path}/files, and use the id that you get':
    "文件“{id}”不存在；请重新上传（{path}/files）",
  'this {>thing} is in use by {>user} "{&names}"; change or delete that first':
    "此{thing}正被{user}“{names}”使用；请先修改或删除后者",
  "this file is in use by a program, a screen or a job": "此文件正被节目、屏幕或任务使用",
  calendar: "日历",
  campaign: "投放",
  emergency: "紧急消息",
  file: "文件",
  group: "分组",
  job: "任务",
  plan: "计划",
  preview: "预览",
  program: "节目",
  screen: "屏幕",
  search: "搜索",

  // Fields
  "must not be null": "必须填写",
  "must not be blank": "不能为空",
  "must be one of {choices}": "必须是以下之一：{choices}",
  "must be a whole number": "必须是整数",
  "must be a number, such as 52.52": "必须是数字，例如 52.52",
  "is too large a number": "数字过大",
  "is not text in UTF-8": "不是 UTF-8 编码的文本",
  "must be text": "必须是文字",
  "must be text, such as 07:30 or sunset-30": "必须是文字，例如 07:30 或 sunset-30",
  "must be true or false": "必须是 true 或 false",
  "must be pairs of hex digits": "必须是成对的十六进制数字",
  "must be a date, such as 2027-01-31": "必须是日期，例如 2027-01-31",
  "must be a time of day from 00:00 to 23:59": "必须是 00:00 到 23:59 的时间",
  "must be a local time, such as 2027-01-31T08:00:00": "必须是本地时间，例如 2027-01-31T08:00:00",
  "must be an instant, such as 2027-01-31T08:00:00Z": "必须是时刻，例如 2027-01-31T08:00:00Z",
  "must be a duration, such as PT2.5S": "必须是时长，例如 PT2.5S",
  "must be a list": "必须是列表",
  "must be one JSON object": "必须是一个 JSON 对象",
  "must name one of its forms in @type": "必须在 @type 中指明其类型",
  "is not a known field; the fields here are {fields}": "不是已知的字段；可用的字段有 {fields}",
  "is not valid JSON: {cause}": "不是有效的 JSON：{cause}",
  "is not valid JSON at line {#line}, column {#column}: {cause}":
    "不是有效的 JSON（第 {line} 行，第 {column} 列）：{cause}",
  "must not hold a NUL or half of a surrogate pair": "不能含有空字符或不完整的字符",
  "stands in place of screenId; give one of the two": "与屏幕只能填写其一",
  "stands in place of until; give one of the two": "与结束时间只能填写其一",
  "stands in place of text; give one of the two": "与文字只能填写其一",
  '"{name}" is not a known time zone; use a name such as Europe/Berlin':
    "“{name}”不是已知的时区；请使用 Asia/Shanghai 之类的名称",
  "must be within the year after {#now}": "必须在 {now} 之后的一年内",
  "must be between the years 1970 and 9000": "必须在 1970 年到 9000 年之间",
  "must be from {#min} to {#max} days after from": "必须比开始晚 {min} 到 {max} 天",

  // Screens and searches
  "is missing; give both latitude and longitude, or neither": "经度和纬度须同时填写，或都不填",
  "a {#model} has no {#kind} link": "{model} 不支持 {kind} 连接",
  'with address {#address} is already screen "{name}"': "此连接上的地址 {address} 已属于屏幕“{name}”",
  "does not fit this screen: {@field} {>problem}": "不适合此屏幕。{field}：{problem}",
  "No card answered on {link}.": "{link} 上没有控制卡应答。",
  "must be given, as the card has not told it": "控制卡没有报告此项，请填写",
  "may name one port for a UDP search": "UDP 搜索只能指定一个端口",
  "is before from": "不能小于起始地址",
  "makes more than {#max} addresses and ports; search in parts": "地址和端口的组合超过了 {max} 个；请分段搜索",
  "must make from 1 to {#max} addresses": "范围内必须有 1 到 {max} 个地址",
  "has to wait for the search of {scope}": "需要等待对 {scope} 的搜索结束",
  "The service stopped.": "服务已停止。",

  // Programs, messages, files, values and reports
  "has no screens": "没有任何屏幕",
  "has a campaign of the highest priority, which nothing outranks": "已有最高优先级的投放，无法被超越",
  "is not for a {#type} zone, which has {fields}": "不适用于 {type} 区域，该区域只有 {fields}",
  "have more than {#max} pixels together; ask for fewer at once": "总像素超过了 {max}；请减少一次预览的数量",
  "is empty; send the file's bytes with Content-Type: application/octet-stream": "文件是空的",
  "would take the stored files past 1 GiB; delete some first": "存储的文件将超过 1 GiB；请先删除一些",
  "must be 1 to 64 letters, digits and underscores, with dots, colons or hyphens after the first":
    "必须由 1 到 64 个字母、数字或下划线组成，首字符之后还可使用点、冒号或连字符",
  "would make more than {#max} values; delete some first": "实时数据将超过 {max} 项；请先删除一些",
  "gives {#n} rows, and a file has at most {#max}; ask for a shorter time, or one screen or campaign":
    "共有 {n} 行，而一个文件最多 {max} 行；请缩短时间范围，或只选一块屏幕或一个投放",
};
