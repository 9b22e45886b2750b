import { Badge } from "@mantine/core";
import { formatNumber } from "../language/format";
import { useAlerts } from "./queries";

/** How many are open, for the menu. */
export function AlertCount() {
  const open = useAlerts("open", { limit: 0, offset: 0 }).data?.total ?? 0;
  return open === 0 ? null : (
    <Badge component="span" variant="filled" color="red.9" ml="auto" px={7} style={{ cursor: "inherit" }}>
      {formatNumber(open)}
    </Badge>
  );
}
