package probe

import (
	"encoding/hex"
	"errors"
	"maps"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"
)

// [Library] and [Assembly] call these addresses.
const (
	switchboardAddress = 0xc0
	codeStoreAddress   = 0xc1
)

var errSwitchedOff = errors.New("the check is switched off")

// install adds a precompile to every chain that this process goes on to start.
func install(at byte, precompile vm.PrecompiledContract) {
	address := common.BytesToAddress([]byte{at})
	vm.PrecompiledContractsCancun[address] = precompile
	vm.PrecompiledAddressesCancun = append(vm.PrecompiledAddressesCancun, address)
}

// switchboard is the precompile that tells each check whether it is on, and notes which ones refuse something.
type switchboard struct {
	off   int
	start time.Time

	mu sync.Mutex
	// standing counts each check's firings that have not been taken back.
	standing map[int]int
	first    Firings
}

func newSwitchboard(off int) *switchboard {
	return &switchboard{off: off, start: time.Now(), standing: map[int]int{}, first: Firings{}}
}

func (*switchboard) Name() string              { return "SWITCHBOARD" }
func (*switchboard) RequiredGas([]byte) uint64 { return 0 }

// Run reads only the input's length: twice the check's number, and one more to take a firing back.
func (s *switchboard) Run(input []byte) ([]byte, error) {
	check, takenBack := len(input)/2, len(input)%2 == 1
	if check == s.off {
		return nil, errSwitchedOff
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if takenBack {
		if s.standing[check]--; s.standing[check] == 0 {
			delete(s.first, check)
		}
	} else if s.standing[check]++; s.standing[check] == 1 {
		s.first[check] = time.Since(s.start)
	}
	return nil, nil
}

func (s *switchboard) firings() Firings {
	s.mu.Lock()
	defer s.mu.Unlock()
	return maps.Clone(s.first)
}

// codeStore is the precompile that answers a contract's name with its creation code.
type codeStore Build

func (codeStore) Name() string                      { return "CODESTORE" }
func (codeStore) RequiredGas([]byte) uint64         { return 0 }
func (c codeStore) Run(name []byte) ([]byte, error) { return hex.DecodeString(c[string(name)]) }
