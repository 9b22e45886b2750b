import { Alert, Button, type CSSVariablesResolver, createTheme, Modal, Tabs } from "@mantine/core";
import { t } from "../ui/words";

export const theme = createTheme({
  primaryShade: 9,
  defaultRadius: "md",
  respectReducedMotion: true,
  components: {
    // Opaque, so that it can stay over a page that scrolls, and with a title that keeps its contrast.
    Alert: Alert.extend({
      styles: {
        root: { background: "linear-gradient(var(--alert-bg), var(--alert-bg)), var(--mantine-color-body)" },
        title: { color: "var(--mantine-color-text)" },
      },
    }),
    // Mantine centres the loader by its transition, which there is none of under reduced motion.
    Button: Button.extend({ styles: { loader: { transform: "translate(-50%, -50%)" } } }),
    Modal: Modal.extend({
      defaultProps: {
        // A stray click must not throw away what has been typed.
        closeOnClickOutside: false,
        closeButtonProps: { "aria-label": t.close },
      },
      styles: { title: { fontSize: "var(--mantine-font-size-lg)", fontWeight: 700 } },
    }),
    // So that five fit a phone.
    Tabs: Tabs.extend({ styles: { tab: { paddingInline: "clamp(8px, 2.5vw, 16px)" } } }),
  },
});

/** Text colours keep a contrast of 4.5:1 on the page and on cards, which several of Mantine's own do not. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--page": "#f1f3f5",
    "--tone-good": "#1b7032",
    "--tone-busy": "#1864ab",
    "--tone-warning": "#9a4a00",
    "--tone-bad": "#bb2222",
    "--tone-quiet": "#5a626a",
    "--mantine-color-dimmed": "#5a626a",
    "--mantine-color-placeholder": "#6b737b",
    "--mantine-color-error": "#bb2222",
    "--mantine-color-anchor": "#1864ab",
  },
  dark: {
    "--page": "#171717",
    "--tone-good": "#69db7c",
    "--tone-busy": "#74c0fc",
    "--tone-warning": "#ffc057",
    "--tone-bad": "#ff9494",
    "--tone-quiet": "#a9a9a9",
    "--mantine-color-text": "#e4e4e4",
    "--mantine-color-dimmed": "#a9a9a9",
    "--mantine-color-placeholder": "#9c9c9c",
    "--mantine-color-error": "#ff9494",
  },
});
