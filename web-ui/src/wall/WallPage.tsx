import { useScreens } from "../api/screens";
import { Welcome } from "../setup/Welcome";
import { Loaded } from "../ui/Loaded";
import { Wall } from "./Wall";

export function WallPage() {
  return (
    <Loaded query={useScreens()}>{(screens) => (screens.length > 0 ? <Wall screens={screens} /> : <Welcome />)}</Loaded>
  );
}
