import { useQuery } from "@tanstack/react-query";
import { useParams } from "react-router";
import { api, bodyOf } from "../api/client";
import { Editing } from "../ui/Editing";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { GroupForm } from "./GroupForm";
import { GroupLinks } from "./GroupLinks";
import { GroupList } from "./GroupList";
import { t } from "./words";

const BACK = { to: "/groups", label: t.title };

export function GroupsPage() {
  const { id } = useParams();
  if (id === undefined) {
    return <GroupList />;
  }
  return id === "new" ? (
    <Page title={t.newGroup} back={BACK}>
      <GroupForm />
    </Page>
  ) : (
    <SavedGroup key={id} id={Number(id)} />
  );
}

function SavedGroup({ id }: { id: number }) {
  const query = useQuery({
    queryKey: ["groups", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/groups/{id}", { params: { path: { id } }, signal })),
    // A form that opened on an old copy would begin with a conflict.
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {(group) => (
        <Page title={group.name} back={BACK} actions={<GroupLinks group={group} size="sm" />}>
          <Editing latest={group}>{(base) => <GroupForm base={base} />}</Editing>
        </Page>
      )}
    </Loaded>
  );
}
