import { Clock, Hourglass, Image, type LucideIcon, QrCode, Timer, Type } from "lucide-react";
import type { Zone } from "../api/types";
import { language } from "../language/language";
import { t } from "./words";

export type ZoneType = Zone["type"];

export const MOST_ZONES = 16;
export const ZONE_TYPES: readonly ZoneType[] = ["text", "clock", "countdown", "count-up", "picture", "qr"];

export const ICONS: Record<ZoneType, LucideIcon> = {
  text: Type,
  clock: Clock,
  countdown: Hourglass,
  "count-up": Timer,
  picture: Image,
  qr: QrCode,
};

const HOUR_MS = 3_600_000;
const NAME = /[\p{L}\p{N}_][\p{L}\p{N}_.:-]{0,63}/u.source;

export function newZone(type: ZoneType, now: number): Zone {
  const hoursOn = (hours: number) => new Date((Math.floor(now / HOUR_MS) + hours) * HOUR_MS).toISOString();
  const fields: Record<ZoneType, Partial<Zone>> = {
    text: { text: t.types.text },
    clock: { format: "HH:mm", language },
    countdown: { instant: hoursOn(24), format: "HH:mm" },
    "count-up": { instant: hoursOn(0), format: "HH:mm" },
    picture: {},
    qr: { text: "" },
  };
  return { type, ...fields[type] };
}

export function pagesOf(zone: Zone): string[] {
  return zone.pages ?? [zone.text ?? ""];
}

/** A zone has either `text` or `pages`. */
export function withPages(pages: string[]): Partial<Zone> {
  return pages.length === 1 ? { text: pages[0], pages: undefined } : { text: undefined, pages };
}

export function isValueName(name: string): boolean {
  return new RegExp(`^${NAME}$`, "u").test(name);
}

export function valuesIn(zone: Zone): string[] {
  const text = zone.type === "text" ? pagesOf(zone).join("\n") : "";
  return [...new Set([...text.matchAll(new RegExp(`\\{\\{ *(${NAME}) *\\}\\}`, "gu"))].map(([, name = ""]) => name))];
}

/** The field that must be filled in before the zone can be drawn at all. */
export function lackOf(zone: Zone): "text" | "file" | "instant" | null {
  switch (zone.type) {
    case "text":
    case "qr":
      return pagesOf(zone).some((page) => page.trim()) ? null : "text";
    case "picture":
      return zone.file ? null : "file";
    case "clock":
      return null;
    default:
      return zone.instant ? null : "instant";
  }
}

/** Without the pages that were left empty, which the service would refuse. */
export function tidied(zone: Zone): Zone {
  const written = zone.pages?.filter((page) => page.trim());
  return written && written.length !== zone.pages?.length ? { ...zone, ...withPages(written) } : zone;
}
