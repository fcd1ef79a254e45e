// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package standin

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

// IHashCreditLenderAccount is an auto generated low-level Go binding around an user-defined struct.
type IHashCreditLenderAccount struct {
	Status          uint8
	AddressHash     [32]byte
	Revenue         *big.Int
	TrailingRevenue *big.Int
	Limit           *big.Int
	Debt            *big.Int
	LastPayoutAt    uint64
	RegisteredAt    uint64
	Payouts         uint32
	DebtUpdatedAt   uint64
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

// StandInLenderMetaData contains all meta data concerning the StandInLender contract.
var StandInLenderMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"verifier_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerAlreadyRegistered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BorrowerNotActive\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"EnforcedPause\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"IneligiblePayoutSource\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidAddress\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PayoutAlreadyProcessed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Unauthorized\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroAmount\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"minRequired\",\"type\":\"uint64\"}],\"name\":\"PayoutBelowMinimum\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint128\",\"name\":\"newCreditLimit\",\"type\":\"uint128\"}],\"name\":\"PayoutRecorded\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MINIMUM\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"\",\"type\":\"uint64\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerInfo\",\"outputs\":[{\"components\":[{\"internalType\":\"enumIHashCreditLender.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"addressHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint128\",\"name\":\"revenue\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"trailingRevenue\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"limit\",\"type\":\"uint128\"},{\"internalType\":\"uint128\",\"name\":\"debt\",\"type\":\"uint128\"},{\"internalType\":\"uint64\",\"name\":\"lastPayoutAt\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"registeredAt\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"payouts\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"debtUpdatedAt\",\"type\":\"uint64\"}],\"internalType\":\"structIHashCreditLender.Account\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bool\",\"name\":\"paused_\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"sourcesRefused_\",\"type\":\"bool\"},{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"enumIHashCreditLender.Status\",\"name\":\"status\",\"type\":\"uint8\"}],\"name\":\"obstruct\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"addressHash\",\"type\":\"bytes32\"}],\"name\":\"registerBorrower\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"verifier_\",\"type\":\"address\"}],\"name\":\"setVerifier\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"submitPayout\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifier\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "StandInLender",
	Bin: "0x60a03461008d57601f610a1b38819003918201601f19168301916001600160401b038311848410176100915780849260209460405283398101031261008d57516001600160a01b0381169081900361008d57336080525f80546001600160a01b03191691909117905560405161097590816100a6823960805181818160ec015281816101ce01526103cf0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081630add8360146104dc575080632b20b2db1461044d5780632b7ac3f3146104265780635437988d146103b45780636f653e3a146101fd5780638da5cb5b146101b95780639c484b5c1461019d578063ee9053ab146100d15763fcbfcaaa1461007e575f80fd5b346100cd5760403660031901126100cd5760243563ffffffff811681036100cd576004355f52600160205263ffffffff60405f2091165f52602052602060ff60405f2054166040519015158152f35b5f80fd5b346100cd5760403660031901126100cd576100ea610925565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316330361018f576001600160a01b03168015610180575f52600260205260405f2060ff815416600481101561016c5761015d576024356001820155600160ff198254161790555f80f35b633edecc1b60e11b5f5260045ffd5b634e487b7160e01b5f52602160045260245ffd5b63e6c4247b60e01b5f5260045ffd5b6282b42960e81b5f5260045ffd5b346100cd575f3660031901126100cd5760206040516103e88152f35b346100cd575f3660031901126100cd576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346100cd5760203660031901126100cd57610216610925565b5f6101206040516102268161093b565b8281528260208201528260408201528260608201528260808201528260a08201528260c08201528260e082015282610100820152015260018060a01b03165f52600260205260405f206040519061027c8261093b565b60ff81541691600483101561016c5782815260018201546020820190815260028301549260408301906001600160801b0385168252606084019460801c855260038101549060808501906001600160801b038316825260a086019260801c8352600401549560c08601936001600160401b038816855260e08701958860401c6001600160401b031687526101008801978960801c63ffffffff168952610120019860a01c6001600160401b03168952604051998a525160208a0152516001600160801b03166040890152516001600160801b03166060880152516001600160801b03166080870152516001600160801b031660a0860152516001600160401b031660c0850152516001600160401b031660e08401525163ffffffff16610100830152516001600160401b031661012082015261014090f35b346100cd5760203660031901126100cd576103cd610925565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316330361018f576001600160a01b03168015610180576bffffffffffffffffffffffff60a01b5f5416175f555f80f35b346100cd575f3660031901126100cd575f546040516001600160a01b039091168152602090f35b346100cd5760803660031901126100cd576004358015158091036100cd57602435908115158092036100cd576044356001600160a01b038116908190036100cd576064359060048210156100cd575f52600260205260405f209060ff801983541691161790555f549060ff60a01b9060a01b169160ff60a81b9060a81b169061ffff60a01b191617175f555f80f35b346100cd5760203660031901126100cd576004356001600160401b0381116100cd57366023820112156100cd578060040135906001600160401b0382116100cd5736602483830101116100cd575f5460ff8160a01c1661091657835f6044828660c0976024839863edbdd89f60e01b855260206004860152828286015201848401378181018301849052601f01601f191681010301926001600160a01b03165af190811561090b575f91610828575b5080516001600160a01b03165f908152600260205260409020805460ff16600481101561016c578015610819575f190161080a57602082019081515f52600160205260405f2092604081019363ffffffff80865116165f5260205260ff60405f2054166107fb57606081016001600160401b03815116156107ec575f906103e86001600160401b03825116105f1461071157907f1ee0538910a5f4b161ff0c76fc3602013db58412706c0bc4fa17c2d55ef9359e936080939260018060a01b038451167f84a8ca6c480e1a30b846d53c0c9f8c78825272947d09a69812a419214b4eaa0460608951936001600160401b0363ffffffff8d511691511660405191825260208201526103e86040820152a35b85515f52600160205260405f2063ffffffff80895116165f5260205260405f20600160ff198254161790556001600160401b036001600160801b03600263ffffffff878160018060a01b038951169b519c511697015116930154169260405194855216602084015260408301526060820152a3005b905060ff5f5460a81c166107dd57677fffffffffffffff905160011c1690600283018054836001600160801b038216016001600160801b0381116107c9576001600160801b0316906001600160801b031916179055600483019182549363ffffffff8560801c169363ffffffff85146107c9577f1ee0538910a5f4b161ff0c76fc3602013db58412706c0bc4fa17c2d55ef9359e95608095600163ffffffff881b9101871b169063ffffffff871b191617905561069c565b634e487b7160e01b5f52601160045260245ffd5b6373bbedd960e01b5f5260045ffd5b631f2a200560e01b5f5260045ffd5b631604354760e31b5f5260045ffd5b63ab21987960e01b5f5260045ffd5b63936ea59360e01b5f5260045ffd5b905060c03d60c011610904575b601f8101601f191682016001600160401b038111838210176108f05760c0918391604052810103126100cd576040519060c082018281106001600160401b038211176108f05760405280516001600160a01b03811681036100cd578252602081015160208301526108a860408201610957565b604083015260608101516001600160401b03811681036100cd576108e59160a09160608501526108da60808201610957565b608085015201610957565b60a08201528161058b565b634e487b7160e01b5f52604160045260245ffd5b503d610835565b6040513d5f823e3d90fd5b63d93c066560e01b5f5260045ffd5b600435906001600160a01b03821682036100cd57565b61014081019081106001600160401b038211176108f057604052565b519063ffffffff821682036100cd5756fea164736f6c6343000827000a",
}

