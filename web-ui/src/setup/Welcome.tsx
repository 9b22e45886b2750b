import { Button, Group, Paper, SimpleGrid, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { Radar } from "lucide-react";
import { Link } from "react-router";
import { words } from "../language/language";

const t = words({
  en: {
    title: "Welcome to Signfleet",
    lead: "There are no signs here yet. Your first message is three steps away.",
    steps: [
      { title: "Connect the sign", text: "Switch it on, and plug it into the network or a serial port." },
      { title: "Add it", text: "Search for its control card, or type in its address. What it shows stays as it is." },
      { title: "Send a message", text: "Type a few words. Signfleet checks that they have reached the sign." },
    ],
    search: "Search for signs",
    manual: "Add a sign by hand",
  },
  zh: {
    title: "欢迎使用 Signfleet",
    lead: "这里还没有屏幕。只需三步，就能让第一块屏幕显示消息。",
    steps: [
      { title: "连接屏幕", text: "给屏幕通电，并接入网络或串口。" },
      { title: "添加屏幕", text: "搜索它的控制卡，或手动输入地址。屏幕当前的内容不会改变。" },
      { title: "发送消息", text: "输入几个字，Signfleet 会确认它们已送达屏幕。" },
    ],
    search: "搜索屏幕",
    manual: "手动添加屏幕",
  },
});

/** What stands in for the wall in an empty installation. */
export function Welcome() {
  useDocumentTitle(t.title);
  return (
    <Paper withBorder p={{ base: "lg", sm: 48 }} maw={880} w="100%" mx="auto" mt={{ sm: "xl" }}>
      <Stack gap="xl">
        <Stack gap={4} ta="center">
          <Title order={1} size="h2">
            {t.title}
          </Title>
          <Text c="dimmed">{t.lead}</Text>
        </Stack>
        <SimpleGrid component="ol" cols={{ base: 1, sm: 3 }} spacing="lg" m={0} p={0}>
          {t.steps.map(({ title, text }, i) => (
            <Group key={title} component="li" gap="sm" align="start" wrap="nowrap">
              <ThemeIcon radius="xl" fw={700} aria-hidden>
                {i + 1}
              </ThemeIcon>
              <div>
                <Text fw={600} lh="28px">
                  {title}
                </Text>
                <Text size="sm" c="dimmed">
                  {text}
                </Text>
              </div>
            </Group>
          ))}
        </SimpleGrid>
        <Group justify="center" gap="sm">
          <Button component={Link} to="/setup" size="md" leftSection={<Radar size={18} aria-hidden />}>
            {t.search}
          </Button>
          <Button component={Link} to="/setup/manual" size="md" variant="default">
            {t.manual}
          </Button>
        </Group>
      </Stack>
    </Paper>
  );
}
