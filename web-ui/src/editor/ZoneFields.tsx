import { Button, Stack, TextInput } from "@mantine/core";
import { Trash2 } from "lucide-react";
import type { Zone } from "../api/types";
import { Section } from "../ui/Section";
import { BoxFields } from "./BoxFields";
import type { Size } from "./box";
import { Choice } from "./Choice";
import classes from "./Editor.module.css";
import type { Finding } from "./findings";
import { type FieldProps, Notes, noted } from "./Notes";
import { PageFields } from "./PageFields";
import { PictureField } from "./PictureField";
import { ColorField, LetterFields, MotionFields } from "./StyleFields";
import { TimeFields } from "./TimeFields";
import type { Drafting } from "./useDraft";
import { t } from "./words";
import { newZone, ZONE_TYPES, type ZoneType } from "./zones";

const TIMER = ["instant", "format", "color", "size"];

/** The fields that show their own findings. */
const NOTED: Record<ZoneType, string[]> = {
  text: ["text", "color", "size", "effect"],
  clock: ["format", "language", "color", "size"],
  countdown: TIMER,
  "count-up": TIMER,
  picture: ["file"],
  qr: ["text", "color"],
};

interface Props {
  drafting: Drafting;
  panel: Size;
  findings: readonly Finding[];
}

/** All that can be set of the selected zone. */
export function ZoneFields({ drafting: { draft, selected, changeZone, setZones }, panel, findings }: Props) {
  const zone = draft.zones[selected];
  if (!zone) {
    return null;
  }
  const fields = { zone, findings, onChange: changeZone };
  const others = findings.filter(({ field }) => field !== "box" && !NOTED[zone.type].includes(field));
  const replace = (next: Zone) => setZones(draft.zones.with(selected, next));

  const actions = (
    <>
      <Choice
        size="xs"
        aria-label={t.zoneType}
        options={ZONE_TYPES}
        value={zone.type}
        nameOf={(type) => t.types[type]}
        onChange={(type) => replace({ ...newZone(type, Date.now()), box: zone.box })}
      />
      <Button
        variant="default"
        size="xs"
        disabled={draft.zones.length === 1}
        leftSection={<Trash2 size={14} aria-hidden />}
        onClick={() => setZones(draft.zones.toSpliced(selected, 1))}
      >
        {t.removeZone}
      </Button>
    </>
  );

  return (
    <Section title={t.zone(selected + 1)} actions={actions}>
      {others.length > 0 && <Notes findings={others} />}
      <div className={classes.halves}>
        <Stack gap="sm">
          <Content {...fields} />
          {zone.type === "text" && <MotionFields {...fields} />}
        </Stack>
        <Stack gap="sm">
          {zone.type !== "picture" && <ColorField {...fields} />}
          {NOTED[zone.type].includes("size") && <LetterFields {...fields} />}
          <BoxFields {...fields} panel={panel} />
        </Stack>
      </div>
    </Section>
  );
}

function Content(props: FieldProps) {
  const { zone, findings, onChange } = props;
  switch (zone.type) {
    case "text":
      return <PageFields {...props} />;
    case "picture":
      return <PictureField {...props} />;
    case "qr":
      return (
        <TextInput
          label={t.qrText}
          value={zone.text ?? ""}
          onChange={(event) => onChange({ text: event.currentTarget.value }, "text")}
          {...noted(findings, "text", t.qrHint)}
        />
      );
    default:
      return <TimeFields {...props} />;
  }
}
