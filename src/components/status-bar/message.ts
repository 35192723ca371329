import { toText } from '../../models/kinds.js';

const LEVELS = ['info', 'success', 'warning', 'error'] as const;

export type MessageLevel = (typeof LEVELS)[number];

export interface MessageOptions {
  /** Milliseconds until it clears. With 0, it stays. */
  timeout?: number;
  level?: MessageLevel;
  /** The bar shows that it is busy until this settles, and then clears. */
  until?: PromiseLike<unknown>;
  /** A button. Pressing it runs `run`, and then clears. */
  action?: { label: string; run: () => unknown };
}

export type ClearReason = 'timeout' | 'empty' | 'dismiss' | 'settled' | 'action';

export interface ClearRequest {
  readonly reason: ClearReason;
  /** The message that this was about has been replaced or cleared since. */
  readonly stale: boolean;
}

export interface Message extends MessageOptions {
  text: string;
  level: MessageLevel;
  timeout: number;
}

export function toMessage(text: unknown, given: number | MessageOptions | undefined): Message {
  const {
    timeout = 0,
    level = 'info',
    until,
    action,
  } = typeof given === 'object' ? { ...given } : { timeout: given };
  if (!LEVELS.includes(level))
    throw new RangeError(`Unknown level "${level}". Use ${LEVELS.join(', ')}.`);
  if (Number.isNaN(Number(toText(timeout))))
    throw new RangeError('The timeout must be a number of milliseconds.');
  if (action && typeof action.run !== 'function')
    throw new TypeError('An action needs a label and a run function.');
  return { text: toText(text), level, timeout: Number(toText(timeout)), until, action };
}
