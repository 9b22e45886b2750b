import { capitalized } from "../api/problem";
import { formatDuration } from "../language/format";
import { FACT_NAMES, t } from "./factWords";

/** One thing that a card told: a text, or more facts. */
export interface Fact {
  key: string;
  label: string;
  value: string | Fact[];
}

const KIND = "@type";

/**
 * A card's reply as labelled facts, the plain ones first. What it left empty is left out, and so are the protocol's
 * names for its inner parts, unless `withKinds`.
 */
export function factsOf(reply: unknown, withKinds = false): Fact[] {
  if (!isNested(reply)) {
    return [];
  }
  const facts = Object.entries(reply)
    .filter(([, value]) => value !== null && value !== "")
    .map(([key, value]) => ({
      key,
      label: Array.isArray(reply) ? `${Number(key) + 1}` : labelOf(key),
      value: read(key, value, withKinds),
    }));
  const rank = ({ value }: Fact) => (typeof value === "string" || Array.isArray(reply) ? 0 : 1);
  return facts.sort((a, b) => rank(a) - rank(b));
}

function read(key: string, value: unknown, withKinds: boolean): Fact["value"] {
  if (!isNested(value)) {
    return textOf(key, value);
  }
  if (Array.isArray(value) && !value.some(isNested)) {
    return value.map((item) => textOf(key, item)).join(", ") || t.none;
  }
  const all = factsOf(value, withKinds);
  const facts = withKinds || all.length === 1 ? all : all.filter((fact) => fact.key !== KIND);
  const [first] = facts;
  if (!first) {
    return t.none;
  }
  // A part that only wraps one value needs no level of its own.
  const wrapper = facts.length === 1 && Object.keys(value).every((name) => name === first.key || name === KIND);
  return wrapper && !/^\d/.test(first.key) ? first.value : facts;
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Numbers with no unit are not grouped, as most are ports, addresses and codes. */
function textOf(key: string, value: unknown): string {
  if (typeof value === "boolean") {
    return value ? t.yes : t.no;
  }
  if (typeof value === "number" && (key === "bytes" || key === "hertz")) {
    return t[key](value);
  }
  const text = String(value);
  const span = /^PT(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(text);
  if (span) {
    return formatDuration(span.slice(1).reduce((sum, part) => sum * 60 + Number(part ?? 0), 0));
  }
  return text.replace(/^(\d{4}-\d\d-\d\d)T(?=\d\d:)/, "$1 ");
}

/** The protocols have hundreds of fields. The rarer keep the names that they have there. */
function labelOf(key: string): string {
  return FACT_NAMES[key] ?? capitalized(key.replace(/(?<=[a-z])(?=[A-Z\d])/g, " ").toLowerCase());
}
