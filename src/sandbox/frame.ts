import type { WorkerKind } from '../engine/hosts/job-kinds.ts';
import type { Connection } from '../engine/jobs.ts';

/** No network at all, and the workers that the frame starts inherit that. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The frame only starts and ends workers. Jobs go over a port, past it. */
const FRAME_SCRIPT = `
const workers = new Map();
const urls = {};
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  if (data.script) urls[data.kind] = URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }));
  if (data.start) {
    workers.set(data.start, new Worker(urls[data.kind]));
    workers.get(data.start).postMessage(null, ports);
  }
  if (data.end) {
    workers.get(data.end).terminate();
    workers.delete(data.end);
  }
};`;

/** What a worker runs. */
export interface Runtime {
  kind: WorkerKind;
  script: string;
}

interface Frame {
  element: HTMLIFrameElement;
  ready: Promise<Window>;
  workers: number;
  /** The runtimes whose scripts it has been sent. */
  kinds: Set<WorkerKind>;
}

let current: Frame | undefined;
const spares = new Map<WorkerKind, Connection>();
let lastId = 0;

/** Without `allow-same-origin`, the frame cannot reach the page or its storage. */
function openFrame(): Frame {
  const element = document.createElement('iframe');
  element.sandbox.add('allow-scripts');
  element.hidden = true;
  element.title = 'Code runner';
  element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
  const ready = new Promise<Window>((resolve) => {
    element.onload = () => resolve(element.contentWindow as Window);
  });
  document.body.append(element);
  return { element, ready, workers: 0, kinds: new Set() };
}

/** Later workers start in a new frame. This one goes with its last worker. */
function retire(frame: Frame): void {
  if (frame !== current) return;
  const unused = [...spares.values()];
  current = undefined;
  spares.clear();
  for (const connection of unused) connection.close();
}

function connect(runtime: Runtime): Connection {
  const id = ++lastId;
  const { port1, port2 } = new MessageChannel();
  const frame = (current ??= openFrame());
  const { kind } = runtime;
  const script = frame.kinds.has(kind) ? undefined : runtime.script;
  let isAwaited = false;
  frame.kinds.add(kind);
  frame.workers++;
  void frame.ready.then((inner) => inner.postMessage({ start: id, kind, script }, '*', [port2]));
  return {
    send(job, onReply) {
      isAwaited = true;
      port1.onmessage = ({ data }) => {
        isAwaited &&= !('result' in data || 'problem' in data);
        onReply(data);
      };
      port1.postMessage(job);
    },
    close() {
      port1.close();
      void frame.ready.then((inner) => inner.postMessage({ end: id }, '*'));
      // A job that never ended may have used up the memory, which kills the frame without a sign.
      if (isAwaited) retire(frame);
      if (--frame.workers === 0 && frame !== current) frame.element.remove();
      warmUp(runtime);
    },
  };
}

/** Starts a worker ahead of the click, so that a job need not wait for one. */
export function warmUp(runtime: Runtime): void {
  if (!spares.has(runtime.kind)) spares.set(runtime.kind, connect(runtime));
}

/** A worker that has never run anything. */
export function takeWorker(runtime: Runtime): Connection {
  const connection = spares.get(runtime.kind) ?? connect(runtime);
  spares.delete(runtime.kind);
  return connection;
}
