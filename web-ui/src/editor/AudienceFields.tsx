import { NativeSelect } from "@mantine/core";
import { useModels } from "../api/lists";
import type { Schemas } from "../api/types";
import { PANEL_COLORS } from "../language/terms";
import type { Display } from "../led/films";
import { Choice } from "./Choice";
import classes from "./Editor.module.css";
import type { Finding } from "./findings";
import { describeKind, keyOf } from "./kinds";
import { NumberField } from "./NumberField";
import { type Audience, BY_HAND } from "./useAudience";
import { t } from "./words";

const COLORS: readonly Schemas["Colors"][] = ["mono", "red-green", "rgb"];
const SIDE = { min: 8, max: 2048 };

export function AudienceFields({ audience, findings }: { audience: Audience; findings: readonly Finding[] }) {
  const { scopes, groupScopes, scope, kinds, shown } = audience;
  const misfits = new Set(findings.flatMap((finding) => (finding.grave ? finding.kinds : [])));
  return (
    <>
      <NativeSelect
        label={t.previewOn}
        value={scope}
        data={groupScopes.length > 0 ? [...scopes, { group: t.groups, items: groupScopes }] : scopes}
        onChange={(event) => audience.setScope(event.currentTarget.value)}
      />
      {scope === BY_HAND ? (
        <ByHand display={shown.display} onChange={audience.setByHand} />
      ) : (
        <NativeSelect
          className={classes.wide}
          label={t.kind}
          value={keyOf(shown.display)}
          data={kinds.map((kind) => ({
            value: keyOf(kind.display),
            label: misfits.has(kind) ? `${describeKind(kind)} · ${t.cannotShow}` : describeKind(kind),
          }))}
          onChange={(event) => audience.show(event.currentTarget.value)}
        />
      )}
    </>
  );
}

function ByHand({ display, onChange }: { display: Display; onChange: (display: Display) => void }) {
  const models = useModels().data?.map(({ name }) => name) ?? [display.model];
  const set = (fields: Partial<Display>) => onChange({ ...display, ...fields });
  return (
    <div className={`${classes.wide} ${classes.byHand}`}>
      <Choice
        label={t.model}
        options={models}
        value={display.model}
        nameOf={String}
        onChange={(model) => set({ model })}
      />
      <Choice
        label={t.panelColors}
        options={COLORS}
        value={display.colors}
        nameOf={(colors) => PANEL_COLORS[colors]}
        onChange={(colors) => set({ colors })}
      />
      <NumberField label={t.ledsAcross} {...SIDE} value={display.width} onChange={(width) => set({ width })} />
      <NumberField label={t.ledsDown} {...SIDE} value={display.height} onChange={(height) => set({ height })} />
    </div>
  );
}
