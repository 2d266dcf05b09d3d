// A login service whose users came from Django and PHP. Each is upgraded to Argon2id on signing in.
import { hashPassword, needsRehash, verifyPassword } from 'digestry/passwords';

/** `users` maps a name to a stored hash. */
export async function signIn(users, name, password) {
  // An unknown name gives undefined, which costs the usual work and never matches.
  const stored = users.get(name);
  if (!(await verifyPassword(password, stored))) return false;
  if (needsRehash(stored)) {
    const upgraded = await hashPassword(password);
    // The password may have been changed meanwhile.
    if (users.get(name) === stored) users.set(name, upgraded);
  }
  return true;
}
