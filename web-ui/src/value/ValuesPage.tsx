import { Button, Modal } from "@mantine/core";
import { Cable, Plus } from "lucide-react";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useAddress } from "../ui/useAddress";
import { HowTo } from "./HowTo";
import type { LiveValue } from "./rows";
import { useRows, useValues } from "./useValues";
import { ValueForm } from "./ValueForm";
import { ValueList } from "./ValueList";
import { t } from "./words";

/** The form is open on the value `edit`, of the screen `for`. */
type Part = "screen" | "edit" | "for" | "help";

/** No value can have this name. */
const NEW = "-";

export function ValuesPage() {
  const [address, setAddress] = useAddress<Part>();
  const screenId = Number(address("screen")) || undefined;
  const values = useValues(screenId);
  const helping = Boolean(address("help"));
  const actions = (
    <>
      <Button
        variant="default"
        aria-expanded={helping}
        leftSection={<Cable size={16} aria-hidden />}
        onClick={() => setAddress({ help: helping ? null : 1 })}
      >
        {t.howTo}
      </Button>
      <Can>
        <Button leftSection={<Plus size={16} aria-hidden />} onClick={() => setAddress({ edit: NEW, for: screenId })}>
          {t.set}
        </Button>
      </Can>
    </>
  );
  return (
    <Page title={t.values} lead={t.lead} actions={actions}>
      {helping && <HowTo screenId={screenId} />}
      <Loaded query={values}>{(all) => <Values values={all} screenId={screenId} />}</Loaded>
    </Page>
  );
}

function Values({ values, screenId }: { values: LiveValue[]; screenId: number | undefined }) {
  const [address, setAddress] = useAddress<Part>();
  const rows = useRows(values, screenId);
  const edited = address("edit");
  const start = { name: edited === NEW ? "" : edited, screenId: Number(address("for")) || undefined };
  const close = () => setAddress({ edit: null, for: null });
  return (
    <>
      {rows.length === 0 && screenId === undefined ? (
        <>
          <Empty title={t.none}>{t.noneText}</Empty>
          {!address("help") && <HowTo screenId={screenId} />}
        </>
      ) : (
        <ValueList
          rows={rows}
          screenId={screenId}
          onEdit={(row) => setAddress({ edit: row.name, for: row.screenId })}
        />
      )}
      <Modal
        opened={edited !== ""}
        onClose={close}
        title={start.name ? t.editTitle(start.name) : t.set}
        size="lg"
        transitionProps={{ exitDuration: 0 }}
      >
        {edited && <ValueForm key={`${edited} ${start.screenId}`} start={start} values={values} onClose={close} />}
      </Modal>
    </>
  );
}
