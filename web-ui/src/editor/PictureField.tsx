import { Button, FileButton, Input } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { useRef } from "react";
import { api, bodyOf, fileBody } from "../api/client";
import { type FieldProps, noted } from "./Notes";
import { t } from "./words";

const MOST_BYTES = 8 * 1024 * 1024;

export function PictureField({ zone, findings, onChange }: FieldProps) {
  const forget = useRef<() => void>(null);
  const upload = useMutation({
    mutationFn: async (file: File) => {
      if (file.size > MOST_BYTES) {
        throw new Error(t.pictureTooLarge);
      }
      return bodyOf(api.POST("/api/v1/files", fileBody(file)));
    },
    onSettled: () => forget.current?.(),
  });
  return (
    <Input.Wrapper
      label={t.types.picture}
      labelElement="div"
      {...noted(findings, "file", t.pictureHint)}
      {...(upload.error && { error: upload.error.message })}
    >
      <div>
        <FileButton
          accept="image/png,image/jpeg,image/gif,image/bmp"
          resetRef={forget}
          onChange={(file) => file && upload.mutate(file, { onSuccess: ({ id }) => onChange({ file: id }) })}
        >
          {(button) => (
            <Button
              {...button}
              variant="default"
              mb={6}
              loading={upload.isPending}
              leftSection={<Upload size={16} aria-hidden />}
            >
              {zone.file ? t.replacePicture : t.choosePicture}
            </Button>
          )}
        </FileButton>
      </div>
    </Input.Wrapper>
  );
}
