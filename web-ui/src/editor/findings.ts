import { capitalized } from "../api/problem";
import type { Color, Schemas, Zone } from "../api/types";
import { COLOR_NAMES } from "../language/terms";
import type { Kind } from "./kinds";
import { t } from "./words";
import { lackOf, pagesOf, tidied, valuesIn } from "./zones";

export interface Finding {
  /** Null when it is about the whole program. */
  zone: number | null;
  field: string;
  /** Whether it keeps the program from being shown. */
  grave: boolean;
  text: string;
  /** Where it holds, if that depends on the screen. */
  kinds: Kind[];
}

/** What the service made of the zones on one kind of screen. */
export interface Trial {
  misfit: Schemas["FieldError"] | null;
  reels: Pick<Schemas["Reel"], "zone" | "direction" | "pages">[];
}

const FIELD_NAMES: Record<string, string> = { pages: "text", picture: "file" };
const ON_RED_GREEN: Partial<Record<Color, Color>> = { white: "yellow", magenta: "red", blue: "green", cyan: "green" };

/** The zones that can be drawn, and where each stands among all of them. */
export function drawable(zones: readonly Zone[]): { zones: Zone[]; places: number[] } {
  return {
    zones: zones.filter((zone) => !lackOf(zone)).map(tidied),
    places: zones.flatMap((zone, index) => (lackOf(zone) ? [] : [index])),
  };
}

/** One of the service's refusals, which count zones from 0, and only those that were sent. */
export function refusal(
  { field, message }: Schemas["FieldError"],
  places: readonly number[],
  kinds: Kind[] = [],
): Finding {
  const placeOf = (sent: string) => places[Number(sent)] ?? Number(sent);
  const [, sent, name = ""] = /^zones\[(\d+)]\.?(\w*)/.exec(field) ?? [];
  const text = message.replace(/zones\[(\d+)]/g, (_, other: string) => t.zoneInText(placeOf(other) + 1));
  const at = FIELD_NAMES[name] ?? name;
  const subject = sent === undefined ? t.subjects.program : (t.subjects[at] ?? t.subjects.box);
  const sentence = capitalized(t.sentence(subject ?? "", text));
  return { zone: sent === undefined ? null : placeOf(sent), field: at, grave: true, text: sentence, kinds };
}

export function ofTrial({ misfit, reels }: Trial, kind: Kind, sent: ReturnType<typeof drawable>): Finding[] {
  if (misfit) {
    return [refusal(misfit, sent.places, [kind])];
  }
  return reels.flatMap(({ zone: index, direction, pages }) => {
    const zone = sent.zones[index];
    const effect = zone?.effect ?? "auto";
    const sideways = direction === "left" || direction === "right";
    const scrolls = effect === "auto" && sideways;
    const spills = zone && !sideways && pages > pagesOf(zone).length;
    const text = scrolls ? t.willScroll : t.takesPages(pages);
    return scrolls || spills ? [note(sent.places[index] ?? index, "text", text, [kind])] : [];
  });
}

/** What is still to be filled in. It is only grave once its author has tried to save. */
export function ofLacks(zones: readonly Zone[], grave: boolean): Finding[] {
  return zones.flatMap((zone, index) => {
    const field = lackOf(zone);
    return field ? [{ ...note(index, field, t.lacks[field]), grave }] : [];
  });
}

export function ofColors(zones: readonly Zone[], kinds: readonly Kind[]): Finding[] {
  return zones.flatMap(({ color }, index) =>
    kinds.flatMap((kind) => {
      const instead = color && kind.display.colors === "red-green" && ON_RED_GREEN[color];
      if (instead) {
        return [note(index, "color", t.shownAs(COLOR_NAMES[color], COLOR_NAMES[instead]), [kind])];
      }
      return color && color !== "red" && kind.display.colors === "mono" ? [note(index, "color", t.mono, [kind])] : [];
    }),
  );
}

export function ofValues(zones: readonly Zone[], known: ReadonlySet<string>): Finding[] {
  return zones.flatMap((zone, index) =>
    valuesIn(zone).flatMap((name) => (known.has(name) ? [] : [note(index, "text", t.neverSet(name))])),
  );
}

/** Says each thing once, with all the kinds on which it holds. The grave come first. */
export function merged(findings: readonly Finding[]): Finding[] {
  const all = new Map<string, Finding>();
  for (const finding of findings) {
    const key = [finding.zone, finding.field, finding.text].join();
    all.set(key, { ...finding, kinds: [...(all.get(key)?.kinds ?? []), ...finding.kinds] });
  }
  return [...all.values()].sort((a, b) => Number(b.grave) - Number(a.grave));
}

function note(zone: number, field: string, text: string, kinds: Kind[] = []): Finding {
  return { zone, field, grave: false, text, kinds };
}
