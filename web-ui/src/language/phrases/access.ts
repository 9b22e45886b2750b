import type { Phrases } from "./template";

export const ACCESS: Phrases = {};
