import type { components } from "../../target/generated/schema";

export type { paths } from "../../target/generated/schema";

/** Any of the API's shapes, by its name in the OpenAPI document. The commonest have names of their own below. */
export type Schemas = components["schemas"];

export type Calendar = Schemas["Calendar"];
export type Campaign = Schemas["Campaign"];
export type Color = Schemas["Color"];
export type Film = Schemas["Film"];
export type Group = Schemas["Group"];
export type Job = Schemas["Job"];
export type Model = Schemas["CardModel"];
export type Plan = Schemas["Plan"];
export type Problem = Schemas["Problem"];
export type Program = Schemas["Program"];
export type Schedule = Schemas["Schedule"];
export type Screen = Schemas["Screen"];
export type Staging = Schemas["Staging"];
export type Target = Schemas["Target"];
export type Task = Schemas["Task"];
export type Zone = Schemas["ZoneInput"];
