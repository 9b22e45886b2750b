import { Button, Modal } from "@mantine/core";
import { Plus } from "lucide-react";
import { useState } from "react";
import { api, bodyOf } from "../api/client";
import { useTokens } from "../api/lists";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";
import { Ago, useFromClock } from "../ui/Ago";
import { ConfirmButton } from "../ui/ConfirmButton";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { SecretDialog } from "../ui/SecretDialog";
import { Status } from "../ui/Status";
import { useAddress } from "../ui/useAddress";
import { Holder, Holders } from "./Holders";
import { TokenForm } from "./TokenForm";
import { t } from "./words";

export function TokensTab() {
  const tokens = useTokens();
  const [address, setAddress] = useAddress<"token">();
  const [secret, setSecret] = useState<string | null>(null);

  function close(made: string | null) {
    setAddress({ token: null });
    setSecret(made);
  }

  const add = (
    <Button leftSection={<Plus size={16} aria-hidden />} onClick={() => setAddress({ token: "new" })}>
      {t.addToken}
    </Button>
  );
  return (
    <>
      <Loaded query={tokens}>
        {(all) =>
          all.length === 0 ? (
            <Empty title={t.noTokens} action={add}>
              {t.tokensLead}
            </Empty>
          ) : (
            <Holders lead={t.tokensLead} add={add}>
              {all.map((token) => (
                <Token key={token.id} token={token} />
              ))}
            </Holders>
          )
        }
      </Loaded>
      {address("token") === "new" && (
        <Modal opened onClose={() => close(null)} title={t.addToken}>
          <TokenForm onClose={close} />
        </Modal>
      )}
      {secret && (
        <SecretDialog title={t.copyToken} hint={t.copyTokenHint} secret={secret} onClose={() => setSecret(null)} />
      )}
    </>
  );
}

function Token({ token }: { token: Schemas["Token"] }) {
  const { id, name, createdBy, expiresAt, usedAt } = token;
  const expired = useFromClock((now) => expiresAt !== null && Date.parse(expiresAt) <= now);
  const revoke = useChange(["access"], () => bodyOf(api.DELETE("/api/v1/tokens/{id}", { params: { path: { id } } })));
  return (
    <Holder
      holder={token}
      status={expired && <Status tone="quiet">{t.expired}</Status>}
      action={
        <ConfirmButton size="xs" label={t.revoke} title={t.revokeToken(name)} onConfirm={revoke.mutateAsync}>
          {t.revokeText}
        </ConfirmButton>
      }
    >
      {t.madeBy(createdBy)} · {usedAt ? t.used : t.neverUsed}
      {usedAt && <Ago instant={usedAt} />}
      {expiresAt && !expired && (
        <>
          {` · ${t.expires}`}
          <Ago instant={expiresAt} />
        </>
      )}
    </Holder>
  );
}
