import type { Screen } from "../api/types";
import { words } from "../language/language";
import { useScreenFilm } from "./films";
import { LedPanel } from "./LedPanel";

const t = words({
  en: {
    label: (name: string) => `Preview of ${name}`,
    off: "Switched off",
    nothing: "Nothing to show",
    unconfirmed: "Nothing confirmed",
    failed: "The preview did not load",
  },
  zh: {
    label: (name) => `${name} 的预览`,
    off: "已关屏",
    nothing: "没有显示内容",
    unconfirmed: "尚无已确认的内容",
    failed: "预览加载失败",
  },
});

/** What a screen's card has confirmed. It is dim when the sign may not be showing it. */
export function ScreenPreview({ screen, height }: { screen: Screen; height?: number | string }) {
  const { preview, panelOn, connection, sync } = screen.state;
  const film = useScreenFilm(screen);
  const empty = sync === "in-sync" ? t.nothing : t.unconfirmed;
  const dark = preview === null ? empty : undefined;
  return (
    <LedPanel
      size={screen}
      film={preview === null ? null : film.data}
      label={t.label(screen.name)}
      notice={panelOn === false ? t.off : (dark ?? (film.error && !film.data ? t.failed : undefined))}
      dimmed={connection === "offline" || panelOn === false}
      height={height}
    />
  );
}
