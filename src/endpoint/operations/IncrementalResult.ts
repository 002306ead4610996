import { isLosslessNumber, LosslessNumber } from 'lossless-json';
import { isObject, listOf, tryParseJson, type JsonObject } from '../../common/data/json';
import { shorten } from '../../common/text/wording';
import { showsPayloadError } from '../../schema/payloadErrors';
import type { HttpHead } from '../http/exchange';
import { parseKeepingDigits } from '../../common/data/losslessJson';
import { splitResult, type Result, evidenceIn } from './readResult';
import { verdictOf } from './verdict';

type Path = readonly unknown[];
type Container = Record<string, unknown>;

/** Merges the parts of a reply to `@defer` or `@stream`. It tells the format with ids from that with paths by each payload. */
export class IncrementalResult {
  readonly #result: Container = {};
  readonly #errors: unknown[] = [];
  readonly #pending = new Map<string, { readonly path: Path; readonly label?: unknown }>();
  #hasNext = true;

  add(text: string): void {
    const part =
      tryParseJson(text) === undefined
        ? { errors: [`A part is not JSON: ${shorten(text, 200)}`] }
        : parseKeepingDigits(text);
    // An empty part is a heartbeat.
    if (!isObject(part) || Object.keys(part).length === 0) return;
    this.#hasNext = part.hasNext === true;
    for (const { id, path, label } of listOf(part.pending).filter(isObject))
      this.#pending.set(String(id), { path: listOf(path), label });
    // Before 2022, a patch stood at the top of its part.
    if (Array.isArray(part.path)) this.#patch(part);
    else {
      if ('data' in part) this.#result.data = merged(this.#result.data, part.data);
      this.#addErrors(part.errors);
    }
    if ('extensions' in part) this.#result.extensions = merged(this.#result.extensions, part.extensions);
    for (const patch of listOf(part.incremental).filter(isObject)) this.#patch(patch);
    for (const { id, errors } of listOf(part.completed).filter(isObject)) {
      this.#addErrors(errors);
      this.#pending.delete(String(id));
    }
  }

  /** The result so far. Once `hasEnded`, a missing last part makes it cut off. */
  result(head: HttpHead, isSafe: boolean, hasEnded: boolean): Result {
    const parts = splitResult({ ...this.#result, errors: this.#errors });
    const verdict = verdictOf({
      ...head,
      ...evidenceIn(parts),
      hasPayloadErrors: showsPayloadError(this.#result.data),
      isSafe,
      isCutOff: hasEnded && this.#hasNext,
    });
    const pending = Array.from(
      this.#pending.values(),
      ({ path, label }) => `${path.join('.') || '(root)'}${label ? ` (${label})` : ''}`,
    );
    return { ...parts, verdict, pending };
  }

  #patch({ id, path, subPath, data, items, errors }: JsonObject): void {
    this.#addErrors(errors);
    const steps = [
      ...(id === undefined ? listOf(path) : (this.#pending.get(String(id))?.path ?? [])),
      ...listOf(subPath),
    ];
    if (!Array.isArray(items)) return void (isObject(data) && merged(this.#at(steps), data));
    // With paths, the last step is the index of the first item.
    const hasIndex = id === undefined && isLosslessNumber(steps.at(-1));
    const list = this.#at(hasIndex ? steps.slice(0, -1) : steps);
    if (!Array.isArray(list)) return;
    const start = hasIndex ? Math.min(Number(steps.at(-1)), list.length + 100_000) : list.length;
    // A list that two selections stream gives each item twice, with the fields of each.
    items.forEach((item, offset) => (list[start + offset] = merged(list[start + offset], item)));
  }

  #at(path: Path): unknown {
    return path.reduce<unknown>(
      (value, step) => (isContainer(value) && Object.hasOwn(value, String(step)) ? value[String(step)] : undefined),
      this.#result.data,
    );
  }

  #addErrors(errors: unknown): void {
    for (const error of listOf(errors)) this.#errors.push(error);
  }
}

/** Merges into `target` where both are objects or lists, and gives the outcome. */
function merged(target: unknown, patch: unknown): unknown {
  if (!isContainer(target) || !isContainer(patch)) return patch;
  for (const [key, inner] of Object.entries(patch)) {
    const value = merged(Object.hasOwn(target, key) ? target[key] : undefined, inner);
    // A plain assignment would treat a field named `__proto__` as the prototype.
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return target;
}

function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null && !(value instanceof LosslessNumber);
}
