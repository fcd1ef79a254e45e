// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AddressBook, holderIn} from "./AddressBook.sol";
import {Difficulty} from "./Difficulty.sol";
import {FullCheck} from "./FullCheck.sol";
import {HistoryRegistry} from "./HistoryRegistry.sol";
import {IAddressRegistry, IFullVerifier, IKeyRegistry} from "./Interfaces.sol";
import {Limits} from "./Limits.sol";
import {BorrowerNotRegistered, Checkpoint, MalformedProof, NotAContract, Payout, PubkeyHashMismatch} from "./Types.sol";
import {Verifier} from "./Verifier.sol";

/// @notice Verifies full-profile proofs that Bitcoin outputs paid registered borrowers.
contract FullSpvVerifier is Verifier, FullCheck, IFullVerifier {
    uint256 public constant MAX_TX_SIZE = Limits.MAX_FULL_TX_SIZE;

    HistoryRegistry public immutable history;
    /// @notice The standard verifier. A borrower who is registered there is registered here too.
    IKeyRegistry public immutable keyRegistry;
    /// @notice The easiest target of the Bitcoin network.
    uint32 public immutable limitBits;
    /// @dev The bindings that the registry would not keep.
    mapping(address borrower => bytes32) private scriptHashes;
    /// @notice The last borrower to be bound to such a script, who may have left it since.
    mapping(bytes32 scriptHash => address) public lastBorrowerOf;

    event BorrowerScriptHashSet(address indexed borrower, bytes32 scriptHash);
    event ScriptMoved(bytes32 indexed scriptHash, address indexed from, address indexed to);

    constructor(address owner_, HistoryRegistry history_, IKeyRegistry keyRegistry_, uint32 limitBits_)
        Verifier(owner_, address(history_.checkpointManager()))
        FullCheck(Sources(history_.checkpointManager(), history_, history_.historyFrom(), limitBits_, bookOf(address(keyRegistry_))))
    {
        (history, keyRegistry, limitBits) = (history_, keyRegistry_, limitBits_);
    }

    /// @notice Binds a borrower to the keccak256 of an output script, in place of whoever had it. Zero unbinds.
    /// @dev A registry that has named this verifier keeps the binding, so that each address has one history.
    function setBorrowerScriptHash(address borrower, bytes32 scriptHash) external onlyOwner {
        if (address(book) != address(0) && addresses().fullVerifier() == address(this)) {
            delete scriptHashes[borrower];
            addresses().setBorrowerScriptHash(borrower, scriptHash);
            emit BorrowerScriptHashSet(borrower, scriptHash);
            return;
        }
        address before = lastBorrowerOf[scriptHash];
        if (before != address(0) && before != borrower) {
            if (scriptHashes[before] == scriptHash) bind(before, 0);
            emit ScriptMoved(scriptHash, before, borrower);
        }
        if (scriptHash != 0) lastBorrowerOf[scriptHash] = borrower;
        bind(borrower, scriptHash);
    }

    /// @notice Returns the hash of a script whose payouts are the borrower's: the owner's choice, or else a registered one.
    function getBorrowerScriptHash(address borrower) public view returns (bytes32 scriptHash) {
        scriptHash = scriptHashes[borrower];
        if (address(book) == address(0)) return scriptHash;
        address holder = holderIn(book, scriptHash);
        if (scriptHash == 0 || (holder != address(0) && holder != borrower)) return addresses().getBorrowerScriptHash(borrower);
    }

    /// @notice Returns the payout that a proof of one output establishes, or reverts with the reason.
    function verifyPayout(bytes calldata proof) external view returns (Payout memory) {
        Payout[] memory payouts = verifyPayouts(proof);
        if (payouts.length != 1) revert MalformedProof();
        return payouts[0];
    }

    /// @notice Returns every payout that a proof establishes, or reverts if any one fails.
    function verifyPayouts(bytes calldata proof) public view returns (Payout[] memory payouts) {
        uint256 unpaid;
        (payouts, unpaid) = checkFull(proof);
        if (unpaid == payouts.length) return payouts;
        address borrower = payouts[unpaid].borrower;
        if (getBorrowerScriptHash(borrower) == 0 && keyRegistry.getBorrowerPubkeyHash(borrower) == 0) revert BorrowerNotRegistered();
        revert PubkeyHashMismatch();
    }

    /// @notice Returns the checkpoint, final or pending, from which a number of headers may start, or all zeros.
    function anchorAt(uint32 height, uint8 headerCount) external view returns (Checkpoint memory) {
        return anchorOf(height, headerCount);
    }

    /// @notice Returns the bits of the epoch after one that had `bits` and these first and last timestamps.
    function nextBits(uint32 bits, uint32 firstTime, uint32 lastTime) external view returns (uint32) {
        return Difficulty.retarget(limitBits, bits, firstTime, lastTime);
    }

    /// @notice For a contract that carries these rules itself.
    function sources() external view returns (Sources memory) {
        return Sources(checkpointManager, history, historyFrom, limitBits, book);
    }

    function paysOutsideBook(bytes calldata script, bytes20 keyHash, address borrower) internal view override returns (bool) {
        return keccak256(script) == scriptHashes[borrower]
            || (keyHash != 0 && keyHash == keyRegistry.getBorrowerPubkeyHash(borrower));
    }

    function addresses() private view returns (IAddressRegistry) {
        return IAddressRegistry(address(keyRegistry));
    }

    function bind(address borrower, bytes32 scriptHash) private {
        scriptHashes[borrower] = scriptHash;
        emit BorrowerScriptHashSet(borrower, scriptHash);
    }

    /// @dev Returns zero for a registry that knows only one key for each borrower.
    function bookOf(address registry) private view returns (AddressBook its) {
        if (registry.code.length == 0) revert NotAContract(registry);
        (bool answers, bytes memory reply) = registry.staticcall(abi.encodeWithSignature("book()"));
        if (answers) its = abi.decode(reply, (AddressBook));
    }
}
