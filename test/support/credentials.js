import { utf8 } from '../../src/support/bytes.ts';

export function typedCredentials({ name, password }) {
  return { name: utf8(name), password: utf8(password) };
}
