import type { components } from "../../target/generated/schema";

export type { paths } from "../../target/generated/schema";

type Schemas = components["schemas"];

export type Campaign = Schemas["Campaign"];
export type Color = Schemas["Color"];
export type Group = Schemas["Group"];
export type Job = Schemas["Job"];
export type Problem = Schemas["Problem"];
export type Schedule = Schemas["Schedule"];
export type Screen = Schemas["Screen"];
export type Target = Schemas["Target"];
export type Task = Schemas["Task"];
export type Zone = Schemas["ZoneInput"];
