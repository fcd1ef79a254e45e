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

// AttestorCouncilAttestation is an auto generated low-level Go binding around an user-defined struct.
type AttestorCouncilAttestation struct {
	Checkpoint  Checkpoint
	HistoryRoot [32]byte
	Signatures  []byte
}

// Checkpoint is an auto generated low-level Go binding around an user-defined struct.
type Checkpoint struct {
	BlockHash [32]byte
	Height    uint32
	ChainWork *big.Int
	Timestamp uint32
	Bits      uint32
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

// AttestorCouncilMetaData contains all meta data concerning the AttestorCouncil contract.
var AttestorCouncilMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"history_\",\"type\":\"address\"},{\"internalType\":\"address[]\",\"name\":\"attestors_\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold_\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"network_\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"startHeight_\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"signers\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"threshold\",\"type\":\"uint256\"}],\"name\":\"InsufficientQuorum\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidAttestorSet\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval\",\"type\":\"uint32\"}],\"name\":\"InvalidSchedule\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"InvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"threshold\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"attestors\",\"type\":\"uint256\"}],\"name\":\"InvalidThreshold\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"UnexpectedHeight\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"}],\"name\":\"CheckpointPublished\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_ATTESTORS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"attestors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"configHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"c\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"}],\"name\":\"digest\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"history\",\"outputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"interval\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"network\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"nextHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"historyRoot\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"}],\"internalType\":\"structAttestorCouncil.Attestation[]\",\"name\":\"batch\",\"type\":\"tuple[]\"}],\"name\":\"publish\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"startHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"threshold\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "AttestorCouncil",
	Bin: "0x6102408060405234610487576116d6803803809161001d82856105cf565b833981019060c0818303126104875780516001600160a01b03811691908281036104875760208201516001600160401b0381116104875782019380601f86011215610487578451946001600160401b0386116104e6578560051b916040519661008960208501896105cf565b875260208701916020839482010191821161048757602001915b8183106105af57505050604083015160ff8116808203610487576060850151926100db60a06100d4608089016105f2565b97016105f2565b946040516100ea6040826105cf565b6005815260208101906421b0b4b93760d91b82526040519161010d6040846105cf565b600183526020830191603160f81b83526101268161062b565b610120526101338461062b565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a0815261019c60c0826105cf565b5190206080523060c052602089511161023a5788518311801561057b575b6105625763ffffffff86168015808115610557575b8115610543575b8115610516575b506104fa57505f5b8951811015610271576001600160a01b03610200828c610603565b5116158015610249575b61023a576001906001600160a01b03610223828d610603565b51165f52600460205281811b60405f2055016101e5565b63aac123a960e01b5f5260045ffd5b506001600160a01b0361025c828c610603565b51165f52600460205260405f2054151561020a565b508851899392919089906001600160401b0381116104e6576801000000000000000081116104e657600354816003558082106104bb575b508360035f5260205f205f5b83811061049e57505050506020600491604051928380926306042bdd60e51b82525afa908115610493575f9161044d575b506101605261018052604080516020810191825293516060850181905290939283916080830191905f5b81811061042b5750506103309350604083015203601f1981018352826105cf565b51902061022052610200526101a05263ffffffff821663ffffffff1960025416176002556101e0526101c05260405161103f9081610697823960805181610ef8015260a05181610fb5015260c05181610ec9015260e05181610f4701526101005181610f6d015261012051816102e20152610140518161030b01526101605181818161021601526106fe015261018051818181610266015261068f01526101a0518181816103f501528181610503015261065801526101c051816105c201526101e0518181816102a601526106b901526102005181818161043101526107220152610220518181816101a40152818161052a01526106dc0152f35b85516001600160a01b031684526020958601958795509093019260010161030f565b90506020813d60201161048b575b81610468602093836105cf565b8101031261048757516001600160a01b038116810361048757896102e5565b5f80fd5b3d915061045b565b6040513d5f823e3d90fd5b82516001600160a01b0316818301556020909201916001016102b4565b60035f52818060205f20019103905f5b8281106104d95750506102a8565b5f828201556001016104cb565b634e487b7160e01b5f52604160045260245ffd5b63ffffffff886331a80ea560e21b5f521660045260245260445ffd5b905061052f5763ffffffff81818a16061615155f6101dd565b634e487b7160e01b5f52601260045260245ffd5b80915061052f57816107e0061515906101d6565b608b831191506101cf565b82895190637b7a98f160e01b5f5260045260245260445ffd5b506101fe8460011b168381046002148415171561059b57895110156101ba565b634e487b7160e01b5f52601160045260245ffd5b82516001600160a01b0381168103610487578152602092830192016100a3565b601f909101601f19168101906001600160401b038211908210176104e657604052565b519063ffffffff8216820361048757565b80518210156106175760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b601f815111610656576020815191015160208210610647571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe608060405260033611610010575f80fd5b5f3560e01c8063023fe803146106005780630f39d860146105e657806326a6557a146105a657806334179c891461045557806342cde4e8146104185780636739afca146103de57806384b0196e146102ca578063947a36fb1461028a57806398daac831461023a578063c0857ba0146101ea578063d0546570146101c7578063e1f1176d1461018d5763e7eb466f146100a7575f80fd5b34610189575f600319360112610189576040518060206003549283815201809260035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b905f5b81811061015d5750505081610105910382610d62565b604051918291602083019060208452518091526040830191905f5b81811061012e575050500390f35b825173ffffffffffffffffffffffffffffffffffffffff16845285945060209384019390920191600101610120565b825473ffffffffffffffffffffffffffffffffffffffff168452602090930192600192830192016100ef565b5f80fd5b34610189575f6003193601126101895760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610189575f60031936011261018957602063ffffffff60025416604051908152f35b34610189575f60031936011261018957602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610189575f60031936011261018957602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610189575f60031936011261018957602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610189575f600319360112610189576103826103067f0000000000000000000000000000000000000000000000000000000000000000610fdb565b61032f7f0000000000000000000000000000000000000000000000000000000000000000610fdb565b6020610390604051926103428385610d62565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e0870190610cce565b908582036040870152610cce565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b8281106103c757505050500390f35b8351855286955093810193928101926001016103b8565b34610189575f6003193601126101895760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610189575f60031936011261018957602060405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b3461018957600319360160c081126101895760a0136101895760243563ffffffff81169081810361018957506064359063ffffffff82169182810361018957506084359063ffffffff821692838303610189576020936042935060405191858301937f2ea9befeb7d33b3aa172206cb146c2f8ad0374a3f2d795f045bfab7b62a676eb855260408401526004356060840152604435608084015260a083015260c082015260a43560e08201527f00000000000000000000000000000000000000000000000000000000000000006101008201527f0000000000000000000000000000000000000000000000000000000000000000610120820152610120815261056061014082610d62565b51902061056b610eb2565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015220604051908152f35b34610189575f60031936011261018957602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610189575f600319360112610189576020604051818152f35b346101895760206003193601126101895760043567ffffffffffffffff8111610189573660238201121561018957806004013567ffffffffffffffff8111610189576024820191602436918360051b010111610189577f00000000000000000000000000000000000000000000000000000000000000009073ffffffffffffffffffffffffffffffffffffffff7f00000000000000000000000000000000000000000000000000000000000000008116919063ffffffff7f000000000000000000000000000000000000000000000000000000000000000016907f0000000000000000000000000000000000000000000000000000000000000000907f00000000000000000000000000000000000000000000000000000000000000001660ff7f0000000000000000000000000000000000000000000000000000000000000000165f5b85811061074d57005b61075881878b610d11565b602081019061076682610d51565b63ffffffff600254918183169182911603610c8f57508b8b939288928b61078e888286610d11565b60a00135938861079d88610d51565b853595604081013598606082019b6107b48d610d51565b92608001996107c28b610d51565b6040519460208601967f2ea9befeb7d33b3aa172206cb146c2f8ad0374a3f2d795f045bfab7b62a676eb885263ffffffff1660408701528b60608701528d608087015263ffffffff1660a086015263ffffffff1660c085015260e0840152610100830152610120820152610120815261083d61014082610d62565b519020610848610eb2565b90604051917f1901000000000000000000000000000000000000000000000000000000000000835260028301526022820152604290209261088892610d11565b60c0810135908036037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe101821215610189570180359167ffffffffffffffff8311610189576020820183360381136101895760418406610c60579291905f935f935f935b818510610b0f575050505050898110610adf57508b63ffffffff61090f88610d51565b16019163ffffffff8311610ab2577fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000063ffffffff8594169116176002557f06bd6d62a3901f92f219aac6eea396c555ec511230e7b89c3d129c25febcc4c0602063ffffffff61097d89610d51565b169263ffffffff60405191168152a36109a76109a161099b86610d51565b96610d51565b92610d51565b91883b156101895763ffffffff93849283604051987f257ec42a000000000000000000000000000000000000000000000000000000008a52166004890152602488015260448701521660648501521660848301525f8260a48183895af1918215610a9757610a1a92610aa2575b50610d51565b9060a0610a2882898d610d11565b0135883b156101895763ffffffff604051937fae3e710200000000000000000000000000000000000000000000000000000000855216600484015260248301525f82604481838c5af1918215610a9757600192610a87575b5001610744565b5f610a9191610d62565b8a610a80565b6040513d5f823e3d90fd5b5f610aac91610d62565b8b610a14565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b89907f6a1ee67a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b909192939560408701808811610ab25783811015610c33578288016060013560f81c6002811015610c2d57601b0160ff8111610ab257905b6020890191828a11610ab25782610b91610b83610b9894610b89610b838f9873ffffffffffffffffffffffffffffffffffffffff998d8f610dd0565b90610de8565b938a8c610dd0565b9189610e23565b5050165f52600460205260405f2054908115610bfe5781811615610bcd575b179560418101809111610ab257939291906108ec565b957fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8114610ab25760010195610bb7565b6041887f52bf9848000000000000000000000000000000000000000000000000000000005f520460045260245ffd5b90610b47565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b6041847f52bf9848000000000000000000000000000000000000000000000000000000005f520460045260245ffd5b63ffffffff90610c9e85610d51565b907f765db347000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9190811015610c335760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff2181360301821215610189570190565b3563ffffffff811681036101895790565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610da357604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90939293848311610189578411610189578101920390565b359060208110610df6575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411610ea7579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610a97575f5173ffffffffffffffffffffffffffffffffffffffff811615610e9d57905f905f90565b505f906001905f90565b5050505f9160039190565b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016301480610fb2575b15610f1a577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152610fac60c082610d62565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614610ef1565b60ff811690601f821161100a5760405191610ff7604084610d62565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffdfea164736f6c6343000827000a",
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
// Solidity: constructor(address history_, address[] attestors_, uint8 threshold_, bytes32 network_, uint32 startHeight_, uint32 interval_) returns()
func (attestorCouncil *AttestorCouncil) PackConstructor(history_ common.Address, attestors_ []common.Address, threshold_ uint8, network_ [32]byte, startHeight_ uint32, interval_ uint32) []byte {
	enc, err := attestorCouncil.abi.Pack("", history_, attestors_, threshold_, network_, startHeight_, interval_)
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
func (attestorCouncil *AttestorCouncil) PackMAXATTESTORS() []byte {
	enc, err := attestorCouncil.abi.Pack("MAX_ATTESTORS")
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
func (attestorCouncil *AttestorCouncil) TryPackMAXATTESTORS() ([]byte, error) {
	return attestorCouncil.abi.Pack("MAX_ATTESTORS")
}

// UnpackMAXATTESTORS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0f39d860.
//
// Solidity: function MAX_ATTESTORS() view returns(uint256)
func (attestorCouncil *AttestorCouncil) UnpackMAXATTESTORS(data []byte) (*big.Int, error) {
	out, err := attestorCouncil.abi.Unpack("MAX_ATTESTORS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAttestors is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe7eb466f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function attestors() view returns(address[])
func (attestorCouncil *AttestorCouncil) PackAttestors() []byte {
	enc, err := attestorCouncil.abi.Pack("attestors")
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
func (attestorCouncil *AttestorCouncil) TryPackAttestors() ([]byte, error) {
	return attestorCouncil.abi.Pack("attestors")
}

// UnpackAttestors is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe7eb466f.
//
// Solidity: function attestors() view returns(address[])
func (attestorCouncil *AttestorCouncil) UnpackAttestors(data []byte) ([]common.Address, error) {
	out, err := attestorCouncil.abi.Unpack("attestors", data)
	if err != nil {
		return *new([]common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new([]common.Address)).(*[]common.Address)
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

// PackConfigHash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe1f1176d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function configHash() view returns(bytes32)
func (attestorCouncil *AttestorCouncil) PackConfigHash() []byte {
	enc, err := attestorCouncil.abi.Pack("configHash")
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
func (attestorCouncil *AttestorCouncil) TryPackConfigHash() ([]byte, error) {
	return attestorCouncil.abi.Pack("configHash")
}

// UnpackConfigHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe1f1176d.
//
// Solidity: function configHash() view returns(bytes32)
func (attestorCouncil *AttestorCouncil) UnpackConfigHash(data []byte) ([32]byte, error) {
	out, err := attestorCouncil.abi.Unpack("configHash", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x34179c89.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c, bytes32 historyRoot) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) PackDigest(c Checkpoint, historyRoot [32]byte) []byte {
	enc, err := attestorCouncil.abi.Pack("digest", c, historyRoot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x34179c89.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c, bytes32 historyRoot) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) TryPackDigest(c Checkpoint, historyRoot [32]byte) ([]byte, error) {
	return attestorCouncil.abi.Pack("digest", c, historyRoot)
}

// UnpackDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x34179c89.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c, bytes32 historyRoot) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) UnpackDigest(data []byte) ([32]byte, error) {
	out, err := attestorCouncil.abi.Unpack("digest", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (attestorCouncil *AttestorCouncil) PackEip712Domain() []byte {
	enc, err := attestorCouncil.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (attestorCouncil *AttestorCouncil) TryPackEip712Domain() ([]byte, error) {
	return attestorCouncil.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (attestorCouncil *AttestorCouncil) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := attestorCouncil.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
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

// PackPublish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x023fe803.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function publish(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes)[] batch) returns()
func (attestorCouncil *AttestorCouncil) PackPublish(batch []AttestorCouncilAttestation) []byte {
	enc, err := attestorCouncil.abi.Pack("publish", batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPublish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x023fe803.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function publish(((bytes32,uint32,uint256,uint32,uint32),bytes32,bytes)[] batch) returns()
func (attestorCouncil *AttestorCouncil) TryPackPublish(batch []AttestorCouncilAttestation) ([]byte, error) {
	return attestorCouncil.abi.Pack("publish", batch)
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

// PackThreshold is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x42cde4e8.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function threshold() view returns(uint8)
func (attestorCouncil *AttestorCouncil) PackThreshold() []byte {
	enc, err := attestorCouncil.abi.Pack("threshold")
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
func (attestorCouncil *AttestorCouncil) TryPackThreshold() ([]byte, error) {
	return attestorCouncil.abi.Pack("threshold")
}

// UnpackThreshold is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x42cde4e8.
//
// Solidity: function threshold() view returns(uint8)
func (attestorCouncil *AttestorCouncil) UnpackThreshold(data []byte) (uint8, error) {
	out, err := attestorCouncil.abi.Unpack("threshold", data)
	if err != nil {
		return *new(uint8), err
	}
	out0 := *abi.ConvertType(out[0], new(uint8)).(*uint8)
	return out0, nil
}

// AttestorCouncilCheckpointPublished represents a CheckpointPublished event raised by the AttestorCouncil contract.
type AttestorCouncilCheckpointPublished struct {
	Height    uint32
	BlockHash [32]byte
	Signers   uint32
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
// Solidity: event CheckpointPublished(uint32 indexed height, bytes32 indexed blockHash, uint32 signers)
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

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (attestorCouncil *AttestorCouncil) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InsufficientQuorum"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInsufficientQuorumError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidAttestorSet"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidAttestorSetError(raw[4:])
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
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["InvalidThreshold"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackInvalidThresholdError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackStringTooLongError(raw[4:])
	}
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["UnexpectedHeight"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackUnexpectedHeightError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// AttestorCouncilInsufficientQuorum represents a InsufficientQuorum error raised by the AttestorCouncil contract.
type AttestorCouncilInsufficientQuorum struct {
	Signers   *big.Int
	Threshold *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientQuorum(uint256 signers, uint256 threshold)
func AttestorCouncilInsufficientQuorumErrorID() common.Hash {
	return common.HexToHash("0x6a1ee67a46c26f0c7940b51cf4df36de45ef5801c0758c22a2702e9fea049540")
}

// UnpackInsufficientQuorumError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientQuorum(uint256 signers, uint256 threshold)
func (attestorCouncil *AttestorCouncil) UnpackInsufficientQuorumError(raw []byte) (*AttestorCouncilInsufficientQuorum, error) {
	out := new(AttestorCouncilInsufficientQuorum)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InsufficientQuorum", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// AttestorCouncilInvalidAttestorSet represents a InvalidAttestorSet error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidAttestorSet struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidAttestorSet()
func AttestorCouncilInvalidAttestorSetErrorID() common.Hash {
	return common.HexToHash("0xaac123a9615b4a4b62be2e6f1135de27cb7a352770090b5a198c725483c07b16")
}

// UnpackInvalidAttestorSetError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidAttestorSet()
func (attestorCouncil *AttestorCouncil) UnpackInvalidAttestorSetError(raw []byte) (*AttestorCouncilInvalidAttestorSet, error) {
	out := new(AttestorCouncilInvalidAttestorSet)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidAttestorSet", raw); err != nil {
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

// AttestorCouncilInvalidThreshold represents a InvalidThreshold error raised by the AttestorCouncil contract.
type AttestorCouncilInvalidThreshold struct {
	Threshold *big.Int
	Attestors *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidThreshold(uint256 threshold, uint256 attestors)
func AttestorCouncilInvalidThresholdErrorID() common.Hash {
	return common.HexToHash("0x7b7a98f144b22ac349117faf884147efe6b9d8f459322b9ed0cb76310884f093")
}

// UnpackInvalidThresholdError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidThreshold(uint256 threshold, uint256 attestors)
func (attestorCouncil *AttestorCouncil) UnpackInvalidThresholdError(raw []byte) (*AttestorCouncilInvalidThreshold, error) {
	out := new(AttestorCouncilInvalidThreshold)
	if err := attestorCouncil.abi.UnpackIntoInterface(out, "InvalidThreshold", raw); err != nil {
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

// BtcSpvVerifierMetaData contains all meta data concerning the BtcSpvVerifier contract.
var BtcSpvVerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner_\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"checkpointManager_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeaderChainTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InsufficientConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidMerkleProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidOwnershipProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidTxOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MerkleProofTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PubkeyHashMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"checkpointHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"targetHeight\",\"type\":\"uint32\"}],\"name\":\"RetargetBoundaryCrossing\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"value\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"length\",\"type\":\"uint256\"}],\"name\":\"StringsInsufficientHexLength\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"txBlockIndex\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"headerCount\",\"type\":\"uint256\"}],\"name\":\"TxBlockIndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TxTooLarge\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"}],\"name\":\"BorrowerPubkeyHashSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"ledger\",\"type\":\"address\"}],\"name\":\"LedgerSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_HEADER_CHAIN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_MERKLE_DEPTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_TX_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MIN_CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerPubkeyHash\",\"outputs\":[{\"internalType\":\"bytes20\",\"name\":\"\",\"type\":\"bytes20\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ledger\",\"outputs\":[{\"internalType\":\"contractILedger\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"},{\"internalType\":\"bytes32\",\"name\":\"x\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"y\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"registerBorrower\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"registrationMessage\",\"outputs\":[{\"internalType\":\"string\",\"name\":\"\",\"type\":\"string\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes20\",\"name\":\"pubkeyHash\",\"type\":\"bytes20\"}],\"name\":\"setBorrowerPubkeyHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"ledger_\",\"type\":\"address\"}],\"name\":\"setLedger\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayout\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout\",\"name\":\"payout\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "BtcSpvVerifier",
	Bin: "0x60a03461010d57601f6125a338819003918201601f19168301916001600160401b0383118484101761011157808492604094855283398101031261010d57610052602061004b83610125565b9201610125565b6001600160a01b039091169081156100fa575f80546001600160a01b031981168417825560405193916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b156100da576001600160a01b0316608052612469908161013a82396080518181816104ee01526113ca0152f35b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b038216820361010d5756fe60808060405260033611610011575f80fd5b5f3560e01c908163043b758714611841575080633246887d14611787578063441e04001461173057806356397c35146116fd578063715018a6146116815780638da5cb5b1461164f578063908bc925146115fe5780639342dcd01461148557806397f9922e146114405780639e42509e14611425578063badc53ac1461140a578063c03c2cf9146113ee578063c0857ba01461139e578063edbdd89f1461028d578063f2fde38b146101bf5763fcbfcaaa146100cb575f80fd5b346101a85760406003193601126101a85760243563ffffffff81168091036101a85773ffffffffffffffffffffffffffffffffffffffff6001541690811515908161011e575b6020826040519015158152f35b602091506044604051809481937ffcbfcaaa000000000000000000000000000000000000000000000000000000008352600435600484015260248301525afa80156101b4575f90610174575b602091505f610111565b506020813d6020116101ac575b8161018e602093836118f0565b810103126101a8575180151581036101a85760209061016a565b5f80fd5b3d9150610181565b6040513d5f823e3d90fd5b346101a85760206003193601126101a85773ffffffffffffffffffffffffffffffffffffffff6101ed61185a565b6101f5611ab6565b1680156102615773ffffffffffffffffffffffffffffffffffffffff5f54827fffffffffffffffffffffffff00000000000000000000000000000000000000008216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f1e4fbdf7000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b346101a85760206003193601126101a85760043567ffffffffffffffff81116101a8576102be90369060040161187d565b906102c7611a86565b906102d0611a86565b5061018083108015611392575b8015611382575b6112fa5760208101359260608201359360e083013593848683171760201c15801590611371575b6112fa5763ffffffff60405192610321846118b8565b1682526020820192610120850135845263ffffffff60408401971687526060830160c0860135815263ffffffff608085019716875260a084019773ffffffffffffffffffffffffffffffffffffffff6101008801351689526080870135986101208a108015611346575b6112fa578988019960208b0198893598868a116112fa57601f19601f8b011683019a8760608d01118015611335575b6112fa5760408c8401019384359c8d8a808211918215611322575b50506112fa57818d01850160400135908290038d900360031b610100031c6112fa5760408f917ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffee00191019c60051b9883519081119081156112ec575b50610fec5760908351116112c457610280891161129c576110008c116112745763ffffffff8b51169083519163ffffffff8951165f6080604051610474816118d4565b8281528260208201528260408201528260608201520152838110156112445761049f600691856121e5565b1061121c57604051927f2d3d6cab00000000000000000000000000000000000000000000000000000000845281600485015260a08460248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9384156101b4575f9461119c575b50835115918215611183575b505061115b578b6107e063ffffffff610548818451168851906118ab565b925116046107e082040361112257508351906080835193015163ffffffff811693604051956060870187811067ffffffffffffffff8211176110f5576040525f875260208701925f845260408801905f825260ff8160181c1690627fffff811690602083119081156110e6575b50610edf5760038210156110b957808260030360031b1c5b808b5215610edf5763ffffffff6106088a63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b16865261ffff81111561109f575060ff60015b16900380915287517f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff82168203610ac2578160031b1c935160a01b935f968060051b9080820460201490151715610ac2576001830160031b965b808210610c4b575050505050505050505050647fffffff808551915160051b9160071b160101946106d26101a487013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9560408a14610b9c5760205f8b8d8160405191823760025afa60205f818160025afa16156101a8575f5160208901968188525190925f946020805f938301019101905b808210610bd85750501590811591610bce575b50610b9c5761018401351490811591610bc4575b50610b9c5773ffffffffffffffffffffffffffffffffffffffff8151169863ffffffff8151169961076d898b612311565b9b909b9c8c15610b3f578c8e9c9a999c5b81151580610b93575b156107c457918c9a999795939160045f199f9a9896948e8e60246107ac9301916123b4565b01019e8f9101929496989a9b5050919395979c61077e565b8d9b9a9c9291506107d690838c6123b4565b81859c929c10801590610b8a575b610b3f57846107f4918584612203565b926108036008850182846123b4565b95909485870191838311610b3f5767ffffffffffffffff61098d6040610994948901013577ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b169e6121e5565b905f198201918211610ac257828211938415610b67575b50505050610b3f576109c09201604001612282565b919015610b3f575f5260026020526bffffffffffffffffffffffff1960405f205460601b16908115610b17576bffffffffffffffffffffffff191603610aef5763ffffffff809173ffffffffffffffffffffffffffffffffffffffff60019460608b01998a5251168952511697604088019889525116019063ffffffff8211610ac25763ffffffff8091511691160163ffffffff8111610ac25767ffffffffffffffff63ffffffff948560c09881958260808b01961686528260a08b019816885273ffffffffffffffffffffffffffffffffffffffff6040519a51168a525160208a0152511660408801525116606086015251166080840152511660a0820152f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f3d89aea9000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f936ea593000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f04f557c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b83945092610b7493612203565b60048101809111610ac25714158d8080806109ab565b50838c116107e4565b508c8110610787565b7fb05e92fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b905015158b61073c565b905015158e610728565b919092948335806020808960051b168481521852148516179060015f5160041a14610c27575b60205f60408160025afa60205f818160025afa16156101a85760205f519560011c930190610715565b9460205160018160091a9160048382816017011a011492600e011a14161794610bfe565b60405198949796955f958e01610140908101938f0101908e905b8877ffffffff00000000ffffffffffffffffffffffffffffffff606085013516188160248501351860508535187ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec08587030188351817171761108e5750899a6020839b98999a9b016050908237805a605060209260025f93fa5a5f60208160028294fa16918b5f519d60208f9801956080019e8f921b89898c1a1011911084161661107d575050156101a8578d905b038d7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec082019a03907ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec0820197610f07575050610ed08277ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b8b5110610edf57949094610675565b7f8d869a3c000000000000000000000000000000000000000000000000000000005f5260045ffd5b8e8c8386848c7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff2084018111610ac257806101407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec080878a0101946101a08601359901010135149384159461106c575b8415611050575b8415611014575b50505050610fec5763ffffffff9160b881901c60ff1660a882901c61ff001617609882901c62ff0000161760889190911c63ff0000001617907f53966c76000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffee491929394500110610ac2576101640135141583808080610f84565b6fffffffffffffffffffffffffffffffff871615159450610f7d565b610140830135605014159450610f76565b909b92949150909998979699610c65565b939798999650909950600196610d14565b60ff10156110b05760ff600261061b565b60ff600361061b565b807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd830160031b1b6105cd565b6280000091501615155f6105b5565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b63ffffffff90818e51167f02a58077000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b63ffffffff925090611194916118ab565b115f8061052a565b90935060a0813d60a011611214575b816111b860a093836118f0565b810103126101a8576112086080604051926111d2846118d4565b805184526111e2602082016121f2565b6020850152604081015160408501526111fd606082016121f2565b6060850152016121f2565b6080820152925f61051e565b3d91506111ab565b7fe16db4b3000000000000000000000000000000000000000000000000000000005f5260045ffd5b83907fa13208db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fcf3c5481000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fea3d0f99000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f7f6e6a6e000000000000000000000000000000000000000000000000000000005f5260045ffd5b60a09150028114155f610431565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b60051b8301606001141590508a8f6103d5565b5060208c0160a084013514156103ba565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa084018a1161038b565b5061010084013560a01c151561030b565b50610100604082013514156102e4565b506020813514156102dd565b346101a8575f6003193601126101a857602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101a8575f6003193601126101a85760206040516110008152f35b346101a8575f6003193601126101a857602060405160908152f35b346101a8575f6003193601126101a857602060405160068152f35b346101a85760406003193601126101a85761145961185a565b6024356bffffffffffffffffffffffff19811681036101a8576114839161147e611ab6565b61211d565b005b346101a85760806003193601126101a8576004356bffffffffffffffffffffffff198116908181036101a85760643567ffffffffffffffff81116101a8576114d46114ea91369060040161187d565b90604435602435856114e533611913565b611db6565b156115d657335f52600460205260405f20918254925f198414610ac257600161148394019055805f52600360205273ffffffffffffffffffffffffffffffffffffffff60405f205416903382141590816115ae575b5061154c575b503361211d565b805f52600260205260405f207fffffffffffffffffffffffff000000000000000000000000000000000000000081541690557f3985487b489e1170298f9c7bf606d0d1e32b5d45840809da6f38ecdb266f581560206040515f8152a282611545565b9050815f5260026020526bffffffffffffffffffffffff1960405f205460601b16148461153f565b7f586b3a58000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101a85760206003193601126101a8576020604061162361161e61185a565b611913565b601f19601f835194859381855280519182918282880152018686015e5f85828601015201168101030190f35b346101a8575f6003193601126101a857602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101a8575f6003193601126101a857611699611ab6565b5f73ffffffffffffffffffffffffffffffffffffffff81547fffffffffffffffffffffffff000000000000000000000000000000000000000081168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346101a8575f6003193601126101a857602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b346101a85760206003193601126101a85773ffffffffffffffffffffffffffffffffffffffff61175e61185a565b165f526002602052602060405f205460601b6bffffffffffffffffffffffff1960405191168152f35b346101a85760206003193601126101a85773ffffffffffffffffffffffffffffffffffffffff6117b561185a565b6117bd611ab6565b803b156118155716807fffffffffffffffffffffffff000000000000000000000000000000000000000060015416176001557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b7f8a8b41ec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b346101a8575f6003193601126101a85780601460209252f35b6004359073ffffffffffffffffffffffffffffffffffffffff821682036101a857565b9181601f840112156101a85782359167ffffffffffffffff83116101a857602083818601950101116101a857565b91908201809211610ac257565b60c0810190811067ffffffffffffffff8211176110f557604052565b60a0810190811067ffffffffffffffff8211176110f557604052565b90601f601f19910116810190811067ffffffffffffffff8211176110f557604052565b61191c81611b02565b61192546611c31565b73ffffffffffffffffffffffffffffffffffffffff61194330611b02565b93165f52600460205260405f20549160018301809311610ac257600b6020600f93600a828098605a82611978611a839b611c31565b956040519c8d9a7f436169726e3a20637265646974207061796f75747320746f2074686973204269828d01527f74636f696e206164647265737320746f20626f72726f7765722000000000000060408d0152805191829101858d015e8a01907f206f6e20636861696e200000000000000000000000000000000000000000000084830152805192839101606483015e0101907f2c2076657269666965722000000000000000000000000000000000000000000084830152805192839101601583015e0101907f2c20726567697374726174696f6e20000000000000000000000000000000000084830152805192839101601a83015e01015f838201520301601f1981018352826118f0565b90565b60405190611a93826118b8565b5f60a0838281528260208201528260408201528260608201528260808201520152565b73ffffffffffffffffffffffffffffffffffffffff5f54163303611ad657565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff168060405191611b286060846118f0565b602a8352602083016040368237835115611be85760309053825160011015611be8576078602184015360295b60018111611b955750611b65575090565b7fe22e27eb000000000000000000000000000000000000000000000000000000005f52600452601460245260445ffd5b90600f81166010811015611be8578451831015611be8577f3031323334353637383961626364656600000000000000000000000000000000901a8483016020015360041c908015610ac2575f1901611b54565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b67ffffffffffffffff81116110f557601f01601f191660200190565b805f917a184f03e93ff9f4daa797ed6e38ed64bf6a1f010000000000000000821015611d8e575b806d04ee2d6d415b85acef8100000000600a921015611d73575b662386f26fc10000811015611d5f575b6305f5e100811015611d4e575b612710811015611d3f575b6064811015611d31575b1015611d26575b600a5f1960216001850194601f19611cdb611cc588611c15565b97611cd3604051998a6118f0565b808952611c15565b013660208801378501015b01917f30313233343536373839616263646566000000000000000000000000000000008282061a8353048015611d21575f19600a9192611ce6565b505090565b600190910190611cab565b606460029104930192611ca4565b61271060049104930192611c9a565b6305f5e10060089104930192611c8f565b662386f26fc1000060109104930192611c82565b6d04ee2d6d415b85acef810000000060209104930192611c72565b50604091507a184f03e93ff9f4daa797ed6e38ed64bf6a1f0100000000000000008104611c58565b919394909460418203612113578115611be857803560f81c92601b84108015612109575b6120fe575f816020611e62603a829551936040519384917fff00000000000000000000000000000000000000000000000000000000000000828401977f18426974636f696e205369676e6564204d6573736167653a0a00000000000000895260f81b1660398401528051918291018484015e810186838201520301601f1981018352826118f0565b604051918291518091835e8101838152039060025afa156101b45760205f8051604051838101918252838152611e996040826118f0565b604051918291518091835e8101838152039060025afa156101b4575f517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe5840160ff8111610ac257600316601b019060ff8211610ac257836021116101a8576020935f936080936021600183013592013592877fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdf8201106120e7575b5060ff9060405194855216868401526040830152606082015282805260015afa156101b45773ffffffffffffffffffffffffffffffffffffffff5f511680159081156120a4575b5061209c57601f111561204257602080925f92604051917f0400000000000000000000000000000000000000000000000000000000000000848401526021830152604182015260418152611fd16061826118f0565b604051918183925191829101835e8101838152039060025afa156101b45760205f805160405183810191825283815261200b6040826118f0565b604051918291518091835e8101838152039060035afa156101b4576bffffffffffffffffffffffff19805f5160601b921691161490565b60011660020180600211610ac25760205f9181937fff000000000000000000000000000000000000000000000000000000000000006040519260f81b16838301526021820152602181526120976041826118f0565b611fd1565b505050505f90565b905073ffffffffffffffffffffffffffffffffffffffff6040516020810190868252856040820152604081526120db6060826118f0565b5190201614155f611f7c565b5f1990880360210160031b1b9092169160ff611f35565b505050505050505f90565b50602a8411611dda565b5050505050505f90565b602073ffffffffffffffffffffffffffffffffffffffff7f3985487b489e1170298f9c7bf606d0d1e32b5d45840809da6f38ecdb266f5815921692835f526002825260405f206bffffffffffffffffffffffff1982169160601c7fffffffffffffffffffffffff0000000000000000000000000000000000000000825416179055806121ad575b604051908152a2565b805f526003825260405f20847fffffffffffffffffffffffff00000000000000000000000000000000000000008254161790556121a4565b91908203918211610ac257565b519063ffffffff821682036101a857565b908392935b612213575b50505090565b90919281811015610b3f57835b61224c575b83156122465761223b60085f19920183856123b4565b019301919082612208565b9261220d565b60088184969593940101355f1a9060fc8211612276575f1991600991010191019293919083612220565b90509391909293612225565b90915f925f9235906016811480612304575b6122e957601914806122da575b806122c8575b6122ae5750565b6001935060181b6bffffffffffffffffffffffff19169150565b506188ac61ffff8260381c16146122a7565b506276a9148160e81c146122a1565b506001935060101b6bffffffffffffffffffffffff19169150565b5060148260f01c14612294565b6004915001358060f81c9060fd82106123ad5760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd82148061239e575b612391575060fe1480612386575b612380575064010000000090600590565b90600990565b5061ffff811161236f565b61ffff1692600792509050565b5060fd61ffff82161015612361565b5090600590565b829392915001358060f81c9060fd82106124545760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612445575b612437575060fe148061242c575b61242557506001640100000000920190565b9160050190565b5061ffff8111612413565b61ffff169360030192915050565b5060fd61ffff82161015612405565b50916001019056fea164736f6c6343000827000a",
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
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner_\",\"type\":\"address\"},{\"internalType\":\"contractHistoryRegistry\",\"name\":\"history_\",\"type\":\"address\"},{\"internalType\":\"contractIKeyRegistry\",\"name\":\"keyRegistry_\",\"type\":\"address\"},{\"internalType\":\"uint32\",\"name\":\"limitBits_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"BorrowerNotRegistered\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"DifficultyMismatch\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"HeaderChainTooLong\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InsufficientConfirmations\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidCheckpoint\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidHeaderChain\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidMerkleProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidPoW\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidTxOutput\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MalformedProof\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"MerkleProofTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"owner\",\"type\":\"address\"}],\"name\":\"OwnableInvalidOwner\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"OwnableUnauthorizedAccount\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PubkeyHashMismatch\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"checkpointHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"targetHeight\",\"type\":\"uint32\"}],\"name\":\"RetargetBoundaryCrossing\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"txBlockIndex\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"headerCount\",\"type\":\"uint256\"}],\"name\":\"TxBlockIndexOutOfRange\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TxTooLarge\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"BorrowerScriptHashSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"ledger\",\"type\":\"address\"}],\"name\":\"LedgerSet\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"previousOwner\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"OwnershipTransferred\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_HEADER_CHAIN\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_MERKLE_DEPTH\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MAX_TX_SIZE\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"MIN_CONFIRMATIONS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"getBorrowerScriptHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"history\",\"outputs\":[{\"internalType\":\"contractHistoryRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"keyRegistry\",\"outputs\":[{\"internalType\":\"contractIKeyRegistry\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"ledger\",\"outputs\":[{\"internalType\":\"contractILedger\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"limitBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"firstTime\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"lastTime\",\"type\":\"uint32\"}],\"name\":\"nextBits\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"owner\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"renounceOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"scriptHash\",\"type\":\"bytes32\"}],\"name\":\"setBorrowerScriptHash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"ledger_\",\"type\":\"address\"}],\"name\":\"setLedger\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"newOwner\",\"type\":\"address\"}],\"name\":\"transferOwnership\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayout\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"verifyPayouts\",\"outputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"internalType\":\"structPayout[]\",\"name\":\"\",\"type\":\"tuple[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "FullSpvVerifier",
	Bin: "0x61012080604052346101e057608081612c008038038091610020828561025e565b8339810103126101e05780516001600160a01b038116908190036101e0576020820151916001600160a01b038316908184036101e0576040810151916001600160a01b038316918284036101e057606061007a9101610295565b916040516306042bdd60e51b8152602081600481865afa9081156101ec575f9161021c575b506001600160a01b03168515610209575f80546001600160a01b031981168817825560405197916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b156101f757608052803b156101f7575083600481602093639376349960e01b82525afa9283156101ec575f936101ac575b5060e05260c0526101005260a05260405161295990816102a782396080518181816104b9015281816110140152611fdb015260a0518181816105a10152610e99015260c05181818161084e01528181611dd401526124b9015260e0518181816103e6015281816108a701526120f6015261010051818181610c340152610f1b0152f35b9092506020813d6020116101e4575b816101c86020938361025e565b810103126101e0576101d990610295565b915f610129565b5f80fd5b3d91506101bb565b6040513d5f823e3d90fd5b6322a2d07b60e21b5f5260045260245ffd5b631e4fbdf760e01b5f525f60045260245ffd5b90506020813d602011610256575b816102376020938361025e565b810103126101e057516001600160a01b03811681036101e0575f61009f565b3d915061022a565b601f909101601f19168101906001600160401b0382119082101761028157604052565b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101e05756fe60808060405260033611610011575f80fd5b5f3560e01c9081624a46e41461088d57508063043b758714610872578063086b5198146108225780633246887d1461076857806339525ce0146106a657806356397c3514610673578063715018a6146105f75780638da5cb5b146105c557806398daac83146105755780639e2ba37b146105305780639e42509e14610515578063badc53ac146104fa578063c03c2cf9146104dd578063c0857ba01461048d578063db1ddd3814610418578063e91d0bff146103a3578063edbdd89f146102ac578063f2fde38b146101de5763fcbfcaaa146100eb575f80fd5b346101c75760406003193601126101c75761010461093f565b73ffffffffffffffffffffffffffffffffffffffff60015416908115159081610135575b6020826040519015158152f35b60209150604463ffffffff9160405194859384927ffcbfcaaa00000000000000000000000000000000000000000000000000000000845260043560048501521660248301525afa80156101d3575f90610193575b602091505f610128565b506020813d6020116101cb575b816101ad6020938361099b565b810103126101c7575180151581036101c757602090610189565b5f80fd5b3d91506101a0565b6040513d5f823e3d90fd5b346101c75760206003193601126101c75773ffffffffffffffffffffffffffffffffffffffff61020c6108cb565b6102146115cb565b1680156102805773ffffffffffffffffffffffffffffffffffffffff5f54827fffffffffffffffffffffffff00000000000000000000000000000000000000008216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f1e4fbdf7000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b346101c7576102cc6102bd366108ee565b906102c66109dc565b50610a1d565b600181510361037b5780511561034e57602060c091015161034c604051809263ffffffff60a0809273ffffffffffffffffffffffffffffffffffffffff81511685526020810151602086015282604082015116604086015267ffffffffffffffff6060820151166060860152826080820151166080860152015116910152565bf35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101c75760606003193601126101c75760043563ffffffff811681036101c7576103cc61093f565b9060443563ffffffff811681036101c75760209261040a927f0000000000000000000000000000000000000000000000000000000000000000611ea8565b63ffffffff60405191168152f35b346101c75760406003193601126101c7576104316108cb565b7f8edd403b4e1cba79463dbf49ec17f0e4bd5efd4a068df58bc363b92df0fbd074602073ffffffffffffffffffffffffffffffffffffffff602435936104756115cb565b1692835f52600282528060405f2055604051908152a2005b346101c7575f6003193601126101c757602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101c7575f6003193601126101c7576020604051620186a08152f35b346101c7575f6003193601126101c757602060405160908152f35b346101c7575f6003193601126101c757602060405160068152f35b346101c75760206003193601126101c75773ffffffffffffffffffffffffffffffffffffffff61055e6108cb565b165f526002602052602060405f2054604051908152f35b346101c7575f6003193601126101c757602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101c7575f6003193601126101c757602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101c7575f6003193601126101c75761060f6115cb565b5f73ffffffffffffffffffffffffffffffffffffffff81547fffffffffffffffffffffffff000000000000000000000000000000000000000081168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346101c7575f6003193601126101c757602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b346101c7576106bd6106b7366108ee565b90610a1d565b6040518091602082016020835281518091526020604084019201905f5b8181106106e8575050500390f35b91935091602060c08261075a600194885163ffffffff60a0809273ffffffffffffffffffffffffffffffffffffffff81511685526020810151602086015282604082015116604086015267ffffffffffffffff6060820151166060860152826080820151166080860152015116910152565b0194019101918493926106da565b346101c75760206003193601126101c75773ffffffffffffffffffffffffffffffffffffffff6107966108cb565b61079e6115cb565b803b156107f65716807fffffffffffffffffffffffff000000000000000000000000000000000000000060015416176001557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b7f8a8b41ec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b346101c7575f6003193601126101c757602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101c7575f6003193601126101c757602060405160148152f35b346101c7575f6003193601126101c75760209063ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b6004359073ffffffffffffffffffffffffffffffffffffffff821682036101c757565b9060206003198301126101c75760043567ffffffffffffffff81116101c757826023820112156101c75780600401359267ffffffffffffffff84116101c757602484830101116101c7576024019190565b6024359063ffffffff821682036101c757565b60a0810190811067ffffffffffffffff82111761096e57604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761096e57604052565b6040519060c0820182811067ffffffffffffffff82111761096e576040525f60a0838281528260208201528260408201528260608201528260808201520152565b90604051610260810181811067ffffffffffffffff82111761096e576040525f81525f60608201525f60808201525f60a08201525f60c08201525f60e08201525f6101008201525f6101208201525f6101408201525f6101608201525f6101808201525f6101a08201525f6101c08201525f6101e08201525f6102008201525f6102208201525f610240820152823560f81c600184013560e01c602083015260058401356040830152600181145f146115735750602983013560e01c60c0820152602583013560e01c60a0820152602c602e84013560f81c602f6060840152806080840152602d85013560f81c60e084015202602f015b80840190611fe06004833560e01c93013560f31c1690600581016101a0850152816101c085015282610180850152016005810191806114e2575b50508084013560e01c90600481016102008401528161022084015201826002600480848801013560f01c93846102408701526018850201010114908115916114d9575b81156114cd575b5061037b5760808101516101c0820151609061022084015192116114a5576102801061147d57620186a01061145557610bcf6109dc565b815190929015610f6b5763ffffffff610120830151166006810190818111610d5c57600501908111610d5c5763ffffffff60208401511610610f435760408201518015908115610f06575b8115610e42575b50610e1a5763ffffffff610120830151167f00000000000000000000000000000000000000000000000000000000000000009063ffffffff821611610d895763ffffffff6101208401511660205f6050606087015189018160405191823760025afa60205f818160025afa16156101c7576041905f51604051915f835360018301526021820152209061014084015161016085015190870160408601519263ffffffff80610ce6610cd8848360208d015116611631565b93826101208c015116611631565b1691169182915f935b610dbb57505050149182610db1575b505015610d895763ffffffff61012083015116608084015260608201519360248501809511610d5c57610d4f63ffffffff610d3d610d59978585612305565b9190911660a08701525b84848461164b565b60208501526118f5565b90565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b1490505f80610cfe565b9091929583821480610e0f575b610e0857602090838801359060018416610dfa5790610de691612733565b9601925b60011c91829160011c9091610cef565b610e0391612733565b610de6565b9592610dea565b506001821615610dc8565b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b905063ffffffff60208401511690604051917f6e510bc8000000000000000000000000000000000000000000000000000000008352600483015260208260248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9182156101d3575f92610ed2575b5014155f610c21565b9091506020813d602011610efe575b81610eee6020938361099b565b810103126101c75751905f610ec9565b3d9150610ee1565b905063ffffffff6101008401511663ffffffff7f000000000000000000000000000000000000000000000000000000000000000016141590610c1a565b7fe16db4b3000000000000000000000000000000000000000000000000000000005f5260045ffd5b9291939063ffffffff60208201511660808201519063ffffffff60e0840151165f6080604051610f9a81610952565b82815282602082015282604082015282606082015201528281101561142557610fc560069184611617565b10610f4357604051917f2d3d6cab00000000000000000000000000000000000000000000000000000000835281600484015260a08360248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9283156101d3575f936113f4575b508251159182156113db575b5050610e1a576040820151815103610d895763ffffffff60a08301511692608082019363ffffffff85511680820361139f5750506107e063ffffffff602085015116066107df03906107df8211610d5c57816080850151115f146113cd576110bb8284868a8a611f97565b925b63ffffffff60c08601511663ffffffff851680820361139f57505063ffffffff6110ea91519651166121f5565b975f955b6080860151871015611312578387146112fb575b5f605088600460286020958f8e8860608f015192015191602c6040519702010191848387378486015260248483018187013760e01b604885015201604c83013760025afa60205f818160025afa16156101c7575f516112c18177ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b8a51106112d3576001909601956110ee565b7f8d869a3c000000000000000000000000000000000000000000000000000000005f5260045ffd5b8699508786611309876121f5565b9b505050611102565b50959693945096505050600163ffffffff6020840151160163ffffffff8111610d5c5763ffffffff8060e08501511691160163ffffffff8111610d5c5763ffffffff16608084015263ffffffff60e083015116602c60608401519102019360048501809511610d5c57610d4f63ffffffff611391610d59978585612305565b9190911660a0870152610d47565b7f53966c76000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b63ffffffff855116926110bd565b63ffffffff9250906113ec91611624565b115f80611050565b61141791935060a03d60a01161141e575b61140f818361099b565b810190611f3c565b915f611044565b503d611405565b90507fa13208db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fcf3c5481000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fea3d0f99000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f7f6e6a6e000000000000000000000000000000000000000000000000000000005f5260045ffd5b6107d09150115f610b98565b80159150610b91565b6020925090817d0101020202020303030303030303000000000000000000000000000000006fffffffffffffffffffffffffffffffff6005941160071b67ffffffffffffffff83821c1160061b1763ffffffff83821c11851b1761ffff83821c1160041b1760ff83821c1160031b17600f83821c1160021b1791821c1a17806101e0860152821b0101015f80610b4e565b60020361037b57602d60608201526001608082015260018152602983013560e01c610120820152602583013560e01c610100820152611fe0607d84013560f31c16607e61014083015280610160830152607e01610b14565b73ffffffffffffffffffffffffffffffffffffffff5f541633036115eb57565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b91908203918211610d5c57565b91908201809211610d5c57565b9063ffffffff8091169116039063ffffffff8211610d5c57565b9050929190926102208401604081511461177b575f60209161020087015190519081604051918601823760025afa60205f818160025afa16156101c7575f5193846101808201908151916101a08401958651936101c08601948551908801919085925f5f9282015b808310611832575050501590811591611828575b5061177b570361177b5751156118205750835190516116e591611624565b928383019160205f8160405181878237828282015260025afa156101d3575f51946020810110610d5c576101e001918251948560051b9580870460201490151715610d5c57945f915f6020805f948401019201915b8083106117ad5750505015908115916117a3575b5061177b575190518060051b9080820460201490151715610d5c5761177291611624565b01350361177b57565b7fb05e92fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b905015155f61174e565b9193978493919335806020808c60051b168481521852148816179160015f5160041a146117fe575b60205f60408160025afa60205f818160025afa16156101c75760205f519860011c94019161173a565b60205160018160091a9160048382816017011a011492600e011a1416176117d5565b955050505050565b905015155f6116c7565b9193948493919335806020808960051b168481521852148516179160015f5160041a14611883575b60205f60408160025afa60205f818160025afa16156101c75760205f519560011c9401916116b3565b60205160018160091a9160048382816017011a011492600e011a14161761185a565b67ffffffffffffffff811161096e5760051b60200190565b908160209103126101c757517fffffffffffffffffffffffffffffffffffffffff000000000000000000000000811681036101c75790565b939192905061020083015190610220840151926119148484880161274c565b959095928615611caa5795925b83151580611e9f575b1561194d57600461194360245f19930188888c016127ef565b0101930192611921565b61196091969592979350828585016127ef565b828211611caa57610240870151917fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe06119b161199b856118a5565b946119a9604051968761099b565b8086526118a5565b015f5b818110611e885750505f925f985f9a5f955b610240830151871015611cdd57835187101561034e5760208760051b850101519560208c01518c63ffffffff60a0816080840151169201511660a08a01526080890152602088015260026102008501516102208601510160188a02018b01013573ffffffffffffffffffffffffffffffffffffffff8160e01c9160401c16885280604089015286838210918215611cd2575b5050611caa57611a75611a7f9263ffffffff60408a015116611617565b90898c8c01612344565b95611a9060088801898c8c016127ef565b9690978989890111611caa57611c1467ffffffffffffffff918d8d01013577ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b169688810197606083015263ffffffff604083015116600181018111610d5c57600101988f15918c91908e84611c7b575b50505050611c58575b50600101956119c6565b5160019d5073ffffffffffffffffffffffffffffffffffffffff169b508c611c4e565b611ca0945073ffffffffffffffffffffffffffffffffffffffff8651169301016123c3565b158a5f808e611c45565b7f04f557c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b10159050865f611a58565b9299509a97945050611cee91611617565b91838311948515611e62575b5050505050611caa5715611e5d5773ffffffffffffffffffffffffffffffffffffffff8216805f52600260205260405f2054159081611d89575b50611d61577f3d89aea9000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f936ea593000000000000000000000000000000000000000000000000000000005f5260045ffd5b9050604051907f441e0400000000000000000000000000000000000000000000000000000000008252600482015260208160248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa80156101d3577fffffffffffffffffffffffffffffffffffffffff000000000000000000000000915f91611e2e575b50161581611d34565b611e50915060203d602011611e56575b611e48818361099b565b8101906118bd565b82611e25565b503d611e3e565b905090565b84955090611e71949101612344565b60048101809111610d5c5714155f80808080611cfa565b602090611e936109dc565b828288010152016119b4565b5085811061192a565b9290919263207fffff63ffffffff821614611f2457611ec9611ed0916121f5565b51926121f5565b518281116112d357610d599363ffffffff80611f17941691168103908111150262049d40808211911802624d49406249d4008262049d4018109118026249d4001890612568565b81808210911802186125ef565b5050905090565b519063ffffffff821682036101c757565b908160a09103126101c757611f8f608060405192611f5984610952565b80518452611f6960208201611f2b565b602085015260408101516040850152611f8460608201611f2b565b606085015201611f2b565b608082015290565b90939291926020840192611fb28263ffffffff865116611624565b60018101809111610d5c5763ffffffff169373ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016946040517f2d3d6cab00000000000000000000000000000000000000000000000000000000815281600482015260a0816024818a5afa9081156101d3575f916121d6575b5080516121c057507ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff8200163ffffffff8111610d5c5763ffffffff602460a09260405198899384927f2d3d6cab0000000000000000000000000000000000000000000000000000000084521660048301525afa9485156101d3575f9561219f575b5084511561215757506060015163ffffffff16938161211a575b505050610d59925063ffffffff60608160808401511692015116907f0000000000000000000000000000000000000000000000000000000000000000611ea8565b90919293505f198201918211610d5c576060602c91015191020160048101809111610d5c57610d599361214c92612305565b9050905f80806120d9565b63ffffffff61216f6080828994511693015183611624565b16907f02a58077000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b6121b991955060a03d60a01161141e5761140f818361099b565b935f6120bf565b6080015163ffffffff1698975050505050505050565b6121ef915060a03d60a01161141e5761140f818361099b565b5f61203f565b906040516060810181811067ffffffffffffffff82111761096e576040525f815260208101925f845260408201915f8352809460ff8360181c1692627fffff8116926020851180156122f7575b6112d35760038510156122c857838560030360031b1c80915b52156112d35761229463ffffffff9163ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b16905261ffff8111156122ae575060ff60015b1690039052565b60ff10156122bf5760ff60026122a7565b60ff60036122a7565b837ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd860160031b1b809161225b565b506280000082161515612242565b9050019061233e602083013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b91359190565b908392935b612354575b50505090565b90919281811015611caa57835b61238d575b83156123875761237c60085f19920183856127ef565b019301919082612349565b9261234e565b60088184969593940101355f1a9060fc82116123b7575f1991600991010191019293919083612361565b90509391909293612366565b9067ffffffffffffffff811161096e5760405161240860207fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f850116018261099b565b8181526020810136838501116101c75773ffffffffffffffffffffffffffffffffffffffff91838583375f60208583010152519020931692835f52600260205260405f2054146125605761245b91612897565b909182612534575b8261246d57505090565b909150604051907f441e0400000000000000000000000000000000000000000000000000000000008252600482015260208160248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9081156101d3577fffffffffffffffffffffffffffffffffffffffff0000000000000000000000009182915f91612515575b501691161490565b61252e915060203d602011611e5657611e48818361099b565b5f61250d565b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000821615159250612463565b505050600190565b9190915f905f1984820990848102928380841093039280840393146125e157826212750011156125cf57507f0332554776998bbaddcfff221443665887aa9ccbeee110332554776998bbaddd939462127500910990828211900360f81b910360081c170290565b634e487b71905260116020526024601cfd5b505050621275009192500490565b801561272e576fffffffffffffffffffffffffffffffff811160071b67ffffffffffffffff82821c1160061b1763ffffffff82821c1160051b1761ffff82821c1160041b1760ff82821c119060031c176001810191828211610d5c57829060038210156126d2575f19836003030160038111610d5c577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81168103610d5c5760031b1b5b80926280000082166126b1575b505063ffffffff925060181b171690565b9092506002915001809211610d5c5763ffffffff919060081c905f806126a0565b7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe8301848111610d5c577f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81168103610d5c5760031b1c612693565b505f90565b6041916040519160018353600183015260218201522090565b6004915001358060f81c9060fd82106127e85760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd8214806127d9575b6127cc575060fe14806127c1575b6127bb575064010000000090600590565b90600990565b5061ffff81116127aa565b61ffff1692600792509050565b5060fd61ffff8216101561279c565b5090600590565b829392915001358060f81c9060fd821061288f5760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd821480612880575b612872575060fe1480612867575b61286057506001640100000000920190565b9160050190565b5061ffff811161284e565b61ffff169360030192915050565b5060fd61ffff82161015612840565b509160010190565b90915f925f923590601681148061293f575b6129115760191480612902575b806128f0575b6128c35750565b6001935060181b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169150565b506188ac61ffff8260381c16146128bc565b506276a9148160e81c146128b6565b506001935060101b7fffffffffffffffffffffffffffffffffffffffff000000000000000000000000169150565b5060148260f01c146128a956fea164736f6c6343000827000a",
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
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32)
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
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32)
func (fullSpvVerifier *FullSpvVerifier) TryPackGetBorrowerScriptHash(borrower common.Address) ([]byte, error) {
	return fullSpvVerifier.abi.Pack("getBorrowerScriptHash", borrower)
}

// UnpackGetBorrowerScriptHash is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9e2ba37b.
//
// Solidity: function getBorrowerScriptHash(address borrower) view returns(bytes32)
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
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"verifier_\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"fullVerifier_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PayoutAlreadyProcessed\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"name\":\"PayoutCredited\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"creditedSats\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"fullVerifier\",\"outputs\":[{\"internalType\":\"contractIFullVerifier\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"submitPayout\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifier\",\"outputs\":[{\"internalType\":\"contractIVerifier\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PayoutLedger",
	Bin: "0x60c0346100e257601f61095238819003918201601f19168301916001600160401b038311848410176100e65780849260409485528339810103126100e257610052602061004b836100fa565b92016100fa565b813b156100c157803b156100a1576001600160a01b0390811660a05216608052604051610843908161010f82396080518181816101f001526102ec015260a05181818161018201526103e90152f35b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b506322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b03821682036100e25756fe60808060405260033611610011575f80fd5b5f3560e01c9081630add836014610214575080632b7ac3f3146101a65780635225d4eb1461013857806393e3533c146100d35763fcbfcaaa14610052575f80fd5b346100cf5760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf5760243563ffffffff811681036100cf576100c56020916004355f52600160205260405f2062ffffff8260081c165f52602052600160ff60405f205492161b16151590565b6040519015158152f35b5f80fd5b346100cf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf5760043573ffffffffffffffffffffffffffffffffffffffff81168091036100cf575f525f602052602060405f2054604051908152f35b346100cf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100cf575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf57602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100cf5760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100cf5760043567ffffffffffffffff81116100cf57366023820112156100cf5780600401359167ffffffffffffffff83116100cf57602482019160248436920101116100cf575f9083158015610531575b1561039b5750506102d39160c09160405193849283927fedbdd89f00000000000000000000000000000000000000000000000000000000845260048401610685565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa8015610390575f90610354575b61032591506106ca565b1561032c57005b7fb021aa38000000000000000000000000000000000000000000000000000000005f5260045ffd5b5060c03d60c011610389575b61036a818361058c565b81019060c0818303126100cf5761032591610384916105de565b61031b565b503d610360565b6040513d5f823e3d90fd5b806103d05f939582957f39525ce000000000000000000000000000000000000000000000000000000000845260048401610685565b038173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115610390575f9161045c575b505f915b81518310156104545760019061043b60208560051b850101516106ca565b90811561044c575b5092019161041d565b905084610443565b915050610325565b90503d805f833e61046d818361058c565b8101906020818303126100cf5780519067ffffffffffffffff82116100cf570181601f820112156100cf57805167ffffffffffffffff811161050457604051926104bd60208360051b018561058c565b818452602060c08186019302840101928184116100cf57602001915b8383106104ea575050505082610419565b602060c0916104f984866105de565b8152019201916104d9565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b61055f577fff0000000000000000000000000000000000000000000000000000000000000083351615610291565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff82111761050457604052565b519063ffffffff821682036100cf57565b91908260c09103126100cf5760405160c0810181811067ffffffffffffffff821117610504576040528092805173ffffffffffffffffffffffffffffffffffffffff811681036100cf57825260208101516020830152610640604082016105cd565b604083015260608101519067ffffffffffffffff821682036100cf5760a06106809181936060860152610675608082016105cd565b6080860152016105cd565b910152565b90601f836040947fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe09360208652816020870152868601375f8582860101520116010190565b6020810180519161070d604082019363ffffffff855116905f52600160205260405f2062ffffff8260081c165f52602052600160ff60405f205492161b16151590565b61082f57600160ff8451161b82515f52600160205260405f2062ffffff855160081c165f5260205260405f20908154179055606081019067ffffffffffffffff8251169173ffffffffffffffffffffffffffffffffffffffff8251165f525f60205260405f20918254938401809411610802577fa8a393d68370eddda4df583f7ca816060b4f0feb90ad9470bd131d52d3689fe0936080935567ffffffffffffffff63ffffffff73ffffffffffffffffffffffffffffffffffffffff83511696519751169251169063ffffffff60a08186840151169201511691604051938452602084015260408301526060820152a3600190565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b5050505f9056fea164736f6c6343000827000a",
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

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (payoutLedger *PayoutLedger) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackNotAContractError(raw[4:])
	}
	if bytes.Equal(raw[:4], payoutLedger.abi.Errors["PayoutAlreadyProcessed"].ID.Bytes()[:4]) {
		return payoutLedger.UnpackPayoutAlreadyProcessedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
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
