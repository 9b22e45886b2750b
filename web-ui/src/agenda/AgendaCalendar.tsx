export function AgendaCalendar(_: { screenId?: number; groupId?: number }) {
  return null;
}
