/** What a model's names, comment, constants and own tests tell of its input, beyond the types. */
import type TS from 'typescript';
import type { Args } from '../../harnesses/call/calling';
import { type Draft, type Shape, slotsOf } from './draft';
import { type Candidate, type ModelFile, nodesIn, ts } from './model-file';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const MAX_THRESHOLD = 100_000;

export interface Clues {
  doc: string;
  /** The model without its tests. */
  code: string;
  /** The arguments of the calls that the file itself makes. */
  calls: Args[];
  /** The numbers that the model names. */
  thresholds: number[];
  texts: string[];
}

function constantOf(node: TS.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(constantOf);
  if (ts.isObjectLiteralExpression(node))
    return Object.fromEntries(
      node.properties
        .filter(ts.isPropertyAssignment)
        .map((it) => [(it.name as TS.Identifier).text, constantOf(it.initializer)]),
    );
  const text = node.getText();
  return /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/.test(text) ? JSON.parse(text) : undefined;
}

export function cluesIn({ file }: ModelFile, entry: Candidate, kept: TS.Statement[]): Clues {
  const holder = entry.owner ? entry.node : entry.statement;
  const comments = (ts.getLeadingCommentRanges(file.text, holder.pos) ?? []).map(({ pos, end }) =>
    file.text.slice(pos, end),
  );
  const doc = (comments.findLast((it) => it.startsWith('/**')) ?? comments.join('\n'))
    .replace(/^\/\*+|\*+\/$/g, '')
    .replace(/^[ \t]*(\*|\/\/) ?/gm, '')
    .replace(/^\s*@param\s+(?:\{.*\}\s+)?\[?(\w+)\S*[ \t]*(?:- )?(.*)/gm, (_, name, words) =>
      words ? `\n- \`${name}\`: ${words}` : '',
    )
    .replace(/^\s*@returns?[ \t]*(?:\{.*\})?[ \t]*(.*)/gm, (_, words) => (words ? `\nReturns ${words}` : ''))
    .replace(/^\s*@(example|description)\b/gm, '\n')
    .replace(/^\s*@\w+.*/gm, '')
    .trim();
  const inside = kept
    .filter((it) => !ts.isImportDeclaration(it))
    .flatMap(nodesIn)
    .filter(
      (node) =>
        !ts.findAncestor(
          node,
          (it) =>
            ts.isThrowStatement(it) ||
            ts.isTypeNode(it) ||
            ts.isEnumDeclaration(it) ||
            /^(console\.|typeof )/.test(ts.isExpression(it) ? it.getText() : ''),
        ),
    );
  const keys = inside
    .filter(ts.isPropertyAssignment)
    .map(({ name }) => name.getText())
    .filter((name) => /^[A-Z\d]$/.test(name));
  return {
    doc,
    code: kept.map((it) => it.getText()).join('\n'),
    calls: file.statements
      .filter((it) => !kept.includes(it))
      .flatMap(nodesIn)
      .filter(ts.isCallExpression)
      .filter((call) => call.expression.getText() === entry.name)
      .map((call) => call.arguments.map(constantOf)),
    thresholds: [...new Set(inside.filter(ts.isNumericLiteral).map(({ text }) => Number(text)))].filter(
      (n) => Number.isInteger(n) && n > 2 && n <= MAX_THRESHOLD,
    ),
    texts: [...new Set([...inside.filter(ts.isStringLiteralLike).map(({ text }) => text), ...keys])],
  };
}

/** The characters that the model treats apart come first, since narrow tests take the first few. */
function alphabetOf({ texts, code, calls }: Clues): string {
  const named = texts.filter((text) => text.length === 1 || /^(aeiou\w*|\W+)$/i.test(text)).join('');
  if (/^[()[\]{}<>]{2,}$|^[01]{2}$|^[IVXLCDM]{7}$/.test(named)) return [...new Set(named)].join('');
  const cased = /to(Lower|Upper)Case|A-Z/.test(code) ? 'aAbB' : 'ab';
  const others =
    (/\\[sbwW]|\[\^|\.trim\(/.test(code) ? ' ,' : '') + (/\\d|0-9|parseInt|Number\(/.test(code) ? '120' : '');
  const tested = calls
    .flat(3)
    .filter((value) => typeof value === 'string')
    .join('');
  return [...new Set(cased + named + others + LETTERS + tested)].join('');
}

/** Changes the draft, and tells what it took for granted. */
export function followClues(draft: Draft, clues: Clues): string[] {
  const { doc, code, texts, thresholds } = clues;
  const notes: string[] = [];
  const isSorted =
    !/^(is|check|sort)|rotated/i.test(draft.name) &&
    !/rotated|unsorted/i.test(doc) &&
    (/binary_?search|[a-z]Sorted|(lower|upper)Bound|searchInsert|mergeTwoLists/i.test(draft.name) ||
      /\b(in|of|given|from|two|takes) (an? |the |two )?(sorted|ascending)\b(?! order)|\b(is|are) (already )?sorted/i.test(
        doc,
      ));
  const isSearchTree = /BST|search tree/i.test(`${draft.name} ${doc}`) && !/^(is|valid|check)/.test(draft.name);
  const [first] = draft.params;
  for (const [i, param] of draft.methods ? [] : draft.params.entries()) {
    const { name, shape } = param;
    const take = (words: string, instead: Shape): void => {
      param.shape = instead;
      notes.push(`Going by the names and the comment, ${name} is ${words}.`);
    };
    if (!('traits' in shape)) continue;
    const having = (trait: string): Shape => ({ ...shape, traits: [trait] });
    const cell = shape.is === 'list' && shape.item.is === 'list' ? shape.item.item : undefined;
    const width =
      shape.item.is === 'tuple' ? shape.item.parts.length : /\[\s*\w+,\s*\w+,\s*\w+\s*\] of/.test(code) ? 3 : 2;
    const count = draft.params.slice(0, i).find((it) => it.shape.is === 'number');
    const isOfNumbers =
      cell?.is === 'number' || (shape.item.is === 'tuple' && shape.item.parts.every(({ is }) => is === 'number'));
    if (isOfNumbers && count && width <= 3 && /edges|prereq|connections|roads|flights/i.test(name)) {
      count.shape = { is: 'number', min: 1, max: 1000 };
      take(`the edges of a graph of ${count.name} nodes`, {
        is: 'graph',
        nodes: count.name,
        weighted: width === 3,
        min: 0,
      });
    } else if (cell?.is === 'number' && /^(adj|graph|rooms)/i.test(name) && !/matrix/i.test(name + doc))
      take('the neighbours of each node of a graph', { is: 'graph', weighted: false, min: 1 });
    else if (cell && /grid|matrix|board|image|maze/i.test(name)) {
      const item: Shape =
        cell.is === 'number' && /===? [01]\b/.test(code) && !/matrix/i.test(name)
          ? { is: 'number', min: 0, max: /===? 2\b/.test(code) ? 2 : 1 }
          : cell.is === 'text'
            ? {
                is: 'oneOf',
                values: [...new Set([...texts.filter((it) => it.length === 1), ...(texts.includes('1') ? '0' : '.a')])],
              }
            : cell;
      take('rectangular', {
        is: 'grid',
        item,
        min: 1,
        traits: /^rotate/.test(draft.name) && !draft.returns ? ['square'] : [],
      });
    } else if (cell?.is === 'number' && /intervals|ranges|meetings/i.test(name)) {
      take('a list of [start, end]', {
        ...shape,
        item: { is: 'list', item: cell, min: 2, max: 2, traits: ['sorted'] },
      });
    } else if (cell && /points|pairs|edges/i.test(name))
      take(`a list of rows of ${width}`, {
        ...shape,
        item: { is: 'list', item: cell, min: width, max: width, traits: [] },
      });
    else if (shape.is === 'linkedList' && /cycle|loop/i.test(draft.name)) {
      take('a list that may have a cycle', having('cycle'));
      if (draft.returns?.is === 'linkedList') draft.returns.traits = ['cycle'];
    } else if (
      shape.is === 'tree' &&
      i > 0 &&
      first.name === 'root' &&
      first.shape.is === 'tree' &&
      /^(p|q|target|node\d?)$/.test(name)
    ) {
      Object.assign(first.shape, { min: 1, traits: [isSearchTree ? 'search' : 'distinct'] });
      take('a node of root', { is: 'nodeOf', param: 'root' });
    } else if (shape.is === 'tree' && isSearchTree) take('a search tree', having('search'));
    else if ((isSorted || /^sorted/.test(name)) && /list$/i.test(shape.is) && /^(number|text)$/.test(shape.item.is))
      take('sorted', having('sorted'));
  }
  draft.isCopy =
    /clone|copy/i.test(draft.name) && draft.returns?.is === first?.shape.is && draft.returns?.is !== 'text';
  const reach = Math.max(1000, ...thresholds.map((n) => (n > 1000 ? 2 * n : 0)));
  const words = texts.filter(
    (text) =>
      /^\w{2,20}$/.test(text) &&
      new RegExp(`(== |case |includes\\(|has\\()['"]${text}['"]`).test(code) &&
      !/^(string|number|object|boolean|undefined)$/.test(text),
  );
  const slots = slotsOf(draft);
  for (const { shape, label, isParam } of slots) {
    if (shape.is === 'number' && shape.max === 1000)
      Object.assign(shape, {
        max: reach,
        min: /^(k|count|times|size|capacity|amount|steps|width|height|length)$/.test(label) ? 0 : shape.min,
      });
    if (shape.is !== 'text' || shape.alphabet) continue;
    shape.alphabet = alphabetOf(clues);
    if (!label.endsWith("'s keys") && (!isParam || draft.params.length > 1)) shape.words = words;
  }
  return notes;
}
