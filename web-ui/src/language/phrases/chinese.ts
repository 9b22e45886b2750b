import { CALENDARS } from "./calendars";
import { CARD_ERRORS } from "./cardErrors";
import { CONFIRMATIONS } from "./confirmations";
import { CONTENT } from "./content";
import { FAILURES } from "./failures";
import { JOBS } from "./jobs";
import { LIBRARIES } from "./libraries";
import { MAINTENANCE } from "./maintenance";
import { MODELS } from "./models";
import { REQUESTS } from "./requests";
import { SCHEDULES } from "./schedules";
import type { Phrases } from "./template";
import { translator } from "./translator";
import { TRANSPORT } from "./transport";
import { WRAPPERS } from "./wrappers";

export const PHRASES: Phrases = {
  ...CALENDARS,
  ...CARD_ERRORS,
  ...CONFIRMATIONS,
  ...CONTENT,
  ...FAILURES,
  ...JOBS,
  ...LIBRARIES,
  ...MAINTENANCE,
  ...MODELS,
  ...REQUESTS,
  ...SCHEDULES,
  ...TRANSPORT,
};

export const toChinese = translator(WRAPPERS, PHRASES);
