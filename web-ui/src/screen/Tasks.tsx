import { Anchor, Group, Text } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Schemas, Screen } from "../api/types";
import { titleOf } from "../job/title";
import { formatInstant } from "../language/format";
import { translate } from "../language/phrasebook";
import { TaskStatus } from "../maintenance/TaskStatus";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { Pager, usePage } from "./Pager";
import classes from "./Screen.module.css";
import { t } from "./showingWords";

export function Tasks({ screen: { id, timeZone } }: { screen: Screen }) {
  const page = usePage("tasks", 15);
  const tasks = useQuery({
    queryKey: ["jobs", "of screen", id, page.query],
    queryFn: ({ signal }) =>
      bodyOf(api.GET("/api/v1/screens/{id}/tasks", { params: { path: { id }, query: page.query }, signal })),
    placeholderData: keepPreviousData,
  });
  return (
    <Section title={t.asked}>
      <Loaded query={tasks}>
        {({ items, total }) => (
          <>
            {total === 0 && (
              <Text size="sm" c="dimmed">
                {t.noTasks}
              </Text>
            )}
            <ul className={classes.rows}>
              {items.map((asked) => (
                <TaskRow key={asked.task.id} asked={asked} timeZone={timeZone} />
              ))}
            </ul>
            <Pager page={page} total={total} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function TaskRow({ asked, timeZone }: { asked: Schemas["ScreenTask"]; timeZone: string }) {
  const { jobId, createdAt, task } = asked;
  return (
    <li>
      <Group justify="space-between" gap="0 12px">
        <span className={classes.time}>{formatInstant(createdAt, timeZone)}</span>
        <TaskStatus task={task} />
      </Group>
      <Anchor component={Link} to={`/jobs/${jobId}`} inherit underline="always">
        {titleOf(asked)}
      </Anchor>
      {task.problem && (
        <Text size="xs" c="dimmed" mt={2}>
          {translate(task.problem)}
        </Text>
      )}
    </li>
  );
}
