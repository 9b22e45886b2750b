export function NodesTab() {
  return null;
}
