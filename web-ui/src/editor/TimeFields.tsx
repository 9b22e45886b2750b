import { Button, Group, Input, TextInput } from "@mantine/core";
import { useState } from "react";
import { locale } from "../language/language";
import { Choice } from "./Choice";
import { exampleOf, formatOf, formatsFor, languagesWith, localTimeOf } from "./formats";
import { type FieldProps, noted } from "./Notes";
import { t } from "./words";

const languageNames = new Intl.DisplayNames(locale, { type: "language" });
const BROWSER_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Of a clock, a countdown or a count-up. */
export function TimeFields(props: FieldProps) {
  const { zone, findings, onChange } = props;
  const [now] = useState(() => new Date());
  const format = formatOf(zone);
  const clock = zone.type === "clock";
  return (
    <>
      {!clock && <InstantField {...props} />}
      <Input.Wrapper label={t.looksLike} labelElement="div">
        <Group gap={6} role="group" aria-label={t.looksLike}>
          {formatsFor(zone).map((each) => (
            <Button
              key={each}
              size="xs"
              px={10}
              variant={each === format ? "filled" : "default"}
              aria-pressed={each === format}
              onClick={() => onChange({ format: each })}
            >
              {exampleOf(zone, each, now)}
            </Button>
          ))}
        </Group>
      </Input.Wrapper>
      <TextInput
        label={t.format}
        value={format}
        spellCheck={false}
        autoCapitalize="none"
        onChange={(event) => onChange({ format: event.currentTarget.value }, "format")}
        {...noted(findings, "format", clock ? t.clockSymbols : t.timerSymbols)}
      />
      {clock && (
        <Choice
          label={t.language}
          options={languagesWith(zone.language ?? "en")}
          value={zone.language ?? "en"}
          nameOf={nameOfLanguage}
          onChange={(language) => onChange({ language })}
          {...noted(findings, "language", t.clockHint)}
        />
      )}
    </>
  );
}

function InstantField({ zone, findings, onChange }: FieldProps) {
  return (
    <TextInput
      type="datetime-local"
      label={zone.type === "countdown" ? t.countsTo : t.countsFrom}
      min="1900-01-01T00:00"
      max="2099-12-31T23:59"
      value={zone.instant ? localTimeOf(zone.instant) : ""}
      onChange={({ currentTarget: { value } }) =>
        onChange({ instant: new Date(value).toJSON() ?? undefined }, "instant")
      }
      {...noted(findings, "instant", t.yourTime(BROWSER_ZONE))}
    />
  );
}

function nameOfLanguage(tag: string): string {
  try {
    return languageNames.of(tag) ?? tag;
  } catch {
    return tag;
  }
}
