import { expect, test } from 'vitest';
import { household, networkAddresses } from '../../src/server/addresses.ts';

const v4 = (address: string, internal = false) => [{ address, internal, family: 'IPv4' }];
const MACHINE = {
  lo: v4('127.0.0.1', true),
  docker0: v4('172.17.0.1'),
  eth1: v4('169.254.3.4'),
  eth0: v4('10.0.0.7'),
  wlan0: [...v4('192.168.1.5'), { address: 'fe80::1', internal: false, family: 'IPv6' }],
} as never;

test.each([
  ['::', ['192.168.1.5', '10.0.0.7', '172.17.0.1']],
  ['0.0.0.0', ['192.168.1.5', '10.0.0.7', '172.17.0.1']],
  ['10.0.0.7', ['10.0.0.7']],
  ['127.0.0.1', []],
  ['::1', []],
])('a server bound to %s is reached at %j', (bound, addresses) => {
  expect(networkAddresses(bound, MACHINE)).toEqual(addresses);
});

test.each([
  ['203.0.113.9', '203.0.113.9'],
  ['::ffff:203.0.113.9', '203.0.113.9'],
  ['2001:db8:1:2:3:4:5:6', '2001:db8:1:2'],
  ['2001:0DB8:1:2::9', '2001:db8:1:2'],
  ['2001:db8::9', '2001:db8:0:0'],
  ['::1', '0:0:0:0'],
  ['1:2:3:4:5:6:7::', '1:2:3:4'],
  ['fe80::1%a:b:c:d:e:f:1:2:3', 'fe80:0:0:0'],
])('%s counts as %s', (address, counted) => expect(household(address)).toBe(counted));
