// The formats for which the validator has no check, or one that is slow or not what servers have.
// Every check takes time in proportion to the text.
import { format as checks } from '@cfworker/json-schema';

type Check = (text: string) => boolean;

const NOT_ASCII = /[^\p{ASCII}\p{Cc}\s]/gu;

const isA = (format: string, text: string) => checks[format]?.(text) === true;

/** The host of an address as the browser would ask for it, or empty if that is no address. */
function hostOf(address: string): string {
  try {
    return new URL(address).hostname;
  } catch {
    return '';
  }
}

/** A host name in any script, in its ASCII spelling. Other text stays as it is. */
function toAscii(host: string): string {
  const rest = host.replace(NOT_ASCII, '');
  // The parser would drop a port or a path unseen, and is slow on a very long name.
  const isName = rest !== host && /^[\w.-]*$/.test(rest) && host.length <= 253;
  return isName ? hostOf(`http://${host}`) : host;
}

/** The validator's own check takes an address with no dot in its domain. */
const isEmail: Check = (text) => isA('email', text) && text.includes('.', text.lastIndexOf('@'));

const OWN: Record<string, Check> = {
  email: isEmail,
  'idn-email'(text) {
    const host = text.lastIndexOf('@') + 1;
    return isEmail(text.slice(0, host).replace(NOT_ASCII, 'a') + toAscii(text.slice(host)));
  },
  'idn-hostname': (text) => isA('hostname', toAscii(text)),
  // The parser would mend spaces and missing slashes, which the server gets as they were typed.
  url: (text) => /^(https?|ftp):\/\/(?!\/)[^\s\\]+$/i.test(text) && !!hostOf(text),
  iri: (text) => isA('uri', text.replace(NOT_ASCII, '%20')),
  'iri-reference': (text) => isA('uri-reference', text.replace(NOT_ASCII, '%20')),
  // A leading zero makes a number octal to some, so 010.0.0.1 is two addresses.
  ipv4: (text) => isA('ipv4', text) && hostOf(`http://${text}`) === text,
  // The validator's own check refuses a duration that skips a unit, such as PT1H30S.
  duration: (text) =>
    /^P(?!$)(\d+W|(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+S)?)?)$/.test(text),
};

/**
 * The name under which the validator finds the check for a format. Ours join its table under names
 * of their own, since the page may use the same validator.
 */
export function checkNameFor(format: string): string | undefined {
  if (!Object.hasOwn(OWN, format)) return Object.hasOwn(checks, format) ? format : undefined;
  const name = `bound-elements/${format}`;
  checks[name] = OWN[format] as Check;
  return name;
}
