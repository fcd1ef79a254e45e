// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {IKeyRegistry} from "./Interfaces.sol";
import {SignedMessage} from "./SignedMessage.sol";

/// @notice Binds each Bitcoin key to one borrower at a time.
/// @dev Registrations are numbered across all borrowers, and a message names the number that was next when it was read.
/// So a signature shows which registrations it came after, and any later one of its key or its borrower voids it.
abstract contract KeyRegistry is IKeyRegistry, Ownable {
    struct Key {
        address borrower; // the last to be bound to it, who may have left it since
        uint48 boundAt; // the number of that registration
        uint32 moves;
    }

    /// @notice A signature is good until this many others have registered.
    uint256 public constant MESSAGE_LIFE = 64;

    /// @notice Whether only the owner may bind a key that has been another borrower's.
    bool public movesForbidden;
    uint48 private registrations;
    mapping(bytes20 pubkeyHash => Key) public keys;
    mapping(address borrower => bytes20) private pubkeyHashes;
    mapping(address borrower => uint48) private signedAt;

    event BorrowerPubkeyHashSet(address indexed borrower, bytes20 pubkeyHash);
    /// @notice The new borrower can claim the key's older payouts, unless they have been credited.
    event KeyMoved(bytes20 indexed pubkeyHash, address indexed from, address indexed to);
    event MovesForbidden(bool forbidden);

    error InvalidOwnershipProof();
    error KeyMoveForbidden(address borrower);

    /// @notice Binds a borrower to the key hash of their payout address. Zero unbinds.
    function setBorrowerPubkeyHash(address borrower, bytes20 pubkeyHash) external onlyOwner {
        bind(borrower, pubkeyHash);
    }

    function forbidMoves(bool forbidden) external onlyOwner {
        movesForbidden = forbidden;
        emit MovesForbidden(forbidden);
    }

    /// @notice Binds the caller to a Bitcoin key that has signed `registrationMessage(caller)`.
    /// @dev Only the borrower may call it, or anyone could bind a key of their own over the borrower's.
    function registerBorrower(bytes20 pubkeyHash, bytes32 x, bytes32 y, bytes calldata signature) external {
        string memory stem = stemOf(msg.sender);
        uint256 oldest = oldestMessage(msg.sender, pubkeyHash);
        uint256 number = registrations + 1;
        for (; !SignedMessage.signedBy(bytes(numbered(stem, number)), pubkeyHash, x, y, signature); --number) {
            if (number == oldest) revert InvalidOwnershipProof();
        }
        // Unless the owner forbids it, the key has the last word: a lost or stolen EVM account loses the binding.
        if (movesForbidden && isMove(pubkeyHash, msg.sender)) revert KeyMoveForbidden(keys[pubkeyHash].borrower);
        bind(msg.sender, pubkeyHash);
        signedAt[msg.sender] = registrations;
    }

    /// @notice What a Bitcoin wallet signs. The contract builds it, so no signature made for anything else fits.
    function registrationMessage(address borrower) external view returns (string memory) {
        return numbered(stemOf(borrower), registrations + 1);
    }

    /// @notice Returns the number of the oldest message with which a key can still register for a borrower.
    function oldestMessage(address borrower, bytes20 pubkeyHash) public view returns (uint256) {
        uint256 voided = Math.max(keys[pubkeyHash].boundAt, signedAt[borrower]);
        return Math.max(voided, Math.saturatingSub(registrations + 1, MESSAGE_LIFE)) + 1;
    }

    function getBorrowerPubkeyHash(address borrower) public view returns (bytes20) {
        return pubkeyHashes[borrower];
    }

    function bind(address borrower, bytes20 pubkeyHash) private {
        if (pubkeyHash != 0) {
            Key storage key = keys[pubkeyHash];
            if (isMove(pubkeyHash, borrower)) {
                if (pubkeyHashes[key.borrower] == pubkeyHash) bind(key.borrower, 0);
                ++key.moves;
                emit KeyMoved(pubkeyHash, key.borrower, borrower);
            }
            (key.borrower, key.boundAt) = (borrower, ++registrations);
        }
        pubkeyHashes[borrower] = pubkeyHash;
        emit BorrowerPubkeyHashSet(borrower, pubkeyHash);
    }

    function isMove(bytes20 pubkeyHash, address to) private view returns (bool) {
        return keys[pubkeyHash].boundAt != 0 && keys[pubkeyHash].borrower != to;
    }

    function stemOf(address borrower) private view returns (string memory) {
        return string.concat(
            "Cairn: credit payouts to this Bitcoin address to borrower ",
            Strings.toHexString(borrower),
            " on chain ",
            Strings.toString(block.chainid),
            ", verifier ",
            Strings.toHexString(address(this)),
            ", registration "
        );
    }

    function numbered(string memory stem, uint256 number) private pure returns (string memory) {
        return string.concat(stem, Strings.toString(number));
    }
}
