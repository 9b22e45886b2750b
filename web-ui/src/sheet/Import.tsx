import { Anchor, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { ErrorNote } from "../ui/ErrorNote";
import { Section } from "../ui/Section";
import { DropZone } from "./DropZone";
import { Review } from "./Review";
import { snapshotOf } from "./request";
import sample from "./sample.csv?url&no-inline";
import { t } from "./words";

export function Import() {
  const chosen = useMutation({ mutationFn: snapshotOf });
  return (
    <Section title={t.import}>
      <Text size="sm">
        {t.importText}{" "}
        <Anchor href={sample} download="sample.csv" inherit underline="always">
          {t.sample}
        </Anchor>
      </Text>
      <DropZone name={chosen.data?.name} onFile={chosen.mutate} />
      <ErrorNote>{chosen.error?.message}</ErrorNote>
      {chosen.data && <Review key={chosen.submittedAt} file={chosen.data} chosenAt={chosen.submittedAt} />}
    </Section>
  );
}
