/** Sources whose words no user of the dashboard meets, by the start of their path below io/signfleet. */
export const LEFT_OUT_FILES = [
  "service/access/Provider",
  "service/backup/Archive",
  "service/backup/Backup.java",
  "service/backup/Catalogue",
  "service/backup/Restore",
  "service/cli/",
  "service/settings/",
  "service/database/EmbeddedDatabase",
  "service/database/Jdbc",
  "service/database/Orphan",
  "service/database/Schema",
  "service/value/Mqtt",
  "service/alert/Letter",
  "service/metrics/",
  // Names and texts of the demo town, which stand for a user's
  "service/demo/",
  // Decoded frames are shown as the API gives them
  "drivers/json/FrameJson",
];

/** Strings of the other sources that need no translation. */
export const LEFT_OUT_WORDS = [
  // Faults of a caller in Java, and causes that are replaced before they are told
  "unifont.bin is missing from the build",
  "The header claims more data than the file has",
  "A live zone is filled in before it is rendered",
  "A day has %d half hours, not %d",
  "is not maintenance of a",
  "Timeout|Connection is not active",
  "Brightness must be from 0 to 100 percent, not",
  // SQL, formats and HTTP
  "with r as",
  "select one from unnest(ids) one where",
  "default-src 'none'; frame-ancestors 'none'",
  "as text",
  "as bigint",
  "content (digest, programs)",
  "timetable (digest, week)",
  "d HH:mm",
  "private, max-age",
  "Send the body with Content-Type: application/json.",
  "Unprocessable Content",
  "A problem",
];
