import { language } from "./language";

// Awaited here, so that the first render has it. If it does not load, English is better than no dashboard.
const chinese = language === "zh" ? await import("./phrases/chinese").catch(() => undefined) : undefined;

/** What the service itself calls a card that has no name, so that the phrasebook knows it. */
export const NAMELESS = "The card";

/** One of the service's messages, which are English, in the reader's language. What is not known stays as it is. */
export function translate(message: string): string {
  return chinese ? chinese.toChinese(message) : message;
}
