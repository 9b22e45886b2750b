import { Button, CloseButton, Menu, Paper, Text } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { CalendarPlus, ChevronUp, MessageSquareText, Power, Siren, Sun, Wrench } from "lucide-react";
import { Link } from "react-router";
import { useRights } from "../../api/rights";
import type { Screen } from "../../api/types";
import { useOpenAction } from "../../shell/actions";
import { t as shell } from "../../shell/words";
import { colorOf } from "../../ui/Status";
import { useAddress } from "../../ui/useAddress";
import { idsOf } from "../useSelection";
import { CHORES, ChoreDialog } from "./ChoreDialog";
import classes from "./SelectionBar.module.css";
import { t } from "./words";

/** The first three have buttons where there is room. The rest are in the menu. */
const ACTIONS = [
  { action: "emergency", Icon: Siren },
  { action: "brightness", Icon: Sun },
  { action: "power", Icon: Power },
  { action: "maintenance", Icon: Wrench },
] as const;

interface Props {
  selected: readonly Screen[];
  /** How many of them the filters hide. */
  hidden: number;
  onClear: () => void;
}

export function SelectionBar({ selected, hidden, onClear }: Props) {
  const openAction = useOpenAction();
  const rights = useRights();
  const [, setAddress] = useAddress<"chore">();
  const wide = useMediaQuery("(min-width: 62em)", false, { getInitialValueInEffect: false });
  const buttons = ACTIONS.slice(0, wide ? 3 : 0);
  const target = { screenIds: idsOf(selected) };

  return (
    <>
      {selected.length > 0 && (
        <Paper component="section" aria-label={t.bar} className={classes.bar} withBorder shadow="xl">
          <CloseButton aria-label={t.clear} onClick={onClear} />
          <div role="status" className={classes.count}>
            <Text size="sm" fw={700}>
              {t.selected(selected.length)}
            </Text>
            {hidden > 0 && (
              <Text size="xs" c={colorOf("warning")}>
                {t.hidden(hidden)}
              </Text>
            )}
          </div>
          <Button
            px="sm"
            leftSection={<MessageSquareText size={16} aria-hidden />}
            onClick={() => openAction("message", target)}
          >
            {shell.messageShort}
          </Button>
          {buttons.map(({ action, Icon }) => (
            <Button
              key={action}
              variant="default"
              px="sm"
              leftSection={<Icon size={16} aria-hidden />}
              onClick={() => openAction(action, target)}
            >
              {shell[action]}
            </Button>
          ))}
          <Menu position="top-end" shadow="xl" offset={14} withInitialFocusPlaceholder={false}>
            <Menu.Target>
              <Button variant="default" px="sm" rightSection={<ChevronUp size={16} aria-hidden />}>
                {t.more}
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              {ACTIONS.slice(buttons.length).map(({ action, Icon }) => (
                <Menu.Item
                  key={action}
                  leftSection={<Icon size={16} aria-hidden />}
                  onClick={() => openAction(action, target)}
                >
                  {shell[action]}
                </Menu.Item>
              ))}
              <Menu.Item
                component={Link}
                to="/campaigns/new"
                state={{ target }}
                leftSection={<CalendarPlus size={16} aria-hidden />}
              >
                {t.newCampaign}
              </Menu.Item>
              <Menu.Divider />
              {CHORES.filter(({ right }) => !right || rights.includes(right)).map((each) => (
                <Menu.Item
                  key={each.name}
                  c={each.color}
                  leftSection={<each.Icon size={16} aria-hidden />}
                  onClick={() => setAddress({ chore: each.name }, { push: true, state: { target } })}
                >
                  {each.label}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
        </Paper>
      )}
      <ChoreDialog />
    </>
  );
}
