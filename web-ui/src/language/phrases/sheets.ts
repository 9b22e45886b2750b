import type { Phrases } from "./template";

export const SHEETS: Phrases = {};
