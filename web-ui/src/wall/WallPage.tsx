import { useScreens } from "../api/screens";
import { Welcome } from "../setup/Welcome";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Wall } from "./Wall";
import { t } from "./words";

export function WallPage() {
  const query = useScreens();
  if (query.data?.length) {
    return <Loaded query={query}>{(screens) => <Wall screens={screens} />}</Loaded>;
  }
  return (
    <Page title={t.title}>
      <Loaded query={query}>{() => <Welcome />}</Loaded>
    </Page>
  );
}
