import type { Phrases } from "./template";

export const ALERTS: Phrases = {};
