import { diagnoseCors } from './diagnoseCors';
import { isAllowedBy } from '../../common/sources/hostPatterns';
import type { Problem } from '../../common/errors/problem';

import { SILENCE_SECONDS, type NoResponse, type Transport } from './exchange';
import { isLocalHost, isLoopback } from './url';

/** The page’s origin and connection, which decide what the browser lets it reach. */
export interface Environment {
  readonly pageOrigin: string;
  readonly isOnline: boolean;
  /** The page has read from this server before, so its CORS headers are not in doubt. */
  readonly hasAnswered?: boolean;
  /** Only in the extension, where CORS does not bind requests to these hosts. */
  readonly allowedHosts?: readonly string[];
}

/** Explains why no response could be read. The command has no `environment`, since no page limits it. */
export async function diagnoseNetwork(
  { kind, cause }: NoResponse,
  url: string,
  transport: Transport,
  environment: Environment | undefined,
): Promise<Problem> {
  const { host } = new URL(url);
  switch (kind) {
    case 'silent':
      return {
        title: `${host} was silent for ${SILENCE_SECONDS} seconds, so the request timed out.`,
        advice: 'The server may be starting up or overloaded. Try again, or check your VPN and firewall.',
      };
    case 'interrupted':
      return {
        title: `The response from ${host} was cut off: the connection closed before its end.`,
        ownerAdvice: 'The server’s logs, or those of a proxy in front of it, may say why.',
        advice: 'Try again.',
      };
    case 'redirected':
      return {
        title: 'This address answers with a redirect, which was not followed.',
        ownerAdvice: 'Enter the final address: often it differs only by https or a last slash.',
        advice: 'Following a redirect could hand your headers to another server, or repeat a mutation.',
      };
    case 'blocked':
      if (environment === undefined) return unreachableFromNode(host, cause);
      if (environment.allowedHosts !== undefined) return blockedInExtension(url, environment.allowedHosts, environment);
      return (await diagnoseCors(url, transport, environment.pageOrigin)) ?? unreachable(new URL(url), environment);
  }
}

function unreachableFromNode(host: string, cause: string = 'no cause was given'): Problem {
  return {
    title: `${host} could not be reached (${cause}).`,
    advice: /CERT|SIGNATURE/.test(cause)
      ? 'Its certificate is not trusted. For an authority of your own, name its file in NODE_EXTRA_CA_CERTS.'
      : 'Check the address and port, that the server is running, and whether this machine needs a VPN or a proxy.',
  };
}

function blockedInExtension(url: string, allowedHosts: readonly string[], { isOnline }: Environment): Problem {
  const target = new URL(url);
  if (!isAllowedBy(allowedHosts, url) && (isOnline || isLoopback(target.hostname))) {
    return {
      title: `${target.host} gave no answer that the extension may read: it is down, or does not allow CORS.`,
      advice: 'With access to this one host, CORS does not matter. You can withdraw it on the start page.',
      needsAccessTo: url,
    };
  }
  const problem = unreachable(target, { pageOrigin: target.origin, isOnline });
  return { ...problem, advice: `${problem.advice} If it redirects to another host, enter that address.` };
}

function unreachable(target: URL, { pageOrigin, isOnline, hasAnswered }: Environment): Problem {
  const page = new URL(pageOrigin);
  const isMixed = page.protocol === 'https:' && target.protocol === 'http:';
  if (isMixed && !isLoopback(target.hostname)) {
    return {
      title: 'The browser blocks a plain http endpoint on an https page (mixed content).',
      advice: 'Use the endpoint’s https address, run Schemascope on your own machine, or fetch the schema with curl.',
      remedy: 'curl',
    };
  }
  if (isLocalHost(target.hostname) && !isLocalHost(page.hostname)) {
    return {
      title: `${target.host} could not be reached. It is a local address, and this page may lack permission to reach the local network.`,
      advice: `Check that the server is running, and allow “Local network access” in this site’s settings.${isMixed ? ' Safari blocks it regardless, as mixed content.' : ''}`,
      remedy: 'curl',
    };
  }
  if (!isOnline && !isLoopback(target.hostname)) {
    return {
      title: `${target.host} could not be reached: this device is offline.`,
      advice: 'Reconnect, and try again. Stored schemas open without a network.',
    };
  }
  const isKnownToAllow = hasAnswered || target.origin === pageOrigin;
  const certificate =
    target.protocol === 'https:' ? ' Open the address in a new tab to see whether its certificate is at fault.' : '';
  return {
    title: `${target.host} could not be reached${isKnownToAllow ? '' : ', or hides from other origins'}.`,
    ownerAdvice: `Check the address and port, and that the server is running.${isKnownToAllow ? '' : ' A running server without CORS looks the same if it sends Cross-Origin-Resource-Policy, as helmet does. curl tells which it is.'}`,
    advice: `Check your connection and your VPN.${certificate}`,
    remedy: 'curl',
  };
}
