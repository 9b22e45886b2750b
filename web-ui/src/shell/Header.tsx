import { Burger, Button, Group } from "@mantine/core";
import { MessageSquareText, Siren } from "lucide-react";
import { Link } from "react-router";
import { Can } from "../ui/Can";
import { useOpenAction } from "./actions";
import logo from "./logo.svg";
import classes from "./Shell.module.css";
import { t } from "./words";

export function Header({ menuOpen, onMenu }: { menuOpen: boolean; onMenu: () => void }) {
  const open = useOpenAction();
  return (
    <Group h="100%" px="sm" gap="xs" wrap="nowrap">
      <Burger
        opened={menuOpen}
        onClick={onMenu}
        hiddenFrom="md"
        size="sm"
        aria-label={t.menu}
        aria-expanded={menuOpen}
      />
      <Link to="/" className={classes.brand} aria-label="Signfleet">
        <img src={logo} alt="" width={28} height={28} />
        <span className="mantine-visible-from-xs">Signfleet</span>
      </Link>
      <Can>
        <Button
          leftSection={<MessageSquareText size={16} aria-hidden />}
          px="sm"
          aria-label={t.message}
          onClick={() => open("message")}
        >
          <span className="mantine-visible-from-xs">{t.message}</span>
          <span className="mantine-hidden-from-xs">{t.messageShort}</span>
        </Button>
        <Button leftSection={<Siren size={16} aria-hidden />} px="sm" color="red" onClick={() => open("emergency")}>
          {t.emergency}
        </Button>
      </Can>
    </Group>
  );
}
