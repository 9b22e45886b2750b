import { ActionIcon, Group, SimpleGrid, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useMemo, useState } from "react";
import { capitalized, isRefusal, problemsAt } from "../api/problem";
import type { Color, Screen } from "../api/types";
import { translate } from "../language/phrasebook";
import { PANEL_COLORS } from "../language/terms";
import { type Display, displaysOf, useDraftFilms } from "../led/films";
import { LedPanel } from "../led/LedPanel";
import { colorOf } from "../ui/Status";
import { t } from "./words";

const AT_ONCE = 2;
const TYPING_MS = 200;
const SAMPLE: Display = { model: "BX-6Q2", width: 128, height: 32, colors: "rgb" };

interface Props {
  text: string;
  color: Color;
  screens: readonly Screen[];
  /** Writes the text over the panels, without drawing it in LEDs. */
  plain?: boolean;
}

/** A text on the kinds of screen that it is meant for. Nothing waits for it. */
export function DraftPreview({ text, color, screens, plain = false }: Props) {
  const kinds = useMemo(() => displaysOf(screens), [screens]);
  const [wanted, setFirst] = useState(0);
  const first = wanted < kinds.length ? wanted : 0;
  const shown = kinds.length > 0 ? kinds.slice(first, first + AT_ONCE) : [{ display: SAMPLE, screens: [] }];

  const [settled] = useDebouncedValue(plain ? "" : text, TYPING_MS);
  const drawn = !plain && text !== "" && settled !== "";
  const { data, error, isPlaceholderData } = useDraftFilms(
    drawn ? [{ type: "text", text: settled, color }] : [],
    shown.map(({ display }) => display),
  );
  const refusal = isRefusal(error) ? problemsAt(error, ["zones"]).zones : undefined;

  return (
    <Stack gap={4}>
      <SimpleGrid cols={{ base: 1, xs: shown.length }} spacing="xs">
        {shown.map(({ display, screens: alike }, i) => {
          const { film, misfit } = (drawn && data?.[i]) || {};
          const kind = `${display.width} × ${display.height} · ${PANEL_COLORS[display.colors]}`;
          return (
            <Stack key={`${display.model} ${kind}`} gap={2}>
              <div style={{ borderRadius: "var(--mantine-radius-md)", overflow: "hidden" }}>
                <LedPanel
                  size={display}
                  film={film}
                  label={t.preview(kind)}
                  notice={film ? undefined : misfit ? t.misfit : text || t.typeToSee}
                  height={112}
                />
              </div>
              <Text size="xs" c="dimmed">
                {alike.length > 0 ? `${t.screens(alike.length)} · ${display.model}` : t.sample} · {kind}
              </Text>
              {misfit && !isPlaceholderData && (
                <Text size="xs" c={colorOf("bad")}>
                  {capitalized(translate(misfit.message))}
                </Text>
              )}
            </Stack>
          );
        })}
      </SimpleGrid>
      {error && (
        <Text size="sm" c={refusal ? colorOf("bad") : "dimmed"}>
          {refusal ?? t.noPreview}
        </Text>
      )}
      {kinds.length > AT_ONCE && <KindPager first={first} count={kinds.length} onChange={setFirst} />}
    </Stack>
  );
}

function KindPager({ first, count, onChange }: { first: number; count: number; onChange: (first: number) => void }) {
  const end = Math.ceil(count / AT_ONCE) * AT_ONCE;
  return (
    <Group gap="xs" justify="center">
      <ActionIcon variant="default" aria-label={t.earlierKinds} onClick={() => onChange((first || end) - AT_ONCE)}>
        <ChevronLeft size={16} aria-hidden />
      </ActionIcon>
      <Text size="xs" c="dimmed">
        {t.kinds(first + 1, Math.min(first + AT_ONCE, count), count)}
      </Text>
      <ActionIcon variant="default" aria-label={t.laterKinds} onClick={() => onChange((first + AT_ONCE) % end)}>
        <ChevronRight size={16} aria-hidden />
      </ActionIcon>
    </Group>
  );
}
