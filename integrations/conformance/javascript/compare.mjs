// Compares the example `javascript` with the tokens that the parser acorn reads, in every script
// of a folder: the kind and text of each token and comment.
//
// Usage: node integrations/conformance/javascript/compare.mjs EXAMPLE_BINARY FOLDER

import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";

/** @typedef {{kind: string, text: string}} Token */

/** The kinds by acorn's labels. Any other label is punctuation. @type {Record<string, string>} */
const THEIR_KINDS = {
  name: "Word",
  privateId: "PrivateName",
  num: "Number",
  string: "String",
  regexp: "Regex",
};
/** Only a parser knows whether a word is a keyword, as `if` is not in `{ if: 1 }`. */
const WORDS = /^(Control|Constant|Keyword|Name)$/;
const PUNCTUATION = /^(Open|Close|Dot$|Increment$|Operator$)/;
/** A piece of a template, by its first and last character. @type {Record<string, string>} */
const TEMPLATES = { "``": "Template", "`{": "TemplateHead", "}{": "TemplateMiddle", "}`": "TemplateTail" };
/** @type {Record<string, string>} */
const ESCAPES = { n: "\n", r: "\r", t: "\t", 0: "\0" };

/**
 * @param {string} script
 * @param {"module" | "script"} sourceType
 * @returns {Token[] | undefined} nothing if acorn refuses the script
 */
function byAcorn(script, sourceType) {
  /** @type {import("acorn").Token[]} */
  const onToken = [];
  /** @type {import("acorn").Comment[]} */
  const onComment = [];
  try {
    parse(script, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true, onToken, onComment });
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  const spans = onComment.map(({ start, end }) => ({ kind: script[start] === "#" ? "Hashbang" : "Comment", start, end }));
  for (let index = 0; onToken[index].type.label !== "eof"; index++) {
    const { type, start, end } = onToken[index];
    // acorn gives the text of a template apart from the marks on either side of it.
    if (/^(template|invalidTemplate)$/.test(onToken[index + 1].type.label)) {
      const last = onToken[(index += 2)];
      spans.push({ kind: TEMPLATES[script[start] + script[last.end - 1]], start, end: last.end });
    } else {
      spans.push({ kind: type.keyword ? "Word" : (THEIR_KINDS[type.label] ?? "Punctuation"), start, end });
    }
  }
  spans.sort((left, right) => left.start - right.start);
  return spans.map(({ kind, start, end }) => ({ kind, text: script.slice(start, end) }));
}

/**
 * Undoes Rust's `str::escape_debug`.
 * @param {string} text
 */
function unescaped(text) {
  return text.replace(/\\(?:u\{(\w+)\}|(.))/g, (_, code, letter) =>
    code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/**
 * The first difference between the example's tokens and `theirs`, if there is one.
 * @param {string} binary
 * @param {string} path
 * @param {Token[]} theirs
 * @returns {string | undefined}
 */
function difference(binary, path, theirs) {
  const run = spawnSync(binary, [path], { encoding: "utf8", maxBuffer: Infinity });
  if (run.error) throw run.error;
  const lines = run.stdout.split("\n").slice(0, -1);
  for (const [index, line] of lines.entries()) {
    const [position, variant, text] = line.split("\t");
    const kind = WORDS.test(variant) ? "Word" : PUNCTUATION.test(variant) ? "Punctuation" : variant;
    if (kind !== theirs[index]?.kind || unescaped(text) !== theirs[index].text) {
      return `at ${position}, acorn has ${JSON.stringify(theirs[index])}, the example ${variant} ${text}`;
    }
  }
  if (run.status !== 0) return run.stderr.trim();
  if (lines.length < theirs.length) return `the example ends after ${lines.length} tokens of ${theirs.length}`;
}

const [binary, folder] = process.argv.slice(2);
const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && /\.[cm]?js$/.test(entry.name))
  .map((entry) => join(entry.parentPath, entry.name));
let [files, tokens, regexes, templates, differing] = [0, 0, 0, 0, 0];
for (const path of paths) {
  const script = readFileSync(path, "utf8");
  const theirs = byAcorn(script, "module") ?? byAcorn(script, "script");
  if (!theirs) continue;
  files++;
  tokens += theirs.length;
  regexes += theirs.filter(({ kind }) => kind === "Regex").length;
  templates += theirs.filter(({ kind }) => kind === "Template" || kind === "TemplateHead").length;
  const found = difference(binary, path, theirs);
  if (found) {
    differing++;
    console.log(`${path}: ${found}`);
  }
}
console.log(`${files} files, ${tokens} tokens, ${regexes} regular expressions, ${templates} templates`);
console.log(`${differing} files differ, and acorn refuses ${paths.length - files}`);
process.exitCode = differing === 0 && tokens > 0 ? 0 : 1;
