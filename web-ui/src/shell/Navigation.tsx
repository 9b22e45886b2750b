import { Button, SegmentedControl, Stack, useMantineColorScheme } from "@mantine/core";
import {
  Bell,
  CalendarDays,
  CalendarOff,
  ChartColumn,
  FileSpreadsheet,
  Gauge,
  Group,
  LayoutGrid,
  LayoutTemplate,
  ListChecks,
  LogOut,
  Plus,
  Settings,
  SunMoon,
  UserRound,
} from "lucide-react";
import { NavLink } from "react-router";
import { AlertCount } from "../alert/AlertCount";
import { useCan } from "../api/rights";
import { LANGUAGES, type Language, language, switchTo } from "../language/language";
import classes from "./Shell.module.css";
import { t } from "./words";

/** In blocks: the signs, what they show, and how that went. */
const PAGES = [
  [
    ["screens", LayoutGrid],
    ["groups", Group],
    ["setup", Plus],
    ["sheets", FileSpreadsheet],
  ],
  [
    ["programs", LayoutTemplate],
    ["campaigns", CalendarDays],
    ["calendars", CalendarOff],
    ["values", Gauge],
    ["plans", SunMoon],
  ],
  [
    ["alerts", Bell],
    ["jobs", ListChecks],
    ["reports", ChartColumn],
  ],
  [
    ["admin", Settings],
    ["account", UserRound],
  ],
] as const;

const FOR_ADMINISTRATORS = ["setup", "admin"];

export function Navigation({ onChosen }: { onChosen: () => void }) {
  const administers = useCan("administer");
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <>
      {PAGES.map((block) => (
        <div key={block[0][0]}>
          {block
            .filter(([page]) => administers || !FOR_ADMINISTRATORS.includes(page))
            .map(([page, Icon]) => (
              <NavLink key={page} to={`/${page}`} className={classes.link} onClick={onChosen}>
                <Icon size={18} aria-hidden />
                {t[page]}
                {page === "alerts" && <AlertCount />}
              </NavLink>
            ))}
        </div>
      ))}
      <Stack gap="xs" mt="auto">
        <SegmentedControl<Language>
          size="xs"
          aria-label={t.language}
          value={language}
          onChange={switchTo}
          data={(["en", "zh"] as const).map((value) => ({
            value,
            label: <span lang={value}>{LANGUAGES[value]}</span>,
          }))}
        />
        <SegmentedControl
          size="xs"
          aria-label={t.theme}
          value={colorScheme}
          onChange={setColorScheme}
          data={(["auto", "light", "dark"] as const).map((value) => ({ value, label: t.themes[value] }))}
        />
        <form method="post" action="/logout">
          <Button type="submit" variant="default" size="xs" fullWidth leftSection={<LogOut size={14} aria-hidden />}>
            {t.signOut}
          </Button>
        </form>
      </Stack>
    </>
  );
}
