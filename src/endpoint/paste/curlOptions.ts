const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** An option that is in neither list is refused, since its value could pass for the URL. */
export const VALUE_OPTIONS = words(`
  -A -b -c -C -d -D -e -E -F -H -m -o -P -r -t -T -u -U -w -x -X -y -Y -z
  --cacert --capath --cert --cert-type --ciphers --connect-timeout --connect-to --continue-at --cookie --cookie-jar --data
  --data-ascii --data-binary --data-raw --data-urlencode --dns-servers --dump-header --expect100-timeout --form
  --form-string --header --interface --json --keepalive-time --key --key-type --limit-rate --local-port --max-filesize
  --max-redirs --max-time --noproxy --oauth2-bearer --output --output-dir --pass --pinnedpubkey --proto --proto-redir
  --proxy --proxy-header --proxy-user --range --referer --request --resolve --retry --retry-delay --retry-max-time
  --socks5 --socks5-hostname --speed-limit --speed-time --stderr --time-cond --tls-max --trace --trace-ascii
  --upload-file --url --url-query --user --user-agent --write-out`);

export const FLAGS = words(`
  -# -0 -1 -4 -6 -f -g -G -i -I -j -J -k -l -L -N -O -p -q -R -s -S -v -Z
  --basic --buffer --compressed --create-dirs --disable --fail --fail-early --fail-with-body --follow --get --globoff
  --head --http1.0 --http1.1 --http2 --http2-prior-knowledge --http3 --http3-only --include --insecure --ipv4 --ipv6
  --keepalive --location --location-trusted --parallel --path-as-is --post301 --post302 --post303 --progress-bar
  --progress-meter --proxy-insecure --proxytunnel --raw --remote-header-name --remote-name --retry-all-errors
  --retry-connrefused --show-error --show-headers --silent --ssl-no-revoke --ssl-reqd --tcp-nodelay --tlsv1 --tlsv1.1
  --tlsv1.2 --tlsv1.3 --trace-time --verbose`);
