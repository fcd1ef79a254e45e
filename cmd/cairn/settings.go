package main

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/cairn-spv/cairn/checkpoint"
	"github.com/cairn-spv/cairn/internal/config"
)

// settings holds the flags that several commands share.
type settings struct {
	json     bool
	logLevel string

	network string
	bitcoin []string
	dataDir string
	from    string

	evmURL         string
	deploymentFile string

	schedule checkpoint.Schedule
}

func (s *settings) addGlobalFlags(f *pflag.FlagSet) {
	f.BoolVar(&s.json, "json", false, "print one JSON object on standard output")
	f.StringVar(&s.logLevel, "log-level", "info", "debug, info, warn or error")
	f.String(config.FileFlag, "", "TOML `file` of settings")
	f.StringVar(&s.network, "network", "mainnet", "Bitcoin network: mainnet, testnet3, testnet4, signet or regtest")
	f.StringVar(&s.dataDir, "data", "", "data `folder` (default ~/.cairn)")
}

func (s *settings) addBitcoinFlags(f *pflag.FlagSet) {
	f.StringArrayVar(&s.bitcoin, "bitcoin", nil, "Bitcoin `source`: file:DIR")
	f.StringVar(&s.from, "from", "", "trusted first block, as `HEIGHT:HASH[:CHAINWORK]`")
}

func (s *settings) addEVMFlags(f *pflag.FlagSet) {
	f.StringVar(&s.evmURL, "evm", "", "EVM JSON-RPC `URL`")
	f.StringVar(&s.deploymentFile, "deployment", "", "JSON `file` with the contracts' addresses")
}

func (s *settings) addScheduleFlags(f *pflag.FlagSet) {
	s.schedule = checkpoint.DefaultSchedule()
	f.Var((*decimal)(&s.schedule.Interval), "interval", "blocks between checkpoints, where no council says")
	f.Var((*decimal)(&s.schedule.Depth), "depth", "confirmations that a checkpoint needs")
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

// optionalDecimal adds a flag, and returns a function that gives its value, or nil if it is not set.
func optionalDecimal(f *pflag.FlagSet, name, usage string) func() *uint32 {
	value := new(uint32)
	f.Var((*decimal)(value), name, usage)
	return func() *uint32 {
		if !f.Changed(name) {
			return nil
		}
		return value
	}
}
