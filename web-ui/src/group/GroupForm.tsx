import { Button, Grid, Group as Row, TagsInput, TextInput } from "@mantine/core";
import { useMemo, useState } from "react";
import { useNavigate } from "react-router";
import { api, bodyOf, unlessChanged } from "../api/client";
import { isConflict, problemsAt } from "../api/problem";
import { useScreens } from "../api/screens";
import type { Group } from "../api/types";
import { useChange } from "../api/useChange";
import { ScreenPicker } from "../targeting/ScreenPicker";
import { Can } from "../ui/Can";
import { ConfirmButton } from "../ui/ConfirmButton";
import { ErrorNote } from "../ui/ErrorNote";
import { LeaveGuard, SAVED } from "../ui/LeaveGuard";
import { Loaded } from "../ui/Loaded";
import { notifyDone } from "../ui/notify";
import { Section } from "../ui/Section";
import { MemberList } from "./MemberList";
import { MAX_NAME_LENGTH, MAX_TAG_LENGTH, tagsOf } from "./members";
import { t } from "./words";

const MAX_OPTIONS = 50;

/** Without a `base` it makes a new group. */
export function GroupForm({ base }: { base?: Group }) {
  const navigate = useNavigate();
  const screens = useScreens();
  const knownTags = useMemo(() => tagsOf(screens.data ?? []), [screens.data]);
  const [initial] = useState({ name: base?.name ?? "", tags: base?.tags ?? [], screenIds: base?.screenIds ?? [] });
  const [draft, setDraft] = useState(initial);

  const save = useChange(["groups"], () => {
    // A screen may have been deleted since it was listed.
    const existing = screens.data && new Set(screens.data.map(({ id }) => id));
    const body = { ...draft, screenIds: draft.screenIds.filter((id) => existing?.has(id) ?? true) };
    return base
      ? bodyOf(api.PUT("/api/v1/groups/{id}", { params: unlessChanged(base), body }))
      : bodyOf(api.POST("/api/v1/groups", { body }));
  });
  const remove = useChange(["groups"], async ({ id, name }: Group) => {
    await bodyOf(api.DELETE("/api/v1/groups/{id}", { params: { path: { id } } }));
    leave(t.deleted(name));
  });
  const problems = problemsAt(save.error, ["name", "tags"]);

  function leave(news: string) {
    notifyDone(news);
    void navigate("/groups", { state: SAVED });
  }

  return (
    <Grid>
      <LeaveGuard unsaved={JSON.stringify(draft) !== JSON.stringify(initial)} />
      <Grid.Col span={{ base: 12, md: 5 }}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            save.mutate(undefined, { onSuccess: ({ name }) => leave(t.saved(name)) });
          }}
        >
          <Section title={t.settings}>
            <TextInput
              label={t.name}
              required
              withAsterisk={false}
              maxLength={MAX_NAME_LENGTH}
              value={draft.name}
              onChange={(event) => setDraft({ ...draft, name: event.currentTarget.value })}
              error={problems.name}
            />
            <TagsInput
              label={t.tags}
              description={t.tagsHint}
              placeholder={t.chooseTags}
              data={knownTags}
              limit={MAX_OPTIONS}
              maxLength={MAX_TAG_LENGTH}
              splitChars={[]}
              openOnFocus={false}
              // Tags differ by case.
              isDuplicate={(tag, tags) => tags.includes(tag)}
              value={draft.tags}
              onChange={(tags) => setDraft({ ...draft, tags })}
              error={problems.tags}
            />
            <ScreenPicker
              label={t.single}
              among={screens.data}
              value={draft.screenIds}
              onChange={(screenIds) => setDraft({ ...draft, screenIds })}
            />
            <ErrorNote>{isConflict(save.error) ? t.conflict : problems.other}</ErrorNote>
            <Row gap="xs" mt="xs">
              {base && (
                <ConfirmButton
                  right="operate-fleet"
                  label={t.delete}
                  title={t.deleteTitle(base.name)}
                  onConfirm={() => remove.mutateAsync(base)}
                >
                  {t.deleteText}
                </ConfirmButton>
              )}
              <Can right="operate-fleet">
                <Button type="submit" ml="auto" loading={save.isPending}>
                  {base ? t.save : t.create}
                </Button>
              </Can>
            </Row>
          </Section>
        </form>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 7 }}>
        <Loaded query={screens}>
          {(all) => (
            <MemberList
              screens={all}
              draft={draft}
              saved={base}
              onUnlist={(id) => setDraft({ ...draft, screenIds: draft.screenIds.filter((each) => each !== id) })}
            />
          )}
        </Loaded>
      </Grid.Col>
    </Grid>
  );
}
