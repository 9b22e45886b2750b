import { Button, Group } from "@mantine/core";
import { Plus, Upload } from "lucide-react";
import { Link, useNavigate } from "react-router";
import { useCalendars } from "../api/lists";
import { Can } from "../ui/Can";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useAddress } from "../ui/useAddress";
import { VirtualGrid } from "../ui/VirtualGrid";
import { CalendarCard } from "./CalendarCard";
import { ImportDialog } from "./ImportDialog";
import { t } from "./words";

export function CalendarList() {
  const calendars = useCalendars();
  const navigate = useNavigate();
  const [address, setAddress] = useAddress<"import">();
  const actions = (
    <Can>
      <Group gap="xs" justify="center">
        <Button
          variant="default"
          leftSection={<Upload size={16} aria-hidden />}
          onClick={() => setAddress({ import: 1 })}
        >
          {t.import}
        </Button>
        <Button component={Link} to="/calendars/new" leftSection={<Plus size={16} aria-hidden />}>
          {t.create}
        </Button>
      </Group>
    </Can>
  );
  return (
    <Page title={t.title} lead={t.lead} actions={calendars.data?.length ? actions : undefined}>
      <Loaded query={calendars}>
        {(items) =>
          items.length === 0 ? (
            <Empty title={t.none} action={actions}>
              {t.noneText}
            </Empty>
          ) : (
            <VirtualGrid items={items} minColumnWidth={320} rowHeight={200}>
              {(calendar) => <CalendarCard calendar={calendar} />}
            </VirtualGrid>
          )
        }
      </Loaded>
      <ImportDialog
        opened={Boolean(address("import"))}
        onClose={() => setAddress({ import: null })}
        onDone={({ id }) => navigate(`/calendars/${id}`, { replace: true })}
      />
    </Page>
  );
}
