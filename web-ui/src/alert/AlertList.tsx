import { Anchor, Paper, Stack, Text } from "@mantine/core";
import { Link } from "react-router";
import { formatDuration } from "../language/format";
import { translate } from "../language/phrasebook";
import { Pager, usePage } from "../screen/Pager";
import { Ago } from "../ui/Ago";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Status, type Tone } from "../ui/Status";
import classes from "./Alerts.module.css";
import { type Alert, useAlerts } from "./queries";
import { t } from "./words";

const PER_PAGE = 50;

const TONES: Record<Alert["kind"], Tone> = {
  offline: "bad",
  "failed-delivery": "bad",
  "stale-value": "warning",
  "flash-budget": "warning",
};

export function AlertList({ only }: { only: "open" | "closed" }) {
  const page = usePage("page", PER_PAGE);
  return (
    <Loaded query={useAlerts(only, page.query)}>
      {({ items, total }) =>
        total === 0 ? (
          <Empty title={t.none[only]}>{t.noneHint[only]}</Empty>
        ) : (
          <Stack>
            <Paper component="ul" aria-label={t.lists[only]} withBorder className={classes.list}>
              {items.map((alert) => (
                <Row key={alert.id} alert={alert} />
              ))}
            </Paper>
            <Pager page={page} total={total} />
          </Stack>
        )
      }
    </Loaded>
  );
}

function Row({ alert }: { alert: Alert }) {
  const { kind, problem, since, until, ending } = alert;
  return (
    <li className={classes.alert}>
      <Status tone={ending ? "quiet" : TONES[kind]}>{t.kinds[kind]}</Status>
      <div className={classes.subject}>
        <Subject alert={alert} />
        <Text size="sm" c="dimmed">
          {problem ? translate(problem) : t.explained[kind]}
        </Text>
      </div>
      <div className={classes.time}>
        <Text size="sm">
          {t.began}
          <Ago instant={since} />
        </Text>
        {until && (
          <Text size="xs" c="dimmed">
            {ending ? t.endings[ending](formatDuration((Date.parse(until) - Date.parse(since)) / 1000)) : t.recovering}
          </Text>
        )}
      </div>
    </li>
  );
}

function Subject({ alert: { screenId, screenName, valueName, ending } }: { alert: Alert }) {
  const name = [valueName, screenName].filter((part) => part !== null).join(" · ");
  const valuePage = screenId === null ? "/values" : `/values?screen=${screenId}`;
  return ending === "deleted" ? (
    <Text size="sm" fw={600}>
      {name}
    </Text>
  ) : (
    <Anchor component={Link} to={valueName === null ? `/screens/${screenId}` : valuePage} size="sm" fw={600}>
      {name}
    </Anchor>
  );
}
