export const LANGUAGES = { en: "English", zh: "简体中文" } as const;

export type Language = keyof typeof LANGUAGES;

const STORED_AS = "signfleet-language";

function chosen(): Language {
  const wish = globalThis.localStorage?.getItem(STORED_AS) ?? globalThis.navigator?.language ?? "en";
  return wish.startsWith("zh") ? "zh" : "en";
}

/** Fixed for the life of the page, so that words are plain constants. */
export const language: Language = chosen();

/** For `Intl`. Signs keep 24-hour time, and so does the dashboard. */
export const locale = language === "zh" ? "zh-CN" : "en-GB";

export function switchTo(next: Language): void {
  localStorage.setItem(STORED_AS, next);
  window.location.reload();
}

/** A feature's words in the reader's language. The compiler refuses a translation that lacks any, or has others. */
export function words<T>(all: { en: T; zh: NoInfer<T> }): T {
  return all[language];
}
