/**
 * Hashing and verifying passwords.
 *
 * @module digestry/passwords
 */
import './install-bcrypt';

export * from '@digestry/passwords';
