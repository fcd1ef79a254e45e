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
	Checkpoint Checkpoint
	Signatures []byte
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
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"checkpointManager_\",\"type\":\"address\"},{\"internalType\":\"address[]\",\"name\":\"attestors_\",\"type\":\"address[]\"},{\"internalType\":\"uint8\",\"name\":\"threshold_\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"network_\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"startHeight_\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval_\",\"type\":\"uint32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"signers\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"threshold\",\"type\":\"uint256\"}],\"name\":\"InsufficientQuorum\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidAttestorSet\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"startHeight\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"interval\",\"type\":\"uint32\"}],\"name\":\"InvalidSchedule\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"InvalidSignature\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"threshold\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"attestors\",\"type\":\"uint256\"}],\"name\":\"InvalidThreshold\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"expected\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"actual\",\"type\":\"uint32\"}],\"name\":\"UnexpectedHeight\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"signers\",\"type\":\"uint32\"}],\"name\":\"CheckpointPublished\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"MAX_ATTESTORS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"attestors\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"checkpointManager\",\"outputs\":[{\"internalType\":\"contractICheckpointManager\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"configHash\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"c\",\"type\":\"tuple\"}],\"name\":\"digest\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"interval\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"network\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"nextHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"blockHash\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"height\",\"type\":\"uint32\"},{\"internalType\":\"uint256\",\"name\":\"chainWork\",\"type\":\"uint256\"},{\"internalType\":\"uint32\",\"name\":\"timestamp\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"bits\",\"type\":\"uint32\"}],\"internalType\":\"structCheckpoint\",\"name\":\"checkpoint\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"signatures\",\"type\":\"bytes\"}],\"internalType\":\"structAttestorCouncil.Attestation[]\",\"name\":\"batch\",\"type\":\"tuple[]\"}],\"name\":\"publish\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"startHeight\",\"outputs\":[{\"internalType\":\"uint32\",\"name\":\"\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"threshold\",\"outputs\":[{\"internalType\":\"uint8\",\"name\":\"\",\"type\":\"uint8\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "AttestorCouncil",
	Bin: "0x610220806040523461054657611563803803809161001d8285610562565b833981019060c0818303126105465761003581610585565b60208201519091906001600160401b03811161054657810183601f82011215610546578051936001600160401b03851161045f578460051b916040519561007f6020850188610562565b865260208601906020829482010192831161054657602001905b82821061054a57505050604082015160ff811690818103610546576060840151916100d260a06100cb60808801610599565b9601610599565b936040516100e1604082610562565b6005815260208101906421b0b4b93760d91b825260405191610104604084610562565b600183526020830191603160f81b835261011d816105d2565b6101205261012a846105d2565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a0815261019360c082610562565b5190206080523060c052863b15610528576020885111610238578751821180156104f4575b6104db5763ffffffff851680158081156104d0575b81156104bc575b811561048f575b5061047357505f5b885181101561026f576001600160a01b036101fe828b6105aa565b5116158015610247575b610238576001906001600160a01b03610221828c6105aa565b51165f52600460205281811b60405f2055016101e3565b63aac123a960e01b5f5260045ffd5b506001600160a01b0361025a828b6105aa565b51165f52600460205260405f20541515610208565b5087518892919088906001600160401b03811161045f5768010000000000000000811161045f5760035481600355808210610434575b508293949260035f5260205f205f5b838110610417575050505060018060a01b03166101605260405180926020820194606083019360408752518094526080830191935f5b8181106103f557505061030b9350604083015203601f198101835282610562565b519020610200526101e0526101805263ffffffff821663ffffffff1960025416176002556101c0526101a052604051610f25908161063e823960805181610e35015260a05181610ef2015260c05181610e06015260e05181610e8401526101005181610eaa015261012051816103ca015261014051816103f301526101605181818161020e015261051e0152610180518181816102d00152818161059c0152610afc01526101a05181610b7801526101c05181818161038e01526105bd01526101e0518181816105570152610b3801526102005181818161019c015281816102f6015261057b0152f35b85516001600160a01b03168452602095860195879550909301926001016102ea565b82516001600160a01b0316818301556020909201916001016102b4565b60035f52818060205f20019103905f5b8281106104525750506102a5565b5f82820155600101610444565b634e487b7160e01b5f52604160045260245ffd5b63ffffffff876331a80ea560e21b5f521660045260245260445ffd5b90506104a85763ffffffff81818916061615155f6101db565b634e487b7160e01b5f52601260045260245ffd5b8091506104a857816107e0061515906101d4565b608b831191506101cd565b50865190637b7a98f160e01b5f5260045260245260445ffd5b506101fe8360011b168281046002148315171561051457885110156101b8565b634e487b7160e01b5f52601160045260245ffd5b6322a2d07b60e21b5f9081526001600160a01b038816600452602490fd5b5f80fd5b6020809161055784610585565b815201910190610099565b601f909101601f19168101906001600160401b0382119082101761045f57604052565b51906001600160a01b038216820361054657565b519063ffffffff8216820361054657565b80518210156105be5760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b601f8151116105fd5760208151910151602082106105ee571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60808060405260033611610011575f80fd5b5f3560e01c9081630f39d86014610b9c5750806326a6557a14610b5c57806342cde4e814610b1f5780636739afca14610ae55780637d15855f146104c657806384b0196e146103b2578063947a36fb146103725780639b526b5714610232578063c0857ba0146101e2578063d0546570146101bf578063e1f1176d146101855763e7eb466f1461009f575f80fd5b34610181575f600319360112610181576040518060206003549283815201809260035f527fc2575a0e9e593c00f959f8c92f12db2869c3395a3b0502d05e2516446f71f85b905f5b81811061015557505050816100fd910382610c48565b604051918291602083019060208452518091526040830191905f5b818110610126575050500390f35b825173ffffffffffffffffffffffffffffffffffffffff16845285945060209384019390920191600101610118565b825473ffffffffffffffffffffffffffffffffffffffff168452602090930192600192830192016100e7565b5f80fd5b34610181575f6003193601126101815760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610181575f60031936011261018157602063ffffffff60025416604051908152f35b34610181575f60031936011261018157602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101815760a06003193601126101815760243563ffffffff81169081810361018157506064359063ffffffff82169182810361018157506084359063ffffffff821692838303610181576020936042935060405191858301937f831744a694e7d4f81d15723385f5363b63a8b9c262694443e8300f6c3602e863855260408401526004356060840152604435608084015260a083015260c08201527f000000000000000000000000000000000000000000000000000000000000000060e08201527f0000000000000000000000000000000000000000000000000000000000000000610100820152610100815261032c61012082610c48565b519020610337610def565b90604051917f190100000000000000000000000000000000000000000000000000000000000083526002830152602282015220604051908152f35b34610181575f60031936011261018157602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610181575f6003193601126101815761046a6103ee7f0000000000000000000000000000000000000000000000000000000000000000610d98565b6104177f0000000000000000000000000000000000000000000000000000000000000000610d98565b60206104786040519261042a8385610c48565b5f84525f3681376040519586957f0f00000000000000000000000000000000000000000000000000000000000000875260e08588015260e0870190610bb4565b908582036040870152610bb4565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b8281106104af57505050500390f35b8351855286955093810193928101926001016104a0565b346101815760206003193601126101815760043567ffffffffffffffff8111610181573660238201121561018157806004013567ffffffffffffffff8111610181576024820191602436918360051b010111610181577f000000000000000000000000000000000000000000000000000000000000000073ffffffffffffffffffffffffffffffffffffffff1691907f000000000000000000000000000000000000000000000000000000000000000060ff167f00000000000000000000000000000000000000000000000000000000000000007f00000000000000000000000000000000000000000000000000000000000000007f000000000000000000000000000000000000000000000000000000000000000063ffffffff165f5b8581106105ed57005b6105f8818789610bf7565b6020810161060581610c37565b9063ffffffff600254928184169182911603610aa757508693929186918a61062c82610c37565b928d87873595604089013598606081019b6106468d610c37565b91608001996106548b610c37565b6040519360208501957f831744a694e7d4f81d15723385f5363b63a8b9c262694443e8300f6c3602e863875263ffffffff1660408601528b60608601528d608086015263ffffffff1660a085015263ffffffff1660c084015260e083015261010082015261010081526106c961012082610c48565b5190206106d4610def565b90604051917f1901000000000000000000000000000000000000000000000000000000000000835260028301526022820152604290209361071492610bf7565b60a0810135908036037fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe101821215610181570180359267ffffffffffffffff8411610181576020820184360381136101815760418506610a78579391905f945f935f935b8185106109275750505050509d9e9c9d8c81106108f757508863ffffffff61079f85610c37565b16019263ffffffff84116108ca57846108329361082c937fffffffffffffffffffffffffffffffffffffffffffffffffffffffff0000000063ffffffff61083898169116176002557f06bd6d62a3901f92f219aac6eea396c555ec511230e7b89c3d129c25febcc4c0602063ffffffff61081886610c37565b169263ffffffff60405191168152a3610c37565b96610c37565b92610c37565b918a3b156101815763ffffffff93849283604051987f257ec42a000000000000000000000000000000000000000000000000000000008a52166004890152602488015260448701521660648501521660848301525f8260a481838b5af19182156108bf576001926108af575b5001969594966105e4565b5f6108b991610c48565b896108a4565b6040513d5f823e3d90fd5b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b8c907f6a1ee67a000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b9091929396604088018089116108ca5783811015610a4b578289016060013560f81c6002811015610a4557601b0160ff81116108ca57905b60208a0191828b116108ca57826109a961099b6109b0946109a18f73ffffffffffffffffffffffffffffffffffffffff9861099b918d8f610cb6565b90610cce565b938a8c610cb6565b9189610d09565b5050165f52600460205260405f2054908115610a1657818116156109e5575b1796604181018091116108ca5793929190610778565b957fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff81146108ca57600101956109cf565b6041897f52bf9848000000000000000000000000000000000000000000000000000000005f520460045260245ffd5b9061095f565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b6041857f52bf9848000000000000000000000000000000000000000000000000000000005f520460045260245ffd5b610ab563ffffffff92610c37565b907f765db347000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b34610181575f6003193601126101815760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610181575f60031936011261018157602060405160ff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610181575f60031936011261018157602060405163ffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b34610181575f60031936011261018157806020809252f35b907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f602080948051918291828752018686015e5f8582860101520116010190565b9190811015610a4b5760051b810135907fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff4181360301821215610181570190565b3563ffffffff811681036101815790565b90601f7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0910116810190811067ffffffffffffffff821117610c8957604052565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b90939293848311610181578411610181578101920390565b359060208110610cdc575090565b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff9060200360031b1b1690565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a08411610d8d579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa156108bf575f5173ffffffffffffffffffffffffffffffffffffffff811615610d8357905f905f90565b505f906001905f90565b5050505f9160039190565b60ff811690601f8211610dc75760405191610db4604084610c48565b6020808452838101919036833783525290565b7fb3512b0c000000000000000000000000000000000000000000000000000000005f5260045ffd5b73ffffffffffffffffffffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000016301480610eef575b15610e57577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a08152610ee960c082610c48565b51902090565b507f00000000000000000000000000000000000000000000000000000000000000004614610e2e56fea164736f6c6343000827000a",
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
// Solidity: constructor(address checkpointManager_, address[] attestors_, uint8 threshold_, bytes32 network_, uint32 startHeight_, uint32 interval_) returns()
func (attestorCouncil *AttestorCouncil) PackConstructor(checkpointManager_ common.Address, attestors_ []common.Address, threshold_ uint8, network_ [32]byte, startHeight_ uint32, interval_ uint32) []byte {
	enc, err := attestorCouncil.abi.Pack("", checkpointManager_, attestors_, threshold_, network_, startHeight_, interval_)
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
// the contract method with ID 0x9b526b57.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) PackDigest(c Checkpoint) []byte {
	enc, err := attestorCouncil.abi.Pack("digest", c)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDigest is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9b526b57.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c) view returns(bytes32)
