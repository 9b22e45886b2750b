import type { Phrases } from "./template";

export const GUARDS: Phrases = {};
