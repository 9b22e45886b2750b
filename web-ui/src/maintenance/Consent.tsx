import { Alert, Checkbox } from "@mantine/core";
import { TriangleAlert } from "lucide-react";
import { colorOf } from "../ui/Status";
import { t } from "./words";

interface Props {
  danger: string;
  given: boolean;
  onChange: (given: boolean) => void;
}

/** Says what can go wrong, and has that acknowledged. */
export function Consent({ danger, given, onChange }: Props) {
  return (
    <Alert role="note" color="yellow" icon={<TriangleAlert color={colorOf("warning")} aria-hidden />}>
      {danger}
      <Checkbox mt="xs" label={t.understood} checked={given} onChange={(event) => onChange(event.target.checked)} />
    </Alert>
  );
}
