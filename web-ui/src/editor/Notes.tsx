import type { InputWrapperProps } from "@mantine/core";
import { CircleAlert, Info } from "lucide-react";
import type { Zone } from "../api/types";
import { colorOf } from "../ui/Status";
import classes from "./Editor.module.css";
import type { Finding } from "./findings";
import { describeKinds } from "./kinds";
import type { ZoneChange } from "./useDraft";

/** What every group of a zone's fields is given. */
export interface FieldProps {
  zone: Zone;
  findings: readonly Finding[];
  onChange: ZoneChange;
}

/** Findings in full. It is made of spans, as an input puts its error in a paragraph. */
export function Notes({ findings }: { findings: readonly Finding[] }) {
  return (
    <span className={classes.notes}>
      {findings.map(({ text, grave, kinds }) => (
        <span key={text} className={classes.note}>
          <Mark grave={grave} />
          <span>
            <span style={{ color: colorOf(grave ? "bad" : "warning") }}>{text}</span>{" "}
            {kinds.some(({ screens }) => screens.length > 0) && describeKinds(kinds)}
          </span>
        </span>
      ))}
    </span>
  );
}

export function Mark({ grave }: { grave: boolean }) {
  const Icon = grave ? CircleAlert : Info;
  return <Icon size={15} color={colorOf(grave ? "bad" : "warning")} className={classes.mark} aria-hidden />;
}

type Noted = Pick<InputWrapperProps, "error" | "description" | "inputWrapperOrder">;

/** The props that put a field's findings under its input, or else a hint. */
export function noted(findings: readonly Finding[], field: string, hint?: string): Noted {
  const here = findings.filter((finding) => finding.field === field);
  const notes = here.length > 0 ? <Notes findings={here} /> : undefined;
  return {
    ...(here.some(({ grave }) => grave) ? { error: notes, description: hint } : { description: notes ?? hint }),
    inputWrapperOrder: ["label", "input", "error", "description"],
  };
}
