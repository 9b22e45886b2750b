import { useMemo } from "react";
import type { Screen, Zone } from "../api/types";
import { translate } from "../language/phrasebook";
import { displaysOf, useDraftFilms } from "../led/films";
import { LedPanel } from "../led/LedPanel";
import { defaultDisplay } from "./display";
import { t } from "./words";

interface Props {
  zones: readonly Zone[];
  screens: readonly Screen[];
  height?: number | string;
}

/** Zones as the commonest kind among some screens would show them. */
export function ProgramPreview({ zones, screens, height }: Props) {
  const commonest = useMemo(() => displaysOf(screens)[0]?.display, [screens]);
  const display = commonest ?? defaultDisplay(zones);
  const films = useDraftFilms(zones, [display]);
  const { film, misfit } = (zones.length > 0 && films.data?.[0]) || {};
  const failure = films.error && !film ? t.previewFailed : undefined;
  return (
    <LedPanel
      size={display}
      film={film}
      label={t.preview}
      notice={misfit ? t.cannotShow(translate(misfit.message)) : failure}
      height={height}
    />
  );
}
