import { useQuery } from "@tanstack/react-query";
import { Outlet } from "react-router";
import { me, type Right } from "../api/rights";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { t } from "./words";

/** The pages below it, for those who have this right. */
export function Guarded({ right }: { right: Right }) {
  return (
    <Loaded query={useQuery(me)}>
      {({ rights }) => (rights.includes(right) ? <Outlet /> : <Empty title={t.notYoursTitle}>{t.notYours}</Empty>)}
    </Loaded>
  );
}
