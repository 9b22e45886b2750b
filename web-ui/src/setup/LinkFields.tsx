import { Box, Group, Input, NativeSelect, Stack, TextInput } from "@mantine/core";
import { formatNumber } from "../language/format";
import { t } from "./formWords";
import { baudOf, LINK_KINDS, type LinkKind, type LinkParts, portOf } from "./link";

const BAUDS = [1200, 2400, 4800, 9600, 14_400, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600];

interface Props {
  link: LinkParts;
  onChange: (link: LinkParts) => void;
  /** Those to offer, besides the one that the link has. */
  kinds: readonly LinkKind[];
  /** Whose factory port is the default. */
  family?: string | undefined;
  error: string | undefined;
}

export function LinkFields({ link, onChange, kinds, family, error }: Props) {
  const { kind } = link;
  const part = (name: "host" | "port" | "device" | "id") => ({
    value: link[name],
    onChange: (event: { target: { value: string } }) => onChange({ ...link, [name]: event.target.value }),
    error: Boolean(error),
    required: true,
    withAsterisk: false,
    autoCapitalize: "none",
    spellCheck: false,
    flex: "3 1 11rem",
  });
  return (
    <Stack gap="sm">
      <NativeSelect
        label={t.kind}
        description={t.kindHints[kind]}
        data={LINK_KINDS.filter((each) => each === kind || kinds.includes(each)).map((value) => ({
          value,
          label: t.kinds[value],
        }))}
        value={kind}
        onChange={({ target }) => onChange({ ...link, kind: LINK_KINDS.find((each) => each === target.value) ?? kind })}
      />
      <Box>
        <Group gap="sm" align="start">
          {kind === "dial-in" && <TextInput label={t.dialInId} maxLength={64} {...part("id")} />}
          {kind === "serial" && (
            <TextInput label={t.device} placeholder={t.example("/dev/ttyUSB0")} {...part("device")} />
          )}
          {kind !== "dial-in" && kind !== "serial" && (
            <>
              <TextInput label={t.host} inputMode="url" {...part("host")} />
              <TextInput
                label={t.port}
                type="number"
                min={1}
                max={65_535}
                {...part("port")}
                value={portOf(link, family)}
                flex="1 1 5.5rem"
              />
            </>
          )}
          {(kind === "serial" || kind === "server") && (
            <NativeSelect
              label={t.baud}
              data={baudChoices(link)}
              value={baudOf(link)}
              onChange={({ target }) => onChange({ ...link, baud: target.value })}
              flex="1 1 7rem"
            />
          )}
        </Group>
        {error && <Input.Error mt={5}>{error}</Input.Error>}
      </Box>
    </Stack>
  );
}

function baudChoices({ kind, baud }: LinkParts) {
  const rates = [...new Set(baud ? [...BAUDS, Number(baud)] : BAUDS)].sort((a, b) => a - b);
  const choices = rates.map((rate) => ({ value: String(rate), label: formatNumber(rate) }));
  return kind === "serial" ? [{ value: "", label: t.findBaud }, ...choices] : choices;
}
