import { CONTESTANTS } from './contestants.js';

const FRAME_MILLISECONDS = 1000 / 60;
const PEERS = ['GraphiQL', 'Voyager'];

const LOAD_FIGURES = {
  firstVisit: ['First visit', 'ms'],
  slowVisit: ['First visit at 20 Mbit/s', 'ms'],
  secondVisit: ['Second visit', 'ms'],
  longestTask: ['Longest task', 'ms'],
  memory: ['Memory', 'MB'],
  code: ['Scripts and styles, gzipped', 'KB'],
};

const lead = (figure) => (result) =>
  Math.min(...PEERS.map((rival) => result[rival][figure])) / result.Schemascope[figure];
const own =
  (figure, unit = 1) =>
  (result) =>
    result.Schemascope[figure] / unit;

/** A measure, its value in one size's results, and its unit. */
const MEASURES = [
  ['First visit, against the better peer', lead('firstVisit'), '×'],
  ['The same at 20 Mbit/s and 40 ms', lead('slowVisit'), '×'],
  ['Link to the SDL on the clipboard, in bare pages', ({ Schemascope: { copy, bare } }) => copy / bare, ''],
  ['Link to the first search result, in bare pages', ({ Schemascope: { search, bare } }) => search / bare, ''],
  ['Second visit, against the better peer', lead('secondVisit'), '×'],
  ['Longest task, against the better peer', lead('longestTask'), '×'],
  ['Memory, against the better peer', lead('memory'), '×'],
  ['Keystroke to results, 95th percentile', own('keystroke', FRAME_MILLISECONDS), ' frames'],
  ['Click to type page, 95th percentile', own('click', FRAME_MILLISECONDS), ' frames'],
  ['Longest task in the SDL view', own('sdlTask'), ' ms'],
  ['Longest task on opening Run', own('runTask'), ' ms'],
];

/** Markdown, from the medians for GitHub's schema and for ten times that. */
export function report(results, { afterTwo, afterTwenty }, maps, check, site) {
  const seconds = (time) => (time === undefined ? `more than ${maps.limit / 1000} s` : `${round(time / 1000)} s`);
  return [
    table(
      ['Measure', 'GitHub', 'Ten times'],
      MEASURES.map(([name, valueOf, unit]) => [name, ...results.map((result) => round(valueOf(result)) + unit)]),
    ),
    table(['Medians: GitHub / ten times', ...Object.keys(CONTESTANTS)], loadRows(results)),
    `The bare page takes ${results.map((result) => round(result.Schemascope.bare)).join(' / ')} ms.`,
    `One tab holds ${round(afterTwo)} MB after two versions of GitHub's schema, and ${round(afterTwenty)} MB after twenty.`,
    `From a link to a drawn map of GitHub's schema takes ${seconds(maps.ours)}, and in Voyager ${seconds(maps.theirs)}.`,
    table(
      ['Checking operations', '500 in 4,000 files', 'Ten times'],
      [
        ['`schemascope check`', ...check.map(({ time, memory }) => `${seconds(time)}, ${round(memory)} MB`)],
        ['GraphQL Inspector', `${seconds(check[0].theirTime)}, ${round(check[0].theirMemory)} MB`, 'Not run'],
        ['Time, against Inspector', `${round(check[0].theirTime / check[0].time)}×`, ''],
      ],
    ),
    table(
      ['Publishing', 'GitHub', 'Ten times'],
      [
        ['`schemascope --out`', ...site.map(({ time, memory }) => `${seconds(time)}, ${round(memory)} MB`)],
        ['SpectaQL', `${seconds(site[0].theirTime)}, ${round(site[0].theirMemory)} MB`, 'Not run'],
        ['Time, against SpectaQL', `${round(site[0].theirTime / site[0].time)}×`, ''],
        ['Our pages', ...site.map(({ ours }) => `${ours.count} in ${round(ours.total / 1e6)} MB`)],
        [
          'Median and largest, gzipped',
          ...site.map(({ ours }) => `${round(ours.median / 1e3)} and ${round(ours.largest / 1e3)} KB`),
        ],
        ['SpectaQL’s one page, gzipped', `${round(site[0].theirs.largest / 1e3)} KB`, ''],
      ],
    ),
  ].join('\n\n');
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
  return value.toFixed(value < 2 ? 2 : value < 50 ? 1 : 0);
}
