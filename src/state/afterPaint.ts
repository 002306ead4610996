/** A hidden tab never paints. */
const PATIENCE_MILLISECONDS = 250;

/** Resolves once what is on its way to the screen has got there. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
    setTimeout(resolve, PATIENCE_MILLISECONDS);
  });
}
