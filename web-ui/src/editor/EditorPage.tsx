import { useQuery } from "@tanstack/react-query";
import { useParams } from "react-router";
import { api, bodyOf } from "../api/client";
import { useScreens } from "../api/screens";
import { useUsage } from "../program/usage";
import { Editing } from "../ui/Editing";
import { Loaded, Loading } from "../ui/Loaded";
import { useAddress } from "../ui/useAddress";
import { Editor } from "./Editor";
import { Gallery } from "./Gallery";
import { TEMPLATES } from "./templates";

export function EditorPage() {
  const { id } = useParams();
  const screens = useScreens();
  // The canvas would jump from one size to another as the screens came in.
  if (screens.isPending && !screens.isFetched) {
    return <Loading />;
  }
  return id === "new" ? <NewProgram /> : <StoredProgram key={id} id={Number(id)} />;
}

function NewProgram() {
  const [address] = useAddress<"template">();
  const template = TEMPLATES.find(({ id }) => id === address("template"));
  if (!template) {
    return <Gallery />;
  }
  const name = template.id === "blank" ? "" : template.name;
  return <Editor key={template.id} start={{ name, zones: template.zones }} />;
}

function StoredProgram({ id }: { id: number }) {
  const program = useQuery({
    queryKey: ["programs", "one", id],
    queryFn: ({ signal }) => bodyOf(api.GET("/api/v1/programs/{id}", { params: { path: { id } }, signal })),
    // An editor that opened on a remembered copy would begin with a conflict.
    gcTime: 0,
  });
  const { pending } = useUsage(id);
  if (pending) {
    return <Loading />;
  }
  return (
    <Loaded query={program}>
      {(latest) => (
        <Editing latest={latest}>
          {(base, saved) => <Editor start={{ name: base.name, zones: base.zones }} stored={{ base, saved }} />}
        </Editing>
      )}
    </Loaded>
  );
}
