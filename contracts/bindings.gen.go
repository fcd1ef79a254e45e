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

// Segment is an auto generated low-level Go binding around an user-defined struct.
type Segment struct {
	ParentHeight uint32
	ParentHash   [32]byte
	Bits         uint32
	Headers      []byte
	Peaks        [][32]byte
}

// Terms is an auto generated low-level Go binding around an user-defined struct.
type Terms struct {
	Round    *big.Int
	Votes    *big.Int
	Consents []common.Address
}

// AttestorCouncilMetaData contains all meta data concerning the AttestorCouncil contract.
var AttestorCouncilMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"components\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"history\",\"type\":\"address\"},{\"internalType\":\"address[]\",\"name\":\"attestors\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"uint8\",\"name\":\"pausers\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"network\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"limitBits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"challengePeriod\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"bond\",\"type\":\"uint256\"},{\"internalType\":\"contractCheckpointChain\",\"name\":\"chain\",\"type\":\"address\"}],\"internalType\":\"structAttestorCouncil.Charter\",\"name\":\"c\",\"type\":\"tuple\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"AlreadyChallenged\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ChallengeLapsed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ChallengePeriodOver\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidChallengeTerms\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"pausers\",\"type\":\"uint8\"}],\"name\":\"InvalidPausers\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"recipient\",\"type\":\"address\"}],\"name\":\"InvalidRecipient\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval\",\"type\":\"uint32\"}],\"name\":\"InvalidSchedule\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"InvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"attestor\",\"type\":\"address\"}],\"name\":\"KeyAlreadyRegistered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoConflict\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"name\":\"NotASuccessor\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"NotChallenged\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"field\",\"type\":\"string\"}],\"name\":\"NotDerived\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInOffice\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotPaused\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"NotPending\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"readyAt\",\"type\":\"uint256\"}],\"name\":\"NotReady\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NothingOwed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"Outweighed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"until\",\"type\":\"uint256\"}],\"name\":\"Paused\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"QueueFull\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"name\":\"Retired\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"Unauthorized\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"UnexpectedHeight\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"required\",\"type\":\"uint256\"}],\"name\":\"WrongBond\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"chain\",\"type\":\"address\"}],\"name\":\"WrongChain\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"fromHeight\",\"type\":\"uint32\"}],\"name\":\"Cancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"}],\"name\":\"ChallengeDismissed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"bondedBy\",\"type\":\"address\"}],\"name\":\"Challenged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"term\",\"type\":\"uint32\"}],\"name\":\"CheckpointPublished\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"name\":\"HandedOver\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"time\",\"type\":\"uint256\"}],\"name\":\"PausedUntil\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Withdrawn\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"CHALLENGE_LIFE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_PENDING\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"PAUSE_COOLDOWN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"PAUSE_LENGTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"attestorSet\",\"outputs\":[{\"internalType\":\"contractAttestorSet\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"bond\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"chain\",\"outputs\":[{\"internalType\":\"contractCheckpointChain\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"}],\"name\":\"challenge\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"challengePeriod\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"createdIn\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"c\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"configHash\",\"type\":\"bytes32\"}],\"name\":\"digest\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumMotion\",\"name\":\"motion\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"enact\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"upTo\",\"type\":\"uint32\"}],\"name\":\"finalise\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"headerProof\",\"outputs\":[{\"internalType\":\"contractHeaderProof\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"history\",\"outputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"interval\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"kept\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"network\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"nextFinal\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"nextHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"owed\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pausedUntil\",\"outputs\":[{\"internalType\":\"uint40\",\"name\":\"\",\"type\":\"uint40\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pausers\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation[]\",\"name\":\"batch\",\"type\":\"tuple[]\"}],\"name\":\"publish\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"},{\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"}],\"name\":\"publishVoted\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"},{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"b\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"configHash\",\"type\":\"bytes32\"}],\"name\":\"reportConflict\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"startHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"status\",\"outputs\":[{\"components\":[{\"internalType\":\"address[]\",\"name\":\"attestors\",\"type\":\"address[]\"},{\"internalType\":\"bytes32[]\",\"name\":\"cosignKeys\",\"type\":\"bytes32[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"term\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"suspendedSeats\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"nextFinal\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"uint192\",\"name\":\"chainWork\",\"type\":\"uint192\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"readyAt\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"periodEnd\",\"type\":\"uint40\"},{\"internalType\":\"enumCheckpointQueue.Dispute\",\"name\":\"dispute\",\"type\":\"uint8\"},{\"internalType\":\"address\",\"name\":\"bondedBy\",\"type\":\"address\"}],\"internalType\":\"structCheckpointQueue.Entry[]\",\"name\":\"pending\",\"type\":\"tuple[]\"},{\"internalType\":\"uint40\",\"name\":\"pausedUntil\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"time\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"successor\",\"type\":\"address\"}],\"internalType\":\"structAttestorCouncil.Status\",\"name\":\"s\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"successor\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"enumMotion\",\"name\":\"motion\",\"type\":\"uint8\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"name\":\"terms\",\"outputs\":[{\"components\":[{\"internalType\":\"uint256\",\"name\":\"round\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"votes\",\"type\":\"uint256\"},{\"internalType\":\"address[]\",\"name\":\"consents\",\"type\":\"address[]\"}],\"internalType\":\"structTerms\",\"name\":\"t\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"voteBook\",\"outputs\":[{\"internalType\":\"contractVoteBook\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"addresspayable\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"withdraw\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"}]",
	ID:  "AttestorCouncil",
	Bin: "0x610320806040523461077057619709803803809161001d8285610bdd565b8339810190602081830312610770578051906001600160401b03821161077057019061016082820312610770576040519161016083016001600160401b0381118482101761083b5760405261007181610c00565b835260208101516001600160401b03811161077057810182601f82011215610770578051926001600160401b03841161083b578360051b91604051946100ba6020850187610bdd565b855260208086019382010191821161077057602001915b818310610bbd57505050602083019182526100ee60408201610c14565b6040840190815261010160608301610c14565b93606081019485526080830151946080820195865261012260a08501610c22565b60a083015261013360c08501610c22565b9260c0830193845261014760e08601610c22565b60e0840190815261015b6101008701610c22565b61010085019081526101208781015190860190815261014090970151966001600160a01b03881688036107705761014086019788526040519661019f604089610bdd565b6005885260208801986421b0b4b93760d91b8a526040519b6101c260408e610bdd565b60018d5260208d019b603160f81b8d5251965160ff16975160ff1698600160a01b6001900383511691823b15918215610b42575b508115610ad0575b50610abe575063ffffffff80809260018060a01b0390511693511695511693511691519060405163fcfff16f60e01b8152602081600481855afa90811561077c575f91610a83575b506101605260808190526040516398daac8360e01b8152602081600481855afa90811561077c575f91610a49575b506040516306042bdd60e51b8152602081600481865afa90811561077c575f91610a07575b5060a05260c05260405163947a36fb60e01b8152602081600481855afa801561077c575f906109ca575b63ffffffff168514801591506109c0575b8015610995575b8015610915575b6108fe5762093a80831180156108f6575b610871576101605115159081610880575b506108715761014052610120526101005260e05260405191611b4d808401906001600160401b0382118583101761083b579084939291615f598539604081016040825283518091526020606083019401905f5b81811061084f575050506020015203905ff0801561077c5761018081905260405190611c638083016001600160401b0381118482101761083b576020928492617aa684396001600160a01b031681520301905ff0801561077c576101a052801580156107cb575b6107b9576101c0526103cf81610c33565b610280526103dc84610c33565b6102a052519020918261024052519020806102605246610200526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a0815261044760c082610bdd565b5190206101e0523061022052436103005260805160405163339cd7e560e11b815290602090829060049082906001600160a01b03165afa90811561077c575f91610787575b5060805160405163e2d3d3f160e01b815290602090829060049082906001600160a01b03165afa90811561077c575f91610736575b506102e0526102c0526040516152ba9081610c9f823960805181818161084c01528181610df2015281816113130152818161208901528181612904015281816129ab01528181612e37015281816130de01528181613346015281816135c6015281816136f601528181613ae001528181613b79015281816142ca015281816148540152818161492e01528181614a6801528181614d230152614efd015260a051818181610e7a01526149b8015260c05181611562015260e051818181611d500152612ddf0152610100518181816115a3015281816120430152818161295a015281816130ac0152818161322d0152818161353d015281816142630152818161433e01526147550152610120518181816101af015281816129810152818161395f0152614e94015261014051818181610c7e015281816119b5015281816146690152614e190152610160518181816128a401528181613384015281816134c101526147f801526101805181818161034a01528181610428015281816105900152818161078e01528181610913015281816109e101528181610e36015281816111c4015281816114490152818161173c01528181611bb201528181611dfa01528181613676015281816145740152614b7c01526101a05181818161104a015281816125db015261267701526101c0518181816101f0015261046001526101e0518161508f0152610200518161514c01526102205181615060015261024051816150de01526102605181615104015261028051816115e101526102a0518161160b01526102c051818181610f890152818161197a015261301801526102e0518181816102340152613aa9015261030051816119f00152f35b90506020813d602011610774575b8161075160209383610bdd565b8101031261077057516001600160a01b0381168103610770575f6104c1565b5f80fd5b3d9150610744565b6040513d5f823e3d90fd5b90506020813d6020116107b1575b816107a260209383610bdd565b8101031261077057515f61048c565b3d9150610795565b63577d923360e11b5f5260045260245ffd5b506101805160405163b6e54bdf60e01b815290602090829060049082906001600160a01b03165afa90811561077c575f91610809575b5081116103be565b90506020813d602011610833575b8161082460209383610bdd565b8101031261077057515f610801565b3d9150610817565b634e487b7160e01b5f52604160045260245ffd5b82516001600160a01b0316865287965060209586019590920191600101610357565b63503b79f160e11b5f5260045ffd5b60405163f3f480d960e01b81529150602090829060049082905afa801561077c575f906108b9575b63ffffffff9150168214155f610304565b506020813d6020116108ee575b816108d360209383610bdd565b81010312610770576108e963ffffffff91610c22565b6108a8565b3d91506108c6565b5081156102f3565b83856331a80ea560e21b5f5260045260245260445ffd5b5060c051604051639376349960e01b815290602090829060049082906001600160a01b03165afa801561077c575f90610958575b63ffffffff91501685106102e2565b506020813d60201161098d575b8161097260209383610bdd565b810103126107705761098863ffffffff91610c22565b610949565b3d9150610965565b5083156109ac5763ffffffff8486061615156102db565b634e487b7160e01b5f52601260045260245ffd5b50608b84116102d4565b506020813d6020116109ff575b816109e460209383610bdd565b81010312610770576109fa63ffffffff91610c22565b6102c3565b3d91506109d7565b90506020813d602011610a41575b81610a2260209383610bdd565b8101031261077057516001600160a01b0381168103610770575f610299565b3d9150610a15565b90506020813d602011610a7b575b81610a6460209383610bdd565b8101031261077057610a7590610c00565b5f610274565b3d9150610a57565b90506020813d602011610ab6575b81610a9e60209383610bdd565b8101031261077057518015158103610770575f610246565b3d9150610a91565b6321a63c6160e21b5f5260045260245ffd5b835160405163339cd7e560e11b81529250602090839060049082906001600160a01b03165afa91821561077c575f92610b0e575b505114155f6101fe565b9091506020813d602011610b3a575b81610b2a60209383610bdd565b810103126107705751905f610b04565b3d9150610b1d565b6040516398daac8360e01b8152919250602082600481875afa91821561077c575f92610b81575b50516001600160a01b0391821691161415905f6101f6565b9091506020813d602011610bb5575b81610b9d60209383610bdd565b8101031261077057610bae90610c00565b905f610b69565b3d9150610b90565b82516001600160a01b0381168103610770578152602092830192016100d1565b601f909101601f19168101906001600160401b0382119082101761083b57604052565b51906001600160a01b038216820361077057565b519060ff8216820361077057565b519063ffffffff8216820361077057565b601f815111610c5e576020815191015160208210610c4f571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f905f3560e01c90816311f845a41461265a575080631533fd931461263957806317fe31b41461258f578063200d2ed214611d7457806326a6557a14611d3457806340df242914611adf5780634334479314611ac157806351cff8d914611a13578063623dbce1146119d857806364c9ec6f1461199d5780636739afca146119625780636843392e146119455780636ff968c31461191e5780637f48d770146116df57806384b0196e146115c7578063947a36fb1461158657806398daac83146115425780639ae75d3f146115275780639e76104e146110305780639fa8b28a14611012578063a478fdae14610eda578063acc3e84f14610ebc578063b5acb56714610e9e578063c0857ba014610e5a578063c7488a0814610e16578063c763e5a114610dd2578063ce0a3d2314610c63578063d054657014610c3a578063da748b1014610c15578063df18e04714610bde578063e24d555d14610258578063e2d3d3f114610214578063e8d6fc47146101d65763f3f480d914610193575f80fd5b346101d357806003193601126101d357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b80fd5b50346101d357806003193601126101d357602060405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d35760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d3576102673661277d565b9290604051926060840184811067ffffffffffffffff821117610bca57604052828452602084019483865260408501926060845260098310159182610bb65783158015610ba9575b1561055f57505061054b5760011480610538575b6105105760035463ffffffff8160281c168015801592836104dd575b6401fffffffe9060271c1691820460021417156104c95761030c9082156104c15760ff60015b16906143fa565b8452156103f157604051917fb6e54bdf0000000000000000000000000000000000000000000000000000000083526020836004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa9081156103e557906103ad575b6103a992505b84525b604051938493602085525160208501525160408401525160608084015260808301906126bf565b0390f35b506020823d6020116103dd575b816103c760209383612830565b810103126103d9576103a99151610379565b5f80fd5b3d91506103ba565b604051903d90823e3d90fd5b604051917fb6e54bdf0000000000000000000000000000000000000000000000000000000083526020836004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa9081156103e5579061048d575b6103a9925060ff7f000000000000000000000000000000000000000000000000000000000000000016818082109118021861037f565b506020823d6020116104b9575b816104a760209383612830565b810103126103d9576103a99151610457565b3d915061049a565b60ff85610305565b602484634e487b7160e01b81526011600452fd5b925064ffffffffff83166203f48081018091116104fc574210926102df565b602486634e487b7160e01b81526011600452fd5b6004827f6cd60201000000000000000000000000000000000000000000000000000000008152fd5b5064ffffffffff600354164210156102c3565b602483634e487b7160e01b81526021600452fd5b91949394929092610b9557600281036106b957509061058091810190612f06565b6020826001600160a01b039493947f000000000000000000000000000000000000000000000000000000000000000016936105e860405194859384937f3732fac400000000000000000000000000000000000000000000000000000000855260048501612f62565b0381855afa80156106ae5761067d575b506020600491604051928380927f42cde4e80000000000000000000000000000000000000000000000000000000082525afa9283156103e557916103a994939160ff939261064c575b508352168452610382565b61066f91925060203d602011610676575b6106678183612830565b810190612cb5565b905f610641565b503d61065d565b6020813d6020116106a6575b8161069660209383612830565b810103126103d9575060206105f8565b3d9150610689565b6040513d86823e3d90fd5b9391600685036108c4576106d7929394506106d2614cdb565b614c77565b803b1561089057828060405160208101907fc763e5a10000000000000000000000000000000000000000000000000000000082526004815261071a602482612830565b5190845afa3d15610888573d90610730826131f1565b9161073e6040519384612830565b82523d85602084013e5b15908115610831575b506107fd5750604051917f2d7dc9880000000000000000000000000000000000000000000000000000000083526020836004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa9081156103e557906107c9575b6103a992508452610382565b506020823d6020116107f5575b816107e360209383612830565b810103126103d9576103a991516107bd565b3d91506107d6565b7f14c2cbd50000000000000000000000000000000000000000000000000000000083526001600160a01b0316600452602482fd5b90506020815191012060405160208101906001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001682526020815261087d604082612830565b51902014155f610751565b606090610748565b7f8a8b41ec0000000000000000000000000000000000000000000000000000000083526001600160a01b0316600452602482fd5b60078503610984576108d892939450614c77565b50600254604051927f2d7dc9880000000000000000000000000000000000000000000000000000000084526020846004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa9081156103e55790610950575b6103a9935085528352610382565b506020833d60201161097c575b8161096a60209383612830565b810103126103d9576103a99251610942565b3d915061095d565b919360088103610b7c57506040916020818451936109a28686612830565b60018552601f198601368487013784885281010312610b63576001600160a01b036109cf6109d692612744565b1691612c80565b526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000166001600160a01b03610a138551612c80565b51168251907f9c7d56190000000000000000000000000000000000000000000000000000000082526004820152602081602481855afa8015610b6f57610b34575b5060206001600160a01b03610a698651612c80565b511660248451809481937f3366228200000000000000000000000000000000000000000000000000000000835260048301525afa918215610b2b57508291610af9575b50610abb57506103a990610382565b6001600160a01b03610acf60249351612c80565b51167f9e40695a000000000000000000000000000000000000000000000000000000008252600452fd5b90506020813d602011610b23575b81610b1460209383612830565b810103126103d957515f610aac565b3d9150610b07565b513d84823e3d90fd5b6020813d602011610b67575b81610b4d60209383612830565b81010312610b6357610b5e90612853565b610a54565b8380fd5b3d9150610b40565b50505051903d90823e3d90fd5b6103a994935091610b8c92614ad6565b85528352610382565b602484634e487b7160e01b81526021600452fd5b50859250600184146102af565b602486634e487b7160e01b81526021600452fd5b602484634e487b7160e01b81526041600452fd5b50346101d35760206003193601126101d35760406020916001600160a01b03610c0561272e565b1681528083522054604051908152f35b50346101d357806003193601126101d357602064ffffffffff60035416604051908152f35b50346101d357806003193601126101d3576020610c55613095565b63ffffffff60405191168152f35b5060406003193601126101d357610c7861269b565b602435907f0000000000000000000000000000000000000000000000000000000000000000803403610da75750610caf8282615172565b62093a80420190814211610d935760010180547fff0000000000000000000000000000000000000000ffffffffffffffffffffff163360581b7effffffffffffffffffffffffffffffffffffffff000000000000000000000016178155610d5e9164ffffffffff9082547fffffffffffffffffffffffffffffffffffffffffff000000000000ffffffffff16911660281b69ffffffffff000000000016176a0100000000000000000000179055565b7fb860121a23e02ea7354eddbfb27367236bf4905e1c82e5e73873fee23ae55481602063ffffffff604051933385521692a380f35b602485634e487b7160e01b81526011600452fd5b7ff17d47af000000000000000000000000000000000000000000000000000000008452600452602483fd5b50346101d357806003193601126101d35760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d35760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d35760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d35760206040516203f4808152f35b50346101d357806003193601126101d3576020600154604051908152f35b50346101d357600319360160e0811261100e5760a0136101d3576024359063ffffffff82169182810361100e57506064359063ffffffff82169182810361100e575060843563ffffffff8116918282036101d3576020604286868660405191858301937f2ea9befeb7d33b3aa172206cb146c2f8ad0374a3f2d795f045bfab7b62a676eb855260408401526004356060840152604435608084015260a083015260c082015260a43560e08201527f000000000000000000000000000000000000000000000000000000000000000061010082015260c4356101208201526101208152610fc861014082612830565b519020610fd3615056565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015220604051908152f35b5080fd5b50346101d357806003193601126101d357602060405162093a808152f35b50346101d35761103f3661277d565b916001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001633036114fb57600981101591826114e7578115938480156114da575b1561119457505050611180571561114e577f8b00ce48db245d0eb08e3afe42da49e72928dad89be0632e978e09be3f882a1e602064ffffffffff6110ce620151805b426143fa565b166003549068ffffffff000000000061111363ffffffff837fffffffffffffffffffffffffffffffffffffffffffffffffffffff000000000086161760281c16612d57565b60281b16817fffffffffffffffffffffffffffffffffffffffffffffff00000000000000000084161717600355846040519216178152a15b80f35b7f8b00ce48db245d0eb08e3afe42da49e72928dad89be0632e978e09be3f882a1e602064ffffffffff6110ce846110c8565b602482634e487b7160e01b81526021600452fd5b919493509161054b578360028495145f1461126d5750906111b791810190612f06565b6001600160a01b039291927f000000000000000000000000000000000000000000000000000000000000000016803b156112695761122893858094604051968795869485937fe11a9c7a00000000000000000000000000000000000000000000000000000000855260048501612f62565b03925af1801561125e57611249575b505061114b611244612dd0565b614733565b8161125391612830565b6101d357805f611237565b6040513d84823e3d90fd5b8480fd5b600681036113915750819250906020918101031261100e576112966001600160a01b0391612744565b167fffffffffffffffffffffffff000000000000000000000000000000000000000060055416176005556112cb611244612dd0565b6112d36149ae565b806001600160a01b036005541660405190807fffc42780ecc1fe6c8d7e15b9e61301570831060dbf785b6e0e9667a4a0682f628480a26001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016803b1561138c5760248385819381957f110550c100000000000000000000000000000000000000000000000000000000845260048401525af1801561125e5761137b57505080f35b8161138591612830565b6101d35780f35b505050fd5b600781036114215750819250906020918101031261100e576113ba6001600160a01b0391612744565b16600154908252816020526113d4604083209182546143fa565b9055806001556002547fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811461140d5760010160025580f35b602482634e487b7160e01b81526011600452fd5b600881036114cd575081604091810103126114ca5761143f81612744565b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690813b1561138c5760446001600160a01b0391858094602060405197889687957f991ef7f7000000000000000000000000000000000000000000000000000000008752166004860152013560248401525af1801561125e5761137b57505080f35b50fd5b61114b9350919091614537565b5085935060018314611086565b602485634e487b7160e01b81526021600452fd5b6024847f8e4a23d600000000000000000000000000000000000000000000000000000000815233600452fd5b50346101d357806003193601126101d3576020610c55612dd0565b50346101d357806003193601126101d35760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d357602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b50346101d357806003193601126101d357611683906116057f0000000000000000000000000000000000000000000000000000000000000000614fff565b9061162f7f0000000000000000000000000000000000000000000000000000000000000000614fff565b906020611691604051936116438386612830565b8385525f3681376040519687967f0f00000000000000000000000000000000000000000000000000000000000000885260e08589015260e0880190612758565b908682036040880152612758565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b8281106116c857505050500390f35b8351855286955093810193928101926001016116b9565b50346101d35760206003193601126101d35760043567ffffffffffffffff811161100e573660238201121561100e5780600401359167ffffffffffffffff83116101d3573660248460051b840101116101d3576001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016604051937fe1f1176d000000000000000000000000000000000000000000000000000000008552602085600481855afa9485156119135783956118df575b509282907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffebd81360301915b858110156118db5760248160051b83010135838112156118d75760649083016020602482019161180760e46117ff8d60c485013587612f95565b920184612d6e565b949091601f19601f8760405198899687957fb464849f000000000000000000000000000000000000000000000000000000008752600487015260406024870152816044870152868601378d85828601015201168101030181895afa9182156118cc578792611884575b506001929161187e91613497565b016117c5565b9091506020813d82116118c4575b8161189f60209383612830565b810103126118c057600192916118b761187e92612853565b92935090611870565b8680fd5b3d9150611892565b6040513d89823e3d90fd5b8580fd5b8480f35b9094506020813d60201161190b575b816118fb60209383612830565b810103126103d95751935f61179a565b3d91506118ee565b6040513d85823e3d90fd5b50346101d357806003193601126101d35760206001600160a01b0360055416604051908152f35b50346101d357806003193601126101d35760206040516101008152f35b50346101d357806003193601126101d35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101d357806003193601126101d35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101d357806003193601126101d35760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101d35760206003193601126101d357611a2d61272e565b90611a3661320d565b6001600160a01b03821691828252816020526040822054908115611a955783839461114b9452846020528460408120557f7084f5476618d8e60b11ef0d7d3f06914655adb8793e28ff7f018d4c76d505d56020604051858152a261449f565b602483857f751b0fda000000000000000000000000000000000000000000000000000000008252600452fd5b50346101d357806003193601126101d3576020604051620151808152f35b50346103d95760606003193601126103d95760043567ffffffffffffffff81116103d9578060040161012060031983360301126103d9576024359167ffffffffffffffff83116103d957826004019261012060031982360301126103d957611b6b9060443593611b5260c4850182612d6e565b939060a486013594611b65888786612f95565b91614407565b95611b7860248601612dbf565b63ffffffff80611b8a60248701612dbf565b1691161495861596611cf3575b508515611c69575b5050505050611c41576001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690813b156103d9576001600160a01b0360245f928360405195869485937f286781c70000000000000000000000000000000000000000000000000000000085521660048401525af18015611c3657611c28575080f35b611c3491505f90612830565b005b6040513d5f823e3d90fd5b7f7412124e000000000000000000000000000000000000000000000000000000005f5260045ffd5b359035149350909183611cc9575b83611c9e575b5082611c90575b50505f80808080611b9f565b60a401351490505f80611c84565b611cac919350608401612dbf565b63ffffffff80611cbe60848601612dbf565b16911614915f611c7d565b9250611cd760648401612dbf565b63ffffffff80611ce960648501612dbf565b1691161492611c77565b6001600160a01b03919650611d2090611b65611d1260c487018a612d6e565b91909260a48801358b612f95565b166001600160a01b0387161415945f611b97565b346103d9575f6003193601126103d957602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346103d9575f6003193601126103d957604051610140810181811067ffffffffffffffff82111761257b576040526060815260208101906060825260408101915f8352606082015f8152608083015f815260a08401935f855260c08101906060825260e08101935f85526101008201965f88526101208301985f8a526001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169960045f8c604051928380927fe7eb466f0000000000000000000000000000000000000000000000000000000082525afa908115611c36575f916124e2575b5080865251601f19611e83611e6d83612c54565b92611e7b6040519485612830565b808452612c54565b0136602083013789525f5b85518051821015611f3a579060206001600160a01b03611eb08f948490612ca1565b51166024604051809581937f3366228200000000000000000000000000000000000000000000000000000000835260048301525afa8015611c36575f90611f08575b60019250611f01828d51612ca1565b5201611e8e565b506020823d8211611f32575b81611f2160209383612830565b810103126103d95760019151611ef2565b3d9150611f14565b50508989988c6040517f42cde4e8000000000000000000000000000000000000000000000000000000008152602081600481855afa908115611c36575f916124c3575b50604051917fa10ffbed000000000000000000000000000000000000000000000000000000008352602083600481845afa928315611c36575f93612482575b506020600491604051928380927f7c34290e0000000000000000000000000000000000000000000000000000000082525afa908115611c36575f9161243c575b5063ffffffff9081168c52918216885260ff16855298999861201c612dd0565b16855261203861202a613095565b63ffffffff87511690612cce565b9963ffffffff6120697f0000000000000000000000000000000000000000000000000000000000000000809d612ce8565b16601f19612079611e6d83612c54565b015f5b81811061241f57505089527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169a63ffffffff16965f5b8a51519063ffffffff8116918210156122885763ffffffff8951168a83029063ffffffff8216918203612274578f916120f391612864565b926120fc612d14565b506040517fee2baefc00000000000000000000000000000000000000000000000000000000815260c08160248163ffffffff8916968760048301525afa928315611c36575f915f94612242575b505f526004602052600161216060405f2096614e6d565b9501549464ffffffffff80808860281c1692169183519377ffffffffffffffffffffffffffffffffffffffffffffffff6040820151169063ffffffff608081606084015116920151169160ff8b60501c1698604051976121bf896127f7565b8852602088015260408701526060860152608085015280831181841802181660a083015260c0820152600383101561222e578e6001600160a01b03612229966122239560e085015260581c16610100830152519061221d8383612ca1565b52612ca1565b50612d57565b6120bb565b634e487b7160e01b5f52602160045260245ffd5b909350612266915060c03d811161226d575b61225e8183612830565b810190614392565b925f612149565b503d612254565b634e487b7160e01b5f52601160045260245ffd5b50506122e7959663ffffffff8b938180948f6122fb8f9160ff928d64ffffffffff60035416906001600160a01b036005541690528d64ffffffffff421690528c526040519e8f91602083525161014060208401526101608301906126bf565b9151906040601f19828503019101526126fb565b9c511660608c0152511660808a0152511660a0880152511660c08601525194601f198582030160e0860152602080875192838152019601905f5b81811061236d578680896001600160a01b038964ffffffffff8a818b5116610100870152511661012085015251166101408301520390f35b9091968751805182526020810151602083015277ffffffffffffffffffffffffffffffffffffffffffffffff604082015116604083015263ffffffff606082015116606083015263ffffffff608082015116608083015264ffffffffff60a08201511660a083015264ffffffffff60c08201511660c083015260e0810151600381101561222e5760e0830152610100908101516001600160a01b03169082015261012001966020019190600101612335565b60209061242d9e9d9e612d14565b828286010152019c9b9c61207c565b90506020813d60201161247a575b8161245760209383612830565b810103126103d95760ff9263ffffffff6124718193612853565b92505092611ffc565b3d915061244a565b9092506020813d6020116124bb575b8161249e60209383612830565b810103126103d95760206124b3600492612853565b939150611fbc565b3d9150612491565b6124dc915060203d602011610676576106678183612830565b8c611f7d565b90503d805f833e6124f38183612830565b8101906020818303126103d95780519067ffffffffffffffff82116103d957019080601f830112156103d957815161252a81612c54565b926125386040519485612830565b81845260208085019260051b8201019283116103d957602001905b828210612563575050508c611e59565b6020809161257084612c6c565b815201910190612553565b634e487b7160e01b5f52604160045260245ffd5b346103d95760406003193601126103d95760043567ffffffffffffffff81116103d95761012060031982360301126103d95760243563ffffffff811681036103d9576001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016330361260d57611c3491600401613497565b7f8e4a23d6000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b346103d95760206003193601126103d957611c3461265561269b565b61289a565b346103d9575f6003193601126103d9576020906001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b6004359063ffffffff821682036103d957565b359063ffffffff821682036103d957565b90602080835192838152019201905f5b8181106126dc5750505090565b82516001600160a01b03168452602093840193909201916001016126cf565b90602080835192838152019201905f5b8181106127185750505090565b825184526020938401939092019160010161270b565b600435906001600160a01b03821682036103d957565b35906001600160a01b03821682036103d957565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b60406003198201126103d95760043560098110156103d9579160243567ffffffffffffffff81116103d957826023820112156103d95780600401359267ffffffffffffffff84116103d957602484830101116103d9576024019190565b91908260409103126103d95760206127f1836126ae565b92013590565b610120810190811067ffffffffffffffff82111761257b57604052565b60a0810190811067ffffffffffffffff82111761257b57604052565b90601f601f19910116810190811067ffffffffffffffff82111761257b57604052565b519063ffffffff821682036103d957565b9063ffffffff8091169116019063ffffffff821161227457565b9064ffffffffff8091169116019064ffffffffff821161227457565b6128a261320d565b7f000000000000000000000000000000000000000000000000000000000000000080612c45575b15612c33576040517fd05465700000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611c36575f91612bf9575b50905b63ffffffff8060035460481c16911691818310908115612be8575b50612bb857917f00000000000000000000000000000000000000000000000000000000000000009163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000166001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016945b63ffffffff811690838211612ba75763ffffffff60035460681c168210801590612b23575b612ad0576129fe6133f6565b815f526004602052600160405f20015464ffffffffff80612a218682851661287e565b9260281c1691168180821191180218804210612aa15750863b156103d957604051917fb7690f1f00000000000000000000000000000000000000000000000000000000835260048301525f82602481838b5af1908115611c3657612a8c928792612a91575b50612864565b6129cd565b5f612a9b91612830565b5f612a86565b827f3a9491bf000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b863b156103d957604051917f1533fd9300000000000000000000000000000000000000000000000000000000835260048301525f82602481838b5af1908115611c3657612a8c928792612a915750612864565b506040517f3b1c40f90000000000000000000000000000000000000000000000000000000081528260048201525f60248201526020816044818b5afa908115611c36575f91612b76575b504210156129f2565b90506020813d8211612b9f575b81612b9060209383612830565b810103126103d957515f612b6d565b3d9150612b83565b50505050915050612bb661320d565b565b507fcec546c6000000000000000000000000000000000000000000000000000000005f526004525f60245260445ffd5b63ffffffff9150168210155f612952565b90506020813d602011612c2b575b81612c1460209383612830565b810103126103d957612c2590612853565b5f612934565b3d9150612c07565b63ffffffff60035460681c1690612937565b50612c4e613310565b156128c9565b67ffffffffffffffff811161257b5760051b60200190565b51906001600160a01b03821682036103d957565b805115612c8d5760200190565b634e487b7160e01b5f52603260045260245ffd5b8051821015612c8d5760209160051b010190565b908160209103126103d9575160ff811681036103d95790565b9063ffffffff8091169116039063ffffffff821161227457565b9063ffffffff16908115612d005763ffffffff160490565b634e487b7160e01b5f52601260045260245ffd5b60405190612d21826127f7565b5f610100838281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e08201520152565b63ffffffff1663ffffffff81146122745760010190565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156103d9570180359067ffffffffffffffff82116103d9576020019181360383136103d957565b3563ffffffff811681036103d95790565b612dd8613310565b15612e01577f000000000000000000000000000000000000000000000000000000000000000090565b6040517f9ae75d3f0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611c36575f91612e6a575090565b90506020813d602011612e99575b81612e8560209383612830565b810103126103d957612e9690612853565b90565b3d9150612e78565b9080601f830112156103d9578135612eb881612c54565b92612ec66040519485612830565b81845260208085019260051b8201019283116103d957602001905b828210612eee5750505090565b60208091612efb84612744565b815201910190612ee1565b90916060828403126103d957813567ffffffffffffffff81116103d95783612f2f918401612ea1565b92602083013567ffffffffffffffff81116103d957604091612f52918501612ea1565b92013560ff811681036103d95790565b91612f8e60ff91612f806040949796976060875260608701906126bf565b9085820360208701526126bf565b9416910152565b604292612fa460208301612dbf565b9263ffffffff612fb660608501612dbf565b81612fc360808701612dbf565b9160408051978360208a019a7f2ea9befeb7d33b3aa172206cb146c2f8ad0374a3f2d795f045bfab7b62a676eb8c5216828a0152803560608a0152013560808801521660a08601521660c084015260e08301527f0000000000000000000000000000000000000000000000000000000000000000610100830152610120820152610120815261305461014082612830565b51902061305f615056565b90604051917f19010000000000000000000000000000000000000000000000000000000000008352600283015260228201522090565b61309d612dd0565b60035463ffffffff8160681c167f00000000000000000000000000000000000000000000000000000000000000009263ffffffff8116926001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016925b63ffffffff811685811190816131de575b50156131d5576131218682612cce565b63ffffffff604051917f6ffd3381000000000000000000000000000000000000000000000000000000008352166004820152602081602481885afa908115611c36575f916131a4575b5063ffffffff61317a8884612cce565b165f52600460205260405f20541461319b578561319691612cce565b613100565b94505050505090565b90506020813d82116131cd575b816131be60209383612830565b810103126103d957515f61316a565b3d91506131b1565b50509250505090565b905063ffffffff8360481c16105f613111565b67ffffffffffffffff811161257b57601f01601f191660200190565b613215612dd0565b61321d613095565b9063ffffffff60035460481c16907f00000000000000000000000000000000000000000000000000000000000000009263ffffffff8216925b63ffffffff60035460681c1663ffffffff8216908110156132b35761328b91818688931080156132a3575b6132905750612864565b613256565b5f526004602052612a9b60405f20614df3565b5063ffffffff8516811015613281565b5050925090507fffffffffffffffffffffffffffffff0000000000000000ffffffffffffffffff70ffffffff000000000000000000000000006cffffffff0000000000000000006003549360481b169360681b1691161717600355565b6040517f1f2698ab0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611c36575f916133bb575b501580156133815790565b507f000000000000000000000000000000000000000000000000000000000000000080156133ad571590565b5060ff60035460881c161590565b90506020813d6020116133ee575b816133d660209383612830565b810103126103d9575180151581036103d9575f613376565b3d91506133c9565b64ffffffffff60035416421061340857565b64ffffffffff600354167f32fb7c98000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60a0909392919363ffffffff61348d608060c08401978035855283613464602083016126ae565b1660208601526040810135604086015283613481606083016126ae565b166060860152016126ae565b1660808201520152565b9160208301916134a683612dbf565b936134af614cdb565b6134b76133f6565b6134bf61320d565b7f00000000000000000000000000000000000000000000000000000000000000009182614376575b82614335575b8261425c575b600354915f9263ffffffff8160681c1663ffffffff891695818714159081614253575b50614223575063ffffffff61352f9160481c1688612cce565b9561010063ffffffff6135637f0000000000000000000000000000000000000000000000000000000000000000809a612ce8565b1610156141fb57613572613310565b15613aa757506135806149ae565b710100000000000000000000000000000000007fffffffffffffffffffffffffffff00ffffffffffffffffffffffffffffffffff60035416176003556001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016803b15610b63578360405180927f0b86b24300000000000000000000000000000000000000000000000000000000825281838161362b60a0890135896004840161343d565b03925af180156106ae57908491613a8e575b50505b6040517fa10ffbed0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa9081156106ae57908592918591613a25575b507f91a9c6aa67347cd87a65116936d7c1addba939a4b3ac4141e95123272d345f4d9163ffffffff60409281849c9a9c51971687521660208601523593a36003544264ffffffffff16957f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169160681c63ffffffff165b63ffffffff811685811161390557604051907f6ffd3381000000000000000000000000000000000000000000000000000000008252806004830152602082602481885afa9182156138fa5786926138c7575b506040519161378983612814565b825260208201918a835261382e64ffffffffff6040830189815281600160608601958c875260808101978d89528d52600460205260408d2090518155019651167fffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000875416178655511684907fffffffffffffffffffffffffffffffffffffffffffff0000000000ffffffffff69ffffffffff000000000083549260281b169116179055565b5160038110156138b357825491517fff000000000000000000000000000000000000000000ffffffffffffffffffff90921660509190911b6aff00000000000000000000161760589190911b7effffffffffffffffffffffffffffffffffffffff0000000000000000000000161790556138ae908790612864565b612864565b613729565b602487634e487b7160e01b81526021600452fd5b9091506020813d82116138f2575b816138e260209383612830565b810103126103d95751905f61377b565b3d91506138d5565b6040513d88823e3d90fd5b50509550909192936139179085612864565b7fffffffffffffffffffffffffffffff00000000ffffffffffffffffffffffffff70ffffffff000000000000000000000000006003549260681b1691161760035563ffffffff7f00000000000000000000000000000000000000000000000000000000000000001615928361399a575b5050506139915750565b612bb69061289a565b6020919293506044604051809481937f3b1c40f90000000000000000000000000000000000000000000000000000000083526004830152600160248301525afa9182156103e557916139f3575b504210155f8080613987565b90506020813d602011613a1d575b81613a0e60209383612830565b810103126103d957515f6139e7565b3d9150613a01565b919250506020813d602011613a86575b81613a4260209383612830565b81010312610b63576040859263ffffffff613a7d7f91a9c6aa67347cd87a65116936d7c1addba939a4b3ac4141e95123272d345f4d94612853565b925050916136aa565b3d9150613a35565b81613a9891612830565b613aa357825f61363d565b8280fd5b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316613b6f57506001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016803b156103d9575f60405180927fbd46c4e8000000000000000000000000000000000000000000000000000000008252818381613b4560a0890135896004840161343d565b03925af18015611c3657613b5a575b50613640565b613b679193505f90612830565b5f915f613b54565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016613ba282612dbf565b9063ffffffff604051927fee2baefc00000000000000000000000000000000000000000000000000000000845216600483015260c082602481845afa918215611c36575f905f936141d7575b508092905180159081156141cb575b50613eeb575b63ffffffff60808601613c1581612dbf565b826080870151169283911603613eac57505084359280518403613e4e57613c3e60608701612dbf565b63ffffffff80606084015116911603613df05760400151604086013503613d925760a085013503613d3457602063ffffffff6024613c7b86612dbf565b60405194859384927f6ffd33810000000000000000000000000000000000000000000000000000000084521660048301525afa908115611c36575f91613d02575b5003613cc85750613640565b613cd663ffffffff91612dbf565b7f0362e0ed000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b90506020813d602011613d2c575b81613d1d60209383612830565b810103126103d957515f613cbc565b3d9150613d10565b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600b60248201527f686973746f7279526f6f740000000000000000000000000000000000000000006044820152fd5b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f636861696e576f726b00000000000000000000000000000000000000000000006044820152fd5b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f74696d657374616d7000000000000000000000000000000000000000000000006044820152fd5b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f626c6f636b4861736800000000000000000000000000000000000000000000006044820152fd5b90613ebb63ffffffff92612dbf565b907f53966c76000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b5060e084019150613efc8285612d6e565b905063ffffffff8a1690602c820291808304602c149015171561227457036141a357613f3089613f2b85612dbf565b612cce565b9163ffffffff604051937f6ffd33810000000000000000000000000000000000000000000000000000000085521690816004850152602084602481865afa938415611c36575f9461416f575b50613f93613f8c60808801612dbf565b9187612d6e565b90916101008801357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1893603018112156103d95788019283359367ffffffffffffffff85116103d95760208101918560051b80360384136103d95760405197613ffb89612814565b885260208801998a5263ffffffff604089019516855261401a866131f1565b956140286040519788612830565b80875236818401116103d9576020815f928295838b0137880101526060880195865261405387612c54565b966140616040519889612830565b8752818701920101913683116103d957905b82821061415f5750505063ffffffff926140ee85938561411f94608060c099019485526040519a8b9889987f8795baf5000000000000000000000000000000000000000000000000000000008a52602060048b015251166024890152516044880152511660648601525160a0608486015260c4850190612758565b90517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdc8483030160a48501526126fb565b03815f855af18015611c36575f925f9161413a575b50613c03565b905061415691925060c03d60c01161226d5761225e8183612830565b9190915f614134565b8135815260209182019101614073565b9093506020813d60201161419b575b8161418b60209383612830565b810103126103d95751925f613f7c565b3d915061417e565b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b9050853514155f613bfd565b90506141f391925060c03d60c01161226d5761225e8183612830565b91905f613bee565b7f8acb5f27000000000000000000000000000000000000000000000000000000005f5260045ffd5b85907f765db347000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9050155f613516565b91506142887f000000000000000000000000000000000000000000000000000000000000000086612cce565b63ffffffff604051917f6ffd33810000000000000000000000000000000000000000000000000000000083521660048201526020816024816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611c36575f91614303575b501515916134f3565b90506020813d60201161432d575b8161431e60209383612830565b810103126103d957515f6142fa565b3d9150614311565b915063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168015612d005763ffffffff90818716061615916134ed565b915063ffffffff60035460681c1663ffffffff861611916134e7565b8092910360c081126103d95760a0136103d95760a06040516143b381612814565b835181526143c360208501612853565b6020820152604084015160408201526143de60608501612853565b60608201526143ef60808501612853565b608082015292015190565b9190820180921161227457565b91908060411161446e578060401015612c8d57604083013560f81c600281101561449a57601b0160ff8111612274575b816020116103d9576020928435926040116103d95761445a948401359350614f7d565b5050906001600160a01b0382161561446e57565b7f52bf9848000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b614437565b814710614507575f8080936001600160a01b038294836040516144c3602082612830565b52165af1156144ce57565b3d156144df576040513d5f823e3d90fd5b7fd6bda275000000000000000000000000000000000000000000000000000000005f5260045ffd5b50477fcf479181000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9190614545918101906127da565b91600981101561222e5760038114614698576004919250146145e35761456a90614733565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016803b156103d9575f80916004604051809481937f153be8fd0000000000000000000000000000000000000000000000000000000083525af18015611c36576145d95750565b5f612bb691612830565b63ffffffff16805f526004602052600160405f20016001600160a01b03815460581c16614664575b80547fff0000000000000000000000000000000000000000000000000000ffffffffff166a02000000000000000000001790557fd31577ee700b44b76e95484b5959c5b57a4551525c9df7cab146ab7fccfd48af5f80a2565b6146907f00000000000000000000000000000000000000000000000000000000000000006001546143fa565b60015561460b565b506146a38282615172565b62093a8042018042116122745760019190910180547fff0000000000000000000000000000000000000000000000000000ffffffffff1660289290921b69ffffffffff000000000016919091176a01000000000000000000001790557fb860121a23e02ea7354eddbfb27367236bf4905e1c82e5e73873fee23ae55481602063ffffffff604051935f85521692a3565b61473b61320d565b6003545f9163ffffffff8082169260681c1682146149a9577f00000000000000000000000000000000000000000000000000000000000000009291815b63ffffffff60035460681c1663ffffffff8216908110156147b1576147ac9186915f5260046020526138a960405f20614df3565b614778565b505092507fffffffffffffffffffffffffffffff00000000ffffffffffffffffffffffffff70ffffffff000000000000000000000000006003549260681b169116176003557f00000000000000000000000000000000000000000000000000000000000000001580156148f7575b61484a575b807f15650c6281ba69298913c3ae187c28c8bc9b9221e5e443025a34e786ae715aea91a2565b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001690813b156103d9575f80926024604051809581937f39812d620000000000000000000000000000000000000000000000000000000083528860048401525af18015611c36576148c5575b9050614824565b505f6148d091612830565b7f15650c6281ba69298913c3ae187c28c8bc9b9221e5e443025a34e786ae715aea5f6148be565b506040517fa13893e10000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa8015611c36575f9061496c575b63ffffffff915016821461481f565b506020813d6020116149a1575b8161498660209383612830565b810103126103d95761499c63ffffffff91612853565b61495d565b3d9150614979565b505050565b6001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000166040517f8da5cb5b000000000000000000000000000000000000000000000000000000008152602081600481855afa908115611c36575f91614a9c575b506001600160a01b03163014614a285750565b803b156103d9575f80916024604051809481937ff2fde38b0000000000000000000000000000000000000000000000000000000083526001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001660048401525af18015611c36576145d95750565b90506020813d602011614ace575b81614ab760209383612830565b810103126103d957614ac890612c6c565b5f614a15565b3d9150614aaa565b9190614ae4918101906127da565b9091600981101561222e5760038114614c5b57600403614c4457614b089082615215565b90600182015460ff8160501c16600381101561222e57600103614c125760281c64ffffffffff16421015614be05750600164ffffffffff915b01541690604051917f2d7dc9880000000000000000000000000000000000000000000000000000000083526020836004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa928315611c36575f93614bb057509190565b9092506020813d602011614bd8575b81614bcc60209383612830565b810103126103d9575190565b3d9150614bbf565b63ffffffff907f5427f470000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff827f4aea0124000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b614c5660019164ffffffffff93615215565b614b41565b50614c6e60019164ffffffffff93615172565b01541690600190565b9081602091810103126103d957614c956001600160a01b0391612744565b169081158015614cd2575b614ca657565b507f17858bbe000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b50308214614ca0565b6001600160a01b036005541680614dc857506040517fe2c6d41c0000000000000000000000000000000000000000000000000000000081526020816004816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115611c36575f91614d8e575b506001600160a01b0330911603614d6657565b7f122c2f8d000000000000000000000000000000000000000000000000000000005f5260045ffd5b90506020813d602011614dc0575b81614da960209383612830565b810103126103d957614dba90612c6c565b5f614d53565b3d9150614d9c565b7fda9d2e31000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b6001016001600160a01b03815460581c168015614e69575f525f60205260405f20614e3f7f000000000000000000000000000000000000000000000000000000000000000082546143fa565b90557fff0000000000000000000000000000000000000000ffffffffffffffffffffff8154169055565b5050565b63ffffffff16805f526004602052614eba64ffffffffff600160405f2001541663ffffffff7f0000000000000000000000000000000000000000000000000000000000000000169061287e565b604051917f3b1c40f90000000000000000000000000000000000000000000000000000000083526004830152600160248301526020826044816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa918215611c36575f92614f44575b509064ffffffffff80921681808211911802181690565b91506020823d602011614f75575b81614f5f60209383612830565b810103126103d95790519064ffffffffff614f2d565b3d9150614f52565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411614ff4579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611c36575f516001600160a01b03811615614fea57905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f821161502e576040519161501b604084612830565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016301480615149575b156150b1577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a0815261514360c082612830565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614615088565b919061517e9083615215565b9160ff600184015460501c16600381101561222e576151e35764ffffffffff6151a682614e6d565b164210156151b15750565b63ffffffff907f95dcfe43000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff907f2a4c9f8c000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b63ffffffff9081165f818152600460205260409020939291615235612dd0565b1681108015615296575b801561528e575b8015615283575b615255575050565b7fcec546c6000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b50818454141561524d565b508115615246565b5063ffffffff6152a4613095565b1681101561523f56fea164736f6c6343000827000a60a0806040523461040857611b4d803803809161001c828561042c565b83398101906040818303126104085780516001600160401b0381116104085781019082601f83011215610408578151916001600160401b038311610395578260051b9360405193610070602087018661042c565b845260208401916020839682010191821161040857602001915b81831061040c57505050602001519060ff821691828103610408573360805281519060208211610166578184119081156103e8575b506103d257505f925f5b82518110156101a3576001600160a01b036100e4828561044f565b5116158015610175575b610166576001811b63ffffffff166001600160a01b0361010e838661044f565b51165f908152600460205260409020805463ffffffff1916821790556001600160a01b0361013c838661044f565b51165f52600760205260ff60405f20541661015b575b506001016100c9565b909417936001610152565b63aac123a960e01b5f5260045ffd5b506001600160a01b03610188828561044f565b51165f52600460205263ffffffff60405f20541615156100ee565b509183825163ffffffff8216805f915b6103c25750810390811161033a5782116103a95768ffffffff00000000006001549160281b169068ffffffff00000000ff19161717600155519060018060401b03821161039557680100000000000000008211610395575f54825f5580831061036b575b505f8080527f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e5639291905b82811061034e5760015460ff81169063ffffffff8160081c1663ffffffff811461033a577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea891600163ffffffff92019064ffffffff008260081b169064ffffffff0019161790816001556040516102e381602081019360608552866102c860808401610477565b918a604085015216606083015203601f19810183528261042c565b519020600355604051918291604083526102ff60408401610477565b95602084015260081c16930390a260405161169590816104b882396080518181816101b701528181610ae301528181610cbf0152610dd10152f35b634e487b7160e01b5f52601160045260245ffd5b81516001600160a01b031681850155602090910190600101610241565b5f8052828060205f20019103905f5b828110610388575050610217565b5f8282015560010161037a565b634e487b7160e01b5f52604160045260245ffd5b50905190637b7a98f160e01b5f5260045260245260445ffd5b90600101905f19810116806101b3565b82637b7a98f160e01b5f5260045260245260445ffd5b6101fe915060011b168381046002148415171561033a578110155f6100bf565b5f80fd5b82516001600160a01b03811681036104085781526020928301920161008a565b601f909101601f19168101906001600160401b0382119082101761039557604052565b80518210156104635760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b60205f549182815201905f805260205f20905f5b8181106104985750505090565b82546001600160a01b031684526020909301926001928301920161048b56fe60808060405260033611610011575f80fd5b5f3560e01c9081630f39d86014610dff57508063153be8fd14610daa578063286781c714610c8f5780632d7dc98814610c435780633366228214610bfe5780633732fac414610bda57806338074d5114610bbd57806342cde4e814610b9d5780637c34290e14610b775780638d367d4614610b5a578063991ef7f714610aaf5780639c7d561914610a7e578063a10ffbed14610a58578063b464849f14610857578063b6e54bdf1461082c578063b9cd92c3146107e1578063e11a9c7a1461018e578063e1f1176d146101715763e7eb466f146100ec575f80fd5b3461016d575f60031936011261016d576040516101138161010c81611452565b03826113e5565b6040518091602082016020835281518091526020604084019201905f5b81811061013e575050500390f35b825173ffffffffffffffffffffffffffffffffffffffff16845285945060209384019390920191600101610130565b5f80fd5b3461016d575f60031936011261016d576020600354604051908152f35b3461016d5761019c36610e6b565b73ffffffffffffffffffffffffffffffffffffffff949193947f00000000000000000000000000000000000000000000000000000000000000001633036107b5576101ea8185858886610f30565b62093a8042018164ffffffffff8242119216925b61072b5750505061021984610214875f54610ecb565b610f23565b9161023c61022684611426565b9361023460405195866113e5565b808552611426565b957fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850197013688375f5b8181106106cd575050505f925f5b5f5481101561032e5773ffffffffffffffffffffffffffffffffffffffff817f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e56301541694855f52600460205263ffffffff60405f2054161561032457906102eb82876102e56001958961143e565b526113d7565b955f52600460205260405f207fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000081541690555b01610277565b945060019061031e565b50919290935f9062127500420191824211905b828110610622575f88888b835b825181101561048e5773ffffffffffffffffffffffffffffffffffffffff610376828561143e565b5116158015610453575b61042b5763ffffffff6001821b1673ffffffffffffffffffffffffffffffffffffffff6103ad838661143e565b51165f52600460205260405f20817fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000082541617905573ffffffffffffffffffffffffffffffffffffffff610401838661143e565b51165f52600760205260ff60405f205416610420575b5060010161034e565b909417936001610417565b7faac123a9000000000000000000000000000000000000000000000000000000005f5260045ffd5b5073ffffffffffffffffffffffffffffffffffffffff610473828561143e565b51165f52600460205263ffffffff60405f2054161515610380565b50918360ff6104ad84516104a763ffffffff85166115d2565b90610ecb565b92168092106105f0577fffffffffffffffffffffffffffffffffffffffffffffff00000000ffffffff0068ffffffff00000000006001549260281b1691161717600155519067ffffffffffffffff82116105c3576801000000000000000082116105c357815f54815f55808210610582575b5050905f80525f5b8181106105385761053661149f565b005b600190602073ffffffffffffffffffffffffffffffffffffffff855116940193817f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563015501610527565b035f5b8181106105945783915061051f565b5f8482017f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e5630155600101610585565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b509051907f7b7a98f1000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b8161063661063183868a610ef2565b610f02565b73ffffffffffffffffffffffffffffffffffffffff61065e610658858a610f23565b8b61143e565b911690526106a0578073ffffffffffffffffffffffffffffffffffffffff61068c610631600194878b610ef2565b165f5260066020528460405f205501610341565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8073ffffffffffffffffffffffffffffffffffffffff6106f36106316001948688610ef2565b165f52600460205260405f207fffffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000815416905501610269565b6040516040810181811067ffffffffffffffff8211176105c35760405260026005918464ffffffffff835460281c1682526106a0578560208201525f925f905b838210610785575050505580156106a0575f1901806101fe565b909193602060019164ffffffffff8751169064ffffffffff86860260031b92831b921b191617950192019061076b565b7f8e4a23d6000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461016d57602060031936011261016d5773ffffffffffffffffffffffffffffffffffffffff61080f610e17565b165f526004602052602063ffffffff60405f205416604051908152f35b3461016d575f60031936011261016d575f5460011c600181018091116106a057602090604051908152f35b3461016d57604060031936011261016d5760043560243567ffffffffffffffff811161016d573660238201121561016d5780600401359067ffffffffffffffff821161016d576024810191366024828401011161016d575f93845b60418602868104604114871517156106a057838110156109ef57604181018082116106a05784106109915760408101908181116106a057848210156109c2578581016064013560f81c60028110156109bd57601b0160ff81116106a0575b602082018083116106a05761095861094a73ffffffffffffffffffffffffffffffffffffffff9561095061094a8561095f988f8e9061159e565b906115b6565b938a8d61159e565b91866115ee565b5050168015610991575f52600460205263ffffffff60405f20541680156109915761098b9117956113d7565b946108b2565b867f52bf9848000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b610910565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5063ffffffff60015491818360281c1619161660ff610a0d826115d2565b9216809210610a2157602090604051908152f35b610a2a906115d2565b7f6a1ee67a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b3461016d575f60031936011261016d57602063ffffffff60015460081c16604051908152f35b3461016d57602060031936011261016d576020610aa1610a9c610e17565b611339565b63ffffffff60405191168152f35b3461016d57604060031936011261016d57610ac8610e17565b6024359073ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036107b557602073ffffffffffffffffffffffffffffffffffffffff7fcb1f69407757b7d5aabce12361a8fb207a60608a4ce9dd8ba7ac8e6dea5260c1921692835f52600582528060405f2055604051908152a2005b3461016d575f60031936011261016d576020604051621275008152f35b3461016d575f60031936011261016d57602063ffffffff60015460281c16604051908152f35b3461016d575f60031936011261016d57602060ff60015416604051908152f35b3461016d575f60031936011261016d57602060405162093a808152f35b3461016d576020610bf6610bed36610e6b565b93929092610f30565b604051908152f35b3461016d57602060031936011261016d5773ffffffffffffffffffffffffffffffffffffffff610c2c610e17565b165f526005602052602060405f2054604051908152f35b3461016d575f60031936011261016d575f546009810290808204600914901517156106a0576020906001600b5f19830104019015150260ff600154166040519181808211911802188152f35b3461016d57602060031936011261016d57610ca8610e17565b73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036107b55780610d0473ffffffffffffffffffffffffffffffffffffffff92611339565b7fffffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffff68ffffffff000000000063ffffffff600154931663ffffffff8460281c161760281b1691161760015516805f52600760205260405f2060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff008254161790557f6f123d3d54c84a7960a573b31c221dcd86e13fd849c5adb0c6ca851468cc1ae45f80a2005b3461016d575f60031936011261016d5773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036107b55761053661149f565b3461016d575f60031936011261016d57806020809252f35b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361016d57565b9181601f8401121561016d5782359167ffffffffffffffff831161016d576020808501948460051b01011161016d57565b606060031982011261016d5760043567ffffffffffffffff811161016d5781610e9691600401610e3a565b929092916024359067ffffffffffffffff821161016d57610eb991600401610e3a565b909160443560ff8116810361016d5790565b919082039182116106a057565b9060028210156109c2576005600680840460020193060290565b91908110156109c25760051b0190565b3573ffffffffffffffffffffffffffffffffffffffff8116810361016d5790565b919082018092116106a057565b9493929182821183831802831880600111816001180218956002871161130d575f1987018781116106a05764ffffffffff610f6a82610ed8565b90549060031b1c1642106112cb57505f5b83811061112e5750505f5b83811061100e57505090610214610f9e925f54610ecb565b9060ff8116906020831161042b57828211908115610fee575b50610fc0575050565b7f7b7a98f1000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b6101fe915060011b16818104600214821517156106a0578210155f610fb7565b73ffffffffffffffffffffffffffffffffffffffff611031610631838786610ef2565b165f52600460205263ffffffff60405f205416158015906110df575b61042b5773ffffffffffffffffffffffffffffffffffffffff611074610631838786610ef2565b165f52600760205260ff60405f20541661109057600101610f86565b6106316110b3918573ffffffffffffffffffffffffffffffffffffffff94610ef2565b7fbf6a4add000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b5060018114801561104d575083156109c2576110fa82610f02565b84600110156109c25773ffffffffffffffffffffffffffffffffffffffff8061112560208601610f02565b1691161461104d565b73ffffffffffffffffffffffffffffffffffffffff611151610631838786610ef2565b165f52600460205263ffffffff60405f2054161561127c576001811480611238575b61042b5773ffffffffffffffffffffffffffffffffffffffff61119a610631838786610ef2565b165f52600660205260405f205442106111b557600101610f7b565b6111e661063182866111e061063173ffffffffffffffffffffffffffffffffffffffff968389610ef2565b95610ef2565b165f52600660205273ffffffffffffffffffffffffffffffffffffffff60405f2054917f35ddfb10000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b5083156109c25761124882610f02565b84600110156109c25773ffffffffffffffffffffffffffffffffffffffff8061127360208601610f02565b16911614611173565b61063161129f918573ffffffffffffffffffffffffffffffffffffffff94610ef2565b7f414fa5e0000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6112da64ffffffffff91610ed8565b90549060031b1c167fa804e55e000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b867f36352bf7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff1690815f52600460205260405f20549163ffffffff83169283156113ab5760015460281c1663ffffffff166113805750565b7fbf6a4add000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f414fa5e0000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5f1981146106a05760010190565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176105c357604052565b67ffffffffffffffff81116105c35760051b60200190565b80518210156109c25760209160051b010190565b60205f549182815201905f805260205f20905f5b8181106114735750505090565b825473ffffffffffffffffffffffffffffffffffffffff16845260209093019260019283019201611466565b60015460ff81169063ffffffff8160081c1663ffffffff81146106a0577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea891600163ffffffff9201907fffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000ff64ffffffff008360081b169116179081600155604051611572816020810193606085528661153960808401611452565b918a6040850152166060830152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826113e5565b5190206003556040519182916040835261158e60408401611452565b95602084015260081c16930390a2565b9093929384831161016d57841161016d578101920390565b3590602081106115c4575090565b5f199060200360031b1b1690565b90815f925b6115de5750565b91600101915f19810116806115d7565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161167d579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611672575f5173ffffffffffffffffffffffffffffffffffffffff81161561166857905f905f90565b505f906001905f90565b6040513d5f823e3d90fd5b5050505f916003919056fea164736f6c6343000827000a6101a0806040523461019557602081611c6380380380916100208285610199565b83398101031261019557516001600160a01b038116810361019557604051610049604082610199565b6005815260208101906421b0b4b93760d91b82526040519161006c604084610199565b600183526020830191603160f81b8352610085816101d0565b61012052610092846101d0565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100fb60c082610199565b5190206080523060c052610180523361016052604051611a27908161023c823960805181611851015260a0518161190e015260c05181611822015260e051816118a0015261010051816118c60152610120518161066e0152610140518161069801526101605181818160c801528181610bcb015261102501526101805181818161015501528181611103015281816115c801526116750152f35b5f80fd5b601f909101601f19168101906001600160401b038211908210176101bc57604052565b634e487b7160e01b5f52604160045260245ffd5b601f8151116101fb5760208151910151602082106101ec571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f905f3560e01c90816301e6472514610c8d57508063088b445c14610a5357806316f875d4146108e15780631827e950146108c35780636991309d1461076c57806384b0196e146106545763f1e45e0d1461006a575f80fd5b3461047d57602060031936011261047d578060043567ffffffffffffffff811161065157806004018136039161012060031984011261064e57602481016100b081610eef565b9073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016916040517fd0546570000000000000000000000000000000000000000000000000000000008152602081600481875afa9081156105265763ffffffff9182918a9161062f575b5016911610610568575060a48201359373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692604051937fe1f1176d000000000000000000000000000000000000000000000000000000008552602085600481845afa948515610526578895610531575b50604051947fa478fdae0000000000000000000000000000000000000000000000000000000086526101e96004870188610f2d565b8760a487015260c486015260208560e481875afa9485156105265788956104eb575b5060c48201907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd8235940193848112156104d05783019060048201359167ffffffffffffffff83116104e75760240182360381136104e757610272886004946020936112bc565b91604051938480927f42cde4e80000000000000000000000000000000000000000000000000000000082525afa9687156104dc578a928398610493575b509082916102f0935060209860ff604051916102cb8c84610db9565b8583525f368137604051956102df87610d9d565b8652168a850152604084015261138e565b9690966102fb578880f35b843b1561048f5761037561036a6103566103a69460449b61034b6040519d8e7f17fe31b4000000000000000000000000000000000000000000000000000000008152604060048201520187610f2d565b60e48d015284610f79565b6101206101048d01526101648c0191610e34565b9160e4850190610f79565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc8a8403016101248b0152610e34565b916101048201359081121561048b5701926024600485013594019067ffffffffffffffff851161048b578460051b94853603831361048f577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc898603016101448a01528085521161048b5786858463ffffffff8b9984998b9787879a0137166024840152010301925af1801561048057610468575b808080808080808880f35b8161047291610db9565b61047d57805f61045d565b80fd5b6040513d84823e3d90fd5b8780fd5b8880fd5b91925096506020813d6020116104d4575b816104b160209383610db9565b810103126104d0575160ff811681036104d057958991906102f06102af565b8980fd5b3d91506104a4565b6040513d8c823e3d90fd5b8a80fd5b975093506020873d60201161051e575b8161050860209383610db9565b8101031261051a57879651935f61020b565b5f80fd5b3d91506104fb565b6040513d8a823e3d90fd5b975093506020873d602011610560575b8161054e60209383610db9565b8101031261051a57879651935f6101b4565b3d9150610541565b60049060208793604051938480927fd05465700000000000000000000000000000000000000000000000000000000082525afa918215610624579163ffffffff918493604495926105ed575b506105bf8391610eef565b917f765db3470000000000000000000000000000000000000000000000000000000085521660045216602452fd5b839192506106156105bf9160203d60201161061d575b61060d8183610db9565b810190610f00565b9291506105b4565b503d610603565b6040513d85823e3d90fd5b610648915060203d60201161061d5761060d8183610db9565b5f61012e565b50505b50fd5b503461047d578060031936011261047d57610710906106927f00000000000000000000000000000000000000000000000000000000000000006119c3565b906106bc7f00000000000000000000000000000000000000000000000000000000000000006119c3565b90602061071e604051936106d08386610db9565b8385525f3681376040519687967f0f00000000000000000000000000000000000000000000000000000000000000885260e08589015260e0880190610d11565b908682036040880152610d11565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b82811061075557505050500390f35b835185528695509381019392810192600101610746565b503461047d57602060031936011261047d5760043567ffffffffffffffff81116108bf57366023820112156108bf5780600401359067ffffffffffffffff82116108bb576024810190602436918460051b0101116108bb57825b8281106107d1578380f35b6107dc818484610eb2565b358452600260205261082f6040852060ff604051916107fa83610d54565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c16151560608201526117dc565b61088557806108416001928585610eb2565b358552600260205284604081205561085a818585610eb2565b357ff9c9793a5e1c345ae880b8c5e3b0a241f568d7242dcf6e21a2bea5dfb817d88e8680a2016107c6565b6024939261089292610eb2565b357fb5b6d7ac000000000000000000000000000000000000000000000000000000008252600452fd5b8280fd5b5080fd5b503461047d578060031936011261047d57602060405162093a808152f35b503461047d57606060031936011261047d5760043560098110156108bf5760243567ffffffffffffffff81116108bb5761091f903690600401610ce3565b916044359273ffffffffffffffffffffffffffffffffffffffff84168403610a4f576109c16109636060926109b9979563ffffffff9561095d610e93565b50610fc9565b816020829993519101209687875260026020526040872060ff6040519161098983610d54565b548881168352818160201c16602084015264ffffffffff8160281c16604084015260501c161515868201526114d0565b9093166117a1565b91015115159060405193845260806020850152604060e085019580516080870152602081015160a0870152015192606060c0860152835180965260206101008601940190955b808710610a21575050839450604084015260608301520390f35b909360208060019273ffffffffffffffffffffffffffffffffffffffff885116815201950196019590610a07565b8480fd5b503461051a57608060031936011261051a57600435600981101561051a5760243567ffffffffffffffff811161051a57610a91903690600401610ce3565b60449291923567ffffffffffffffff811680910361051a5760643567ffffffffffffffff811161051a57610ac9903690600401610ce3565b9091804211610c625790610baa9291610ba1610ae6868989610fc9565b9490936042604051946020860190815260208652610b05604087610db9565b604051610b5d816020808201948b519a828d019b808d895e840190838201905f8252519283915e01015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282610db9565b519020610b6861180b565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015220916112bc565b9151902061138e565b9050610bb4578380f35b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016803b1561051a57610c2f935f8094604051968795869485937f9e76104e00000000000000000000000000000000000000000000000000000000855260048501610e72565b03925af18015610c5757610c44575b80808380f35b610c5091505f90610db9565b5f5f610c3e565b6040513d5f823e3d90fd5b7fbe368b52000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b3461051a57602060031936011261051a576080906004355f52600260205260ff60405f205463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c1615156060820152f35b9181601f8401121561051a5782359167ffffffffffffffff831161051a576020838186019501011161051a57565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6080810190811067ffffffffffffffff821117610d7057604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6060810190811067ffffffffffffffff821117610d7057604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610d7057604052565b906009821015610e075752565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b80610e83604092610e909694610dfa565b8160208201520191610e34565b90565b60405190610ea082610d9d565b60606040835f81525f60208201520152565b9190811015610ec25760051b0190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b3563ffffffff8116810361051a5790565b9081602091031261051a575163ffffffff8116810361051a5790565b359063ffffffff8216820361051a57565b63ffffffff610f73608080938035865283610f4a60208301610f1c565b1660208701526040810135604087015283610f6760608301610f1c565b16606087015201610f1c565b16910152565b90357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18236030181121561051a57016020813591019167ffffffffffffffff821161051a57813603831361051a57565b90610fd2610e93565b50604051907fe24d555d0000000000000000000000000000000000000000000000000000000082525f828061100c87858860048501610e72565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa918215610c57575f926111c0575b50819367ffffffffffffffff8111610d70576040519061109d601f82017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200183610db9565b8082526020820192368282011161051a57815f926020928637830101525190209051604051917fe1f1176d00000000000000000000000000000000000000000000000000000000835260208360048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa928315610c57575f9361118c575b5061116b604051947fcf9e05dee7722ef85878c73928acd534a7394002eafb47c6833066c836051e0260208701526040860190610dfa565b6060840152608083015260a082015260a0815261118960c082610db9565b91565b9092506020813d6020116111b8575b816111a860209383610db9565b8101031261051a5751915f611133565b3d915061119b565b9091503d805f833e6111d28183610db9565b81019060208183031261051a5780519067ffffffffffffffff821161051a57019060608282031261051a576040519161120a83610d9d565b805183526020810151602084015260408101519067ffffffffffffffff821161051a570181601f8201121561051a5780519167ffffffffffffffff8311610d70578260051b9160208301936112626040519586610db9565b845260208085019382010191821161051a57602001915b81831061128f575050506040820152905f611055565b825173ffffffffffffffffffffffffffffffffffffffff8116810361051a57815260209283019201611279565b919080604111611330578060401015610ec257604083013560f81c600281101561138957601b0160ff811161135c575b8160201161051a5760209284359260401161051a5761130f948401359350611934565b50509073ffffffffffffffffffffffffffffffffffffffff82161561133057565b7f52bf9848000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b6112ec565b9092916113e690825f5260026020528460405f2060ff604051916113b183610d54565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c16151560608201526114d0565b939091805f5260026020527f16efd9a5766ad43ca179f5ef58b8748c48ddedd2dd2a228460465bfa90d4d069602073ffffffffffffffffffffffffffffffffffffffff60405f209463ffffffff87511695805464ff00000000858a0151861b1698606069ffffffffff0000000000604083015160281b169101997fffffffffffffffffffffffffffffffffffffffffff00ffffffffffffffffffff8b5115159a7fffffffffffffffffffffffffffffffffffffffffffff000000000000000000006aff000000000000000000008d60501b169516171617171790556040519586521693a351151590565b915f60606040516114e081610d54565b82815282602082015282604082015201526114fa836117dc565b15611771575b5f935f9373ffffffffffffffffffffffffffffffffffffffff604084019416938051968751965b8781101561156c578673ffffffffffffffffffffffffffffffffffffffff60208360051b8c010151161461155e575b600101611527565b6001811b60ff169150611556565b509396509194509260ff831692908361176a576040517f9c7d561900000000000000000000000000000000000000000000000000000000815281600482015260208160248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115610c57575f9161174b575b50915b63ffffffff83875116161590811591611738575b5061170d575063ffffffff80855116911617808452602084019260ff845116178352604051907f7c34290e00000000000000000000000000000000000000000000000000000000825260208260048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610c575763ffffffff925f916116ee575b501916169460206116ba876117a1565b910151111591826116d3575b5050151560608201529190565b6116e391925060ff9051166117a1565b905151145f806116c6565b611707915060203d60201161061d5761060d8183610db9565b5f6116aa565b7fd449d674000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60ff91506020870151161615155f61160f565b611764915060203d60201161061d5761060d8183610db9565b5f6115f8565b5f916115fb565b915060405161177f81610d54565b5f81525f602082015264ffffffffff421660408201525f606082015291611500565b90815f925b6117ad5750565b91600101917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff810116806117a6565b60608101511590816117ec575090565b64ffffffffff9150604001511662093a80810180911161135c57421090565b73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001630148061190b575b15611873577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a0815261190560c082610db9565b51902090565b507f0000000000000000000000000000000000000000000000000000000000000000461461184a565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a084116119b8579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610c57575f5173ffffffffffffffffffffffffffffffffffffffff8116156119ae57905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f82116119f257604051916119df604084610db9565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffdfea164736f6c6343000827000a",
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
// Solidity: function nextFinal() view returns(uint32)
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
// Solidity: function nextFinal() view returns(uint32)
func (attestorCouncil *AttestorCouncil) TryPackNextFinal() ([]byte, error) {
	return attestorCouncil.abi.Pack("nextFinal")
}

