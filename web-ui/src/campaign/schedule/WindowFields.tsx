import { Group, Text, TextInput } from "@mantine/core";
import { Moon } from "lucide-react";
import type { Schemas } from "../../api/types";
import { colorOf } from "../../ui/Status";
import { Rows } from "./Rows";
import { passesMidnight, shortTime } from "./sentence";
import { t } from "./words";

type Window = Schemas["Window"];

interface Props {
  windows: Window[];
  onChange: (windows: Window[]) => void;
  error?: string;
}

export function WindowFields({ windows, onChange, error }: Props) {
  const none = windows.length === 0;
  return (
    <Rows
      label={t.times}
      hint={none ? t.wholeDay : undefined}
      error={error}
      addLabel={none ? t.setTimes : t.addTimes}
      removeLabel={t.removeTimes}
      items={windows}
      fresh={none ? { from: "09:00", to: "17:00" } : { from: "", to: "" }}
      onChange={onChange}
      note={(window) =>
        passesMidnight(window) && (
          <Group gap={6} wrap="nowrap" c={colorOf("busy")}>
            <Moon size={14} aria-hidden />
            <Text size="sm">{t.overnight(shortTime(window.to))}</Text>
          </Group>
        )
      }
    >
      {(window, change, number) => {
        const field = (end: keyof Window) => (
          <TextInput
            type="time"
            w={128}
            aria-label={t.numbered(t[end], number)}
            value={shortTime(window[end])}
            onChange={({ currentTarget }) => change({ ...window, [end]: currentTarget.value })}
            error={Boolean(error) && window[end] === ""}
          />
        );
        return (
          <>
            {field("from")}
            <span aria-hidden>–</span>
            {field("to")}
          </>
        );
      }}
    </Rows>
  );
}
