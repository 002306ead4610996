import { CONTESTANTS } from './contestants.js';

const FRAME_MILLISECONDS = 1000 / 60;
const PEERS = ['GraphiQL', 'Voyager'];

const LOAD_FIGURES = {
  firstVisit: ['First visit', 'ms'],
  secondVisit: ['Second visit', 'ms'],
  longestTask: ['Longest task', 'ms'],
  memory: ['Memory', 'MB'],
  code: ['Scripts and styles, gzipped', 'KB'],
};

const lead = (figure, rivals) => (result) =>
  Math.min(...rivals.map((rival) => result[rival][figure])) / result.Schemascope[figure];
const own =
  (figure, unit = 1) =>
  (result) =>
    result.Schemascope[figure] / unit;

/** A measure, its value in one size's results, its unit, and its target at each size. */
const AT_LEAST = [
  ['First visit, against the better peer', lead('firstVisit', PEERS), '×', [3, 2.5]],
  ['Second visit, against the better peer', lead('secondVisit', PEERS), '×', [5, 10]],
  ['Longest task, against the better peer', lead('longestTask', PEERS), '×', [5, 10]],
  ['Memory, against the better peer', lead('memory', PEERS), '×', [1, 1]],
  ['Model to SDL, against graphql-js', lead('fromModel', ['graphql-js']), '×', [3, 3]],
  ['JSON to SDL, against graphql-js', lead('fromJson', ['graphql-js']), '×', [2, 2]],
];
const AT_MOST = [
  ['Keystroke to results, 95th percentile', own('keystroke', FRAME_MILLISECONDS), ' frames', [2, 6]],
  ['Click to type page, 95th percentile', own('click', FRAME_MILLISECONDS), ' frames', [2, 6]],
  ['Longest task in the SDL view', own('sdlTask'), ' ms', [100, 200]],
  ['Scripts and styles, gzipped', own('code'), ' KB', [130, 130]],
];

/** Markdown, from the medians for GitHub's schema and for ten times that. */
export function report(results, { afterTwo, afterTwenty }) {
  const [one, ten] = results.map(({ Schemascope }) => Schemascope);
  return [
    table(
      ['Measure', 'GitHub', 'Target', 'Ten times', 'Target'],
      [
        ...AT_LEAST.map((row) => targetRow(row, results, (value, target) => value >= target)),
        ...AT_MOST.map((row) => targetRow(row, results, (value, target) => value <= target)),
      ],
    ),
    table(['Medians: GitHub / ten times', ...Object.keys(CONTESTANTS)], loadRows(results)),
    `Ten times the size takes ${round(ten.firstVisit / one.firstVisit)} times the time and ${round(ten.memory / one.memory)} times the memory.`,
    `One tab holds ${round(afterTwo)} MB after two schemas of GitHub's size, and ${round(afterTwenty)} MB after twenty.`,
  ].join('\n\n');
}

function targetRow([name, valueOf, unit, targets], results, meets) {
  const cells = results.map(valueOf).flatMap((value, size) => {
    const target = targets[size];
    return [round(value) + unit, `${target}${unit}${meets(value, target) ? '' : ', **missed**'}`];
  });
  return [name, ...cells];
}

function loadRows(results) {
  return Object.entries(LOAD_FIGURES).map(([figure, [name, unit]]) => [
    `${name}, ${unit}`,
    ...Object.keys(CONTESTANTS).map((page) => results.map((result) => Math.round(result[page][figure])).join(' / ')),
  ]);
}

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function round(value) {
  return value.toFixed(value < 50 ? 1 : 0);
}