// UnpackNextFinal is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9ae75d3f.
//
// Solidity: function nextFinal() view returns(uint32)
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
// Solidity: function nextHeight() view returns(uint32)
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
// Solidity: function nextHeight() view returns(uint32)
func (attestorCouncil *AttestorCouncil) TryPackNextHeight() ([]byte, error) {
	return attestorCouncil.abi.Pack("nextHeight")
}

// UnpackNextHeight is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd0546570.
//
// Solidity: function nextHeight() view returns(uint32)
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
	Bin: "0x60a0806040523461040857611b4d803803809161001c828561042c565b83398101906040818303126104085780516001600160401b0381116104085781019082601f83011215610408578151916001600160401b038311610395578260051b9360405193610070602087018661042c565b845260208401916020839682010191821161040857602001915b81831061040c57505050602001519060ff821691828103610408573360805281519060208211610166578184119081156103e8575b506103d257505f925f5b82518110156101a3576001600160a01b036100e4828561044f565b5116158015610175575b610166576001811b63ffffffff166001600160a01b0361010e838661044f565b51165f908152600460205260409020805463ffffffff1916821790556001600160a01b0361013c838661044f565b51165f52600760205260ff60405f20541661015b575b506001016100c9565b909417936001610152565b63aac123a960e01b5f5260045ffd5b506001600160a01b03610188828561044f565b51165f52600460205263ffffffff60405f20541615156100ee565b509183825163ffffffff8216805f915b6103c25750810390811161033a5782116103a95768ffffffff00000000006001549160281b169068ffffffff00000000ff19161717600155519060018060401b03821161039557680100000000000000008211610395575f54825f5580831061036b575b505f8080527f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e5639291905b82811061034e5760015460ff81169063ffffffff8160081c1663ffffffff811461033a577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea891600163ffffffff92019064ffffffff008260081b169064ffffffff0019161790816001556040516102e381602081019360608552866102c860808401610477565b918a604085015216606083015203601f19810183528261042c565b519020600355604051918291604083526102ff60408401610477565b95602084015260081c16930390a260405161169590816104b882396080518181816101b701528181610ae301528181610cbf0152610dd10152f35b634e487b7160e01b5f52601160045260245ffd5b81516001600160a01b031681850155602090910190600101610241565b5f8052828060205f20019103905f5b828110610388575050610217565b5f8282015560010161037a565b634e487b7160e01b5f52604160045260245ffd5b50905190637b7a98f160e01b5f5260045260245260445ffd5b90600101905f19810116806101b3565b82637b7a98f160e01b5f5260045260245260445ffd5b6101fe915060011b168381046002148415171561033a578110155f6100bf565b5f80fd5b82516001600160a01b03811681036104085781526020928301920161008a565b601f909101601f19168101906001600160401b0382119082101761039557604052565b80518210156104635760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b60205f549182815201905f805260205f20905f5b8181106104985750505090565b82546001600160a01b031684526020909301926001928301920161048b56fe60808060405260033611610011575f80fd5b5f3560e01c9081630f39d86014610dff57508063153be8fd14610daa578063286781c714610c8f5780632d7dc98814610c435780633366228214610bfe5780633732fac414610bda57806338074d5114610bbd57806342cde4e814610b9d5780637c34290e14610b775780638d367d4614610b5a578063991ef7f714610aaf5780639c7d561914610a7e578063a10ffbed14610a58578063b464849f14610857578063b6e54bdf1461082c578063b9cd92c3146107e1578063e11a9c7a1461018e578063e1f1176d146101715763e7eb466f146100ec575f80fd5b3461016d575f60031936011261016d576040516101138161010c81611452565b03826113e5565b6040518091602082016020835281518091526020604084019201905f5b81811061013e575050500390f35b825173ffffffffffffffffffffffffffffffffffffffff16845285945060209384019390920191600101610130565b5f80fd5b3461016d575f60031936011261016d576020600354604051908152f35b3461016d5761019c36610e6b565b73ffffffffffffffffffffffffffffffffffffffff949193947f00000000000000000000000000000000000000000000000000000000000000001633036107b5576101ea8185858886610f30565b62093a8042018164ffffffffff8242119216925b61072b5750505061021984610214875f54610ecb565b610f23565b9161023c61022684611426565b9361023460405195866113e5565b808552611426565b957fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06020850197013688375f5b8181106106cd575050505f925f5b5f5481101561032e5773ffffffffffffffffffffffffffffffffffffffff817f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e56301541694855f52600460205263ffffffff60405f2054161561032457906102eb82876102e56001958961143e565b526113d7565b955f52600460205260405f207fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000081541690555b01610277565b945060019061031e565b50919290935f9062127500420191824211905b828110610622575f88888b835b825181101561048e5773ffffffffffffffffffffffffffffffffffffffff610376828561143e565b5116158015610453575b61042b5763ffffffff6001821b1673ffffffffffffffffffffffffffffffffffffffff6103ad838661143e565b51165f52600460205260405f20817fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000082541617905573ffffffffffffffffffffffffffffffffffffffff610401838661143e565b51165f52600760205260ff60405f205416610420575b5060010161034e565b909417936001610417565b7faac123a9000000000000000000000000000000000000000000000000000000005f5260045ffd5b5073ffffffffffffffffffffffffffffffffffffffff610473828561143e565b51165f52600460205263ffffffff60405f2054161515610380565b50918360ff6104ad84516104a763ffffffff85166115d2565b90610ecb565b92168092106105f0577fffffffffffffffffffffffffffffffffffffffffffffff00000000ffffffff0068ffffffff00000000006001549260281b1691161717600155519067ffffffffffffffff82116105c3576801000000000000000082116105c357815f54815f55808210610582575b5050905f80525f5b8181106105385761053661149f565b005b600190602073ffffffffffffffffffffffffffffffffffffffff855116940193817f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e563015501610527565b035f5b8181106105945783915061051f565b5f8482017f290decd9548b62a8d60345a988386fc84ba6bc95484008f6362f93160ef3e5630155600101610585565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b509051907f7b7a98f1000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b8161063661063183868a610ef2565b610f02565b73ffffffffffffffffffffffffffffffffffffffff61065e610658858a610f23565b8b61143e565b911690526106a0578073ffffffffffffffffffffffffffffffffffffffff61068c610631600194878b610ef2565b165f5260066020528460405f205501610341565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8073ffffffffffffffffffffffffffffffffffffffff6106f36106316001948688610ef2565b165f52600460205260405f207fffffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000815416905501610269565b6040516040810181811067ffffffffffffffff8211176105c35760405260026005918464ffffffffff835460281c1682526106a0578560208201525f925f905b838210610785575050505580156106a0575f1901806101fe565b909193602060019164ffffffffff8751169064ffffffffff86860260031b92831b921b191617950192019061076b565b7f8e4a23d6000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461016d57602060031936011261016d5773ffffffffffffffffffffffffffffffffffffffff61080f610e17565b165f526004602052602063ffffffff60405f205416604051908152f35b3461016d575f60031936011261016d575f5460011c600181018091116106a057602090604051908152f35b3461016d57604060031936011261016d5760043560243567ffffffffffffffff811161016d573660238201121561016d5780600401359067ffffffffffffffff821161016d576024810191366024828401011161016d575f93845b60418602868104604114871517156106a057838110156109ef57604181018082116106a05784106109915760408101908181116106a057848210156109c2578581016064013560f81c60028110156109bd57601b0160ff81116106a0575b602082018083116106a05761095861094a73ffffffffffffffffffffffffffffffffffffffff9561095061094a8561095f988f8e9061159e565b906115b6565b938a8d61159e565b91866115ee565b5050168015610991575f52600460205263ffffffff60405f20541680156109915761098b9117956113d7565b946108b2565b867f52bf9848000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b610910565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b5063ffffffff60015491818360281c1619161660ff610a0d826115d2565b9216809210610a2157602090604051908152f35b610a2a906115d2565b7f6a1ee67a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b3461016d575f60031936011261016d57602063ffffffff60015460081c16604051908152f35b3461016d57602060031936011261016d576020610aa1610a9c610e17565b611339565b63ffffffff60405191168152f35b3461016d57604060031936011261016d57610ac8610e17565b6024359073ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036107b557602073ffffffffffffffffffffffffffffffffffffffff7fcb1f69407757b7d5aabce12361a8fb207a60608a4ce9dd8ba7ac8e6dea5260c1921692835f52600582528060405f2055604051908152a2005b3461016d575f60031936011261016d576020604051621275008152f35b3461016d575f60031936011261016d57602063ffffffff60015460281c16604051908152f35b3461016d575f60031936011261016d57602060ff60015416604051908152f35b3461016d575f60031936011261016d57602060405162093a808152f35b3461016d576020610bf6610bed36610e6b565b93929092610f30565b604051908152f35b3461016d57602060031936011261016d5773ffffffffffffffffffffffffffffffffffffffff610c2c610e17565b165f526005602052602060405f2054604051908152f35b3461016d575f60031936011261016d575f546009810290808204600914901517156106a0576020906001600b5f19830104019015150260ff600154166040519181808211911802188152f35b3461016d57602060031936011261016d57610ca8610e17565b73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036107b55780610d0473ffffffffffffffffffffffffffffffffffffffff92611339565b7fffffffffffffffffffffffffffffffffffffffffffffff00000000ffffffffff68ffffffff000000000063ffffffff600154931663ffffffff8460281c161760281b1691161760015516805f52600760205260405f2060017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff008254161790557f6f123d3d54c84a7960a573b31c221dcd86e13fd849c5adb0c6ca851468cc1ae45f80a2005b3461016d575f60031936011261016d5773ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001633036107b55761053661149f565b3461016d575f60031936011261016d57806020809252f35b6004359073ffffffffffffffffffffffffffffffffffffffff8216820361016d57565b9181601f8401121561016d5782359167ffffffffffffffff831161016d576020808501948460051b01011161016d57565b606060031982011261016d5760043567ffffffffffffffff811161016d5781610e9691600401610e3a565b929092916024359067ffffffffffffffff821161016d57610eb991600401610e3a565b909160443560ff8116810361016d5790565b919082039182116106a057565b9060028210156109c2576005600680840460020193060290565b91908110156109c25760051b0190565b3573ffffffffffffffffffffffffffffffffffffffff8116810361016d5790565b919082018092116106a057565b9493929182821183831802831880600111816001180218956002871161130d575f1987018781116106a05764ffffffffff610f6a82610ed8565b90549060031b1c1642106112cb57505f5b83811061112e5750505f5b83811061100e57505090610214610f9e925f54610ecb565b9060ff8116906020831161042b57828211908115610fee575b50610fc0575050565b7f7b7a98f1000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b6101fe915060011b16818104600214821517156106a0578210155f610fb7565b73ffffffffffffffffffffffffffffffffffffffff611031610631838786610ef2565b165f52600460205263ffffffff60405f205416158015906110df575b61042b5773ffffffffffffffffffffffffffffffffffffffff611074610631838786610ef2565b165f52600760205260ff60405f20541661109057600101610f86565b6106316110b3918573ffffffffffffffffffffffffffffffffffffffff94610ef2565b7fbf6a4add000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b5060018114801561104d575083156109c2576110fa82610f02565b84600110156109c25773ffffffffffffffffffffffffffffffffffffffff8061112560208601610f02565b1691161461104d565b73ffffffffffffffffffffffffffffffffffffffff611151610631838786610ef2565b165f52600460205263ffffffff60405f2054161561127c576001811480611238575b61042b5773ffffffffffffffffffffffffffffffffffffffff61119a610631838786610ef2565b165f52600660205260405f205442106111b557600101610f7b565b6111e661063182866111e061063173ffffffffffffffffffffffffffffffffffffffff968389610ef2565b95610ef2565b165f52600660205273ffffffffffffffffffffffffffffffffffffffff60405f2054917f35ddfb10000000000000000000000000000000000000000000000000000000005f521660045260245260445ffd5b5083156109c25761124882610f02565b84600110156109c25773ffffffffffffffffffffffffffffffffffffffff8061127360208601610f02565b16911614611173565b61063161129f918573ffffffffffffffffffffffffffffffffffffffff94610ef2565b7f414fa5e0000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b6112da64ffffffffff91610ed8565b90549060031b1c167fa804e55e000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b867f36352bf7000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff1690815f52600460205260405f20549163ffffffff83169283156113ab5760015460281c1663ffffffff166113805750565b7fbf6a4add000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b507f414fa5e0000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b5f1981146106a05760010190565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff8211176105c357604052565b67ffffffffffffffff81116105c35760051b60200190565b80518210156109c25760209160051b010190565b60205f549182815201905f805260205f20905f5b8181106114735750505090565b825473ffffffffffffffffffffffffffffffffffffffff16845260209093019260019283019201611466565b60015460ff81169063ffffffff8160081c1663ffffffff81146106a0577f89f6e362402f8582c21c0af25517aca08fa2deb48f0cde01d27b05e7c3b50ea891600163ffffffff9201907fffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000ff64ffffffff008360081b169116179081600155604051611572816020810193606085528661153960808401611452565b918a6040850152166060830152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe081018352826113e5565b5190206003556040519182916040835261158e60408401611452565b95602084015260081c16930390a2565b9093929384831161016d57841161016d578101920390565b3590602081106115c4575090565b5f199060200360031b1b1690565b90815f925b6115de5750565b91600101915f19810116806115d7565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161167d579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15611672575f5173ffffffffffffffffffffffffffffffffffffffff81161561166857905f905f90565b505f906001905f90565b6040513d5f823e3d90fd5b5050505f916003919056fea164736f6c6343000827000a",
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
	Bin: "0x60c03461017957601f614e8438819003918201601f19168301916001600160401b0383118484101761013257808492604094855283398101031261017957610052602061004b8361017d565b920161017d565b6001600160a01b03909116908115610166575f80546001600160a01b031981168417825560405193916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b15610146576001600160a01b0316608052611be78181016001600160401b0381118382101761013257829161329d833903905ff080156101275760a05260405161310b908161019282396080518181816108770152611854015260a0518181816104c701528181611b8e01528181611ccd0152611e9a0152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52604160045260245ffd5b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b51906001600160a01b03821682036101795756fe60808060405260033611610011575f80fd5b5f3560e01c908163043b758714612300575080632680c7d81461229f5780633246887d146121f2578063354e13381461216657806338a078c414611f695780633d7ba14e14611f44578063441e040014611f0a5780635225d4eb14611ee457806356397c3514611ebe5780635d03147a14611e7b578063622c5f7a14611e27578063634da78714610253578063715018a614611db85780638da5cb5b14611d93578063908bc92514611c535780639342dcd014611a845780639540f9e314611a2d57806397f9922e146119c35780639e2ba37b146119a05780639e42509e14611985578063a853db2c14611947578063b58dcc53146118af578063badc53ac14611894578063c03c2cf914611878578063c0857ba014611835578063db1ddd3814611733578063ec30e0ff146116c8578063edbdd89f14610634578063ee9e940a1461030c578063f2fde38b14610258578063f5ded9e3146102535763fcbfcaaa1461017b575f80fd5b3461024f57604060031936011261024f5760243563ffffffff811680910361024f576001600160a01b03600154169081151590816101c1575b6020826040519015158152f35b602091506044604051809481937ffcbfcaaa000000000000000000000000000000000000000000000000000000008352600435600484015260248301525afa8015610244576020915f91610217575b505f6101b4565b6102379150823d841161023d575b61022f81836123f1565b8101906126a5565b5f610210565b503d610225565b6040513d5f823e3d90fd5b5f80fd5b612382565b3461024f57602060031936011261024f576001600160a01b03610279612319565b6102816126bd565b1680156102e0576001600160a01b035f54827fffffffffffffffffffffffff00000000000000000000000000000000000000008216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f1e4fbdf7000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b3461024f57608060031936011261024f5760043567ffffffffffffffff811161024f5761033d90369060040161232f565b90602435916044359167ffffffffffffffff831161024f576080600319843603011261024f57606435938415918215860361024f578061038085610388936126d0565b94369161250b565b93604051956103968761239d565b8160040135801515810361024f57875260208701906024830135825260408801926044810135845260648101359067ffffffffffffffff821161024f5701923660238501121561024f576104076103f88995369060246004820135910161250b565b9260608b0193845288336125c8565b926002549961042065ffffffffffff8c60a81c166124d3565b65ffffffffffff1696859080610611575b5050602095936104bb9361047f96936080936040519a8b998a997fadd6d5f7000000000000000000000000000000000000000000000000000000008b5260a060048c015260a48b019061235d565b963360248b015260448a01526064890152600319888703016084890152511515855251888501525160408401525191816060820152019061235d565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115610244575f916105f2575b50156105ca5760ff6105093384612efb565b9460a01c16806105b8575b610583576105289350610575575b33612a64565b65ffffffffffff60025460a81c16335f52600660205260405f20907fffffffffffffffffffffffffffffffffffffffffffffffffffff0000000000008254161790556105733361286e565b005b61057e336129e3565b610522565b6001600160a01b03847fd04850bd000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b506001600160a01b0384161515610514565b7f586b3a58000000000000000000000000000000000000000000000000000000005f5260045ffd5b61060b915060203d60201161023d5761022f81836123f1565b856104f7565b8881189881119890980288189781811891811091909102189450836104bb610431565b3461024f57602060031936011261024f5760043567ffffffffffffffff811161024f5761066590369060040161232f565b9061066e612675565b91610677612675565b50610180811080156116bc575b80156116ac575b61162f5760208201359260608301359360e084013591828683171760201c1580159061169b575b61162f5763ffffffff604051926106c8846123b9565b1682526020820193610120860135855263ffffffff60408401971687526060830160c0870135815263ffffffff608085019516855260a08401976001600160a01b0361010089013516895260808801359561012087108015611670575b61162f578689019660208801998a3599868b1161162f57601f19601f8c011683019b60208d0160a08401350361162f5760408d8401019384359d8e8a808211918215611657575b505061162f57818e01850160400135908290038e900360031b610100031c61162f577ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffee0019060408c019d60051b988351908111908115611621575b506113295760908351116115f95761028089116115d1576110008d116115a95763ffffffff8b51169083519163ffffffff8951165f608060405161080a816123d5565b8281528260208201528260408201528260608201520152838110156115795761083560069185612710565b1061155157604051927f2d3d6cab00000000000000000000000000000000000000000000000000000000845281600485015260a0846024816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa938415610244575f946114d1575b508351159182156114b8575b5050611490578b6107e063ffffffff6108d1818451168851906125bb565b925116046107e082040361145757508351906080835193015163ffffffff811693604051956060870187811067ffffffffffffffff82111761142a576040525f875260208701925f845260408801905f825260ff8160181c1690627fffff8116906020831190811561141b575b5061121c5760038210156113ee57808260030360031b1c5b808b521561121c5763ffffffff6109918a63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b16865261ffff8111156113d4575060ff60015b16900380915287517f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82168203610e00578160031b1c935160a01b935f968060051b9080820460201490151715610e00576001830160031b935b808210610f9a575050505050505050505050647fffffff808551915160051b9160071b16010194610a5b6101a487013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9560408b14610eeb5760205f8c8e8160405191823760025afa60205f818160025afa161561024f575f5160208901968188525190925f946020805f938301019101905b808210610f275750501590811591610f1d575b50610eeb5761018401351490811591610f13575b50610eeb576001600160a01b038a51169963ffffffff8251169a610ae98a8c612fb3565b9c908015610eba57999c5b8a151580610ee2575b15610b1f576004610b158e8e60245f19950191613056565b01019a0199610af4565b8b98999a508d610b318e928b84613056565b8b829c9211610eba578b851015610eba5784610b4e918386612f34565b92610b5d600885018383613056565b95909485870191848311610eba5767ffffffffffffffff610ce76040610cee948901013577ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b169e612710565b905f198201918211610e005783610d0493612f34565b60048101809111610e005703610eba57610d219201604001612e6c565b9015610eba576bffffffffffffffffffffffff1916805f52600360205260ff60405f205460a01c1615908115610e9a575b50610e2d575063ffffffff6001926001600160a01b03829360608b01998a5251168952511697604088019889525116019063ffffffff8211610e005763ffffffff8091511691160163ffffffff8111610e005767ffffffffffffffff63ffffffff948560c09881958260808b01961686528260a08b01981688526001600160a01b036040519a51168a525160208a0152511660408801525116606086015251166080840152511660a0820152f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b610e446bffffffffffffffffffffffff19916128bd565b1615610e72577f3d89aea9000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f936ea593000000000000000000000000000000000000000000000000000000005f5260045ffd5b90505f526003602052806001600160a01b0360405f20541614158a610d52565b7f04f557c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b508b8110610afd565b7fb05e92fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b905015158b610ac5565b905015158e610ab1565b919092948335806020808960051b168481521852148516179060015f5160041a14610f76575b60205f60408160025afa60205f818160025afa161561024f5760205f519560011c930190610a9e565b9460205160018160091a9160048382816017011a011492600e011a14161794610f4d565b5f958d610140806040519c83010194820101915b8977ffffffff00000000ffffffffffffffffffffffffffffffff606085013516188160248501351860508535187ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec0858703018835181717176113c65750899a605060208401823760205f60508360025afa60205f818160025afa169182608060205f51980195019d8e1016868a1b88888b1a1011166113ba5750501561024f578d905b038d7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec082019a03907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec082019761124457505061120d8277ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b8b511061121c579490946109fe565b7f8d869a3c000000000000000000000000000000000000000000000000000000005f5260045ffd5b8e8c8386848c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff2084018111610e0057806101407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec080878a0101946101a0860135990101013514938415946113a9575b841561138d575b8415611351575b505050506113295763ffffffff9160b881901c60ff1660a882901c61ff001617609882901c62ff0000161760889190911c63ff0000001617907f53966c76000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffee491929394500110610e005761016401351415838080806112c1565b6fffffffffffffffffffffffffffffffff8716151594506112ba565b6101408301356050141594506112b3565b909b9294915090610fae565b939750909950600196611051565b60ff10156113e55760ff60026109a4565b60ff60036109a4565b807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd830160031b1b610956565b6280000091501615155f61093e565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b63ffffffff90818e51167f02a58077000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff9250906114c9916125bb565b115f806108b3565b90935060a0813d60a011611549575b816114ed60a093836123f1565b8101031261024f5761153d608060405192611507846123d5565b8051845261151760208201612f23565b60208501526040810151604085015261153260608201612f23565b606085015201612f23565b6080820152925f6108a7565b3d91506114e0565b7fe16db4b3000000000000000000000000000000000000000000000000000000005f5260045ffd5b83907fa13208db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fcf3c5481000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fea3d0f99000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f7f6e6a6e000000000000000000000000000000000000000000000000000000005f5260045ffd5b60a09150028214155f6107c7565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b602091925060409060051b8401010114158f8b9061076c565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa084018711610725565b5061010085013560a01c15156106b2565b506101006040830135141561068b565b50602082351415610684565b3461024f57604060031936011261024f576116e1612319565b6024359067ffffffffffffffff821161024f5761172e61172761170b61057394369060040161232f565b91906117156126bd565b61171f83826126d0565b92369161250b565b9083612a64565b61286e565b3461024f57604060031936011261024f5761174c612319565b602435906001600160a01b03600254163303611809576001600160a01b038116805f52600560205260405f2054805b6117a35750508161178857005b610573916040519161179b6020846123f1565b5f8352612a64565b815f52600560205260405f20905f19810191818311610e00576117f4926117c99161242c565b90549060031b1c805f52600460205260016117e760405f2054612482565b15146117fa575b5061271d565b8061177b565b61180390612729565b856117ee565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b3461024f575f60031936011261024f5760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461024f575f60031936011261024f5760206040516110008152f35b3461024f575f60031936011261024f57602060405160908152f35b3461024f57602060031936011261024f5760043580151580910361024f5760207f6e52a13243232944398319aafc7ffb273d55d4ee80b111b33ab3ebb094df9cf4916118f96126bd565b6002547fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff74ff00000000000000000000000000000000000000008360a01b16911617600255604051908152a1005b3461024f57606060031936011261024f57611960612319565b60443590811515820361024f5760209161197d91602435906125c8565b604051908152f35b3461024f575f60031936011261024f57602060405160068152f35b3461024f57602060031936011261024f57602061197d6119be612319565b612541565b3461024f57604060031936011261024f576119dc612319565b602435906bffffffffffffffffffffffff1982169182810361024f5761057392611a046126bd565b611a0d836129e3565b80611a1a575b505061286e565b611727611a2692612997565b8280611a13565b3461024f57602060031936011261024f576001600160a01b03611a4e612319565b611a566126bd565b167fffffffffffffffffffffffff000000000000000000000000000000000000000060025416176002555f80f35b3461024f57608060031936011261024f576004356bffffffffffffffffffffffff1981169081810361024f576064359167ffffffffffffffff831161024f57611aec602061047f611b8294611ae465ffffffffffff97369060040161232f565b949091612997565b958691608060405196611afe8861239d565b5f8852611b1e87890193602435855260408a01926044358452369161250b565b9060608901918252611b315f8b336125c8565b938c611b446002549e8f60a81c166124d3565b16996040519a8b998a997fadd6d5f7000000000000000000000000000000000000000000000000000000008b5260a060048c015260a48b019061235d565b03816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115610244575f91611c34575b50156105ca5760ff611bd03383612efb565b9360a01c1680611c22575b611bed576105289250610522336129e3565b6001600160a01b03837fd04850bd000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b506001600160a01b0383161515611bdb565b611c4d915060203d60201161023d5761022f81836123f1565b84611bbe565b3461024f57602060031936011261024f57611c6c612319565b65ffffffffffff611c838160025460a81c166124d3565b6001600160a01b03604051937fdbdb81060000000000000000000000000000000000000000000000000000000085521660048401521660248201525f816044816001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa8015610244575f90611d18575b611d149060405191829160208352602083019061235d565b0390f35b503d805f833e611d2881836123f1565b81019060208183031261024f5780519067ffffffffffffffff821161024f57019080601f8301121561024f578151611d5f816124ef565b91611d6d60405193846123f1565b8183526020828501011161024f576020815f9282611d1496018386015e83010152611cfc565b3461024f575f60031936011261024f5760206001600160a01b035f5416604051908152f35b3461024f575f60031936011261024f57611dd06126bd565b5f6001600160a01b0381547fffffffffffffffffffffffff000000000000000000000000000000000000000081168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b3461024f57602060031936011261024f576004355f52600360205260405f205460ff8160a01c165f14611e72576001600160a01b03602091165b6001600160a01b0360405191168152f35b5060205f611e61565b3461024f575f60031936011261024f5760206040516001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461024f575f60031936011261024f5760206001600160a01b0360015416604051908152f35b3461024f575f60031936011261024f5760206001600160a01b0360025416604051908152f35b3461024f57602060031936011261024f5760206bffffffffffffffffffffffff19611f3b611f36612319565b6128bd565b16604051908152f35b3461024f575f60031936011261024f57602060ff60025460a01c166040519015158152f35b3461024f57602060031936011261024f576001600160a01b03611f8a612319565b16805f52600560205260405f205490601f19611fbe611fa884612414565b93611fb660405195866123f1565b808552612414565b015f5b8181106121555750505f5b82518110156120d257815f526005602052611fea8160405f2061242c565b90549060031b1c5f52600460205260405f20604051905f9080549061200e82612482565b808552916001811690811561208d5750600114612054575b505090612038816001949303826123f1565b612042828661246e565b5261204d818561246e565b5001611fcc565b5f908152602081209092505b818310612077575050810160200161203882612026565b6001816020925483868801015201920191612060565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff001660208087019190915292151560051b850190920192506120389150839050612026565b826040518091602082016020835281518091526040830190602060408260051b8601019301915f905b82821061210a57505050500390f35b91936020612145827fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc06001959799849503018652885161235d565b96019201920185949391926120fb565b806060602080938701015201611fc1565b3461024f57602060031936011261024f5760043567ffffffffffffffff811161024f5761219a6121a091369060040161232f565b906126d0565b5f818152600360205260409020546001600160a01b0381169060a01c60ff1615610e725780331415806121de575b6118095761172e61057392612729565b506001600160a01b035f54163314156121ce565b3461024f57602060031936011261024f576001600160a01b03612213612319565b61221b6126bd565b803b156122735716807fffffffffffffffffffffffff000000000000000000000000000000000000000060015416176001557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b7f8a8b41ec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b3461024f57602060031936011261024f576004355f526003602052608060405f205463ffffffff604051916001600160a01b038116835260ff8160a01c161515602084015265ffffffffffff8160a81c16604084015260d81c166060820152f35b3461024f575f60031936011261024f5780601460209252f35b600435906001600160a01b038216820361024f57565b9181601f8401121561024f5782359167ffffffffffffffff831161024f576020838186019501011161024f57565b90601f19601f602080948051918291828752018686015e5f8582860101520116010190565b3461024f575f60031936011261024f57602060405160408152f35b6080810190811067ffffffffffffffff82111761142a57604052565b60c0810190811067ffffffffffffffff82111761142a57604052565b60a0810190811067ffffffffffffffff82111761142a57604052565b90601f601f19910116810190811067ffffffffffffffff82111761142a57604052565b67ffffffffffffffff811161142a5760051b60200190565b8054821015612441575f5260205f2001905f90565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b80518210156124415760209160051b010190565b90600182811c921680156124c9575b602083101461249c57565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602260045260245ffd5b91607f1691612491565b65ffffffffffff60019116019065ffffffffffff8211610e0057565b67ffffffffffffffff811161142a57601f01601f191660200190565b929192612517826124ef565b9161252560405193846123f1565b82948184528183011161024f578281602093845f960137010152565b6001600160a01b0381165f52600560205260405f20905f918054925b8381106125735750506125709150612931565b90565b61257d818361242c565b90549060031b1c5f52600460205261259860405f2054612482565b156125a55760010161255d565b91506125b1925061242c565b90549060031b1c90565b91908201809211610e0057565b905f52600360205265ffffffffffff60405f205460a81c16915f14612652575065ffffffffffff5f5b1690818082119118021865ffffffffffff6126128160025460a81c166124d3565b167fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc08101908111150290818082119118021860018101809111610e005790565b6001600160a01b03165f52600660205265ffffffffffff8060405f2054166125f1565b60405190612682826123b9565b5f60a0838281528260208201528260408201528260608201528260808201520152565b9081602091031261024f5751801515810361024f5790565b6001600160a01b035f5416330361180957565b6bffffffffffffffffffffffff196126e88383612e6c565b905016918215155f146126fa57505090565b6127069250369161250b565b6020815191012090565b91908203918211610e0057565b8015610e00575f190190565b805f5260036020526001600160a01b0360405f205416805f52600560205260405f2080545f198101818111610e0057612762818461242c565b90549060031b1c911561284157612779818461242c565b5f1982549160031b1b19169055808355905b8481036127ed57505050815f52600360205260405f207fffffffffffffffffffffff00ffffffffffffffffffffffffffffffffffffffff81541690557f3409db6a0621c864fae9c9163c22bb67e26a67518bf2fcbce7f7448522a03ba45f80a3565b905f19810190808211610e00578161283461281c61280e61283b958861242c565b90549060031b1c928761242c565b959092958354905f199060031b92831b921b19161790565b905561271d565b9061278b565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603160045260245ffd5b7f3985487b489e1170298f9c7bf606d0d1e32b5d45840809da6f38ecdb266f581560206001600160a01b036bffffffffffffffffffffffff196128b0856128bd565b16936040519485521692a2565b6001600160a01b03165f52600560205260405f205f908054915b8281106128e5575050505f90565b60016128f1828461242c565b90549060031b1c6bffffffffffffffffffffffff19612910848661242c565b90549060031b1c161414612926576001016128d7565b906125b1925061242c565b6001600160a01b03165f52600560205260405f205f908054915b828110612959575050505f90565b612963818361242c565b90549060031b1c6bffffffffffffffffffffffff19612982838561242c565b90549060031b1c16036129265760010161294b565b6bffffffffffffffffffffffff19604051917e140000000000000000000000000000000000000000000000000000000000006020840152166022820152601681526125706036826123f1565b6001600160a01b0316805f52600560205260405f2054805b612a03575050565b815f52600560205260405f20905f19810191818311610e0057612a4f92612a299161242c565b90549060031b1c805f526004602052612a4560405f2054612482565b612a55575061271d565b806129fb565b612a5e90612729565b5f6117ee565b9091825f52600360205260405f20916001600160a01b03612a858286612efb565b845460ff8160a01c169081612e5d575b50612e43575b1680612da8575b5060ff835460a01c1615612d43575b6001600160a01b031691825f5260056020526040805f205411612d1b5760025465ffffffffffff8160a81c169065ffffffffffff8214610e00577fffffffffff000000000000ffffffffffffffffffffffffffffffffffffffffff1660019190910160a81b7affffffffffff0000000000000000000000000000000000000000001690811760025581547fffffffffffffffffffffffff00000000000000000000000000000000000000007fffffffffff00000000000000ffffffffffffffffffffffffffffffffffffffff909116909117740100000000000000000000000000000000000000001716831790555f838152600460205260409020815167ffffffffffffffff811161142a57612bc78254612482565b601f8111612cca575b506020601f8211600114612c445791817f8610ad631d5a4a3e6c57912cdfb3ab3e11c997ed5930ad221c3b433f8402dac09492612c34945f91612c39575b505f198260011b9260031b1c19161790555b60405191829160208352602083019061235d565b0390a3565b90508301515f612c0e565b601f19821690835f52805f20915f5b818110612cb2575092612c349492600192827f8610ad631d5a4a3e6c57912cdfb3ab3e11c997ed5930ad221c3b433f8402dac0989610612c9a575b5050811b019055612c20565b8501515f1960f88460031b161c191690555f80612c8e565b9192602060018192868a015181550194019201612c53565b81811115612bd057825f5260205f20601f830160051c9060208410612d13575b81601f9101920160051c03905f5b828110612d06575050612bd0565b5f82820155600101612cf8565b5f9150612cea565b7f7e1d76fb000000000000000000000000000000000000000000000000000000005f5260045ffd5b6001600160a01b0381165f52600560205260405f20908154916801000000000000000083101561142a57612d9f612d8984889360016001600160a01b039701815561242c565b81939154905f199060031b92831b921b19161790565b90559050612ab1565b835463ffffffff8160d81c1663ffffffff8114610e00577effffffff00000000000000000000000000000000000000000000000000000060017fff00000000ffffffffffffffffffffffffffffffffffffffffffffffffffffff920160d81b1691161784556001600160a01b03821690857f76f957032a7bfa6786ddc0c96787fa4781b5530506bc3f9ed9409938b53c4b595f80a45f612aa2565b612e4c86612729565b612e588286541661286e565b612a9b565b8316848416141590505f612a95565b90915f925f9235906016811480612eee575b612ed35760191480612ec4575b80612eb2575b612e985750565b6001935060181b6bffffffffffffffffffffffff19169150565b506188ac61ffff8260381c1614612e91565b506276a9148160e81c14612e8b565b506001935060101b6bffffffffffffffffffffffff19169150565b5060148260f01c14612e7e565b9190915f5260036020526001600160a01b038060405f20541692168214612f1e57565b5f9150565b519063ffffffff8216820361024f57565b908392935b612f44575b50505090565b90919281811015610eba57835b612f7d575b8315612f7757612f6c60085f1992018385613056565b019301919082612f39565b92612f3e565b60088184969593940101355f1a9060fc8211612fa7575f1991600991010191019293919083612f51565b90509391909293612f56565b6004915001358060f81c9060fd821061304f5760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480613040575b613033575060fe1480613028575b613022575064010000000090600590565b90600990565b5061ffff8111613011565b61ffff1692600792509050565b5060fd61ffff82161015613003565b5090600590565b829392915001358060f81c9060fd82106130f65760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd8214806130e7575b6130d9575060fe14806130ce575b6130c757506001640100000000920190565b9160050190565b5061ffff81116130b5565b61ffff169360030192915050565b5060fd61ffff821610156130a7565b50916001019056fea164736f6c6343000827000a60808060405234601557611bcd908161001a8239f35b5f80fdfe608060405260033611610010575f80fd5b5f3560e01c806308904204146101e9578063add6d5f714610120578063dbdb8106146100b25763ddefe6fb14610044575f80fd5b346100ae5760606003193601126100ae5760243567ffffffffffffffff81116100ae5761007590369060040161033d565b60443567ffffffffffffffff81116100ae5760209161009b6100a492369060040161026d565b9160043561059d565b6040519015158152f35b5f80fd5b346100ae5760406003193601126100ae5760043573ffffffffffffffffffffffffffffffffffffffff811681036100ae5760406100f46020926024359061043f565b601f19601f835194859381855280519182918282880152018686015e5f85828601015201168101030190f35b346100ae5760a06003193601126100ae5760043567ffffffffffffffff81116100ae5761015190369060040161026d565b6024359173ffffffffffffffffffffffffffffffffffffffff831683036100ae57604435916084359367ffffffffffffffff85116100ae5760806003198660040196360301126100ae576064355f5b8015806101df575b156101d257506101cc6101c6876101bf848661043f565b86886103b9565b91610406565b906101a0565b6020906040519015158152f35b50858210156101a8565b346100ae5760606003193601126100ae5760043567ffffffffffffffff81116100ae5761021a90369060040161026d565b9060243567ffffffffffffffff81116100ae5761023b90369060040161033d565b906044359167ffffffffffffffff83116100ae57608060031984360301126100ae576020936100a493600401926103b9565b9181601f840112156100ae5782359167ffffffffffffffff83116100ae57602083818601950101116100ae57565b90601f601f19910116810190811067ffffffffffffffff8211176102be57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b67ffffffffffffffff81116102be57601f01601f191660200190565b929192610313826102eb565b91610321604051938461029b565b8294818452818301116100ae578281602093845f960137010152565b9080601f830112156100ae5781602061035893359101610307565b90565b3580151581036100ae5790565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe1813603018212156100ae570180359067ffffffffffffffff82116100ae576020019181360383136100ae57565b929190916103c68161035b565b806103f6575b156103ec57906103e482606061035896940190610368565b939092610bee565b9161035893610640565b5061040183856105c0565b6103cc565b8015610412575f190190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b600f602092600b8461045361035895610f41565b92600a8261046046611028565b92605a8261047661047033610f41565b93611028565b956040519c8d9a7f436169726e3a20637265646974207061796f75747320746f2074686973204269828d01527f74636f696e206164647265737320746f20626f72726f7765722000000000000060408d0152805191829101858d015e8a01907f206f6e20636861696e200000000000000000000000000000000000000000000084830152805192839101606483015e0101907f2c2076657269666965722000000000000000000000000000000000000000000084830152805192839101601583015e0101907f2c20726567697374726174696f6e20000000000000000000000000000000000084830152805192839101601a83015e01015f838201520301601f19810183528261029b565b35906020811061058f575090565b5f199060200360031b1b1690565b919290816020116100ae578335916040116100ae576020610358940135926111ad565b906022811491826105d057505090565b7f51200000000000000000000000000000000000000000000000000000000000009250907fffff0000000000000000000000000000000000000000000000000000000000009135828116916002811061062b575b5050161490565b839250829060020360031b1b16165f80610624565b91929092606082019260416106558585610368565b905003610be5576106668484610368565b15610bb8573560f81c90601b82108015610bae575b610ba457602084013592604085013596601f84105f14610b4e576106e16040517f04000000000000000000000000000000000000000000000000000000000000006020820152866021820152896041820152604181526106dc60618261029b565b611296565b926106ee848784846112f8565b15610b41577fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe59361071e8861035b565b610822575050507fff000000000000000000000000000000000000000000000000000000000000006107a8603a8360206107ad9551916040519586937f18426974636f696e205369676e6564204d6573736167653a0a000000000000008486015260f81b1660398401528051918291018484015e81015f838201520301601f19810183528261029b565b611abb565b915b019360ff8511610412576107c38185610368565b6021929192116100ae5760016107db92013594610368565b9590866021116100ae5761081a60039160217fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdf6103589a019101610581565b9516926114e6565b601983949293145f146109aa575060136025846108cc6004600161084d6107a8976109a49a8a611911565b97602060405195869281838086019d8e815192839201905e8501917fff000000000000000000000000000000000000000000000000000000000000008260f81b1685840152602183013701015f8382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe481018452018261029b565b6040519485915f60208401527f010000000000000000000000000000000000000000000000000000000000000060248401525180918484015e81017f01000000000000000000000000000000000000000000000000000000000000008382015277016a0000000000000000000000000000000000000000000060268201525f60308201527f0100000000000000000000000000000000000000000000000000000000000000603482015203017ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff381018452018261029b565b916107af565b916109be6107a8926109a495602893611911565b6109c781611abb565b9360246109e46040515f6020820152600481526107a8838261029b565b926040519360208501978852604085015260408452610a0460608561029b565b610aac6026602060405180967fffffffffffffffffffffffffffffffffffffffff0000000000000000000000008380840197805191829101895e8301917f1976a914000000000000000000000000000000000000000000000000000000008584015216878201527f88ac00000000000000000000000000000000000000000000000000000000000060388201525f603a8201525f60428201520301600681018652018461029b565b610adf60405177016a000000000000000000000000000000000000000000006020820152600a81526107a8602a8261029b565b926040519788955f60208801525180918588015e850190838201905f8252519283915e01019081525f60208201527f0100000000000000000000000000000000000000000000000000000000000000602482015203600881018452018261029b565b5050505050505050505f90565b6001881660020180600211610412576106e1907fff000000000000000000000000000000000000000000000000000000000000006040519160f81b166020820152866021820152602181526106dc60418261029b565b5050505050505f90565b50602a821161067b565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b50505050505f90565b939291906041841480610ee9575b15610ee2577f0100000000000000000000000000000000000000000000000000000000000000945b8560f81c60400160ff81116104125760ff168503610ba457816002116100ae5760205f81610c82610c7a7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe870160028701610581565b968686611911565b604051918183925191829101835e8101838152039060025afa15610ed7575f519060205f6040518281019082825260088152610cbf60288261029b565b604051918291518091835e8101838152039060025afa15610ed7575f602091815194610d326021604051838194888301967fff000000000000000000000000000000000000000000000000000000000000008260f81b16885284840137810186838201520301601f19810183528261029b565b604051918291518091835e8101838152039060025afa15610ed7575f5160205f6040518281019082825260048152610d6b60248261029b565b604051918291518091835e8101838152039060025afa15610ed7575f5190604051936020850193845260408501526060840152608083015260808252610db260a08361029b565b60205f6040518281019077016a000000000000000000000000000000000000000000008252600a8152610de6602a8261029b565b604051918291518091835e8101838152039060025afa15610ed757610e7c6025602a61035898610eb9957fff00000000000000000000000000000000000000000000000000000000000000955f51916040519788945f60208701521660218501525f60228501525f60268501525180918585015e820190838201525f604a8201525f604b8201520301600581018452018261029b565b604051610e8a60408261029b565b600a81527f5461705369676861736800000000000000000000000000000000000000000000602082015261155e565b9060405191602083015260208252610ed260408361029b565b61059d565b6040513d5f823e3d90fd5b5f94610c24565b508360401015610bb8577f01000000000000000000000000000000000000000000000000000000000000007fff0000000000000000000000000000000000000000000000000000000000000060408501351614610bfc565b73ffffffffffffffffffffffffffffffffffffffff168060405191610f6760608461029b565b602a8352602083016040368237835115610bb85760309053825160011015610bb8576078602184015360295b60018111610fd45750610fa4575090565b7fe22e27eb000000000000000000000000000000000000000000000000000000005f52600452601460245260445ffd5b90600f8116906010821015610bb8578451831015610bb857611023917f3031323334353637383961626364656600000000000000000000000000000000901a8584016020015360041c91610406565b610f93565b805f917a184f03e93ff9f4daa797ed6e38ed64bf6a1f010000000000000000821015611185575b806d04ee2d6d415b85acef8100000000600a92101561116a575b662386f26fc10000811015611156575b6305f5e100811015611145575b612710811015611136575b6064811015611128575b101561111d575b600a5f1960216001850194601f196110d26110bc886102eb565b976110ca604051998a61029b565b8089526102eb565b013660208801378501015b01917f30313233343536373839616263646566000000000000000000000000000000008282061a8353048015611118575f19600a91926110dd565b505090565b6001909101906110a2565b60646002910493019261109b565b61271060049104930192611091565b6305f5e10060089104930192611086565b662386f26fc1000060109104930192611079565b6d04ee2d6d415b85acef810000000060209104930192611069565b50604091507a184f03e93ff9f4daa797ed6e38ed64bf6a1f010000000000000000810461104f565b91929070014551231950b75fc4402da1732fc9bebe1982101561128e576112566020611219606070014551231950b75fc4402da1732fc9bebe19946040519384918a828401528960408401528051918291018484015e81015f838201520301601f19810183528261029b565b60405161122760408261029b565b601181527f424950303334302f6368616c6c656e6765000000000000000000000000000000602082015261155e565b0670014551231950b75fc4402da1732fc9bebe19039070014551231950b75fc4402da1732fc9bebe19821161041257610358936115e0565b505050505f90565b5f60208092604051918183925191829101835e8101838152039060025afa15610ed75760205f80516040518381019182528381526112d560408261029b565b604051918291518091835e8101838152039060035afa15610ed7575f5160601b90565b9161130382846105c0565b61144a5750611312818361185c565b9061141c575061138e91611327913691610307565b60208151910120917fffffffffffffffffffffffffffffffffffffffff000000000000000000000000604051917e140000000000000000000000000000000000000000000000000000000000006020840152166022820152601681526106dc60368261029b565b6040517fffffffffffffffffffffffffffffffffffffffff00000000000000000000000060208201927fa91400000000000000000000000000000000000000000000000000000000000084521660228201527f870000000000000000000000000000000000000000000000000000000000000060368201526017815261141560378261029b565b5190201490565b927fffffffffffffffffffffffffffffffffffffffff00000000000000000000000092508291501691161490565b919250806002116100ae576103589260027ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe61148893019101610581565b6114e0604051836020820152602081526114a360408261029b565b6040516114b160408261029b565b600881527f546170547765616b000000000000000000000000000000000000000000000000602082015261155e565b90611703565b9492939190936114f68587611afa565b15610ba45760ff16601b019060ff8211610412576020935f9360ff60809460405194855216868401526040830152606082015282805260015afa15610ed75773ffffffffffffffffffffffffffffffffffffffff61155781925f5194611b2b565b1691161490565b5f60208092604051918183925191829101835e8101838152039060025afa15610ed7575f602091826115c060608451936040519384918183019680885260408401528051918291018484015e810186838201520301601f19810183528261029b565b604051918291518091835e8101838152039060025afa15610ed7575f5190565b9291908270014551231950b75fc4402da1732fc9bebe19910970014551231950b75fc4402da1732fc9bebe19039170014551231950b75fc4402da1732fc9bebe1983116104125760209270014551231950b75fc4402da1732fc9bebe196080925f94604051938452601b8785015281604085015209606082015282805260015afa15610ed7575f51906116826401000003d01960078184818180090908611b67565b9190156116f157816116948183611afa565b1561128e576001808216146116d7575b506116c573ffffffffffffffffffffffffffffffffffffffff928392611b2b565b1691161480156116d25790565b505f90565b6401000003d01990810392508211610412576116c56116a4565b634e487b715f5260126020526024601cfd5b91908170014551231950b75fc4402da1732fc9bebe19910970014551231950b75fc4402da1732fc9bebe190370014551231950b75fc4402da1732fc9bebe1981116104125760805f9170014551231950b75fc4402da1732fc9bebe19602094604051928352601b86840152806040840152600109606082015282805260015afa15610ed7575f516117a36401000003d01960078185818180090908611b67565b9290156116f157826117b58183611afa565b1561128e5760018082161461183d575b5073ffffffffffffffffffffffffffffffffffffffff806117e68584611b2b565b1692169182149283156117fa575b50505090565b909192506401000003d01903906401000003d01982116104125773ffffffffffffffffffffffffffffffffffffffff9161183391611b2b565b16145f80806117f4565b9092506401000003d019036401000003d019811161041257915f6117c5565b90915f925f9235906016811480611904575b6118d657601914806118c7575b806118b5575b6118885750565b6001935060181b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169150565b506188ac61ffff8260381c1614611881565b506276a9148160e81c1461187b565b506001935060101b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169150565b5060148260f01c1461186e565b611aa0906107a8600460015f9560256119616040998a516119328c8261029b565b601681527f424950303332322d7369676e65642d6d65737361676500000000000000000000602082015261155e565b9589519260208401978a89527fffffffff220020000000000000000000000000000000000000000000000000008c8601526047850152896067850152604b84526119ac606b8561029b565b611a0360298c5183819460208301968f88527fff000000000000000000000000000000000000000000000000000000000000008260f81b1660288501528484013781018d838201520301601f19810183528261029b565b8a519788948b60208701527f010000000000000000000000000000000000000000000000000000000000000060248701525180918587015e8401907f010000000000000000000000000000000000000000000000000000000000000084830152518092602683015e0101878382015203017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe481018452018261029b565b9180519260208401528201526024815261035860448261029b565b5f60208092604051918183925191829101835e8101838152039060025afa15610ed75760205f80516040518381019182528381526115c060408261029b565b906401000003d01982109182611b0f57505090565b6401000003d01991925060078280928181800909089180091490565b73ffffffffffffffffffffffffffffffffffffffff916040519060208201928352604082015260408152611b6060608261029b565b5190201690565b5f60c060209260405190848252848083015284604083015260608201527f3fffffffffffffffffffffffffffffffffffffffffffffffffffffffbfffff0c60808201526401000003d01960a082015260055afa905f519056fea164736f6c6343000827000a",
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
	Bin: "0x60803460b857601f6107b838819003918201601f19168301916001600160401b0383118484101760bc5780849260209460405283398101031260b857516001600160a01b0381169081900360b857801560a5575f80546001600160a01b031981168317825560405192916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a36106e790816100d18239f35b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe608060405260033611610010575f80fd5b5f3560e01c8063257ec42a146103755780632d3d6cab1461030c578063715018a614610290578063859496931461026d5780638da5cb5b1461023b578063907c0f9214610195578063f2fde38b146100c45763fb89b5ed14610070575f80fd5b346100c05760406003193601126100c057602061008b6105ba565b60243580151591826100a4575b50506040519015158152f35b63ffffffff919250165f526001825260405f2054145f80610098565b5f80fd5b346100c05760206003193601126100c05760043573ffffffffffffffffffffffffffffffffffffffff81168091036100c0576100fe61068e565b80156101695773ffffffffffffffffffffffffffffffffffffffff5f54827fffffffffffffffffffffffff00000000000000000000000000000000000000008216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f1e4fbdf7000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b346100c0575f6003193601126100c0576101ad6105ed565b506101bf63ffffffff60025416610613565b8051156102135761020f9060405191829182919091608063ffffffff8160a08401958051855282602082015116602086015260408101516040860152826060820151166060860152015116910152565b0390f35b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b346100c0575f6003193601126100c057602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346100c0575f6003193601126100c057602063ffffffff60025416604051908152f35b346100c0575f6003193601126100c0576102a861068e565b5f73ffffffffffffffffffffffffffffffffffffffff81547fffffffffffffffffffffffff000000000000000000000000000000000000000081168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346100c05760206003193601126100c05761020f61033061032b6105ba565b610613565b60405191829182919091608063ffffffff8160a08401958051855282602082015116602086015260408101516040860152826060820151166060860152015116910152565b346100c05760a06003193601126100c05761038e6105ba565b6024359060443560643563ffffffff81168091036100c0576084359163ffffffff83168093036100c0576103c061068e565b63ffffffff806002541694169380851115806105a5575b61057557508415801561056d575b801561054c575b6102135760405192608084019284841067ffffffffffffffff85111761051f577f4a8f5a285ec01feec58f710cf20907ccea506e6555415b450ef0d6b532916c5f9460609460405287815260016020820177ffffffffffffffffffffffffffffffffffffffffffffffff86168152604083018481527fffffffff000000000000000000000000000000000000000000000000000000007bffffffff00000000000000000000000000000000000000000000000077ffffffffffffffffffffffffffffffffffffffffffffffff8a8701948986528d5f528660205260405f20975188555116925160c01b16925160e01b16911717910155857fffffffffffffffffffffffffffffffffffffffffffffffffffffffff00000000600254161760025560405192835260208301526040820152a3005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b5077ffffffffffffffffffffffffffffffffffffffffffffffff81116103ec565b5082156103e5565b84907fd9591238000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b50805f52600160205260405f205415156103d7565b6004359063ffffffff821682036100c057565b6040519060a0820182811067ffffffffffffffff82111761051f57604052565b6105f56105cd565b905f82525f60208301525f60408301525f60608301525f6080830152565b63ffffffff6106206105ed565b9116805f52600160205260405f208054928315610687575060010154906106456105cd565b928352602083015277ffffffffffffffffffffffffffffffffffffffffffffffff8116604083015263ffffffff8160c01c16606083015260e01c608082015290565b9250505090565b73ffffffffffffffffffffffffffffffffffffffff5f541633036106ae57565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffdfea164736f6c6343000827000a",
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
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner_\",\"type\":\"address\"},{\"internalType\":\"contractHistoryRegistry\",\"name\":\"history_\",\"type\":\"address\"},{\"internalType\":\"contractIKeyRegistry\",\"name\":\"keyRegistry_\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"limitBits_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeaderChainTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InsufficientConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidMerkleProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidTxOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MerkleProofTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PubkeyHashMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"checkpointHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"targetHeight\",\"type\":\"uint32\"}],\"name\":\"RetargetBoundaryCrossing\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"name\":\"TimeTooNew\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"txBlockIndex\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"headerCount\",\"type\":\"uint256\"}],\"name\":\"TxBlockIndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TxTooLarge\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"BorrowerScriptHashSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"ledger\",\"type\":\"address\"}],\"name\":\"LedgerSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"from\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"}],\"name\":\"ScriptMoved\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_HEADER_CHAIN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_MERKLE_DEPTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_TX_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MIN_CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerScriptHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"history\",\"outputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"keyRegistry\",\"outputs\":[{\"internalType\":\"contractIKeyRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"lastBorrowerOf\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ledger\",\"outputs\":[{\"internalType\":\"contractILedger\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limitBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"firstTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lastTime\",\"type\":\"uint32\"}],\"name\":\"nextBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"setBorrowerScriptHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"ledger_\",\"type\":\"address\"}],\"name\":\"setLedger\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayout\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayouts\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout[]\",\"name\":\"\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "FullSpvVerifier",
	Bin: "0x61014080604052346102905760808161329a80380380916100208285610321565b8339810103126102905780516001600160a01b03811690819003610290576020820151906001600160a01b0382168083036102905760408401516001600160a01b0381169490919085830361029057606061007b9101610344565b906040516306042bdd60e51b8152602081600481855afa90811561029c575f916102df575b506001600160a01b031684156102cc575f80546001600160a01b031981168717825560405196916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b156102ba57608052853b156102a75783600481602093639376349960e01b82525afa92831561029c575f9361025c575b5060e05260c0526101005260a0525f8060405160208101906331162fbd60e11b825282602482015260248152610160604482610321565b5190845afa3d15610257573d6001600160401b0381116102435760405190610192601f8201601f191660200183610321565b81525f60203d92013e5b1561023c575b6001600160a01b031661012052604051612f449081610356823960805181818161047e01528181610fff01526124dc015260a05181818161054c0152610e84015260c0518181816108390152818161223b0152612a9a015260e0518181816103f10152818161089201526125f8015261010051818181610c1f0152610f060152610120518181816115f4015281816117bb01526122ef0152f35b505f6101a2565b634e487b7160e01b5f52604160045260245ffd5b61019c565b9092506020813d602011610294575b8161027860209383610321565b810103126102905761028990610344565b915f610129565b5f80fd5b3d915061026b565b6040513d5f823e3d90fd5b856322a2d07b60e21b5f5260045260245ffd5b6322a2d07b60e21b5f5260045260245ffd5b631e4fbdf760e01b5f525f60045260245ffd5b90506020813d602011610319575b816102fa60209383610321565b8101031261029057516001600160a01b0381168103610290575f6100a0565b3d91506102ed565b601f909101601f19168101906001600160401b0382119082101761024357604052565b519063ffffffff821682036102905756fe60808060405260033611610011575f80fd5b5f3560e01c9081624a46e41461087857508063043b75871461085d578063086b51981461080d578063094e381a146107cd5780633246887d1461071357806339525ce01461065157806356397c351461061e578063715018a6146105a25780638da5cb5b1461057057806398daac83146105205780639e2ba37b146104f55780639e42509e146104da578063badc53ac146104bf578063c03c2cf9146104a2578063c0857ba014610452578063db1ddd3814610423578063e91d0bff146103ae578063edbdd89f146102b7578063f2fde38b146101e95763fcbfcaaa146100f6575f80fd5b346101d25760406003193601126101d25761010f61092a565b73ffffffffffffffffffffffffffffffffffffffff60015416908115159081610140575b6020826040519015158152f35b60209150604463ffffffff9160405194859384927ffcbfcaaa00000000000000000000000000000000000000000000000000000000845260043560048501521660248301525afa80156101de575f9061019e575b602091505f610133565b506020813d6020116101d6575b816101b860209383610986565b810103126101d2575180151581036101d257602090610194565b5f80fd5b3d91506101ab565b6040513d5f823e3d90fd5b346101d25760206003193601126101d25773ffffffffffffffffffffffffffffffffffffffff6102176108b6565b61021f611a43565b16801561028b5773ffffffffffffffffffffffffffffffffffffffff5f54827fffffffffffffffffffffffff00000000000000000000000000000000000000008216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f1e4fbdf7000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b346101d2576102d76102c8366108d9565b906102d16109c7565b50610a08565b60018151036103865780511561035957602060c0910151610357604051809263ffffffff60a0809273ffffffffffffffffffffffffffffffffffffffff81511685526020810151602086015282604082015116604086015267ffffffffffffffff6060820151166060860152826080820151166080860152015116910152565bf35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101d25760606003193601126101d25760043563ffffffff811681036101d2576103d761092a565b9060443563ffffffff811681036101d257602092610415927f00000000000000000000000000000000000000000000000000000000000000006123aa565b63ffffffff60405191168152f35b346101d25760406003193601126101d25761045061043f6108b6565b610447611a43565b602435906117b6565b005b346101d2575f6003193601126101d257602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101d2575f6003193601126101d2576020604051620186a08152f35b346101d2575f6003193601126101d257602060405160908152f35b346101d2575f6003193601126101d257602060405160068152f35b346101d25760206003193601126101d25760206105186105136108b6565b6115b6565b604051908152f35b346101d2575f6003193601126101d257602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101d2575f6003193601126101d257602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101d2575f6003193601126101d2576105ba611a43565b5f73ffffffffffffffffffffffffffffffffffffffff81547fffffffffffffffffffffffff000000000000000000000000000000000000000081168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346101d2575f6003193601126101d257602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b346101d257610668610662366108d9565b90610a08565b6040518091602082016020835281518091526020604084019201905f5b818110610693575050500390f35b91935091602060c082610705600194885163ffffffff60a0809273ffffffffffffffffffffffffffffffffffffffff81511685526020810151602086015282604082015116604086015267ffffffffffffffff6060820151166060860152826080820151166080860152015116910152565b019401910191849392610685565b346101d25760206003193601126101d25773ffffffffffffffffffffffffffffffffffffffff6107416108b6565b610749611a43565b803b156107a15716807fffffffffffffffffffffffff000000000000000000000000000000000000000060015416176001557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b7f8a8b41ec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b346101d25760206003193601126101d2576004355f526003602052602073ffffffffffffffffffffffffffffffffffffffff60405f205416604051908152f35b346101d2575f6003193601126101d257602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101d2575f6003193601126101d257602060405160148152f35b346101d2575f6003193601126101d25760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b6004359073ffffffffffffffffffffffffffffffffffffffff821682036101d257565b9060206003198301126101d25760043567ffffffffffffffff81116101d257826023820112156101d25780600401359267ffffffffffffffff84116101d257602484830101116101d2576024019190565b6024359063ffffffff821682036101d257565b60a0810190811067ffffffffffffffff82111761095957604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761095957604052565b6040519060c0820182811067ffffffffffffffff821117610959576040525f60a0838281528260208201528260408201528260608201528260808201520152565b90604051610260810181811067ffffffffffffffff821117610959576040525f81525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f6101408201525f6101608201525f6101808201525f6101a08201525f6101c08201525f6101e08201525f6102008201525f6102208201525f610240820152823560f81c600184013560e01c602083015260058401356040830152600181145f1461155e5750602983013560e01c60c0820152602583013560e01c60a0820152602c602e84013560f81c602f6060840152806080840152602d85013560f81c60e084015202602f015b80840190611fe06004833560e01c93013560f31c1690600581016101a0850152816101c085015282610180850152016005810191806114cd575b50508084013560e01c90600481016102008401528161022084015201826002600480848801013560f01c93846102408701526018850201010114908115916114c4575b81156114b8575b506103865760808101516101c082015160906102208401519211611490576102801061146857620186a01061144057610bba6109c7565b815190929015610f565763ffffffff610120830151166006810190818111610d4757600501908111610d475763ffffffff60208401511610610f2e5760408201518015908115610ef1575b8115610e2d575b50610e055763ffffffff610120830151167f00000000000000000000000000000000000000000000000000000000000000009063ffffffff821611610d745763ffffffff6101208401511660205f6050606087015189018160405191823760025afa60205f818160025afa16156101d2576041905f51604051915f835360018301526021820152209061014084015161016085015190870160408601519263ffffffff80610cd1610cc3848360208d015116611aa9565b93826101208c015116611aa9565b1691169182915f935b610da657505050149182610d9c575b505015610d745763ffffffff61012083015116608084015260608201519360248501809511610d4757610d3a63ffffffff610d28610d4497858561284c565b9190911660a08701525b848484611ac3565b6020850152611d5a565b90565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b1490505f80610ce9565b9091929583821480610dfa575b610df357602090838801359060018416610de55790610dd191612d44565b9601925b60011c91829160011c9091610cda565b610dee91612d44565b610dd1565b9592610dd5565b506001821615610db3565b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b905063ffffffff60208401511690604051917f6e510bc8000000000000000000000000000000000000000000000000000000008352600483015260208260248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9182156101de575f92610ebd575b5014155f610c0c565b9091506020813d602011610ee9575b81610ed960209383610986565b810103126101d25751905f610eb4565b3d9150610ecc565b905063ffffffff6101008401511663ffffffff7f000000000000000000000000000000000000000000000000000000000000000016141590610c05565b7fe16db4b3000000000000000000000000000000000000000000000000000000005f5260045ffd5b9291939063ffffffff60208201511660808201519063ffffffff60e0840151165f6080604051610f858161093d565b82815282602082015282604082015282606082015201528281101561141057610fb060069184611a8f565b10610f2e57604051917f2d3d6cab00000000000000000000000000000000000000000000000000000000835281600484015260a08360248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9283156101de575f936113df575b508251159182156113c6575b5050610e05576040820151815103610d745763ffffffff60a08301511692608082019363ffffffff85511680820361138a5750506107e063ffffffff602085015116066107df03906107df8211610d4757816080850151115f146113b8576110a68284868a8a612499565b925b63ffffffff60c08601511663ffffffff851680820361138a57505063ffffffff6110d5915196511661273c565b975f955b60808601518710156112fd578387146112e6575b5f605088600460286020958f8e8860608f015192015191602c6040519702010191848387378486015260248483018187013760e01b604885015201604c83013760025afa60205f818160025afa16156101d2575f516112ac8177ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b8a51106112be576001909601956110d9565b7f8d869a3c000000000000000000000000000000000000000000000000000000005f5260045ffd5b86995087866112f48761273c565b9b5050506110ed565b50959693945096505050600163ffffffff6020840151160163ffffffff8111610d475763ffffffff8060e08501511691160163ffffffff8111610d475763ffffffff16608084015263ffffffff60e083015116602c60608401519102019360048501809511610d4757610d3a63ffffffff61137c610d4497858561284c565b9190911660a0870152610d32565b7f53966c76000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b63ffffffff855116926110a8565b63ffffffff9250906113d791611a9c565b115f8061103b565b61140291935060a03d60a011611409575b6113fa8183610986565b81019061243e565b915f61102f565b503d6113f0565b90507fa13208db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fcf3c5481000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fea3d0f99000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f7f6e6a6e000000000000000000000000000000000000000000000000000000005f5260045ffd5b6107d09150115f610b83565b80159150610b7c565b6020925090817d0101020202020303030303030303000000000000000000000000000000006fffffffffffffffffffffffffffffffff6005941160071b67ffffffffffffffff83821c1160061b1763ffffffff83821c11851b1761ffff83821c1160041b1760ff83821c1160031b17600f83821c1160021b1791821c1a17806101e0860152821b0101015f80610b39565b60020361038657602d60608201526001608082015260018152602983013560e01c610120820152602583013560e01c610100820152611fe0607d84013560f31c16607e61014083015280610160830152607e01610aff565b9073ffffffffffffffffffffffffffffffffffffffff821691825f52600260205260405f20549273ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000169182151590816116a1575b50611628575050565b6020919293506024604051809481937f9e2ba37b00000000000000000000000000000000000000000000000000000000835260048301525afa9081156101de575f91611672575090565b90506020813d602011611699575b8161168d60209383610986565b810103126101d2575190565b3d9150611680565b8286159283156116b5575b5050505f61161f565b909192505f906116f4575b73ffffffffffffffffffffffffffffffffffffffff9192828216156116ec575b501614155f82816116ac565b90505f6116e0565b50506040517f622c5f7a000000000000000000000000000000000000000000000000000000008152856004820152602081602481875afa9182156101de57839273ffffffffffffffffffffffffffffffffffffffff925f9161175b575b50909291506116c0565b61177d915060203d602011611783575b6117758183610986565b81019061178a565b5f611751565b503d61176b565b908160209103126101d2575173ffffffffffffffffffffffffffffffffffffffff811681036101d25790565b5f91907f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff16801515806119c8575b61191157508180604073ffffffffffffffffffffffffffffffffffffffff6020947f8edd403b4e1cba79463dbf49ec17f0e4bd5efd4a068df58bc363b92df0fbd0749688526003865281838920541680151580611905575b6118aa575b5083611871575b1695868152600285522055604051908152a2565b838852600386528288208282167fffffffffffffffffffffffff000000000000000000000000000000000000000082541617905561185d565b8089526002875284848a2054146118eb575b82821690857f2f221d45dee6f310f9993692f371859ba36984cdf0806ed125e123495cfd322f8b80a45f611856565b80895260028752888481205580888886518c8152a26118bc565b50828216811415611851565b91925073ffffffffffffffffffffffffffffffffffffffff1691825f5260026020525f6040812055813b156101d2575f80926044604051809581937fdb1ddd380000000000000000000000000000000000000000000000000000000083528860048401528660248401525af19081156101de577f8edd403b4e1cba79463dbf49ec17f0e4bd5efd4a068df58bc363b92df0fbd074926020926119b8575b50604051908152a2565b5f6119c291610986565b5f6119ae565b506040517f5225d4eb000000000000000000000000000000000000000000000000000000008152602081600481855afa9081156101de575f91611a24575b5073ffffffffffffffffffffffffffffffffffffffff1630146117f9565b611a3d915060203d602011611783576117758183610986565b5f611a06565b73ffffffffffffffffffffffffffffffffffffffff5f54163303611a6357565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b91908203918211610d4757565b91908201809211610d4757565b9063ffffffff8091169116039063ffffffff8211610d4757565b90509291909261022084016040815114611bf3575f60209161020087015190519081604051918601823760025afa60205f818160025afa16156101d2575f5193846101808201908151916101a08401958651936101c08601948551908801919085925f5f9282015b808310611caa575050501590811591611ca0575b50611bf35703611bf3575115611c98575083519051611b5d91611a9c565b928383019160205f8160405181878237828282015260025afa156101de575f51946020810110610d47576101e001918251948560051b9580870460201490151715610d4757945f915f6020805f948401019201915b808310611c25575050501590811591611c1b575b50611bf3575190518060051b9080820460201490151715610d4757611bea91611a9c565b013503611bf357565b7fb05e92fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b905015155f611bc6565b9193978493919335806020808c60051b168481521852148816179160015f5160041a14611c76575b60205f60408160025afa60205f818160025afa16156101d25760205f519860011c940191611bb2565b60205160018160091a9160048382816017011a011492600e011a141617611c4d565b955050505050565b905015155f611b3f565b9193948493919335806020808960051b168481521852148516179160015f5160041a14611cfb575b60205f60408160025afa60205f818160025afa16156101d25760205f519560011c940191611b2b565b60205160018160091a9160048382816017011a011492600e011a141617611cd2565b67ffffffffffffffff81116109595760051b60200190565b908160209103126101d257516bffffffffffffffffffffffff19811681036101d25790565b939290506102008201519061022083015192611d7884848801612d5d565b9590801561210b5792955b831515806122cc575b15611daf576004611da560245f19930188888c01612e00565b0101930192611d83565b611dc29196959297935082858501612e00565b82821161210b57610240880151917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0611e13611dfd85611d1d565b94611e0b6040519687610986565b808652611d1d565b015f5b8181106122b557505f998a94915084805b61024083015187101561213e5783518710156103595760208760051b850101519560208c01518c63ffffffff60a0816080840151169201511660a08a01526080890152602088015260026102008501516102208601510160188a02018b01013573ffffffffffffffffffffffffffffffffffffffff8160e01c9160401c16885280604089015286838210918215612133575b505061210b57611ed6611ee09263ffffffff60408a015116611a8f565b90898c8c0161288b565b95611ef160088801898c8c01612e00565b969097898989011161210b5761207567ffffffffffffffff918d8d01013577ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b169688810197606083015263ffffffff604083015116600181018111610d4757600101988f15918c91908e846120dc575b505050506120b9575b5060010195611e27565b5160019d5073ffffffffffffffffffffffffffffffffffffffff1691508c6120af565b612101945073ffffffffffffffffffffffffffffffffffffffff86511693010161296e565b158a5f808e6120a6565b7f04f557c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b10159050865f611eb9565b909b9892995086979550612157915061215e9693611a8f565b930161288b565b60048101809111610d47570361210b57156122b1578261217d816115b6565b1590816121da575b506121b2577f3d89aea9000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f936ea593000000000000000000000000000000000000000000000000000000005f5260045ffd5b905073ffffffffffffffffffffffffffffffffffffffff604051917f441e040000000000000000000000000000000000000000000000000000000000835216600482015260208160248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa80156101de576bffffffffffffffffffffffff19915f91612282575b50161581612185565b6122a4915060203d6020116122aa575b61229c8183610986565b810190611d35565b82612279565b503d612292565b9150565b6020906122c06109c7565b82828801015201611e16565b50858110611d8c565b905f9173ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016908161233b575b505073ffffffffffffffffffffffffffffffffffffffff82161561233657565b5f9150565b6020919293506024604051809481937f622c5f7a00000000000000000000000000000000000000000000000000000000835260048301525afa9081156101de575f9161238b575b50905f80612316565b6123a4915060203d602011611783576117758183610986565b5f612382565b9290919263207fffff63ffffffff821614612426576123cb6123d29161273c565b519261273c565b518281116112be57610d449363ffffffff80612419941691168103908111150262049d40808211911802624d49406249d4008262049d4018109118026249d4001890612b79565b8180821091180218612c00565b5050905090565b519063ffffffff821682036101d257565b908160a09103126101d25761249160806040519261245b8461093d565b8051845261246b6020820161242d565b6020850152604081015160408501526124866060820161242d565b60608501520161242d565b608082015290565b9192949360208401956124b38263ffffffff895116611a9c565b60018101809111610d475763ffffffff169673ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016976040517f2d3d6cab00000000000000000000000000000000000000000000000000000000815281600482015260a0816024818d5afa9081156101de575f9161271d575b50805161270857507ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8200163ffffffff8111610d475763ffffffff602460a0926040519b8c9384927f2d3d6cab0000000000000000000000000000000000000000000000000000000084521660048301525afa9788156101de575f986126e7575b5087511561269f57506060015163ffffffff16938161261c575b505050508263ffffffff6060816080610d44969701511692015116907f00000000000000000000000000000000000000000000000000000000000000006123aa565b90919293505f198201918211610d47576060602c9101519102019060048201809211610d475761264b9261284c565b8093915090611c20420193844211610d475763ffffffff1693841161267357928080806125da565b837fc6092b0f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff6126b76080828994511693015183611a9c565b16907f02a58077000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b61270191985060a03d60a011611409576113fa8183610986565b965f6125c0565b6080015163ffffffff16985050505050505050565b612736915060a03d60a011611409576113fa8183610986565b5f612540565b906040516060810181811067ffffffffffffffff821117610959576040525f815260208101925f845260408201915f8352809460ff8360181c1692627fffff81169260208511801561283e575b6112be57600385101561280f57838560030360031b1c80915b52156112be576127db63ffffffff9163ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b16905261ffff8111156127f5575060ff60015b1690039052565b60ff10156128065760ff60026127ee565b60ff60036127ee565b837ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd860160031b1b80916127a2565b506280000082161515612789565b90500190612885602083013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b91359190565b908392935b61289b575b50505090565b9091928181101561210b57835b6128d4575b83156128ce576128c360085f1992018385612e00565b019301919082612890565b92612895565b60088184969593940101355f1a9060fc82116128fe575f19916009910101910192939190836128a8565b905093919092936128ad565b92919267ffffffffffffffff8211610959576040519161295260207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8401160184610986565b8294818452818301116101d2578281602093845f960137010152565b91909161297b8382612ea8565b9390506bffffffffffffffffffffffff196129968284612ea8565b9050168015155f14612b6a576129ab906122d5565b73ffffffffffffffffffffffffffffffffffffffff81161580612b52575b612b1b575b73ffffffffffffffffffffffffffffffffffffffff1680612afd575073ffffffffffffffffffffffffffffffffffffffff91612a0b91369161290a565b60208151910120911690815f52600260205260405f205414918215612a2f57505090565b6bffffffffffffffffffffffff191680151592509082612a4e57505090565b909150604051907f441e0400000000000000000000000000000000000000000000000000000000008252600482015260208160248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa80156101de576bffffffffffffffffffffffff19915f91612ade575b50161490565b612af7915060203d6020116122aa5761229c8183610986565b5f612ad8565b9350505073ffffffffffffffffffffffffffffffffffffffff161490565b5073ffffffffffffffffffffffffffffffffffffffff612b4b612b3f36848661290a565b602081519101206122d5565b90506129ce565b506bffffffffffffffffffffffff19851615156129c9565b506129ab612b3f36838561290a565b9190915f905f198482099084810292838084109303928084039314612bf25782621275001115612be057507f0332554776998bbaddcfff221443665887aa9ccbeee110332554776998bbaddd939462127500910990828211900360f81b910360081c170290565b634e487b71905260116020526024601cfd5b505050621275009192500490565b8015612d3f576fffffffffffffffffffffffffffffffff811160071b67ffffffffffffffff82821c1160061b1763ffffffff82821c1160051b1761ffff82821c1160041b1760ff82821c119060031c176001810191828211610d475782906003821015612ce3575f19836003030160038111610d47577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81168103610d475760031b1b5b8092628000008216612cc2575b505063ffffffff925060181b171690565b9092506002915001809211610d475763ffffffff919060081c905f80612cb1565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8301848111610d47577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81168103610d475760031b1c612ca4565b505f90565b6041916040519160018353600183015260218201522090565b6004915001358060f81c9060fd8210612df95760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612dea575b612ddd575060fe1480612dd2575b612dcc575064010000000090600590565b90600990565b5061ffff8111612dbb565b61ffff1692600792509050565b5060fd61ffff82161015612dad565b5090600590565b829392915001358060f81c9060fd8210612ea05760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612e91575b612e83575060fe1480612e78575b612e7157506001640100000000920190565b9160050190565b5061ffff8111612e5f565b61ffff169360030192915050565b5060fd61ffff82161015612e51565b509160010190565b90915f925f9235906016811480612f2a575b612f0f5760191480612f00575b80612eee575b612ed45750565b6001935060181b6bffffffffffffffffffffffff19169150565b506188ac61ffff8260381c1614612ecd565b506276a9148160e81c14612ec7565b506001935060101b6bffffffffffffffffffffffff19169150565b5060148260f01c14612eba56fea164736f6c6343000827000a",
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
// Solidity: function verifyPayouts(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32)[])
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
// Solidity: function verifyPayouts(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32)[])
func (fullSpvVerifier *FullSpvVerifier) TryPackVerifyPayouts(proof []byte) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("verifyPayouts", proof)
}

