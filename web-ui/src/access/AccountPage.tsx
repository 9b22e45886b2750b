import { Button, SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import { problemsAt } from "../api/problem";
import { me } from "../api/rights";
import { ErrorNote } from "../ui/ErrorNote";
import { Loaded } from "../ui/Loaded";
import { notifyDone } from "../ui/notify";
import { Page } from "../ui/Page";
import { Section } from "../ui/Section";
import { GrantText } from "./Grant";
import { PasswordField } from "./PasswordField";
import { t } from "./words";

export function AccountPage() {
  const caller = useQuery(me);
  const password = useQuery({
    queryKey: ["access", "password"],
    queryFn: () => bodyOf(api.GET("/api/v1/me/password")),
  });
  return (
    <Page title={t.account} lead={caller.data?.name}>
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: "start" }}>
        <Section title={t.yourAccess}>
          <Loaded query={caller}>
            {(grant) => (
              <div>
                <Text>
                  <GrantText grant={grant} />
                </Text>
                <Text size="sm" c="dimmed">
                  {t.roleHints[grant.role]}
                </Text>
              </div>
            )}
          </Loaded>
        </Section>
        <Section title={t.password}>
          <Loaded query={password}>
            {({ source }) => (source === "own" ? <PasswordForm /> : <Text size="sm">{t.notOwn[source]}</Text>)}
          </Loaded>
        </Section>
      </SimpleGrid>
    </Page>
  );
}

const EMPTY = { current: "", password: "", again: "" };

function PasswordForm() {
  const [typed, setTyped] = useState(EMPTY);
  const [submitted, setSubmitted] = useState(false);
  const { again, ...body } = typed;
  const change = useMutation({
    mutationFn: () => bodyOf(api.PUT("/api/v1/me/password", { body })),
    onSuccess() {
      setTyped(EMPTY);
      notifyDone(t.passwordChanged);
    },
  });
  const problems = problemsAt(change.error, ["current", "password"]);

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSubmitted(true);
        if (again === body.password) {
          change.mutate();
        }
      }}
    >
      <Stack gap="sm">
        <TextInput
          type="password"
          label={t.currentPassword}
          autoComplete="current-password"
          required
          value={typed.current}
          onChange={(event) => setTyped({ ...typed, current: event.currentTarget.value })}
          error={problems.current}
        />
        <PasswordField
          label={t.newPassword}
          required
          value={typed.password}
          onText={(password) => setTyped({ ...typed, password })}
          error={problems.password}
        />
        <PasswordField
          label={t.repeatPassword}
          description={null}
          required
          value={again}
          onText={(text) => setTyped({ ...typed, again: text })}
          error={submitted && again !== body.password && t.differs}
        />
        <ErrorNote>{problems.other}</ErrorNote>
        <Button type="submit" ml="auto" loading={change.isPending}>
          {t.changePassword}
        </Button>
      </Stack>
    </form>
  );
}
