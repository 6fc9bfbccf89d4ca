import workerScript from 'virtual:worker-script';
import { performOn, type Connection, type Perform } from '../engine/jobs.ts';

/** No network at all, and the workers that the frame starts inherit that. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The frame only starts and ends workers. Jobs go over a port, past it. */
const FRAME_SCRIPT = `
const workers = new Map();
let url;
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  if (data.script) url = URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }));
  if (data.start) {
    workers.set(data.start, new Worker(url));
    workers.get(data.start).postMessage(null, ports);
  }
  if (data.end) {
    workers.get(data.end).terminate();
    workers.delete(data.end);
  }
};`;

interface Frame {
  element: HTMLIFrameElement;
  ready: Promise<Window>;
  workers: number;
}

let current: Frame | undefined;
let spare: Connection | undefined;
let lastId = 0;

/** Without `allow-same-origin`, the frame cannot reach the page or its storage. */
function openFrame(): Frame {
  const element = document.createElement('iframe');
  element.sandbox.add('allow-scripts');
  element.hidden = true;
  element.title = 'Code runner';
  element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
  const ready = new Promise<Window>((resolve) => {
    element.onload = () => {
      const inner = element.contentWindow as Window;
      inner.postMessage({ script: workerScript }, '*');
      resolve(inner);
    };
  });
  document.body.append(element);
  return { element, ready, workers: 0 };
}

/** Later workers start in a new frame. This one goes with its last worker. */
function retire(frame: Frame): void {
  if (frame !== current) return;
  const unused = spare;
  [current, spare] = [undefined, undefined];
  unused?.close();
}

function connect(): Connection {
  const id = ++lastId;
  const { port1, port2 } = new MessageChannel();
  const frame = (current ??= openFrame());
  let isAwaited = false;
  frame.workers++;
  void frame.ready.then((inner) => inner.postMessage({ start: id }, '*', [port2]));
  return {
    send(job, onReply) {
      isAwaited = true;
      port1.onmessage = ({ data }) => {
        isAwaited &&= 'output' in data || 'progress' in data;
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
      warmUp();
    },
  };
}

/** Starts a worker ahead of the click, so that Run need not wait for one. */
export function warmUp(): void {
  spare ??= connect();
}

/** A worker that has never run anything. */
export function takeWorker(): Connection {
  const connection = spare ?? connect();
  spare = undefined;
  return connection;
}

export const performInSandbox: Perform = (job, options) => performOn(takeWorker(), job, options);
