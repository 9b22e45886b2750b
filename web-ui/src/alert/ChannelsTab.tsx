import { Button, Group, Modal, SimpleGrid, Stack, Text } from "@mantine/core";
import { Plus } from "lucide-react";
import { useState } from "react";
import { Editing } from "../ui/Editing";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { SecretDialog } from "../ui/SecretDialog";
import { useAddress } from "../ui/useAddress";
import { ChannelCard } from "./ChannelCard";
import { ChannelForm } from "./ChannelForm";
import { t } from "./channelWords";
import { useChannels } from "./queries";

export function ChannelsTab() {
  const channels = useChannels();
  const [address, setAddress] = useAddress<"channel">();
  const [secret, setSecret] = useState<string | null>(null);
  const edited = channels.data?.find(({ id }) => String(id) === address("channel"));

  function close(newSecret: string | null) {
    setAddress({ channel: null });
    setSecret(newSecret);
  }

  const add = (
    <Button leftSection={<Plus size={16} aria-hidden />} onClick={() => setAddress({ channel: "new" })}>
      {t.add}
    </Button>
  );
  return (
    <>
      <Loaded query={channels}>
        {(all) =>
          all.length === 0 ? (
            <Empty title={t.none} action={add}>
              {t.noneHint}
            </Empty>
          ) : (
            <Stack>
              <Group justify="space-between" gap="xs">
                <Text size="sm" c="dimmed" flex="1 1 16rem">
                  {t.lead}
                </Text>
                {add}
              </Group>
              <SimpleGrid cols={{ base: 1, md: 2 }}>
                {all.map((channel) => (
                  <ChannelCard key={channel.id} channel={channel} onEdit={() => setAddress({ channel: channel.id })} />
                ))}
              </SimpleGrid>
            </Stack>
          )
        }
      </Loaded>
      {address("channel") === "new" && (
        <Modal opened onClose={() => close(null)} title={t.add}>
          <ChannelForm onClose={close} />
        </Modal>
      )}
      {edited && (
        <Modal opened onClose={() => close(null)} title={t.editTitle}>
          <Editing key={edited.id} latest={edited}>
            {(base) => <ChannelForm base={base} onClose={close} />}
          </Editing>
        </Modal>
      )}
      {secret && (
        <SecretDialog title={t.copySecret} hint={t.copySecretHint} secret={secret} onClose={() => setSecret(null)} />
      )}
    </>
  );
}
