import { countOf, formatNumber as n } from "../../language/format";
import { words } from "../../language/language";

const screens = (count: number) => countOf(count, "screen");

export const t = words({
  en: {
    bar: "Selected screens",
    selected: (count: number) => `${n(count)} selected`,
    hidden: (count: number) => `${n(count)} hidden by filters`,
    clear: "Clear the selection",
    more: "More",
    newCampaign: "New campaign",
    choreTitle: (chore: string, count: number) => `${chore}: ${screens(count)}`,

    addToGroup: "Add to a group",
    group: "Group",
    groupHint: "Choose one, or type a name to make a new one. The screens will follow its campaigns and plans.",
    addToGroupButton: "Add to the group",
    makeGroupButton: "Make the group",
    groupChanged: "Somebody else has just changed this group. Try again, to add the screens to their version.",
    grouped: (count: number, group: string) => `Added ${screens(count)} to ${group}.`,

    tag: "Tag",
    noTag: "No tag found",
    addTag: "Add a tag",
    addTagHint: "The screens join every group that has this tag, and follow its campaigns and plans.",
    addTagButton: "Add the tag",
    tagged: (count: number) => `Tagged ${screens(count)}.`,
    removeTag: "Remove a tag",
    removeTagHint: "The screens leave any group that they are in only by this tag.",
    removeTagButton: "Remove the tag",
    untagged: (count: number) => `Removed the tag from ${screens(count)}.`,

    retry: "Retry",
    retryText: (count: number) => `What has failed or is pending on ${screens(count)} will be tried again now.`,
    nothingToRetry: "These screens are all in sync, so there is nothing to retry.",
    retried: (count: number) => `Trying ${screens(count)} again.`,

    release: "Hand back to plans",
    releaseText: (count: number) =>
      `Brightness or power was set by hand on ${screens(count)}. Plans will decide again. A screen with no plan is switched on, and keeps its brightness.`,
    nothingToRelease: "None of these screens has its brightness or power set by hand.",
    releaseButton: "Hand back",
    released: (count: number) => `Handed ${screens(count)} back to plans.`,

    delete: "Delete",
    others: (count: number) => countOf(count, "other"),
    deleteText:
      "Deleted screens leave all groups, campaigns and plans. The signs themselves keep what they hold. This cannot be undone.",
    deleteButton: (count: number) => `Delete ${screens(count)}`,
    deleted: (count: number) => `Deleted ${screens(count)}.`,

    progress: (done: number, total: number) => `${n(done)} of ${n(total)} done`,
    stop: "Stop",
    stopped: (done: number, total: number) => `Stopped with ${n(done)} of ${screens(total)} done.`,
    failed: (count: number) => `It failed for ${screens(count)}`,
    andMore: (count: number) => `And ${n(count)} more.`,
    again: "Try these again",
    close: "Close",
  },
  zh: {
    bar: "已选屏幕",
    selected: (count) => `已选 ${n(count)} 块`,
    hidden: (count) => `${n(count)} 块被筛选隐藏`,
    clear: "取消选择",
    more: "更多",
    newCampaign: "新建投放",
    choreTitle: (chore, count) => `${chore}：${n(count)} 块屏幕`,

    addToGroup: "加入分组",
    group: "分组",
    groupHint: "选择一个分组，或输入名称新建。屏幕将执行该分组的投放和计划。",
    addToGroupButton: "加入分组",
    makeGroupButton: "新建分组",
    groupChanged: "其他人刚刚修改了此分组。请重试，屏幕将加入对方的版本。",
    grouped: (count, group) => `已将 ${n(count)} 块屏幕加入“${group}”。`,

    tag: "标签",
    noTag: "未找到标签",
    addTag: "添加标签",
    addTagHint: "屏幕会加入所有使用此标签的分组，并执行其投放和计划。",
    addTagButton: "添加标签",
    tagged: (count) => `已为 ${n(count)} 块屏幕添加标签。`,
    removeTag: "移除标签",
    removeTagHint: "屏幕会退出仅因此标签而加入的分组。",
    removeTagButton: "移除标签",
    untagged: (count) => `已从 ${n(count)} 块屏幕移除标签。`,

    retry: "重试",
    retryText: (count) => `将立即重试 ${n(count)} 块屏幕上失败或待同步的操作。`,
    nothingToRetry: "这些屏幕均已同步，无需重试。",
    retried: (count) => `正在重试 ${n(count)} 块屏幕。`,

    release: "交还给计划",
    releaseText: (count) =>
      `${n(count)} 块屏幕的亮度或开关由手动设置，将恢复按计划执行。没有计划的屏幕会开屏，亮度保持不变。`,
    nothingToRelease: "这些屏幕都没有手动设置的亮度或开关。",
    releaseButton: "交还",
    released: (count) => `已将 ${n(count)} 块屏幕交还给计划。`,

    delete: "删除",
    others: (count) => `另外 ${n(count)} 块`,
    deleteText: "删除后，屏幕将退出所有分组、投放和计划，控制卡上的内容保持不变。此操作无法撤销。",
    deleteButton: (count) => `删除 ${n(count)} 块屏幕`,
    deleted: (count) => `已删除 ${n(count)} 块屏幕。`,

    progress: (done, total) => `已完成 ${n(done)} 块，共 ${n(total)} 块`,
    stop: "停止",
    stopped: (done, total) => `已停止。完成 ${n(done)} 块，共 ${n(total)} 块。`,
    failed: (count) => `${n(count)} 块屏幕操作失败`,
    andMore: (count) => `另有 ${n(count)} 块。`,
    again: "重试这些屏幕",
    close: "关闭",
  },
});
