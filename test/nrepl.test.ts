import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { encode, type Message, MessageReader, ProtocolError } from '../src/cli/nrepl/framing.ts';
import { assertFails, clove, project } from './support/clove.ts';
import { startClove, until } from './support/live.ts';

test('messages are read however their bytes are cut', () => {
  const messages = [{ op: 'eval', code: 'é😀 e', line: -12, list: [{}, ''] }, { op: 'close' }];
  const bytes = Buffer.concat(messages.map(encode));
  for (let size = 1; size <= bytes.length; size++) {
    const reader = new MessageReader();
    const read = [];
    for (let at = 0; at < bytes.length; at += size) read.push(...reader.add(bytes.subarray(at, at + size)));
    assert.deepEqual(read, messages);
  }
  for (const bad of ['POST / HTTP/1.1', 'le', 'd2:opxe', 'd2:ope', 'd99999999999:', `d${'l'.repeat(200)}`])
    assert.throws(() => [...new MessageReader().add(Buffer.from(bad))], ProtocolError, bad);
});

test('the server', async (context) => {
  const cwd = project();
  const portFile = path.join(cwd, '.nrepl-port');
  const server = startClove(context, ['nrepl'], cwd);
  const [, port] = await server.expect(/started on port (\d+) on host 127\.0\.0\.1/);
  assert.equal(fs.readFileSync(portFile, 'utf8'), port);

  const socket = net.connect(Number(port), '127.0.0.1');
  const reader = new MessageReader();
  const received: Message[] = [];
  socket.on('data', (chunk: Buffer) => received.push(...reader.add(chunk)));
  context.after(() => socket.destroy());
  let lastId = 0;
  const send = (message: Message) => {
    const id = String(++lastId);
    socket.write(encode({ ...message, id }));
    const all = (key: string) =>
      received.filter((reply) => reply.id === id).flatMap((reply) => reply[key] ?? []);
    const has = (key: string, value: string) =>
      until(
        () => all(key).includes(value),
        () => `${value} in ${JSON.stringify(received.slice(-5))}`,
      );
    return { id, has, done: has('status', 'done').then(() => all) };
  };
  const clone = async (session?: unknown) => (await send({ op: 'clone', session }).done)('new-session')[0];
  const evaluate = (session: unknown, code: string, more = {}) =>
    send({ op: 'eval', session, code, ...more });
  const [first, second] = [await clone(), await clone()];

  await context.test('sessions share vars, but not namespaces or bindings', async () => {
    assert.deepEqual((await evaluate(first, '(def x 1) (ns a) 5').done)('ns'), ['user', 'a', 'a']);
    assert.deepEqual((await evaluate(second, '[*1 x (str *ns*)]').done)('value'), ['[nil 1 "user"]']);
    assert.deepEqual((await evaluate(await clone(first), '[*1 (str *ns*)]').done)('value'), ['[5 "a"]']);
    assert.deepEqual((await evaluate(first, 'x', { ns: 'user' }).done)('value'), ['1']);
    assert.deepEqual((await evaluate(first, '(str *ns*)').done)('value'), ['"a"']);
  });

  await context.test('errors have the places that the editor gave', async () => {
    const reply = await evaluate(second, '(nope) 1', { file: 'a.clj', line: 7, column: 3 }).done;
    assert.match(reply('err').join(''), /Unable to resolve symbol: nope.*a\.clj:7:4/s);
    assert.deepEqual([reply('status'), reply('value')], [['eval-error', 'done'], ['1']]);
  });

  await context.test('one session works while another waits, and evaluations keep their order', async () => {
    const waiting = evaluate(second, '(do (def p (promise)) (println "waits") @p)');
    const queued = evaluate(second, '(inc *1)');
    await waiting.has('out', 'waits\n');
    await evaluate(first, '(deliver user/p 41)').done;
    assert.deepEqual((await queued.done)('value'), ['42']);
  });

  await context.test('endless printing can be interrupted', async () => {
    const printing = evaluate(second, '(while true (println "y"))');
    await printing.has('out', 'y\n');
    const wrong = await send({ op: 'interrupt', session: second, 'interrupt-id': 'other' }).done;
    assert.ok(wrong('status').includes('interrupt-id-mismatch'));
    await send({ op: 'interrupt', session: second, 'interrupt-id': printing.id }).done;
    assert.deepEqual((await printing.done)('status'), ['interrupted', 'done']);
    assert.deepEqual((await evaluate(second, 'x').done)('value'), ['1']);
  });

  await context.test('what is not bencode closes only its own connection', async () => {
    await once(net.connect(Number(port), '127.0.0.1').end('GET / HTTP/1.1\r\n\r\n').resume(), 'close');
    await server.expect(/Closed a connection/);
    assert.deepEqual((await evaluate(undefined, '(+ 1 1)').done)('value'), ['2']);
  });

  await context.test('a port that is in use is an error, and leaves the port file', async () => {
    assertFails(await clove(['nrepl', '--port', port], { cwd }), /it is in use/);
    assert.equal(fs.readFileSync(portFile, 'utf8'), port);
  });

  server.child.kill('SIGTERM');
  await server.exited;
  assert.ok(!fs.existsSync(portFile));
});
