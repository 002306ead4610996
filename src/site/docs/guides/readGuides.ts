import type { DocsFolder } from '../DocsFolder';
import { readGuide, type GuideSource } from './readGuide';

/** Every Markdown file but the introduction, in the order of the navigation. */
export function readGuides(folder: DocsFolder): GuideSource[] {
  for (const file of folder.files.filter((one) => /\.mdx$/i.test(one)))
    folder.warn({ file, line: 1 }, 'MDX is not read. Save it as Markdown to publish it.');
  const { compare } = new Intl.Collator('en', { numeric: true });
  return folder.files
    .filter(
      (file) =>
        /\.(?:md|markdown)$/i.test(file) && file !== folder.intro && folder.nameOf(file).toLowerCase() !== 'index.md',
    )
    .flatMap((file) => readGuide(folder, file, folder.text(file)) ?? [])
    .toSorted((a, b) => a.order - b.order || compare(folder.nameOf(a.path), folder.nameOf(b.path)));
}
