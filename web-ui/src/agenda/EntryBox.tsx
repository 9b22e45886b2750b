import { Box } from "@mantine/core";
import { EyeOff } from "lucide-react";
import { Link } from "react-router";
import classes from "./Agenda.module.css";
import { captionOf, noteOf, type Setting, timesOf } from "./captions";
import type { Entry } from "./entries";

/** Each of these carries white text in its darkest shade, and none is a colour of warning. */
const HUES = ["blue", "teal", "grape", "cyan", "indigo", "pink", "violet"];

export function hueOf({ campaignId }: Entry): string {
  return `var(--mantine-color-${HUES[campaignId % HUES.length]}-9)`;
}

interface Props {
  entry: Entry;
  setting: Setting;
  /** Where the place already says that it is all day. */
  timeless?: boolean;
}

/** Solid where the campaign shows; hatched, dashed and with a shut eye where it is hidden. */
export function EntryBox({ entry, setting, timeless = false }: Props) {
  const hidden = entry.showsOn === 0;
  const screens = entry.showsOn || entry.hiddenOn;
  const note = noteOf(entry, setting);
  return (
    <Box
      component="span"
      className={`${classes.box} ${hidden ? classes.hidden : classes.solid}`}
      style={{ "--hue": hueOf(entry) }}
      title={captionOf(entry, setting)}
    >
      {screens < setting.screens && (
        <span className={classes.share} aria-hidden>
          {screens}/{setting.screens}
        </span>
      )}
      <span className={classes.name}>
        {hidden && <EyeOff size={12} aria-hidden />}
        {entry.name}
      </span>{" "}
      {!timeless && <span className={classes.times}>{timesOf(entry)}</span>}{" "}
      {note && <span className={classes.note}>{note}</span>}
    </Box>
  );
}

export function EntryLink(props: Props) {
  return (
    <Link to={`/campaigns/${props.entry.campaignId}`} className={classes.link}>
      <EntryBox {...props} />
    </Link>
  );
}