func (attestorCouncil *AttestorCouncil) TryPackDigest(c Checkpoint) ([]byte, error) {
	return attestorCouncil.abi.Pack("digest", c)
}

// UnpackDigest is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9b526b57.
//
// Solidity: function digest((bytes32,uint32,uint256,uint32,uint32) c) view returns(bytes32)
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
// the contract method with ID 0x7d15855f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function publish(((bytes32,uint32,uint256,uint32,uint32),bytes)[] batch) returns()
func (attestorCouncil *AttestorCouncil) PackPublish(batch []AttestorCouncilAttestation) []byte {
	enc, err := attestorCouncil.abi.Pack("publish", batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPublish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7d15855f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function publish(((bytes32,uint32,uint256,uint32,uint32),bytes)[] batch) returns()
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
	if bytes.Equal(raw[:4], attestorCouncil.abi.Errors["NotAContract"].ID.Bytes()[:4]) {
		return attestorCouncil.UnpackNotAContractError(raw[4:])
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
	Bin: "0x60a03461010d57601f6123dd38819003918201601f19168301916001600160401b0383118484101761011157808492604094855283398101031261010d57610052602061004b83610125565b9201610125565b6001600160a01b039091169081156100fa575f80546001600160a01b031981168417825560405193916001600160a01b03909116907f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e09080a3803b156100da576001600160a01b03166080526122a3908161013a82396080518181816104f901526113530152f35b6322a2d07b60e21b5f9081526001600160a01b0391909116600452602490fd5b631e4fbdf760e01b5f525f60045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b038216820361010d5756fe60808060405260033611610011575f80fd5b5f3560e01c908163043b7587146117bb575080633246887d14611701578063441e0400146116aa57806356397c3514611677578063715018a6146115fb5780638da5cb5b146115c9578063908bc925146115785780639342dcd01461148157806397f9922e146113c95780639e42509e146113ae578063badc53ac14611393578063c03c2cf914611377578063c0857ba014611327578063edbdd89f1461028d578063f2fde38b146101bf5763fcbfcaaa146100cb575f80fd5b346101a85760406003193601126101a85760243563ffffffff81168091036101a85773ffffffffffffffffffffffffffffffffffffffff6001541690811515908161011e575b6020826040519015158152f35b602091506044604051809481937ffcbfcaaa000000000000000000000000000000000000000000000000000000008352600435600484015260248301525afa80156101b4575f90610174575b602091505f610111565b506020813d6020116101ac575b8161018e60209383611841565b810103126101a8575180151581036101a85760209061016a565b5f80fd5b3d9150610181565b6040513d5f823e3d90fd5b346101a85760206003193601126101a85773ffffffffffffffffffffffffffffffffffffffff6101ed6117d4565b6101f5611b1d565b1680156102615773ffffffffffffffffffffffffffffffffffffffff5f54827fffffffffffffffffffffffff00000000000000000000000000000000000000008216175f55167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e05f80a3005b7f1e4fbdf7000000000000000000000000000000000000000000000000000000005f525f60045260245ffd5b346101a85760206003193601126101a85760043567ffffffffffffffff81116101a8576102be9036906004016117f7565b906102c7611ae0565b906102d0611ae0565b506101808310801561131b575b801561130b575b6112835760208101359160608201359260e083013591828583171760201c158015906112fa575b6112835763ffffffff6040519261032184611825565b16825260208201610120850135815263ffffffff60408401961686526060830160c0860135815263ffffffff608085019516855260a084019673ffffffffffffffffffffffffffffffffffffffff610100880135168852608087013592610120841080156112cf575b6112835760208401978481019160208301358c8111611283578c9a601f19601f8301168801606081019e8f1180156112be575b61128357604081860101358d8082119182156112ab575b5050611283578883019285840160400135918a90030360031b610100031c6112835780610140116101a8578b106101a85761044861043e8c986040807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffee08301950191018a87611c98565b9c909e8186611c98565b9490978351908111908115611275575b50610f7257609083511161124d576102808511611225576110008c116111fd5763ffffffff865116835190818110156111cf57505060066104a2845163ffffffff89511690611b10565b106111a75763ffffffff8a511690604051917f2d3d6cab000000000000000000000000000000000000000000000000000000008352600483015260a08260248173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa9182156101b4575f92611114575b5063ffffffff8b511684518101809111610aac578251158015611107575b6110df576107e063ffffffff8d5116046107e08204036110a657508351906080835193015163ffffffff811693604051956040870187811067ffffffffffffffff821117611079576040525f875260208701925f845260ff8160181c1690627fffff8116906020831190811561106a575b50610ea957600382101561103d57808260030360031b1c5b808a5215610ea95761ffff811115611023575060ff60015b16900380935286517f1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff84168403610aac578360031b1c9277ffffffff00000000000000000000000000000000000000006106668863ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b60a01b16935f968060051b9080820460201490151715610aac576001830160031b96602001935b808210610c3a5750505050505050505050509061014091647fffffff808551915160051b9160071b16010101936106ef606486013560e01c63ff0000008160181b169062ff00008160081b169060ff61ff008260081c169160181c1617171790565b9460408a14610b865760205f8b8e8160405191823760025afa60205f818160025afa16156101a8575f519260208801958487525193925f9181015b808210610bc75750501592831593610bbd575b508215610bae575b5050610b865773ffffffffffffffffffffffffffffffffffffffff8851169763ffffffff87511696610777898c61214b565b9a909a988b15610b29579a985b89151580610b7d575b156107af5760046107a58e8d60245f199501916121ee565b0101990198610784565b8a979899508b6107c18e928a846121ee565b818394929410801590610b74575b610b2957826107df918c84612028565b996107ee60088c0182846121ee565b9b908c0190828211610b29576109808267ffffffffffffffff6109776109889488013577ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b169e8587611c98565b959096611b10565b905f198201918211610aac57828211938415610b51575b50505050610b29576109b0916120a7565b905f5260026020526bffffffffffffffffffffffff1960405f205460601b16908115610b01576bffffffffffffffffffffffff191603610ad95763ffffffff809173ffffffffffffffffffffffffffffffffffffffff60019460608b01998a5251168952511697604088019889525116019063ffffffff8211610aac5763ffffffff8091511691160163ffffffff8111610aac5767ffffffffffffffff63ffffffff948560c09881958260808b01961686528260a08b019816885273ffffffffffffffffffffffffffffffffffffffff6040519a51168a525160208a0152511660408801525116606086015251166080840152511660a0820152f35b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7f3d89aea9000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f936ea593000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f04f557c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b83945092610b5e93612028565b60048101809111610aac5714158c80808061099f565b508a84116107cf565b508a811061078d565b7fb05e92fa000000000000000000000000000000000000000000000000000000005f5260045ffd5b60440135141590508a80610745565b151592508c61073d565b919094938535806020808860051b168481521852148416179060015f5160041a14610c16575b60205f60408160025afa60205f818160025afa16156101a85760205f519460011c95019061072a565b9060205160018160091a9160048382816017011a011492600e011a14161790610bed565b60405198949796955f958e01610140908101938f0101908e905b8877ffffffff00000000ffffffffffffffffffffffffffffffff606085013516188160248501351860508535187ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec085870301883518171717610fef5750899a6020839b98999a9b016050908237805a605060209260025f93fa5a5f60208160028294fa16918b5f519d60208f9801956080019e8f921b89898c1a10119110841616610fde575050156101a8578d7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec08181935b03019a030195610ed157610e9a8277ffffffffffffffff0000000000000000ffffffffffffffff8160081c9160081b917cff000000ff000000ff000000ff000000ff000000ff000000ff000000ff7dff000000ff000000ff000000ff000000ff000000ff000000ff000000ff007fff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff0085167eff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff00ff84161760101c941691161760101b9179ffff000000000000ffff000000000000ffff000000000000ffff7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff847dffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff0000ffff84161760201c941691161760201b7bffffffff00000000ffffffff00000000ffffffff00000000ffffffff82821673ffffffff000000000000000000000000ffffffff85161760401b93161760401c16178060801b9060801c1790565b8b5110610ea95794909461068d565b7f8d869a3c000000000000000000000000000000000000000000000000000000005f5260045ffd5b8c8a87848c606083018311610aac57826101408082880101926060840135970101351492831593610fd1575b8315610fb5575b8315610f9a575b505050610f725763ffffffff9160b881901c60ff1660a882901c61ff001617609882901c62ff0000161760889190911c63ff0000001617907f53966c76000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b7ff7444ed2000000000000000000000000000000000000000000000000000000005f5260045ffd5b909192506024810110610aac57602401351415838080610f0b565b6fffffffffffffffffffffffffffffffff861615159350610f04565b8135605014159350610efd565b909b92949150909998979699610c54565b9397989996507ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffec080929b5081600199610d26565b60ff10156110345760ff60026105e8565b60ff60036105e8565b807ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd830160031b1b6105d0565b6280000091501615155f6105b8565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b63ffffffff90818d51167f02a58077000000000000000000000000000000000000000000000000000000005f526004521660245260445ffd5b7f0f0f97d1000000000000000000000000000000000000000000000000000000005f5260045ffd5b5063ffffffff8111610547565b90915060a0813d60a01161119f575b8161113060a09383611841565b810103126101a8576040519060a0820182811067ffffffffffffffff82111761107957611193916080916040528051845261116d60208201612017565b60208501526040810151604085015261118860608201612017565b606085015201612017565b6080820152908f610529565b3d9150611123565b7fe16db4b3000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fa13208db000000000000000000000000000000000000000000000000000000005f5260045260245260445ffd5b7fcf3c5481000000000000000000000000000000000000000000000000000000005f5260045ffd5b7fea3d0f99000000000000000000000000000000000000000000000000000000005f5260045ffd5b7f7f6e6a6e000000000000000000000000000000000000000000000000000000005f5260045ffd5b60a09150028214158f610458565b7ff4ea0ab0000000000000000000000000000000000000000000000000000000005f5260045ffd5b60051b8301606001141590508d5f6103d4565b506020810160a086013514156103bd565b507fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa08a01841161038a565b5061010084013560a01c151561030b565b50610100604082013514156102e4565b506020813514156102dd565b346101a8575f6003193601126101a857602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346101a8575f6003193601126101a85760206040516110008152f35b346101a8575f6003193601126101a857602060405160908152f35b346101a8575f6003193601126101a857602060405160068152f35b346101a85760406003193601126101a8576113e26117d4565b602435906bffffffffffffffffffffffff198216908183036101a8577f3985487b489e1170298f9c7bf606d0d1e32b5d45840809da6f38ecdb266f58159173ffffffffffffffffffffffffffffffffffffffff602092611440611b1d565b1693845f526002835260405f209060601c7fffffffffffffffffffffffff0000000000000000000000000000000000000000825416179055604051908152a2005b346101a85760806003193601126101a8576004356bffffffffffffffffffffffff198116908181036101a85760643567ffffffffffffffff81116101a8576114d06114e69136906004016117f7565b90604435602435856114e133611864565b611cb0565b1561155057335f52600260205260405f209060601c7fffffffffffffffffffffffff00000000000000000000000000000000000000008254161790556040519081527f3985487b489e1170298f9c7bf606d0d1e32b5d45840809da6f38ecdb266f581560203392a2005b7f586b3a58000000000000000000000000000000000000000000000000000000005f5260045ffd5b346101a85760206003193601126101a8576020604061159d6115986117d4565b611864565b601f19601f835194859381855280519182918282880152018686015e5f85828601015201168101030190f35b346101a8575f6003193601126101a857602073ffffffffffffffffffffffffffffffffffffffff5f5416604051908152f35b346101a8575f6003193601126101a857611613611b1d565b5f73ffffffffffffffffffffffffffffffffffffffff81547fffffffffffffffffffffffff000000000000000000000000000000000000000081168355167f8be0079c531659141344cd1fd0a4f28419497f9722a3daafe3b4186f6b6457e08280a3005b346101a8575f6003193601126101a857602073ffffffffffffffffffffffffffffffffffffffff60015416604051908152f35b346101a85760206003193601126101a85773ffffffffffffffffffffffffffffffffffffffff6116d86117d4565b165f526002602052602060405f205460601b6bffffffffffffffffffffffff1960405191168152f35b346101a85760206003193601126101a85773ffffffffffffffffffffffffffffffffffffffff61172f6117d4565b611737611b1d565b803b1561178f5716807fffffffffffffffffffffffff000000000000000000000000000000000000000060015416176001557fbc62e69a31739e36d57d56991ac20e4e507a7edfff9070e6a11df5a37b8b4e6f5f80a2005b7f8a8b41ec000000000000000000000000000000000000000000000000000000005f521660045260245ffd5b346101a8575f6003193601126101a85780601460209252f35b6004359073ffffffffffffffffffffffffffffffffffffffff821682036101a857565b9181601f840112156101a85782359167ffffffffffffffff83116101a857602083818601950101116101a857565b60c0810190811067ffffffffffffffff82111761107957604052565b90601f601f19910116810190811067ffffffffffffffff82111761107957604052565b61186d90611b69565b465f817a184f03e93ff9f4daa797ed6e38ed64bf6a1f010000000000000000811015611ab8575b806d04ee2d6d415b85acef8100000000600a921015611a9d575b662386f26fc10000811015611a89575b6305f5e100811015611a78575b612710811015611a69575b6064811015611a5b575b1015611a53575b6001810191600a5f1960216119146118fe87611c7c565b9661190c6040519889611841565b808852611c7c565b94601f196020880196013687378601015b01917f30313233343536373839616263646566000000000000000000000000000000008282061a83530490811561196157600a905f1990611925565b5050602092600a84611a5094605a600b9561197b30611b69565b92604051998a977f436169726e3a20637265646974207061796f75747320746f2074686973204269828a01527f74636f696e206164647265737320746f20626f72726f7765722000000000000060408a0152805191829101858a015e8701907f206f6e20636861696e200000000000000000000000000000000000000000000084830152518092606483015e0101907f2c2076657269666965722000000000000000000000000000000000000000000084830152805192839101601583015e01015f838201520301601f198101835282611841565b90565b6001016118e7565b6064600291049201916118e0565b612710600491049201916118d6565b6305f5e100600891049201916118cb565b662386f26fc10000601091049201916118be565b6d04ee2d6d415b85acef8100000000602091049201916118ae565b50604090507a184f03e93ff9f4daa797ed6e38ed64bf6a1f0100000000000000004604611894565b60405190611aed82611825565b5f60a0838281528260208201528260408201528260608201528260808201520152565b91908203918211610aac57565b73ffffffffffffffffffffffffffffffffffffffff5f54163303611b3d57565b7f118cdaa7000000000000000000000000000000000000000000000000000000005f523360045260245ffd5b73ffffffffffffffffffffffffffffffffffffffff168060405191611b8f606084611841565b602a8352602083016040368237835115611c4f5760309053825160011015611c4f576078602184015360295b60018111611bfc5750611bcc575090565b7fe22e27eb000000000000000000000000000000000000000000000000000000005f52600452601460245260445ffd5b90600f81166010811015611c4f578451831015611c4f577f3031323334353637383961626364656600000000000000000000000000000000901a8483016020015360041c908015610aac575f1901611bbb565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52603260045260245ffd5b67ffffffffffffffff811161107957601f01601f191660200190565b909392938483116101a85784116101a8578101920390565b91939490946041820361200d578115611c4f57803560f81c92601b84108015612003575b611ff8575f816020611d5c603a829551936040519384917fff00000000000000000000000000000000000000000000000000000000000000828401977f18426974636f696e205369676e6564204d6573736167653a0a00000000000000895260f81b1660398401528051918291018484015e810186838201520301601f198101835282611841565b604051918291518091835e8101838152039060025afa156101b45760205f8051604051838101918252838152611d93604082611841565b604051918291518091835e8101838152039060025afa156101b4575f517fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe5840160ff8111610aac57600316601b019060ff8211610aac57836021116101a8576020935f936080936021600183013592013592877fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffdf820110611fe1575b5060ff9060405194855216868401526040830152606082015282805260015afa156101b45773ffffffffffffffffffffffffffffffffffffffff5f51168015908115611f9e575b50611f9657601f1115611f3c57602080925f92604051917f0400000000000000000000000000000000000000000000000000000000000000848401526021830152604182015260418152611ecb606182611841565b604051918183925191829101835e8101838152039060025afa156101b45760205f8051604051838101918252838152611f05604082611841565b604051918291518091835e8101838152039060035afa156101b4576bffffffffffffffffffffffff19805f5160601b921691161490565b60011660020180600211610aac5760205f9181937fff000000000000000000000000000000000000000000000000000000000000006040519260f81b1683830152602182015260218152611f91604182611841565b611ecb565b505050505f90565b905073ffffffffffffffffffffffffffffffffffffffff604051602081019086825285604082015260408152611fd5606082611841565b5190201614155f611e76565b5f1990880360210160031b1b9092169160ff611e2f565b505050505050505f90565b50602a8411611cd4565b5050505050505f90565b519063ffffffff821682036101a857565b908392935b612038575b50505090565b90919281811015610b2957835b612071575b831561206b5761206060085f19920183856121ee565b01930191908261202d565b92612032565b60088184969593940101355f1a9060fc821161209b575f1991600991010191019293919083612045565b9050939190929361204a565b3590601681148061213e575b6121285760191480612119575b80612107575b6120f2577f04f557c4000000000000000000000000000000000000000000000000000000005f5260045ffd5b60181b6bffffffffffffffffffffffff191690565b506188ac61ffff8260381c16146120c6565b506276a9148160e81c146120c0565b5060101b6bffffffffffffffffffffffff191690565b5060148260f01c146120b3565b6004915001358060f81c9060fd82106121e75760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd8214806121d8575b6121cb575060fe14806121c0575b6121ba575064010000000090600590565b90600990565b5061ffff81116121a9565b61ffff1692600792509050565b5060fd61ffff8216101561219b565b5090600590565b829392915001358060f81c9060fd821061228e5760f081901c60ff1660e082901c61ff00161760d082901c62ff0000161760c09190911c63ff00000016179063ffffffff82169160fd82148061227f575b612271575060fe1480612266575b61225f57506001640100000000920190565b9160050190565b5061ffff811161224d565b61ffff169360030192915050565b5060fd61ffff8216101561223f565b50916001019056fea164736f6c6343000827000a",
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

// PayoutLedgerMetaData contains all meta data concerning the PayoutLedger contract.
var PayoutLedgerMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"verifier_\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"account\",\"type\":\"address\"}],\"name\":\"NotAContract\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PayoutAlreadyProcessed\",\"type\":\"error\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"amountSats\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockHeight\",\"type\":\"uint32\"},{\"indexed\":false,\"internalType\":\"uint32\",\"name\":\"blockTimestamp\",\"type\":\"uint32\"}],\"name\":\"PayoutCredited\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"borrower\",\"type\":\"address\"}],\"name\":\"creditedSats\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"txid\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"vout\",\"type\":\"uint32\"}],\"name\":\"isPayoutProcessed\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes\",\"name\":\"proof\",\"type\":\"bytes\"}],\"name\":\"submitPayout\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"verifier\",\"outputs\":[{\"internalType\":\"contractIVerifier\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"}]",
	ID:  "PayoutLedger",
	Bin: "0x60a034608657601f61063c38819003918201601f19168301916001600160401b03831184841017608a57808492602094604052833981010312608657516001600160a01b038116908181036086573b1560745760805260405161059d908161009f8239608051818181610177015261028f0152f35b6322a2d07b60e21b5f5260045260245ffd5b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60808060405260033611610011575f80fd5b5f3560e01c9081630add83601461019b575080632b7ac3f31461012d57806393e3533c146100c85763fcbfcaaa14610047575f80fd5b346100c45760407ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c45760243563ffffffff811681036100c4576100ba6020916004355f52600160205260405f2062ffffff8260081c165f52602052600160ff60405f205492161b16151590565b6040519015158152f35b5f80fd5b346100c45760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c45760043573ffffffffffffffffffffffffffffffffffffffff81168091036100c4575f525f602052602060405f2054604051908152f35b346100c4575f7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c457602060405173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000168152f35b346100c45760207ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc3601126100c45760043567ffffffffffffffff81116100c457366023820112156100c45780600401359067ffffffffffffffff82116100c45736602483830101116100c4576044837fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f8560c096602485977fedbdd89f00000000000000000000000000000000000000000000000000000000875260206004880152828288015201868601375f8582860101520116810103018173ffffffffffffffffffffffffffffffffffffffff7f0000000000000000000000000000000000000000000000000000000000000000165afa908115610574575f9161044a575b5060208101805191610303604082019363ffffffff855116905f52600160205260405f2062ffffff8260081c165f52602052600160ff60405f205492161b16151590565b61042257600160ff8451161b82515f52600160205260405f2062ffffff855160081c165f5260205260405f20908154179055606081019067ffffffffffffffff8251169173ffffffffffffffffffffffffffffffffffffffff8251165f525f60205260405f209182549384018094116103f5577fa8a393d68370eddda4df583f7ca816060b4f0feb90ad9470bd131d52d3689fe0936080935567ffffffffffffffff63ffffffff73ffffffffffffffffffffffffffffffffffffffff83511696519751169251169063ffffffff60a08186840151169201511691604051938452602084015260408301526060820152a3005b7f4e487b71000000000000000000000000000000000000000000000000000000005f52601160045260245ffd5b7fb021aa38000000000000000000000000000000000000000000000000000000005f5260045ffd5b905060c03d60c01161056d575b7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe0601f820116820182811067ffffffffffffffff8211176105405760c0918391604052810103126100c4576040519060c0820182811067ffffffffffffffff82111761054057604052805173ffffffffffffffffffffffffffffffffffffffff811681036100c4578252602081015160208301526104f76040820161057f565b6040830152606081015167ffffffffffffffff811681036100c4576105359160a091606085015261052a6080820161057f565b60808501520161057f565b60a0820152816102bf565b7f4e487b71000000000000000000000000000000000000000000000000000000005f52604160045260245ffd5b503d610457565b6040513d5f823e3d90fd5b519063ffffffff821682036100c45756fea164736f6c6343000827000a",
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
// Solidity: constructor(address verifier_) returns()
func (payoutLedger *PayoutLedger) PackConstructor(verifier_ common.Address) []byte {
	enc, err := payoutLedger.abi.Pack("", verifier_)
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
