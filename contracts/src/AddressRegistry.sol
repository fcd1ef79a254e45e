// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {AddressBook, holderIn} from "./AddressBook.sol";
import {Bitcoin} from "./Bitcoin.sol";
import {IAddressRegistry} from "./Interfaces.sol";
import {AddressSignature, Ownership} from "./Ownership.sol";
import {BorrowerNotRegistered} from "./Types.sol";

/// @notice Binds each Bitcoin address to one borrower at a time. An address goes by its `Bitcoin.addressId`.
/// @dev Registrations are numbered across all borrowers, and a message names the number that was next when it was read.
/// So a signature shows which registrations it came after, and any later one of its address voids it.
abstract contract AddressRegistry is IAddressRegistry, Ownable {
    /// @notice A signature is good until this many others have registered.
    uint256 public constant MESSAGE_LIFE = 64;
    uint256 public constant MAX_ADDRESSES = 64;

    Ownership public immutable ownership = new Ownership();
    AddressBook public immutable book = new AddressBook();
    /// @notice The full verifier that keeps its owner's bindings here; zero if there is none.
    address public fullVerifier;
    /// @notice Whether only the owner may bind an address that has been another borrower's.
    bool public movesForbidden;
    uint48 private registrations;
    /// @dev Empty for a script that is known only by its hash.
    mapping(bytes32 id => bytes) private scripts;
    mapping(address borrower => bytes32[]) private ids;
    mapping(address borrower => uint48) private signedAt;

    /// @notice Follows every change to a borrower's addresses, with what `getBorrowerPubkeyHash` then gives.
    event BorrowerPubkeyHashSet(address indexed borrower, bytes20 pubkeyHash);
    event AddressAdded(address indexed borrower, bytes32 indexed id, bytes script);
    event AddressRemoved(address indexed borrower, bytes32 indexed id);
    /// @notice The new borrower can claim the address's older payouts, unless they have been credited.
    event AddressMoved(bytes32 indexed id, address indexed from, address indexed to);
    event MovesForbidden(bool forbidden);

    error InvalidOwnershipProof();
    error MoveForbidden(address borrower);
    error TooManyAddresses();
    /// @dev Never raised here, but part of the released ABI.
    error StringsInsufficientHexLength(uint256 value, uint256 length);

    /// @notice Binds a borrower to a key hash, in place of their other addresses. Zero only unbinds.
    function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) external onlyOwner {
        clear(borrower, false);
        if (pubkeyHash != 0) bind(borrower, pubkeyHash, p2wpkh(pubkeyHash));
        announce(borrower);
    }

    /// @inheritdoc IAddressRegistry
    function setBorrowerScriptHash(address borrower, bytes32 scriptHash) external {
        if (msg.sender != fullVerifier) revert OwnableUnauthorizedAccount(msg.sender);
        clear(borrower, true);
        if (scriptHash != 0) bind(borrower, scriptHash, "");
    }

    /// @notice Binds a borrower to one more output script, of any kind.
    function addBorrowerAddress(address borrower, bytes calldata script) external onlyOwner {
        bind(borrower, Bitcoin.addressId(script), script);
        announce(borrower);
    }

    function forbidMoves(bool forbidden) external onlyOwner {
        movesForbidden = forbidden;
        emit MovesForbidden(forbidden);
    }

    function setFullVerifier(address verifier) external onlyOwner {
        fullVerifier = verifier;
    }

    /// @notice `registerAddress` for a key hash and a BIP-137 signature of any good message, in place of other addresses.
    function registerBorrower(bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes calldata signature) external {
        register(pubkeyHash, p2wpkh(pubkeyHash), 0, AddressSignature(false, x, y, signature), false);
    }

    /// @notice Binds the caller to an address that has signed `registrationMessage(caller)`.
    /// @param number The one that ends that message. With 0 each is tried, at gas that grows as others register.
    /// @param add Whether the caller keeps their other addresses.
    /// @dev Only the borrower may call it, or anyone could bind an address of their own over the borrower's.
    function registerAddress(bytes calldata script, uint256 number, AddressSignature calldata signature, bool add) external {
        register(Bitcoin.addressId(script), script, number, signature, add);
    }

    /// @notice Ends a binding, for its borrower or the owner.
    function removeAddress(bytes calldata script) external {
        bytes32 id = Bitcoin.addressId(script);
        address borrower = borrowerOf(id);
        if (borrower == address(0)) revert BorrowerNotRegistered();
        if (msg.sender != borrower && msg.sender != owner()) revert OwnableUnauthorizedAccount(msg.sender);
        unbind(id);
        announce(borrower);
    }

    /// @notice What a Bitcoin wallet signs. The contract builds it, so no signature made for anything else fits.
    function registrationMessage(address borrower) external view returns (string memory) {
        return ownership.messageFor(borrower, registrations + 1);
    }

    /// @notice Returns the number of the oldest message with which an address can still register for a borrower.
    /// @dev Several addresses can sign one message and be added in turn. A replacement must be newer than them all.
    function oldestMessage(address borrower, bytes32 id, bool add) public view returns (uint256) {
        uint256 voided = Math.max(book.read(id).boundAt, add ? 0 : signedAt[borrower]);
        return Math.max(voided, Math.saturatingSub(registrations + 1, MESSAGE_LIFE)) + 1;
    }

    /// @notice Returns the output scripts of a borrower's addresses. That of a key hash is P2WPKH, and that of a script hash empty.
    function addressesOf(address borrower) external view returns (bytes[] memory list) {
        list = new bytes[](ids[borrower].length);
        for (uint256 i; i < list.length; ++i) {
            list[i] = scripts[ids[borrower][i]];
        }
    }

    function borrowerOf(bytes32 id) public view returns (address) {
        return holderIn(book, id);
    }

    /// @notice Returns an address's history, with the fields of `AddressBook.Binding`.
    function bindings(bytes32 id) external view returns (address borrower, bool active, uint48 boundAt, uint32 moves) {
        AddressBook.Binding memory b = book.read(id);
        return (b.borrower, b.active, b.boundAt, b.moves);
    }

    /// @notice Returns the key hash of the first of a borrower's P2WPKH and P2PKH addresses, or zero.
    function getBorrowerPubkeyHash(address borrower) public view returns (bytes20) {
        return bytes20(firstId(borrower, true));
    }

    /// @notice Returns the hash that a borrower is bound to as such, or else that of their first other script, or zero.
    function getBorrowerScriptHash(address borrower) external view returns (bytes32) {
        bytes32[] storage list = ids[borrower];
        for (uint256 i; i < list.length; ++i) {
            if (scripts[list[i]].length == 0) return list[i];
        }
        return firstId(borrower, false);
    }

    function register(bytes32 id, bytes memory script, uint256 number, AddressSignature memory signature, bool add) private {
        (uint256 oldest, uint256 newest) = (oldestMessage(msg.sender, id, add), registrations + 1);
        if (number != 0) (oldest, newest) = (Math.max(oldest, number), Math.min(newest, number));
        if (!ownership.signedAny(script, msg.sender, oldest, newest, signature)) revert InvalidOwnershipProof();
        // Unless the owner forbids it, the key has the last word: a lost or stolen EVM account loses the binding.
        address from = movedFrom(book.read(id), msg.sender);
        if (movesForbidden && from != address(0)) revert MoveForbidden(from);
        if (!add) clear(msg.sender, false);
        bind(msg.sender, id, script);
        signedAt[msg.sender] = registrations;
        announce(msg.sender);
    }

    function bind(address borrower, bytes32 id, bytes memory script) private {
        // The book's zero stands for nobody.
        if (borrower == address(0)) revert BorrowerNotRegistered();
        AddressBook.Binding memory old = book.read(id);
        address from = movedFrom(old, borrower);
        if (old.active && from != address(0)) {
            unbind(id);
            announce(from);
        }
        if (from != address(0)) emit AddressMoved(id, from, borrower);
        if (!old.active || from != address(0)) ids[borrower].push(id);
        if (ids[borrower].length > MAX_ADDRESSES) revert TooManyAddresses();
        book.write(id, AddressBook.Binding(borrower, true, ++registrations, from == address(0) ? old.moves : old.moves + 1));
        scripts[id] = script;
        emit AddressAdded(borrower, id, script);
    }

    /// @dev Keeps the order of the rest, so that the first of each sort stays the first.
    function unbind(bytes32 id) private {
        AddressBook.Binding memory binding = book.read(id);
        bytes32[] storage list = ids[binding.borrower];
        bytes32 carried = list[list.length - 1];
        list.pop();
        for (uint256 i = list.length; carried != id; --i) {
            (list[i - 1], carried) = (carried, list[i - 1]);
        }
        binding.active = false;
        book.write(id, binding);
        emit AddressRemoved(binding.borrower, id);
    }

    /// @dev Unbinds either the script that is known only by its hash, or all the others. Neither sort replaces the other.
    function clear(address borrower, bool hashed) private {
        for (uint256 left = ids[borrower].length; left > 0; --left) {
            bytes32 id = ids[borrower][left - 1];
            if ((scripts[id].length == 0) == hashed) unbind(id);
        }
    }

    function announce(address borrower) private {
        emit BorrowerPubkeyHashSet(borrower, getBorrowerPubkeyHash(borrower));
    }

    /// @dev Returns the other borrower whose address it was last, or zero.
    function movedFrom(AddressBook.Binding memory binding, address to) private pure returns (address) {
        return binding.borrower == to ? address(0) : binding.borrower;
    }

    function firstId(address borrower, bool ofKey) private view returns (bytes32) {
        bytes32[] storage list = ids[borrower];
        for (uint256 i; i < list.length; ++i) {
            if ((list[i] == bytes20(list[i])) == ofKey) return list[i];
        }
        return 0;
    }

    function p2wpkh(bytes20 pubkeyHash) private pure returns (bytes memory) {
        return abi.encodePacked(hex"0014", pubkeyHash);
    }
}
