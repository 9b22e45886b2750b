import { Box, Fieldset, Group, Input, NativeSelect, Stack, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { usePrograms } from "../api/lists";
import { useCan } from "../api/rights";
import type { Model } from "../api/types";
import { ConnectionTest } from "./ConnectionTest";
import { type Draft, numberOf, withModel } from "./draft";
import { t } from "./formWords";
import { LinkFields } from "./LinkFields";
import { kindsOf, LINK_KINDS } from "./link";
import { ModelField } from "./ModelField";
import { PanelFields } from "./PanelFields";
import { PlaceFields } from "./PlaceFields";

const MAX_DEGREES = { latitude: 90, longitude: 180 };

interface Props {
  draft: Draft;
  models: readonly Model[];
  onChange: (changes: Partial<Draft>) => void;
  problems: Partial<Record<keyof Draft, string>>;
}

export function ScreenFields({ draft, models, onChange, problems }: Props) {
  const model = models.find(({ name }) => name === draft.model);
  const programs = usePrograms();
  const administers = useCan("administer");
  const field = (name: "name" | "address" | "latitude" | "longitude") => ({
    label: t[name],
    value: draft[name],
    onChange: (event: { target: { value: string } }) => onChange({ [name]: event.target.value }),
    error: problems[name],
  });
  return (
    <>
      <TextInput {...field("name")} description={t.nameHint} maxLength={120} required withAsterisk={false} />
      <Part title={t.card} locked={!administers}>
        <ModelField
          models={models}
          value={draft.model}
          onChange={(next) => onChange(withModel(draft, next))}
          error={problems.model}
        />
        <LinkFields
          link={draft.link}
          onChange={(link) => onChange({ link })}
          kinds={model ? kindsOf(model) : LINK_KINDS}
          family={model?.family}
          error={problems.link}
        />
        <TextInput
          {...field("address")}
          description={t.addressHint}
          type="number"
          min={0}
          value={draft.address ?? model?.factoryAddress ?? ""}
          styles={{ wrapper: { maxWidth: "8rem" } }}
        />
        {administers ? (
          <ConnectionTest draft={draft} family={model?.family} onChange={onChange} />
        ) : (
          <Input.Description>{t.linkLocked}</Input.Description>
        )}
      </Part>
      <Part title={t.panel}>
        <PanelFields panel={draft} onChange={onChange} problems={problems} />
      </Part>
      <Part title={t.place}>
        <PlaceFields place={draft} onChange={onChange} problems={problems} />
        <Box>
          <Group gap="sm" grow align="start">
            {(["latitude", "longitude"] as const).map((name) => (
              <TextInput
                key={name}
                {...field(name)}
                type="number"
                step="any"
                min={-MAX_DEGREES[name]}
                max={MAX_DEGREES[name]}
              />
            ))}
          </Group>
          <Input.Description mt={5}>{t.sunHint}</Input.Description>
        </Box>
        <NativeSelect
          label={t.fallback}
          description={t.fallbackHint}
          data={[
            { value: "", label: t.noFallback },
            ...(programs.data ?? []).map(({ id, name }) => ({ value: String(id), label: name })),
          ]}
          value={draft.fallbackProgramId ?? ""}
          onChange={({ target }) => onChange({ fallbackProgramId: numberOf(target.value) ?? null })}
          disabled={!programs.data}
          error={problems.fallbackProgramId ?? programs.error?.message}
        />
      </Part>
    </>
  );
}

function Part({ title, locked, children }: { title: string; locked?: boolean; children: ReactNode }) {
  return (
    <Fieldset
      legend={title}
      disabled={locked}
      variant="unstyled"
      miw={0}
      mx={0}
      styles={{ legend: { fontWeight: 700, fontSize: "1rem" } }}
    >
      <Stack gap="sm">{children}</Stack>
    </Fieldset>
  );
}
