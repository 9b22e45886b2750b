import { Alert, Anchor, Group } from "@mantine/core";
import { MapPinOff } from "lucide-react";
import { Link } from "react-router";
import type { Target } from "../api/types";
import { useScreensOf } from "../targeting/useTarget";
import { t } from "./words";

const MAX_LINKS = 12;

/** The screens that cannot follow the sun. Each opens in a new tab, so that the plan is not lost meanwhile. */
export function Placeless({ target }: { target: Target }) {
  const screens = useScreensOf(target).filter(({ latitude }) => latitude === null);
  if (screens.length === 0) {
    return null;
  }
  return (
    <Alert color="yellow" icon={<MapPinOff aria-hidden />} title={t.placeless(screens.length)}>
      {t.placelessText}
      <Group gap="4px 16px" mt={6}>
        {screens.slice(0, MAX_LINKS).map(({ id, name }) => (
          <Anchor
            key={id}
            component={Link}
            to={`/screens/${id}/settings`}
            target="_blank"
            c="inherit"
            underline="always"
            inherit
          >
            {name}
          </Anchor>
        ))}
        {screens.length > MAX_LINKS && t.more(screens.length - MAX_LINKS)}
      </Group>
    </Alert>
  );
}