// StandInLender is an auto generated Go binding around an Ethereum contract.
type StandInLender struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *StandInLender) GetABI() abi.ABI {
	return c.abi
}

// NewStandInLender creates a new instance of StandInLender.
func NewStandInLender() *StandInLender {
	parsed, err := StandInLenderMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &StandInLender{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *StandInLender) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address verifier_) returns()
func (standInLender *StandInLender) PackConstructor(verifier_ common.Address) []byte {
	enc, err := standInLender.abi.Pack("", verifier_)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackMINIMUM is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c484b5c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function MINIMUM() view returns(uint64)
func (standInLender *StandInLender) PackMINIMUM() []byte {
	enc, err := standInLender.abi.Pack("MINIMUM")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMINIMUM is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9c484b5c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function MINIMUM() view returns(uint64)
func (standInLender *StandInLender) TryPackMINIMUM() ([]byte, error) {
	return standInLender.abi.Pack("MINIMUM")
}

// UnpackMINIMUM is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9c484b5c.
//
// Solidity: function MINIMUM() view returns(uint64)
func (standInLender *StandInLender) UnpackMINIMUM(data []byte) (uint64, error) {
	out, err := standInLender.abi.Unpack("MINIMUM", data)
	if err != nil {
		return *new(uint64), err
	}
	out0 := *abi.ConvertType(out[0], new(uint64)).(*uint64)
	return out0, nil
}

// PackGetBorrowerInfo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f653e3a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function getBorrowerInfo(address borrower) view returns((uint8,bytes32,uint128,uint128,uint128,uint128,uint64,uint64,uint32,uint64))
func (standInLender *StandInLender) PackGetBorrowerInfo(borrower common.Address) []byte {
	enc, err := standInLender.abi.Pack("getBorrowerInfo", borrower)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackGetBorrowerInfo is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f653e3a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function getBorrowerInfo(address borrower) view returns((uint8,bytes32,uint128,uint128,uint128,uint128,uint64,uint64,uint32,uint64))
func (standInLender *StandInLender) TryPackGetBorrowerInfo(borrower common.Address) ([]byte, error) {
	return standInLender.abi.Pack("getBorrowerInfo", borrower)
}

// UnpackGetBorrowerInfo is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x6f653e3a.
//
// Solidity: function getBorrowerInfo(address borrower) view returns((uint8,bytes32,uint128,uint128,uint128,uint128,uint64,uint64,uint32,uint64))
func (standInLender *StandInLender) UnpackGetBorrowerInfo(data []byte) (IHashCreditLenderAccount, error) {
	out, err := standInLender.abi.Unpack("getBorrowerInfo", data)
	if err != nil {
		return *new(IHashCreditLenderAccount), err
	}
	out0 := *abi.ConvertType(out[0], new(IHashCreditLenderAccount)).(*IHashCreditLenderAccount)
	return out0, nil
}

// PackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (standInLender *StandInLender) PackIsPayoutProcessed(txid [32]byte, vout uint32) []byte {
	enc, err := standInLender.abi.Pack("isPayoutProcessed", txid, vout)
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
func (standInLender *StandInLender) TryPackIsPayoutProcessed(txid [32]byte, vout uint32) ([]byte, error) {
	return standInLender.abi.Pack("isPayoutProcessed", txid, vout)
}

// UnpackIsPayoutProcessed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfcbfcaaa.
//
// Solidity: function isPayoutProcessed(bytes32 txid, uint32 vout) view returns(bool)
func (standInLender *StandInLender) UnpackIsPayoutProcessed(data []byte) (bool, error) {
	out, err := standInLender.abi.Unpack("isPayoutProcessed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackObstruct is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b20b2db.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function obstruct(bool paused_, bool sourcesRefused_, address borrower, uint8 status) returns()
func (standInLender *StandInLender) PackObstruct(paused bool, sourcesRefused bool, borrower common.Address, status uint8) []byte {
	enc, err := standInLender.abi.Pack("obstruct", paused, sourcesRefused, borrower, status)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackObstruct is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b20b2db.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function obstruct(bool paused_, bool sourcesRefused_, address borrower, uint8 status) returns()
func (standInLender *StandInLender) TryPackObstruct(paused bool, sourcesRefused bool, borrower common.Address, status uint8) ([]byte, error) {
	return standInLender.abi.Pack("obstruct", paused, sourcesRefused, borrower, status)
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (standInLender *StandInLender) PackOwner() []byte {
	enc, err := standInLender.abi.Pack("owner")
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
func (standInLender *StandInLender) TryPackOwner() ([]byte, error) {
	return standInLender.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (standInLender *StandInLender) UnpackOwner(data []byte) (common.Address, error) {
	out, err := standInLender.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackRegisterBorrower is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xee9053ab.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function registerBorrower(address borrower, bytes32 addressHash) returns()
func (standInLender *StandInLender) PackRegisterBorrower(borrower common.Address, addressHash [32]byte) []byte {
	enc, err := standInLender.abi.Pack("registerBorrower", borrower, addressHash)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegisterBorrower is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xee9053ab.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function registerBorrower(address borrower, bytes32 addressHash) returns()
func (standInLender *StandInLender) TryPackRegisterBorrower(borrower common.Address, addressHash [32]byte) ([]byte, error) {
	return standInLender.abi.Pack("registerBorrower", borrower, addressHash)
}

// PackSetVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5437988d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setVerifier(address verifier_) returns()
func (standInLender *StandInLender) PackSetVerifier(verifier common.Address) []byte {
	enc, err := standInLender.abi.Pack("setVerifier", verifier)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSetVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5437988d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function setVerifier(address verifier_) returns()
func (standInLender *StandInLender) TryPackSetVerifier(verifier common.Address) ([]byte, error) {
	return standInLender.abi.Pack("setVerifier", verifier)
}

// PackSubmitPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0add8360.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function submitPayout(bytes proof) returns()
func (standInLender *StandInLender) PackSubmitPayout(proof []byte) []byte {
	enc, err := standInLender.abi.Pack("submitPayout", proof)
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
func (standInLender *StandInLender) TryPackSubmitPayout(proof []byte) ([]byte, error) {
	return standInLender.abi.Pack("submitPayout", proof)
}

// PackVerifier is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x2b7ac3f3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifier() view returns(address)
func (standInLender *StandInLender) PackVerifier() []byte {
	enc, err := standInLender.abi.Pack("verifier")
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
func (standInLender *StandInLender) TryPackVerifier() ([]byte, error) {
	return standInLender.abi.Pack("verifier")
}

// UnpackVerifier is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x2b7ac3f3.
//
// Solidity: function verifier() view returns(address)
func (standInLender *StandInLender) UnpackVerifier(data []byte) (common.Address, error) {
	out, err := standInLender.abi.Unpack("verifier", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// StandInLenderPayoutBelowMinimum represents a PayoutBelowMinimum event raised by the StandInLender contract.
type StandInLenderPayoutBelowMinimum struct {
	Borrower    common.Address
	Txid        [32]byte
	Vout        uint32
	AmountSats  uint64
	MinRequired uint64
	Raw         *types.Log // Blockchain specific contextual infos
}

const StandInLenderPayoutBelowMinimumEventName = "PayoutBelowMinimum"

// ContractEventName returns the user-defined event name.
func (StandInLenderPayoutBelowMinimum) ContractEventName() string {
	return StandInLenderPayoutBelowMinimumEventName
}

// UnpackPayoutBelowMinimumEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PayoutBelowMinimum(address indexed borrower, bytes32 indexed txid, uint32 vout, uint64 amountSats, uint64 minRequired)
func (standInLender *StandInLender) UnpackPayoutBelowMinimumEvent(log *types.Log) (*StandInLenderPayoutBelowMinimum, error) {
	event := "PayoutBelowMinimum"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != standInLender.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(StandInLenderPayoutBelowMinimum)
	if len(log.Data) > 0 {
		if err := standInLender.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range standInLender.abi.Events[event].Inputs {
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

// StandInLenderPayoutRecorded represents a PayoutRecorded event raised by the StandInLender contract.
type StandInLenderPayoutRecorded struct {
	Borrower       common.Address
	Txid           [32]byte
	Vout           uint32
	AmountSats     uint64
	BlockHeight    uint32
	NewCreditLimit *big.Int
	Raw            *types.Log // Blockchain specific contextual infos
}

const StandInLenderPayoutRecordedEventName = "PayoutRecorded"

// ContractEventName returns the user-defined event name.
func (StandInLenderPayoutRecorded) ContractEventName() string {
	return StandInLenderPayoutRecordedEventName
}

// UnpackPayoutRecordedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PayoutRecorded(address indexed borrower, bytes32 indexed txid, uint32 vout, uint64 amountSats, uint32 blockHeight, uint128 newCreditLimit)
func (standInLender *StandInLender) UnpackPayoutRecordedEvent(log *types.Log) (*StandInLenderPayoutRecorded, error) {
	event := "PayoutRecorded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != standInLender.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(StandInLenderPayoutRecorded)
	if len(log.Data) > 0 {
		if err := standInLender.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range standInLender.abi.Events[event].Inputs {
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
func (standInLender *StandInLender) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], standInLender.abi.Errors["BorrowerAlreadyRegistered"].ID.Bytes()[:4]) {
		return standInLender.UnpackBorrowerAlreadyRegisteredError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["BorrowerNotActive"].ID.Bytes()[:4]) {
		return standInLender.UnpackBorrowerNotActiveError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["BorrowerNotRegistered"].ID.Bytes()[:4]) {
		return standInLender.UnpackBorrowerNotRegisteredError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["EnforcedPause"].ID.Bytes()[:4]) {
		return standInLender.UnpackEnforcedPauseError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["IneligiblePayoutSource"].ID.Bytes()[:4]) {
		return standInLender.UnpackIneligiblePayoutSourceError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["InvalidAddress"].ID.Bytes()[:4]) {
		return standInLender.UnpackInvalidAddressError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["PayoutAlreadyProcessed"].ID.Bytes()[:4]) {
		return standInLender.UnpackPayoutAlreadyProcessedError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["Unauthorized"].ID.Bytes()[:4]) {
		return standInLender.UnpackUnauthorizedError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInLender.abi.Errors["ZeroAmount"].ID.Bytes()[:4]) {
		return standInLender.UnpackZeroAmountError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// StandInLenderBorrowerAlreadyRegistered represents a BorrowerAlreadyRegistered error raised by the StandInLender contract.
type StandInLenderBorrowerAlreadyRegistered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BorrowerAlreadyRegistered()
func StandInLenderBorrowerAlreadyRegisteredErrorID() common.Hash {
	return common.HexToHash("0x7dbd983638105c454665e07e9728a0028035bd5fb0fc17f6e1c5d795d5b6c3ed")
}

// UnpackBorrowerAlreadyRegisteredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BorrowerAlreadyRegistered()
func (standInLender *StandInLender) UnpackBorrowerAlreadyRegisteredError(raw []byte) (*StandInLenderBorrowerAlreadyRegistered, error) {
	out := new(StandInLenderBorrowerAlreadyRegistered)
	if err := standInLender.abi.UnpackIntoInterface(out, "BorrowerAlreadyRegistered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderBorrowerNotActive represents a BorrowerNotActive error raised by the StandInLender contract.
type StandInLenderBorrowerNotActive struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BorrowerNotActive()
func StandInLenderBorrowerNotActiveErrorID() common.Hash {
	return common.HexToHash("0xab2198796c85387cddbf19423d110db5086d502789a32cb39f4c1ad6231be13f")
}

// UnpackBorrowerNotActiveError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BorrowerNotActive()
func (standInLender *StandInLender) UnpackBorrowerNotActiveError(raw []byte) (*StandInLenderBorrowerNotActive, error) {
	out := new(StandInLenderBorrowerNotActive)
	if err := standInLender.abi.UnpackIntoInterface(out, "BorrowerNotActive", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderBorrowerNotRegistered represents a BorrowerNotRegistered error raised by the StandInLender contract.
type StandInLenderBorrowerNotRegistered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BorrowerNotRegistered()
func StandInLenderBorrowerNotRegisteredErrorID() common.Hash {
	return common.HexToHash("0x936ea5936cf063df56501e8b081ace84d37c5aabd20221b2d977a431d66f0390")
}

// UnpackBorrowerNotRegisteredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BorrowerNotRegistered()
func (standInLender *StandInLender) UnpackBorrowerNotRegisteredError(raw []byte) (*StandInLenderBorrowerNotRegistered, error) {
	out := new(StandInLenderBorrowerNotRegistered)
	if err := standInLender.abi.UnpackIntoInterface(out, "BorrowerNotRegistered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderEnforcedPause represents a EnforcedPause error raised by the StandInLender contract.
type StandInLenderEnforcedPause struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error EnforcedPause()
func StandInLenderEnforcedPauseErrorID() common.Hash {
	return common.HexToHash("0xd93c0665d6c96d04a8f174024fc4ddd66c250604aff22bbec808de86dd3637e3")
}

// UnpackEnforcedPauseError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error EnforcedPause()
func (standInLender *StandInLender) UnpackEnforcedPauseError(raw []byte) (*StandInLenderEnforcedPause, error) {
	out := new(StandInLenderEnforcedPause)
	if err := standInLender.abi.UnpackIntoInterface(out, "EnforcedPause", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderIneligiblePayoutSource represents a IneligiblePayoutSource error raised by the StandInLender contract.
type StandInLenderIneligiblePayoutSource struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error IneligiblePayoutSource()
func StandInLenderIneligiblePayoutSourceErrorID() common.Hash {
	return common.HexToHash("0x73bbedd9401e9865b25ad572eceb1010720457d0e6b667c63280f0979d86d750")
}

// UnpackIneligiblePayoutSourceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error IneligiblePayoutSource()
func (standInLender *StandInLender) UnpackIneligiblePayoutSourceError(raw []byte) (*StandInLenderIneligiblePayoutSource, error) {
	out := new(StandInLenderIneligiblePayoutSource)
	if err := standInLender.abi.UnpackIntoInterface(out, "IneligiblePayoutSource", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderInvalidAddress represents a InvalidAddress error raised by the StandInLender contract.
type StandInLenderInvalidAddress struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAddress()
func StandInLenderInvalidAddressErrorID() common.Hash {
	return common.HexToHash("0xe6c4247b90bd06996a32d386bb770af9c0018dd1b0ebbb2df2c4499f1eda7b16")
}

// UnpackInvalidAddressError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAddress()
func (standInLender *StandInLender) UnpackInvalidAddressError(raw []byte) (*StandInLenderInvalidAddress, error) {
	out := new(StandInLenderInvalidAddress)
	if err := standInLender.abi.UnpackIntoInterface(out, "InvalidAddress", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderPayoutAlreadyProcessed represents a PayoutAlreadyProcessed error raised by the StandInLender contract.
type StandInLenderPayoutAlreadyProcessed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PayoutAlreadyProcessed()
func StandInLenderPayoutAlreadyProcessedErrorID() common.Hash {
	return common.HexToHash("0xb021aa38e4786213943a6981848fa49a8b1f6a5588b69128c3577b3703781e3f")
}

// UnpackPayoutAlreadyProcessedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PayoutAlreadyProcessed()
func (standInLender *StandInLender) UnpackPayoutAlreadyProcessedError(raw []byte) (*StandInLenderPayoutAlreadyProcessed, error) {
	out := new(StandInLenderPayoutAlreadyProcessed)
	if err := standInLender.abi.UnpackIntoInterface(out, "PayoutAlreadyProcessed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderUnauthorized represents a Unauthorized error raised by the StandInLender contract.
type StandInLenderUnauthorized struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Unauthorized()
func StandInLenderUnauthorizedErrorID() common.Hash {
	return common.HexToHash("0x82b4290015f7ec7256ca2a6247d3c2a89c4865c0e791456df195f40ad0a81367")
}

// UnpackUnauthorizedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Unauthorized()
func (standInLender *StandInLender) UnpackUnauthorizedError(raw []byte) (*StandInLenderUnauthorized, error) {
	out := new(StandInLenderUnauthorized)
	if err := standInLender.abi.UnpackIntoInterface(out, "Unauthorized", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInLenderZeroAmount represents a ZeroAmount error raised by the StandInLender contract.
type StandInLenderZeroAmount struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ZeroAmount()
func StandInLenderZeroAmountErrorID() common.Hash {
	return common.HexToHash("0x1f2a2005cb66a8e145327e8814e243a0996aec9bfe1e15a495778b1236dbd485")
}

// UnpackZeroAmountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ZeroAmount()
func (standInLender *StandInLender) UnpackZeroAmountError(raw []byte) (*StandInLenderZeroAmount, error) {
	out := new(StandInLenderZeroAmount)
	if err := standInLender.abi.UnpackIntoInterface(out, "ZeroAmount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInVerifierMetaData contains all meta data concerning the StandInVerifier contract.
var StandInVerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"checkpointManager_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"Unauthorized\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerPubkeyHash\",\"outputs\":[{\"internalType\":\"bytes20\",\"name\":\"\",\"type\":\"bytes20\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"}],\"name\":\"setBorrowerPubkeyHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayout\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "StandInVerifier",
	Bin: "0x60c034607a57601f61040a38819003918201601f19168301916001600160401b03831184841017607e57808492602094604052833981010312607a57516001600160a01b0381168103607a573360805260a0526040516103779081610093823960805181818161026901526102e5015260a051816102050152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c908163441e040014610314575080638da5cb5b146102d057806397f9922e14610234578063c0857ba0146101f0578063edbdd89f1461008b5763fcbfcaaa1461005d575f80fd5b346100875760403660031901126100875760243563ffffffff8116036100875760206040515f8152f35b5f80fd5b346100875760203660031901126100875760043567ffffffffffffffff8111610087573660238201121561008757806004013567ffffffffffffffff81116100875781016024810190368211610087576040519060c082019180831067ffffffffffffffff8411176101dc5760a05f91610120946040528281528260208201528260408201528260608201528260808201520152602484602319920301011261008757806043830112156100875760405191610100830183811067ffffffffffffffff8211176101dc576040528290610124810192831161008757602401905b8282106101cc575050356001600160a01b03811691908290036100875751601f1901610087575f525f6020526001600160601b031960405f205460601b16156101bd57632361a68f60e21b5f5260045ffd5b63936ea59360e01b5f5260045ffd5b813581526020918201910161016b565b634e487b7160e01b5f52604160045260245ffd5b34610087575f366003190112610087576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b346100875760403660031901126100875761024d610354565b602435906bffffffffffffffffffffffff1982168203610087577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036102c25760018060a01b03165f525f60205260405f209060601c6001600160601b0360a01b8254161790555f80f35b6282b42960e81b5f5260045ffd5b34610087575f366003190112610087576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610087576020366003190112610087576020906001600160a01b03610338610354565b165f525f82526001600160601b031960405f205460601b168152f35b600435906001600160a01b03821682036100875756fea164736f6c6343000827000a",
}

// StandInVerifier is an auto generated Go binding around an Ethereum contract.
type StandInVerifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *StandInVerifier) GetABI() abi.ABI {
	return c.abi
}

// NewStandInVerifier creates a new instance of StandInVerifier.
func NewStandInVerifier() *StandInVerifier {
	parsed, err := StandInVerifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &StandInVerifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *StandInVerifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address checkpointManager_) returns()
func (standInVerifier *StandInVerifier) PackConstructor(checkpointManager_ common.Address) []byte {
	enc, err := standInVerifier.abi.Pack("", checkpointManager_)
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
func (standInVerifier *StandInVerifier) PackCheckpointManager() []byte {
	enc, err := standInVerifier.abi.Pack("checkpointManager")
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
func (standInVerifier *StandInVerifier) TryPackCheckpointManager() ([]byte, error) {
	return standInVerifier.abi.Pack("checkpointManager")
}

// UnpackCheckpointManager is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc0857ba0.
//
// Solidity: function checkpointManager() view returns(address)
func (standInVerifier *StandInVerifier) UnpackCheckpointManager(data []byte) (common.Address, error) {
	out, err := standInVerifier.abi.Unpack("checkpointManager", data)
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
func (standInVerifier *StandInVerifier) PackGetBorrowerPubkeyHash(borrower common.Address) []byte {
	enc, err := standInVerifier.abi.Pack("getBorrowerPubkeyHash", borrower)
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
func (standInVerifier *StandInVerifier) TryPackGetBorrowerPubkeyHash(borrower common.Address) ([]byte, error) {
	return standInVerifier.abi.Pack("getBorrowerPubkeyHash", borrower)
}

// UnpackGetBorrowerPubkeyHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x441e0400.
//
// Solidity: function getBorrowerPubkeyHash(address borrower) view returns(bytes20)
func (standInVerifier *StandInVerifier) UnpackGetBorrowerPubkeyHash(data []byte) ([20]byte, error) {
	out, err := standInVerifier.abi.Unpack("getBorrowerPubkeyHash", data)
	if err != nil {
		return *new([20]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([20]byte)).(*[20]byte)
	return out0, nil
}

// PackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isPayoutProcessed(bytes32 , uint32 ) pure returns(bool)
func (standInVerifier *StandInVerifier) PackIsPayoutProcessed(arg0 [32]byte, arg1 uint32) []byte {
	enc, err := standInVerifier.abi.Pack("isPayoutProcessed", arg0, arg1)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsPayoutProcessed is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfcbfcaaa.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isPayoutProcessed(bytes32 , uint32 ) pure returns(bool)
func (standInVerifier *StandInVerifier) TryPackIsPayoutProcessed(arg0 [32]byte, arg1 uint32) ([]byte, error) {
	return standInVerifier.abi.Pack("isPayoutProcessed", arg0, arg1)
}

// UnpackIsPayoutProcessed is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfcbfcaaa.
//
// Solidity: function isPayoutProcessed(bytes32 , uint32 ) pure returns(bool)
func (standInVerifier *StandInVerifier) UnpackIsPayoutProcessed(data []byte) (bool, error) {
	out, err := standInVerifier.abi.Unpack("isPayoutProcessed", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackOwner is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8da5cb5b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function owner() view returns(address)
func (standInVerifier *StandInVerifier) PackOwner() []byte {
	enc, err := standInVerifier.abi.Pack("owner")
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
func (standInVerifier *StandInVerifier) TryPackOwner() ([]byte, error) {
	return standInVerifier.abi.Pack("owner")
}

// UnpackOwner is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8da5cb5b.
//
// Solidity: function owner() view returns(address)
func (standInVerifier *StandInVerifier) UnpackOwner(data []byte) (common.Address, error) {
	out, err := standInVerifier.abi.Unpack("owner", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackSetBorrowerPubkeyHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x97f9922e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) returns()
func (standInVerifier *StandInVerifier) PackSetBorrowerPubkeyHash(borrower common.Address, pubkeyHash [20]byte) []byte {
	enc, err := standInVerifier.abi.Pack("setBorrowerPubkeyHash", borrower, pubkeyHash)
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
func (standInVerifier *StandInVerifier) TryPackSetBorrowerPubkeyHash(borrower common.Address, pubkeyHash [20]byte) ([]byte, error) {
	return standInVerifier.abi.Pack("setBorrowerPubkeyHash", borrower, pubkeyHash)
}

// PackVerifyPayout is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xedbdd89f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32))
func (standInVerifier *StandInVerifier) PackVerifyPayout(proof []byte) []byte {
	enc, err := standInVerifier.abi.Pack("verifyPayout", proof)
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
func (standInVerifier *StandInVerifier) TryPackVerifyPayout(proof []byte) ([]byte, error) {
	return standInVerifier.abi.Pack("verifyPayout", proof)
}

// UnpackVerifyPayout is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xedbdd89f.
//
// Solidity: function verifyPayout(bytes proof) view returns((address,bytes32,uint32,uint64,uint32,uint32))
func (standInVerifier *StandInVerifier) UnpackVerifyPayout(data []byte) (Payout, error) {
	out, err := standInVerifier.abi.Unpack("verifyPayout", data)
	if err != nil {
		return *new(Payout), err
	}
	out0 := *abi.ConvertType(out[0], new(Payout)).(*Payout)
	return out0, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (standInVerifier *StandInVerifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], standInVerifier.abi.Errors["BorrowerNotRegistered"].ID.Bytes()[:4]) {
		return standInVerifier.UnpackBorrowerNotRegisteredError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInVerifier.abi.Errors["InvalidPoW"].ID.Bytes()[:4]) {
		return standInVerifier.UnpackInvalidPoWError(raw[4:])
	}
	if bytes.Equal(raw[:4], standInVerifier.abi.Errors["Unauthorized"].ID.Bytes()[:4]) {
		return standInVerifier.UnpackUnauthorizedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// StandInVerifierBorrowerNotRegistered represents a BorrowerNotRegistered error raised by the StandInVerifier contract.
type StandInVerifierBorrowerNotRegistered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BorrowerNotRegistered()
func StandInVerifierBorrowerNotRegisteredErrorID() common.Hash {
	return common.HexToHash("0x936ea5936cf063df56501e8b081ace84d37c5aabd20221b2d977a431d66f0390")
}

// UnpackBorrowerNotRegisteredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BorrowerNotRegistered()
func (standInVerifier *StandInVerifier) UnpackBorrowerNotRegisteredError(raw []byte) (*StandInVerifierBorrowerNotRegistered, error) {
	out := new(StandInVerifierBorrowerNotRegistered)
	if err := standInVerifier.abi.UnpackIntoInterface(out, "BorrowerNotRegistered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInVerifierInvalidPoW represents a InvalidPoW error raised by the StandInVerifier contract.
type StandInVerifierInvalidPoW struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidPoW()
func StandInVerifierInvalidPoWErrorID() common.Hash {
	return common.HexToHash("0x8d869a3cb461705aa623a6ce05a5164f4e3ddf7781acf78093302217111bfc78")
}

// UnpackInvalidPoWError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidPoW()
func (standInVerifier *StandInVerifier) UnpackInvalidPoWError(raw []byte) (*StandInVerifierInvalidPoW, error) {
	out := new(StandInVerifierInvalidPoW)
	if err := standInVerifier.abi.UnpackIntoInterface(out, "InvalidPoW", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// StandInVerifierUnauthorized represents a Unauthorized error raised by the StandInVerifier contract.
type StandInVerifierUnauthorized struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error Unauthorized()
func StandInVerifierUnauthorizedErrorID() common.Hash {
	return common.HexToHash("0x82b4290015f7ec7256ca2a6247d3c2a89c4865c0e791456df195f40ad0a81367")
}

// UnpackUnauthorizedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error Unauthorized()
func (standInVerifier *StandInVerifier) UnpackUnauthorizedError(raw []byte) (*StandInVerifierUnauthorized, error) {
	out := new(StandInVerifierUnauthorized)
	if err := standInVerifier.abi.UnpackIntoInterface(out, "Unauthorized", raw); err != nil {
		return nil, err
	}
	return out, nil
}
