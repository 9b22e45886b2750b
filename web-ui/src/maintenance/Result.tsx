import { Text } from "@mantine/core";
import { type Fact, factsOf } from "./facts";
import { t } from "./factWords";
import classes from "./Result.module.css";

/** What a card told, such as a task's result or a frame's fields. */
export function Result({ result, withKinds }: { result: unknown; withKinds?: boolean }) {
  const facts = factsOf(result, withKinds);
  return facts.length > 0 ? (
    <Facts facts={facts} />
  ) : (
    <Text size="sm" c="dimmed">
      {t.nothing}
    </Text>
  );
}

function Facts({ facts }: { facts: Fact[] }) {
  return (
    <dl className={classes.facts}>
      {facts.map(({ key, label, value }) => (
        <div key={key} className={typeof value === "string" ? classes.fact : classes.group}>
          <dt>{label}</dt>
          <dd>{typeof value === "string" ? value : <Facts facts={value} />}</dd>
        </div>
      ))}
    </dl>
  );
}
