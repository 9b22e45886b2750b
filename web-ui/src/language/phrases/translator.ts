import { fieldInChinese } from "./fields";
import { fill, fixedWords, type Phrases, parse, type Slot, type Template } from "./template";

const MAX_LENGTH = 10_000;
/** Ways of cutting one message that are tried. The service's longest need a few dozen. */
const MAX_TRIES = 400;
const MAX_SENTENCES_OF_ADVICE = 2;
const MAX_REMEMBERED = 10_000;

/**
 * @param wrappers phrases that only add to another message. They are tried first, or a name at the start or the end of
 *     that message would take their words in. Of the other phrases, the one with most fixed words wins.
 */
export function translator(wrappers: Phrases, phrases: Phrases): (message: string) => string {
  const templates = [...parseAll(wrappers), ...parseAll(phrases).sort((a, b) => weight(b) - weight(a))];
  const advice = templates.filter(({ opening }) => /^[A-Z]/.test(opening));
  const remembered = new Map<string, string>();
  return (message) => {
    if (message.length > MAX_LENGTH) {
      return message;
    }
    let result = remembered.get(message);
    if (result === undefined) {
      result = new Reading(templates, advice).message(message) ?? message;
      if (remembered.size >= MAX_REMEMBERED) {
        remembered.clear();
      }
      remembered.set(message, result);
    }
    return result;
  };
}

function parseAll(phrases: Phrases): Template[] {
  return Object.entries(phrases).map(([english, chinese]) => parse(english, chinese));
}

function weight(template: Template): number {
  return fixedWords(template).join("").length;
}

/** The work on one message. Each method gives undefined for what it does not know. */
class Reading {
  private triesLeft = MAX_TRIES;

  constructor(
    private readonly templates: readonly Template[],
    private readonly advice: readonly Template[],
  ) {}

  message(text: string): string | undefined {
    return this.sentences(text) ?? this.phrase(text, this.templates);
  }

  /** Takes advice off the end, as a name, which may have full stops of its own, comes at the start. */
  private sentences(text: string): string | undefined {
    for (const stop of placesOf(". ", text).slice(-MAX_SENTENCES_OF_ADVICE).reverse()) {
      if (this.triesLeft-- <= 0) {
        break;
      }
      const advice = this.phrase(text.slice(stop + 2), this.advice);
      const earlier = advice && this.message(text.slice(0, stop + 1));
      if (earlier) {
        return earlier + advice;
      }
    }
    return undefined;
  }

  private phrase(text: string, templates: readonly Template[]): string | undefined {
    for (const template of templates) {
      const { opening, slots } = template;
      if (text.startsWith(opening) && text.endsWith(slots.at(-1)?.after ?? "")) {
        const values = this.values(slots, text.slice(opening.length));
        if (values) {
          return fill(template, values);
        }
      }
    }
    return undefined;
  }

  private values([slot, ...later]: readonly Slot[], text: string): Record<string, string> | undefined {
    if (!slot) {
      return text === "" ? {} : undefined;
    }
    for (const end of endsOf(slot, text, later.length === 0)) {
      if (this.triesLeft-- <= 0) {
        break;
      }
      const value = this.value(slot, text.slice(0, end));
      const others = value === undefined ? undefined : this.values(later, text.slice(end + slot.after.length));
      if (value !== undefined && others) {
        return { ...others, [slot.name]: value };
      }
    }
    return undefined;
  }

  private value({ mark }: Slot, text: string): string | undefined {
    switch (mark) {
      case "#":
        return /^\S+$/.test(text) ? text : undefined;
      case ">":
        return this.message(text);
      case "?":
        return this.message(text) ?? text;
      case "*":
        return text === "The card" ? "控制卡" : `“${text}”`;
      case "&":
        return text.replace(/"(?:,| and| or) "/g, "”、“");
      case "@":
        return fieldInChinese(text);
      default:
        return text;
    }
  }
}

/** Where a slot at the start of the text may end, the likeliest first. */
function endsOf({ mark, after }: Slot, text: string, isLast: boolean): number[] {
  if (isLast) {
    return text.endsWith(after) ? [text.length - after.length] : [];
  }
  const places = placesOf(after, text);
  if (mark === "#" || mark === "@") {
    const firstSpace = `${text} `.indexOf(" ");
    return places.filter((place) => place <= firstSpace);
  }
  // A screen's name may hold the very words that follow it.
  return mark === "*" ? places.reverse() : places;
}

function placesOf(words: string, text: string): number[] {
  const places = [];
  for (let at = text.indexOf(words); at >= 0 && at < text.length; at = text.indexOf(words, at + 1)) {
    places.push(at);
  }
  return places;
}
