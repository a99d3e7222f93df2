// Replaces the deal's cryptography, which would be most of a simulation's time. The stand-ins obey the same algebra,
// so the real shuffle, escrow and audit run on them and still catch every cheat, but they hide nothing.
import { vi } from 'vitest';

vi.mock('../../src/deal/box.ts', () => import('./stand-ins/box.ts'));
vi.mock('../../src/deal/bytes.ts', () => import('./stand-ins/bytes.ts'));
vi.mock('../../src/deal/group.ts', () => import('./stand-ins/group.ts'));
vi.mock('../../src/deal/key-exchange.ts', () => import('./stand-ins/key-exchange.ts'));
vi.mock('../../src/deal/signature.ts', () => import('./stand-ins/signature.ts'));
