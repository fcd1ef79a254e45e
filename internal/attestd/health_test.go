package attestd

import (
	"context"
	"errors"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/cairn-spv/cairn/attestor"
	"github.com/cairn-spv/cairn/checkpoint"
)

func TestAnIdleAttestorIsNotReadyWhileItCouldNotDoItsJob(t *testing.T) {
	var gas fault
	for cause, set := range map[string]func(*scene, error){
		"no source is working":  func(s *scene, err error) { s.a.sources.set(err) },
		"the token has expired": func(s *scene, err error) { s.a.key.set(err) },
		"cannot pay for gas":    func(_ *scene, err error) { gas.set(err) },
		"cannot write the signing journal": func(s *scene, err error) {
			// Permissions would not stop a test that runs as root.
			if err != nil {
				require.NoError(s.t, os.RemoveAll(s.a.journalDir))
			} else {
				require.NoError(s.t, os.Mkdir(s.a.journalDir, 0o700))
			}
		},
		"is suspended": func(s *scene, err error) {
			s.council.change(func(state *attestor.State) {
				state.Committee.Suspended = nil
				if err != nil {
					state.Committee.Suspended = state.Committee.Attestors[:1]
				}
			})
		},
	} {
		t.Run(cause, func(t *testing.T) {
			inScene(t, func(t *testing.T, s *scene) {
				s.job.Wallet.CanPay = func(context.Context) error { return gas.get() }
				s.start()
				set(s, errors.New(cause))
				time.Sleep(checkEvery)
				require.ErrorContains(t, s.job.Ready(), cause)
				set(s, nil)
				time.Sleep(checkEvery)
				require.NoError(t, s.job.Ready())
			})
		})
	}
}

func TestAKeyThatWillStopIsAnAlertAndThenAFailure(t *testing.T) {
	inScene(t, func(t *testing.T, s *scene) {
		s.job.Wallet.KeyWarning = func() string { return "the token ends soon" }
		s.start()
		require.Contains(t, s.metricsAMinuteLater(), `cairn_alert{alert="key"} 1`)
		require.Contains(t, s.log.String(), "the token ends soon")
		require.NoError(t, s.job.Ready())

		s.a.key.set(errors.New("the token has expired"))
		time.Sleep(DefaultLagAlert)
		require.Contains(t, s.metricsAMinuteLater(), `cairn_alert{alert="failing"} 1`)
	})
}

func TestAFalseCheckpointIsJudgedBetweenRuns(t *testing.T) {
	inScene(t, func(t *testing.T, s *scene) {
		s.start()
		s.council.change(func(state *attestor.State) {
			stray := checkpoint.Checkpoint{Height: 42, BlockHash: [32]byte{1}}
			state.Pending = []attestor.Pending{{Checkpoint: stray, ReadyAt: state.Time.Add(time.Hour)}}
		})
		time.Sleep(checkEvery)
		s.council.change(func(*attestor.State) {
			require.Equal(t, []attestor.Verdict{attestor.Challenge, attestor.Cancel}, s.council.verdicts)
		})
	})
}
