// The names that protocols give to algorithms, with the source of each group. Only `digestry` installs this table, so
// that a small bundle does without it.
import { nameKey, quote } from '@digestry/base';
import type { ProtocolNames } from './other-names';

/** An algorithm's canonical name, followed by its other names. */
type Row = readonly [algorithm: string, ...names: string[]];

const XMLDSIG = 'http://www.w3.org/2000/09/xmldsig#';
const XMLENC = 'http://www.w3.org/2001/04/xmlenc#';
const MORE_2001 = 'http://www.w3.org/2001/04/xmldsig-more#';
const MORE_2007 = 'http://www.w3.org/2007/05/xmldsig-more#';
const RSA_DIGESTS = '1.2.840.113549.2';
const NIST_HASHES = '2.16.840.1.101.3.4.2';

const SHA2 = ['SHA-224', 'SHA-256', 'SHA-384', 'SHA-512', 'SHA-512/224', 'SHA-512/256'];
const SHA3 = ['SHA3-224', 'SHA3-256', 'SHA3-384', 'SHA3-512'];

// Case and separators do not matter in a name, so `id-SHA-256` stands for `id-sha256`.
function rows(): Row[] {
  const each = (digests: readonly string[], toRow: (digest: string, index: number) => Row): Row[] =>
    digests.map(toRow);
  const inXml = (namespace: string, names: readonly string[]): Row[] =>
    each(names, (name) => [name, namespace + name]);
  const hmacs = (digests: readonly string[]): string[] => digests.map((digest) => `HMAC-${digest}`);
  return [
    // JOSE (RFC 7518, section 3.2) and PKCE (RFC 7636, section 4.2).
    ...each(['256', '384', '512'], (bits) => [`HMAC-SHA-${bits}`, `HS${bits}`]),
    ['SHA-256', 'S256'],

    // XML Signature (RFC 9231, section 4). XML Encryption 1.1 adds xmlenc#sha384.
    ...inXml(XMLDSIG, ['SHA-1', 'HMAC-SHA-1']),
    ...inXml(XMLENC, ['SHA-256', 'SHA-384', 'SHA-512', 'RIPEMD-160']),
    ...inXml(MORE_2001, ['MD5', 'SHA-224', 'SHA-384', ...hmacs(['MD5', ...SHA2.slice(0, 4), 'RIPEMD-160'])]),
    ...inXml(MORE_2007, ['Whirlpool', ...SHA3]),
    // No standard defines these two, but some libraries write them.
    ...inXml(XMLDSIG, ['SHA-256', 'SHA-512']),

    // PKCS #5 (RFC 8018, appendix C). OpenSSL's list of objects adds hmacWithMD5 before them.
    ['SHA-1', 'id-sha1'],
    ...each(['MD5', 'SHA-1', ...SHA2], (digest, i) => [
      `HMAC-${digest}`,
      `${RSA_DIGESTS}.${6 + i}`,
      `hmacWith${digest}`,
      `id-hmacWith${digest}`,
    ]),
    // The HMACs of IPsec, in IANA's register of SMI security mechanisms.
    ...each(hmacs(['MD5', 'SHA-1', 'Tiger', 'RIPEMD-160']), (name, i) => [name, `1.3.6.1.5.5.8.1.${1 + i}`]),

    // NIST's Computer Security Objects Register. The digests' own OIDs are among the standard algorithms' facts.
    ...each([...SHA2, ...SHA3, 'SHAKE128', 'SHAKE256'], (digest) => [digest, `id-${digest}`]),
    ...each(SHA3, (digest, i) => [
      `HMAC-${digest}`,
      `${NIST_HASHES}.${13 + i}`,
      `hmacWith${digest}`,
      `id-hmacWith${digest}`,
    ]),
    ...each(['128', '256'], (bits, i) => [`SHAKE${bits}`, `${NIST_HASHES}.${17 + i}`, `id-shake${bits}-len`]),
    ...each(['128', '256'], (bits, i) => [
      `KMAC${bits}`,
      `${NIST_HASHES}.${19 + i}`,
      `id-KMACWithSHAKE${bits}`,
      `${NIST_HASHES}.${21 + i}`,
      `id-KMAC${bits}`,
    ]),

    // HKDF (RFC 8619, section 2) and scrypt (RFC 7914, section 7).
    ...each(['SHA-256', 'SHA-384', 'SHA-512'], (digest, i) => [
      `HKDF-${digest}`,
      `1.2.840.113549.1.9.16.3.${28 + i}`,
      `id-alg-hkdf-with-${digest}`,
    ]),
    ['scrypt', '1.3.6.1.4.1.11591.4.11', 'id-scrypt'],

    // IANA's register of hash algorithms for HTTP (RFC 9530, section 7.2), and PHP's hash_algos().
    ['Adler-32', 'adler'],
    ['CRC-32', 'crc32b'],
  ];
}

