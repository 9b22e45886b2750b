import { Anchor } from "@mantine/core";
import { Fragment } from "react";
import { Link } from "react-router";
import { useCampaigns } from "../api/lists";
import type { Campaign } from "../api/types";
import { t } from "./words";

/** The campaigns that run or pause on a calendar's days. */
export function useUsers(id: number): Campaign[] | undefined {
  return useCampaigns().data?.filter(
    ({ schedule }) => schedule.calendarIds?.includes(id) || schedule.exceptCalendarIds?.includes(id),
  );
}

/** Names the first few of them, as links. */
export function Users({ id, most }: { id: number; most: number }) {
  const users = useUsers(id);
  if (!users?.length) {
    return users && t.unused;
  }
  return (
    <>
      {users.slice(0, most).map((campaign, i) => (
        <Fragment key={campaign.id}>
          {i > 0 && t.comma}
          <Anchor component={Link} to={`/campaigns/${campaign.id}`} underline="always" inherit>
            {campaign.name}
          </Anchor>
          {campaign.schedule.exceptCalendarIds?.includes(id) && ` ${t.pauses}`}
        </Fragment>
      ))}
      {users.length > most && ` ${t.others(users.length - most)}`}
    </>
  );
}
