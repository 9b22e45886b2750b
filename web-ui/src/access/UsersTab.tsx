import { Button, Modal } from "@mantine/core";
import { Pencil, Plus } from "lucide-react";
import { useUsers } from "../api/lists";
import type { Schemas } from "../api/types";
import { Ago } from "../ui/Ago";
import { Editing } from "../ui/Editing";
import { Loaded } from "../ui/Loaded";
import { Status } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { Holder, Holders } from "./Holders";
import { UserForm } from "./UserForm";
import { t } from "./words";

export function UsersTab() {
  const users = useUsers();
  const [address, setAddress] = useAddress<"user">();
  const edited = users.data?.find(({ id }) => String(id) === address("user"));
  const close = () => setAddress({ user: null });
  const add = (
    <Button leftSection={<Plus size={16} aria-hidden />} onClick={() => setAddress({ user: "new" })}>
      {t.addUser}
    </Button>
  );
  return (
    <>
      <Loaded query={users}>
        {(all) => (
          <Holders lead={t.usersLead} add={add}>
            {all.map((user) => (
              <User key={user.id} user={user} onEdit={() => setAddress({ user: user.id })} />
            ))}
          </Holders>
        )}
      </Loaded>
      {address("user") === "new" && (
        <Modal opened onClose={close} title={t.addUser}>
          <UserForm onClose={close} />
        </Modal>
      )}
      {edited && (
        <Modal opened onClose={close} title={edited.name}>
          <Editing key={edited.id} latest={edited}>
            {(base) => <UserForm base={base} onClose={close} />}
          </Editing>
        </Modal>
      )}
    </>
  );
}

function User({ user, onEdit }: { user: Schemas["User"]; onEdit: () => void }) {
  const { disabled, byProvider, signedInAt } = user;
  const isNew = byProvider && !signedInAt;
  return (
    <Holder
      holder={user}
      status={disabled && <Status tone={isNew ? "warning" : "quiet"}>{isNew ? t.waiting : t.disabled}</Status>}
      action={
        <Button variant="default" size="xs" leftSection={<Pencil size={15} aria-hidden />} onClick={onEdit}>
          {t.edit}
        </Button>
      }
    >
      {byProvider && `${t.byProvider} · `}
      {signedInAt ? t.signedIn : t.neverSignedIn}
      {signedInAt && <Ago instant={signedInAt} />}
    </Holder>
  );
}
