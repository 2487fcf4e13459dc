// An implementation in a process of its own, which may hang, crash or print without harm to the run.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Call, Reply } from '../conformance/call.js';
import { formatCall, GREETING, MARK, ReplyReader } from './conformance-protocol.js';

const KEPT_OUTPUT = 2000;
const LONGEST_LINE = 2 ** 28;
const LEAST_SECONDS_TO_START = 10;
const SECONDS_TO_LEAVE = 1;
const HANGS_PER_ROUTINE = 3;
const TICK_MS = 50;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Mishap = Reply & { status: 'error' | 'timeout' };

/** One life of an adapter's process. */
class Session {
  private readonly child: ChildProcessWithoutNullStreams;
  private output = '';
  private partialLine = '';
  private ending: Mishap | undefined;
  private onAnswer: ((line: string) => void) | undefined;
  private onEnd: ((mishap: Mishap) => void) | undefined;

  /** Without `args`, the command goes to the shell. It gets a process group, so that all that it starts can be stopped. */
  constructor(command: string, args?: readonly string[]) {
    this.child = spawn(command, args ?? [], { shell: !args, detached: process.platform !== 'win32' });
    this.child.stdin.on('error', () => undefined); // a closed pipe shows as the end of the process, or as a timeout
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => this.read(text));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => this.keep(text));
    this.child.on('error', (error) => this.end(`it could not be run: ${error.message}`));
    this.child.on('exit', () => this.killGroup());
    this.child.on('close', (code, signal) => this.end(signal ? `it was ended by ${signal}` : `it exited with status ${code}`));
    for (const signal of SIGNALS) process.once(signal, this.onSignal);
  }

  get isAlive(): boolean {
    return this.ending === undefined;
  }

  /** Sends a request, and gives each marked line to `take` until that has the reply. */
  async ask(request: string, seconds: number, take: (line: string) => Reply | undefined): Promise<Reply> {
    let clock: NodeJS.Timeout | undefined, ticks = 0;
    const reply = this.ending ?? await new Promise<Reply>((resolve) => {
      this.onEnd = resolve;
      this.onAnswer = (line) => {
        try {
          const whole = take(line);
          if (whole) resolve(whole);
        } catch (error) {
          this.end(`it broke the protocol: ${(error as Error).message}`);
        }
      };
      // Ticks are counted, and not time, so that a suspended run does not time out as it resumes.
      clock = setInterval(() => ++ticks * TICK_MS >= 1000 * seconds && this.end(`it did not answer within ${seconds} s`, 'timeout'), TICK_MS);
      this.child.stdin.write(request);
    });
    clearInterval(clock);
    this.onAnswer = this.onEnd = undefined;
    return reply;
  }

  /** What was printed since the last time. */
  takeOutput(): string {
    const { output } = this;
    this.output = '';
    return (output.length > KEPT_OUTPUT ? `${output.slice(0, KEPT_OUTPUT)}…` : output).trim();
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    await this.ask('', SECONDS_TO_LEAVE, () => undefined);
  }

  private read(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.partialLine + lines[0];
    this.partialLine = lines.pop() ?? '';
    for (const line of lines) {
      const mark = line.indexOf(MARK);
      if (mark !== 0) this.keep(`${mark < 0 ? line : line.slice(0, mark)}\n`);
      if (mark >= 0) this.onAnswer?.(line.slice(mark + MARK.length));
    }
    if (this.partialLine.length > LONGEST_LINE) this.end('it printed a line without end');
  }

  private keep(text: string): void {
    if (this.output.length <= KEPT_OUTPUT) this.output += text.slice(0, KEPT_OUTPUT + 1).replaceAll('\r', '');
  }

  private end(message: string, status: Mishap['status'] = 'error'): void {
    if (this.ending) return;
    this.ending = { status, message };
    this.keep(this.partialLine);
    if (this.child.exitCode === null && this.child.signalCode === null) this.killGroup();
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    this.onEnd?.(this.ending);
  }

  private killGroup(): void {
    try {
      if (this.child.pid) process.kill(-this.child.pid, 'SIGKILL');
    } catch {
      this.child.kill('SIGKILL'); // the group is gone, or the system has no groups
    }
  }

  /** The terminal's signals do not reach another process group. */
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.end(`it was ended by ${signal}`);
    process.kill(process.pid, signal);
  };
}

/** An adapter, which is started again whenever it has died or hung. */
export class Adapter {
  private session: Session | undefined;
  private readonly hangs = new Map<string, number>();

  constructor(private readonly seconds: number, private readonly command: string, private readonly args?: readonly string[]) {}

  /** Returns why the adapter does not start, if it does not. */
  async start(): Promise<string | undefined> {
    const session = this.session = new Session(this.command, this.args);
    const reply = await session.ask(`${GREETING}\n`, Math.max(this.seconds, LEAST_SECONDS_TO_START),
      (line) => (line.trim() === 'ready' ? { status: 'done', arguments: [] } : { status: 'error', message: line.replace(/^error /, '') }));
    if (reply.status === 'done') return undefined;
    await session.close();
    const advice = reply.status === 'timeout' ? `; it must print "${MARK}ready" and flush its output` : '';
    return `${reply.message}${advice}\n${session.takeOutput()}`.trim();
  }

  async call(call: Call): Promise<Reply> {
    const hangs = this.hangs.get(call.routine) ?? 0;
    if (hangs >= HANGS_PER_ROUTINE) return { status: 'timeout', message: `not run, as ${call.routine} hung ${hangs} times in a row` };
    const problem = this.session?.isAlive ? undefined : await this.start();
    if (problem !== undefined || !this.session) return { status: 'error', message: `it did not start again: ${problem}` };

    const reader = new ReplyReader(call), reply = await this.session.ask(formatCall(call), this.seconds, (line) => reader.take(line));
    this.hangs.set(call.routine, reply.status === 'timeout' ? hangs + 1 : 0);
    await new Promise(setImmediate); // standard error is another pipe, and may not have been read yet
    return { ...reply, output: this.session.takeOutput() };
  }

  async close(): Promise<void> {
    await this.session?.close();
  }
}
