import { Button } from "@mantine/core";
import { CalendarDays, LayoutGrid } from "lucide-react";
import { Link } from "react-router";
import type { Group } from "../api/types";
import { t } from "./words";

export function GroupLinks({ group: { id }, size }: { group: Group; size: "xs" | "sm" }) {
  const links = [
    { to: `/screens?group=${id}`, label: t.wall, Icon: LayoutGrid },
    { to: `/campaigns?view=week&group=${id}`, label: t.calendar, Icon: CalendarDays },
  ];
  return links.map(({ to, label, Icon }) => (
    <Button
      key={to}
      component={Link}
      to={to}
      variant="default"
      size={size}
      leftSection={<Icon size={15} aria-hidden />}
    >
      {label}
    </Button>
  ));
}
