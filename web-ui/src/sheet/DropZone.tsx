import { Button, FileButton, Text } from "@mantine/core";
import { FileSpreadsheet } from "lucide-react";
import { type DragEvent, useRef, useState } from "react";
import classes from "./Sheets.module.css";
import { t } from "./words";

export function DropZone({ name, onFile }: { name?: string; onFile: (file: File) => void }) {
  const [isOver, setOver] = useState(false);
  const forget = useRef<() => void>(null);

  function take(file: File | null | undefined) {
    if (file) {
      onFile(file);
    }
    // Or choosing the same file again, once it is mended, would go unnoticed.
    forget.current?.();
  }

  function hover(event: DragEvent) {
    event.preventDefault();
    setOver(event.type === "dragover");
  }

  function drop(event: DragEvent) {
    hover(event);
    take(event.dataTransfer.files[0]);
  }

  return (
    <fieldset
      aria-label={t.file}
      className={classes.drop}
      data-over={isOver || undefined}
      data-empty={!name || undefined}
      onDragOver={hover}
      onDragLeave={hover}
      onDrop={drop}
    >
      <FileSpreadsheet size={24} aria-hidden />
      <Text size="sm" fw={name ? 600 : undefined}>
        {name ?? t.drop}
      </Text>
      <FileButton resetRef={forget} accept=".csv,.tsv,.txt,.xlsx,.xlsm" onChange={take}>
        {(props) => (
          <Button {...props} variant={name ? "default" : "filled"}>
            {name ? t.chooseAnother : t.choose}
          </Button>
        )}
      </FileButton>
    </fieldset>
  );
}
