/**
 * English templates and their Chinese. In the English, a mark tells what a placeholder holds:
 *
 *     {name}    anything, such as a user's name or text, which is kept as it is
 *     {#n}      one word, such as a number, a date or a model, which is kept too
 *     {>what}   another phrase, which must be known
 *     {?cause}  another phrase, which stays in English if it is not known, as the system's errors may not be
 *     {*card}   the subject of a card's failure: a screen's name, or "The card"
 *     {&names}  several names, from inside the first quotation mark to inside the last
 *     {@field}  a path into a program or a job's settings, such as zones[0].box
 *
 * The Chinese has the same placeholders without marks.
 */
export type Phrases = Readonly<Record<string, string>>;

export interface Slot {
  mark: string;
  name: string;
  /** The fixed words up to the next slot, or the end. */
  after: string;
}

export interface Template {
  /** The fixed words before the first slot. */
  opening: string;
  slots: Slot[];
  chinese: string;
}

export function parse(english: string, chinese: string): Template {
  const slots = [...english.matchAll(/\{([#>?*&@]?)(\w+)\}([^{]*)/g)];
  return {
    opening: english.slice(0, slots[0]?.index),
    slots: slots.map(([, mark = "", name = "", after = ""]) => ({ mark, name, after })),
    chinese,
  };
}

export function fixedWords({ opening, slots }: Template): string[] {
  return [opening, ...slots.map((slot) => slot.after)];
}

/** In one pass, so that braces in a value mean nothing. A nested sentence brings its own full stop. */
export function fill({ chinese }: Template, values: Readonly<Record<string, string>>): string {
  return chinese.replace(/\{(\w+)\}(。?)/g, (_, name: string, stop: string) => {
    const value = values[name] ?? "";
    return value.endsWith("。") ? value : value + stop;
  });
}
