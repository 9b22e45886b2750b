import { Button, Code, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import { api, bodyOf } from "../api/client";
import type { Schemas, Screen } from "../api/types";
import { translate } from "../language/phrasebook";
import { factsOf } from "../maintenance/facts";
import { Result } from "../maintenance/Result";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { colorOf } from "../ui/Status";
import classes from "./Screen.module.css";
import { timeAt } from "./signTime";
import { t } from "./words";

/** What the API's document leaves open. A frame has a command or else an error. */
interface Decoded {
  hex?: string;
  command?: string;
  code?: string;
  fields?: unknown;
  error?: string;
}

export function FramesTab({ screen: { id, timeZone } }: { screen: Screen }) {
  const frames = useQuery({
    // It holds still while it is read.
    queryKey: ["fixed", "frames", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/screens/{id}/frames", { params: { path: { id } }, signal })),
    gcTime: 0,
  });
  const refresh = (
    <Button
      variant="default"
      size="xs"
      leftSection={<RefreshCw size={14} aria-hidden />}
      onClick={() => frames.refetch()}
    >
      {t.refresh}
    </Button>
  );
  return (
    <Section title={t.frames} actions={refresh}>
      <Loaded query={frames}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title={t.noFramesTitle}>{t.noFrames}</Empty>
          ) : (
            <>
              <Text size="sm" c="dimmed">
                {t.framesLead}
              </Text>
              <div className={classes.rows}>
                {items.toReversed().map((frame) => (
                  <FrameRow key={`${frame.at} ${frame.sent}`} frame={frame} timeZone={timeZone} />
                ))}
              </div>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

function FrameRow({ frame: { at, sent, frame }, timeZone }: { frame: Schemas["Frame"]; timeZone: string }) {
  const { hex, command, code, fields, error }: Decoded = frame;
  return (
    <details>
      <summary className={classes.frame}>
        <span className={classes.time}>{timeAt(at, timeZone, "millisecond")}</span>{" "}
        <Text span inherit display="inline-block" miw={{ xs: "4.5em" }} c={colorOf(sent ? "busy" : "good")}>
          {sent ? t.sent : t.received}
        </Text>{" "}
        <Text span inherit display="inline-block" fw={600} c={command ? undefined : colorOf("bad")}>
          {command ?? t.unreadable}
        </Text>{" "}
        <span className={classes.time}>{code}</span>
      </summary>
      <Stack gap="xs" pt="xs" pl="md">
        {error && <Text size="sm">{translate(error)}</Text>}
        {factsOf(fields).length > 0 && <Result result={fields} withKinds />}
        <Code block style={{ whiteSpace: "pre-wrap" }}>
          {hex}
        </Code>
      </Stack>
    </details>
  );
}
