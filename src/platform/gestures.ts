/** Gives the function that tells whether the event in hand only repeats an earlier one: a key that is held, or the second click of a double click. */
export function watchRepeats(): () => boolean {
  let [isHeld, isLaterClick] = [false, false];
  addEventListener('keydown', ({ repeat }) => ([isHeld, isLaterClick] = [repeat, false]), true);
  for (const name of ['keyup', 'pointerdown']) addEventListener(name, () => (isHeld = false), true);
  addEventListener('click', ({ detail }) => (isLaterClick = detail > 1), true);
  return () => isHeld || isLaterClick;
}
