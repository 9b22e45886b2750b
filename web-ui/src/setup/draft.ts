import type { Model, Schemas, Screen } from "../api/types";
import { kindsOf, type LinkParts, NO_LINK, parseLink, writeLink } from "./link";

/** Numbers are held as they are typed. */
export interface Panel {
  width: string;
  height: string;
  colors: Schemas["Colors"];
}

export interface Draft extends Panel {
  name: string;
  model: string;
  link: LinkParts;
  /** Until one is typed, it follows the model. */
  address: string | undefined;
  timeZone: string;
  tags: string[];
  latitude: string;
  longitude: string;
  fallbackProgramId: number | null;
}

export type Report = Schemas["AnsweringCard"];

export function draftOf(screen: Partial<Screen> = {}): Draft {
  return {
    name: screen.name ?? "",
    model: screen.model ?? "",
    link: screen.link ? parseLink(screen.link) : NO_LINK,
    address: screen.address?.toString(),
    ...panelOf(screen),
    timeZone: screen.timeZone ?? browserZone(),
    tags: screen.tags ?? [],
    latitude: String(screen.latitude ?? ""),
    longitude: String(screen.longitude ?? ""),
    fallbackProgramId: screen.fallbackProgramId ?? null,
  };
}

export function panelOf({ width, height, colors }: Partial<Pick<Report, keyof Panel>>): Panel {
  return { width: String(width ?? ""), height: String(height ?? ""), colors: colors ?? "red-green" };
}

export function browserZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function inputOf(draft: Draft, family: string | undefined): Schemas["ScreenInput"] {
  return {
    ...draft,
    link: writeLink(draft.link, family),
    address: numberOf(draft.address),
    width: Number(draft.width),
    height: Number(draft.height),
    latitude: numberOf(draft.latitude) ?? null,
    longitude: numberOf(draft.longitude) ?? null,
  };
}

export function numberOf(typed: string | undefined): number | undefined {
  return typed ? Number(typed) : undefined;
}

/** The changes that choosing a model makes: a kind of link that it lacks gives way to one that it has. */
export function withModel({ link }: Draft, model: Model): Partial<Draft> {
  const kinds = kindsOf(model);
  return { model: model.name, link: kinds.includes(link.kind) ? link : { ...link, kind: kinds[0] ?? link.kind } };
}

/** What the card reports otherwise than the form has it. */
export function differences(draft: Draft, { model, width, height, colors }: Report): Partial<Draft> {
  return {
    ...(model !== draft.model && { model }),
    ...(width !== null && width !== Number(draft.width) && { width: String(width) }),
    ...(height !== null && height !== Number(draft.height) && { height: String(height) }),
    ...(colors !== null && colors !== draft.colors && { colors }),
  };
}
