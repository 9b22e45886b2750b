import { useQuery } from "@tanstack/react-query";
import { me } from "../api/rights";
import { useScreens } from "../api/screens";
import { Welcome } from "../setup/Welcome";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Wall } from "./Wall";
import { t } from "./words";

function NoScreens() {
  return (
    <Loaded query={useQuery(me)}>
      {({ rights }) => (rights.includes("administer") ? <Welcome /> : <Empty title={t.noneTitle}>{t.none}</Empty>)}
    </Loaded>
  );
}

export function WallPage() {
  const query = useScreens();
  if (query.data?.length) {
    return <Loaded query={query}>{(screens) => <Wall screens={screens} />}</Loaded>;
  }
  return (
    <Page title={t.title}>
      <Loaded query={query}>{() => <NoScreens />}</Loaded>
    </Page>
  );
}
