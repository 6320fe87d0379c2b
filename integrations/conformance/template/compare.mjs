// Compares the example `template` with the JavaScript parser acorn, on the template literals of
// every script in a folder. Names, numbers and operators are not compared: the example has only a few.
//
// Usage: node integrations/conformance/template/compare.mjs EXAMPLE_BINARY FOLDER

import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { tokenizer } from "acorn";

const OPTIONS = { ecmaVersion: "latest", locations: true };
/** @type {Record<string, string>} */
const KINDS = {
  template: "Text",
  invalidTemplate: "Text",
  "${": "Interpolate",
  "{": "OpenBrace",
  "}": "CloseBrace",
  "`": "Backtick",
  string: "String",
};

/**
 * The insides of the outermost template literals that hold no regular expression.
 * @param {string} script
 * @returns {Generator<string>}
 */
function* templates(script) {
  let [depth, start, hasRegex, previous] = [0, 0, false, ""];
  for (const token of tokenizer(script, OPTIONS)) {
    const label = token.type.label;
    hasRegex ||= label === "regexp";
    // Text, if only empty text, comes before a closing backtick and never before an opening one.
    if (label === "`" && KINDS[previous] === "Text") {
      if (--depth === 0 && !hasRegex) yield script.slice(start, token.start);
    } else if (label === "`" && depth++ === 0) {
      [start, hasRegex] = [token.end, false];
    }
    previous = label;
  }
}

/**
 * The position and kind of each token by acorn, with columns in characters.
 * @param {string} template
 * @returns {string[]}
 */
function expectedTokens(template) {
  // The line break makes the template begin a line. It is dropped again, with the backticks.
  const literal = `\`\n${template}\``;
  return [...tokenizer(literal, OPTIONS)]
    .slice(2, -1)
    .filter((token) => token.type.label in KINDS && token.end > token.start)
    .map(({ type, start, loc }) => {
      const column = [...literal.slice(start - loc.start.column, start)].length + 1;
      return `${loc.start.line - 1}:${column} ${KINDS[type.label]}`;
    });
}

/**
 * @param {string} binary
 * @param {string} template
 * @returns {string[]}
 */
function foundTokens(binary, template) {
  const run = spawnSync(binary, ["-"], { input: template, encoding: "utf8", maxBuffer: Infinity });
  if (run.status !== 0) return [`an error: ${run.error ?? run.stderr.trim()}`];
  const rows = run.stdout.split("\n").map((line) => line.split("\t"));
  const compared = rows.filter(([, kind]) => Object.values(KINDS).includes(kind));
  return compared.map(([position, kind]) => `${position} ${kind}`);
}

const [binary, folder] = process.argv.slice(2);
const totals = { files: 0, literals: 0, tokens: 0, differing: 0, unreadable: 0 };
for (const name of readdirSync(folder, { recursive: true }).filter((n) => /\.[cm]?js$/.test(n))) {
  let literals;
  try {
    literals = [...templates(readFileSync(join(folder, name), "utf8"))];
  } catch {
    totals.unreadable++;
    continue;
  }
  if (literals.length === 0) continue;
  const template = `\${0}${literals.join("\n")}`;
  const [theirs, ours] = [expectedTokens(template), foundTokens(binary, template)];
  totals.files++;
  totals.literals += literals.length;
  totals.tokens += theirs.length;
  const at = [...theirs, undefined].findIndex((token, index) => token !== ours[index]);
  if (at >= 0) {
    totals.differing++;
    console.log(`${name}: acorn has ${theirs[at]}, the example ${ours[at]}`);
  }
}
console.log(totals);
process.exitCode = totals.differing === 0 && totals.tokens > 0 ? 0 : 1;
