import { Text, UnstyledButton, VisuallyHidden } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { ChevronDown, ChevronUp, Siren } from "lucide-react";
import { Link } from "react-router";
import { api, bodyOf } from "../api/client";
import { useEmergencies } from "../api/lists";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { useDescribeTarget } from "../targeting/useTarget";
import { Ago } from "../ui/Ago";
import { ConfirmButton } from "../ui/ConfirmButton";
import { notifyDone } from "../ui/notify";
import classes from "./EmergencyBanner.module.css";
import { useReach } from "./useReach";
import { t } from "./words";

/** The newest emergency that is on, and the others on request. */
export function EmergencyBanner() {
  const { data: emergencies = [] } = useEmergencies();
  const [expanded, { toggle }] = useDisclosure();
  if (emergencies.length === 0) {
    return null;
  }
  const Chevron = expanded ? ChevronUp : ChevronDown;
  return (
    <section aria-label={t.banner} className={classes.banner}>
      {emergencies.map((emergency, i) => (
        <Row key={emergency.id} emergency={emergency} hidden={i > 0 && !expanded} />
      ))}
      {emergencies.length > 1 && (
        <UnstyledButton className={classes.more} aria-expanded={expanded} onClick={toggle}>
          {expanded ? t.fewer : t.more(emergencies.length - 1)}
          <Chevron size={14} aria-hidden />
        </UnstyledButton>
      )}
    </section>
  );
}

/** One that is hidden stays mounted, so that a newer emergency does not close the question whether to clear it. */
function Row({ emergency, hidden }: { emergency: Schemas["Emergency"]; hidden: boolean }) {
  const { id, text, target, until, jobId } = emergency;
  const where = useDescribeTarget()(target);
  const { total, confirmed, failed, covered } = useReach(emergency);
  const clear = useChange(["emergencies", "screens", "jobs"], async () => {
    await bodyOf(api.DELETE("/api/v1/emergencies/{id}", { params: { path: { id } } }));
    notifyDone(t.cleared);
  });
  const progress = t.confirmed(confirmed, total);
  return (
    <div className={classes.row} style={hidden ? { display: "none" } : undefined}>
      <Siren size={22} aria-hidden />
      <div>
        <Text role="alert" fw={700} lh={1.3} lineClamp={2} title={text}>
          <VisuallyHidden>{t.emergency}</VisuallyHidden>
          {text}
        </Text>
        <div className={classes.facts}>
          <Text span inherit truncate maw="min(100%, 24rem)" title={where}>
            {where}
          </Text>
          {total > 0 && (jobId === null ? <span>{progress}</span> : <Link to={`/jobs/${jobId}`}>{progress}</Link>)}
          {failed > 0 && <strong>{t.failed(failed)}</strong>}
          {covered > 0 && <span>{t.covered(covered)}</span>}
          {until === null ? (
            <span>{t.stays}</span>
          ) : (
            <span>
              {t.ends}
              <Ago instant={until} />
              {t.endsAfter}
            </span>
          )}
        </div>
      </div>
      <ConfirmButton
        label={t.clear}
        aria-label={t.clearNamed(text)}
        title={t.clearTitle}
        confirm={t.clearConfirm}
        variant="white"
        color="red"
        size="xs"
        onConfirm={() => clear.mutateAsync()}
      >
        {t.clearText(text, where)}
      </ConfirmButton>
    </div>
  );
}
