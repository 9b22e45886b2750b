import { useQuery } from "@tanstack/react-query";
import { useNavigate, useParams } from "react-router";
import { api, bodyOf } from "../api/client";
import type { Calendar } from "../api/types";
import { useChange } from "../api/useChange";
import { ConfirmButton } from "../ui/ConfirmButton";
import { Editing } from "../ui/Editing";
import { SAVED } from "../ui/LeaveGuard";
import { Loaded } from "../ui/Loaded";
import { notifyDone } from "../ui/notify";
import { Page } from "../ui/Page";
import { CalendarForm } from "./CalendarForm";
import { CalendarList } from "./CalendarList";
import { Users, useUsers } from "./Users";
import { t } from "./words";

const BACK = { to: "/calendars", label: t.title };
const MOST_USERS = 20;

export function CalendarsPage() {
  const { id } = useParams();
  const navigate = useNavigate();
  if (id === "new") {
    return (
      <Page title={t.create} back={BACK}>
        <CalendarForm onSaved={(saved) => navigate(`/calendars/${saved.id}`, { replace: true, state: SAVED })} />
      </Page>
    );
  }
  return id ? <OneCalendar key={id} id={Number(id)} /> : <CalendarList />;
}

function OneCalendar({ id }: { id: number }) {
  const query = useQuery({
    queryKey: ["calendars", "one", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/calendars/{id}", { params: { path: { id } }, signal })),
    // A copy from an earlier visit may be out of date, and the form would open on a conflict.
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {(calendar) => (
        <Page
          title={calendar.name}
          back={BACK}
          lead={
            <>
              {t.usedByLead}
              <Users id={id} most={MOST_USERS} />
            </>
          }
          actions={<DeleteButton calendar={calendar} />}
        >
          <Editing latest={calendar}>{(base, saved) => <CalendarForm base={base} onSaved={saved} />}</Editing>
        </Page>
      )}
    </Loaded>
  );
}

function DeleteButton({ calendar: { id, name } }: { calendar: Calendar }) {
  const navigate = useNavigate();
  const users = useUsers(id);
  const remove = useChange(["calendars"], async () => {
    await bodyOf(api.DELETE("/api/v1/calendars/{id}", { params: { path: { id } } }));
    notifyDone(t.deleted(name));
    await navigate("/calendars", { replace: true, state: SAVED });
  });
  return (
    <ConfirmButton label={t.delete} title={t.deleteTitle(name)} onConfirm={() => remove.mutateAsync()}>
      {users?.length ? (
        <>
          {t.deleteUsed} <Users id={id} most={MOST_USERS} />
        </>
      ) : (
        t.deleteText
      )}
    </ConfirmButton>
  );
}
