import { Box, Divider, Flex, NavLink, Paper, Stack, Text } from "@mantine/core";
import { Fragment } from "react";
import { Link } from "react-router";
import { useModels } from "../api/lists";
import type { Screen } from "../api/types";
import { jobTypeName } from "../language/terms";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { useAddress } from "../ui/useAddress";
import { ActionForm } from "./ActionForm";
import { ActionSelect } from "./ActionSelect";
import { type Action, inGroups } from "./catalog";
import { Outcome } from "./Outcome";
import { StoredFiles } from "./StoredFiles";
import { useActions } from "./useActions";
import { t } from "./words";

export function MaintenanceTab({ screen }: { screen: Screen }) {
  const models = useModels();
  const actions = useActions([screen], models.data);
  return <Loaded query={models}>{() => <Workbench screen={screen} actions={actions} />}</Loaded>;
}

function Workbench({ screen, actions }: { screen: Screen; actions: Action[] }) {
  const [address, setAddress] = useAddress<"action" | "job">();
  const chosen = actions.find(({ type }) => type === address("action")) ?? actions[0];
  const jobId = Number(address("job"));
  return (
    <Flex gap="md" align="start">
      <ActionList actions={actions} chosen={chosen} />
      <Stack flex={1} miw={0}>
        <ActionSelect
          hiddenFrom="sm"
          actions={actions}
          chosen={chosen}
          onChange={(action) => setAddress({ action, job: null })}
        />
        {chosen && (
          <Section title={jobTypeName(chosen.type)}>
            <Box maw={560}>
              <ActionForm
                key={chosen.type}
                action={chosen}
                target={{ screenIds: [screen.id] }}
                count={1}
                example={screen}
                onStarted={({ id }) => setAddress({ job: id })}
              />
            </Box>
            {jobId > 0 && (
              <>
                <Divider />
                <Outcome jobId={jobId} />
              </>
            )}
          </Section>
        )}
        <StoredFiles />
      </Stack>
    </Flex>
  );
}

function ActionList({ actions, chosen }: { actions: Action[]; chosen: Action | undefined }) {
  return (
    <Paper component="nav" aria-label={t.actions} visibleFrom="sm" withBorder w={208} p={6} flex="none">
      {inGroups(actions).map(({ group, members }) => (
        <Fragment key={group}>
          <Text size="xs" fw={600} c="dimmed" px="sm" pt="xs" pb={2}>
            {t.groups[group]}
          </Text>
          {members.map((action) => (
            <NavLink
              key={action.type}
              component={Link}
              to={`?action=${action.type}`}
              preventScrollReset
              label={jobTypeName(action.type)}
              aria-current={action === chosen ? "page" : undefined}
              variant="filled"
              py={4}
              bdrs="sm"
            />
          ))}
        </Fragment>
      ))}
    </Paper>
  );
}
