package attestd

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/internal/dev/testkit/evmkit"
)

func TestDiagnose(t *testing.T) {
	inJournal := func(name, text string) func(*scene) {
		return func(s *scene) {
			require.NoError(s.t, os.WriteFile(filepath.Join(s.a.journalDir, name), []byte(text), 0o600))
		}
	}
	for name, c := range map[string]struct {
		breaks func(*scene)
		want   string
	}{
		"nothing": {func(*scene) {}, `^(ok .*\n){5}$`},
		"a stranger's key": {
			func(s *scene) { s.job.Circle.Self = evmkit.Key(9).Address() }, "fault membership: .*not in the council",
		},
		"a suspended key": {
			func(s *scene) { s.council.state.Committee.Suspended = evmkit.Addresses(1, 1) },
			"fault membership: .*is suspended",
		},
		"a council that has moved": {
			func(s *scene) { s.council.state.Successor = common.Address{1} }, "fault membership: .*handed the manager",
		},
		"a dead peer": {
			func(s *scene) { s.b.network.set(errRefused) }, "(?s)warning peer key2: .*refused.*ok quorum",
		},
		"two dead peers": {
			func(s *scene) { s.b.network.set(errRefused); s.c.network.set(errStalled) }, "fault quorum: .*1 could sign",
		},
		"a peer's clock": {func(s *scene) { s.c.ahead = -time.Minute }, "warning peer key3: its clock"},
		"a peer that lags": {
			func(s *scene) { s.b.council = &idleCouncil{state: attestor.State{}} }, "warning peer key2: .*is behind",
		},
		"a halt":            {inJournal("halted.json", `{"reason": "a reorg"}`), "fault journal: .*halted.*a reorg"},
		"a damaged journal": {inJournal("journal.json", "junk"), "fault journal: .*halted"},
		"a file for a folder": {
			func(s *scene) { inJournal("file", "")(s); s.a.journalDir += "/file" }, "fault journal: .*not a folder",
		},
		"a first start": {func(s *scene) { s.a.journalDir += "/new/er" }, "ok journal: the first run will make"},
	} {
		t.Run(name, func(t *testing.T) {
			inScene(t, func(t *testing.T, s *scene) {
				c.breaks(s)
				before, _ := os.ReadDir(s.a.journalDir)
				lines := ""
				for _, f := range Diagnose(t.Context(), s.council, *s.job.Circle, s.a.journalDir) {
					lines += fmt.Sprintf("%s %s: %s\n", f.Verdict, f.Subject, f.Message)
				}
				require.Regexp(t, c.want, lines)
				after, _ := os.ReadDir(s.a.journalDir)
				require.Len(t, after, len(before), "nothing is written")
			})
		})
	}
}