// UnpackVerifyPayouts is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x39525ce0.
//
// Solidity: function verifyPayouts(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32)[])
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
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"limitBits_\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"historyFrom_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"field\",\"type\":\"string\"}],\"name\":\"NotDerived\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"name\":\"TimeTooNew\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongPeaks\",\"type\":\"error\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"last\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"lastRoot\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"epochStart\",\"type\":\"uint32\"},{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structAttestation\",\"name\":\"a\",\"type\":\"tuple\"}],\"name\":\"check\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"last\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"lastRoot\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"epochStart\",\"type\":\"uint32\"},{\"components\":[{\"internalType\":\"uint32\",\"name\":\"parentHeight\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"parentHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"peaks\",\"type\":\"bytes32[]\"}],\"internalType\":\"structSegment\",\"name\":\"s\",\"type\":\"tuple\"}],\"name\":\"derive\",\"outputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"last\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"parentHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"headers\",\"type\":\"bytes\"}],\"name\":\"epochStartOf\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"time\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limitBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "HeaderProof",
	Bin: "0x60c03461008757601f6113e338819003918201601f19168301916001600160401b0383118484101761008b57808492604094855283398101031261008757610052602061004b8361009f565b920161009f565b60a05260805260405161133290816100b182396080518181816105a001528181610fad0152611023015260a051816107ef0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036100875756fe60808060405260033611610011575f80fd5b5f3560e01c9081624a46e41461058657508063125443ae146104c757806347f68a8c146103a257635767426514610046575f80fd5b3461039e576003193601610100811261039e5760a01361039e576100686105c4565b60e43567ffffffffffffffff811161039e578060040191610120600319833603011261039e5760e482019261009d848261068e565b905063ffffffff6100c16100b36024870161067d565b6100bb61066a565b906107a3565b1690602c820291808304602c149015171561037157036103495761011f63ffffffff9460848501936100fc6100f58661067d565b928561068e565b9061010b6101048901876106df565b94909360a43561011a36610733565b6107bd565b9490926044351561033e575b6101348161067d565b8260808601511692839116036102ff57505081519035036102a15761015b6064830161067d565b63ffffffff8060608401511691160361024357604001516044820135036101e55760a401350361018757005b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600b60248201527f686973746f7279526f6f740000000000000000000000000000000000000000006044820152fd5b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f636861696e576f726b00000000000000000000000000000000000000000000006044820152fd5b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f74696d657374616d7000000000000000000000000000000000000000000000006044820152fd5b60646040517f4b46d2f500000000000000000000000000000000000000000000000000000000815260206004820152600960248201527f626c6f636b4861736800000000000000000000000000000000000000000000006044820152fd5b9061030e63ffffffff9261067d565b907f53966c76000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b5f604085015261012b565b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5f80fd5b3461039e57600319360160e0811261039e5760a01361039e5760c43567ffffffffffffffff811161039e573660238201121561039e57806004013567ffffffffffffffff811161039e576024820190366024828501011161039e5760a435916107e063ffffffff61041161066a565b16066001810180911161037157602c810290808204602c14901517156103715782036103495760843563ffffffff8116810361039e5790919061045390610bef565b5f925b8284106104a357858560043503610349576020906048013560f881901c60e882901c61ff00161760d882901c62ff0000161760c89190911c63ff000000161763ffffffff60405191168152f35b90919293826104b3918684610d12565b93602c810180911161037157929190610456565b3461039e576003193601610100811261039e5760a01361039e576104e96105c4565b60e43567ffffffffffffffff811161039e578060040160a0600319833603011261039e5760c09260846105469361051e610644565b5061010b61052e6044830161067d565b9461053c606484018261068e565b94909301906106df565b63ffffffff6080604051938051855282602082015116602086015260408101516040860152826060820151166060860152015116608083015260a0820152f35b3461039e575f60031936011261039e5760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b60c4359063ffffffff8216820361039e57565b6040519060a0820182811067ffffffffffffffff8211176105f757604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b604051906060820182811067ffffffffffffffff8211176105f757604052565b61064c6105d7565b905f82525f60208301525f60408301525f60608301525f6080830152565b60243563ffffffff8116810361039e5790565b3563ffffffff8116810361039e5790565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18136030182121561039e570180359067ffffffffffffffff821161039e5760200191813603831361039e57565b9035907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18136030182121561039e570180359067ffffffffffffffff821161039e57602001918160051b3603831361039e57565b60031960a091011261039e576107476105d7565b90600435825260243563ffffffff8116810361039e576020830152604435604083015260643563ffffffff8116810361039e57606083015260843563ffffffff8116810361039e576080830152565b9190820180921161037157565b9063ffffffff8091169116039063ffffffff821161037157565b9796939291936107cb610644565b50602c8604158015610be3575b61034957600163ffffffff6108148160208d0151167f0000000000000000000000000000000000000000000000000000000000000000906107a3565b160163ffffffff81116103715763ffffffff1690610830610624565b975f89525f60208a01526104206040519080820182811067ffffffffffffffff8211176105f75760409593955236823760408a015280808a525b610b565750505061087a86610edf565b03610b2e5761089263ffffffff608089015116610bef565b9361089d8551610f49565b602c82045f1981011161037157602c82045f19018181029180159083049091141715610371576108d19060408a0151610796565b60408901525f5b602c8204811061090f575050505050906109026108f861090c9351610f49565b6040860151610796565b6040850152610edf565b90565b63ffffffff60208a01511663ffffffff81146103715763ffffffff60016107e09201168060208c01520615610af8575b80602c810204602c148115171561037157602c82045f19810111610371575f19602c830401811480610ade575b610aa257610980868a51602c840287610d12565b8952602c810260048101106103715763ffffffff602c8202850160048101906024013560f881901c60e882901c61ff00161760d882901c62ff0000161760c89190911c63ff00000016179050168060608b0152611c204201421161037157611c2042018111610a775750604163ffffffff60208b0151168a51604051915f8353600183015260218201522087515b600180821614610a47575090600191610a3060408a015160208b015190610ece565b5260208801805183019052875182018852016108d8565b90610a6e90610a68602060408c01518c5f1983820151019283910152610ece565b51611141565b9060011c610a0e565b7fc6092b0f000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b63ffffffff838160808c0151167f53966c76000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b5063ffffffff60808a01511663ffffffff8416141561096c565b9450610b2863ffffffff610b1c848b88846060816080850151169301511691610f98565b168060808b0152610bef565b9461093f565b7f8ab42cfc000000000000000000000000000000000000000000000000000000005f5260045ffd5b602089015182811080610b8e575b505060208901515f1981146103715760010160208a01525f1981019080821161037157168061086a565b15610bb657610bae60408b01519160051b8501359160208c015190610ece565b525f80610b64565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b50602c860615156107d8565b90610bf8610624565b5f815260208101925f845260408201915f8352809460ff8360181c1692627fffff811692602085118015610d04575b610cad576003851015610cd557838560030360031b1c80915b5215610cad57610c7963ffffffff9163ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b16905261ffff811115610c93575060ff60015b1690039052565b60ff1015610ca45760ff6002610c8c565b60ff6003610c8c565b7f8d869a3c000000000000000000000000000000000000000000000000000000005f5260045ffd5b837ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd860160031b1b8091610c40565b506280000082161515610c27565b605090600460286020955f95989798878a015190604051950191848387378486015260248483018187013760e01b604885015201604c83013760025afa60205f818160025afa161561039e575f51918260081c77ffffffffffffffff0000000000000000ffffffffffffffff8460081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16179051908060801b9060801c1711610cad57565b906021811015610bb65760051b0190565b90604082016020815193019283515f19810190811161037157610f0191610ece565b5192515f1981019081116103715790815b610f1a575050565b90928151905f1985019185831161037157610f3892610a6891610ece565b928015610371575f19019081610f12565b6001810190818111610371578115610f6b571904600181018091116103715790565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601260045260245ffd5b92919063ffffffff811661101a575050610fdd7f000000000000000000000000000000000000000000000000000000000000000092610fd78185611047565b93611095565b91610fe782610bef565b5190610ff281610bef565b51821115611013575061100483610bef565b511161100e575090565b905090565b9250505090565b90915061090c927f00000000000000000000000000000000000000000000000000000000000000006110cb565b63207fffff63ffffffff8216146110915761106461106b91610bef565b5191610bef565b5190808211610cad5761108462049d4061090c9361115a565b81808210911802186111e1565b5090565b63207fffff63ffffffff821614611091576110646110b291610bef565b5190808211610cad576110846249d40061090c9361115a565b9290919263207fffff63ffffffff82161461113a576110ec6110f391610bef565b5192610bef565b51828111610cad5761090c9363ffffffff80611084941691168103908111150262049d40808211911802624d49406249d4008262049d4018109118026249d400189061115a565b5050905090565b6041916040519160018353600183015260218201522090565b9190915f905f1984820990848102928380841093039280840393146111d357826212750011156111c157507f0332554776998bbaddcfff221443665887aa9ccbeee110332554776998bbaddd939462127500910990828211900360f81b910360081c170290565b634e487b71905260116020526024601cfd5b505050621275009192500490565b8015611320576fffffffffffffffffffffffffffffffff811160071b67ffffffffffffffff82821c1160061b1763ffffffff82821c1160051b1761ffff82821c1160041b1760ff82821c119060031c17600181019182821161037157829060038210156112c4575f19836003030160038111610371577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036103715760031b1b5b80926280000082166112a3575b505063ffffffff925060181b171690565b90925060029150018092116103715763ffffffff919060081c905f80611292565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8301848111610371577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff811681036103715760031b1c611285565b505f9056fea164736f6c6343000827000a",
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

