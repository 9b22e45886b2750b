import { capitalized } from "../api/problem";
import { FACT_NAMES, t } from "./factWords";

/** One thing that a card told: a text, or more facts. */
export interface Fact {
  key: string;
  label: string;
  value: string | Fact[];
}

/** A card's reply as labelled facts. What it left empty is left out. */
export function factsOf(reply: unknown): Fact[] {
  if (!isNested(reply)) {
    return [];
  }
  return Object.entries(reply)
    .filter(([, value]) => value !== null && value !== "")
    .map(([key, value], i) => ({ key, label: Array.isArray(reply) ? `${i + 1}` : labelOf(key), value: read(value) }));
}

function read(value: unknown): Fact["value"] {
  if (!isNested(value)) {
    return textOf(value);
  }
  if (Array.isArray(value) && !value.some(isNested)) {
    return value.map(textOf).join(", ") || t.none;
  }
  const facts = factsOf(value);
  const [first] = facts;
  if (!first) {
    return t.none;
  }
  // A reply that only wraps one value needs no level of its own.
  const wrapper = !Array.isArray(value) && Object.keys(value).length === 1 && !/^\d/.test(first.key);
  return wrapper ? first.value : facts;
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Numbers are not grouped, as most are ports, addresses and codes. */
function textOf(value: unknown): string {
  if (typeof value === "boolean") {
    return value ? t.yes : t.no;
  }
  return String(value).replace(/^(\d{4}-\d\d-\d\d)T(?=\d\d:)/, "$1 ");
}

/** The protocols have hundreds of fields. The rarer keep the names that they have there. */
function labelOf(key: string): string {
  return FACT_NAMES[key] ?? capitalized(key.replace(/(?<=[a-z])(?=[A-Z\d])/g, " ").toLowerCase());
}
