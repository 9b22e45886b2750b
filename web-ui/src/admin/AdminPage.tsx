import { Tabs } from "@mantine/core";
import { Link, Navigate, useParams } from "react-router";
import { TokensTab } from "../access/TokensTab";
import { UsersTab } from "../access/UsersTab";
import { AuditTab } from "../audit/AuditTab";
import { BackupTab } from "../backup/BackupTab";
import { words } from "../language/language";
import { NodesTab } from "../node/NodesTab";
import { Page } from "../ui/Page";

const t = words({
  en: {
    title: "Administration",
    tabs: { users: "Users", tokens: "Tokens", audit: "Audit log", nodes: "Nodes", backup: "Backup" },
  },
  zh: {
    title: "系统管理",
    tabs: { users: "用户", tokens: "令牌", audit: "审计日志", nodes: "节点", backup: "备份" },
  },
});

const TABS = [
  ["users", UsersTab],
  ["tokens", TokensTab],
  ["audit", AuditTab],
  ["nodes", NodesTab],
  ["backup", BackupTab],
] as const;

export function AdminPage() {
  const { tab } = useParams();
  const View = TABS.find(([name]) => name === tab)?.[1];
  if (!tab || !View) {
    return <Navigate to="/admin/users" replace />;
  }
  return (
    <Page title={t.title}>
      <Tabs value={tab} activateTabWithKeyboard={false}>
        <Tabs.List>
          {TABS.map(([name]) => (
            <Tabs.Tab key={name} value={name} renderRoot={(props) => <Link {...props} to={`/admin/${name}`} />}>
              {t.tabs[name]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={tab} pt="md">
          <View />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
