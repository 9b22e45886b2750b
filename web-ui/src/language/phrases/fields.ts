const FIELDS = new Map(
  Object.entries({
    address: "地址",
    box: "位置和大小",
    color: "颜色",
    file: "文件",
    format: "格式",
    gateway: "网关",
    height: "高度",
    mask: "子网掩码",
    name: "名称",
    number: "编号",
    pages: "页面",
    picture: "图片",
    port: "端口",
    size: "字号",
    text: "文字",
    type: "类型",
    width: "宽度",
    zones: "区域",
  }),
);

/** A path such as zones[0].box in words, counting from 1 as people do. Undefined if the text is no path. */
export function fieldInChinese(path: string): string | undefined {
  return /^[a-z][\w.[\]]*$/.test(path) ? path.split(".").map(stepInChinese).join("的") : undefined;
}

function stepInChinese(step: string): string {
  const [name = "", index] = step.split(/[[\]]/);
  const known = FIELDS.get(name);
  return known && index ? `第 ${Number(index) + 1} 个${known}` : (known ?? step);
}
