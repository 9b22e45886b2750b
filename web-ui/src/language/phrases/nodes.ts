import type { Phrases } from "./template";

export const NODES: Phrases = {};
