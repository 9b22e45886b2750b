import { Button } from "@mantine/core";
import { type LucideIcon, MessageSquareText, Power, ScanEye, Sun } from "lucide-react";
import { useModels } from "../api/lists";
import type { Screen } from "../api/types";
import { canDo } from "../maintenance/catalog";
import { useStartJob } from "../maintenance/useStartJob";
import { useOpenAction } from "../shell/actions";
import { notifyFailure } from "../ui/notify";
import classes from "./Screen.module.css";
import { t } from "./words";

export function QuickActions({ screen, onIdentify }: { screen: Screen; onIdentify: (jobId: number) => void }) {
  const open = useOpenAction();
  const start = useStartJob();
  const models = useModels().data;
  const can = (type: string) => !models || canDo(screen.model, type, models);
  const target = { screenIds: [screen.id] };
  const identify = () =>
    start.mutate({ type: "identify", target }, { onSuccess: ({ id }) => onIdentify(id), onError: notifyFailure });
  return (
    <>
      <Quick icon={MessageSquareText} label={t.message} onClick={() => open("message", target)} />
      {can("identify") && <Quick icon={ScanEye} label={t.identify} loading={start.isPending} onClick={identify} />}
      <Quick icon={Sun} label={t.brightness} onClick={() => open("brightness", target)} />
      {can("power") && <Quick icon={Power} label={t.power} onClick={() => open("power", target)} />}
    </>
  );
}

interface QuickProps {
  icon: LucideIcon;
  label: string;
  loading?: boolean;
  onClick: () => void;
}

function Quick({ icon: Icon, label, ...button }: QuickProps) {
  return (
    <Button variant="default" className={classes.quick} leftSection={<Icon size={16} aria-hidden />} {...button}>
      {label}
    </Button>
  );
}
