package main

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/internal/input/config"
)

// settings holds the flags that several commands share.
type settings struct {
	json     bool
	logLevel string

	network     string
	bitcoin     []string
	dataDir     string
	from        string
	syncOptions headers.SyncOptions
	cacheMB     uint32

	evmURLs        []string
	deploymentFile string

	schedule    checkpoint.Schedule
	historyFrom optionalDecimal
	database    string
	peers       []string

	keySettings
}

func (s *settings) addGlobalFlags(f *pflag.FlagSet) {
	f.BoolVar(&s.json, "json", false, "print one JSON object on standard output")
	f.StringVar(&s.logLevel, "log-level", "info", "debug, info, warn or error")
	f.String(config.FileFlag, "", "TOML `file` of settings")
	f.StringVar(&s.network, "network", "mainnet", "Bitcoin network: mainnet, testnet3, testnet4, signet or regtest")
	f.StringVar(&s.dataDir, "data", "", "data `folder` (default ~/.cairn)")
}

func (s *settings) addBitcoinFlags(f *pflag.FlagSet) {
	f.StringArrayVar(&s.bitcoin, "bitcoin", nil,
		"Bitcoin `source`, repeatable: http(s)://[USER:PASS@]HOST:PORT[?cookie=FILE&cert=FILE],\n"+
			"esplora+http(s)://HOST/api, electrum(+tls)://HOST[:PORT][?cert=FILE],\n"+
			"p2p://HOST[:PORT], p2p (peers from DNS seeds) or file:DIR")
	f.StringVar(&s.from, "from", "", "trusted first block, as `HEIGHT:HASH[:CHAINWORK]`")
	f.BoolVar(&s.syncOptions.Replay, "replay", false, "count the sources' tip as synced, however old it is")
	f.DurationVar(&s.syncOptions.Poll, "poll", headers.DefaultPoll, "time between two looks at a source")
	f.DurationVar(&s.syncOptions.Timeout, "source-timeout", headers.DefaultTimeout,
		"time that a source has to answer; three times this for a block")
	f.DurationVar(&s.syncOptions.MaxTipAge, "max-tip-age", headers.DefaultMaxTipAge,
		"age of the tip beyond which the chain is not synced")
}

func (s *settings) addEVMFlags(f *pflag.FlagSet) {
	f.StringArrayVar(&s.evmURLs, "evm", nil, "EVM JSON-RPC `URL`; repeat it for failover")
	f.StringVar(&s.deploymentFile, "deployment", "", "JSON `file` with the contracts' addresses")
}

func (s *settings) addScheduleFlags(f *pflag.FlagSet) {
	s.schedule = checkpoint.DefaultSchedule()
	f.Var((*decimal)(&s.schedule.Interval), "interval", "blocks between checkpoints, where no council says")
	f.Var((*decimal)(&s.schedule.Depth), "depth", "confirmations that a checkpoint needs to be final")
}

func (s *settings) addStartFlag(f *pflag.FlagSet) {
	f.Var((*decimal)(&s.schedule.Start), "start", "height of the first checkpoint, where no council says")
}

func (s *settings) addHistoryFlag(f *pflag.FlagSet) {
	f.Var(&s.historyFrom, "history-from",
		"first block of the history, where no deployment says (default: the first checkpoint)")
}

// decimal is a flag for heights and counts. pflag's own would read 0574200 as octal.
type decimal uint32

func (d *decimal) Set(text string) error {
	n, err := strconv.ParseUint(strings.TrimSpace(text), 10, 32)
	if err != nil {
		return errors.New("it must be a whole number from 0 to 4294967295, in plain digits")
	}
	*d = decimal(n)
	return nil
}

func (d *decimal) String() string { return strconv.FormatUint(uint64(*d), 10) }

func (*decimal) Type() string { return "number" }

// amount is a [decimal] for satoshis and gas, which can be larger.
type amount uint64

func (a *amount) Set(text string) error {
	n, err := strconv.ParseUint(strings.TrimSpace(text), 10, 53)
	if err != nil {
		return errors.New("it must be a whole number from 0 to 9007199254740991, in plain digits")
	}
	*a = amount(n)
	return nil
}

func (a *amount) String() string { return strconv.FormatUint(uint64(*a), 10) }

func (*amount) Type() string { return "number" }

// optionalDecimal is a [decimal] whose value is nil unless the flag is given.
type optionalDecimal struct{ value *uint32 }

func (o *optionalDecimal) Set(text string) error {
	o.value = new(uint32)
	return (*decimal)(o.value).Set(text)
}

func (o *optionalDecimal) String() string {
	if o.value == nil {
		return ""
	}
	return (*decimal)(o.value).String()
}

func (*optionalDecimal) Type() string { return "number" }

func (o *optionalDecimal) or(fallback uint32) uint32 {
	if o.value == nil {
		return fallback
	}
	return *o.value
}

// addOptionalDecimal adds such a flag.
func addOptionalDecimal(f *pflag.FlagSet, name, usage string) *optionalDecimal {
	o := new(optionalDecimal)
	f.Var(o, name, usage)
	return o
}
