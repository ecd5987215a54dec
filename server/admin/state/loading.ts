import { useEffect, useState } from 'preact/hooks';

export interface Loading<Data> {
  /** While other data is on its way, this is still the last that came. */
  data: Data | undefined;
  error: Error | undefined;
  isBusy: boolean;
  reload(): void;
}

interface Settled<Data> {
  /** What was asked for. */
  asked?: string;
  data?: Data;
  error?: Error;
}

/** Loads again whenever `inputs` change, and drops an answer that comes too late. */
export function useLoad<Data>(load: (signal: AbortSignal) => Promise<Data>, inputs: unknown[] = []): Loading<Data> {
  const [[settled, setSettled], [round, setRound]] = [useState<Settled<Data>>({}), useState(0)];
  const asked = JSON.stringify([inputs, round]);
  useEffect(() => {
    const stop = new AbortController();
    load(stop.signal).then(
      (data) => stop.signal.aborted || setSettled({ asked, data }),
      (error: Error) => stop.signal.aborted || setSettled(({ data }) => ({ asked, data, error })),
    );
    return () => stop.abort();
  }, [asked]);
  const isBusy = settled.asked !== asked;
  const reload = (): void => setRound((last) => last + 1);
  return { data: settled.data, error: isBusy ? undefined : settled.error, isBusy, reload };
}

/** Runs `work` now and then while the tab is in view, and on coming back to it. */
export function useEvery(seconds: number, work: () => void, isOn = true): void {
  useEffect(() => {
    if (!isOn) return undefined;
    const ifSeen = (): void => (document.hidden ? undefined : work());
    const timer = setInterval(ifSeen, seconds * 1000);
    document.addEventListener('visibilitychange', ifSeen);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', ifSeen);
    };
  }, [seconds, isOn]);
}

/** Follows `value` once it has stopped changing. */
export function useSettled<Value>(value: Value, pauseMs: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), pauseMs);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
