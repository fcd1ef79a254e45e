// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package contracts

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// AddressSignature is an auto generated low-level Go binding around an user-defined struct.
type AddressSignature struct {
	Bip322    bool
	X         [32]byte
	Y         [32]byte
	Signature []byte
}

// Attestation is an auto generated low-level Go binding around an user-defined struct.
type Attestation struct {
	Checkpoint  Checkpoint
	HistoryRoot [32]byte
	Signatures  []byte
	Headers     []byte
	Peaks       [][32]byte
}

// AttestorCouncilCharter is an auto generated low-level Go binding around an user-defined struct.
type AttestorCouncilCharter struct {
	History         common.Address
	Attestors       []common.Address
	Threshold       uint8
	Pausers         uint8
	Network         [32]byte
	LimitBits       uint32
	StartHeight     uint32
	Interval        uint32
	ChallengePeriod uint32
	Bond            *big.Int
	Chain           common.Address
}

// AttestorCouncilStatus is an auto generated low-level Go binding around an user-defined struct.
type AttestorCouncilStatus struct {
	Attestors      []common.Address
	CosignKeys     [][32]byte
	Threshold      uint8
	Term           uint32
	SuspendedSeats uint32
	NextFinal      uint32
	Pending        []CheckpointQueueEntry
	PausedUntil    *big.Int
	Time           *big.Int
	Successor      common.Address
}

// Checkpoint is an auto generated low-level Go binding around an user-defined struct.
type Checkpoint struct {
	BlockHash [32]byte
	Height    uint32
	ChainWork *big.Int
	Timestamp uint32
	Bits      uint32
}

// CheckpointQueueEntry is an auto generated low-level Go binding around an user-defined struct.
type CheckpointQueueEntry struct {
	BlockHash   [32]byte
	HistoryRoot [32]byte
	ChainWork   *big.Int
	Timestamp   uint32
	Bits        uint32
	ReadyAt     *big.Int
	PeriodEnd   *big.Int
	Dispute     uint8
	BondedBy    common.Address
}

// Payout is an auto generated low-level Go binding around an user-defined struct.
type Payout struct {
	Borrower       common.Address
	Txid           [32]byte
	Vout           uint32
	AmountSats     uint64
	BlockHeight    uint32
	BlockTimestamp uint32
}

// Terms is an auto generated low-level Go binding around an user-defined struct.
type Terms struct {
	Round    *big.Int
	Votes    *big.Int
	Consents []common.Address
}

// AttestorCouncilMetaData contains all meta data concerning the AttestorCouncil contract.
var AttestorCouncilMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"components\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"history\",\"type\":\"address\"},{\"internalType\":\"address[]\",\"name\":\"attestors\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"uint8\",\"name\":\"pausers\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"network\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"limitBits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"challengePeriod\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"bond\",\"type\":\"uint256\"},{\"internalType\":\"contractCheckpointChain\",\"name\":\"chain\",\"type\":\"address\"}],\"internalType\":\"structAttestorCouncil.Charter\",\"name\":\"c\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"AlreadyChallenged\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ChallengeLapsed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ChallengePeriodOver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidChallengeTerms\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"pausers\",\"type\":\"uint8\"}],\"name\":\"InvalidPausers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"InvalidRecipient\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval\",\"type\":\"uint32\"}],\"name\":\"InvalidSchedule\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"InvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"KeyAlreadyRegistered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoConflict\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"name\":\"NotASuccessor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotChallenged\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"field\",\"type\":\"string\"}],\"name\":\"NotDerived\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInOffice\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPaused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"readyAt\",\"type\":\"uint256\"}],\"name\":\"NotReady\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NothingOwed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"Outweighed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"until\",\"type\":\"uint256\"}],\"name\":\"Paused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"QueueFull\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"name\":\"Retired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"Unauthorized\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"UnexpectedHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"required\",\"type\":\"uint256\"}],\"name\":\"WrongBond\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"chain\",\"type\":\"address\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"fromHeight\",\"type\":\"uint32\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ChallengeDismissed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"bondedBy\",\"type\":\"address\"}],\"name\":\"Challenged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"term\",\"type\":\"uint32\"}],\"name\":\"CheckpointPublished\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"name\":\"HandedOver\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"}],\"name\":\"PausedUntil\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Withdrawn\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"CHALLENGE_LIFE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_PENDING\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"PAUSE_COOLDOWN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"PAUSE_LENGTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"attestorSet\",\"outputs\":[{\"internalType\":\"contractAttestorSet\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"bond\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"chain\",\"outputs\":[{\"internalType\":\"contractCheckpointChain\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"challenge\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"challengePeriod\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"createdIn\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"c\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"configHash\",\"type\":\"bytes32\"}],\"name\":\"digest\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumMotion\",\"name\":\"motion\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"enact\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"upTo\",\"type\":\"uint32\"}],\"name\":\"finalise\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"headerProof\",\"outputs\":[{\"internalType\":\"contractHeaderProof\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"history\",\"outputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"interval\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"kept\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"network\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"nextFinal\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"from\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"nextHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"to\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"owed\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pausedUntil\",\"outputs\":[{\"internalType\":\"uint40\",\"name\":\"\",\"type\":\"uint40\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pausers\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation[]\",\"name\":\"batch\",\"type\":\"tuple[]\"}],\"name\":\"publish\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"}],\"name\":\"publishVoted\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"},{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"b\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"configHash\",\"type\":\"bytes32\"}],\"name\":\"reportConflict\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"startHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"status\",\"outputs\":[{\"components\":[{\"internalType\":\"address[]\",\"name\":\"attestors\",\"type\":\"address[]\"},{\"internalType\":\"bytes32[]\",\"name\":\"cosignKeys\",\"type\":\"bytes32[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"term\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"suspendedSeats\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"nextFinal\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"uint192\",\"name\":\"chainWork\",\"type\":\"uint192\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"readyAt\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"periodEnd\",\"type\":\"uint40\"},{\"internalType\":\"enumCheckpointQueue.Dispute\",\"name\":\"dispute\",\"type\":\"uint8\"},{\"internalType\":\"address\",\"name\":\"bondedBy\",\"type\":\"address\"}],\"internalType\":\"structCheckpointQueue.Entry[]\",\"name\":\"pending\",\"type\":\"tuple[]\"},{\"internalType\":\"uint40\",\"name\":\"pausedUntil\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"time\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"internalType\":\"structAttestorCouncil.Status\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"successor\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumMotion\",\"name\":\"motion\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"round\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"votes\",\"type\":\"uint256\"},{\"internalType\":\"address[]\",\"name\":\"consents\",\"type\":\"address[]\"}],\"internalType\":\"structTerms\",\"name\":\"t\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"voteBook\",\"outputs\":[{\"internalType\":\"contractVoteBook\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"addresspayable\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"withdraw\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "AttestorCouncil",
	Bin: "0x610320806040523461075b57618bc7803803809161001d8285610bc8565b833981019060208183031261075b578051906001600160401b03821161075b5701906101608282031261075b576040519161016083016001600160401b038111848210176108265760405261007181610beb565b835260208101516001600160401b03811161075b57810182601f8201121561075b578051926001600160401b038411610826578360051b91604051946100ba6020850187610bc8565b855260208086019382010191821161075b57602001915b818310610ba857505050602083019182526100ee60408201610bff565b6040840190815261010160608301610bff565b93606081019485526080830151946080820195865261012260a08501610c0d565b60a083015261013360c08501610c0d565b9260c0830193845261014760e08601610c0d565b60e0840190815261015b6101008701610c0d565b61010085019081526101208781015190860190815261014090970151966001600160a01b038816880361075b5761014086019788526040519661019f604089610bc8565b6005885260208801986421b0b4b93760d91b8a526040519b6101c260408e610bc8565b60018d5260208d019b603160f81b8d5251965160ff16975160ff1698600160a01b6001900383511691823b15918215610b2d575b508115610abb575b50610aa9575063ffffffff80809260018060a01b0390511693511695511693511691519060405163fcfff16f60e01b8152602081600481855afa908115610767575f91610a6e575b506101605260808190526040516398daac8360e01b8152602081600481855afa908115610767575f91610a34575b506040516306042bdd60e51b8152602081600481865afa908115610767575f916109f2575b5060a05260c05260405163947a36fb60e01b8152602081600481855afa8015610767575f906109b5575b63ffffffff168514801591506109ab575b8015610980575b8015610900575b6108e95762093a80831180156108e1575b61085c57610160511515908161086b575b5061085c5761014052610120526101005260e05260405191611aaa808401906001600160401b038211858310176108265790849392916159748539604081016040825283518091526020606083019401905f5b81811061083a575050506020015203905ff0801561076757610180819052604051906117a98083016001600160401b0381118482101761082657602092849261741e84396001600160a01b031681520301905ff08015610767576101a052801580156107b6575b6107a4576101c0526103cf81610c1e565b610280526103dc84610c1e565b6102a052519020918261024052519020806102605246610200526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a0815261044760c082610bc8565b5190206101e0523061022052436103005260805160405163339cd7e560e11b815290602090829060049082906001600160a01b03165afa908115610767575f91610772575b5060805160405163e2d3d3f160e01b815290602090829060049082906001600160a01b03165afa908115610767575f91610721575b506102e0526102c052604051614cea9081610c8a823960805181818161065a01528181610cbb0152818161117e01528181611e19015281816126d30152818161298601528181612bdc01528181612d1201528181612e0001528181612e70015281816131e401528181613d80015281816141ce0152818161427601528181614378015281816146270152818161485e0152614b48015260a051818181610d45015261430e015260c05181611365015260e051818181611ac70152613e580152610100518181816113b101528181611d3a01528181611dbf0152818161272f01528181612f720152818161320701528181613e8a0152614c810152610120518181816101af01528181612c9901528181613577015261480e015261014051818181610bc7015281816117750152818161407e01526147050152610160518181816132990152818161417a01526147ae015261018051818181610329015281816103ee015281816105460152818161072f0152818161089a0152818161097401528181610d00015281816110470152818161127d015281816115330152818161195101528181611b650152818161231f01528181613f97015261447f01526101a051818181610efd015281816122db01526123e701526101c0518181816101f0015261042e01526101e051816149df01526102005181614a9c015261022051816149a901526102405181614a2e01526102605181614a54015261028051816113ef01526102a0518161141901526102c051818181610e5f0152818161173a0152612b5f01526102e05181818161022a0152613654015261030051816117b00152f35b90506020813d60201161075f575b8161073c60209383610bc8565b8101031261075b57516001600160a01b038116810361075b575f6104c1565b5f80fd5b3d915061072f565b6040513d5f823e3d90fd5b90506020813d60201161079c575b8161078d60209383610bc8565b8101031261075b57515f61048c565b3d9150610780565b63577d923360e11b5f5260045260245ffd5b506101805160405163b6e54bdf60e01b815290602090829060049082906001600160a01b03165afa908115610767575f916107f4575b5081116103be565b90506020813d60201161081e575b8161080f60209383610bc8565b8101031261075b57515f6107ec565b3d9150610802565b634e487b7160e01b5f52604160045260245ffd5b82516001600160a01b0316865287965060209586019590920191600101610357565b63503b79f160e11b5f5260045ffd5b60405163f3f480d960e01b81529150602090829060049082905afa8015610767575f906108a4575b63ffffffff9150168214155f610304565b506020813d6020116108d9575b816108be60209383610bc8565b8101031261075b576108d463ffffffff91610c0d565b610893565b3d91506108b1565b5081156102f3565b83856331a80ea560e21b5f5260045260245260445ffd5b5060c051604051639376349960e01b815290602090829060049082906001600160a01b03165afa8015610767575f90610943575b63ffffffff91501685106102e2565b506020813d602011610978575b8161095d60209383610bc8565b8101031261075b5761097363ffffffff91610c0d565b610934565b3d9150610950565b5083156109975763ffffffff8486061615156102db565b634e487b7160e01b5f52601260045260245ffd5b50608b84116102d4565b506020813d6020116109ea575b816109cf60209383610bc8565b8101031261075b576109e563ffffffff91610c0d565b6102c3565b3d91506109c2565b90506020813d602011610a2c575b81610a0d60209383610bc8565b8101031261075b57516001600160a01b038116810361075b575f610299565b3d9150610a00565b90506020813d602011610a66575b81610a4f60209383610bc8565b8101031261075b57610a6090610beb565b5f610274565b3d9150610a42565b90506020813d602011610aa1575b81610a8960209383610bc8565b8101031261075b5751801515810361075b575f610246565b3d9150610a7c565b6321a63c6160e21b5f5260045260245ffd5b835160405163339cd7e560e11b81529250602090839060049082906001600160a01b03165afa918215610767575f92610af9575b505114155f6101fe565b9091506020813d602011610b25575b81610b1560209383610bc8565b8101031261075b5751905f610aef565b3d9150610b08565b6040516398daac8360e01b8152919250602082600481875afa918215610767575f92610b6c575b50516001600160a01b0391821691161415905f6101f6565b9091506020813d602011610ba0575b81610b8860209383610bc8565b8101031261075b57610b9990610beb565b905f610b54565b3d9150610b7b565b82516001600160a01b038116810361075b578152602092830192016100d1565b601f909101601f19168101906001600160401b0382119082101761082657604052565b51906001600160a01b038216820361075b57565b519060ff8216820361075b57565b519063ffffffff8216820361075b57565b601f815111610c49576020815191015160208210610c3a571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f905f3560e01c90816311f845a4146123d5575080631533fd93146123b457806317fe31b414612297578063200d2ed214611aeb57806326a6557a14611aab57806340df242914611888578063433447931461186a57806351cff8d9146117d3578063623dbce11461179857806364c9ec6f1461175d5780636739afca146117225780636843392e146117055780636ff968c3146116dc5780637f48d770146114d157806384b0196e146113d5578063947a36fb1461139457806398daac831461134f5780639ae75d3f146113345780639e76104e14610eeb5780639fa8b28a14610ecd578063a478fdae14610db0578063acc3e84f14610d92578063b5acb56714610d74578063c0857ba014610d2f578063c7488a0814610cea578063c763e5a114610ca5578063ce0a3d2314610bac578063d054657014610b83578063da748b1014610b5e578063df18e04714610b26578063e24d555d14610259578063e2d3d3f114610214578063e8d6fc47146101d65763f3f480d914610193575f80fd5b346101d357806003193601126101d357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b80fd5b50346101d357806003193601126101d357602060405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d3576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b50346101d357610268366124f7565b929060405192606084018481106001600160401b03821117610b1257604052828452602084019483865260408501926060845260098310159182610afe5783158015610af1575b1561051457505061050057600114806104ed575b6104de5760035463ffffffff8160281c168015801592836104ab575b6401fffffffe9060271c1691820460021417156104975761030c90821561048f5760ff60015b1690612f3c565b8452156103d85760405163b6e54bdf60e01b8152916020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156103cc5790610394575b61039092505b84525b6040519384936020855251602085015251604084015251606080840152608083019061243a565b0390f35b506020823d6020116103c4575b816103ae602093836125a6565b810103126103c0576103909151610360565b5f80fd5b3d91506103a1565b604051903d90823e3d90fd5b60405163b6e54bdf60e01b8152916020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156103cc579061045b575b610390925060ff7f0000000000000000000000000000000000000000000000000000000000000000168180821091180218610366565b506020823d602011610487575b81610475602093836125a6565b810103126103c0576103909151610425565b3d9150610468565b60ff85610305565b634e487b7160e01b84526011600452602484fd5b925064ffffffffff83166203f48081018091116104ca574210926102df565b634e487b7160e01b86526011600452602486fd5b636cd6020160e01b8252600482fd5b5064ffffffffff600354164210156102c3565b634e487b7160e01b83526021600452602483fd5b91949394929092610add576002810361063f57509061053591810190612a4f565b604051630dccbeb160e21b815291927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169291602091839182916105879190889060048501612aa9565b0381855afa801561063457610603575b50602060049160405192838092630859bc9d60e31b82525afa9283156103cc579161039094939160ff93926105d2575b508352168452610369565b6105f591925060203d6020116105fc575b6105ed81836125a6565b810190612852565b905f6105c7565b503d6105e3565b6020813d60201161062c575b8161061c602093836125a6565b810103126103c057506020610597565b3d915061060f565b6040513d86823e3d90fd5b9293926006810361086957506040516338b1b50760e21b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169290602081600481875afa90811561085e578691610815575b50906106aa6106af939261459a565b61454e565b90813b156107f9578380604051602081019063c763e5a160e01b8252600481526106da6024826125a6565b5190855afa903d156107f1573d916106f183612c21565b926106ff60405194856125a6565b83523d86602085013e5b159182156107c1575b50506107a657506040516305afb93160e31b8152916020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156103cc5790610772575b61039092508452610369565b506020823d60201161079e575b8161078c602093836125a6565b810103126103c0576103909151610766565b3d915061077f565b6314c2cbd560e01b83526001600160a01b0316600452602482fd5b909150602081519101209060405160208101918252602081526107e56040826125a6565b51902014155f80610712565b606091610709565b6322a2d07b60e21b84526001600160a01b038216600452602484fd5b90506020813d602011610856575b81610830602093836125a6565b8101031261085257906106aa6108496106af94936125c7565b9192935061069b565b8580fd5b3d9150610823565b6040513d88823e3d90fd5b93929160078503610913576108809293945061454e565b506002546040516305afb93160e31b8152926020846004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156103cc57906108df575b610390935085528352610369565b506020833d60201161090b575b816108f9602093836125a6565b810103126103c05761039092516108d1565b3d91506108ec565b919360088103610ac4575060409160208184519361093186866125a6565b60018552601f198601368487013784885281010312610aab57610967906001600160a01b0390610960906124bf565b169161281d565b5282516001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169161099f9061281d565b518351639c7d561960e01b815291166004820152602081602481855afa8015610ab757610a7c575b5083516020906001600160a01b03906109df9061281d565b511660248451809481936319b3114160e11b835260048301525afa918215610a7357508291610a41575b50610a18575061039090610369565b9051602491906001600160a01b0390610a309061281d565b51634f2034ad60e11b835216600452fd5b90506020813d602011610a6b575b81610a5c602093836125a6565b810103126103c057515f610a09565b3d9150610a4f565b513d84823e3d90fd5b6020813d602011610aaf575b81610a95602093836125a6565b81010312610aab57610aa6906125e8565b6109c7565b8380fd5b3d9150610a88565b50505051903d90823e3d90fd5b61039094935091610ad4926143fa565b85528352610369565b634e487b7160e01b84526021600452602484fd5b50859250600184146102af565b634e487b7160e01b86526021600452602486fd5b634e487b7160e01b84526041600452602484fd5b50346101d35760203660031901126101d3576020906040906001600160a01b03610b4e6124a9565b1681528083522054604051908152f35b50346101d357806003193601126101d357602064ffffffffff60035416604051908152f35b50346101d357806003193601126101d3576020610b9e612bc1565b63ffffffff60405191168152f35b5060403660031901126101d357610bc1612416565b602435907f0000000000000000000000000000000000000000000000000000000000000000803403610c935750610bf88282614ac2565b62093a80420191824211610c7f5763ffffffff1680855260056020526040852080546001600160a01b03191633179055815465ffffffffffff60c81b191660c89390931b64ffffffffff60c81b1692909217600160f01b1790557fb860121a23e02ea7354eddbfb27367236bf4905e1c82e5e73873fee23ae554816020604051338152a380f35b634e487b7160e01b85526011600452602485fd5b63f17d47af60e01b8452600452602483fd5b50346101d357806003193601126101d3576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b50346101d357806003193601126101d3576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b50346101d357806003193601126101d3576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b50346101d357806003193601126101d35760206040516203f4808152f35b50346101d357806003193601126101d3576020600154604051908152f35b50346101d357366003190160e08112610ec95760a0136101d3576024359063ffffffff821691828103610ec957506064359063ffffffff821691828103610ec9575060843563ffffffff8116918282036101d3576020604286868660405191858301937f2ea9befeb7d33b3aa172206cb146c2f8ad0374a3f2d795f045bfab7b62a676eb855260408401526004356060840152604435608084015260a083015260c082015260a43560e08201527f000000000000000000000000000000000000000000000000000000000000000061010082015260c4356101208201526101208152610e9e610140826125a6565b519020610ea96149a6565b906040519161190160f01b83526002830152602282015220604051908152f35b5080fd5b50346101d357806003193601126101d357602060405162093a808152f35b50346101d357610efa366124f7565b917f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303611321576009811015918261130d57811593848015611300575b1561101f5750505061100b5715610fd9577f8b00ce48db245d0eb08e3afe42da49e72928dad89be0632e978e09be3f882a1e602064ffffffffff610f89620151805b42612f3c565b600354911668ffffffff0000000000610fb464ffffffffff198416831760281c63ffffffff166128f4565b60281b168168ffffffffffffffffff1984161717600355846040519216178152a15b80f35b7f8b00ce48db245d0eb08e3afe42da49e72928dad89be0632e978e09be3f882a1e602064ffffffffff610f8984610f83565b634e487b7160e01b82526021600452602482fd5b9194935091610500578360028495145f146110df57509061104291810190612a4f565b9091907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156110db5761109a938580946040519687958694859363708d4e3d60e11b855260048501612aa9565b03925af180156110d0576110bb575b5050610fd66110b661296b565b614141565b816110c5916125a6565b6101d357805f6110a9565b6040513d84823e3d90fd5b8480fd5b600681036111eb57508192509060209181010312610ec957611100906124bf565b6003805460ff60901b1916600160901b179055600680546001600160a01b0319166001600160a01b039290921691909117905561113e6110b661296b565b6111466142ff565b60065460405182916001600160a01b0316807fffc42780ecc1fe6c8d7e15b9e61301570831060dbf785b6e0e9667a4a0682f628480a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156111e657602483858193819563110550c160e01b845260048401525af180156110d0576111d557505080f35b816111df916125a6565b6101d35780f35b505050fd5b6007810361125d57508192509060209181010312610ec9576001600160a01b0390611215906124bf565b166001549082528160205261122f60408320918254612f3c565b9055806001556002545f1981146112495760010160025580f35b634e487b7160e01b82526011600452602482fd5b600881036112f3575081604091810103126112f05761127b816124bf565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691823b156111e65760405163991ef7f760e01b81526001600160a01b0390921660048301526020013560248201529082908290604490829084905af180156110d0576111d557505080f35b50fd5b610fd69350919091613f62565b5085935060018314610f41565b634e487b7160e01b85526021600452602485fd5b63472511eb60e11b845233600452602484fd5b50346101d357806003193601126101d3576020610b9e61296b565b50346101d357806003193601126101d3576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b50346101d357806003193601126101d357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d357611475906114137f0000000000000000000000000000000000000000000000000000000000000000614968565b9061143d7f0000000000000000000000000000000000000000000000000000000000000000614968565b9060206114836040519361145183866125a6565b8385525f368137604051968796600f60f81b885260e08589015260e08801906124d3565b9086820360408801526124d3565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b8281106114ba57505050500390f35b8351855286955093810193928101926001016114ab565b50346101d35760203660031901126101d3576004356001600160401b038111610ec95736602382011215610ec9578060040135916001600160401b0383116101d3573660248460051b840101116101d357604080516379502c5560e01b8152907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169082600481845afa9485156116d1578392849661168b575b509336819003610142190190845b868110156116875760248160051b8301013583811215611683576064908301602060248201916115c360e46115bb8b60c485013587612adc565b920184612928565b94909185604051968794859363b464849f60e01b85526004850152604060248501528160448501528484013781810183018d9052601f01601f19168101030181895afa91821561167857908a9291899261162d575b509161162791600194936131ca565b01611581565b915091506020813d8211611670575b81611649602093836125a6565b8101031261166c578960019392611662611627936125e8565b9250909293611618565b8780fd5b3d915061163c565b6040513d8a823e3d90fd5b8680fd5b8580f35b925094506040823d6040116116c9575b816116a8604093836125a6565b810103126116c5576116be6020835193016125e8565b945f611573565b8280fd5b3d915061169b565b6040513d85823e3d90fd5b50346101d357806003193601126101d3576006546040516001600160a01b039091168152602090f35b50346101d357806003193601126101d35760206040516101008152f35b50346101d357806003193601126101d35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101d357806003193601126101d35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101d357806003193601126101d35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101d35760203660031901126101d3576117ed6124a9565b906117f6613d65565b6001600160a01b038216808252602082905260408220549092811561185657838394610fd69452846020528460408120557f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d56020604051858152a2613de0565b633a8d87ed60e11b83526004849052602483fd5b50346101d357806003193601126101d3576020604051620151808152f35b50346103c05760603660031901126103c0576004356001600160401b0381116103c0578060040161012060031983360301126103c057602435916001600160401b0383116103c057826004019261012060031982360301126103c05761191290604435936118f960c4850182612928565b939060a48601359461190c888786612adc565b91613d06565b9561191f6024860161295a565b63ffffffff806119316024870161295a565b1691161495861596611a6c575b5085156119e2575b50505050506119d3577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690813b156103c05760405163286781c760e01b81526001600160a01b039091166004820152905f908290602490829084905af180156119c8576119ba575080f35b6119c691505f906125a6565b005b6040513d5f823e3d90fd5b633a09092760e11b5f5260045ffd5b359035149350909183611a42575b83611a17575b5082611a09575b50505f80808080611946565b60a401351490505f806119fd565b611a2591935060840161295a565b63ffffffff80611a376084860161295a565b16911614915f6119f6565b9250611a506064840161295a565b63ffffffff80611a626064850161295a565b16911614926119f0565b909550611a97611a7f60c4850188612928565b6001600160a01b039361190c9060a48801358b612adc565b166001600160a01b0387161415945f61193e565b346103c0575f3660031901126103c057602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346103c0575f3660031901126103c05760405161014081018181106001600160401b038211176122835760405260608152606060208201525f604082015260608101905f825260808101905f82525f60a0820152606060c082015260e08101915f83525f6101008301525f61012083015260018060a01b037f0000000000000000000000000000000000000000000000000000000000000000169360405163e7eb466f60e01b81525f81600481895afa9081156119c8575f916121eb575b5080845251611bb781612806565b90611bc560405192836125a6565b808252611bd4601f1991612806565b0136602083013760208401525f5b83518051821015611c78576001600160a01b0390611c0190839061283e565b516040516319b3114160e11b815291166004820152906020826024818a5afa80156119c8575f90611c46575b60019250611c3f82602088015161283e565b5201611be2565b506020823d8211611c70575b81611c5f602093836125a6565b810103126103c05760019151611c2d565b3d9150611c52565b5050929193604051630859bc9d60e31b8152602081600481855afa9081156119c8575f916121cc575b5060405163a10ffbed60e01b815291602083600481845afa9283156119c8575f9361218b575b50602060049160405192838092633e1a148760e11b82525afa9081156119c8575f91612145575b5060ff9263ffffffff809216855216855216604085015263ffffffff611d1261296b565b1660a085015263ffffffff611d5f611d38611d2b612bc1565b8360a0890151169061286b565b7f000000000000000000000000000000000000000000000000000000000000000090612885565b16611d6981612806565b90611d7760405192836125a6565b808252611d86601f1991612806565b015f5b81811061212e57505060c08501525f5b60c08501515163ffffffff82161015611f8f57611dea63ffffffff60a087015116611de47f00000000000000000000000000000000000000000000000000000000000000008461290b565b9061267e565b90611df36128b1565b50604051633b8aebbf60e21b815263ffffffff831660048201819052929060c0816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9384156119c8575f915f95611f5d575b50611e5d83614c6f565b5f52600460205264ffffffffff611e7760405f20946147e5565b93549381808660c81c1691169284519460018060c01b0360408201511663ffffffff60808160608501511693015116925f52600560205260018060a01b0360405f2054169960405197611ec98961256f565b8852602088015260408701526060860152608085015280831181841802181660a083015260c0820152600360ff8360f01c161015611f4957611f449360ff611f3e9360f01c1660e083015261010082015260c088015190611f3063ffffffff85168361283e565b5263ffffffff83169061283e565b506128f4565b611d99565b634e487b7160e01b5f52602160045260245ffd5b909450611f81915060c03d8111611f88575b611f7981836125a6565b810190613ce8565b9389611e53565b503d611f6f565b50828464ffffffffff6003541660018060a01b036006541661012083015264ffffffffff4216610100830152845263ffffffff604051936020855281611ffc611fe6855161014060208a015261016089019061243a565b6020860151888203601f190160408a0152612476565b9460ff604086015116606088015251166080860152511660a084015263ffffffff60a08201511660c084015260c081015191601f198482030160e0850152602080845192838152019301905f5b81811061208e5750505064ffffffffff8394511661010084015264ffffffffff6101008201511661012084015261012060018060a01b03910151166101408301520390f35b9091938451805182526020810151602083015260018060c01b03604082015116604083015263ffffffff606082015116606083015263ffffffff608082015116608083015264ffffffffff60a08201511660a083015264ffffffffff60c08201511660c083015260e08101516003811015611f495760e0830152610100908101516001600160a01b03169082015261012001936020019190600101612049565b6020906121396128b1565b82828601015201611d89565b90506020813d602011612183575b81612160602093836125a6565b810103126103c05760ff9263ffffffff61217a81936125e8565b92505092611cee565b3d9150612153565b9092506020813d6020116121c4575b816121a7602093836125a6565b810103126103c05760206121bc6004926125e8565b939150611cc7565b3d915061219a565b6121e5915060203d6020116105fc576105ed81836125a6565b86611ca1565b90503d805f833e6121fc81836125a6565b8101906020818303126103c0578051906001600160401b0382116103c057019080601f830112156103c057815161223281612806565b9261224060405194856125a6565b81845260208085019260051b8201019283116103c057602001905b82821061226b5750505086611ba9565b60208091612278846125c7565b81520191019061225b565b634e487b7160e01b5f52604160045260245ffd5b346103c05760403660031901126103c0576004356001600160401b0381116103c05761012060031982360301126103c0576024359063ffffffff821682036103c0577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036123a15760405163a10ffbed60e01b8152916020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9182156119c8575f92612364575b6119c693506004016131ca565b91506020833d602011612399575b8161237f602093836125a6565b810103126103c0576123936119c6936125e8565b91612357565b3d9150612372565b63472511eb60e11b5f523360045260245ffd5b346103c05760203660031901126103c0576119c66123d0612416565b6126ac565b346103c0575f3660031901126103c0577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b6004359063ffffffff821682036103c057565b359063ffffffff821682036103c057565b90602080835192838152019201905f5b8181106124575750505090565b82516001600160a01b031684526020938401939092019160010161244a565b90602080835192838152019201905f5b8181106124935750505090565b8251845260209384019390920191600101612486565b600435906001600160a01b03821682036103c057565b35906001600160a01b03821682036103c057565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b60406003198201126103c05760043560098110156103c057916024356001600160401b0381116103c057826023820112156103c0578060040135926001600160401b0384116103c057602484830101116103c0576024019190565b91908260409103126103c057602061256983612429565b92013590565b61012081019081106001600160401b0382111761228357604052565b60a081019081106001600160401b0382111761228357604052565b90601f801991011681019081106001600160401b0382111761228357604052565b51906001600160a01b03821682036103c057565b519081151582036103c057565b519063ffffffff821682036103c057565b908160c09103126103c0576040519060c08201908282106001600160401b038311176122835760a09160405261262e816125c7565b835261263c602082016125db565b602084015261264d604082016125e8565b604084015261265e606082016125e8565b606084015261266f608082016125e8565b6080840152015160a082015290565b9063ffffffff8091169116019063ffffffff821161269857565b634e487b7160e01b5f52601160045260245ffd5b604051637152bce360e11b815263ffffffff9091166004820181905290919060c0836024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9283156119c8575f936127d5575b506040830163ffffffff815116821080156127c1575b6127aa575163ffffffff16907f00000000000000000000000000000000000000000000000000000000000000005b8163ffffffff8416111561278d57505061278591925061276e81612f0b565b156127875763ffffffff60035460681c1690612f6d565b565b80612f6d565b9091818161279e6127a39388612c58565b61267e565b919061274f565b50636762a36360e11b5f526004525f60245260445ffd5b5063ffffffff606085015116821015612721565b6127f891935060c03d60c0116127ff575b6127f081836125a6565b8101906125f9565b915f61270b565b503d6127e6565b6001600160401b0381116122835760051b60200190565b80511561282a5760200190565b634e487b7160e01b5f52603260045260245ffd5b805182101561282a5760209160051b010190565b908160209103126103c0575160ff811681036103c05790565b9063ffffffff8091169116039063ffffffff821161269857565b9063ffffffff1690811561289d5763ffffffff160490565b634e487b7160e01b5f52601260045260245ffd5b604051906128be8261256f565b5f610100838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201520152565b63ffffffff1663ffffffff81146126985760010190565b9063ffffffff8091169116029063ffffffff821691820361269857565b903590601e19813603018212156103c057018035906001600160401b0382116103c0576020019181360383136103c057565b3563ffffffff811681036103c05790565b604051637152bce360e11b81525f600482015260c0816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa80156119c8576129c7915f916129cb575b50613e46565b5090565b6129e4915060c03d60c0116127ff576127f081836125a6565b5f6129c1565b9080601f830112156103c0578135612a0181612806565b92612a0f60405194856125a6565b81845260208085019260051b8201019283116103c057602001905b828210612a375750505090565b60208091612a44846124bf565b815201910190612a2a565b90916060828403126103c05781356001600160401b0381116103c05783612a779184016129ea565b9260208301356001600160401b0381116103c057604091612a999185016129ea565b92013560ff811681036103c05790565b91612ad560ff91612ac760409497969760608752606087019061243a565b90858203602087015261243a565b9416910152565b604292612aeb6020830161295a565b9263ffffffff612afd6060850161295a565b81612b0a6080870161295a565b9160408051978360208a019a7f2ea9befeb7d33b3aa172206cb146c2f8ad0374a3f2d795f045bfab7b62a676eb8c5216828a0152803560608a0152013560808801521660a08601521660c084015260e08301527f00000000000000000000000000000000000000000000000000000000000000006101008301526101208201526101208152612b9b610140826125a6565b519020612ba66149a6565b906040519161190160f01b8352600283015260228201522090565b604051637152bce360e11b81525f600482015260c0816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa80156119c857612c1c915f916129cb5750613e46565b905090565b6001600160401b03811161228357601f01601f191660200190565b9064ffffffffff8091169116019064ffffffffff821161269857565b905f91612c6482614c6f565b5f52600460205260405f2090612c7983612f0b565b15908115612edc575b50612e6d575464ffffffffff80612cc463ffffffff7f000000000000000000000000000000000000000000000000000000000000000016828560a01c16612c3c565b9260c81c16911681808211911802189064ffffffffff6003541642101580612e63575b612dfe57604051633b1c40f960e01b815263ffffffff919091166004820181905260248201849052907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690602081604481855afa908115612df3578591612dc1575b50421015612d79575060449350612d6761467c565b633a9491bf60e01b8352600452602452fd5b8092503b156116c5578291602483926040519485938492631533fd9360e01b845260048401525af180156110d057612daf575050565b612dba8280926125a6565b6101d35750565b90506020813d602011612deb575b81612ddc602093836125a6565b810103126103c057515f612d52565b3d9150612dcf565b6040513d87823e3d90fd5b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169150813b156116c55763ffffffff6024849283604051958694859363b7690f1f60e01b85521660048401525af180156110d057612daf575050565b5081421015612ce7565b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169150813b156103c05763ffffffff60245f92836040519586948593631533fd9360e01b85521660048401525af180156119c857612ed25750565b5f612785916125a6565b9050815460601b90612ef7846001600160601b0319926145eb565b16906001600160601b03191614155f612c82565b63ffffffff600354911663ffffffff8260481c168110159182612f2d57505090565b60681c63ffffffff1611919050565b9190820180921161269857565b906003811015611f4957815460ff60f01b191660f09190911b60ff60f01b16179055565b6003547f00000000000000000000000000000000000000000000000000000000000000009063ffffffff80612fb68482612fac82828860481c16612885565b9560681c16612885565b9216911690612fc58385612885565b63ffffffff80612fd58689612885565b92169116825b848110613028575050505050506cffffffff0000000000000000006003549160481b169163ffffffff60681b9060681b169070ffffffffffffffff00000000000000000019161717600355565b8281108015613166575b1561308a5761304184826146aa565b5f52600460205260ff60405f205460f01c16906003821015611f4957600180921461306d575b01612fdb565b6130856130808863ffffffff841661290b565b6146bf565b613067565b600684018085116126985781101580613151575b9060019115613067576130b185826146aa565b5f52600460205260405f206130c685836146aa565b5f52600460205260405f208181036130e0575b5050613067565b815481546001600160a01b039091166001600160a01b0319821681178355835464ffffffffff60a01b166001600160c81b03199092161717815561314a9160ff908054835464ffffffffff60c81b191664ffffffffff60c81b9091161783555460f01c1690612f49565b5f806130d9565b5060068301908184116126985790811061309e565b5081811015613032565b60a0909392919363ffffffff6131c0608060c0840197803585528361319760208301612429565b16602086015260408101356040860152836131b460608301612429565b16606086015201612429565b1660808201520152565b90919260208201916131db8361295a565b60018060a01b037f000000000000000000000000000000000000000000000000000000000000000016907f00000000000000000000000000000000000000000000000000000000000000009563ffffffff82169563ffffffff8816985f9980890363ffffffff60405191637152bce360e11b83528b8111150216600482015260c0816024818a5afa9081156119c8575f91613c6e575b508051613286906001600160a01b031661459a565b61328f8161474a565b61329761467c565b7f000000000000000000000000000000000000000000000000000000000000000080613c5a575b80613c44575b80613bcf575b6003549063ffffffff8260681c1690818d14159081613bc6575b50613baf575063ffffffff61330a8d613305836101009560481c168b61286b565b612885565b161015613ba0578b9361331c8261479d565b156136455750505061332c6142ff565b6003805460ff60881b1916600160881b179055843b15610ec957604051630b86b24360e01b81529582878061336960a08501358560048401613170565b0381838a5af19687156116d1578997613629575b5063ffffffff96979892875f516020614cbe5f395f51905f52936040935b35998a9785519450168352166020820152a363ffffffff60035460681c169364ffffffffff4216945b63ffffffff811682811161353f578083036134d35750845b60405190608082018281106001600160401b038211176134bf576040526001600160601b03191681528961348c64ffffffffff602084018a815261346a826040870192868452604060608901978089526134358b614c6f565b81526004602052209751885491516001600160c81b031990921660609190911c17911660a01b64ffffffffff60a01b16178655565b51845464ffffffffff60c81b1916911660c81b64ffffffffff60c81b16178355565b519060038210156134ab579161279e8a926134a694612f49565b6133c4565b634e487b7160e01b8b52602160045260248bfd5b634e487b7160e01b8c52604160045260248cfd5b60405190636ffd338160e01b82526004820152602081602481885afa908115613534578a91613503575b506133dc565b90506020813d821161352c575b8161351d602093836125a6565b810103126103c057515f6134fd565b3d9150613510565b6040513d8c823e3d90fd5b505094969350946135529192508561267e565b6003805463ffffffff60681b191660689290921b63ffffffff60681b169190911790557f000000000000000000000000000000000000000000000000000000000000000063ffffffff161592836135b7575b5050506135ae5750565b612785906126ac565b602091929350604460405180948193633b1c40f960e01b83526004830152600160248301525afa9182156103cc57916135f7575b504210155f80806135a4565b90506020813d602011613621575b81613612602093836125a6565b810103126103c057515f6135eb565b3d9150613605565b838092939850613638916125a6565b610ec9579487955f61337d565b969795969495929492935090917f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661371c57505050843b156103c0576040516317a8d89d60e31b81525f81806136ac60a08601358660048401613170565b0381838a5af180156119c8576136e4575b505f516020614cbe5f395f51905f5260408a63ffffffff80989796958b955b9b9a9b61339b565b63ffffffff9594939299506040889261370b5f5f516020614cbe5f395f51905f52946125a6565b875f9c9596979850509250506136bd565b6137259061295a565b916040516137328161258b565b5f81525f60208201525f60408201525f60608201525f60808201525f9160019363ffffffff6060820151169563ffffffff8116968710613b43575b83518015908115613b37575b50613910575b50505063ffffffff608086016137948161295a565b8260808501511692839116036138ea57505080518535036138b8576137bb6060860161295a565b63ffffffff8060608401511691160361388657604001516040850135036138545760a084013503613820571561380e57505f516020614cbe5f395f51905f5260408a63ffffffff80989796958b956136dc565b630362e0ed60e01b5f5260045260245ffd5b604051634b46d2f560e01b815260206004820152600b60248201526a1a1a5cdd1bdc9e549bdbdd60aa1b6044820152606490fd5b604051634b46d2f560e01b8152602060048201526009602482015268636861696e576f726b60b81b6044820152606490fd5b604051634b46d2f560e01b8152602060048201526009602482015268074696d657374616d760bc1b6044820152606490fd5b604051634b46d2f560e01b81526020600482015260096024820152680c4d8dec6d690c2e6d60bb1b6044820152606490fd5b906138f963ffffffff9261295a565b906329cb363b60e11b5f526004521660245260445ffd5b92509250925060e08501926139258487612928565b9050602c820291808304602c14901517156126985703613b285761394c8c6139539261286b565b80926145eb565b9161396a6139636080870161295a565b9186612928565b9091610100870135601e19883603018112156103c0578701928335936001600160401b0385116103c05760208101918560051b80360384136103c05763ffffffff604051986139b88a61258b565b1688526020880198895263ffffffff60408901951685526139d886612c21565b956139e660405197886125a6565b80875236818401116103c0576020815f928295838b01378801015260608801958652613a1187612806565b96613a1f60405198896125a6565b8752818701920101913683116103c057905b828210613b185750505063ffffffff92613a92859385613aa594608060e09901948552604051998a988998638795baf58c1b8a52602060048b015251166024890152516044880152511660648601525160a0608486015260c48501906124d3565b90518382036023190160a4850152612476565b03815f8b5af180156119c8575f905f925f91613ac7575b5091905f808061377f565b9250505060e03d60e011613b11575b613ae081836125a6565b810160e0828203126103c057613af69082613c8d565b90613b0860c060a083015192016125db565b9190915f613abc565b503d613ad6565b8135815260209182019101613a31565b637ba2276960e11b5f5260045ffd5b9050883514155f613779565b604051633b8aebbf60e21b8152600481018890529450925060c0846024818e5afa80156119c8575f945f91613b7b575b50939261376d565b9050613b9791945060c03d60c011611f8857611f7981836125a6565b9390935f613b73565b638acb5f2760e01b5f5260045ffd5b8b9063765db34760e01b5f5260045260245260445ffd5b9050155f6132e4565b50613bda8b8761286b565b63ffffffff60405191636ffd338160e01b83521660048201526020816024818b5afa9081156119c8575f91613c12575b5015156132ca565b90506020813d602011613c3c575b81613c2d602093836125a6565b810103126103c057515f613c0a565b3d9150613c20565b50811561289d5763ffffffff828b0616156132c4565b5063ffffffff60035460681c168a116132be565b613c87915060c03d60c0116127ff576127f081836125a6565b5f613271565b91908260a09103126103c057604051613ca58161258b565b6080613ce381839580518552613cbd602082016125e8565b602086015260408101516040860152613cd8606082016125e8565b6060860152016125e8565b910152565b919060c0838203126103c057613d0060a09184613c8d565b92015190565b90604111613d4d57613d3791602182013560ff166002811015613d6057601b0160ff165b60208301359235916148e6565b50909190506001600160a01b03821615613d4d57565b630a57f30960e31b5f525f60045260245ffd5b613d2a565b604051637152bce360e11b81525f600482015260c0816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa80156119c857612785915f91613dc1575b5061474a565b613dda915060c03d60c0116127ff576127f081836125a6565b5f613dbb565b814710613e2f575f808093819382604051613dfc6020826125a6565b526001600160a01b03165af115613e0f57565b3d15613e20576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b504763cf47918160e01b5f5260045260245260445ffd5b90613e508261479d565b15613f4f57907f00000000000000000000000000000000000000000000000000000000000000005b916003549263ffffffff8460681c16927f0000000000000000000000000000000000000000000000000000000000000000935b63ffffffff811663ffffffff841681119081613f3c575b5015613f32576bffffffffffffffffffffffff19613ee9613ee3878461286b565b846145eb565b16613efc613ef7878461286b565b614c6f565b5f5260046020526001600160601b031960405f205460601b1614613f295784613f249161286b565b613eab565b91945090925050565b5050925090508190565b905063ffffffff8760481c16105f613ec2565b63ffffffff604083015116919091613e78565b9190613f7091810190612552565b916009811015611f4957600381146140ad57600491925014613feb57613f9590614141565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156103c0575f809160046040518094819363153be8fd60e01b83525af180156119c857612ed25750565b613ff481614c6f565b5f52600460205263ffffffff60405f20911690815f52600560205260018060a01b0360405f205416614079575b5f82815260056020526040812080546001600160a01b0319169055815465ffffffffffff60c81b1916600160f11b179091557fd31577ee700b44b76e95484b5959c5b57a4551525c9df7cab146ab7fccfd48af9080a2565b6140a57f0000000000000000000000000000000000000000000000000000000000000000600154612f3c565b600155614021565b506140b88282614ac2565b9062093a804201918242116126985763ffffffff919091165f81815260056020526040902080546001600160a01b0319169055815465ffffffffffff60c81b191660c89390931b64ffffffffff60c81b1692909217600160f01b1790557fb860121a23e02ea7354eddbfb27367236bf4905e1c82e5e73873fee23ae5548160206040515f8152a3565b614149613d65565b6003545f9063ffffffff83169263ffffffff8260681c1684146142f95763ffffffff6141789260481c16612f6d565b7f0000000000000000000000000000000000000000000000000000000000000000158015614260575b6141cc575b807f15650c6281ba69298913c3ae187c28c8bc9b9221e5e443025a34e786ae715aea91a2565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690813b156103c0575f8092602460405180958193631cc096b160e11b83528860048401525af180156119c85761422e575b90506141a6565b505f614239916125a6565b7f15650c6281ba69298913c3ae187c28c8bc9b9221e5e443025a34e786ae715aea5f614227565b5060405163a13893e160e01b81526020816004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa80156119c8575f906142bc575b63ffffffff91501682146141a1565b506020813d6020116142f1575b816142d6602093836125a6565b810103126103c0576142ec63ffffffff916125e8565b6142ad565b3d91506142c9565b50505050565b604051638da5cb5b60e01b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690602081600481855afa9081156119c8575f916143c0575b506001600160a01b03163014614362575b50565b803b156103c05760405163f2fde38b60e01b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166004820152905f908290602490829084905af180156119c857612ed25750565b90506020813d6020116143f2575b816143db602093836125a6565b810103126103c0576143ec906125c7565b5f61434e565b3d91506143ce565b919061440891810190612552565b90916009811015611f4957600381146145325760040361451d5761442c9082614b30565b90815460ff8160f01c166003811015611f49576001036145045760c81c64ffffffffff164210156144eb575064ffffffffff905b546040516305afb93160e31b8152929160a09190911c166020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9283156119c8575f936144bb57509190565b9092506020813d6020116144e3575b816144d7602093836125a6565b810103126103c0575190565b3d91506144ca565b63ffffffff906305427f4760e41b5f521660045260245ffd5b63ffffffff826312ba804960e21b5f521660045260245ffd5b61452d9064ffffffffff92614b30565b614460565b506145439064ffffffffff92614ac2565b5460a01c1690600190565b9081602091810103126103c0576001600160a01b039061456d906124bf565b169081158015614591575b61457e57565b50630bc2c5df60e11b5f5260045260245ffd5b50308214614578565b60ff60035460901c166145c957306001600160a01b03909116036145ba57565b63122c2f8d60e01b5f5260045ffd5b60065463da9d2e3160e01b5f9081526001600160a01b03909116600452602490fd5b608081015163ffffffff928316921682036146095760a09150015190565b50604051636ffd338160e01b815260048101919091526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156119c8575f91614662575090565b90506020813d6020116144e357816144d7602093836125a6565b64ffffffffff60035416421061468e57565b64ffffffffff6003541663065f6f9360e31b5f5260045260245ffd5b906006018110156146bc576006900690565b90565b63ffffffff165f818152600560205260409020546001600160a01b03161561435f57805f52600560205260018060a01b0360405f2054165f525f60205260405f2061472b7f00000000000000000000000000000000000000000000000000000000000000008254612f3c565b90555f52600560205260405f206001600160601b0360a01b8154169055565b61475390613e46565b60035463ffffffff8160481c1663ffffffff84161490811591614783575b5061477a575050565b61278591612f6d565b63ffffffff915060681c1663ffffffff821614155f614771565b602001511580156147ab5790565b507f000000000000000000000000000000000000000000000000000000000000000080156147d7571590565b5060ff60035460881c161590565b6147ee81614c6f565b5f52600460205261483464ffffffffff60405f205460a01c1663ffffffff7f00000000000000000000000000000000000000000000000000000000000000001690612c3c565b604051633b1c40f960e01b815263ffffffff929092166004830152600160248301526020826044817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9182156119c8575f926148ad575b509064ffffffffff80921681808211911802181690565b91506020823d6020116148de575b816148c8602093836125a6565b810103126103c05790519064ffffffffff614896565b3d91506148bb565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161495d579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa156119c8575f516001600160a01b0381161561495357905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f821161499757604051916149846040846125a6565b6020808452838101919036833783525290565b632cd44ac360e21b5f5260045ffd5b307f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480614a99575b15614a01577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152614a9360c0826125a6565b51902090565b507f000000000000000000000000000000000000000000000000000000000000000046146149d8565b9190614ace9083614b30565b9160ff835460f01c166003811015611f4957614b175764ffffffffff614af3826147e5565b16421015614afe5750565b63ffffffff906395dcfe4360e01b5f521660045260245ffd5b63ffffffff90630a9327e360e21b5f521660045260245ffd5b604051637152bce360e11b81525f60048201529091907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169060c081602481855afa80156119c857614b90915f916129cb5750613e46565b909163ffffffff80861693168310918215614c5e575b508115614c55575b8115614be8575b50614bd3575050614bc590614c6f565b5f52600460205260405f2090565b636762a36360e11b5f5260045260245260445ffd5b6024915060209060405192838092636ffd338160e01b82528660048301525afa80156119c85783915f91614c20575b5014155f614bb5565b9150506020813d602011614c4d575b81614c3c602093836125a6565b810103126103c0578290515f614c17565b3d9150614c2f565b83159150614bae565b63ffffffff1683101591505f614ba6565b6146bc9063ffffffff80614cb5614ca77f00000000000000000000000000000000000000000000000000000000000000008095612885565b938260035460481c16612885565b1691166146aa56fe91a9c6aa67347cd87a65116936d7c1addba939a4b3ac4141e95123272d345f4da164736f6c6343000827000a60a0806040523461043857611aaa803803809161001c828561045c565b83398101906040818303126104385780516001600160401b03811161043857810182601f82011215610438578051926001600160401b0384116103bc578360051b916040519461006f602085018761045c565b855260208086019382010191821161043857602001915b81831061043c5784602085015160ff811690818103610438573360805282516020811161012c578083118015610419575b61040357505f905f5b84518110156101b1576001600160a01b036100db828761047f565b511615801561013b575b61012c576001600160a01b036100fb828761047f565b51165f52600560205260ff60405f205416610119575b6001016100c0565b6001811b63ffffffff1690921791610111565b63aac123a960e01b5f5260045ffd5b5092906001600160a01b03610150858761047f565b5116905f865160051b87019387925b83868110156101a457602001938585511461017a575061015f565b92509450959250600191506020875f1992030160051c011b5b63ffffffff166001821b14156100e5565b5094509592509050610193565b50929091815163ffffffff8416805f915b6103f3575081039081116103a85781116103db57506040519061015090818301906001600160401b038211848310176103bc57602061020c92859461195a863981815201906104a7565b03905ff09182156103d0575f547fffffff00000000ffffffff0000000000000000000000000000000000000000001660c89290921b63ffffffff60c81b169190911760a09190911b60ff60a01b168181176001600160a01b03909316928317929190823b836001600160401b0382116103bc576040915f83519261029a6020601f19601f860116018561045c565b82845260208401903c019063ffffffff8560a81c169263ffffffff84146103a8577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea894600161036695019263ffffffff60a81b8460a81b169263ffffffff60a81b191617171794855f55610347604051809263ffffffff60208301956060875260ff610329608086018a6104a7565b9360a01c16604085015216606083015203601f19810183528261045c565b51902060025563ffffffff6040519283926040845260408401906104a7565b9460ff8160a01c16602084015260a81c16930390a260405161147690816104e48239608051818181610171015281816108a101528181610acb0152610b970152f35b634e487b7160e01b5f52601160045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b6040513d5f823e3d90fd5b905190637b7a98f160e01b5f5260045260245260445ffd5b90600101905f19810116806101c2565b82637b7a98f160e01b5f5260045260245260445ffd5b506101fe8260011b16838104600214841517156103a8578110156100b7565b5f80fd5b82516001600160a01b038116810361043857815260209283019201610086565b601f909101601f19168101906001600160401b038211908210176103bc57604052565b80518210156104935760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b90602080835192838152019201905f5b8181106104c45750505090565b82516001600160a01b03168452602093840193909201916001016104b756fe60808060405260033611610011575f80fd5b5f905f3560e01c9081630f39d86014610bcf57508063153be8fd14610b85578063286781c714610ab05780632d7dc98814610a3757806333662282146109fe5780633732fac4146109d957806338074d51146109bb57806342cde4e81461099857806379502c551461096a5780637c34290e146109445780638d367d4614610926578063991ef7f7146108815780639c7d56191461085d578063a10ffbed14610837578063b464849f146106ab578063b6e54bdf14610657578063b9cd92c314610611578063e11a9c7a14610159578063e1f1176d1461013b5763e7eb466f146100f9575f80fd5b346101385780600319360112610138575461013490610120906001600160a01b0316611249565b604051918291602083526020830190610c8e565b0390f35b80fd5b50346101385780600319360112610138576020600254604051908152f35b50346101385761016836610c2e565b909490939092907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036105fe576101b085878585859a97999a610d36565b62093a8042018164ffffffffff8242119216925b61054057505084546101df91506001600160a01b0316611249565b916101f4846101ef838651610cca565b610d29565b936101fe856110c5565b9461020c604051968761108f565b80865261021b601f19916110c5565b01366020870137859086988360051b850191368311935b87518c101561030b576001600160a01b0361024d8d8a6110dd565b5116610258876110c5565b610265604051918261108f565b87815260208101876103075789905b8782106102e357505063ffffffff9161028c916111d9565b166102da576001600160a01b036102a38d8a6110dd565b51166102af828b6110dd565b525f1981146102c65760018091019b5b019a610232565b634e487b7160e01b8a52601160045260248afd5b9a6001906102bf565b81356001600160a01b038116810361030357815260209182019101610274565b8e80fd5b8c80fd5b88908a93928c859162127500420192834211905b8281106104c75788888189815b81518110156103d6576001600160a01b0361034782846110dd565b51161580156103a7575b610398576001600160a01b0361036782846110dd565b51168552600560205260ff604086205416610385575b60010161032c565b6001811b63ffffffff169092179161037d565b63aac123a960e01b8552600485fd5b506103c56001600160a01b036103bd83856110dd565b5116836111d9565b63ffffffff166001821b1415610351565b509190916103f481516103ee63ffffffff861661122d565b90610cca565b60ff83168091106104ad5750604051906101508083019083821067ffffffffffffffff8311176104995791602061043692859461131a86398181520190610c8e565b039084f0801561048e57835460a09290921b60ff60a01b16600167ffffffff0000000160a81b031990921660c89390931b63ffffffff60c81b1692909217176001600160a01b0390911617815561048b6110f1565b80f35b6040513d85823e3d90fd5b634e487b7160e01b87526041600452602487fd5b9051637b7a98f160e01b8552600491909152602452604483fd5b816104db6104d6838688610d05565b610d15565b6104ee6104e8848a610d29565b8a6110dd565b6001600160a01b03909116905261052c576001906001600160a01b036105186104d6838789610d05565b168a5260046020528560408b20550161031f565b634e487b7160e01b89526011600452602489fd5b604098979598516040810181811067ffffffffffffffff8211176105ea5760405260016005918464ffffffffff835460281c1682526102c65785602082015289928a905b8b600283106105b957505050505580156105a557969794965f1901806101c4565b634e487b7160e01b87526011600452602487fd5b602090849664ffffffffff879495965116915064ffffffffff86860260031b92831b921b1916179501920190610584565b634e487b7160e01b89526041600452602489fd5b63472511eb60e11b845233600452602484fd5b503461013857602036600319011261013857610649602091610644610634610be7565b91546001600160a01b0316611249565b6111d9565b63ffffffff60405191168152f35b5034610138578060031936011261013857805461067c906001600160a01b0316611249565b5160011c906001820180921161069757602082604051908152f35b634e487b7160e01b81526011600452602490fd5b50346101385760403660031901126101385760043560243567ffffffffffffffff811161083357366023820112156108335780600401359267ffffffffffffffff841161013857366024858401011161013857805493909283916107176001600160a01b038716611249565b928061081f57505f949381151560415f1984010460010102939291905b84871061078b578763ffffffff87818360c81c1619161660ff6107568261122d565b9260a01c1680921061076d57602090604051908152f35b6107769061122d565b63350f733d60e11b5f5260045260245260445ffd5b909192939460418702836041820111610807576107cd908301604581013560ff16600281101561081a57601b0160ff165b60246044830135920135908761128c565b50506001600160a01b03811615610807576107e890866111d9565b9063ffffffff8216156108075790600191179601959493929190610734565b87630a57f30960e31b5f5260045260245ffd5b6107bc565b634e487b7160e01b81526012600452602490fd5b8280fd5b503461013857806003193601126101385763ffffffff6020915460a81c16604051908152f35b503461013857602036600319011261013857602061064961087c610be7565b611057565b50346101385760403660031901126101385761089b610be7565b602435907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036109135760207fcb1f69407757b7d5aabce12361a8fb207a60608a4ce9dd8ba7ac8e6dea5260c19160018060a01b03169283855260038252806040862055604051908152a280f35b63472511eb60e11b835233600452602483fd5b50346101385780600319360112610138576020604051621275008152f35b503461013857806003193601126101385763ffffffff6020915460c81c16604051908152f35b503461013857806003193601126101385760409063ffffffff600254915460a81c1682519182526020820152f35b503461013857806003193601126101385760ff6020915460a01c16604051908152f35b5034610138578060031936011261013857602060405162093a808152f35b50346101385760206109f66109ed36610c2e565b93929092610d36565b604051908152f35b5034610138576020366003190112610138576020906040906001600160a01b03610a26610be7565b168152600383522054604051908152f35b34610aac575f366003190112610aac575f54610a5b6001600160a01b038216611249565b5190600982029180830460091490151715610a985760ff6020926001600b5f1983010401901515029160a01c166040519181808211911802188152f35b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b34610aac576020366003190112610aac57610ac9610be7565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303610b7257610b0281611057565b5f549063ffffffff8060c81b911663ffffffff8360c81c161760c81b169063ffffffff60c81b1916175f5560018060a01b0316805f52600560205260405f20600160ff198254161790557f6f123d3d54c84a7960a573b31c221dcd86e13fd849c5adb0c6ca851468cc1ae45f80a2005b63472511eb60e11b5f523360045260245ffd5b34610aac575f366003190112610aac577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303610b7257610bcd6110f1565b005b34610aac575f366003190112610aac57806020809252f35b600435906001600160a01b0382168203610aac57565b9181601f84011215610aac5782359167ffffffffffffffff8311610aac576020808501948460051b010111610aac57565b6060600319820112610aac5760043567ffffffffffffffff8111610aac5781610c5991600401610bfd565b929092916024359067ffffffffffffffff8211610aac57610c7c91600401610bfd565b909160443560ff81168103610aac5790565b90602080835192838152019201905f5b818110610cab5750505090565b82516001600160a01b0316845260209384019390920191600101610c9e565b91908203918211610a9857565b906002821015610cf1576005600680840460010193060290565b634e487b7160e01b5f52603260045260245ffd5b9190811015610cf15760051b0190565b356001600160a01b0381168103610aac5790565b91908201809211610a9857565b9493929194828211838318028318806001118160011802189560028711611044575f198701878111610a985764ffffffffff610d7182610cd7565b90549060031b1c16421061101b57505f80546001600160a01b031692905b848110610ef85750505f5b848110610e20575050610dba9291610db46101ef92611249565b51610cca565b9060ff81169060208311610e1157828211908115610df1575b50610ddc575050565b637b7a98f160e01b5f5260045260245260445ffd5b6101fe915060011b1681810460021482151715610a98578210155f610dd3565b63aac123a960e01b5f5260045ffd5b63ffffffff610e3f610e366104d6848987610d05565b61064486611249565b1615801590610ead575b610e11576001600160a01b03610e636104d6838886610d05565b165f52600560205260ff60405f205416610e7f57600101610d9a565b6104d69085610e8d93610d05565b63bf6a4add60e01b5f9081526001600160a01b0391909116600452602490fd5b50600181148015610e4957508415610cf157610ec882610d15565b8560011015610cf1576001600160a01b03610ee560208501610d15565b6001600160a01b03909216911614610e49565b63ffffffff610f17610f0e6104d6848987610d05565b61064487611249565b1615610fed576001811480610fad575b610e11576001600160a01b03610f416104d6838886610d05565b165f52600460205260405f20544210610f5c57600101610d8f565b90610f826104d683610f736104d689968787610d05565b946001600160a01b0394610d05565b165f52600460205260405f20549063035ddfb160e41b5f5260018060a01b031660045260245260445ffd5b508415610cf157610fbd82610d15565b8560011015610cf1576001600160a01b03610fda60208501610d15565b6001600160a01b03909216911614610f27565b6104d69085610ffb93610d05565b63020a7d2f60e51b5f9081526001600160a01b0391909116600452602490fd5b61102a64ffffffffff91610cd7565b90549060031b1c1663540272af60e11b5f5260045260245ffd5b866336352bf760e01b5f5260045260245ffd5b9061106e8261064460018060a01b035f5416611249565b9163ffffffff831615610ffb5763ffffffff5f5460c81c841616610e8d5750565b90601f8019910116810190811067ffffffffffffffff8211176110b157604052565b634e487b7160e01b5f52604160045260245ffd5b67ffffffffffffffff81116110b15760051b60200190565b8051821015610cf15760209160051b010190565b5f546111056001600160a01b038216611249565b63ffffffff8260a81c1663ffffffff8114610a98577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea89160016111c2920163ffffffff60a81b8160a81b1663ffffffff60a81b1986161794855f556111a3604051809263ffffffff60208301956060875260ff611185608086018a610c8e565b9360a01c16604085015216606083015203601f19810183528261108f565b51902060025563ffffffff604051928392604084526040840190610c8e565b9460ff8160a01c16602084015260a81c16930390a2565b8051909160059190911b8201906001600160a01b0316825f5b818481101561122457602001918383511461120d57506111f2565b935050505060206001925f1992030160051c011b90565b50949350505050565b90815f925b6112395750565b91600101915f1981011680611232565b6001600160a01b0316803b9067ffffffffffffffff82116110b1576040915f83519261127f6020601f19601f860116018561108f565b82845260208401903c0190565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161130e579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611303575f516001600160a01b038116156112f957905f905f90565b505f906001905f90565b6040513d5f823e3d90fd5b5050505f916003919056fe6080806040523461011457610150803803809161001c828561012c565b8339810190602081830312610114578051906001600160401b03821161011457019080601f83011215610114578151916001600160401b038311610118578260051b9160405193610070602085018661012c565b845260208401916020839482010191821161011457602001915b8183106100f457838560405190816020810193604082019260208652518093526060820190925f5b8181106100d25750506100ce925003601f19810183528261012c565b5190f35b84516001600160a01b03168352602094850194869450909201916001016100b2565b82516001600160a01b03811681036101145781526020928301920161008a565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b601f909101601f19168101906001600160401b038211908210176101185760405256fea164736f6c6343000827000a6080806040523461011457610150803803809161001c828561012c565b8339810190602081830312610114578051906001600160401b03821161011457019080601f83011215610114578151916001600160401b038311610118578260051b9160405193610070602085018661012c565b845260208401916020839482010191821161011457602001915b8183106100f457838560405190816020810193604082019260208652518093526060820190925f5b8181106100d25750506100ce925003601f19810183528261012c565b5190f35b84516001600160a01b03168352602094850194869450909201916001016100b2565b82516001600160a01b03811681036101145781526020928301920161008a565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b601f909101601f19168101906001600160401b038211908210176101185760405256fe6101a08060405234610195576020816117a980380380916100208285610199565b83398101031261019557516001600160a01b038116810361019557604051610049604082610199565b6005815260208101906421b0b4b93760d91b82526040519161006c604084610199565b600183526020830191603160f81b8352610085816101d0565b61012052610092846101d0565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100fb60c082610199565b5190206080523060c05261018052336101605260405161156d908161023c8239608051816113bd015260a0518161147a015260c05181611387015260e0518161140c015261010051816114320152610120518161052f0152610140518161055901526101605181818160be015281816109eb0152610d2301526101805181818161012901528181610dbc01528181611181015261120a0152f35b5f80fd5b601f909101601f19168101906001600160401b038211908210176101bc57604052565b634e487b7160e01b5f52604160045260245ffd5b601f8151116101fb5760208151910151602082106101ec571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f905f3560e01c90816301e6472514610a8357508063088b445c146108c457806316f875d41461076b5780631827e9501461074d5780636991309d1461061157806384b0196e146105155763f1e45e0d1461006a575f80fd5b3461037057602036600319011261037057806004356001600160401b03811161051257806004018136039161012060031984011261050f57602481016100af81610c3a565b604051630d05465760e41b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316929190602081600481875afa9081156104195763ffffffff9182918a916104f0575b501691161061045b575060405163e1f1176d60e01b815260a48301359490927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316602085600481845afa948515610419578895610424575b5060405163523c7ed760e11b8152946101846004870188610c78565b8760a487015260c486015260208560e481875afa9485156104195788956103de575b5060c48201908135936022190193848112156103c3578301906004820135916001600160401b0383116103da5760240182360381136103da576101ee88600494602093610f6d565b9160405193848092630859bc9d60e31b82525afa9687156103cf578a928398610386575b50908291610253935060209860ff6040519161022e8c84610b74565b8583525f3681376040519561024287610b59565b8652168a8501526040840152610fcc565b96909661025e578880f35b843b15610382576102bf6102b46102a06102d29460449b6102956040519d8e6305ff8c6d60e21b8152604060048201520187610c78565b60e48d015284610cc4565b6101206101048d01526101648c0191610bb6565b9160e4850190610cc4565b898303604319016101248b015290610bb6565b916101048201359081121561037e570192602460048501359401906001600160401b03851161037e578460051b94853603831361038257878403604319016101448901528084526001600160fb1b031061037e5786858463ffffffff8b9984998b9787879a0137166024840152010301925af180156103735761035b575b808080808080808880f35b8161036591610b74565b61037057805f610350565b80fd5b6040513d84823e3d90fd5b8780fd5b8880fd5b91925096506020813d6020116103c7575b816103a460209383610b74565b810103126103c3575160ff811681036103c35795899190610253610212565b8980fd5b3d9150610397565b6040513d8c823e3d90fd5b8a80fd5b975093506020873d602011610411575b816103fb60209383610b74565b8101031261040d57879651935f6101a6565b5f80fd5b3d91506103ee565b6040513d8a823e3d90fd5b975093506020873d602011610453575b8161044160209383610b74565b8101031261040d57879651935f610168565b3d9150610434565b6004906020879360405193848092630d05465760e41b82525afa9182156104e5579163ffffffff918493604495926104ae575b506104998391610c3a565b63765db34760e01b8552911660045216602452fd5b839192506104d66104999160203d6020116104de575b6104ce8183610b74565b810190610c4b565b92915061048e565b503d6104c4565b6040513d85823e3d90fd5b610509915060203d6020116104de576104ce8183610b74565b5f610108565b50505b50fd5b50346103705780600319360112610370576105b5906105537f0000000000000000000000000000000000000000000000000000000000000000611522565b9061057d7f0000000000000000000000000000000000000000000000000000000000000000611522565b9060206105c3604051936105918386610b74565b8385525f368137604051968796600f60f81b885260e08589015260e0880190610b06565b908682036040880152610b06565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b8281106105fa57505050500390f35b8351855286955093810193928101926001016105eb565b5034610370576020366003190112610370576004356001600160401b0381116107495736602382011215610749578060040135906001600160401b038211610745576024810190602436918460051b01011161074557825b828110610674578380f35b61067f818484610c16565b35845260026020526106d26040852060ff6040519161069d83610b2a565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c1615156060820152611341565b61072857806106e46001928585610c16565b35855260026020528460408120556106fd818585610c16565b357ff9c9793a5e1c345ae880b8c5e3b0a241f568d7242dcf6e21a2bea5dfb817d88e8680a201610669565b6024939261073592610c16565b632d6db5eb60e21b825235600452fd5b8280fd5b5080fd5b5034610370578060031936011261037057602060405162093a808152f35b5034610370576060366003190112610370576004356009811015610749576024356001600160401b038111610745576107a8903690600401610ad9565b60443592906001600160a01b03841684036108c05761083d6107df606092610835979563ffffffff956107d9610bf7565b50610cf5565b816020829993519101209687875260026020526040872060ff6040519161080583610b2a565b548881168352818160201c16602084015264ffffffffff8160281c16604084015260501c161515868201526110cb565b909316611325565b91015115159060405193845260806020850152604060e085019580516080870152602081015160a0870152015192606060c0860152835180965260206101008601940190955b80871061089d575050839450604084015260608301520390f35b81516001600160a01b031685526001969096019560209485019490910190610883565b8480fd5b503461040d57608036600319011261040d57600435600981101561040d576024356001600160401b03811161040d57610901903690600401610ad9565b6044929192356001600160401b03811680910361040d576064356001600160401b03811161040d57610937903690600401610ad9565b9091804211610a7157906109df92916109d6610954868989610cf5565b9490936042604051946020860190815260208652610973604087610b74565b6040516109ad816020808201948b519a828d019b808d895e840190838201905f8252519283915e01015f815203601f198101835282610b74565b5190206109b8611384565b906040519161190160f01b8352600283015260228201522091610f6d565b91519020610fcc565b90506109e9578380f35b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561040d57610a3e935f809460405196879586948593634f3b082760e11b855260048501610bd6565b03925af18015610a6657610a53575b80808380f35b610a5f91505f90610b74565b5f5f610a4d565b6040513d5f823e3d90fd5b635f1b45a960e11b5f5260045260245ffd5b3461040d57602036600319011261040d576080906004355f52600260205260ff60405f205463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c1615156060820152f35b9181601f8401121561040d578235916001600160401b03831161040d576020838186019501011161040d57565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b608081019081106001600160401b03821117610b4557604052565b634e487b7160e01b5f52604160045260245ffd5b606081019081106001600160401b03821117610b4557604052565b90601f801991011681019081106001600160401b03821117610b4557604052565b906009821015610ba25752565b634e487b7160e01b5f52602160045260245ffd5b908060209392818452848401375f828201840152601f01601f1916010190565b80610be7604092610bf49694610b95565b8160208201520191610bb6565b90565b60405190610c0482610b59565b60606040835f81525f60208201520152565b9190811015610c265760051b0190565b634e487b7160e01b5f52603260045260245ffd5b3563ffffffff8116810361040d5790565b9081602091031261040d575163ffffffff8116810361040d5790565b359063ffffffff8216820361040d57565b63ffffffff610cbe608080938035865283610c9560208301610c67565b1660208701526040810135604087015283610cb260608301610c67565b16606087015201610c67565b16910152565b9035601e198236030181121561040d5701602081359101916001600160401b03821161040d57813603831361040d57565b90610cfe610bf7565b5060405163e24d555d60e01b8152905f8280610d1f87858860048501610bd6565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa918215610a66575f92610e81575b5081936001600160401b038111610b455760405190610d84601f8201601f191660200183610b74565b8082526020820192368282011161040d57815f92602092863783010152519020905160405163e1f1176d60e01b8152916020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa928315610a66575f93610e4d575b50610e2c604051947fcf9e05dee7722ef85878c73928acd534a7394002eafb47c6833066c836051e0260208701526040860190610b95565b6060840152608083015260a082015260a08152610e4a60c082610b74565b91565b9092506020813d602011610e79575b81610e6960209383610b74565b8101031261040d5751915f610df4565b3d9150610e5c565b9091503d805f833e610e938183610b74565b81019060208183031261040d578051906001600160401b03821161040d57019060608282031261040d5760405191610eca83610b59565b80518352602081015160208401526040810151906001600160401b03821161040d570181601f8201121561040d578051916001600160401b038311610b45578260051b916020830193610f206040519586610b74565b845260208085019382010191821161040d57602001915b818310610f4d575050506040820152905f610d5b565b82516001600160a01b038116810361040d57815260209283019201610f37565b90604111610fb457610f9e91602182013560ff166002811015610fc757601b0160ff165b60208301359235916114a0565b50909190506001600160a01b03821615610fb457565b630a57f30960e31b5f525f60045260245ffd5b610f91565b90929161102490825f5260026020528460405f2060ff60405191610fef83610b2a565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c16151560608201526110cb565b939091805f5260026020527f16efd9a5766ad43ca179f5ef58b8748c48ddedd2dd2a228460465bfa90d4d069602060405f209363ffffffff8651169480549564ff0000000084890151851b1697606069ffffffffff0000000000604083015160281b16910198895115159860ff60501b8a60501b169360ff60501b199169ffffffffffffffffffff19161716171717905560405194855260018060a01b031693a351151590565b91925f60606040516110dc81610b2a565b82815282602082015282604082015201526110f683611341565b156112f5575b6040840180518051946001600160a01b03909416939092915f805b8781101561115057600581901b8601602001516001600160a01b03168714611142575b600101611117565b6001811b60ff16915061113a565b509194935091945060ff81169283155f146112ee57604051639c7d561960e01b8152600481018290526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610a66575f916112cf575b50915b63ffffffff838751161615908115916112bc575b506112aa5750835163ffffffff9182169116178084526020808501805160ff169094178452604051633e1a148760e11b81529190826004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa8015610a665763ffffffff925f9161128b575b5019161694602061125787611325565b91015111159182611270575b5050151560608201529190565b61128091925060ff905116611325565b905151145f80611263565b6112a4915060203d6020116104de576104ce8183610b74565b5f611247565b633512759d60e21b5f5260045260245ffd5b60ff91506020870151161615155f6111d0565b6112e8915060203d6020116104de576104ce8183610b74565b5f6111b9565b5f916111bc565b915060405161130381610b2a565b5f81525f602082015264ffffffffff421660408201525f6060820152916110fc565b90815f925b6113315750565b91600101915f198101168061132a565b6060810151159081611351575090565b64ffffffffff9150604001511662093a80810180911161137057421090565b634e487b7160e01b5f52601160045260245ffd5b307f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480611477575b156113df577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a0815261147160c082610b74565b51902090565b507f000000000000000000000000000000000000000000000000000000000000000046146113b6565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411611517579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610a66575f516001600160a01b0381161561150d57905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f8211611551576040519161153e604084610b74565b6020808452838101919036833783525290565b632cd44ac360e21b5f5260045ffdfea164736f6c6343000827000a",
}

// AttestorCouncil is an auto generated Go binding around an Ethereum contract.
type AttestorCouncil struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *AttestorCouncil) GetABI() abi.ABI {
	return c.abi
}

// NewAttestorCouncil creates a new instance of AttestorCouncil.
func NewAttestorCouncil() *AttestorCouncil {
	parsed, err := AttestorCouncilMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &AttestorCouncil{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *AttestorCouncil) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor((address,address[],uint8,uint8,bytes32,uint32,uint32,uint32,uint32,uint256,address) c) returns()
func (attestorCouncil *AttestorCouncil) PackConstructor(c AttestorCouncilCharter) []byte {
	enc, err := attestorCouncil.abi.Pack("", c)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCHALLENGELIFE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9fa8b28a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function CHALLENGE_LIFE() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackCHALLENGELIFE() []byte {
	enc, err := attestorCouncil.abi.Pack("CHALLENGE_LIFE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCHALLENGELIFE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9fa8b28a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function CHALLENGE_LIFE() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackCHALLENGELIFE() ([]byte, error) {
	return attestorCouncil.abi.Pack("CHALLENGE_LIFE")
}

// UnpackCHALLENGELIFE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9fa8b28a.
//
// Solidity: function CHALLENGE_LIFE() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackCHALLENGELIFE(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("CHALLENGE_LIFE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMAXPENDING is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6843392e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_PENDING() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackMAXPENDING() []byte {
	enc, err := attestorCouncil.abi.Pack("MAX_PENDING")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXPENDING is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6843392e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_PENDING() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackMAXPENDING() ([]byte, error) {
	return attestorCouncil.abi.Pack("MAX_PENDING")
}

// UnpackMAXPENDING is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6843392e.
//
// Solidity: function MAX_PENDING() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackMAXPENDING(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("MAX_PENDING", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPAUSECOOLDOWN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb5acb567.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function PAUSE_COOLDOWN() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackPAUSECOOLDOWN() []byte {
	enc, err := attestorCouncil.abi.Pack("PAUSE_COOLDOWN")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPAUSECOOLDOWN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb5acb567.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function PAUSE_COOLDOWN() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackPAUSECOOLDOWN() ([]byte, error) {
	return attestorCouncil.abi.Pack("PAUSE_COOLDOWN")
}

// UnpackPAUSECOOLDOWN is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb5acb567.
//
// Solidity: function PAUSE_COOLDOWN() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackPAUSECOOLDOWN(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("PAUSE_COOLDOWN", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPAUSELENGTH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x43344793.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function PAUSE_LENGTH() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackPAUSELENGTH() []byte {
	enc, err := attestorCouncil.abi.Pack("PAUSE_LENGTH")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPAUSELENGTH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x43344793.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function PAUSE_LENGTH() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackPAUSELENGTH() ([]byte, error) {
	return attestorCouncil.abi.Pack("PAUSE_LENGTH")
}

// UnpackPAUSELENGTH is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x43344793.
//
// Solidity: function PAUSE_LENGTH() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackPAUSELENGTH(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("PAUSE_LENGTH", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAttestorSet is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc7488a08.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function attestorSet() view returns(address)
func (attestorCouncil *AttestorCouncil) PackAttestorSet() []byte {
	enc, err := attestorCouncil.abi.Pack("attestorSet")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAttestorSet is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc7488a08.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function attestorSet() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackAttestorSet() ([]byte, error) {
	return attestorCouncil.abi.Pack("attestorSet")
}

// UnpackAttestorSet is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc7488a08.
//
// Solidity: function attestorSet() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackAttestorSet(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("attestorSet", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x64c9ec6f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function bond() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackBond() []byte {
	enc, err := attestorCouncil.abi.Pack("bond")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBond is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x64c9ec6f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function bond() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackBond() ([]byte, error) {
	return attestorCouncil.abi.Pack("bond")
}

// UnpackBond is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x64c9ec6f.
//
// Solidity: function bond() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackBond(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("bond", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackChain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc763e5a1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function chain() view returns(address)
func (attestorCouncil *AttestorCouncil) PackChain() []byte {
	enc, err := attestorCouncil.abi.Pack("chain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc763e5a1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function chain() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackChain() ([]byte, error) {
	return attestorCouncil.abi.Pack("chain")
}

// UnpackChain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc763e5a1.
//
// Solidity: function chain() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackChain(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("chain", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xce0a3d23.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challenge(uint32 height, bytes32 blockHash) payable returns()
func (attestorCouncil *AttestorCouncil) PackChallenge(height uint32, blockHash [32]byte) []byte {
	enc, err := attestorCouncil.abi.Pack("challenge", height, blockHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xce0a3d23.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challenge(uint32 height, bytes32 blockHash) payable returns()
func (attestorCouncil *AttestorCouncil) TryPackChallenge(height uint32, blockHash [32]byte) ([]byte, error) {
	return attestorCouncil.abi.Pack("challenge", height, blockHash)
}

// PackChallengePeriod is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf3f480d9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challengePeriod() view returns(uint32)
func (attestorCouncil *AttestorCouncil) PackChallengePeriod() []byte {
	enc, err := attestorCouncil.abi.Pack("challengePeriod")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallengePeriod is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf3f480d9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challengePeriod() view returns(uint32)
func (attestorCouncil *AttestorCouncil) TryPackChallengePeriod() ([]byte, error) {
	return attestorCouncil.abi.Pack("challengePeriod")
}

// UnpackChallengePeriod is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf3f480d9.
//
// Solidity: function challengePeriod() view returns(uint32)
func (attestorCouncil *AttestorCouncil) UnpackChallengePeriod(data []byte) (uint32, error) {
	out, err := attestorCouncil.abi.Unpack("challengePeriod", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkpointManager() view returns(address)
func (attestorCouncil *AttestorCouncil) PackCheckpointManager() []byte {
	enc, err := attestorCouncil.abi.Pack("checkpointManager")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkpointManager() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackCheckpointManager() ([]byte, error) {
	return attestorCouncil.abi.Pack("checkpointManager")
}

// UnpackCheckpointManager is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc0857ba0.
//
// Solidity: function checkpointManager() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackCheckpointManager(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("checkpointManager", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackCreatedIn is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x623dbce1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function createdIn() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackCreatedIn() []byte {
	enc, err := attestorCouncil.abi.Pack("createdIn")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCreatedIn is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x623dbce1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function createdIn() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackCreatedIn() ([]byte, error) {
	return attestorCouncil.abi.Pack("createdIn")
}

// UnpackCreatedIn is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x623dbce1.
//
// Solidity: function createdIn() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackCreatedIn(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("createdIn", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa478fdae.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c, bytes32 historyRoot, bytes32 configHash) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) PackDigest(c Checkpoint, historyRoot [32]byte, configHash [32]byte) []byte {
	enc, err := attestorCouncil.abi.Pack("digest", c, historyRoot, configHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa478fdae.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c, bytes32 historyRoot, bytes32 configHash) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) TryPackDigest(c Checkpoint, historyRoot [32]byte, configHash [32]byte) ([]byte, error) {
	return attestorCouncil.abi.Pack("digest", c, historyRoot, configHash)
}

// UnpackDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa478fdae.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c, bytes32 historyRoot, bytes32 configHash) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) UnpackDigest(data []byte) ([32]byte, error) {
	out, err := attestorCouncil.abi.Unpack("digest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackEnact is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e76104e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function enact(uint8 motion, bytes data) returns()
func (attestorCouncil *AttestorCouncil) PackEnact(motion uint8, data []byte) []byte {
	enc, err := attestorCouncil.abi.Pack("enact", motion, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEnact is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e76104e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function enact(uint8 motion, bytes data) returns()
func (attestorCouncil *AttestorCouncil) TryPackEnact(motion uint8, data []byte) ([]byte, error) {
	return attestorCouncil.abi.Pack("enact", motion, data)
}

// PackFinalise is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1533fd93.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function finalise(uint32 upTo) returns()
func (attestorCouncil *AttestorCouncil) PackFinalise(upTo uint32) []byte {
	enc, err := attestorCouncil.abi.Pack("finalise", upTo)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFinalise is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1533fd93.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function finalise(uint32 upTo) returns()
func (attestorCouncil *AttestorCouncil) TryPackFinalise(upTo uint32) ([]byte, error) {
	return attestorCouncil.abi.Pack("finalise", upTo)
}

// PackHeaderProof is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe2d3d3f1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function headerProof() view returns(address)
func (attestorCouncil *AttestorCouncil) PackHeaderProof() []byte {
	enc, err := attestorCouncil.abi.Pack("headerProof")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHeaderProof is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe2d3d3f1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function headerProof() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackHeaderProof() ([]byte, error) {
	return attestorCouncil.abi.Pack("headerProof")
}

// UnpackHeaderProof is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe2d3d3f1.
//
// Solidity: function headerProof() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackHeaderProof(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("headerProof", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackHistory is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x98daac83.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function history() view returns(address)
func (attestorCouncil *AttestorCouncil) PackHistory() []byte {
	enc, err := attestorCouncil.abi.Pack("history")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHistory is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x98daac83.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function history() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackHistory() ([]byte, error) {
	return attestorCouncil.abi.Pack("history")
}

// UnpackHistory is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x98daac83.
//
// Solidity: function history() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackHistory(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("history", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackInterval is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x947a36fb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function interval() view returns(uint32)
func (attestorCouncil *AttestorCouncil) PackInterval() []byte {
	enc, err := attestorCouncil.abi.Pack("interval")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackInterval is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x947a36fb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function interval() view returns(uint32)
func (attestorCouncil *AttestorCouncil) TryPackInterval() ([]byte, error) {
	return attestorCouncil.abi.Pack("interval")
}

// UnpackInterval is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x947a36fb.
//
// Solidity: function interval() view returns(uint32)
func (attestorCouncil *AttestorCouncil) UnpackInterval(data []byte) (uint32, error) {
	out, err := attestorCouncil.abi.Unpack("interval", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackKept is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xacc3e84f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function kept() view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackKept() []byte {
	enc, err := attestorCouncil.abi.Pack("kept")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKept is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xacc3e84f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function kept() view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackKept() ([]byte, error) {
	return attestorCouncil.abi.Pack("kept")
}

// UnpackKept is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xacc3e84f.
//
// Solidity: function kept() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackKept(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("kept", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackNetwork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6739afca.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function network() view returns(bytes32)
func (attestorCouncil *AttestorCouncil) PackNetwork() []byte {
	enc, err := attestorCouncil.abi.Pack("network")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNetwork is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6739afca.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function network() view returns(bytes32)
func (attestorCouncil *AttestorCouncil) TryPackNetwork() ([]byte, error) {
	return attestorCouncil.abi.Pack("network")
}

// UnpackNetwork is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6739afca.
//
// Solidity: function network() view returns(bytes32)
func (attestorCouncil *AttestorCouncil) UnpackNetwork(data []byte) ([32]byte, error) {
	out, err := attestorCouncil.abi.Unpack("network", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackNextFinal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ae75d3f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nextFinal() view returns(uint32 from)
func (attestorCouncil *AttestorCouncil) PackNextFinal() []byte {
	enc, err := attestorCouncil.abi.Pack("nextFinal")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNextFinal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9ae75d3f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nextFinal() view returns(uint32 from)
func (attestorCouncil *AttestorCouncil) TryPackNextFinal() ([]byte, error) {
	return attestorCouncil.abi.Pack("nextFinal")
}

// UnpackNextFinal is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9ae75d3f.
//
// Solidity: function nextFinal() view returns(uint32 from)
func (attestorCouncil *AttestorCouncil) UnpackNextFinal(data []byte) (uint32, error) {
	out, err := attestorCouncil.abi.Unpack("nextFinal", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackNextHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd0546570.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nextHeight() view returns(uint32 to)
func (attestorCouncil *AttestorCouncil) PackNextHeight() []byte {
	enc, err := attestorCouncil.abi.Pack("nextHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNextHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd0546570.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nextHeight() view returns(uint32 to)
func (attestorCouncil *AttestorCouncil) TryPackNextHeight() ([]byte, error) {
	return attestorCouncil.abi.Pack("nextHeight")
}

// UnpackNextHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd0546570.
//
// Solidity: function nextHeight() view returns(uint32 to)
func (attestorCouncil *AttestorCouncil) UnpackNextHeight(data []byte) (uint32, error) {
	out, err := attestorCouncil.abi.Unpack("nextHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackOwed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf18e047.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owed(address account) view returns(uint256)
func (attestorCouncil *AttestorCouncil) PackOwed(account common.Address) []byte {
	enc, err := attestorCouncil.abi.Pack("owed", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf18e047.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owed(address account) view returns(uint256)
func (attestorCouncil *AttestorCouncil) TryPackOwed(account common.Address) ([]byte, error) {
	return attestorCouncil.abi.Pack("owed", account)
}

// UnpackOwed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf18e047.
//
// Solidity: function owed(address account) view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackOwed(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("owed", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPausedUntil is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xda748b10.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pausedUntil() view returns(uint40)
func (attestorCouncil *AttestorCouncil) PackPausedUntil() []byte {
	enc, err := attestorCouncil.abi.Pack("pausedUntil")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPausedUntil is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xda748b10.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pausedUntil() view returns(uint40)
func (attestorCouncil *AttestorCouncil) TryPackPausedUntil() ([]byte, error) {
	return attestorCouncil.abi.Pack("pausedUntil")
}

// UnpackPausedUntil is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xda748b10.
//
// Solidity: function pausedUntil() view returns(uint40)
func (attestorCouncil *AttestorCouncil) UnpackPausedUntil(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("pausedUntil", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPausers is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe8d6fc47.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pausers() view returns(uint8)
func (attestorCouncil *AttestorCouncil) PackPausers() []byte {
	enc, err := attestorCouncil.abi.Pack("pausers")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPausers is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe8d6fc47.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pausers() view returns(uint8)
func (attestorCouncil *AttestorCouncil) TryPackPausers() ([]byte, error) {
	return attestorCouncil.abi.Pack("pausers")
}

// UnpackPausers is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe8d6fc47.
//
// Solidity: function pausers() view returns(uint8)
func (attestorCouncil *AttestorCouncil) UnpackPausers(data []byte) (uint8, error) {
	out, err := attestorCouncil.abi.Unpack("pausers", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// PackPublish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7f48d770.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function publish(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[])[] batch) returns()
func (attestorCouncil *AttestorCouncil) PackPublish(batch []Attestation) []byte {
	enc, err := attestorCouncil.abi.Pack("publish", batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPublish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7f48d770.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function publish(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[])[] batch) returns()
func (attestorCouncil *AttestorCouncil) TryPackPublish(batch []Attestation) ([]byte, error) {
	return attestorCouncil.abi.Pack("publish", batch)
}

// PackPublishVoted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x17fe31b4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function publishVoted(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a, uint32 signers) returns()
func (attestorCouncil *AttestorCouncil) PackPublishVoted(a Attestation, signers uint32) []byte {
	enc, err := attestorCouncil.abi.Pack("publishVoted", a, signers)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPublishVoted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x17fe31b4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function publishVoted(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a, uint32 signers) returns()
func (attestorCouncil *AttestorCouncil) TryPackPublishVoted(a Attestation, signers uint32) ([]byte, error) {
	return attestorCouncil.abi.Pack("publishVoted", a, signers)
}

// PackReportConflict is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x40df2429.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reportConflict(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a, ((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) b, bytes32 configHash) returns()
func (attestorCouncil *AttestorCouncil) PackReportConflict(a Attestation, b Attestation, configHash [32]byte) []byte {
	enc, err := attestorCouncil.abi.Pack("reportConflict", a, b, configHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReportConflict is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x40df2429.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reportConflict(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a, ((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) b, bytes32 configHash) returns()
func (attestorCouncil *AttestorCouncil) TryPackReportConflict(a Attestation, b Attestation, configHash [32]byte) ([]byte, error) {
	return attestorCouncil.abi.Pack("reportConflict", a, b, configHash)
}

// PackStartHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x26a6557a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function startHeight() view returns(uint32)
func (attestorCouncil *AttestorCouncil) PackStartHeight() []byte {
	enc, err := attestorCouncil.abi.Pack("startHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStartHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x26a6557a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function startHeight() view returns(uint32)
func (attestorCouncil *AttestorCouncil) TryPackStartHeight() ([]byte, error) {
	return attestorCouncil.abi.Pack("startHeight")
}

// UnpackStartHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x26a6557a.
//
// Solidity: function startHeight() view returns(uint32)
func (attestorCouncil *AttestorCouncil) UnpackStartHeight(data []byte) (uint32, error) {
	out, err := attestorCouncil.abi.Unpack("startHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x200d2ed2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function status() view returns((address[],bytes32[],uint8,uint32,uint32,uint32,(bytes32,bytes32,uint192,uint32,uint32,uint40,uint40,uint8,address)[],uint40,uint40,address) s)
func (attestorCouncil *AttestorCouncil) PackStatus() []byte {
	enc, err := attestorCouncil.abi.Pack("status")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStatus is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x200d2ed2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function status() view returns((address[],bytes32[],uint8,uint32,uint32,uint32,(bytes32,bytes32,uint192,uint32,uint32,uint40,uint40,uint8,address)[],uint40,uint40,address) s)
func (attestorCouncil *AttestorCouncil) TryPackStatus() ([]byte, error) {
	return attestorCouncil.abi.Pack("status")
}

// UnpackStatus is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x200d2ed2.
//
// Solidity: function status() view returns((address[],bytes32[],uint8,uint32,uint32,uint32,(bytes32,bytes32,uint192,uint32,uint32,uint40,uint40,uint8,address)[],uint40,uint40,address) s)
func (attestorCouncil *AttestorCouncil) UnpackStatus(data []byte) (AttestorCouncilStatus, error) {
	out, err := attestorCouncil.abi.Unpack("status", data)
	if err != nil {
		return *new(AttestorCouncilStatus), err
	}
	out0 := *abi.ConvertType(out[0], new(AttestorCouncilStatus)).(*AttestorCouncilStatus)
	return out0, nil
}

// PackSuccessor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6ff968c3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function successor() view returns(address)
func (attestorCouncil *AttestorCouncil) PackSuccessor() []byte {
	enc, err := attestorCouncil.abi.Pack("successor")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSuccessor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6ff968c3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function successor() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackSuccessor() ([]byte, error) {
	return attestorCouncil.abi.Pack("successor")
}

// UnpackSuccessor is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6ff968c3.
//
// Solidity: function successor() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackSuccessor(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("successor", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe24d555d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function terms(uint8 motion, bytes data) view returns((uint256,uint256,address[]) t)
func (attestorCouncil *AttestorCouncil) PackTerms(motion uint8, data []byte) []byte {
	enc, err := attestorCouncil.abi.Pack("terms", motion, data)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTerms is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe24d555d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function terms(uint8 motion, bytes data) view returns((uint256,uint256,address[]) t)
func (attestorCouncil *AttestorCouncil) TryPackTerms(motion uint8, data []byte) ([]byte, error) {
	return attestorCouncil.abi.Pack("terms", motion, data)
}

// UnpackTerms is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe24d555d.
//
// Solidity: function terms(uint8 motion, bytes data) view returns((uint256,uint256,address[]) t)
func (attestorCouncil *AttestorCouncil) UnpackTerms(data []byte) (Terms, error) {
	out, err := attestorCouncil.abi.Unpack("terms", data)
	if err != nil {
		return *new(Terms), err
	}
	out0 := *abi.ConvertType(out[0], new(Terms)).(*Terms)
	return out0, nil
}

// PackVoteBook is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x11f845a4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function voteBook() view returns(address)
func (attestorCouncil *AttestorCouncil) PackVoteBook() []byte {
	enc, err := attestorCouncil.abi.Pack("voteBook")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVoteBook is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x11f845a4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function voteBook() view returns(address)
func (attestorCouncil *AttestorCouncil) TryPackVoteBook() ([]byte, error) {
	return attestorCouncil.abi.Pack("voteBook")
}

// UnpackVoteBook is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x11f845a4.
//
// Solidity: function voteBook() view returns(address)
func (attestorCouncil *AttestorCouncil) UnpackVoteBook(data []byte) (common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("voteBook", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x51cff8d9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdraw(address account) returns()
func (attestorCouncil *AttestorCouncil) PackWithdraw(account common.Address) []byte {
	enc, err := attestorCouncil.abi.Pack("withdraw", account)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x51cff8d9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdraw(address account) returns()
func (attestorCouncil *AttestorCouncil) TryPackWithdraw(account common.Address) ([]byte, error) {
	return attestorCouncil.abi.Pack("withdraw", account)
}

// AttestorCouncilCancelled represents a Cancelled event raised by the AttestorCouncil contract.
type AttestorCouncilCancelled struct {
	FromHeight uint32
	Raw        *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilCancelledEventName = "Cancelled"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilCancelled) ContractEventName() string {
	return AttestorCouncilCancelledEventName
}

// UnpackCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cancelled(uint32 indexed fromHeight)
func (attestorCouncil *AttestorCouncil) UnpackCancelledEvent(log *types.Log) (*AttestorCouncilCancelled, error) {
	event := "Cancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilCancelled)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilChallengeDismissed represents a ChallengeDismissed event raised by the AttestorCouncil contract.
type AttestorCouncilChallengeDismissed struct {
	Height uint32
	Raw    *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilChallengeDismissedEventName = "ChallengeDismissed"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilChallengeDismissed) ContractEventName() string {
	return AttestorCouncilChallengeDismissedEventName
}

// UnpackChallengeDismissedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengeDismissed(uint32 indexed height)
func (attestorCouncil *AttestorCouncil) UnpackChallengeDismissedEvent(log *types.Log) (*AttestorCouncilChallengeDismissed, error) {
	event := "ChallengeDismissed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilChallengeDismissed)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilChallenged represents a Challenged event raised by the AttestorCouncil contract.
type AttestorCouncilChallenged struct {
	Height    uint32
	BlockHash [32]byte
	BondedBy  common.Address
	Raw       *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilChallengedEventName = "Challenged"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilChallenged) ContractEventName() string {
	return AttestorCouncilChallengedEventName
}

// UnpackChallengedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Challenged(uint32 indexed height, bytes32 indexed blockHash, address bondedBy)
func (attestorCouncil *AttestorCouncil) UnpackChallengedEvent(log *types.Log) (*AttestorCouncilChallenged, error) {
	event := "Challenged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilChallenged)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilCheckpointPublished represents a CheckpointPublished event raised by the AttestorCouncil contract.
type AttestorCouncilCheckpointPublished struct {
	Height    uint32
	BlockHash [32]byte
	Signers   uint32
	Term      uint32
	Raw       *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilCheckpointPublishedEventName = "CheckpointPublished"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilCheckpointPublished) ContractEventName() string {
	return AttestorCouncilCheckpointPublishedEventName
}

// UnpackCheckpointPublishedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event CheckpointPublished(uint32 indexed height, bytes32 indexed blockHash, uint32 signers, uint32 term)
func (attestorCouncil *AttestorCouncil) UnpackCheckpointPublishedEvent(log *types.Log) (*AttestorCouncilCheckpointPublished, error) {
	event := "CheckpointPublished"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilCheckpointPublished)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilEIP712DomainChanged represents a EIP712DomainChanged event raised by the AttestorCouncil contract.
type AttestorCouncilEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilEIP712DomainChanged) ContractEventName() string {
	return AttestorCouncilEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (attestorCouncil *AttestorCouncil) UnpackEIP712DomainChangedEvent(log *types.Log) (*AttestorCouncilEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilHandedOver represents a HandedOver event raised by the AttestorCouncil contract.
type AttestorCouncilHandedOver struct {
	Successor common.Address
	Raw       *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilHandedOverEventName = "HandedOver"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilHandedOver) ContractEventName() string {
	return AttestorCouncilHandedOverEventName
}

// UnpackHandedOverEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event HandedOver(address indexed successor)
func (attestorCouncil *AttestorCouncil) UnpackHandedOverEvent(log *types.Log) (*AttestorCouncilHandedOver, error) {
	event := "HandedOver"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilHandedOver)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilPausedUntil represents a PausedUntil event raised by the AttestorCouncil contract.
type AttestorCouncilPausedUntil struct {
	Time *big.Int
	Raw  *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilPausedUntilEventName = "PausedUntil"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilPausedUntil) ContractEventName() string {
	return AttestorCouncilPausedUntilEventName
}

// UnpackPausedUntilEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PausedUntil(uint256 time)
func (attestorCouncil *AttestorCouncil) UnpackPausedUntilEvent(log *types.Log) (*AttestorCouncilPausedUntil, error) {
	event := "PausedUntil"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilPausedUntil)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorCouncilWithdrawn represents a Withdrawn event raised by the AttestorCouncil contract.
type AttestorCouncilWithdrawn struct {
	Account common.Address
	Amount  *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const AttestorCouncilWithdrawnEventName = "Withdrawn"

// ContractEventName returns the user-defined event name.
func (AttestorCouncilWithdrawn) ContractEventName() string {
	return AttestorCouncilWithdrawnEventName
}

// UnpackWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Withdrawn(address indexed account, uint256 amount)
func (attestorCouncil *AttestorCouncil) UnpackWithdrawnEvent(log *types.Log) (*AttestorCouncilWithdrawn, error) {
	event := "Withdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorCouncil.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorCouncilWithdrawn)
	if len(log.Data) > 0 {
		if err := attestorCouncil.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorCouncil.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (attestorCouncil *AttestorCouncil) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["AlreadyChallenged"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackAlreadyChallengedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["ChallengeLapsed"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackChallengeLapsedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["ChallengePeriodOver"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackChallengePeriodOverError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["DifficultyMismatch"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackDifficultyMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InsufficientBalance"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidChallengeTerms"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidChallengeTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidCheckpoint"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidCheckpointError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidHeaderChain"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidHeaderChainError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidPausers"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidPausersError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidRecipient"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidRecipientError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidSchedule"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidScheduleError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidSignature"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["KeyAlreadyRegistered"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackKeyAlreadyRegisteredError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NoConflict"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNoConflictError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotAContractError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotASuccessor"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotASuccessorError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotChallenged"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotChallengedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotDerived"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotDerivedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotInOffice"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotInOfficeError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotPaused"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotPausedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotPending"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotPendingError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotReady"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotReadyError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NothingOwed"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNothingOwedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["Outweighed"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackOutweighedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["Paused"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackPausedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["QueueFull"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackQueueFullError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["Retired"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackRetiredError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["Unauthorized"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackUnauthorizedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["UnexpectedHeight"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackUnexpectedHeightError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["WrongBond"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackWrongBondError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["WrongChain"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackWrongChainError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// AttestorCouncilAlreadyChallenged represents a AlreadyChallenged error raised by the AttestorCouncil contract.
type AttestorCouncilAlreadyChallenged struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyChallenged(uint32 height)
func AttestorCouncilAlreadyChallengedErrorID() common.Hash {
	return common.HexToHash("0x2a4c9f8cb91a3f947c05de2bffcf83324ce3980d4a9dc0b63f6d4ceb81f1c0b1")
}

// UnpackAlreadyChallengedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyChallenged(uint32 height)
func (attestorCouncil *AttestorCouncil) UnpackAlreadyChallengedError(raw []byte) (*AttestorCouncilAlreadyChallenged, error) {
	out := new(AttestorCouncilAlreadyChallenged)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "AlreadyChallenged", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilChallengeLapsed represents a ChallengeLapsed error raised by the AttestorCouncil contract.
type AttestorCouncilChallengeLapsed struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChallengeLapsed(uint32 height)
func AttestorCouncilChallengeLapsedErrorID() common.Hash {
	return common.HexToHash("0x5427f470fe53323237c70c13905ac2c3d18a64c6eaa43c1385846bcf1104133e")
}

// UnpackChallengeLapsedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChallengeLapsed(uint32 height)
func (attestorCouncil *AttestorCouncil) UnpackChallengeLapsedError(raw []byte) (*AttestorCouncilChallengeLapsed, error) {
	out := new(AttestorCouncilChallengeLapsed)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "ChallengeLapsed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilChallengePeriodOver represents a ChallengePeriodOver error raised by the AttestorCouncil contract.
type AttestorCouncilChallengePeriodOver struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ChallengePeriodOver(uint32 height)
func AttestorCouncilChallengePeriodOverErrorID() common.Hash {
	return common.HexToHash("0x95dcfe43d99a360dc2777203f3fe16d040d42a79c9f5ee8486de87b2f9c1d670")
}

// UnpackChallengePeriodOverError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ChallengePeriodOver(uint32 height)
func (attestorCouncil *AttestorCouncil) UnpackChallengePeriodOverError(raw []byte) (*AttestorCouncilChallengePeriodOver, error) {
	out := new(AttestorCouncilChallengePeriodOver)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "ChallengePeriodOver", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilDifficultyMismatch represents a DifficultyMismatch error raised by the AttestorCouncil contract.
type AttestorCouncilDifficultyMismatch struct {
	Expected uint32
	Actual   uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func AttestorCouncilDifficultyMismatchErrorID() common.Hash {
	return common.HexToHash("0x53966c76d1d935a1f0e9725cfd33be87f4bfae49cc02e4a9ded91f3caf0c7bd6")
}

// UnpackDifficultyMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func (attestorCouncil *AttestorCouncil) UnpackDifficultyMismatchError(raw []byte) (*AttestorCouncilDifficultyMismatch, error) {
	out := new(AttestorCouncilDifficultyMismatch)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "DifficultyMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilFailedCall represents a FailedCall error raised by the AttestorCouncil contract.
type AttestorCouncilFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func AttestorCouncilFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (attestorCouncil *AttestorCouncil) UnpackFailedCallError(raw []byte) (*AttestorCouncilFailedCall, error) {
	out := new(AttestorCouncilFailedCall)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInsufficientBalance represents a InsufficientBalance error raised by the AttestorCouncil contract.
type AttestorCouncilInsufficientBalance struct {
	Balance *big.Int
	Needed  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func AttestorCouncilInsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xcf4791818fba6e019216eb4864093b4947f674afada5d305e57d598b641dad1d")
}

// UnpackInsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientBalance(uint256 balance, uint256 needed)
func (attestorCouncil *AttestorCouncil) UnpackInsufficientBalanceError(raw []byte) (*AttestorCouncilInsufficientBalance, error) {
	out := new(AttestorCouncilInsufficientBalance)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidChallengeTerms represents a InvalidChallengeTerms error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidChallengeTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidChallengeTerms()
func AttestorCouncilInvalidChallengeTermsErrorID() common.Hash {
	return common.HexToHash("0xa076f3e2c09fd589a9dfd021434664fd75142c48381bd043933d534df526545d")
}

// UnpackInvalidChallengeTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidChallengeTerms()
func (attestorCouncil *AttestorCouncil) UnpackInvalidChallengeTermsError(raw []byte) (*AttestorCouncilInvalidChallengeTerms, error) {
	out := new(AttestorCouncilInvalidChallengeTerms)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidChallengeTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidCheckpoint represents a InvalidCheckpoint error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidCheckpoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidCheckpoint()
func AttestorCouncilInvalidCheckpointErrorID() common.Hash {
	return common.HexToHash("0x0f0f97d1838e0f1db76ade93cc59c890e9a9754aabab10da4394baf40bb3966a")
}

// UnpackInvalidCheckpointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidCheckpoint()
func (attestorCouncil *AttestorCouncil) UnpackInvalidCheckpointError(raw []byte) (*AttestorCouncilInvalidCheckpoint, error) {
	out := new(AttestorCouncilInvalidCheckpoint)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidCheckpoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidHeaderChain represents a InvalidHeaderChain error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidHeaderChain struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidHeaderChain()
func AttestorCouncilInvalidHeaderChainErrorID() common.Hash {
	return common.HexToHash("0xf7444ed2c1dbacf599fade1a1cd1933d675528e80b542f69d9a879cf41c991aa")
}

// UnpackInvalidHeaderChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidHeaderChain()
func (attestorCouncil *AttestorCouncil) UnpackInvalidHeaderChainError(raw []byte) (*AttestorCouncilInvalidHeaderChain, error) {
	out := new(AttestorCouncilInvalidHeaderChain)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidHeaderChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidPausers represents a InvalidPausers error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidPausers struct {
	Pausers uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPausers(uint8 pausers)
func AttestorCouncilInvalidPausersErrorID() common.Hash {
	return common.HexToHash("0xaefb2466a50e0532a44857e02edb734b49f348f3d4372223cd18517242a9f6d6")
}

// UnpackInvalidPausersError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPausers(uint8 pausers)
func (attestorCouncil *AttestorCouncil) UnpackInvalidPausersError(raw []byte) (*AttestorCouncilInvalidPausers, error) {
	out := new(AttestorCouncilInvalidPausers)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidPausers", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidRecipient represents a InvalidRecipient error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidRecipient struct {
	Recipient common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidRecipient(address recipient)
func AttestorCouncilInvalidRecipientErrorID() common.Hash {
	return common.HexToHash("0x17858bbe33f2abed3758965a9f02dee0a7e83a84b7b813e2a23810c33c0858ea")
}

// UnpackInvalidRecipientError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidRecipient(address recipient)
func (attestorCouncil *AttestorCouncil) UnpackInvalidRecipientError(raw []byte) (*AttestorCouncilInvalidRecipient, error) {
	out := new(AttestorCouncilInvalidRecipient)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidRecipient", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidSchedule represents a InvalidSchedule error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidSchedule struct {
	StartHeight uint32
	Interval    uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidSchedule(uint32 startHeight, uint32 interval)
func AttestorCouncilInvalidScheduleErrorID() common.Hash {
	return common.HexToHash("0xc6a03a94d2db20b177b8da47079549105bca5ed17e5d68b7e33e17f3a00319c8")
}

// UnpackInvalidScheduleError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidSchedule(uint32 startHeight, uint32 interval)
func (attestorCouncil *AttestorCouncil) UnpackInvalidScheduleError(raw []byte) (*AttestorCouncilInvalidSchedule, error) {
	out := new(AttestorCouncilInvalidSchedule)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidSchedule", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidShortString represents a InvalidShortString error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func AttestorCouncilInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (attestorCouncil *AttestorCouncil) UnpackInvalidShortStringError(raw []byte) (*AttestorCouncilInvalidShortString, error) {
	out := new(AttestorCouncilInvalidShortString)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidSignature represents a InvalidSignature error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidSignature struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidSignature(uint256 index)
func AttestorCouncilInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0x52bf9848f4f569cd5e845a26f8524878f8ac004dcaace7433d78683624c84a76")
}

// UnpackInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidSignature(uint256 index)
func (attestorCouncil *AttestorCouncil) UnpackInvalidSignatureError(raw []byte) (*AttestorCouncilInvalidSignature, error) {
	out := new(AttestorCouncilInvalidSignature)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilKeyAlreadyRegistered represents a KeyAlreadyRegistered error raised by the AttestorCouncil contract.
type AttestorCouncilKeyAlreadyRegistered struct {
	Attestor common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error KeyAlreadyRegistered(address attestor)
func AttestorCouncilKeyAlreadyRegisteredErrorID() common.Hash {
	return common.HexToHash("0x9e40695ad5c622fcf4897f670a4a3b3fde45dcae219751293ab804bbb5b17d4b")
}

// UnpackKeyAlreadyRegisteredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error KeyAlreadyRegistered(address attestor)
func (attestorCouncil *AttestorCouncil) UnpackKeyAlreadyRegisteredError(raw []byte) (*AttestorCouncilKeyAlreadyRegistered, error) {
	out := new(AttestorCouncilKeyAlreadyRegistered)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "KeyAlreadyRegistered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNoConflict represents a NoConflict error raised by the AttestorCouncil contract.
type AttestorCouncilNoConflict struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoConflict()
func AttestorCouncilNoConflictErrorID() common.Hash {
	return common.HexToHash("0x7412124e23106f671f0c15e99815ae376e602111b93496444e63ed6071334091")
}

// UnpackNoConflictError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoConflict()
func (attestorCouncil *AttestorCouncil) UnpackNoConflictError(raw []byte) (*AttestorCouncilNoConflict, error) {
	out := new(AttestorCouncilNoConflict)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NoConflict", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotAContract represents a NotAContract error raised by the AttestorCouncil contract.
type AttestorCouncilNotAContract struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAContract(address account)
func AttestorCouncilNotAContractErrorID() common.Hash {
	return common.HexToHash("0x8a8b41ec6b8382733436ac0321a506b0d1e41dc29c8650d1fd1ff17e726ab809")
}

// UnpackNotAContractError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAContract(address account)
func (attestorCouncil *AttestorCouncil) UnpackNotAContractError(raw []byte) (*AttestorCouncilNotAContract, error) {
	out := new(AttestorCouncilNotAContract)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotAContract", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotASuccessor represents a NotASuccessor error raised by the AttestorCouncil contract.
type AttestorCouncilNotASuccessor struct {
	Successor common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotASuccessor(address successor)
func AttestorCouncilNotASuccessorErrorID() common.Hash {
	return common.HexToHash("0x14c2cbd54db957adf4817a6d84de53dfffe82768f17144f0d56a47794c145cac")
}

// UnpackNotASuccessorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotASuccessor(address successor)
func (attestorCouncil *AttestorCouncil) UnpackNotASuccessorError(raw []byte) (*AttestorCouncilNotASuccessor, error) {
	out := new(AttestorCouncilNotASuccessor)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotASuccessor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotChallenged represents a NotChallenged error raised by the AttestorCouncil contract.
type AttestorCouncilNotChallenged struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotChallenged(uint32 height)
func AttestorCouncilNotChallengedErrorID() common.Hash {
	return common.HexToHash("0x4aea01243514c4d618e23821be469a1a548685a62d8c56a45a3681de0de3bbb6")
}

// UnpackNotChallengedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotChallenged(uint32 height)
func (attestorCouncil *AttestorCouncil) UnpackNotChallengedError(raw []byte) (*AttestorCouncilNotChallenged, error) {
	out := new(AttestorCouncilNotChallenged)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotChallenged", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotDerived represents a NotDerived error raised by the AttestorCouncil contract.
type AttestorCouncilNotDerived struct {
	Field string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotDerived(string field)
func AttestorCouncilNotDerivedErrorID() common.Hash {
	return common.HexToHash("0x4b46d2f58ec30e79185ca763b8588ce7b1d091fb038e7694e513c2cc3cb17aa7")
}

// UnpackNotDerivedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotDerived(string field)
func (attestorCouncil *AttestorCouncil) UnpackNotDerivedError(raw []byte) (*AttestorCouncilNotDerived, error) {
	out := new(AttestorCouncilNotDerived)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotDerived", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotInOffice represents a NotInOffice error raised by the AttestorCouncil contract.
type AttestorCouncilNotInOffice struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInOffice()
func AttestorCouncilNotInOfficeErrorID() common.Hash {
	return common.HexToHash("0x122c2f8da1d0feb3b71a0e3a6d661614315823f206ea389c347ef43405961fef")
}

// UnpackNotInOfficeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInOffice()
func (attestorCouncil *AttestorCouncil) UnpackNotInOfficeError(raw []byte) (*AttestorCouncilNotInOffice, error) {
	out := new(AttestorCouncilNotInOffice)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotInOffice", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotPaused represents a NotPaused error raised by the AttestorCouncil contract.
type AttestorCouncilNotPaused struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPaused()
func AttestorCouncilNotPausedErrorID() common.Hash {
	return common.HexToHash("0x6cd602013233635730773e15e89b8a778034d859147e8f706bcd1aa42e228e06")
}

// UnpackNotPausedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPaused()
func (attestorCouncil *AttestorCouncil) UnpackNotPausedError(raw []byte) (*AttestorCouncilNotPaused, error) {
	out := new(AttestorCouncilNotPaused)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotPaused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotPending represents a NotPending error raised by the AttestorCouncil contract.
type AttestorCouncilNotPending struct {
	Height    uint32
	BlockHash [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotPending(uint32 height, bytes32 blockHash)
func AttestorCouncilNotPendingErrorID() common.Hash {
	return common.HexToHash("0xcec546c653c6a22f78b3a8c8e325f4a582d90f94692a314dbcb7fe80a5dee4da")
}

// UnpackNotPendingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotPending(uint32 height, bytes32 blockHash)
func (attestorCouncil *AttestorCouncil) UnpackNotPendingError(raw []byte) (*AttestorCouncilNotPending, error) {
	out := new(AttestorCouncilNotPending)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotPending", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNotReady represents a NotReady error raised by the AttestorCouncil contract.
type AttestorCouncilNotReady struct {
	Height  uint32
	ReadyAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotReady(uint32 height, uint256 readyAt)
func AttestorCouncilNotReadyErrorID() common.Hash {
	return common.HexToHash("0x3a9491bf9b8da0b597e806b0a6393ebf221e0aa8d76a37bd060de22e57e50158")
}

// UnpackNotReadyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotReady(uint32 height, uint256 readyAt)
func (attestorCouncil *AttestorCouncil) UnpackNotReadyError(raw []byte) (*AttestorCouncilNotReady, error) {
	out := new(AttestorCouncilNotReady)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NotReady", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilNothingOwed represents a NothingOwed error raised by the AttestorCouncil contract.
type AttestorCouncilNothingOwed struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingOwed(address account)
func AttestorCouncilNothingOwedErrorID() common.Hash {
	return common.HexToHash("0x751b0fdaa408a0c7537afaf0af96a92598192bff093a0ad0f684a7c83bc223c9")
}

// UnpackNothingOwedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingOwed(address account)
func (attestorCouncil *AttestorCouncil) UnpackNothingOwedError(raw []byte) (*AttestorCouncilNothingOwed, error) {
	out := new(AttestorCouncilNothingOwed)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "NothingOwed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilOutweighed represents a Outweighed error raised by the AttestorCouncil contract.
type AttestorCouncilOutweighed struct {
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Outweighed(uint32 height)
func AttestorCouncilOutweighedErrorID() common.Hash {
	return common.HexToHash("0x0362e0ed0ea9cd97aa02be02956b2ba4a7537ba3894bfccba3b2e4a818758648")
}

// UnpackOutweighedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Outweighed(uint32 height)
func (attestorCouncil *AttestorCouncil) UnpackOutweighedError(raw []byte) (*AttestorCouncilOutweighed, error) {
	out := new(AttestorCouncilOutweighed)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "Outweighed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilPaused represents a Paused error raised by the AttestorCouncil contract.
type AttestorCouncilPaused struct {
	Until *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Paused(uint256 until)
func AttestorCouncilPausedErrorID() common.Hash {
	return common.HexToHash("0x32fb7c9891bc4f963c7de9f1186d2a7755c7d6e9f4604dabe1d8bb3027c2f49e")
}

// UnpackPausedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Paused(uint256 until)
func (attestorCouncil *AttestorCouncil) UnpackPausedError(raw []byte) (*AttestorCouncilPaused, error) {
	out := new(AttestorCouncilPaused)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "Paused", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilQueueFull represents a QueueFull error raised by the AttestorCouncil contract.
type AttestorCouncilQueueFull struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error QueueFull()
func AttestorCouncilQueueFullErrorID() common.Hash {
	return common.HexToHash("0x8acb5f270eb71ab6efae9985a490313ae8d1c55a4a6188614061b9bb39dd3625")
}

// UnpackQueueFullError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error QueueFull()
func (attestorCouncil *AttestorCouncil) UnpackQueueFullError(raw []byte) (*AttestorCouncilQueueFull, error) {
	out := new(AttestorCouncilQueueFull)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "QueueFull", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilRetired represents a Retired error raised by the AttestorCouncil contract.
type AttestorCouncilRetired struct {
	Successor common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Retired(address successor)
func AttestorCouncilRetiredErrorID() common.Hash {
	return common.HexToHash("0xda9d2e31afb0de4b09fe65662e5e025013186f59dd81d4946248587a2f77c6df")
}

// UnpackRetiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Retired(address successor)
func (attestorCouncil *AttestorCouncil) UnpackRetiredError(raw []byte) (*AttestorCouncilRetired, error) {
	out := new(AttestorCouncilRetired)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "Retired", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilStringTooLong represents a StringTooLong error raised by the AttestorCouncil contract.
type AttestorCouncilStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func AttestorCouncilStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (attestorCouncil *AttestorCouncil) UnpackStringTooLongError(raw []byte) (*AttestorCouncilStringTooLong, error) {
	out := new(AttestorCouncilStringTooLong)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilUnauthorized represents a Unauthorized error raised by the AttestorCouncil contract.
type AttestorCouncilUnauthorized struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Unauthorized(address caller)
func AttestorCouncilUnauthorizedErrorID() common.Hash {
	return common.HexToHash("0x8e4a23d6a5d81f013eca4bc92aeb9214ccafcaebd1f097c350c922d6e19122d5")
}

// UnpackUnauthorizedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Unauthorized(address caller)
func (attestorCouncil *AttestorCouncil) UnpackUnauthorizedError(raw []byte) (*AttestorCouncilUnauthorized, error) {
	out := new(AttestorCouncilUnauthorized)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "Unauthorized", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilUnexpectedHeight represents a UnexpectedHeight error raised by the AttestorCouncil contract.
type AttestorCouncilUnexpectedHeight struct {
	Expected uint32
	Actual   uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnexpectedHeight(uint32 expected, uint32 actual)
func AttestorCouncilUnexpectedHeightErrorID() common.Hash {
	return common.HexToHash("0x765db347341cbb1b1ac05e614f634095e4bde206279a994beb6d76e0cc049a20")
}

// UnpackUnexpectedHeightError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnexpectedHeight(uint32 expected, uint32 actual)
func (attestorCouncil *AttestorCouncil) UnpackUnexpectedHeightError(raw []byte) (*AttestorCouncilUnexpectedHeight, error) {
	out := new(AttestorCouncilUnexpectedHeight)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "UnexpectedHeight", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilWrongBond represents a WrongBond error raised by the AttestorCouncil contract.
type AttestorCouncilWrongBond struct {
	Required *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongBond(uint256 required)
func AttestorCouncilWrongBondErrorID() common.Hash {
	return common.HexToHash("0xf17d47afb9e7ed2a7cc9cf54fcd951faebc24aa68ebc141f1400de57533ed953")
}

// UnpackWrongBondError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongBond(uint256 required)
func (attestorCouncil *AttestorCouncil) UnpackWrongBondError(raw []byte) (*AttestorCouncilWrongBond, error) {
	out := new(AttestorCouncilWrongBond)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "WrongBond", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilWrongChain represents a WrongChain error raised by the AttestorCouncil contract.
type AttestorCouncilWrongChain struct {
	Chain common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongChain(address chain)
func AttestorCouncilWrongChainErrorID() common.Hash {
	return common.HexToHash("0x8698f1841bf8e76646204b29e772ba48efc07a16f90028bbab75ab6b57ffe5d7")
}

// UnpackWrongChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongChain(address chain)
func (attestorCouncil *AttestorCouncil) UnpackWrongChainError(raw []byte) (*AttestorCouncilWrongChain, error) {
	out := new(AttestorCouncilWrongChain)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "WrongChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetMetaData contains all meta data concerning the AttestorSet contract.
var AttestorSetMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"attestors_\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold_\",\"type\":\"uint8\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"signers\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"threshold\",\"type\":\"uint256\"}],\"name\":\"InsufficientQuorum\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidAttestorSet\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"InvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"threshold\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"attestors\",\"type\":\"uint256\"}],\"name\":\"InvalidThreshold\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"IsSuspended\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"until\",\"type\":\"uint256\"}],\"name\":\"NewcomerProtected\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAnAttestor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"allowedAt\",\"type\":\"uint256\"}],\"name\":\"RotationTooSoon\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"changes\",\"type\":\"uint256\"}],\"name\":\"TooManyChanges\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"Unauthorized\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"}],\"name\":\"KeyRegistered\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"Suspended\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"term\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"address[]\",\"name\":\"attestors\",\"type\":\"address[]\"},{\"indexed\":false,\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"}],\"name\":\"TermBegan\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_ATTESTORS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ROTATION_WINDOW\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"TENURE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"activeSeat\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"bit\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"attestors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"beginTerm\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"leaving\",\"type\":\"address[]\"},{\"internalType\":\"address[]\",\"name\":\"joining\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold_\",\"type\":\"uint8\"}],\"name\":\"checkRotation\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"changes\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"configHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"cosignKey\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"elevated\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"majority\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"}],\"name\":\"quorum\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"keyHash\",\"type\":\"bytes32\"}],\"name\":\"registerKey\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address[]\",\"name\":\"leaving\",\"type\":\"address[]\"},{\"internalType\":\"address[]\",\"name\":\"joining\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold_\",\"type\":\"uint8\"}],\"name\":\"rotate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"seatOf\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"suspend\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"suspendedSeats\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"term\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"threshold\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "AttestorSet",
	Bin: "0x60a0806040523461043857611aaa803803809161001c828561045c565b83398101906040818303126104385780516001600160401b03811161043857810182601f82011215610438578051926001600160401b0384116103bc578360051b916040519461006f602085018761045c565b855260208086019382010191821161043857602001915b81831061043c5784602085015160ff811690818103610438573360805282516020811161012c578083118015610419575b61040357505f905f5b84518110156101b1576001600160a01b036100db828761047f565b511615801561013b575b61012c576001600160a01b036100fb828761047f565b51165f52600560205260ff60405f205416610119575b6001016100c0565b6001811b63ffffffff1690921791610111565b63aac123a960e01b5f5260045ffd5b5092906001600160a01b03610150858761047f565b5116905f865160051b87019387925b83868110156101a457602001938585511461017a575061015f565b92509450959250600191506020875f1992030160051c011b5b63ffffffff166001821b14156100e5565b5094509592509050610193565b50929091815163ffffffff8416805f915b6103f3575081039081116103a85781116103db57506040519061015090818301906001600160401b038211848310176103bc57602061020c92859461195a863981815201906104a7565b03905ff09182156103d0575f547fffffff00000000ffffffff0000000000000000000000000000000000000000001660c89290921b63ffffffff60c81b169190911760a09190911b60ff60a01b168181176001600160a01b03909316928317929190823b836001600160401b0382116103bc576040915f83519261029a6020601f19601f860116018561045c565b82845260208401903c019063ffffffff8560a81c169263ffffffff84146103a8577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea894600161036695019263ffffffff60a81b8460a81b169263ffffffff60a81b191617171794855f55610347604051809263ffffffff60208301956060875260ff610329608086018a6104a7565b9360a01c16604085015216606083015203601f19810183528261045c565b51902060025563ffffffff6040519283926040845260408401906104a7565b9460ff8160a01c16602084015260a81c16930390a260405161147690816104e48239608051818181610171015281816108a101528181610acb0152610b970152f35b634e487b7160e01b5f52601160045260245ffd5b634e487b7160e01b5f52604160045260245ffd5b6040513d5f823e3d90fd5b905190637b7a98f160e01b5f5260045260245260445ffd5b90600101905f19810116806101c2565b82637b7a98f160e01b5f5260045260245260445ffd5b506101fe8260011b16838104600214841517156103a8578110156100b7565b5f80fd5b82516001600160a01b038116810361043857815260209283019201610086565b601f909101601f19168101906001600160401b038211908210176103bc57604052565b80518210156104935760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b90602080835192838152019201905f5b8181106104c45750505090565b82516001600160a01b03168452602093840193909201916001016104b756fe60808060405260033611610011575f80fd5b5f905f3560e01c9081630f39d86014610bcf57508063153be8fd14610b85578063286781c714610ab05780632d7dc98814610a3757806333662282146109fe5780633732fac4146109d957806338074d51146109bb57806342cde4e81461099857806379502c551461096a5780637c34290e146109445780638d367d4614610926578063991ef7f7146108815780639c7d56191461085d578063a10ffbed14610837578063b464849f146106ab578063b6e54bdf14610657578063b9cd92c314610611578063e11a9c7a14610159578063e1f1176d1461013b5763e7eb466f146100f9575f80fd5b346101385780600319360112610138575461013490610120906001600160a01b0316611249565b604051918291602083526020830190610c8e565b0390f35b80fd5b50346101385780600319360112610138576020600254604051908152f35b50346101385761016836610c2e565b909490939092907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036105fe576101b085878585859a97999a610d36565b62093a8042018164ffffffffff8242119216925b61054057505084546101df91506001600160a01b0316611249565b916101f4846101ef838651610cca565b610d29565b936101fe856110c5565b9461020c604051968761108f565b80865261021b601f19916110c5565b01366020870137859086988360051b850191368311935b87518c101561030b576001600160a01b0361024d8d8a6110dd565b5116610258876110c5565b610265604051918261108f565b87815260208101876103075789905b8782106102e357505063ffffffff9161028c916111d9565b166102da576001600160a01b036102a38d8a6110dd565b51166102af828b6110dd565b525f1981146102c65760018091019b5b019a610232565b634e487b7160e01b8a52601160045260248afd5b9a6001906102bf565b81356001600160a01b038116810361030357815260209182019101610274565b8e80fd5b8c80fd5b88908a93928c859162127500420192834211905b8281106104c75788888189815b81518110156103d6576001600160a01b0361034782846110dd565b51161580156103a7575b610398576001600160a01b0361036782846110dd565b51168552600560205260ff604086205416610385575b60010161032c565b6001811b63ffffffff169092179161037d565b63aac123a960e01b8552600485fd5b506103c56001600160a01b036103bd83856110dd565b5116836111d9565b63ffffffff166001821b1415610351565b509190916103f481516103ee63ffffffff861661122d565b90610cca565b60ff83168091106104ad5750604051906101508083019083821067ffffffffffffffff8311176104995791602061043692859461131a86398181520190610c8e565b039084f0801561048e57835460a09290921b60ff60a01b16600167ffffffff0000000160a81b031990921660c89390931b63ffffffff60c81b1692909217176001600160a01b0390911617815561048b6110f1565b80f35b6040513d85823e3d90fd5b634e487b7160e01b87526041600452602487fd5b9051637b7a98f160e01b8552600491909152602452604483fd5b816104db6104d6838688610d05565b610d15565b6104ee6104e8848a610d29565b8a6110dd565b6001600160a01b03909116905261052c576001906001600160a01b036105186104d6838789610d05565b168a5260046020528560408b20550161031f565b634e487b7160e01b89526011600452602489fd5b604098979598516040810181811067ffffffffffffffff8211176105ea5760405260016005918464ffffffffff835460281c1682526102c65785602082015289928a905b8b600283106105b957505050505580156105a557969794965f1901806101c4565b634e487b7160e01b87526011600452602487fd5b602090849664ffffffffff879495965116915064ffffffffff86860260031b92831b921b1916179501920190610584565b634e487b7160e01b89526041600452602489fd5b63472511eb60e11b845233600452602484fd5b503461013857602036600319011261013857610649602091610644610634610be7565b91546001600160a01b0316611249565b6111d9565b63ffffffff60405191168152f35b5034610138578060031936011261013857805461067c906001600160a01b0316611249565b5160011c906001820180921161069757602082604051908152f35b634e487b7160e01b81526011600452602490fd5b50346101385760403660031901126101385760043560243567ffffffffffffffff811161083357366023820112156108335780600401359267ffffffffffffffff841161013857366024858401011161013857805493909283916107176001600160a01b038716611249565b928061081f57505f949381151560415f1984010460010102939291905b84871061078b578763ffffffff87818360c81c1619161660ff6107568261122d565b9260a01c1680921061076d57602090604051908152f35b6107769061122d565b63350f733d60e11b5f5260045260245260445ffd5b909192939460418702836041820111610807576107cd908301604581013560ff16600281101561081a57601b0160ff165b60246044830135920135908761128c565b50506001600160a01b03811615610807576107e890866111d9565b9063ffffffff8216156108075790600191179601959493929190610734565b87630a57f30960e31b5f5260045260245ffd5b6107bc565b634e487b7160e01b81526012600452602490fd5b8280fd5b503461013857806003193601126101385763ffffffff6020915460a81c16604051908152f35b503461013857602036600319011261013857602061064961087c610be7565b611057565b50346101385760403660031901126101385761089b610be7565b602435907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036109135760207fcb1f69407757b7d5aabce12361a8fb207a60608a4ce9dd8ba7ac8e6dea5260c19160018060a01b03169283855260038252806040862055604051908152a280f35b63472511eb60e11b835233600452602483fd5b50346101385780600319360112610138576020604051621275008152f35b503461013857806003193601126101385763ffffffff6020915460c81c16604051908152f35b503461013857806003193601126101385760409063ffffffff600254915460a81c1682519182526020820152f35b503461013857806003193601126101385760ff6020915460a01c16604051908152f35b5034610138578060031936011261013857602060405162093a808152f35b50346101385760206109f66109ed36610c2e565b93929092610d36565b604051908152f35b5034610138576020366003190112610138576020906040906001600160a01b03610a26610be7565b168152600383522054604051908152f35b34610aac575f366003190112610aac575f54610a5b6001600160a01b038216611249565b5190600982029180830460091490151715610a985760ff6020926001600b5f1983010401901515029160a01c166040519181808211911802188152f35b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b34610aac576020366003190112610aac57610ac9610be7565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303610b7257610b0281611057565b5f549063ffffffff8060c81b911663ffffffff8360c81c161760c81b169063ffffffff60c81b1916175f5560018060a01b0316805f52600560205260405f20600160ff198254161790557f6f123d3d54c84a7960a573b31c221dcd86e13fd849c5adb0c6ca851468cc1ae45f80a2005b63472511eb60e11b5f523360045260245ffd5b34610aac575f366003190112610aac577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303610b7257610bcd6110f1565b005b34610aac575f366003190112610aac57806020809252f35b600435906001600160a01b0382168203610aac57565b9181601f84011215610aac5782359167ffffffffffffffff8311610aac576020808501948460051b010111610aac57565b6060600319820112610aac5760043567ffffffffffffffff8111610aac5781610c5991600401610bfd565b929092916024359067ffffffffffffffff8211610aac57610c7c91600401610bfd565b909160443560ff81168103610aac5790565b90602080835192838152019201905f5b818110610cab5750505090565b82516001600160a01b0316845260209384019390920191600101610c9e565b91908203918211610a9857565b906002821015610cf1576005600680840460010193060290565b634e487b7160e01b5f52603260045260245ffd5b9190811015610cf15760051b0190565b356001600160a01b0381168103610aac5790565b91908201809211610a9857565b9493929194828211838318028318806001118160011802189560028711611044575f198701878111610a985764ffffffffff610d7182610cd7565b90549060031b1c16421061101b57505f80546001600160a01b031692905b848110610ef85750505f5b848110610e20575050610dba9291610db46101ef92611249565b51610cca565b9060ff81169060208311610e1157828211908115610df1575b50610ddc575050565b637b7a98f160e01b5f5260045260245260445ffd5b6101fe915060011b1681810460021482151715610a98578210155f610dd3565b63aac123a960e01b5f5260045ffd5b63ffffffff610e3f610e366104d6848987610d05565b61064486611249565b1615801590610ead575b610e11576001600160a01b03610e636104d6838886610d05565b165f52600560205260ff60405f205416610e7f57600101610d9a565b6104d69085610e8d93610d05565b63bf6a4add60e01b5f9081526001600160a01b0391909116600452602490fd5b50600181148015610e4957508415610cf157610ec882610d15565b8560011015610cf1576001600160a01b03610ee560208501610d15565b6001600160a01b03909216911614610e49565b63ffffffff610f17610f0e6104d6848987610d05565b61064487611249565b1615610fed576001811480610fad575b610e11576001600160a01b03610f416104d6838886610d05565b165f52600460205260405f20544210610f5c57600101610d8f565b90610f826104d683610f736104d689968787610d05565b946001600160a01b0394610d05565b165f52600460205260405f20549063035ddfb160e41b5f5260018060a01b031660045260245260445ffd5b508415610cf157610fbd82610d15565b8560011015610cf1576001600160a01b03610fda60208501610d15565b6001600160a01b03909216911614610f27565b6104d69085610ffb93610d05565b63020a7d2f60e51b5f9081526001600160a01b0391909116600452602490fd5b61102a64ffffffffff91610cd7565b90549060031b1c1663540272af60e11b5f5260045260245ffd5b866336352bf760e01b5f5260045260245ffd5b9061106e8261064460018060a01b035f5416611249565b9163ffffffff831615610ffb5763ffffffff5f5460c81c841616610e8d5750565b90601f8019910116810190811067ffffffffffffffff8211176110b157604052565b634e487b7160e01b5f52604160045260245ffd5b67ffffffffffffffff81116110b15760051b60200190565b8051821015610cf15760209160051b010190565b5f546111056001600160a01b038216611249565b63ffffffff8260a81c1663ffffffff8114610a98577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea89160016111c2920163ffffffff60a81b8160a81b1663ffffffff60a81b1986161794855f556111a3604051809263ffffffff60208301956060875260ff611185608086018a610c8e565b9360a01c16604085015216606083015203601f19810183528261108f565b51902060025563ffffffff604051928392604084526040840190610c8e565b9460ff8160a01c16602084015260a81c16930390a2565b8051909160059190911b8201906001600160a01b0316825f5b818481101561122457602001918383511461120d57506111f2565b935050505060206001925f1992030160051c011b90565b50949350505050565b90815f925b6112395750565b91600101915f1981011680611232565b6001600160a01b0316803b9067ffffffffffffffff82116110b1576040915f83519261127f6020601f19601f860116018561108f565b82845260208401903c0190565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161130e579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611303575f516001600160a01b038116156112f957905f905f90565b505f906001905f90565b6040513d5f823e3d90fd5b5050505f916003919056fe6080806040523461011457610150803803809161001c828561012c565b8339810190602081830312610114578051906001600160401b03821161011457019080601f83011215610114578151916001600160401b038311610118578260051b9160405193610070602085018661012c565b845260208401916020839482010191821161011457602001915b8183106100f457838560405190816020810193604082019260208652518093526060820190925f5b8181106100d25750506100ce925003601f19810183528261012c565b5190f35b84516001600160a01b03168352602094850194869450909201916001016100b2565b82516001600160a01b03811681036101145781526020928301920161008a565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b601f909101601f19168101906001600160401b038211908210176101185760405256fea164736f6c6343000827000a6080806040523461011457610150803803809161001c828561012c565b8339810190602081830312610114578051906001600160401b03821161011457019080601f83011215610114578151916001600160401b038311610118578260051b9160405193610070602085018661012c565b845260208401916020839482010191821161011457602001915b8183106100f457838560405190816020810193604082019260208652518093526060820190925f5b8181106100d25750506100ce925003601f19810183528261012c565b5190f35b84516001600160a01b03168352602094850194869450909201916001016100b2565b82516001600160a01b03811681036101145781526020928301920161008a565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b601f909101601f19168101906001600160401b038211908210176101185760405256fe",
}

// AttestorSet is an auto generated Go binding around an Ethereum contract.
type AttestorSet struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *AttestorSet) GetABI() abi.ABI {
	return c.abi
}

// NewAttestorSet creates a new instance of AttestorSet.
func NewAttestorSet() *AttestorSet {
	parsed, err := AttestorSetMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &AttestorSet{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *AttestorSet) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address[] attestors_, uint8 threshold_) returns()
func (attestorSet *AttestorSet) PackConstructor(attestors_ []common.Address, threshold_ uint8) []byte {
	enc, err := attestorSet.abi.Pack("", attestors_, threshold_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackMAXATTESTORS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0f39d860.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_ATTESTORS() view returns(uint256)
func (attestorSet *AttestorSet) PackMAXATTESTORS() []byte {
	enc, err := attestorSet.abi.Pack("MAX_ATTESTORS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXATTESTORS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0f39d860.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_ATTESTORS() view returns(uint256)
func (attestorSet *AttestorSet) TryPackMAXATTESTORS() ([]byte, error) {
	return attestorSet.abi.Pack("MAX_ATTESTORS")
}

// UnpackMAXATTESTORS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0f39d860.
//
// Solidity: function MAX_ATTESTORS() view returns(uint256)
func (attestorSet *AttestorSet) UnpackMAXATTESTORS(data []byte) (*big.Int, error) {
	out, err := attestorSet.abi.Unpack("MAX_ATTESTORS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackROTATIONWINDOW is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x38074d51.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ROTATION_WINDOW() view returns(uint256)
func (attestorSet *AttestorSet) PackROTATIONWINDOW() []byte {
	enc, err := attestorSet.abi.Pack("ROTATION_WINDOW")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackROTATIONWINDOW is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x38074d51.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ROTATION_WINDOW() view returns(uint256)
func (attestorSet *AttestorSet) TryPackROTATIONWINDOW() ([]byte, error) {
	return attestorSet.abi.Pack("ROTATION_WINDOW")
}

// UnpackROTATIONWINDOW is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x38074d51.
//
// Solidity: function ROTATION_WINDOW() view returns(uint256)
func (attestorSet *AttestorSet) UnpackROTATIONWINDOW(data []byte) (*big.Int, error) {
	out, err := attestorSet.abi.Unpack("ROTATION_WINDOW", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTENURE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8d367d46.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function TENURE() view returns(uint256)
func (attestorSet *AttestorSet) PackTENURE() []byte {
	enc, err := attestorSet.abi.Pack("TENURE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTENURE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8d367d46.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function TENURE() view returns(uint256)
func (attestorSet *AttestorSet) TryPackTENURE() ([]byte, error) {
	return attestorSet.abi.Pack("TENURE")
}

// UnpackTENURE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8d367d46.
//
// Solidity: function TENURE() view returns(uint256)
func (attestorSet *AttestorSet) UnpackTENURE(data []byte) (*big.Int, error) {
	out, err := attestorSet.abi.Unpack("TENURE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackActiveSeat is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c7d5619.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function activeSeat(address attestor) view returns(uint32 bit)
func (attestorSet *AttestorSet) PackActiveSeat(attestor common.Address) []byte {
	enc, err := attestorSet.abi.Pack("activeSeat", attestor)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackActiveSeat is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c7d5619.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function activeSeat(address attestor) view returns(uint32 bit)
func (attestorSet *AttestorSet) TryPackActiveSeat(attestor common.Address) ([]byte, error) {
	return attestorSet.abi.Pack("activeSeat", attestor)
}

// UnpackActiveSeat is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9c7d5619.
//
// Solidity: function activeSeat(address attestor) view returns(uint32 bit)
func (attestorSet *AttestorSet) UnpackActiveSeat(data []byte) (uint32, error) {
	out, err := attestorSet.abi.Unpack("activeSeat", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackAttestors is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe7eb466f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function attestors() view returns(address[])
func (attestorSet *AttestorSet) PackAttestors() []byte {
	enc, err := attestorSet.abi.Pack("attestors")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAttestors is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe7eb466f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function attestors() view returns(address[])
func (attestorSet *AttestorSet) TryPackAttestors() ([]byte, error) {
	return attestorSet.abi.Pack("attestors")
}

// UnpackAttestors is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe7eb466f.
//
// Solidity: function attestors() view returns(address[])
func (attestorSet *AttestorSet) UnpackAttestors(data []byte) ([]common.Address, error) {
	out, err := attestorSet.abi.Unpack("attestors", data)
	if err != nil {
		return *new([]common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new([]common.Address)).(*[]common.Address)
	return out0, nil
}

// PackBeginTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x153be8fd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function beginTerm() returns()
func (attestorSet *AttestorSet) PackBeginTerm() []byte {
	enc, err := attestorSet.abi.Pack("beginTerm")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBeginTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x153be8fd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function beginTerm() returns()
func (attestorSet *AttestorSet) TryPackBeginTerm() ([]byte, error) {
	return attestorSet.abi.Pack("beginTerm")
}

// PackCheckRotation is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3732fac4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkRotation(address[] leaving, address[] joining, uint8 threshold_) view returns(uint256 changes)
func (attestorSet *AttestorSet) PackCheckRotation(leaving []common.Address, joining []common.Address, threshold uint8) []byte {
	enc, err := attestorSet.abi.Pack("checkRotation", leaving, joining, threshold)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckRotation is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3732fac4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkRotation(address[] leaving, address[] joining, uint8 threshold_) view returns(uint256 changes)
func (attestorSet *AttestorSet) TryPackCheckRotation(leaving []common.Address, joining []common.Address, threshold uint8) ([]byte, error) {
	return attestorSet.abi.Pack("checkRotation", leaving, joining, threshold)
}

// UnpackCheckRotation is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3732fac4.
//
// Solidity: function checkRotation(address[] leaving, address[] joining, uint8 threshold_) view returns(uint256 changes)
func (attestorSet *AttestorSet) UnpackCheckRotation(data []byte) (*big.Int, error) {
	out, err := attestorSet.abi.Unpack("checkRotation", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackConfigHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1f1176d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function configHash() view returns(bytes32)
func (attestorSet *AttestorSet) PackConfigHash() []byte {
	enc, err := attestorSet.abi.Pack("configHash")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackConfigHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1f1176d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function configHash() view returns(bytes32)
func (attestorSet *AttestorSet) TryPackConfigHash() ([]byte, error) {
	return attestorSet.abi.Pack("configHash")
}

// UnpackConfigHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe1f1176d.
//
// Solidity: function configHash() view returns(bytes32)
func (attestorSet *AttestorSet) UnpackConfigHash(data []byte) ([32]byte, error) {
	out, err := attestorSet.abi.Unpack("configHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackCosignKey is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x33662282.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cosignKey(address attestor) view returns(bytes32)
func (attestorSet *AttestorSet) PackCosignKey(attestor common.Address) []byte {
	enc, err := attestorSet.abi.Pack("cosignKey", attestor)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCosignKey is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x33662282.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cosignKey(address attestor) view returns(bytes32)
func (attestorSet *AttestorSet) TryPackCosignKey(attestor common.Address) ([]byte, error) {
	return attestorSet.abi.Pack("cosignKey", attestor)
}

// UnpackCosignKey is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x33662282.
//
// Solidity: function cosignKey(address attestor) view returns(bytes32)
func (attestorSet *AttestorSet) UnpackCosignKey(data []byte) ([32]byte, error) {
	out, err := attestorSet.abi.Unpack("cosignKey", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackElevated is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d7dc988.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function elevated() view returns(uint256)
func (attestorSet *AttestorSet) PackElevated() []byte {
	enc, err := attestorSet.abi.Pack("elevated")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackElevated is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d7dc988.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function elevated() view returns(uint256)
func (attestorSet *AttestorSet) TryPackElevated() ([]byte, error) {
	return attestorSet.abi.Pack("elevated")
}

// UnpackElevated is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2d7dc988.
//
// Solidity: function elevated() view returns(uint256)
func (attestorSet *AttestorSet) UnpackElevated(data []byte) (*big.Int, error) {
	out, err := attestorSet.abi.Unpack("elevated", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMajority is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6e54bdf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function majority() view returns(uint256)
func (attestorSet *AttestorSet) PackMajority() []byte {
	enc, err := attestorSet.abi.Pack("majority")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMajority is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb6e54bdf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function majority() view returns(uint256)
func (attestorSet *AttestorSet) TryPackMajority() ([]byte, error) {
	return attestorSet.abi.Pack("majority")
}

// UnpackMajority is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb6e54bdf.
//
// Solidity: function majority() view returns(uint256)
func (attestorSet *AttestorSet) UnpackMajority(data []byte) (*big.Int, error) {
	out, err := attestorSet.abi.Unpack("majority", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackQuorum is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb464849f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function quorum(bytes32 digest, bytes signatures) view returns(uint32 signers)
func (attestorSet *AttestorSet) PackQuorum(digest [32]byte, signatures []byte) []byte {
	enc, err := attestorSet.abi.Pack("quorum", digest, signatures)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackQuorum is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb464849f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function quorum(bytes32 digest, bytes signatures) view returns(uint32 signers)
func (attestorSet *AttestorSet) TryPackQuorum(digest [32]byte, signatures []byte) ([]byte, error) {
	return attestorSet.abi.Pack("quorum", digest, signatures)
}

// UnpackQuorum is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb464849f.
//
// Solidity: function quorum(bytes32 digest, bytes signatures) view returns(uint32 signers)
func (attestorSet *AttestorSet) UnpackQuorum(data []byte) (uint32, error) {
	out, err := attestorSet.abi.Unpack("quorum", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackRegisterKey is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x991ef7f7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function registerKey(address attestor, bytes32 keyHash) returns()
func (attestorSet *AttestorSet) PackRegisterKey(attestor common.Address, keyHash [32]byte) []byte {
	enc, err := attestorSet.abi.Pack("registerKey", attestor, keyHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegisterKey is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x991ef7f7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function registerKey(address attestor, bytes32 keyHash) returns()
func (attestorSet *AttestorSet) TryPackRegisterKey(attestor common.Address, keyHash [32]byte) ([]byte, error) {
	return attestorSet.abi.Pack("registerKey", attestor, keyHash)
}

// PackRotate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe11a9c7a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function rotate(address[] leaving, address[] joining, uint8 threshold_) returns()
func (attestorSet *AttestorSet) PackRotate(leaving []common.Address, joining []common.Address, threshold uint8) []byte {
	enc, err := attestorSet.abi.Pack("rotate", leaving, joining, threshold)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRotate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe11a9c7a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function rotate(address[] leaving, address[] joining, uint8 threshold_) returns()
func (attestorSet *AttestorSet) TryPackRotate(leaving []common.Address, joining []common.Address, threshold uint8) ([]byte, error) {
	return attestorSet.abi.Pack("rotate", leaving, joining, threshold)
}

// PackSeatOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb9cd92c3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function seatOf(address attestor) view returns(uint32)
func (attestorSet *AttestorSet) PackSeatOf(attestor common.Address) []byte {
	enc, err := attestorSet.abi.Pack("seatOf", attestor)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSeatOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb9cd92c3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function seatOf(address attestor) view returns(uint32)
func (attestorSet *AttestorSet) TryPackSeatOf(attestor common.Address) ([]byte, error) {
	return attestorSet.abi.Pack("seatOf", attestor)
}

// UnpackSeatOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb9cd92c3.
//
// Solidity: function seatOf(address attestor) view returns(uint32)
func (attestorSet *AttestorSet) UnpackSeatOf(data []byte) (uint32, error) {
	out, err := attestorSet.abi.Unpack("seatOf", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackSuspend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x286781c7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function suspend(address attestor) returns()
func (attestorSet *AttestorSet) PackSuspend(attestor common.Address) []byte {
	enc, err := attestorSet.abi.Pack("suspend", attestor)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSuspend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x286781c7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function suspend(address attestor) returns()
func (attestorSet *AttestorSet) TryPackSuspend(attestor common.Address) ([]byte, error) {
	return attestorSet.abi.Pack("suspend", attestor)
}

// PackSuspendedSeats is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c34290e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function suspendedSeats() view returns(uint32)
func (attestorSet *AttestorSet) PackSuspendedSeats() []byte {
	enc, err := attestorSet.abi.Pack("suspendedSeats")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSuspendedSeats is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c34290e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function suspendedSeats() view returns(uint32)
func (attestorSet *AttestorSet) TryPackSuspendedSeats() ([]byte, error) {
	return attestorSet.abi.Pack("suspendedSeats")
}

// UnpackSuspendedSeats is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7c34290e.
//
// Solidity: function suspendedSeats() view returns(uint32)
func (attestorSet *AttestorSet) UnpackSuspendedSeats(data []byte) (uint32, error) {
	out, err := attestorSet.abi.Unpack("suspendedSeats", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa10ffbed.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function term() view returns(uint32)
func (attestorSet *AttestorSet) PackTerm() []byte {
	enc, err := attestorSet.abi.Pack("term")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTerm is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa10ffbed.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function term() view returns(uint32)
func (attestorSet *AttestorSet) TryPackTerm() ([]byte, error) {
	return attestorSet.abi.Pack("term")
}

// UnpackTerm is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa10ffbed.
//
// Solidity: function term() view returns(uint32)
func (attestorSet *AttestorSet) UnpackTerm(data []byte) (uint32, error) {
	out, err := attestorSet.abi.Unpack("term", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackThreshold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x42cde4e8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function threshold() view returns(uint8)
func (attestorSet *AttestorSet) PackThreshold() []byte {
	enc, err := attestorSet.abi.Pack("threshold")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackThreshold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x42cde4e8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function threshold() view returns(uint8)
func (attestorSet *AttestorSet) TryPackThreshold() ([]byte, error) {
	return attestorSet.abi.Pack("threshold")
}

// UnpackThreshold is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x42cde4e8.
//
// Solidity: function threshold() view returns(uint8)
func (attestorSet *AttestorSet) UnpackThreshold(data []byte) (uint8, error) {
	out, err := attestorSet.abi.Unpack("threshold", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// AttestorSetKeyRegistered represents a KeyRegistered event raised by the AttestorSet contract.
type AttestorSetKeyRegistered struct {
	Attestor common.Address
	KeyHash  [32]byte
	Raw      *types.Log // Blockchain specific contextual infos
}

const AttestorSetKeyRegisteredEventName = "KeyRegistered"

// ContractEventName returns the user-defined event name.
func (AttestorSetKeyRegistered) ContractEventName() string {
	return AttestorSetKeyRegisteredEventName
}

// UnpackKeyRegisteredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event KeyRegistered(address indexed attestor, bytes32 keyHash)
func (attestorSet *AttestorSet) UnpackKeyRegisteredEvent(log *types.Log) (*AttestorSetKeyRegistered, error) {
	event := "KeyRegistered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorSet.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorSetKeyRegistered)
	if len(log.Data) > 0 {
		if err := attestorSet.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorSet.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorSetSuspended represents a Suspended event raised by the AttestorSet contract.
type AttestorSetSuspended struct {
	Attestor common.Address
	Raw      *types.Log // Blockchain specific contextual infos
}

const AttestorSetSuspendedEventName = "Suspended"

// ContractEventName returns the user-defined event name.
func (AttestorSetSuspended) ContractEventName() string {
	return AttestorSetSuspendedEventName
}

// UnpackSuspendedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Suspended(address indexed attestor)
func (attestorSet *AttestorSet) UnpackSuspendedEvent(log *types.Log) (*AttestorSetSuspended, error) {
	event := "Suspended"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorSet.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorSetSuspended)
	if len(log.Data) > 0 {
		if err := attestorSet.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorSet.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// AttestorSetTermBegan represents a TermBegan event raised by the AttestorSet contract.
type AttestorSetTermBegan struct {
	Term      uint32
	Attestors []common.Address
	Threshold uint8
	Raw       *types.Log // Blockchain specific contextual infos
}

const AttestorSetTermBeganEventName = "TermBegan"

// ContractEventName returns the user-defined event name.
func (AttestorSetTermBegan) ContractEventName() string {
	return AttestorSetTermBeganEventName
}

// UnpackTermBeganEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event TermBegan(uint32 indexed term, address[] attestors, uint8 threshold)
func (attestorSet *AttestorSet) UnpackTermBeganEvent(log *types.Log) (*AttestorSetTermBegan, error) {
	event := "TermBegan"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != attestorSet.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(AttestorSetTermBegan)
	if len(log.Data) > 0 {
		if err := attestorSet.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range attestorSet.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (attestorSet *AttestorSet) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["InsufficientQuorum"].ID.Bytes()[:4]) {
		return attestorSet.UnpackInsufficientQuorumError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["InvalidAttestorSet"].ID.Bytes()[:4]) {
		return attestorSet.UnpackInvalidAttestorSetError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["InvalidSignature"].ID.Bytes()[:4]) {
		return attestorSet.UnpackInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["InvalidThreshold"].ID.Bytes()[:4]) {
		return attestorSet.UnpackInvalidThresholdError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["IsSuspended"].ID.Bytes()[:4]) {
		return attestorSet.UnpackIsSuspendedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["NewcomerProtected"].ID.Bytes()[:4]) {
		return attestorSet.UnpackNewcomerProtectedError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["NotAnAttestor"].ID.Bytes()[:4]) {
		return attestorSet.UnpackNotAnAttestorError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["RotationTooSoon"].ID.Bytes()[:4]) {
		return attestorSet.UnpackRotationTooSoonError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["TooManyChanges"].ID.Bytes()[:4]) {
		return attestorSet.UnpackTooManyChangesError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorSet.abi.Errors["Unauthorized"].ID.Bytes()[:4]) {
		return attestorSet.UnpackUnauthorizedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// AttestorSetInsufficientQuorum represents a InsufficientQuorum error raised by the AttestorSet contract.
type AttestorSetInsufficientQuorum struct {
	Signers   *big.Int
	Threshold *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientQuorum(uint256 signers, uint256 threshold)
func AttestorSetInsufficientQuorumErrorID() common.Hash {
	return common.HexToHash("0x6a1ee67a46c26f0c7940b51cf4df36de45ef5801c0758c22a2702e9fea049540")
}

// UnpackInsufficientQuorumError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientQuorum(uint256 signers, uint256 threshold)
func (attestorSet *AttestorSet) UnpackInsufficientQuorumError(raw []byte) (*AttestorSetInsufficientQuorum, error) {
	out := new(AttestorSetInsufficientQuorum)
	if err := attestorSet.abi.UnpackIntoInterface(out, "InsufficientQuorum", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetInvalidAttestorSet represents a InvalidAttestorSet error raised by the AttestorSet contract.
type AttestorSetInvalidAttestorSet struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAttestorSet()
func AttestorSetInvalidAttestorSetErrorID() common.Hash {
	return common.HexToHash("0xaac123a9615b4a4b62be2e6f1135de27cb7a352770090b5a198c725483c07b16")
}

// UnpackInvalidAttestorSetError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAttestorSet()
func (attestorSet *AttestorSet) UnpackInvalidAttestorSetError(raw []byte) (*AttestorSetInvalidAttestorSet, error) {
	out := new(AttestorSetInvalidAttestorSet)
	if err := attestorSet.abi.UnpackIntoInterface(out, "InvalidAttestorSet", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetInvalidSignature represents a InvalidSignature error raised by the AttestorSet contract.
type AttestorSetInvalidSignature struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidSignature(uint256 index)
func AttestorSetInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0x52bf9848f4f569cd5e845a26f8524878f8ac004dcaace7433d78683624c84a76")
}

// UnpackInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidSignature(uint256 index)
func (attestorSet *AttestorSet) UnpackInvalidSignatureError(raw []byte) (*AttestorSetInvalidSignature, error) {
	out := new(AttestorSetInvalidSignature)
	if err := attestorSet.abi.UnpackIntoInterface(out, "InvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetInvalidThreshold represents a InvalidThreshold error raised by the AttestorSet contract.
type AttestorSetInvalidThreshold struct {
	Threshold *big.Int
	Attestors *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidThreshold(uint256 threshold, uint256 attestors)
func AttestorSetInvalidThresholdErrorID() common.Hash {
	return common.HexToHash("0x7b7a98f144b22ac349117faf884147efe6b9d8f459322b9ed0cb76310884f093")
}

// UnpackInvalidThresholdError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidThreshold(uint256 threshold, uint256 attestors)
func (attestorSet *AttestorSet) UnpackInvalidThresholdError(raw []byte) (*AttestorSetInvalidThreshold, error) {
	out := new(AttestorSetInvalidThreshold)
	if err := attestorSet.abi.UnpackIntoInterface(out, "InvalidThreshold", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetIsSuspended represents a IsSuspended error raised by the AttestorSet contract.
type AttestorSetIsSuspended struct {
	Attestor common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IsSuspended(address attestor)
func AttestorSetIsSuspendedErrorID() common.Hash {
	return common.HexToHash("0xbf6a4add7c9be3290af8866a2831946340d61a25fcc53f5588d000d0a90c3ef7")
}

// UnpackIsSuspendedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IsSuspended(address attestor)
func (attestorSet *AttestorSet) UnpackIsSuspendedError(raw []byte) (*AttestorSetIsSuspended, error) {
	out := new(AttestorSetIsSuspended)
	if err := attestorSet.abi.UnpackIntoInterface(out, "IsSuspended", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetNewcomerProtected represents a NewcomerProtected error raised by the AttestorSet contract.
type AttestorSetNewcomerProtected struct {
	Attestor common.Address
	Until    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NewcomerProtected(address attestor, uint256 until)
func AttestorSetNewcomerProtectedErrorID() common.Hash {
	return common.HexToHash("0x35ddfb10d635f7bbb4ad2806387e20005638e65508f48459f2129e542f416ebd")
}

// UnpackNewcomerProtectedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NewcomerProtected(address attestor, uint256 until)
func (attestorSet *AttestorSet) UnpackNewcomerProtectedError(raw []byte) (*AttestorSetNewcomerProtected, error) {
	out := new(AttestorSetNewcomerProtected)
	if err := attestorSet.abi.UnpackIntoInterface(out, "NewcomerProtected", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetNotAnAttestor represents a NotAnAttestor error raised by the AttestorSet contract.
type AttestorSetNotAnAttestor struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAnAttestor(address account)
func AttestorSetNotAnAttestorErrorID() common.Hash {
	return common.HexToHash("0x414fa5e0cb5b15b675c526e148402f32b513dccc167bd9b31a85289fbdb3dd34")
}

// UnpackNotAnAttestorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAnAttestor(address account)
func (attestorSet *AttestorSet) UnpackNotAnAttestorError(raw []byte) (*AttestorSetNotAnAttestor, error) {
	out := new(AttestorSetNotAnAttestor)
	if err := attestorSet.abi.UnpackIntoInterface(out, "NotAnAttestor", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetRotationTooSoon represents a RotationTooSoon error raised by the AttestorSet contract.
type AttestorSetRotationTooSoon struct {
	AllowedAt *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RotationTooSoon(uint256 allowedAt)
func AttestorSetRotationTooSoonErrorID() common.Hash {
	return common.HexToHash("0xa804e55eced920f631fbc399727dd30ee39184e946a540487264d27c75b798d9")
}

// UnpackRotationTooSoonError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RotationTooSoon(uint256 allowedAt)
func (attestorSet *AttestorSet) UnpackRotationTooSoonError(raw []byte) (*AttestorSetRotationTooSoon, error) {
	out := new(AttestorSetRotationTooSoon)
	if err := attestorSet.abi.UnpackIntoInterface(out, "RotationTooSoon", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetTooManyChanges represents a TooManyChanges error raised by the AttestorSet contract.
type AttestorSetTooManyChanges struct {
	Changes *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyChanges(uint256 changes)
func AttestorSetTooManyChangesErrorID() common.Hash {
	return common.HexToHash("0x36352bf701b0cda8f9b5e13732d354b33e8efb36522406ca47ff967769180236")
}

// UnpackTooManyChangesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyChanges(uint256 changes)
func (attestorSet *AttestorSet) UnpackTooManyChangesError(raw []byte) (*AttestorSetTooManyChanges, error) {
	out := new(AttestorSetTooManyChanges)
	if err := attestorSet.abi.UnpackIntoInterface(out, "TooManyChanges", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorSetUnauthorized represents a Unauthorized error raised by the AttestorSet contract.
type AttestorSetUnauthorized struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Unauthorized(address caller)
func AttestorSetUnauthorizedErrorID() common.Hash {
	return common.HexToHash("0x8e4a23d6a5d81f013eca4bc92aeb9214ccafcaebd1f097c350c922d6e19122d5")
}

// UnpackUnauthorizedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Unauthorized(address caller)
func (attestorSet *AttestorSet) UnpackUnauthorizedError(raw []byte) (*AttestorSetUnauthorized, error) {
	out := new(AttestorSetUnauthorized)
	if err := attestorSet.abi.UnpackIntoInterface(out, "Unauthorized", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierMetaData contains all meta data concerning the BtcSpvVerifier contract.
var BtcSpvVerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner_\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"checkpointManager_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeaderChainTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InsufficientConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidMerkleProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidOwnershipProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidTxOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MerkleProofTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"MoveForbidden\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PubkeyHashMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"checkpointHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"targetHeight\",\"type\":\"uint32\"}],\"name\":\"RetargetBoundaryCrossing\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"StringsInsufficientHexLength\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyAddresses\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"txBlockIndex\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"headerCount\",\"type\":\"uint256\"}],\"name\":\"TxBlockIndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TxTooLarge\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"AddressAdded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"}],\"name\":\"AddressMoved\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"AddressRemoved\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"}],\"name\":\"BorrowerPubkeyHashSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"ledger\",\"type\":\"address\"}],\"name\":\"LedgerSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"forbidden\",\"type\":\"bool\"}],\"name\":\"MovesForbidden\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_ADDRESSES\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_HEADER_CHAIN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_MERKLE_DEPTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_TX_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MESSAGE_LIFE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MIN_CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"addBorrowerAddress\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"addressesOf\",\"outputs\":[{\"internalType\":\"bytes[]\",\"name\":\"list\",\"type\":\"bytes[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"bindings\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"active\",\"type\":\"bool\"},{\"internalType\":\"uint48\",\"name\":\"boundAt\",\"type\":\"uint48\"},{\"internalType\":\"uint32\",\"name\":\"moves\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"borrowerOf\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"forbidden\",\"type\":\"bool\"}],\"name\":\"forbidMoves\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"fullVerifier\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerPubkeyHash\",\"outputs\":[{\"internalType\":\"bytes20\",\"name\":\"\",\"type\":\"bytes20\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerScriptHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ledger\",\"outputs\":[{\"internalType\":\"contractILedger\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"movesForbidden\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"bool\",\"name\":\"add\",\"type\":\"bool\"}],\"name\":\"oldestMessage\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ownership\",\"outputs\":[{\"internalType\":\"contractOwnership\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"},{\"internalType\":\"uint256\",\"name\":\"number\",\"type\":\"uint256\"},{\"components\":[{\"internalType\":\"bool\",\"name\":\"bip322\",\"type\":\"bool\"},{\"internalType\":\"bytes32\",\"name\":\"x\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"y\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"internalType\":\"structAddressSignature\",\"name\":\"signature\",\"type\":\"tuple\"},{\"internalType\":\"bool\",\"name\":\"add\",\"type\":\"bool\"}],\"name\":\"registerAddress\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"},{\"internalType\":\"bytes32\",\"name\":\"x\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"y\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"registerBorrower\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"registrationMessage\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"script\",\"type\":\"bytes\"}],\"name\":\"removeAddress\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"}],\"name\":\"setBorrowerPubkeyHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"setBorrowerScriptHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"verifier\",\"type\":\"address\"}],\"name\":\"setFullVerifier\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"ledger_\",\"type\":\"address\"}],\"name\":\"setLedger\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayout\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout\",\"name\":\"payout\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "BtcSpvVerifier",
	Bin: "0x60e0346101f057601f61493238819003918201601f19168301916001600160401b038311848410176101a95780849260409485528339810103126101f057610052602061004b836101f4565b92016101f4565b6001600160a01b039091169081156101dd575f80546001600160a01b031981168417825560405193916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b156101bd576001600160a01b031660805261166a8181016001600160401b038111838210176101a9578291613027833903905ff0801561019e5760a0526040516102a18082016001600160401b038111838210176101a9578291614691833903905ff0801561019e5760c052604051612e1e9081610209823960805181818161082401526113a7015260a051818181610473015281816116800152818161182601526119cf015260c0518181816104cd01528181610c5a015281816116da0152818161198401528181611cab01528181611dc701528181611e77015281816121be015281816123a901526127c00152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b51906001600160a01b03821682036101f05756fe60808060405260033611610011575f80fd5b5f3560e01c908163043b758714611ea65750806305a8da7214611e625780632680c7d814611d995780633246887d14611d0c578063354e133814611c6c57806338a078c414611aa85780633d7ba14e14611a83578063441e040014611a4e5780635225d4eb14611a2657806356397c35146119fe5780635d03147a146119ba578063622c5f7a14611969578063634da78714610252578063715018a6146119125780638da5cb5b146118eb578063908bc925146117c65780639342dcd01461159d5780639540f9e31461155a57806397f9922e146114f55780639e2ba37b146114d25780639e42509e146114b7578063a853db2c14611479578063b58dcc531461140d578063badc53ac146113f2578063c03c2cf9146113d6578063c0857ba014611392578063db1ddd38146112a7578063ec30e0ff1461123d578063edbdd89f14610640578063ee9e940a146102dc578063f2fde38b14610257578063f5ded9e3146102525763fcbfcaaa14610186575f80fd5b3461023b57604036600319011261023b5760243563ffffffff811680910361023b576001546001600160a01b03169081151590816101cc575b6020826040519015158152f35b60209150604460405180948193637e5fe55560e11b8352600435600484015260248301525afa8015610247575f90610209575b602091505f6101bf565b506020813d60201161023f575b8161022360209383611f77565b8101031261023b57610236602091611f98565b6101ff565b5f80fd5b3d9150610216565b6040513d5f823e3d90fd5b611f26565b3461023b57602036600319011261023b57610270611ebf565b6102786122e5565b6001600160a01b031680156102c9575f80546001600160a01b03198116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b631e4fbdf760e01b5f525f60045260245ffd5b3461023b57608036600319011261023b576004356001600160401b03811161023b5761030c903690600401611ed5565b9060243591604435916001600160401b03831161023b576080600319843603011261023b57606435938415918215860361023b578061034e85610356936122f8565b9436916120e3565b936040519561036487611f41565b8160040135801515810361023b5787526020870190602483013582526040880192604481013584526064810135906001600160401b03821161023b5701923660238501121561023b576103d46103c5899536906024600482013591016120e3565b9260608b0193845288336121a0565b92600254996103ed65ffffffffffff8c60a81c166120ac565b65ffffffffffff169685908061061d575b50506020959361046f9361043396936080936040519a8b998a9963add6d5f760e01b8b5260a060048c015260a48b0190611f02565b963360248b015260448a015260648901526003198887030160848901525115158552518885015251604084015251918160608201520190611f02565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610247575f916105e3575b50156105d4576040516361da143960e01b8152600481018390526080816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156102475760ff91610514915f916105a5575b503390612c36565b9460a01c1680610593575b610575576105339350610567575b33612794565b65ffffffffffff60025460a81c16335f52600560205260405f209065ffffffffffff1982541617905561056533612579565b005b61057033612712565b61052d565b63d04850bd60e01b5f9081526001600160a01b038516600452602490fd5b506001600160a01b038416151561051f565b6105c7915060803d6080116105cd575b6105bf8183611f77565b810190611fb6565b8761050c565b503d6105b5565b630b0d674b60e31b5f5260045ffd5b90506020813d602011610615575b816105fe60209383611f77565b8101031261023b5761060f90611f98565b856104ab565b3d91506105f1565b88811898811198909802881897818118918110919091021894508361046f6103fe565b3461023b57602036600319011261023b576004356001600160401b03811161023b57610670903690600401611ed5565b9061067961229d565b9161068261229d565b5061018081108015611231575b8015611221575b6111db5760208201359260608301359360e084013591828683171760201c15801590611210575b6111db5763ffffffff604051926106d384611f5c565b1682526020820193610120860135855263ffffffff60408401971687526060830160c0870135815263ffffffff608085019516855260a084019760018060a01b0361010089013516895260808801359561012087108015611203575b6111db578689019660208801998a3599868b116111db57601f19601f8c011683019b60208d0160a0840135036111db5760408d8401019384359d8e8a8082119182156111ea575b50506111db57818e01850160400135908290038e900360031b610100031c6111db5761011f190160408c019d60051b9883519081119081156111cd575b50610ffa5760908351116111be5761028089116111af576110008d116111a057825163ffffffff885116908082101561118a576006916107f291612330565b1061117b578a51604051632d3d6cab60e01b815263ffffffff90911660048201529060a0826024816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa918215610247575f926110d5575b5063ffffffff8c511684518351159182156110bc575b50506110ad578b6107e063ffffffff61088881845116885190612193565b925116046107e082040361108d5750835191608081519101519363ffffffff8516919060ff8660181c1695627fffff8116906020881190811561107e575b50610f6e57600387101561106f578660030360031b1c955b8615610f6e576002811115611062576001190160031b9394889291955b87861c9063ffffffff6109328763ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b16935f9360051b935b828510610d45575050505050505050505050647fffffff808551915160051b9160071b160101946109986101a487013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9560408b14610ca05760205f8c8e8160405191823760025afa60205f818160025afa161561023b575f51602089019681885251905f946020805f96818660051b169485528301019101905b808210610cc357505051921590811591610cb9575b50610ca05761018401351490811591610caf575b50610ca0578951815163ffffffff169a906001600160a01b0316610a308a8c612cc6565b9c908015610c8857999c5b8a151580610c97575b15610a6657610a5a8d8d60246004940191612d69565b0101995f190199610a3b565b8b98999a50908d610a798e938b85612d69565b8b829c9211610c88578b841015610c885783610a96918387612c4f565b92610aa5600885018387612d69565b95909485870192848411610c88576040610b03928701013565ffff0000ffff8160c81c9160b81c9166ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00851664ff000000ff84161760101b941691161760101c16179e612330565b5f198101908111610bf45760049284610b1b93612c4f565b0103610c8857610b2e9201604001612bb1565b9015610c8857818015918215610c3e575b5050610c085750610b8963ffffffff80809481946001600160401b0360608d019b8060201b9060201c17168b5260018060a01b039051168b5251169960408a019a8b5251166122cd565b92511691160163ffffffff8111610bf4576001600160401b0363ffffffff948560c09881958260808b01961686528260a08b01981688526040519960018060a01b039051168a525160208a0152511660408801525116606086015251166080840152511660a0820152f35b634e487b7160e01b5f52601160045260245ffd5b610c1a6001600160601b0319916125c4565b1615610c2f57633d89aea960e01b5f5260045ffd5b63936ea59360e01b5f5260045ffd5b9091506001600160a01b0390610c7e906001600160601b0319167f0000000000000000000000000000000000000000000000000000000000000000612694565b161415818b610b3f565b63013d55f160e21b5f5260045ffd5b508b8110610a44565b63582f497d60e11b5f5260045ffd5b905015158b610a0c565b905015158e6109f8565b909291602084359118525f5160018160041a1490602051809114828117610d16575b50505060208260041b169160011c9260205f60408160025afa602084815f60025afa161561023b57602001906109e3565b849893989791929716179560018260091a9260048482816017011a011493600e011a14161617945f8080610ce5565b6101405f9581604051938a0101980101915b87358e840361013f1901188335605018176024840135821817606884013560e01c881817607084013560801c176110535750899291906050602083018237805a605060209260025f93fa5a5f60208160028294fa16908a825f519d60208f9c01956080019e8f931b92101690878160101b91805f1a9060011a60081b1710111661104657501561023b578c905b038c61013f1982019a0361013f19810195610f7d575050898660081c77ffffffffffffffff0000000000000000ffffffffffffffff8860081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1711610f6e579097948b9561093b565b632361a68f60e21b5f5260045ffd5b8d016060810135918991908f013587148015918a9161013f1990910190611035575b8215611019575b8215611009575b5050610ffa5763ffffffff9160b881901c60ff1660a882901c61ff001617609882901c62ff0000161760889190911c63ff0000001617906329cb363b60e11b5f526004521660245260445ffd5b637ba2276960e11b5f5260045ffd5b6101640135141590508380610fad565b6fffffffffffffffffffffffffffffffff851615159250610fa6565b610140810135605014159250610f9f565b9197905099919299610d57565b9694505097908b600194610de4565b505f9394889291956108fb565b600219870160031b1b956108de565b6280000091501615155f6108c6565b63ffffffff90818e51166302a5807760e01b5f526004521660245260445ffd5b630f0f97d160e01b5f5260045ffd5b63ffffffff9250906110cd91612193565b115f8061086a565b90915060a0813d60a011611173575b816110f160a09383611f77565b8101031261023b576040519060a082018281106001600160401b0382111761115f57611153916080916040528051845261112d60208201611fa5565b60208501526040810151604085015261114860608201611fa5565b606085015201611fa5565b6080820152905f610854565b634e487b7160e01b5f52604160045260245ffd5b3d91506110e4565b63e16db4b360e01b5f5260045ffd5b9063a13208db60e01b5f5260045260245260445ffd5b63cf3c548160e01b5f5260045ffd5b63ea3d0f9960e01b5f5260045ffd5b633fb7353760e11b5f5260045ffd5b60a09150028114155f6107b3565b630f4ea0ab60e41b5f5260045ffd5b602091925060409060051b8401010114158f8b90610776565b50605f198401871161072f565b5061010085013560a01c15156106bd565b5061010060408301351415610696565b5060208235141561068f565b3461023b57604036600319011261023b57611256611ebf565b602435906001600160401b03821161023b576112a261129b61127f610565943690600401611ed5565b91906112896122e5565b61129383826122f8565b9236916120e3565b9083612794565b612579565b3461023b57604036600319011261023b576112c0611ebf565b60025460243591906001600160a01b0316330361137f576001600160a01b0381165f81815260046020526040902054805b611319575050816112fe57005b6105659160405191611311602084611f77565b5f8352612794565b815f52600460205260405f20905f19810191818311610bf45761136a9261133f91612037565b90549060031b1c805f526003602052600161135d60405f2054612074565b1514611370575b5061233d565b806112f1565b61137990612391565b85611364565b63118cdaa760e01b5f523360045260245ffd5b3461023b575f36600319011261023b576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b3461023b575f36600319011261023b5760206040516110008152f35b3461023b575f36600319011261023b57602060405160908152f35b3461023b57602036600319011261023b5760043580151580910361023b5760207f6e52a13243232944398319aafc7ffb273d55d4ee80b111b33ab3ebb094df9cf4916114576122e5565b6002805460ff60a01b191660a083901b60ff60a01b16179055604051908152a1005b3461023b57606036600319011261023b57611492611ebf565b60443590811515820361023b576020916114af91602435906121a0565b604051908152f35b3461023b575f36600319011261023b57602060405160068152f35b3461023b57602036600319011261023b5760206114af6114f0611ebf565b612119565b3461023b57604036600319011261023b5761150e611ebf565b602435906001600160601b031982169182810361023b57610565926115316122e5565b61153a83612712565b80611547575b5050612579565b61129b611553926126e5565b8280611540565b3461023b57602036600319011261023b57611573611ebf565b61157b6122e5565b600280546001600160a01b0319166001600160a01b0392909216919091179055005b3461023b57608036600319011261023b576004356001600160601b031981169081810361023b57606435916001600160401b03831161023b576115ff602061043361167c946115f765ffffffffffff973690600401611ed5565b9490916126e5565b95869160806040519661161188611f41565b5f885261163187890193602435855260408a0192604435845236916120e3565b90606089019182526116445f8b336121a0565b938c6116576002549e8f60a81c166120ac565b16996040519a8b998a9963add6d5f760e01b8b5260a060048c015260a48b0190611f02565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610247575f9161178c575b50156105d4576040516361da143960e01b8152600481018290526080816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156102475760ff91611720915f9161176d57503390612c36565b9360a01c168061175b575b61173d57610533925061052d33612712565b63d04850bd60e01b5f9081526001600160a01b038416600452602490fd5b506001600160a01b038316151561172b565b611786915060803d6080116105cd576105bf8183611f77565b8661050c565b90506020813d6020116117be575b816117a760209383611f77565b8101031261023b576117b890611f98565b846116b8565b3d915061179a565b3461023b57602036600319011261023b576117df611ebf565b65ffffffffffff6117f68160025460a81c166120ac565b604051636dedc08360e11b81526001600160a01b03938416600482015291166024820152905f90829060449082907f0000000000000000000000000000000000000000000000000000000000000000165afa8015610247575f90611871575b61186d90604051918291602083526020830190611f02565b0390f35b503d805f833e6118818183611f77565b81019060208183031261023b578051906001600160401b03821161023b57019080601f8301121561023b5781516118b7816120c8565b916118c56040519384611f77565b8183526020828501011161023b576020815f928261186d96018386015e83010152611855565b3461023b575f36600319011261023b575f546040516001600160a01b039091168152602090f35b3461023b575f36600319011261023b5761192a6122e5565b5f80546001600160a01b0319811682556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b3461023b57602036600319011261023b5760206119a86004357f0000000000000000000000000000000000000000000000000000000000000000612694565b6040516001600160a01b039091168152f35b3461023b575f36600319011261023b576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b3461023b575f36600319011261023b576001546040516001600160a01b039091168152602090f35b3461023b575f36600319011261023b576002546040516001600160a01b039091168152602090f35b3461023b57602036600319011261023b5760206001600160601b0319611a7a611a75611ebf565b6125c4565b16604051908152f35b3461023b575f36600319011261023b57602060ff60025460a01c166040519015158152f35b3461023b57602036600319011261023b576001600160a01b03611ac9611ebf565b16805f52600460205260405f205490611ae182612020565b91611aef6040519384611f77565b808352611afe601f1991612020565b015f5b818110611c5b5750505f5b8251811015611bf457815f526004602052611b2a8160405f20612037565b90549060031b1c5f52600360205260405f20604051905f90805490611b4e82612074565b8085529160018116908115611bcd5750600114611b94575b505090611b7881600194930382611f77565b611b828286612060565b52611b8d8185612060565b5001611b0c565b5f908152602081209092505b818310611bb75750508101602001611b7882611b66565b6001816020925483868801015201920191611ba0565b60ff191660208087019190915292151560051b85019092019250611b789150839050611b66565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b828210611c2c57505050500390f35b91936001919395506020611c4b8192603f198a82030186528851611f02565b9601920192018594939192611c1d565b806060602080938701015201611b01565b3461023b57602036600319011261023b576004356001600160401b03811161023b57611c9f611ca5913690600401611ed5565b906122f8565b611ccf817f0000000000000000000000000000000000000000000000000000000000000000612694565b6001600160a01b0381168015610c2f5733141580611cf8575b61137f576112a261056592612391565b505f546001600160a01b0316331415611ce8565b3461023b57602036600319011261023b57611d25611ebf565b611d2d6122e5565b803b15611d7957600180546001600160a01b0319166001600160a01b039290921691821790557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b3461023b57602036600319011261023b576040516361da143960e01b815260048035908201526080816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa8015610247576080915f91611e45575b5060018060a01b0381511690602081015115159063ffffffff606065ffffffffffff6040840151169201511691604051938452602084015260408301526060820152f35b611e5c9150823d84116105cd576105bf8183611f77565b82611e01565b3461023b575f36600319011261023b576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b3461023b575f36600319011261023b5780601460209252f35b600435906001600160a01b038216820361023b57565b9181601f8401121561023b578235916001600160401b03831161023b576020838186019501011161023b57565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b3461023b575f36600319011261023b57602060405160408152f35b608081019081106001600160401b0382111761115f57604052565b60c081019081106001600160401b0382111761115f57604052565b90601f801991011681019081106001600160401b0382111761115f57604052565b5190811515820361023b57565b519063ffffffff8216820361023b57565b9081608091031261023b5760405190611fce82611f41565b80516001600160a01b038116810361023b578252611fee60208201611f98565b6020830152604081015165ffffffffffff8116810361023b57604083015261201890606001611fa5565b606082015290565b6001600160401b03811161115f5760051b60200190565b805482101561204c575f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b805182101561204c5760209160051b010190565b90600182811c921680156120a2575b602083101461208e57565b634e487b7160e01b5f52602260045260245ffd5b91607f1691612083565b65ffffffffffff60019116019065ffffffffffff8211610bf457565b6001600160401b03811161115f57601f01601f191660200190565b9291926120ef826120c8565b916120fd6040519384611f77565b82948184528183011161023b578281602093845f960137010152565b6001600160a01b0381165f908152600460205260408120805492915b83811061214b5750506121489150612633565b90565b6121558183612037565b90549060031b1c5f52600360205261217060405f2054612074565b1561217d57600101612135565b91506121899250612037565b90549060031b1c90565b91908201809211610bf457565b6040516361da143960e01b81526004810192909252906080816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156102475765ffffffffffff916040915f9161227e575b500151169115612258575065ffffffffffff5f5b1690818082119118021865ffffffffffff6122368160025460a81c166120ac565b16603f198101908111150290818082119118021860018101809111610bf45790565b6001600160a01b03165f9081526005602052604090205465ffffffffffff908116612215565b612297915060803d6080116105cd576105bf8183611f77565b5f612201565b604051906122aa82611f5c565b5f60a0838281528260208201528260408201528260608201528260808201520152565b63ffffffff60019116019063ffffffff8211610bf457565b5f546001600160a01b0316330361137f57565b6123028282612bb1565b6001600160601b031916929050821561231a57505090565b612326925036916120e3565b6020815191012090565b91908203918211610bf457565b8015610bf4575f190190565b90929163ffffffff606060809260a0850196855260018060a01b03815116602086015260208101511515604086015265ffffffffffff60408201511682860152015116910152565b6040516361da143960e01b8152600481018290525f907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316608082602481845afa918215610247575f92612558575b5081516001600160a01b03165f90815260046020526040902080545f198101818111610bf4576124188184612037565b90549060031b1c91156125445761242f8184612037565b8154905f199060031b1b19169055808355905b8681036124f0575050505f6020830152803b1561023b575f6040518092632f73eb4360e11b825281838161247a888b60048401612349565b03925af18015610247576124bb575b50516001600160a01b0316907f3409db6a0621c864fae9c9163c22bb67e26a67518bf2fcbce7f7448522a03ba49080a3565b6124c89192505f90611f77565b5f907f3409db6a0621c864fae9c9163c22bb67e26a67518bf2fcbce7f7448522a03ba4612489565b905f19810190808211610bf4578161253761251f61251161253e9588612037565b90549060031b1c9287612037565b9590929583549060031b91821b915f19901b19161790565b905561233d565b90612442565b634e487b7160e01b5f52603160045260245ffd5b61257291925060803d6080116105cd576105bf8183611f77565b905f6123e8565b7f3985487b489e1170298f9c7bf606d0d1e32b5d45840809da6f38ecdb266f581560206001600160601b03196125ae846125c4565b604051911681526001600160a01b0390931692a2565b6001600160a01b03165f9081526004602052604081208054915b8281106125ec575050505f90565b60016125f88284612037565b90549060031b1c6126098385612037565b6001600160601b031991549060031b1c161414612628576001016125de565b906121899250612037565b6001600160a01b03165f9081526004602052604081208054915b82811061265b575050505f90565b6126658183612037565b90549060031b1c6126768284612037565b6001600160601b031991549060031b1c16036126285760010161264d565b6001600160a01b03169081156126df5760245f60209381936331162fbd60e11b83526004525afa1560203d10176126d3575f516001600160a01b031690565b3d5f6040513e3d604051fd5b50505f90565b604051600560f21b60208201526001600160601b0319909116602282015260168152612148603682611f77565b6001600160a01b03165f81815260046020526040902054805b612733575050565b815f52600460205260405f20905f19810191818311610bf45761277f9261275991612037565b90549060031b1c805f52600360205261277560405f2054612074565b612785575061233d565b8061272b565b61278e90612391565b5f611364565b90916001600160a01b038216915f908315610c2f576040516361da143960e01b815260048101869052907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690608083602481855afa928315610247575f93612b8c575b5061280b9083612c36565b60208301908151151580612b7a575b612b63575b6001600160a01b0316801591821591889083612b37575b50505115908115612b2f575b50612adf575b855f5260046020526040805f205411612ad0576002549265ffffffffffff8460a81c169165ffffffffffff8314610bf457600163ffffffff93019465ffffffffffff60a81b8660a81b169065ffffffffffff60a81b1916176002555f14612abc576060015181165b65ffffffffffff604051946128c486611f41565b88865260016020870152166040850152166060830152803b1561023b57604051632f73eb4360e11b8152915f918391829084908290612907908c60048401612349565b03925af1801561024757612aa9575b50838152600360205260408120908251906001600160401b038211612a955761293f8354612074565b601f8111612a43575b50602090601f83116001146129be5791806129ae94927f8610ad631d5a4a3e6c57912cdfb3ab3e11c997ed5930ad221c3b433f8402dac09694916129b3575b508160011b915f199060031b1c19161790555b604051918291602083526020830190611f02565b0390a3565b90508301515f612987565b90601f198316848352818320925b818110612a2b5750926129ae9492600192827f8610ad631d5a4a3e6c57912cdfb3ab3e11c997ed5930ad221c3b433f8402dac0989610612a13575b5050811b01905561299a565b8501515f1960f88460031b161c191690555f80612a07565b9192602060018192868a0151815501940192016129cc565b828111156129485783825260208220601f840160051c9060208510612a8d575b81601f9101920160051c0390825b828110612a7f575050612948565b600190848184015501612a71565b839150612a63565b634e487b7160e01b81526041600452602490fd5b612ab591505f90611f77565b5f5f612916565b816060612acb920151166122cd565b6128b0565b637e1d76fb60e01b5f5260045ffd5b855f52600460205260405f2080546801000000000000000081101561115f57612b12818a936001612b2894018155612037565b819391549060031b91821b915f19901b19161790565b9055612848565b90505f612842565b8a7f76f957032a7bfa6786ddc0c96787fa4781b5530506bc3f9ed9409938b53c4b595f80a4875f612836565b612b6c88612391565b612b7581612579565b61281f565b506001600160a01b038116151561281a565b61280b919350612baa9060803d6080116105cd576105bf8183611f77565b9290612800565b90915f925f9235906016811480612c29575b612c135760191480612c04575b80612bf2575b612bdd5750565b6001935060181b6001600160601b0319169150565b506188ac61ffff8260381c1614612bd6565b506276a9148160e81c14612bd0565b506001935060101b6001600160601b0319169150565b5060148260f01c14612bc3565b516001600160a01b039081169116810361214857505f90565b8392935b612c5e575b50505090565b90919282811015610c8857835b612c97575b8315612c91576008612c8491018383612d69565b01925f1901919082612c53565b92612c58565b9391600885830101355f1a60fc8111612cbe5792945f199094019390920160090183612c6b565b509193612c70565b6004915001358060f81c9060fd8210612d625760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612d53575b612d46575060fe1480612d3b575b612d35575064010000000090600590565b90600990565b5061ffff8111612d24565b61ffff1692600792509050565b5060fd61ffff82161015612d16565b5090600590565b829392915001358060f81c9060fd8210612e095760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612dfa575b612dec575060fe1480612de1575b612dda57506001640100000000920190565b9160050190565b5061ffff8111612dc8565b61ffff169360030192915050565b5060fd61ffff82161015612dba565b50916001019056fea164736f6c6343000827000a60808060405234601557611650908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c806308904204146101d0578063add6d5f714610113578063dbdb8106146100b25763ddefe6fb14610044575f80fd5b346100ae5760603660031901126100ae5760243567ffffffffffffffff81116100ae5761007590369060040161030a565b60443567ffffffffffffffff81116100ae5760209161009b6100a4923690600401610254565b91600435610500565b6040519015158152f35b5f80fd5b346100ae5760403660031901126100ae576004356001600160a01b03811681036100ae5760406100e7602092602435906103d5565b815192839181835280519182918282860152018484015e5f828201840152601f01601f19168101030190f35b346100ae5760a03660031901126100ae5760043567ffffffffffffffff81116100ae57610144903690600401610254565b602435916001600160a01b03831683036100ae57604435916084359367ffffffffffffffff85116100ae576080856004019560031990360301126100ae576064355f5b8015806101c6575b156101b957506101b36101ad876101a684866103d5565b8688610368565b916103b5565b90610187565b6020906040519015158152f35b508582101561018f565b346100ae5760603660031901126100ae5760043567ffffffffffffffff81116100ae57610201903690600401610254565b9060243567ffffffffffffffff81116100ae5761022290369060040161030a565b906044359167ffffffffffffffff83116100ae57608060031984360301126100ae576020936100a49360040192610368565b9181601f840112156100ae5782359167ffffffffffffffff83116100ae57602083818601950101116100ae57565b90601f8019910116810190811067ffffffffffffffff8211176102a457604052565b634e487b7160e01b5f52604160045260245ffd5b67ffffffffffffffff81116102a457601f01601f191660200190565b9291926102e0826102b8565b916102ee6040519384610282565b8294818452818301116100ae578281602093845f960137010152565b9080601f830112156100ae57816020610325933591016102d4565b90565b3580151581036100ae5790565b903590601e19813603018212156100ae570180359067ffffffffffffffff82116100ae576020019181360383136100ae57565b9291909161037581610328565b806103a5575b1561039b579061039382606061032596940190610335565b939092610946565b9161032593610580565b506103b08385610523565b61037b565b80156103c1575f190190565b634e487b7160e01b5f52601160045260245ffd5b600f602092600b846103e961032595610bcb565b92600a826103f646610c7f565b92605a8261040c61040633610bcb565b93610c7f565b956040519c8d9a7f436169726e3a20637265646974207061796f75747320746f2074686973204269828d01527f74636f696e206164647265737320746f20626f72726f7765722000000000000060408d0152805191829101858d015e8a01906901037b71031b430b4b7160b51b84830152805192839101606483015e0101906a016103b32b934b334b2b9160ad1b84830152805192839101601583015e0101906e016103932b3b4b9ba3930ba34b7b71608d1b84830152805192839101601a83015e01015f838201520301601f198101835282610282565b3590602081106104f2575090565b5f199060200360031b1b1690565b919290816020116100ae578335916040116100ae57602061032594013592610dec565b9060228114918261053357505090565b356001600160f01b03198116925060028210610560575b50506001600160f01b03191661028960f51b1490565b6001600160f01b031960029290920360031b82901b161690505f8061054a565b929091606082019260416105948585610335565b90500361093d576105a58484610335565b15610929573560f81c90601b8210801561091f575b61091557602084013592604085013596601f84105f146108da57610604604051600160fa1b6020820152866021820152896041820152604181526105ff606182610282565b610ecb565b61061081878685610f2d565b156108cd5761061e87610328565b6106eb575050610691915061068c603a825160206040519485927f18426974636f696e205369676e6564204d6573736167653a0a000000000000008385015260ff60f81b9060f81b1660398401528051918291018484015e81015f838201520301601f198101835282610282565b611558565b905b601a19019360ff85116103c1576106aa8185610335565b6021929192116100ae5760016106c292013594610335565b9590866021116100ae576106e36003916021610325996020190191016104e4565b951692611057565b909190601984036107b1575060136025846107596004600161071461068c976107ab9a8a61143f565b97602060405195869281838086019d8e815192839201905e85019160ff60f81b8260f81b1685840152602183013701015f838201520301601b19810184520182610282565b6040519485915f6020840152600160f81b60248401525180918484015e8101600160f81b8382015260b560b11b60268201525f6030820152600160f81b60348201520301600c19810184520182610282565b90610693565b916107c561068c926107ab9560289361143f565b6107ce81611558565b9360246107eb6040515f60208201526004815261068c8382610282565b92604051936020850197885260408501526040845261080b606085610282565b6108676026602060405180968280830196805191829101885e82019063065daa4560e21b848301526001600160601b0319168782015261222b60f21b60388201525f603a8201525f604282015203016006810186520184610282565b60405160b560b11b6020820152600a81526108879061068c602a82610282565b926040519788955f60208801525180918588015e850190838201905f8252519283915e01019081525f6020820152600160f81b6024820152036008810184520182610282565b5050505050505050505f90565b60018816600201806002116103c157610604906040519060ff60f81b9060f81b166020820152866021820152602181526105ff604182610282565b5050505050505f90565b50602a82116105ba565b634e487b7160e01b5f52603260045260245ffd5b50505050505f90565b939291906041841480610ba7575b15610ba057600160f81b905b8160f81c60400160ff81116103c15760ff16850361091557806002116100ae5760205f816109a0610998600119860160028c016104e4565b96858b61143f565b604051918183925191829101835e8101838152039060025afa15610b95575f519560205f60405182810190828252600881526109dd602882610282565b604051918291518091835e8101838152039060025afa15610b95575f602091815193610a3460216040518381948883019660ff60f81b8260f81b16885284840137810186838201520301601f198101835282610282565b604051918291518091835e8101838152039060025afa15610b95575f5160205f6040518281019082825260048152610a6d602482610282565b604051918291518091835e8101838152039060025afa15610b95575f5190604051926020840198895260408401526060830152608082015260808152610ab460a082610282565b60205f6040518281019060b560b11b8252600a8152610ad4602a82610282565b604051918291518091835e8101838152039060025afa15610b9557610b4d6025602a610b7794610325995f51906040519687935f602086015260ff60f81b1660218501525f60228501525f60268501525180918585015e820190838201525f604a8201525f604b82015203016005810184520182610282565b604051610b5b604082610282565b600a8152690a8c2e0a6d2ced0c2e6d60b31b60208201526110cc565b9060405191602083015260208252610b90604083610282565b610500565b6040513d5f823e3d90fd5b5f90610960565b5083604010156109295760408301356001600160f81b031916600160f81b14610954565b604051906001600160a01b031680610be4606084610282565b602a83526020830160403682378351156109295760309053825160011015610929576078602184015360295b60018111610c385750610c21575090565b63e22e27eb60e01b5f52600452601460245260445ffd5b90600f811690601082101561092957845183101561092957610c7a916f181899199a1a9b1b9c1cb0b131b232b360811b901a8584016020015360041c916103b5565b610c10565b805f9172184f03e93ff9f4daa797ed6e38ed64bf6a1f0160401b821015610dc9575b806d04ee2d6d415b85acef8100000000600a921015610dae575b662386f26fc10000811015610d9a575b6305f5e100811015610d89575b612710811015610d7a575b6064811015610d6c575b1015610d61575b600a60216001840193610d06856102b8565b94610d146040519687610282565b808652610d23601f19916102b8565b013660208701378401015b5f1901916f181899199a1a9b1b9c1cb0b131b232b360811b8282061a8353048015610d5c57600a9091610d2e565b505090565b600190910190610cf4565b606460029104930192610ced565b61271060049104930192610ce3565b6305f5e10060089104930192610cd8565b662386f26fc1000060109104930192610ccb565b6d04ee2d6d415b85acef810000000060209104930192610cbb565b506040915072184f03e93ff9f4daa797ed6e38ed64bf6a1f0160401b8104610ca1565b91929070014551231950b75fc4402da1732fc9bebe19821015610ec357610e42606060209260405193849188828401528760408401528051918291018484015e81015f838201520301601f198101835282610282565b610e8b60405191610e54604084610282565b6011835270424950303334302f6368616c6c656e676560781b602084015270014551231950b75fc4402da1732fc9bebe19926110cc565b0670014551231950b75fc4402da1732fc9bebe19039070014551231950b75fc4402da1732fc9bebe1982116103c1576103259361114e565b505050505f90565b5f60208092604051918183925191829101835e8101838152039060025afa15610b955760205f8051604051838101918252838152610f0a604082610282565b604051918291518091835e8101838152039060035afa15610b95575f5160601b90565b91610f388284610523565b610fee5750610f4781836113ba565b90610fd15750610f9091610f5c9136916102d4565b602081519101209160405190600560f21b60208301526001600160601b0319166022820152601681526105ff603682610282565b604051612a4560f21b602082019081526001600160601b03199092166022820152608760f81b603682015260178152610fca603782610282565b5190201490565b929150506001600160601b031916906001600160601b0319161490565b919250806002116100ae576103259261100e9160011901906002016104e4565b61105160405183602082015260208152611029604082610282565b604051611037604082610282565b6008815267546170547765616b60c01b60208201526110cc565b90611272565b93919094926110668686611597565b156109155760ff16601b019060ff82116103c1576020935f9360ff60809460405194855216868401526040830152606082015282805260015afa15610b95575f51916001600160a01b03916110bb91906115d1565b6001600160a01b0390921691161490565b5f60208092604051918183925191829101835e8101838152039060025afa15610b95575f6020918261112e60608451936040519384918183019680885260408401528051918291018484015e810186838201520301601f198101835282610282565b604051918291518091835e8101838152039060025afa15610b95575f5190565b9291908270014551231950b75fc4402da1732fc9bebe19910970014551231950b75fc4402da1732fc9bebe19039170014551231950b75fc4402da1732fc9bebe1983116103c1576020925f92608092604051928352601b8684015280604084015270014551231950b75fc4402da1732fc9bebe199109606082015282805260015afa15610b95575f51906111f16401000003d01960078184818180090908611600565b901561126057806112028284611597565b15610ec357600180831614611241575b6001600160a01b039261122592506115d1565b6001600160a01b03909216911614801561123c5790565b505f90565b506401000003d019036401000003d01981116103c15761122590611212565b634e487b715f5260126020526024601cfd5b91908170014551231950b75fc4402da1732fc9bebe19910970014551231950b75fc4402da1732fc9bebe190370014551231950b75fc4402da1732fc9bebe1981116103c15760805f91602093604051918252601b8583015280604083015270014551231950b75fc4402da1732fc9bebe1990600109606082015282805260015afa15610b95575f516113136401000003d01960078185818180090908611600565b92901561126057826113258183611597565b15610ec35760018082161461139b575b506001600160a01b0361134884836115d1565b6001600160a01b0390931692168214928315611365575b50505090565b909192506401000003d019036401000003d01981116103c1576001600160a01b039161139191906115d1565b16145f808061135f565b9092506401000003d019036401000003d01981116103c157915f611335565b90915f925f9235906016811480611432575b61141c576019148061140d575b806113fb575b6113e65750565b6001935060181b6001600160601b0319169150565b506188ac61ffff8260381c16146113df565b506276a9148160e81c146113d9565b506001935060101b6001600160601b0319169150565b5060148260f01c146113cc565b61153d9061068c600460015f9560256114886040998a516114608c82610282565b6016815275424950303332322d7369676e65642d6d65737361676560501b60208201526110cc565b9589519260208401978a89526607fffffff9100160cd1b8c8601526047850152896067850152604b84526114bd606b85610282565b6114f860298c5183819460208301968f885260ff60f81b8260f81b1660288501528484013781018d838201520301601f198101835282610282565b8a519788948b60208701528660f81b60248701525180918587015e8401908560f81b84830152518092602683015e010187838201520301601b19810184520182610282565b91805192602084015282015260248152610325604482610282565b5f60208092604051918183925191829101835e8101838152039060025afa15610b955760205f805160405183810191825283815261112e604082610282565b6401000003d01981109190826115ac57505090565b9091506401000003d019906007908290818180090908906401000003d0199080091490565b60405191602083019182526040830152604082526115f0606083610282565b905190206001600160a01b031690565b5f60c0602092604051908482528480830152846040830152606082015263400000f4600160fe1b0360808201526401000003d01960a082015260055afa905f519056fea164736f6c6343000827000a60a080604052346022573360805261027a90816100278239608051816101540152f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c80635ee7d6861461013557806361da1439146100915763622c5f7a14610039575f80fd5b3461008d57602036600319011261008d576004355f525f60205260405f205460ff8160a01c165f14610084576020906001600160a01b03165b6040516001600160a01b039091168152f35b5060205f610072565b5f80fd5b3461008d57602036600319011261008d575f60606100ad610239565b82815282602082015282604082015201526004355f525f602052608060405f2063ffffffff6100da610239565b915465ffffffffffff60018060a01b038216938481526020810160ff8460a01c16151581528460606040840193858760a81c168552019460d81c16845260405195865251151560208601525116604084015251166060820152f35b3461008d5760a036600319011261008d57608036602319011261008d577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303610226576004355f525f60205260405f2060243560018060a01b03811680910361008d57815460443580151580910361008d576064359165ffffffffffff8316830361008d5760843563ffffffff8116810361008d5760a89390931b65ffffffffffff60a81b1660a09290921b60ff60a01b1663ffffffff60d81b199094166001600160f81b031990911617929092179190911760d89190911b63ffffffff60d81b16179055005b63472511eb60e11b5f523360045260245ffd5b604051906080820182811067ffffffffffffffff82111761025957604052565b634e487b7160e01b5f52604160045260245ffdfea164736f6c6343000827000a",
}

// BtcSpvVerifier is an auto generated Go binding around an Ethereum contract.
type BtcSpvVerifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *BtcSpvVerifier) GetABI() abi.ABI {
	return c.abi
}

// NewBtcSpvVerifier creates a new instance of BtcSpvVerifier.
func NewBtcSpvVerifier() *BtcSpvVerifier {
	parsed, err := BtcSpvVerifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &BtcSpvVerifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *BtcSpvVerifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address owner_, address checkpointManager_) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackConstructor(owner_ common.Address, checkpointManager_ common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("", owner_, checkpointManager_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackMAXADDRESSES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x634da787.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_ADDRESSES() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackMAXADDRESSES() []byte {
	enc, err := btcSpvVerifier.abi.Pack("MAX_ADDRESSES")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXADDRESSES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x634da787.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_ADDRESSES() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMAXADDRESSES() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("MAX_ADDRESSES")
}

// UnpackMAXADDRESSES is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x634da787.
//
// Solidity: function MAX_ADDRESSES() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMAXADDRESSES(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("MAX_ADDRESSES", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMAXHEADERCHAIN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbadc53ac.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_HEADER_CHAIN() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackMAXHEADERCHAIN() []byte {
	enc, err := btcSpvVerifier.abi.Pack("MAX_HEADER_CHAIN")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXHEADERCHAIN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbadc53ac.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_HEADER_CHAIN() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMAXHEADERCHAIN() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("MAX_HEADER_CHAIN")
}

// UnpackMAXHEADERCHAIN is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbadc53ac.
//
// Solidity: function MAX_HEADER_CHAIN() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMAXHEADERCHAIN(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("MAX_HEADER_CHAIN", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMAXMERKLEDEPTH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x043b7587.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_MERKLE_DEPTH() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackMAXMERKLEDEPTH() []byte {
	enc, err := btcSpvVerifier.abi.Pack("MAX_MERKLE_DEPTH")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXMERKLEDEPTH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x043b7587.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_MERKLE_DEPTH() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMAXMERKLEDEPTH() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("MAX_MERKLE_DEPTH")
}

// UnpackMAXMERKLEDEPTH is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x043b7587.
//
// Solidity: function MAX_MERKLE_DEPTH() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMAXMERKLEDEPTH(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("MAX_MERKLE_DEPTH", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMAXTXSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc03c2cf9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_TX_SIZE() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackMAXTXSIZE() []byte {
	enc, err := btcSpvVerifier.abi.Pack("MAX_TX_SIZE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXTXSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc03c2cf9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_TX_SIZE() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMAXTXSIZE() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("MAX_TX_SIZE")
}

// UnpackMAXTXSIZE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc03c2cf9.
//
// Solidity: function MAX_TX_SIZE() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMAXTXSIZE(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("MAX_TX_SIZE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMESSAGELIFE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf5ded9e3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MESSAGE_LIFE() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackMESSAGELIFE() []byte {
	enc, err := btcSpvVerifier.abi.Pack("MESSAGE_LIFE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMESSAGELIFE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf5ded9e3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MESSAGE_LIFE() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMESSAGELIFE() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("MESSAGE_LIFE")
}

// UnpackMESSAGELIFE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf5ded9e3.
//
// Solidity: function MESSAGE_LIFE() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMESSAGELIFE(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("MESSAGE_LIFE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMINCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e42509e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MIN_CONFIRMATIONS() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackMINCONFIRMATIONS() []byte {
	enc, err := btcSpvVerifier.abi.Pack("MIN_CONFIRMATIONS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMINCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e42509e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MIN_CONFIRMATIONS() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMINCONFIRMATIONS() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("MIN_CONFIRMATIONS")
}

// UnpackMINCONFIRMATIONS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9e42509e.
//
// Solidity: function MIN_CONFIRMATIONS() view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMINCONFIRMATIONS(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("MIN_CONFIRMATIONS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAddBorrowerAddress is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xec30e0ff.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function addBorrowerAddress(address borrower, bytes script) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackAddBorrowerAddress(borrower common.Address, script []byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("addBorrowerAddress", borrower, script)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAddBorrowerAddress is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xec30e0ff.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function addBorrowerAddress(address borrower, bytes script) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackAddBorrowerAddress(borrower common.Address, script []byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("addBorrowerAddress", borrower, script)
}

// PackAddressesOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x38a078c4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function addressesOf(address borrower) view returns(bytes[] list)
func (btcSpvVerifier *BtcSpvVerifier) PackAddressesOf(borrower common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("addressesOf", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAddressesOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x38a078c4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function addressesOf(address borrower) view returns(bytes[] list)
func (btcSpvVerifier *BtcSpvVerifier) TryPackAddressesOf(borrower common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("addressesOf", borrower)
}

// UnpackAddressesOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x38a078c4.
//
// Solidity: function addressesOf(address borrower) view returns(bytes[] list)
func (btcSpvVerifier *BtcSpvVerifier) UnpackAddressesOf(data []byte) ([][]byte, error) {
	out, err := btcSpvVerifier.abi.Unpack("addressesOf", data)
	if err != nil {
		return *new([][]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([][]byte)).(*[][]byte)
	return out0, nil
}

// PackBindings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2680c7d8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function bindings(bytes32 id) view returns(address borrower, bool active, uint48 boundAt, uint32 moves)
func (btcSpvVerifier *BtcSpvVerifier) PackBindings(id [32]byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("bindings", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBindings is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2680c7d8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function bindings(bytes32 id) view returns(address borrower, bool active, uint48 boundAt, uint32 moves)
func (btcSpvVerifier *BtcSpvVerifier) TryPackBindings(id [32]byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("bindings", id)
}

// BindingsOutput serves as a container for the return parameters of contract
// method Bindings.
type BindingsOutput struct {
	Borrower common.Address
	Active   bool
	BoundAt  *big.Int
	Moves    uint32
}

// UnpackBindings is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2680c7d8.
//
// Solidity: function bindings(bytes32 id) view returns(address borrower, bool active, uint48 boundAt, uint32 moves)
func (btcSpvVerifier *BtcSpvVerifier) UnpackBindings(data []byte) (BindingsOutput, error) {
	out, err := btcSpvVerifier.abi.Unpack("bindings", data)
	outstruct := new(BindingsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Borrower = *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	outstruct.Active = *abi.ConvertType(out[1], new(bool)).(*bool)
	outstruct.BoundAt = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.Moves = *abi.ConvertType(out[3], new(uint32)).(*uint32)
	return *outstruct, nil
}

// PackBorrowerOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x622c5f7a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function borrowerOf(bytes32 id) view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) PackBorrowerOf(id [32]byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("borrowerOf", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBorrowerOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x622c5f7a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function borrowerOf(bytes32 id) view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) TryPackBorrowerOf(id [32]byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("borrowerOf", id)
}

// UnpackBorrowerOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x622c5f7a.
//
// Solidity: function borrowerOf(bytes32 id) view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) UnpackBorrowerOf(data []byte) (common.Address, error) {
	out, err := btcSpvVerifier.abi.Unpack("borrowerOf", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkpointManager() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) PackCheckpointManager() []byte {
	enc, err := btcSpvVerifier.abi.Pack("checkpointManager")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkpointManager() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) TryPackCheckpointManager() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("checkpointManager")
}

// UnpackCheckpointManager is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc0857ba0.
//
// Solidity: function checkpointManager() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) UnpackCheckpointManager(data []byte) (common.Address, error) {
	out, err := btcSpvVerifier.abi.Unpack("checkpointManager", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackForbidMoves is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb58dcc53.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function forbidMoves(bool forbidden) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackForbidMoves(forbidden bool) []byte {
	enc, err := btcSpvVerifier.abi.Pack("forbidMoves", forbidden)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackForbidMoves is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb58dcc53.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function forbidMoves(bool forbidden) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackForbidMoves(forbidden bool) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("forbidMoves", forbidden)
}

// PackFullVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5225d4eb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fullVerifier() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) PackFullVerifier() []byte {
	enc, err := btcSpvVerifier.abi.Pack("fullVerifier")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFullVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5225d4eb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fullVerifier() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) TryPackFullVerifier() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("fullVerifier")
}

// UnpackFullVerifier is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5225d4eb.
//
// Solidity: function fullVerifier() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) UnpackFullVerifier(data []byte) (common.Address, error) {
	out, err := btcSpvVerifier.abi.Unpack("fullVerifier", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackGetBorrowerPubkeyHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x441e0400.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getBorrowerPubkeyHash(address borrower) view returns(bytes20)
func (btcSpvVerifier *BtcSpvVerifier) PackGetBorrowerPubkeyHash(borrower common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("getBorrowerPubkeyHash", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetBorrowerPubkeyHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x441e0400.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getBorrowerPubkeyHash(address borrower) view returns(bytes20)
func (btcSpvVerifier *BtcSpvVerifier) TryPackGetBorrowerPubkeyHash(borrower common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("getBorrowerPubkeyHash", borrower)
}

// UnpackGetBorrowerPubkeyHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x441e0400.
//
// Solidity: function getBorrowerPubkeyHash(address borrower) view returns(bytes20)
func (btcSpvVerifier *BtcSpvVerifier) UnpackGetBorrowerPubkeyHash(data []byte) ([20]byte, error) {
	out, err := btcSpvVerifier.abi.Unpack("getBorrowerPubkeyHash", data)
	if err != nil {
		return *new([20]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([20]byte)).(*[20]byte)
	return out0, nil
}

// PackGetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e2ba37b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32)
func (btcSpvVerifier *BtcSpvVerifier) PackGetBorrowerScriptHash(borrower common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("getBorrowerScriptHash", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e2ba37b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32)
func (btcSpvVerifier *BtcSpvVerifier) TryPackGetBorrowerScriptHash(borrower common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("getBorrowerScriptHash", borrower)
}

// UnpackGetBorrowerScriptHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9e2ba37b.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32)
func (btcSpvVerifier *BtcSpvVerifier) UnpackGetBorrowerScriptHash(data []byte) ([32]byte, error) {
	out, err := btcSpvVerifier.abi.Unpack("getBorrowerScriptHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (btcSpvVerifier *BtcSpvVerifier) PackIsPayoutProcessed(txid [32]byte, vout uint32) []byte {
	enc, err := btcSpvVerifier.abi.Pack("isPayoutProcessed", txid, vout)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (btcSpvVerifier *BtcSpvVerifier) TryPackIsPayoutProcessed(txid [32]byte, vout uint32) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("isPayoutProcessed", txid, vout)
}

// UnpackIsPayoutProcessed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfcbfcaaa.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (btcSpvVerifier *BtcSpvVerifier) UnpackIsPayoutProcessed(data []byte) (bool, error) {
	out, err := btcSpvVerifier.abi.Unpack("isPayoutProcessed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x56397c35.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ledger() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) PackLedger() []byte {
	enc, err := btcSpvVerifier.abi.Pack("ledger")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x56397c35.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ledger() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) TryPackLedger() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("ledger")
}

// UnpackLedger is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x56397c35.
//
// Solidity: function ledger() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) UnpackLedger(data []byte) (common.Address, error) {
	out, err := btcSpvVerifier.abi.Unpack("ledger", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackMovesForbidden is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3d7ba14e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function movesForbidden() view returns(bool)
func (btcSpvVerifier *BtcSpvVerifier) PackMovesForbidden() []byte {
	enc, err := btcSpvVerifier.abi.Pack("movesForbidden")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMovesForbidden is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3d7ba14e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function movesForbidden() view returns(bool)
func (btcSpvVerifier *BtcSpvVerifier) TryPackMovesForbidden() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("movesForbidden")
}

// UnpackMovesForbidden is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3d7ba14e.
//
// Solidity: function movesForbidden() view returns(bool)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMovesForbidden(data []byte) (bool, error) {
	out, err := btcSpvVerifier.abi.Unpack("movesForbidden", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackOldestMessage is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa853db2c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function oldestMessage(address borrower, bytes32 id, bool add) view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) PackOldestMessage(borrower common.Address, id [32]byte, add bool) []byte {
	enc, err := btcSpvVerifier.abi.Pack("oldestMessage", borrower, id, add)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOldestMessage is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa853db2c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function oldestMessage(address borrower, bytes32 id, bool add) view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) TryPackOldestMessage(borrower common.Address, id [32]byte, add bool) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("oldestMessage", borrower, id, add)
}

// UnpackOldestMessage is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa853db2c.
//
// Solidity: function oldestMessage(address borrower, bytes32 id, bool add) view returns(uint256)
func (btcSpvVerifier *BtcSpvVerifier) UnpackOldestMessage(data []byte) (*big.Int, error) {
	out, err := btcSpvVerifier.abi.Unpack("oldestMessage", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) PackOwner() []byte {
	enc, err := btcSpvVerifier.abi.Pack("owner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owner() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) TryPackOwner() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) UnpackOwner(data []byte) (common.Address, error) {
	out, err := btcSpvVerifier.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5d03147a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ownership() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) PackOwnership() []byte {
	enc, err := btcSpvVerifier.abi.Pack("ownership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5d03147a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ownership() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) TryPackOwnership() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("ownership")
}

// UnpackOwnership is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5d03147a.
//
// Solidity: function ownership() view returns(address)
func (btcSpvVerifier *BtcSpvVerifier) UnpackOwnership(data []byte) (common.Address, error) {
	out, err := btcSpvVerifier.abi.Unpack("ownership", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackRegisterAddress is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xee9e940a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function registerAddress(bytes script, uint256 number, (bool,bytes32,bytes32,bytes) signature, bool add) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackRegisterAddress(script []byte, number *big.Int, signature AddressSignature, add bool) []byte {
	enc, err := btcSpvVerifier.abi.Pack("registerAddress", script, number, signature, add)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegisterAddress is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xee9e940a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function registerAddress(bytes script, uint256 number, (bool,bytes32,bytes32,bytes) signature, bool add) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackRegisterAddress(script []byte, number *big.Int, signature AddressSignature, add bool) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("registerAddress", script, number, signature, add)
}

// PackRegisterBorrower is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9342dcd0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function registerBorrower(bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes signature) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackRegisterBorrower(pubkeyHash [20]byte, x [32]byte, y [32]byte, signature []byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("registerBorrower", pubkeyHash, x, y, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegisterBorrower is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9342dcd0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function registerBorrower(bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes signature) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackRegisterBorrower(pubkeyHash [20]byte, x [32]byte, y [32]byte, signature []byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("registerBorrower", pubkeyHash, x, y, signature)
}

// PackRegistrationMessage is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x908bc925.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function registrationMessage(address borrower) view returns(string)
func (btcSpvVerifier *BtcSpvVerifier) PackRegistrationMessage(borrower common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("registrationMessage", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegistrationMessage is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x908bc925.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function registrationMessage(address borrower) view returns(string)
func (btcSpvVerifier *BtcSpvVerifier) TryPackRegistrationMessage(borrower common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("registrationMessage", borrower)
}

// UnpackRegistrationMessage is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x908bc925.
//
// Solidity: function registrationMessage(address borrower) view returns(string)
func (btcSpvVerifier *BtcSpvVerifier) UnpackRegistrationMessage(data []byte) (string, error) {
	out, err := btcSpvVerifier.abi.Unpack("registrationMessage", data)
	if err != nil {
		return *new(string), err
	}
	out0 := *abi.ConvertType(out[0], new(string)).(*string)
	return out0, nil
}

// PackRemoveAddress is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x354e1338.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function removeAddress(bytes script) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackRemoveAddress(script []byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("removeAddress", script)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRemoveAddress is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x354e1338.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function removeAddress(bytes script) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackRemoveAddress(script []byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("removeAddress", script)
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (btcSpvVerifier *BtcSpvVerifier) PackRenounceOwnership() []byte {
	enc, err := btcSpvVerifier.abi.Pack("renounceOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function renounceOwnership() returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackRenounceOwnership() ([]byte, error) {
	return btcSpvVerifier.abi.Pack("renounceOwnership")
}

// PackSetBorrowerPubkeyHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x97f9922e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackSetBorrowerPubkeyHash(borrower common.Address, pubkeyHash [20]byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("setBorrowerPubkeyHash", borrower, pubkeyHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetBorrowerPubkeyHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x97f9922e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackSetBorrowerPubkeyHash(borrower common.Address, pubkeyHash [20]byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("setBorrowerPubkeyHash", borrower, pubkeyHash)
}

// PackSetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdb1ddd38.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBorrowerScriptHash(address borrower, bytes32 scriptHash) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackSetBorrowerScriptHash(borrower common.Address, scriptHash [32]byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("setBorrowerScriptHash", borrower, scriptHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdb1ddd38.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setBorrowerScriptHash(address borrower, bytes32 scriptHash) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackSetBorrowerScriptHash(borrower common.Address, scriptHash [32]byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("setBorrowerScriptHash", borrower, scriptHash)
}

// PackSetFullVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9540f9e3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setFullVerifier(address verifier) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackSetFullVerifier(verifier common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("setFullVerifier", verifier)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetFullVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9540f9e3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setFullVerifier(address verifier) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackSetFullVerifier(verifier common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("setFullVerifier", verifier)
}

// PackSetLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3246887d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setLedger(address ledger_) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackSetLedger(ledger common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("setLedger", ledger)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3246887d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setLedger(address ledger_) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackSetLedger(ledger common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("setLedger", ledger)
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (btcSpvVerifier *BtcSpvVerifier) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := btcSpvVerifier.abi.Pack("transferOwnership", newOwner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (btcSpvVerifier *BtcSpvVerifier) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("transferOwnership", newOwner)
}

// PackVerifyPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xedbdd89f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32) payout)
func (btcSpvVerifier *BtcSpvVerifier) PackVerifyPayout(proof []byte) []byte {
	enc, err := btcSpvVerifier.abi.Pack("verifyPayout", proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xedbdd89f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32) payout)
func (btcSpvVerifier *BtcSpvVerifier) TryPackVerifyPayout(proof []byte) ([]byte, error) {
	return btcSpvVerifier.abi.Pack("verifyPayout", proof)
}

// UnpackVerifyPayout is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xedbdd89f.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32) payout)
func (btcSpvVerifier *BtcSpvVerifier) UnpackVerifyPayout(data []byte) (Payout, error) {
	out, err := btcSpvVerifier.abi.Unpack("verifyPayout", data)
	if err != nil {
		return *new(Payout), err
	}
	out0 := *abi.ConvertType(out[0], new(Payout)).(*Payout)
	return out0, nil
}

// BtcSpvVerifierAddressAdded represents a AddressAdded event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierAddressAdded struct {
	Borrower common.Address
	Id       [32]byte
	Script   []byte
	Raw      *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierAddressAddedEventName = "AddressAdded"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierAddressAdded) ContractEventName() string {
	return BtcSpvVerifierAddressAddedEventName
}

// UnpackAddressAddedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AddressAdded(address indexed borrower, bytes32 indexed id, bytes script)
func (btcSpvVerifier *BtcSpvVerifier) UnpackAddressAddedEvent(log *types.Log) (*BtcSpvVerifierAddressAdded, error) {
	event := "AddressAdded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierAddressAdded)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// BtcSpvVerifierAddressMoved represents a AddressMoved event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierAddressMoved struct {
	Id   [32]byte
	From common.Address
	To   common.Address
	Raw  *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierAddressMovedEventName = "AddressMoved"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierAddressMoved) ContractEventName() string {
	return BtcSpvVerifierAddressMovedEventName
}

// UnpackAddressMovedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AddressMoved(bytes32 indexed id, address indexed from, address indexed to)
func (btcSpvVerifier *BtcSpvVerifier) UnpackAddressMovedEvent(log *types.Log) (*BtcSpvVerifierAddressMoved, error) {
	event := "AddressMoved"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierAddressMoved)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// BtcSpvVerifierAddressRemoved represents a AddressRemoved event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierAddressRemoved struct {
	Borrower common.Address
	Id       [32]byte
	Raw      *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierAddressRemovedEventName = "AddressRemoved"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierAddressRemoved) ContractEventName() string {
	return BtcSpvVerifierAddressRemovedEventName
}

// UnpackAddressRemovedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AddressRemoved(address indexed borrower, bytes32 indexed id)
func (btcSpvVerifier *BtcSpvVerifier) UnpackAddressRemovedEvent(log *types.Log) (*BtcSpvVerifierAddressRemoved, error) {
	event := "AddressRemoved"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierAddressRemoved)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// BtcSpvVerifierBorrowerPubkeyHashSet represents a BorrowerPubkeyHashSet event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierBorrowerPubkeyHashSet struct {
	Borrower   common.Address
	PubkeyHash [20]byte
	Raw        *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierBorrowerPubkeyHashSetEventName = "BorrowerPubkeyHashSet"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierBorrowerPubkeyHashSet) ContractEventName() string {
	return BtcSpvVerifierBorrowerPubkeyHashSetEventName
}

// UnpackBorrowerPubkeyHashSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BorrowerPubkeyHashSet(address indexed borrower, bytes20 pubkeyHash)
func (btcSpvVerifier *BtcSpvVerifier) UnpackBorrowerPubkeyHashSetEvent(log *types.Log) (*BtcSpvVerifierBorrowerPubkeyHashSet, error) {
	event := "BorrowerPubkeyHashSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierBorrowerPubkeyHashSet)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// BtcSpvVerifierLedgerSet represents a LedgerSet event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierLedgerSet struct {
	Ledger common.Address
	Raw    *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierLedgerSetEventName = "LedgerSet"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierLedgerSet) ContractEventName() string {
	return BtcSpvVerifierLedgerSetEventName
}

// UnpackLedgerSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event LedgerSet(address indexed ledger)
func (btcSpvVerifier *BtcSpvVerifier) UnpackLedgerSetEvent(log *types.Log) (*BtcSpvVerifierLedgerSet, error) {
	event := "LedgerSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierLedgerSet)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// BtcSpvVerifierMovesForbidden represents a MovesForbidden event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierMovesForbidden struct {
	Forbidden bool
	Raw       *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierMovesForbiddenEventName = "MovesForbidden"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierMovesForbidden) ContractEventName() string {
	return BtcSpvVerifierMovesForbiddenEventName
}

// UnpackMovesForbiddenEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event MovesForbidden(bool forbidden)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMovesForbiddenEvent(log *types.Log) (*BtcSpvVerifierMovesForbidden, error) {
	event := "MovesForbidden"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierMovesForbidden)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// BtcSpvVerifierOwnershipTransferred represents a OwnershipTransferred event raised by the BtcSpvVerifier contract.
type BtcSpvVerifierOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const BtcSpvVerifierOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (BtcSpvVerifierOwnershipTransferred) ContractEventName() string {
	return BtcSpvVerifierOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (btcSpvVerifier *BtcSpvVerifier) UnpackOwnershipTransferredEvent(log *types.Log) (*BtcSpvVerifierOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != btcSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BtcSpvVerifierOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := btcSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range btcSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (btcSpvVerifier *BtcSpvVerifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["BorrowerNotRegistered"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackBorrowerNotRegisteredError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["DifficultyMismatch"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackDifficultyMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["HeaderChainTooLong"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackHeaderChainTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InsufficientConfirmations"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInsufficientConfirmationsError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InvalidCheckpoint"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInvalidCheckpointError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InvalidHeaderChain"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInvalidHeaderChainError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InvalidMerkleProof"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInvalidMerkleProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InvalidOwnershipProof"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInvalidOwnershipProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InvalidPoW"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInvalidPoWError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["InvalidTxOutput"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackInvalidTxOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["MerkleProofTooLong"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackMerkleProofTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["MoveForbidden"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackMoveForbiddenError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackNotAContractError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["PubkeyHashMismatch"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackPubkeyHashMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["RetargetBoundaryCrossing"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackRetargetBoundaryCrossingError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["StringsInsufficientHexLength"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackStringsInsufficientHexLengthError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["TooManyAddresses"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackTooManyAddressesError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["TxBlockIndexOutOfRange"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackTxBlockIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], btcSpvVerifier.abi.Errors["TxTooLarge"].ID.Bytes()[:4]) {
		return btcSpvVerifier.UnpackTxTooLargeError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// BtcSpvVerifierBorrowerNotRegistered represents a BorrowerNotRegistered error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierBorrowerNotRegistered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BorrowerNotRegistered()
func BtcSpvVerifierBorrowerNotRegisteredErrorID() common.Hash {
	return common.HexToHash("0x936ea5936cf063df56501e8b081ace84d37c5aabd20221b2d977a431d66f0390")
}

// UnpackBorrowerNotRegisteredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BorrowerNotRegistered()
func (btcSpvVerifier *BtcSpvVerifier) UnpackBorrowerNotRegisteredError(raw []byte) (*BtcSpvVerifierBorrowerNotRegistered, error) {
	out := new(BtcSpvVerifierBorrowerNotRegistered)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "BorrowerNotRegistered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierDifficultyMismatch represents a DifficultyMismatch error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierDifficultyMismatch struct {
	Expected uint32
	Actual   uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func BtcSpvVerifierDifficultyMismatchErrorID() common.Hash {
	return common.HexToHash("0x53966c76d1d935a1f0e9725cfd33be87f4bfae49cc02e4a9ded91f3caf0c7bd6")
}

// UnpackDifficultyMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func (btcSpvVerifier *BtcSpvVerifier) UnpackDifficultyMismatchError(raw []byte) (*BtcSpvVerifierDifficultyMismatch, error) {
	out := new(BtcSpvVerifierDifficultyMismatch)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "DifficultyMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierHeaderChainTooLong represents a HeaderChainTooLong error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierHeaderChainTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderChainTooLong()
func BtcSpvVerifierHeaderChainTooLongErrorID() common.Hash {
	return common.HexToHash("0x7f6e6a6e02a72757a8c790119a72b647067920f72009dda00373dfbc0be0f3e9")
}

// UnpackHeaderChainTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderChainTooLong()
func (btcSpvVerifier *BtcSpvVerifier) UnpackHeaderChainTooLongError(raw []byte) (*BtcSpvVerifierHeaderChainTooLong, error) {
	out := new(BtcSpvVerifierHeaderChainTooLong)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "HeaderChainTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInsufficientConfirmations represents a InsufficientConfirmations error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInsufficientConfirmations struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientConfirmations()
func BtcSpvVerifierInsufficientConfirmationsErrorID() common.Hash {
	return common.HexToHash("0xe16db4b38b902df6a8fb0918caf699a8df78c055323c22263bfe6c5aefc791b8")
}

// UnpackInsufficientConfirmationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientConfirmations()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInsufficientConfirmationsError(raw []byte) (*BtcSpvVerifierInsufficientConfirmations, error) {
	out := new(BtcSpvVerifierInsufficientConfirmations)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InsufficientConfirmations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInvalidCheckpoint represents a InvalidCheckpoint error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInvalidCheckpoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidCheckpoint()
func BtcSpvVerifierInvalidCheckpointErrorID() common.Hash {
	return common.HexToHash("0x0f0f97d1838e0f1db76ade93cc59c890e9a9754aabab10da4394baf40bb3966a")
}

// UnpackInvalidCheckpointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidCheckpoint()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInvalidCheckpointError(raw []byte) (*BtcSpvVerifierInvalidCheckpoint, error) {
	out := new(BtcSpvVerifierInvalidCheckpoint)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InvalidCheckpoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInvalidHeaderChain represents a InvalidHeaderChain error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInvalidHeaderChain struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidHeaderChain()
func BtcSpvVerifierInvalidHeaderChainErrorID() common.Hash {
	return common.HexToHash("0xf7444ed2c1dbacf599fade1a1cd1933d675528e80b542f69d9a879cf41c991aa")
}

// UnpackInvalidHeaderChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidHeaderChain()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInvalidHeaderChainError(raw []byte) (*BtcSpvVerifierInvalidHeaderChain, error) {
	out := new(BtcSpvVerifierInvalidHeaderChain)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InvalidHeaderChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInvalidMerkleProof represents a InvalidMerkleProof error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInvalidMerkleProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidMerkleProof()
func BtcSpvVerifierInvalidMerkleProofErrorID() common.Hash {
	return common.HexToHash("0xb05e92facfa0fd6ba9338977017107202232768a12b21141a91a36a56212ad1e")
}

// UnpackInvalidMerkleProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidMerkleProof()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInvalidMerkleProofError(raw []byte) (*BtcSpvVerifierInvalidMerkleProof, error) {
	out := new(BtcSpvVerifierInvalidMerkleProof)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InvalidMerkleProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInvalidOwnershipProof represents a InvalidOwnershipProof error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInvalidOwnershipProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidOwnershipProof()
func BtcSpvVerifierInvalidOwnershipProofErrorID() common.Hash {
	return common.HexToHash("0x586b3a5894f8bab41266050465a78cd5c7f7fa538dd859d237372a57a202afeb")
}

// UnpackInvalidOwnershipProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidOwnershipProof()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInvalidOwnershipProofError(raw []byte) (*BtcSpvVerifierInvalidOwnershipProof, error) {
	out := new(BtcSpvVerifierInvalidOwnershipProof)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InvalidOwnershipProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInvalidPoW represents a InvalidPoW error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInvalidPoW struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPoW()
func BtcSpvVerifierInvalidPoWErrorID() common.Hash {
	return common.HexToHash("0x8d869a3cb461705aa623a6ce05a5164f4e3ddf7781acf78093302217111bfc78")
}

// UnpackInvalidPoWError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPoW()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInvalidPoWError(raw []byte) (*BtcSpvVerifierInvalidPoW, error) {
	out := new(BtcSpvVerifierInvalidPoW)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InvalidPoW", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierInvalidTxOutput represents a InvalidTxOutput error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierInvalidTxOutput struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidTxOutput()
func BtcSpvVerifierInvalidTxOutputErrorID() common.Hash {
	return common.HexToHash("0x04f557c46fb955159783605d3d2909632feb65f1be69e9ebeff84f192b1632a8")
}

// UnpackInvalidTxOutputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidTxOutput()
func (btcSpvVerifier *BtcSpvVerifier) UnpackInvalidTxOutputError(raw []byte) (*BtcSpvVerifierInvalidTxOutput, error) {
	out := new(BtcSpvVerifierInvalidTxOutput)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "InvalidTxOutput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierMalformedProof represents a MalformedProof error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func BtcSpvVerifierMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (btcSpvVerifier *BtcSpvVerifier) UnpackMalformedProofError(raw []byte) (*BtcSpvVerifierMalformedProof, error) {
	out := new(BtcSpvVerifierMalformedProof)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierMerkleProofTooLong represents a MerkleProofTooLong error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierMerkleProofTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MerkleProofTooLong()
func BtcSpvVerifierMerkleProofTooLongErrorID() common.Hash {
	return common.HexToHash("0xea3d0f9906145298cc6633b79040eacc7b584a71ecc06da65c72b5e840d1374a")
}

// UnpackMerkleProofTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MerkleProofTooLong()
func (btcSpvVerifier *BtcSpvVerifier) UnpackMerkleProofTooLongError(raw []byte) (*BtcSpvVerifierMerkleProofTooLong, error) {
	out := new(BtcSpvVerifierMerkleProofTooLong)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "MerkleProofTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierMoveForbidden represents a MoveForbidden error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierMoveForbidden struct {
	Borrower common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MoveForbidden(address borrower)
func BtcSpvVerifierMoveForbiddenErrorID() common.Hash {
	return common.HexToHash("0xd04850bd4e90b0067e8af2e3123580763da2aa002a76c398090ae186c3373ee7")
}

// UnpackMoveForbiddenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MoveForbidden(address borrower)
func (btcSpvVerifier *BtcSpvVerifier) UnpackMoveForbiddenError(raw []byte) (*BtcSpvVerifierMoveForbidden, error) {
	out := new(BtcSpvVerifierMoveForbidden)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "MoveForbidden", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierNotAContract represents a NotAContract error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierNotAContract struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAContract(address account)
func BtcSpvVerifierNotAContractErrorID() common.Hash {
	return common.HexToHash("0x8a8b41ec6b8382733436ac0321a506b0d1e41dc29c8650d1fd1ff17e726ab809")
}

// UnpackNotAContractError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAContract(address account)
func (btcSpvVerifier *BtcSpvVerifier) UnpackNotAContractError(raw []byte) (*BtcSpvVerifierNotAContract, error) {
	out := new(BtcSpvVerifierNotAContract)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "NotAContract", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func BtcSpvVerifierOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (btcSpvVerifier *BtcSpvVerifier) UnpackOwnableInvalidOwnerError(raw []byte) (*BtcSpvVerifierOwnableInvalidOwner, error) {
	out := new(BtcSpvVerifierOwnableInvalidOwner)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func BtcSpvVerifierOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (btcSpvVerifier *BtcSpvVerifier) UnpackOwnableUnauthorizedAccountError(raw []byte) (*BtcSpvVerifierOwnableUnauthorizedAccount, error) {
	out := new(BtcSpvVerifierOwnableUnauthorizedAccount)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierPubkeyHashMismatch represents a PubkeyHashMismatch error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierPubkeyHashMismatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PubkeyHashMismatch()
func BtcSpvVerifierPubkeyHashMismatchErrorID() common.Hash {
	return common.HexToHash("0x3d89aea930773fa69ee742eb412a1f7a7280d85150e93b84e452a04cf0ebdb65")
}

// UnpackPubkeyHashMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PubkeyHashMismatch()
func (btcSpvVerifier *BtcSpvVerifier) UnpackPubkeyHashMismatchError(raw []byte) (*BtcSpvVerifierPubkeyHashMismatch, error) {
	out := new(BtcSpvVerifierPubkeyHashMismatch)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "PubkeyHashMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierRetargetBoundaryCrossing represents a RetargetBoundaryCrossing error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierRetargetBoundaryCrossing struct {
	CheckpointHeight uint32
	TargetHeight     uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RetargetBoundaryCrossing(uint32 checkpointHeight, uint32 targetHeight)
func BtcSpvVerifierRetargetBoundaryCrossingErrorID() common.Hash {
	return common.HexToHash("0x02a5807707c95f8811d6f158d4be0025dcca4b46a512904552856be801ab3bd1")
}

// UnpackRetargetBoundaryCrossingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RetargetBoundaryCrossing(uint32 checkpointHeight, uint32 targetHeight)
func (btcSpvVerifier *BtcSpvVerifier) UnpackRetargetBoundaryCrossingError(raw []byte) (*BtcSpvVerifierRetargetBoundaryCrossing, error) {
	out := new(BtcSpvVerifierRetargetBoundaryCrossing)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "RetargetBoundaryCrossing", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierStringsInsufficientHexLength represents a StringsInsufficientHexLength error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierStringsInsufficientHexLength struct {
	Value  *big.Int
	Length *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringsInsufficientHexLength(uint256 value, uint256 length)
func BtcSpvVerifierStringsInsufficientHexLengthErrorID() common.Hash {
	return common.HexToHash("0xe22e27eb9593f9947dc34771120a3349dd201c662753f0b60502fc1d8e422233")
}

// UnpackStringsInsufficientHexLengthError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringsInsufficientHexLength(uint256 value, uint256 length)
func (btcSpvVerifier *BtcSpvVerifier) UnpackStringsInsufficientHexLengthError(raw []byte) (*BtcSpvVerifierStringsInsufficientHexLength, error) {
	out := new(BtcSpvVerifierStringsInsufficientHexLength)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "StringsInsufficientHexLength", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierTooManyAddresses represents a TooManyAddresses error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierTooManyAddresses struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyAddresses()
func BtcSpvVerifierTooManyAddressesErrorID() common.Hash {
	return common.HexToHash("0x7e1d76fbda1a8005b066147a993bd8bc721e098a9b4fdcae445957391bbbb3f0")
}

// UnpackTooManyAddressesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyAddresses()
func (btcSpvVerifier *BtcSpvVerifier) UnpackTooManyAddressesError(raw []byte) (*BtcSpvVerifierTooManyAddresses, error) {
	out := new(BtcSpvVerifierTooManyAddresses)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "TooManyAddresses", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierTxBlockIndexOutOfRange represents a TxBlockIndexOutOfRange error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierTxBlockIndexOutOfRange struct {
	TxBlockIndex uint32
	HeaderCount  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TxBlockIndexOutOfRange(uint32 txBlockIndex, uint256 headerCount)
func BtcSpvVerifierTxBlockIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0xa13208db0485784ad3cec2cdb9c7a6dc48bb15d7acb1d6f39287e89789428695")
}

// UnpackTxBlockIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TxBlockIndexOutOfRange(uint32 txBlockIndex, uint256 headerCount)
func (btcSpvVerifier *BtcSpvVerifier) UnpackTxBlockIndexOutOfRangeError(raw []byte) (*BtcSpvVerifierTxBlockIndexOutOfRange, error) {
	out := new(BtcSpvVerifierTxBlockIndexOutOfRange)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "TxBlockIndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// BtcSpvVerifierTxTooLarge represents a TxTooLarge error raised by the BtcSpvVerifier contract.
type BtcSpvVerifierTxTooLarge struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TxTooLarge()
func BtcSpvVerifierTxTooLargeErrorID() common.Hash {
	return common.HexToHash("0xcf3c5481c37cb5a1da7f2233055d6cc151e2962cfa4f0b5bce8ba4b8196bbc87")
}

// UnpackTxTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TxTooLarge()
func (btcSpvVerifier *BtcSpvVerifier) UnpackTxTooLargeError(raw []byte) (*BtcSpvVerifierTxTooLarge, error) {
	out := new(BtcSpvVerifierTxTooLarge)
	if err := btcSpvVerifier.abi.UnpackIntoInterface(out, "TxTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CheckpointManagerMetaData contains all meta data concerning the CheckpointManager contract.
var CheckpointManagerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"latest\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"HeightMustIncrease\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"name\":\"CheckpointSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"getCheckpoint\",\"outputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"isValidCheckpoint\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"latestCheckpoint\",\"outputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"latestCheckpointHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"name\":\"setCheckpoint\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "CheckpointManager",
	Bin: "0x60803460b857601f61065e38819003918201601f19168301916001600160401b0383118484101760bc5780849260209460405283398101031260b857516001600160a01b0381169081900360b857801560a5575f80546001600160a01b031981168317825560405192916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a361058d90816100d18239f35b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe608060405260033611610010575f80fd5b5f3560e01c8063257ec42a146102e85780632d3d6cab1461027f578063715018a61461022857806385949693146102035780638da5cb5b146101dc578063907c0f921461014d578063f2fde38b146100c45763fb89b5ed14610070575f80fd5b346100c05760403660031901126100c057602061008b610496565b60243580151591826100a4575b50506040519015158152f35b63ffffffff919250165f526001825260405f2054145f80610098565b5f80fd5b346100c05760203660031901126100c0576004356001600160a01b038116908190036100c0576100f261055a565b801561013a575f80546001600160a01b03198116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b631e4fbdf760e01b5f525f60045260245ffd5b346100c0575f3660031901126100c0576101656104c9565b5061017963ffffffff5f5460a01c166104ef565b8051156101cd576101c99060405191829182919091608063ffffffff8160a08401958051855282602082015116602086015260408101516040860152826060820151166060860152015116910152565b0390f35b630f0f97d160e01b5f5260045ffd5b346100c0575f3660031901126100c0575f546040516001600160a01b039091168152602090f35b346100c0575f3660031901126100c057602063ffffffff5f5460a01c16604051908152f35b346100c0575f3660031901126100c05761024061055a565b5f80546001600160a01b0319811682556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346100c05760203660031901126100c0576101c96102a361029e610496565b6104ef565b60405191829182919091608063ffffffff8160a08401958051855282602082015116602086015260408101516040860152826060820151166060860152015116910152565b346100c05760a03660031901126100c057610301610496565b60243590604435906064359063ffffffff82168092036100c0576084359263ffffffff84168094036100c05761033561055a565b63ffffffff5f5460a01c169363ffffffff8316948086111580610481575b61046a575085158015610462575b8015610452575b6101cd5760405193608085019385851067ffffffffffffffff86111761043e577f4a8f5a285ec01feec58f710cf20907ccea506e6555415b450ef0d6b532916c5f95606095604052888152600160208201818060c01b038716815260408301858152888401918783528b5f528360205260405f2094518555838060c01b039051169063ffffffff60c01b905160c01b169163ffffffff60e01b905160e01b169117179101555f549063ffffffff60a01b9060a01b169063ffffffff60a01b1916175f5560405192835260208301526040820152a3005b634e487b7160e01b5f52604160045260245ffd5b506001600160c01b038211610368565b508015610361565b8590631b2b224760e31b5f5260045260245260445ffd5b50805f52600160205260405f20541515610353565b6004359063ffffffff821682036100c057565b6040519060a0820182811067ffffffffffffffff82111761043e57604052565b6104d16104a9565b905f82525f60208301525f60408301525f60608301525f6080830152565b63ffffffff6104fc6104c9565b9116805f52600160205260405f208054928315610553575060010154906105216104a9565b92835260208301526001600160c01b038116604083015260c081901c63ffffffff16606083015260e01c608082015290565b9250505090565b5f546001600160a01b0316330361056d57565b63118cdaa760e01b5f523360045260245ffdfea164736f6c6343000827000a",
}

// CheckpointManager is an auto generated Go binding around an Ethereum contract.
type CheckpointManager struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *CheckpointManager) GetABI() abi.ABI {
	return c.abi
}

// NewCheckpointManager creates a new instance of CheckpointManager.
func NewCheckpointManager() *CheckpointManager {
	parsed, err := CheckpointManagerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &CheckpointManager{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *CheckpointManager) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address owner_) returns()
func (checkpointManager *CheckpointManager) PackConstructor(owner_ common.Address) []byte {
	enc, err := checkpointManager.abi.Pack("", owner_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackGetCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d3d6cab.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getCheckpoint(uint32 height) view returns((bytes32,uint32,uint256,uint32,uint32) checkpoint)
func (checkpointManager *CheckpointManager) PackGetCheckpoint(height uint32) []byte {
	enc, err := checkpointManager.abi.Pack("getCheckpoint", height)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2d3d6cab.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getCheckpoint(uint32 height) view returns((bytes32,uint32,uint256,uint32,uint32) checkpoint)
func (checkpointManager *CheckpointManager) TryPackGetCheckpoint(height uint32) ([]byte, error) {
	return checkpointManager.abi.Pack("getCheckpoint", height)
}

// UnpackGetCheckpoint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2d3d6cab.
//
// Solidity: function getCheckpoint(uint32 height) view returns((bytes32,uint32,uint256,uint32,uint32) checkpoint)
func (checkpointManager *CheckpointManager) UnpackGetCheckpoint(data []byte) (Checkpoint, error) {
	out, err := checkpointManager.abi.Unpack("getCheckpoint", data)
	if err != nil {
		return *new(Checkpoint), err
	}
	out0 := *abi.ConvertType(out[0], new(Checkpoint)).(*Checkpoint)
	return out0, nil
}

// PackIsValidCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb89b5ed.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isValidCheckpoint(uint32 height, bytes32 blockHash) view returns(bool)
func (checkpointManager *CheckpointManager) PackIsValidCheckpoint(height uint32, blockHash [32]byte) []byte {
	enc, err := checkpointManager.abi.Pack("isValidCheckpoint", height, blockHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsValidCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb89b5ed.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isValidCheckpoint(uint32 height, bytes32 blockHash) view returns(bool)
func (checkpointManager *CheckpointManager) TryPackIsValidCheckpoint(height uint32, blockHash [32]byte) ([]byte, error) {
	return checkpointManager.abi.Pack("isValidCheckpoint", height, blockHash)
}

// UnpackIsValidCheckpoint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfb89b5ed.
//
// Solidity: function isValidCheckpoint(uint32 height, bytes32 blockHash) view returns(bool)
func (checkpointManager *CheckpointManager) UnpackIsValidCheckpoint(data []byte) (bool, error) {
	out, err := checkpointManager.abi.Unpack("isValidCheckpoint", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackLatestCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x907c0f92.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function latestCheckpoint() view returns((bytes32,uint32,uint256,uint32,uint32) checkpoint)
func (checkpointManager *CheckpointManager) PackLatestCheckpoint() []byte {
	enc, err := checkpointManager.abi.Pack("latestCheckpoint")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLatestCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x907c0f92.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function latestCheckpoint() view returns((bytes32,uint32,uint256,uint32,uint32) checkpoint)
func (checkpointManager *CheckpointManager) TryPackLatestCheckpoint() ([]byte, error) {
	return checkpointManager.abi.Pack("latestCheckpoint")
}

// UnpackLatestCheckpoint is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x907c0f92.
//
// Solidity: function latestCheckpoint() view returns((bytes32,uint32,uint256,uint32,uint32) checkpoint)
func (checkpointManager *CheckpointManager) UnpackLatestCheckpoint(data []byte) (Checkpoint, error) {
	out, err := checkpointManager.abi.Unpack("latestCheckpoint", data)
	if err != nil {
		return *new(Checkpoint), err
	}
	out0 := *abi.ConvertType(out[0], new(Checkpoint)).(*Checkpoint)
	return out0, nil
}

// PackLatestCheckpointHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x85949693.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function latestCheckpointHeight() view returns(uint32)
func (checkpointManager *CheckpointManager) PackLatestCheckpointHeight() []byte {
	enc, err := checkpointManager.abi.Pack("latestCheckpointHeight")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLatestCheckpointHeight is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x85949693.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function latestCheckpointHeight() view returns(uint32)
func (checkpointManager *CheckpointManager) TryPackLatestCheckpointHeight() ([]byte, error) {
	return checkpointManager.abi.Pack("latestCheckpointHeight")
}

// UnpackLatestCheckpointHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x85949693.
//
// Solidity: function latestCheckpointHeight() view returns(uint32)
func (checkpointManager *CheckpointManager) UnpackLatestCheckpointHeight(data []byte) (uint32, error) {
	out, err := checkpointManager.abi.Unpack("latestCheckpointHeight", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (checkpointManager *CheckpointManager) PackOwner() []byte {
	enc, err := checkpointManager.abi.Pack("owner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owner() view returns(address)
func (checkpointManager *CheckpointManager) TryPackOwner() ([]byte, error) {
	return checkpointManager.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (checkpointManager *CheckpointManager) UnpackOwner(data []byte) (common.Address, error) {
	out, err := checkpointManager.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (checkpointManager *CheckpointManager) PackRenounceOwnership() []byte {
	enc, err := checkpointManager.abi.Pack("renounceOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function renounceOwnership() returns()
func (checkpointManager *CheckpointManager) TryPackRenounceOwnership() ([]byte, error) {
	return checkpointManager.abi.Pack("renounceOwnership")
}

// PackSetCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x257ec42a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setCheckpoint(uint32 height, bytes32 blockHash, uint256 chainWork, uint32 timestamp, uint32 bits) returns()
func (checkpointManager *CheckpointManager) PackSetCheckpoint(height uint32, blockHash [32]byte, chainWork *big.Int, timestamp uint32, bits uint32) []byte {
	enc, err := checkpointManager.abi.Pack("setCheckpoint", height, blockHash, chainWork, timestamp, bits)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x257ec42a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setCheckpoint(uint32 height, bytes32 blockHash, uint256 chainWork, uint32 timestamp, uint32 bits) returns()
func (checkpointManager *CheckpointManager) TryPackSetCheckpoint(height uint32, blockHash [32]byte, chainWork *big.Int, timestamp uint32, bits uint32) ([]byte, error) {
	return checkpointManager.abi.Pack("setCheckpoint", height, blockHash, chainWork, timestamp, bits)
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (checkpointManager *CheckpointManager) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := checkpointManager.abi.Pack("transferOwnership", newOwner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (checkpointManager *CheckpointManager) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return checkpointManager.abi.Pack("transferOwnership", newOwner)
}

// CheckpointManagerCheckpointSet represents a CheckpointSet event raised by the CheckpointManager contract.
type CheckpointManagerCheckpointSet struct {
	Height    uint32
	BlockHash [32]byte
	ChainWork *big.Int
	Timestamp uint32
	Bits      uint32
	Raw       *types.Log // Blockchain specific contextual infos
}

const CheckpointManagerCheckpointSetEventName = "CheckpointSet"

// ContractEventName returns the user-defined event name.
func (CheckpointManagerCheckpointSet) ContractEventName() string {
	return CheckpointManagerCheckpointSetEventName
}

// UnpackCheckpointSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event CheckpointSet(uint32 indexed height, bytes32 indexed blockHash, uint256 chainWork, uint32 timestamp, uint32 bits)
func (checkpointManager *CheckpointManager) UnpackCheckpointSetEvent(log *types.Log) (*CheckpointManagerCheckpointSet, error) {
	event := "CheckpointSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != checkpointManager.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CheckpointManagerCheckpointSet)
	if len(log.Data) > 0 {
		if err := checkpointManager.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range checkpointManager.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CheckpointManagerOwnershipTransferred represents a OwnershipTransferred event raised by the CheckpointManager contract.
type CheckpointManagerOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const CheckpointManagerOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (CheckpointManagerOwnershipTransferred) ContractEventName() string {
	return CheckpointManagerOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (checkpointManager *CheckpointManager) UnpackOwnershipTransferredEvent(log *types.Log) (*CheckpointManagerOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != checkpointManager.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CheckpointManagerOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := checkpointManager.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range checkpointManager.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (checkpointManager *CheckpointManager) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], checkpointManager.abi.Errors["HeightMustIncrease"].ID.Bytes()[:4]) {
		return checkpointManager.UnpackHeightMustIncreaseError(raw[4:])
	}
	if bytes.Equal(raw[:4], checkpointManager.abi.Errors["InvalidCheckpoint"].ID.Bytes()[:4]) {
		return checkpointManager.UnpackInvalidCheckpointError(raw[4:])
	}
	if bytes.Equal(raw[:4], checkpointManager.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return checkpointManager.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], checkpointManager.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return checkpointManager.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// CheckpointManagerHeightMustIncrease represents a HeightMustIncrease error raised by the CheckpointManager contract.
type CheckpointManagerHeightMustIncrease struct {
	Latest uint32
	Height uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeightMustIncrease(uint32 latest, uint32 height)
func CheckpointManagerHeightMustIncreaseErrorID() common.Hash {
	return common.HexToHash("0xd959123819f4eda2eff6022ddbd2fc9d59c3beccfb50688b6dcf4f929d68efe7")
}

// UnpackHeightMustIncreaseError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeightMustIncrease(uint32 latest, uint32 height)
func (checkpointManager *CheckpointManager) UnpackHeightMustIncreaseError(raw []byte) (*CheckpointManagerHeightMustIncrease, error) {
	out := new(CheckpointManagerHeightMustIncrease)
	if err := checkpointManager.abi.UnpackIntoInterface(out, "HeightMustIncrease", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CheckpointManagerInvalidCheckpoint represents a InvalidCheckpoint error raised by the CheckpointManager contract.
type CheckpointManagerInvalidCheckpoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidCheckpoint()
func CheckpointManagerInvalidCheckpointErrorID() common.Hash {
	return common.HexToHash("0x0f0f97d1838e0f1db76ade93cc59c890e9a9754aabab10da4394baf40bb3966a")
}

// UnpackInvalidCheckpointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidCheckpoint()
func (checkpointManager *CheckpointManager) UnpackInvalidCheckpointError(raw []byte) (*CheckpointManagerInvalidCheckpoint, error) {
	out := new(CheckpointManagerInvalidCheckpoint)
	if err := checkpointManager.abi.UnpackIntoInterface(out, "InvalidCheckpoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CheckpointManagerOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the CheckpointManager contract.
type CheckpointManagerOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func CheckpointManagerOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (checkpointManager *CheckpointManager) UnpackOwnableInvalidOwnerError(raw []byte) (*CheckpointManagerOwnableInvalidOwner, error) {
	out := new(CheckpointManagerOwnableInvalidOwner)
	if err := checkpointManager.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CheckpointManagerOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the CheckpointManager contract.
type CheckpointManagerOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func CheckpointManagerOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (checkpointManager *CheckpointManager) UnpackOwnableUnauthorizedAccountError(raw []byte) (*CheckpointManagerOwnableUnauthorizedAccount, error) {
	out := new(CheckpointManagerOwnableUnauthorizedAccount)
	if err := checkpointManager.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierMetaData contains all meta data concerning the FullSpvVerifier contract.
var FullSpvVerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner_\",\"type\":\"address\"},{\"internalType\":\"contractHistoryRegistry\",\"name\":\"history_\",\"type\":\"address\"},{\"internalType\":\"contractIKeyRegistry\",\"name\":\"keyRegistry_\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"limitBits_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeaderChainTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InsufficientConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidMerkleProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidTxOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MerkleProofTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PubkeyHashMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"checkpointHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"targetHeight\",\"type\":\"uint32\"}],\"name\":\"RetargetBoundaryCrossing\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"name\":\"TimeTooNew\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"txBlockIndex\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"headerCount\",\"type\":\"uint256\"}],\"name\":\"TxBlockIndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TxTooLarge\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"BorrowerScriptHashSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"ledger\",\"type\":\"address\"}],\"name\":\"LedgerSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"}],\"name\":\"ScriptMoved\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_HEADER_CHAIN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_MERKLE_DEPTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_TX_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MIN_CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"headerCount\",\"type\":\"uint8\"}],\"name\":\"anchorAt\",\"outputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerScriptHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"history\",\"outputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"keyRegistry\",\"outputs\":[{\"internalType\":\"contractIKeyRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"lastBorrowerOf\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ledger\",\"outputs\":[{\"internalType\":\"contractILedger\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limitBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"firstTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lastTime\",\"type\":\"uint32\"}],\"name\":\"nextBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"setBorrowerScriptHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"ledger_\",\"type\":\"address\"}],\"name\":\"setLedger\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayout\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayouts\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout[]\",\"name\":\"payouts\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "FullSpvVerifier",
	Bin: "0x6101a080604052346103bc57608081612b2d80380380916100208285610425565b8339810103126103bc5780516001600160a01b03811691908290036103bc576020810151906001600160a01b038216908183036103bc576040810151916001600160a01b038316918284036103bc57606061007b9101610448565b91604051916306042bdd60e51b8352602083600481845afa928315610374575f93610404575b50604051639376349960e01b815291602083600481855afa928315610374575f936103c8575b505f90803b15610320575f809160405160208101906302d46d3960e11b8252600481526100f5602482610425565b51915afa3d156103c0573d906001600160401b03821161037f5760405191610127601f8201601f191660200184610425565b82523d5f602084013e5b610393575b506040519360a085016001600160401b0381118682101761037f5760405260018060a01b03168452602084019382855263ffffffff604082019416845260046020606083019463ffffffff89168652608084019460018060a01b03168552604051928380926306042bdd60e51b82525afa908115610374575f91610345575b506001600160a01b03168915610332575f80546001600160a01b031981168c1782556040519b916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b15610320576080525193519251915190516001600160a01b039081166101205263ffffffff91821661010052911660e05290811660c0521660a0526101805261016052610140526126b490816104798239608051818181610378015261040f015260a05181818161185a01526120a4015260c05181610b43015260e051818181610465015261104e015261010051816121520152610120518181816104bb0152818161132b0152818161147301528181611efc015261204101526101405181818161043501526105e10152610160518181816107f001528181610e9e0152818161138e015281816115cd0152818161167a0152611fbf0152610180518181816103020152818161049001526108540152f35b6322a2d07b60e21b5f5260045260245ffd5b631e4fbdf760e01b5f525f60045260245ffd5b610367915060203d60201161036d575b61035f8183610425565b810190610459565b5f6101b5565b503d610355565b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b90506020818051810103126103bc57602001516001600160a01b03811681036103bc575f610136565b5f80fd5b606090610131565b9092506020813d6020116103fc575b816103e460209383610425565b810103126103bc576103f590610448565b915f6100c7565b3d91506103d7565b61041e91935060203d60201161036d5761035f8183610425565b915f6100a1565b601f909101601f19168101906001600160401b0382119082101761037f57604052565b519063ffffffff821682036103bc57565b908160209103126103bc57516001600160a01b03811681036103bc579056fe60808060405260033611610011575f80fd5b5f3560e01c9081624a46e41461083a57508063043b75871461081f578063086b5198146107db578063094e381a146107a95780633246887d1461071c57806339525ce0146106b657806356397c351461068e578063715018a6146106375780638da5cb5b1461061057806398daac83146105cc5780639e2ba37b146105a15780639e42509e14610586578063b16f2d3f1461050f578063b6aff92d146103df578063badc53ac146103c4578063c03c2cf9146103a7578063c0857ba014610363578063db1ddd3814610334578063e91d0bff146102c7578063edbdd89f1461025e578063f2fde38b146101d95763fcbfcaaa1461010c575f80fd5b346101c25760403660031901126101c257610125610944565b6001546001600160a01b0316908115159081610149575b6020826040519015158152f35b60209150604463ffffffff916040519485938492637e5fe55560e11b845260043560048501521660248301525afa80156101ce575f9061018e575b602091505f61013c565b506020813d6020116101c6575b816101a86020938361099b565b810103126101c2575180151581036101c257602090610184565b5f80fd5b3d915061019b565b6040513d5f823e3d90fd5b346101c25760203660031901126101c2576101f2610878565b6101fa611733565b6001600160a01b0316801561024b575f80546001600160a01b03198116831782556001600160a01b0316907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3005b631e4fbdf760e01b5f525f60045260245ffd5b346101c25761027e61026f3661088e565b906102786116f2565b506109dd565b60018151036102b8578051156102a457602060c09101516102a260405180926108df565bf35b634e487b7160e01b5f52603260045260245ffd5b630f4ea0ab60e41b5f5260045ffd5b346101c25760603660031901126101c2576102e0610931565b6102e8610944565b9060443563ffffffff811681036101c257602092610326927f0000000000000000000000000000000000000000000000000000000000000000611a4e565b63ffffffff60405191168152f35b346101c25760403660031901126101c257610361610350610878565b610358611733565b6024359061146e565b005b346101c2575f3660031901126101c2576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346101c2575f3660031901126101c2576020604051620186a08152f35b346101c2575f3660031901126101c257602060405160908152f35b346101c2575f3660031901126101c2576103f7611425565b5060a06040516104068161096b565b6001821b5f19017f000000000000000000000000000000000000000000000000000000000000000081168083527f00000000000000000000000000000000000000000000000000000000000000008216602080850191825263ffffffff7f0000000000000000000000000000000000000000000000000000000000000000811660408088019182527f000000000000000000000000000000000000000000000000000000000000000083166060808a019182527f0000000000000000000000000000000000000000000000000000000000000000891660809a8b019081528351988952965189169588019590955291518316908601525116908301525190911691810191909152f35b346101c25760403660031901126101c257610528610931565b6024359060ff821682036101c25760a09161054b91610545611425565b5061183e565b63ffffffff60806040519280518452826020820151166020850152604081015160408501528260608201511660608501520151166080820152f35b346101c2575f3660031901126101c257602060405160068152f35b346101c25760203660031901126101c25760206105c46105bf610878565b61130e565b604051908152f35b346101c2575f3660031901126101c2576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346101c2575f3660031901126101c2575f546040516001600160a01b039091168152602090f35b346101c2575f3660031901126101c25761064f611733565b5f80546001600160a01b0319811682556001600160a01b03167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346101c2575f3660031901126101c2576001546040516001600160a01b039091168152602090f35b346101c2576106cd6106c73661088e565b906109dd565b6040518091602082016020835281518091526020604084019201905f5b8181106106f8575050500390f35b91935091602060c08261070e60019488516108df565b0194019101918493926106ea565b346101c25760203660031901126101c257610735610878565b61073d611733565b803b1561078957600180546001600160a01b0319166001600160a01b039290921691821790557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b346101c25760203660031901126101c2576004355f526003602052602060018060a01b0360405f205416604051908152f35b346101c2575f3660031901126101c2576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346101c2575f3660031901126101c257602060405160148152f35b346101c2575f3660031901126101c25760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b600435906001600160a01b03821682036101c257565b9060206003198301126101c25760043567ffffffffffffffff81116101c257826023820112156101c25780600401359267ffffffffffffffff84116101c257602484830101116101c2576024019190565b63ffffffff60a08092600180831b0381511685526020810151602086015282604082015116604086015267ffffffffffffffff6060820151166060860152826080820151166080860152015116910152565b6004359063ffffffff821682036101c257565b6024359063ffffffff821682036101c257565b80518210156102a45760209160051b010190565b60a0810190811067ffffffffffffffff82111761098757604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff82111761098757604052565b908160209103126101c257516001600160601b0319811681036101c25790565b9190604051610100810181811067ffffffffffffffff821117610987576040525f815260208101905f825260408101935f855260608201915f835260808101935f855260a08201935f8552888760c08501975f895260e086019a5f8c52833560f81c60028114968715611303575b87156112c65760059160039160018b52611fe0607d89013560f31c16607e01905b611fe06004838b01803560e01c978895018952013560f31c168a5252106112a9575b5060046002928192518751019051018086013560e01c908281018c52818d5201809501013560f01c93848d526018850201010114908115916112a0575b8115611294575b506102b85782519051609087519211611285576102801061127657620186a010611267571561109857600187013560e01c6005880135602589013560e01c63ffffffff60298b013560e01c93169182600585011161108957630dca217960e31b5f90815260048490526020906024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa1560203d101761107d575f51811590811561104c575b8115611041575b5061103257818410928315610f4c575b505050610f3d57610be190607189013560f881901c60e882901c61ff00161760d882901c62ff0000161760c89190911c63ff0000001617909260518a013591975b8a611b51565b91865190610bee82611759565b91610bfc604051938461099b565b808352610c0b601f1991611759565b015f5b818110610f265750505f5b8851811015610c785780610c2f60019285610957565b5163ffffffff8a1660a082015263ffffffff86166080820152866020820152604060028d8a518c51016018860201010135848060a01b0381831c16835260e01c91015201610c19565b509650945050505190519301905f92610c9185846124d7565b94908015610df75792945b83151580610f1d575b15610cc657610cba602460049201888761257a565b0101925f190192610c9c565b610cd6919492959350868361257a565b8682979211610df7575f935f5b8151811015610e1157610cf68183610957565b5195604087019363ffffffff8551168b838210918215610e06575b5050610df757610d2c9163ffffffff86511603908688611e27565b95610d3b60088801868861257a565b909485820198878a11610df75760019167ffffffffffffffff63ffffffff928b013565ffff0000ffff8160c81c9160b81c9166ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00851664ff000000ff84161760101b941691161760101c16178060201b9060201c1716606086015251160194838a149283610dd8575b505050610dcd575b600101949194610ce3565b600190960195610dc2565b51610def93506001600160a01b0316918801611ed3565b5f8080610dba565b63013d55f160e21b5f5260045ffd5b101590508b5f610d11565b50969082610e289395600495939897980392611e27565b0103610df7578280518314610f17576001600160a01b03610e498486610957565b515116610e558161130e565b159081610e80575b50610e7157633d89aea960e01b5f5260045ffd5b63936ea59360e01b5f5260045ffd5b6040516211078160ea1b8152600481019190915290506020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156101ce575f91610ee8575b506001600160601b0319161581610e5d565b610f0a915060203d602011610f10575b610f02818361099b565b8101906109bd565b81610ed6565b503d610ef8565b92509050565b50868110610ca5565b602090610f316116f2565b82828701015201610c0e565b637ba2276960e11b5f5260045ffd5b9091925060205f60508d81602d6040519201823760025afa60205f818160025afa16156101c2578a5f51604051600181019160218201905f83538884528152604182209660018353607e818a03950195038418805b6110005750835b610fe057505050508a9003607d1901607d8b013560f31c611fe016149182610fd6575b5050155f8080610b9a565b1490505f80610fcb565b8435835295865260418120956020909401935f1984019093169283610fa8565b600585901b602090811680850160019081019a909a52873590850360210152604184209896019594851c941c80610fa1565b630f0f97d160e01b5f5260045ffd5b90508114155f610b8a565b7f000000000000000000000000000000000000000000000000000000000000000063ffffffff168414159150610b83565b3d5f6040513e3d604051fd5b63e16db4b360e01b5f5260045ffd5b600187013560e01c60058801359091805191602c8302602f8b01918b602581013560e01c602d602983013560e01c92013560f81c96808810156112515787810390811161123d57600611611089576110f460ff8751168961183e565b9263ffffffff8751991698845115908115611225575b5061103257835103610f3d57608083019063ffffffff825116808203611210575050602c6107e063ffffffff602086015116066107df03028480821091180284189081851493845f146111f75763ffffffff808351165b168085036111e05750928f92600196936111916111a9979463ffffffff610be19d9c9b985191511690848961223c565b93156111b5575b505050506004602c87020191611de8565b99959093010193610bdb565b602f6111c96111d6955f1981510190610957565b519280870392010161223c565b505f808f80611198565b84906329cb363b60e11b5f5260045260245260445ffd5b63ffffffff61120b602c8804858a85612070565b611161565b6329cb363b60e11b5f5260045260245260445ffd5b63ffffffff9150611236908b611a41565b115f61110a565b634e487b7160e01b5f52601160045260245ffd5b8763a13208db60e01b5f5260045260245260445ffd5b63cf3c548160e01b5f5260045ffd5b63ea3d0f9960e01b5f5260045ffd5b633fb7353760e11b5f5260045ffd5b6107d09150115f610ad2565b80159150610acb565b805b15610a8e57825160200183528d94508b935060011c806112ab565b935093506001841480156112f9575b156102b857600560038e958d95602c602e89013560f81c808d5202602f0190610a6c565b50600484146112d5565b600582149750610a4b565b6001600160a01b039081165f8181526002602052604090205492917f000000000000000000000000000000000000000000000000000000000000000090811615611421578361135c91611771565b83159081156113f8575b5061136e5750565b604051639e2ba37b60e01b815260048101919091529091506020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156101ce575f916113c9575090565b90506020813d6020116113f0575b816113e46020938361099b565b810103126101c2575190565b3d91506113d7565b6001600160a01b03168015159150829082611416575b50505f611366565b14159050815f61140e565b5050565b604051906114328261096b565b5f6080838281528260208201528260408201528260608201520152565b908160209103126101c257516001600160a01b03811681036101c25790565b5f91907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316151580611664575b6115b057818060406020937f8edd403b4e1cba79463dbf49ec17f0e4bd5efd4a068df58bc363b92df0fbd0749587526003855260018060a01b0382882054168015158061159d575b61153b575b5082611513575b6001600160a01b031680875260028552952055604051908152a2565b8287526003855281872080546001600160a01b0319166001600160a01b0383161790556114f7565b80885260028652838389205414611583575b6001600160a01b03821690847f2f221d45dee6f310f9993692f371859ba36984cdf0806ed125e123495cfd322f8a80a45f6114f0565b80885260028652878381205580878785518b8152a261154d565b506001600160a01b0382168114156114eb565b6001600160a01b039081165f8181526002602052604081205592507f00000000000000000000000000000000000000000000000000000000000000001690813b156101c2575f8092604460405180958193631b63bba760e31b83528860048401528660248401525af19081156101ce577f8edd403b4e1cba79463dbf49ec17f0e4bd5efd4a068df58bc363b92df0fbd07492602092611654575b50604051908152a2565b5f61165e9161099b565b5f61164a565b50604051635225d4eb60e01b81526020816004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156101ce575f916116c3575b506001600160a01b031630146114a3565b6116e5915060203d6020116116eb575b6116dd818361099b565b81019061144f565b5f6116b2565b503d6116d3565b6040519060c0820182811067ffffffffffffffff821117610987576040525f60a0838281528260208201528260408201528260608201528260808201520152565b5f546001600160a01b0316330361174657565b63118cdaa760e01b5f523360045260245ffd5b67ffffffffffffffff81116109875760051b60200190565b6001600160a01b03169081156117b05760245f60209381936331162fbd60e11b83526004525afa1560203d101761107d575f516001600160a01b031690565b50505f90565b519063ffffffff821682036101c257565b908160a09103126101c25761181a6080604051926117e48461096b565b805184526117f4602082016117b6565b60208501526040810151604085015261180f606082016117b6565b6060850152016117b6565b608082015290565b67ffffffffffffffff811161098757601f01601f191660200190565b919091611849611425565b604051638594969360e01b815290937f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691602081600481865afa9081156101ce575f916119ed575b5063ffffffff93841693168084111561199157609060ff9101911683011161142157602060049160405192838092638da5cb5b60e01b82525afa80156101ce575f9283928392611970575b506040516020810191632de88c7f60e01b835260248201526024815261190c60448261099b565b51915afa3d15611968573d9061192182611822565b9161192f604051938461099b565b82523d5f602084013e5b8061195e575b6119465750565b61195b919250602080825183010191016117c7565b90565b508051151561193f565b606090611939565b61198a91925060203d6020116116eb576116dd818361099b565b905f6118e5565b505091925060a090602460405180948193632d3d6cab60e01b835260048301525afa9081156101ce575f916119c4575090565b61195b915060a03d60a0116119e6575b6119de818361099b565b8101906117c7565b503d6119d4565b90506020813d602011611a26575b81611a086020938361099b565b810103126101c25763ffffffff611a1f81926117b6565b915061189a565b3d91506119fb565b8181029291811591840414171561123d57565b9190820180921161123d57565b9291909263207fffff63ffffffff821614611b4b57611a6f611a7591611d92565b93611d92565b90838211611b3c57611ace621275009163ffffffff80611ad5961691168103908111150262049d40808211911802624d49406249d4008262049d4018109118026249d4001882611ac782828704611a2e565b9406611a2e565b0490611a41565b81808210911802185f5b818160031b1c611b345763ffffffff916003821015611b25578160030360031b1b905b81628000008116611b17575b5060181b171690565b60081c91506001015f611b0e565b600219820160031b1c90611b02565b600101611adf565b632361a68f60e21b5f5260045ffd5b50505090565b939291905060c081016040815114611c48575f60209160a084015190519081604051918901823760025afa60205f818160025afa16156101c2575f51938460208301908151916040850194855196606082019485519887019881905f9a60205f9460051b169188835281015b808210611d1057505051911590811591611d06575b50611c485703611c485760800195865115611ce157505050825190510192519281019260205f8160405181888237828282015260025afa156101ce575f938490819060208101908401825b818310611c615750505051941590811591611c57575b50611c4857601f1992510101013503611c4857565b63582f497d60e11b5f5260045ffd5b905015155f611c33565b90919392602085359118525f5160018160041a1490602051809114828117611cb6575b50505060208360041b169260011c9360205f60408160025afa602085815f60025afa16156101c2576020019190611c1d565b859a91929a16179860018260091a9260048482816017011a011493600e011a141616175f8080611c84565b94509450949550505015159081611cfb575b50611c485790565b90505115155f611cf3565b905015155f611bd2565b909291602084359118525f5160018160041a1490602051809114828117611d63575b50505060208260041b169160011c9260205f60408160025afa602084815f60025afa16156101c25760200190611bbd565b849e939e9691929616179460018260091a9260048482816017011a011493600e011a141616179a5f8080611d32565b60ff8160181c16627fffff82169160208211908115611dd9575b50611b3c576003811015611dcb5760030360031b1c905b8115611b3c57565b6002190160031b1b90611dc3565b6280000091501615155f611dac565b90500190611e21602083013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b91359190565b8392935b611e355750505090565b90919282811015610df757835b611e6e575b8315611e68576008611e5b9101838361257a565b01925f1901919082611e2b565b92611b4b565b9391600885830101355f1a60fc8111611e955792945f199094019390920160090183611e42565b509193611e47565b929192611ea982611822565b91611eb7604051938461099b565b8294818452818301116101c2578281602093845f960137010152565b919091611ee08382612622565b6001600160601b031916801580159391925061206a57611f20827f0000000000000000000000000000000000000000000000000000000000000000611771565b6001600160a01b03811615612029575b6001600160a01b0316948515611f5157505050506001600160a01b03161490565b611f6092939495503691611e9d565b602081519101209260018060a01b031692835f52600260205260405f205414928315611f8c5750505090565b9192509082611fa0575b50505f8080611b4b565b6040516211078160ea1b815260048101919091529091506020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156101ce575f9161200a575b506001600160601b031916145f80611f96565b612023915060203d602011610f1057610f02818361099b565b5f611ff7565b50612065612038368784611e9d565b602081519101207f0000000000000000000000000000000000000000000000000000000000000000611771565b611f30565b5f611f20565b602081018051604051632d3d6cab60e01b81526107e063ffffffff92831681810684169003831690810190921660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316979692919060a0816024818c5afa9081156101ce575f9161221d575b508051612209575060a0906024604051809a8193632d3d6cab60e01b835260048301525afa9687156101ce575f976121e8575b508651156121c65750506060015163ffffffff169180612176575b50508263ffffffff606081608061195b969701511692015116907f0000000000000000000000000000000000000000000000000000000000000000611a4e565b61218d9250602c8082045f19010260040191611de8565b8093915090611c2042019384421161123d5763ffffffff169384116121b3579280612136565b8363c6092b0f60e01b5f5260045260245ffd5b9063ffffffff809251166302a5807760e01b5f5280600452011660245260445ffd5b61220291975060a03d60a0116119e6576119de818361099b565b955f61211b565b6080015163ffffffff169750505050505050565b612236915060a03d60a0116119e6576119de818361099b565b5f6120e8565b90939261224881611d92565b9260ff8260181c16600281115f146124ce576001190160031b90925b61229585831c9363ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9060405190600482019286845263ffffffff60e01b9060e01b166048830152606082019860806001602c830401808c5281850198895260051b84010160405281019160248101604c8201905b8484106122f45750505050505050505050565b60048484376024600485018237600460288501833760205f60508560025afa602087815f60025afa1698602c60208851920195828752019981891b81888d1016908b8160101b91805f1a9060011a60081b171011166124c457156101c2578a9077ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1711611b3c579792976122e1565b50509792976122f4565b505f9092612264565b6004915001358060f81c9060fd82106125735760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612564575b612557575060fe148061254c575b612546575064010000000090600590565b90600990565b5061ffff8111612535565b61ffff1692600792509050565b5060fd61ffff82161015612527565b5090600590565b829392915001358060f81c9060fd821061261a5760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd82148061260b575b6125fd575060fe14806125f2575b6125eb57506001640100000000920190565b9160050190565b5061ffff81116125d9565b61ffff169360030192915050565b5060fd61ffff821610156125cb565b509160010190565b90915f925f923590601681148061269a575b6126845760191480612675575b80612663575b61264e5750565b6001935060181b6001600160601b0319169150565b506188ac61ffff8260381c1614612647565b506276a9148160e81c14612641565b506001935060101b6001600160601b0319169150565b5060148260f01c1461263456fea164736f6c6343000827000a",
}

// FullSpvVerifier is an auto generated Go binding around an Ethereum contract.
type FullSpvVerifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *FullSpvVerifier) GetABI() abi.ABI {
	return c.abi
}

// NewFullSpvVerifier creates a new instance of FullSpvVerifier.
func NewFullSpvVerifier() *FullSpvVerifier {
	parsed, err := FullSpvVerifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &FullSpvVerifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *FullSpvVerifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address owner_, address history_, address keyRegistry_, uint32 limitBits_) returns()
func (fullSpvVerifier *FullSpvVerifier) PackConstructor(owner_ common.Address, history_ common.Address, keyRegistry_ common.Address, limitBits_ uint32) []byte {
	enc, err := fullSpvVerifier.abi.Pack("", owner_, history_, keyRegistry_, limitBits_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackMAXHEADERCHAIN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbadc53ac.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_HEADER_CHAIN() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) PackMAXHEADERCHAIN() []byte {
	enc, err := fullSpvVerifier.abi.Pack("MAX_HEADER_CHAIN")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXHEADERCHAIN is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbadc53ac.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_HEADER_CHAIN() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) TryPackMAXHEADERCHAIN() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("MAX_HEADER_CHAIN")
}

// UnpackMAXHEADERCHAIN is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xbadc53ac.
//
// Solidity: function MAX_HEADER_CHAIN() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) UnpackMAXHEADERCHAIN(data []byte) (*big.Int, error) {
	out, err := fullSpvVerifier.abi.Unpack("MAX_HEADER_CHAIN", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMAXMERKLEDEPTH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x043b7587.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_MERKLE_DEPTH() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) PackMAXMERKLEDEPTH() []byte {
	enc, err := fullSpvVerifier.abi.Pack("MAX_MERKLE_DEPTH")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXMERKLEDEPTH is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x043b7587.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_MERKLE_DEPTH() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) TryPackMAXMERKLEDEPTH() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("MAX_MERKLE_DEPTH")
}

// UnpackMAXMERKLEDEPTH is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x043b7587.
//
// Solidity: function MAX_MERKLE_DEPTH() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) UnpackMAXMERKLEDEPTH(data []byte) (*big.Int, error) {
	out, err := fullSpvVerifier.abi.Unpack("MAX_MERKLE_DEPTH", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMAXTXSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc03c2cf9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MAX_TX_SIZE() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) PackMAXTXSIZE() []byte {
	enc, err := fullSpvVerifier.abi.Pack("MAX_TX_SIZE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMAXTXSIZE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc03c2cf9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MAX_TX_SIZE() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) TryPackMAXTXSIZE() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("MAX_TX_SIZE")
}

// UnpackMAXTXSIZE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc03c2cf9.
//
// Solidity: function MAX_TX_SIZE() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) UnpackMAXTXSIZE(data []byte) (*big.Int, error) {
	out, err := fullSpvVerifier.abi.Unpack("MAX_TX_SIZE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackMINCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e42509e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MIN_CONFIRMATIONS() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) PackMINCONFIRMATIONS() []byte {
	enc, err := fullSpvVerifier.abi.Pack("MIN_CONFIRMATIONS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMINCONFIRMATIONS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e42509e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MIN_CONFIRMATIONS() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) TryPackMINCONFIRMATIONS() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("MIN_CONFIRMATIONS")
}

// UnpackMINCONFIRMATIONS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9e42509e.
//
// Solidity: function MIN_CONFIRMATIONS() view returns(uint256)
func (fullSpvVerifier *FullSpvVerifier) UnpackMINCONFIRMATIONS(data []byte) (*big.Int, error) {
	out, err := fullSpvVerifier.abi.Unpack("MIN_CONFIRMATIONS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAnchorAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb16f2d3f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchorAt(uint32 height, uint8 headerCount) view returns((bytes32,uint32,uint256,uint32,uint32))
func (fullSpvVerifier *FullSpvVerifier) PackAnchorAt(height uint32, headerCount uint8) []byte {
	enc, err := fullSpvVerifier.abi.Pack("anchorAt", height, headerCount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnchorAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb16f2d3f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function anchorAt(uint32 height, uint8 headerCount) view returns((bytes32,uint32,uint256,uint32,uint32))
func (fullSpvVerifier *FullSpvVerifier) TryPackAnchorAt(height uint32, headerCount uint8) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("anchorAt", height, headerCount)
}

// UnpackAnchorAt is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb16f2d3f.
//
// Solidity: function anchorAt(uint32 height, uint8 headerCount) view returns((bytes32,uint32,uint256,uint32,uint32))
func (fullSpvVerifier *FullSpvVerifier) UnpackAnchorAt(data []byte) (Checkpoint, error) {
	out, err := fullSpvVerifier.abi.Unpack("anchorAt", data)
	if err != nil {
		return *new(Checkpoint), err
	}
	out0 := *abi.ConvertType(out[0], new(Checkpoint)).(*Checkpoint)
	return out0, nil
}

// PackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkpointManager() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) PackCheckpointManager() []byte {
	enc, err := fullSpvVerifier.abi.Pack("checkpointManager")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkpointManager() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) TryPackCheckpointManager() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("checkpointManager")
}

// UnpackCheckpointManager is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc0857ba0.
//
// Solidity: function checkpointManager() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) UnpackCheckpointManager(data []byte) (common.Address, error) {
	out, err := fullSpvVerifier.abi.Unpack("checkpointManager", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackGetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e2ba37b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32 scriptHash)
func (fullSpvVerifier *FullSpvVerifier) PackGetBorrowerScriptHash(borrower common.Address) []byte {
	enc, err := fullSpvVerifier.abi.Pack("getBorrowerScriptHash", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e2ba37b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32 scriptHash)
func (fullSpvVerifier *FullSpvVerifier) TryPackGetBorrowerScriptHash(borrower common.Address) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("getBorrowerScriptHash", borrower)
}

// UnpackGetBorrowerScriptHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9e2ba37b.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32 scriptHash)
func (fullSpvVerifier *FullSpvVerifier) UnpackGetBorrowerScriptHash(data []byte) ([32]byte, error) {
	out, err := fullSpvVerifier.abi.Unpack("getBorrowerScriptHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackHistory is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x98daac83.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function history() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) PackHistory() []byte {
	enc, err := fullSpvVerifier.abi.Pack("history")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHistory is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x98daac83.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function history() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) TryPackHistory() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("history")
}

// UnpackHistory is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x98daac83.
//
// Solidity: function history() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) UnpackHistory(data []byte) (common.Address, error) {
	out, err := fullSpvVerifier.abi.Unpack("history", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (fullSpvVerifier *FullSpvVerifier) PackIsPayoutProcessed(txid [32]byte, vout uint32) []byte {
	enc, err := fullSpvVerifier.abi.Pack("isPayoutProcessed", txid, vout)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (fullSpvVerifier *FullSpvVerifier) TryPackIsPayoutProcessed(txid [32]byte, vout uint32) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("isPayoutProcessed", txid, vout)
}

// UnpackIsPayoutProcessed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfcbfcaaa.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (fullSpvVerifier *FullSpvVerifier) UnpackIsPayoutProcessed(data []byte) (bool, error) {
	out, err := fullSpvVerifier.abi.Unpack("isPayoutProcessed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackKeyRegistry is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x086b5198.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function keyRegistry() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) PackKeyRegistry() []byte {
	enc, err := fullSpvVerifier.abi.Pack("keyRegistry")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackKeyRegistry is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x086b5198.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function keyRegistry() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) TryPackKeyRegistry() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("keyRegistry")
}

// UnpackKeyRegistry is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x086b5198.
//
// Solidity: function keyRegistry() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) UnpackKeyRegistry(data []byte) (common.Address, error) {
	out, err := fullSpvVerifier.abi.Unpack("keyRegistry", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackLastBorrowerOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x094e381a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lastBorrowerOf(bytes32 scriptHash) view returns(address)
func (fullSpvVerifier *FullSpvVerifier) PackLastBorrowerOf(scriptHash [32]byte) []byte {
	enc, err := fullSpvVerifier.abi.Pack("lastBorrowerOf", scriptHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLastBorrowerOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x094e381a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lastBorrowerOf(bytes32 scriptHash) view returns(address)
func (fullSpvVerifier *FullSpvVerifier) TryPackLastBorrowerOf(scriptHash [32]byte) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("lastBorrowerOf", scriptHash)
}

// UnpackLastBorrowerOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x094e381a.
//
// Solidity: function lastBorrowerOf(bytes32 scriptHash) view returns(address)
func (fullSpvVerifier *FullSpvVerifier) UnpackLastBorrowerOf(data []byte) (common.Address, error) {
	out, err := fullSpvVerifier.abi.Unpack("lastBorrowerOf", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x56397c35.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ledger() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) PackLedger() []byte {
	enc, err := fullSpvVerifier.abi.Pack("ledger")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x56397c35.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ledger() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) TryPackLedger() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("ledger")
}

// UnpackLedger is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x56397c35.
//
// Solidity: function ledger() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) UnpackLedger(data []byte) (common.Address, error) {
	out, err := fullSpvVerifier.abi.Unpack("ledger", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackLimitBits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x004a46e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function limitBits() view returns(uint32)
func (fullSpvVerifier *FullSpvVerifier) PackLimitBits() []byte {
	enc, err := fullSpvVerifier.abi.Pack("limitBits")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLimitBits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x004a46e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function limitBits() view returns(uint32)
func (fullSpvVerifier *FullSpvVerifier) TryPackLimitBits() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("limitBits")
}

// UnpackLimitBits is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x004a46e4.
//
// Solidity: function limitBits() view returns(uint32)
func (fullSpvVerifier *FullSpvVerifier) UnpackLimitBits(data []byte) (uint32, error) {
	out, err := fullSpvVerifier.abi.Unpack("limitBits", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackNextBits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe91d0bff.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function nextBits(uint32 bits, uint32 firstTime, uint32 lastTime) view returns(uint32)
func (fullSpvVerifier *FullSpvVerifier) PackNextBits(bits uint32, firstTime uint32, lastTime uint32) []byte {
	enc, err := fullSpvVerifier.abi.Pack("nextBits", bits, firstTime, lastTime)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNextBits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe91d0bff.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function nextBits(uint32 bits, uint32 firstTime, uint32 lastTime) view returns(uint32)
func (fullSpvVerifier *FullSpvVerifier) TryPackNextBits(bits uint32, firstTime uint32, lastTime uint32) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("nextBits", bits, firstTime, lastTime)
}

// UnpackNextBits is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe91d0bff.
//
// Solidity: function nextBits(uint32 bits, uint32 firstTime, uint32 lastTime) view returns(uint32)
func (fullSpvVerifier *FullSpvVerifier) UnpackNextBits(data []byte) (uint32, error) {
	out, err := fullSpvVerifier.abi.Unpack("nextBits", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) PackOwner() []byte {
	enc, err := fullSpvVerifier.abi.Pack("owner")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function owner() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) TryPackOwner() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (fullSpvVerifier *FullSpvVerifier) UnpackOwner(data []byte) (common.Address, error) {
	out, err := fullSpvVerifier.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function renounceOwnership() returns()
func (fullSpvVerifier *FullSpvVerifier) PackRenounceOwnership() []byte {
	enc, err := fullSpvVerifier.abi.Pack("renounceOwnership")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRenounceOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x715018a6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function renounceOwnership() returns()
func (fullSpvVerifier *FullSpvVerifier) TryPackRenounceOwnership() ([]byte, error) {
	return fullSpvVerifier.abi.Pack("renounceOwnership")
}

// PackSetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdb1ddd38.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBorrowerScriptHash(address borrower, bytes32 scriptHash) returns()
func (fullSpvVerifier *FullSpvVerifier) PackSetBorrowerScriptHash(borrower common.Address, scriptHash [32]byte) []byte {
	enc, err := fullSpvVerifier.abi.Pack("setBorrowerScriptHash", borrower, scriptHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetBorrowerScriptHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdb1ddd38.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setBorrowerScriptHash(address borrower, bytes32 scriptHash) returns()
func (fullSpvVerifier *FullSpvVerifier) TryPackSetBorrowerScriptHash(borrower common.Address, scriptHash [32]byte) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("setBorrowerScriptHash", borrower, scriptHash)
}

// PackSetLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3246887d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setLedger(address ledger_) returns()
func (fullSpvVerifier *FullSpvVerifier) PackSetLedger(ledger common.Address) []byte {
	enc, err := fullSpvVerifier.abi.Pack("setLedger", ledger)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetLedger is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3246887d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setLedger(address ledger_) returns()
func (fullSpvVerifier *FullSpvVerifier) TryPackSetLedger(ledger common.Address) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("setLedger", ledger)
}

// PackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (fullSpvVerifier *FullSpvVerifier) PackTransferOwnership(newOwner common.Address) []byte {
	enc, err := fullSpvVerifier.abi.Pack("transferOwnership", newOwner)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTransferOwnership is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf2fde38b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function transferOwnership(address newOwner) returns()
func (fullSpvVerifier *FullSpvVerifier) TryPackTransferOwnership(newOwner common.Address) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("transferOwnership", newOwner)
}

// PackVerifyPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xedbdd89f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32))
func (fullSpvVerifier *FullSpvVerifier) PackVerifyPayout(proof []byte) []byte {
	enc, err := fullSpvVerifier.abi.Pack("verifyPayout", proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xedbdd89f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32))
func (fullSpvVerifier *FullSpvVerifier) TryPackVerifyPayout(proof []byte) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("verifyPayout", proof)
}

// UnpackVerifyPayout is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xedbdd89f.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32))
func (fullSpvVerifier *FullSpvVerifier) UnpackVerifyPayout(data []byte) (Payout, error) {
	out, err := fullSpvVerifier.abi.Unpack("verifyPayout", data)
	if err != nil {
		return *new(Payout), err
	}
	out0 := *abi.ConvertType(out[0], new(Payout)).(*Payout)
	return out0, nil
}

// PackVerifyPayouts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x39525ce0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyPayouts(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32)[] payouts)
func (fullSpvVerifier *FullSpvVerifier) PackVerifyPayouts(proof []byte) []byte {
	enc, err := fullSpvVerifier.abi.Pack("verifyPayouts", proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifyPayouts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x39525ce0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifyPayouts(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32)[] payouts)
func (fullSpvVerifier *FullSpvVerifier) TryPackVerifyPayouts(proof []byte) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("verifyPayouts", proof)
}

// UnpackVerifyPayouts is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x39525ce0.
//
// Solidity: function verifyPayouts(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32)[] payouts)
func (fullSpvVerifier *FullSpvVerifier) UnpackVerifyPayouts(data []byte) ([]Payout, error) {
	out, err := fullSpvVerifier.abi.Unpack("verifyPayouts", data)
	if err != nil {
		return *new([]Payout), err
	}
	out0 := *abi.ConvertType(out[0], new([]Payout)).(*[]Payout)
	return out0, nil
}

// FullSpvVerifierBorrowerScriptHashSet represents a BorrowerScriptHashSet event raised by the FullSpvVerifier contract.
type FullSpvVerifierBorrowerScriptHashSet struct {
	Borrower   common.Address
	ScriptHash [32]byte
	Raw        *types.Log // Blockchain specific contextual infos
}

const FullSpvVerifierBorrowerScriptHashSetEventName = "BorrowerScriptHashSet"

// ContractEventName returns the user-defined event name.
func (FullSpvVerifierBorrowerScriptHashSet) ContractEventName() string {
	return FullSpvVerifierBorrowerScriptHashSetEventName
}

// UnpackBorrowerScriptHashSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event BorrowerScriptHashSet(address indexed borrower, bytes32 scriptHash)
func (fullSpvVerifier *FullSpvVerifier) UnpackBorrowerScriptHashSetEvent(log *types.Log) (*FullSpvVerifierBorrowerScriptHashSet, error) {
	event := "BorrowerScriptHashSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != fullSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FullSpvVerifierBorrowerScriptHashSet)
	if len(log.Data) > 0 {
		if err := fullSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range fullSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// FullSpvVerifierLedgerSet represents a LedgerSet event raised by the FullSpvVerifier contract.
type FullSpvVerifierLedgerSet struct {
	Ledger common.Address
	Raw    *types.Log // Blockchain specific contextual infos
}

const FullSpvVerifierLedgerSetEventName = "LedgerSet"

// ContractEventName returns the user-defined event name.
func (FullSpvVerifierLedgerSet) ContractEventName() string {
	return FullSpvVerifierLedgerSetEventName
}

// UnpackLedgerSetEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event LedgerSet(address indexed ledger)
func (fullSpvVerifier *FullSpvVerifier) UnpackLedgerSetEvent(log *types.Log) (*FullSpvVerifierLedgerSet, error) {
	event := "LedgerSet"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != fullSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FullSpvVerifierLedgerSet)
	if len(log.Data) > 0 {
		if err := fullSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range fullSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// FullSpvVerifierOwnershipTransferred represents a OwnershipTransferred event raised by the FullSpvVerifier contract.
type FullSpvVerifierOwnershipTransferred struct {
	PreviousOwner common.Address
	NewOwner      common.Address
	Raw           *types.Log // Blockchain specific contextual infos
}

const FullSpvVerifierOwnershipTransferredEventName = "OwnershipTransferred"

// ContractEventName returns the user-defined event name.
func (FullSpvVerifierOwnershipTransferred) ContractEventName() string {
	return FullSpvVerifierOwnershipTransferredEventName
}

// UnpackOwnershipTransferredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)
func (fullSpvVerifier *FullSpvVerifier) UnpackOwnershipTransferredEvent(log *types.Log) (*FullSpvVerifierOwnershipTransferred, error) {
	event := "OwnershipTransferred"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != fullSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FullSpvVerifierOwnershipTransferred)
	if len(log.Data) > 0 {
		if err := fullSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range fullSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// FullSpvVerifierScriptMoved represents a ScriptMoved event raised by the FullSpvVerifier contract.
type FullSpvVerifierScriptMoved struct {
	ScriptHash [32]byte
	From       common.Address
	To         common.Address
	Raw        *types.Log // Blockchain specific contextual infos
}

const FullSpvVerifierScriptMovedEventName = "ScriptMoved"

// ContractEventName returns the user-defined event name.
func (FullSpvVerifierScriptMoved) ContractEventName() string {
	return FullSpvVerifierScriptMovedEventName
}

// UnpackScriptMovedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ScriptMoved(bytes32 indexed scriptHash, address indexed from, address indexed to)
func (fullSpvVerifier *FullSpvVerifier) UnpackScriptMovedEvent(log *types.Log) (*FullSpvVerifierScriptMoved, error) {
	event := "ScriptMoved"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != fullSpvVerifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(FullSpvVerifierScriptMoved)
	if len(log.Data) > 0 {
		if err := fullSpvVerifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range fullSpvVerifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (fullSpvVerifier *FullSpvVerifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["BorrowerNotRegistered"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackBorrowerNotRegisteredError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["DifficultyMismatch"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackDifficultyMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["HeaderChainTooLong"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackHeaderChainTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["InsufficientConfirmations"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackInsufficientConfirmationsError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["InvalidCheckpoint"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackInvalidCheckpointError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["InvalidHeaderChain"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackInvalidHeaderChainError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["InvalidMerkleProof"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackInvalidMerkleProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["InvalidPoW"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackInvalidPoWError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["InvalidTxOutput"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackInvalidTxOutputError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["MerkleProofTooLong"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackMerkleProofTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackNotAContractError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["OwnableInvalidOwner"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackOwnableInvalidOwnerError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["OwnableUnauthorizedAccount"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackOwnableUnauthorizedAccountError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["PubkeyHashMismatch"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackPubkeyHashMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["RetargetBoundaryCrossing"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackRetargetBoundaryCrossingError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["TimeTooNew"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackTimeTooNewError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["TxBlockIndexOutOfRange"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackTxBlockIndexOutOfRangeError(raw[4:])
	}
	if bytes.Equal(raw[:4], fullSpvVerifier.abi.Errors["TxTooLarge"].ID.Bytes()[:4]) {
		return fullSpvVerifier.UnpackTxTooLargeError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// FullSpvVerifierBorrowerNotRegistered represents a BorrowerNotRegistered error raised by the FullSpvVerifier contract.
type FullSpvVerifierBorrowerNotRegistered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BorrowerNotRegistered()
func FullSpvVerifierBorrowerNotRegisteredErrorID() common.Hash {
	return common.HexToHash("0x936ea5936cf063df56501e8b081ace84d37c5aabd20221b2d977a431d66f0390")
}

// UnpackBorrowerNotRegisteredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BorrowerNotRegistered()
func (fullSpvVerifier *FullSpvVerifier) UnpackBorrowerNotRegisteredError(raw []byte) (*FullSpvVerifierBorrowerNotRegistered, error) {
	out := new(FullSpvVerifierBorrowerNotRegistered)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "BorrowerNotRegistered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierDifficultyMismatch represents a DifficultyMismatch error raised by the FullSpvVerifier contract.
type FullSpvVerifierDifficultyMismatch struct {
	Expected uint32
	Actual   uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func FullSpvVerifierDifficultyMismatchErrorID() common.Hash {
	return common.HexToHash("0x53966c76d1d935a1f0e9725cfd33be87f4bfae49cc02e4a9ded91f3caf0c7bd6")
}

// UnpackDifficultyMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func (fullSpvVerifier *FullSpvVerifier) UnpackDifficultyMismatchError(raw []byte) (*FullSpvVerifierDifficultyMismatch, error) {
	out := new(FullSpvVerifierDifficultyMismatch)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "DifficultyMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierHeaderChainTooLong represents a HeaderChainTooLong error raised by the FullSpvVerifier contract.
type FullSpvVerifierHeaderChainTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HeaderChainTooLong()
func FullSpvVerifierHeaderChainTooLongErrorID() common.Hash {
	return common.HexToHash("0x7f6e6a6e02a72757a8c790119a72b647067920f72009dda00373dfbc0be0f3e9")
}

// UnpackHeaderChainTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HeaderChainTooLong()
func (fullSpvVerifier *FullSpvVerifier) UnpackHeaderChainTooLongError(raw []byte) (*FullSpvVerifierHeaderChainTooLong, error) {
	out := new(FullSpvVerifierHeaderChainTooLong)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "HeaderChainTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierInsufficientConfirmations represents a InsufficientConfirmations error raised by the FullSpvVerifier contract.
type FullSpvVerifierInsufficientConfirmations struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientConfirmations()
func FullSpvVerifierInsufficientConfirmationsErrorID() common.Hash {
	return common.HexToHash("0xe16db4b38b902df6a8fb0918caf699a8df78c055323c22263bfe6c5aefc791b8")
}

// UnpackInsufficientConfirmationsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientConfirmations()
func (fullSpvVerifier *FullSpvVerifier) UnpackInsufficientConfirmationsError(raw []byte) (*FullSpvVerifierInsufficientConfirmations, error) {
	out := new(FullSpvVerifierInsufficientConfirmations)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "InsufficientConfirmations", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierInvalidCheckpoint represents a InvalidCheckpoint error raised by the FullSpvVerifier contract.
type FullSpvVerifierInvalidCheckpoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidCheckpoint()
func FullSpvVerifierInvalidCheckpointErrorID() common.Hash {
	return common.HexToHash("0x0f0f97d1838e0f1db76ade93cc59c890e9a9754aabab10da4394baf40bb3966a")
}

// UnpackInvalidCheckpointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidCheckpoint()
func (fullSpvVerifier *FullSpvVerifier) UnpackInvalidCheckpointError(raw []byte) (*FullSpvVerifierInvalidCheckpoint, error) {
	out := new(FullSpvVerifierInvalidCheckpoint)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "InvalidCheckpoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierInvalidHeaderChain represents a InvalidHeaderChain error raised by the FullSpvVerifier contract.
type FullSpvVerifierInvalidHeaderChain struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidHeaderChain()
func FullSpvVerifierInvalidHeaderChainErrorID() common.Hash {
	return common.HexToHash("0xf7444ed2c1dbacf599fade1a1cd1933d675528e80b542f69d9a879cf41c991aa")
}

// UnpackInvalidHeaderChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidHeaderChain()
func (fullSpvVerifier *FullSpvVerifier) UnpackInvalidHeaderChainError(raw []byte) (*FullSpvVerifierInvalidHeaderChain, error) {
	out := new(FullSpvVerifierInvalidHeaderChain)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "InvalidHeaderChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierInvalidMerkleProof represents a InvalidMerkleProof error raised by the FullSpvVerifier contract.
type FullSpvVerifierInvalidMerkleProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidMerkleProof()
func FullSpvVerifierInvalidMerkleProofErrorID() common.Hash {
	return common.HexToHash("0xb05e92facfa0fd6ba9338977017107202232768a12b21141a91a36a56212ad1e")
}

// UnpackInvalidMerkleProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidMerkleProof()
func (fullSpvVerifier *FullSpvVerifier) UnpackInvalidMerkleProofError(raw []byte) (*FullSpvVerifierInvalidMerkleProof, error) {
	out := new(FullSpvVerifierInvalidMerkleProof)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "InvalidMerkleProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierInvalidPoW represents a InvalidPoW error raised by the FullSpvVerifier contract.
type FullSpvVerifierInvalidPoW struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPoW()
func FullSpvVerifierInvalidPoWErrorID() common.Hash {
	return common.HexToHash("0x8d869a3cb461705aa623a6ce05a5164f4e3ddf7781acf78093302217111bfc78")
}

// UnpackInvalidPoWError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPoW()
func (fullSpvVerifier *FullSpvVerifier) UnpackInvalidPoWError(raw []byte) (*FullSpvVerifierInvalidPoW, error) {
	out := new(FullSpvVerifierInvalidPoW)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "InvalidPoW", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierInvalidTxOutput represents a InvalidTxOutput error raised by the FullSpvVerifier contract.
type FullSpvVerifierInvalidTxOutput struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidTxOutput()
func FullSpvVerifierInvalidTxOutputErrorID() common.Hash {
	return common.HexToHash("0x04f557c46fb955159783605d3d2909632feb65f1be69e9ebeff84f192b1632a8")
}

// UnpackInvalidTxOutputError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidTxOutput()
func (fullSpvVerifier *FullSpvVerifier) UnpackInvalidTxOutputError(raw []byte) (*FullSpvVerifierInvalidTxOutput, error) {
	out := new(FullSpvVerifierInvalidTxOutput)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "InvalidTxOutput", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierMalformedProof represents a MalformedProof error raised by the FullSpvVerifier contract.
type FullSpvVerifierMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func FullSpvVerifierMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (fullSpvVerifier *FullSpvVerifier) UnpackMalformedProofError(raw []byte) (*FullSpvVerifierMalformedProof, error) {
	out := new(FullSpvVerifierMalformedProof)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierMerkleProofTooLong represents a MerkleProofTooLong error raised by the FullSpvVerifier contract.
type FullSpvVerifierMerkleProofTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MerkleProofTooLong()
func FullSpvVerifierMerkleProofTooLongErrorID() common.Hash {
	return common.HexToHash("0xea3d0f9906145298cc6633b79040eacc7b584a71ecc06da65c72b5e840d1374a")
}

// UnpackMerkleProofTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MerkleProofTooLong()
func (fullSpvVerifier *FullSpvVerifier) UnpackMerkleProofTooLongError(raw []byte) (*FullSpvVerifierMerkleProofTooLong, error) {
	out := new(FullSpvVerifierMerkleProofTooLong)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "MerkleProofTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierNotAContract represents a NotAContract error raised by the FullSpvVerifier contract.
type FullSpvVerifierNotAContract struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAContract(address account)
func FullSpvVerifierNotAContractErrorID() common.Hash {
	return common.HexToHash("0x8a8b41ec6b8382733436ac0321a506b0d1e41dc29c8650d1fd1ff17e726ab809")
}

// UnpackNotAContractError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAContract(address account)
func (fullSpvVerifier *FullSpvVerifier) UnpackNotAContractError(raw []byte) (*FullSpvVerifierNotAContract, error) {
	out := new(FullSpvVerifierNotAContract)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "NotAContract", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierOwnableInvalidOwner represents a OwnableInvalidOwner error raised by the FullSpvVerifier contract.
type FullSpvVerifierOwnableInvalidOwner struct {
	Owner common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableInvalidOwner(address owner)
func FullSpvVerifierOwnableInvalidOwnerErrorID() common.Hash {
	return common.HexToHash("0x1e4fbdf7f3ef8bcaa855599e3abf48b232380f183f08f6f813d9ffa5bd585188")
}

// UnpackOwnableInvalidOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableInvalidOwner(address owner)
func (fullSpvVerifier *FullSpvVerifier) UnpackOwnableInvalidOwnerError(raw []byte) (*FullSpvVerifierOwnableInvalidOwner, error) {
	out := new(FullSpvVerifierOwnableInvalidOwner)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "OwnableInvalidOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierOwnableUnauthorizedAccount represents a OwnableUnauthorizedAccount error raised by the FullSpvVerifier contract.
type FullSpvVerifierOwnableUnauthorizedAccount struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func FullSpvVerifierOwnableUnauthorizedAccountErrorID() common.Hash {
	return common.HexToHash("0x118cdaa7a341953d1887a2245fd6665d741c67c8c50581daa59e1d03373fa188")
}

// UnpackOwnableUnauthorizedAccountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OwnableUnauthorizedAccount(address account)
func (fullSpvVerifier *FullSpvVerifier) UnpackOwnableUnauthorizedAccountError(raw []byte) (*FullSpvVerifierOwnableUnauthorizedAccount, error) {
	out := new(FullSpvVerifierOwnableUnauthorizedAccount)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "OwnableUnauthorizedAccount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierPubkeyHashMismatch represents a PubkeyHashMismatch error raised by the FullSpvVerifier contract.
type FullSpvVerifierPubkeyHashMismatch struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PubkeyHashMismatch()
func FullSpvVerifierPubkeyHashMismatchErrorID() common.Hash {
	return common.HexToHash("0x3d89aea930773fa69ee742eb412a1f7a7280d85150e93b84e452a04cf0ebdb65")
}

// UnpackPubkeyHashMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PubkeyHashMismatch()
func (fullSpvVerifier *FullSpvVerifier) UnpackPubkeyHashMismatchError(raw []byte) (*FullSpvVerifierPubkeyHashMismatch, error) {
	out := new(FullSpvVerifierPubkeyHashMismatch)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "PubkeyHashMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierRetargetBoundaryCrossing represents a RetargetBoundaryCrossing error raised by the FullSpvVerifier contract.
type FullSpvVerifierRetargetBoundaryCrossing struct {
	CheckpointHeight uint32
	TargetHeight     uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error RetargetBoundaryCrossing(uint32 checkpointHeight, uint32 targetHeight)
func FullSpvVerifierRetargetBoundaryCrossingErrorID() common.Hash {
	return common.HexToHash("0x02a5807707c95f8811d6f158d4be0025dcca4b46a512904552856be801ab3bd1")
}

// UnpackRetargetBoundaryCrossingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error RetargetBoundaryCrossing(uint32 checkpointHeight, uint32 targetHeight)
func (fullSpvVerifier *FullSpvVerifier) UnpackRetargetBoundaryCrossingError(raw []byte) (*FullSpvVerifierRetargetBoundaryCrossing, error) {
	out := new(FullSpvVerifierRetargetBoundaryCrossing)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "RetargetBoundaryCrossing", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierTimeTooNew represents a TimeTooNew error raised by the FullSpvVerifier contract.
type FullSpvVerifierTimeTooNew struct {
	Time uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooNew(uint32 time)
func FullSpvVerifierTimeTooNewErrorID() common.Hash {
	return common.HexToHash("0xc6092b0f8a6919491b74b1f8514379ad1aeea1c471b14243fc94541199656c8e")
}

// UnpackTimeTooNewError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooNew(uint32 time)
func (fullSpvVerifier *FullSpvVerifier) UnpackTimeTooNewError(raw []byte) (*FullSpvVerifierTimeTooNew, error) {
	out := new(FullSpvVerifierTimeTooNew)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "TimeTooNew", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierTxBlockIndexOutOfRange represents a TxBlockIndexOutOfRange error raised by the FullSpvVerifier contract.
type FullSpvVerifierTxBlockIndexOutOfRange struct {
	TxBlockIndex uint32
	HeaderCount  *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TxBlockIndexOutOfRange(uint32 txBlockIndex, uint256 headerCount)
func FullSpvVerifierTxBlockIndexOutOfRangeErrorID() common.Hash {
	return common.HexToHash("0xa13208db0485784ad3cec2cdb9c7a6dc48bb15d7acb1d6f39287e89789428695")
}

// UnpackTxBlockIndexOutOfRangeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TxBlockIndexOutOfRange(uint32 txBlockIndex, uint256 headerCount)
func (fullSpvVerifier *FullSpvVerifier) UnpackTxBlockIndexOutOfRangeError(raw []byte) (*FullSpvVerifierTxBlockIndexOutOfRange, error) {
	out := new(FullSpvVerifierTxBlockIndexOutOfRange)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "TxBlockIndexOutOfRange", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// FullSpvVerifierTxTooLarge represents a TxTooLarge error raised by the FullSpvVerifier contract.
type FullSpvVerifierTxTooLarge struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TxTooLarge()
func FullSpvVerifierTxTooLargeErrorID() common.Hash {
	return common.HexToHash("0xcf3c5481c37cb5a1da7f2233055d6cc151e2962cfa4f0b5bce8ba4b8196bbc87")
}

// UnpackTxTooLargeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TxTooLarge()
func (fullSpvVerifier *FullSpvVerifier) UnpackTxTooLargeError(raw []byte) (*FullSpvVerifierTxTooLarge, error) {
	out := new(FullSpvVerifierTxTooLarge)
	if err := fullSpvVerifier.abi.UnpackIntoInterface(out, "TxTooLarge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderProofMetaData contains all meta data concerning the HeaderProof contract.
var HeaderProofMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"limitBits_\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"historyFrom_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"field\",\"type\":\"string\"}],\"name\":\"NotDerived\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"name\":\"TimeTooNew\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongPeaks\",\"type\":\"error\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"last\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"lastRoot\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"epochStart\",\"type\":\"uint32\"},{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"}],\"name\":\"check\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"last\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"parentHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"}],\"name\":\"epochStartOf\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limitBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "HeaderProof",
	Bin: "0x60c03461008757601f6110a238819003918201601f19168301916001600160401b0383118484101761008b57808492604094855283398101031261008757610052602061004b8361009f565b920161009f565b60a052608052604051610ff190816100b1823960805181818161089101528181610cf00152610d63015260a0518161021a0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036100875756fe60808060405260033611610011575f80fd5b5f3560e01c9081624a46e4146108775750806347f68a8c146107695763576742651461003b575f80fd5b3461076557366003190161010081126107655760a0136107655760c43563ffffffff811681036107655767ffffffffffffffff60e435116107655760e4353603906101206003198301126107655760e48035019061009e8260e435600401610921565b905063ffffffff6100c46100b6602460e435016108c8565b6100be6108b5565b90610954565b1690602c820291808304602c14901517156104545703610749576040519260a0840184811067ffffffffffffffff82111761073557604052600435845260243563ffffffff81168103610765576020850152604435604085015260643563ffffffff8116810361076557606085015260843563ffffffff81168103610765576080850152610165610159608460e435016108c8565b9360e435600401610921565b93909160e435610104013590602219018112156107655760e435019160048301359267ffffffffffffffff8411610765576024018360051b36038113610765578591958015908115610758575b5061074957604051936060850185811067ffffffffffffffff821117610735576040525f85525f60208601526104206040519080820182811067ffffffffffffffff82111761073557604052368237604086015263ffffffff61024461023f8260208c0151167f000000000000000000000000000000000000000000000000000000000000000090610954565b610c18565b1691828652604086015191835f945b610725575083811161071e575b60051b9137602084015260a43561027684610c86565b0361070f57935b8490851561058a576107e063ffffffff61029c8160208b015116610c18565b16068015610560575b6107e0036107e0811161045457602c0286808210911802861880808084019803931480610546575b610523576102e9885163ffffffff60808b01511690838561096e565b905f90602484015b81850181106104ea575050611c20420142116104545763ffffffff16611c20420181116104d8575063ffffffff60208901511685516020870151604088015191926040516001810190602181019360051b850193875160051b880192602089015b84811061047c575050505050500360051c6020870152855280515f1981019081116104545763ffffffff610388911680926108f9565b518163ffffffff60208b0151160163ffffffff81116104545763ffffffff1660208a015288526103c163ffffffff60808a015116610c30565b600181019081811161045457811561046857190460018101809111610454576103ed826103f7926108e6565b60408a01516108d9565b60408901525f19019063ffffffff82116104545763ffffffff918216602c02016004602482013560f881901c60e882901c61ff00161760d882901c62ff0000161760c89190911c63ff00000016179150501660608701529361027d565b634e487b7160e01b5f52601160045260245ffd5b634e487b7160e01b5f52601260045260245ffd5b60206001919997929394959699019801905f855381835288518452865b600181166104bc5750602060019160418720815201960197949392919094610352565b90604186208552601f190190815184526001865360011c610499565b63c6092b0f60e01b5f5260045260245ffd5b8035805f1a908060011a908060021a9060031a60081b1760081b1760081b1783811161051a575b50602c016102f1565b9250602c610511565b63ffffffff848160808b0151166329cb363b60e11b5f526004521660245260445ffd5b5063ffffffff60808901511663ffffffff851614156102cd565b63ffffffff61057f858a89846060816080850151169301511691610cdb565b1660808901526102a5565b8661059485610c86565b9060443515610704575b63ffffffff6105b1608460e435016108c8565b8160808401511691829116036106d95750805160e43560040135036106a7576105de606460e435016108c8565b63ffffffff806060840151169116036106755760400151604460e4350135036106435760a460e43501350361060f57005b604051634b46d2f560e01b815260206004820152600b60248201526a1a1a5cdd1bdc9e549bdbdd60aa1b6044820152606490fd5b604051634b46d2f560e01b8152602060048201526009602482015268636861696e576f726b60b81b6044820152606490fd5b604051634b46d2f560e01b8152602060048201526009602482015268074696d657374616d760bc1b6044820152606490fd5b604051634b46d2f560e01b81526020600482015260096024820152680c4d8dec6d690c2e6d60bb1b6044820152606490fd5b63ffffffff906106ed608460e435016108c8565b906329cb363b60e11b5f526004521660245260445ffd5b5f604082015261059e565b6322ad0b3f60e21b5f5260045ffd5b5082610260565b93600101935f1981011680610253565b634e487b7160e01b5f52604160045260245ffd5b637ba2276960e11b5f5260045ffd5b602c91500615155f6101b2565b5f80fd5b3461076557366003190160e081126107655760a0136107655760c43567ffffffffffffffff8111610765573660238201121561076557806004013567ffffffffffffffff8111610765573660248284010111610765576107e063ffffffff6107cf6108b5565b16066001810180911161045457602c810290808204602c14901517156104545781036107495760843563ffffffff81168103610765576108169160a435906024850161096e565b80515f1981019081116104545761082c916108f9565b5160043503610749576020906028604882013560f881901c60e882901c61ff00161760d882901c62ff0000161760c89190911c63ff000000161791505063ffffffff60405191168152f35b34610765575f3660031901126107655760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b60243563ffffffff811681036107655790565b3563ffffffff811681036107655790565b9190820180921161045457565b8181029291811591840414171561045457565b805182101561090d5760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b903590601e1981360301821215610765570180359067ffffffffffffffff82116107655760200191813603831361076557565b9063ffffffff8091169116039063ffffffff821161045457565b90939261097a81610c30565b9260ff8260181c16600281115f14610c0f576001190160031b90925b6109c785831c9363ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9060405190600482019286845263ffffffff60e01b9060e01b166048830152606082019860806001602c830401808c5281850198895260051b84010160405281019160248101604c8201905b848410610a265750505050505050505050565b60048484376024600485018237600460288501833760205f60508560025afa602087815f60025afa1698602c60208851920195828752019981891b81888d1016908b8160101b91805f1a9060011a60081b17101116610c055715610765578a9077ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1711610bf657979297610a13565b632361a68f60e21b5f5260045ffd5b5050979297610a26565b505f9092610996565b63ffffffff60019116019063ffffffff821161045457565b60ff8160181c16627fffff82169160208211908115610c77575b50610bf6576003811015610c695760030360031b1c905b8115610bf657565b6002190160031b1b90610c61565b6280000091501615155f610c4a565b90602060408301519201515f1981019081116104545791604051926001845360051b8101928351936001820160218301915b848111610cc6575050505050565b601f1901805182529582526041832095610cb8565b92919063ffffffff8116610d5a575050610d207f000000000000000000000000000000000000000000000000000000000000000092610d1a8185610d8a565b93610e61565b91610d2a82610c30565b90610d3481610c30565b821115610d535750610d4583610c30565b11610d4e575090565b905090565b9250505090565b909150610d87927f0000000000000000000000000000000000000000000000000000000000000000610f0f565b90565b63207fffff63ffffffff821614610e5d57610da7610dad91610c30565b91610c30565b818111610bf65762049d40906212750081049082820291808304841490151715610454576212750090068281029281840414901517156104545762127500610df69204906108d9565b81808210911802185f5b818160031b1c610e555763ffffffff916003821015610e46578160030360031b1b905b81628000008116610e38575b5060181b171690565b60081c91506001015f610e2f565b600219820160031b1c90610e23565b600101610e00565b5090565b63207fffff63ffffffff821614610e5d57610da7610e7e91610c30565b818111610bf6576249d400906212750081049082820291808304841490151715610454576212750090068281029281840414901517156104545762127500610ec79204906108d9565b81808210911802185f5b818160031b1c610f075763ffffffff916003821015610e46578160030360031b1b9081628000008116610e38575060181b171690565b600101610ed1565b9291909263207fffff63ffffffff821614610fde57610f30610f3691610c30565b93610c30565b90838211610bf657610f8f621275009163ffffffff80610f96961691168103908111150262049d40808211911802624d49406249d4008262049d4018109118026249d4001882610f88828287046108e6565b94066108e6565b04906108d9565b81808210911802185f5b818160031b1c610fd65763ffffffff916003821015610e46578160030360031b1b9081628000008116610e38575060181b171690565b600101610fa0565b5050509056fea164736f6c6343000827000a",
}

// HeaderProof is an auto generated Go binding around an Ethereum contract.
type HeaderProof struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *HeaderProof) GetABI() abi.ABI {
	return c.abi
}

// NewHeaderProof creates a new instance of HeaderProof.
func NewHeaderProof() *HeaderProof {
	parsed, err := HeaderProofMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &HeaderProof{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *HeaderProof) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 limitBits_, uint32 historyFrom_) returns()
func (headerProof *HeaderProof) PackConstructor(limitBits_ uint32, historyFrom_ uint32) []byte {
	enc, err := headerProof.abi.Pack("", limitBits_, historyFrom_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCheck is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x57674265.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function check((bytes32,uint32,uint256,uint32,uint32) last, bytes32 lastRoot, uint32 epochStart, ((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a) view returns()
func (headerProof *HeaderProof) PackCheck(last Checkpoint, lastRoot [32]byte, epochStart uint32, a Attestation) []byte {
	enc, err := headerProof.abi.Pack("check", last, lastRoot, epochStart, a)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheck is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x57674265.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function check((bytes32,uint32,uint256,uint32,uint32) last, bytes32 lastRoot, uint32 epochStart, ((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a) view returns()
func (headerProof *HeaderProof) TryPackCheck(last Checkpoint, lastRoot [32]byte, epochStart uint32, a Attestation) ([]byte, error) {
	return headerProof.abi.Pack("check", last, lastRoot, epochStart, a)
}

// PackEpochStartOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47f68a8c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function epochStartOf((bytes32,uint32,uint256,uint32,uint32) last, bytes32 parentHash, bytes headers) view returns(uint32 time)
func (headerProof *HeaderProof) PackEpochStartOf(last Checkpoint, parentHash [32]byte, headers []byte) []byte {
	enc, err := headerProof.abi.Pack("epochStartOf", last, parentHash, headers)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEpochStartOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47f68a8c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function epochStartOf((bytes32,uint32,uint256,uint32,uint32) last, bytes32 parentHash, bytes headers) view returns(uint32 time)
func (headerProof *HeaderProof) TryPackEpochStartOf(last Checkpoint, parentHash [32]byte, headers []byte) ([]byte, error) {
	return headerProof.abi.Pack("epochStartOf", last, parentHash, headers)
}

// UnpackEpochStartOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x47f68a8c.
//
// Solidity: function epochStartOf((bytes32,uint32,uint256,uint32,uint32) last, bytes32 parentHash, bytes headers) view returns(uint32 time)
func (headerProof *HeaderProof) UnpackEpochStartOf(data []byte) (uint32, error) {
	out, err := headerProof.abi.Unpack("epochStartOf", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackLimitBits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x004a46e4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function limitBits() view returns(uint32)
func (headerProof *HeaderProof) PackLimitBits() []byte {
	enc, err := headerProof.abi.Pack("limitBits")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLimitBits is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x004a46e4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function limitBits() view returns(uint32)
func (headerProof *HeaderProof) TryPackLimitBits() ([]byte, error) {
	return headerProof.abi.Pack("limitBits")
}

// UnpackLimitBits is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x004a46e4.
//
// Solidity: function limitBits() view returns(uint32)
func (headerProof *HeaderProof) UnpackLimitBits(data []byte) (uint32, error) {
	out, err := headerProof.abi.Unpack("limitBits", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (headerProof *HeaderProof) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], headerProof.abi.Errors["DifficultyMismatch"].ID.Bytes()[:4]) {
		return headerProof.UnpackDifficultyMismatchError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerProof.abi.Errors["InvalidHeaderChain"].ID.Bytes()[:4]) {
		return headerProof.UnpackInvalidHeaderChainError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerProof.abi.Errors["InvalidPoW"].ID.Bytes()[:4]) {
		return headerProof.UnpackInvalidPoWError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerProof.abi.Errors["NotDerived"].ID.Bytes()[:4]) {
		return headerProof.UnpackNotDerivedError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerProof.abi.Errors["TimeTooNew"].ID.Bytes()[:4]) {
		return headerProof.UnpackTimeTooNewError(raw[4:])
	}
	if bytes.Equal(raw[:4], headerProof.abi.Errors["WrongPeaks"].ID.Bytes()[:4]) {
		return headerProof.UnpackWrongPeaksError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HeaderProofDifficultyMismatch represents a DifficultyMismatch error raised by the HeaderProof contract.
type HeaderProofDifficultyMismatch struct {
	Expected uint32
	Actual   uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func HeaderProofDifficultyMismatchErrorID() common.Hash {
	return common.HexToHash("0x53966c76d1d935a1f0e9725cfd33be87f4bfae49cc02e4a9ded91f3caf0c7bd6")
}

// UnpackDifficultyMismatchError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DifficultyMismatch(uint32 expected, uint32 actual)
func (headerProof *HeaderProof) UnpackDifficultyMismatchError(raw []byte) (*HeaderProofDifficultyMismatch, error) {
	out := new(HeaderProofDifficultyMismatch)
	if err := headerProof.abi.UnpackIntoInterface(out, "DifficultyMismatch", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderProofInvalidHeaderChain represents a InvalidHeaderChain error raised by the HeaderProof contract.
type HeaderProofInvalidHeaderChain struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidHeaderChain()
func HeaderProofInvalidHeaderChainErrorID() common.Hash {
	return common.HexToHash("0xf7444ed2c1dbacf599fade1a1cd1933d675528e80b542f69d9a879cf41c991aa")
}

// UnpackInvalidHeaderChainError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidHeaderChain()
func (headerProof *HeaderProof) UnpackInvalidHeaderChainError(raw []byte) (*HeaderProofInvalidHeaderChain, error) {
	out := new(HeaderProofInvalidHeaderChain)
	if err := headerProof.abi.UnpackIntoInterface(out, "InvalidHeaderChain", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderProofInvalidPoW represents a InvalidPoW error raised by the HeaderProof contract.
type HeaderProofInvalidPoW struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPoW()
func HeaderProofInvalidPoWErrorID() common.Hash {
	return common.HexToHash("0x8d869a3cb461705aa623a6ce05a5164f4e3ddf7781acf78093302217111bfc78")
}

// UnpackInvalidPoWError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPoW()
func (headerProof *HeaderProof) UnpackInvalidPoWError(raw []byte) (*HeaderProofInvalidPoW, error) {
	out := new(HeaderProofInvalidPoW)
	if err := headerProof.abi.UnpackIntoInterface(out, "InvalidPoW", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderProofNotDerived represents a NotDerived error raised by the HeaderProof contract.
type HeaderProofNotDerived struct {
	Field string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotDerived(string field)
func HeaderProofNotDerivedErrorID() common.Hash {
	return common.HexToHash("0x4b46d2f58ec30e79185ca763b8588ce7b1d091fb038e7694e513c2cc3cb17aa7")
}

// UnpackNotDerivedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotDerived(string field)
func (headerProof *HeaderProof) UnpackNotDerivedError(raw []byte) (*HeaderProofNotDerived, error) {
	out := new(HeaderProofNotDerived)
	if err := headerProof.abi.UnpackIntoInterface(out, "NotDerived", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderProofTimeTooNew represents a TimeTooNew error raised by the HeaderProof contract.
type HeaderProofTimeTooNew struct {
	Time uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TimeTooNew(uint32 time)
func HeaderProofTimeTooNewErrorID() common.Hash {
	return common.HexToHash("0xc6092b0f8a6919491b74b1f8514379ad1aeea1c471b14243fc94541199656c8e")
}

// UnpackTimeTooNewError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TimeTooNew(uint32 time)
func (headerProof *HeaderProof) UnpackTimeTooNewError(raw []byte) (*HeaderProofTimeTooNew, error) {
	out := new(HeaderProofTimeTooNew)
	if err := headerProof.abi.UnpackIntoInterface(out, "TimeTooNew", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HeaderProofWrongPeaks represents a WrongPeaks error raised by the HeaderProof contract.
type HeaderProofWrongPeaks struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongPeaks()
func HeaderProofWrongPeaksErrorID() common.Hash {
	return common.HexToHash("0x8ab42cfc833394aedc2816d1c0e6a5895498983e2f8364dcaddb4153d51be658")
}

// UnpackWrongPeaksError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongPeaks()
func (headerProof *HeaderProof) UnpackWrongPeaksError(raw []byte) (*HeaderProofWrongPeaks, error) {
	out := new(HeaderProofWrongPeaks)
	if err := headerProof.abi.UnpackIntoInterface(out, "WrongPeaks", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HistoryRegistryMetaData contains all meta data concerning the HistoryRegistry contract.
var HistoryRegistryMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"checkpointManager_\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"historyFrom_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotManagerOwner\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"historyFrom\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"historyRoot\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"}],\"name\":\"setHistoryRoot\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "HistoryRegistry",
	Bin: "0x60c0346100af57601f6103e538819003918201601f19168301916001600160401b038311848410176100b35780849260409485528339810103126100af578051906001600160a01b038216908183036100af57602001519163ffffffff831683036100af573b1561009d5760805260a05260405161031d90816100c88239608051818181605c015260b7015260a05181818161018b01526102730152f35b6322a2d07b60e21b5f5260045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081636e510bc814610297575080639376349914610257578063ae3e71021461008f5763c0857ba014610047575f80fd5b3461008b575f36600319011261008b576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b5f80fd5b3461008b57604036600319011261008b576100a86102c7565b604051638da5cb5b60e01b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169190602081600481865afa9081156101f7575f91610215575b506001600160a01b0316330361020257602060049260405193848092638594969360e01b82525afa9182156101f7575f926101b2575b5063ffffffff80911691168114801590610183575b801561016f575b610160575f525f60205260243560405f20555f80f35b630f0f97d160e01b5f5260045ffd5b50805f525f60205260405f2054151561014a565b5063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168110610143565b9091506020813d6020116101ef575b816101ce602093836102da565b8101031261008b575163ffffffff8116810361008b579063ffffffff61012e565b3d91506101c1565b6040513d5f823e3d90fd5b63226fe84160e21b5f523360045260245ffd5b90506020813d60201161024f575b81610230602093836102da565b8101031261008b57516001600160a01b038116810361008b57836100f8565b3d9150610223565b3461008b575f36600319011261008b57602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461008b57602036600319011261008b5760209063ffffffff6102b86102c7565b165f525f825260405f20548152f35b6004359063ffffffff8216820361008b57565b90601f8019910116810190811067ffffffffffffffff8211176102fc57604052565b634e487b7160e01b5f52604160045260245ffdfea164736f6c6343000827000a",
}

// HistoryRegistry is an auto generated Go binding around an Ethereum contract.
type HistoryRegistry struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *HistoryRegistry) GetABI() abi.ABI {
	return c.abi
}

// NewHistoryRegistry creates a new instance of HistoryRegistry.
func NewHistoryRegistry() *HistoryRegistry {
	parsed, err := HistoryRegistryMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &HistoryRegistry{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *HistoryRegistry) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address checkpointManager_, uint32 historyFrom_) returns()
func (historyRegistry *HistoryRegistry) PackConstructor(checkpointManager_ common.Address, historyFrom_ uint32) []byte {
	enc, err := historyRegistry.abi.Pack("", checkpointManager_, historyFrom_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkpointManager() view returns(address)
func (historyRegistry *HistoryRegistry) PackCheckpointManager() []byte {
	enc, err := historyRegistry.abi.Pack("checkpointManager")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckpointManager is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0857ba0.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkpointManager() view returns(address)
func (historyRegistry *HistoryRegistry) TryPackCheckpointManager() ([]byte, error) {
	return historyRegistry.abi.Pack("checkpointManager")
}

// UnpackCheckpointManager is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc0857ba0.
//
// Solidity: function checkpointManager() view returns(address)
func (historyRegistry *HistoryRegistry) UnpackCheckpointManager(data []byte) (common.Address, error) {
	out, err := historyRegistry.abi.Unpack("checkpointManager", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackHistoryFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x93763499.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function historyFrom() view returns(uint32)
func (historyRegistry *HistoryRegistry) PackHistoryFrom() []byte {
	enc, err := historyRegistry.abi.Pack("historyFrom")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHistoryFrom is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x93763499.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function historyFrom() view returns(uint32)
func (historyRegistry *HistoryRegistry) TryPackHistoryFrom() ([]byte, error) {
	return historyRegistry.abi.Pack("historyFrom")
}

// UnpackHistoryFrom is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x93763499.
//
// Solidity: function historyFrom() view returns(uint32)
func (historyRegistry *HistoryRegistry) UnpackHistoryFrom(data []byte) (uint32, error) {
	out, err := historyRegistry.abi.Unpack("historyFrom", data)
	if err != nil {
		return *new(uint32), err
	}
	out0 := *abi.ConvertType(out[0], new(uint32)).(*uint32)
	return out0, nil
}

// PackHistoryRoot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e510bc8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function historyRoot(uint32 height) view returns(bytes32)
func (historyRegistry *HistoryRegistry) PackHistoryRoot(height uint32) []byte {
	enc, err := historyRegistry.abi.Pack("historyRoot", height)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHistoryRoot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e510bc8.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function historyRoot(uint32 height) view returns(bytes32)
func (historyRegistry *HistoryRegistry) TryPackHistoryRoot(height uint32) ([]byte, error) {
	return historyRegistry.abi.Pack("historyRoot", height)
}

// UnpackHistoryRoot is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6e510bc8.
//
// Solidity: function historyRoot(uint32 height) view returns(bytes32)
func (historyRegistry *HistoryRegistry) UnpackHistoryRoot(data []byte) ([32]byte, error) {
	out, err := historyRegistry.abi.Unpack("historyRoot", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackSetHistoryRoot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xae3e7102.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setHistoryRoot(uint32 height, bytes32 root) returns()
func (historyRegistry *HistoryRegistry) PackSetHistoryRoot(height uint32, root [32]byte) []byte {
	enc, err := historyRegistry.abi.Pack("setHistoryRoot", height, root)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetHistoryRoot is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xae3e7102.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setHistoryRoot(uint32 height, bytes32 root) returns()
func (historyRegistry *HistoryRegistry) TryPackSetHistoryRoot(height uint32, root [32]byte) ([]byte, error) {
	return historyRegistry.abi.Pack("setHistoryRoot", height, root)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (historyRegistry *HistoryRegistry) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], historyRegistry.abi.Errors["InvalidCheckpoint"].ID.Bytes()[:4]) {
		return historyRegistry.UnpackInvalidCheckpointError(raw[4:])
	}
	if bytes.Equal(raw[:4], historyRegistry.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return historyRegistry.UnpackNotAContractError(raw[4:])
	}
	if bytes.Equal(raw[:4], historyRegistry.abi.Errors["NotManagerOwner"].ID.Bytes()[:4]) {
		return historyRegistry.UnpackNotManagerOwnerError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HistoryRegistryInvalidCheckpoint represents a InvalidCheckpoint error raised by the HistoryRegistry contract.
type HistoryRegistryInvalidCheckpoint struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidCheckpoint()
func HistoryRegistryInvalidCheckpointErrorID() common.Hash {
	return common.HexToHash("0x0f0f97d1838e0f1db76ade93cc59c890e9a9754aabab10da4394baf40bb3966a")
}

// UnpackInvalidCheckpointError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidCheckpoint()
func (historyRegistry *HistoryRegistry) UnpackInvalidCheckpointError(raw []byte) (*HistoryRegistryInvalidCheckpoint, error) {
	out := new(HistoryRegistryInvalidCheckpoint)
	if err := historyRegistry.abi.UnpackIntoInterface(out, "InvalidCheckpoint", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HistoryRegistryNotAContract represents a NotAContract error raised by the HistoryRegistry contract.
type HistoryRegistryNotAContract struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAContract(address account)
func HistoryRegistryNotAContractErrorID() common.Hash {
	return common.HexToHash("0x8a8b41ec6b8382733436ac0321a506b0d1e41dc29c8650d1fd1ff17e726ab809")
}

// UnpackNotAContractError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAContract(address account)
func (historyRegistry *HistoryRegistry) UnpackNotAContractError(raw []byte) (*HistoryRegistryNotAContract, error) {
	out := new(HistoryRegistryNotAContract)
	if err := historyRegistry.abi.UnpackIntoInterface(out, "NotAContract", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HistoryRegistryNotManagerOwner represents a NotManagerOwner error raised by the HistoryRegistry contract.
type HistoryRegistryNotManagerOwner struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotManagerOwner(address account)
func HistoryRegistryNotManagerOwnerErrorID() common.Hash {
	return common.HexToHash("0x89bfa104ba72dd7043446631e2ef08e3bdd4bb850bfffb698ad670a808a827fb")
}

// UnpackNotManagerOwnerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotManagerOwner(address account)
func (historyRegistry *HistoryRegistry) UnpackNotManagerOwnerError(raw []byte) (*HistoryRegistryNotManagerOwner, error) {
	out := new(HistoryRegistryNotManagerOwner)
	if err := historyRegistry.abi.UnpackIntoInterface(out, "NotManagerOwner", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PayoutLedgerMetaData contains all meta data concerning the PayoutLedger contract.
var PayoutLedgerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"verifier_\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"fullVerifier_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"OutOfGas\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PayoutAlreadyProcessed\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"name\":\"PayoutCredited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bytes\",\"name\":\"reason\",\"type\":\"bytes\"}],\"name\":\"ProofRefused\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"creditedSats\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"fullVerifier\",\"outputs\":[{\"internalType\":\"contractIFullVerifier\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"submitPayout\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes[]\",\"name\":\"proofs\",\"type\":\"bytes[]\"}],\"name\":\"submitPayouts\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifier\",\"outputs\":[{\"internalType\":\"contractIVerifier\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PayoutLedger",
	Bin: "0x610160806040523461026c57604081612252803803809161002082856102b1565b83398101031261026c5761003f6020610038836102d4565b92016102d4565b60405161004b81610296565b5f81525f60208201525f60408201525f60608201525f60808201525f80604051602081019063b6aff92d60e01b8252600481526100896024826102b1565b5190855afa3d1561028e573d906001600160401b03821161027a57604051916100bc601f8201601f1916602001846102b1565b82523d5f602084013e5b80610270575b6101dc575b5080516020820151604083015160608401516080948501516001600160a01b039081166101005263ffffffff91821660e052911660c05290811660a052908116909152811661012081905290823b156101be573b156101ac57506001600160a01b031661014052604051611f5890816102fa823960805181818161140b01526117b6015260a051816109fd015260c05181610e57015260e051816118640152610100518181816107c1015281816116b6015261174f0152610120518181816102be015261081801526101405181818161030201526105650152f35b6322a2d07b60e21b5f5260045260245ffd5b6322a2d07b60e21b5f9081526001600160a01b038416600452602490fd5b905060a08180518101031261026c57604051906101f882610296565b60208101516001600160a01b038116810361026c5782526040810151906001600160a01b038216820361026c5760a0916020840152610239606082016102e8565b604084015261024a608082016102e8565b606084015201516001600160a01b038116810361026c5760808201525f6100d1565b5f80fd5b50805115156100cc565b634e487b7160e01b5f52604160045260245ffd5b6060906100c6565b60a081019081106001600160401b0382111761027a57604052565b601f909101601f19168101906001600160401b0382119082101761027a57604052565b51906001600160a01b038216820361026c57565b519063ffffffff8216820361026c5756fe608060405260033611610010575f80fd5b5f3560e01c80630add8360146103315780632b7ac3f3146102ed5780635225d4eb146102a957806357b13af1146100ed57806393e3533c146100b25763fcbfcaaa1461005a575f80fd5b346100ae5760403660031901126100ae5760243563ffffffff811681036100ae576020906004355f526001825260405f2062ffffff8260081c165f52825260405f2054600160ff60405193161b1615158152f35b5f80fd5b346100ae5760203660031901126100ae576004356001600160a01b038116908190036100ae575f525f602052602060405f2054604051908152f35b346100ae5760203660031901126100ae576004356001600160401b0381116100ae57366023820112156100ae578060040135906001600160401b0382116100ae573660248360051b830101116100ae57811561029a57368190036042190160605f805b8581101561028e575a60248260051b87010135858112156100ae5786016024810135906001600160401b0382116100ae5760440181360381136100ae57303b156100ae576040516256ec1b60e51b8152915f91839182916101b591906004840161040a565b038183305af1908161027e575b50610272576101cf61044c565b908151159081610264575b50610251578115610249575b907f6b9f5bc4066b0d3f02366dcbe4d4969f9ba8ebc37c25194fc45d269775556713602060606001946040519283918683526040828401528051918291826040860152018484015e5f828201840152601f01601f19168101030190a15b01610150565b9250826101e6565b50634662b5a560e11b5f5260045260245ffd5b90505a9060031c11886101da565b50905060018091610243565b5f610288916103e9565b886101c2565b6102988383610676565b005b630f4ea0ab60e41b5f5260045ffd5b346100ae575f3660031901126100ae576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346100ae575f3660031901126100ae576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346100ae5760203660031901126100ae576004356001600160401b0381116100ae57366023820112156100ae5780600401356001600160401b0381116100ae5736602482840101116100ae57602461038992016104c8565b1561039057005b631604354760e31b5f5260045ffd5b60c081019081106001600160401b038211176103ba57604052565b634e487b7160e01b5f52604160045260245ffd5b60a081019081106001600160401b038211176103ba57604052565b90601f801991011681019081106001600160401b038211176103ba57604052565b90918060409360208452816020850152848401375f828201840152601f01601f1916010190565b6001600160401b0381116103ba57601f01601f191660200190565b3d15610476573d9061045d82610431565b9161046b60405193846103e9565b82523d5f602084013e565b606090565b51906001600160a01b03821682036100ae57565b519063ffffffff821682036100ae57565b80518210156104b45760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b5f92919080356001600160f81b031981169060018410610656575b506001600160f81b0319161561053d57906104fd916107bc565b5f925b81518410156105385760019061051f61051986856104a0565b516106bd565b908115610530575b50930192610500565b90505f610527565b925050565b60405163edbdd89f60e01b815292935060c09183918291610561916004840161040a565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa801561064b575f906105a9575b6105a691506106bd565b90565b5060c0813d60c011610643575b816105c360c093836103e9565b810103126100ae576040516105d78161039f565b6105e08261047b565b8152602082015160208201526105f86040830161048f565b60408201526060820151916001600160401b03831683036100ae5760a0610639916105a694606085015261062e6080820161048f565b60808501520161048f565b60a082015261059c565b3d91506105b6565b6040513d5f823e3d90fd5b6001600160f81b0319600185900360031b81901b9091161690505f6104e3565b1561067e5790565b80511561068d57602081519101fd5b63d6bda27560e01b5f5260045ffd5b919082018092116106a957565b634e487b7160e01b5f52601160045260245ffd5b6020810180515f52600160205260405f20604083019262ffffff845160081c165f528160205260405f205490845191600160ff84161b908181166107b1577fa8a393d68370eddda4df583f7ca816060b4f0feb90ad9470bd131d52d3689fe09462ffffff60809560081c165f526020521760405f205560608101906001600160401b0382511660018060a01b038251165f525f60205261076260405f2091825461069c565b90556001600160401b0363ffffffff60018060a01b0383511696519751169251169063ffffffff60a08186840151169201511691604051938452602084015260408301526060820152a3600190565b505050505050505f90565b9060607f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316610893575b505f6044828293604051956301ca92e760e51b8752602060048801528160248801528387013701837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa3d5f833e1561088f573d810190805101602081019082602082519260c084020101036100ae57825260208201905b82811061087e575060405290565b906020818360c09352019101610870565b3d90fd5b916040939193519161010083018381106001600160401b038211176103ba576040525f8352602083015f815260408401945f8652808501925f84528560808101945f865260a08201945f86528a60c08401975f895260e085019b8c935f85528b803560f81c9160028314988915611106575b89156110bb579160059391600160039452611fe0600481607d85013560f31c16607e0180945b01803560e01c978895018952013560f31c168a52521061109e575b5060029160049151865101905101808c013560e01c908281018b52818c520181818d01013560f01c809552601885020101011490811591611095575b8115611089575b5061029a578751905160908751921161107a576102801061106b57620186a01061105c5715610ea157600185013560e01c6005860135602587939293013560e01c63ffffffff602989013560e01c941691826005860111610e9257630dca217960e31b5f90815260048490526020906024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa1560203d1017610e86575f518115908115610e55575b8115610e4a575b50610e3b57818510928315610d55575b505050610d4657610a99607187013560f881901c60e882901c61ff00161760d882901c62ff0000161760c89190911c63ff0000001617605188013590985b8b8961113b565b92885199610aa68b611111565b9a610ab46040519c8d6103e9565b808c52610ac3601f1991611111565b015f5b818110610d0b5750505f5b8b8b51821015610b315790610ae8816001936104a0565b5163ffffffff8c1660a082015263ffffffff87166080820152876020820152604060028a518c510160188502018d010135848060a01b0381831c16835260e01c91015201610ad1565b50509451955195870198509496505f92509050610b4e8688611bf8565b98908015610cbb5795985b86151580610d02575b15610b8357610b77602460049201898b611c9b565b0101955f190195610b59565b610b9891949895999296509692968386611c9b565b8382959211610cbb575f969092875b8351811015610cd557610bba81856104a0565b519860408a019563ffffffff87511689838210918215610cca575b5050610cbb57610bf09163ffffffff8851160390888b61161d565b98610bff60088b01888b611c9b565b90968782019b898d11610cbb578f916001926001600160401b0363ffffffff938f013565ffff0000ffff8160c81c9160b81c9166ff00ff00ff00ff67ff00ff00ff00ff0065ff000000ff00851664ff000000ff84161760101b941691161760101c16178060201b9060201c17169086015251160196838d149283610c9c575b505050610c91575b600101979397610ba7565b600190990198610c86565b51610cb393506001600160a01b0316918b01611694565b5f8080610c7e565b63013d55f160e21b5f5260045ffd5b10159050895f610bd5565b509897959196610cef93919a50936004948196039261161d565b0103610cbb578151036107ee5791505090565b50878110610b62565b808d6020809360405192610d1e8461039f565b5f84525f838501525f60408501525f898501525f60808501525f60a085015201015201610ac6565b637ba2276960e11b5f5260045ffd5b9091925060205f60508b81602d6040519201823760025afa60205f818160025afa16156100ae57885f51604051600181019160218201905f83538984528152604182209660018353607e818b03950195038418805b610e095750835b610de95750505050889003607d1901607d89013560f31c611fe016149182610ddf575b5050155f8080610a54565b1490505f80610dd4565b8435835295865260418120956020909401935f1984019093169283610db1565b600585901b602090811680850160019081019a909a52873590850360210152604184209896019594851c941c80610daa565b630f0f97d160e01b5f5260045ffd5b90508114155f610a44565b7f000000000000000000000000000000000000000000000000000000000000000063ffffffff168414159150610a3d565b3d5f6040513e3d604051fd5b63e16db4b360e01b5f5260045ffd5b600185013560e01c6005860135879291925190602c8202602f89019160258a013560e01c60298b013560e01c90602d8c013560f81c9580871015611046578681039081116106a957600611610e92578c9263ffffffff610f0560ff8651168b6113d7565b945199169884511590811561102e575b50610e3b57835103610d4657608083019063ffffffff825116808203611019575050602c6107e063ffffffff602086015116066107df03028480821091180284189081851493845f146110005763ffffffff808351165b16808503610fe9575092600195928e610f9a610fb2979463ffffffff610a999c9b985191511690848961194e565b9315610fbe575b505050506004602c860201916115de565b9a959092010193610a92565b602f610fd2610fdf955f19815101906104a0565b519280870392010161194e565b505f80808e610fa1565b84906329cb363b60e11b5f5260045260245260445ffd5b63ffffffff611014602c8804858a85611782565b610f6c565b6329cb363b60e11b5f5260045260245260445ffd5b63ffffffff915061103f908b61069c565b115f610f15565b8663a13208db60e01b5f5260045260245260445ffd5b63cf3c548160e01b5f5260045ffd5b63ea3d0f9960e01b5f5260045ffd5b633fb7353760e11b5f5260045ffd5b6107d09150115f610989565b80159150610982565b805b1561094657825160200183528d94508e935060011c806110a0565b5094505093506001841480156110fc575b1561029a57600560038f94958f968f908f916004602c611fe092602e86013560f81c80915202602f01809461092b565b50600484146110cc565b600584149950610905565b6001600160401b0381116103ba5760051b60200190565b818102929181159184041417156106a957565b939291905060c081016040815114611232575f60209160a084015190519081604051918901823760025afa60205f818160025afa16156100ae575f51938460208301908151916040850194855196606082019485519887019881905f9a60205f9460051b169188835281015b8082106112fa575050519115908115916112f0575b50611232570361123257608001958651156112cb57505050825190510192519281019260205f8160405181888237828282015260025afa1561064b575f938490819060208101908401825b81831061124b5750505051941590811591611241575b5061123257601f199251010101350361123257565b63582f497d60e11b5f5260045ffd5b905015155f61121d565b90919392602085359118525f5160018160041a14906020518091148281176112a0575b50505060208360041b169260011c9360205f60408160025afa602085815f60025afa16156100ae576020019190611207565b859a91929a16179860018260091a9260048482816017011a011493600e011a141616175f808061126e565b945094509495505050151590816112e5575b506112325790565b90505115155f6112dd565b905015155f6111bc565b909291602084359118525f5160018160041a149060205180911482811761134d575b50505060208260041b169160011c9260205f60408160025afa602084815f60025afa16156100ae57602001906111a7565b849e939e9691929616179460018260091a9260048482816017011a011493600e011a141616179a5f808061131c565b908160a09103126100ae576113cf608060405192611399846103ce565b805184526113a96020820161048f565b6020850152604081015160408501526113c46060820161048f565b60608501520161048f565b608082015290565b9190916040516113e6816103ce565b5f81525f60208201525f60408201525f60608201525f60808201529260018060a01b037f00000000000000000000000000000000000000000000000000000000000000001690604051638594969360e01b8152602081600481865afa90811561064b575f9161159d575b5063ffffffff93841693168084111561154157609060ff9101911683011161153d5790602060049260405193848092638da5cb5b60e01b82525afa91821561064b575f926114fd575b505f9182916040516020810191632de88c7f60e01b83526024820152602481526114c46044826103e9565b51915afa6114d061044c565b90806114f3575b6114de5750565b6105a69192506020808251830101910161137c565b50805115156114d7565b9091506020813d602011611535575b81611519602093836103e9565b810103126100ae575f9161152d839261047b565b925090611499565b3d915061150c565b5050565b505091925060a090602460405180948193632d3d6cab60e01b835260048301525afa90811561064b575f91611574575090565b6105a6915060a03d60a011611596575b61158e81836103e9565b81019061137c565b503d611584565b90506020813d6020116115d6575b816115b8602093836103e9565b810103126100ae5763ffffffff6115cf819261048f565b9150611450565b3d91506115ab565b90500190611617602083013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b91359190565b8392935b61162c575b50505090565b90919282811015610cbb57835b611665575b831561165f57600861165291018383611c9b565b01925f1901919082611621565b92611626565b9391600885830101355f1a60fc811161168c5792945f199094019390920160090183611639565b50919361163e565b61169e8282611d43565b6001600160601b0319169050801561177a576116da907f0000000000000000000000000000000000000000000000000000000000000000611dc8565b915b6001600160a01b03831615611711575b50506001600160a01b031690811561170b576001600160a01b03161490565b50505f90565b90915061171d81610431565b61172a60405191826103e9565b818152602081019136818501116100ae576020815f92611773968637830101525190207f0000000000000000000000000000000000000000000000000000000000000000611dc8565b5f806116ec565b505f916116dc565b602081018051604051632d3d6cab60e01b81526107e063ffffffff92831681810684169003831690810190921660048201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316979692919060a0816024818c5afa90811561064b575f9161192f575b50805161191b575060a0906024604051809a8193632d3d6cab60e01b835260048301525afa96871561064b575f976118fa575b508651156118d85750506060015163ffffffff169180611888575b50508263ffffffff60608160806105a6969701511692015116907f0000000000000000000000000000000000000000000000000000000000000000611e07565b61189f9250602c8082045f190102600401916115de565b8093915090611c204201938442116106a95763ffffffff169384116118c5579280611848565b8363c6092b0f60e01b5f5260045260245ffd5b9063ffffffff809251166302a5807760e01b5f5280600452011660245260445ffd5b61191491975060a03d60a0116115965761158e81836103e9565b955f61182d565b6080015163ffffffff169750505050505050565b611948915060a03d60a0116115965761158e81836103e9565b5f6117fa565b90939261195a81611ef5565b9260ff8260181c16600281115f14611bef576001190160031b90925b6119a785831c9363ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9060405190600482019286845263ffffffff60e01b9060e01b166048830152606082019860806001602c830401808c5281850198895260051b84010160405281019160248101604c8201905b848410611a065750505050505050505050565b60048484376024600485018237600460288501833760205f60508560025afa602087815f60025afa1698602c60208851920195828752019981891b81888d1016908b8160101b91805f1a9060011a60081b17101116611be557156100ae578a9077ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1711611bd6579792976119f3565b632361a68f60e21b5f5260045ffd5b5050979297611a06565b505f9092611976565b6004915001358060f81c9060fd8210611c945760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480611c85575b611c78575060fe1480611c6d575b611c67575064010000000090600590565b90600990565b5061ffff8111611c56565b61ffff1692600792509050565b5060fd61ffff82161015611c48565b5090600590565b829392915001358060f81c9060fd8210611d3b5760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480611d2c575b611d1e575060fe1480611d13575b611d0c57506001640100000000920190565b9160050190565b5061ffff8111611cfa565b61ffff169360030192915050565b5060fd61ffff82161015611cec565b509160010190565b90915f925f9235906016811480611dbb575b611da55760191480611d96575b80611d84575b611d6f5750565b6001935060181b6001600160601b0319169150565b506188ac61ffff8260381c1614611d68565b506276a9148160e81c14611d62565b506001935060101b6001600160601b0319169150565b5060148260f01c14611d55565b6001600160a01b031690811561170b5760245f60209381936331162fbd60e11b83526004525afa1560203d1017610e86575f516001600160a01b031690565b9291909263207fffff63ffffffff82161461162657611e28611e2e91611ef5565b93611ef5565b90838211611bd657611e87621275009163ffffffff80611e8e961691168103908111150262049d40808211911802624d49406249d4008262049d4018109118026249d4001882611e8082828704611128565b9406611128565b049061069c565b81808210911802185f5b818160031b1c611eed5763ffffffff916003821015611ede578160030360031b1b905b81628000008116611ed0575b5060181b171690565b60081c91506001015f611ec7565b600219820160031b1c90611ebb565b600101611e98565b60ff8160181c16627fffff82169160208211908115611f3c575b50611bd6576003811015611f2e5760030360031b1c905b8115611bd657565b6002190160031b1b90611f26565b6280000091501615155f611f0f56fea164736f6c6343000827000a",
}

// PayoutLedger is an auto generated Go binding around an Ethereum contract.
type PayoutLedger struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PayoutLedger) GetABI() abi.ABI {
	return c.abi
}

// NewPayoutLedger creates a new instance of PayoutLedger.
func NewPayoutLedger() *PayoutLedger {
	parsed, err := PayoutLedgerMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PayoutLedger{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PayoutLedger) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address verifier_, address fullVerifier_) returns()
func (payoutLedger *PayoutLedger) PackConstructor(verifier_ common.Address, fullVerifier_ common.Address) []byte {
	enc, err := payoutLedger.abi.Pack("", verifier_, fullVerifier_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCreditedSats is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x93e3533c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function creditedSats(address borrower) view returns(uint256)
func (payoutLedger *PayoutLedger) PackCreditedSats(borrower common.Address) []byte {
	enc, err := payoutLedger.abi.Pack("creditedSats", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCreditedSats is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x93e3533c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function creditedSats(address borrower) view returns(uint256)
func (payoutLedger *PayoutLedger) TryPackCreditedSats(borrower common.Address) ([]byte, error) {
	return payoutLedger.abi.Pack("creditedSats", borrower)
}

// UnpackCreditedSats is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x93e3533c.
//
// Solidity: function creditedSats(address borrower) view returns(uint256)
func (payoutLedger *PayoutLedger) UnpackCreditedSats(data []byte) (*big.Int, error) {
	out, err := payoutLedger.abi.Unpack("creditedSats", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackFullVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5225d4eb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fullVerifier() view returns(address)
func (payoutLedger *PayoutLedger) PackFullVerifier() []byte {
	enc, err := payoutLedger.abi.Pack("fullVerifier")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFullVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5225d4eb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fullVerifier() view returns(address)
func (payoutLedger *PayoutLedger) TryPackFullVerifier() ([]byte, error) {
	return payoutLedger.abi.Pack("fullVerifier")
}

// UnpackFullVerifier is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x5225d4eb.
//
// Solidity: function fullVerifier() view returns(address)
func (payoutLedger *PayoutLedger) UnpackFullVerifier(data []byte) (common.Address, error) {
	out, err := payoutLedger.abi.Unpack("fullVerifier", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (payoutLedger *PayoutLedger) PackIsPayoutProcessed(txid [32]byte, vout uint32) []byte {
	enc, err := payoutLedger.abi.Pack("isPayoutProcessed", txid, vout)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (payoutLedger *PayoutLedger) TryPackIsPayoutProcessed(txid [32]byte, vout uint32) ([]byte, error) {
	return payoutLedger.abi.Pack("isPayoutProcessed", txid, vout)
}

// UnpackIsPayoutProcessed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfcbfcaaa.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (payoutLedger *PayoutLedger) UnpackIsPayoutProcessed(data []byte) (bool, error) {
	out, err := payoutLedger.abi.Unpack("isPayoutProcessed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackSubmitPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0add8360.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitPayout(bytes proof) returns()
func (payoutLedger *PayoutLedger) PackSubmitPayout(proof []byte) []byte {
	enc, err := payoutLedger.abi.Pack("submitPayout", proof)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0add8360.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitPayout(bytes proof) returns()
func (payoutLedger *PayoutLedger) TryPackSubmitPayout(proof []byte) ([]byte, error) {
	return payoutLedger.abi.Pack("submitPayout", proof)
}

// PackSubmitPayouts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x57b13af1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitPayouts(bytes[] proofs) returns()
func (payoutLedger *PayoutLedger) PackSubmitPayouts(proofs [][]byte) []byte {
	enc, err := payoutLedger.abi.Pack("submitPayouts", proofs)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSubmitPayouts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x57b13af1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function submitPayouts(bytes[] proofs) returns()
func (payoutLedger *PayoutLedger) TryPackSubmitPayouts(proofs [][]byte) ([]byte, error) {
	return payoutLedger.abi.Pack("submitPayouts", proofs)
}

// PackVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b7ac3f3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifier() view returns(address)
func (payoutLedger *PayoutLedger) PackVerifier() []byte {
	enc, err := payoutLedger.abi.Pack("verifier")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b7ac3f3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function verifier() view returns(address)
func (payoutLedger *PayoutLedger) TryPackVerifier() ([]byte, error) {
	return payoutLedger.abi.Pack("verifier")
}

// UnpackVerifier is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2b7ac3f3.
//
// Solidity: function verifier() view returns(address)
func (payoutLedger *PayoutLedger) UnpackVerifier(data []byte) (common.Address, error) {
	out, err := payoutLedger.abi.Unpack("verifier", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PayoutLedgerPayoutCredited represents a PayoutCredited event raised by the PayoutLedger contract.
type PayoutLedgerPayoutCredited struct {
	Borrower       common.Address
	Txid           [32]byte
	Vout           uint32
	AmountSats     uint64
	BlockHeight    uint32
	BlockTimestamp uint32
	Raw            *types.Log // Blockchain specific contextual infos
}

const PayoutLedgerPayoutCreditedEventName = "PayoutCredited"

// ContractEventName returns the user-defined event name.
func (PayoutLedgerPayoutCredited) ContractEventName() string {
	return PayoutLedgerPayoutCreditedEventName
}

// UnpackPayoutCreditedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PayoutCredited(address indexed borrower, bytes32 indexed txid, uint32 vout, uint64 amountSats, uint32 blockHeight, uint32 blockTimestamp)
func (payoutLedger *PayoutLedger) UnpackPayoutCreditedEvent(log *types.Log) (*PayoutLedgerPayoutCredited, error) {
	event := "PayoutCredited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != payoutLedger.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PayoutLedgerPayoutCredited)
	if len(log.Data) > 0 {
		if err := payoutLedger.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range payoutLedger.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// PayoutLedgerProofRefused represents a ProofRefused event raised by the PayoutLedger contract.
type PayoutLedgerProofRefused struct {
	Index  *big.Int
	Reason []byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const PayoutLedgerProofRefusedEventName = "ProofRefused"

// ContractEventName returns the user-defined event name.
func (PayoutLedgerProofRefused) ContractEventName() string {
	return PayoutLedgerProofRefusedEventName
}

// UnpackProofRefusedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ProofRefused(uint256 index, bytes reason)
func (payoutLedger *PayoutLedger) UnpackProofRefusedEvent(log *types.Log) (*PayoutLedgerProofRefused, error) {
	event := "ProofRefused"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != payoutLedger.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PayoutLedgerProofRefused)
	if len(log.Data) > 0 {
		if err := payoutLedger.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range payoutLedger.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (payoutLedger *PayoutLedger) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["MalformedProof"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackMalformedProofError(raw[4:])
	}
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackNotAContractError(raw[4:])
	}
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["OutOfGas"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackOutOfGasError(raw[4:])
	}
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["PayoutAlreadyProcessed"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackPayoutAlreadyProcessedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PayoutLedgerFailedCall represents a FailedCall error raised by the PayoutLedger contract.
type PayoutLedgerFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func PayoutLedgerFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (payoutLedger *PayoutLedger) UnpackFailedCallError(raw []byte) (*PayoutLedgerFailedCall, error) {
	out := new(PayoutLedgerFailedCall)
	if err := payoutLedger.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PayoutLedgerMalformedProof represents a MalformedProof error raised by the PayoutLedger contract.
type PayoutLedgerMalformedProof struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error MalformedProof()
func PayoutLedgerMalformedProofErrorID() common.Hash {
	return common.HexToHash("0xf4ea0ab0e49fc2e6d996c761e58d482784142477d6e452c894b861bdcb69f5e6")
}

// UnpackMalformedProofError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error MalformedProof()
func (payoutLedger *PayoutLedger) UnpackMalformedProofError(raw []byte) (*PayoutLedgerMalformedProof, error) {
	out := new(PayoutLedgerMalformedProof)
	if err := payoutLedger.abi.UnpackIntoInterface(out, "MalformedProof", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PayoutLedgerNotAContract represents a NotAContract error raised by the PayoutLedger contract.
type PayoutLedgerNotAContract struct {
	Account common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAContract(address account)
func PayoutLedgerNotAContractErrorID() common.Hash {
	return common.HexToHash("0x8a8b41ec6b8382733436ac0321a506b0d1e41dc29c8650d1fd1ff17e726ab809")
}

// UnpackNotAContractError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAContract(address account)
func (payoutLedger *PayoutLedger) UnpackNotAContractError(raw []byte) (*PayoutLedgerNotAContract, error) {
	out := new(PayoutLedgerNotAContract)
	if err := payoutLedger.abi.UnpackIntoInterface(out, "NotAContract", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PayoutLedgerOutOfGas represents a OutOfGas error raised by the PayoutLedger contract.
type PayoutLedgerOutOfGas struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OutOfGas(uint256 index)
func PayoutLedgerOutOfGasErrorID() common.Hash {
	return common.HexToHash("0x8cc56b4ad3a81fec179b269a0784cb483821e9a835ec2b23594495f305bf77e1")
}

// UnpackOutOfGasError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OutOfGas(uint256 index)
func (payoutLedger *PayoutLedger) UnpackOutOfGasError(raw []byte) (*PayoutLedgerOutOfGas, error) {
	out := new(PayoutLedgerOutOfGas)
	if err := payoutLedger.abi.UnpackIntoInterface(out, "OutOfGas", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PayoutLedgerPayoutAlreadyProcessed represents a PayoutAlreadyProcessed error raised by the PayoutLedger contract.
type PayoutLedgerPayoutAlreadyProcessed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PayoutAlreadyProcessed()
func PayoutLedgerPayoutAlreadyProcessedErrorID() common.Hash {
	return common.HexToHash("0xb021aa38e4786213943a6981848fa49a8b1f6a5588b69128c3577b3703781e3f")
}

// UnpackPayoutAlreadyProcessedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PayoutAlreadyProcessed()
func (payoutLedger *PayoutLedger) UnpackPayoutAlreadyProcessedError(raw []byte) (*PayoutLedgerPayoutAlreadyProcessed, error) {
	out := new(PayoutLedgerPayoutAlreadyProcessed)
	if err := payoutLedger.abi.UnpackIntoInterface(out, "PayoutAlreadyProcessed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookMetaData contains all meta data concerning the VoteBook contract.
var VoteBookMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractAttestorSet\",\"name\":\"set_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"voter\",\"type\":\"address\"}],\"name\":\"AlreadyVoted\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"InvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"StillOpen\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"UnexpectedHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"}],\"name\":\"VoteExpired\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"Cleared\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"voter\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"passed\",\"type\":\"bool\"}],\"name\":\"Voted\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"RECORD_LIFE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32[]\",\"name\":\"ids\",\"type\":\"bytes32[]\"}],\"name\":\"clear\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumMotion\",\"name\":\"motion\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"},{\"internalType\":\"address\",\"name\":\"voter\",\"type\":\"address\"}],\"name\":\"preview\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"uint256\",\"name\":\"round\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"votes\",\"type\":\"uint256\"},{\"internalType\":\"address[]\",\"name\":\"consents\",\"type\":\"address[]\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"votes\",\"type\":\"uint256\"},{\"internalType\":\"bool\",\"name\":\"passes\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"records\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"voters\",\"type\":\"uint32\"},{\"internalType\":\"uint8\",\"name\":\"consents\",\"type\":\"uint8\"},{\"internalType\":\"uint40\",\"name\":\"openedAt\",\"type\":\"uint40\"},{\"internalType\":\"bool\",\"name\":\"passed\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumMotion\",\"name\":\"motion\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"},{\"internalType\":\"uint64\",\"name\":\"deadline\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"vote\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"}],\"name\":\"voteCheckpoint\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "VoteBook",
	Bin: "0x6101a08060405234610195576020816117a980380380916100208285610199565b83398101031261019557516001600160a01b038116810361019557604051610049604082610199565b6005815260208101906421b0b4b93760d91b82526040519161006c604084610199565b600183526020830191603160f81b8352610085816101d0565b61012052610092846101d0565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100fb60c082610199565b5190206080523060c05261018052336101605260405161156d908161023c8239608051816113bd015260a0518161147a015260c05181611387015260e0518161140c015261010051816114320152610120518161052f0152610140518161055901526101605181818160be015281816109eb0152610d2301526101805181818161012901528181610dbc01528181611181015261120a0152f35b5f80fd5b601f909101601f19168101906001600160401b038211908210176101bc57604052565b634e487b7160e01b5f52604160045260245ffd5b601f8151116101fb5760208151910151602082106101ec571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f905f3560e01c90816301e6472514610a8357508063088b445c146108c457806316f875d41461076b5780631827e9501461074d5780636991309d1461061157806384b0196e146105155763f1e45e0d1461006a575f80fd5b3461037057602036600319011261037057806004356001600160401b03811161051257806004018136039161012060031984011261050f57602481016100af81610c3a565b604051630d05465760e41b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316929190602081600481875afa9081156104195763ffffffff9182918a916104f0575b501691161061045b575060405163e1f1176d60e01b815260a48301359490927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316602085600481845afa948515610419578895610424575b5060405163523c7ed760e11b8152946101846004870188610c78565b8760a487015260c486015260208560e481875afa9485156104195788956103de575b5060c48201908135936022190193848112156103c3578301906004820135916001600160401b0383116103da5760240182360381136103da576101ee88600494602093610f6d565b9160405193848092630859bc9d60e31b82525afa9687156103cf578a928398610386575b50908291610253935060209860ff6040519161022e8c84610b74565b8583525f3681376040519561024287610b59565b8652168a8501526040840152610fcc565b96909661025e578880f35b843b15610382576102bf6102b46102a06102d29460449b6102956040519d8e6305ff8c6d60e21b8152604060048201520187610c78565b60e48d015284610cc4565b6101206101048d01526101648c0191610bb6565b9160e4850190610cc4565b898303604319016101248b015290610bb6565b916101048201359081121561037e570192602460048501359401906001600160401b03851161037e578460051b94853603831361038257878403604319016101448901528084526001600160fb1b031061037e5786858463ffffffff8b9984998b9787879a0137166024840152010301925af180156103735761035b575b808080808080808880f35b8161036591610b74565b61037057805f610350565b80fd5b6040513d84823e3d90fd5b8780fd5b8880fd5b91925096506020813d6020116103c7575b816103a460209383610b74565b810103126103c3575160ff811681036103c35795899190610253610212565b8980fd5b3d9150610397565b6040513d8c823e3d90fd5b8a80fd5b975093506020873d602011610411575b816103fb60209383610b74565b8101031261040d57879651935f6101a6565b5f80fd5b3d91506103ee565b6040513d8a823e3d90fd5b975093506020873d602011610453575b8161044160209383610b74565b8101031261040d57879651935f610168565b3d9150610434565b6004906020879360405193848092630d05465760e41b82525afa9182156104e5579163ffffffff918493604495926104ae575b506104998391610c3a565b63765db34760e01b8552911660045216602452fd5b839192506104d66104999160203d6020116104de575b6104ce8183610b74565b810190610c4b565b92915061048e565b503d6104c4565b6040513d85823e3d90fd5b610509915060203d6020116104de576104ce8183610b74565b5f610108565b50505b50fd5b50346103705780600319360112610370576105b5906105537f0000000000000000000000000000000000000000000000000000000000000000611522565b9061057d7f0000000000000000000000000000000000000000000000000000000000000000611522565b9060206105c3604051936105918386610b74565b8385525f368137604051968796600f60f81b885260e08589015260e0880190610b06565b908682036040880152610b06565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b8281106105fa57505050500390f35b8351855286955093810193928101926001016105eb565b5034610370576020366003190112610370576004356001600160401b0381116107495736602382011215610749578060040135906001600160401b038211610745576024810190602436918460051b01011161074557825b828110610674578380f35b61067f818484610c16565b35845260026020526106d26040852060ff6040519161069d83610b2a565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c1615156060820152611341565b61072857806106e46001928585610c16565b35855260026020528460408120556106fd818585610c16565b357ff9c9793a5e1c345ae880b8c5e3b0a241f568d7242dcf6e21a2bea5dfb817d88e8680a201610669565b6024939261073592610c16565b632d6db5eb60e21b825235600452fd5b8280fd5b5080fd5b5034610370578060031936011261037057602060405162093a808152f35b5034610370576060366003190112610370576004356009811015610749576024356001600160401b038111610745576107a8903690600401610ad9565b60443592906001600160a01b03841684036108c05761083d6107df606092610835979563ffffffff956107d9610bf7565b50610cf5565b816020829993519101209687875260026020526040872060ff6040519161080583610b2a565b548881168352818160201c16602084015264ffffffffff8160281c16604084015260501c161515868201526110cb565b909316611325565b91015115159060405193845260806020850152604060e085019580516080870152602081015160a0870152015192606060c0860152835180965260206101008601940190955b80871061089d575050839450604084015260608301520390f35b81516001600160a01b031685526001969096019560209485019490910190610883565b8480fd5b503461040d57608036600319011261040d57600435600981101561040d576024356001600160401b03811161040d57610901903690600401610ad9565b6044929192356001600160401b03811680910361040d576064356001600160401b03811161040d57610937903690600401610ad9565b9091804211610a7157906109df92916109d6610954868989610cf5565b9490936042604051946020860190815260208652610973604087610b74565b6040516109ad816020808201948b519a828d019b808d895e840190838201905f8252519283915e01015f815203601f198101835282610b74565b5190206109b8611384565b906040519161190160f01b8352600283015260228201522091610f6d565b91519020610fcc565b90506109e9578380f35b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561040d57610a3e935f809460405196879586948593634f3b082760e11b855260048501610bd6565b03925af18015610a6657610a53575b80808380f35b610a5f91505f90610b74565b5f5f610a4d565b6040513d5f823e3d90fd5b635f1b45a960e11b5f5260045260245ffd5b3461040d57602036600319011261040d576080906004355f52600260205260ff60405f205463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c1615156060820152f35b9181601f8401121561040d578235916001600160401b03831161040d576020838186019501011161040d57565b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b608081019081106001600160401b03821117610b4557604052565b634e487b7160e01b5f52604160045260245ffd5b606081019081106001600160401b03821117610b4557604052565b90601f801991011681019081106001600160401b03821117610b4557604052565b906009821015610ba25752565b634e487b7160e01b5f52602160045260245ffd5b908060209392818452848401375f828201840152601f01601f1916010190565b80610be7604092610bf49694610b95565b8160208201520191610bb6565b90565b60405190610c0482610b59565b60606040835f81525f60208201520152565b9190811015610c265760051b0190565b634e487b7160e01b5f52603260045260245ffd5b3563ffffffff8116810361040d5790565b9081602091031261040d575163ffffffff8116810361040d5790565b359063ffffffff8216820361040d57565b63ffffffff610cbe608080938035865283610c9560208301610c67565b1660208701526040810135604087015283610cb260608301610c67565b16606087015201610c67565b16910152565b9035601e198236030181121561040d5701602081359101916001600160401b03821161040d57813603831361040d57565b90610cfe610bf7565b5060405163e24d555d60e01b8152905f8280610d1f87858860048501610bd6565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa918215610a66575f92610e81575b5081936001600160401b038111610b455760405190610d84601f8201601f191660200183610b74565b8082526020820192368282011161040d57815f92602092863783010152519020905160405163e1f1176d60e01b8152916020836004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa928315610a66575f93610e4d575b50610e2c604051947fcf9e05dee7722ef85878c73928acd534a7394002eafb47c6833066c836051e0260208701526040860190610b95565b6060840152608083015260a082015260a08152610e4a60c082610b74565b91565b9092506020813d602011610e79575b81610e6960209383610b74565b8101031261040d5751915f610df4565b3d9150610e5c565b9091503d805f833e610e938183610b74565b81019060208183031261040d578051906001600160401b03821161040d57019060608282031261040d5760405191610eca83610b59565b80518352602081015160208401526040810151906001600160401b03821161040d570181601f8201121561040d578051916001600160401b038311610b45578260051b916020830193610f206040519586610b74565b845260208085019382010191821161040d57602001915b818310610f4d575050506040820152905f610d5b565b82516001600160a01b038116810361040d57815260209283019201610f37565b90604111610fb457610f9e91602182013560ff166002811015610fc757601b0160ff165b60208301359235916114a0565b50909190506001600160a01b03821615610fb457565b630a57f30960e31b5f525f60045260245ffd5b610f91565b90929161102490825f5260026020528460405f2060ff60405191610fef83610b2a565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c16151560608201526110cb565b939091805f5260026020527f16efd9a5766ad43ca179f5ef58b8748c48ddedd2dd2a228460465bfa90d4d069602060405f209363ffffffff8651169480549564ff0000000084890151851b1697606069ffffffffff0000000000604083015160281b16910198895115159860ff60501b8a60501b169360ff60501b199169ffffffffffffffffffff19161716171717905560405194855260018060a01b031693a351151590565b91925f60606040516110dc81610b2a565b82815282602082015282604082015201526110f683611341565b156112f5575b6040840180518051946001600160a01b03909416939092915f805b8781101561115057600581901b8601602001516001600160a01b03168714611142575b600101611117565b6001811b60ff16915061113a565b509194935091945060ff81169283155f146112ee57604051639c7d561960e01b8152600481018290526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610a66575f916112cf575b50915b63ffffffff838751161615908115916112bc575b506112aa5750835163ffffffff9182169116178084526020808501805160ff169094178452604051633e1a148760e11b81529190826004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa8015610a665763ffffffff925f9161128b575b5019161694602061125787611325565b91015111159182611270575b5050151560608201529190565b61128091925060ff905116611325565b905151145f80611263565b6112a4915060203d6020116104de576104ce8183610b74565b5f611247565b633512759d60e21b5f5260045260245ffd5b60ff91506020870151161615155f6111d0565b6112e8915060203d6020116104de576104ce8183610b74565b5f6111b9565b5f916111bc565b915060405161130381610b2a565b5f81525f602082015264ffffffffff421660408201525f6060820152916110fc565b90815f925b6113315750565b91600101915f198101168061132a565b6060810151159081611351575090565b64ffffffffff9150604001511662093a80810180911161137057421090565b634e487b7160e01b5f52601160045260245ffd5b307f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480611477575b156113df577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a0815261147160c082610b74565b51902090565b507f000000000000000000000000000000000000000000000000000000000000000046146113b6565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411611517579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610a66575f516001600160a01b0381161561150d57905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f8211611551576040519161153e604084610b74565b6020808452838101919036833783525290565b632cd44ac360e21b5f5260045ffdfea164736f6c6343000827000a",
}

// VoteBook is an auto generated Go binding around an Ethereum contract.
type VoteBook struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *VoteBook) GetABI() abi.ABI {
	return c.abi
}

// NewVoteBook creates a new instance of VoteBook.
func NewVoteBook() *VoteBook {
	parsed, err := VoteBookMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &VoteBook{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *VoteBook) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address set_) returns()
func (voteBook *VoteBook) PackConstructor(set_ common.Address) []byte {
	enc, err := voteBook.abi.Pack("", set_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackRECORDLIFE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1827e950.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RECORD_LIFE() view returns(uint256)
func (voteBook *VoteBook) PackRECORDLIFE() []byte {
	enc, err := voteBook.abi.Pack("RECORD_LIFE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRECORDLIFE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1827e950.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function RECORD_LIFE() view returns(uint256)
func (voteBook *VoteBook) TryPackRECORDLIFE() ([]byte, error) {
	return voteBook.abi.Pack("RECORD_LIFE")
}

// UnpackRECORDLIFE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1827e950.
//
// Solidity: function RECORD_LIFE() view returns(uint256)
func (voteBook *VoteBook) UnpackRECORDLIFE(data []byte) (*big.Int, error) {
	out, err := voteBook.abi.Unpack("RECORD_LIFE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackClear is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6991309d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clear(bytes32[] ids) returns()
func (voteBook *VoteBook) PackClear(ids [][32]byte) []byte {
	enc, err := voteBook.abi.Pack("clear", ids)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClear is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6991309d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function clear(bytes32[] ids) returns()
func (voteBook *VoteBook) TryPackClear(ids [][32]byte) ([]byte, error) {
	return voteBook.abi.Pack("clear", ids)
}

// PackPreview is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f875d4.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function preview(uint8 motion, bytes data, address voter) view returns(bytes32 id, (uint256,uint256,address[]) terms, uint256 votes, bool passes)
func (voteBook *VoteBook) PackPreview(motion uint8, data []byte, voter common.Address) []byte {
	enc, err := voteBook.abi.Pack("preview", motion, data, voter)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPreview is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f875d4.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function preview(uint8 motion, bytes data, address voter) view returns(bytes32 id, (uint256,uint256,address[]) terms, uint256 votes, bool passes)
func (voteBook *VoteBook) TryPackPreview(motion uint8, data []byte, voter common.Address) ([]byte, error) {
	return voteBook.abi.Pack("preview", motion, data, voter)
}

// PreviewOutput serves as a container for the return parameters of contract
// method Preview.
type PreviewOutput struct {
	Id     [32]byte
	Terms  Terms
	Votes  *big.Int
	Passes bool
}

// UnpackPreview is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x16f875d4.
//
// Solidity: function preview(uint8 motion, bytes data, address voter) view returns(bytes32 id, (uint256,uint256,address[]) terms, uint256 votes, bool passes)
func (voteBook *VoteBook) UnpackPreview(data []byte) (PreviewOutput, error) {
	out, err := voteBook.abi.Unpack("preview", data)
	outstruct := new(PreviewOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Id = *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	outstruct.Terms = *abi.ConvertType(out[1], new(Terms)).(*Terms)
	outstruct.Votes = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.Passes = *abi.ConvertType(out[3], new(bool)).(*bool)
	return *outstruct, nil
}

// PackRecords is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01e64725.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function records(bytes32 id) view returns(uint32 voters, uint8 consents, uint40 openedAt, bool passed)
func (voteBook *VoteBook) PackRecords(id [32]byte) []byte {
	enc, err := voteBook.abi.Pack("records", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecords is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x01e64725.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function records(bytes32 id) view returns(uint32 voters, uint8 consents, uint40 openedAt, bool passed)
func (voteBook *VoteBook) TryPackRecords(id [32]byte) ([]byte, error) {
	return voteBook.abi.Pack("records", id)
}

// RecordsOutput serves as a container for the return parameters of contract
// method Records.
type RecordsOutput struct {
	Voters   uint32
	Consents uint8
	OpenedAt *big.Int
	Passed   bool
}

// UnpackRecords is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x01e64725.
//
// Solidity: function records(bytes32 id) view returns(uint32 voters, uint8 consents, uint40 openedAt, bool passed)
func (voteBook *VoteBook) UnpackRecords(data []byte) (RecordsOutput, error) {
	out, err := voteBook.abi.Unpack("records", data)
	outstruct := new(RecordsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Voters = *abi.ConvertType(out[0], new(uint32)).(*uint32)
	outstruct.Consents = *abi.ConvertType(out[1], new(uint8)).(*uint8)
	outstruct.OpenedAt = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.Passed = *abi.ConvertType(out[3], new(bool)).(*bool)
	return *outstruct, nil
}

// PackVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x088b445c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function vote(uint8 motion, bytes data, uint64 deadline, bytes signature) returns()
func (voteBook *VoteBook) PackVote(motion uint8, data []byte, deadline uint64, signature []byte) []byte {
	enc, err := voteBook.abi.Pack("vote", motion, data, deadline, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x088b445c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function vote(uint8 motion, bytes data, uint64 deadline, bytes signature) returns()
func (voteBook *VoteBook) TryPackVote(motion uint8, data []byte, deadline uint64, signature []byte) ([]byte, error) {
	return voteBook.abi.Pack("vote", motion, data, deadline, signature)
}

// PackVoteCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1e45e0d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function voteCheckpoint(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a) returns()
func (voteBook *VoteBook) PackVoteCheckpoint(a Attestation) []byte {
	enc, err := voteBook.abi.Pack("voteCheckpoint", a)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVoteCheckpoint is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf1e45e0d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function voteCheckpoint(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes,bytes,bytes32[]) a) returns()
func (voteBook *VoteBook) TryPackVoteCheckpoint(a Attestation) ([]byte, error) {
	return voteBook.abi.Pack("voteCheckpoint", a)
}

// VoteBookCleared represents a Cleared event raised by the VoteBook contract.
type VoteBookCleared struct {
	Id  [32]byte
	Raw *types.Log // Blockchain specific contextual infos
}

const VoteBookClearedEventName = "Cleared"

// ContractEventName returns the user-defined event name.
func (VoteBookCleared) ContractEventName() string {
	return VoteBookClearedEventName
}

// UnpackClearedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Cleared(bytes32 indexed id)
func (voteBook *VoteBook) UnpackClearedEvent(log *types.Log) (*VoteBookCleared, error) {
	event := "Cleared"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != voteBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(VoteBookCleared)
	if len(log.Data) > 0 {
		if err := voteBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range voteBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// VoteBookEIP712DomainChanged represents a EIP712DomainChanged event raised by the VoteBook contract.
type VoteBookEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const VoteBookEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (VoteBookEIP712DomainChanged) ContractEventName() string {
	return VoteBookEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (voteBook *VoteBook) UnpackEIP712DomainChangedEvent(log *types.Log) (*VoteBookEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != voteBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(VoteBookEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := voteBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range voteBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// VoteBookVoted represents a Voted event raised by the VoteBook contract.
type VoteBookVoted struct {
	Id     [32]byte
	Voter  common.Address
	Passed bool
	Raw    *types.Log // Blockchain specific contextual infos
}

const VoteBookVotedEventName = "Voted"

// ContractEventName returns the user-defined event name.
func (VoteBookVoted) ContractEventName() string {
	return VoteBookVotedEventName
}

// UnpackVotedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Voted(bytes32 indexed id, address indexed voter, bool passed)
func (voteBook *VoteBook) UnpackVotedEvent(log *types.Log) (*VoteBookVoted, error) {
	event := "Voted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != voteBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(VoteBookVoted)
	if len(log.Data) > 0 {
		if err := voteBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range voteBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (voteBook *VoteBook) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], voteBook.abi.Errors["AlreadyVoted"].ID.Bytes()[:4]) {
		return voteBook.UnpackAlreadyVotedError(raw[4:])
	}
	if bytes.Equal(raw[:4], voteBook.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return voteBook.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], voteBook.abi.Errors["InvalidSignature"].ID.Bytes()[:4]) {
		return voteBook.UnpackInvalidSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], voteBook.abi.Errors["StillOpen"].ID.Bytes()[:4]) {
		return voteBook.UnpackStillOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], voteBook.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return voteBook.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], voteBook.abi.Errors["UnexpectedHeight"].ID.Bytes()[:4]) {
		return voteBook.UnpackUnexpectedHeightError(raw[4:])
	}
	if bytes.Equal(raw[:4], voteBook.abi.Errors["VoteExpired"].ID.Bytes()[:4]) {
		return voteBook.UnpackVoteExpiredError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// VoteBookAlreadyVoted represents a AlreadyVoted error raised by the VoteBook contract.
type VoteBookAlreadyVoted struct {
	Voter common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyVoted(address voter)
func VoteBookAlreadyVotedErrorID() common.Hash {
	return common.HexToHash("0xd449d674cb213019103ed0874ef5d2bc3d31fe332f9d7d55f87ff967a029c0c3")
}

// UnpackAlreadyVotedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyVoted(address voter)
func (voteBook *VoteBook) UnpackAlreadyVotedError(raw []byte) (*VoteBookAlreadyVoted, error) {
	out := new(VoteBookAlreadyVoted)
	if err := voteBook.abi.UnpackIntoInterface(out, "AlreadyVoted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookInvalidShortString represents a InvalidShortString error raised by the VoteBook contract.
type VoteBookInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func VoteBookInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (voteBook *VoteBook) UnpackInvalidShortStringError(raw []byte) (*VoteBookInvalidShortString, error) {
	out := new(VoteBookInvalidShortString)
	if err := voteBook.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookInvalidSignature represents a InvalidSignature error raised by the VoteBook contract.
type VoteBookInvalidSignature struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidSignature(uint256 index)
func VoteBookInvalidSignatureErrorID() common.Hash {
	return common.HexToHash("0x52bf9848f4f569cd5e845a26f8524878f8ac004dcaace7433d78683624c84a76")
}

// UnpackInvalidSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidSignature(uint256 index)
func (voteBook *VoteBook) UnpackInvalidSignatureError(raw []byte) (*VoteBookInvalidSignature, error) {
	out := new(VoteBookInvalidSignature)
	if err := voteBook.abi.UnpackIntoInterface(out, "InvalidSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookStillOpen represents a StillOpen error raised by the VoteBook contract.
type VoteBookStillOpen struct {
	Id [32]byte
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StillOpen(bytes32 id)
func VoteBookStillOpenErrorID() common.Hash {
	return common.HexToHash("0xb5b6d7ac75441ed5050c6061057fe2b016ec241a7bae686d060c2740964e8581")
}

// UnpackStillOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StillOpen(bytes32 id)
func (voteBook *VoteBook) UnpackStillOpenError(raw []byte) (*VoteBookStillOpen, error) {
	out := new(VoteBookStillOpen)
	if err := voteBook.abi.UnpackIntoInterface(out, "StillOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookStringTooLong represents a StringTooLong error raised by the VoteBook contract.
type VoteBookStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func VoteBookStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (voteBook *VoteBook) UnpackStringTooLongError(raw []byte) (*VoteBookStringTooLong, error) {
	out := new(VoteBookStringTooLong)
	if err := voteBook.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookUnexpectedHeight represents a UnexpectedHeight error raised by the VoteBook contract.
type VoteBookUnexpectedHeight struct {
	Expected uint32
	Actual   uint32
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnexpectedHeight(uint32 expected, uint32 actual)
func VoteBookUnexpectedHeightErrorID() common.Hash {
	return common.HexToHash("0x765db347341cbb1b1ac05e614f634095e4bde206279a994beb6d76e0cc049a20")
}

// UnpackUnexpectedHeightError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnexpectedHeight(uint32 expected, uint32 actual)
func (voteBook *VoteBook) UnpackUnexpectedHeightError(raw []byte) (*VoteBookUnexpectedHeight, error) {
	out := new(VoteBookUnexpectedHeight)
	if err := voteBook.abi.UnpackIntoInterface(out, "UnexpectedHeight", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VoteBookVoteExpired represents a VoteExpired error raised by the VoteBook contract.
type VoteBookVoteExpired struct {
	Deadline uint64
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error VoteExpired(uint64 deadline)
func VoteBookVoteExpiredErrorID() common.Hash {
	return common.HexToHash("0xbe368b522fefb45a57b948697bf297cd4b5808f0ecd975522ece92f5d732fba8")
}

// UnpackVoteExpiredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error VoteExpired(uint64 deadline)
func (voteBook *VoteBook) UnpackVoteExpiredError(raw []byte) (*VoteBookVoteExpired, error) {
	out := new(VoteBookVoteExpired)
	if err := voteBook.abi.UnpackIntoInterface(out, "VoteExpired", raw); err != nil {
		return nil, err
	}
	return out, nil
}
