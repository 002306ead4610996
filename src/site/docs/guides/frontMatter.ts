import { isObject } from '../../../common/data/json';
import { listInWords } from '../../../common/text/wording';
import type { DocsFolder } from '../DocsFolder';
import { readYaml } from '../readYaml';

const FRONT_MATTER = /^---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;

export interface FrontMatter {
  readonly title?: string;
  readonly order: number;
  readonly isDraft?: boolean;
  /** The text after it, with each line in its place. */
  readonly rest: string;
}

export function readFrontMatter(folder: DocsFolder, file: string, text: string): FrontMatter {
  const [matter = '', keys = ''] = FRONT_MATTER.exec(text) ?? [];
  const rest = matter.replace(/[^\n]/g, '') + text.slice(matter.length);
  const yaml = readYaml(folder, { file, line: 2 }, keys);
  if (yaml === undefined) return { order: Infinity, rest };
  if (!isObject(yaml.value)) folder.fault(yaml.spotOf(), 'Front matter must hold keys, such as title and order.');
  const { title = '', order = 'Infinity', draft = 'false', ...others } = isObject(yaml.value) ? yaml.value : {};
  if (typeof title !== 'string') folder.fault(yaml.spotOf('title'), '“title” must be text.');
  if (Number.isNaN(Number(order))) folder.fault(yaml.spotOf('order'), '“order” must be a number.');
  const isDraft = !/^(?:false|no)$/i.test(String(draft));
  const unused = Object.keys(others);
  if (isDraft) folder.warn(yaml.spotOf('draft'), 'It is a draft, and is not published.');
  else if (unused.length > 0)
    folder.warn(yaml.spotOf(unused[0]), `Only title, order and draft have an effect, and not ${listInWords(unused)}.`);
  return { title: String(title).replace(/\s+/g, ' ').trim() || undefined, order: Number(order), isDraft, rest };
}
