import { expect } from "@playwright/test";
import type { Schemas } from "../src/api/types";
import { type Stack, TOKEN } from "./stack";

/** What a simulated card shows and holds. */
export interface CardState {
  /** Those in its own fonts; a BX-6 has only pixels. */
  texts: string[];
  on: boolean;
  /** On the card's own scale: 0 to 15 on BX-K and BX-6. */
  brightness: number;
  clock: string;
  flashWrites: number;
  files: string[];
  spoken: string[];
  /** A PNG in base64. */
  panel: string;
}

export interface Card {
  /** What adds it as a screen. */
  screen: Schemas["ScreenInput"];
  read(): Promise<CardState>;
  set(change: { silent?: boolean; powered?: boolean; clock?: string }): Promise<unknown>;
}

export interface Sign extends Card {
  id: number;
  name: string;
}

type Hardware = Partial<Pick<Schemas["ScreenInput"], "model" | "width" | "height" | "colors">>;

/** In an order in which nothing is still in use when its turn comes. */
const LISTS = [
  "tokens",
  "emergencies",
  "screens",
  "campaigns",
  "plans",
  "groups",
  "programs",
  "calendars",
  "found",
  "files",
];

/** The service and the simulated cards behind the browser's back, for setting a test up and for checking its outcome. */
export class Fleet {
  private readonly stack: Stack;

  constructor(stack: Stack) {
    this.stack = stack;
  }

  /** The path is under the API's root. */
  api<T = { id: number }>(method: string, path: string, body?: unknown): Promise<T> {
    return send(method, new URL(`/api/v1/${path}`, this.stack.service).href, body, {
      Authorization: `Bearer ${TOKEN}`,
    });
  }

  async list<T = { id: number }>(path: string): Promise<T[]> {
    return (await this.api<{ items: T[] }>("GET", `${path}?limit=10000`)).items;
  }

  /** A card on TCP that the service does not know of. By default it is a BX-6K2 of 128 by 32. */
  async plugIn(hardware: Hardware = {}): Promise<Card> {
    const { number, screen } = await send<Pick<Card, "screen"> & { number: number }>(
      "POST",
      this.stack.cards,
      hardware,
    );
    const address = `${this.stack.cards}/${number}`;
    return { screen, read: () => send("GET", address), set: (change) => send("PATCH", address, change) };
  }

  /** A card and its screen, once that is online. */
  async addSign(name: string, more: Partial<Schemas["ScreenInput"]> = {}): Promise<Sign> {
    const { model, width, height, colors } = more;
    const card = await this.plugIn({ model, width, height, colors });
    const { id } = await this.api("POST", "screens", { ...card.screen, ...more, name });
    const sign = { ...card, id, name };
    await expect.poll(async () => (await this.stateOf(sign)).connection).toBe("online");
    return sign;
  }

  async stateOf({ id }: Sign): Promise<Schemas["ScreenState"]> {
    return (await this.api<Schemas["Screen"]>("GET", `screens/${id}`)).state;
  }

  /** A program of one text and its campaign, both named as the text. */
  async publish(
    text: string,
    signs: Sign[],
    more: Partial<Schemas["CampaignInput"]> = {},
  ): Promise<Schemas["Campaign"]> {
    const program = await this.api("POST", "programs", { name: text, zones: [{ type: "text", text }] });
    const target = { screenIds: signs.map(({ id }) => id) };
    return this.api("POST", "campaigns", { name: text, programId: program.id, target, ...more });
  }

  /** Deletes all but the history and the first user. */
  async empty(): Promise<void> {
    for (const { id } of (await this.list("users")).slice(1)) {
      await this.api("DELETE", `users/${id}`);
    }
    for (const list of LISTS) {
      for (const { id } of await this.list(list)) {
        await this.api("DELETE", `${list}/${id}`);
      }
    }
    for (const { name } of await this.list<{ name: string }>("values")) {
      await this.api("DELETE", `values/${name}`);
    }
  }
}

/** Waits until the card itself shows exactly these texts. */
export async function expectShowing(card: Card, ...texts: string[]): Promise<void> {
  await expect.poll(async () => (await card.read()).texts.toSorted()).toEqual(texts.toSorted());
}

async function send<T>(method: string, url: string, body?: unknown, headers: object = {}): Promise<T> {
  const response = await fetch(url, {
    method,
    headers: { "Content-Type": "application/json", ...headers },
    body: body === undefined ? undefined : JSON.stringify(body),
  });
  const text = await response.text();
  // What is to be deleted may have expired since it was listed.
  if (!response.ok && !(method === "DELETE" && response.status === 404)) {
    throw new Error(`${method} ${url} answered ${response.status}: ${text}`);
  }
  return JSON.parse(text || "null");
}