/** The OIDs of common signature schemes, from RFC 8017 (RSA), RFC 3279 and RFC 5758 (ECDSA). */
const DIGEST_BY_SIGNATURE_OID: Record<string, string> = {
  '1.2.840.113549.1.1.4': 'MD5',
  '1.2.840.113549.1.1.5': 'SHA-1',
  '1.2.840.113549.1.1.11': 'SHA-256',
  '1.2.840.113549.1.1.12': 'SHA-384',
  '1.2.840.113549.1.1.13': 'SHA-512',
  '1.2.840.113549.1.1.14': 'SHA-224',
  '1.2.840.10045.4.1': 'SHA-1',
  '1.2.840.10045.4.3.1': 'SHA-224',
  '1.2.840.10045.4.3.2': 'SHA-256',
  '1.2.840.10045.4.3.3': 'SHA-384',
  '1.2.840.10045.4.3.4': 'SHA-512',
};

const withoutUrn = (key: string): string => key.replace(/^urn:oid:(?=[\d.]+$)/, '');

function digestInSignature(key: string): string | undefined {
  if (/^[\d.]+$/.test(key)) return DIGEST_BY_SIGNATURE_OID[key];
  const bits = /^[rpe]s(256|384|512)k?$/.exec(key)?.[1];
  if (bits) return `SHA-${bits}`;
  // What is left of `sha256WithRSAEncryption` or `…#ecdsa-sha256` without the scheme is the digest.
  const scheme = key.replace(/^http:www\.w3\.org[\w.]+#/, '');
  const digest = scheme.replace(
    /^(?:ec|r|d)(?:ds|s)a(?:with)?|(?:with)?(?:rsa|ecdsa|dsa)(?:encryption|mgf1|pss)?$/,
    '',
  );
  const known = ['MD2', 'MD5', 'RIPEMD-160', 'Whirlpool', 'SHA-1', ...SHA2, ...SHA3];
  return digest === scheme ? undefined : known.find((name) => nameKey(name) === digest);
}

let algorithmByName: Map<string, string> | undefined;

export const PROTOCOL_NAMES: ProtocolNames = {
  algorithmFor(name) {
    algorithmByName ??= new Map(
      rows().flatMap(([algorithm, ...names]) => names.map((one) => [nameKey(one), algorithm])),
    );
    const key = withoutUrn(nameKey(name));
    return algorithmByName.get(key) ?? (key === nameKey(name) ? undefined : key);
  },
  describeMisuse(name) {
    const key = withoutUrn(nameKey(name));
    const digest = digestInSignature(key);
    if (digest)
      return `${quote(name)} is a signature scheme, which Digestry does not compute. Its digest is ${digest}.`;
    const family =
      /^(?:id|http:www\.w3\.org[\w.]+#)(pbkdf2|hkdf)$/.exec(key)?.[1] ??
      (key === '1.2.840.113549.1.5.12' && 'pbkdf2');
    return family
      ? `${quote(name)} does not say which digest it uses. Name that too, as in "${family.toUpperCase()}-SHA-256".`
      : undefined;
  },
};
