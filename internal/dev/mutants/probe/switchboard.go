package probe

import (
	"errors"
	"maps"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/vm"
)

// address is where [Library] and [Assembly] call the switchboard.
var address = common.BytesToAddress([]byte{0xc0})

var errSwitchedOff = errors.New("the check is switched off")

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

// install adds the switchboard to every chain that this process goes on to start.
func (s *switchboard) install() {
	vm.PrecompiledContractsCancun[address] = s
	vm.PrecompiledAddressesCancun = append(vm.PrecompiledAddressesCancun, address)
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
