// Package report defines the JSON in which the command line and the API
// describe proofs and refusals. Its field names are a public interface.
package report

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cairn-spv/cairn/headers"
	"github.com/cairn-spv/cairn/prover"
)

// Payout describes what a proof establishes. Hashes are in explorer order.
type Payout struct {
	Network          string `json:"network"`
	Profile          string `json:"profile"`
	TxID             string `json:"txid"`
	Vout             uint32 `json:"vout"`
	AmountSats       uint64 `json:"amountSats"`
	Borrower         string `json:"borrower"`
	Address          string `json:"address,omitempty"`
	ScriptType       string `json:"scriptType"`
	BlockHeight      uint32 `json:"blockHeight"`
	BlockHash        string `json:"blockHash"`
	BlockTimestamp   uint32 `json:"blockTimestamp"`
	CheckpointHeight uint32 `json:"checkpointHeight"`
	HeaderCount      int    `json:"headerCount"`
	MerkleDepth      int    `json:"merkleDepth"`
	// Payer is an address that the transaction spends from, or "coinbase". It is absent if the proof does not show one.
	Payer string `json:"payer,omitempty"`
	// HistoryFrom is set in a proof from the history.
	HistoryFrom *uint32 `json:"historyFrom,omitempty"`
	// Also lists the proof's other outputs.
	Also []Claim `json:"also,omitempty"`
}

// Claim is a further output in a full proof.
type Claim struct {
	Vout       uint32 `json:"vout"`
	AmountSats uint64 `json:"amountSats"`
	Borrower   string `json:"borrower"`
}

// NewPayout describes a verified proof, by one of its payouts.
func NewPayout(network *headers.Network, proof *prover.Proof, p prover.Payout, all []prover.Payout) Payout {
	out := Payout{
		Network:          network.String(),
		Profile:          string(proof.Profile),
		TxID:             p.TxID.String(),
		Vout:             p.Vout,
		AmountSats:       p.Output.Value,
		Borrower:         p.Borrower.Hex(),
		Address:          p.Output.Address(network.Params()),
		ScriptType:       string(p.Output.Type()),
		BlockHeight:      p.BlockHeight,
		BlockHash:        p.BlockHash.String(),
		BlockTimestamp:   p.BlockTimestamp,
		CheckpointHeight: proof.CheckpointHeight,
		HeaderCount:      len(proof.Headers),
		MerkleDepth:      len(proof.Branch),
	}
	if p.Coinbase {
		out.Payer = Coinbase
	} else if p.Payer != nil {
		out.Payer = ScriptName(network, p.Payer)
	}
	if proof.History != nil {
		out.HistoryFrom = &proof.History.From
	}
	for _, other := range all {
		if other.Vout != p.Vout {
			out.Also = append(out.Also, Claim{other.Vout, other.Output.Value, other.Borrower.Hex()})
		}
	}
	return out
}

// Proof is a proof with its description.
type Proof struct {
	Payout
	// AnchorPublished is false if no EVM was asked whether the checkpoint exists.
	AnchorPublished bool `json:"anchorPublished"`
	// Synced is false if the headers used may not be the network's latest.
	Synced bool   `json:"synced"`
	Proof  string `json:"proof"`
	// To, Calldata and GasEstimate describe the transaction that submits the proof, where an EVM is at hand.
	To          string   `json:"to,omitempty"`
	Calldata    string   `json:"calldata,omitempty"`
	GasEstimate uint64   `json:"gasEstimate,omitempty"`
	Settled     *Settled `json:"settled,omitempty" doc:"Absent unless a proof from the history would be cheaper"`
}

// Settled says what a credit costs in the profile auto, once a checkpoint has the payout's block in its history.
type Settled struct {
	GasEstimate uint64 `json:"gasEstimate"`
	Height      uint32 `json:"height" doc:"The Bitcoin height at which that checkpoint is due"`
}

// NewSettled compares with what a result is estimated at now. It returns nil if nothing would be saved.
func NewSettled(result *prover.Result, gasNow uint64) *Settled {
	if result.Saving == 0 || result.Saving >= gasNow {
		return nil
	}
	return &Settled{GasEstimate: gasNow - result.Saving, Height: result.SettledAt}
}

// NewProof describes a prover's result.
func NewProof(network *headers.Network, result *prover.Result) Proof {
	return Proof{
		Payout: NewPayout(network, result.Proof, result.Payout, result.Payouts),
		Proof:  hexutil.Encode(result.Encoded),
	}
}

// Verdict describes a proof that passed.
type Verdict struct {
	Valid bool `json:"valid"`
	Payout
	// AnchorChecked says that the checkpoint was found on a chain, as the next
	// two fields detail. Without that, the proof only agrees with itself.
	AnchorChecked   bool     `json:"anchorChecked"`
	AnchorOnBitcoin bool     `json:"anchorOnBitcoin"`
	AnchorPublished bool     `json:"anchorPublished"`
	Warnings        []string `json:"warnings"`
}

// CodeFailed is the code of a failure, which is no decision about a payout.
const CodeFailed = "Failed"

// Codes returns all that an [Error] can have: the prover's, those that are a contract's own, and [CodeFailed].
func Codes() []string {
	var codes []string
	for _, code := range []prover.Code{
		prover.MalformedProof, prover.InvalidCheckpoint, prover.HeaderChainTooLong, prover.InvalidHeaderChain,
		prover.InvalidPoW, prover.DifficultyMismatch, prover.RetargetBoundaryCrossing, prover.TxBlockIndexOutOfRange,
		prover.InsufficientConfirmations, prover.InvalidMerkleProof, prover.MerkleProofTooLong, prover.TxTooLarge,
		prover.InvalidTxOutput, prover.PubkeyHashMismatch, prover.BorrowerNotRegistered, prover.PayoutAlreadyProcessed,
		prover.TimeTooNew, prover.PayoutTooOld, prover.UnknownPayer, prover.NotSettled, prover.TxNotFound,
		prover.ContractRefused,
	} {
		codes = append(codes, string(code))
	}
	return append(codes, "EnforcedPause", "BorrowerNotActive", "IneligiblePayoutSource", "ZeroAmount", CodeFailed)
}

// Error describes a refusal or a failure.
type Error struct {
	Code    string `json:"code"`
	Message string `json:"message"`
	// WaitingHelps is present for refusals only.
	WaitingHelps    *bool  `json:"waitingHelps,omitempty"`
	WaitUntilHeight uint32 `json:"waitUntilHeight,omitempty"`
}

// NewRefusal describes a refusal.
func NewRefusal(refusal *prover.Refusal) Error {
	return Error{
		Code:            string(refusal.Code),
		Message:         refusal.Message(),
		WaitingHelps:    new(refusal.WaitingHelps()),
		WaitUntilHeight: refusal.WaitUntil,
	}
}

// BTC writes satoshis as bitcoins, to all eight places.
func BTC(sats uint64) string { return fmt.Sprintf("%d.%08d", sats/1e8, sats%1e8) }

// Grouped writes a number with commas between thousands.
func Grouped[N int | uint32 | uint64](n N) string {
	text := fmt.Sprint(n)
	for i := len(text) - 3; i > 0 && text[i-1] != '-'; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}
