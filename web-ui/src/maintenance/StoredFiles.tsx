import { Anchor, Group, Stack, Text } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { Pager, usePage } from "../screen/Pager";
import { ConfirmButton } from "../ui/ConfirmButton";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Section";
import { t } from "./words";

export function StoredFiles() {
  const page = usePage("files", 10);
  const files = useQuery({
    queryKey: ["programs", "files", page.query],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/files", { params: { query: page.query }, signal })),
    placeholderData: keepPreviousData,
    // No event tells of an upload.
    staleTime: 0,
  });
  return (
    <Section title={t.files}>
      <Loaded query={files}>
        {({ items, total }) => (
          <Stack gap="xs">
            <Text size="sm" c="dimmed">
              {total === 0 ? t.noFiles : t.filesLead}
            </Text>
            {items.map((file) => (
              <FileRow key={file.id} file={file} />
            ))}
            <Pager page={page} total={total} />
          </Stack>
        )}
      </Loaded>
    </Section>
  );
}

function FileRow({ file: { id, bytes } }: { file: Schemas["StoredFile"] }) {
  const remove = useChange(["programs"], () => bodyOf(api.DELETE("/api/v1/files/{id}", { params: { path: { id } } })));
  const name = id.slice(0, 12);
  return (
    <Group gap="sm">
      <Anchor href={`/api/v1/files/${id}`} download aria-label={t.download(name)} size="sm" ff="monospace">
        {name}
      </Anchor>
      <Text size="sm" c="dimmed" mr="auto">
        {t.kilobytes(Math.ceil(bytes / 1000))}
      </Text>
      <ConfirmButton
        right="operate-fleet"
        size="compact-sm"
        label={t.delete}
        aria-label={t.deleteFile(name)}
        title={t.deleteFile(name)}
        onConfirm={() => remove.mutateAsync()}
      >
        {t.deleteFileText}
      </ConfirmButton>
    </Group>
  );
}
