import { expect, test } from "vitest";
import { CARD_ERRORS } from "./cardErrors";
import { PHRASES } from "./chinese";
import { LEFT_OUT_FILES, LEFT_OUT_WORDS } from "./leftOut";
import { LIBRARIES } from "./libraries";
import { fixedWords, parse } from "./template";
import { WRAPPERS } from "./wrappers";

const SOURCES = import.meta.glob<string>("../../../../{content,transport,drivers,fleet-service}/src/main/**/*.java", {
  query: "?raw",
  import: "default",
  eager: true,
});
const ERROR_ENUMS = import.meta.glob<string>("../../../../protocol/src/main/**/*Error.java", {
  query: "?raw",
  import: "default",
  eager: true,
});

const STRING = String.raw`"(?:\\.|[^"\\\n])*"`;
/** Comments and characters are matched too, so that quotation marks in them open nothing. */
const TOKEN = new RegExp(
  String.raw`/\*[^]*?\*/|//.*|'(?:\\.|[^'\\])'|"""[^]*?"""|(?:(@[A-Z]\w+\(|\b(?:description|summary) =|LOG\.\w+\((?:\w+,)?|new IllegalStateException\()\s*)?${STRING}(?:\s*\+\s*${STRING})*`,
  "g",
);
const SQL =
  /^ ?(select|update|insert|delete|from|where) |\?\d|\b[a-z]+_[a-z]+\b|\b(cast|coalesce)\(|\) as | = '| in \(|order by/;

/** A source's strings with neighbours joined, without those for logs, bugs and the API's description. */
function stringsIn(java: string): string[] {
  return [...java.matchAll(TOKEN)].flatMap(([token, notForUsers]) => {
    if (notForUsers || !token.startsWith('"')) {
      return [];
    }
    const isBlock = token.startsWith('"""');
    const pieces = isBlock ? [] : (token.match(new RegExp(STRING, "g")) ?? []);
    const text = pieces.map((piece) => piece.slice(1, -1).replaceAll('\\"', '"')).join("");
    return isBlock || SQL.test(text) ? [...token.matchAll(/'([^']*)'/g)].map(([, quoted = ""]) => quoted) : [text];
  });
}

/** The runs of words between placeholders, numbers and full stops, which survive any way of putting them together. */
function runsIn(text: string): string[] {
  return text
    .split(/%\d*[sdX]|\b\d+\b|\. |[;"()]/)
    .map((run) => run.replace(/^[^a-z]+|[^a-z]+$/gi, ""))
    .filter((run) => run !== "");
}

function runsOfTemplate(english: string): string[] {
  return fixedWords(parse(english, "")).flatMap(runsIn);
}

const written = Object.entries(SOURCES).flatMap(([path, java]) =>
  stringsIn(java)
    .flatMap(runsIn)
    .map((run) => ({ file: path.replace(/.*\/signfleet\//, ""), run })),
);
const templates = Object.keys({ ...WRAPPERS, ...PHRASES });

test("the service still writes every template", () => {
  const runs = new Set(written.map(({ run }) => run));
  const isWritten = (run: string): boolean =>
    runs.has(run) ||
    [...run.matchAll(/[,:]? /g)].some(
      ({ 0: gap, index }) => runs.has(run.slice(0, index)) && isWritten(run.slice(index + gap.length)),
    );

  const stale = templates
    .filter((english) => !(english in LIBRARIES || english in CARD_ERRORS))
    .flatMap((english) => runsOfTemplate(english).map((run) => ({ english, run })))
    .filter(({ run }) => !isWritten(run))
    .map(({ english, run }) => `${run}  <-  ${english}`);

  expect(stale).toEqual([]);
});

test("every message of the service is in the phrasebook, or left out on purpose", () => {
  const known = [...templates.flatMap(runsOfTemplate), ...LEFT_OUT_WORDS.flatMap(runsIn)].join("\n");

  const unknown = written
    .filter(({ file }) => !LEFT_OUT_FILES.some((start) => file.startsWith(start)))
    .filter(({ run }) => run.includes(" ") && !known.includes(run))
    .map(({ file, run }) => `${file}: ${run}`);

  expect(unknown).toEqual([]);
});

test("the cards' errors are those of the protocols", () => {
  const names = Object.values(ERROR_ENUMS).flatMap((java) => java.match(/(?<=^ {4})[A-Z_]+\b/gm) ?? []);

  expect(new Set(Object.keys(CARD_ERRORS))).toEqual(new Set(names.map((n) => n.toLowerCase().replaceAll("_", " "))));
});
