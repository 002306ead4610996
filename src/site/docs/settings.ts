import * as v from 'valibot';
import { listInWords } from '../../common/text/wording';
import type { DocsFolder } from './DocsFolder';
import { readYaml, type Yaml } from './readYaml';
import { isColor } from './theme';

const Text = v.pipe(v.string(), v.trim(), v.nonEmpty());
/** A YAML mapping. `v.record` alone would also accept a list. */
const mapOf = <Value extends v.GenericSchema>(
  value: Value,
  key: v.GenericSchema<string> = Text,
): v.GenericSchema<unknown, Record<string, v.InferOutput<Value>>> =>
  v.pipe(
    v.unknown(),
    v.check((given) => !Array.isArray(given)),
    v.record(key, value),
  );

const Keys = v.partial(
  v.object({
    logo: Text,
    color: v.pipe(Text, v.check(isColor)),
    links: mapOf(Text),
    headers: mapOf(v.pipe(Text, v.regex(/^[ -~]+$/)), v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/))),
    topics: mapOf(v.array(Text)),
    versions: v.array(v.strictObject({ name: Text, schema: Text })),
  }),
);

const EXPECTED: Readonly<Record<string, string>> = {
  logo: 'the path of a picture',
  color: 'a colour in quotes, such as "#0a7d4f"',
  links: 'names with their URLs, such as Status: https://status.example.com/',
  headers: 'names of headers with placeholders in ASCII, such as Authorization: Bearer YOUR_TOKEN',
  topics: 'names with lists of operations, such as Signing in: [Mutation.login]',
  versions: 'a list, in which each has a name and a schema',
};

/** What `site.yml` says. */
export type Settings = v.InferOutput<typeof Keys> & Pick<Yaml, 'spotOf'>;

/** A key with a fault is left out, so that the other faults show in the same run. */
export function readSettings(folder: DocsFolder): Settings {
  const [file, other] = folder.files.filter((one) => /^site\.ya?ml$/i.test(folder.nameOf(one)));
  if (other !== undefined)
    folder.fault({ file: other, line: 1 }, `There is a ${folder.nameOf(file ?? '')} too. Keep one.`);
  const start = { file: file ?? folder.root, line: 1 };
  const { value = {}, spotOf = () => start } = (file && readYaml(folder, start, folder.text(file))) || {};
  const advice = `The keys are ${listInWords(Object.keys(EXPECTED))}.`;
  const given = v.safeParse(mapOf(v.unknown()), value);
  if (!given.success) return folder.fault(start, `It must hold keys with their values. ${advice}`) ?? { spotOf };

  const valid = Object.entries(given.output).map(([key, own]) => {
    if (!Object.hasOwn(EXPECTED, key)) return folder.fault(spotOf(key), `There is no key “${key}”. ${advice}`);
    // All below a key may be commented out. A colour without quotes is a comment too, and that is a slip.
    if (own === '' && key !== 'color') return undefined;
    const { success, output, issues } = v.safeParse(Keys, { [key]: own });
    if (success) return output;
    for (const { path = [], type, expected } of issues) {
      const keys = path.map((step) => step.key);
      const unknown = type === 'strict_object' && expected === 'never' ? `There is no key “${keys.at(-1)}”. ` : '';
      folder.fault(spotOf(...keys), `${unknown}“${key}” must be ${EXPECTED[key]}.`);
    }
    return undefined;
  });
  return Object.assign({ spotOf }, ...valid);
}
