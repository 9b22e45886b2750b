import { ACCESS } from "./access";
import { ALERTS } from "./alerts";
import { BACKUPS } from "./backups";
import { CALENDARS } from "./calendars";
import { CARD_ERRORS } from "./cardErrors";
import { CONFIRMATIONS } from "./confirmations";
import { CONTENT } from "./content";
import { FAILURES } from "./failures";
import { GUARDS } from "./guards";
import { JOBS } from "./jobs";
import { LIBRARIES } from "./libraries";
import { MAINTENANCE } from "./maintenance";
import { MODELS } from "./models";
import { NODES } from "./nodes";
import { REQUESTS } from "./requests";
import { RIGHTS } from "./rights";
import { SCHEDULES } from "./schedules";
import { SHEETS } from "./sheets";
import type { Phrases } from "./template";
import { translator } from "./translator";
import { TRANSPORT } from "./transport";
import { WRAPPERS } from "./wrappers";

export const PHRASES: Phrases = {
  ...ACCESS,
  ...ALERTS,
  ...BACKUPS,
  ...GUARDS,
  ...NODES,
  ...RIGHTS,
  ...SHEETS,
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
