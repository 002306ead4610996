import * as fc from 'fast-check';

/** Properties are seeded, so that a failure repeats. */
export const SEEDED = { seed: 20_261_221, numRuns: 200 };

const TYPE_NAMES = [
  'B',
  'a2',
  'a10',
  '_x',
  'Item',
  'item',
  'Query',
  'Mutation',
  'Subscription',
  'constructor',
  'type',
  'Z9',
  'on',
  'Edge',
];
const MEMBER_NAMES = ['id', 'a2', 'a10', 'B', '_x', 'type', 'input', 'toString', 'query', 'name'];
const LOCATIONS = ['QUERY', 'FIELD', 'OBJECT', 'ENUM_VALUE', 'FIELD_DEFINITION'];
const TEXT_PIECES = [
  'a',
  ' ',
  '\n',
  '"',
  '"""',
  '\\',
  '\t',
  '\r',
  '#',
  'é',
  '😀',
  '\u0007',
  '{',
  'a long run of words that fills half a line',
];
const SCALAR_VALUES = { Int: ['0', '-7'], Float: ['1.5', '2'], Boolean: ['true', 'false'], ID: ['"x"', '7'] };

/** SDL of a valid schema, with awkward names, descriptions and defaults. */
export const generatedSdl = fc
  .infiniteStream(fc.noBias(fc.nat(9999)), { noHistory: true })
  .map((numbers) => new Writer(numbers).schema());

class Writer {
  inputs = new Map(
    [...Object.keys(SCALAR_VALUES), 'String'].map((name) => [
      name,
      () => (name === 'String' ? this.text() : this.pick(SCALAR_VALUES[name])),
    ]),
  );
  outputs = [...this.inputs.keys()];
  interfaces = [];

  constructor(numbers) {
    this.below = (count) => numbers.next().value % count;
  }

  pick = (list) => list[this.below(list.length)];
  maybe = (write, oneIn = 3) => (this.below(oneIn) === 0 ? write() : '');
  some = (list, least, most) =>
    list
      .map((one) => [this.below(1000), one])
      .toSorted((a, b) => a[0] - b[0])
      .slice(0, least + this.below(most - least + 1))
      .map(([, one]) => one);
  text = () => JSON.stringify(Array.from({ length: 1 + this.below(5) }, () => this.pick(TEXT_PIECES)).join(''));
  description = () => this.maybe(() => `${this.text()} `);
  deprecation = () => this.maybe(() => ` @deprecated${this.maybe(() => `(reason: ${this.text()})`, 2)}`, 6);

  schema() {
    const kinds = ['scalar', 'enum', 'input', 'interface', 'object', 'union'];
    const names = this.some(TYPE_NAMES, 2, 10);
    const types = names.map((name, index) => ({
      name,
      kind: index === 0 ? 'object' : this.pick([...kinds, 'object']),
    }));
    this.objects = types.filter(({ kind }) => kind === 'object').map(({ name }) => name);
    this.outputs.push(...types.filter(({ kind }) => kind !== 'input').map(({ name }) => name));
    // In this order, each type can build on those before it.
    const written = kinds.flatMap((kind) =>
      types.filter((type) => type.kind === kind).map(({ name }) => this[kind](name)),
    );
    const directives = this.some(MEMBER_NAMES, 0, 2).map(
      (name) =>
        `directive @${name}${this.arguments()}${this.maybe(() => ' repeatable')} on ${this.some(LOCATIONS, 1, 3).join(' | ')}`,
    );
    const all = [this.roots(), ...written, ...directives];
    return this.some(all, all.length, all.length)
      .map((definition) => this.description() + definition)
      .join('\n');
  }

  roots() {
    const free = this.objects.filter((name) => !['Query', 'Mutation', 'Subscription'].includes(name));
    const roots = ['Query', 'Mutation', 'Subscription'].map((name) => {
      const root =
        this.objects.includes(name) && this.below(5) > 0
          ? name
          : name === 'Query' || this.below(4) === 0
            ? free.pop()
            : undefined;
      return root && `${name.toLowerCase()}: ${root}`;
    });
    return `schema { ${roots[0] ? roots.filter(Boolean).join(' ') : `query: ${this.objects[0]}`} }`;
  }

  scalar(name) {
    this.inputs.set(name, () => this.pick(['1.0', '9007199254740993', '"x"', '{}', '{ b: [2, 1], a: null }']));
    return `scalar ${name}${this.maybe(() => ' @specifiedBy(url: "https://example.com/a")')}`;
  }

  enum(name) {
    const values = this.some(MEMBER_NAMES, 1, 4);
    this.inputs.set(name, () => this.pick(values));
    return `enum ${name} { ${values.map((value) => this.description() + value + this.deprecation()).join(' ')} }`;
  }

  input(name) {
    const isOneOf = this.below(4) === 0;
    const fields = this.some(MEMBER_NAMES, 1, 3).map((field) => ({ field, ...this.inputType(isOneOf) }));
    this.inputs.set(
      name,
      () =>
        `{ ${fields
          .slice(0, isOneOf ? 1 : 3)
          .map(({ field, value }) => `${field}: ${value()}`)
          .join(', ')} }`,
    );
    return `input ${name}${isOneOf ? ' @oneOf' : ''} { ${fields.map((one) => this.inputValue(one.field, one, isOneOf)).join(' ')} }`;
  }

  interface(name) {
    const { text, ...held } = this.withFields(`interface ${name}`);
    this.interfaces.push({ fields: held.fields, names: [name, ...held.names] });
    return text;
  }

  object = (name) => this.withFields(`type ${name}`).text;
  union = (name) => `union ${name} = ${this.some(this.objects, 1, 3).join(' | ')}`;

  withFields(head) {
    const [{ names, fields: inherited } = { names: [], fields: [] }] = this.some(this.interfaces, 0, 1);
    const own = this.some(MEMBER_NAMES, 1, 4).filter((name) => !inherited.some(([taken]) => taken === name));
    const fields = [
      ...inherited,
      ...own.map((name) => [
        name,
        `${name}${this.arguments()}: ${this.wrap(this.pick(this.outputs)).type}${this.deprecation()}`,
      ]),
    ];
    const body = fields.map(([, field]) => this.description() + field).join(' ');
    return { names, fields, text: `${head}${names.length > 0 ? ` implements ${names.join(' & ')}` : ''} { ${body} }` };
  }

  arguments = () =>
    this.maybe(
      () =>
        `(${this.some(MEMBER_NAMES, 1, 3)
          .map((name) => this.inputValue(name, this.inputType(false), false))
          .join(', ')})`,
      2,
    );

  inputValue(name, { type, value }, isBare) {
    const tail = (isBare ? '' : this.maybe(() => ` = ${value()}`, 2)) + (type.endsWith('!') ? '' : this.deprecation());
    return `${this.description()}${name}: ${type}${tail}`;
  }

  inputType(isNullable) {
    const [name, write] = this.pick([...this.inputs]);
    const { type, depth } = this.wrap(name);
    return {
      type: isNullable ? type.replace(/!$/, '') : type,
      value: () => '['.repeat(depth) + write() + ']'.repeat(depth),
    };
  }

  wrap(name) {
    const depth = this.pick([0, 0, 0, 1, 1, 2]);
    let type = name + this.maybe(() => '!');
    for (let level = 0; level < depth; level += 1) type = `[${type}]${this.maybe(() => '!')}`;
    return { type, depth };
  }
}
