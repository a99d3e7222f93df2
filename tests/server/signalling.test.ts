import { expect, test } from 'vitest';
import { LIMITS } from '../../src/server/options.ts';
import { dial } from './pages.ts';
import { serve } from './serve.ts';

async function subscriber(url: string, ...topics: string[]) {
  const client = await dial(url, 'signal');
  client.say({ type: 'subscribe', topics });
  await client.settled();
  return client;
}

test("what is published reaches the topic's subscribers, the sender too, and nobody else", async () => {
  const { url } = await serve();
  const [a, b, left, other] = await Promise.all(['t', 't', 't', 'u'].map((topic) => subscriber(url, topic)));
  left.say({ type: 'unsubscribe', topics: ['t'] });
  await left.settled();
  const offer = { type: 'publish', topic: 't', data: { type: 'announce', from: 'a' } };
  a.say(offer);
  for (const client of [a, b, left, other]) await client.settled();
  for (const client of [a, b]) expect(client.json()).toEqual([{ ...offer, clients: 2 }]);
  for (const client of [left, other]) expect(client.json()).toEqual([]);
});

test('ping gets pong, as text', async () => {
  const client = await dial((await serve()).url, 'signal');
  client.say({ type: 'ping' });
  const answer = await new Promise((resolve) => (client.socket.onmessage = ({ data }) => resolve(data)));
  expect(answer).toBe('{"type":"pong"}');
});

test.each([
  ['text that is not JSON', 'hello', '1007 Malformed message.'],
  ['topics that are not a list', '{"type":"subscribe","topics":"a"}', '1007 Malformed message.'],
  ['null', 'null', '1007 Malformed message.'],
  ['an overlong topic', `{"type":"publish","topic":"${'a'.repeat(129)}"}`, '1007 Malformed message.'],
  ['invalid UTF-8', Buffer.from([0xff, 0xfe]), '1007'],
  ['an oversized message', 'a'.repeat(LIMITS.signal.messageBytes + 1), '1009'],
  [
    'too many topics',
    JSON.stringify({ type: 'subscribe', topics: [...'abcdefghijklmnopq'] }),
    '1008 Too many topics.',
  ],
])('%s closes that socket alone', async (_, message, farewell) => {
  const { url } = await serve();
  const [bystander, client] = [await subscriber(url, 'a'), await dial(url, 'signal')];
  client.socket.send(message, { binary: false });
  expect(await client.closed).toBe(farewell);
  expect(await bystander.settled()).toBe(true);
});

test('a full topic refuses newcomers until someone leaves', async () => {
  const { url, hangUp } = await serve({ limits: { connectionsPerTopic: 1 } });
  const first = await subscriber(url, 't');
  await hangUp(first);
  expect(await (await subscriber(url, 't')).settled()).toBe(true);
  expect(await (await subscriber(url, 't')).closed).toBe('1013 The topic has too many connections.');
});
