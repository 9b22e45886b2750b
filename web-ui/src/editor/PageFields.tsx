import { ActionIcon, Button, Group, Stack, Textarea } from "@mantine/core";
import { ArrowUp, Plus, X } from "lucide-react";
import { useRef } from "react";
import { flushSync } from "react-dom";
import { type FieldProps, noted } from "./Notes";
import { ValuePicker } from "./ValuePicker";
import { t } from "./words";
import { pagesOf, withPages } from "./zones";

const MOST_PAGES = 32;

export function PageFields({ zone, findings, onChange }: FieldProps) {
  const pages = pagesOf(zone);
  const inputs = useRef<(HTMLTextAreaElement | null)[]>([]);
  const lastFocused = useRef<number | null>(null);

  function changeAndFocus(next: string[], index: number, caret = 0) {
    flushSync(() => onChange(withPages(next)));
    inputs.current[index]?.focus();
    inputs.current[index]?.setSelectionRange(caret, caret);
  }

  function insert(name: string) {
    const index = Math.min(lastFocused.current ?? 0, pages.length - 1);
    const page = pages[index] ?? "";
    const input = lastFocused.current === null ? null : inputs.current[index];
    const before = `${page.slice(0, input?.selectionStart)}{{${name}}}`;
    changeAndFocus(pages.with(index, before + page.slice(input?.selectionEnd ?? page.length)), index, before.length);
  }

  const toolsFor = (page: string, index: number) => (
    <Group gap={0} wrap="nowrap">
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t.raisePage(index + 1)}
        style={{ visibility: index === 0 ? "hidden" : undefined }}
        onClick={() => changeAndFocus(pages.toSpliced(index, 1).toSpliced(index - 1, 0, page), index - 1)}
      >
        <ArrowUp size={15} aria-hidden />
      </ActionIcon>
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t.removePage(index + 1)}
        onClick={() => changeAndFocus(pages.toSpliced(index, 1), Math.max(0, index - 1))}
      >
        <X size={15} aria-hidden />
      </ActionIcon>
    </Group>
  );

  return (
    <Stack gap={6}>
      {pages.map((page, index) => (
        <Textarea
          // biome-ignore lint/suspicious/noArrayIndexKey: a page is known by its place alone.
          key={index}
          ref={(input) => {
            inputs.current[index] = input;
          }}
          label={pages.length > 1 ? t.page(index + 1) : t.types.text}
          autosize
          maxRows={6}
          value={page}
          rightSection={pages.length > 1 && toolsFor(page, index)}
          rightSectionWidth={pages.length > 1 ? 64 : undefined}
          onFocus={() => {
            lastFocused.current = index;
          }}
          onChange={(event) => onChange(withPages(pages.with(index, event.currentTarget.value)), `page ${index}`)}
          {...(index === pages.length - 1 && noted(findings, "text"))}
        />
      ))}
      <Group gap="xs" mt={2}>
        <Button
          variant="default"
          size="xs"
          disabled={pages.length >= MOST_PAGES}
          leftSection={<Plus size={14} aria-hidden />}
          onClick={() => changeAndFocus([...pages, ""], pages.length)}
        >
          {t.addPage}
        </Button>
        <ValuePicker onPick={insert} />
      </Group>
    </Stack>
  );
}
