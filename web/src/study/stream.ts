// The live stream of a study, kept open across failures.

const RETRY = 1500;
/** The server sends a heartbeat every 15 seconds. */
const SILENCE = 40_000;

type Handlers = Record<string, (data: never) => void>;

/** `address` is asked anew for each attempt. Gives the function that ends it. */
export function listen(address: () => string, handlers: Handlers, onLoss: () => void): () => void {
  let source: EventSource;
  let timer = 0;
  const after = (milliseconds: number, run: () => void) => {
    clearTimeout(timer);
    timer = window.setTimeout(run, milliseconds);
  };
  const lose = () => {
    source.close();
    after(RETRY, open);
    onLoss();
  };
  const open = () => {
    source = new EventSource(address());
    source.onerror = lose;
    after(SILENCE, lose);
    for (const name of ['heartbeat', ...Object.keys(handlers)]) {
      source.addEventListener(name, (event: MessageEvent<string>) => {
        after(SILENCE, lose);
        handlers[name]?.(JSON.parse(event.data) as never);
      });
    }
  };
  open();
  addEventListener('offline', lose);
  return () => {
    removeEventListener('offline', lose);
    clearTimeout(timer);
    source.close();
  };
}
