import { Button, Menu, Stack, Text, UnstyledButton } from "@mantine/core";
import { Plus } from "lucide-react";
import type { Zone } from "../api/types";
import { notifyFailure } from "../ui/notify";
import { Section } from "../ui/Section";
import type { Size } from "./box";
import classes from "./Editor.module.css";
import type { Finding } from "./findings";
import { exampleOf, formatOf } from "./formats";
import { Mark } from "./Notes";
import { withZone } from "./room";
import type { Drafting } from "./useDraft";
import { t } from "./words";
import { ICONS, MOST_ZONES, newZone, pagesOf, ZONE_TYPES, type ZoneType } from "./zones";

interface Props {
  drafting: Drafting;
  panel: Size;
  findings: readonly Finding[];
}

export function ZoneList({ drafting: { draft, selected, select, setZones }, panel, findings }: Props) {
  function add(type: ZoneType) {
    const zones = withZone(draft.zones, newZone(type, Date.now()), panel);
    if (zones) {
      setZones(zones);
      select(zones.length - 1);
    } else {
      notifyFailure(new Error(t.noRoom));
    }
  }

  return (
    <Section title={t.zones} actions={<AddMenu disabled={draft.zones.length >= MOST_ZONES} onAdd={add} />}>
      <Stack gap={2} mx={-6}>
        {draft.zones.map((zone, index) => (
          <Row
            // biome-ignore lint/suspicious/noArrayIndexKey: a zone is known by its place alone.
            key={index}
            zone={zone}
            number={index + 1}
            worst={findings.find((finding) => finding.zone === index)}
            current={index === selected}
            onClick={() => select(index)}
          />
        ))}
      </Stack>
    </Section>
  );
}

function AddMenu({ disabled, onAdd }: { disabled: boolean; onAdd: (type: ZoneType) => void }) {
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button variant="default" size="xs" disabled={disabled} leftSection={<Plus size={14} aria-hidden />}>
          {t.addZone}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {ZONE_TYPES.map((type) => {
          const Icon = ICONS[type];
          return (
            <Menu.Item key={type} leftSection={<Icon size={16} aria-hidden />} onClick={() => onAdd(type)}>
              {t.types[type]}
            </Menu.Item>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );
}

interface RowProps {
  zone: Zone;
  number: number;
  worst: Finding | undefined;
  current: boolean;
  onClick: () => void;
}

function Row({ zone, number, worst, current, onClick }: RowProps) {
  const Icon = ICONS[zone.type];
  return (
    <UnstyledButton className={classes.row} aria-current={current} title={worst?.text} onClick={onClick}>
      <Icon size={18} aria-hidden />
      <Stack component="span" gap={0} flex={1} miw={0}>
        <Text span size="sm" fw={600}>
          {number}. {t.types[zone.type]}
        </Text>
        <Text span size="xs" truncate c="dimmed">
          {summaryOf(zone)}
        </Text>
      </Stack>
      {worst && <Mark grave={worst.grave} />}
    </UnstyledButton>
  );
}

function summaryOf(zone: Zone): string {
  const written = zone.type === "text" || zone.type === "qr" || zone.type === "picture";
  return written ? pagesOf(zone).join(" / ") : exampleOf(zone, formatOf(zone), new Date());
}
