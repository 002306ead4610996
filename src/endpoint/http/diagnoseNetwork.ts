import { childController } from '../../common/abort';
import type { Problem } from '../../common/problem';
import { SILENCE_SECONDS, type NoResponse, type Transport } from './exchange';
import { isLocalHost, isLoopback } from './url';

const PROBE_MILLISECONDS = 5000;

/** The page’s origin and connection, which decide what the browser lets it reach. */
export interface Environment {
  readonly pageOrigin: string;
  readonly isOnline: boolean;
}

/** Explains why no response could be read. */
export async function diagnoseNetwork(
  { kind }: NoResponse,
  url: string,
  transport: Transport,
  environment: Environment,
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
        advice: 'Try again. If it repeats, check the server’s logs and any proxy in front of it.',
      };
    case 'redirected':
      return {
        title: 'This address answers with a redirect, which was not followed.',
        advice:
          'Following it could hand your headers to another server, or repeat a mutation. Enter the final address: often it differs only by https or a last slash.',
      };
    case 'blocked':
      return (await isReachable(url, transport))
        ? blockedByCors(host, transport, environment)
        : unreachable(new URL(url), environment);
  }
}

/** An opaque request succeeds whenever a server answers, whatever its CORS headers. It carries no credentials. */
async function isReachable(url: string, { fetch }: Transport): Promise<boolean> {
  const done = childController(AbortSignal.timeout(PROBE_MILLISECONDS));
  try {
    const { signal } = done;
    await fetch(url, {
      mode: 'no-cors',
      credentials: 'omit',
      cache: 'no-store',
      referrerPolicy: 'no-referrer',
      signal,
    });
    return true;
  } catch {
    return false;
  } finally {
    done.abort();
  }
}

function blockedByCors(host: string, { credentials }: Transport, { pageOrigin }: Environment): Problem {
  const names = credentials.headers.map(([name]) => name).join(', ');
  const advice = [
    `If the server is yours, allow the origin ${pageOrigin}${names && ` and the headers ${names}`}.`,
    credentials.sendsCookies ? 'With “Send cookies” on, a wildcard origin is not enough: try it off.' : '',
    'No browser can get round CORS, but curl can.',
  ];
  return {
    title: `${host} answers, but its CORS policy does not let this page read the answer.`,
    advice: advice.filter(Boolean).join(' '),
    remedy: 'curl',
  };
}

function unreachable(target: URL, { pageOrigin, isOnline }: Environment): Problem {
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
  const certificate =
    target.protocol === 'https:' ? ' Open the address in a new tab to see whether its certificate is at fault.' : '';
  return {
    title: `${target.host} could not be reached.`,
    advice: `Check the address and port, that the server is running, and your VPN.${certificate}`,
    remedy: 'curl',
  };
}
