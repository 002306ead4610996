/** Lets the browser take input and paint. Unlike a timer, it does not wait, even in a hidden tab. */
export function nextTask(): Promise<void> {
  // Where there is one, it is the quicker: a message goes through another thread.
  if ('scheduler' in globalThis) return scheduler.postTask(() => undefined);
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}
