# A Bitcoin node on regtest and a development EVM chain, for trying Cairn on one machine.
# Load it into bash, in a clone:  source examples/sandbox.sh
#
# Both listen on loopback, on ports that are free. All files go into a new folder, $DIR.

# freeport prints a port on which nothing listens. It stays below those that the system hands out by itself.
freeport() {
  local port
  while port=$((10000 + RANDOM % 20000)) && (: <"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do :; done
  echo "$port"
}

# await COMMAND… repeats a command until it succeeds. It says what it waits for, and gives up after three minutes.
await() {
  local began=$SECONDS next=10
  until "$@" >"$DIR/await.out" 2>&1; do
    if ((SECONDS - began >= ${AWAIT_SECONDS:-180})); then
      tail -n 3 "$DIR"/*.log "$DIR/await.out" >&2
      echo "gave up waiting for: $*" >&2
      return 1
    elif ((SECONDS - began >= next)); then
      echo "still waiting, until Ctrl-C: $(tail -n 1 "$DIR/await.out")" >&2
      ((next += 20))
    fi
    sleep 1
  done
  cat "$DIR/await.out"
}

# prints PATTERN COMMAND… succeeds if the command prints a line that matches, and shows those lines.
prints() {
  local output
  output=$("${@:2}") || return
  grep -E "$1" <<<"$output" || { echo "'${*:2}' does not print '$1' yet"; return 1; }
}

# background NAME COMMAND… starts a program in place of any with that name, with its output in $DIR/NAME.log.
background() {
  stop "$1"
  "${@:2}" >"$DIR/$1.log" 2>&1 &
  echo $! >"$DIR/$1.pid"
}

# stop NAME… ends those programs or, without a name, all that were started here.
stop() {
  local file files=("${@/%/.pid}")
  (($#)) || files=("$DIR"/*.pid)
  for file in "${files[@]##*/}"; do
    [[ -f $DIR/$file ]] || continue
    { kill "$(<"$DIR/$file")" && wait "$(<"$DIR/$file")"; } 2>/dev/null || true
    rm "$DIR/$file"
  done
}

# rpc URL METHOD PARAMETERS makes a JSON-RPC call, and fails unless it has a result.
rpc() {
  curl -sS --max-time 60 "$1" -H 'Content-Type: application/json' \
    -d "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"$2\",\"params\":[${3:-}]}" | grep '"result"' >/dev/null
}

# mine N adds N blocks. Each pays its reward to $MINER.
mine() { rpc "$CAIRN_BITCOIN" generate "$1"; }

# newkey NAME makes the keystore $DIR/NAME.json unless it exists, gives its account 100 coins, and prints its address.
newkey() {
  [[ -s $DIR/$1.address ]] || cairn keygen --key "keystore:$DIR/$1.json" >"$DIR/$1.address" || return
  rpc "$CAIRN_EVM" anvil_setBalance "\"$(<"$DIR/$1.address")\",\"0x56bc75e2d63100000\"" && cat "$DIR/$1.address"
}

sandbox() {
  local anvil=$PWD/contracts/node_modules/.bin/anvil btcd bitcoin evm
  hash cairn curl go || { echo "put these on your PATH; 'go install ./cmd/cairn' makes cairn" >&2; return 1; }
  [[ -x $anvil ]] || { echo "go to the top folder of the clone, and run 'npm ci --prefix contracts'" >&2; return 1; }
  btcd=$(go tool -n btcd) || return
  [[ -z ${SANDBOX:-} ]] || stop
  SANDBOX=running
  trap stop EXIT
  DIR=$(mktemp -d) MINER=bcrt1qw508d6qejxtdg4y5r3zarvary0c5xw7kygt080 bitcoin=$(freeport) evm=$(freeport)
  export CAIRN_NETWORK=regtest CAIRN_BITCOIN=http://me:secret@127.0.0.1:$bitcoin CAIRN_EVM=http://127.0.0.1:$evm
  export CAIRN_DATA=$DIR/data CAIRN_DEPLOYMENT=$DIR/deployment.json CAIRN_POLL=1s
  export CAIRN_KEYSTORE_PASSWORD=sandbox-password CAIRN_API_KEY=sandbox-api-key

  # With --connect, btcd looks for no peer but that one, which does not exist.
  background btcd "$btcd" --regtest --configfile /dev/null --datadir "$DIR/btcd" --logdir "$DIR/btcd" --txindex \
    --nodnsseed --nolisten --connect "127.0.0.1:$(freeport)" --miningaddr "$MINER" \
    --notls --rpclisten "127.0.0.1:$bitcoin" --rpcuser me --rpcpass secret
  # A challenge period runs on this chain's clock, so it mines every second, as well as for each transaction.
  background anvil "$anvil" --host 127.0.0.1 --port "$evm" --hardfork cancun --block-time 1 --mixed-mining --silent
  await rpc "$CAIRN_BITCOIN" getblockcount && await rpc "$CAIRN_EVM" eth_chainId &&
    echo "The sandbox is in $DIR, until 'stop' or the end of this shell."
}

sandbox
