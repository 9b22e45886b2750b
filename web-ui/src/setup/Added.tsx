import { Button, Group, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { MessageSquareText } from "lucide-react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import { translate } from "../language/phrasebook";
import { ScreenPreview } from "../led/ScreenPreview";
import { STATE_LOOKS } from "../screen/states";
import { useOpenAction } from "../shell/actions";
import { ErrorNote } from "../ui/ErrorNote";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { Status } from "../ui/Status";
import { t } from "./words";

/** Leads from a new screen to its first message, and shows that message arrive. */
export function Added({ id }: { id: number }) {
  const open = useOpenAction();
  const query = useQuery({
    queryKey: ["screens", "added", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/screens/{id}", { params: { path: { id } }, signal })),
  });
  return (
    <Loaded query={query}>
      {(screen) => {
        const { connection, problem } = screen.state;
        const { tone, label } = STATE_LOOKS[connection];
        return (
          <Section title={t.added(screen.name)} actions={<Status tone={tone}>{label}</Status>}>
            <Stack>
              <ScreenPreview screen={screen} height={150} />
              <ErrorNote>{problem && translate(problem)}</ErrorNote>
              <Text>{t.next}</Text>
              <Group gap="xs">
                <Button
                  leftSection={<MessageSquareText size={16} aria-hidden />}
                  onClick={() => open("message", { screenIds: [id] })}
                >
                  {t.firstMessage}
                </Button>
                <Button component={Link} to={`/screens/${id}`} variant="default">
                  {t.openScreen}
                </Button>
                <Button component={Link} to={{ search: "" }} variant="default">
                  {t.another}
                </Button>
              </Group>
            </Stack>
          </Section>
        );
      }}
    </Loaded>
  );
}
