export function BackupTab() {
  return null;
}
