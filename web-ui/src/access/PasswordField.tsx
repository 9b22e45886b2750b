import { TextInput, type TextInputProps } from "@mantine/core";
import { t } from "./words";

const MIN_LENGTH = 10;

/** For choosing a password. */
export function PasswordField({ onText, ...props }: TextInputProps & { onText: (password: string) => void }) {
  return (
    <TextInput
      type="password"
      autoComplete="new-password"
      minLength={MIN_LENGTH}
      description={t.passwordHint(MIN_LENGTH)}
      onChange={(event) => onText(event.currentTarget.value)}
      {...props}
    />
  );
}
