const callbacks: (() => void)[] = [];
let channel: MessageChannel | undefined;

/** Runs `callback` in a later task. Unlike a timer, a message is not slowed in a hidden tab. */
export function queueTask(callback: () => void): void {
  channel ??= new MessageChannel();
  callbacks.push(callback);
  channel.port1.onmessage = runNext;
  channel.port2.postMessage(0);
}

function runNext(): void {
  const callback = callbacks.shift()!;
  // A port with a listener would keep Node from exiting.
  if (!callbacks.length) channel!.port1.onmessage = null;
  callback();
}