// PackDerive is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x125443ae.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function derive((bytes32,uint32,uint256,uint32,uint32) last, bytes32 lastRoot, uint32 epochStart, (uint32,bytes32,uint32,bytes,bytes32[]) s) view returns((bytes32,uint32,uint256,uint32,uint32), bytes32 root)
func (headerProof *HeaderProof) PackDerive(last Checkpoint, lastRoot [32]byte, epochStart uint32, s Segment) []byte {
	enc, err := headerProof.abi.Pack("derive", last, lastRoot, epochStart, s)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDerive is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x125443ae.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function derive((bytes32,uint32,uint256,uint32,uint32) last, bytes32 lastRoot, uint32 epochStart, (uint32,bytes32,uint32,bytes,bytes32[]) s) view returns((bytes32,uint32,uint256,uint32,uint32), bytes32 root)
func (headerProof *HeaderProof) TryPackDerive(last Checkpoint, lastRoot [32]byte, epochStart uint32, s Segment) ([]byte, error) {
	return headerProof.abi.Pack("derive", last, lastRoot, epochStart, s)
}

// DeriveOutput serves as a container for the return parameters of contract
// method Derive.
type DeriveOutput struct {
	Arg0 Checkpoint
	Root [32]byte
}

// UnpackDerive is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x125443ae.
//
// Solidity: function derive((bytes32,uint32,uint256,uint32,uint32) last, bytes32 lastRoot, uint32 epochStart, (uint32,bytes32,uint32,bytes,bytes32[]) s) view returns((bytes32,uint32,uint256,uint32,uint32), bytes32 root)
func (headerProof *HeaderProof) UnpackDerive(data []byte) (DeriveOutput, error) {
	out, err := headerProof.abi.Unpack("derive", data)
	outstruct := new(DeriveOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Arg0 = *abi.ConvertType(out[0], new(Checkpoint)).(*Checkpoint)
	outstruct.Root = *abi.ConvertType(out[1], new([32]byte)).(*[32]byte)
	return *outstruct, nil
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
	Bin: "0x60c0346100b057601f61054038819003918201601f19168301916001600160401b038311848410176100b45780849260409485528339810103126100b0578051906001600160a01b038216908183036100b057602001519163ffffffff831683036100b0573b1561009e5760805260a05260405161047790816100c9823960805181818160910152610107015260a05181818161023701526103770152f35b6322a2d07b60e21b5f5260045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081636e510bc81461039b57508063937634991461033d578063ae3e7102146100b95763c0857ba014610047575f80fd5b346100b5575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100b557602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b5f80fd5b346100b55760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100b5576100f06103e9565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016906040517f8da5cb5b000000000000000000000000000000000000000000000000000000008152602081600481865afa80156102a3575f906102da575b73ffffffffffffffffffffffffffffffffffffffff91501633036102ae576020600492604051938480927f859496930000000000000000000000000000000000000000000000000000000082525afa9182156102a3575f9261025e575b5063ffffffff8091169116811480159061022f575b801561021b575b6101f3575f525f60205260243560405f20555f80f35b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b50805f525f60205260405f205415156101dd565b5063ffffffff7f00000000000000000000000000000000000000000000000000000000000000001681106101d6565b9091506020813d60201161029b575b8161027a602093836103fc565b810103126100b5575163ffffffff811681036100b5579063ffffffff6101c1565b3d915061026d565b6040513d5f823e3d90fd5b7f89bfa104000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b506020813d602011610335575b816102f4602093836103fc565b810103126100b5575173ffffffffffffffffffffffffffffffffffffffff811681036100b55773ffffffffffffffffffffffffffffffffffffffff90610164565b3d91506102e7565b346100b5575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100b557602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100b55760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100b55760209063ffffffff6103da6103e9565b165f525f825260405f20548152f35b6004359063ffffffff821682036100b557565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761043d57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffdfea164736f6c6343000827000a",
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
	Bin: "0x60c0346100e257601f610b8e38819003918201601f19168301916001600160401b038311848410176100e65780849260409485528339810103126100e257610052602061004b836100fa565b92016100fa565b813b156100c157803b156100a1576001600160a01b0390811660a05216608052604051610a7f908161010f8239608051818181610449015261083b015260a0518181816103f901526106c20152f35b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b506322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b03821682036100e25756fe608060405260033611610010575f80fd5b5f3560e01c80630add83601461046d5780632b7ac3f31461041d5780635225d4eb146103cd57806357b13af11461010457806393e3533c146100bd5763fcbfcaaa1461005a575f80fd5b346100b95760406003193601126100b95760243563ffffffff811681036100b9576100af6020916004355f52600160205260405f2062ffffff8260081c165f52602052600160ff60405f205492161b16151590565b6040519015158152f35b5f80fd5b346100b95760206003193601126100b95760043573ffffffffffffffffffffffffffffffffffffffff81168091036100b9575f525f602052602060405f2054604051908152f35b346100b95760206003193601126100b95760043567ffffffffffffffff81116100b957366023820112156100b95780600401359067ffffffffffffffff82116100b9573660248360051b830101116100b95781156103a557368190037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbd0160605f805b85811015610399575a60248260051b87010135858112156100b957860160248101359067ffffffffffffffff82116100b95760440181360381136100b957303b156100b957610206915f9160405193849283927f0add836000000000000000000000000000000000000000000000000000000000845260048401610537565b038183305af19081610389575b5061037d573d15610375573d9067ffffffffffffffff8211610348576040519161026560207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f84011601846104f6565b82523d5f602084013e5b815115908161033a575b5061030e578115610306575b907f6b9f5bc4066b0d3f02366dcbe4d4969f9ba8ebc37c25194fc45d269775556713602060606001947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f6040519485938885526040828601528051918291826040880152018686015e5f85828601015201168101030190a15b01610187565b925082610285565b507f8cc56b4a000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b90505a9060031c1188610279565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b60609061026f565b50905060018091610300565b5f610393916104f6565b88610213565b6103a383836108c7565b005b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b346100b9575f6003193601126100b957602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100b9575f6003193601126100b957602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100b95760206003193601126100b95760043567ffffffffffffffff81116100b957366023820112156100b957806004013567ffffffffffffffff81116100b95736602482840101116100b95760246104c79201610634565b156104ce57005b7fb021aa38000000000000000000000000000000000000000000000000000000005f5260045ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761034857604052565b90601f836040947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09360208652816020870152868601375f8582860101520116010190565b519063ffffffff821682036100b957565b91908260c09103126100b95760405160c0810181811067ffffffffffffffff821117610348576040528092805173ffffffffffffffffffffffffffffffffffffffff811681036100b9578252602081015160208301526105ef6040820161057c565b604083015260608101519067ffffffffffffffff821682036100b95760a061062f91819360608601526106246080820161057c565b60808601520161057c565b910152565b91905f927fff00000000000000000000000000000000000000000000000000000000000000813581811690600185106108b3575b5016156107e5576106a9915f9160405193849283927f39525ce000000000000000000000000000000000000000000000000000000000845260048401610537565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9081156107da575f91610732575b505f925b815184101561072d5760019061071460208660051b85010151610906565b908115610725575b509301926106f6565b90505f61071c565b925050565b90503d805f833e61074381836104f6565b8101906020818303126100b95780519067ffffffffffffffff82116100b9570181601f820112156100b957805167ffffffffffffffff8111610348576040519261079360208360051b01856104f6565b818452602060c08186019302840101928184116100b957602001915b8383106107c057505050505f6106f2565b602060c0916107cf848661058d565b8152019201916107af565b6040513d5f823e3d90fd5b6040517fedbdd89f00000000000000000000000000000000000000000000000000000000815292935060c091839182916108229160048401610537565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa80156107da575f90610877575b6108749150610906565b90565b5060c03d60c0116108ac575b61088d81836104f6565b81019060c0818303126100b957610874916108a79161058d565b61086a565b503d610883565b828092508560010360031b1b16165f610668565b156108cf5790565b8051156108de57602081519101fd5b7fd6bda275000000000000000000000000000000000000000000000000000000005f5260045ffd5b60208101805191610949604082019363ffffffff855116905f52600160205260405f2062ffffff8260081c165f52602052600160ff60405f205492161b16151590565b610a6b57600160ff8451161b82515f52600160205260405f2062ffffff855160081c165f5260205260405f20908154179055606081019067ffffffffffffffff8251169173ffffffffffffffffffffffffffffffffffffffff8251165f525f60205260405f20918254938401809411610a3e577fa8a393d68370eddda4df583f7ca816060b4f0feb90ad9470bd131d52d3689fe0936080935567ffffffffffffffff63ffffffff73ffffffffffffffffffffffffffffffffffffffff83511696519751169251169063ffffffff60a08186840151169201511691604051938452602084015260408301526060820152a3600190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5050505f9056fea164736f6c6343000827000a",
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
	Bin: "0x6101a0806040523461019557602081611c6380380380916100208285610199565b83398101031261019557516001600160a01b038116810361019557604051610049604082610199565b6005815260208101906421b0b4b93760d91b82526040519161006c604084610199565b600183526020830191603160f81b8352610085816101d0565b61012052610092846101d0565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100fb60c082610199565b5190206080523060c052610180523361016052604051611a27908161023c823960805181611851015260a0518161190e015260c05181611822015260e051816118a0015261010051816118c60152610120518161066e0152610140518161069801526101605181818160c801528181610bcb015261102501526101805181818161015501528181611103015281816115c801526116750152f35b5f80fd5b601f909101601f19168101906001600160401b038211908210176101bc57604052565b634e487b7160e01b5f52604160045260245ffd5b601f8151116101fb5760208151910151602082106101ec571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f905f3560e01c90816301e6472514610c8d57508063088b445c14610a5357806316f875d4146108e15780631827e950146108c35780636991309d1461076c57806384b0196e146106545763f1e45e0d1461006a575f80fd5b3461047d57602060031936011261047d578060043567ffffffffffffffff811161065157806004018136039161012060031984011261064e57602481016100b081610eef565b9073ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016916040517fd0546570000000000000000000000000000000000000000000000000000000008152602081600481875afa9081156105265763ffffffff9182918a9161062f575b5016911610610568575060a48201359373ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001692604051937fe1f1176d000000000000000000000000000000000000000000000000000000008552602085600481845afa948515610526578895610531575b50604051947fa478fdae0000000000000000000000000000000000000000000000000000000086526101e96004870188610f2d565b8760a487015260c486015260208560e481875afa9485156105265788956104eb575b5060c48201907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdd8235940193848112156104d05783019060048201359167ffffffffffffffff83116104e75760240182360381136104e757610272886004946020936112bc565b91604051938480927f42cde4e80000000000000000000000000000000000000000000000000000000082525afa9687156104dc578a928398610493575b509082916102f0935060209860ff604051916102cb8c84610db9565b8583525f368137604051956102df87610d9d565b8652168a850152604084015261138e565b9690966102fb578880f35b843b1561048f5761037561036a6103566103a69460449b61034b6040519d8e7f17fe31b4000000000000000000000000000000000000000000000000000000008152604060048201520187610f2d565b60e48d015284610f79565b6101206101048d01526101648c0191610e34565b9160e4850190610f79565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc8a8403016101248b0152610e34565b916101048201359081121561048b5701926024600485013594019067ffffffffffffffff851161048b578460051b94853603831361048f577f07ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffbc898603016101448a01528085521161048b5786858463ffffffff8b9984998b9787879a0137166024840152010301925af1801561048057610468575b808080808080808880f35b8161047291610db9565b61047d57805f61045d565b80fd5b6040513d84823e3d90fd5b8780fd5b8880fd5b91925096506020813d6020116104d4575b816104b160209383610db9565b810103126104d0575160ff811681036104d057958991906102f06102af565b8980fd5b3d91506104a4565b6040513d8c823e3d90fd5b8a80fd5b975093506020873d60201161051e575b8161050860209383610db9565b8101031261051a57879651935f61020b565b5f80fd5b3d91506104fb565b6040513d8a823e3d90fd5b975093506020873d602011610560575b8161054e60209383610db9565b8101031261051a57879651935f6101b4565b3d9150610541565b60049060208793604051938480927fd05465700000000000000000000000000000000000000000000000000000000082525afa918215610624579163ffffffff918493604495926105ed575b506105bf8391610eef565b917f765db3470000000000000000000000000000000000000000000000000000000085521660045216602452fd5b839192506106156105bf9160203d60201161061d575b61060d8183610db9565b810190610f00565b9291506105b4565b503d610603565b6040513d85823e3d90fd5b610648915060203d60201161061d5761060d8183610db9565b5f61012e565b50505b50fd5b503461047d578060031936011261047d57610710906106927f00000000000000000000000000000000000000000000000000000000000000006119c3565b906106bc7f00000000000000000000000000000000000000000000000000000000000000006119c3565b90602061071e604051936106d08386610db9565b8385525f3681376040519687967f0f00000000000000000000000000000000000000000000000000000000000000885260e08589015260e0880190610d11565b908682036040880152610d11565b904660608601523060808601528260a086015284820360c08601528080855193848152019401925b82811061075557505050500390f35b835185528695509381019392810192600101610746565b503461047d57602060031936011261047d5760043567ffffffffffffffff81116108bf57366023820112156108bf5780600401359067ffffffffffffffff82116108bb576024810190602436918460051b0101116108bb57825b8281106107d1578380f35b6107dc818484610eb2565b358452600260205261082f6040852060ff604051916107fa83610d54565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c16151560608201526117dc565b61088557806108416001928585610eb2565b358552600260205284604081205561085a818585610eb2565b357ff9c9793a5e1c345ae880b8c5e3b0a241f568d7242dcf6e21a2bea5dfb817d88e8680a2016107c6565b6024939261089292610eb2565b357fb5b6d7ac000000000000000000000000000000000000000000000000000000008252600452fd5b8280fd5b5080fd5b503461047d578060031936011261047d57602060405162093a808152f35b503461047d57606060031936011261047d5760043560098110156108bf5760243567ffffffffffffffff81116108bb5761091f903690600401610ce3565b916044359273ffffffffffffffffffffffffffffffffffffffff84168403610a4f576109c16109636060926109b9979563ffffffff9561095d610e93565b50610fc9565b816020829993519101209687875260026020526040872060ff6040519161098983610d54565b548881168352818160201c16602084015264ffffffffff8160281c16604084015260501c161515868201526114d0565b9093166117a1565b91015115159060405193845260806020850152604060e085019580516080870152602081015160a0870152015192606060c0860152835180965260206101008601940190955b808710610a21575050839450604084015260608301520390f35b909360208060019273ffffffffffffffffffffffffffffffffffffffff885116815201950196019590610a07565b8480fd5b503461051a57608060031936011261051a57600435600981101561051a5760243567ffffffffffffffff811161051a57610a91903690600401610ce3565b60449291923567ffffffffffffffff811680910361051a5760643567ffffffffffffffff811161051a57610ac9903690600401610ce3565b9091804211610c625790610baa9291610ba1610ae6868989610fc9565b9490936042604051946020860190815260208652610b05604087610db9565b604051610b5d816020808201948b519a828d019b808d895e840190838201905f8252519283915e01015f8152037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe08101835282610db9565b519020610b6861180b565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015220916112bc565b9151902061138e565b9050610bb4578380f35b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016803b1561051a57610c2f935f8094604051968795869485937f9e76104e00000000000000000000000000000000000000000000000000000000855260048501610e72565b03925af18015610c5757610c44575b80808380f35b610c5091505f90610db9565b5f5f610c3e565b6040513d5f823e3d90fd5b7fbe368b52000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b3461051a57602060031936011261051a576080906004355f52600260205260ff60405f205463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c1615156060820152f35b9181601f8401121561051a5782359167ffffffffffffffff831161051a576020838186019501011161051a57565b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b6080810190811067ffffffffffffffff821117610d7057604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b6060810190811067ffffffffffffffff821117610d7057604052565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610d7057604052565b906009821015610e075752565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52602160045260245ffd5b601f82602094937fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe093818652868601375f8582860101520116010190565b80610e83604092610e909694610dfa565b8160208201520191610e34565b90565b60405190610ea082610d9d565b60606040835f81525f60208201520152565b9190811015610ec25760051b0190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b3563ffffffff8116810361051a5790565b9081602091031261051a575163ffffffff8116810361051a5790565b359063ffffffff8216820361051a57565b63ffffffff610f73608080938035865283610f4a60208301610f1c565b1660208701526040810135604087015283610f6760608301610f1c565b16606087015201610f1c565b16910152565b90357fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe18236030181121561051a57016020813591019167ffffffffffffffff821161051a57813603831361051a57565b90610fd2610e93565b50604051907fe24d555d0000000000000000000000000000000000000000000000000000000082525f828061100c87858860048501610e72565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa918215610c57575f926111c0575b50819367ffffffffffffffff8111610d70576040519061109d601f82017fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe01660200183610db9565b8082526020820192368282011161051a57815f926020928637830101525190209051604051917fe1f1176d00000000000000000000000000000000000000000000000000000000835260208360048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa928315610c57575f9361118c575b5061116b604051947fcf9e05dee7722ef85878c73928acd534a7394002eafb47c6833066c836051e0260208701526040860190610dfa565b6060840152608083015260a082015260a0815261118960c082610db9565b91565b9092506020813d6020116111b8575b816111a860209383610db9565b8101031261051a5751915f611133565b3d915061119b565b9091503d805f833e6111d28183610db9565b81019060208183031261051a5780519067ffffffffffffffff821161051a57019060608282031261051a576040519161120a83610d9d565b805183526020810151602084015260408101519067ffffffffffffffff821161051a570181601f8201121561051a5780519167ffffffffffffffff8311610d70578260051b9160208301936112626040519586610db9565b845260208085019382010191821161051a57602001915b81831061128f575050506040820152905f611055565b825173ffffffffffffffffffffffffffffffffffffffff8116810361051a57815260209283019201611279565b919080604111611330578060401015610ec257604083013560f81c600281101561138957601b0160ff811161135c575b8160201161051a5760209284359260401161051a5761130f948401359350611934565b50509073ffffffffffffffffffffffffffffffffffffffff82161561133057565b7f52bf9848000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b6112ec565b9092916113e690825f5260026020528460405f2060ff604051916113b183610d54565b5463ffffffff81168352818160201c16602084015264ffffffffff8160281c16604084015260501c16151560608201526114d0565b939091805f5260026020527f16efd9a5766ad43ca179f5ef58b8748c48ddedd2dd2a228460465bfa90d4d069602073ffffffffffffffffffffffffffffffffffffffff60405f209463ffffffff87511695805464ff00000000858a0151861b1698606069ffffffffff0000000000604083015160281b169101997fffffffffffffffffffffffffffffffffffffffffff00ffffffffffffffffffff8b5115159a7fffffffffffffffffffffffffffffffffffffffffffff000000000000000000006aff000000000000000000008d60501b169516171617171790556040519586521693a351151590565b915f60606040516114e081610d54565b82815282602082015282604082015201526114fa836117dc565b15611771575b5f935f9373ffffffffffffffffffffffffffffffffffffffff604084019416938051968751965b8781101561156c578673ffffffffffffffffffffffffffffffffffffffff60208360051b8c010151161461155e575b600101611527565b6001811b60ff169150611556565b509396509194509260ff831692908361176a576040517f9c7d561900000000000000000000000000000000000000000000000000000000815281600482015260208160248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115610c57575f9161174b575b50915b63ffffffff83875116161590811591611738575b5061170d575063ffffffff80855116911617808452602084019260ff845116178352604051907f7c34290e00000000000000000000000000000000000000000000000000000000825260208260048173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610c575763ffffffff925f916116ee575b501916169460206116ba876117a1565b910151111591826116d3575b5050151560608201529190565b6116e391925060ff9051166117a1565b905151145f806116c6565b611707915060203d60201161061d5761060d8183610db9565b5f6116aa565b7fd449d674000000000000000000000000000000000000000000000000000000005f5260045260245ffd5b60ff91506020870151161615155f61160f565b611764915060203d60201161061d5761060d8183610db9565b5f6115f8565b5f916115fb565b915060405161177f81610d54565b5f81525f602082015264ffffffffff421660408201525f606082015291611500565b90815f925b6117ad5750565b91600101917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff810116806117a6565b60608101511590816117ec575090565b64ffffffffff9150604001511662093a80810180911161135c57421090565b73ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000001630148061190b575b15611873577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a0815261190560c082610db9565b51902090565b507f0000000000000000000000000000000000000000000000000000000000000000461461184a565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a084116119b8579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610c57575f5173ffffffffffffffffffffffffffffffffffffffff8116156119ae57905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f82116119f257604051916119df604084610db9565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffdfea164736f6c6343000827000a",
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
