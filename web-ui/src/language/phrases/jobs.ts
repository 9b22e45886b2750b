import type { Phrases } from "./template";

/** What became of a task, and why a job is refused: the dispatcher, jobs, rollouts and the planner. */
export const JOBS: Phrases = {
  "{*card} has the card of {owner} on its link. Search for its own card, or correct the link.":
    "{card}的连接上是“{owner}”的控制卡。请搜索它自己的控制卡，或更正连接。",
  "{*card} met a fault in Signfleet. The service's log has it.": "Signfleet 在处理{card}时出错。详情见服务日志。",
  "{*card} cannot do this: {?cause}.": "{card}无法执行此操作：{cause}。",
  '{*card} has no latitude and longitude, so plan "{plan}" takes the sun to rise at 06:00 and set at 18:00.':
    "{card}没有经纬度，因此计划“{plan}”按 06:00 日出、18:00 日落执行。",
  "It may or may not have happened, and is not sent again.": "无法确定是否已执行，不会再次发送。",
  "It was interrupted.": "操作被中断。",
  "The service was interrupted.": "服务曾中断。",
  "The screen was offline, so it was not sent.": "屏幕当时离线，因此没有发送。",
  "It was not confirmed in time.": "未在规定时间内得到确认。",
  "It has stopped, as {#n} of its screens failed. Retry those, resume or cancel.":
    "因 {n} 块屏幕失败而暂停。请重试这些屏幕、继续或取消。",
  "It was cancelled.": "已取消。",
  "The screen was deleted.": "屏幕已删除。",
  "A newer job took its place.": "已被更新的任务取代。",
  "The campaign was saved again.": "投放已重新保存。",
  "The campaign was deleted.": "投放已删除。",

  // Refusals
  "only a job for brightness or power holds its screens": "只有亮度或开关屏任务才会接管屏幕",
  "are for maintenance; brightness takes percent": "仅用于维护；亮度请用百分比",
  "is for jobs of the type brightness": "仅用于亮度任务",
  "is for brightness and power; maintenance happens once": "仅用于亮度和开关屏；维护只执行一次",
  'screen "{name}" has an emergency on; clear that first': "屏幕“{name}”正在显示紧急消息；请先解除",
  "must be one screen for this type of job, not {#n}": "此类任务只能针对一块屏幕，现选了 {n} 块",
  "a {#model} can do {types}": "{model} 只支持：{types}",
  "this job has ended": "此任务已结束",
  "this job was cancelled": "此任务已取消",
  "this job has no failed task that is still wanted": "此任务没有仍需重试的失败项",
  "a job for {#type} that is not staged ends when a newer one takes its place":
    "未分批的 {type} 任务会在被更新的任务取代时结束",
};
